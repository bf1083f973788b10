"""Bearing capacity, the pressure under the base, and the factors of safety."""

import numpy as np

from tests.by_hand.tools import ENDLESS, NONE, F, cases, close, line, resultant, worked


@cases("B", [3, 0.2])
@cases("share", [0, 0.1, 0.16, 0.18, 0.47, -0.16, -0.18, -0.47])
def test_the_ground_balances_the_load_without_pulling(B, share):
    e = F.eccentricity(B, B * (0.5 - share))
    toe, heel, length = F.toe_pressure(90, B, e), F.heel_pressure(90, B, e), F.contact_length(B, e)
    force, arm = resultant(line(toe, heel, length), 0, length)
    lifted = 0 if share > 0 else B - length
    assert [force, lifted + arm] == close([90, B * (0.5 - share)])
    assert min(toe, heel) >= 0 and length <= B
    assert length == B or min(toe, heel) == 0


def test_a_resultant_outside_the_base_has_no_pressure():
    for e in (1.5, -1.6):
        assert np.isnan([F.toe_pressure(90, 3, e), F.heel_pressure(90, 3, e)]).all()
        assert F.contact_length(3, e) == 0


test_equilibrium = worked(
    resultant_position=[(0.06, 0.05, 1.2), (10, 0, NONE)],
    overturning_factor=[(0.15, 0.05, 3), (10, 0, ENDLESS)],
    sliding_factor=[(0.15, 0.05, 3), (10, 0, ENDLESS)],
    sliding_resistance=[(200, 0.4, 3, 10, 25, 135)],
    grip_force=[(200, 0.4, 3, 10, 110)],
    net_driving=[(80, 20, 0.4, 72)],
    mean_pressure=[(10, 0.05, 200), (10, 0, NONE)],
    uniform_pressure=[(0.05, 2, 0.025), (0, 2, NONE)],
    pressure_unless_lifted=[(100, 2, 50), (-10, 2, 0)],
    third_begins=[(3, 1)],
    third_ends=[(3, 2)],
    middle_third=[(3, 0.5)],
    middle_half=[(3, 0.75)],
    within_the_base=[(3, 1.5)],
)

# Das's table has Nc = 30.14, Nq = 18.40 and Nγ = 22.40 at 30°.
test_bearing_by_das = worked(
    effective_width=[(3, 0.4, 2.2), (3, -1.45, 0.1), (3, 1.5, NONE)],
    weight_under_base=[(18, 10, 3, 4, 2, 10), (18, 10, 5, 4, 2, 14), (18, 10, 7, 4, 2, 18)],
    overburden_factor=[(30, 18.40), (0, 1)],
    cohesion_factor=[(18.40, 30, 30.14), (1, 0, 5.14)],
    weight_factor=[(18.40, 30, 22.40)],
    depth_ratio=[(1, 2, 0.5), (3, 2, 0.9828)],
    cohesion_depth_factor=[(0.5, 1.2)],
    overburden_depth_factor=[(30, 0.5, 1.1443)],
    load_inclination=[(-0.05, 0.05, 45), (10, 0, NONE)],
    inclination_factor=[(30, 4 / 9)],
    weight_inclination_factor=[(10, 30, 4 / 9), (35, 30, 0)],
    weight_term=[(18, 2, 22.4, 1, 0.5, 201.6)],
)

test_bearing_by_cte = worked(
    reduced_cohesion=[(0.5, 60, 30), (0.5, 100, 50), (0.5, 160, 50)],
    allowable_peak=[(200, 250)],
    hansen_weight_factor=[(18.40, 30, 15.07)],
    overburden_inclination=[(40, 200, 0.6361), (300, 200, 0)],
    weight_inclination=[(40, 200, 0.512), (300, 200, 0)],
    cohesion_inclination=[
        (0.6361, 18.40, 30, 40, 2, 10, 0.6152),
        (0.02, 18.40, 30, 40, 2, 10, 0),
        (0.7, 1, 0, 36, 2, 50, 0.9),
        (0.7, 1, 0, 101, 2, 50, NONE),
    ],
    annex_depth_ratio=[(1.9, 2, 0), (2, 2, 0.7854), (3, 1, 1.1071)],
    annex_cohesion_depth=[(0.7854, 1.2670)],
    annex_overburden_depth=[(18.40, 30.14, 30, 0.7854, 1.2398), (1, 5.14, 0, 0.7854, 1)],
    annex_weight_term=[(2, 20, 15, 0.5, 150)],
)

# EN 1997-1 Annex D, for 10° or 0.17453 rad: bc = bq − (1 − bq) / (Nc·tan φ); 1 − 2α / 5.14 in clay.
test_bearing_under_a_tilted_base = worked(
    tilt_factor=[(10, 30, 0.8086)],
    least_tilt_factor=[
        (0.8086, 18.40, 10, 30, 0.7976),
        (0.9394, 2.471, 10, 10, 0.8982),
        (1, 1, 10, 0, 0.9321),
    ],
)
