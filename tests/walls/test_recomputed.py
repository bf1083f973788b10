"""An independent recomputation, by a model, of walls that are not among the examples.

The `recomputed_*` modules use no code of the library: coefficients come from trying every wedge,
and forces from summing thin cells. Where the published methods leave a choice open they follow
the library's, in a comment that starts with "Convention".
"""

from functools import cache
from itertools import product
from math import hypot, sqrt

import numpy as np
import pytest

import muros_lib
from muros_lib.calc import Figure
from muros_lib.case import Case
from tests.examples import check_of
from tests.walls import recomputed_members as members
from tests.walls.recomputed_cases import CASES, MEDELLIN
from tests.walls.recomputed_ground import cells
from tests.walls.recomputed_slip import bishop
from tests.walls.recomputed_wall import Wall

METHODS = ("murcont", "nsr10")
CANTILEVERS = [name for name, case in CASES.items() if case["wall"]["type"] == "cantilever"]
AREA = {12.7: 129, 15.9: 199, 19.1: 284, 22.2: 387, 25.4: 510, 28.7: 645, 32.3: 819, 35.8: 1006}
MASS = dict(zip(AREA, (0.994, 1.552, 2.235, 3.042, 3.973, 5.060, 6.404, 7.907), strict=True))
# Each figure is reported from the hypothesis that governs the check it belongs to.
GOVERNED_BY = {
    "resisting_moment": "fs_overturning",
    "overturning_moment": "fs_overturning",
    "fs_overturning": "fs_overturning",
    "q_ultimate": "fs_bearing",
    "fs_bearing": "fs_bearing",
}

pytestmark = pytest.mark.parametrize("method", METHODS)


def close(expected):
    """To the size of the cells."""
    return pytest.approx(expected, rel=3e-4, abs=5e-4)


@cache
def both(name, method):
    case = {**CASES[name], "method": method}
    seismic = case.get("seismic", {})
    wall = Wall(case, MEDELLIN[method] if "city" in seismic else seismic.get("kh", 0.0))
    return wall, muros_lib.analyse(Case.from_dict(case), global_stability=name == "layered")


def governing(states, name):
    if name == "eccentricity":
        return max(states, key=lambda state: abs(state[name]))[name]
    if name in ("q_toe", "q_heel"):
        return max(states, key=lambda state: max(state["q_toe"], state["q_heel"]))[name]
    return min(states, key=lambda state: state[GOVERNED_BY.get(name, "fs_sliding")])[name]


def forces_of(wall):
    """Each member's thickness, design shear and design moment."""
    found = {}
    if not wall.massive:
        found["stem"] = wall.root - wall.toe, members.stem_forces(wall)
    if wall.toe:
        found["toe"] = wall.t, members.overhang_forces(wall, "toe")
    if wall.root < wall.B:
        found["heel"] = wall.t, members.overhang_forces(wall, "heel")
    if wall.key:
        found["key"] = wall.key["width"], members.key_forces(wall)
    return {name: (h, *members.envelope(forces)) for name, (h, forces) in found.items()}


def picked(calculation, expected):
    return {name: calculation.values[name] for name in expected}


@pytest.mark.parametrize("name", CASES)
def test_stability(name, method):
    wall, calculation = both(name, method)
    expected = {}
    for situation in ["static", "seismic"] if wall.kh else ["static"]:
        states = wall.states(situation == "seismic")
        expected |= {f"{situation}.{key}": governing(states, key) for key in states[0]}
    assert picked(calculation, expected) == close(expected)


def test_the_cases_leave_the_middle_third_on_both_sides(method):
    for name, lifted in (("short-L", "static.q_heel"), ("long-toe", "static.q_toe")):
        calculation = both(name, method)[1]
        assert calculation.values[lifted] == 0
        assert check_of(calculation, "static.eccentricity").verdict == "fail"


@pytest.mark.parametrize("name", CANTILEVERS)
def test_reinforced_members(name, method):
    wall, calculation = both(name, method)
    values, forces, expected = calculation.values, forces_of(wall), {}
    for member, (thickness, shear, moment) in forces.items():
        bar, spacing = (round(values[f"{member}.bar_{key}"], 6) for key in ("diameter", "spacing"))
        reversed_ = f"reversed-{member}" in {notice.id for notice in calculation.notices}
        on_top = member == ("toe" if reversed_ else "heel")
        figures = members.section(wall, member, thickness, moment, bar, on_top and thickness > 0.38)
        figures |= {"design_shear": shear, "design_moment": moment}
        figures["steel_provided"] = AREA[bar] / spacing
        assert figures["steel_provided"] >= figures["steel_required"]
        expected |= {f"{member}.{key}": figure for key, figure in figures.items()}
    assert picked(calculation, expected) == close(expected)
    for absent in {"toe", "heel", "key"} - set(forces):
        assert not [check for check in calculation.checks if check.id.startswith(f"{absent}.")]


