"""Cited figures that are in no formula, as they reach a wall's checks and dimensions."""

from tests.by_hand.tools import cases, close, mm
from tests.codes.strips import Strip
from tests.examples import analysed, check_of


@cases(
    ("name", "changes", "check", "limit"),
    [
        ("murcont-gravity", {"method": "nsr10"}, "toe.thickness", 200 * mm),  # C.22.7.4
        ("murcont-gravity", {"method": "ce21"}, "body.thickness", 120 * mm),  # A19 12.9.1
        ("basement", {}, "stem.slenderness", 1.4),  # ACI 318 6.6.4
        ("basement", {"wall.basement.early_fill": 1}, "construction.lower_fills", 1),
    ],
)
def test_limits(name, changes, check, limit):
    assert check_of(analysed(name, changes), check).limit.number == close(limit)


def test_a_wall_thicker_than_250_mm_has_two_layers():
    stem = Strip("nsr10", h=260, cover=50, bar="No. 6", spacing=200, fc=28, fy=420)
    assert stem.front("No. 4").checks


@cases(("method", "crest"), [("nsr10", 0.30), ("cte", 0.25)])
def test_a_stem_tapers_from_a_tenth_of_the_height_to_the_least_crest(method, crest):
    tapered = {f"wall.{key}": "auto" for key in ("stem_top", "front_batter", "back_batter")}
    values = analysed(
        "murcont-cantilever", {"method": method, "wall.height": 4.5, **tapered}
    ).values
    found = [values[f"wall.{key}"] for key in ("stem_top", "front_batter", "back_batter")]
    assert found == close([crest, 0.45 - crest, 0])
