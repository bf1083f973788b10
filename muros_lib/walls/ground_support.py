"""What the ground under and in front of the wall offers: friction, adhesion, passive, bearing."""

from muros_lib.calc import Text, Value, formula, largest, product, smallest, total
from muros_lib.calc.maths import metre, tan
from muros_lib.calc.sums import where_largest
from muros_lib.calc.units import LINE_FORCE, Angle, Length, LineForce, Pressure, Ratio
from muros_lib.case import Run
from muros_lib.soil import bearing, passive
from muros_lib.soil.shaking import Shaking
from muros_lib.soil.strata import UNDRAINED_ANGLE, Soil, Term, soil_of, submerged_weight
from muros_lib.soil.thrust import GEOMETRY, STATICS
from muros_lib.walls.shape import Shape, relied_depth
from muros_lib.walls.wall import Wall

_BASE = Text("source.base_friction")


@formula(_BASE)
def base_friction(k_1: Ratio, phi: Angle) -> Ratio:
    mu = tan(k_1 * phi)
    return mu


@formula(GEOMETRY)
def below_front_ground(z_w: Length, H: Length, D: Length) -> Length:
    d_w = max(z_w - (H - D), 0 * metre)
    return d_w


def grip(run: Run, wall: Wall, term: Term) -> tuple[Value, Value]:
    """Friction coefficient and adhesion. Typed ones are drained values."""
    soil = soil_of(run, "foundation", term)
    drained = soil.phi is not UNDRAINED_ANGLE
    friction = run.optional("foundation.base_friction") if drained else None
    adhesion = run.optional("foundation.adhesion") if drained else None
    factor = run.optional("foundation.friction_factor") or wall.method.friction_factor
    cohesion = soil.cohesion or run["foundation.cohesion"]
    return friction or base_friction(factor, soil.phi), adhesion or wall.method.adhesion(
        run, cohesion
    )


@formula(STATICS)
def friction_of_angle(phi: Angle) -> Ratio:
    mu = tan(phi)
    return mu


@formula(STATICS)
def grip_force(N: LineForce, mu: Ratio, B: Length, c: Pressure) -> LineForce:
    F_g = N * mu + B * c
    return F_g


def weaker_grip(
    run: Run, wall: Wall, term: Term, normal: Value, length: Value
) -> tuple[Value, Value]:
    """That of the base; or, on request, that of the soil just under it, where it gives less."""
    own = run.once(grip, wall, term)
    if not wall.rules.slide_in_soil:
        return own
    soil = soil_of(run, "foundation", term)
    under = friction_of_angle(soil.phi, symbol="μ_s"), soil.cohesion or run["foundation.cohesion"]
    forces = [
        grip_force(normal, friction, length, cohesion, symbol=symbol)
        for (friction, cohesion), symbol in ((own, "F_g,b"), (under, "F_g,s"))
    ]
    friction, adhesion = (where_largest(pair, forces, -1) for pair in zip(own, under, strict=True))
    return friction, adhesion


def front_level(run: Run, shape: Shape) -> Value | None:
    """Below the crest. With no level given in front, the water behind drains to the base."""
    if front := run.optional("water.front"):
        return front
    behind = run.optional("water.behind")
    if run.optional("water.drainage"):
        return shape.height
    return largest("z_wf", "field.front", [behind, shape.height]) if behind else None


def _front_water_depth(run: Run, shape: Shape) -> Value | None:
    level = run.once(front_level, shape)
    return below_front_ground(level, shape.height, run.once(relied_depth, shape)) if level else None


def _passive_friction(run: Run, wall: Wall, soil: Soil) -> Value:
    limit = wall.method.steepest_passive_friction
    return (
        smallest("δ_p", "value.passive_friction", [soil.delta, limit(soil.phi)])
        if limit
        else soil.delta
    )


def passive_coefficient(
    run: Run, wall: Wall, term: Term, shaking: Shaking | None, unit_weight: Value
) -> Value:
    soil, theory = soil_of(run, "foundation", term), wall.rules.passive_theory
    delta = _passive_friction(run, wall, soil)
    return passive.passive_coefficient(
        run, theory, soil, delta, wall.shape.back_angle, shaking, unit_weight
    )


def lowest_point(run: Run, shape: Shape, embedment: Value) -> Value:
    """Below the ground in front."""
    return total(
        "D_k", "value.lowest_point", [embedment, *([shape.key.depth] if shape.key else [])]
    )


def passive_resistance(run: Run, wall: Wall, term: Term, shaking: Shaking | None) -> Value | None:
    shape, rules = wall.shape, wall.rules
    if rules.passive == "none" or (rules.passive == "key" and shape.key is None):
        return None
    depth, water = run.once(relied_depth, shape), run.once(_front_water_depth, shape)
    bottom = run.once(lowest_point, shape, depth)
    wet = water is not None and run.exceeds(bottom, water)
    zone = passive.PassiveZone(
        depth if rules.passive == "key" else None, bottom, water if wet else None
    )
    unit_weight, shaking = run["foundation.unit_weight"], shaking if rules.wall_inertia else None
    if shaking and zone.water:
        submerged = run.once(submerged_weight, "foundation")
        unit_weight = passive.mean_effective_weight(unit_weight, submerged, zone.water, bottom)
    coefficient = run.once(passive_coefficient, wall, term, shaking, unit_weight)
    force = passive.passive_force(run, coefficient, soil_of(run, "foundation", term), zone)
    if rules.passive_factor.origin == "constant" and rules.passive_factor.number == 1:
        return force
    return product("P_p,d", "value.counted_passive", rules.passive_factor, force, LINE_FORCE)


def _overburden(run: Run, shape: Shape) -> Value:
    unit_weight, water = run["foundation.unit_weight"], run.once(_front_water_depth, shape)
    depth = run.once(relied_depth, shape)
    if water is None:
        return bearing.overburden(unit_weight, depth)
    return bearing.wet_overburden(
        unit_weight, run.once(submerged_weight, "foundation"), depth, water
    )


def footing_of(
    run: Run, shape: Shape, term: Term, e: Value, vertical: Value, horizontal: Value
) -> bearing.Footing:
    soil, width = soil_of(run, "foundation", term), bearing.effective_width(shape.base, e)
    unit_weight = run["foundation.unit_weight"]
    if level := run.once(front_level, shape):
        behind = run.optional("water.behind")
        highest = smallest("z_w,min", "value.highest_water", [level, behind]) if behind else level
        submerged = run.once(submerged_weight, "foundation")
        unit_weight = bearing.weight_under_base(
            unit_weight, submerged, highest, shape.height, width
        )
    cohesion = soil.cohesion or run["foundation.cohesion"]
    overburden, depth = run.once(_overburden, shape), run.once(relied_depth, shape)
    return bearing.Footing(
        soil.phi, cohesion, overburden, unit_weight, depth, width, vertical, horizontal
    )
