"""NSR-10 Title C and the spreadsheet's departures, against figures worked by hand.

Unless a row says otherwise: 28 and 420 MPa, h = 400, No. 6 at 200 (1420 mm²/m), d = 340.45 mm.
"""

import pytest

from muros_lib.calc import InputError
from tests.codes.strips import Strip, by_hand, length

cases = pytest.mark.parametrize
USUAL = {"h": 400, "cover": 50, "bar": "No. 6", "spacing": 200, "fc": 28, "fy": 420}


def strip(method="nsr10", **changes):
    return Strip(method, **USUAL | changes)


def test_flexure():
    flexure = strip(moment=120).flexure()
    assert float(flexure.needed) == by_hand(956.2)  # Rn = 1.1504 MPa, ρ = 0.002809
    assert float(flexure.capacity) == by_hand(176.0)  # a = 25.06 mm
    assert float(flexure.least_depth) == by_hand(0.1446)  # Rn,max = 6.377 MPa


def test_no_steel_carries_a_moment_beyond_tension_control():
    assert strip(moment=660).flexure().needed.exists  # 0.9 · 6.377 · 340.45² = 665 kN·m
    assert not strip(moment=670).flexure().required.exists


@cases(("fc", "most"), [(21, 4612), (28, 6149), (42, 8139), (63, 10580)])
def test_most_steel_follows_beta_1(fc, most):
    assert float(strip(fc=fc).flexure().most_steel) == by_hand(most)


@cases(
    ("changes", "required"),
    [
        ({"moment": 150}, 1203),  # the moment's own
        ({"moment": 120}, 1134.8),  # 1.4 d / fy
        ({"moment": 150, "fc": 49}, 1418.5),  # 0.25 · 7 d / fy
        ({"moment": 200, "fc": "81 MPa"}, 1823.8),  # the cap on the root is not for minimums
        ({"moment": 80}, 842.7),  # 4/3 of 632.0
        ({"moment": 10}, 600),  # 0.0015 h
        ({"moment": 10, "bar": "No. 5"}, 480),  # 0.0012 h
        ({"moment": 10, "bar": "No. 5", "fy": 280}, 600),
        ({"moment": 80, "stem": False}, 720),  # 0.0018 h
        ({"moment": 10, "stem": False, "fy": 280}, 800),
    ],
)
def test_minimum_steel(changes, required):
    assert float(strip(**changes).flexure().required) == by_hand(required)


def test_steel_above_550_is_refused():
    assert strip(fy=550).flexure().capacity.exists
    with pytest.raises(InputError, match="550"):
        strip(fy=560).flexure()


@pytest.mark.parametrize("reinforced", [True, False])
def test_concrete_under_17_fails(reinforced):
    for fc, holds in ((16.5, False), (17, True)):
        section = strip(fc=fc)
        assert [each.ok for each in section.code.materials(section.run, reinforced)] == [holds]


@cases(
    ("changes", "capacity"),
    [({}, 229.7), ({"concrete_unit_weight": 18}, 172.3), ({"fc": "81 MPa"}, 360.3)],
)
def test_shear(changes, capacity):
    assert strip(**changes).shear() == by_hand(capacity)


@cases(
    ("changes", "capacity"),
    [
        ({}, 268.4),  # 0.75 · 0.6 · 1420 · 420
        ({"rough_joint": True}, 447.3),
        ({"fy": 500}, 268.4),
        ({"concrete_unit_weight": 18}, 201.3),
        ({"bar": "No. 11", "spacing": 75}, 1370),  # 5.5 MPa over d = 332.1
        ({"bar": "No. 11", "spacing": 75, "fc": 21}, 1046),  # 0.2 f'c
    ],
)
def test_shear_friction(changes, capacity):
    assert strip(**changes).joint() == by_hand(capacity)


@cases(
    ("name", "changes", "limit"),
    [
        ("cracking", {"service": 80}, 421.5),  # fs = 194.7 MPa
        ("cracking", {"service": 200}, 255),  # fs = ⅔ fy
        ("cracking", {"service": 200, "cover": 25}, 300),
        ("spacing", {}, 450),
        ("spacing", {"h": 140}, 420),
        ("cover", {}, 50),
        ("cover", {"bar": "No. 5"}, 40),
        ("cover", {"stem": False}, 75),
    ],
)
def test_detailing(name, changes, limit):
    assert float(strip(**changes).detail(name).limit) == by_hand(limit)


