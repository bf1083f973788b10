"""The cheapest wall of a grid: stability on arrays, then members on arrays, then a traced run."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from muros_lib.calc import Calculation, InputError
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.studies.arrays import (
    Columns,
    Outcome,
    Reader,
    all_hold,
    evaluate,
    joined,
    members_chunk,
    members_of,
    size_of,
    take,
    wall_of,
)
from muros_lib.studies.cost_floor import FLOOR, Floor, keyed
from muros_lib.studies.grid import (
    DIMENSIONS,
    FAMILIES,
    HEEL,
    KEY_DEPTH,
    KEY_WIDTH,
    TOE,
    Dimensions,
    Grid,
)
from muros_lib.studies.screens import footing_alone, least_share, leverage
from muros_lib.walls import analysis

COST = "quantities.cost"
# Where a search gives up being exhaustive. They are counts, so the outcome is repeatable.
_MOST_WALLS, _MOST_STABLE = 20_000_000, 1_500_000
_MOST_CHUNKS = 100
_WORTH_SCREENING = 2000
_TRACED_ONE_BY_ONE = 12
_MOST_TRENDS = 10
_LONG_SHOTS = 3
_PROBE = 0.3
_HOPE = 1.25  # a trend is taken as this much better than measured, so that it skips too few walls


@dataclass(frozen=True)
class Found:
    wall: Dimensions
    calculation: Calculation

    @property
    def cost(self) -> float:
        return float(self.calculation.results[COST].number)

    @property
    def utilisation(self) -> float:
        used = [check.utilisation for check in self.calculation.checks]
        return float(np.nan_to_num(np.max(used), nan=np.inf))


def stands(run: Run) -> dict[str, Number]:
    run.verdicts_only = True
    return {"ok": all_hold(analysis.stability(run)[1])}


def _resists(run: Run) -> dict[str, Number]:
    calculation, _ = members_of(run)
    return {"ok": all_hold(calculation.checks), COST: calculation.results[COST].number}


def evaluate_walls(grid: Grid, walls: Columns, read: Reader, members: bool = False) -> Outcome:
    """Of walls with and without a key."""
    outcome, has_key = Outcome(size_of(walls)), walls[KEY_DEPTH] > 0
    keyless = [key for key in DIMENSIONS if key not in (KEY_DEPTH, KEY_WIDTH)]
    for rows, case, keys in (
        (has_key, keyed(grid.site), DIMENSIONS),
        (~has_key, grid.site, keyless),
    ):
        if rows.all():
            return evaluate(case, {key: walls[key] for key in keys}, read, members)
        if rows.any():
            part = evaluate(case, {key: walls[key][rows] for key in keys}, read, members)
            for name, column in part.columns.items():
                outcome.columns.setdefault(name, np.full(outcome.count, np.nan))[rows] = column
    return outcome


def wall_at(walls: Columns, row: int) -> Dimensions:
    return {key: float(walls[key][row]) for key in DIMENSIONS}


def _reach(walls: Columns | Dimensions) -> np.ndarray:
    """What a deep slip feels of a wall: how far it reaches forward, backward and down."""
    forward = walls[TOE] + walls["wall.front_batter"]
    backward = walls["wall.stem_top"] + walls["wall.back_batter"] + walls[HEEL]
    return np.stack([forward, backward, walls[KEY_DEPTH]], axis=-1)


@dataclass(frozen=True)
class _Trend:
    """How a check that arrays cannot make (a slip circle, a displacement) varies near one wall."""

    reach: np.ndarray
    excess: float  # the logarithm of its utilisation
    slopes: np.ndarray

    def promising(self, walls: Columns) -> Columns:
        """Those that may pass; if none may, the few that come nearest."""
        excess = self.excess + _HOPE * (_reach(walls) - self.reach) @ self.slopes
        if (excess <= 0).any():
            return take(walls, excess <= 0)
        return take(walls, np.sort(np.argsort(excess, kind="stable")[:_LONG_SHOTS]))


@dataclass
class Search:
    """Keeps the best wall over several passes, and counts the work."""

    grid: Grid
    best: Found | None = None
    nearest_miss: Found | None = None  # of the walls that failed only when traced
    stability_runs: int = 0
    member_runs: int = 0
    followed_trends: bool = False
    traced: dict[tuple[float, ...], Calculation | None] = field(default_factory=dict)

    @property
    def ceiling(self) -> float:
        return self.best.cost if self.best else math.inf

    def trace(self, wall: Dimensions) -> Calculation | None:
        """The whole calculation; None if the wall is refused."""
        key = tuple(wall.values())
        if key not in self.traced:
            try:
                self.traced[key] = analysis.calculate(analysis.start(self.grid.case_of(wall)))
            except InputError:
                self.traced[key] = None
        return self.traced[key]

    def improve(self, floor: Floor) -> bool:
        """Take the floor's cheapest wall that passes. Says whether none was left unexamined."""
        stable, most = [], self.stability_runs + _MOST_WALLS
        for walls in self._likely(floor):
            stable.append(take(walls, self._stability(self.grid, walls, stands).ok))
            if self.stability_runs > most or sum(map(size_of, stable)) > _MOST_STABLE:
                return False
        if not stable:
            return True
        waiting = joined(stable)
        if FAMILIES[self.grid.site.wall.type].reinforced and size_of(waiting) > _WORTH_SCREENING:
            footing = evaluate_walls(self.grid, waiting, footing_alone)
            waiting[FLOOR] += self.grid.site.prices.steel * footing["extra"]
            waiting = take(waiting, footing.ok & (waiting[FLOOR] <= floor.ceiling))
        return self._cheapest(take(waiting, np.argsort(waiting[FLOOR], kind="stable")))

    def _stability(self, grid: Grid, walls: Columns, read: Reader) -> Outcome:
        self.stability_runs += size_of(walls)
        return evaluate_walls(grid, walls, read)

    def _likely(self, floor: Floor) -> Iterator[Columns]:
        """The floor's walls, but for those whose toe is sure to be too short."""
        grid, toes = self.grid, floor.grid.axes[TOE]
        site = grid.site
        # Uplift and a thrust that comes off the overturning moment pull it in opposite ways.
        unruly = (
            site.water and wall_of(analysis.start(site)).rules.vertical_thrust == "reduces_driving"
        )
        calm = replace(grid, site=site.with_values({"seismic": None}))
        for has_key in (False, True):
            for spans, stop in floor.spans(has_key):
                if unruly or stop.sum() < max(3 * len(stop), 10 * _WORTH_SCREENING):
                    yield from floor.walls(spans, np.zeros_like(stop), stop)
                    continue
                if not site.water:  # then, without an earthquake, a longer toe is never worse
                    best = self._stability(calm, {**spans, TOE: toes[stop - 1]}, leverage)
                    hopeful = least_share(best, best) <= 1
                    spans, stop = take(spans, hopeful), stop[hopeful]
                if len(stop):
                    ends = np.full(len(stop), toes[0]), toes[stop - 1]
                    tried = (self._stability(grid, {**spans, TOE: end}, leverage) for end in ends)
                    share = np.minimum(least_share(*tried), 2.0)
                    first = np.searchsorted(toes, ends[0] + share * (ends[1] - ends[0]) - 1e-9)
                    yield from floor.walls(spans, np.where(share > 1, stop, first), stop)

    def _cheapest(self, waiting: Columns) -> bool:
        """`waiting` are stable, by rising floor; `priced` also pass in their members."""
        priced = {**take(waiting, slice(0)), COST: np.empty(0)}
        chunk, runs, failures = members_chunk(self.grid.site), 0, 0
        patience = 0 if self.followed_trends else _TRACED_ONE_BY_ONE
        while size_of(waiting) or size_of(priced):
            next_floor = waiting[FLOOR][0] if size_of(waiting) else math.inf
            if not size_of(priced) or priced[COST][0] > next_floor:
                if (runs := runs + 1) > _MOST_CHUNKS and not size_of(priced):
                    return False
                count = min(chunk, 32 * 4**runs)
                priced = self._with_priced(priced, take(waiting, slice(count)))
                waiting = take(waiting, slice(count, None))
                if runs > _MOST_CHUNKS and size_of(priced):
                    waiting = take(waiting, slice(0))
                continue
            wall, priced = wall_at(priced, 0), take(priced, slice(1, None))
            calculation = self.trace(wall)
            if calculation and calculation.ok:
                self.best = Found(wall, calculation)
                break
            if calculation:
                misses = filter(None, [self.nearest_miss, Found(wall, calculation)])
                self.nearest_miss = min(misses, key=lambda each: each.utilisation)
            if (failures := failures + 1) > patience:
                self.followed_trends = True
                if failures > patience + _MOST_TRENDS:
                    break
                if trend := self._trend(wall, failures - patience):
                    waiting, priced = trend.promising(waiting), trend.promising(priced)
        return failures <= patience and runs <= _MOST_CHUNKS

    def _with_priced(self, priced: Columns, walls: Columns) -> Columns:
        self.member_runs += size_of(walls)
        outcome = evaluate_walls(self.grid, walls, _resists, members=True)
        affordable = outcome.ok & (outcome[COST] <= self.ceiling * (1 + 1e-9))
        priced = joined([priced, take({**walls, COST: outcome[COST]}, affordable)])
        return take(priced, np.argsort(priced[COST], kind="stable"))

    def _trend(self, wall: Dimensions, attempt: int) -> _Trend | None:
        calculation = self.trace(wall)
        failing = calculation.governing if calculation else None
        if failing is None or not 0 < failing.utilisation < math.inf:
            return None
        slopes = np.zeros(3)
        for index, key in enumerate((TOE, HEEL, KEY_DEPTH)):
            other = self.trace({**wall, key: round(wall[key] + _PROBE, 6)})
            for check in other.checks if other else ():
                if check.id == failing.id and 0 < check.utilisation < math.inf:
                    slopes[index] = math.log(check.utilisation / failing.utilisation) / _PROBE
        # Each attempt asks for a little more than the last, so that they come to an end.
        margin = 0.0005 * attempt**2
        return _Trend(_reach(wall), math.log(failing.utilisation) + margin, slopes)
