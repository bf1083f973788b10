"""CTE DB SE-C, Spain's foundations code, with concrete to EHE-08."""

from functools import partial

from muros_lib.calc import Check, Text, Value, at_most, constant, formula, total
from muros_lib.calc.maths import atan, deg, kPa, metre, pi, sin, sqrt, tan, undefined
from muros_lib.calc.units import METRE, Angle, Length, LineForce, Pressure, Ratio, UnitWeight
from muros_lib.case import Run
from muros_lib.codes import rules, sizing
from muros_lib.codes.ehe08_concrete import Ehe08Concrete
from muros_lib.codes.method import Combination, Limits, Method, combination
from muros_lib.soil import bearing
from muros_lib.soil.passive import third_of

_FACTORS = Text("source.cte_factors")
_ANNEX = "CTE DB SE-C F.1.1"
_NOTES = Text("source.uclm", part="9.1")
_SLIDING = "CTE DB SE-C 6.3.3.2.3"
_ADHESION_FACTOR = constant("k_2", 0.5, "field.adhesion_factor", _SLIDING)
_EMBEDMENT = constant("D_min", 0.8, "value.least_embedment", "CTE DB SE-C 6.3.3.1.1(3)", METRE)
_VERY_LOW = constant("H_0", 1.5, "value.very_low", Text("source.assumed"), METRE)


@formula(_FACTORS)
def overturning_limit(gamma_dst: Ratio, gamma_stb: Ratio) -> Ratio:
    FSV_adm = gamma_dst / gamma_stb
    return FSV_adm


@formula(_NOTES)
def within_the_base(B: Length) -> Length:
    e_max = B / 2
    return e_max


@formula(_SLIDING)
def reduced_cohesion(k_2: Ratio, c: Pressure) -> Pressure:
    c_a = min(k_2 * c, 50 * kPa)
    return c_a


@formula(_NOTES)
def allowable_peak(sigma_adm: Pressure) -> Pressure:
    sigma_max = 1.25 * sigma_adm
    return sigma_max


@formula(_ANNEX)
def hansen_weight_factor(N_q: Ratio, phi: Angle) -> Ratio:
    N_gamma = 1.5 * (N_q - 1) * tan(phi)
    return N_gamma


@formula(_ANNEX)
def overburden_inclination(F_H: LineForce, F_V: LineForce) -> Ratio:
    i_q = max(1 - 0.7 * abs(F_H) / F_V, 0) ** 3
    return i_q


@formula(_ANNEX)
def weight_inclination(F_H: LineForce, F_V: LineForce) -> Ratio:
    i_gamma = max(1 - abs(F_H) / F_V, 0) ** 3
    return i_gamma


@formula(_ANNEX)
def cohesion_inclination(
    i_q: Ratio, N_q: Ratio, phi: Angle, F_H: LineForce, B: Length, c: Pressure
) -> Ratio:
    if phi > 0.001 * deg:
        i_c = max((i_q * N_q - 1) / (N_q - 1), 0)
    elif abs(F_H) < B * c:
        i_c = 0.5 * (1 + sqrt(1 - abs(F_H) / (B * c)))
    else:
        i_c = undefined
    return i_c


@formula(_ANNEX)
def annex_depth_ratio(D_f: Length, B: Length) -> Ratio:
    if D_f >= 2 * metre:
        k_D = pi * atan(min(D_f / B, 2)) / (180 * deg)
    else:
        k_D = 0
    return k_D


@formula(_ANNEX)
def annex_cohesion_depth(k_D: Ratio) -> Ratio:
    d_c = 1 + 0.34 * k_D
    return d_c


@formula(_ANNEX)
def annex_overburden_depth(N_q: Ratio, N_c: Ratio, phi: Angle, k_D: Ratio) -> Ratio:
    if phi > 0.001 * deg:
        d_q = 1 + 2 * (N_q / N_c) * (1 - sin(phi)) ** 2 * k_D
    else:
        d_q = 1
    return d_q


@formula(_ANNEX)
def annex_term(p: Pressure, N: Ratio, d: Ratio, i: Ratio) -> Pressure:
    q_h = p * N * d * i
    return q_h


@formula(_ANNEX, symbol="q_h,γ")
def annex_weight_term(B: Length, gamma: UnitWeight, N: Ratio, i: Ratio) -> Pressure:
    q = 1 / 2 * B * gamma * N * i
    return q


@formula("CTE DB SE-C 4.3.1.3")
def equivalent_pressure(F_V: LineForce, B: Length) -> Pressure:
    q_b = F_V / B
    return q_b


