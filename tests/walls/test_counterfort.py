"""Counterfort walls, against a beam, a plate and a model's recomputation in plain arithmetic."""

import io
import math
import zipfile
from functools import cache
from itertools import combinations

import ezdxf
import numpy as np
import pytest

from muros_lib import InputError
from muros_lib.report.export import Options, export
from muros_lib.studies.arrays import evaluate
from muros_lib.studies.heights import by_height
from muros_lib.ui.heights import crossing
from muros_lib.walls import analysis
from muros_lib.walls.counterfort import slabs
from muros_lib.walls.global_stability import slip_section, structure_of
from tests.examples import analysed, check_of, example
from tests.walls.plate import plate_moments

SPACING, THICKNESS = "wall.counterfort.spacing", "wall.counterfort.thickness"


@cache
def whole():
    return analysed("counterfort", global_stability=True)


def failing(calculation):
    return {check.id for check in calculation.checks if not check.ok and not check.pending}


def test_the_example_passes_and_says_what_it_leaves_out():
    assert whole().ok
    assert "unchecked.counterfort_ends" in whole().unchecked
    assert len({check.id for check in whole().checks}) == len(whole().checks)


def test_the_strips_cover_a_continuous_beam_with_the_advised_overhang():
    bays, end = 8, -(0.4**2) / 2  # by the three-moment equation, for a unit load and span
    system = 4 * np.eye(bays - 1) + np.eye(bays - 1, k=1) + np.eye(bays - 1, k=-1)
    loads = np.full(bays - 1, -0.5)
    loads[[0, -1]] -= end
    supports = np.r_[end, np.linalg.solve(system, loads), end]
    assert -supports.min() == pytest.approx(1 / 12, rel=0.02)
    assert -supports.min() < slabs.bay_support_moment(1, 1)
    assert (1 / 8 + (supports[1:] + supports[:-1]) / 2).max() < slabs.bay_span_moment(1, 1)


def test_the_plate_has_the_classical_moments():
    """A long clamped plate: a fixed beam in its middle, and 0.0571 at its short edge."""
    across, up, ys = plate_moments(6, np.ones_like)
    middle = np.searchsorted(ys, 3)
    assert across[[0, 8], middle] == pytest.approx([-1 / 12, 1 / 24], rel=0.02)
    assert up[8, 0] == pytest.approx(-0.0571, rel=0.01)


@pytest.mark.parametrize("length", [0.4, 1, 2, 6])
@pytest.mark.parametrize("opposite", [0, 1])
def test_the_coefficients_bound_a_plate_under_any_band_of_load(length, opposite):
    """A unit load on a band, and `opposite` the other way on the rest, as on a heel."""
    for low, high in combinations(length * np.array([0, 0.15, 0.5, 1]), 2):
        across, up, _ = plate_moments(
            length, lambda y, a=low, b=high: np.where((y >= a) & (y <= b), 1.0, -opposite)
        )
        assert -across.min() <= slabs.heel_along_moment(1, opposite, 1)
        assert -up.min() <= slabs.heel_across_moment(1, opposite, 1, 0)
        assert across.max() <= slabs.heel_along_moment(opposite, 1, 1)
        assert up.max() <= slabs.heel_across_moment(opposite, 1, 1, 0)
        if not opposite:
            assert -across.min() <= slabs.bay_support_moment(1, 1)
            assert across.max() <= slabs.bay_span_moment(1, 1)
            assert -up.min() <= slabs.bay_root_moment(1, 1)
            assert up.max() <= slabs.bay_field_moment(1, 1)


