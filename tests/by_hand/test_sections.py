"""Concrete sections against their own equilibrium, and bars by counting."""

import numpy as np

from tests.by_hand.tools import (
    ENDLESS,
    F,
    MPa,
    cases,
    close,
    line,
    mm,
    mm2,
    resultant,
    root,
    worked,
)

STEEL, DEPTH = 1500 * mm2, 0.3


def couple(yield_stress, block_stress):
    """The depth of the block that balances the bars, and the moment of the two."""
    pull = STEEL * yield_stress
    block = root(lambda depth: block_stress * depth - pull, 0, DEPTH)
    return block, pull * (DEPTH - block / 2)


def test_whitneys_block():
    fy, fc, ratio = 420 * MPa, 28 * MPa, STEEL / DEPTH
    block, nominal = couple(fy, 0.85 * fc)
    assert F.whitney_depth(STEEL, fy, fc) == close(block)
    assert F.moment_capacity(0.9, STEEL, fy, DEPTH, fc) == close(0.9 * nominal)
    assert F.steel_ratio(fc, fy, 0.9 * nominal, 0.9, DEPTH, 0.2) == close(ratio)
    assert F.least_depth(0.9 * nominal, 0.9, ratio, fy, fc) == close(DEPTH)


def test_the_rectangular_block():
    fyd, fcd = 435 * MPa, 20 * MPa
    block, moment = couple(fyd, fcd)
    assert F.ultimate_moment(STEEL, fyd, DEPTH, fcd) == close(moment)
    assert F.block_depth(DEPTH, moment, fcd, 0.2) == close(block)
    assert F.yielding_depth(moment, block / DEPTH, fcd) == close(DEPTH)


def test_the_cracked_elastic_section():
    x = root(lambda x: x * x / 2 - 6.5 * STEEL * (DEPTH - x), 0, DEPTH)
    assert F.neutral_axis(6.5, STEEL, DEPTH) == close(x)
    arm = DEPTH - resultant(line(1, 0, x), 0, x)[1]
    assert F.elastic_stress(200 * MPa * STEEL * arm, STEEL, DEPTH, x) == close(200 * MPa)


def test_the_uncracked_section():
    h, tension, compression = 0.6, 300, 900
    N, at = resultant(line(compression, -tension, h), 0, h)
    M = N * (h / 2 - at)
    for moment in (M, -M):
        edges = F.edge_tension(moment, N, h), F.edge_compression(moment, N, h)
        assert edges == close((tension, compression))
    bending = np.mean([tension, compression])
    assert F.bending_stress(M, h) == close(bending)
    assert [F.plain_moment(bending, h), F.cracking_moment(h, bending)] == close([M, M])
    assert F.plain_thickness(M, bending, 0.5, 0.45) == close(h + 0.05)


@cases("size", [1, 1e-4])
def test_a_plain_section_is_used_up_when_the_block_that_carries_its_load_reaches_the_edge(size):
    """A19 12.6.1: a uniform block, centred on the load."""
    width, strength, block = 0.8, 10 * MPa * size, 0.05
    N, at = resultant(line(strength, strength, block), 0, block)
    M = N * (width / 2 - at)
    for moment in (M, -M):
        assert F.use_without_tension(moment, N, width, strength) == close(1)
    assert F.use_without_tension(0, N, width, strength) == close(block / width)
    assert F.use_without_tension(M, 0, width, strength) == ENDLESS


test_depths = worked(
    edge_tension=[(1, 100, 1, 0)],
    between_stones=[(1000, 0.4, 600)],
    depth_to_centre=[(400 * mm, 75 * mm, 325 * mm)],
    depth_under_cover=[(400 * mm, 75 * mm, 20 * mm, 315 * mm)],
    cover_outside_bar=[(75 * mm, 20 * mm, 65 * mm)],
    thickness_needed=[(400 * mm, 315 * mm, 350 * mm, 435 * mm)],
    room_inside=[(1, 0.075, 0.925), (0.05, 0.075, 0)],
    anchorage_in_overhang=[(50, 30, 0.6, 0.6), (20, 30, 0.6, 0)],
    cutoff_height=[(1.5, 0.4, 0.8, 4, 1.9), (0.2, 0.4, 0.8, 4, 0.8), (3.8, 0.4, 0.8, 4, 4)],
)

test_bars = worked(
    spacing_of_count=[(5, 0.2)],
    clear_spacing=[(200 * mm, 20 * mm, 180 * mm)],
    bars_per_metre=[(0.2, 5)],
    bars_if_needed=[(0.2, 50, 30, 5), (0.2, 20, 30, 0)],
    bars_where_there_is=[(0.2, 0.05, 5), (0.2, 0, 0)],
    # 2.01 m between the covers takes eleven gaps of up to 0.2 m, and 2 m takes ten.
    bars_across=[(2.16, 0.075, 0.2, 12), (2.15, 0.075, 0.2, 11), (0.1, 0.075, 0.2, 1)],
    bars_on_two_faces=[(2.16, 0.075, 0.2, 24), (2.15, 0.075, 0.2, 22), (0.1, 0.075, 0.2, 2)],
    along_face=[(4, 3, 0.05, 4.95), (0.04, 0, 0.05, 0)],
)

# In a footing 0.5 m thick and 3 m wide, under a stem 0.4 m thick.
test_bar_ends = worked(
    hook_if_short=[(0.6, 0.5, 0.25, 0.25), (0.5, 0.6, 0.25, 0)],
    # Only bottom bars turn up the stem, and only if their hook finds no room in the heel.
    lap_round_corner=[(0.3, 0.1, 0, 0.9, 0.9), (0.3, 0.1, 1, 0.9, 0), (0.3, 0.4, 0, 0.9, 0)],
    unless_turned=[(0.9, 0.3, 0), (0.05, 0.3, 0), (0, 0.3, 0.3)],
    # From 75 mm over the ground to the top of the footing is 425 mm, and the lap starts there.
    leg_at_root=[
        (0.9, 0.25, 0.5, 0.075, 1.325),
        (0.05, 0.25, 0.5, 0.075, 0.475),
        (0, 0.25, 0.5, 0.075, 0.25),
    ],
    reach_into_support=[
        (0.9, 0.6, 0.4, 0.05, 0.35),
        (0.05, 0.6, 0.4, 0.05, 0.35),
        (0, 0.6, 0.4, 0.05, 0.6),
    ],
    room_between_covers=[(0.5, 0.075, 0.35), (0.1, 0.075, 0)],
    # The steel may lie from 0.075 to 2.925 m.
    room_to_either_side=[(1, 3, 0.075, 1.925), (2.5, 3, 0.075, 2.425), (0.05, 0.1, 0.075, 0)],
)
