"""The hypotheses of a propped wall, on which any variable load may help as well as harm."""

from dataclasses import dataclass, replace
from itertools import product

from muros_lib.calc import Text, Value, formula
from muros_lib.calc.maths import metre
from muros_lib.calc.units import LineForce, LineMoment
from muros_lib.case import Run
from muros_lib.codes.method import Combination, Group
from muros_lib.codes.rules import Rules
from muros_lib.soil.setting import Setting, loads_of
from muros_lib.soil.strata import terms
from muros_lib.soil.thrust import STATICS
from muros_lib.walls.arrangements import Options
from muros_lib.walls.hypotheses import (
    Hypothesis,
    crest_options,
    load_options,
)
from muros_lib.walls.load_cases import LoadCase, LoadCases, OpenCase
from muros_lib.walls.wall import Wall


@dataclass(frozen=True)
class Propped(Hypothesis):
    triangle: bool = False  # the true diagram, beside an equivalent rectangle

    def setting(self, rules: Rules) -> Setting:
        setting = super().setting(rules)
        return replace(setting, at_rest_shape="triangle") if self.triangle else setting

    def describe(self, run: Run, with_live: bool = True, with_crest: bool = True) -> list[Text]:
        parts = super().describe(run, with_live, with_crest)
        return [*parts, Text("hypothesis.triangle")] if self.triangle else parts


@dataclass(frozen=True)
class Unfilled(Propped):
    """The building is up, and there is no soil or water against the wall or on its footing."""

    def describe(self, run: Run, with_live: bool = True, with_crest: bool = True) -> list[Text]:
        return [Text("hypothesis.unfilled"), *super().describe(run, False, with_crest)]


@dataclass(frozen=True)
class Unbuilt(Propped):
    """The slabs hold the filled wall, and nothing weighs on it yet."""

    def describe(self, run: Run, with_live: bool = True, with_crest: bool = True) -> list[Text]:
        return [Text("hypothesis.unbuilt"), *super().describe(run, with_live, False)]

    def crest_loads(self, run: Run) -> list[tuple[str, Group, bool]]:
        return []


@formula(STATICS)
def sideways_action(F: LineForce, M: LineMoment) -> LineMoment:
    M_F = abs(F) * metre + abs(M)
    return M_F


def acts_sideways(run: Run, key: str) -> bool:
    """Whether a load on the crest is more than a weight."""
    return run.exceeds(sideways_action(run[f"{key}.horizontal"], run[f"{key}.moment"]))


def building_loads(run: Run) -> list[str]:
    return [key for key, load in loads_of(run, "crest") if load.permanent]


def has_rectangle(rules: Rules) -> bool:
    return rules.theory == "at_rest" and rules.at_rest_shape == "rectangle"


def _on_the_crest(run: Run) -> Options:
    """A load that is only a weight cannot push without it."""
    return tuple(
        (key, states if run.once(acts_sideways, key) else ("weighs", "absent"))
        for key, states in crest_options(run)
    )


def _filled(
    run: Run, wall: Wall, kind: type[Propped], combination: Combination | None = None
) -> list[OpenCase]:
    options = load_options(run, wall, combination.live if combination else None)
    options = tuple(each for each in options if run.case.get(each[0]).type != "crest")
    if kind is Propped:
        options += _on_the_crest(run)
    elif not building_loads(run):
        return []
    triangles = (False, True) if has_rectangle(wall.rules) else (False,)
    return [
        OpenCase(LoadCase(kind(term, triangle=triangle), combination), options)
        for triangle, term in product(triangles, terms(run))
    ]


def unfilled_cases(run: Run, combination: Combination | None = None) -> list[OpenCase]:
    return [OpenCase(LoadCase(Unfilled(t), combination), _on_the_crest(run)) for t in terms(run)]


def cases_of(run: Run, wall: Wall) -> LoadCases:
    """The finished wall in service; for strength, also with only the building or only the fill."""
    service = tuple(_filled(run, wall, Propped))
    if isinstance(wall.rules.load_factor, Value):
        ultimate = [*service, *_filled(run, wall, Unbuilt), *unfilled_cases(run)]
        return LoadCases(tuple(ultimate), service, wall.rules.load_factor)
    static = [each for each in wall.method.combinations if each.situation == "static"]
    ultimate = [
        case
        for kind in (Propped, Unbuilt)
        for each in static
        for case in _filled(run, wall, kind, each)
    ]
    extremes = (pick(static, key=lambda each: each.factors["dead"].number) for pick in (max, min))
    ultimate += [case for each in extremes for case in unfilled_cases(run, each)]
    return LoadCases(tuple(ultimate), service, None)
