"""Seeded walls of all five types, with random mixes of strata, water, loads and earthquake."""

import math
import random

import muros_lib
from muros_lib.walls import analysis

TYPES = ("gravity", "cantilever", "counterfort", "basement", "stacked")


class Draw(random.Random):
    def between(self, low, high, zero=0.0):
        return 0.0 if self.random() < zero else round(self.uniform(low, high), 2)

    def sometimes(self, chance, **keys):
        return keys if self.random() < chance else {}


def random_load(draw, kind, heel, variable=False):
    near = {"distance": draw.between(0, heel + 4, zero=0.1)}
    kinds = {
        "uniform": {"pressure": draw.between(2, 25)},
        "strip": {**near, "pressure": draw.between(5, 80), "width": draw.between(0.3, 3),
                  "method": draw.choice(["elastic", "triangle", "trapezoid"])},
        "line": {**near, "force": draw.between(5, 70)},
        "point": {**near, "force": draw.between(10, 150), "width": draw.between(0.3, 2),
                  "method": draw.choice(["elastic", "terzaghi"])},
        "crest": {"vertical": draw.between(0, 60), "horizontal": draw.between(-12, 12, zero=0.3),
                  "moment": draw.between(-15, 15, zero=0.3)},
        "compaction": {"force": draw.between(10, 50)},
    }  # fmt: skip
    if kind == "counterfort":
        del kinds["point"], kinds["crest"]
        kinds["line"]["distance"] += heel
    name = draw.choice([*kinds, "uniform"])
    return {"type": name, "permanent": not variable and draw.random() < 0.3, **kinds[name]}


def _shape(draw, kind):
    between, sometimes = draw.between, draw.sometimes
    height = between(5, 9) if kind == "counterfort" else between(2.5, 6.5)
    wall = {"type": kind, "height": height, "embedment": between(0.9, 1.4)}
    if kind == "stacked":
        stack = {
            "count": draw.choice([2, 3, 4]),
            "lean": between(2, 10, zero=0.5),
            "steps": "front",
        }
        widths = {"base_width": round(height * between(0.6, 0.8), 2), "crest_width": 1.2}
        return {**wall, "stack": stack | widths}
    wall |= {"base_thickness": round(0.1 * height + between(0, 0.25), 2), "toe": between(0.3, 1.6)}
    if kind == "basement":
        floors = [{"depth": round(height / 2 - 0.4, 2)}] * (height > 5)
        basement = {"floors": floors, "ground_slab": draw.random() < 0.5}
        basement |= sometimes(0.2, early_fill=between(0.3, 1))
        sizes = {"stem_top": between(0.3, 0.5), "heel": between(0.2, 1, zero=0.5)}
        return {**wall, **sizes, "basement": basement}
    key = sometimes(0.25, key={"depth": between(0.3, 0.9), "width": between(0.35, 0.5)})
    if kind == "gravity":
        batters = {
            f"{side}_batter": between(0.3, 0.45 * height, zero=0.3) for side in ("front", "back")
        }
        return {
            **wall,
            **batters,
            **key,
            "stem_top": between(0.4, 1),
            "heel": between(0.1, 0.6, zero=0.4),
        }
    wall |= {**key, "stem_top": between(0.3, 0.5)}
    if kind == "counterfort":
        ribs = {"spacing": between(2.5, 4), "thickness": between(0.35, 0.5)}
        return {**wall, "heel": round(height * between(0.45, 0.7), 2), "counterfort": ribs}
    heel = between(0.2 * height, 0.8 * height, zero=0.12)
    batters = {f"{side}_batter": between(0.05, 0.3, zero=0.6) for side in ("front", "back")}
    return {**wall, **batters, "heel": heel, **({} if heel else {"toe": round(0.7 * height, 2)})}


def random_tables(seed, kind, loads=(0, 1, 1, 2), methods=("nsr10", "cte", "ce21")):
    """The case, and the generator to go on drawing from."""
    draw = Draw(f"{kind} {seed}")
    between, sometimes = draw.between, draw.sometimes

    def soil(least=26):
        weight = between(17, 20)
        return {
            "unit_weight": weight,
            "saturated_unit_weight": weight + 1.5,
            "friction_angle": between(least, 40),
            "cohesion": between(1, 15, zero=0.7),
            **sometimes(0.06, undrained_strength=between(40, 90)),
        }

    wall = _shape(draw, kind)
    height = wall["height"]
    depths = sorted({between(0.5, height) for _ in range(draw.choice([0, 0, 1, 2]))})
    water = {"behind": between(0.3 * height, 1.1 * height), **sometimes(0.3, front=height - 0.3)}
    conventions = sometimes(0.25, surcharge_on_heel=draw.choice(["counted", "ignored"]))
    conventions |= sometimes(0.15, load_factor=1.6) | sometimes(0.15, thrust_on_key=True)
    if kind in ("gravity", "cantilever", "counterfort"):
        theory = draw.choice(["rankine", "wedge"]) if not depths else "rankine"
        conventions |= sometimes(0.25, theory=theory, thrust_plane="heel_plane")
    tables = {
        "method": draw.choice(methods),
        "wall": wall,
        "backfill": {
            **soil(),
            "wall_friction": between(5, 22, zero=0.4),
            "slope": between(2, 12, zero=0.85),
            "layers": [{"depth": depth, **soil()} for depth in depths],
            **sometimes(0.2, water_in_crack=True),
        },
        "foundation": {**soil(30), "allowable_pressure": between(150, 400)},
        "materials": {"fc": 28, "fy": 420},
        "loads": [random_load(draw, kind, wall.get("heel", 0)) for _ in range(draw.choice(loads))],
        "conventions": conventions,
        **sometimes(0.3, water=water),
        **sometimes(0.35 * (kind != "basement"), seismic={"kh": between(0.03, 0.2)}),
    }
    return tables, draw


def calculated(tables, slips=False):
    """None if the case is refused. It has no reservations, which the laws are not about."""
    try:
        return analysis.calculate(analysis.start(muros_lib.Case.from_dict(tables)), slips)
    except muros_lib.InputError:
        return None


def with_load(tables, load):
    return {**tables, "loads": [*tables["loads"], load]}


_WORSE_IF_LARGER = (
    *("design_moment", "design_shear", "design_pressure", "design_axial"),
    *("_stress", "_reaction", "_compression", "_tension"),
)


def severities(calculation):
    """Each figure that a load can make worse, signed so that more is worse. Bars play no part."""
    found = {}
    for check in calculation.checks:
        if check.id.startswith(("static.", "seismic.", "construction.")) and not check.pending:
            found[check.id] = check.value.number * (1 if check.relation == "≤" else -1)
    for name, value in calculation.results.items():
        if "_upper." in name and name.startswith("body"):  # its section moves with the loads
            continue
        if name.endswith(_WORSE_IF_LARGER):
            found[name] = value.number
        elif name.endswith("_least"):
            found[name] = -value.number
    return {name: math.inf if math.isnan(x) else x for name, x in found.items()}
