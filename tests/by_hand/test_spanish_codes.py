"""The clauses of EHE-08 and of the Código Estructural, worked in MPa and mm on a strip of 1 m."""

from tests.by_hand.tools import MPa, mm, mm2, worked

test_shared_strength = worked(
    mean_tension=[(27 * MPa, 2.7 * MPa)],
    design_tension=[(3 * MPa, 1.5, 1.4 * MPa)],
    deepest_block=[(434.8 * MPa, 200000 * MPa, 0.4935)],  # x/d = 0.617 for B500
    size_factor=[(800 * mm, 1.5), (150 * mm, 2)],
    anchored_ratio=[(1500 * mm2, 300 * mm, 0.005), (9000 * mm2, 300 * mm, 0.02)],
    cracked_shear=[(1.5, 1.5, 0.009, 30 * MPa, 800 * mm, 432)],  # 0.12 × 1.5 × ∛27 MPa
    plain_strength=[(1.5 * MPa, 1.2 * MPa)],
    plain_mean_shear=[(1.2 * MPa, 0.8 * MPa)],
    plain_footing_depth=[(600 * mm, 510 * mm)],  # A19 12.9.3
    steel_anchored=[(1000 * mm2, 0.3, 0.4, 750 * mm2), (1000 * mm2, 0.5, 0.4, 1000 * mm2)],
    shaken_cohesion=[(0.4, 0.05, 0.2), (0.4, 0, 0.4)],
    truss_stirrups=[(360, 1, 435 * MPa, 0.001)],
    strut_shear=[(25 * MPa, 16 * MPa, 1, 3888)],  # ν = 0.54, on z = 900 mm at 45°
    tie_yield=[(435 * MPa, 400 * MPa), (348 * MPa, 348 * MPa)],
)

test_shared_detailing = worked(
    clear_gap=[(16 * mm, 25 * mm), (32 * mm, 32 * mm)],
    # A19 4.4.1: what bond or durability asks, whichever is more, and the tolerance.
    nominal_cover=[(25 * mm, 15 * mm, 10 * mm, 35 * mm), (12 * mm, 30 * mm, 10 * mm, 40 * mm)],
    slab_spacing=[(80 * mm, 240 * mm), (300 * mm, 300 * mm)],
    horizontal_ratio=[(500 * MPa, 0.0032), (400 * MPa, 0.004)],
    horizontal_steel=[(0.004, 300 * mm, 600 * mm2), (0.004, 800 * mm, 1000 * mm2)],
    upper_horizontal_steel=[
        (900 * mm2, 0.002, 800 * mm, 5, 500 * mm2),
        (900 * mm2, 0.002, 800 * mm, 4.9, 900 * mm2),
    ],
    footing_minimum=[(500 * MPa, 500 * mm, 450 * mm2), (400 * MPa, 500 * mm, 500 * mm2)],
    distribution_steel=[(450 * mm2, 3000 * mm2, 600 * mm2), (450 * mm2, 1000 * mm2, 450 * mm2)],
    bent_anchorage=[(500 * mm, 61 * mm, 20 * mm, 350 * mm), (500 * mm, 59 * mm, 20 * mm, 500 * mm)],
    bent_tail=[(20 * mm, 200 * mm), (12 * mm, 150 * mm)],
    shifted_anchorage=[(300 * mm, 500 * mm, 800 * mm)],
)

test_ehe08_strength = worked(
    mechanical_minimum=[(400 * mm, 30 * MPa, 1.5, 400 * MPa, 800 * mm2)],
    reduced_minimum=[(400 * mm2, 800 * mm2, 500 * mm2), (900 * mm2, 800 * mm2, 800 * mm2)],
    stem_minimum=[(500 * MPa, 400 * mm, 360 * mm2), (400 * MPa, 400 * mm, 480 * mm2)],
    opposite_face=[(360 * mm2, 108 * mm2)],
    least_cracked_shear=[(1.5, 1.96, 25 * MPa, 200 * mm, 137.2)],  # 0.05 × 1.4³ × 5 MPa
    web_shear=[(20, 40, 300 * mm, 1.2 * MPa, 90, 130, 240), (50, 40, 0.3, 1.2 * MPa, 90, 130, 130)],
    joint_cohesion=[(0.4, 25 * MPa, 1.2 * MPa, 0.48 * MPa), (0.4, 60 * MPa, 2 * MPa, 0.56 * MPa)],
    joint_clamping=[
        (420 * mm2, 400 * mm, 350 * mm, 435 * MPa, 0.48 * MPa),
        (390 * mm2, 400 * mm, 350 * mm, 435 * MPa, 0),
    ],
    joint_stress=[
        (0.5 * MPa, 0.6, 0.9, 1 * MPa, 1.1 * MPa),
        (0.5 * MPa, 0.6, 0.9, 1.3 * MPa, 1.25 * MPa),
        (0.5 * MPa, 0.6, 0.9, 2 * MPa, 1.8 * MPa),
    ],
    joint_shear=[(1 * MPa, 16 * MPa, 300 * mm, 300), (5 * MPa, 16 * MPa, 300 * mm, 1200)],
)

test_ehe08_cracks = worked(
    cracked_stress=[(48, 300 * mm, 1000 * mm2, 200 * MPa)],
    counted_spacing=[(250 * mm, 12 * mm, 180 * mm), (150 * mm, 12 * mm, 150 * mm)],
    # 100 + 30 + 0.05 × 16 × 15 000 / 200 mm, with a quarter of the thickness in tension.
    mean_crack_spacing=[(50 * mm, 150 * mm, 16 * mm, 400 * mm, 200 * mm2, 190 * mm)],
    mean_strain=[
        (200 * MPa, 100 * MPa, 200000 * MPa, 0.000875),
        (90 * MPa, 100 * MPa, 200000 * MPa, 0),
    ],
    characteristic_crack=[(200 * mm, 0.001, 0.34 * mm)],
)

