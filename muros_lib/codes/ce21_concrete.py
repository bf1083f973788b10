"""Concrete members to the Código Estructural, Anejo 19: Eurocode 2 with Spain's choices."""

from dataclasses import replace

from muros_lib.calc import Value, constant, formula
from muros_lib.calc.maths import MPa, metre, mm, sqrt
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
from muros_lib.codes.exposure import Exposure, exposure_of
from muros_lib.codes.limit_states import CONCRETE_FACTOR, STEEL_MODULUS

_SHEAR, _JOINT, _CRACKS, _BOND = (f"CE A19 {n}" for n in ("6.2.2", "6.2.5", "7.3.4", "8.4"))
_JOINTS = {
    rough: [
        constant(symbol, number, "value.rough_joint" if rough else "value.smooth_joint", _JOINT)
        for symbol, number in zip(("c_j", "μ_j"), numbers, strict=True)
    ]
    for rough, numbers in ((False, (0.2, 0.6)), (True, (0.4, 0.7)))
}


@formula("CE A19 3.1.8")
def flexural_tension(h: Length, f_ctm: Stress) -> Stress:
    f_ctm_fl = max(1.6 - h / metre, 1) * f_ctm
    return f_ctm_fl


@formula("CE A19 9.2.1.1")
def cracking_minimum(h: Length, f_fl: Stress, f_yd: Stress) -> SteelArea:
    A_mec = h**2 / 6 * (f_fl / (0.8 * h * f_yd))
    return A_mec


@formula("CE A19 9.6.2")
def tension_face_minimum(h: Length) -> SteelArea:
    A_geo = 0.6 * 0.002 * h
    return A_geo


@formula("CE A19 9.6.2")
def other_face_minimum(h: Length) -> SteelArea:
    A_s_req = 0.4 * 0.002 * h
    return A_s_req


@formula(_SHEAR)
def least_shear(k: Ratio, f_ck: Stress, d: Length) -> LineForce:
    V_min = 0.035 * k**1.5 * sqrt(f_ck * MPa) * d
    return V_min


@formula(_SHEAR)
def shear_resistance(V_c: LineForce, V_min: LineForce) -> LineForce:
    V_Rd_c = max(V_c, V_min)
    return V_Rd_c


@formula(_JOINT)
def interface_stress(
    c: Ratio, f_ctd: Stress, mu: Ratio, A_s: SteelArea, h: Length, f_yd: Stress
) -> Stress:
    v_Rdi = c * f_ctd + mu * (A_s / h) * f_yd
    return v_Rdi


@formula(_JOINT)
def interface_shear(v: Stress, f_ck: Stress, f_cd: Stress, d: Length) -> LineForce:
    V_j = min(v, 0.5 * 0.6 * (1 - f_ck / (250 * MPa)) * f_cd) * 0.9 * d
    return V_j


@formula("CE A19 3.1.3")
def modular_ratio(E_s: Stress, f_ck: Stress) -> Ratio:
    alpha_e = E_s / (22000 * MPa * ((f_ck + 8 * MPa) / (10 * MPa)) ** 0.3)
    return alpha_e


@formula(_CRACKS)
def neutral_axis(alpha_e: Ratio, A_s: SteelArea, d: Length) -> SmallLength:
    x = alpha_e * A_s * (sqrt(1 + 2 * d / (alpha_e * A_s)) - 1)
    return x


@formula(_CRACKS)
def elastic_stress(M_k: LineMoment, A_s: SteelArea, d: Length, x: SmallLength) -> Stress:
    sigma_s = M_k / (A_s * (d - x / 3))
    return sigma_s


@formula(_CRACKS)
def effective_ratio(A_s: SteelArea, h: Length, d: Length, x: SmallLength) -> Ratio:
    rho_ef = A_s / min(2.5 * (h - d), (h - x) / 3, h / 2)
    return rho_ef


@formula(_CRACKS)
def widest_crack_spacing(
    s: Length, c: SmallLength, d_b: SmallLength, rho: Ratio, h: Length, x: SmallLength
) -> SmallLength:
    if s <= 5 * (c + d_b / 2):
        s_r_max = 3.4 * c + 0.425 * 0.8 * 0.5 * (d_b / rho)
    else:
        s_r_max = 1.3 * (h - x)
    return s_r_max


@formula(_CRACKS, symbol="Δε")
def strain_difference(
    sigma_s: Stress, f_ctm: Stress, rho: Ratio, alpha_e: Ratio, E_s: Stress
) -> Ratio:
    epsilon = max(sigma_s - 0.4 * (f_ctm / rho) * (1 + alpha_e * rho), 0.6 * sigma_s) / E_s
    return epsilon


@formula(_CRACKS)
def crack_opening(
    M_k: LineMoment, M_fis: LineMoment, s_r: SmallLength, epsilon: Ratio
) -> SmallLength:
    if M_k > M_fis:
        w_k = s_r * epsilon
    else:
        w_k = 0 * mm
    return w_k


@formula(_BOND)
def bond_conditions(n_top: Ratio, h: Length) -> Ratio:
    if n_top > 0 and h > 250 * mm:
        eta_1 = 0.7
    else:
        eta_1 = 1.0
    return eta_1


@formula(_BOND)
def bond_stress(eta_1: Ratio, d_b: SmallLength, f_ctd: Stress) -> Stress:
    f_bd = 2.25 * eta_1 * min((132 * mm - d_b) / (100 * mm), 1) * f_ctd
    return f_bd


@formula(_BOND)
def full_anchorage(d_b: SmallLength, f_yd: Stress, f_bd: Stress) -> SmallLength:
    l_b = d_b / 4 * (f_yd / f_bd)
    return l_b


