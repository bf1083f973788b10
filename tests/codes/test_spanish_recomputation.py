"""The Spanish methods against a model's independent recomputation of two walls.

Neither wall is among the examples, and the recomputation shares no code with the library.
"""

from dataclasses import asdict, replace
from functools import cache
from math import radians

import numpy as np
import pytest
from pytest import approx

import muros_lib
from muros_lib.case import Case
from muros_lib.walls.body import STATIONS
from tests.codes import spanish_walls as hand
from tests.codes.spanish_sections import COVER, FCD, FCTD, Ce21, Ehe08
from tests.codes.spanish_walls import CANTILEVER, GRAVITY, KH, KV
from tests.examples import check_of

SECTIONS = {"cte": Ehe08, "ce21": Ce21}
# Dead, live on the heel, earth.
COMBINATIONS = {
    "cte": [(1.35, 1.5, 1.5), (1.35, 0, 1.5), (1.0, 0, 1.5)],
    "ce21": [(1.35, 1.5, 1.5), (1.35, 0, 1.5), (0.8, 0, 1.5)],
}
BARS = {"stem": (16, 150), "toe": (16, 175), "heel": (16, 150), "key": (12, 100)}
STEM_HEIGHT = 4.65


def analysed(shape, method, changes):
    wall = {name: size for name, size in asdict(shape).items() if name != "key"}
    wall["type"] = "gravity" if shape is GRAVITY else "cantilever"
    if shape.key:
        wall["key"] = dict(zip(("depth", "width", "offset"), shape.key, strict=True))
    ground = {"unit_weight": 19.5, "friction_angle": 31, "cohesion": 8, "allowable_pressure": 200}
    tables = {
        "format": 1,
        "method": method,
        "wall": wall,
        "backfill": {"unit_weight": 19, "friction_angle": 32},
        "foundation": ground,
        "loads": [{"type": "uniform", "pressure": 12}],
        "materials": {"concrete_unit_weight": 25, "fc": 30, "fy": 500, "cover": 0.04},
    }
    return muros_lib.analyse(Case.from_dict(tables).with_values(changes), global_stability=False)


@cache
def reinforced(method):
    changes = {}
    for member, (bar, spacing) in BARS.items():
        changes[f"reinforcement.{member}.bar"] = f"Ø{bar}"
        changes[f"reinforcement.{member}.spacing"] = spacing / 1000
    return analysed(CANTILEVER, method, changes)


@pytest.mark.parametrize("method", SECTIONS)
@pytest.mark.parametrize(
    ("shape", "plane", "delta", "slope", "situation"),
    [
        (CANTILEVER, hand.heel_plane, 0, 0, "static"),
        (CANTILEVER, hand.heel_plane, 0, 0, "seismic"),
        (CANTILEVER, hand.heel_plane, 32, 10, "static"),
        (CANTILEVER, hand.heel_plane, 32, 0, "seismic"),
        (CANTILEVER, hand.mur73, 15, 0, "static"),
        (replace(CANTILEVER, heel=3.2), hand.mur73, 0, 0, "static"),
        (GRAVITY, hand.back_face, 20, 8, "static"),
        (GRAVITY, hand.back_face, 20, 8, "seismic"),
    ],
)
def test_stability(method, shape, plane, delta, slope, situation, monkeypatch):
    changes = {
        "conventions.thrust_plane": plane.__name__,
        "backfill.wall_friction": delta,
        "backfill.slope": slope,
    }
    shakings, limits = [(0, 0)], {"overturning": 2, "sliding": 1.5, "bearing": 3}
    if situation == "seismic":
        changes |= {"seismic.kh": KH, "seismic.kv": KV}
        shakings = [(KH, KV), (KH, -KV)]
        limits = {"overturning": 1.2 / 0.9, "sliding": 1.1, "bearing": 2}
    calculation = analysed(shape, method, changes)
    hypotheses = [
        hand.stability(shape, plane, radians(delta), radians(slope), loaded, *shaking)
        for loaded in (True, False)
        for shaking in shakings
    ]
    monkeypatch.setattr(hand, "SURCHARGE", 1e-12)
    hypotheses += [
        hand.stability(shape, plane, radians(delta), radians(slope), False, *shaking)
        for shaking in shakings
    ]
    limits |= {"eccentricity": shape.base / 2, "pressure": 250}
    for name, limit in limits.items():
        check = check_of(calculation, f"{situation}.{name}")
        worst = max if name in ("eccentricity", "pressure") else min
        assert float(check.value) == approx(worst(each[name] for each in hypotheses)), name
        assert float(check.limit) == approx(limit), name