def test_shear_friction_at_the_joint(method):
    wall, calculation = both("keyed", method)
    joint = check_of(calculation, "stem.joint")
    assert joint.value.shown == close(forces_of(wall)["stem"][1])
    assert joint.limit.shown == close(0.75 * 0.6 * calculation.values["stem.steel_provided"] * 0.42)


def test_cyclopean_stresses(method):
    wall, calculation = both("cyclopean", method)
    stresses = members.envelope(members.body_stresses(wall))
    names = [f"body.{name}_stress" for name in ("tension", "compression", "shear")]
    expected = dict(zip(names, stresses, strict=True))
    for member, (thickness, shear, moment) in forces_of(wall).items():
        counted = thickness - 0.05  # C.22 discounts the concrete cast against the ground
        expected[f"{member}.design_shear"], expected[f"{member}.design_moment"] = shear, moment
        expected[f"{member}.tension_stress"] = 6 * moment / counted**2 / 1000
        expected[f"{member}.shear_stress"] = shear / counted / 1000
    assert picked(calculation, expected) == pytest.approx(expected, rel=3e-4, abs=1e-5)
    # Convention: the stones, 40 % of the section, take no tension or shear.
    for name, strength in (("tension", 0.42), ("shear", 0.11)):
        limit = check_of(calculation, f"body.{name}").limit.shown
        assert limit == close(0.6 * 0.60 * strength * sqrt(17.5))


@pytest.mark.parametrize("name", CASES)
def test_quantities(name, method):
    wall, calculation = both(name, method)
    y, dy = cells(wall.t, wall.H)
    front, back = wall.front_face(y), wall.back_face(y)
    key = wall.key["depth"] * wall.key["width"] if wall.key else 0
    faces = (wall.crest_front - wall.toe, wall.root - wall.crest_back)
    # Convention: earthworks are those within the base's width and below the crest.
    amounts = {
        "concrete": (back - front).sum() * dy + wall.B * wall.t + key,
        "formwork": sum(hypot(wall.H - wall.t, lean) for lean in faces) + 2 * wall.t,
        "excavation": wall.B * wall.D + key,
        "backfill": (wall.B - back).sum() * dy + wall.toe * (wall.D - wall.t),
    }
    stones = wall.case["materials"].get("stone_fraction", 0)
    prices = [120 * (1 - stones) + 40 * stones, 20, 10, 8]
    steel = calculation.values["quantities.steel"]
    amounts["cost"] = np.dot(prices, list(amounts.values())) + 1.5 * steel
    expected = {f"quantities.{key}": amount for key, amount in amounts.items()}
    assert picked(calculation, expected) == close(expected)


def test_steel_of_the_keyed_wall(method):
    """Convention: stem bars lap with starters; toe and heel bars run on past the face, and need
    no hook here, nor does the key's foot. A hook takes 12 diameters, and 4 more for its bend."""
    wall, calculation = both("keyed", method)
    values, cover, stem = calculation.values, 0.075, wall.H - wall.t

    def mesh(name):
        bar, spacing = (round(values[f"{name}.bar_{key}"], 6) for key in ("diameter", "spacing"))
        lengths = members.section(wall, name, wall.t, 0, bar, name == "heel")
        return MASS[bar], spacing, 16 * bar / 1000, lengths["development_length"] / 1000

    total = 0.0
    for name, lean in (("stem", 0.2), ("stem_front", 0.12)):
        mass, spacing, tail, straight = mesh(name)
        total += mass / spacing * (tail + wall.t + 1.3 * straight + hypot(stem, lean) - 2 * cover)
    for name, length in (("toe", wall.toe), ("heel", wall.B - wall.root)):
        mass, spacing, tail, straight = mesh(name)
        room = wall.B - length - cover
        total += mass / spacing * (length - cover + min(straight, room))
    mass, spacing, tail, _ = mesh("key")
    total += mass / spacing * (wall.t + wall.key["depth"] - 2 * cover + tail)
    across = [("stem_horizontal", stem)] * 2
    across += [("footing_transverse", wall.B), ("footing_transverse", wall.key["depth"])]
    for name, length in across:
        mass, spacing, _, _ = mesh(name)
        total += mass * (np.ceil((length - 2 * cover) / spacing) + 1)
    assert values["quantities.steel"] == close(total)


def test_bishop_on_the_critical_circles(method):
    wall, calculation = both("layered", method)
    circles = [
        item.subject.circle
        for section in calculation.sections()
        for item in section.items
        if isinstance(item, Figure) and item.kind == "slip_circle"
    ]
    cracks = {each.stability(None, True)["crack_depth"] for each in wall.choices()}
    for situation, circle in zip(("static", "seismic"), circles, strict=True):
        shakings = {(wall.kh, g) if g else (0, 1) for g in wall.gravities(situation == "seismic")}
        arc = circle.centre_x, circle.centre_y, circle.radius
        factor = min(
            bishop(each, *arc, crack, *shaking)
            for each, crack, shaking in product(wall.choices(), cracks, shakings)
        )
        assert calculation.values[f"{situation}.fs_global"] == pytest.approx(factor, rel=1e-3)
