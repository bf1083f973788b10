"""What holds the wall down: its concrete, the soil that moves with it, and loads over its heel."""

import numpy as np

from muros_lib.calc import Text, Value, formula, searched, smallest, total
from muros_lib.calc.maths import cos, metre
from muros_lib.calc.units import (
    METRE,
    SQUARE_METRE,
    Angle,
    Force,
    Length,
    LineForce,
    Pressure,
    UnitWeight,
)
from muros_lib.case import Run
from muros_lib.codes.method import Group
from muros_lib.soil.nearby import load_label
from muros_lib.soil.setting import loads_of
from muros_lib.soil.strata import (
    Band,
    bands_of,
    partly_saturated_weight,
    saturated_weight,
    submerged_weight,
    total_unit_weight,
)
from muros_lib.soil.thrust import GEOMETRY, STATICS, SURFACE, Plane
from muros_lib.soil.wedge import profile_points
from muros_lib.walls import areas as a
from muros_lib.walls.arrangements import Arrangement
from muros_lib.walls.hypotheses import is_live
from muros_lib.walls.shape import Shape, relied_depth
from muros_lib.walls.wall import Wall, Weight

_PROFILE = Text("source.profile")


@formula(STATICS)
def surcharge_weight(q: Pressure, L: Length, alpha: Angle) -> LineForce:
    W = q * L / cos(alpha)
    return W


@formula(GEOMETRY)
def width_over_heel(a_1: Length, b: Length, L: Length) -> Length:
    b_R = max(min(b, L - a_1), 0 * metre)
    return b_R


@formula(STATICS)
def strip_weight(q: Pressure, b: Length) -> LineForce:
    W = q * b
    return W


@formula(Text("source.assumed"))
def line_over_heel(Q: LineForce, a_1: Length, L: Length) -> LineForce:
    """It stands on 5 cm, so it leaves the heel by degrees."""
    W = Q * min(max((L - a_1) / (0.05 * metre), 0), 1)
    return W


@formula(Text("source.uclm", part="6.3.2"))
def point_per_metre(Q: Force, b: Length, a_1: Length) -> LineForce:
    Q_L = Q / max(b + a_1, 1 * metre)
    return Q_L


@formula(STATICS)
def submerged_cover(gamma: UnitWeight, gamma_b: UnitWeight, h: Length, h_w: Length) -> Pressure:
    w_t = gamma * h - (gamma - gamma_b) * min(h, h_w)
    return w_t


@formula(STATICS)
def column(gamma: UnitWeight, h: Length) -> Pressure:
    w = gamma * h
    return w


def concrete_weights(run: Run, shape: Shape) -> list[Weight]:
    unit_weight, h, t = (
        run["materials.concrete_unit_weight"],
        shape.stem_height,
        shape.base_thickness,
    )
    weights = []

    def add(name: str, area: Value, arm: Value, level: Value) -> None:
        weights.append(a.block(f"weight.{name}", unit_weight, area, arm, lambda: level))

    low = a.one_third(t, h, symbol="y", label="value.centre_level")
    if shape.has_front_batter:
        add(
            "front_batter",
            a.triangle(shape.front_batter, h),
            a.two_thirds(shape.toe, shape.front_batter),
            low,
        )
    mid = a.middle(t, h, symbol="y", label="value.centre_level")
    add("stem", a.rectangle(shape.stem_top, h), a.middle(shape.crest_front, shape.stem_top), mid)
    if shape.has_back_batter:
        add(
            "back_batter",
            a.triangle(shape.back_batter, h),
            a.one_third(shape.crest_back, shape.back_batter),
            low,
        )
    add(
        "base",
        a.rectangle(shape.base, t),
        a.half(shape.base),
        a.half(t, symbol="y", label="value.centre_level"),
    )
    if key := shape.key:
        below = total(
            "y",
            "value.centre_level",
            [],
            [a.half(key.depth, symbol="y′", label="value.centre_level")],
        )
        add("key", a.rectangle(key.width, key.depth), a.middle(key.offset, key.width), below)
    return weights


