"""Cases that calculators get wrong. Expected values are worked out beside each."""

import json
import math

import pytest

import muros_lib
from muros_lib import InputError
from tests.examples import analysed, check_of, example

CANTILEVER, GRAVITY, CODE = "murcont-cantilever", "murcont-gravity", "nsr10-cantilever"


def notices(calculation, language="en"):
    return {
        notice.id: calculation.locale(language).say(notice.text) for notice in calculation.notices
    }


def step(calculation, symbol, section):
    (items,) = (each.items for each in calculation.sections() if each.id == section)
    return next(item for item in items if getattr(item, "symbol", "") == symbol).number


@pytest.mark.parametrize(
    ("changes", "field", "works"),
    [
        ({"backfill.slope": 35}, "backfill.slope", "30"),
        ({"backfill.wall_friction": 31}, "backfill.wall_friction", "30"),
        # tan(30° − 20°) = 0.1763
        ({"backfill.slope": 20, "seismic.kh": 0.3, "seismic.kv": 0}, "seismic.kh", "0.176"),
        ({"wall.embedment": 5}, "wall.embedment", "4.5"),
        ({"wall.stem_top": 0.1}, "wall.stem_top", "0.11"),
    ],
)
def test_a_refusal_names_the_field_and_the_value_that_works(changes, field, works):
    with pytest.raises(InputError) as refusal:
        analysed(CANTILEVER, changes)
    assert refusal.value.fields == (field,)
    assert f"{field} = {changes[field]}" in refusal.value.message("en")
    assert f" is {works}" in refusal.value.message("en")
    assert analysed(CANTILEVER, {**changes, field: float(works)}).results["static.thrust"].exists


def test_outside_the_middle_third_the_pressure_is_a_triangle_also_under_the_toe():
    calculation = analysed(CANTILEVER, {"wall.heel": 0.7})
    values, base = calculation.values, 2.2
    vertical = 4.86 + 34.02 + 24 * 0.45 * base + (18 * 4.05 + 10) * 0.7
    moment = 4.86 * (1.05 + 0.2 / 3) + 34.02 * 1.325 + 23.76 * 1.1 + 58.03 * 1.85 - 124.875
    contact = 3 * moment / vertical
    peak = 2 * vertical / contact
    assert contact < base
    assert (values["static.q_toe"], values["static.q_heel"]) == (pytest.approx(peak), 0)
    at_face = peak * (1 - 1.05 / contact)
    assert values["toe.design_moment"] == pytest.approx(
        1.6 * 1.05**2 * ((2 * peak + at_face) / 6 - 10.8 / 2)
    )
    # The heel has lifted off altogether, and hangs from the stem.
    assert contact < 1.5
    assert values["heel.design_moment"] == pytest.approx(1.6 * (10.8 + 82.9) * 0.7**2 / 2)
    assert not check_of(calculation, "static.eccentricity").ok


def test_the_triangle_may_lie_toward_the_heel():
    load = {"type": "crest", "vertical": 400, "permanent": True}
    values = analysed(CANTILEVER, {"wall.toe": 3.5, "wall.heel": 0.3, "loads.0": load}).values
    base, e = 4.25, values["static.eccentricity"]
    assert -base / 2 < e < -base / 6
    assert values["static.q_toe"] == 0
    assert values["static.q_heel"] == pytest.approx(
        2 * values["static.vertical_force"] / (3 * (base / 2 + e))
    )


@pytest.mark.parametrize("name", [CANTILEVER, CODE])
@pytest.mark.parametrize(
    ("changes", "notice"),
    [
        ({"wall.heel": 0.1, "wall.toe": 0.2}, "overturns"),
        ({"wall.heel": 0.1, "wall.toe": 7, "water.behind": 0}, "floats"),
    ],
)
def test_a_wall_that_overturns_or_floats_shows_no_placeholder(name, changes, notice):
    calculation = analysed(name, changes)
    assert notice in notices(calculation)
    for result in ("static.q_toe", "static.fs_bearing", "toe.design_moment", "heel.steel_provided"):
        assert calculation.values[result] is None
    for id in ("static.bearing", "static.pressure", "toe.shear", "toe.flexure", "heel.flexure"):
        assert check_of(calculation, id).verdict == "not_made"
    assert json.loads(json.dumps(calculation.to_dict(), allow_nan=False))["ok"] is False