H, T, TOE, E, L, S, RIB = 11, 0.9, 2.2, 0.35, 6.0, 3.6, 0.4
GAMMA, Q, KH, FC, FY = 19, 12, 0.12, 25e3, 420e3
OTHER = {
    **{"wall.height": H, "wall.base_thickness": T, "wall.toe": TOE, "wall.stem_top": E},
    **{"wall.heel": L, SPACING: S, THICKNESS: RIB, "wall.key": None, "materials.fc": 25},
    **{"backfill.unit_weight": GAMMA, "backfill.friction_angle": 30, "loads.0.pressure": Q},
    **{"loads.0.permanent": True, "seismic.kh": KH, "seismic.kv": 0},
    "reinforcement.counterfort": {"bar": "No. 8", "per_layer": 4, "layers": 4},
}


def recomputed(combinations):
    """Each combination is the factors on weight, earth and earthquake."""
    h, B, span, share = H - T, TOE + E + L, S - RIB, RIB / S
    phi, theta, Ka = math.radians(30), math.atan(KH), 1 / 3
    root = math.sqrt(math.sin(phi) * math.sin(phi - theta) / math.cos(theta))
    dK = math.cos(phi - theta) ** 2 / (math.cos(theta) * (1 + root)) ** 2 - Ka
    rib = L * h / 2 * share
    parts = [  # weight, x, y
        (24 * E * h, TOE + E / 2, T + h / 2),
        (24 * B * T, B / 2, T / 2),
        (GAMMA * L * h, B - L / 2, T + h / 2),
        ((24 - GAMMA) * rib, B - 2 * L / 3, T + h / 3),
        (Q * L, B - L / 2, H),
    ]
    W, Wx, Wy = np.sum([(w, w * x, w * y) for w, x, y in parts], axis=0)

    def push(z):
        return GAMMA * z**2 / 2 + Q * z

    def tip(z):
        return GAMMA * z**3 / 6 + Q * z**2 / 2

    shaken = 0.6 * H * dK * push(H) + KH * Wy
    found = {
        "static.vertical_force": W,
        "static.fs_overturning": Wx / (Ka * tip(H)),
        "seismic.overturning_moment": Ka * tip(H) + shaken,
        "seismic.horizontal_force": (Ka + dK) * push(H) + KH * W,
        "quantities.concrete": E * h + B * T + rib,
        "quantities.formwork": 2 * (h + T) + (L * h + RIB * (math.hypot(L, h) - h)) / S,
        "quantities.backfill": L * h - rib + TOE * (1.6 - T),
    }
    rows = []
    for dead, earth, quake in combinations:
        centre = Wx / W - (earth * Ka * tip(H) + quake * shaken) / (dead * W)
        x = (np.arange(20_000) + 0.5) / 20_000 * B
        xs = np.r_[x, B - L, B]
        if centre >= B / 3:
            q = dead * W / B * (1 + 12 * (centre - B / 2) * (xs - B / 2) / B**2)
        else:
            q = 2 * dead * W / (3 * centre) * np.maximum(1 - xs / (3 * centre), 0)
        w, dx = dead * (24 * T + GAMMA * h + Q), B / len(x)
        toe = np.sum((q[:-2] - dead * 24 * T) * np.maximum(TOE - x, 0)) * dx
        heel = np.sum((w - q[:-2]) * np.maximum(x - (B - L), 0)) * dx
        quaking = dK * push(h)
        rows.append(
            (
                earth * Ka * (GAMMA * h + Q) + quake * (0.4 * quaking / h + KH * 24 * E),
                w - q[-1] + 3 * toe / L**2,
                toe,
                earth * Ka * push(h) + quake * (quaking + KH * 24 * (E * h + rib)),
                earth * Ka * tip(h)
                + quake * (0.6 * h * quaking + KH * 24 * h * (E * h / 2 + rib / 3)),
                heel + toe + dead * (24 - GAMMA) * rib * L / 3,
            )
        )
    p, n, toe, V, *moments = np.max(rows, axis=0)
    sine = h / math.hypot(h, L)
    return found | {
        "stem.design_pressure": p,
        "stem.design_moment": p * span**2 / 17,
        "stem_support.design_moment": p * span**2 / 11,
        "stem_support.design_shear": p * span / 2,
        "stem_span.design_moment": p * span**2 / 16,
        "toe.design_moment": toe,
        "heel.design_pressure": n,
        "heel_support.design_moment": n * span**2 / 11,
        "counterfort.design_shear": V,
        "counterfort.design_moment": max(moments),
    }, (p, n, V * S, max(moments) * S, sine, E + L - (0.07 + 3.5 * 0.0254) / sine, h / 5)