def fill_bands(run: Run, shape: Shape) -> list[Band]:
    """The fill over the heel, from the crest's level down to the slab."""
    return bands_of(run, Plane(shape.stem_height, meets_rock=False))


def rise_over_heel(run: Run, shape: Shape) -> Value:
    """Of the ground above the crest, at the heel's end."""
    if not run.case.backfill.profile:
        return a.ground_rise(shape.setback, run["backfill.slope"])
    x, y, given = profile_points(run)
    rise = np.interp(shape.setback.number, x, y)
    return searched("h_α", rise, METRE, "formula.ground_rise", _PROFILE, shape.setback, *given)


def fill_weights(run: Run, shape: Shape) -> list[Weight]:
    weights = [w for band in run.once(fill_bands, shape) for w in _band_weights(run, shape, band)]
    rise, unit_weight = run.once(rise_over_heel, shape), run.once(mound_unit_weight)
    if run.case.backfill.profile:
        area, arm, level = _mound(run, shape, rise)
    else:
        area, arm = a.triangle(shape.setback, rise), a.two_thirds(shape.crest_back, shape.setback)
        level = a.one_third(shape.height, rise, symbol="y", label="value.centre_level")
    return [*weights, a.block("weight.slope", unit_weight, area, arm, lambda: level)]


def mound_unit_weight(run: Run) -> Value:
    """Of the fill above the crest, which no water level reaches but seepage does."""
    dry, drainage = run["backfill.unit_weight"], run.optional("water.drainage")
    return (
        partly_saturated_weight(dry, saturated_weight(run, "backfill"), drainage)
        if drainage
        else dry
    )


def _band_weights(run: Run, shape: Shape, band: Band) -> list[Weight]:
    unit_weight, suffix = run.once(total_unit_weight, band), f" {band.index}".rstrip()
    raised = [band.above_foot] if band.above_foot else []
    foot = total("y_b", "value.band_foot", [shape.base_thickness, *raised])

    def level() -> Value:
        return a.middle(foot, band.height, symbol="y", label="value.centre_level")

    area, arm = a.rectangle(shape.heel, band.height), a.middle(shape.stem_back, shape.heel)
    weights = [a.block(Text("weight.fill", index=suffix), unit_weight, area, arm, level)]
    if shape.has_back_batter:
        batter, h, label = shape.back_batter, shape.stem_height, "value.fill_width"
        upper = a.share_of(
            batter,
            total("y_t", "value.band_top", [band.height, *raised]),
            h,
            symbol="b_1",
            label=label,
        )
        lower = a.share_of(batter, raised[0], h, symbol="b_2", label=label) if raised else SURFACE
        weights.append(
            a.block(
                Text("weight.fill_on_batter", index=suffix),
                unit_weight,
                a.trapezoid(upper, lower, band.height),
                a.trapezoid_from_edge(shape.stem_back, upper, lower),
                lambda: a.trapezoid_centre(
                    foot, band.height, lower, upper, symbol="y", label="value.centre_level"
                ),
            )
        )
    return weights


def _mound(run: Run, shape: Shape, rise: Value) -> tuple[Value, Value, Value]:
    """The broken ground between the crest and the heel's end: its area and centre."""
    xs, ys, _ = profile_points(run)
    end = shape.setback.number
    x = np.append(xs[xs < end], end)
    y, steps = np.interp(x, xs, ys), np.diff(x)
    area = np.sum(steps * (y[:-1] + y[1:]) / 2)
    about_y = np.sum(steps * (x[:-1] * (2 * y[:-1] + y[1:]) + x[1:] * (y[:-1] + 2 * y[1:])) / 6)
    about_x = np.sum(steps * (y[:-1] ** 2 + y[:-1] * y[1:] + y[1:] ** 2) / 6)
    back, crest, divisor = shape.crest_back, shape.height, max(area, 1e-12)
    return (
        searched("A", area, SQUARE_METRE, "formula.trapezoid", _PROFILE, rise),
        searched(
            "x", back.number + about_y / divisor, METRE, "formula.middle", _PROFILE, rise, back
        ),
        searched(
            "y",
            crest.number + about_x / divisor,
            METRE,
            "value.centre_level",
            _PROFILE,
            rise,
            crest,
        ),
    )


