"""The clauses of NSR-10 Title C, worked in MPa and mm on a strip of 1 m."""

from tests.by_hand.tools import F, MPa, cases, close, mm, mm2, worked

test_strength = worked(
    root_strength=[(25 * MPa, 5 * MPa), (81 * MPa, 8.3 * MPa)],
    lightweight_factor=[(21, 1), (20, 0.75)],
    block_factor=[(21 * MPa, 0.85), (42 * MPa, 0.75), (70 * MPa, 0.65)],
    # At a steel strain of 5 ‰ the neutral axis is at 3/8 of the depth.
    largest_ratio=[(0.85, 28 * MPa, 420 * MPa, 0.01806)],
    concrete_shear=[(1, 5 * MPa, 300 * mm, 255)],
    cutoff_shear=[(180, 120)],
    stirrups_beyond_concrete=[
        (380.25, 0.75, 255, 500 * MPa, 300 * mm, 0.002),  # 252 kN, at no more than 420 MPa
        (100, 0.75, 255, 420 * MPa, 300 * mm, 0),
    ],
    most_web_shear=[(0.75, 255, 5 * MPa, 300 * mm, 933.75)],
    shear_friction=[
        (0.75, 0.6, 1, 1000 * mm2, 500 * MPa, 21 * MPa, 300 * mm, 189),
        (0.75, 1, 1, 5000 * mm2, 420 * MPa, 21 * MPa, 300 * mm, 945),  # 0.2 f′c
        (0.75, 1, 1, 5000 * mm2, 420 * MPa, 35 * MPa, 300 * mm, 1237.5),  # 5.5 MPa
    ],
    plain_tension=[(0.6, 1, 5 * MPa, 1.26 * MPa)],
    plain_compression=[(0.6, 25 * MPa, 9 * MPa)],
    plain_shear=[(0.6, 1, 5 * MPa, 0.33 * MPa)],
    cast_on_soil=[(400 * mm, 350 * mm), (80 * mm, 40 * mm)],
)

test_least_steel = worked(
    least_ratio_by_concrete=[(36 * MPa, 500 * MPa, 0.003)],
    least_ratio_by_steel=[(420 * MPa, 0.003333)],
    waived_minimum=[(0.003, 300 * mm, 600 * mm2, 800 * mm2), (0.003, 300 * mm, 0.001, 900 * mm2)],
    shrinkage_ratio=[(420 * MPa, 0.0018), (350 * MPa, 0.002)],
    wall_vertical_ratio=[
        (16 * mm, 420 * MPa, 0.0012),
        (17 * mm, 420 * MPa, 0.0015),
        (16 * mm, 350 * MPa, 0.0015),
    ],
    wall_horizontal_ratio=[
        (16 * mm, 420 * MPa, 0.002),
        (17 * mm, 420 * MPa, 0.0025),
        (16 * mm, 350 * MPa, 0.0025),
    ],
    wall_steel_per_face=[(0.002, 300 * mm, 300 * mm2)],
    # C.14.3.4: half of the least steel or more in front, and the rest of it behind.
    exposed_face_steel=[(600 * mm2, 300 * mm2)],
    share_left_behind=[(450 * mm2, 600 * mm2, 0.25), (700 * mm2, 600 * mm2, 0)],
    layer_share=[(1200 * mm2, 400 * mm2, 0.75), (400 * mm2, 1200 * mm2, 0.75)],
)

test_spacing_and_cover = worked(
    least_gap=[(16 * mm, 25 * mm), (32 * mm, 32 * mm)],
    widest_spacing=[(120 * mm, 360 * mm), (300 * mm, 450 * mm)],
    service_stress=[
        (51, 1000 * mm2, 300 * mm, 420 * MPa, 200 * MPa),
        (90, 1000 * mm2, 300 * mm, 420 * MPa, 280 * MPa),
        (0, 1000 * mm2, 300 * mm, 420 * MPa, 1 * MPa),
    ],
    crack_spacing=[(280 * MPa, 50 * mm, 255 * mm), (210 * MPa, 20 * mm, 400 * mm)],
    formed_cover=[(16 * mm, 40 * mm), (17 * mm, 50 * mm)],
    # C.7.6.4: one pair of Ø20 ends at 40 mm, and the next starts at 150.
    gap_between_laps=[(150 * mm, 20 * mm, 110 * mm)],
    # C.15.7: the tops of the bottom bars are 95 mm up.
    depth_over_bars=[(400 * mm, 75 * mm, 20 * mm, 305 * mm)],
    deepest_layer=[(300 * mm, 100 * mm)],
)

test_anchorage = worked(
    top_bar_factor=[(1, 310 * mm, 1.3), (1, 300 * mm, 1), (0, 500 * mm, 1)],
    # C.12.2.2: two diameters clear between bars and one of cover, or else the longer lengths.
    development_divisor=[
        (20 * mm, 61 * mm, 20 * mm, 2.1),
        (21 * mm, 64 * mm, 21 * mm, 1.7),
        (20 * mm, 59 * mm, 50 * mm, 1.4),
        (21 * mm, 200 * mm, 20 * mm, 1.1),
    ],
    development_length=[
        (420 * MPa, 1.3, 2.1, 1, 5 * MPa, 16 * mm, 832 * mm),
        (420 * MPa, 1, 2.1, 1, 5 * MPa, 6 * mm, 300 * mm),
    ],
    hook_cover_factor=[(36 * mm, 50 * mm, 0.7), (38 * mm, 50 * mm, 1), (20 * mm, 45 * mm, 1)],
    hook_length=[
        (0.7, 420 * MPa, 1, 5 * MPa, 20 * mm, 282.24 * mm),
        (0.7, 280 * MPa, 1, 8 * MPa, 25 * mm, 200 * mm),
        (0.7, 420 * MPa, 1, 5 * MPa, 10 * mm, 150 * mm),
    ],
    # Class B. Where the second bar of the lap leaves under two diameters clear, 1.1 replaces 1.7.
    lap_length=[
        (1100 * mm, 59 * mm, 20 * mm, 50 * mm, 1430 * mm),
        (1100 * mm, 61 * mm, 20 * mm, 50 * mm, 2210 * mm),
        (1100 * mm, 81 * mm, 20 * mm, 50 * mm, 1430 * mm),
    ],
    straight_needed=[(0.8, 3, 4, 0.6), (0.8, 5, 4, 0.8), (0.8, 1, 4, 300 * mm)],
    hooked_needed=[
        (0.4, 3, 4, 20 * mm, 0.3),
        (0.4, 5, 4, 20 * mm, 0.4),
        (0.4, 1, 4, 20 * mm, 160 * mm),
        (0.4, 1, 4, 12 * mm, 150 * mm),
    ],
    cutoff_extension=[(300 * mm, 20 * mm, 300 * mm), (200 * mm, 20 * mm, 240 * mm)],
)


# Table C.7.2 bends bars round 6 diameters up to No. 8, 8 up to No. 11, and 10 beyond.
@cases(("size", "bend"), [(12.7, 6), (25.4, 6), (27, 8), (28.7, 8), (36, 8), (37, 10), (43, 10)])
def test_a_hook_is_its_bend_and_twelve_diameters(size, bend):
    outer_radius = (bend * size + 2 * size) / 2
    assert F.hook_tail(size * mm) == close((outer_radius + 12 * size) * mm)  # C.7.1.2
