"""What a code asks of the ground besides its factors of safety, for every wall type."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from muros_lib.calc import Check, Text, Value, at_least, constant, formula, searched, smallest
from muros_lib.calc.maths import atan, tan
from muros_lib.calc.units import DEGREE, NONE, Angle, Pressure, Ratio
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.soil.bearing import Footing
from muros_lib.soil.strata import UNDRAINED_ANGLE, strata_keys
from muros_lib.walls.hypotheses import Hypothesis
from muros_lib.walls.wall import Wall

_DIRECT = "NSR-10 H.2.4.4"
_WEAKEST, _STRONGEST = 1e-3, 5.0  # shares of its strength that the ground is tried with
_STEPS, _CLOSE = 60, 1e-11
_NO_CAPACITY = 1e-12  # keeps a logarithm finite


@dataclass(frozen=True, eq=False)
class Bearer:
    """The ground under the base, in one hypothesis."""

    hypothesis: Hypothesis
    footing: Footing | None
    peak: Value
    factor: Value  # on the capacity


@formula(_DIRECT)
def reduced_angle(phi: Angle, F: Ratio) -> Angle:
    phi_r = atan(tan(phi) / F)
    return phi_r


@formula(_DIRECT)
def reduced_strength(c: Pressure, F: Ratio) -> Pressure:
    c_r = c / F
    return c_r


def _margin(run: Run, wall: Wall, bearer: Bearer, share: Number) -> Number:
    """The logarithm of the capacity over its demand, with that share of the ground's strength."""
    footing, factor = bearer.footing, bearer.factor.with_number(1 / share)
    assert footing is not None
    phi, cohesion = reduced_angle(footing.phi, factor), reduced_strength(footing.cohesion, factor)
    capacity = wall.bearing_capacity(run, replace(footing, phi=phi, cohesion=cohesion))
    with np.errstate(all="ignore"):
        ratio = np.divide(capacity.number, wall.method.bearing_demand(footing, bearer.peak).number)
        return np.log(np.maximum(ratio, _NO_CAPACITY))


def _root(margin: Callable[[Number], Number], at_one: Number) -> Number:
    """The share at which a rising margin is nil: 0 if it never falls so low, NaN if it never rises.

    By secants, kept inside a bracket.
    """
    low, high = np.where(at_one < 0, 1.0, _WEAKEST), np.where(at_one < 0, _STRONGEST, 1.0)
    last = np.where(at_one < 0, high, low)[()]
    at_last = margin(last)
    bracketed = at_last * at_one <= 0
    share: Number = 1.0
    at_share = at_one
    for _ in range(_STEPS):
        is_open = bracketed & (np.abs(at_share) > _CLOSE) & (high - low > _CLOSE)
        if not np.any(is_open):
            break
        secant = share - at_share * (share - last) / (at_share - at_last)
        secant = np.where((secant > low) & (secant < high), secant, (low + high) / 2)
        last, at_last, share = share, at_share, np.where(is_open, secant, share)[()]
        at_share = margin(share)
        low, high = np.where(at_share < 0, share, low), np.where(at_share < 0, high, share)
    return np.where(bracketed, share, np.where(at_one > 0, 0.0, np.nan))


@np.errstate(all="ignore")
def _direct_factor(run: Run, wall: Wall, bearers: Sequence[Bearer], limit: Value) -> Value:
    """What tan φ and c may be divided by before the ground fails, in the worst hypothesis."""
    aside, factors = run.aside(), [each.factor for each in bearers]

    def margin(share: Number) -> Number:
        return reduce(np.minimum, (_margin(aside, wall, each, share) for each in bearers))

    if run.verdicts_only:  # one trial tells on which side of the limit it lies
        number = limit.number * np.exp(margin(1 / limit.number))
    if not run.verdicts_only or not (run.arrays or number >= limit.number):  # a failure is quoted
        least = reduce(np.minimum, (each.number for each in factors))
        number = 1 / _root(margin, np.log(np.maximum(least, _NO_CAPACITY)))
    method = Text("source.direct_search")
    return searched("FSB", number, NONE, "value.direct_factor", method, *factors)


def _limit(wall: Wall, bearer: Bearer) -> Value | None:
    limits = wall.method.limits[bearer.hypothesis.situation]
    if bearer.footing is None or limits.direct is None:
        return None
    return (bearer.footing.phi is UNDRAINED_ANGLE and limits.undrained) or limits.direct


def severities(run: Run, wall: Wall, bearer: Bearer) -> list[Number]:
    limit = _limit(wall, bearer)
    return [-_margin(run, wall, bearer, 1 / limit.number)] if limit else []


def direct_checks(run: Run, wall: Wall, bearers: Sequence[Bearer]) -> list[Check]:
    """The bearing capacity's factor on the ground's strength. `bearers` are of one situation."""
    by_limit: dict[Value, list[Bearer]] = {}
    for bearer in bearers:
        if limit := _limit(wall, bearer):
            by_limit.setdefault(limit, []).append(bearer)
    situation = bearers[0].hypothesis.situation
    return [
        at_least(
            f"{situation}.{name}", f"check.{name}", _direct_factor(run, wall, group, limit), limit
        )
        for name, (limit, group) in zip(
            ("bearing_direct", "bearing_undrained"), by_limit.items(), strict=False
        )
    ]


def site_checks(run: Run, wall: Wall) -> list[Check]:
    """The embedment; and, where it is missing, the drained strength."""
    method, checks = wall.method, []
    if method.least_embedment and (least := method.least_embedment(run, wall.shape.height)):
        checks.append(at_least("static.embedment", "check.embedment", wall.shape.embedment, least))
    if clause := method.drained_clause:
        keys = [*strata_keys(run), *(["foundation"] if method.drained_foundation else [])]
        weakest = smallest("φ_min", "value.least_angle", [run[f"{k}.friction_angle"] for k in keys])
        least = constant("φ′_min", 1.0, "value.drained_angle", clause, DEGREE)
        if run.exceeds(least, weakest):
            name = "drained_strength"
            checks.append(
                at_least(f"static.{name}", f"check.{name}", weakest, least, f"remedy.{name}")
            )
    return checks