def front_water_depth(run: Run, shape: Shape) -> Value | None:
    """Above the top of the toe."""
    level = run.optional("water.front")
    return (
        a.excess(shape.stem_height, level, symbol="h_wf", label="value.water_on_toe")
        if level
        else None
    )


def toe_cover(run: Run, shape: Shape) -> Value:
    """The effective weight of the soil on the toe, per square metre."""
    height = a.excess(
        run.once(relied_depth, shape), shape.base_thickness, symbol="h_s", label="value.soil_on_toe"
    )
    unit_weight, water = run["foundation.unit_weight"], run.once(front_water_depth, shape)
    if water is None:
        return column(unit_weight, height, symbol="w_t")
    return submerged_cover(unit_weight, run.once(submerged_weight, "foundation"), height, water)


def front_weights(run: Run, shape: Shape, soil_on_toe: bool) -> list[Weight]:
    weights = []
    if soil_on_toe:
        force = strip_weight(run.once(toe_cover, shape), shape.toe)

        def level() -> Value:
            return a.halfway(shape.base_thickness, shape.embedment)

        weights.append(
            a.acting("weight.soil_on_toe", "dead", force, a.half(shape.toe), level=level)
        )
    if depth := run.once(front_water_depth, shape):
        lean = a.share_of(shape.front_batter, depth, shape.stem_height)
        at_surface = total("b_1", "value.water_width", [shape.toe, lean])
        area = a.trapezoid(at_surface, shape.toe, depth)
        arm = total(
            "x",
            "formula.middle",
            [],
            [a.trapezoid_from_edge(SURFACE, at_surface, shape.toe, symbol="x′")],
        )
        force = a.weight(run["water.unit_weight"], area)
        weights.append(a.acting("weight.water_on_toe", "front", force, arm, area))
    return weights


def group_of(load: object) -> Group:
    return "live" if is_live(load) else "dead"


def surcharge_weights(run: Run, wall: Wall, loads: Arrangement, width: Value) -> list[Weight]:
    """The uniform loads on `width` of ground behind the crest."""
    return [
        run.once(_uniform_weight, wall.shape, key, group_of(load), width)
        for key, load in loads_of(run, "uniform")
        if wall.weighs_surcharge and loads.weighs(key)
    ]


def _ground_level(run: Run, shape: Shape) -> Value:
    return a.middle(
        shape.height, run.once(rise_over_heel, shape), symbol="y", label="value.centre_level"
    )


def _uniform_weight(run: Run, shape: Shape, key: str, group: Group, width: Value) -> Weight:
    force = surcharge_weight(run[f"{key}.pressure"], width, run["backfill.slope"])
    arm = a.middle(shape.crest_back, width)
    return a.acting("weight.surcharge", group, force, arm, level=lambda: _ground_level(run, shape))


def nearby_weight(run: Run, shape: Shape, key: str) -> Weight:
    """As much of a strip, line or point load as stands over the heel."""
    load, distance = run.case.get(key), run[f"{key}.distance"]
    start = total(
        "x_Q",
        "formula.middle",
        [shape.crest_back, smallest("a′", "field.distance", [distance, shape.setback])],
    )
    if load.type == "strip":
        width = width_over_heel(distance, run[f"{key}.width"], shape.setback)
        force, arm = strip_weight(run[f"{key}.pressure"], width), a.middle(start, width)
    else:
        along = run[f"{key}.force"]
        if load.type == "point":
            along = point_per_metre(along, run[f"{key}.width"], distance)
        force, arm = line_over_heel(along, distance, shape.setback), start
    return a.acting(
        load_label(key, load), group_of(load), force, arm, level=lambda: _ground_level(run, shape)
    )


def crest_weight(run: Run, shape: Shape, key: str) -> Weight:
    load, arm = run.case.get(key), a.middle(shape.crest_front, shape.stem_top)
    return a.acting(
        load_label(key, load),
        group_of(load),
        run[f"{key}.vertical"],
        arm,
        level=lambda: shape.height,
    )