def assert_values(calculation, expected):
    assert {name: calculation.values[name] for name in expected} == pytest.approx(expected, 1e-6)


def test_a_wall_recomputed_to_nsr10():
    combos = [(1.2, 1.6, 0), (1.4, 1.6, 0), (0.9, 1.6, 0), (1.4, 0.9, 0), (1.2, 1.6, 1)]
    expected, (p, n, V, M, sine, d, flange) = recomputed([*combos, (0.9, 1.6, 1)])
    block = d - math.sqrt(d**2 - 2 * M / (0.9 * 0.85 * FC * flange))
    bending = 0.85 * FC * flange * block / FY
    stirrups = max(V / 0.75 - 0.17 * 5e3 * RIB * d, 0) / (FY * d)
    expected |= {
        "counterfort.steel_required": 1e6
        * max(bending, min(RIB * d / 300, 4 / 3 * bending))
        / sine,
        "counterfort.steel_provided": 16 * 510,
        "horizontal_ties.steel_required": 1e6 * (p * S / (0.9 * FY) + stirrups) / 2,
        "vertical_ties.steel_required": 1e6 * n * S / (0.9 * FY) / 2,
    }
    assert_values(analysed("counterfort", OTHER), expected)


def test_the_same_wall_recomputed_to_ehe08():
    combos = [(1.35, 1.5, 0), (1, 1.5, 0), (1.35, 1, 0), (1, 1, 1)]
    expected, (p, n, V, M, sine, d, flange) = recomputed(combos)
    fcd, fyd = FC / 1.5, FY / 1.15
    bending = fcd * flange * (d - math.sqrt(d**2 - 2 * M / (fcd * flange))) / fyd
    expected |= {
        "counterfort.steel_required": 1e6 * max(bending, 0.04 * RIB * (E + L) * fcd / fyd) / sine,
        "horizontal_ties.steel_required": 1e6 * (p * S + V / (0.9 * d)) / fyd / 2,
        "vertical_ties.steel_required": 1e6 * n * S / fyd / 2,
    }
    assert_values(analysed("counterfort", {**OTHER, "method": "cte"}), expected)


@pytest.mark.parametrize("method", ["murcont", "cte", "ce21"])
def test_a_stout_wall_passes_under_every_method(method):
    stout = {"wall.heel": 5, "wall.base_thickness": 0.9, "wall.stem_top": 0.4, THICKNESS: 0.5}
    changes = {**stout, "method": method, "materials.stem_cover": None, "seismic.kh": 0.05}
    assert not failing(analysed("counterfort", changes))


def test_the_governing_strip_may_be_above_the_foot():
    firm = {"depth": 7, "unit_weight": 18, "friction_angle": 45}
    values = analysed("counterfort", {"backfill.friction_angle": 30, "backfill.layers": [firm]})
    assert values.values["stem.design_pressure"] == pytest.approx(1.6 * (18 * 7 + 10) / 3)


def test_water_presses_on_the_strip_and_lightens_the_counterforts():
    wet = {"backfill.friction_angle": 30, "backfill.saturated_unit_weight": 21, "water.behind": 4}
    calculation = analysed("counterfort", wet)
    effective = 10 + 18 * 4 + (21 - 9.81) * 4.3
    assert calculation.values["stem.design_pressure"] == pytest.approx(
        1.6 * (effective / 3 + 9.81 * 4.3)
    )
    dry, triangle = (4 / 8.3) ** 2, 3.8 * 8.3 / 2 * 0.35 / 3.2
    net = sum(rib.force.number for rib in calculation.subject.wall.ribs)
    assert net == pytest.approx(triangle * (6 * dry + 3 * (1 - dry)))


