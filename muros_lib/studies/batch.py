"""A whole table of walls, as along a road: verdicts, quantities and their totals."""

import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from itertools import islice

from muros_lib.calc import Calculation, InputError, Locale, Text
from muros_lib.case.headings import label_of
from muros_lib.case.tables import Entry
from muros_lib.case.wall_table import WallRow, WallTable
from muros_lib.walls.departures import assess

FACTORS = tuple(
    f"{situation}.fs_{name}"
    for situation in ("static", "seismic")
    for name in ("overturning", "sliding", "bearing", "global")
)
QUANTITIES = ("concrete", "steel", "formwork", "excavation", "backfill", "cost")
HEADER = (
    *("row", "title", "ok", "verdict", "governing", "utilisation"),
    *FACTORS,
    *(f"quantities.{name}" for name in QUANTITIES),
    "wall.length",
    *(f"total.{name}" for name in QUANTITIES),
    "message",
    "reservations",
)
_WORTH_PROCESSES = 40  # rows; fewer are done before the processes would have started
_ROWS_IN_FLIGHT = 512

_TEMPLATE: dict[str, tuple[Entry, Entry]] = {
    "title": ("K0+000", "K0+020"),
    "method": ("nsr10", "nsr10"),
    "wall.type": ("cantilever", "gravity"),
    "wall.length": (20, 12),
    "wall.height": (4.5, 2.5),
    "wall.base_thickness": (0.45, 0.45),
    "wall.toe": (1.0, 0.4),
    "wall.front_batter": (0.1, 0.3),
    "wall.stem_top": (0.35, 0.4),
    "wall.back_batter": (0, 1.0),
    "wall.heel": (2.2, 0.2),
    "wall.embedment": (1.45, 1.0),
    "wall.key.depth": (0.5, None),
    "wall.key.width": (0.45, None),
    "backfill.unit_weight": (18, 18),
    "backfill.friction_angle": (32, 32),
    "backfill.wall_friction": (0, 21),
    "backfill.slope": (0, 0),
    "loads.0.pressure": (10, 0),
    "foundation.unit_weight": (19, 19),
    "foundation.friction_angle": (34, 34),
    "foundation.cohesion": (5, 5),
    "foundation.allowable_pressure": (200, 200),
    "seismic.kh": (0.1, 0.1),
    "materials.fc": (21, 21),
    "materials.fy": (420, None),
}


@dataclass(frozen=True)
class Outcome:
    row: int
    title: str
    ok: bool = False
    error: InputError | None = None
    cells: dict[str, Entry] = field(default_factory=dict)


def template(locale: Locale) -> tuple[list[str], list[list[Entry]]]:
    """A header and two walls to write over."""
    rows = [list(row) for row in zip(*_TEMPLATE.values(), strict=True)]
    return [label_of(key, locale) for key in _TEMPLATE], rows


def _check_row(
    language: str, each: Callable[[int, Calculation], None] | None, row: WallRow
) -> Outcome:
    if row.case is None:
        return Outcome(row.number, row.title, error=row.error)
    try:
        calculation = assess(row.case)
        calculation.language = language
        if each:
            each(row.number, calculation)
    except InputError as error:
        return Outcome(row.number, row.title, error=error)
    values, length, say = calculation.values, row.case.wall.length or 1.0, calculation.locale().say
    cells: dict[str, Entry] = {name: values.get(name) for name in HEADER if name in values}
    for name in QUANTITIES:
        amount = values.get(f"quantities.{name}")
        cells[f"total.{name}"] = None if amount is None else amount * length
    if worst := calculation.governing:
        cells |= {
            "governing": worst.id,
            "utilisation": worst.utilisation if worst.utilisation < float("inf") else None,
        }
    cells |= {"wall.length": length, "message": " ".join(say(n.text) for n in calculation.notices)}
    if calculation.reservations:
        cells["reservations"] = " ".join(map(say, calculation.reservation_texts().values()))
        cells |= {"verdict": say("verdict.reserved")} if calculation.ok else {}
    return Outcome(row.number, row.title, calculation.ok, cells=cells)


def check_rows(
    table: WallTable, language: str = "es", each: Callable[[int, Calculation], None] | None = None
) -> Iterator[Outcome]:
    """In order. `each` gets every calculation with its row's number, perhaps in another process."""
    work, rows = partial(_check_row, language, each), iter(table)
    if len(table) < _WORTH_PROCESSES or (os.cpu_count() or 1) == 1:
        yield from map(work, rows)
        return
    with ProcessPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
        while some := list(islice(rows, _ROWS_IN_FLIGHT)):
            yield from pool.map(work, some, chunksize=4)


def result_rows(table: WallTable, outcomes: Iterable[Outcome], locale: Locale) -> list[list[Entry]]:
    """Under HEADER; the last row holds the totals. A wall without a length counts as one metre."""
    rows: list[dict[str, Entry]] = []
    for outcome in outcomes:
        verdict = (
            "batch.bad_row" if outcome.error else f"verdict.{'pass' if outcome.ok else 'fail'}"
        )
        if not outcome.error and "governing" not in outcome.cells:
            verdict = "batch.no_checks"
        rows.append(
            {
                "row": outcome.row,
                "title": outcome.title,
                "ok": outcome.ok,
                "verdict": locale.say(verdict),
                **outcome.cells,
            }
        )
        if outcome.error:
            rows[-1]["message"] = table.located(outcome.row, outcome.error).message(locale.language)
    summed = ("wall.length", *(f"total.{name}" for name in QUANTITIES))
    totals: dict[str, Entry] = {
        name: sum(amount for row in rows if isinstance(amount := row.get(name), float))
        for name in summed
    }
    totals |= {"title": locale.say("column.total"), "ok": all(row["ok"] for row in rows)}
    if incomplete := sum(row.get("total.cost") is None for row in rows):
        totals["message"] = locale.say(Text("batch.incomplete", count=incomplete))
    return [[row.get(name) for name in HEADER] for row in (*rows, totals)]
