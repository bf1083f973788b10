"""The thrust of a band with cohesion. Soil cannot pull on the wall, so tension is cut off."""

from collections.abc import Callable

import numpy as np

from muros_lib.calc import Text, Value, constant, formula, searched, smallest, total
from muros_lib.calc.maths import cos, kPa, metre, sin, sqrt
from muros_lib.calc.units import LINE_FORCE, METRE, Angle, Length, Pressure, Ratio, UnitWeight
from muros_lib.case import Run
from muros_lib.soil import coefficients as k
from muros_lib.soil.granular import Loaded, top_stress
from muros_lib.soil.strata import Soil, stress_at
from muros_lib.soil.theories import HORIZONTAL, Coefficient
from muros_lib.soil.thrust import (
    GEOMETRY,
    NO_PRESSURE,
    Diagram,
    Law,
    horizontal_pressure,
    interpolated,
    trapezoid_force,
    trapezoid_height,
)

COHESION = Text("source.cohesion")
NO_FLOOR = constant("m", 0.0, "field.minimum_pressure", COHESION)
_QUADRATURE = Text("source.quadrature")
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(48)


@formula(COHESION)
def cohesion_relief(c: Pressure, K_a: Ratio, phi: Angle, omega: Angle) -> Pressure:
    """2c√Ka presumes adhesion on an inclined thrust; the plane wedge then allows less."""
    if omega > 0:
        p_c = 2 * c * min(sqrt(K_a), cos(phi) / (1 + sin(phi + omega)))
    else:
        p_c = 2 * c * sqrt(K_a)
    return p_c


@formula(COHESION)
def tension_depth(p_c: Pressure, K_a: Ratio, sigma_1: Pressure, gamma: UnitWeight) -> Length:
    z_c = max((p_c / K_a - sigma_1) / gamma, 0 * metre)
    return z_c


@formula(GEOMETRY)
def crack_through(z_c: Length, h: Length, z_below: Length) -> Length:
    if z_c < h:
        z_g = z_c
    else:
        z_g = h + z_below
    return z_g


@formula(COHESION)
def cohesive_pressure(K_a: Ratio, sigma: Pressure, p_c: Pressure) -> Pressure:
    p_a = max(K_a * sigma - p_c, 0 * kPa)
    return p_a


@formula(Text("source.minimum_pressure"))
def floored_pressure(p_a: Pressure, m: Ratio, sigma: Pressure) -> Pressure:
    p = max(p_a, m * sigma)
    return p


@formula(Text("source.minimum_pressure"))
def floor_depth(
    p_c: Pressure, K_a: Ratio, m: Ratio, sigma_1: Pressure, gamma: UnitWeight, h: Length
) -> Length:
    if K_a > m:
        z_m = max((p_c / (K_a - m) - sigma_1) / gamma, 0 * metre)
    else:
        z_m = h
    return z_m


def relief_of(run: Run, coefficient: Coefficient, soil: Soil) -> Value:
    return cohesion_relief(
        soil.cohesion or NO_PRESSURE, coefficient.value, soil.phi, coefficient.inclination
    )


def level_rankine(run: Run, phi: Value) -> Coefficient:
    return Coefficient(k.rankine_level_active(phi), HORIZONTAL, HORIZONTAL)


def crack_in(run: Run, loaded: Loaded, soil: Soil, by_rankine: bool) -> Value:
    """How far tension would reach below the band's top, were the band deep enough."""
    band = loaded.band
    coefficient = run.once(level_rankine, soil.phi) if by_rankine else loaded.coefficient
    on_top = run.once(top_stress, band, loaded.surcharge) or NO_PRESSURE
    relief = run.once(relief_of, coefficient, soil)
    return tension_depth(
        relief, coefficient.value, on_top, band.unit_weight, symbol=band.named("z_c")
    )


