"""NSR-10, Colombia's building code: Title H for stability, B for loads, A for earthquake."""

from dataclasses import replace
from functools import partial

import numpy as np

from muros_lib.calc import Check, Formula, Text, Value, constant, formula, resources
from muros_lib.calc.units import METRE, Length, Pressure, Ratio
from muros_lib.case import Run
from muros_lib.case.ground import capitals
from muros_lib.codes import rules, sizing
from muros_lib.codes.method import Limits, Method, combination
from muros_lib.codes.nsr10_concrete import Nsr10Concrete
from muros_lib.soil import bearing
from muros_lib.soil.coefficients import at_rest_preloaded

_STABILITY = "NSR-10 H.6.9"
_BASE = Text("source.murcont", part="2.4.2")
_ADHESION_FACTOR = constant("k_2", 2 / 3, "field.adhesion_factor", _BASE)
_USUAL_PROFILE = "D"
_DIRECT = "NSR-10 H.2.4.3"
LEAST_EMBEDMENT = constant("D_min", 1.0, "value.least_embedment", "NSR-10 H.6.7", METRE)


@formula(_STABILITY)
def middle_third(B: Length) -> Length:
    e_max = B / 6
    return e_max


@formula(_STABILITY)
def middle_half(B: Length) -> Length:
    e_max = B / 4
    return e_max


@formula(_BASE)
def base_adhesion(k_2: Ratio, c: Pressure) -> Pressure:
    c_a = k_2 * c
    return c_a


@formula("NSR-10 H.5.2.5")
def design_coefficient(A_a: Ratio, F_a: Ratio, I_u: Ratio) -> Ratio:
    k_h = 0.8 * A_a * F_a * I_u
    return k_h


@formula("NSR-10 H.5.2.5")
def coefficient_on_rock(A_a: Ratio, F_a: Ratio, I_u: Ratio) -> Ratio:
    k_h = A_a * F_a * I_u
    return k_h


def _limits(
    overturning: float, sliding: float, capacity: float, overall: float, eccentricity: Formula
) -> Limits:
    return Limits(
        constant("FSV_adm", overturning, "value.least_factor", _STABILITY),
        constant("FSD_adm", sliding, "value.least_factor", _STABILITY),
        constant("FSCC_adm", capacity, "value.least_factor", "NSR-10 H.4.7"),
        constant("FSG_adm", overall, "value.least_factor", _STABILITY),
        eccentricity,
    )


def _adhesion(run: Run, cohesion: Value) -> Value:
    return base_adhesion(run.optional("foundation.adhesion_factor") or _ADHESION_FACTOR, cohesion)


def _allowable(situation: str, peak: Value, mean: Value, allowable: Value) -> list[Check]:
    clause = Text("source.murcont", part="2.4.3")
    return [Check(f"{situation}.pressure", "check.pressure", peak, "≤", allowable, clause)]


def site_factor(profile: str, acceleration: float) -> float:
    """Fa of Table A.2.4-3, interpolated."""
    rows = {name: list(map(float, numbers)) for name, *numbers in resources.table("nsr10-fa")}
    return float(np.interp(acceleration, rows["profile"], rows[profile]))


def _city_coefficient(run: Run, city: str) -> Value:
    profile = run.choice("seismic.soil_profile")
    if profile is None:
        profile = _USUAL_PROFILE
        run.notice("soil-profile-assumed", profile=profile)
    run.notice("microzonation", city=city)
    acceleration = float(capitals()[city]["Aa"])
    return (coefficient_on_rock if profile in ("A", "B") else design_coefficient)(
        constant("A_a", acceleration, "value.peak_acceleration", f"NSR-10 A-4, {city}"),
        constant(
            "F_a",
            site_factor(profile, acceleration),
            Text("value.site_factor", profile=profile),
            "NSR-10 A.2.4-3",
        ),
        run["seismic.importance"],
    )


_combination = partial(combination, "NSR-10 B.2.4.2", "DLHE", front=0.9)

NSR10 = Method(
    name="nsr10",
    conventions={**rules.COMMON, "overconsolidated": at_rest_preloaded},
    limits={
        "static": replace(
            _limits(3.0, 1.6, 3.0, 1.5, middle_third),
            direct=constant("FSB_adm", 1.5, "value.least_factor", _DIRECT),
            undrained=constant("FSB_u,adm", 1.8, "value.least_factor", _DIRECT),
        ),
        "seismic": replace(
            _limits(2.0, 1.05, 1.5, 1.05, middle_half),
            direct=constant("FSB_adm", 1.1, "value.least_factor", _DIRECT),
        ),
    },
    least_embedment=lambda run, height: LEAST_EMBEDMENT,
    size_cantilever=sizing.cantilever_by_segura,
    friction_factor=constant("k_1", 2 / 3, "field.friction_factor", Text("source.base_friction")),
    adhesion=_adhesion,
    ultimate_pressure=bearing.ultimate_by_das,
    bearing_demand=lambda footing, peak: peak,
    allowable_checks=_allowable,
    city_coefficient=_city_coefficient,
    combinations=(
        _combination("all", 1.2, 1.6, 1.6),
        _combination("pushing", 1.4, 1.6, 1.6),
        _combination("pushing", 0.9, 1.6, 1.6),
        _combination("none", 1.4, 1.6, 0.9),
        _combination("all", 1.2, 1.0, 1.6, 1.0),
        _combination("pushing", 0.9, 1.0, 1.6, 1.0),
    ),
    concrete=Nsr10Concrete,
    references=("reference.nsr10", "reference.murcont"),
    clause_tables=("nsr10",),
    drained_clause="NSR-10 H.2.4.2",
    drained_foundation=True,
)
