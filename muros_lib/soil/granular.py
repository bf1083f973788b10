"""The thrust of a band of soil without cohesion, in the open."""

from dataclasses import dataclass, replace

from muros_lib.calc import Label, Text, Value, formula, largest, total
from muros_lib.calc.maths import cos, metre, sin
from muros_lib.calc.units import Angle, Length, LineForce, Pressure, Ratio, UnitWeight
from muros_lib.case import Run
from muros_lib.soil.strata import Band, stress_at
from muros_lib.soil.theories import Coefficient
from muros_lib.soil.thrust import (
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


def top_stress(run: Run, band: Band, surcharge: Value | None) -> Value | None:
    parts = [part for part in (band.overburden, surcharge) if part]
    return total(band.named("σ′_t"), "value.top_stress", parts) if parts else None


def floored(run: Run, loaded: Loaded, floor: Value) -> Loaded:
    """With a coefficient of at least `floor`."""
    own = loaded.coefficient
    if not (run.exceeds(floor) and run.exceeds(floor, own.value)):
        return loaded
    raised = largest("K′_a", "value.floored_coefficient", [own.value, floor])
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
