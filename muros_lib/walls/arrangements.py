"""Which variable loads act: each is on or off by itself, wherever it is adverse.

A few loads are tried in every arrangement. More would double the work with each one, so the worst
arrangement for every effect is searched for: from the worst so far, each load is changed alone, and
all the changes that did harm are then made together. That is exact for an effect that is linear in
the loads, or a ratio of two such, and it is repeated until no change of one load makes any worse.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Literal, TypeAlias

import numpy as np

from muros_lib.calc import Text, searched
from muros_lib.calc.units import NONE
from muros_lib.calc.value import Number
from muros_lib.case import Run

State: TypeAlias = Literal["weighs", "pushes", "absent"]
Options: TypeAlias = tuple[tuple[str, tuple[State, ...]], ...]  # by load, the fullest state first
Pick: TypeAlias = tuple[int, ...]  # an index into each load's states

_LISTED_WHOLE = 9
_TIE = 1e-10
_WORST = 1e300  # stands for an effect that does not exist


@dataclass(frozen=True)
class Arrangement:
    """By their keys in the case. A load that is not named pushes and weighs."""

    absent: frozenset[str] = frozenset()
    weightless: frozenset[str] = frozenset()
    crest: frozenset[str] = frozenset()  # the variable loads that are not on the fill

    def acts(self, key: str) -> bool:
        return key not in self.absent

    def weighs(self, key: str) -> bool:
        return key not in self.absent and key not in self.weightless


def adverse(
    run: Run, options: Options, effects: Callable[[Run, Arrangement], Sequence[Number]]
) -> list[Arrangement]:
    """Arrangements among which each of the effects has its largest value, the fullest first."""
    crest = frozenset(key for key, _ in options if run.case.get(key).type == "crest")

    def arrangement(pick: Pick) -> Arrangement:
        states = [(key, own[index]) for (key, own), index in zip(options, pick, strict=True)]
        absent, weightless = (
            frozenset(key for key, state in states if state == name)
            for name in ("absent", "pushes")
        )
        return Arrangement(absent, weightless, crest)

    counts = [len(states) for _, states in options]
    if math.prod(counts) <= _LISTED_WHOLE:
        return [arrangement(pick) for pick in product(*map(range, counts))]
    scratch = run.once(Run.aside)
    picks = _Search(counts, lambda pick: effects(scratch, arrangement(pick))).worst()
    if not run.arrays:
        # Other inputs may call for other arrangements, which a workbook must be told.
        given = filter(None, map(run.optional, list(scratch.inputs)))
        method = Text("source.load_arrangements")
        run.exceeds(searched("n", len(picks), NONE, "value.arrangements", method, *given))
    return [arrangement(pick) for pick in picks]


def either_way(*numbers: Number) -> list[Number]:
    """Effects whose least value matters as well as their largest."""
    return [signed for number in numbers for signed in (number, -number)]


def _first_largest(table: np.ndarray) -> np.ndarray:
    """The row of each column. Round-off does not break a tie."""
    most: np.ndarray = table.max(axis=0)
    return np.asarray(np.argmax(table >= most - _TIE * (1 + np.abs(most)), axis=0))


class _Search:
    """Every effect, at every section and of every wall of an array run, is one column."""

    def __init__(self, counts: list[int], effects: Callable[[Pick], Sequence[Number]]) -> None:
        self.counts, self.effects = counts, effects
        self.ends = [tuple(0 for _ in counts), tuple(count - 1 for count in counts)]
        both = [effects(pick) for pick in self.ends]
        self.shapes = [np.broadcast(*pair).shape for pair in zip(*both, strict=True)]
        self.tried = {pick: self._row(each) for pick, each in zip(self.ends, both, strict=True)}

    def _row(self, effects: Sequence[Number]) -> np.ndarray:
        flat = (np.broadcast_to(*each).ravel() for each in zip(effects, self.shapes, strict=True))
        row: np.ndarray = np.concatenate(list(flat))
        return np.asarray(np.nan_to_num(row, nan=_WORST, posinf=_WORST, neginf=-_WORST))

    def _table(self, picks: Iterable[Pick]) -> np.ndarray:
        picks = list(picks)
        for pick in picks:
            if pick not in self.tried:
                self.tried[pick] = self._row(self.effects(pick))
        return np.array([self.tried[pick] for pick in picks])

    def _explore(self, centre: Pick, columns: np.ndarray) -> np.ndarray:
        """Gives those of the columns in which the loads proved simply to add up."""
        here = self.tried[centre][columns]
        expected, best = here.copy(), []
        for place, count in enumerate(self.counts):
            changed = ((*centre[:place], state, *centre[place + 1 :]) for state in range(count))
            table = self._table(changed)[:, columns]
            best.append(_first_largest(table))
            expected += table.max(axis=0) - here
        leaps, which = np.unique(best, axis=1, return_inverse=True)
        reached = self._table(map(tuple, leaps.T.tolist()))[which.ravel(), columns]
        changes = np.not_equal(best, np.array(centre)[:, None]).sum(axis=0)
        adds_up = np.abs(reached - expected) <= _TIE * (1 + np.abs(reached))
        return np.asarray(columns[adds_up & (changes > 1)])

    def worst(self) -> list[Pick]:
        width = len(self.tried[self.ends[0]])
        everything = np.arange(width)
        from_full, from_bare = (self._explore(end, everything) for end in self.ends)
        doubtful = np.setdiff1d(everything, np.intersect1d(from_full, from_bare))
        explored = set(self.ends)
        while True:
            picks = list(self.tried)
            leaders = _first_largest(self._table(picks))
            fresh = [i for i in np.unique(leaders[doubtful]) if picks[i] not in explored]
            if not fresh:
                return sorted({*self.ends, *(picks[index] for index in np.unique(leaders))})
            for index in fresh:
                explored.add(picks[index])
                self._explore(picks[index], doubtful[leaders[doubtful] == index])
