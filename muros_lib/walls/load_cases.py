"""The loads that members are designed for: the code's combinations, or one factor on service."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from muros_lib.calc import Label, Text, Value, largest, product, total, weighted_total
from muros_lib.calc.symbols import indexed
from muros_lib.calc.text import Sum
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.codes.method import Combination, Group
from muros_lib.walls.arrangements import Arrangement, Options, adverse
from muros_lib.walls.hypotheses import (
    Hypothesis,
    ground_states,
    load_options,
)
from muros_lib.walls.wall import Wall


@dataclass(frozen=True)
class LoadCase:
    hypothesis: Hypothesis
    combination: Combination | None = None  # None is service loads

    def label(self, run: Run) -> Label:
        name = Sum(self.combination.name) if self.combination else Text("hypothesis.service")
        parts = self.hypothesis.describe(run, with_live=self.combination is None)
        return Text("verbatim", words=[name, *parts])

    def combine(
        self,
        symbol: str,
        label: Label,
        parts: Iterable[tuple[Group, Value]],
        less: Iterable[tuple[Group, Value]] = (),
    ) -> Value:
        """The sum of the parts, each times its group's factor."""
        if self.combination is None:
            return total(symbol, label, [value for _, value in parts], [value for _, value in less])
        groups: dict[Group, tuple[list[Value], list[Value]]] = {}
        for side, pairs in enumerate((parts, less)):
            for group, value in pairs:
                groups.setdefault(group, ([], []))[side].append(value)
        factors = self.combination.factors
        sums = [
            (
                factors[group],
                total(indexed(symbol, factors[group].symbol[-1]), f"value.sum.{group}", *sides),
            )
            for group, sides in groups.items()
        ]
        return weighted_total(symbol, label, sums)


Severity: TypeAlias = Callable[[Run, LoadCase], Sequence[Number]]


@dataclass(frozen=True)
class OpenCase:
    """A case whose variable loads are yet to be arranged."""

    case: LoadCase
    options: Options | None  # None if they are arranged already

    def arranged(self, run: Run, effects: Severity) -> list[LoadCase]:
        if self.options is None:
            return [self.case]

        def under(loads: Arrangement) -> LoadCase:
            return replace(self.case, hypothesis=replace(self.case.hypothesis, loads=loads))

        found = adverse(run, self.options, lambda aside, loads: effects(aside, under(loads)))
        return [under(loads) for loads in found]


def arranged(run: Run, cases: Iterable[OpenCase], effects: Severity) -> list[LoadCase]:
    """Those among which each of the effects has its largest value; none of them twice."""
    distinct: dict[object, LoadCase] = {}
    for each in cases:
        for case in each.arranged(run, effects):
            factors = case.combination.factors.values() if case.combination else ()
            distinct.setdefault((case.hypothesis, *(factor.number for factor in factors)), case)
    return list(distinct.values())


@dataclass(frozen=True)
class LoadCases:
    ultimate: tuple[OpenCase, ...]
    service: tuple[OpenCase, ...]  # static, for cracking
    factor: Value | None  # on the envelope of `ultimate`, where no combinations are made

    def arranged(self, run: Run, effects: Severity) -> tuple[list[LoadCase], list[LoadCase]]:
        """The ultimate cases and those of service that are adverse to one member."""
        return arranged(run, self.ultimate, effects), arranged(run, self.service, effects)

    def design(self, symbol: str, label: Label, effects: list[Value]) -> Value:
        """The largest of the effects, factored."""
        if self.factor is None:
            return largest(symbol, label, effects)
        worst = largest(f"{symbol.partition('_')[0]}_max", "value.governing", effects)
        return product(symbol, label, self.factor, worst, worst.unit)


def load_cases(run: Run, wall: Wall) -> LoadCases:
    method, rules = wall.method, wall.rules
    states, options = ground_states(run, method, rules), load_options(run, wall)
    unfactored = [OpenCase(LoadCase(each), options) for each in states]
    service = tuple(each for each in unfactored if each.case.hypothesis.shaking is None)
    if isinstance(rules.load_factor, Value):
        return LoadCases(tuple(unfactored), service, rules.load_factor)
    ultimate = [
        OpenCase(LoadCase(each, combination), load_options(run, wall, combination.live))
        for combination in method.combinations
        for each in states
        if each.situation == combination.situation
    ]
    return LoadCases(tuple(ultimate), service, None)
