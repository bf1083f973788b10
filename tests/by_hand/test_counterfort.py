"""Slabs, ribs and ties, by the rules of docs/counterfort.md and by counting."""

import numpy as np

from tests.by_hand.tools import F, MPa, cases, close, line, mm, mm2, polygon, resultant, worked


def test_a_rib_is_a_triangle():
    area, _, level = polygon((0, 0), (3, 0), (0, 4))
    volume = area * 0.3 / 2.5
    assert F.rib_volume(3, 4, 0.3, 2.5) == close(volume)
    assert F.rib_inertia(0.2, 24, 3, 4, 0.3, 2.5) == close(0.2 * 24 * volume)
    assert F.rib_inertia_moment(10, 4) == close(10 * level)
    # Two sides and the 5 m of sloping edge, less the stem's face that the rib hides.
    assert F.rib_formwork(3, 4, 0.3, 2.5) == close((area + area + 5 * 0.3 - 4 * 0.3) / 2.5)


def test_the_triangular_load_has_the_moment_that_it_stands_for():
    force, arm = resultant(line(0, F.triangular_load(90, 3), 3), 0, 3)
    assert force * arm == close(90)
    assert F.heel_across_shear(0, 2.5, 90, 3) == close(force)


# Ground pressure at the heel's tip and at the toe's; the length in contact, on a base of 4 m; the
# load at the tip and at the stem, on a heel of 2.5 m.
HEELS = {
    "worst at the tip": (20, 180, 4, 90, 80),
    "worst at the stem": (120, 20, 4, 70, 80),
    "pushed up all along": (100, 120, 4, 70, 80),
    "worst where the tip's lifting ends": (0, 300, 3, 60, 80),
    "worst where the contact ends": (200, 0, 1.5, 80, 60),
    "barely touching at the tip": (0.05, 0, 1.8, 80, 60),
    "in the air": (0, 400, 1, 60, 80),
}


@cases("name", HEELS)
def test_a_heels_largest_downward_load_is_found_wherever_it_lies(name):
    q_1, q_2, B_c, w_1, w_s = HEELS[name]
    B, L = 4, 2.5
    x = np.linspace(0, L, 251)
    load, ground = line(w_1, w_s, L), np.interp(x, [0, B_c] if q_1 else [B - B_c, B], [q_1, q_2])
    w_0 = F.load_where_base_lifts(w_1, q_1, w_s, L, B_c, B)
    edge = B_c if q_1 else B - B_c
    assert w_0 == close(load(edge) if edge < L else 0)
    assert F.net_downward(w_1, q_1, w_s, ground[-1], w_0) == close(max(0, *load(x) - ground))


# 40 kPa on a clear span of 3 m: pl² = 360 kN·m/m.
test_slabs = worked(
    bay_shear=[(40, 3, 60)],
    bay_support_moment=[(40, 3, 32.73)],
    bay_span_moment=[(40, 3, 22.5)],
    bay_root_moment=[(40, 3, 21.18)],
    bay_field_moment=[(40, 3, 7.2)],
    heel_along_moment=[(40, 10, 3, 32.73), (10, 40, 3, 22.5)],
    heel_across_moment=[(40, 20, 3, 5, 29.78)],
    heel_across_shear=[(40, 3, 0, 4, 60)],
    shortest_heel=[(2.5, 1)],
    net_upward=[(50, 80, 50, 60, 30), (50, 60, 50, 90, 40), (50, 20, 50, 30, 0)],
    strip_load_on_heel=[(20, 1, 3, 20), (20, 4, 3, 0)],
    depth_in_stretch=[(0.5, 1, 2, 0), (2.5, 1, 2, 1.5), (4, 1, 2, 2)],
    # A level on the boundary of two stretches belongs to the upper one.
    pressure_in_stretch=[(30, 1, 1, 2, 0), (30, 2, 1, 2, 30), (30, 3, 1, 2, 30), (30, 4, 1, 2, 0)],
)

test_ribs = worked(
    flange_width=[
        (3, 8, 0.3, 0.4, 1.6),
        (3, 20, 0.2, 0.4, 2.4),
        (3, 20, 0.3, 0.4, 3),
        (3, 1, 0.3, 0.4, 0.4),
    ],
    thinnest_rib=[(50 * mm, 130 * mm)],
    # Four Ø20 in 400 mm, with their centres at 60, 153, 247 and 340 mm.
    layer_spacing=[(0.4, 50 * mm, 20 * mm, 4, 93.33 * mm)],
    # Three layers 25 mm apart, with their centres at 60, 105 and 150 mm.
    layers_centre=[(50 * mm, 20 * mm, 3, 25 * mm, 105 * mm)],
    rib_depth=[(3, 0.1, 30, 2.8)],
)

# A tie has two legs, and the steel is that of one.
test_ties = worked(
    hanger_steel=[(40, 3, 400 * MPa, 150 * mm2)],
    hanger_and_stirrup=[(150 * mm2, 0.001, 0.4, 350 * mm2)],
    steel_through_joint=[(2000 * mm2, 150 * mm2, 3, 0.4, 4250 * mm2)],
    stirrup_spacing=[(0.5, 0.45, 0.25), (2, 0.45, 0.3), (2, 0.2, 0.2)],
    tie_leg=[(3, 0.4, 50 * mm, 70 * mm, 1.78)],
)
