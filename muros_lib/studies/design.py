"""The cheapest wall that passes every check, or what is in the way of any."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from muros_lib.calc import Calculation, Check, Text
from muros_lib.calc.value import Number
from muros_lib.case import Case, Run
from muros_lib.studies.arrays import (
    Outcome,
    combinations,
    members_chunk,
    members_of,
    size_of,
    take,
    verdicts,
)
from muros_lib.studies.cost_floor import Floor, bare_cost, keyed
from muros_lib.studies.grid import FAMILIES, SECTION, Grid, grid_of
from muros_lib.studies.search import COST, Found, Search, evaluate_walls, wall_at
from muros_lib.walls import analysis
from muros_lib.walls.departures import report_departures

# Each pass lowers the cost that the next must beat. The first is sized in walls; the others in
# spans, which are walls with any toe.
_FIRST_PASS, _SECOND_PASS, _LAST_PASS = 30_000, 40_000, 12_000_000
_WITH_NOTHING_TO_BEAT = 200_000
_MOST_SECTIONS = 3_000_000
_MOST_STEM_CHUNKS = 100
_MOST_MOVES = 5
_ENOUGH_FAILURES = 1000


@dataclass(frozen=True)
class Searched:
    ranges: Mapping[str, tuple[float, float]]  # of each dimension
    walls: int  # combinations in the grid
    stability_runs: int
    member_runs: int
    traced_runs: int
    exhaustive: bool  # whether every cheaper wall of the grid was shown to fail


@dataclass(frozen=True)
class Design:
    """If nothing passes, `case` is the wall that comes closest."""

    case: Case
    calculation: Calculation
    searched: Searched
    messages: tuple[Text, ...]
    obstacles: tuple[str, ...] = ()  # keys of the case that keep a wall from passing

    @property
    def ok(self) -> bool:
        return self.calculation.ok

    @property
    def cost(self) -> float:
        return float(self.calculation.results[COST].number)

    @property
    def dimensions(self) -> dict[str, float]:
        """By dotted key; the key's only if there is one."""
        found = {key: self.case.get(key) for key in ("wall.height", "wall.embedment")}
        found |= {key: self.case.get(key) for key in _IN_READING_ORDER}
        return {key: number for key, number in found.items() if number is not None}


_IN_READING_ORDER = (
    *("wall.base_thickness", "wall.toe", "wall.front_batter", "wall.stem_top"),
    *("wall.back_batter", "wall.heel", "wall.key.depth", "wall.key.width"),
)


def design(case: Case, explain: bool = True) -> Design:
    """Search the dimensions that `case.design` leaves free. Raises InputError.

    To `explain` why nothing passes takes a further search for each of the user's constraints.
    """
    search = Search(grid := grid_of(case))
    exhaustive = _optimise(search)
    found = search.best or search.nearest_miss or _closest(grid)
    report_departures(found.calculation)
    obstacles: tuple[str, ...] = ()
    if found.calculation.ok:
        cost = f"{found.cost:.2f} {case.prices.currency}".strip()
        messages = [Text("design.cheapest" if exhaustive else "design.cheapest_found", cost=cost)]
    else:
        failing = [check for check in found.calculation.checks if not check.ok]
        made = [check for check in failing if check.verdict == "fail"]
        messages = [Text("design.none", checks=[name_of(check) for check in made or failing])]
        obstacles, together = _obstacles(case) if explain else ((), False)
        if together:
            messages.append(Text("design.obstacles", fields=list(obstacles)))
        else:
            messages += [Text("design.obstacle", field=key) for key in obstacles]
    searched = Searched(
        {key: (float(axis[0]), float(axis[-1])) for key, axis in grid.axes.items()},
        grid.size,
        search.stability_runs,
        search.member_runs,
        len(search.traced),
        exhaustive,
    )
    return Design(found.calculation.case, found.calculation, searched, tuple(messages), obstacles)


def name_of(check: Check) -> Text:
    label = Text(check.label) if isinstance(check.label, str) else check.label
    return Text("design.check", check=label, group=Text(f"group.{check.id.partition('.')[0]}"))


def _stride_for(grid: Grid, most: int) -> int:
    stride = 1
    while grid.every(stride).size > most:
        stride += 1
    return stride


def _floor_within(grid: Grid, ceiling: float, most: int) -> Floor | None:
    """None if it holds too many walls to check."""
    if math.prod(len(grid.axes[key]) for key in SECTION) > _MOST_SECTIONS:
        return None
    floor = Floor(grid, ceiling)
    most_stems = _MOST_STEM_CHUNKS * members_chunk(grid.site)
    if FAMILIES[grid.site.wall.type].reinforced and size_of(floor.sections) > most_stems:
        return None
    return None if floor.has_more_spans_than(most) else floor


