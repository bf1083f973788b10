"""A leaning pile of courses, against its points and forces turned as vectors."""

import numpy as np

from muros_lib.walls.stacked.kinds import KINDS
from tests.by_hand.tools import F, cases, close, cross, direction, polygon, worked

LEAN = 12
BED = direction(-LEAN)  # from the toe to the heel


def test_points_turn_with_the_wall():
    B, steps, z = 2.5, 1.2, 4
    heel, crest = B * BED, complex(B - steps, z) * BED
    placed = 0.5 + B - steps, 0.5, 1 + z, 1, LEAN
    assert complex(F.leaning_arm(*placed), F.leaning_level(*placed)) == close(crest)
    assert F.leaning_height(z, steps, LEAN) == close((crest - heel).imag)
    beta = F.stepped_angle(LEAN, steps, z)
    assert beta == close(180 - np.angle(crest - heel, deg=True))
    point = heel + 0.4 * (crest - heel)
    assert F.on_thrust_plane(B, LEAN, (point - heel).imag, beta) == close(point.real)
    about_heel = cross(point - heel, -50)
    assert F.moment_about_raised_toe(about_heel, 50, -heel.imag) == close(cross(point, -50))
    trench = polygon((0, 0), (heel.real, heel.imag), (heel.real, 0.8), (0, 0.8))
    assert F.tilted_trench(B, 0.8, LEAN) == close(trench[0])


def test_a_wall_tips_back_when_its_centre_is_over_its_heel():
    lean = F.tipping_lean(2.5, 1.5, 3, 1)
    assert ((complex(1.5, 3) - complex(2.5, 1)) * direction(-lean)).real == close(0)


def test_the_centre_of_two_courses():
    x = polygon((0, 0), (3, 0), (3, 1), (2, 1), (2, 2), (0, 2))[1]
    assert [F.centre_of_areas(3, 1.5, 2, 1), F.centre_of_weights(51, 1.5, 34, 1)] == close([x, x])


def test_forces_on_a_tilted_bed():
    weight, down, push, passive, uplift, mu = 150, 20, 70, 25, 10, 0.6
    on_bed = complex(passive - push, -weight - down) / BED + 1j * uplift
    spare = mu * -on_bed.imag + on_bed.real
    friction = mu * F.normal_on_bed(weight + down, push, LEAN, uplift)
    held = F.held_along_bed(weight, passive, mu, LEAN)
    assert friction + held - F.along_bed(push, down, LEAN) == close(spare)


test_courses = worked(
    course_step=[(3, 1, 5, 0.5)],  # 3, 2.5, 2, 1.5 and 1 m
    off_vertical=[(80, 10), (100, 10)],
    stepped_back=[(4, 3, 1, 6)],
    weight_in_the_wedge=[(18, 2, -36)],
    mean_unit_weight=[(51, 3, 17), (-5, 3, 0)],
)


@cases(
    ("unit", "figures"),
    [
        ("gabion", [17, 31, 200, 1, 1]),
        ("rockfill", [17, 39, 500, 1, 2]),
        ("crib", [16, 30, 200, 0.5, 1.2]),
        ("tyre", [15, 25, 100, 0.5, 1.2]),
    ],
)
def test_the_defaults_are_those_that_the_manual_declares(unit, figures):
    kind = KINDS[unit]
    strengths = kind.unit_weight, kind.joint_friction, kind.allowable_stress
    assert [*map(float, (*strengths, kind.course_height, kind.crest_width))] == figures
