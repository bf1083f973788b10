"""The formulas of a pseudo-static earthquake, and Richards and Elms' displacement."""

from dataclasses import dataclass

from muros_lib.calc import Text, Value, constant, formula
from muros_lib.calc.maths import atan, kPa, metre, sqrt, unbounded
from muros_lib.calc.units import (
    ACCELERATION,
    Acceleration,
    Angle,
    Length,
    LineForce,
    Pressure,
    Ratio,
    Speed,
    UnitWeight,
)
from muros_lib.case import Run
from muros_lib.soil import coefficients as k

INCREMENT = Text("source.murcont", part="2.3.5.1.1")
RICHARDS_ELMS = "Richards & Elms (1979)"
WESTERGAARD = "Westergaard (1933)"
GRAVITY = constant("g", 9.81, "value.gravity", Text("source.default"), ACCELERATION)


@dataclass(frozen=True, eq=False)
class Shaking:
    kh: Value
    kv: Value  # positive when it lightens the ground


@formula(Text("source.cype", part="3.1.1"), symbol="θ′")
def submerged_seismic_angle(
    k_h: Ratio, k_v: Ratio, gamma: UnitWeight, gamma_b: UnitWeight
) -> Angle:
    theta = atan(gamma / gamma_b * (k_h / (1 - k_v)))
    return theta


@formula(k.MONONOBE_OKABE)
def seismic_thrust(K_ae: Ratio, k_v: Ratio, gamma: UnitWeight, H: Length, q: Pressure) -> LineForce:
    P_ae = (1 - k_v) * K_ae * (1 / 2 * gamma * H**2 + q * H)
    return P_ae


@formula(Text("source.murcont", part="2.3.5.1.2"), symbol="ΔP_ae")
def seed_increment(k_h: Ratio, gamma: UnitWeight, H: Length, q: Pressure) -> LineForce:
    P = 3 / 4 * k_h * (1 / 2 * gamma * H**2 + q * H)
    return P


@formula(Text("source.murcont", part="2.3.5.1.2"))
def seed_coefficient(K_a: Ratio, k_h: Ratio) -> Ratio:
    K_ae = K_a + 3 / 4 * k_h
    return K_ae


@formula(INCREMENT, symbol="y_Δ")
def increment_height(H: Length) -> Length:
    y = 0.6 * H
    return y


@formula(Text("source.increment_shape"), symbol="Δp_ae")
def increment_pressure(P: LineForce, H: Length, z: Length) -> Pressure:
    p = P / H * (1.6 - 1.2 * z / H)
    return p


@formula(WESTERGAARD)
def hydrodynamic_pressure(k_h: Ratio, gamma_w: UnitWeight, h_w: Length, z: Length) -> Pressure:
    if z > 0:
        p_wd = 7 / 8 * k_h * gamma_w * sqrt(h_w * z)
    else:
        p_wd = 0 * kPa
    return p_wd


@formula(WESTERGAARD)
def hydrodynamic_thrust(k_h: Ratio, gamma_w: UnitWeight, h_w: Length) -> LineForce:
    P_wd = 7 / 12 * k_h * gamma_w * h_w**2
    return P_wd


@formula(WESTERGAARD)
def hydrodynamic_height(h_w: Length) -> Length:
    y_wd = 0.4 * h_w
    return y_wd


@formula(RICHARDS_ELMS)
def coefficient_for_displacement(A: Ratio, V: Speed, d_R: Length, g: Acceleration) -> Ratio:
    k_h = A * min((0.087 * V**2 / (d_R * A * g)) ** 0.25, 1)
    return k_h


@formula(RICHARDS_ELMS)
def permanent_displacement(A: Ratio, V: Speed, k_y: Ratio, g: Acceleration) -> Length:
    if k_y > 0:
        d = 0.087 * V**2 / (A * g) * (A / k_y) ** 4
    else:
        d = unbounded
    return d


def angle_in(run: Run, shaking: Shaking, dry: Value, effective: Value) -> Value:
    """Under water the grains are shaken with all their mass, but weigh less."""
    if dry is effective:
        return k.seismic_angle(shaking.kh, shaking.kv)
    return submerged_seismic_angle(shaking.kh, shaking.kv, dry, effective)


@formula(Text("source.wedge"))
def equivalent_seismic_coefficient(
    P_ae: LineForce, k_v: Ratio, gamma: UnitWeight, H: Length
) -> Ratio:
    K_ae = 2 * P_ae / ((1 - k_v) * gamma * H**2)
    return K_ae


@formula(INCREMENT, symbol="ΔP_ae")
def cohesive_increment(P_ae: LineForce, P_a: LineForce, c: Pressure, H: Length) -> LineForce:
    if P_ae >= P_a:
        P = P_ae - P_a
    else:
        P = min(P_ae - P_a + 2 * c * H, 0 * kPa * metre)
    return P


@formula(Text("source.undrained_wedge"), symbol="ΔP′_u")
def undrained_excess(P_u: LineForce, P_d: LineForce) -> LineForce:
    P = max(P_u - P_d, 0 * kPa * metre)
    return P


@formula(Text("source.load_growth"))
def load_growth(k_v: Ratio, K_ae: Ratio, K_a: Ratio) -> Ratio:
    f_e = max((1 - k_v) * K_ae / K_a - 1, 0)
    return f_e
