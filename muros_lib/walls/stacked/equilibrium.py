"""Sliding, overturning and pressure on a bed that may be tilted: a joint, or the ground."""

from dataclasses import dataclass

from muros_lib.calc import Value, formula, largest, product, total
from muros_lib.calc.maths import cos, sin
from muros_lib.calc.units import LINE_FORCE, Angle, Length, LineForce, Ratio
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.soil.resultant import NO_FORCE
from muros_lib.soil.strata import soil_of
from muros_lib.soil.thrust import GEOMETRY, NO_PRESSURE, STATICS
from muros_lib.walls import ground_support as ground
from muros_lib.walls import stability as rigid
from muros_lib.walls.contact import contact_of
from muros_lib.walls.ground_support import friction_of_angle
from muros_lib.walls.hypotheses import Hypothesis
from muros_lib.walls.loading import Loading
from muros_lib.walls.stacked.forces import loading_on
from muros_lib.walls.stacked.kinds import property_of
from muros_lib.walls.stacked.pile import Pile


@dataclass(frozen=True, eq=False)
class Resting(rigid.Equilibrium):
    """On a joint, `ultimate` is the allowable stress."""

    pile: Pile
    square: Value

    @property
    def normal(self) -> Value:
        return self.square

    def severities(self, run: Run) -> list[Number]:
        is_tilted_base = self.pile.drop and not self.pile.index
        level = [-run.once(level_sliding, self).number] if is_tilted_base else []
        return super().severities(run) + level


@formula(STATICS)
def normal_on_bed(F_V: LineForce, F_H: LineForce, eta: Angle, U: LineForce) -> LineForce:
    N = F_V * cos(eta) + F_H * sin(eta) - U
    return N


@formula(STATICS)
def along_bed(F_H: LineForce, F_V: LineForce, eta: Angle) -> LineForce:
    T = F_H * cos(eta) - F_V * sin(eta)
    return T


@formula(STATICS)
def square_to_bed(F: LineForce, eta: Angle) -> LineForce:
    F_n = F * cos(eta)
    return F_n


@formula(STATICS)
def held_along_bed(W: LineForce, P_p: LineForce, mu: Ratio, eta: Angle) -> LineForce:
    F_eta = W * sin(eta) + P_p * (cos(eta) - mu * sin(eta))
    return F_eta


@formula(GEOMETRY)
def level_length(B_c: Length, eta: Angle) -> Length:
    B_h = B_c * cos(eta)
    return B_h


def _joint_grip(run: Run, pile: Pile) -> tuple[Value, Value]:
    return friction_of_angle(property_of(run, "joint_friction", pile.lowest.key)), NO_PRESSURE


def _pressing(pile: Pile, loading: Loading, down: list[Value], across: Value, symbol: str) -> Value:
    """The force square to the bed, less the uplift."""
    lifted = [loading.uplift.force] if loading.uplift else []
    if not pile.drop:
        label = "value.net_weight" if symbol == "P" else "value.vertical_force"
        return total(symbol, label, down, lifted)
    whole = total("ΣW′", "value.stacked.downward", down)
    return normal_on_bed(whole, across, pile.stack.lean, lifted[0] if lifted else NO_FORCE)


def _sliding_forces(
    pile: Pile, loading: Loading, across: Value, friction: Value, passive: Value | None
) -> tuple[Value, Value]:
    """What drives, and what holds besides the bed's grip. The weight's part along it holds."""
    lean, parts = pile.stack.lean, [each.force for each in loading.friction]
    thrust = total("E_v", "value.vertical_thrust", parts or [NO_FORCE])
    driving, holding = across, passive or NO_FORCE
    if pile.drop:
        own = total("W", "value.stacked.own_weight", [each.force for each in loading.weights])
        driving = along_bed(across, thrust, lean, symbol="ΣF_A", label="value.stacked.driving")
        holding, thrust = held_along_bed(own, holding, friction, lean), square_to_bed(thrust, lean)
    if parts and pile.rules.vertical_thrust == "reduces_driving":
        driving = rigid.net_driving(driving, thrust, friction)
    return driving, holding


def level_sliding(run: Run, state: Resting) -> Value:
    """On the level plane through a tilted base's heel. The ground over it is not weighed."""
    pile, term, uplift = state.pile, state.loading.hypothesis.term, state.loading.uplift
    friction = friction_of_angle(soil_of(run, "foundation", term).phi)
    _, adhesion = ground.weaker_grip(run, pile, term, state.normal, state.contact.length)
    length, water = level_length(state.contact.length, pile.stack.lean), []
    if uplift and pile.drop:
        label = "value.stacked.water_under_toe"
        water = [product("P_w", label, uplift.at_toe, pile.drop, LINE_FORCE)]
    passive = state.passive or NO_FORCE
    return rigid.sliding_factor(
        rigid.sliding_resistance(state.vertical, friction, length, adhesion, passive),
        total("ΣF_A", "value.stacked.driving", [state.horizontal], water),
        label="value.stacked.level_factor",
    )


def resting(run: Run, pile: Pile, hypothesis: Hypothesis) -> Resting:
    loading, lean, term = run.once(loading_on, pile, hypothesis), pile.stack.lean, hypothesis.term
    apart = loading.friction if pile.rules.vertical_thrust == "reduces_driving" else []
    weight, resisting, horizontal, pushing, overturning = rigid.sums_of(loading, apart)
    down = [weight, *(each.force for each in apart)]
    vertical = normal = _pressing(pile, loading, down, horizontal, "ΣF_V")
    shear = horizontal
    if pile.drop:
        lifted = [loading.uplift.force] if loading.uplift else []
        upward = [square_to_bed(u, lean, symbol="U_v", label="value.stacked.lift") for u in lifted]
        vertical = total("ΣF_V", "value.vertical_force", down, upward)
        shear = along_bed(horizontal, total("ΣW′", "value.stacked.downward", down), lean)
    net = total("ΣM", "value.net_moment", [resisting], [overturning])
    contact = contact_of(normal, net, pile.shape.base)
    peak = largest("q_max", "value.peak_pressure", [contact.at_toe, contact.at_heel])

    if pile.index:
        (friction, adhesion), passive = run.once(_joint_grip, pile), None
        footing, ultimate, demand = None, property_of(run, "allowable_stress"), peak
    else:
        friction, adhesion = ground.weaker_grip(run, pile, term, normal, contact.length)
        passive = run.once(ground.passive_resistance, pile, term, hypothesis.shaking)
        footing = ground.footing_of(run, pile.shape, term, contact.eccentricity, normal, shear)
        ultimate = pile.bearing_capacity(run, footing)
        demand = pile.method.bearing_demand(footing, peak)
    driving, holding = _sliding_forces(pile, loading, horizontal, friction, passive)
    gripped = _pressing(pile, loading, [weight], horizontal, "P") if apart else normal
    held = rigid.sliding_resistance(gripped, friction, contact.length, adhesion, holding)
    return Resting(
        *(loading, weight, pushing, vertical, horizontal, resisting, overturning, contact),
        *(rigid.eccentricity_size(contact.eccentricity), peak, passive, ultimate),
        rigid.overturning_factor(resisting, overturning),
        rigid.sliding_factor(held, driving),
        rigid.bearing_factor(ultimate, demand),
        footing,
        pile=pile,
        square=normal,
    )
