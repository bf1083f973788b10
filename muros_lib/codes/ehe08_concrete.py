"""Concrete members to EHE-08."""

from muros_lib.calc import Check, Text, Value, constant, formula
from muros_lib.calc.maths import MPa, mm, sqrt
from muros_lib.calc.units import (
    BarArea,
    Length,
    LineForce,
    LineMoment,
    Ratio,
    SmallLength,
    SteelArea,
    Stress,
)
from muros_lib.case import Run
from muros_lib.codes import limit_states as shared
from muros_lib.codes.concrete import Anchorage, Mesh, Secondary, Slab, StemShape
from muros_lib.codes.limit_states import CONCRETE_FACTOR, NOTES, STEEL_MODULUS

_SHEAR, _JOINT, _CRACKS, _BOND = (
    f"EHE-08 {n}" for n in ("44.2.3.2.1", "47.2", "49.2.4", "69.5.1.2")
)
# β, μ while cohesion is counted, and μ without it; for a smooth joint and for a rough one.
# The lecture notes give β = 0.8 for a rough joint; another reading keeps that for dovetailed ones.
_JOINTS = {
    rough: [
        constant(symbol, number, "value.rough_joint" if rough else "value.smooth_joint", _JOINT)
        for symbol, number in zip(("β_j", "μ_1", "μ_2"), numbers, strict=True)
    ]
    for rough, numbers in ((False, (0.2, 0.3, 0.6)), (True, (0.4, 0.6, 0.9)))
}


@formula("EHE-08 42.3.2")
def mechanical_minimum(h: Length, f_ck: Stress, gamma_c: Ratio, f_yd: Stress) -> SteelArea:
    A_mec = 0.04 * h * f_ck / (gamma_c * f_yd)
    return A_mec


@formula(Text("source.assumed_after", clause="EHE-08 42.3.2"))
def reduced_minimum(A_s: SteelArea, A_mec: SteelArea) -> SteelArea:
    if A_s < A_mec:
        A_mec_r = (1.5 - 0.5 * A_s / A_mec) * A_s
    else:
        A_mec_r = A_mec
    return A_mec_r


@formula("EHE-08 42.3.5")
def stem_minimum(f_yk: Stress, h: Length) -> SteelArea:
    if f_yk >= 500 * MPa:
        A_geo = 0.0009 * h
    else:
        A_geo = 0.0012 * h
    return A_geo


@formula("EHE-08 42.3.5")
def opposite_face(A_geo: SteelArea) -> SteelArea:
    A_s_req = 0.3 * A_geo
    return A_s_req


@formula(_SHEAR)
def least_cracked_shear(gamma_c: Ratio, xi: Ratio, f_ck: Stress, d: Length) -> LineForce:
    V_min = 0.075 / gamma_c * xi**1.5 * sqrt(f_ck * MPa) * d
    return V_min


@formula(_SHEAR)
def web_shear(
    M_d: LineMoment, M_fis: LineMoment, h: Length, f_ctd: Stress, V_c: LineForce, V_min: LineForce
) -> LineForce:
    if M_d <= M_fis:
        V_u2 = 2 / 3 * h * f_ctd
    else:
        V_u2 = max(V_c, V_min)
    return V_u2


@formula(_JOINT)
def joint_cohesion(beta: Ratio, f_ck: Stress, f_ctd: Stress) -> Stress:
    tau_c = beta * max(1.3 - 0.3 * f_ck / (25 * MPa), 0.7) * f_ctd
    return tau_c


@formula(_JOINT)
def joint_clamping(A_s: SteelArea, h: Length, d: Length, f_yd: Stress) -> Stress:
    if A_s >= 0.001 * h:
        sigma_s = A_s / d * min(f_yd, 400 * MPa)
    else:
        sigma_s = 0 * MPa
    return sigma_s


