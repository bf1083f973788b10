"""For each failing check, a change that makes it hold: found on arrays, confirmed traced."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from muros_lib.calc import Calculation, Check, InputError, Text
from muros_lib.calc.value import Number
from muros_lib.case import Case, Run
from muros_lib.codes.bars import bars
from muros_lib.studies.arrays import Columns, evaluate, joined, members_of, size_of, take
from muros_lib.studies.cost_floor import bare_cost, keyed
from muros_lib.studies.grid import FAMILIES, KEY_DEPTH, KEY_WIDTH, STEP, steps_between
from muros_lib.walls import analysis

_TRACED_ONLY = ("global", "global_undrained", "displacement")  # arrays cannot make these checks
_SITUATIONS = ("static", "seismic")
_COVER_STEP = 0.005
_MOST_TRIED = 4


@dataclass(frozen=True, eq=False)
class _Lever:
    """Ever larger changes of one kind, a row each."""

    name: str
    columns: Columns
    gaps: dict[str, str]  # the key that fills each gap of its wording

    def changes(self, row: int) -> dict[str, float]:
        return {key: float(column[row]) for key, column in self.columns.items()}

    def text(self, row: int) -> Text:
        changes = self.changes(row)
        return Text(f"hint.{self.name}", **{gap: changes[key] for gap, key in self.gaps.items()})


def hints(calculation: Calculation) -> dict[str, Text]:
    """By check id. A check that no single change mends has no hint."""
    failing = [check for check in calculation.checks if not check.ok and not check.pending]
    if not failing or calculation.case.wall.type not in FAMILIES:
        return {}
    adviser = _Adviser(calculation)
    return {check.id: hint for check in failing if (hint := adviser.hint(check))}


def _levers(calculation: Calculation) -> list[_Lever]:
    case = calculation.case
    height = case.wall.height

    def now(key: str) -> float:
        value = calculation.results.get(key)
        return float(value.number if value else case.get(key))

    def growing(name: str, key: str, by: float, step: float = STEP) -> _Lever:
        sizes = steps_between(now(key) + step / 100, now(key) + by, step)
        return _Lever(name, {key: sizes}, {"size": key})

    reaches = {
        "heel": 1.25,
        "toe": 0.75,
        "base_thickness": 0.2,
        "stem_top": 0.15,
        "front_batter": 0.4,
    }
    levers = [growing(name, f"wall.{name}", max(0.5, by * height)) for name, by in reaches.items()]
    if case.wall.key:
        levers += [growing("key_depth", KEY_DEPTH, 1.5), growing("key_width", KEY_WIDTH, 0.6)]
    elif case.design.key:
        depths = steps_between(0.2, max(1.0, height / 3))
        width = steps_between(max(0.3, now("wall.base_thickness")), 100)[0]
        columns = {KEY_DEPTH: depths, KEY_WIDTH: np.full(len(depths), width)}
        levers.append(_Lever("new_key", columns, {"size": KEY_DEPTH, "width": KEY_WIDTH}))
    # The wall goes deeper and stays as tall above the ground in front.
    depths = growing("", "wall.embedment", 1.5).columns["wall.embedment"]
    heights = np.round(height + depths - now("wall.embedment"), 6)
    columns = {"wall.embedment": depths, "wall.height": heights}
    levers.append(_Lever("embedment", columns, {"size": "wall.embedment", "height": "wall.height"}))
    if any(check.id.endswith("cover") and not check.ok for check in calculation.checks):
        covers = ("cover", "stem_cover") if case.materials.stem_cover else ("cover",)
        levers += [growing(name, f"materials.{name}", 0.08, _COVER_STEP) for name in covers]
    return [lever for lever in (_bounded(case, each) for each in levers) if size_of(lever.columns)]


def _bounded(case: Case, lever: _Lever) -> _Lever:
    """Within the most that the case's design table allows."""
    within = np.ones(size_of(lever.columns), dtype=bool)
    for key, column in lever.columns.items():
        bounds = getattr(case.design, key.removeprefix("wall.").replace(".", "_"), None)
        if bounds and bounds.max is not None:
            within &= column <= bounds.max
    return _Lever(lever.name, take(lever.columns, within), lever.gaps)


def _failures(checks: list[Check]) -> dict[str, Number]:
    """As floats, so that a refused wall, which has NaN, does not read as one that fails nothing."""
    return {"computed": 1.0, **{check.id: np.where(check.ok, 0.0, 1.0) for check in checks}}


def _of_stability(run: Run) -> dict[str, Number]:
    return _failures(analysis.stability(run)[1])


def _of_members(run: Run) -> dict[str, Number]:
    return _failures(members_of(run)[0].checks)


