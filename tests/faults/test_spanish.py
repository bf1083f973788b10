"""Clauses of DB SE-C, EHE-08 and the Código Estructural that a stable wall can fail."""

import pytest
from pytest import approx

from muros_lib.report.drawing.bars import place_bars
from muros_lib.report.export import Options, export
from tests.examples import check_of
from tests.faults.cases import failures, notices, reserved, worked
from tests.report.memorandum.reading import text_of


def test_the_least_pressure_holds_in_sand_too():
    found = worked("cte-least-pressure")
    assert found.values["static.thrust"] == approx(0.25 * (19 * 5**2 / 2 + 10 * 5))
    assert found.values["stem.design_moment"] == approx(
        1.5 * 0.25 * (19 * 4.5**3 / 6 + 10 * 4.5**2 / 2)
    )
    assert found.values["static.fs_sliding"] == approx(1.316, abs=0.001)
    assert failures(found) == {"static.sliding"}


def test_a_wall_that_is_not_very_low_is_embedded_80_cm():
    assert failures(worked("cte-embedment")) == {"static.embedment"}
    assert not failures(worked("cte-embedment", {"wall.embedment": 0.8}))
    assert "static.embedment" not in failures(worked("cte-embedment", {"wall.height": 1.4}))


def test_strength_and_cover_follow_the_exposure():
    found = worked("cte-materials")
    assert {"materials.concrete", "stem.cover", "toe.cover", "heel.cover"} <= failures(found)
    assert check_of(found, "materials.concrete").limit.shown == 35


@pytest.mark.parametrize("method", ["cte", "ce21"])
def test_the_steel_has_a_range(method):
    def failed(fy):
        return failures(worked("cte-laps", {"method": method, "materials.fy": fy}))

    assert "materials.steel" in failed(300)
    assert not {"materials.steel", "materials.hardest_steel"} & failed(500)


def test_wall_friction_above_the_codes_is_remarked():
    assert "6.2.3(7)" in notices(worked("cte-wall-friction"))["wall-friction"]
    assert "wall-friction" not in notices(
        worked("cte-wall-friction", {"backfill.wall_friction": 10})
    )


def test_a_fill_of_clay_is_tried_with_a_coefficient_of_1():
    found = worked("cte-clay-fill")
    thrusts = found.values["static.thrust"], 19 * 5**2 / 2 + 10 * 5
    assert "6.2.5(8f)" in notices(found)["clay-fill"]
    assert reserved(found)["clay-fill", "static.sliding"] <= (
        found.values["static.fs_sliding"] * thrusts[0] / thrusts[1] * (1 + 1e-9)
    )


def test_plain_concrete_keeps_the_resultant_inside_its_section():
    assert failures(worked("cte-plain-tension")) == {"body.resultant"}


def test_close_laps_of_thick_bars_are_staggered():
    found = worked("cte-laps")
    assert "8.7.4.1" in notices(found)["laps-staggered"]
    lap, drawn = found.results["stem.lap_length"].number, {}
    for each in place_bars(found.subject, 0.02):
        drawn.setdefault(each.bars.position, []).append([y for _, y in each.points])
    assert [min(ys) for ys in drawn["stem_back"]] == approx([0.75, 0.75 + 1.3 * lap])
    assert [max(ys) for ys in drawn["stem_back"]] == approx([7 - 0.04] * 2)
    tops = [max(ys) for ys in drawn["back_starter"]]
    assert tops == approx([0.77 + lap, 0.77 + 2.3 * lap])  # they rest on the bottom bars


def test_a_basements_laps_are_staggered_at_every_slab():
    found = worked("basement-group-a", {"reinforcement.stem": {"bar": "Ø20", "spacing": 0.1}})
    lap, slab = found.results["stem.lap_length"].number, 7.15 - 3.2 - 0.65
    sets = [each for each in found.subject.bars if each.position == "stem_back"]
    spans = [(each.start.number, each.start.number + each.length.number) for each in sets]
    crest = 6.5 - found.case.materials.cover
    assert spans == [
        approx(span)
        for span in (
            *((0, slab + lap), (slab, crest)),
            *((1.3 * lap, slab + 2.3 * lap), (slab + 1.3 * lap, crest)),
        )
    ]


def test_leaving_out_the_passive_pressure_is_no_departure():
    found = worked("cte-key-passive", {"conventions.passive": "none"})
    assert not [id for id in notices(found) if "passive" in id]


def test_cover_against_soil_is_80_mm_with_its_tolerance():
    assert "blinding-needed" in notices(worked("cte-laps", {"materials.cover": 0.075}))
    assert "blinding-needed" not in notices(worked("cte-laps", {"materials.cover": 0.08}))


def test_a_memorandum_cites_its_own_code():
    said = text_of(export(worked("cte-key-passive", {"method": "ce21"}), "html", Options()), "html")
    assert said.count("EHE-08") <= 2
    assert "SE-C 2.1" not in said
    for clause in ("tabla 2.1", "6.3.3.2.3", "6.2.5(9d)", "4.3.1.3"):
        assert clause in said


def test_ehe_08_is_said_to_be_repealed():
    assert "ehe-repealed" in notices(worked("cte-embedment"))
    assert "ehe-repealed" not in notices(worked("cte-laps"))
