"""Seeded random cases, from the plainest to the most cluttered. Many are refused, on purpose."""

import random

import muros_lib
from muros_lib.walls import analysis


def random_case(seed, types=("gravity", "cantilever", "cantilever", "plane")):
    draw = random.Random(seed)

    def between(low, high, zero=0.0):
        return 0.0 if draw.random() < zero else round(draw.uniform(low, high), 2)

    def sometimes(chance, **keys):
        return keys if draw.random() < chance else {}

    def soil():
        weight = between(15, 21)
        return {
            "unit_weight": weight,
            "saturated_unit_weight": round(weight + between(0, 3), 2),
            "friction_angle": between(22, 42),
            "cohesion": between(1, 30, zero=0.75),
            **sometimes(0.08, undrained_strength=between(20, 90)),
        }

    def load():
        near = {"distance": between(0, 5, zero=0.1)}
        kinds = {
            "uniform": {"pressure": between(0, 30)},
            "strip": {**near, "pressure": between(5, 100), "width": between(0.3, 4),
                      "method": draw.choice(["elastic", "triangle", "trapezoid"])},
            "line": {**near, "force": between(5, 80)},
            "point": {**near, "force": between(10, 200), "width": between(0.3, 2),
                      "offset": between(0, 2, zero=0.6),
                      "method": draw.choice(["elastic", "terzaghi"])},
            "crest": {"vertical": between(0, 40), "horizontal": between(-15, 15),
                      "moment": between(-20, 20)},
            "compaction": {"force": between(10, 60)},
        }  # fmt: skip
        kind = draw.choice([*kinds, "uniform", "uniform"])
        return {"type": kind, "permanent": draw.random() < 0.3, **kinds[kind]}

    kind, height = draw.choice(types), between(1.5, 9)
    wall = {"type": kind, "height": height}
    if kind != "plane":
        massive = kind == "gravity"
        wall |= {
            "base_thickness": between(0.25, 0.15 * height + 0.2),
            "toe": between(0.1, 0.35 * height, zero=0.15),
            "heel": between(0.1, (0.2 if massive else 0.9) * height, zero=0.15),
            "stem_top": between(0.2, 0.8),
            "front_batter": between(0, (0.3 if massive else 0.06) * height, zero=0.4),
            "back_batter": between(0, (0.4 if massive else 0.06) * height, zero=0.5),
            "embedment": between(0, 0.4 * height, zero=0.05),
            **sometimes(0.25, key={"depth": between(0.2, 1), "width": between(0.2, 0.5),
                                   **sometimes(0.5, offset=between(0, 0.5 * height))}),
        }  # fmt: skip
    depths = sorted({between(0.3, height * 1.1) for _ in range(draw.choice([0, 0, 0, 1, 2]))})
    backfill = {
        **soil(),
        "wall_friction": between(1, 22, zero=0.4),
        "slope": between(1, 22, zero=0.7),
        "layers": [{"depth": depth, **soil()} for depth in depths],
        **sometimes(0.05, rock_depth=between(0.5, 2 * height)),
        **sometimes(0.1, water_in_crack=True),
        **sometimes(0.03, width=between(0.5, 4)),
    }
    conventions = {
        **sometimes(
            0.3, theory=draw.choice(["rankine", "at_rest", "wedge"]), thrust_plane="heel_plane"
        ),
        **sometimes(0.15, thrust_plane=draw.choice(["back_face", "heel_plane", "mur73"])),
        **sometimes(0.2, passive=draw.choice(["none", "key", "full"])),
        **sometimes(0.2, passive_theory=draw.choice(["coulomb", "curved"])),
        **sometimes(0.2, surcharge_on_heel=draw.choice(["counted", "ignored", "worst"])),
        **sometimes(0.2, vertical_thrust=draw.choice(["reduces_driving", "ignored"])),
        **sometimes(0.2, soil_on_toe=True),
        **sometimes(0.3, at_rest_shape="rectangle"),
    }
    if conventions.get("theory") == "wedge" and draw.random() < 0.5:
        points = [
            {"distance": x, "rise": between(0, 1.5)} for x in (between(0.5, 2), between(3, 7))
        ]
        backfill |= {"slope": 0, "profile": points, "layers": []}
    water = {
        "behind": between(0, 1.3 * height),
        **sometimes(0.4, front=between(0.5 * height, 1.3 * height)),
        **sometimes(0.2, drainage=between(40, 100)),
    }
    seismic = {
        "kh": between(0, 0.25),
        **sometimes(0.3, kv=0),
        **sometimes(0.1, increment="seed"),
        **sometimes(0.1, peak_acceleration=0.3, peak_velocity=0.35, allowed_displacement=0.08),
    }
    return muros_lib.Case.from_dict(
        {
            "method": draw.choice(["murcont", "nsr10", "cte", "ce21"]),
            "wall": wall,
            "backfill": backfill,
            "foundation": {**soil(), **sometimes(0.7, allowable_pressure=between(100, 400))},
            "materials": {
                "fc": draw.choice([21, 25, 28, 35]),
                "fy": draw.choice([400, 420, 500]),
                **sometimes(0.2, stone_fraction=0.4),
            },
            "loads": [load() for _ in range(draw.choice([0, 1, 1, 1, 2, 3]))],
            "conventions": conventions,
            **sometimes(0.3, water=water),
            **sometimes(0.35, seismic=seismic),
        }
    )


def random_calculations(seeds, global_stability=False, **options):
    """The calculations of those cases that are not refused, each with its seed.

    Stricter readings take several times as long, so one wall in five is tried under them.
    """
    for seed in seeds:
        try:
            case = random_case(seed, **options)
            if seed % 5 == 0:
                yield seed, muros_lib.analyse(case, global_stability=global_stability)
            else:
                yield seed, analysis.calculate(analysis.start(case), global_stability)
        except muros_lib.InputError as error:
            assert error.fields and error.message("es") != error.message("en")