def test_a_load_flatter_than_phi_gets_nothing_from_the_weight_term():
    calculation = analysed(CANTILEVER, {"foundation.friction_angle": 10})
    assert step(calculation, "ψ", "static_bearing") > 10
    assert step(calculation, "F_γi", "static_bearing") == 0


def test_frictionless_soil():
    clay = {f"{soil}.friction_angle": 0 for soil in ("backfill", "foundation")}
    calculation = analysed(CANTILEVER, {**clay, "foundation.cohesion": 60, "wall.heel": 5})
    assert calculation.values["static.Ka"] == pytest.approx(1)
    assert step(calculation, "N_c", "static_bearing") == pytest.approx(5.14, abs=0.002)


def test_a_deep_base_takes_the_arctangent_in_its_depth_factors():
    calculation = analysed(GRAVITY, {"wall.embedment": 2.5})
    width = 2.1 - 2 * calculation.values["static.eccentricity"]
    assert step(calculation, "F_cd", "static_bearing") == pytest.approx(
        1 + 0.4 * math.atan(2.5 / width)
    )


@pytest.mark.parametrize(
    ("name", "changes", "missing"),
    [
        (CANTILEVER, {"wall.toe": 0, "wall.heel": 3}, ["toe"]),
        (CANTILEVER, {"wall.heel": 0, "wall.toe": 3}, ["heel"]),
        (GRAVITY, {"wall.toe": 0, "wall.heel": 0, "wall.base_thickness": 0}, ["toe", "heel"]),
    ],
)
def test_a_missing_member_has_no_checks(name, changes, missing):
    calculation = analysed(name, changes, global_stability=True)
    groups = {check.id.partition(".")[0] for check in calculation.checks}
    assert groups & {"toe", "heel"} == {"toe", "heel"} - set(missing)
    assert all(check.verdict in ("pass", "fail") for check in calculation.checks)


def test_a_moment_beyond_the_section_gives_the_thickness_needed():
    thin = {"wall.stem_top": 0.2, "wall.front_batter": 0}
    calculation = analysed(CANTILEVER, thin)
    ratio = 0.85 * 0.85 * 21 / 420 * 3 / 8
    needed = 0.08 + math.sqrt(150.03 / (0.9 * ratio * 420e3 * (1 - ratio * 420 / (1.7 * 21))))
    check = check_of(calculation, "stem.thickness")
    assert (check.verdict, check.limit.number) == ("fail", pytest.approx(needed, rel=1e-4))
    assert "0.2667 m" in notices(calculation)["section-too-thin"]
    assert calculation.values["stem.steel_required"] is None
    assert check_of(analysed(CANTILEVER, {**thin, "wall.stem_top": 0.27}), "stem.thickness").ok


def test_a_reversed_moment_moves_the_steel_to_the_other_face():
    load = {"type": "crest", "vertical": 400, "permanent": True}
    calculation = analysed(CANTILEVER, {"wall.toe": 1.6, "wall.heel": 1.0, "loads.1": load})
    faces = {bars.position: bars.on_top.number for bars in calculation.subject.bars if bars.on_top}
    assert faces == {"toe": 0, "heel": 0}
    assert "reversed-heel" in notices(calculation)
    usual = analysed(CANTILEVER).subject.bars
    assert {bars.position: bars.on_top.number for bars in usual if bars.on_top} == {
        "toe": 0,
        "heel": 1,
    }


def test_a_variable_load_never_helps():
    helping = {"loads.1": {"type": "crest", "horizontal": -20, "vertical": 30}}
    before, after = analysed(CODE).values, analysed(CODE, helping).values
    for factor in ("overturning", "sliding", "bearing"):
        assert after[f"static.fs_{factor}"] <= before[f"static.fs_{factor}"]
    assert after["stem.design_moment"] >= before["stem.design_moment"]


def test_bars_that_are_too_few_fail_and_are_not_replaced():
    calculation = analysed(CANTILEVER, {"reinforcement.stem": {"bar": "#4", "spacing": "25 cm"}})
    assert calculation.values["stem.steel_provided"] == pytest.approx(129 / 0.25)
    assert not check_of(calculation, "stem.flexure").ok
    with pytest.raises(InputError, match=r"reinforcement\.stem\.bar"):
        analysed(CANTILEVER, {"reinforcement.stem.bar": "No. 13"})