def level_band(run: Run, loaded: Loaded, soil: Soil, crack: Value, floor: Value | None) -> Diagram:
    """Two straight stretches: the floor, or nothing, above the kink; the active pressure below."""
    band, K = loaded.band, loaded.coefficient.value
    on_top = run.once(top_stress, band, loaded.surcharge) or NO_PRESSURE
    kink, relief = crack, run.once(relief_of, loaded.coefficient, soil)
    if floor:
        kink = floor_depth(relief, K, floor, on_top, band.unit_weight, band.height)
    upper = smallest(band.named("h_c"), "value.cracked_height", [kink, band.height])
    lower = total(band.named("h_a"), "value.pressing_height", [band.height], [upper])

    def pressure(stress: Value, symbol: str) -> Value:
        active = cohesive_pressure(K, stress, relief, symbol=band.named(symbol))
        return (
            floored_pressure(active, floor, stress, symbol=band.named(symbol)) if floor else active
        )

    at_kink = pressure(stress_at(on_top, band.unit_weight, upper), "p_1")
    at_foot = pressure(stress_at(on_top, band.unit_weight, band.height), "p_2")
    diagram = Diagram(loaded.plane)

    def stretch(start: Value, length: Value, top: Value, bottom: Value, below: list[Value]) -> None:
        force = trapezoid_force(top, bottom, length, symbol=band.named("P_a"))
        centroid = total(
            "y′", "value.thrust_height", [trapezoid_height(top, bottom, length), *below]
        )
        diagram.thrusts.append(loaded.thrust(force, centroid))

        def ordinate(depth: Value) -> Value:
            along = interpolated(top, bottom, depth, length)
            return horizontal_pressure(along, loaded.coefficient.inclination)

        diagram.laws.append(Law("soil", loaded.label, start, length, ordinate))

    if floor:
        stretch(band.top, upper, pressure(on_top, "p_t"), at_kink, [lower])
    stretch(total("z", "value.depth_on_plane", [band.top, upper]), lower, at_kink, at_foot, [])
    return diagram


def sloping_band(
    run: Run, loaded: Loaded, soil: Soil, crack: Value, floor: Value | None
) -> Diagram:
    """Rankine's c-φ state under a slope, whose pressure is a curve."""
    band, slope, cohesion = loaded.band, run["backfill.slope"], soil.cohesion or NO_PRESSURE
    on_top = run.once(top_stress, band, loaded.surcharge)

    def pressure(depth: Value) -> Value:
        stress = stress_at(on_top, band.unit_weight, depth)
        root = k.cohesive_slope_root(stress, cohesion, soil.phi, slope)
        active = k.cohesive_slope_active(stress, cohesion, soil.phi, slope, root)
        return floored_pressure(active, floor or NO_FLOOR, stress)

    upper = smallest(band.named("h_c"), "value.cracked_height", [crack, band.height])
    at_foot = pressure(band.height)
    above = _moments(pressure, band.height, 0.0, upper.number, at_foot)
    below = _moments(pressure, band.height, upper.number, band.height.number, at_foot)
    area, moment = above[0] + below[0], above[1] + below[1]
    found = (_QUADRATURE, upper, band.height, at_foot)
    force = searched(band.named("P_a"), area, LINE_FORCE, "value.active_thrust", *found)
    arm = moment / np.maximum(area, 1e-12)
    centroid = searched(band.named("y"), arm, METRE, "value.thrust_height", *found)

    def ordinate(depth: Value) -> Value:
        return horizontal_pressure(pressure(depth), slope)

    law = Law("soil", loaded.label, band.top, band.height, ordinate, curved=True)
    return Diagram(loaded.plane, [loaded.thrust(force, centroid)], [law])


def _moments(
    pressure: Callable[[Value], Value], height: Value, start: float, end: float, like: Value
) -> tuple[float, float]:
    """The area between two depths, and its moment about the band's foot, by Gauss-Legendre."""
    shape = (-1,) + (1,) * np.ndim(like.number)
    depths = start + (end - start) * (_NODES.reshape(shape) + 1) / 2
    areas = (
        pressure(height.with_number(depths)).number * _WEIGHTS.reshape(shape) * (end - start) / 2
    )
    return areas.sum(axis=0), (areas * (height.number - depths)).sum(axis=0)
