"""One run of a case: its inputs as traced values, and what the mechanics report on the way."""

from collections.abc import Callable, Mapping
from copy import copy
from typing import Any, Self, TypeVar

import numpy as np

from muros_lib.calc import Notice, Text, Value
from muros_lib.calc.calculation import Premise
from muros_lib.calc.symbols import indexed
from muros_lib.calc.value import Number
from muros_lib.case.fields import field_at
from muros_lib.case.model import Case
from muros_lib.case.problems import problem_at

T = TypeVar("T")

_SOIL_KEYS = {
    *("unit_weight", "saturated_unit_weight", "friction_angle", "cohesion", "wall_friction"),
    *("undrained_strength", "ocr", "plasticity_index", "depth"),
}


class Run:
    """With `arrays` in place of some inputs, the same mechanics compute many walls at once."""

    def __init__(
        self,
        case: Case,
        symbols: Mapping[str, str] | None = None,
        arrays: Mapping[str, Number] | None = None,
    ) -> None:
        self.case = case
        self.arrays = dict(arrays or {})
        self.inputs: dict[str, Value] = {}
        self.consulted: set[str] = set()
        self.notices: dict[str, Notice] = {}
        self.premises: list[Premise] = []
        self.refused: dict[str, Number] = {}  # in an array run: which walls, by field
        self.chosen: dict[str, Any] = {}  # the keys that would fix the bars that were chosen
        self.verdicts_only = False  # then a searched figure need only be on the right side
        self._symbols = symbols or {}
        self._done: dict[tuple[Any, ...], Any] = {}
        self._lenient = False

    def once(self, work: Callable[..., T], *arguments: Any) -> T:
        """`work(run, *arguments)`, reused when asked for again, so that it is shown only once."""
        key = work, *arguments
        if key not in self._done:
            self._done[key] = work(self, *arguments)
        result: T = self._done[key]
        return result

    def aside(self) -> Self:
        """For a search: the same inputs, but nothing that happens in it is reported."""
        other = copy(self)
        other.inputs, other._done, other._lenient = dict(self.inputs), dict(self._done), True
        other.consulted, other.notices, other.premises, other.refused = set(), {}, [], {}
        other.chosen = {}
        return other

    def choice(self, key: str) -> Any:
        """A word or a flag of the case."""
        self.consulted.add(key)
        return self.case.get(key)

    def optional(self, key: str) -> Value | None:
        if key in self.inputs:
            return self.inputs[key]
        number = self.arrays[key] if key in self.arrays else self.case.get(key)
        if number is None or isinstance(number, str):
            return None
        field = field_at(self.case, key)
        assert field.quantity is not None
        unit = field.quantity.unit
        symbol = indexed(self._symbols.get(key, field.quantity.symbol), self._index(key))
        self.inputs[key] = Value(number * unit.size, unit, symbol, field.label, "input", key)
        return self.inputs[key]

    def __getitem__(self, key: str) -> Value:
        value = self.optional(key)
        if value is None:
            missing = key if self.case.get(key.partition(".")[0]) else key.partition(".")[0]
            raise problem_at(missing, None, Text("error.required"))
        return value

    def _index(self, key: str) -> str:
        """Soils are 1 (1b, 1c below it) and 2; loads are numbered if there are several."""
        match key.split("."):
            case ["backfill", name] if name in _SOIL_KEYS and name != "wall_friction":
                return "1"
            case ["backfill", "layers", position, _]:
                return f"1{chr(ord('b') + int(position))}" if int(position) < 25 else position
            case ["backfill", "profile", position, _] | ["wall", _, _, position, _]:
                return str(int(position) + 1)
            case ["foundation", name] if name in _SOIL_KEYS:
                return "2"
            case ["loads", position, _] if len(self.case.loads) > 1:
                return str(int(position) + 1)
        return ""

    def exceeds(self, left: Value, right: Value | None = None) -> bool:
        """Whether left > right (or zero), for deciding which steps there are.

        In an array run: whether it holds for any wall. For stability the steps then come to
        nothing for the other walls; for members, the premise tells which walls to run apart.
        """
        holds = left.number > (right.number if right else 0.0)
        greater = holds if isinstance(holds, bool) else bool(holds.any())
        self.premises.append(Premise(left, right, greater))
        return greater

    def refuse_above(
        self, left: Value, right: Value | None, field: str, cause: Callable[[], Text]
    ) -> None:
        """Refuse the case if left > right (or zero): a theory's range ends there."""
        self.premises.append(Premise(left, right, False, is_bound=True))
        self.refuse(left.number > (right.number if right else 0.0) + 1e-9, field, cause)

    def refuse_unless_above(
        self, left: Value, right: Value | None, field: str, cause: Text
    ) -> None:
        self.premises.append(Premise(left, right, True, is_bound=True))
        self.refuse(left.number <= (right.number if right else 0.0), field, lambda: cause)

    def refuse(self, where: Number, field: str, cause: Callable[[], Text]) -> None:
        if self._lenient:
            return
        if self.arrays and np.ndim(where):
            per_wall = np.any(where, axis=tuple(range(np.ndim(where) - 1)))
            self.refused[field] = self.refused.get(field, False) | per_wall
        elif np.any(where):
            raise problem_at(field, self.case.get(field), cause())

    def refuse_always(self, field: str, cause: Text) -> None:
        self.refuse(True, field, lambda: cause)

    def notice(self, id: str, /, **gaps: Any) -> None:
        """Tell the reader `notice.<id>`, once. A suffix after a colon allows one of each."""
        if id not in self.notices:
            name = id.partition(":")[0]
            self.notices[id] = Notice(name, Text(f"notice.{name}", **gaps))