def test_omitted_dimensions_come_from_the_height():
    automatic = dict.fromkeys(("wall.toe", "wall.heel", "wall.base_thickness", "wall.embedment"))
    calculation = analysed(CANTILEVER, {**automatic, "wall.front_batter": "auto"})
    published = {
        "toe": 1.05,
        "heel": 1.65,
        "base_thickness": 0.45,
        "embedment": 1.45,
        "front_batter": 0.1,
    }
    assert {name: calculation.values[f"wall.{name}"] for name in published} == pytest.approx(
        published
    )
    assert "wall.heel" in notices(calculation)["sized-by-rule"]
    overridden = analysed(CANTILEVER, {**automatic, "wall.toe": 0.5})
    assert overridden.values["wall.heel"] == pytest.approx(3.15 - 0.5 - 0.45)


def test_murcont_gives_the_figures_of_the_code_it_departs_from():
    gravity = notices(analysed(GRAVITY))
    assert "Sliding [Static] 1.107 instead of 2.245" in gravity["passive-counted"]
    assert "Overturning [Static] 2.716 instead of 3.113" in gravity["surcharge-on-heel"]
    assert "70.54°" in gravity["back-angle"]
    assert "passive-theory" in gravity
    shaken = notices(analysed(CANTILEVER, {"seismic.city": "bucaramanga", "wall.embedment": 0.8}))
    # Ad = 0.09; 0.8 · Aa · Fa = 0.8 · 0.25 · 1.3
    assert "kh = 0.09" in shaken["seismic-coefficient"]
    assert "kh = 0.26" in shaken["seismic-coefficient"]
    assert {"wall-inertia", "embedment", "layer-share", "nsr10-detail", "member-design"} <= set(
        shaken
    )


def test_an_input_that_plays_no_part_is_named():
    calculation = analysed(
        GRAVITY, {"materials.fy": 420, "conventions.alpha_cc": 0.85, "backfill.ocr": 2}
    )
    for key in ("materials.fy", "conventions.alpha_cc", "backfill.ocr"):
        assert key in notices(calculation)["unused-input"]
    assert "unused-input" not in notices(analysed(GRAVITY))


def test_global_stability_left_for_later_is_no_pass():
    later = analysed(CANTILEVER)
    assert check_of(later, "static.global").verdict == "pending"
    assert not later.ok
    assert muros_lib.analyse(example(CANTILEVER)).ok


@pytest.mark.parametrize("method", ["murcont", "nsr10"])
def test_a_wall_that_sits_on_its_heel_is_checked_without_the_variable_load(method):
    changes = {
        "method": method,
        "wall.stem_top": 0.4,
        "wall.front_batter": 2.0,
        "loads": [{"type": "uniform", "pressure": 10}],
    }
    weight, moment = 28.8 + 72, 28.8 * 2.2 + 72 * 4 / 3 - 27  # about the toe, less the soil's push
    at_heel = weight / 2.4 * (1 + 6 * (moment / weight - 1.2) / 2.4)

    def checks(allowable):
        given = {**changes, "foundation.allowable_pressure": allowable}
        return {check.id: check for check in analysed("concrete-block", given).checks}

    failing = checks(at_heel - 1)
    # Only the spreadsheet's own check leaves that hypothesis out.
    assert failing["static.pressure"].ok == (method == "murcont")
    assert not failing["static.unloaded_pressure"].ok
    assert failing["static.unloaded_pressure"].value.number == pytest.approx(at_heel)
    assert "static.unloaded_pressure" not in checks(at_heel + 1)


@pytest.mark.parametrize(("offset", "advised"), [(0.5, True), (0.8, False)])
def test_a_key_near_the_edge_of_the_toe_gets_advice(offset, advised):
    key = {"wall.key": {"depth": 0.4, "width": 0.4, "offset": offset}, "method": "cte"}
    said = notices(analysed(CODE, key)).get("key-position", "")
    assert ("twice its depth, 0.8 m" in said) == advised