def test_a_strip_load_stands_on_the_heel_in_full():
    strip = {"type": "strip", "pressure": 100, "distance": 3.7, "width": 0.1}
    loaded = analysed("counterfort", {"loads.1": strip, "method": "murcont"})
    bare = analysed("counterfort", {"method": "murcont"})
    added = loaded.values["heel.design_pressure"] - bare.values["heel.design_pressure"]
    assert added == pytest.approx(1.6 * 100, rel=0.1)  # the ground takes a little back


def test_the_slip_circles_carry_the_counterforts():
    wall = analysed("counterfort", {"seismic.kh": 0.1, "seismic.kv": 0.05}).subject
    state = wall.situations[1].states[0]
    ground, *_ = slip_section(wall.run, wall.wall, structure_of(wall.run, wall.wall), state)
    weight = 6 * 3.8 * 8.3 / 2 * 0.35 / 3.2
    expected = 1.9 + 3.8 / 3, 0.7 + 8.3 / 3, 0.1 * weight, 0.95 * weight, 0
    assert ground.forces[0] == pytest.approx(expected)


def test_counterforts_as_heavy_as_the_fill_leave_a_cantilevers_stability():
    changes = {"backfill.unit_weight": 24, "seismic.kh": 0.1}
    ribbed = analysed("counterfort", changes).values
    plain = analysed("counterfort", {**changes, "wall.type": "cantilever"})
    stable = {k: v for k, v in plain.values.items() if k.startswith(("static", "seismic", "toe"))}
    assert {name: ribbed[name] for name in stable} == pytest.approx(stable)
    (unused,) = (notice for notice in plain.notices if notice.id == "unused-input")
    assert SPACING in unused.text.gaps["fields"]


LIGHT = {"bar": "No. 3", "spacing": 0.4}


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        *(
            ({f"reinforcement.{name}": LIGHT}, f"{name}.steel")
            for name in (
                *("stem", "stem_support", "stem_span", "heel", "heel_reverse", "heel_support"),
                *("heel_span", "horizontal_ties", "vertical_ties"),
            )
        ),
        ({"reinforcement.stem_front": LIGHT}, "stem_reverse.steel"),
        ({"reinforcement.counterfort": {"bar": "No. 4", "layers": 1}}, "counterfort.steel"),
        ({"reinforcement.counterfort": {"per_layer": 12}}, "counterfort.gap"),
        (
            {"reinforcement.counterfort.bar": "No. 18", "wall.base_thickness": 0.5},
            "counterfort.anchorage",
        ),
        ({"reinforcement.vertical_ties": LIGHT}, "counterfort.joint"),
        ({SPACING: 6}, "stem_support.shear"),
        ({SPACING: 8, THICKNESS: 0.17}, "counterfort.web"),
    ],
)
def test_what_is_too_weak_fails(changes, check):
    assert check_of(analysed("counterfort", changes), check).verdict == "fail"


def test_a_wall_that_overturns_passes_nothing_that_rests_on_the_ground():
    changes = {"wall.toe": 0, "wall.heel": 1.2, "wall.key": None}
    calculation = analysed("counterfort", changes)
    assert {"heel_support.steel", "counterfort.steel", "vertical_ties.steel"} <= failing(
        calculation
    )
    assert export(calculation, "dxf", Options())


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"wall.counterfort": None}, SPACING),
        ({"wall.front_batter": 0.2}, "wall.front_batter"),
        ({"wall.back_batter": 0.2}, "wall.back_batter"),
        ({"conventions.thrust_plane": "back_face"}, "conventions.thrust_plane"),
        ({SPACING: 1, THICKNESS: 0.6}, SPACING),
        ({SPACING: 9}, SPACING),
        ({THICKNESS: 0.15}, THICKNESS),
        ({"wall.heel": 0}, "wall.heel"),
        ({"wall.key.offset": 4}, "wall.key.offset"),
        ({"wall.back_angle": 100}, "wall.back_angle"),
        ({"water.front": 2, "water.behind": 5}, "water.front"),
        ({"loads.1": {"type": "crest", "horizontal": 5}}, "loads.1.type"),
        ({"loads.1": {"type": "point", "force": 50, "distance": 5}}, "loads.1.type"),
        ({"loads.1": {"type": "line", "force": 50, "distance": 2}}, "loads.1.distance"),
        ({"reinforcement.counterfort.layers": 1.5}, "reinforcement.counterfort.layers"),
    ],
)
def test_what_is_not_covered_is_refused_by_name(changes, field):
    with pytest.raises(InputError) as refusal:
        analysed("counterfort", changes)
    assert field in refusal.value.fields


