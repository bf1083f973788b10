"""NSR-10 Title C, clause by clause, for a strip one metre wide."""

from muros_lib.calc import Text, constant, formula
from muros_lib.calc.maths import MPa, kPa, metre, mm, sqrt, undefined
from muros_lib.calc.units import (
    Length,
    LineForce,
    LineMoment,
    Ratio,
    SmallLength,
    SteelArea,
    Stress,
    UnitWeight,
)

PHI_FLEXURE = constant("φ_f", 0.90, "value.reduction_flexure", "NSR-10 C.9.3.2.1")
PHI_SHEAR = constant("φ_v", 0.75, "value.reduction_shear", "NSR-10 C.9.3.2.3")
PHI_PLAIN = constant("φ_s", 0.60, "value.reduction_plain", "NSR-10 C.9.3.5")
ROUGH_JOINT = constant("μ_j", 1.0, "value.rough_joint", "NSR-10 C.11.6")
SMOOTH_JOINT = constant("μ_j", 0.6, "value.smooth_joint", "NSR-10 C.11.6")


@formula("NSR-10 C.11.1.2, C.12.1.2", symbol="√f′_c")
def root_strength(f_c: Stress) -> Stress:
    r = min(sqrt(f_c * MPa), 8.3 * MPa)
    return r


@formula("NSR-10 C.12.2.4")
def lightweight_factor(gamma_c: UnitWeight) -> Ratio:
    if gamma_c >= 21 * kPa / metre:
        lambda_ = 1.0
    else:
        lambda_ = 0.75
    return lambda_


@formula("NSR-10 C.11.2.1.1")
def concrete_shear(lambda_: Ratio, r: Stress, d: Length) -> LineForce:
    V_c = 0.17 * lambda_ * r * d
    return V_c


@formula("NSR-10 C.11.1.1", symbol="φV_c")
def shear_capacity(phi: Ratio, V_c: LineForce) -> LineForce:
    V = phi * V_c
    return V


@formula("NSR-10 C.10.2.7.3")
def block_factor(f_c: Stress) -> Ratio:
    beta_1 = min(max(0.85 - 0.05 * (f_c - 28 * MPa) / (7 * MPa), 0.65), 0.85)
    return beta_1


@formula("NSR-10 C.10.3")
def largest_ratio(beta_1: Ratio, f_c: Stress, f_y: Stress) -> Ratio:
    rho_max = 0.85 * beta_1 * (f_c / f_y) * (0.003 / (0.003 + 0.005))
    return rho_max


@formula("NSR-10 C.10.3")
def least_depth(M_u: LineMoment, phi: Ratio, rho: Ratio, f_y: Stress, f_c: Stress) -> Length:
    d_min = sqrt(M_u / (phi * rho * f_y * (1 - rho * f_y / (1.7 * f_c))))
    return d_min


@formula(Text("source.murcont", part="2.6.1.9"))
def steel_ratio(
    f_c: Stress, f_y: Stress, M_u: LineMoment, phi: Ratio, d: Length, d_min: Length
) -> Ratio:
    if d >= d_min:
        rho = 0.85 * (f_c / f_y) * (1 - sqrt(1 - 2 * M_u / (phi * 0.85 * f_c * d**2)))
    else:
        rho = undefined
    return rho


@formula("NSR-10 C.10.5.1")
def least_ratio_by_concrete(f_c: Stress, f_y: Stress) -> Ratio:
    rho_min_1 = 0.25 * sqrt(f_c * MPa) / f_y
    return rho_min_1


@formula("NSR-10 C.10.5.1")
def least_ratio_by_steel(f_y: Stress) -> Ratio:
    rho_min_2 = 1.4 * MPa / f_y
    return rho_min_2


@formula("NSR-10 C.10.5")
def steel_of_ratio(rho: Ratio, d: Length) -> SteelArea:
    A_s = rho * d
    return A_s


@formula("NSR-10 C.10.5.3")
def waived_minimum(rho_min: Ratio, d: Length, A_s: SteelArea) -> SteelArea:
    A_s_min = min(rho_min * d, 4 / 3 * A_s)
    return A_s_min


@formula("NSR-10 C.7.12.2.1")
def shrinkage_ratio(f_y: Stress) -> Ratio:
    if f_y >= 420 * MPa:
        rho_t = 0.0018
    else:
        rho_t = 0.0020
    return rho_t


@formula("NSR-10 C.7.12.2.1, C.10.5.4")
def shrinkage_steel(rho: Ratio, h: Length) -> SteelArea:
    A_s_min = rho * h
    return A_s_min


