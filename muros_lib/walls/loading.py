"""Every force on the wall as a rigid body, under one hypothesis."""

from dataclasses import dataclass, replace

from muros_lib.calc import Label, Text, Value, formula, product, total
from muros_lib.calc.units import (
    LINE_FORCE,
    LINE_MOMENT,
    Length,
    LineForce,
    LineMoment,
    Ratio,
    UnitWeight,
)
from muros_lib.case import Run
from muros_lib.codes.method import Group
from muros_lib.soil import water
from muros_lib.soil.nearby import load_label
from muros_lib.soil.resultant import level_of_vertical, resultant_of
from muros_lib.soil.setting import loads_of
from muros_lib.soil.shaking import Shaking, hydrodynamic_height, hydrodynamic_thrust
from muros_lib.soil.strata import depth_below_level
from muros_lib.soil.thrust import (
    GEOMETRY,
    NO_PRESSURE,
    STATICS,
    Diagram,
    Plane,
    trapezoid_force,
    trapezoid_height,
    triangle_height,
)
from muros_lib.walls import mur73, weights
from muros_lib.walls.areas import acting
from muros_lib.walls.hypotheses import Hypothesis
from muros_lib.walls.shape import Shape
from muros_lib.walls.thrusts import Thrusts, thrusts_on
from muros_lib.walls.wall import Wall, Weight


@dataclass(frozen=True, eq=False)
class Push:
    """A horizontal force toward the front, or a bare moment, with its moment about the toe."""

    label: Label
    group: Group
    force: Value | None
    arm: Value | None
    moment: Value


@dataclass(frozen=True, eq=False)
class Uplift:
    at_toe: Value
    at_heel: Value
    force: Value
    arm: Value
    moment: Value


@dataclass(frozen=True, eq=False)
class Loading:
    hypothesis: Hypothesis
    thrusts: Thrusts
    weights: list[Weight]
    friction: list[Weight]  # the vertical part of the thrust
    pushes: list[Push]
    uplift: Uplift | None


@formula(GEOMETRY)
def on_back_face(
    x_3: Length, L_TD: Length, y: Length, E_B: Length, h_v: Length, B: Length
) -> Length:
    x = min(x_3 - L_TD * (y - E_B) / h_v, B)
    return x


@formula(STATICS)
def vertical_inertia(k_v: Ratio, W: LineForce) -> LineForce:
    W_e = -k_v * W
    return W_e


@formula(STATICS)
def vertical_inertia_moment(k_v: Ratio, M: LineMoment) -> LineMoment:
    M_e = -k_v * M
    return M_e


@formula(STATICS)
def front_water(gamma_w: UnitWeight, h_w: Length) -> LineForce:
    P_wf = -gamma_w * h_w**2 / 2
    return P_wf


def against_rock(run: Run, shape: Shape) -> bool:
    """Fill on a heel or a batter presses on any rock behind it, which pushes back as hard."""
    return run.case.backfill.rock_depth is not None and not run.exceeds(shape.setback)


def thrust_plane(run: Run, shape: Shape, convention: str, friction: Value | None) -> Plane:
    fill = None if against_rock(run, shape) else shape.stem_height
    plane = Plane(shape.height, fill_depth=fill, friction=friction)
    if convention == "back_face":
        return replace(plane, angle=shape.back_angle)
    rise = run.once(weights.rise_over_heel, shape)
    height = total("H′", "value.plane_height", [shape.height, rise])
    return replace(plane, height=height, rise=rise, setback=shape.setback)


def loading_of(run: Run, wall: Wall, hypothesis: Hypothesis) -> Loading:
    shape, rules, shaking = wall.shape, wall.rules, hypothesis.shaking
    plane = run.once(thrust_plane, shape, rules.thrust_plane, rules.plane_friction)
    setting = hypothesis.setting(rules)
    if rules.thrust_plane == "mur73":
        thrusts = Thrusts(run.once(mur73.leaning_diagram, shape, plane, setting))
    else:
        thrusts = run.once(thrusts_on, plane, setting, shaking)
    ballast = _ballast(run, wall, hypothesis)
    pushes, friction = [], []
    parts: list[tuple[Diagram, Group]] = [(thrusts.static, "earth")]
    for diagram, group in [*parts, (thrusts.increment, "quake")] if thrusts.increment else parts:
        resultant = run.once(resultant_of, diagram)
        label = f"push.{group}"
        pushes.append(Push(label, group, resultant.horizontal, resultant.height, resultant.moment))
        if rules.vertical_thrust != "ignored":
            friction += run.once(_friction, shape, diagram, group)
    for key, _, _ in hypothesis.crest_loads(run):
        pushes += run.once(crest_pushes, shape.height, key)
    return completed(run, wall, Loading(hypothesis, thrusts, ballast, friction, pushes, None))


