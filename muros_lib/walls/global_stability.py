"""Deep slips: the wall, its strata, water and loads as a section for Bishop's method."""

import math
from dataclasses import dataclass, replace
from itertools import compress, pairwise

import numpy as np

from muros_lib.calc import (
    Calculation,
    Figure,
    Text,
    Value,
    at_least,
    formula,
    searched,
    smallest,
    total,
)
from muros_lib.calc.units import METRE, NONE, Length
from muros_lib.case import Run
from muros_lib.soil.setting import loads_of
from muros_lib.soil.slip_circle import Layer, Material, Section, SlipCircle, critical_circle
from muros_lib.soil.strata import saturated_weight, soil_of, strata_keys
from muros_lib.soil.wedge import profile_points
from muros_lib.walls.ground_support import front_level
from muros_lib.walls.hypotheses import ON_THE_FILL, Hypothesis, is_live, named, variable_loads
from muros_lib.walls.shape import Shape, relied_depth
from muros_lib.walls.stability import Equilibrium, Stability
from muros_lib.walls.wall import Wall
from muros_lib.walls.weights import point_per_metre

BISHOP = Text("source.bishop")
Points = list[tuple[float, float]]
Strip = tuple[float, float, float]
Force = tuple[float, float, float, float, float]


@dataclass(frozen=True)
class Slip:
    """What the figure is drawn from."""

    section: Section
    circle: SlipCircle
    outline: Points


@dataclass(frozen=True)
class Structure:
    """A wall as the slip circles see it."""

    top: Points  # from the toe's underside, over the crest, to the heel's underside
    underside: Points
    crest: tuple[float, float]  # x of its front and back
    unit_weight: Value
    given: tuple[Value, ...]  # the dimensions that these came from


@formula(Text("source.validity"))
def room_for_an_arc(z: Length, B: Length) -> Length:
    """Rock any nearer to the base than this leaves no circle between them, so it is lowered."""
    z_min = z + 0.02 * B
    return z_min


def _deepest(shape: Shape) -> Value:
    key = [shape.key.depth] if shape.key else []
    return total("z_max", "value.lowest_point", [shape.height, *key])


def structure_of(run: Run, wall: Wall) -> Structure:
    shape = wall.shape
    outline = shape.outline()
    heel = outline.index((shape.base.number, 0.0), 1 + 4 * bool(shape.key))
    given = [shape.base, shape.crest_front, shape.crest_back, shape.stem_height]
    given += [shape.key.depth, shape.key.width, shape.key.offset] if shape.key else []
    crest = shape.crest_front.number, shape.crest_back.number
    return Structure(
        [outline[0], *outline[: heel - 1 : -1]],
        outline[: heel + 1],
        crest,
        run["materials.concrete_unit_weight"],
        tuple(given),
    )


class _Reader:
    """Takes numbers from traced values, and remembers which."""

    def __init__(self) -> None:
        self.values: dict[Value, None] = {}

    def __call__(self, value: Value | None) -> float:
        if value is None:
            return 0.0
        self.values[value] = None
        return float(value.number)


def _material(run: Run, read: _Reader, key: str, hypothesis: Hypothesis) -> Material:
    soil, dry = soil_of(run, key, hypothesis.term), read(run[f"{key}.unit_weight"])
    saturated = read(saturated_weight(run, key)) if run.case.water else dry
    seeping = 0.0
    if key != "foundation" and (drainage := run.optional("water.drainage")):
        share = 1 - read(drainage)
        dry += share * (saturated - dry)
        seeping = share * read(run["water.unit_weight"]) / dry
    return Material(dry, read(soil.cohesion), read(soil.phi), saturated, seeping)


def _above(outline: Points, level: float, start: float) -> Points:
    """The outline up to x = start; from there on, the outline or the level, whichever is higher."""
    points = [point for point in outline if point[0] < start]
    behind = outline[len(points) :]
    for (x0, y0), (x1, y1) in pairwise(behind):
        points.append((x0, y0))
        if y1 <= level:
            return [*points, (x0 + (x1 - x0) * (y0 - level) / (y0 - y1) if y0 > y1 else x0, level)]
    return [*points, behind[-1]]