@formula("NSR-10 C.10.5")
def required_steel(A_s: SteelArea, A_min: SteelArea) -> SteelArea:
    A_s_req = max(A_s, A_min)
    return A_s_req


@formula("NSR-10 C.10.3")
def most_steel(rho_max: Ratio, d: Length) -> SteelArea:
    A_s_max = rho_max * d
    return A_s_max


@formula("NSR-10 C.10.2", symbol="φM_n")
def moment_capacity(phi: Ratio, A_s: SteelArea, f_y: Stress, d: Length, f_c: Stress) -> LineMoment:
    M = phi * A_s * f_y * (d - A_s * f_y / (1.7 * f_c))
    return M


@formula("NSR-10 C.7.6.1")
def least_gap(d_b: SmallLength) -> SmallLength:
    s_min = max(d_b, 25 * mm)
    return s_min


@formula("NSR-10 C.7.6.5, C.14.3.5")
def widest_spacing(h: Length) -> SmallLength:
    s_max = min(3 * h, 450 * mm)
    return s_max


@formula("NSR-10 C.10.6.4")
def service_stress(M_k: LineMoment, A_s: SteelArea, d: Length, f_y: Stress) -> Stress:
    f_s = min(max(M_k / (0.85 * d * A_s), 1 * MPa), 2 / 3 * f_y)
    return f_s


@formula("NSR-10 C.10.6.4")
def crack_spacing(f_s: Stress, c_c: SmallLength) -> SmallLength:
    s_f = min(380 * mm * (280 * MPa / f_s) - 2.5 * c_c, 300 * mm * (280 * MPa / f_s))
    return s_f


@formula("NSR-10 C.7.7.1")
def formed_cover(d_b: SmallLength) -> SmallLength:
    if d_b <= 16 * mm:
        r_min = 40 * mm
    else:
        r_min = 50 * mm
    return r_min


@formula("NSR-10 C.14.3.2")
def wall_vertical_ratio(d_b: SmallLength, f_y: Stress) -> Ratio:
    if d_b <= 16 * mm and f_y >= 420 * MPa:
        rho_l = 0.0012
    else:
        rho_l = 0.0015
    return rho_l


@formula("NSR-10 C.14.3.3")
def wall_horizontal_ratio(d_b: SmallLength, f_y: Stress) -> Ratio:
    if d_b <= 16 * mm and f_y >= 420 * MPa:
        rho_t = 0.0020
    else:
        rho_t = 0.0025
    return rho_t


@formula("NSR-10 C.14.3")
def wall_steel(rho: Ratio, h: Length) -> SteelArea:
    A_s_req = rho * h
    return A_s_req


@formula("NSR-10 C.14.3.3")
def wall_steel_per_face(rho: Ratio, h: Length) -> SteelArea:
    A_s_req = rho * h / 2
    return A_s_req


@formula("NSR-10 C.14.3.4")
def exposed_face_steel(A_min: SteelArea) -> SteelArea:
    A_s_req = A_min / 2
    return A_s_req


@formula("NSR-10 C.14.3.4")
def share_left_behind(A_f: SteelArea, A_min: SteelArea) -> Ratio:
    f_A = max(1 - A_f / A_min, 0)
    return f_A


@formula(Text("source.murcont", part="B"))
def layer_share(A_1: SteelArea, A_2: SteelArea) -> Ratio:
    f_A = max(A_1, A_2) / (A_1 + A_2)
    return f_A


@formula("NSR-10 C.14.3.4")
def deepest_layer(h: Length) -> SmallLength:
    r_max = h / 3
    return r_max


@formula("NSR-10 C.11.6", symbol="φV_n")
def shear_friction(
    phi: Ratio, mu: Ratio, lambda_: Ratio, A_s: SteelArea, f_y: Stress, f_c: Stress, d: Length
) -> LineForce:
    V = phi * min(mu * lambda_ * A_s * min(f_y, 420 * MPa), min(0.2 * f_c, 5.5 * MPa) * d)
    return V


@formula("NSR-10 C.12.2.4")
def top_bar_factor(n_top: Ratio, d: Length) -> Ratio:
    if n_top > 0 and d > 300 * mm:
        psi_t = 1.3
    else:
        psi_t = 1.0
    return psi_t


