"""The mechanics that EHE-08 and the Código Estructural share, for concrete up to 50 MPa."""

from abc import abstractmethod
from types import MappingProxyType

import numpy as np

from muros_lib.calc import Check, Text, Value, at_least, at_most, constant, formula, largest
from muros_lib.calc.maths import MPa, metre, mm, sqrt, unbounded, undefined
from muros_lib.calc.units import (
    MEGAPASCAL,
    MILLIMETRE,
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
from muros_lib.codes import beams
from muros_lib.codes.concrete import (
    Anchorage,
    Concrete,
    Flexure,
    Mesh,
    PlainLimits,
    Secondary,
    Slab,
    StemShape,
    Web,
)
from muros_lib.codes.exposure import Exposure, exposure_of
from muros_lib.codes.rules import Rules

ASSUMED = Text("source.assumed")
NOTES = Text("source.uclm", part="9.2.1")
_MATERIALS = "EHE-08; CE A19 2.4.2.4"
_STEEL = "EHE-08 38.3; CE A19 3.2"
_BLOCK = "EHE-08 39.5; CE A19 3.1.7"
_FLEXURE = "EHE-08; CE A19 6.1"
_SHEAR = "EHE-08 44.2.3.2.1; CE A19 6.2.2"
_HORIZONTAL = "EHE-08 42.3.5; CE A19 9.6.3"
CONCRETE_FACTOR = constant("γ_C", 1.5, "value.concrete_factor", _MATERIALS)
STEEL_FACTOR = constant("γ_S", 1.15, "value.steel_factor", _MATERIALS)
STEEL_MODULUS = constant("E_s", 200000.0, "value.steel_modulus", "EHE-08; CE A19 3.2", MEGAPASCAL)
_STRONGEST = constant("f_ck,max", 50.0, "field.fc", _BLOCK, MEGAPASCAL)
_BLINDING_COVER = constant("r_min", 80.0, "value.earth_cover", "EHE-08; CE A19 4.4.1.3", MILLIMETRE)
# The lecture notes halve the ratio, which for B500 would be less than the code's 2 ‰.
_JOINTED = constant("ρ_h", 0.002, "value.jointed_ratio", _HORIZONTAL)
_UPPER = constant("ρ_h,sup", 0.002, "value.upper_ratio", _HORIZONTAL)
_COVER = "EHE-08 37.2.4; CE A19 4.4.1"
_TOLERANCE = constant("Δc", 10.0, "value.cover_tolerance", _COVER, MILLIMETRE)
_GRADES = "EHE-08; CE A19 3.2.2(3)"
_MILDEST, _HARDEST = (
    constant(symbol, number, "field.fy", _GRADES, MEGAPASCAL)
    for symbol, number in (("f_yk,min", 400.0), ("f_yk,max", 500.0))
)


@formula("EHE-08; CE A19 3.1.6")
def design_compression(alpha_cc: Ratio, f_ck: Stress, gamma_c: Ratio) -> Stress:
    f_cd = alpha_cc * f_ck / gamma_c
    return f_cd


@formula(_STEEL)
def design_yield(f_yk: Stress, gamma_s: Ratio) -> Stress:
    f_yd = f_yk / gamma_s
    return f_yd


@formula("EHE-08 39.1; CE A19 3.1")
def mean_tension(f_ck: Stress) -> Stress:
    f_ctm = 0.3 * MPa * (f_ck / MPa) ** (2 / 3)
    return f_ctm


@formula("EHE-08 39.1; CE A19 3.1.6")
def design_tension(f_ctm: Stress, gamma_c: Ratio) -> Stress:
    f_ctd = 0.7 * f_ctm / gamma_c
    return f_ctd


@formula(_BLOCK)
def deepest_block(f_yd: Stress, E_s: Stress) -> Ratio:
    omega_lim = 0.8 * 0.0035 / (0.0035 + f_yd / E_s)
    return omega_lim


@formula(_FLEXURE)
def yielding_depth(M_d: LineMoment, omega: Ratio, f_cd: Stress) -> Length:
    d_min = sqrt(M_d / (omega * (1 - omega / 2) * f_cd))
    return d_min


@formula(_FLEXURE)
def block_depth(d: Length, M_d: LineMoment, f_cd: Stress, d_min: Length) -> SmallLength:
    if d >= d_min:
        y = d * (1 - sqrt(1 - 2 * M_d / (f_cd * d**2)))
    else:
        y = undefined
    return y


@formula(_FLEXURE)
def balancing_steel(f_cd: Stress, y: SmallLength, f_yd: Stress) -> SteelArea:
    A_s = f_cd * y / f_yd
    return A_s


@formula("EHE-08 42.3; CE A19 9")
def steel_with_minimums(A_s: SteelArea, A_mec: SteelArea, A_geo: SteelArea) -> SteelArea:
    A_s_req = max(A_s, A_mec, A_geo)
    return A_s_req


@formula(_FLEXURE)
def yielding_steel(omega: Ratio, d: Length, f_cd: Stress, f_yd: Stress) -> SteelArea:
    A_s_max = omega * d * f_cd / f_yd
    return A_s_max


@formula(_FLEXURE)
def ultimate_moment(A_s: SteelArea, f_yd: Stress, d: Length, f_cd: Stress) -> LineMoment:
    M_Rd = A_s * f_yd * (d - A_s * f_yd / (2 * f_cd))
    return M_Rd


@formula(_SHEAR)
def size_factor(d: Length) -> Ratio:
    xi = min(1 + sqrt(200 * mm / d), 2)
    return xi


@formula(_SHEAR)
def anchored_ratio(A_s: SteelArea, d: Length) -> Ratio:
    rho_l = min(A_s / d, 0.02)
    return rho_l


@formula(_SHEAR)
def cracked_shear(gamma_c: Ratio, xi: Ratio, rho_l: Ratio, f_ck: Stress, d: Length) -> LineForce:
    V_c = 0.18 * MPa / gamma_c * xi * (100 * rho_l * f_ck / MPa) ** (1 / 3) * d
    return V_c


@formula(NOTES)
def cracking_moment(h: Length, f_ct: Stress) -> LineMoment:
    M_fis = h**2 / 6 * f_ct
    return M_fis


@formula(ASSUMED)
def clear_gap(d_b: SmallLength) -> SmallLength:
    s_min = max(d_b, 25 * mm)
    return s_min


@formula("EHE-08; CE A19 9.3.1.1")
def slab_spacing(h: Length) -> SmallLength:
    s_max = min(3 * h, 300 * mm)
    return s_max


@formula(_COVER)
def nominal_cover(d_b: SmallLength, c_dur: SmallLength, Delta_c: SmallLength) -> SmallLength:
    r_min = max(d_b, c_dur) + Delta_c
    return r_min


@formula(Text("source.assumed_after", clause="CE A19 6.2.5"))
def steel_anchored(A_s: SteelArea, l_disp: SmallLength, l_b: SmallLength) -> SteelArea:
    A_s_j = A_s * min(l_disp / l_b, 1)
    return A_s_j


@formula("EHE-08 69.5.2.2; CE A19 8.7.4.1")
def steel_across_lap(A_b: BarArea, l_s: SmallLength) -> SteelArea:
    A_st = A_b / l_s
    return A_st


@formula("CE A19 12.6.1, 12.9.2")
def use_without_tension(M: LineMoment, N: LineForce, b: Length, f_c: Stress) -> Ratio:
    if N > 0:
        eta = 2 * abs(M) / (N * b) + N / (f_c * b)
    else:
        eta = unbounded
    return eta


@formula("CE A19 12.9.3")
def plain_footing_depth(h: Length) -> Length:
    h_e = 0.85 * h
    return h_e


@formula(_HORIZONTAL)
def horizontal_ratio(f_yk: Stress) -> Ratio:
    if f_yk >= 500 * MPa:
        rho_h = 0.0032
    else:
        rho_h = 0.004
    return rho_h


@formula(_HORIZONTAL)
def horizontal_steel(rho_h: Ratio, h: Length) -> SteelArea:
    A_s_req = rho_h * min(h, 0.5 * metre) / 2
    return A_s_req


@formula(_HORIZONTAL)
def upper_horizontal_steel(A_s: SteelArea, rho: Ratio, h: Length, h_v: Length) -> SteelArea:
    if h_v >= 2 * 2.5 * metre:
        A_s_sup = rho * min(h, 0.5 * metre) / 2
    else:
        A_s_sup = A_s
    return A_s_sup


@formula("EHE-08 42.3.5")
def footing_minimum(f_yk: Stress, h: Length) -> SteelArea:
    if f_yk >= 500 * MPa:
        A_geo = 0.0009 * h
    else:
        A_geo = 0.001 * h
    return A_geo


@formula("CE A19 9.3.1.1")
def distribution_steel(A_geo: SteelArea, A_s: SteelArea) -> SteelArea:
    A_s_req = max(A_geo, 0.2 * A_s)
    return A_s_req


@formula("EHE-08 69.5.1.2; CE A19 8.4.4")
def bent_anchorage(l_b: SmallLength, c: SmallLength, d_b: SmallLength) -> SmallLength:
    if c > 3 * d_b:
        l_b_p = 0.7 * l_b
    else:
        l_b_p = l_b
    return l_b_p


@formula(Text("source.standard_hook"))
def bent_tail(d_b: SmallLength) -> SmallLength:
    l_g = max(10 * d_b, 150 * mm)
    return l_g


@formula("EHE-08; CE A19 9.2.1.3")
def shifted_anchorage(d: Length, l_b: SmallLength) -> Length:
    l_e = d + l_b
    return l_e


@formula("CE A19 12.3.1")
def plain_strength(f_d: Stress) -> Stress:
    f_adm = 0.8 * f_d
    return f_adm


@formula("CE A19 12.6.3")
def plain_mean_shear(f_t: Stress) -> Stress:
    tau_adm = f_t / 1.5
    return tau_adm


@formula(Text("source.assumed_after", clause="CE A19 6.2.5"))
def shaken_cohesion(c: Ratio, k_h: Ratio) -> Ratio:
    if k_h > 0:
        c_j_E = c / 2
    else:
        c_j_E = c
    return c_j_E


def earthquake_of(run: Run) -> Value | None:
    """What is above zero if there is one, however its kh is given."""
    return run.optional("seismic.kh") or run.optional("seismic.peak_acceleration")


def joint_cohesion_factor(run: Run, static: Value) -> Value:
    """An earthquake is taken as the dynamic load that halves it."""
    quake = earthquake_of(run)
    return shaken_cohesion(static, quake, symbol=f"{static.symbol},E") if quake else static


class LimitStateConcrete(Concrete):
    series = "metric"
    thinnest_plain = MappingProxyType(
        {"body": constant("h_min", 120.0, "value.thinnest_plain", "CE A19 12.9.1", MILLIMETRE)}
    )
    main_bars = ("Ø12", "Ø16", "Ø20", "Ø25", "Ø32")
    secondary_bars = ("Ø10", "Ø12", "Ø16", "Ø20")

    def __init__(self, run: Run, rules: Rules) -> None:
        super().__init__(run, rules)
        cause = Text("error.beyond_code", most=_STRONGEST)
        run.refuse_above(self.fc, _STRONGEST, "materials.fc", lambda: cause)
        self.fcd = design_compression(rules.alpha_cc, self.fc, CONCRETE_FACTOR)
        self.fctm = mean_tension(self.fc)
        self.fctd = design_tension(self.fctm, CONCRETE_FACTOR)

    def fyd(self, run: Run) -> Value:
        return run.once(self._steel)[0]

    def _steel(self, run: Run) -> tuple[Value, Value]:
        fyd = design_yield(run["materials.fy"], STEEL_FACTOR)
        return fyd, deepest_block(fyd, STEEL_MODULUS)

    @abstractmethod
    def minimums(self, run: Run, slab: Slab, needed: Value) -> tuple[Value, Value]:
        """Mechanical and geometric."""

    @abstractmethod
    def crack_width(self, run: Run, slab: Slab) -> Value: ...

    def flexure(self, run: Run, slab: Slab) -> Flexure:
        (fyd, limit), moment, d = run.once(self._steel), slab.demand.moment, slab.depth
        shallowest = yielding_depth(moment, limit, self.fcd)
        needed = balancing_steel(self.fcd, block_depth(d, moment, self.fcd, shallowest), fyd)
        return Flexure(
            needed,
            steel_with_minimums(needed, *self.minimums(run, slab, needed)),
            shallowest,
            yielding_steel(limit, d, self.fcd, fyd),
            ultimate_moment(slab.mesh.steel, fyd, d, self.fcd),
        )

    def least_gap(self, mesh: Mesh) -> Value:
        return clear_gap(mesh.diameter)

    def exposure(self, run: Run) -> Exposure:
        return exposure_of(run.choice("materials.exposure"))

    def materials(self, run: Run, reinforced: bool) -> list[Check]:
        exposure = self.exposure(run)
        least = exposure.reinforced_strength if reinforced else exposure.plain_strength
        checks = [at_least("materials.concrete", "check.concrete", self.fc, least)]
        if reinforced:
            fy = run["materials.fy"]
            checks.append(at_least("materials.steel", "check.mildest_steel", fy, _MILDEST))
            checks.append(at_most("materials.hardest_steel", "check.hardest_steel", fy, _HARDEST))
        return checks

    def cover_check(self, run: Run, id: str, slab: Slab) -> Check:
        exposure, cover = self.exposure(run), slab.clear_cover
        if not slab.demand.is_stem and np.any(cover.number < _BLINDING_COVER.number - 1e-9):
            run.notice("blinding-needed", least=_BLINDING_COVER)
        if np.any(cover.number < exposure.cover_with_any_cement + _TOLERANCE.number - 1e-9):
            run.notice("cover-needs-cement", exposure=exposure.name)
        least = nominal_cover(slab.mesh.diameter, exposure.cover, _TOLERANCE)
        return at_least(f"{id}.cover", "check.cover", cover, least)

    def detailing(self, run: Run, slab: Slab) -> list[Check]:
        id, crack, widest = slab.demand.id, self.crack_width(run, slab), self.exposure(run).crack
        apart = slab_spacing(slab.demand.thickness)
        return [
            self.cover_check(run, id, slab),
            at_most(f"{id}.spacing", "check.spacing", slab.mesh.spacing, apart),
            Check(f"{id}.cracking", "check.crack_width", crack, "≤", widest, crack.source),
        ]

    def joint_anchorage(self, anchorage: Anchorage) -> Value:
        return anchorage.hooked_needed

    def anchored_steel(self, steel: Value, anchorage: Anchorage, room: Value) -> Value:
        return steel_anchored(steel, room, anchorage.hooked)

    def across_laps(self, mesh: Mesh, lap: Value) -> Value | None:
        return steel_across_lap(mesh.area, lap)

    def plain_resultant(self, run: Run, moment: Value, axial: Value, width: Value) -> Value | None:
        return use_without_tension(moment, axial, width, run.once(self.plain_limits).compression)

    def plain_footing_thickness(self, thickness: Value) -> Value:
        return plain_footing_depth(thickness)

    def least_in_footing(self, run: Run, thickness: Value) -> Value:
        return footing_minimum(run["materials.fy"], thickness)

    def stem_horizontal(
        self, run: Run, stem: StemShape, main: Slab | None, mesh: Mesh
    ) -> Secondary:
        jointed = run.choice("materials.contraction_joints")
        ratio = _JOINTED if jointed else horizontal_ratio(run["materials.fy"])
        required = horizontal_steel(ratio, stem.mean_thickness)
        upper = upper_horizontal_steel(required, _UPPER, stem.mean_thickness, stem.height)
        return Secondary(required, slab_spacing(stem.mean_thickness), asides=(upper,))

    def footing_transverse(self, run: Run, thickness: Value, main: Value, mesh: Mesh) -> Secondary:
        least = self.least_in_footing(run, thickness)
        return Secondary(distribution_steel(least, main), slab_spacing(thickness))

    def web(self, run: Run, slab: Slab, needed: Value) -> Web:
        return Web(
            largest("A_s,min", "value.least_steel", self.minimums(run, slab, needed)),
            beams.truss_stirrups(slab.demand.shear, slab.depth, self.fyd(run)),
            beams.strut_shear(self.fc, self.fcd, slab.depth),
        )

    def compression_depth(self, run: Run, steel: Value) -> Value:
        return beams.balancing_depth(steel, self.fyd(run), self.fcd)

    def tie_strength(self, run: Run) -> Value:
        return beams.tie_yield(self.fyd(run))

    def plain_limits(self, run: Run) -> PlainLimits:
        tension = plain_strength(self.fctd, symbol="f_t,adm")
        return PlainLimits(
            tension, plain_strength(self.fcd, symbol="f_c,adm"), plain_mean_shear(tension)
        )