def test_an_array_run_is_its_traced_runs():
    layer = {"depth": 4, "unit_weight": 19, "friction_angle": 36}
    changes = {"backfill.layers": [layer], "seismic.kh": 0.05}
    columns = {SPACING: np.array([2.5, 3.5]), "wall.height": np.array([8.0, 9.5])}

    def read(run):
        return {name: value.shown for name, value in analysis.calculate(run).results.items()}

    outcome = evaluate(example("counterfort", changes), columns, read, members=True)
    for row in (0, 1):
        own = {key: float(column[row]) for key, column in columns.items()}
        found = {name: column[row] for name, column in outcome.columns.items()}
        assert_values(analysed("counterfort", {**changes, **own}), found)


def test_both_types_are_sized_to_pass(monkeypatch):
    monkeypatch.setattr("muros_lib.studies.heights._REACHES", (1.0, 0.5))
    for name, (wall,) in by_height(example("counterfort"), [9]).items():
        assert wall.ok
        assert (wall.case.wall.type, wall.case.wall.height) == (name, 9)
        assert wall.values["quantities.cost"] < whole().values["quantities.cost"]


def test_the_crossing_is_the_last_one():
    heights = np.array([4.0, 6, 8, 10])
    assert crossing(heights, np.array([1, -1, np.nan, 3])).gaps == {"height": 7}
    assert crossing(heights, np.array([1.0, 1, 1, -1])).key == "counterfort.never_cheaper"
    assert crossing(heights, np.ones(4)).key == "counterfort.always_cheaper"


@pytest.mark.parametrize("kind", ["pdf", "docx", "html", "xlsx", "dxf"])
def test_it_is_exported(kind):
    content = export(whole(), kind, Options(short=True))
    if kind == "pdf":
        assert content.startswith(b"%PDF")
        return
    if kind == "dxf":
        space = ezdxf.read(io.StringIO(content.decode())).modelspace()
        assert any(
            each.get_measurement() == pytest.approx(3.2) for each in space.query("DIMENSION")
        )
    elif kind != "html":
        archive = zipfile.ZipFile(io.BytesIO(content))
        content = b"".join(map(archive.read, archive.namelist()))
    assert b"Tirante" in content


def test_the_heel_holds_the_key():
    """With no toe to oppose it: 1.6 times Rankine's passive pressure, about the slab's axis."""
    ground = {"foundation.unit_weight": 19, "foundation.friction_angle": 30, "wall.embedment": 1.5}
    wall = {"wall.toe": 0, "wall.heel": 7, "wall.base_thickness": 0.8, "foundation.cohesion": 0}
    key = {"wall.key": {"depth": 1.5, "width": 0.9}}
    top, bottom = 3 * 19 * 1.5, 3 * 19 * 3.0
    turning = 1.6 * (1.5**2 * (top + 2 * bottom) / 6 + (top + bottom) / 2 * 1.5 * 0.4)
    calculation = analysed("counterfort", ground | wall | key)
    (held,) = (step for step in calculation.steps() if step.symbol == "M_u,top")
    assert held.number == pytest.approx(turning)
    assert calculation.values["heel.design_moment"] > turning