@formula("NSR-10 C.12.2.2")
def development_divisor(d_b: SmallLength, s: Length, c_c: SmallLength) -> Ratio:
    if s >= 3 * d_b and c_c >= d_b and d_b <= 20 * mm:
        k_d = 2.1
    elif s >= 3 * d_b and c_c >= d_b:
        k_d = 1.7
    elif d_b <= 20 * mm:
        k_d = 1.4
    else:
        k_d = 1.1
    return k_d


@formula("NSR-10 C.12.2")
def development_length(
    f_y: Stress, psi_t: Ratio, k_d: Ratio, lambda_: Ratio, r: Stress, d_b: SmallLength
) -> SmallLength:
    l_d = max(f_y * psi_t / (k_d * lambda_ * r) * d_b, 300 * mm)
    return l_d


@formula("NSR-10 C.12.5.3")
def hook_cover_factor(d_b: SmallLength, c_c: SmallLength) -> Ratio:
    if d_b <= 36 * mm and c_c >= 50 * mm:
        psi_c = 0.7
    else:
        psi_c = 1.0
    return psi_c


@formula("NSR-10 C.12.5")
def hook_length(
    psi_c: Ratio, f_y: Stress, lambda_: Ratio, r: Stress, d_b: SmallLength
) -> SmallLength:
    l_dh = max(psi_c * (0.24 * f_y / (lambda_ * r)) * d_b, 8 * d_b, 150 * mm)
    return l_dh


@formula("NSR-10 C.12.15.1")
def lap_length(l_d: SmallLength, s: Length, d_b: SmallLength, c_c: SmallLength) -> SmallLength:
    # Paired bars may leave too little between them for the divisor that single ones earned.
    if s >= 3 * d_b and s < 4 * d_b and c_c >= d_b:
        l_s = 1.3 * (1.7 / 1.1) * l_d
    else:
        l_s = 1.3 * l_d
    return l_s


@formula("NSR-10 C.12.2.5")
def straight_needed(l_d: SmallLength, A_s: SteelArea, A_real: SteelArea) -> SmallLength:
    l_d_req = max(l_d * min(A_s / A_real, 1), 300 * mm)
    return l_d_req


@formula("NSR-10 C.12.5.3")
def hooked_needed(
    l_dh: SmallLength, A_s: SteelArea, A_real: SteelArea, d_b: SmallLength
) -> SmallLength:
    l_dh_req = max(l_dh * min(A_s / A_real, 1), 8 * d_b, 150 * mm)
    return l_dh_req


@formula("NSR-10 C.7.1, C.7.2")
def hook_tail(d_b: SmallLength) -> SmallLength:
    """12 diameters beyond the bend, whose own diameter grows with the bar's."""
    if d_b <= 26 * mm:
        l_g = 16 * d_b
    elif d_b <= 36 * mm:
        l_g = 17 * d_b
    else:
        l_g = 18 * d_b
    return l_g


@formula("NSR-10 C.11.6.8")
def yielding_hook(l_dh: SmallLength) -> SmallLength:
    l_dh_req = l_dh
    return l_dh_req


@formula("NSR-10 C.7.6.4")
def gap_between_laps(s: Length, d_b: SmallLength) -> SmallLength:
    s_l_t = s - 2 * d_b
    return s_l_t


@formula("NSR-10 C.15.7")
def depth_over_bars(h: Length, c_c: SmallLength, d_b: SmallLength) -> SmallLength:
    h_s = h - c_c - d_b
    return h_s


@formula("NSR-10 C.12.10.3")
def cutoff_extension(d: Length, d_b: SmallLength) -> Length:
    l_e = max(d, 12 * d_b)
    return l_e


@formula("NSR-10 C.22.5.3")
def plain_tension(phi: Ratio, lambda_: Ratio, r: Stress) -> Stress:
    f_t_adm = phi * 0.42 * lambda_ * r
    return f_t_adm


@formula("NSR-10 C.22.5.2")
def plain_compression(phi: Ratio, f_c: Stress) -> Stress:
    f_c_adm = phi * 0.60 * f_c
    return f_c_adm


@formula("NSR-10 C.22.5.4")
def plain_shear(phi: Ratio, lambda_: Ratio, r: Stress) -> Stress:
    tau_adm = phi * 0.11 * lambda_ * r
    return tau_adm


@formula("NSR-10 C.22.4.7")
def cast_on_soil(h: Length) -> Length:
    h_e = max(h - 50 * mm, h / 2)
    return h_e


@formula("NSR-10 C.12.10.5")
def cutoff_shear(V: LineForce) -> LineForce:
    V_lim = 2 / 3 * V
    return V_lim
