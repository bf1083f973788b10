"""The courses above a joint, or above the ground, as one rigid body.

The thrust acts on the plane from its heel to the back of the crest. x and y are level and upright,
from its own toe.
"""

from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

import numpy as np

from muros_lib.calc import Text, Value, constant, formula, product, smallest, total
from muros_lib.calc.maths import atan, cos, deg, sin
from muros_lib.calc.units import DEGREE, KILOPASCAL, Angle, Area, Length, LineForce
from muros_lib.case import Run
from muros_lib.codes.method import Method
from muros_lib.codes.rules import Rules
from muros_lib.soil.bearing import Footing
from muros_lib.soil.second_slip import most_wall_friction
from muros_lib.soil.strata import soil_on, strata_keys
from muros_lib.soil.thrust import GEOMETRY, STATICS, SURFACE, VERTICAL, Plane
from muros_lib.walls import areas
from muros_lib.walls.hypotheses import shakings
from muros_lib.walls.shape import Shape
from muros_lib.walls.stacked.courses import VALIDITY, Course, Stack
from muros_lib.walls.stacked.kinds import STACK
from muros_lib.walls.stacked.tilt import tilt_of
from muros_lib.walls.wall import Wall

_UPRIGHT = constant("ε", 1e-6, "value.angle_margin", VALIDITY, DEGREE)
_STEEPER_THAN_FRICTION = constant("Δβ", 20.0, "value.angle_margin", VALIDITY, DEGREE)
_LEANS_FAR = 100.0  # degrees, of the thrust plane


@dataclass(frozen=True, eq=False)
class Block:
    """An area, with its weight if it is of courses, and its centre in the wall's axes."""

    area: Value
    u: Value
    v: Value
    weight: Value | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Pile(Wall):
    """Its `shape` holds what the ground and the water ask for: a width and the toe's depths."""

    stack: Stack
    index: int  # of its lowest course
    plane: Plane
    drop: Value | None  # of the heel below the toe
    courses: Block
    fill: Block | None  # on the steps of the back, up to the crest
    overlap: Block | None  # between the plane and the heel's line: it is in Coulomb's wedge

    @property
    def lowest(self) -> Course:
        return self.stack.courses[self.index]

    @property
    def sits_back(self) -> bool:
        """Whether it leans, or its front has steps."""
        return self.stack.leans or self.lowest.front is not self.stack.courses[-1].front

    def bearing_capacity(self, run: Run, footing: Footing) -> Value:
        level = self.method.ultimate_pressure(footing)
        if not self.drop:
            return level
        tilt = run.once(tilt_of, self.stack.lean, footing.phi)
        return product("q_u,η", "value.stacked.ultimate", tilt, level, KILOPASCAL)

    def arm(self, u: Value, v: Value) -> Value:
        return leaning_arm(u, self.lowest.front, v, self.lowest.bed, self.stack.lean)

    def level(self, u: Value, v: Value) -> Value:
        return leaning_level(u, self.lowest.front, v, self.lowest.bed, self.stack.lean)

    def point(self, u: Value, v: Value) -> tuple[float, float]:
        """As plain numbers, for searches and drawings."""
        given = [each.number for each in (u, self.lowest.front, v, self.lowest.bed)]
        lean = self.stack.lean.number
        return leaning_arm(*given, lean), leaning_level(*given, lean)

    def face(self, side: str) -> list[tuple[Value, Value]]:
        """The corners of the "front" or the "back", upward, in the wall's axes."""
        courses = self.stack.courses[self.index :]
        tops = [*(course.bed for course in courses[1:]), self.stack.height]
        return [
            (getattr(course, side), v)
            for course, top in zip(courses, tops, strict=True)
            for v in (course.bed, top)
        ]


@formula(GEOMETRY)
def leaning_arm(u: Length, u_0: Length, v: Length, v_0: Length, eta: Angle) -> Length:
    x = (u - u_0) * cos(eta) + (v - v_0) * sin(eta)
    return x


@formula(GEOMETRY)
def leaning_level(u: Length, u_0: Length, v: Length, v_0: Length, eta: Angle) -> Length:
    y = (v - v_0) * cos(eta) - (u - u_0) * sin(eta)
    return y


@formula(GEOMETRY)
def heel_drop(B: Length, eta: Angle) -> Length:
    d = B * sin(eta)
    return d


@formula(GEOMETRY, symbol="H′")
def leaning_height(z: Length, t: Length, eta: Angle) -> Length:
    H = z * cos(eta) + t * sin(eta)
    return H