def completed(run: Run, wall: Wall, loading: Loading) -> Loading:
    """With the water in front and underneath, and the inertia of the weights."""
    shape, shaking = wall.shape, loading.hypothesis.shaking
    ballast, pushes = list(loading.weights), list(loading.pushes)
    pushes += run.once(_front_water, shape, shaking)
    if shaking and wall.rules.wall_inertia:
        shaken = [weight for weight in ballast if weight.level]
        pushes += [run.once(_inertia, weight, shaking.kh) for weight in shaken]
        ballast.append(_vertical_inertia(shaken, shaking.kv))
    uplift = run.once(_uplift, shape, loading.thrusts.static.pore_pressure)
    return replace(loading, weights=ballast, pushes=pushes, uplift=uplift)


def _ballast(run: Run, wall: Wall, hypothesis: Hypothesis) -> list[Weight]:
    shape, plane, loads = wall.shape, wall.rules.thrust_plane, hypothesis.loads
    ballast, width = [*run.once(weights.concrete_weights, shape), *wall.ribs], shape.setback
    if plane == "heel_plane":
        ballast += run.once(weights.fill_weights, shape)
        for key, _ in loads_of(run, "strip", "line", "point"):
            if loads.weighs(key):
                ballast.append(run.once(weights.nearby_weight, shape, key))
    elif plane == "mur73":
        ballast += run.once(mur73.dead_wedge, shape)
        width = run.once(mur73.leaning_plane, shape).top_width
    ballast += run.once(weights.front_weights, shape, wall.rules.soil_on_toe)
    ballast += weights.surcharge_weights(run, wall, loads, width)
    for key, _, weighs in hypothesis.crest_loads(run):
        if weighs:
            ballast.append(run.once(weights.crest_weight, shape, key))
    return ballast


def _friction(run: Run, shape: Shape, diagram: Diagram, group: Group) -> list[Weight]:
    resultant, label = run.once(resultant_of, diagram), f"weight.thrust_{group}"
    if resultant.vertical is None:
        return []
    if own := [(t.label, t.vertical, t.arm) for t in diagram.thrusts if t.vertical and t.arm]:
        return [acting(name, group, force, arm) for name, force, arm in own]
    arm = shape.base
    if diagram.plane.setback is None:
        face = shape.stem_back, shape.back_batter, level_of_vertical(resultant)
        arm = on_back_face(*face, shape.base_thickness, shape.stem_height, shape.base)
    return [acting(label, group, resultant.vertical, arm)]


def _push(label: Label, group: Group, force: Value, arm: Value) -> Push:
    return Push(
        label, group, force, arm, product("M", "value.moment_about_toe", force, arm, LINE_MOMENT)
    )


def crest_pushes(run: Run, height: Value, key: str) -> list[Push]:
    load = run.case.get(key)
    label, group = load_label(key, load), weights.group_of(load)
    across = _push(label, group, run[f"{key}.horizontal"], height)
    return [across, Push(label, group, None, None, run[f"{key}.moment"])]


def _front_head(run: Run, shape: Shape) -> Value | None:
    level = run.optional("water.front")
    return depth_below_level(shape.height, level, symbol="h_wf") if level else None


def _front_water(run: Run, shape: Shape, shaking: Shaking | None) -> list[Push]:
    head = run.once(_front_head, shape)
    if head is None:
        return []
    unit_weight, behind = run["water.unit_weight"], run.case.get("water.behind")
    if not run.arrays and head.number > 0:
        is_higher = behind is None or behind > run["water.front"].number
        run.notice("water-higher-in-front" if is_higher else "front-water-permanent")
    pushes = [
        _push("push.front_water", "front", front_water(unit_weight, head), triangle_height(head))
    ]
    if shaking:
        suction = hydrodynamic_thrust(shaking.kh, unit_weight, head)
        pushes.append(_push("push.front_suction", "quake", suction, hydrodynamic_height(head)))
    return pushes


def _inertia(run: Run, weight: Weight, kh: Value) -> Push:
    assert weight.level is not None
    name = Text(weight.label) if isinstance(weight.label, str) else weight.label
    force = product("F", "value.inertia", kh, weight.force, LINE_FORCE)
    return _push(Text("push.inertia", of=name), "quake", force, weight.level())


def _vertical_inertia(shaken: list[Weight], kv: Value) -> Weight:
    force = total("ΣW", "value.shaken_weight", [weight.force for weight in shaken])
    moment = total("ΣM_W", "value.shaken_moment", [weight.moment for weight in shaken])
    inertia = vertical_inertia(kv, force)
    return Weight(
        "weight.vertical_inertia", "quake", inertia, None, vertical_inertia_moment(kv, moment)
    )


def _uplift(run: Run, shape: Shape, behind: Value | None) -> Uplift | None:
    head = run.once(_front_head, shape)
    if behind is None and head is None:
        return None
    at_toe = (
        water.pore_pressure(run["water.unit_weight"], head, symbol="u_toe") if head else NO_PRESSURE
    )
    at_heel = behind or NO_PRESSURE
    force = trapezoid_force(at_toe, at_heel, shape.base, symbol="U", label="value.uplift")
    arm = trapezoid_height(at_heel, at_toe, shape.base, symbol="x_U", label="value.uplift_arm")
    return Uplift(
        at_toe,
        at_heel,
        force,
        arm,
        product("M_U", "value.moment_about_toe", force, arm, LINE_MOMENT),
    )
