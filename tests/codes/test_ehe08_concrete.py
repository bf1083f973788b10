"""EHE-08 against figures worked by hand.

Unless a row says otherwise: HA-25, B500, h = 400, Ø16 at 150 (1340.7 mm²/m), d = 352 mm.
"""

import pytest

from muros_lib.calc import InputError
from tests.codes.strips import Strip, by_hand

cases = pytest.mark.parametrize
USUAL = {"h": 400, "cover": 40, "bar": "Ø16", "spacing": 150, "fc": 25, "fy": 500}
REDUCED = {"changes": {"conventions.reduced_minimum": True}}
SHAKEN, STILL = {"changes": {"seismic.kh": 0.1}}, {"changes": {"seismic.kh": 0}}


def strip(**changes):
    return Strip("cte", **USUAL | changes)


def test_flexure():
    flexure = strip(moment=150).flexure()
    assert float(flexure.needed) == by_hand(1018.6)  # μ = 0.07264, ω = 0.07549
    assert float(flexure.capacity) == by_hand(195.0)  # y = 34.97 mm
    assert float(flexure.most_steel) == by_hand(6659)  # ω = 0.4935
    assert float(flexure.least_depth) == by_hand(0.1556)  # μ = 0.3717


def test_no_steel_carries_a_moment_at_which_it_would_not_yield():
    assert strip(moment=765).flexure().needed.exists  # 0.3717 · 16.67 · 352² = 767.6 kN·m
    assert not strip(moment=770).flexure().required.exists


def test_concrete_above_50_is_refused():
    with pytest.raises(InputError, match="50"):
        strip(fc=55)


@cases(
    ("changes", "required"),
    [
        ({"moment": 150, "changes": {"conventions.alpha_cc": 0.85}}, 1026),
        ({"moment": 60}, 613.3),  # 0.04 · 400 · 16.67 / 434.8
        ({"moment": 60, **REDUCED}, 467.8),  # 1.1756 · 397.9
        ({"moment": 150, **REDUCED}, 1018.6),
        ({"moment": 10, **REDUCED}, 360),
        ({"moment": 10, "fy": 400, **REDUCED}, 480),
        ({"moment": 10, "stem": False, **REDUCED}, 360),
        ({"moment": 10, "stem": False, "fy": 400, **REDUCED}, 400),
    ],
)
def test_minimum_steel(changes, required):
    assert float(strip(**changes).flexure().required) == by_hand(required)


@cases(
    ("changes", "capacity"),
    [
        ({"moment": 31.8}, 319.2),  # uncracked up to 31.92 kN·m: ⅔ · 400 · 1.197
        ({"moment": 32}, 204.4),  # the minimum, with ξ = 1.754
        ({"moment": 100, "bar": "Ø25", "spacing": 100}, 240.6),  # ρ = 0.01413
        ({"moment": 50, "bar": "Ø25", "spacing": 100, "h": 200}, 130.4),  # ξ = 2, ρ = 0.02
    ],
)
def test_shear(changes, capacity):
    assert strip(**changes).shear() == by_hand(capacity)


@cases(
    ("changes", "capacity"),
    [
        ({}, 321.8),  # friction alone: 0.6 · 1340.7 · 400
        ({"fy": 400}, 279.8),
        ({"rough_joint": True}, 482.6),
        ({"bar": "Ø12", "spacing": 250}, 139.0),  # (0.2394 + 0.3 · 0.5112) · 354
        ({"bar": "Ø12", "spacing": 250, "rough_joint": True}, 278.1),
        ({"spacing": 175, "rough_joint": True}, 421.3),  # 2.5 · 0.4788 · 352
        ({"bar": "Ø10", "spacing": 300}, 84.99),  # under 1 ‰ the steel does not count
        ({"bar": "Ø10", "spacing": 300, "fc": 50}, 94.43),  # 0.2 · 0.7 · 1.900 · 355
        ({"bar": "Ø10", "spacing": 300, **SHAKEN}, 42.49),
        ({"bar": "Ø10", "spacing": 300, **STILL}, 84.99),
        ({"bar": "Ø32", "spacing": 100}, 1433),  # 0.25 fcd
    ],
)
def test_joint(changes, capacity):
    assert strip(**changes).joint() == by_hand(capacity)