@formula(GEOMETRY)
def stepped_angle(eta: Angle, t: Length, z: Length) -> Angle:
    beta = 90 * deg + eta - atan(t / z)
    return beta


@formula(GEOMETRY)
def off_vertical(beta: Angle) -> Angle:
    theta = abs(beta - 90 * deg)
    return theta


@formula(STATICS)
def centre_of_weights(W_1: LineForce, u_1: Length, W_2: LineForce, u_2: Length) -> Length:
    u = (W_1 * u_1 + W_2 * u_2) / (W_1 + W_2)
    return u


@formula(GEOMETRY)
def centre_of_areas(A_1: Area, u_1: Length, A_2: Area, u_2: Length) -> Length:
    u = (A_1 * u_1 + A_2 * u_2) / (A_1 + A_2)
    return u


@formula(STATICS)
def tipping_lean(u_1: Length, u: Length, v: Length, v_0: Length) -> Angle:
    eta_max = atan((u_1 - u) / (v - v_0))
    return eta_max


def _rectangle(u: Value, v: Value, width: Value, height: Value, of: str) -> Block:
    return Block(
        areas.rectangle(width, height, label=f"value.stacked.{of}_area"),
        areas.middle(u, width, symbol="u_g", label=f"value.stacked.{of}_u"),
        areas.middle(v, height, symbol="v_g", label=f"value.stacked.{of}_v"),
    )


def block_of(run: Run, course: Course) -> Block:
    own = _rectangle(course.front, course.bed, course.width, course.height, "course")
    return Block(own.area, own.u, own.v, areas.weight(course.unit_weight, own.area))


def _joined(own: Block, above: Block | None, of: str) -> Block:
    if above is None:
        return own
    index, weight = "G" if own.weight else "r", None
    centre, sizes = centre_of_areas, (own.area, above.area)
    if own.weight and above.weight:
        centre, sizes = centre_of_weights, (own.weight, above.weight)
        weight = total("W_G", "value.stacked.pile_weight", sizes)
    u, v = (
        centre(
            *(sizes[0], getattr(own, axis), sizes[1], getattr(above, axis)),
            symbol=f"{axis}_{index}",
            label=f"value.stacked.{of}_{axis}",
        )
        for axis in "uv"
    )
    area = total(f"A_{index}", f"value.stacked.{of}_area", [own.area, above.area])
    return Block(area, u, v, weight)


def piles_of(run: Run, method: Method, rules: Rules, stack: Stack) -> list[Pile]:
    """The whole wall first, then what stands on each joint."""
    above: list[tuple[Block, Block | None, Value]] = []
    for course in reversed(stack.courses):
        courses, fill, depth = above[0] if above else (None, None, None)
        if course.tread and depth:
            following = stack.courses[-len(above)]
            step = _rectangle(following.back, following.bed, course.tread, depth, "step")
            fill = _joined(step, fill, "fill")
        depth = total("z", "value.stacked.depth", [stack.height], [course.bed])
        above.insert(0, (_joined(run.once(block_of, course), courses, "pile"), fill, depth))

    piles: list[Pile] = []
    for index, (courses, fill, depth) in enumerate(above):
        lowest, top = stack.courses[index], stack.courses[-1]
        steps = total("t′", "value.stacked.steps", [lowest.back], [top.back])
        plane = _plane(run, method, stack, steps, depth, piles[0] if piles else None)
        plane = replace(plane, friction=rules.plane_friction)
        drop = heel_drop(lowest.width, stack.lean) if stack.leans else None
        to_toe = total("H_1", "value.stacked.toe_depth", [plane.height], [drop] if drop else [])
        overlap = None
        if fill:
            overlap = Block(
                areas.triangle(steps, depth),
                areas.two_thirds(top.back, steps, symbol="u_g", label="value.stacked.overlap_u"),
                areas.two_thirds(lowest.bed, depth, symbol="v_g", label="value.stacked.overlap_v"),
            )
        piles.append(
            Pile(
                *(method, rules, _footprint(stack, lowest, to_toe)),
                stack=stack,
                index=index,
                plane=plane,
                drop=drop,
                courses=courses,
                fill=fill,
                overlap=overlap,
            )
        )
    _refuse_what_is_not_covered(run, piles)
    return piles