@formula(_JOINT)
def joint_stress(tau_c: Stress, mu_1: Ratio, mu_2: Ratio, sigma_s: Stress) -> Stress:
    tau_u = max(min(tau_c + mu_1 * sigma_s, 2.5 * tau_c), mu_2 * sigma_s)
    return tau_u


@formula(_JOINT)
def joint_shear(tau_u: Stress, f_cd: Stress, d: Length) -> LineForce:
    V_j = min(tau_u, 0.25 * f_cd) * d
    return V_j


@formula(NOTES)
def cracked_stress(M: LineMoment, d: Length, A_s: SteelArea) -> Stress:
    sigma_s = M / (0.8 * d * A_s)
    return sigma_s


@formula(_CRACKS)
def counted_spacing(s: Length, d_b: SmallLength) -> SmallLength:
    s_e = min(s, 15 * d_b)
    return s_e


@formula(_CRACKS)
def mean_crack_spacing(
    c: SmallLength, s_e: SmallLength, d_b: SmallLength, h: Length, A_b: BarArea
) -> SmallLength:
    s_m = 2 * c + 0.2 * s_e + 0.4 * 0.125 * (d_b * s_e * h / (4 * A_b))
    return s_m


@formula(_CRACKS)
def mean_strain(sigma_s: Stress, sigma_sr: Stress, E_s: Stress) -> Ratio:
    if sigma_s > sigma_sr:
        epsilon_sm = sigma_s / E_s * max(1 - 0.5 * (sigma_sr / sigma_s) ** 2, 0.4)
    else:
        epsilon_sm = 0
    return epsilon_sm


@formula(_CRACKS)
def characteristic_crack(s_m: SmallLength, epsilon_sm: Ratio) -> SmallLength:
    w_k = 1.7 * s_m * epsilon_sm
    return w_k


@formula(_BOND)
def mild_bond(f_ck: Stress) -> Ratio:
    if f_ck >= 45 * MPa:
        m = 0.7
    elif f_ck >= 40 * MPa:
        m = 0.8
    elif f_ck >= 35 * MPa:
        m = 0.9
    elif f_ck >= 30 * MPa:
        m = 1.0
    else:
        m = 1.2 * max(25 * MPa / f_ck, 1)
    return m


@formula(_BOND)
def bond_coefficient(m_400: Ratio, f_yk: Stress) -> Ratio:
    if f_yk <= 420 * MPa:
        m = m_400
    else:
        m = (m_400 + 0.3) * max(f_yk / (500 * MPa), 1)
    return m


@formula(_BOND)
def basic_anchorage(n_top: Ratio, m: Ratio, d_b: SmallLength, f_yk: Stress) -> SmallLength:
    if n_top > 0:
        l_b = max(1.4 * m * d_b**2 / mm, f_yk * d_b / (14 * MPa))
    else:
        l_b = max(m * d_b**2 / mm, f_yk * d_b / (20 * MPa))
    return l_b


@formula(_BOND)
def net_anchorage(
    l_0: SmallLength, A_s: SteelArea, A_real: SteelArea, d_b: SmallLength, l_b: SmallLength
) -> SmallLength:
    l_b_net = max(l_0 * min(A_s / A_real, 1), 10 * d_b, 150 * mm, l_b / 3)
    return l_b_net


@formula("EHE-08 69.5.1.1")
def shaken_anchorage(l_b: SmallLength, k_h: Ratio, d_b: SmallLength) -> SmallLength:
    if k_h > 0:
        l_b_E = l_b + 10 * d_b
    else:
        l_b_E = l_b
    return l_b_E


@formula("EHE-08 69.5.2.2")
def lap_of_all_bars(s: Length, d_b: SmallLength, l_b: SmallLength) -> SmallLength:
    if s - 2 * d_b > 10 * d_b:
        l_s = 1.4 * l_b
    else:
        l_s = 2.0 * l_b
    return l_s


