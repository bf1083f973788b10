"""Many walls through the same formulas, with each row equal to its own traced run."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce
from typing import TypeAlias

import numpy as np

from muros_lib.calc import Calculation, Check, InputError
from muros_lib.calc.value import Number
from muros_lib.case import Case, Run
from muros_lib.codes import METHODS
from muros_lib.walls import analysis
from muros_lib.walls.gravity import GRAVITY
from muros_lib.walls.schedule import BarSet
from muros_lib.walls.shape import shape_of
from muros_lib.walls.solid import SolidType
from muros_lib.walls.wall import Wall

Columns: TypeAlias = dict[str, np.ndarray]
Reader: TypeAlias = Callable[[Run], Mapping[str, Number]]
Progress: TypeAlias = Callable[[int, int], object]  # given how many are done, and of how many

_CHUNK = 32_768  # small enough for the processor's cache, large enough to hide Python
# Members try every mesh at once, and under irregular pressure at every level of the stem too.
_MEMBERS_CHUNK, _IRREGULAR_CHUNK = 2048, 64
# A batter of zero adds nothing to any step, so rows with and without one can share a run.
_HARMLESS = ("wall.front_batter", "wall.back_batter")
_UNSEEN_BY_THE_WEDGE = (
    *("wall.toe", "wall.front_batter", "wall.stem_top", "wall.embedment", "wall.key."),
    *("foundation.", "materials.", "limits.", "prices."),
)


@dataclass
class Outcome:
    """What was read, by name. A refused row, or one that lacks a name, holds NaN or False."""

    count: int
    columns: Columns = field(default_factory=dict)
    refused: Columns = field(default_factory=dict)  # which rows, by the first field at fault

    def __getitem__(self, name: str) -> np.ndarray:
        return self.columns[name] if name in self.columns else np.full(self.count, np.nan)

    @property
    def ok(self) -> np.ndarray:
        return np.asarray(self["ok"] == 1)

    @property
    def computed(self) -> np.ndarray:
        return ~reduce(np.logical_or, self.refused.values(), np.zeros(self.count, dtype=bool))

    def under(self, prefix: str) -> Columns:
        return {
            name.removeprefix(prefix): column
            for name, column in self.columns.items()
            if name.startswith(prefix)
        }


def size_of(columns: Columns) -> int:
    return len(next(iter(columns.values())))


def take(columns: Columns, rows: np.ndarray | slice) -> Columns:
    return {key: column[rows] for key, column in columns.items()}


def joined(parts: Sequence[Columns]) -> Columns:
    return {key: np.concatenate([part[key] for part in parts]) for key in parts[0]}


def combinations(axes: Columns) -> Columns:
    meshed = np.meshgrid(*axes.values(), indexing="ij")
    return {key: each.ravel() for key, each in zip(axes, meshed, strict=True)}


def all_hold(checks: Sequence[Check]) -> Number:
    return reduce(np.logical_and, (check.ok for check in checks), np.True_)


def verdicts(checks: Sequence[Check]) -> dict[str, Number]:
    """`ok`, and `utilisation.<id>`, which is infinite for a check that could not be made."""
    used = {
        f"utilisation.{check.id}": np.where(np.isnan(check.utilisation), np.inf, check.utilisation)
        for check in checks
    }
    return {"ok": all_hold(checks), **used}


def solid_type(case: Case) -> SolidType:
    wall_type = analysis.WALL_TYPES[case.wall.type]
    assert isinstance(wall_type, SolidType)
    return wall_type


def wall_of(run: Run) -> Wall:
    method, wall_type = METHODS[run.case.method], solid_type(run.case)
    return Wall(method, wall_type.rules(run, method), shape_of(run, wall_type.size(run, method)))


def members_of(run: Run) -> tuple[Calculation, Sequence[BarSet]]:
    """The members' checks, the quantities and the bars, without stability."""
    calculation = Calculation(run.case, {})
    return calculation, solid_type(run.case).design(run, wall_of(run).for_members(), calculation)


def members_chunk(case: Case) -> int:
    fill = case.backfill
    irregular = fill.layers or fill.profile or fill.rock_depth or fill.water_in_crack
    irregular = irregular or any(load.type != "uniform" for load in case.loads)
    has_bars = analysis.WALL_TYPES[case.wall.type] is not GRAVITY
    return _IRREGULAR_CHUNK if irregular and has_bars else _MEMBERS_CHUNK


