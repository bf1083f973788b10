"""Toe, heel and key, against the integrals of the loads on them."""

import numpy as np

from tests.by_hand.tools import F, cases, close, cross, integral, line, resultant, root, worked

# Ground pressure at the tip and at the far edge, and the length in contact, on a base of 4 m; the
# load at the tip and at the face; a force on the tip; the sign, which is +1 for a heel.
OVERHANGS = {
    "toe in full contact": (120, 40, 4, 10, 14, 0, -1),
    "heel in full contact": (20, 180, 4, 70, 60, 8, 1),
    "heel whose shear turns": (40, 200, 4, 62, 56, 2, 1),
    "heel partly lifted": (0, 300, 3.5, 40, 30, 3, 1),
    "toe on a triangle": (200, 0, 3, 10, 14, 0, -1),
    "toe longer than the contact": (400, 0, 1.5, 10, 14, 0, -1),
    "heel in the air": (0, 400, 1.5, 70, 60, 8, 1),
}


@cases(("metre", "kPa"), [(1, 1), (0.02, 1e-4)])
@cases("name", OVERHANGS)
def test_an_overhang(name, metre, kPa):
    units = [kPa, kPa, metre, kPa, kPa, kPa * metre, 1]
    q_1, q_2, B_c, w_1, w_s, P, s = np.multiply(OVERHANGS[name], units)
    B, L = 4 * metre, 2 * metre
    touches, leaves = (0, B_c) if q_1 else (B - B_c, B)
    start, end = min(touches, L), min(leaves, L)
    load = line(w_1, w_s, L)

    def ground(x):
        return np.interp(x, [touches, leaves], [q_1, q_2])

    def net(x):
        return s * (load(x) - ground(x))

    def summed(function, x):
        cuts = np.minimum([0, start, end, L], x)
        return sum(integral(function, cuts[i], cuts[i + 1]) for i in range(3))

    def shear(x):
        return s * P + summed(net, x)

    def moment(x):
        return s * P * x + summed(lambda t: net(t) * (x - t), x)

    q_s, l_c = F.pressure_at_face(q_1, q_2, L, B, B_c), F.bearing_length(q_1, q_2, L, B, B_c)
    l_0 = F.lifted_length(q_1, L, l_c)
    assert [q_s, l_0, l_c] == close([ground(L), start, end - start])
    assert F.reaction_moment(q_1, q_s, l_c, L) == close(summed(lambda x: ground(x) * (L - x), L))
    assert F.load_moment(w_1, w_s, L) == close(summed(lambda x: load(x) * (L - x), L))
    n_1 = F.outer_net_load(s, w_1, w_s, l_0, L, q_1)
    n_2 = F.inner_net_load(s, w_1, w_s, l_0, l_c, L, q_s)
    V_0 = F.shear_at_contact(s, P, w_1, n_1, l_0)
    assert [n_1, n_2, V_0] == close([net(start), net(end), shear(start)])

    turn = root(net, start, end) if net(start) * net(end) < 0 else start
    V_i = F.inner_shear(V_0, n_1, n_2, l_c)
    assert V_i == close(shear(turn))
    peak = root(shear, turn, L) if shear(turn) * shear(L) < 0 else L
    t = F.zero_shear(shear(L), V_i, n_1, n_2, l_c)
    assert t == close(L - peak)
    assert F.inner_moment(moment(L), shear(L), t, n_1, n_2, l_c) == close(moment(peak))


def test_a_key_bends_the_overhang_that_it_hangs_from_against_its_usual_loads():
    depth, slab = 0.6, 0.5
    V, below = resultant(line(60, 90, depth), 0, depth)
    M = F.key_moment(60, 90, depth)
    assert close(V * below) == M
    # The ground in front pushes the key toward the fill; moments are about the slab's mid-plane.
    turning = cross(-1j * (slab / 2 + below), V)
    assert F.key_on_slab(M, V, slab) == close(turning)
    ground_under_toe, fill_on_heel = cross(-1, 1j), cross(1, -1j)
    for usual in (ground_under_toe, fill_on_heel):
        assert F.hung_moment(M, V, slab, 1) == close(turning / usual)
    assert F.hung_moment(M, V, slab, 0) == 0


@cases("edge", [0.3, 0.8, 1.05, 1.5])
def test_a_key_hangs_from_the_toe_by_the_share_of_it_that_is_clear_of_the_stem(edge):
    slices = edge + 0.005 + np.arange(0, 50) / 100  # of a key 0.5 m wide, under a toe of 1.2
    assert F.share_clear_of_stem(1.2, edge, 0.5) == close(np.mean(slices < 1.2))


test_envelopes = worked(
    governing_moment=[(50, -20, 50), (20, -50, 50)],
    opposite_moment=[(50, -20, 20), (20, -50, 20), (50, 10, 0)],
    toe_stretches_top=[(50, -20, 0), (20, -50, 1)],
    heel_stretches_top=[(50, -20, 1), (20, -50, 0)],
    other_face=[(0, 1), (1, 0)],
    stretching_back=[(30, 30), (-30, 0)],
    stretching_front=[(30, 0), (-30, 30)],
    beyond_face=[(30, 2, 1.5, 30), (30, 1, 1.5, 0)],
    outer_net_load=[(1, 70, 60, 0, 0, 20, 0)],
    inner_net_load=[(1, 70, 60, 0, 0, 0, 20, 0)],
)
