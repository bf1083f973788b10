"""Cited figures that are in no formula, as they reach a wall's checks and dimensions."""

import numpy as np

from muros_lib.codes.exposure import exposure_of
from tests.by_hand.tools import MPa, cases, close, mm
from tests.codes.strips import Strip
from tests.examples import analysed, check_of

CLAY = {"foundation.undrained_strength": 80}


@cases(
    ("name", "changes", "check", "limit"),
    [
        ("murcont-gravity", {"method": "nsr10"}, "toe.thickness", 200 * mm),  # C.22.7.4
        ("murcont-gravity", {"method": "ce21"}, "body.thickness", 120 * mm),  # A19 12.9.1
        ("murcont-gravity", {"method": "nsr10"}, "body.thickness", 140 * mm),  # C.22.6.6.2
        ("nsr10-cantilever", {}, "static.embedment", 1),  # H.6.7
        ("nsr10-cantilever", {}, "stem.lap_size", 36 * mm),  # C.12.14.2.1: No. 11
        ("nsr10-cantilever", {}, "stem.layer_share", 1 / 2),  # C.14.3.4
        ("nsr10-cantilever", {}, "toe.footing_depth", 150 * mm),  # C.15.7
        # Table H.2.4-1.
        ("nsr10-cantilever", {}, "static.bearing_direct", 1.5),
        ("nsr10-cantilever-seismic", {}, "seismic.bearing_direct", 1.1),
        ("nsr10-cantilever", CLAY, "static.bearing_undrained", 1.8),
        ("murcont-cantilever", {"method": "cte"}, "static.embedment", 0.8),  # DB SE-C 6.3.3.1.1
        # A19 3.2.2.
        ("murcont-cantilever", {"method": "ce21"}, "materials.steel", 400 * MPa),
        ("murcont-cantilever", {"method": "ce21"}, "materials.hardest_steel", 500 * MPa),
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


@cases("cohesion", [0, 15])
def test_the_ground_just_fails_with_its_strength_divided_by_the_direct_factor(cohesion):
    """NSR-10 H.2.4.1: the factor is on the shear strength, not on the capacity."""
    wall = analysed("nsr10-cantilever", {"foundation.cohesion": cohesion})
    factor = check_of(wall, "static.bearing_direct").value.number
    weakened = {
        "foundation.cohesion": cohesion / factor,
        "foundation.friction_angle": float(np.degrees(np.arctan(np.tan(np.radians(30)) / factor))),
    }
    assert check_of(analysed("nsr10-cantilever", weakened), "static.bearing").value.number == close(
        1
    )


# The Código Estructural's tables 27.2 and A19.E.1. The second gives plain concrete no figure where
# only steel would suffer, which leaves it the 20 MPa of X0.
@cases(
    ("names", "crack", "plain", "reinforced"),
    [
        ("X0 XC1", 0.4, 20, 25),
        ("XC2", 0.3, 20, 25),
        ("XC3 XC4", 0.3, 20, 30),
        ("XS1 XS2 XD1 XD2 XD3", 0.2, 20, 30),
        ("XS3", 0.1, 20, 35),
        ("XF1 XF3", 0.3, 30, 30),
        ("XF2 XF4 XA1", 0.2, 30, 30),
        ("XA2", 0.1, 30, 30),
        ("XA3", 0.1, 35, 35),
    ],
)
def test_classes_of_exposure(names, crack, plain, reinforced):
    for each in map(exposure_of, names.split()):
        found = each.crack, each.plain_strength, each.reinforced_strength
        assert [value.number for value in found] == close(
            [crack * mm, plain * MPa, reinforced * MPa]
        )