class Ehe08Concrete(shared.LimitStateConcrete):
    def materials(self, run: Run, reinforced: bool) -> list[Check]:
        run.notice("ehe-repealed")
        return super().materials(run, reinforced)

    def minimums(self, run: Run, slab: Slab, needed: Value) -> tuple[Value, Value]:
        thickness = slab.demand.thickness
        mechanical = mechanical_minimum(thickness, self.fc, CONCRETE_FACTOR, self.fyd(run))
        if self.rules.reduced_minimum:
            mechanical = reduced_minimum(needed, mechanical)
        geometric = stem_minimum if slab.demand.is_stem else shared.footing_minimum
        return mechanical, geometric(run["materials.fy"], thickness)

    def shear_capacity(self, run: Run, slab: Slab) -> Value:
        d, h, size = slab.depth, slab.demand.thickness, shared.size_factor(slab.depth)
        ratio = shared.anchored_ratio(slab.mesh.steel, d)
        cracked = shared.cracked_shear(CONCRETE_FACTOR, size, ratio, self.fc, d)
        least = least_cracked_shear(CONCRETE_FACTOR, size, self.fc, d)
        cracking = shared.cracking_moment(h, self.fctd, symbol="M_fis,d")
        return web_shear(slab.demand.moment, cracking, h, self.fctd, cracked, least)

    def joint_capacity(self, run: Run, slab: Slab) -> Value:
        beta, with_cohesion, without = _JOINTS[run.choice("materials.rough_joint")]
        beta = shared.joint_cohesion_factor(run, beta)
        clamping = joint_clamping(slab.mesh.steel, slab.demand.thickness, slab.depth, self.fyd(run))
        stress = joint_stress(
            joint_cohesion(beta, self.fc, self.fctd), with_cohesion, without, clamping
        )
        return joint_shear(stress, self.fcd, slab.depth)

    def crack_width(self, run: Run, slab: Slab) -> Value:
        mesh, h = slab.mesh, slab.demand.thickness
        stress = cracked_stress(slab.demand.service_moment, slab.depth, mesh.steel)
        cracking = shared.cracking_moment(h, self.fctm)
        at_cracking = cracked_stress(
            cracking, slab.depth, mesh.steel, symbol="σ_sr", label="value.stress_at_cracking"
        )
        spacing = counted_spacing(mesh.spacing, mesh.diameter)
        apart = mean_crack_spacing(slab.clear_cover, spacing, mesh.diameter, h, mesh.area)
        return characteristic_crack(apart, mean_strain(stress, at_cracking, STEEL_MODULUS))

    def _bond(self, run: Run) -> Value:
        return bond_coefficient(mild_bond(self.fc, symbol="m_400"), run["materials.fy"])

    def anchorage(self, run: Run, slab: Slab, needed: Value) -> Anchorage:
        mesh, size = slab.mesh, slab.mesh.diameter
        basic = basic_anchorage(slab.demand.on_top, run.once(self._bond), size, run["materials.fy"])
        bent = shared.bent_anchorage(basic, slab.clear_cover, size)
        quake = shared.earthquake_of(run)

        def dynamic(length: Value) -> Value:
            symbol = f"{length.symbol},E"
            return shaken_anchorage(length, quake, size, symbol=symbol) if quake else length

        net = dynamic(net_anchorage(basic, needed, mesh.steel, size, basic))
        return Anchorage(
            dynamic(basic),
            dynamic(bent),
            lap_of_all_bars(mesh.spacing, size, net),
            net,
            dynamic(net_anchorage(bent, needed, mesh.steel, size, basic, symbol="l_b,p,net")),
            shared.bent_tail(size),
            shared.shifted_anchorage(slab.depth, net),
        )

    def stem_front(self, run: Run, stem: StemShape, main: Slab, mesh: Mesh) -> Secondary:
        geometric = stem_minimum(run["materials.fy"], main.demand.thickness)
        return Secondary(opposite_face(geometric), shared.slab_spacing(stem.mean_thickness))
