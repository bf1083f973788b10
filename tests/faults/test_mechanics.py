"""Forces, hypotheses and bars that are easy to leave out."""

import math
from itertools import pairwise

import pytest
from pytest import approx

import muros_lib
from muros_lib.studies.design import design
from tests.examples import check_of
from tests.faults.cases import failures, wall, worked


def coulomb(phi, delta):
    phi, delta = math.radians(phi), math.radians(delta)
    root = math.sqrt(math.sin(phi + delta) * math.sin(phi) / math.cos(delta))
    return math.cos(phi) ** 2 / math.cos(delta) / (1 + root) ** 2


def test_rock_behind_a_heel_pushes_back_on_the_fill():
    found = worked("rock-behind-heel")
    on_the_stem = 18 * 4.05**2 / 6
    weight = 24 * (1.55 * 0.45 + 0.4 * 4.05) + 18 * 0.8 * 4.05
    assert found.values["static.thrust"] == approx(on_the_stem)
    assert found.values["static.fs_sliding"] == approx(
        weight * math.tan(math.radians(20)) / on_the_stem
    )
    assert "static.sliding" in failures(found)


def test_a_silo_holds_the_wedge_that_fits_inside_it():
    assert worked("silo").values["static.thrust"] >= 42.1
    assert "static.sliding" in failures(worked("silo"))


def test_a_widening_silo_grows_into_coulombs_thrust_without_a_jump():
    widths = [0.2 + 0.05 * step for step in range(60)]
    plane = {"wall": {"type": "plane", "height": 4}, "foundation": None, "materials": {}}
    thrusts = [
        worked("silo", plane | {"backfill.width": w}).values["static.thrust"] for w in widths
    ]
    steps = [after - before for before, after in pairwise(thrusts)]
    assert min(steps) >= -1e-9
    assert max(steps[16:]) < 0.02 * thrusts[-1]  # from a gap of 1 m; a slit's thrust is steep
    assert thrusts[-1] == approx(coulomb(30, 20) * 18 * 4**2 / 2)


def test_a_wheel_that_helps_the_slip_circle_may_be_absent():
    found, bare = (worked("global-wheel-passes", each, slips=True) for each in ({}, {"loads": []}))
    assert found.values["static.fs_global"] == approx(1.757, abs=0.002)
    assert found.values["static.fs_global"] == approx(bare.values["static.fs_global"], abs=0.002)
    assert "static.global" in failures(found)


@pytest.mark.parametrize("name", ["unshaken-line", "unshaken-strip"])
def test_a_load_in_the_slip_circle_is_shaken(name):
    found = worked(name, slips=True)
    assert found.values["seismic.fs_global"] == approx(1.14, abs=0.01)
    assert "seismic.global" in failures(found)


def test_a_traditional_strip_pushes_with_the_walls_own_coefficient():
    found = worked("basement-trapezoid-strip")
    assert found.values["static.fs_sliding"] == approx(1.43, abs=0.005)
    assert "static.sliding" in failures(found)


def test_loads_on_the_fill_switch_one_by_one():
    fewer, more = (worked(f"basement-group-{n}").values["stem_front.design_moment"] for n in "ab")
    assert more >= fewer - 1e-9
    assert fewer >= 84.3


def test_the_worst_hypothesis_shows_though_it_passes():
    pressure = check_of(worked("unloaded-hidden"), "static.pressure")
    assert (pressure.value.shown, pressure.ok) == (approx(75.8, abs=0.05), True)


def test_a_hook_longer_than_the_slab_is_deep_fails():
    hook = check_of(worked("hook-design"), "heel.hook_fits")
    assert (hook.value.number, hook.limit.number) == approx((16 * 0.0127, 0.25 - 2 * 0.075))
    assert hook.verdict == "fail"


def test_the_cheapest_wall_has_hooks_that_fit():
    chosen = muros_lib.analyse(design(wall("hook-design")).case)
    hooks = [check for check in chosen.checks if check.id.endswith("hook_fits")]
    assert chosen.ok
    assert hooks
    assert all(each.value.number <= chosen.values["wall.base_thickness"] - 0.15 for each in hooks)


