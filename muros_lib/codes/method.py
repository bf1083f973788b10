"""What a design method provides. The mechanics ask it, and never ask which one it is."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

from muros_lib.calc import Check, Formula, Value, constant
from muros_lib.case import Run
from muros_lib.codes.concrete import Concrete
from muros_lib.codes.rules import Rules
from muros_lib.soil.bearing import Footing

Situation: TypeAlias = Literal["static", "seismic"]
Group: TypeAlias = Literal["dead", "live", "earth", "quake", "front"]  # the last is water
# What the loads that are not permanent do: weigh and push, only push, or stay away.
Live: TypeAlias = Literal["all", "pushing", "none"]


@dataclass(frozen=True)
class Limits:
    overturning: Value
    sliding: Value
    bearing: Value
    global_stability: Value
    eccentricity: Formula  # of the base's width
    direct: Value | None = None  # on tan φ and c, which the bearing capacity must show too
    undrained: Value | None = None  # in its place, and in that of `global_stability`, on cu


@dataclass(frozen=True, eq=False)
class Combination:
    name: str
    live: Live
    factors: Mapping[Group, Value]

    @property
    def situation(self) -> Situation:
        return "seismic" if "quake" in self.factors else "static"


def combination(
    source: str, letters: str, live: Live, *factors: float, front: float
) -> Combination:
    """Factors for dead, live, earth and, if seismic, earthquake; `letters` are their symbols.

    The water in front holds the wall up, so it takes the factor of a pressure that helps.
    """
    groups: tuple[Group, ...] = ("dead", "live", "earth", "quake")
    named = list(zip(groups, letters, factors, strict=False))
    name = " + ".join(
        f"{factor:g}{letter}" for group, letter, factor in named if group != "live" or live == "all"
    )
    values = {
        group: constant(f"γ_{letter}", factor, f"value.factor.{group}", source)
        for group, letter, factor in named
    }
    values["front"] = constant("γ_F", front, "value.factor.front", source)
    return Combination(name, live, values)


@dataclass(frozen=True, eq=False)
class Method:
    name: str
    conventions: Mapping[str, Any]
    limits: Mapping[Situation, Limits]
    least_embedment: Callable[[Run, Value], Value | None] | None  # given the height
    size_cantilever: Callable[[Run], dict[str, Value]]
    friction_factor: Value  # the share of φ that the base has
    adhesion: Callable[[Run, Value], Value]
    ultimate_pressure: Callable[[Footing], Value]
    bearing_demand: Callable[[Footing, Value], Value]  # given the peak pressure
    allowable_checks: Callable[[str, Value, Value, Value], list[Check]]  # peak, mean, allowable
    city_coefficient: Callable[[Run, str], Value] | None
    combinations: Sequence[Combination]
    concrete: Callable[[Run, Rules], Concrete]
    references: Sequence[str]
    own_conventions: Sequence[str] = ()  # those that only its concrete code reads
    clause_tables: Sequence[str] = ()  # of `data/clauses`
    drained_clause: str = ""  # that bars a pass on undrained strength alone
    drained_foundation: bool = False  # whether it reaches the ground under the base
    foreign_code: str = ""  # whose clauses are not cited beside this method's own
    symbols: Mapping[str, str] = field(default_factory=dict)
    vocabulary: str = ""
    steepest_passive_friction: Formula | None = None  # of φ
    follows: "Method | None" = None  # the code that it departs from

    @property
    def label(self) -> str:
        return f"choice.method.{self.name}"
