"""The sheet, driven through the events that the page sends."""

import math

import pytest

import muros_lib
from muros_lib import InputError
from muros_lib.case.fields import given_keys
from muros_lib.report.verdicts import overall
from muros_lib.ui import Sheet
from muros_lib.ui.actions import Event
from muros_lib.ui.layouts import LAYOUTS
from muros_lib.walls.analysis import WALL_TYPES
from tests.examples import NAMES, example
from tests.ui.hands import Hand, Page


def test_every_view_follows_the_heel():
    hand = Hand()
    section, before = hand.sheet.sections("static_overturning"), hand.panel.picture
    hand.do("slide", "wall.heel", 2)
    # Slab, batter, stem, then soil and load over the heel; against soil and load pushing.
    resisting = 37.8 * 1.75 + 4.86 * (1.05 + 0.2 / 3) + 34.02 * 1.325 + (145.8 + 20) * 2.5
    factor = f"{resisting / (60.75 * 1.5 + 15 * 2.25):.3f}"
    assert f"{factor} ≥ 3" in hand.page.words
    assert factor in Page(section.html).words
    assert hand.panel.picture != before and "3.5" in Page(hand.panel.picture).words


def test_the_verdicts_are_sent_before_the_drawing_and_the_sections():
    hand, sent = Hand(), []
    section = hand.sheet.chapter("stability")
    hand.panel.observe(lambda change: sent.append(change.name), ["html", "picture"])
    section.observe(lambda _: sent.append("section"), "html")
    hand.do("slide", "wall.heel", 2)
    assert sent == ["html", "picture", "section"]


def test_a_view_off_the_screen_waits_for_the_hand_to_stop():
    hand = Hand()
    section = hand.sheet.chapter("stability")
    section.presence, before = "unseen", section.html
    hand.do("slide", "wall.heel", 2)
    assert section.html == before
    hand.do("settle")
    assert section.html != before


def test_a_closed_section_holds_no_formulas():
    section = Sheet("murcont-cantilever").chapter("stability", opened=[])
    assert "<math" not in section.html
    section.act(Event("fold", "static_sliding"))
    assert {"math", "input"} <= Page(section.html).tags


@pytest.mark.parametrize(("typed", "heel"), [("180 cm", 1.8), ("1,8", 1.8), (" 9.5 ", 9.5)])
def test_typed_values_take_units_and_go_beyond_the_slider(typed, heel):
    hand = Hand()
    hand.do("type", "wall.heel", typed)
    assert hand.sheet.case.wall.heel == heel
    assert hand.shown("wall.heel") == str(heel)


@pytest.mark.parametrize(
    ("key", "bad", "good", "cause"),
    [
        ("wall.heel", "abc", "2", "número"),
        ("wall.height", "450", "4.5", "450 cm"),
        ("backfill.slope", "35", "10", "30"),
    ],
)
def test_bad_input_is_named_and_greys_every_view_until_it_is_mended(key, bad, good, cause):
    hand = Hand()
    section = hand.sheet.chapter("stability")
    hand.do("type", key, bad)
    hand.do("slide", "wall.toe", 1.2)
    assert hand.stale and 'class="stale"' in section.html
    assert hand.shown(key) == bad
    for page in (hand.page, Page(section.html)):
        assert all(words in page.words for words in (key, bad, cause))
    assert hand.do("export", "pdf") is None and hand.do("download_case") is None
    with pytest.raises(InputError, match=key):
        _ = hand.sheet.calculation
    hand.do("type", key, good)
    assert not hand.stale and 'class="stale"' not in section.html
    assert hand.sheet.case.wall.toe == 1.2


def test_a_fault_of_the_library_greys_the_results_too(monkeypatch):
    hand = Hand()
    monkeypatch.setattr("muros_lib.ui.state.analyse", lambda *_, **__: 1 / 0)
    hand.do("slide", "wall.heel", 0.5)
    assert hand.stale and "ZeroDivisionError" in hand.page.words


def test_global_stability_is_computed_on_request_and_forgotten_on_a_change():
    hand = Hand()
    assert "Sin calcular" in hand.page.words and "CUMPLE" not in hand.page.words
    hand.do("global_stability")
    assert "Sin calcular" not in hand.page.words and "CUMPLE, CON RESERVAS, las" in hand.page.words
    hand.do("display", "decimal_mark", ",")
    assert "Sin calcular" not in hand.page.words
    hand.do("slide", "wall.heel", 1.7)
    assert "Sin calcular" in hand.page.words and overall(hand.state.calculation) == "pending"


def test_an_automatic_dimension_follows_the_height_until_it_is_fixed():
    hand = Hand()
    hand.do("size_by_rule")
    hand.do("slide", "wall.height", 6)
    assert hand.shown("wall.toe") == "1.4"  # a third of 0.7 H
    hand.do("auto", "wall.toe")
    hand.do("slide", "wall.height", 5)
    assert (hand.shown("wall.toe"), hand.shown("wall.base_thickness")) == ("1.4", "0.5")


def test_a_table_that_is_switched_off_comes_back_as_it_was():
    hand = Hand()
    hand.do("switch", "wall.key", "true")
    hand.do("slide", "wall.key.depth", 0.8)
    hand.do("switch", "wall.key", "false")
    assert hand.sheet.case.wall.key is None
    hand.do("switch", "wall.key", "true")
    assert hand.sheet.case.wall.key.depth == 0.8


