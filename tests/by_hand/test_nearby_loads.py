"""Loads on the fill: their printed ordinates, and the integrals of those."""

import numpy as np

from tests.by_hand.tools import F, cases, close, integral, worked

H, Q = 4.0, 50.0


@cases(("near", "far"), [(1, 3), (0, 2), (0.05, 2)])
def test_a_strip_is_boussinesqs_line_loads_doubled_by_a_rigid_wall(near, far):
    def angles(z):
        return F.edge_angle(near, z), F.edge_angle(far, z)

    def pressure(z):
        return F.strip_pressure(Q, *angles(z))

    lines = integral(lambda x: 4 * Q / np.pi * x**2 * 1.5 / (x**2 + 1.5**2) ** 2, near, far)
    assert pressure(1.5) == close(lines)
    assert F.strip_thrust(Q, H, *angles(H)) == close(integral(pressure, 0, H))
    inner, outer = (F.strip_edge_moment(Q, x, H, F.edge_angle(x, H)) for x in (near, far))
    assert outer - inner == close(integral(lambda z: z * pressure(z), 0, H))


def test_line_and_point_loads_are_the_integrals_of_their_ordinates():
    k, m, depth = 0.7, 0.6, 3.0
    for ordinate, thrust, moment in (
        (F.line_pressure, F.line_thrust(k, Q, m, 0.75), F.line_moment(k, Q, H, m, 0.75)),
        (F.point_pressure, F.point_thrust(k, Q, H, m, 0.75), F.point_moment(k, Q, m, 0.75)),
    ):
        assert thrust == close(integral(lambda z, p=ordinate: p(k, Q, H, m, z / H), 0, depth))
        assert moment == close(integral(lambda z, p=ordinate: z * p(k, Q, H, m, z / H), 0, depth))


test_elastic = worked(
    edge_angle=[(0.05, 0.05, 45), (0.05, 0, 90), (0, 0, 0)],
    height_from_top_moment=[(4, 0.075, 0.05, 2.5), (4, 0, 0, 0)],
    relative_distance=[(1, 4, 0.4), (3, 4, 0.75)],
    # Terzaghi's 0.20 and 0.28 up to m = 0.4, then 1.28 m² and 1.77 m².
    line_coefficient=[(0.4, 0.2), (0.42, 0.2258)],
    point_coefficient=[(0.4, 0.28), (0.42, 0.3122)],
    line_pressure=[(0.2, 40, 4, 0.4, 0.3, 9.6)],  # 0.2 × 10 × 0.3 / 0.25²
    point_pressure=[(0.28, 160, 4, 0.4, 0.3, 16.128)],  # 0.28 × 10 × 0.09 / 0.25³
    falloff=[(-60 / 1.1, 0.25), (85, 0)],
    plan_angle=[(0.05, 0.05, 45), (1, 0, 0)],
)

test_traditional = worked(
    distance_to_plane=[(3, 1, 2), (1, 3, 0)],
    rupture_depth=[(2, 30, 3.464)],
    triangle_peak=[(30, 4, 15), (1, 0.05, 40), (30, 0, 0)],
    # 10 kPa over 1 m, and a triangle over 4 m more, is 30 kN/m.
    plateau_length=[(30, 10, 4, 1), (0.15, 0.05, 4, 1), (10, 10, 4, 0), (0, 0, 4, 0)],
    spread_load=[(90, 1, 2, 30)],
    terzaghi_depth=[(2, 1.678)],
    thin_band=[(4, 0.04)],
    band_start=[(2, 0.4, 1.8), (0.1, 0.4, 0)],
)

# Ingold: a roller of 50 kN/m locks 25.23 kPa into a fill of 20 kN/m³.
test_compaction = worked(
    compaction_pressure=[(50, 20, 25.23)],
    compaction_onset=[(0.4, 25, 20, 0.5), (1.2, 25, 20, 1.25)],
    compaction_end=[(0.4, 25, 20, 3.125), (1.2, 25, 20, 1.25)],
    compaction_excess=[(0.4, 25, 21), (1.2, 25, 0)],  # the fill gives 4 kPa at 0.5 m
)