def evaluate(
    case: Case,
    columns: Columns,
    read: Reader,
    members: bool = False,
    progress: Progress | None = None,
) -> Outcome:
    """`read` on every row. Say `members` if it works out more than stability."""
    outcome, done = Outcome(size_of(columns)), 0
    chunk = members_chunk(case) if members else _CHUNK
    for rows, shared in _batches(case, columns, members, chunk):
        varied = {key: column for key, column in columns.items() if key not in shared}
        try:
            _fill(outcome, case, varied, shared, rows, read)
        except InputError as error:
            if not shared:
                raise
            _refuse(outcome, error.fields[0], rows, True)
        done += len(range(outcome.count)[rows]) if isinstance(rows, slice) else len(rows)
        if progress:
            progress(done, outcome.count)
    if outcome.refused:
        refused = ~outcome.computed
        for column in outcome.columns.values():
            column[refused] = _blank(column)
    return outcome


def _batches(
    case: Case, columns: Columns, members: bool, chunk: int
) -> Iterator[tuple[np.ndarray | slice, dict[str, float]]]:
    """Rows that can run together, and the inputs that must be plain numbers for them."""
    keys = _seen_by_the_wedge(case, columns, members) if case.conventions.theory == "wedge" else []
    if not keys:
        yield from ((slice(at, at + chunk), {}) for at in range(0, size_of(columns), chunk))
        return
    for rows in _alike([columns[key] for key in keys]):
        shared = {key: float(columns[key][rows[0]]) for key in keys}
        yield from ((rows[at : at + chunk], shared) for at in range(0, len(rows), chunk))


def _seen_by_the_wedge(case: Case, columns: Columns, members: bool) -> list[str]:
    """The trial wedge is an array run of its own, so a run can hold only one thrust plane."""
    unseen = list(_UNSEEN_BY_THE_WEDGE)
    if any(case.get(f"wall.{name}") == "auto" for name in ("back_batter", "heel")):
        unseen = ["foundation.", "materials."]  # those two would follow the other dimensions
    elif not (members or case.backfill.rock_depth) and not np.any(
        columns.get("wall.back_batter", case.wall.back_batter)
    ):
        unseen.append("wall.base_thickness")
    if case.conventions.thrust_on_key:
        unseen = [key for key in unseen if key != "wall.key."]
    run, method = analysis.start(case), METHODS[case.method]
    if analysis.WALL_TYPES[case.wall.type].rules(run, method).thrust_plane == "back_face":
        unseen += ["wall.heel"] if case.backfill.rock_depth is None else []
    return [key for key in columns if not key.startswith(tuple(unseen))]


def _alike(columns: Sequence[np.ndarray]) -> list[np.ndarray]:
    """The positions of the rows, gathered by equal values in every column."""
    order = np.lexsort(columns)
    changes = reduce(np.logical_or, (c[order][1:] != c[order][:-1] for c in columns))
    return np.split(order, np.flatnonzero(changes) + 1)


def _fill(
    outcome: Outcome,
    case: Case,
    varied: Columns,
    shared: dict[str, float],
    rows: np.ndarray | slice,
    read: Reader,
) -> None:
    run = analysis.start(case, {**take(varied, rows), **shared})
    found = read(run)
    # A run has the steps that any of its walls needs. Those that do not need them go again.
    forks, own = _forks(run), rows
    kept: np.ndarray | slice = slice(None)
    if forks:
        rows = np.arange(*rows.indices(outcome.count)) if isinstance(rows, slice) else rows
        kept = np.logical_and.reduce(forks)
        own = rows[kept]
    for name, number in found.items():
        if name not in outcome.columns:
            outcome.columns[name] = np.full(outcome.count, _blank(number))
        outcome.columns[name][own] = number[kept] if np.size(number) > 1 else number
    for name, where in run.refused.items():
        _refuse(outcome, name, own, where[kept] if np.size(where) > 1 else where)
    del run, found
    for group in _alike(forks) if forks else ():
        assert isinstance(rows, np.ndarray) and isinstance(kept, np.ndarray)
        if not kept[group[0]]:
            _fill(outcome, case, varied, shared, rows[group], read)


def _forks(run: Run) -> list[np.ndarray]:
    """For each decision that some walls took and others would not: which ones took it."""
    forks = []
    for premise in run.premises:
        if premise.greater and premise.left.source not in _HARMLESS:
            holds = premise.left.number > (premise.right.number if premise.right else 0.0)
            if np.ndim(holds) == 1 and not holds.all():
                forks.append(holds)
    return forks


def _refuse(outcome: Outcome, name: str, rows: np.ndarray | slice, where: Number) -> None:
    if np.any(where):
        for earlier in outcome.refused.values():
            where = where & ~earlier[rows]
        outcome.refused.setdefault(name, np.zeros(outcome.count, dtype=bool))[rows] |= where


def _blank(like: Number) -> bool | float:
    return False if np.asarray(like).dtype == bool else np.nan
