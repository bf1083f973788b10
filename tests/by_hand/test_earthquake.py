"""The seismic increments, Westergaard's water, and Richards and Elms."""

from tests.by_hand.tools import ENDLESS, F, close, polygon, resultant, worked


def test_the_increment_is_spread_so_that_it_acts_at_six_tenths():
    force, depth = resultant(lambda z: F.increment_pressure(30, 5, z), 0, 5)
    assert [force, 5 - depth, F.increment_height(5)] == close([30, 3, 3])


def test_westergaards_thrust_is_the_integral_of_his_parabola():
    force, depth = resultant(lambda z: F.hydrodynamic_pressure(0.2, 10, 4, z), 0, 4)
    assert F.hydrodynamic_thrust(0.2, 10, 4) == close(force, 1e-4)
    assert F.hydrodynamic_height(4) == close(4 - depth, 1e-4)


def test_the_fill_over_a_batter_is_shaken_at_its_centre():
    # From the cut's back corner to the crest, and up a slope to the vertical through that corner.
    area, _, level = polygon((0, 0), (-1.2, 3), (0, 3.4))
    force = F.batter_fill_inertia(0.2, 18, 1.2, 3.4)
    assert force == close(0.2 * 18 * area)
    assert F.batter_fill_moment(force, 3, 3.4) == close(force * level)


test_figures = worked(
    hydrodynamic_pressure=[(0.2, 10, 4, 4, 7), (0.2, 10, 4, 0.04, 0.7), (0.2, 10, 4, 0, 0)],
    # 0.225 of 20 kN/m³ sideways, and 0.9 of 10 down: a slope of 1 in 2.
    submerged_seismic_angle=[(0.225, 0.1, 20, 10, 26.565)],
    # Seed and Whitman: ΔK = 0.15, on 144 kN/m of soil and 40 of load.
    seed_increment=[(0.2, 18, 4, 10, 27.6)],
    seed_coefficient=[(0.3, 0.2, 0.45)],
    seismic_passive_root=[(10, 5, 90, 12, 0)],
    shaken_passive=[(3, 0.1, 4, 4.8, 2.25), (3, -0.25, 4, 4.8, 3)],
    load_growth=[(0.2, 0.33, 0.3, 0)],
    undrained_excess=[(50, 30, 20), (30, 50, 0)],
    # 0.087 × 0.4² / (0.3 × 9.81) is 4.730 mm, times 2⁴ or 6⁴.
    permanent_displacement=[
        (0.3, 0.4, 0.15, 9.81, 0.07568),
        (0.3, 0.4, 0.05, 9.81, 6.130),
        (0.3, 0.4, 0, 9.81, ENDLESS),
    ],
    coefficient_for_displacement=[(0.3, 0.4, 0.07568, 9.81, 0.15), (0.3, 0.4, 0.001, 9.81, 0.3)],
    design_coefficient=[(0.25, 1.3, 1.1, 0.286)],  # NSR-10 H.5.2-1
    vertical_coefficient=[(0.3, 0.2)],
    # A positive kv lifts.
    vertical_inertia=[(0.1, 80, -8)],
    vertical_inertia_moment=[(0.1, 120, -12)],
    shaken_pressure=[(0.1, 60, -6)],
)