def test_kh_comes_from_a_capital_or_is_typed():
    hand = Hand("murcont-cantilever-seismic")
    hand.do("choose", "seismic.city", "Cali")
    assert (hand.sheet.case.seismic.kh, hand.sheet.case.seismic.city) == (None, "Cali")
    assert "Se quitó" in hand.page.words
    hand.do("slide", "seismic.kh", 0.2)
    assert (hand.sheet.case.seismic.kh, hand.sheet.case.seismic.city) == (0.2, None)


def test_a_typed_back_angle_does_not_outlive_its_batter():
    hand = Hand("murcont-gravity")
    hand.do("slide", "wall.back_batter", 0.2)
    assert hand.sheet.case.wall.back_angle is None
    assert "Inclinación del trasdós" in hand.page.words


def test_the_surcharge_slider_finds_or_makes_its_load():
    line = {"type": "line", "force": 20, "distance": 3}
    hand = Hand(changes={"loads": [line]})
    hand.do("slide", "surcharge", 5)
    hand.do("slide", "surcharge", 15)
    assert hand.sheet.case.to_dict()["loads"] == [line, {"type": "uniform", "pressure": 15}]


def test_the_vocabulary_follows_the_method_and_the_language_its_selector():
    hand = Hand()
    hand.do("choose", "method", "cte")
    assert "Puntera" in hand.page.words and "Vástago" not in hand.page.words
    hand.do("display", "language", "en")
    assert "Overturning" in hand.page.words and "Altura" not in hand.page.words


def test_the_default_language_comes_from_the_command(monkeypatch):
    monkeypatch.setenv("MUROS_LANG", "en")
    assert "Overturning" in Hand().page.words


def test_boxes_show_and_take_the_units_of_display():
    hand = Hand(changes={"loads.1": {"type": "crest", "moment": 1}})
    hand.do("display", "units", "technical")
    hand.do("display", "decimal_mark", ",")
    assert hand.shown("backfill.unit_weight") == "1,835"
    for key, typed in (
        ("backfill.unit_weight", "2"),
        ("materials.fc", "210"),
        ("loads.1.moment", "1"),
    ):
        hand.do("type", key, typed)
    case = hand.sheet.case
    got = case.backfill.unit_weight, case.materials.fc, case.loads[1].moment
    assert got == pytest.approx((19.6133, 20.593965, 9.80665))


@pytest.mark.parametrize("name", NAMES)
def test_the_form_has_a_control_for_everything_that_an_example_gives(name):
    hand = Hand(name)
    offered = {c.attributes["data-key"] for p in hand.panels() for c in hand.open(p).controls}
    given = {key for key in given_keys(example(name)) if key != "format" and ".type" not in key}
    assert given <= offered


def test_every_wall_type_has_a_layout():
    assert set(LAYOUTS) == set(WALL_TYPES)


def test_the_methods_stand_side_by_side():
    table = Sheet("murcont-cantilever").methods().saved().markdown
    (sliding,) = (row for row in table.split("\n") if "Deslizamiento" in row)
    without_passive = (34.02 + 4.86 + 34.02 + 120.285) * math.tan(math.radians(20)) / 75.75
    assert sliding.split(" | ")[1:3] == ["&#33; 1.757 ≥ 1.6", f"✗ {without_passive:.4f} &#60; 1.6"]
    assert "Código Estructural" in table


def test_a_theory_that_refuses_says_why():
    view = Sheet(example("upm-virtual-back", {"wall.back_angle": 80})).theories()
    assert "Rankine: conventions.theory" in Page(view.html).words
    assert view.html.count("<svg") == 2


def test_hints_and_the_optimum():
    hand = Hand(changes={"wall.heel": 1.0, "design.toe.max": 0.5})
    hand.do("hints")
    assert "talón ≥" in hand.page.words
    hand.do("optimise")
    assert muros_lib.analyse(hand.sheet.case).ok and hand.sheet.case.wall.toe <= 0.5
    assert "CUMPLE, CON RESERVAS, las" in hand.page.words
    hand.do("undo")
    assert hand.sheet.case.wall.heel == 1.0


@pytest.mark.parametrize("words", ['"><script>x</script>', "<img src=x>", "$a$ \\(b\\) & 50%"])
def test_users_words_stay_text(words):
    hand = Hand()
    hand.do("type", "title", words)
    hand.do("type", "wall.heel", words)
    assert words in hand.page.words and hand.shown("wall.heel") == words
    assert not {"script", "img"} & (hand.page.tags | hand.open("project").tags)


def test_a_misspelt_name_in_a_cell_gets_the_nearest():
    sheet = Sheet("murcont-gravity")
    for mistake, nearest in (
        (lambda: sheet.chapter("stabilty"), "stability"),
        (lambda: sheet.sections("static_slide"), "static_sliding"),
        (lambda: sheet.panel("wall.hel"), "heel"),
        (lambda: sheet.set({"wall.hel": 1}), "heel"),
    ):
        with pytest.raises(InputError, match=nearest):
            mistake()
    assert sheet.case == example("murcont-gravity")


def test_a_typical_soil_fills_in_the_form_and_can_be_undone():
    hand = Hand()
    soils, _, bases = hand.open("foundation").doing("preset")
    hand.panel.act(soils.event("soil.loose_sand"))
    hand.panel.act(bases.event("base.silt"))
    soil = hand.sheet.case.foundation
    assert (soil.unit_weight, soil.friction_angle, soil.base_friction) == (17, 30, 0.35)
    assert "estudio geotécnico" in hand.page.words
    hand.do("undo")
    assert hand.sheet.case.foundation.base_friction is None


def test_every_preset_gives_a_valid_case():
    hand = Hand()
    for control in hand.open("foundation").doing("preset"):
        for option in control.options:
            hand.panel.act(control.event(option))
            assert not hand.stale, option
