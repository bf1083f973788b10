"""Overturning, sliding, eccentricity and bearing, for floats and for arrays alike."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

import numpy as np

from muros_lib.calc import Check, Text, Value, at_most, formula, largest, smallest, total
from muros_lib.calc.maths import unbounded, undefined
from muros_lib.calc.sums import renamed, where_largest
from muros_lib.calc.units import Length, LineForce, LineMoment, Pressure, Ratio
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.codes.method import Situation
from muros_lib.soil.bearing import Footing
from muros_lib.soil.resultant import NO_FORCE
from muros_lib.walls import ground_rules
from muros_lib.walls import ground_support as ground
from muros_lib.walls.arrangements import Options, either_way
from muros_lib.walls.contact import CONTACT, Contact, contact_of
from muros_lib.walls.hypotheses import (
    ON_THE_FILL,
    Hypothesis,
    ground_states,
    load_options,
    variable_loads,
)
from muros_lib.walls.key_thrust import key_thrust
from muros_lib.walls.load_cases import LoadCase, OpenCase, arranged
from muros_lib.walls.loading import Loading, loading_of
from muros_lib.walls.wall import Wall, Weight

_OVERTURNING, _SLIDING, _BEARING = (Text("source.murcont", part=f"2.4.{n}") for n in (1, 2, 3))
_NET = Text("source.uclm", part="9.1")


@dataclass(frozen=True, eq=False)
class Equilibrium:
    """The wall under one hypothesis."""

    loading: Loading
    weight: Value  # the sums of the two tables of forces
    push_moment: Value
    vertical: Value
    horizontal: Value
    resisting_moment: Value
    overturning_moment: Value
    contact: Contact
    offset: Value  # the eccentricity's magnitude
    peak: Value
    passive: Value | None
    ultimate: Value
    overturning: Value
    sliding: Value
    bearing: Value
    footing: Footing | None  # None on a joint

    def severities(self, run: Run) -> list[Number]:
        """What the variable loads are arranged for: the more of each, the worse."""
        contact = self.contact
        factors = self.overturning, self.sliding, self.bearing
        return [
            *(-factor.number for factor in factors),
            *either_way(contact.eccentricity.number, self.normal.number),
            *(each.number for each in (contact.at_toe, contact.at_heel, self.horizontal)),
            mean_pressure(self.normal, contact.length).number,
        ]

    @property
    def normal(self) -> Value:
        """The force square to the base."""
        return self.vertical


StateT = TypeVar("StateT", bound=Equilibrium)


@dataclass(eq=False)
class Stability:
    """One situation: its hypotheses, and the worst of them for each check."""

    situation: Situation
    states: list[Equilibrium]
    checks: dict[str, Check] = field(default_factory=dict)
    results: dict[str, Value] = field(default_factory=dict)
    tried: list[Equilibrium] = field(default_factory=list)  # with those that are not shown


@formula(_OVERTURNING)
def overturning_factor(M_R: LineMoment, M_A: LineMoment) -> Ratio:
    if M_A > 0:
        FSV = M_R / M_A
    else:
        FSV = unbounded
    return FSV


@formula(_SLIDING, symbol="ΣF_R")
def sliding_resistance(
    F_V: LineForce, mu: Ratio, B: Length, c_a: Pressure, P_p: LineForce
) -> LineForce:
    F_R = F_V * mu + B * c_a + P_p
    return F_R


@formula(_NET, symbol="ΣF_A")
def net_driving(F_H: LineForce, E_v: LineForce, mu: Ratio) -> LineForce:
    F_A = F_H - E_v * mu
    return F_A


@formula(_SLIDING)
def sliding_factor(F_R: LineForce, F_A: LineForce) -> Ratio:
    if F_A > 0:
        FSD = F_R / F_A
    else:
        FSD = unbounded
    return FSD


@formula(_BEARING)
def bearing_factor(q_u: Pressure, q: Pressure) -> Ratio:
    FSCC = q_u / q
    return FSCC


@formula(CONTACT)
def eccentricity_size(e: Length) -> Length:
    e_abs = abs(e)
    return e_abs


@formula(CONTACT)
def mean_pressure(F_V: LineForce, B_c: Length) -> Pressure:
    if B_c > 0:
        q_m = F_V / B_c
    else:
        q_m = undefined
    return q_m


def _sums(weights: Sequence[Weight], symbols: tuple[str, str]) -> tuple[Value, Value]:
    force = total(symbols[0], "value.vertical_force", [weight.force for weight in weights])
    return force, total(symbols[1], "value.resisting_moment", [weight.moment for weight in weights])


def sums_of(loading: Loading, apart: list[Weight]) -> tuple[Value, Value, Value, Value, Value]:
    """The weights and their moment, the pushes and theirs, and all that overturns."""
    uplift, pushes = loading.uplift, loading.pushes
    listed = loading.weights if apart else loading.weights + loading.friction
    weight, resisting = _sums(listed, ("ΣW" if uplift or apart else "ΣF_V", "ΣM_R"))
    horizontal = total(
        "ΣF_H", "value.horizontal_force", [push.force for push in pushes if push.force]
    )
    symbol = "ΣM_H" if uplift or apart else "ΣM_A"
    pushing = total(symbol, "value.overturning_moment", [push.moment for push in pushes])
    tipping = [pushing, uplift.moment] if uplift else [pushing]
    overturning = total("ΣM_A", "value.overturning_moment", tipping, [w.moment for w in apart])
    overturning = renamed("ΣM_A", "value.overturning_moment", overturning)
    return weight, resisting, horizontal, pushing, overturning


def equilibrium(run: Run, wall: Wall, hypothesis: Hypothesis) -> Equilibrium:
    loading, shape = run.once(loading_of, wall, hypothesis), wall.shape
    # The thrust's vertical part either resists with the weights, or comes off what drives.
    apart = loading.friction if wall.rules.vertical_thrust == "reduces_driving" else []
    weight, resisting, horizontal, pushing, overturning = sums_of(loading, apart)
    lifted = [loading.uplift.force] if loading.uplift else []
    vertical = total("ΣF_V", "value.vertical_force", [weight, *(w.force for w in apart)], lifted)
    contact = contact_of(
        vertical, total("ΣM", "value.net_moment", [resisting], [overturning]), shape.base
    )

    friction, adhesion = ground.weaker_grip(run, wall, hypothesis.term, vertical, contact.length)
    passive = run.once(ground.passive_resistance, wall, hypothesis.term, hypothesis.shaking)
    normal, driving = vertical, horizontal
    if on_key := key_thrust(run, wall, hypothesis):
        driving = total("ΣF′_H", "value.horizontal_force", [horizontal, on_key])
    if apart:
        normal = total("P", "value.net_weight", [weight], lifted)
        driving = net_driving(
            driving, total("E_v", "value.vertical_thrust", [w.force for w in apart]), friction
        )
    held = sliding_resistance(normal, friction, contact.length, adhesion, passive or NO_FORCE)

    footing = ground.footing_of(
        run, shape, hypothesis.term, contact.eccentricity, vertical, horizontal
    )
    ultimate = wall.method.ultimate_pressure(footing)
    peak = largest("q_max", "value.peak_pressure", [contact.at_toe, contact.at_heel])
    return Equilibrium(
        loading,
        weight,
        pushing,
        vertical,
        horizontal,
        resisting,
        overturning,
        contact,
        eccentricity_size(contact.eccentricity),
        peak,
        passive,
        ultimate,
        overturning_factor(resisting, overturning),
        sliding_factor(held, driving),
        bearing_factor(ultimate, wall.method.bearing_demand(footing, peak)),
        footing,
    )


def states_of(
    run: Run, wall: Wall, solve: Callable[..., StateT], options: Options
) -> dict[Situation, list[StateT]]:
    """The wall under every hypothesis that may govern a check."""

    def severities(aside: Run, case: LoadCase) -> list[Number]:
        state = aside.once(solve, wall, case.hypothesis)
        return state.severities(aside) + ground_rules.severities(aside, wall, _bearer(state))

    grounds = ground_states(run, wall.method, wall.rules)
    found: dict[Situation, list[StateT]] = {}
    for case in arranged(run, [OpenCase(LoadCase(each), options) for each in grounds], severities):
        state = run.once(solve, wall, case.hypothesis)
        found.setdefault(case.hypothesis.situation, []).append(state)
    return found


def _bearer(state: Equilibrium) -> ground_rules.Bearer:
    return ground_rules.Bearer(state.loading.hypothesis, state.footing, state.peak, state.bearing)


def _checked(run: Run, wall: Wall, situation: Situation, states: list[Equilibrium]) -> Stability:
    stability = Stability(situation, states, tried=states)
    _add_checks(run, wall, stability)
    return stability


def _is_worse(run: Run, check: Check, *others: Value) -> bool:
    if check.relation == "≤":
        return run.exceeds(check.value, largest("x", "value.governing", others))
    return run.exceeds(smallest("x", "value.governing", others), check.value)


def _worth_showing(run: Run, wall: Wall, states: list[Equilibrium]) -> list[Equilibrium]:
    """A case that says how its surcharge counts is shown without it only where that is worse."""
    surcharges = set(variable_loads(run, "uniform"))
    loaded = [s for s in states if not surcharges & s.loading.hypothesis.loads.absent]
    if run.arrays or wall.rules.surcharge_on_heel == "worst" or len(loaded) == len(states):
        return states
    groups = loaded, [state for state in states if state not in loaded]
    situation = states[0].loading.hypothesis.situation
    with_it, without = (_checked(run, wall, situation, each).checks for each in groups)
    direct = [ground_rules.direct_checks(run, wall, list(map(_bearer, each))) for each in groups]
    is_worse = any(
        check.verdict == "not_made" or _is_worse(run, check, with_it[name].value)
        for name, check in without.items()
    ) or any(bare.value.number < full.value.number for full, bare in zip(*direct, strict=True))
    return states if is_worse else loaded


def stability_of(
    run: Run, wall: Wall, solve: Callable[..., Equilibrium] = equilibrium
) -> list[Stability]:
    situations = []
    for situation, tried in states_of(run, wall, solve, load_options(run, wall)).items():
        stability = replace(
            _checked(run, wall, situation, _worth_showing(run, wall, tried)), tried=tried
        )
        _add_results(run, stability)
        for check in ground_rules.direct_checks(run, wall, list(map(_bearer, stability.states))):
            name = check.id.partition(".")[2]
            stability.checks[name] = check
            stability.results[f"{situation}.fs_{name}"] = check.value
        situations.append(stability)
    _add_unloaded(run, wall, situations[0], solve)
    for check in ground_rules.site_checks(run, wall):
        situations[0].checks[check.id.partition(".")[2]] = check
    return situations


def factor_check(
    run: Run, wall: Wall, situation: Situation, name: str, factors: Sequence[Value]
) -> Check:
    """The least of the factors of safety, against the method's limit or the project's own."""
    factor = smallest(factors[0].symbol, "value.governing", factors)
    limit = getattr(wall.method.limits[situation], name)
    clause = limit.source
    if own := run.optional(f"limits.{name}" if situation == "static" else f"limits.seismic_{name}"):
        if np.any(own.number < limit.number):
            run.notice(
                f"limit-lowered:{situation}.{name}",
                field=own.source,
                value=own,
                limit=limit,
                clause=clause,
            )
        limit, clause = own, Text("source.project")
    return Check(f"{situation}.{name}", f"check.{name}", factor, "≥", limit, clause)


def _add_checks(run: Run, wall: Wall, stability: Stability) -> None:
    situation, states, checks = stability.situation, stability.states, stability.checks
    limits = wall.method.limits[situation]
    for name in ("overturning", "sliding", "bearing"):
        checks[name] = factor_check(run, wall, situation, name, [getattr(s, name) for s in states])
    offset = largest("e_abs", "value.governing", [state.offset for state in states])
    most = limits.eccentricity(wall.shape.base)
    checks["eccentricity"] = at_most(
        f"{situation}.eccentricity", "check.eccentricity", offset, most
    )
    if allowable := run.optional("foundation.allowable_pressure"):
        peak = largest("q_max", "value.governing", [state.peak for state in states])
        means = [mean_pressure(state.normal, state.contact.length) for state in states]
        mean = largest("q_m", "value.governing", means)
        for check in wall.method.allowable_checks(situation, peak, mean, allowable):
            checks[check.id.partition(".")[2]] = check


def _add_unloaded(
    run: Run, wall: Wall, static: Stability, solve: Callable[..., Equilibrium]
) -> None:
    """A wall that sits on its heel is worst off with no load to push it forward.

    A failure of that kind is also named apart. Where the surcharge is kept on, only this finds it.
    """
    kept = frozenset(variable_loads(run, "uniform") if wall.keeps_surcharge else ())
    away = kept or frozenset(variable_loads(run, *ON_THE_FILL))
    bare: dict[Hypothesis, None] = {}
    pushed = []
    for state in static.states:
        hypothesis = state.loading.hypothesis
        loads = hypothesis.loads
        if away - loads.absent:
            pushed.append(state)
        if away <= loads.absent | kept:
            bare[replace(hypothesis, loads=replace(loads, absent=loads.absent | kept))] = None
    if not (bare and pushed):
        return
    loaded = static if kept else _checked(run, wall, "static", pushed)
    unloaded = _checked(run, wall, "static", [run.once(solve, wall, each) for each in bare])
    for name, check in unloaded.checks.items():
        if _is_worse(run, check, check.limit, loaded.checks[name].value):
            label = Text("check.unloaded", check=Text(f"check.{name}"))
            static.checks[f"unloaded_{name}"] = replace(
                check, id=f"static.unloaded_{name}", label=label
            )


def from_governing(
    candidates: Sequence[dict[str, Value]], severity: Sequence[Value], sign: int = 1
) -> dict[str, Value]:
    """The values of the hypothesis in which `severity` × `sign` is largest, or does not exist."""
    if len(candidates) == 1:
        return candidates[0]
    worst = np.argmax(
        sign * np.array(np.broadcast_arrays(*(value.number for value in severity))), axis=0
    )
    if not np.ndim(worst):
        # As a step, so that a live spreadsheet follows when another hypothesis takes over.
        chosen = dict(candidates[int(worst)])
        for name in chosen:
            values = [each[name] for each in candidates]
            if len(set(values)) > 1 and all(value.exists for value in (*values, *severity)):
                chosen[name] = where_largest(values, severity, sign)
        return chosen
    picked = {}
    for name, first in candidates[0].items():
        number = first.number
        for index, other in enumerate(candidates[1:], start=1):
            if other[name] is not first:
                number = np.where(worst == index, other[name].number, number)
        picked[name] = first.with_number(number)
    return picked


def _add_results(run: Run, stability: Stability) -> None:
    """Each figure comes from the hypothesis that governs the check that it belongs to."""

    def add(severity: str, sign: int, named: Callable[[Equilibrium], dict[str, Value]]) -> None:
        states = stability.states
        worst = from_governing(
            [named(s) for s in states], [getattr(s, severity) for s in states], sign
        )
        stability.results.update({f"{stability.situation}.{name}": v for name, v in worst.items()})

    add(
        "sliding",
        -1,
        lambda s: {
            **s.loading.thrusts.results(run),
            "passive": s.passive or NO_FORCE,
            "vertical_force": s.vertical,
            "horizontal_force": s.horizontal,
        },
    )
    add(
        "overturning",
        -1,
        lambda s: {
            "resisting_moment": s.resisting_moment,
            "overturning_moment": s.overturning_moment,
        },
    )
    add("offset", 1, lambda s: {"eccentricity": s.contact.eccentricity})
    add("peak", 1, lambda s: {"q_toe": s.contact.at_toe, "q_heel": s.contact.at_heel})
    add("bearing", -1, lambda s: {"q_ultimate": s.ultimate})
    for name in ("overturning", "sliding", "bearing"):
        stability.results[f"{stability.situation}.fs_{name}"] = stability.checks[name].value