@formula(_BOND)
def cover_of_bend(s: Length, d_b: SmallLength, c: SmallLength) -> SmallLength:
    c_d = min((s - d_b) / 2, c)
    return c_d


@formula(_BOND)
def design_anchorage(
    l_b: SmallLength, A_s: SteelArea, A_real: SteelArea, d_b: SmallLength
) -> SmallLength:
    l_bd = max(l_b * min(A_s / A_real, 1), 10 * d_b, 100 * mm)
    return l_bd


@formula("CE A19 8.7.3")
def design_lap(
    l_b: SmallLength, A_s: SteelArea, A_real: SteelArea, d_b: SmallLength
) -> SmallLength:
    l_0 = max(1.5 * l_b * min(A_s / A_real, 1), 15 * d_b, 200 * mm)
    return l_0


@formula("CE A19 8.7.2, 8.7.4.1(3)")
def lap_stagger(s: Length, d_b: SmallLength, l_0: SmallLength) -> SmallLength:
    """Thick bars that all lap close together would need links, so half of them lap further on."""
    if d_b >= 20 * mm and s - 2 * d_b <= 10 * d_b:
        l_e = 1.3 * l_0
    else:
        l_e = 0 * mm
    return l_e


@formula("CE A19 8.7.4.1")
def steel_across_thick_lap(A_b: BarArea, l_0: SmallLength, d_b: SmallLength) -> SteelArea:
    if d_b >= 20 * mm:
        A_st = A_b / l_0
    else:
        A_st = 0 * mm
    return A_st


class Ce21Concrete(shared.LimitStateConcrete):
    # The code gives a footing no geometric minimum, so the customary one is kept.
    _footing_minimum = shared.footing_minimum.cited(shared.ASSUMED)

    def exposure(self, run: Run) -> Exposure:
        """The default class is the older code's name for XC2."""
        name = run.choice("materials.exposure")
        return exposure_of("XC2" if name == "IIa" else name)

    def least_in_footing(self, run: Run, thickness: Value) -> Value:
        return self._footing_minimum(run["materials.fy"], thickness)

    def across_laps(self, mesh: Mesh, lap: Value) -> Value | None:
        return steel_across_thick_lap(mesh.area, lap, mesh.diameter)

    def stem_horizontal(
        self, run: Run, stem: StemShape, main: Slab | None, mesh: Mesh
    ) -> Secondary:
        """A wall that bends is a slab too."""
        asked = super().stem_horizontal(run, stem, main, mesh)
        if main is None:
            return asked
        return replace(asked, required=shared.distribution_steel(asked.required, main.mesh.steel))

    def minimums(self, run: Run, slab: Slab, needed: Value) -> tuple[Value, Value]:
        h = slab.demand.thickness
        mechanical = cracking_minimum(h, flexural_tension(h, self.fctm), self.fyd(run))
        if slab.demand.is_stem:
            return mechanical, tension_face_minimum(h)
        return mechanical, self.least_in_footing(run, h)

    def shear_capacity(self, run: Run, slab: Slab) -> Value:
        d, size = slab.depth, shared.size_factor(slab.depth, symbol="k")
        ratio = shared.anchored_ratio(slab.mesh.steel, d)
        cracked = shared.cracked_shear(CONCRETE_FACTOR, size, ratio, self.fc, d)
        return shear_resistance(cracked, least_shear(size, self.fc, d))

    def joint_capacity(self, run: Run, slab: Slab) -> Value:
        cohesion, friction = _JOINTS[run.choice("materials.rough_joint")]
        cohesion = shared.joint_cohesion_factor(run, cohesion)
        steel, h = slab.mesh.steel, slab.demand.thickness
        stress = interface_stress(cohesion, self.fctd, friction, steel, h, self.fyd(run))
        return interface_shear(stress, self.fc, self.fcd, slab.depth)

    def _modular_ratio(self, run: Run) -> Value:
        return modular_ratio(STEEL_MODULUS, self.fc)

    def crack_width(self, run: Run, slab: Slab) -> Value:
        mesh, h, d, moment = (
            slab.mesh,
            slab.demand.thickness,
            slab.depth,
            slab.demand.service_moment,
        )
        modular = run.once(self._modular_ratio)
        x = neutral_axis(modular, mesh.steel, d)
        ratio = effective_ratio(mesh.steel, h, d, x)
        stress = elastic_stress(moment, mesh.steel, d, x)
        apart = widest_crack_spacing(mesh.spacing, slab.clear_cover, mesh.diameter, ratio, h, x)
        strain = strain_difference(stress, self.fctm, ratio, modular, STEEL_MODULUS)
        return crack_opening(moment, shared.cracking_moment(h, self.fctm), apart, strain)

    def anchorage(self, run: Run, slab: Slab, needed: Value) -> Anchorage:
        size, steel = slab.mesh.diameter, slab.mesh.steel
        bond = bond_stress(
            bond_conditions(slab.demand.on_top, slab.demand.thickness), size, self.fctd
        )
        full = full_anchorage(size, self.fyd(run), bond)
        beside = cover_of_bend(slab.mesh.spacing, size, slab.clear_cover)
        bent = shared.bent_anchorage(full, beside, size)
        straight = design_anchorage(full, needed, steel, size)
        lap = design_lap(full, needed, steel, size)
        return Anchorage(
            full,
            bent,
            lap,
            straight,
            design_anchorage(bent, needed, steel, size, symbol="l_bd,p"),
            shared.bent_tail(size),
            shared.shifted_anchorage(slab.depth, straight),
            lap_stagger(slab.mesh.spacing, size, lap),
        )

    def stem_front(self, run: Run, stem: StemShape, main: Slab, mesh: Mesh) -> Secondary:
        return Secondary(
            other_face_minimum(main.demand.thickness), shared.slab_spacing(stem.mean_thickness)
        )
