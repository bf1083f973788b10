"""A case while it is being edited: shaped like the case file, and not always valid."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from copy import deepcopy
from typing import Any

from pydantic import BaseModel

from muros_lib.calc import InputError, Text
from muros_lib.case import Case
from muros_lib.case.base import nearest
from muros_lib.case.fields import Field, fields_of
from muros_lib.case.model import put
from muros_lib.case.structure import AUTO
from muros_lib.ui.layouts import SURCHARGE, layout_of
from muros_lib.walls.readings import for_a_new_case

# What a new table or row starts with. Any other key that it needs starts low on its slider.
_STARTS: dict[str, dict[str, Any]] = {
    "Key": {"depth": 0.5, "width": 0.4},
    "Water": {"behind": 2.0},
    "Seismic": {"kh": 0.1},
    "Foundation": {"unit_weight": 18.0, "friction_angle": 30.0},
    "Layer": {"unit_weight": 19.0, "friction_angle": 32.0, "depth": 1.5},
    "ProfilePoint": {"distance": 3.0, "rise": 0.5},
    "StripLoad": {"width": 2.0},
    "Floor": {"depth": 3.0},
    "UniformLoad": {"pressure": 10.0},
}
# The key that grows from each row of a list to the next.
_ORDERED_BY = {"Layer": "depth", "Floor": "depth", "ProfilePoint": "distance"}
# Two ways of saying one thing, in the same table: giving either takes the other out.
_RIVALS = (("kh", "city"), ("spacing", "per_metre"))


def kinds_of(field: Field) -> dict[str, type[BaseModel]]:
    """The tables that a field may hold, by their `type`; under "" if there is no choice."""
    if len(field.tables) == 1:
        return {"": field.tables[0]}
    return {fields_of(table)["type"].choices[0]: table for table in field.tables}


class Draft:
    def __init__(self, case: Case) -> None:
        self.tables = case.to_dict()
        self._switched_off: dict[str, Any] = {}

    @property
    def wall_type(self) -> str:
        return str(self.get("wall.type"))

    def get(self, key: str) -> Any:
        found: Any = self.tables
        for part in key.split("."):
            if isinstance(found, list):
                found = found[int(part)] if part.isdecimal() and int(part) < len(found) else None
            else:
                found = found.get(part) if isinstance(found, dict) else None
        return found

    def resolved(self, key: str) -> str:
        if key != SURCHARGE:
            return key
        kinds = [load["type"] for load in self.get("loads") or []]
        return f"loads.{[*kinds, 'uniform'].index('uniform')}.pressure"

    def fields(self, path: str) -> dict[str, Field]:
        """Of the table, or the row of a list, at a dotted path; "" is the case itself."""
        if not path:
            return fields_of(Case)
        parent, _, last = path.rpartition(".")
        kinds = kinds_of(self.field(parent if last.isdecimal() else path))
        if not kinds:
            raise InputError.at(path, "…", Text("error.no_such_place"))
        return fields_of(kinds.get(self.get(f"{path}.type")) or next(iter(kinds.values())))

    def field(self, key: str) -> Field:
        path, _, name = key.rpartition(".")
        fields = self.fields(path)
        if name not in fields:
            raise InputError.at(key, "…", Text("error.unknown_key", nearest=nearest(name, fields)))
        return fields[name]

    def labels(self, keys: Iterable[str]) -> Iterator[str]:
        """Of those that are fields; an error may also name a whole row of a list."""
        for key in keys:
            with suppress(InputError):
                yield self.field(key).label

    def set(self, key: str, value: Any) -> list[str]:
        """None takes the key out. Gives the other keys that had to go."""
        is_surcharge, key = key == SURCHARGE, self.resolved(key)
        path, _, name = key.rpartition(".")
        if not name.isdecimal():
            self.field(key)
        if is_surcharge:
            put(self.tables, f"{path}.type", "uniform")
            value = 0.0 if value is None else value
        put(self.tables, key, value)
        if value is None:
            return []
        others = [f"{path}.{b}" for pair in _RIVALS for a, b in (pair, pair[::-1]) if a == name]
        if outdated := layout_of(self.wall_type).outdates.get(key):
            others.append(outdated)
        gone = [other for other in others if self.get(other) is not None]
        for other in gone:
            put(self.tables, other, None)
        return gone

    def switch(self, path: str, on: bool) -> None:
        """An optional table comes back as it was when it was switched off."""
        if not on:
            self._switched_off[path] = self.get(path)
            put(self.tables, path, None)
        elif self.get(path) is None:
            start = self._switched_off.get(path) or _start(self.field(path).tables[0])
            put(self.tables, path, deepcopy(start))

    def add_row(self, path: str, kind: str) -> None:
        table, rows = kinds_of(self.field(path))[kind], self.get(path) or []
        row = {"type": kind, **_start(table)} if kind else _start(table)
        order = _ORDERED_BY.get(table.__name__)
        if order and rows and isinstance(rows[-1].get(order), float):
            row = {**rows[-1], order: round(rows[-1][order] + 1, 9)}
        put(self.tables, f"{path}.{len(rows)}", row)

    def size_by_rule(self) -> None:
        for name, field in self.fields("wall").items():
            if field.quantity and field.quantity.word == AUTO:
                self.set(f"wall.{name}", AUTO)


def _start(table: type[BaseModel]) -> dict[str, Any]:
    start: dict[str, Any] = {}
    for name, field in fields_of(table).items():
        if field.required and field.quantity:
            low, high, step = field.quantity.slider or (*field.quantity.valid, 1.0)
            start[name] = field.quantity.write(
                round(low + round((high - low) / 5 / step) * step, 9)
            )
        elif field.required and field.choices:
            start[name] = field.choices[0]
    return {**start, **_STARTS.get(table.__name__, {})}


def new_case(example: Case) -> Case:
    """The example's kind of wall and its soils, sized by rule, on the stricter readings."""
    draft = Draft(example)
    for name in ("title", "method", "project", "reinforcement", "conventions", "limits", "front"):
        draft.set(name, None)
    if example.foundation:
        draft.size_by_rule()
    return Case.from_dict(draft.tables).with_values(for_a_new_case(example))
