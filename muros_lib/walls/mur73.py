"""MUR-73: the soil on the heel moves with the wall only below a plane that leans toward the stem.

The thrust has three parts: on the stem above that plane, on the plane, and on the slab's edge.
"""

from dataclasses import dataclass, replace

from muros_lib.calc import Text, Value, formula, smallest, total
from muros_lib.calc.maths import asin, deg, metre, sin, tan
from muros_lib.calc.units import Angle, Length
from muros_lib.case import Run
from muros_lib.soil import granular
from muros_lib.soil.setting import Setting, loads_of, uniform_load
from muros_lib.soil.strata import Band, soil_of, stress_at
from muros_lib.soil.theories import Coefficient, coulomb
from muros_lib.soil.thrust import GEOMETRY, VERTICAL, Diagram, Plane
from muros_lib.walls import areas as a
from muros_lib.walls.shape import Shape
from muros_lib.walls.wall import Weight
from muros_lib.walls.weights import rise_over_heel

MUR73 = Text("source.mur73")


@dataclass(frozen=True, eq=False)
class Leaning:
    angle: Value
    reach: Value  # how high above the slab the plane would meet the surface
    height: Value  # how high it does go, before the stem or the surface stops it
    top_width: Value  # of the ground left between the crest and the plane
    stem_cover: Value  # the height of the stem that the dead wedge hides


@formula(MUR73)
def leaning_angle(phi: Angle, alpha: Angle) -> Angle:
    theta_M = 45 * deg + phi / 2 - alpha / 2 + asin(sin(alpha) / sin(phi)) / 2
    return theta_M


@formula(GEOMETRY)
def leaning_reach(h_v: Length, h_a: Length, alpha: Angle, theta: Angle) -> Length:
    H_M = (h_v + h_a) / (1 + tan(alpha) / tan(theta))
    return H_M


@formula(GEOMETRY)
def leaning_run(L: Length, y: Length, theta: Angle) -> Length:
    x_M = max(L - y / tan(theta), 0 * metre)
    return x_M


def leaning_plane(run: Run, shape: Shape) -> Leaning:
    case = run.case
    fill, cause = case.backfill, Text("error.mur73")
    nearby = loads_of(run, "strip", "line", "point", "compaction")
    unusual = (
        fill.layers or fill.profile or fill.rock_depth or fill.width or fill.undrained_strength
    )
    if unusual or nearby or case.water or case.seismic or shape.back_angle is not VERTICAL:
        run.refuse_always("conventions.thrust_plane", cause)
    run.refuse_above(run["backfill.cohesion"], None, "conventions.thrust_plane", lambda: cause)
    run.refuse_above(shape.back_batter, None, "conventions.thrust_plane", lambda: cause)
    phi, slope = run["backfill.friction_angle"], run["backfill.slope"]
    run.refuse_unless_above(phi, None, "conventions.thrust_plane", cause)
    run.once(coulomb, soil_of(run, "backfill", "long"), VERTICAL)
    angle = leaning_angle(phi, slope)
    reach = leaning_reach(shape.stem_height, run.once(rise_over_heel, shape), slope, angle)
    at_stem = a.ground_rise(shape.heel, angle, symbol="y_M", label="value.plane_at_stem")
    height = smallest("h_M", "value.leaning_height", [reach, at_stem])
    hidden = smallest("h_o", "value.hidden_stem", [shape.stem_height, at_stem])
    return Leaning(angle, reach, height, leaning_run(shape.heel, height, angle), hidden)


def dead_wedge(run: Run, shape: Shape) -> list[Weight]:
    plane, unit_weight = run.once(leaning_plane, shape), run["backfill.unit_weight"]
    top = total("x_4", "formula.middle", [shape.stem_back, plane.top_width])
    under = total("b_M", "value.fill_width", [shape.heel], [plane.top_width])
    parts = [
        (
            a.trapezoid(plane.stem_cover, plane.height, plane.top_width),
            a.trapezoid_centre(shape.stem_back, plane.top_width, plane.stem_cover, plane.height),
        ),
        (a.triangle(under, plane.height), a.one_third(top, under)),
    ]
    return [
        a.acting(
            Text("weight.fill", index=f" {index}"), "dead", a.weight(unit_weight, area), arm, area
        )
        for index, (area, arm) in enumerate(parts, start=1)
    ]


def leaning_diagram(run: Run, shape: Shape, whole: Plane, setting: Setting) -> Diagram:
    if setting.theory != "coulomb":
        run.refuse_always("conventions.theory", Text("error.mur73"))
    plane, soil = run.once(leaning_plane, shape), soil_of(run, "backfill", "long")
    unit_weight, load, t = (
        run["backfill.unit_weight"],
        run.once(uniform_load, setting.for_ground(run).absent),
        shape.base_thickness,
    )
    on_wall = run.once(coulomb, soil, VERTICAL)
    on_soil = run.once(_soil_on_soil, shape)
    diagram = Diagram(whole, coefficient=on_soil.value)

    def face(index: str, height: Value, foot: Value | None, below_surface: Value | None) -> Value:
        coefficient, angle = (on_soil, plane.angle) if index == "2" else (on_wall, VERTICAL)
        top = total(
            f"z_{index}",
            "value.depth_on_plane",
            [whole.height],
            [height, *([foot] if foot else [])],
        )
        above = (
            stress_at(None, unit_weight, below_surface, f"σ′_v,{index}") if below_surface else None
        )
        band = Band("backfill", index, top, height, foot, unit_weight, above, unit_weight)
        surcharge = (
            granular.surcharge_on_plane(load, run["backfill.slope"], angle) if load else None
        )
        loaded = granular.Loaded(whole, band, coefficient, surcharge)
        diagram.add(
            granular.open_band(run, granular.floored(run, loaded, setting.minimum_pressure))
        )
        return diagram.thrusts[-1].height

    exposed = total("h_1", "value.band_height", [shape.stem_height], [plane.stem_cover])
    face("1", exposed, total("y_b,1", "value.band_foot", [t, plane.stem_cover]), None)
    level = face(
        "2", plane.height, t, total("z_M", "value.depth_on_plane", [plane.reach], [plane.height])
    )
    face("3", t, None, total("z_T", "value.depth_on_plane", [whole.height], [t]))
    on_plane = leaning_run(
        shape.base, total("y′", "value.thrust_height", [level], [t]), plane.angle, symbol="x"
    )
    arms = (shape.stem_back, on_plane, shape.base)
    diagram.thrusts = [
        replace(thrust, arm=arm) for thrust, arm in zip(diagram.thrusts, arms, strict=True)
    ]
    return diagram


def _soil_on_soil(run: Run, shape: Shape) -> Coefficient:
    soil = soil_of(run, "backfill", "long")
    return coulomb(run, replace(soil, delta=soil.phi), run.once(leaning_plane, shape).angle)
