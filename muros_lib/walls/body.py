"""Shear, moment and axial force on a horizontal section of the stem or of a gravity wall's body.

The water and soil in front are left out: they can only help.
"""

from dataclasses import dataclass

import numpy as np

from muros_lib.calc import Check, Text, Value, formula, largest, product, searched, total
from muros_lib.calc.units import (
    LINE_FORCE,
    LINE_MOMENT,
    METRE,
    Length,
    LineForce,
    LineMoment,
    Ratio,
    UnitWeight,
)
from muros_lib.case import Run
from muros_lib.codes.method import Group
from muros_lib.soil.resultant import level_of_vertical, resultant_of
from muros_lib.soil.strata import total_unit_weight
from muros_lib.soil.thrust import GEOMETRY, STATICS, SURFACE, VERTICAL, Diagram, Plane
from muros_lib.walls import areas
from muros_lib.walls.load_cases import LoadCase
from muros_lib.walls.loading import against_rock, vertical_inertia, vertical_inertia_moment
from muros_lib.walls.shape import Shape
from muros_lib.walls.thrusts import thrusts_on
from muros_lib.walls.wall import Wall
from muros_lib.walls.weights import fill_bands

STATIONS = 80
ALONG = Text("source.along_the_stem", count=STATIONS)


@dataclass(frozen=True, eq=False)
class Cut:
    depth: Value  # below the crest
    front: Value  # the batters' widths there
    back: Value
    width: Value


@dataclass(frozen=True, eq=False)
class Effects:
    shear: Value
    moment: Value  # about the section's centre; positive stretches the back
    axial: Value | None


@formula(STATICS)
def body_weight(gamma_c: UnitWeight, E_C: Length, b: Length, z: Length) -> LineForce:
    W = gamma_c * ((E_C + b) / 2) * z
    return W


@formula(STATICS)
def body_weight_moment(
    gamma_c: UnitWeight, z: Length, b_f: Length, b_t: Length, E_C: Length, b: Length
) -> LineMoment:
    M_W = gamma_c * z * (b_t - b_f) * (b + 2 * E_C) / 12
    return M_W


@formula(STATICS)
def friction_moment(P_v: LineForce, b: Length, b_t: Length, y: Length, z: Length) -> LineMoment:
    M_v = -P_v * (b / 2 - b_t * y / z)
    return M_v


@formula(STATICS)
def crest_moment(F: LineForce, z: Length, M: LineMoment) -> LineMoment:
    M_F = F * z + M
    return M_F


@formula(STATICS)
def batter_fill_inertia(k_h: Ratio, gamma: UnitWeight, b_t: Length, h: Length) -> LineForce:
    F_r = k_h * gamma * (b_t * h / 2)
    return F_r


@formula(STATICS)
def batter_fill_moment(F_r: LineForce, z: Length, h: Length) -> LineMoment:
    M_r = F_r * (z + h) / 3
    return M_r


@formula(GEOMETRY)
def crest_offset(b_f: Length, b_t: Length) -> Length:
    e_N = (b_t - b_f) / 2
    return e_N


def base_cut(run: Run, shape: Shape) -> Cut:
    return Cut(shape.stem_height, shape.front_batter, shape.back_batter, shape.stem_base)


def cut_at(shape: Shape, depth: Value) -> Cut:
    front = areas.share_of(shape.front_batter, depth, shape.stem_height, symbol="b_f")
    back = areas.share_of(shape.back_batter, depth, shape.stem_height, symbol="b_t")
    return Cut(depth, front, back, total("b", "value.section_width", [front, shape.stem_top, back]))


def stations(run: Run, shape: Shape) -> Cut:
    """Sections all down the stem at once, along a first axis; the last is at its foot."""
    fractions = np.linspace(0, 1, STATIONS + 1)[1:, None]
    return cut_at(shape, shape.stem_height.with_number(fractions * shape.stem_height.number))