def _ultimate(footing: bearing.Footing) -> Value:
    phi, pushes = footing.phi, (footing.horizontal, footing.vertical)
    N_q, i_q = bearing.overburden_factor(phi), overburden_inclination(*pushes)
    i_c = cohesion_inclination(i_q, N_q, phi, footing.horizontal, footing.width, footing.cohesion)
    N_c, N_gamma = bearing.cohesion_factor(N_q, phi), hansen_weight_factor(N_q, phi)
    k_D = annex_depth_ratio(footing.depth, footing.width)
    d_c, d_q = annex_cohesion_depth(k_D), annex_overburden_depth(N_q, N_c, phi, k_D)
    terms = [
        annex_term(footing.cohesion, N_c, d_c, i_c, symbol="q_h,c", label="value.cohesion_term"),
        annex_term(footing.overburden, N_q, d_q, i_q, symbol="q_h,q"),
        annex_weight_term(footing.width, footing.unit_weight, N_gamma, weight_inclination(*pushes)),
    ]
    return total("q_h", "value.ultimate_pressure", terms)


def _limits(destabilising: float, sliding: float, capacity: float, overall: float) -> Limits:
    return Limits(
        overturning_limit(
            constant("γ_dst", destabilising, "value.destabilising", _FACTORS),
            constant("γ_stb", 0.9, "value.stabilising", _FACTORS),
        ),
        constant("FSD_adm", sliding, "value.least_factor", _FACTORS),
        constant("FSCC_adm", capacity, "value.least_factor", _FACTORS),
        constant("FSG_adm", overall, "value.least_factor", _FACTORS),
        within_the_base,
    )


def _least_embedment(run: Run, height: Value) -> Value | None:
    """The clause spares very low walls, and a basement is far below the surface."""
    if run.case.wall.type == "basement":
        return None
    if run.exceeds(height, _VERY_LOW):
        return _EMBEDMENT
    run.notice("very-low-wall", height=_VERY_LOW, least=_EMBEDMENT, clause=_EMBEDMENT.source)
    return None


def _adhesion(run: Run, cohesion: Value) -> Value:
    return reduced_cohesion(
        run.optional("foundation.adhesion_factor") or _ADHESION_FACTOR, cohesion
    )


def _allowable(situation: str, peak: Value, mean: Value, allowable: Value) -> list[Check]:
    return [
        at_most(f"{situation}.pressure", "check.pressure", peak, allowable_peak(allowable)),
        Check(f"{situation}.mean_pressure", "check.mean_pressure", mean, "≤", allowable, _NOTES),
    ]


def spanish_combinations(source: str, dead: float, earth: float) -> tuple[Combination, ...]:
    """`dead` and `earth` are the factors of weights and of earth pressure where they help."""
    persistent = partial(combination, source, "GQHA", front=earth)
    accidental = partial(combination, source, "GQHA", front=1.0)
    return (
        persistent("all", 1.35, 1.5, 1.5),
        persistent("pushing", 1.35, 1.5, 1.5),
        persistent("pushing", dead, 1.5, 1.5),
        persistent("none", 1.35, 1.5, earth),
        accidental("all", 1.0, 1.0, 1.0, 1.0),
        accidental("pushing", 1.0, 1.0, 1.0, 1.0),
    )


CTE = Method(
    name="cte",
    conventions={
        **rules.COMMON,
        "passive_factor": constant("f_p", 0.6, "field.passive_factor", "CTE DB SE-C 6.2.5(9d)"),
        "minimum_pressure": constant("m", 0.25, "field.minimum_pressure", "CTE DB SE-C 6.2.5(9c)"),
    },
    limits={"static": _limits(1.8, 1.5, 3.0, 1.8), "seismic": _limits(1.2, 1.1, 2.0, 1.2)},
    least_embedment=_least_embedment,
    size_cantilever=sizing.cantilever_by_ayuso,
    friction_factor=constant("k_1", 2 / 3, "field.friction_factor", _SLIDING),
    adhesion=_adhesion,
    ultimate_pressure=_ultimate,
    bearing_demand=lambda footing, peak: equivalent_pressure(footing.vertical, footing.width),
    allowable_checks=_allowable,
    city_coefficient=None,
    combinations=spanish_combinations("EHE-08", dead=1.0, earth=1.0),
    concrete=Ehe08Concrete,
    references=("reference.cte", "reference.ehe08", "reference.uclm"),
    own_conventions=("alpha_cc", "reduced_minimum"),
    clause_tables=("cte", "ehe08"),
    drained_clause="CTE DB SE-C 6.2.5(8k)",
    foreign_code="CE ",
    symbols={
        "backfill.slope": "β",
        "wall.back_angle": "α",
        "materials.fc": "f_ck",
        "materials.fy": "f_yk",
    },
    vocabulary="spain",
    steepest_passive_friction=third_of,
)
