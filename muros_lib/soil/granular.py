"""The thrust of a band of soil without cohesion, in the open or between two walls."""

from dataclasses import dataclass, replace

from muros_lib.calc import Label, Text, Value, formula, largest, total
from muros_lib.calc.maths import cos, exp, metre, sin, sqrt, tan
from muros_lib.calc.units import Angle, Length, LineForce, Pressure, Ratio, UnitWeight
from muros_lib.case import Run
from muros_lib.soil.strata import Band, stress_at
from muros_lib.soil.theories import Coefficient
from muros_lib.soil.thrust import (
    GEOMETRY,
    STATICS,
    Diagram,
    Law,
    Plane,
    Thrust,
    horizontal_part,
    triangle_height,
    vertical_part,
)

SURCHARGE = Text("source.murcont", part="2.3.4")
SILO = Text("source.upm", part="9.6")


@dataclass(frozen=True, eq=False)
class Loaded:
    """A band on a plane, with its coefficient and the uniform load that reaches it."""

    plane: Plane
    band: Band
    coefficient: Coefficient
    surcharge: Value | None

    @property
    def label(self) -> Label:
        return Text("thrust.band", index=self.band.index) if self.band.index else "thrust.soil"

    def thrust(self, force: Value, above_band_foot: Value) -> Thrust:
        band, omega = self.band, self.coefficient.inclination
        raised = [band.above_foot] if band.above_foot else []
        return Thrust(
            "soil",
            self.label,
            horizontal_part(force, omega, symbol=band.named("P_ah")),
            total(band.named("y_a"), "value.thrust_height", [above_band_foot, *raised]),
            vertical_part(force, omega, symbol=band.named("P_av")),
            force,
        )


@formula(SURCHARGE, symbol="q′")
def surcharge_on_plane(q: Pressure, alpha: Angle, beta: Angle) -> Pressure:
    q_e = q * sin(beta) / sin(alpha + beta)
    return q_e


@formula(SURCHARGE)
def equivalent_unit_weight(gamma: UnitWeight, q: Pressure, H: Length) -> UnitWeight:
    gamma_eq = gamma + 2 * q / H
    return gamma_eq


@formula("Coulomb (1776)")
def active_thrust(K_a: Ratio, gamma: UnitWeight, H: Length) -> LineForce:
    P_gamma = 1 / 2 * K_a * gamma * H**2
    return P_gamma


@formula(SURCHARGE)
def surcharge_thrust(K_a: Ratio, q: Pressure, H: Length) -> LineForce:
    P_q = K_a * q * H
    return P_q


@formula(SURCHARGE)
def surcharged_height(H: Length, gamma: UnitWeight, q: Pressure) -> Length:
    if gamma * H + q > 0:
        h = H - H * ((2 * gamma * H + 3 * q) / (3 * gamma * H + 6 * q))
    else:
        h = 0 * metre
    return h


@formula(STATICS)
def earth_ordinate(K_a: Ratio, sigma: Pressure, omega: Angle) -> Pressure:
    p_h = K_a * sigma * cos(omega)
    return p_h


@formula(SILO)
def silo_depth(b: Length, K_a: Ratio, delta: Angle) -> Length:
    z_s = b / (2 * K_a * sin(delta))
    return z_s


@formula("Coulomb (1776)")
def wedge_gradient(phi: Angle, delta: Angle) -> Ratio:
    i_a = tan(phi) + sqrt(tan(phi) / (tan(phi) + tan(delta))) / cos(phi)
    return i_a


@formula(GEOMETRY)
def free_height(z_a: Length, z_1: Length, h: Length) -> Length:
    h_a = min(max(z_a - z_1, 0 * metre), h)
    return h_a


@formula(Text("source.minimum_pressure"))
def least_coefficient(m: Ratio, omega: Angle) -> Ratio:
    K_min = m / cos(omega)
    return K_min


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


def top_stress(run: Run, band: Band, surcharge: Value | None) -> Value | None:
    parts = [part for part in (band.overburden, surcharge) if part]
    return total(band.named("σ′_t"), "value.top_stress", parts) if parts else None


def _least(run: Run, floor: Value, inclination: Value) -> Value:
    return least_coefficient(floor, inclination)


def least_of(run: Run, loaded: Loaded, floor: Value) -> Value | None:
    """The coefficient whose horizontal pressure is `floor` times the vertical stress."""
    return run.once(_least, floor, loaded.coefficient.inclination) if run.exceeds(floor) else None


def floored(run: Run, loaded: Loaded, floor: Value) -> Loaded:
    least, own = least_of(run, loaded, floor), loaded.coefficient
    if least is None or not run.exceeds(least, own.value):
        return loaded
    raised = largest("K′_a", "value.floored_coefficient", [own.value, least])
    return replace(loaded, coefficient=replace(own, value=raised))


def open_band(run: Run, loaded: Loaded) -> Diagram:
    band, surcharge = loaded.band, loaded.surcharge
    K, omega = loaded.coefficient.value, loaded.coefficient.inclination
    weight, height = band.unit_weight, band.height
    on_top = run.once(top_stress, band, surcharge)
    parts = [active_thrust(K, weight, height, symbol=band.named("P_γ" if on_top else "P_a"))]
    if on_top:
        parts.append(surcharge_thrust(K, on_top, height, symbol=band.named("P_q")))
        centroid = surcharged_height(height, weight, on_top, symbol=band.named("y"))
    else:
        centroid = triangle_height(height, symbol=band.named("y"))
    force = total(band.named("P_a"), "value.active_thrust", parts)

    def of_soil(depth: Value) -> Value:
        return earth_ordinate(K, stress_at(band.overburden, weight, depth), omega)

    diagram = Diagram(loaded.plane, [loaded.thrust(force, centroid)])
    diagram.laws.append(Law("soil", loaded.label, band.top, height, of_soil))
    if surcharge:
        ordinate = earth_ordinate(K, surcharge, omega)
        diagram.laws.append(
            Law("surcharge", "thrust.surcharge", band.top, height, lambda _: ordinate)
        )
        if not band.index:
            diagram.asides.append(equivalent_unit_weight(weight, surcharge, height))
    return diagram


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


def confined_band(
    run: Run, loaded: Loaded, width: Value, free_depth: Value, on_top: Value
) -> tuple[Diagram, Value]:
    """Down to `free_depth` Coulomb's wedge fits between the walls, and pushes as in the open."""
    band, label = loaded.band, "value.band_height"
    free = free_height(free_depth, band.top, band.height, symbol=band.named("h_a"))
    held = total(band.named("h_s"), label, [band.height], [free])
    raised = total(band.named("y_s"), "value.band_foot", [held, *filter(None, [band.above_foot])])
    upper = replace(band, index=f"{band.index}a", height=free, above_foot=raised)
    start = total(band.named("z_a"), "value.depth_on_plane", [band.top, free])
    lower = replace(band, index=f"{band.index}b", top=start, height=held)
    stress = stress_at(on_top, band.unit_weight, free, upper.named("σ′_v"))
    silo, at_foot = silo_band(replace(loaded, band=lower), width, stress)
    return open_band(run, replace(loaded, band=upper)).add(silo), at_foot
