"""Fill between two walls, whose friction carries part of it.

Janssen's pressure is too low in a wide gap: a plane wedge that fits between the walls needs more.
The diagram then moves toward that of open fill, as far as it takes to hold that wedge.
"""

from dataclasses import replace

from muros_lib.calc import Text, Value, formula, largest, product, total
from muros_lib.calc.maths import atan, cos, exp, metre, sin, sqrt, tan
from muros_lib.calc.units import METRE, Angle, Length, LineForce, Pressure, Ratio, UnitWeight
from muros_lib.case import Run
from muros_lib.soil.granular import Loaded, earth_ordinate, floored, open_band
from muros_lib.soil.strata import Soil
from muros_lib.soil.thrust import NO_PRESSURE, VERTICAL, Diagram, Law, Plane

SILO = Text("source.upm", part="9.6")
_WEDGE = Text("source.confined_wedge")


@formula(SILO)
def silo_depth(b: Length, K_a: Ratio, delta: Angle) -> Length:
    z_s = b / (2 * K_a * sin(delta))
    return z_s


@formula("Coulomb (1776)")
def wedge_gradient(phi: Angle, delta: Angle) -> Ratio:
    i_a = tan(phi) + sqrt(tan(phi) / (tan(phi) + tan(delta))) / cos(phi)
    return i_a


@formula(SILO, symbol="σ′_v")
def silo_stress(sigma_1: Pressure, gamma: UnitWeight, z_s: Length, z: Length) -> Pressure:
    sigma = gamma * z_s * (1 - exp(-z / z_s)) + sigma_1 * exp(-z / z_s)
    return sigma


@formula(SILO)
def silo_thrust(
    K_a: Ratio, z_s: Length, gamma: UnitWeight, h: Length, sigma_1: Pressure, sigma_2: Pressure
) -> LineForce:
    P_a = K_a * z_s * (gamma * h + sigma_1 - sigma_2)
    return P_a


@formula(SILO)
def silo_height(
    K_a: Ratio, z_s: Length, gamma: UnitWeight, h: Length, sigma_1: Pressure, P_a: LineForce
) -> Length:
    if P_a > 0:
        y = z_s * (K_a * (gamma * h**2 / 2 + sigma_1 * h) / P_a - 1)
    else:
        y = 0 * metre
    return y


@formula(_WEDGE)
def confined_gradient(i_a: Ratio, H: Length, b: Length) -> Angle:
    rho = atan(max(i_a, H / b))
    return rho


@formula(_WEDGE)
def confined_share(rho: Angle, phi: Angle, delta: Angle, K_a: Ratio) -> Ratio:
    kappa = sin(rho - phi) / (tan(rho) * cos(rho - phi - delta) * K_a)
    return kappa


@formula(_WEDGE)
def open_share(kappa: Ratio, P_a: LineForce, P_s: LineForce) -> Ratio:
    lambda_ = min(max((kappa * P_a - P_s) / (P_a - P_s), 0), 1)
    return lambda_


@formula(_WEDGE, symbol="λ′")
def silo_share(lambda_: Ratio) -> Ratio:
    mu = 1 - lambda_
    return mu


def silo_band(loaded: Loaded, width: Value, on_top: Value) -> tuple[Diagram, Value]:
    """Friction on both walls carries part of the fill. Also gives the stress left at its foot."""
    band, K = loaded.band, loaded.coefficient.value
    weight, height, delta = band.unit_weight, band.height, loaded.coefficient.wall_friction
    critical = silo_depth(width, K, delta, symbol=band.named("z_s"))
    at_foot = silo_stress(on_top, weight, critical, height, symbol=band.named("σ′_v"))
    force = silo_thrust(K, critical, weight, height, on_top, at_foot, symbol=band.named("P_a"))
    centroid = silo_height(K, critical, weight, height, on_top, force, symbol=band.named("y"))

    def ordinate(depth: Value) -> Value:
        stress = silo_stress(on_top, weight, critical, depth)
        return earth_ordinate(K, stress, loaded.coefficient.inclination)

    law = Law("soil", loaded.label, band.top, height, ordinate, curved=True)
    return Diagram(loaded.plane, [loaded.thrust(force, centroid)], [law]), at_foot


def _scaled(diagram: Diagram, share: Value) -> Diagram:
    def part(value: Value) -> Value:
        return product(f"{value.symbol}′", "value.share_counted", share, value, value.unit)

    def law_of(law: Law) -> Law:
        return replace(law, at=lambda depth: part(law.at(depth)))

    thrusts = [
        replace(
            each,
            horizontal=part(each.horizontal),
            vertical=each.vertical and part(each.vertical),
            magnitude=None,
        )
        for each in diagram.thrusts
    ]
    return Diagram(diagram.plane, thrusts, list(map(law_of, diagram.laws)))


def _refuse_what_is_not_covered(
    run: Run, plane: Plane, bands: list[Loaded], soils: list[Soil]
) -> None:
    cause = Text("error.silo")
    if plane.angle is not VERTICAL or any(soil.cohesion for soil in soils):
        run.refuse_always("backfill.width", cause)
    for extent in filter(None, (run["backfill.slope"], plane.setback)):
        run.refuse_above(extent, None, "backfill.width", lambda: cause)
    for loaded in bands:
        run.refuse_unless_above(loaded.coefficient.wall_friction, None, "backfill.width", cause)


def silo_diagram(run: Run, bands: list[Loaded], soils: list[Soil], floor: Value) -> Diagram | None:
    """None if there is no second wall near enough to cut the active wedge."""
    width, plane = run.optional("backfill.width"), bands[0].plane
    if width is None:
        return None
    _refuse_what_is_not_covered(run, plane, bands, soils)
    strengths = [(s.phi, b.coefficient.wall_friction) for s, b in zip(soils, bands, strict=True)]
    gradients = [wedge_gradient(*each) for each in strengths]
    steepest = largest("i_a", "value.governing", gradients)
    depth = product("z_a", "value.silo_start", steepest, width, METRE)
    height = total("H_s", "value.soil_ends", [loaded.band.height for loaded in bands])
    if not run.exceeds(height, depth):
        if plane.whole is None:
            run.notice("silo-too-wide", width=width, depth=depth)
        return None

    silo, in_the_open, stress = Diagram(plane), Diagram(plane), bands[0].surcharge or NO_PRESSURE
    for loaded in (run.once(floored, each, floor) for each in bands):
        part, stress = silo_band(loaded, width, stress)
        silo.add(part)
        in_the_open.add(run.once(open_band, loaded))
    kept = [
        confined_share(
            confined_gradient(gradient, height, width), *strength, each.coefficient.value
        )
        for gradient, strength, each in zip(gradients, strengths, bands, strict=True)
    ]
    pushes = (
        total(symbol, "value.horizontal_thrust", [thrust.horizontal for thrust in each.thrusts])
        for symbol, each in (("E_a", in_the_open), ("E_s", silo))
    )
    share = open_share(largest("κ", "value.governing", kept), *pushes)
    if not run.exceeds(share):
        return silo
    return _scaled(silo, silo_share(share)).add(_scaled(in_the_open, share))
