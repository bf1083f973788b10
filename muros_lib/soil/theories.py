"""Each theory's coefficient and direction of thrust, and where each theory ends."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from muros_lib.calc import Text, Value, constant, formula, total
from muros_lib.calc.maths import deg
from muros_lib.calc.units import DEGREE, Angle
from muros_lib.case import Run
from muros_lib.soil import coefficients as k
from muros_lib.soil.setting import Setting
from muros_lib.soil.strata import UNDRAINED_ANGLE, Soil, soil_of, soil_on
from muros_lib.soil.thrust import VERTICAL, Plane

HORIZONTAL = constant("ω", 0.0, "formula.thrust_inclination", Text("source.horizontal"), DEGREE)
_FLATTEST = constant("Δβ", 5.0, "value.angle_margin", Text("source.validity"), DEGREE)
_HALF_TURN = constant("π", 180.0, "value.angle_margin", Text("source.validity"), DEGREE)


@dataclass(frozen=True, eq=False)
class Coefficient:
    value: Value
    inclination: Value  # of the thrust below the horizontal
    wall_friction: Value  # what Mononobe-Okabe takes as δ to agree with this at rest


@formula(k.COULOMB)
def thrust_inclination(delta: Angle, beta: Angle) -> Angle:
    omega = delta + 90 * deg - beta
    return omega


def refuse_steep_slope(run: Run, soil: Soil) -> None:
    key = "error.undrained_slope" if soil.phi is UNDRAINED_ANGLE else "error.steep_slope"
    run.refuse_above(
        run["backfill.slope"], soil.phi, "backfill.slope", lambda: Text(key, phi=soil.phi)
    )


def refuse_flat_back(run: Run, beta: Value, *tilts: Value) -> None:
    """Coulomb's wedge needs the thrust to point at the wall, not along it."""
    least = total("β_min", "value.angle_margin", [*tilts, _FLATTEST])
    field = "wall.back_angle" if beta.origin == "input" else "wall.back_batter"
    if beta is VERTICAL:
        field = "backfill.wall_friction"
    run.refuse_above(least, beta, field, lambda: Text("error.flat_back", beta=beta, least=least))


def coulomb(run: Run, soil: Soil, beta: Value) -> Coefficient:
    refuse_steep_slope(run, soil)
    refuse_overhang(run, soil, beta)
    root = k.coulomb_root(soil.phi, soil.delta, run["backfill.slope"], beta)
    active = k.coulomb_active(soil.phi, soil.delta, beta, root)
    return Coefficient(active, thrust_inclination(soil.delta, beta), soil.delta)


def refuse_overhang(run: Run, soil: Soil, beta: Value) -> None:
    refuse_flat_back(run, beta, soil.delta)
    if beta is not VERTICAL:
        most = total("β_max", "value.angle_margin", [_HALF_TURN], [soil.phi, _FLATTEST])
        run.refuse_above(beta, most, "wall.back_angle", lambda: Text("error.overhang", most=most))


def rankine(run: Run, soil: Soil) -> Coefficient:
    refuse_steep_slope(run, soil)
    slope = run["backfill.slope"]
    return Coefficient(k.rankine_active(slope, k.rankine_root(soil.phi, slope)), slope, slope)


def at_rest(
    run: Run, soil: Soil, formula_name: str, overconsolidated: Callable[..., Value]
) -> Coefficient:
    refuse_steep_slope(run, soil)
    if formula_name == "plasticity":
        value = k.at_rest_by_plasticity(run[f"{soil.key}.plasticity_index"])
    else:
        value = (k.jaky if formula_name == "jaky" else k.brooker_ireland)(soil.phi)
    if ocr := run.optional(f"{soil.key}.ocr"):
        value = overconsolidated(value, ocr, soil.phi)
    if run.exceeds(run["backfill.slope"]):
        value = k.at_rest_on_slope(value, run["backfill.slope"])
    return Coefficient(value, HORIZONTAL, HORIZONTAL)


def _tilted(run: Run, coefficient: Coefficient, delta: Value) -> Coefficient:
    return replace(coefficient, inclination=delta)


def coefficient_of(run: Run, setting: Setting, key: str, plane: Plane) -> Coefficient:
    # The ground at rest has not moved, so its undrained strength is not called upon.
    term = "long" if setting.theory == "at_rest" else setting.term
    soil, beta = soil_on(run, plane, key, term), plane.angle
    if setting.theory == "coulomb":
        return run.once(coulomb, soil, beta)
    if beta is not VERTICAL:
        cause = Text("error.needs_vertical_plane", beta=beta)
        run.refuse(abs(beta.number - 90) > 1e-9, "conventions.theory", lambda: cause)
        run.exceeds(beta, VERTICAL)
        run.exceeds(VERTICAL, beta)
    own = soil_of(run, key, term)
    if setting.theory == "at_rest":
        return run.once(at_rest, own, setting.at_rest_formula, setting.overconsolidated)
    parallel = run.once(rankine, own)
    return run.once(_tilted, parallel, soil.delta) if plane.friction else parallel