def critical_depth(cut: Cut, checks: list[Check], *given: Value) -> Value:
    """The worst section above the foot; or mid-height, if none is worse than the foot."""
    used = np.nan_to_num(
        np.max(np.broadcast_arrays(*(check.utilisation for check in checks)), axis=0), nan=np.inf
    )
    worst = np.argmax(used[:-1], axis=0)
    worst = np.where(used[:-1].max(axis=0) > used[-1], worst, STATIONS // 2 - 1)
    depth = np.take_along_axis(np.broadcast_to(cut.depth.number, used.shape), worst[None], axis=0)[
        0
    ]
    is_scalar = not any(np.ndim(value.number) for value in given) and depth.size == 1
    return searched(
        "z", depth[0] if is_scalar else depth, METRE, "value.critical_depth", ALONG, *given
    )


def _whole(run: Run, height: Value, angle: Value, on_rock: bool) -> Plane:
    return Plane(height, angle, meets_rock=on_rock)


def plane_above(run: Run, wall: Wall, cut: Cut) -> Plane:
    """Coulomb's wedge bears on the back itself; a state of stress, on a vertical plane."""
    shape = wall.shape
    on_rock = against_rock(run, shape)
    if wall.rules.theory in ("coulomb", "wedge"):
        whole = run.once(_whole, shape.height, shape.back_angle, on_rock)
        return Plane(cut.depth, shape.back_angle, whole=whole, meets_rock=on_rock)
    whole = run.once(_whole, shape.height, VERTICAL, on_rock)
    if not shape.has_back_batter:
        return Plane(cut.depth, whole=whole, meets_rock=on_rock)
    rise = areas.ground_rise(cut.back, run["backfill.slope"])
    height = total("h′", "value.plane_height", [cut.depth, rise])
    return Plane(height, rise=rise, whole=whole, meets_rock=on_rock)


def _weight(run: Run, shape: Shape, cut: Cut) -> tuple[Value, Value]:
    unit_weight = run["materials.concrete_unit_weight"]
    force = body_weight(unit_weight, shape.stem_top, cut.width, cut.depth)
    return force, body_weight_moment(
        unit_weight, cut.depth, cut.front, cut.back, shape.stem_top, cut.width
    )


def _inertia(run: Run, shape: Shape, cut: Cut, kh: Value) -> tuple[Value, Value]:
    force = product("F_W", "value.inertia", kh, run.once(_weight, shape, cut)[0], LINE_FORCE)
    level = areas.trapezoid_centre(
        SURFACE, cut.depth, cut.width, shape.stem_top, symbol="y_W", label="value.centre_level"
    )
    return force, product("M_I", "value.inertia_moment", force, level, LINE_MOMENT)


def _fill_inertia(
    run: Run, shape: Shape, cut: Cut, height: Value, kh: Value
) -> tuple[Value, Value]:
    """Of the fill between a batter and a vertical plane, all as heavy as its heaviest band."""
    weights = [run.once(total_unit_weight, band) for band in run.once(fill_bands, shape)]
    force = batter_fill_inertia(kh, largest("γ_max", "value.governing", weights), cut.back, height)
    return force, batter_fill_moment(force, cut.depth, height)


def _friction(run: Run, cut: Cut, diagram: Diagram, on_batter: bool) -> tuple[Value, Value] | None:
    resultant = run.once(resultant_of, diagram)
    if resultant.vertical is None:
        return None
    lean = cut.back if on_batter else SURFACE
    return resultant.vertical, friction_moment(
        resultant.vertical, cut.width, lean, level_of_vertical(resultant), cut.depth
    )


def effects(run: Run, wall: Wall, cut: Cut, case: LoadCase, massive: bool) -> Effects:
    """A massive body counts its weight and the friction on its back; a stem bends without them."""
    shape, rules, hypothesis = wall.shape, wall.rules, case.hypothesis
    shaking = hypothesis.shaking
    thrusts = run.once(
        thrusts_on, run.once(plane_above, wall, cut), hypothesis.setting(rules), shaking
    )
    shears: list[tuple[Group, Value]] = []
    moments: list[tuple[Group, Value]] = []
    axials: list[tuple[Group, Value]] = []
    shaken = shaking if rules.wall_inertia else None

    def press(group: Group, force: Value, moment: Value) -> None:
        axials.append((group, force))
        moments.append((group, moment))

    def weigh(group: Group, force: Value, moment: Value) -> None:
        press(group, force, moment)
        if shaken:
            press(
                "quake",
                vertical_inertia(shaken.kv, force),
                vertical_inertia_moment(shaken.kv, moment),
            )

    groups: tuple[Group, ...] = ("earth", "quake")
    for diagram, group in zip(thrusts.diagrams, groups, strict=False):
        resultant = run.once(resultant_of, diagram)
        shears.append((group, resultant.horizontal))
        moments.append((group, resultant.moment))
        friction = run.once(_friction, cut, diagram, rules.theory in ("coulomb", "wedge"))
        if friction and massive and rules.vertical_thrust != "ignored":
            press(group, *friction)
    if massive:
        weigh("dead", *run.once(_weight, shape, cut))
    if shaken:
        force, moment = run.once(_inertia, shape, cut, shaken.kh)
        shears.append(("quake", force))
        moments.append(("quake", moment))
    if shaken and (plane := thrusts.static.plane).rise:
        force, moment = run.once(_fill_inertia, shape, cut, plane.height, shaken.kh)
        shears.append(("quake", force))
        moments.append(("quake", moment))
    for key, group, weighs in hypothesis.crest_loads(run):
        across = run[f"{key}.horizontal"]
        shears.append((group, across))
        moments.append((group, crest_moment(across, cut.depth, run[f"{key}.moment"])))
        if weighs:
            down = run[f"{key}.vertical"]
            weigh(
                group,
                down,
                product(
                    "M_N",
                    "value.crest_eccentric",
                    down,
                    crest_offset(cut.front, cut.back),
                    LINE_MOMENT,
                ),
            )
            if shaken:
                swing = product("F_N", "value.inertia", shaken.kh, down, LINE_FORCE)
                shears.append(("quake", swing))
                moments.append(
                    (
                        "quake",
                        product("M_IN", "value.inertia_moment", swing, cut.depth, LINE_MOMENT),
                    )
                )
    return Effects(
        case.combine("V", "value.shear", shears),
        case.combine("M", "value.moment", moments),
        case.combine("N", "value.axial", axials) if axials else None,
    )
