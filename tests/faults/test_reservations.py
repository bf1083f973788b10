"""A pass that a stricter reading would fail says so, with the figure and the key."""

import math

import pytest
from pytest import approx

import muros_lib
from muros_lib.report.verdicts import overall
from muros_lib.ui.draft import new_case
from tests.examples import NAMES, check_of, example
from tests.faults.cases import failures, notices, reserved, wall, worked

FIGURES = [
    ("murcont-cantilever", "passive-counted", "static.sliding", 1.008),
    ("murcont-cantilever", "whole-code", "toe.cover", 80 - 19.1 / 2),
    ("delta-on-heel-plane", "plane-friction", "static.sliding", 1.385),
    ("flat-back", "fill-rides", "static.bearing", 2.56),
    ("key-at-heel", "key-thrust", "static.sliding", 1.298),
    ("mu-above-tanphi", "slide-in-soil", "static.sliding", 2.171 * math.tan(math.pi / 9) / 0.55),
    ("stacked-thin-in-clay", "crack-water", "static.overturning", 0.41),
    ("cte-key-passive", "front-ground", "static.sliding", 1.490),
    ("cte-key-passive", "no-passive", "static.sliding", 1.208),
    ("cte-near-footing", "near-footing", "static.sliding", 1.286),
]
OTHERS = [
    ("front-water-only", "water-behind", "static.sliding"),
    ("gravity-short-heel", "heel-unweighed", "static.mean_pressure"),
    ("soft-layer-below", "weak-layer", "static.bearing"),
    ("soil-on-toe", "soil-on-toe", "static.pressure"),
    ("typed-back-angle", "drawn-angle", "static.sliding"),
    ("back-angle-flatter", "drawn-angle", "static.sliding"),
    ("line-near-heel-end", "heel-end", "static.pressure"),
    ("both-weights", "together", "static.mean_pressure"),
    ("soil-on-toe-eccentricity", "soil-on-toe", "static.eccentricity"),
    ("weak-layer-masked", "weak-layer", "static.bearing"),
    ("weak-layer-sliding", "weak-layer", "static.sliding"),
    ("weak-layer-starts-above-base", "weak-layer", "static.bearing"),
    ("rankine-near-footing", "near-footing", "static.sliding"),
]


@pytest.mark.parametrize(("name", "reading", "check", "figure"), FIGURES)
def test_the_figure_under_the_stricter_reading(name, reading, check, figure):
    found = worked(name, slips=True)
    assert (found.ok, overall(found)) == (True, "reserved")
    assert reserved(found)[reading, check] == approx(figure, abs=0.005)
    assert check_of(found, check).standing == "reserved"


@pytest.mark.parametrize(("name", "reading", "check"), [row[:3] for row in FIGURES] + OTHERS)
def test_adopting_the_reading_gives_that_failure(name, reading, check):
    found = worked(name)
    (it,) = (each for each in found.reservations if (each.id, each.check.id) == (reading, check))
    assert all(key in found.locale().say(it.stated()) for key in it.changes)
    if check.endswith("cover"):  # the bars that were tried are those of the sheet
        assert it.changes == {"method": "nsr10"}
        return
    adopted = worked(name, it.changes)
    assert check in failures(adopted)
    assert check_of(adopted, check).value.number == approx(it.check.value.number)
    assert reading not in {each.id for each in adopted.reservations}


@pytest.mark.parametrize(
    ("name", "reading", "typed"),
    [
        ("murcont-cantilever", "passive-counted", {"conventions.passive": "full"}),
        ("key-at-heel", "key-thrust", {"conventions.thrust_on_key": False}),
        ("mu-above-tanphi", "slide-in-soil", {"conventions.slide_in_soil": False}),
        ("stacked-thin-in-clay", "crack-water", {"backfill.water_in_crack": False}),
        ("delta-on-heel-plane", "plane-friction", {"conventions.plane_friction": 20}),
        ("flat-back", "fill-rides", {"conventions.thrust_plane": "back_face"}),
    ],
)
def test_a_typed_convention_gets_a_notice_instead_and_keeps_it_when_saved(
    name, reading, typed, tmp_path
):
    muros_lib.save(wall(name, typed), tmp_path / "muro.toml")
    found = muros_lib.analyse(muros_lib.load(tmp_path / "muro.toml"), global_stability=False)
    assert reading not in {each.id for each in found.reservations}
    assert "instead of" in notices(found)[reading]


