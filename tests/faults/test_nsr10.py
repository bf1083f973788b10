"""Clauses of NSR-10 that a stable wall can fail."""

import math

import pytest
from pytest import approx

from tests.examples import check_of
from tests.faults.cases import failures, notices, worked


def sides(calculation, id):
    check = check_of(calculation, id)
    return check.value.number, check.limit.number


def test_undrained_strength_does_not_give_the_pass():
    assert "static.drained_strength" in failures(worked("nsr-undrained-fill"))  # H.2.4.2


def test_undrained_strength_beside_the_drained_may_only_worsen_the_thrust():
    drained = {"backfill.friction_angle": 24, "backfill.cohesion": 0}
    both = worked("nsr-undrained-fill", drained | {"backfill.undrained_strength": 40})
    assert check_of(both, "static.sliding").value.number == approx(
        worked("nsr-undrained-fill", drained).values["static.fs_sliding"]
    )


def test_an_undrained_slope_needs_the_factor_of_table_h_2_4_1():
    found = worked("nsr-undrained-slope", slips=True)
    assert sides(found, "static.global_undrained") == approx((1.757, 1.8), abs=0.002)
    assert not found.ok


def test_the_direct_factor_is_shown_beside_the_indirect():
    found = worked("nsr-direct-factor")
    assert sides(found, "static.bearing") == approx((3.28, 3), abs=0.005)
    assert sides(found, "static.bearing_direct") == approx((1.39, 1.5), abs=0.005)
    assert failures(found) == {"static.bearing_direct"}


def test_overconsolidation_follows_equation_h_6_4_4():
    sine = math.sin(math.radians(36))
    assert worked("nsr-at-rest-ocr").values["static.Ka"] == approx((1 - sine) * 4**sine)


def test_a_starters_hook_is_not_shortened_for_excess_steel():
    found = worked("nsr-starter-hook", {"reinforcement.stem": {"bar": "No. 5", "spacing": 0.1}})
    hook = 0.7 * 0.24 * 420 / math.sqrt(21) * 0.0159  # C.12.5.2 and C.12.5.3(a)
    assert sides(found, "stem.anchorage") == approx((hook, 0.175))
    assert "stem.anchorage" in failures(worked("nsr-starter-hook"))


def test_no_14_bars_are_not_lapped():
    assert failures(worked("nsr-lap-no14")) == {"stem.lap_size"}  # C.12.14.2.1


def test_a_footing_has_150_mm_over_its_bottom_bars():
    found = worked("nsr-thin-footing")
    assert sides(found, "toe.footing_depth") == approx((0.225 - 0.075 - 0.0127, 0.150))  # C.15.7
    assert "toe.footing_depth" in failures(found)


@pytest.mark.parametrize("name", ["nsr-weak-concrete", "silo", "counterfort-with-friction"])
def test_concrete_under_17_mpa_fails(name):
    weak, least = (worked(name, {"method": "nsr10", "materials.fc": fc}) for fc in (16.9, 17))
    assert "materials.concrete" in failures(weak) - failures(least)


def test_the_layers_share_the_minimum_steel_and_not_the_flexural():
    assert not failures(worked("nsr-layer-share"))
    chosen = worked("nsr-layer-share", {"reinforcement.stem_front": None})
    assert chosen.values["stem_front.steel_provided"] == approx(129 / 0.3)


def test_a_city_with_a_microzonation_is_pointed_out():
    assert "A.2.1.2.1" in notices(worked("nsr-microzonation"))["microzonation"]
    assert "microzonation" not in notices(worked("nsr-microzonation", {"seismic": {"kh": 0.1}}))


@pytest.mark.parametrize(("bar", "tail"), [("No. 8", 16 * 25.4), ("No. 9", 17 * 28.7)])
def test_hook_tails_follow_table_c_7_2(bar, tail):
    found = worked("nsr-lap-no14", {"reinforcement.stem": {"bar": bar, "spacing": 0.15}})
    assert approx(tail / 1000) in [
        leg.number for b in found.subject.bars for leg in b.legs.values()
    ]


def test_water_in_front_relieves_the_stem_by_no_more_than_0_9():
    wet = {f"{soil}.saturated_unit_weight": 20 for soil in ("backfill", "foundation")}
    behind, both = (
        worked("front-water-only", wet | {"water": water}).values["stem.design_moment"]
        for water in ({"behind": 0}, {"behind": 0, "front": 1.5})
    )
    assert -1e-9 <= behind - both <= 0.9 * 9.81 * 2.1**3 / 6 + 1e-9  # B.2.4.2.6


def test_plain_concrete_has_the_limits_of_chapter_c_22():
    assert "plain-unbraced" in notices(worked("unloaded-hidden"))
    thin = {"wall.stem_top": 0.13, "wall.front_batter": 0, "wall.toe": 1, "wall.heel": 1}
    assert sides(worked("unloaded-hidden", thin), "body.thickness") == approx((0.13, 0.14))