@cases(
    ("changes", "width"),
    [
        ({"service": 68}, 0),  # it cracks at 68.40 kN·m
        ({"service": 100}, 0.2927),  # 1.7 · 169.7 mm · 1.0146 ‰
        ({"service": 100, "spacing": 300}, 0.7709),  # s counts as 15 Ø: 223.5 mm, 2.029 ‰
    ],
)
def test_crack_width(changes, width):
    assert float(strip(**changes).detail("cracking").value) == by_hand(width)


@cases(
    ("classes", "width"),
    [
        ("I X0 XC1", 0.4),
        ("IIa IIb H XC2 XC3 XC4 XF1 XF3", 0.3),
        ("IIIa IIIb IV F XS1 XS2 XD1 XD2 XD3 XF2 XF4 XA1", 0.2),
        ("IIIc Qa Qb Qc XS3 XA2 XA3", 0.1),
    ],
)
def test_crack_limits(classes, width):
    for exposure in classes.split():
        assert float(strip(exposure=exposure).detail("cracking").limit) == by_hand(width)


def test_detailing():
    assert [float(strip(h=h).detail("spacing").limit) for h in (90, 400)] == by_hand([270, 300])
    thin, thick = strip(), strip(bar="Ø32")
    assert [float(each.detail("cover").limit) for each in (thin, thick)] == by_hand([26, 42])
    assert [thin.gap(), thick.gap()] == by_hand([25, 32])


@cases(("cover", "noticed"), [(79, True), (80, False)])
def test_a_footing_with_little_cover_needs_blinding(cover, noticed):
    footing = strip(stem=False, cover=cover)
    footing.detail("cover")
    assert ("blinding-needed" in footing.run.notices) == noticed


@cases(
    ("fc", "mild", "strong"),
    [(25, 1.2, 1.5), (30, 1, 1.3), (35, 0.9, 1.2), (40, 0.8, 1.1), (45, 0.7, 1), (50, 0.7, 1)],
)
def test_bond_table(fc, mild, strong):
    found = [float(strip(bar="Ø32", fc=fc, fy=fy).anchorage().straight) for fy in (400, 500)]
    assert found == by_hand([1024 * mild, 1024 * strong])


@cases(
    ("name", "changes", "expected"),
    [
        ("straight", {}, 400),  # 25 Ø, more than 1.5 Ø²
        ("straight", {"on_top": 1}, 571.4),
        ("straight", {"on_top": 1, "bar": "Ø25"}, 1312.5),
        ("straight", SHAKEN, 560),
        ("straight", STILL, 400),
        ("hooked", {}, 400),
        ("hooked", {"cover": 50}, 280),
        ("straight_needed", {}, 298.4),  # for 1000 mm²/m
        ("straight_needed", SHAKEN, 458.4),
        ("straight_needed", {"spacing": 50}, 160),
        ("straight_needed", {"bar": "Ø12", "spacing": 50}, 150),
        ("straight_needed", {"bar": "Ø32"}, 512),
        ("hooked_needed", {"cover": 50}, 208.9),
        ("hooked_needed", {"cover": 50, **SHAKEN}, 368.9),
        ("lap", {}, 596.7),
        ("lap", {"spacing": 200}, 556.9),  # 1.4 · 397.8
        ("tail", {}, 160),
        ("tail", {"bar": "Ø12"}, 150),
        ("extension", {}, 0.6504),
    ],
)
def test_anchorage(name, changes, expected):
    assert float(getattr(strip(**changes).anchorage(), name)) == by_hand(expected)


@cases(
    ("changes", "height", "lower", "upper"),
    [
        ({}, 4900, 640, 640),
        ({}, 5000, 640, 400),
        ({"fy": 400}, 5000, 800, 400),
        ({"h": 700}, 5000, 800, 500),
        ({"contraction_joints": True}, 5000, 400, 400),  # 2 ‰, and the reductions do not add up
    ],
)
def test_horizontal_steel(changes, height, lower, upper):
    asked = strip(**changes).horizontal(height)
    assert [float(asked.required), float(asked.asides[0])] == by_hand([lower, upper])


def test_front_and_transverse_steel():
    assert float(strip().front("Ø10").required) == by_hand(108)
    assert [float(strip().transverse(main).required) for main in (1000, 3000)] == by_hand(
        [360, 600]
    )


def test_plain_concrete():
    assert strip().plain() == by_hand((0.9576, 13.33, 0.6384))