def test_bars_that_a_reading_overruns_by_much_are_a_reservation_and_by_little_a_notice():
    much = worked("counterfort-with-friction")
    assert ("wall-friction", "stem_support.flexure") in reserved(much)
    little = worked("delta-on-heel-plane", {"wall.heel": 4})
    assert not little.reservations
    assert "Heel" in notices(little)["plane-friction"]
    fixed = {"wall.heel": 4, "reinforcement.heel": {"bar": "No. 5", "spacing": 0.2}}
    assert ("plane-friction", "heel.steel") in reserved(worked("delta-on-heel-plane", fixed))


def test_a_stratum_beyond_the_bases_pressure_still_bears_on_the_slip_circle():
    found = reserved(worked("deep-soft-clay", slips=True))
    assert set(found) == {("weak-layer", f"static.global{term}") for term in ("", "_undrained")}


def test_water_that_levels_is_tried_on_the_bars_as_drawn():
    assert ("water-behind", "stem.flexure") in reserved(worked("water-front-bars"))


@pytest.mark.parametrize("name", ["sand-over-deep-clay", "silo-short-heel", "harmless-layer"])
def test_what_does_not_bear_on_the_wall_is_no_reservation(name):
    assert overall(worked(name, slips=True)) == "pass"


def test_a_reading_that_cannot_be_computed_is_no_clean_pass():
    found = worked("murcont-beyond-nsr10", slips=True)
    assert (found.ok, overall(found)) == (True, "reserved")
    assert "cannot be computed" in notices(found)["whole-code"]


def test_a_tick_cites_the_sheet_where_the_code_would_fail():
    checks = {each["id"]: each for each in worked("murcont-cantilever").to_dict()["checks"]}
    assert {checks[id]["clause"] for id in ("static.sliding", "toe.cover")} == {"MURCONT"}
    assert checks["static.eccentricity"]["clause"] == "NSR-10 H.6.9"


RIBS = {"spacing": 3, "thickness": 0.4}
SOUND = {
    "gravity": {"toe": 0.4, "front_batter": 2, "stem_top": 0.8, "heel": 0},
    "cantilever": {"toe": 1, "stem_top": 0.4, "heel": 2.8},
    "counterfort": {"toe": 1, "stem_top": 0.35, "heel": 3, "counterfort": RIBS},
    "basement": {"toe": 1, "stem_top": 0.4, "heel": 0.5, "basement": {"ground_slab": True}},
    "stacked": {"stack": {"count": 4, "base_width": 3.5, "crest_width": 2}},
}


@pytest.mark.parametrize("method", ["nsr10", "cte", "ce21"])
@pytest.mark.parametrize("kind", SOUND)
def test_a_sound_ordinary_wall_has_no_reservation(kind, method):
    slab = {} if kind == "stacked" else {"base_thickness": 0.6}
    case = muros_lib.Case.from_dict(
        {
            "method": method,
            "wall": {"type": kind, "height": 4, "embedment": 1.2, **slab, **SOUND[kind]},
            "backfill": {"unit_weight": 18, "friction_angle": 34, "wall_friction": 10},
            "foundation": {"unit_weight": 19, "friction_angle": 36},
            "materials": {"fc": 30, "fy": 420, "cover": 0.08},
            "loads": [{"type": "uniform", "pressure": 5}],
        }
    )
    found = muros_lib.analyse(case)
    assert (failures(found), reserved(found), overall(found)) == (set(), {}, "pass")


@pytest.mark.parametrize("name", [n for n in NAMES if example(n).wall.type != "plane"])
def test_a_new_case_starts_on_the_stricter_readings(name):
    tempting = {"backfill.cohesion": 8, "foundation.base_friction": 0.9}
    case = new_case(example(name))
    if name == "rockfill":  # steps behind are refused with cohesion
        del tempting["backfill.cohesion"]
    if case.wall.type in ("cantilever", "counterfort"):
        tempting |= {"backfill.wall_friction": 20, "wall.key": {"depth": 0.5, "width": 0.5}}
    found = muros_lib.analyse(case.with_values(tempting), global_stability=False)
    said = {each.id for each in (*found.reservations, *found.notices)}
    assert not said & {"crack-water", "slide-in-soil", "key-thrust", "plane-friction", "whole-code"}
