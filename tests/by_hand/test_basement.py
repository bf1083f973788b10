"""The propped wall, against the elastic curve of a continuous beam."""

from itertools import pairwise

import numpy as np
from numpy.polynomial import Polynomial

from tests.by_hand.tools import NONE, F, MPa, cases, close, integral, line, root, worked

SUPPORTS = [0, 3, 5.5, 9.5]
PRESSURE = Polynomial([6, 9])
FACTOR, CREST = 1.5, 7


def elastic_curve(foot):
    """The slabs' reactions, and the moment down the wall. A foot with no moment given is fixed."""
    free = (FACTOR * PRESSURE).integ(2) + CREST

    def unknowns(z, order):
        """What each reaction, and the crest's turn and shift, add to an integral of the moment."""
        arms = [-Polynomial([0, 1]).integ(order)(max(z - slab, 0)) for slab in SUPPORTS[:-1]]
        return [*arms, *([0, 0], [1, 0], [z, 1])[order]]

    conditions = [(z, 2, 0) for z in SUPPORTS]
    conditions.append((SUPPORTS[-1], 1, 0) if foot is None else (SUPPORTS[-1], 0, foot))
    solution = np.linalg.solve(
        [unknowns(z, order) for z, order, _ in conditions],
        [value - free.integ(order)(z) for z, order, value in conditions],
    )
    return solution[:3], lambda z: free(z) + solution @ unknowns(z, 0)


def span_terms(top, bottom):
    """The force, the top's simple reaction and both load terms, from two unequal stretches."""
    L, sums = bottom - top, np.zeros(4)
    for z, end in pairwise([top, top + 0.3 * L, bottom]):
        h, P = end - z, integral(PRESSURE, z, end)
        D = F.stretch_skew(PRESSURE(z), PRESSURE(end), h)
        parts = P, F.centre_in_span(z, h, top, L), D, F.share_of_span(h, L)
        sums += P, F.first_integral(*parts), F.second_integral(*parts), F.third_integral(*parts)
    P, I_1, I_2, I_3 = sums
    return P, P - I_1, F.top_load_term(L, I_1, I_2, I_3), F.bottom_load_term(L, I_1, I_3)


@cases("foot", [None, 40])
def test_three_moments(foot):
    reactions, moment = elastic_curve(foot)
    L = np.diff(SUPPORTS)
    P, A, m_a, m_b = zip(*(span_terms(*span) for span in pairwise(SUPPORTS)), strict=True)
    C, k = [CREST], [0]
    for i in (1, 2):
        k.append(F.carry_ratio(L[i - 1], L[i], k[-1]))
        C.append(F.carried_moment(k[i], FACTOR, m_a[i], m_b[i - 1], C[-1], L[i - 1], L[i]))
    M = [foot or F.fixed_foot_moment(FACTOR, m_b[2], C[2], k[2])]
    for i in (2, 1, 0):
        M.insert(0, F.moment_at_slab(C[i], k[i], M[0]))
    assert close([moment(z) for z in SUPPORTS]) == M

    V = [F.shear_under_slab(FACTOR, A[i], M[i], M[i + 1], L[i]) for i in range(3)]
    slabs = [V[0], *(F.reaction_of_slab(V[i], V[i - 1], FACTOR, P[i - 1]) for i in (1, 2))]
    assert slabs == close(reactions)
    assert F.reaction_of_base(FACTOR, P[2], V[2]) == close(FACTOR * sum(P) - sum(reactions))


@cases("size", [1, 1e-3])
def test_along_a_stretch(size):
    M_1, V_1, p_1, p_2 = np.array([12, 50, 20, 45]) * size
    pressure = line(FACTOR * p_1, FACTOR * p_2, 3)

    def shear(x):
        return V_1 - integral(pressure, 0, x)

    V_2 = F.shear_after_stretch(V_1, FACTOR, integral(line(p_1, p_2, 3), 0, 3))
    x = F.where_shear_ends(V_1, V_2, FACTOR, p_1, p_2, 3)
    assert [V_2, x] == close([shear(3), root(shear, 0, 3)])
    moment = M_1 - integral(np.vectorize(shear), 0, x)
    assert F.moment_in_stretch(M_1, V_1, x, FACTOR, p_1, p_2, 3) == close(moment)


test_supports = worked(
    where_shear_ends=[(-5, -50, 1, 10, 20, 3, 0), (45.05, 0.05, 1, 10, 20, 3, 3)],
    uniform_base_moment=[(260, 200, 2, 60)],  # 200 kN/m, 0.3 m behind the centre
    # 30 kN/m, 0.4 m down a span of 0.6 m, leaves 10 kN/m on its top.
    propped_foot_moment=[(60, 1.5, 30, 10, 0.6, 78)],
    sideways_action=[(-3, -4, 7)],
    shear_either_way=[(30, -50, 50), (50, -30, 50)],
    slab_compression=[(30, 30), (-30, 0)],
    slab_tension=[(30, 0), (-30, 30)],
    friction_beside_slab=[(30, 0), (-30, 30)],
)


def test_a_free_stem_buckles_as_a_pinned_one_of_its_free_length():
    """A chain of rigid links and springs with EI = 1, fixed at its foot, against Euler's load."""
    height, links = 3, 300
    step = height / links
    bends = np.eye(links) - np.eye(links, k=-1)
    springs = np.diag([2, *[1] * (links - 1)]) / step  # the foot's stands for half a link
    critical = np.linalg.eigvalsh(bends.T @ springs @ bends)[0] / step
    assert (np.pi / F.free_length(height)) ** 2 == close(critical, 1e-5)


# ACI 318 6.6.4: Ec = 23 500 MPa and Ig = 0.00225 m⁴ make 0.2·EI = 10 575 kN·m².
test_slenderness = worked(
    buckling_load=[(25 * MPa, 0.3, 3, 11597)],
    moment_magnifier=[(1500, 10000, 1.25), (7600, 10000, NONE)],
    magnified_moment=[(1.25, 40, 500, 0.3, 65)],  # 24 mm of least eccentricity
    # Nothing up to 5 %, all of it from 10 %, and a straight line between.
    unless_negligible=[(100, 104, 100), (100, 105, 100), (100, 107.5, 105), (100, 120, 120)],
    moment_about_steel=[(65, 500, 0.25, 0.3, 115), (65, 500, 0.1, 0.3, 65)],
    bending_axial_limit=[(25 * MPa, 0.3, 750)],
)