def _first_look(search: Search) -> tuple[int, bool]:
    """The stride that it took, and whether it left nothing of that grid unexamined."""
    stride = _stride_for(search.grid, _FIRST_PASS)
    return stride, search.improve(Floor(search.grid.every(stride), math.inf))


def _optimise(search: Search) -> bool:
    """Says whether the search was exhaustive."""
    grid = search.grid
    stride, complete = _first_look(search)
    if stride == 1:
        return complete
    # Few walls may stand, and a coarse grid miss them. If many did and all failed, so will more.
    if not (search.best or search.followed_trends) and search.member_runs < _ENOUGH_FAILURES:
        for finer in range(1, stride):
            if floor := _floor_within(grid.every(finer), math.inf, _WITH_NOTHING_TO_BEAT):
                stride, complete = finer, search.improve(floor)
                break
    if not search.best or (stride == 1 and complete):
        return stride == 1 and complete
    if not search.followed_trends:
        for finer in range(max(2, stride // 4), stride):
            if floor := _floor_within(grid.every(finer), search.ceiling, _SECOND_PASS):
                stride = finer
                search.improve(floor)
                break
        _descend(search, 1, moves=1)
        floor = None if search.followed_trends else _floor_within(grid, search.ceiling, _LAST_PASS)
        if floor and search.improve(floor):
            return True
    while stride > 1:
        stride = (stride + 1) // 2
        _descend(search, stride, _MOST_MOVES)
    return False


def _descend(search: Search, stride: int, moves: int) -> None:
    """Move to the best of the neighbouring walls, while that helps."""
    for _ in range(moves):
        assert search.best is not None
        before = search.ceiling
        search.improve(Floor(search.grid.around(search.best.wall, stride, reach=2), before))
        if search.ceiling >= before:
            return


def _shortfall(outcome: Outcome) -> np.ndarray:
    """How far the checks are from holding, each kind counted once; infinite for a refused wall."""
    worst: dict[str, np.ndarray] = {}
    for id, used in outcome.under("utilisation.").items():
        kind = id.partition(".")[2]
        worst[kind] = np.fmax(used, worst.get(kind, np.nan))
    excess = np.clip(np.reshape(list(worst.values()), (-1, outcome.count)), 1, 11) - 1
    return np.where(np.isnan(excess).all(axis=0), np.inf, np.nansum(excess, axis=0).round(6))


def _stability_verdicts(run: Run) -> dict[str, Number]:
    return verdicts(analysis.stability(run)[1])


def _member_verdicts(run: Run) -> dict[str, Number]:
    calculation, _ = members_of(run)
    return {**verdicts(calculation.checks), COST: calculation.results[COST].number}


def _closest(grid: Grid) -> Found:
    coarse = grid.every(_stride_for(grid, _FIRST_PASS))
    walls = grid.with_key_width(combinations(coarse.axes))
    walls = take(walls, grid.room(walls) >= 0)
    unstable = _shortfall(evaluate_walls(grid, walls, _stability_verdicts))
    # A spread of those that stand best, thicker among the cheap, since their members may fail.
    few = min(512, 4 * members_chunk(grid.site))
    rows = np.lexsort([bare_cost(keyed(grid.site), walls), unstable])
    best = int(np.sum(unstable <= unstable[rows[:few][-1]]))
    rows = rows[np.unique(np.geomspace(1, best, few).round().astype(int)) - 1]
    members = evaluate_walls(grid, take(walls, rows), _member_verdicts, members=True)
    order = np.lexsort([members[COST], unstable[rows] + _shortfall(members)])
    wall = wall_at(walls, rows[order[0]])
    return Found(wall, analysis.calculate(analysis.start(grid.case_of(wall))))


def _obstacles(case: Case) -> tuple[tuple[str, ...], bool]:
    """The user's constraints whose lifting lets a wall pass, and whether it takes them all."""

    def passes_without(*keys: str) -> bool:
        search = Search(grid_of(case.with_values(dict.fromkeys(keys))))
        _first_look(search)
        return search.best is not None

    given = case.to_dict()
    keys = [
        f"{table}.{key}" for table in ("design", "reinforcement") for key in given.get(table, ())
    ]
    if not keys or not passes_without(*keys):
        return (), False
    alone = tuple(key for key in keys if len(keys) == 1 or passes_without(key))
    return alone or tuple(keys), not alone