test_ehe08_anchorage = worked(
    # Table 69.5.1.2.a; under 25 MPa, which it lacks, m grows in proportion.
    mild_bond=[
        (fck * MPa, m)
        for fck, m in {20: 1.5, 25: 1.2, 28: 1.2, 30: 1, 35: 0.9, 40: 0.8, 45: 0.7, 50: 0.7}.items()
    ],
    bond_coefficient=[
        (1.2, 400 * MPa, 1.2),
        (1.2, 450 * MPa, 1.5),
        (1.2, 500 * MPa, 1.5),
        (1.2, 600 * MPa, 1.8),
    ],
    basic_anchorage=[
        (0, 1.5, 20 * mm, 500 * MPa, 600 * mm),
        (0, 1.5, 12 * mm, 500 * MPa, 300 * mm),
        (1, 1.5, 20 * mm, 500 * MPa, 840 * mm),
        (1, 1.5, 12 * mm, 500 * MPa, 428.6 * mm),
    ],
    net_anchorage=[
        (600 * mm, 5, 4, 20 * mm, 600 * mm, 600 * mm),
        (500 * mm, 1, 10, 20 * mm, 500 * mm, 200 * mm),
        (300 * mm, 1, 10, 12 * mm, 300 * mm, 150 * mm),
        (840 * mm, 1, 10, 20 * mm, 840 * mm, 280 * mm),
    ],
    shaken_anchorage=[(600 * mm, 0.05, 20 * mm, 800 * mm), (600 * mm, 0, 20 * mm, 600 * mm)],
    lap_of_all_bars=[(242 * mm, 20 * mm, 0.6, 0.84), (238 * mm, 20 * mm, 0.6, 1.2)],
)

test_ce21_strength = worked(
    flexural_tension=[(400 * mm, 2.5 * MPa, 3 * MPa), (800 * mm, 2.5 * MPa, 2.5 * MPa)],
    cracking_minimum=[(400 * mm, 3 * MPa, 400 * MPa, 625 * mm2)],  # 80 kN·m on an arm of 320 mm
    tension_face_minimum=[(400 * mm, 480 * mm2)],
    other_face_minimum=[(400 * mm, 320 * mm2)],
    least_shear=[(1.96, 25 * MPa, 200 * mm, 96.04)],
    interface_stress=[(0.4, 1.2 * MPa, 0.7, 1000 * mm2, 400 * mm, 400 * MPa, 1.18 * MPa)],
    interface_shear=[(1 * MPa, 25 * MPa, 16 * MPa, 1, 900), (5 * MPa, 25 * MPa, 16 * MPa, 1, 3888)],
)

test_ce21_cracks = worked(
    modular_ratio=[(200000 * MPa, 30 * MPa, 6.091)],  # Ecm = 32.84 GPa
    effective_ratio=[
        (1000 * mm2, 800 * mm, 750 * mm, 100 * mm, 0.008),
        (1000 * mm2, 400 * mm, 340 * mm, 100 * mm, 0.01),
    ],
    widest_crack_spacing=[
        (298 * mm, 50 * mm, 20 * mm, 0.01, 400 * mm, 100 * mm, 510 * mm),
        (302 * mm, 50 * mm, 20 * mm, 0.01, 400 * mm, 100 * mm, 390 * mm),
    ],
    # The concrete between cracks takes 0.4 × 250 × 1.06 = 106 MPa off the steel.
    strain_difference=[
        (306 * MPa, 2.5 * MPa, 0.01, 6, 200000 * MPa, 0.001),
        (200 * MPa, 2.5 * MPa, 0.01, 6, 200000 * MPa, 0.0006),
    ],
    crack_opening=[(50, 40, 300 * mm, 0.001, 0.3 * mm), (30, 40, 300 * mm, 0.001, 0)],
)

test_ce21_anchorage = worked(
    bond_conditions=[(1, 260 * mm, 0.7), (1, 250 * mm, 1), (0, 500 * mm, 1)],
    bond_stress=[(1, 20 * mm, 1.2 * MPa, 2.7 * MPa), (1, 40 * mm, 1.2 * MPa, 2.484 * MPa)],
    full_anchorage=[(20 * mm, 432 * MPa, 2.7 * MPa, 800 * mm)],
    cover_of_bend=[(100 * mm, 20 * mm, 50 * mm, 40 * mm), (200 * mm, 20 * mm, 50 * mm, 50 * mm)],
    design_anchorage=[
        (800 * mm, 5, 4, 20 * mm, 800 * mm),
        (800 * mm, 1, 10, 20 * mm, 200 * mm),
        (320 * mm, 1, 10, 8 * mm, 100 * mm),
    ],
    # A19 8.7.4.1: from Ø20, with 10Ø or less between pairs. 8.7.2: a lap, and 0.3 of it clear.
    lap_stagger=[
        (238 * mm, 20 * mm, 1, 1.3),
        (242 * mm, 20 * mm, 1, 0),
        (150 * mm, 16 * mm, 1, 0),
    ],
    # One bar's area, spread along the lap.
    steel_across_thick_lap=[(314 * mm2, 0.8, 20 * mm, 392.5 * mm2), (201 * mm2, 0.8, 16 * mm, 0)],
    design_lap=[
        (800 * mm, 5, 4, 20 * mm, 1200 * mm),
        (800 * mm, 1, 10, 20 * mm, 300 * mm),
        (480 * mm, 1, 10, 12 * mm, 200 * mm),
    ],
)