def _plane(
    run: Run, method: Method, stack: Stack, steps: Value, depth: Value, whole: Pile | None
) -> Plane:
    symbol = method.symbols.get("wall.back_angle", "")
    angle = stepped_angle(stack.lean, steps, depth, symbol=symbol)
    angle = angle if run.exceeds(off_vertical(angle), _UPRIGHT) else VERTICAL
    height = leaning_height(depth, steps, stack.lean)
    if whole is None:
        return Plane(height, angle)
    return Plane(height, angle, whole=whole.plane, meets_rock=whole.fill is None)


def _footprint(stack: Stack, lowest: Course, to_toe: Value) -> Shape:
    width, none = lowest.width, SURFACE
    # Only the spreadsheet's passive coefficient reads this angle, which is the front's.
    front = total("β_f", "value.stacked.front_angle", [VERTICAL], [stack.lean])
    return Shape(
        *(to_toe, none, none, none, width, none, none, stack.embedment, None),
        *(to_toe, width, width, none, width, width, none),
        back_angle=front if stack.leans else VERTICAL,
        has_front_batter=False,
        has_back_batter=False,
    )


def _refuse_what_is_not_covered(run: Run, piles: list[Pile]) -> None:
    whole, stack = piles[0], piles[0].stack
    if run.case.conventions.thrust_plane not in (None, "back_face"):
        run.refuse_always("conventions.thrust_plane", Text("error.stacked.plane"))
    if run.case.get("seismic.peak_velocity"):
        run.refuse_always("seismic.peak_velocity", Text("error.stacked.displacement"))
    buried = Text("error.buried", height=whole.shape.height)
    run.refuse_above(stack.embedment, whole.shape.height, "wall.embedment", lambda: buried)
    if stack.leans:
        leans = [tipping_lean(p.lowest.back, p.courses.u, p.courses.v, p.lowest.bed) for p in piles]
        most = smallest("η_max", "formula.tipping_lean", leans)
        run.refuse_above(
            stack.lean, most, f"{STACK}.lean", lambda: Text("error.stacked.tips", most=most)
        )
    for pile in piles:
        _refuse_plane(run, pile)
    _refuse_long_steps(run, stack)
    if whole.fill:
        _refuse_fill_that_stands(run)
    if not run.arrays and (steepest := max(p.plane.angle.number for p in piles)) > _LEANS_FAR:
        run.notice("stacked-overhang", angle=steepest)


def _refuse_long_steps(run: Run, stack: Stack) -> None:
    """Courses do not bend: a load spreads through one at 45° at most."""
    for number, (course, above) in enumerate(pairwise(stack.courses), start=1):
        field = f"{course.key}.width" if course.key else f"{STACK}.base_width"
        for step in filter(None, (above.setback, course.tread)):
            gaps = {"number": number, "step": step, "height": course.height}
            run.refuse_above(
                step, course.height, field, partial(Text, "error.stacked.step", **gaps)
            )


def _refuse_fill_that_stands(run: Run) -> None:
    """Fill on the steps weighs through the thrust, so it would vanish along with that."""
    cause = Text("error.stacked.standing_fill")
    if run.case.backfill.rock_depth is not None:
        run.refuse_always("backfill.rock_depth", cause)
    for key in strata_keys(run):
        for name in ("cohesion", "undrained_strength"):
            if strength := run.optional(f"{key}.{name}"):
                run.refuse_above(strength, None, f"{key}.{name}", lambda: cause)


def _refuse_plane(run: Run, pile: Pile) -> None:
    angle, number = pile.plane.angle, pile.index + 1
    if angle is VERTICAL:
        return
    if pile.rules.theory not in ("coulomb", "wedge"):
        cause = Text("error.stacked.theory", beta=angle, number=number)
        run.refuse(np.abs(angle.number - 90) > _UPRIGHT.number, "conventions.theory", lambda: cause)
    for key in strata_keys(run):
        # On a flatter plane the fill rides on the steps, and Coulomb's wedge pushes too little.
        soil = soil_on(run, pile.plane, key, "long")
        least = total("β_min", "value.angle_margin", [soil.delta, _STEEPER_THAN_FRICTION])
        typed = key if run.case.get(f"{key}.wall_friction") is not None else "backfill"
        field, gaps = f"{typed}.wall_friction", {"beta": angle, "number": number}
        cause_of = partial(Text, "error.stacked.flat", least=least, **gaps)
        run.refuse_above(least, angle, field, cause_of)
        if pile.fill:
            shaking = next(iter(shakings(run, pile.method, pile.rules)), None)
            most = most_wall_friction(run, soil, angle, shaking)
            cause_of = partial(Text, "error.stacked.rides", most=most, **gaps)
            run.refuse_above(soil.delta, most, field, cause_of)
