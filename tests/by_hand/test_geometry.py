"""Areas, arms and lengths, against the polygons that they stand for."""

import numpy as np

from tests.by_hand.tools import F, cases, close, cross, polygon, worked


def test_rectangles_and_triangles():
    assert F.middle(2, 3) == close(polygon((2, 0), (5, 0), (5, 4), (2, 4))[1])
    assert [F.triangle(3, 4), F.one_third(2, 3)] == close(polygon((2, 0), (5, 0), (2, 4))[:2])
    assert F.two_thirds(2, 3) == close(polygon((2, 0), (5, 0), (5, 4))[1])


@cases(("foot", "top"), [(3, 1.2), (1.2, 3), (0.05, 0.03)])
def test_trapezoids(foot, top):
    area, x, y = polygon((2, 1), (2 + foot, 1), (2 + top, 5), (2, 5))
    assert [F.trapezoid(foot, top, 4), F.body_volume(top, foot, 4)] == close([area, area])
    assert F.rib_area(foot, top, 4, 0.3, 3) == close(area / 10)
    assert [F.rib_arm(2, foot, top), F.trapezoid_centre(1, 4, foot, top)] == close([x, y])
    mirrored = polygon((2, 1), (2 - foot, 1), (2 - top, 5), (2, 5))
    assert F.trapezoid_from_edge(2, foot, top) == close(mirrored[1])


def test_a_battered_body_about_the_centre_of_its_foot():
    """A moment that stretches the back is anticlockwise."""
    front, crest, back, width, z = 0.3, 0.5, 0.9, 1.7, 4
    area, x, _ = polygon((0, 0), (width, 0), (front + crest, z), (front, z))
    centre = width / 2
    assert F.body_weight(24, crest, width, z) == close(24 * area)
    moment = cross(x - centre, -24j * area)
    assert F.body_weight_moment(24, z, front, back, crest, width) == close(moment)
    on_crest = complex(front + crest / 2, z) - centre
    assert F.crest_offset(front, back) == close(cross(on_crest, -1j))
    assert F.crest_moment(10, z, 5) == close(cross(on_crest, -10) + 5)

    up_the_back = complex(-back, z)
    on_back = width + up_the_back * 0.3
    assert F.friction_moment(20, width, back, 1.2, z) == close(cross(on_back - centre, -20j))
    assert F.on_back_face(width, back, 0.5 + 1.2, 0.5, z, 3) == close(on_back.real)
    assert F.batter_angle(back, z) == close(180 - np.angle(up_the_back, deg=True))
    faces = abs(complex(front, z)) + abs(up_the_back)
    assert F.formwork_area(z, front, back, 0.5) == close(faces + 0.5 + 0.5)


def test_the_leaning_plane_meets_the_sloping_ground():
    heel, stem, slope, angle = 3, 4, 15, 68
    rise = heel * np.tan(np.radians(slope))
    reach = F.leaning_reach(stem, rise, slope, angle)
    meeting = complex(F.leaning_run(heel, reach, angle), reach)
    assert np.angle([meeting - stem * 1j, meeting - heel], deg=True) == close([slope, 180 - angle])


def test_the_backfill_lies_on_the_heel_the_batter_and_the_toe():
    behind = polygon((0, 0), (2, 0), (2, 4), (-0.6, 4))[0]
    assert F.backfill_volume(2, 0.6, 4, 1.5, 1.2, 0.4) == close(behind + 1.5 * 0.8)
    assert F.backfill_volume(2, 0.6, 4, 1.5, 0.2, 0.4) == close(behind)


test_lengths = worked(
    half=[(3, 1.5)],
    halfway=[(1, 4, 2.5)],
    excess=[(3, 1, 2), (1, 3, 0)],
    leaning_run=[(1, 3, 45, 0)],
    width_over_heel=[(0.5, 1, 2, 1), (1.5, 1, 2, 0.5), (2.5, 1, 2, 0)],
    # A load from 1.95 to 2.15 m has a quarter of its width on a heel of 2.
    line_over_heel=[(30, 1, 2, 30), (30, 1.99, 2, 6), (30, 3, 2, 0)],
    point_per_metre=[(90, 1, 2, 30), (90, 0.2, 0.3, 90)],
    key_under_stem=[(1, 3, 0.4, 1), (1, 1.2, 0.4, 0.8), (1, 0.3, 0.4, 0)],
    advised_key_offset=[(0.6, 1.2)],
    least_slab=[(0.05, 0.05), (0, 0)],
)

# The MURCONT thesis, tables 7 and 11, and Ayuso's rules in the UCLM notes.
test_published_proportions = worked(
    suggested_base=[(4.5, 3.15)],
    suggested_stem_base=[(4.5, 0.45), (2, 0.3)],
    suggested_slab=[(4.5, 0.45), (2, 0.3)],
    suggested_toe=[(3.15, 1.05)],
    suggested_embedment=[(0.45, 4.5, 1.45), (0.3, 1, 1)],
    remainder=[(3.15, 1.05, 0.45, 1.65), (1, 0.8, 0.3, 0)],
    crest_for=[(0.8, 0.1, 0.2, 0.3, 0.5), (0.45, 0.1, 0.2, 0.3, 0.3)],
    gravity_slab=[(3, 0.51)],
    gravity_overhang=[(3, 0.36)],
    gravity_front_batter=[(3, 0.15)],
    gravity_embedment=[(3, 1.2), (2, 1), (0.8, 0.8)],
    ayuso_stem_base=[(4, 0.4), (2, 0.25)],
    ayuso_embedment=[(0.4, 4, 1), (1.2, 12, 1.2)],
)

# No source gives these first guesses: the rows only keep them from changing unnoticed.
test_our_own_proportions = worked(
    basement_base=[(6, 2.1), (2, 1)],
    basement_stem=[(6, 0.36), (3, 0.3)],
    basement_embedment=[(1, 1.2), (0.5, 1)],
    ribbed_stem=[(10, 0.4), (6, 0.3)],
    ribbed_toe=[(6, 1.5)],
    stack_base=[(4, 1, 2.8), (1, 1, 1)],
    stack_embedment=[(1.5, 0.75), (4, 1)],
)