def stem_section(method, depth, spacing=150):
    moment = hand.stem_forces(depth)[1]
    thickness = 300 + 200 * depth / STEM_HEIGHT
    return SECTIONS[method](thickness, 16, spacing, 1.5 * moment, moment, stem=True)


def shear_and_section(method, member):
    if member == "stem":
        return 1.5 * hand.stem_forces(STEM_HEIGHT)[0], stem_section(method, STEM_HEIGHT)
    if member == "key":
        shear, moment = hand.key_forces(CANTILEVER)
        return 1.5 * shear, SECTIONS[method](450, *BARS[member], 1.5 * moment, moment)
    factored, service = (
        np.max([hand.overhang_forces(CANTILEVER, *factors)[member] for factors in cases], axis=0)
        for cases in (COMBINATIONS[method], [(1, 1, 1), (1, 0, 1)])
    )
    section = SECTIONS[method](550, *BARS[member], factored[1], service[1], on_top=member == "heel")
    return factored[0], section


@pytest.mark.parametrize("method", SECTIONS)
@pytest.mark.parametrize("member", BARS)
def test_members(method, member):
    calculation, (shear, section) = reinforced(method), shear_and_section(method, member)
    expected = {
        "design_shear": shear,
        "design_moment": section.moment,
        "steel_provided": section.steel,
        "steel_required": section.required(),
        "moment_capacity": section.capacity,
        "shear_capacity": section.shear(),
        "development_length": section.anchorage(),
        "lap_length": section.lap(),
    }
    found = {name: float(calculation.values[f"{member}.{name}"]) for name in expected}
    assert found == approx(expected)
    assert float(check_of(calculation, f"{member}.cracking").value) == approx(section.crack())


@pytest.mark.parametrize("method", SECTIONS)
def test_joint(method):
    joint, room = (
        check_of(reinforced(method), "stem.joint"),
        1000 * CANTILEVER.base_thickness - COVER,
    )
    assert float(joint.limit) == approx(stem_section(method, STEM_HEIGHT).joint(room))


@pytest.mark.parametrize("method", SECTIONS)
def test_height_at_which_half_the_bars_may_stop(method):
    def holds(depth):
        half = stem_section(method, depth, spacing=300)
        strong = half.steel >= half.required() and half.shear() >= 1.5 * hand.stem_forces(depth)[0]
        return strong and half.crack() <= 0.3

    first_failure = next(depth for depth in np.arange(0, STEM_HEIGHT, 0.001) if not holds(depth))
    foot = stem_section(method, STEM_HEIGHT)
    exact = STEM_HEIGHT - first_failure + (foot.d + foot.net_anchorage()) / 1000
    found = float(reinforced(method).values["stem.cutoff_height"])
    assert exact <= found <= exact + STEM_HEIGHT / STATIONS < STEM_HEIGHT


@pytest.mark.parametrize(("method", "helping"), [("cte", 1.0), ("ce21", 0.8)])
def test_foot_of_the_gravity_wall_body(method, helping):
    calculation = analysed(GRAVITY, method, {"backfill.wall_friction": 20})
    weight, weight_x, _ = hand.concrete_bodies(GRAVITY)[1]
    lean, width, middle = np.arctan(0.8 / 2.8), 1.6, 1.3
    pushes = hand.thrusts(2.8, radians(20), lean)
    across, down = (sum(push[axis] for push in pushes) for axis in (0, 1))
    turning = sum(h * y - v * (width / 2 - y * np.tan(lean)) for h, v, y in pushes)

    def edge_stress(dead, sign):
        moment = 1.5 * turning + dead * weight * (middle - weight_x)
        return (6 * abs(moment) / width**2 + sign * (dead * weight + 1.5 * down) / width) / 1000

    expected = {
        "tension": (edge_stress(helping, -1), 0.8 * FCTD),
        "compression": (edge_stress(1.35, 1), 0.8 * FCD),
        "shear": (1.5 * across / width / 1000, 0.8 * FCTD / 1.5),
    }
    for name, sides in expected.items():
        check = check_of(calculation, f"body.{name}")
        assert (float(check.value), float(check.limit)) == approx(sides), name