def test_with_no_heel_the_toes_bars_lap_the_stems_round_the_corner():
    found = worked("corner-without-heel")
    lap = 1.3 * 420 / (2.1 * math.sqrt(28)) * 0.0191  # C.12.2.2 and C.12.15.1, No. 6
    assert check_of(found, "toe.corner_lap").value.number == approx(lap)
    (toe,) = (each for each in found.subject.bars if each.position == "toe")
    assert toe.legs["root"].number == approx(0.6 - 0.075 + lap)


def test_under_murcont_a_strip_of_no_pressure_changes_nothing():
    uniform = {"type": "uniform", "pressure": 10}
    strip = {"type": "strip", "pressure": 0, "distance": 1, "width": 1}
    plain, with_strip = (
        worked("murcont-cantilever", {"loads": loads}).values
        for loads in ([uniform], [uniform, strip])
    )
    for name in ("vertical_force", "fs_sliding", "fs_overturning", "q_toe"):
        assert with_strip[f"static.{name}"] == approx(plain[f"static.{name}"])


def test_a_basement_under_a_slope_and_a_strip_is_not_sent_to_an_active_theory():
    sloping = {"backfill.slope": 20, "wall.heel": 0}
    with pytest.raises(muros_lib.InputError, match="La cuña de prueba no sirve"):
        worked("basement-trapezoid-strip", sloping)
    by_wedge = worked("basement-trapezoid-strip", sloping | {"conventions.theory": "wedge"})
    assert "basement-not-at-rest" in {each.id for each in by_wedge.notices}


def test_a_strip_pushes_the_wall_from_either_side_of_the_heels_end():
    def pushed(distance):
        strip = {"type": "strip", "pressure": 150, "width": 0.6, "permanent": True}
        found = worked("strip-on-heel", {"loads": [strip | {"distance": distance}]})
        return found.values["static.horizontal_force"] - 18 * 4**2 / 6

    assert pushed(0.9) >= 0.99 * pushed(1.5) > 0


def test_a_heel_that_sags_under_a_strip_gets_bars_below():
    assert worked("heel-sag").values["heel_reverse.steel_provided"] > 0


def test_a_key_bends_the_heel_alike_on_either_side_of_the_stems_face():
    before, after = (
        worked("key-beside-stem", {"wall.key.offset": x}).values["heel.design_moment"]
        for x in (1.149, 1.151)
    )
    assert after == approx(before, rel=0.005)


def test_early_fill_carries_a_permanent_strip_as_it_does_a_uniform_load():
    crest, uniform = wall("basement-early-fill").to_dict()["loads"]
    strip = uniform | {"type": "strip", "distance": 0, "width": 100}
    as_uniform, as_strip, bare = (
        check_of(worked("basement-early-fill", {"loads": [crest, *each]}), "construction.sliding")
        for each in ([uniform], [strip], [])
    )
    assert as_strip.value.number <= as_uniform.value.number < bare.value.number


def test_early_fill_keeps_its_strip_under_a_vanishing_slope():
    level, sloping = (
        worked("early-fill-slope", {"backfill.slope": slope}).values["construction.fs_sliding"]
        for slope in (0, 0.01)
    )
    assert sloping == approx(level, rel=0.002)


def test_a_permanent_line_load_is_there_while_the_fill_rises():
    assert "construction.lower_fills" in failures(worked("early-fill-line"))


def test_a_line_load_leaves_the_heel_without_a_jump():
    before, after = (
        worked("line-at-heel-end", {"loads.0.distance": x}).values["static.fs_sliding"]
        for x in (2.7999, 2.8)
    )
    assert before == approx(after, rel=0.001)


def test_rock_a_little_below_the_base_leaves_the_slip_circle_checked():
    near, far = (
        worked("rock-10cm", {"backfill.rock_depth": z}, slips=True).values["static.fs_global"]
        for z in (4.01, 4.11)
    )
    assert near == approx(far, rel=0.01)
