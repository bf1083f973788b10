"""Earth-pressure coefficients.

φ is the soil's friction angle, δ the wall's, α the slope of the ground and β the angle of the back
face from the horizontal, on the wall's side: 90° is vertical, and less leans away from the fill.
"""

from muros_lib.calc import Text, formula
from muros_lib.calc.maths import asin, atan, cos, deg, exp, log10, pi, sin, sqrt, tan, undefined
from muros_lib.calc.units import Angle, Pressure, Ratio

COULOMB = "Coulomb (1776)"
RANKINE = "Rankine (1857)"
MONONOBE_OKABE = "Mononobe-Okabe"


@formula(COULOMB)
def coulomb_root(phi: Angle, delta: Angle, alpha: Angle, beta: Angle) -> Ratio:
    R_a = sqrt(sin(phi + delta) * sin(phi - alpha) / (sin(beta - delta) * sin(beta + alpha)))
    return R_a


@formula(COULOMB)
def coulomb_active(phi: Angle, delta: Angle, beta: Angle, R_a: Ratio) -> Ratio:
    K_a = sin(beta + phi) ** 2 / (sin(beta) ** 2 * sin(beta - delta) * (1 + R_a) ** 2)
    return K_a


@formula(COULOMB)
def coulomb_passive_root(phi: Angle, delta: Angle, beta: Angle) -> Ratio:
    R_p = sqrt(sin(phi + delta) * sin(phi) / (sin(beta + delta) * sin(beta)))
    return R_p


@formula(COULOMB)
def coulomb_passive(phi: Angle, delta: Angle, beta: Angle, R_p: Ratio) -> Ratio:
    if R_p < 1:
        K_p = sin(beta - phi) ** 2 / (sin(beta) ** 2 * sin(beta + delta) * (1 - R_p) ** 2)
    else:
        K_p = undefined
    return K_p


@formula(RANKINE)
def rankine_root(phi: Angle, alpha: Angle) -> Ratio:
    R = sqrt(cos(alpha) ** 2 - cos(phi) ** 2)
    return R


@formula(RANKINE)
def rankine_active(alpha: Angle, R: Ratio) -> Ratio:
    K_a = cos(alpha) * (cos(alpha) - R) / (cos(alpha) + R)
    return K_a


@formula(RANKINE)
def rankine_level_active(phi: Angle) -> Ratio:
    K_a = (1 - sin(phi)) / (1 + sin(phi))
    return K_a


@formula(RANKINE)
def rankine_passive(phi: Angle) -> Ratio:
    K_p = (1 + sin(phi)) / (1 - sin(phi))
    return K_p


@formula(RANKINE)
def rankine_sloping_passive(alpha: Angle, R: Ratio) -> Ratio:
    K_p = cos(alpha) * (cos(alpha) + R) / (cos(alpha) - R)
    return K_p


@formula(Text("source.rankine_cohesive"))
def cohesive_slope_root(sigma: Pressure, c: Pressure, phi: Angle, alpha: Angle) -> Pressure:
    R_c = sqrt((c * cos(phi) + sigma * cos(alpha) ** 2 * sin(phi)) ** 2
               - (sigma * sin(alpha) * cos(alpha) * cos(phi)) ** 2)  # fmt: skip
    return R_c


@formula(Text("source.rankine_cohesive"))
def cohesive_slope_active(
    sigma: Pressure, c: Pressure, phi: Angle, alpha: Angle, R_c: Pressure
) -> Pressure:
    p_a = cos(alpha) * (
        2 * (sigma * cos(alpha) ** 2 + c * cos(phi) * sin(phi) - R_c) / cos(phi) ** 2 - sigma
    )
    return p_a


@formula(Text("source.rankine_cohesive"))
def cohesive_slope_passive(
    sigma: Pressure, c: Pressure, phi: Angle, alpha: Angle, R_c: Pressure
) -> Pressure:
    p_p = cos(alpha) * (
        2 * (sigma * cos(alpha) ** 2 + c * cos(phi) * sin(phi) + R_c) / cos(phi) ** 2 - sigma
    )
    return p_p


@formula("Lancellotta (2002)")
def fan_angle(phi: Angle, delta: Angle) -> Angle:
    if phi > 0:
        theta_p = asin(sin(delta) / sin(phi)) + delta
    else:
        theta_p = 0 * deg
    return theta_p


@formula("Lancellotta (2002)")
def curved_passive(phi: Angle, delta: Angle, theta_p: Angle) -> Ratio:
    K_p = (
        cos(delta)
        * (cos(delta) + sqrt(sin(phi) ** 2 - sin(delta) ** 2))
        / (1 - sin(phi))
        * exp(pi * theta_p / (180 * deg) * tan(phi))
    )
    return K_p


@formula("Jaky (1944)")
def jaky(phi: Angle) -> Ratio:
    K_0 = 1 - sin(phi)
    return K_0


@formula("Brooker & Ireland (1965)")
def brooker_ireland(phi: Angle) -> Ratio:
    K_0 = 0.95 - sin(phi)
    return K_0


@formula(Text("source.murcont", part="2.3.1"))
def at_rest_by_plasticity(IP: Ratio) -> Ratio:
    K_0 = 0.19 + 0.233 * log10(IP)
    return K_0


@formula(Text("source.murcont", part="2.3.1"))
def at_rest_overconsolidated(K_0: Ratio, OCR: Ratio) -> Ratio:
    K_0_OC = K_0 * sqrt(OCR)
    return K_0_OC


@formula("NSR-10 H.6.4.3.2")
def at_rest_preloaded(K_0: Ratio, OCR: Ratio, phi: Angle) -> Ratio:
    K_0_OC = K_0 * OCR ** sin(phi)
    return K_0_OC


@formula(Text("source.murcont", part="2.3.1"))
def at_rest_on_slope(K_0: Ratio, alpha: Angle) -> Ratio:
    K_0_i = K_0 * (1 + sin(alpha))
    return K_0_i


@formula(MONONOBE_OKABE, symbol="θ′")
def seismic_angle(k_h: Ratio, k_v: Ratio) -> Angle:
    theta = atan(k_h / (1 - k_v))
    return theta


@formula(MONONOBE_OKABE)
def seismic_root(phi: Angle, delta: Angle, alpha: Angle, beta: Angle, theta: Angle) -> Ratio:
    R_ae = sqrt(
        sin(phi + delta)
        * sin(phi - theta - alpha)
        / (sin(beta - delta - theta) * sin(alpha + beta))
    )
    return R_ae


@formula(MONONOBE_OKABE)
def seismic_active(phi: Angle, delta: Angle, beta: Angle, theta: Angle, R_ae: Ratio) -> Ratio:
    K_ae = sin(phi + beta - theta) ** 2 / (
        cos(theta) * sin(beta) ** 2 * sin(beta - theta - delta) * (1 + R_ae) ** 2
    )
    return K_ae


@formula(MONONOBE_OKABE)
def seismic_passive_root(phi: Angle, delta: Angle, beta: Angle, theta: Angle) -> Ratio:
    if phi > theta:
        R_pe = sqrt(sin(phi + delta) * sin(phi - theta) / (sin(beta + delta + theta) * sin(beta)))
    else:
        R_pe = 0
    return R_pe


@formula(MONONOBE_OKABE)
def seismic_passive(phi: Angle, delta: Angle, beta: Angle, theta: Angle, R_pe: Ratio) -> Ratio:
    K_pe = sin(beta - phi + theta) ** 2 / (
        cos(theta) * sin(beta) ** 2 * sin(beta + delta + theta) * (1 - R_pe) ** 2
    )
    return K_pe
