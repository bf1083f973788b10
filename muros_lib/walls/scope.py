"""What a calculation does not check, and the clauses that it can only point to."""

from collections.abc import Iterator
from typing import Any

from muros_lib.calc import Calculation, Label
from muros_lib.calc.text import catalogue
from muros_lib.case import Run
from muros_lib.codes.clauses import clauses_of, noticed_in
from muros_lib.codes.method import Method
from muros_lib.soil.setting import loads_of

_LARGE_SHARE = 0.3  # of the thrust, DB SE-C 6.2.7(1)
_STEEPEST_BASE = 18.4  # degrees: 3H:1V, DB SE-C 4.3.1.3(8)


def _conditions(run: Run, calculation: Calculation) -> set[str]:
    case = run.case
    holding = {
        "earthquake" if case.seismic else "no_earthquake": True,
        "water" if case.water else "no_water": True,
        "no_allowable": not case.get("foundation.allowable_pressure"),
        "on_rock": case.backfill.rock_depth and "static.fs_global" not in calculation.results,
    }
    return {name for name, holds in holding.items() if holds}


def unchecked(run: Run, method: Method, calculation: Calculation) -> list[Label]:
    """A line for each topic of the code's table, in the catalogue's order. A type may reword it."""
    kind, conditions = run.case.wall.type, _conditions(run, calculation)
    topics = {
        clause.by[0]
        for clause in clauses_of(*method.clause_tables)
        if clause.status == "not_checked" and clause.bears_on(kind, conditions)
    }
    order = [key.removeprefix("unchecked.") for key in catalogue() if key.startswith("unchecked.")]
    order = [name for name in order if "." not in name]
    return [
        own if (own := f"unchecked.{kind}.{topic}") in catalogue() else f"unchecked.{topic}"
        for topic in sorted(topics, key=order.index)
    ]


def _remarks(run: Run, calculation: Calculation) -> Iterator[tuple[str, dict[str, Any]]]:
    case = run.case
    if case.wall.type == "stacked":
        if case.wall.stack.unit == "crib":
            yield "crib-not-covered", {}
        if case.wall.stack.lean > _STEEPEST_BASE:
            yield "steep-base", {}
    if loads_of(run, "compaction"):
        yield "heavy-compaction", {}
    if loads_of(run, "strip", "line", "point") and case.conventions.theory != "wedge":
        rows = calculation.diagram
        nearby = sum(row["loads"] for row in rows)
        if nearby > _LARGE_SHARE * sum(row["earth"] + row["water"] + row["loads"] for row in rows):
            yield "large-nearby-loads", {}
    grip = (
        f"foundation.{name}"
        for name in ("base_friction", "adhesion", "friction_factor", "adhesion_factor")
    )
    if typed := [key for key in grip if case.get(key) is not None]:
        yield "own-grip", {"fields": typed}
    quake = case.seismic
    if quake and quake.kv is not None and quake.kv < 2 / 3 * (quake.kh or 1) - 0.005:
        yield "low-kv", {}


def remark(run: Run, method: Method, calculation: Calculation) -> None:
    """Each is said only under a code whose table has a clause for it."""
    for id, gaps in _remarks(run, calculation):
        if id in noticed_in(*method.clause_tables):
            run.notice(id, **gaps)