def slip_section(
    run: Run, wall: Wall, structure: Structure, state: Equilibrium
) -> tuple[Section, list[str], list[Value]]:
    """Also gives the keys of its variable loads, and the values that it was made from."""
    read, hypothesis, shape = _Reader(), state.loading.hypothesis, wall.shape
    H, D, (front, back) = read(shape.height), read(run.once(relied_depth, shape)), structure.crest
    xs, ys, given = profile_points(run)
    far = 1e4 * H
    behind = [(back + min(x, far), H + float(np.interp(min(x, far), xs, ys))) for x in xs]
    top, heel = structure.top, structure.top[-1]
    if overhangs := heel[0] < back:
        top = [*top[:-1], (back, heel[1])]  # the fill under the back is put in afterwards
    face = [point for point in top if point[0] < back]
    mirrored = _above([(-x, y) for x, y in reversed(face)], D, -front)
    in_front = [(-x, y) for x, y in reversed(mirrored)]
    layers = [Layer(tuple(in_front + behind), _material(run, read, "foundation", hypothesis))]
    under_back = []
    for key in strata_keys(run):
        depth = read(run.optional(f"{key}.depth")) if key != "backfill" else 0.0
        if depth < H:
            surface = _above(top, H - depth, back) if depth else face + behind
            layers.append(Layer(tuple(surface), _material(run, read, key, hypothesis)))
            if overhangs:
                on_back = back - (back - heel[0]) * depth / (H - heel[1]), H - depth
                under_back.append(Layer((*structure.underside, on_back), layers[-1].material))
    concrete = Material(read(structure.unit_weight), 0.0, 0.0, impenetrable=True)
    layers += [
        Layer(tuple(top), concrete),
        *under_back,
        Layer(tuple(structure.underside), layers[0].material),
    ]
    if rock := run.optional("backfill.rock_depth"):
        room = room_for_an_arc(_deepest(shape), shape.base)
        layers.append(Layer(((0.0, H - max(read(rock), read(room))),), concrete))

    water = None
    if level := run.once(front_level, shape):
        at_back = H - read(run.optional("water.behind") or shape.height)
        water = ((shape.toe.number, H - read(level)), (back, at_back))
    crack, shaking = state.loading.thrusts.static.crack_depth, hypothesis.shaking
    kh, kv = (read(shaking.kh), read(shaking.kv)) if shaking else (0.0, 0.0)
    strips, forces = _loads(run, read, H, structure.crest, kh, kv)
    variable = {key for key, load in loads_of(run, *ON_THE_FILL, "crest") if is_live(load)}
    variable -= set(variable_loads(run, "uniform") if wall.keeps_surcharge else ())
    for rib in wall.ribs:
        weight, centre = read(rib.force), read(rib.level() if rib.level else None)
        forces.append(("", (read(rib.arm), centre, kh * weight, (1 - kv) * weight, 0.0)))
    section = Section(
        tuple(layers),
        water,
        read(run["water.unit_weight"]) if run.case.water else 9.81,
        tuple(strip for key, strip in strips if key not in variable),
        tuple(force for key, force in forces if key not in variable),
        kh=kh,
        kv=kv,
        beneath=tuple(structure.underside),
        crack_depth=min(read(crack), H - D),
        crack_water=run.case.backfill.water_in_crack,
        variable_strips=tuple(strip for key, strip in strips if key in variable),
        variable_forces=tuple(force for key, force in forces if key in variable),
    )
    keys = [key for key, _ in (*strips, *forces) if key in variable]
    return section, keys, [*structure.given, *given, *read.values]


def _loads(
    run: Run, read: _Reader, H: float, crest: tuple[float, float], kh: float, kv: float
) -> tuple[list[tuple[str, Strip]], list[tuple[str, Force]]]:
    """Each with its key. A section shakes its strips, and its forces are shaken here."""
    xs, ys, _ = profile_points(run)
    strips: list[tuple[str, Strip]] = []
    forces: list[tuple[str, Force]] = []
    back = crest[1]

    def weigh(key: str, x: float, y: float, down: float) -> None:
        forces.append((key, (x, y, kh * down, (1 - kv) * down, 0.0)))

    for key, _ in loads_of(run, "crest"):
        across, down, moment = (
            read(run[f"{key}.{n}"]) for n in ("horizontal", "vertical", "moment")
        )
        weigh(key, sum(crest) / 2, H, down)
        forces.append((key, (sum(crest) / 2, H, across, 0.0, moment)))
    for key, load in loads_of(run, "uniform", "strip", "line", "point"):
        if load.type == "uniform":
            slope = math.radians(read(run["backfill.slope"]))
            strips.append((key, (back, math.inf, read(run[f"{key}.pressure"]) / math.cos(slope))))
            continue
        distance = run[f"{key}.distance"]
        x = back + read(distance)
        if load.type == "strip":
            strips.append((key, (x, x + read(run[f"{key}.width"]), read(run[f"{key}.pressure"]))))
            continue
        force = run[f"{key}.force"]
        if load.type == "point":
            force = point_per_metre(force, run[f"{key}.width"], distance)
        weigh(key, x, H + float(np.interp(x - back, xs, ys)), read(force))
    return strips, forces