def test_gap():
    assert [strip().gap(), strip(bar="No. 10").gap()] == by_hand([25, 32.3])


@cases(
    ("name", "changes", "expected"),
    [
        ("straight", {}, 721.9),  # 420 · 19.1 / (2.1 · 5.2915)
        ("straight", {"bar": "No. 7"}, 1036.5),
        ("straight", {"spacing": 50}, 1082.9),
        ("straight", {"cover": 15}, 1082.9),
        ("straight", {"bar": "No. 7", "spacing": 60}, 1601.9),
        ("straight", {"on_top": 1}, 938.5),
        ("straight", {"on_top": 1, "h": 300}, 721.9),
        ("straight", {"bar": "No. 2"}, 300),
        ("hooked", {}, 254.7),  # 0.7 · 0.24 · 420 · 19.1 / 5.2915
        ("hooked", {"cover": 40}, 363.8),
        ("hooked", {"bar": "No. 14"}, 819.1),
        ("hooked", {"bar": "No. 3"}, 150),
        ("hooked", {"bar": "No. 8", "fc": 64, "fy": 280}, 203.2),
        ("lap", {}, 938.5),
        ("lap", {"bar": "No. 8", "spacing": 100}, 2382.6),  # 49 mm between pairs: divisor 1.1
        ("lap", {"bar": "No. 8", "spacing": 75}, 2382.6),
        ("tail", {}, 305.6),
        ("extension", {}, 0.34045),
        ("extension", {"bar": "No. 8", "h": 250}, 0.3048),
    ],
)
def test_anchorage(name, changes, expected):
    assert float(getattr(strip(**changes).anchorage(), name)) == by_hand(expected)


@cases(("needed", "lengths"), [(1500, [721.9, 254.7]), (1065, [541.4, 191.0]), (100, [300, 152.8])])
def test_excess_steel_shortens_the_anchorage(needed, lengths):
    anchorage = strip().anchorage(needed)
    assert [float(anchorage.straight_needed), float(anchorage.hooked_needed)] == by_hand(lengths)


@cases(
    ("changes", "horizontal", "transverse"),
    [({"bar": "No. 5"}, 400, 720), ({}, 500, 720), ({"bar": "No. 5", "fy": 280}, 500, 800)],
)
def test_secondary_steel(changes, horizontal, transverse):
    assert float(strip(**changes).horizontal().required) == by_hand(horizontal)
    assert float(strip(**changes).transverse().required) == by_hand(transverse)


def test_two_layers():
    front = strip().front("No. 4")
    share, cover, depth = front.checks
    assert float(front.required) == by_hand(240)  # half of 0.0012 × 400 mm
    assert (float(share.value), share.ok) == (0, True)  # 645 mm² cover the whole 480
    assert [float(cover.limit), float(depth.limit)] == by_hand([50, 133.3])
    thick = strip(h=1200).front("No. 4").checks[0]
    assert (float(thick.value), thick.ok) == (by_hand(1 - 645 / 1440), False)
    assert not strip(h=250).front("No. 4").checks


def test_plain_concrete():
    assert strip().plain() == by_hand((1.3335, 10.08, 0.3492))
    assert float(strip().code.plain_footing_thickness(length(400))) == by_hand(0.35)


def test_the_spreadsheet_never_waives_the_minimum():
    for stem in (True, False):  # 1.4 · 350 / 420, the cover being to the bar's centre
        assert float(strip("murcont", moment=10, stem=stem).flexure().required) == by_hand(1166.7)


def test_the_spreadsheet_allows_more_in_one_layer_and_says_so():
    section = strip("murcont")
    checks = {check.id: check for check in section.front("No. 4").checks}
    assert checks["stem.layer_share"].ok
    assert float(checks["stem_front.face_steel"].limit) == by_hand(300)
    assert "layer-share" in section.run.notices


def test_the_spreadsheets_secondary_steel():
    section = strip("murcont", bar="No. 4")
    assert float(section.horizontal().required) == by_hand(800)
    assert float(section.transverse().required) == by_hand(800)


def test_the_spreadsheets_cover_is_to_the_centre_with_a_notice():
    section = strip("murcont", cover=75, stem=False)
    assert section.detail("cover").ok
    assert "nsr10-detail:toe.cover" in section.run.notices
    assert not strip("murcont", cover=70).detail("cover").ok