class _Adviser:
    def __init__(self, calculation: Calculation) -> None:
        self.calculation, self.case = calculation, calculation.case
        self.levers = _levers(calculation)
        self.failing = {check.id for check in calculation.checks if not check.ok}
        self._traced: dict[tuple[Any, ...], Calculation | None] = {}

    def hint(self, check: Check) -> Text | None:
        group, _, kind = check.id.partition(".")
        slow = kind in _TRACED_ONLY
        if slow:
            options = list(self._by_halving(check))
        else:
            options = self._first_rows(
                check, self._stability if group in _SITUATIONS else self._members
            )
        clean, messy = list(self._other_bars(check)), list[Text]()
        for lever, row in sorted(options, key=lambda option: self._cost(*option))[:_MOST_TRIED]:
            after = self._trace(lever.changes(row), slow)
            if after and self._mends(after, check):
                (clean if self._harmless(after) else messy).append(lever.text(row))
            if len(clean) == 2:
                return Text("hint.either", first=clean[0], second=clean[1])
        return clean[0] if clean else Text("hint.breaks", hint=messy[0]) if messy else None

    @cached_property
    def _stability(self) -> dict[_Lever, Columns]:
        return self._along_levers(_of_stability, members=False)

    @cached_property
    def _members(self) -> dict[_Lever, Columns]:
        return self._along_levers(_of_members, members=True)

    def _along_levers(
        self, read: Callable[[Run], dict[str, Number]], members: bool
    ) -> dict[_Lever, Columns]:
        """Levers share a run, unless one adds a key or an "auto" dimension would follow them."""
        keys = {key for lever in self.levers if lever.name != "new_key" for key in lever.columns}
        apart = "auto" in dict(self.case.wall).values()
        shared = [lever for lever in self.levers if not apart and lever.name != "new_key"]
        found = {}
        for batch in filter(
            None, [shared, *([each] for each in self.levers if each not in shared)]
        ):
            parts = [
                {
                    key: np.full(size_of(lever.columns), self.case.get(key))
                    for key in sorted(keys)
                    if batch is shared
                }
                | lever.columns
                for lever in batch
            ]
            try:
                outcome = evaluate(self._case_for(batch[0]), joined(parts), read, members)
            except InputError:
                continue
            start = 0
            for lever in batch:
                stop = start + size_of(lever.columns)
                found[lever], start = take(outcome.columns, slice(start, stop)), stop
        return found

    def _case_for(self, lever: _Lever) -> Case:
        return keyed(self.case) if lever.name == "new_key" else self.case

    def _first_rows(self, check: Check, along: dict[_Lever, Columns]) -> list[tuple[_Lever, int]]:
        """Of each lever that mends the check: its first row, or its first that breaks no other."""
        options = []
        for lever, failures in along.items():
            if "computed" not in failures:
                continue
            mends = (failures["computed"] == 1) & (failures.get(check.id, 0) != 1)
            others = [
                each == 1 for id, each in failures.items() if id not in {*self.failing, "computed"}
            ]
            harmless = mends & ~np.any(others, axis=0)
            if mends.any():
                options.append((lever, int(np.argmax(harmless if harmless.any() else mends))))
        return options

    def _by_halving(self, check: Check) -> Iterator[tuple[_Lever, int]]:
        def mends(lever: _Lever, row: int) -> bool:
            after = self._trace(lever.changes(row), slips=True)
            return after is not None and self._mends(after, check)

        for lever in self.levers:
            fails, holds = -1, size_of(lever.columns) - 1
            if lever.name in ("heel", "new_key", "key_depth", "embedment") and mends(lever, holds):
                while holds - fails > 1:
                    middle = (fails + holds) // 2
                    fails, holds = (fails, middle) if mends(lever, middle) else (middle, holds)
                yield lever, holds

    def _other_bars(self, check: Check) -> Iterator[Text]:
        """Where the case fixes the member's bars: those that would be chosen for it."""
        member = check.id.partition(".")[0].removesuffix("_upper")
        if member in self.case.reinforcement.model_fields_set:
            after = self._trace({f"reinforcement.{member}": None}, slips=False)
            if after and self._mends(after, check) and self._harmless(after):
                size, spacing = (
                    after.results[f"{member}.bar_{n}"] for n in ("diameter", "spacing")
                )
                bar = min(bars().values(), key=lambda each: abs(each.diameter - size.shown))
                yield Text("hint.bars", bar=bar.name, spacing=spacing)

    def _cost(self, lever: _Lever, row: int) -> float:
        return float(bare_cost(self._case_for(lever), lever.changes(row)))

    def _trace(self, changes: dict[str, Any], slips: bool) -> Calculation | None:
        key = (slips, *changes.items())
        if key not in self._traced:
            typed = {name: size and f"{size:.6f} m" for name, size in changes.items()}
            try:
                self._traced[key] = analysis.calculate(
                    analysis.start(self.case.with_values(typed)), slips
                )
            except InputError:
                self._traced[key] = None
        return self._traced[key]

    def _mends(self, after: Calculation, check: Check) -> bool:
        base, most = after.results["wall.base"].number, self.case.design.max_base
        if most and base > max(most, self.calculation.results["wall.base"].number) + 1e-9:
            return False
        return all(each.ok for each in after.checks if each.id == check.id)

    def _harmless(self, after: Calculation) -> bool:
        return all(check.ok or check.pending or check.id in self.failing for check in after.checks)