def _as_loaded(section: Section, circle: SlipCircle) -> Section:
    """With the variable loads that act on that circle, and without the others."""
    count = len(section.variable_strips)
    return replace(
        section,
        strips=(*section.strips, *compress(section.variable_strips, circle.acting[:count])),
        forces=(*section.forces, *compress(section.variable_forces, circle.acting[count:])),
        variable_strips=(),
        variable_forces=(),
    )


def _search(
    run: Run, wall: Wall, structure: Structure, state: Equilibrium, now: bool
) -> tuple[Value, Slip | None]:
    ground, keys, given = slip_section(run, wall, structure, state)
    circle, hypothesis = critical_circle(ground) if now else None, state.loading.hypothesis
    case = Hypothesis(hypothesis.term, hypothesis.shaking).describe(run, with_live=False)
    slip = None
    if circle and math.isfinite(circle.factor):
        slip = Slip(_as_loaded(ground, circle), circle, structure.underside + structure.top[:0:-1])
        if absent := set(keys) - set(compress(keys, circle.acting)):
            case.append(named("without", absent))
    label = Text("value.global_factor", case=case)
    return searched("FSG", circle.factor if circle else math.nan, NONE, label, BISHOP, *given), slip


def check_global_stability(
    run: Run,
    wall: Wall,
    structure: Structure,
    situations: list[Stability],
    calculation: Calculation,
    now: bool,
) -> None:
    rock = run.optional("backfill.rock_depth")
    if rock and not run.exceeds(rock, _deepest(wall.shape)):
        return
    for stability in situations:
        situation = stability.situation
        title = Text(
            "section.in", section=Text("section.global"), situation=Text(f"group.{situation}")
        )
        section = calculation.section("stability", f"{situation}_global", title)
        limits = wall.method.limits[situation]
        # Each circle takes the variable loads that harm it, so only the ground's states differ.
        states: dict[object, Equilibrium] = {}
        for state in stability.tried:
            acting, crack = state.loading.hypothesis, state.loading.thrusts.static.crack_depth
            states.setdefault((acting.term, acting.shaking, crack.number if crack else 0.0), state)
        found = {state: _search(run, wall, structure, state, now) for state in states.values()}
        slips = [(slip, factor) for factor, slip in found.values() if slip]
        undrained = [f for s, (f, _) in found.items() if s.loading.hypothesis.term == "short"]
        for name, factors, limit in (
            ("global", [factor for factor, _ in found.values()], limits.global_stability),
            ("global_undrained", undrained, limits.undrained),
        ):
            if factors and limit:
                factor = smallest("FSG", "value.governing", factors)
                calculation.results[f"{situation}.fs_{name}"] = factor
                check = at_least(f"{situation}.{name}", f"check.{name}", factor, limit)
                section.check(replace(check, pending=not now))
        if slips:
            slip, worst = min(slips, key=lambda found: found[0].circle.factor)
            circle = slip.circle
            for symbol, name in (("x_O", "centre_x"), ("y_O", "centre_y"), ("R", "radius")):
                section.show(
                    searched(
                        symbol, getattr(circle, name), METRE, f"value.circle_{name}", BISHOP, worst
                    )
                )
            section.add(
                Figure(
                    "slip_circle",
                    Text("figure.slip_circle", situation=Text(f"group.{situation}")),
                    slip,
                )
            )
            if circle.at_window_edge:
                run.notice("slip-window")
            if circle.small_m_alpha:
                run.notice("slip-steep-exit")
