"""Shear and moment in the toe and the heel, which are cantilevers from the stem's faces.

A sign s is +1 for the heel and −1 for the toe, so that the usual bending of each is positive.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Literal, TypeAlias

import numpy as np

from muros_lib.calc import (
    Text,
    Value,
    constant,
    formula,
    largest,
    product,
    searched,
    total,
    weighted_total,
)
from muros_lib.calc.maths import cos, kPa, metre, sqrt
from muros_lib.calc.units import (
    KILOPASCAL,
    LINE_MOMENT,
    Angle,
    Length,
    LineForce,
    LineMoment,
    Pressure,
    Ratio,
)
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.codes.method import Group
from muros_lib.soil.resultant import NO_FORCE
from muros_lib.soil.setting import loads_of
from muros_lib.soil.strata import total_unit_weight
from muros_lib.soil.thrust import STATICS, interpolated, trapezoid_force
from muros_lib.walls import areas, weights
from muros_lib.walls.arrangements import Arrangement, either_way
from muros_lib.walls.contact import CONTACT, Contact, contact_of
from muros_lib.walls.load_cases import LoadCase
from muros_lib.walls.loading import Loading, loading_of, vertical_inertia
from muros_lib.walls.shape import Shape
from muros_lib.walls.stability import equilibrium
from muros_lib.walls.wall import Wall, Weight

Side: TypeAlias = Literal["toe", "heel"]
Parts: TypeAlias = list[tuple[Group, Value]]

_CUTS, _HAIR = 200, 1e-7
_ALONG = Text("source.along_the_heel", count=_CUTS)
_SIGN = {
    side: constant("s", sign, f"value.sign_{side}", STATICS)
    for side, sign in (("toe", -1.0), ("heel", 1.0))
}


@dataclass(frozen=True, eq=False)
class Bending:
    shear: Value  # at the stem's face
    moment: Value
    inner_shear: Value  # where the net load changes sign
    inner_moments: Sequence[Value]  # where the shear does
    largest_shear: Value

    def severities(self) -> list[Number]:
        signed = either_way(self.shear.number, self.moment.number, self.inner_shear.number)
        inner = [each.number for each in self.inner_moments]
        extremes = reduce(np.maximum, inner), -reduce(np.minimum, inner)
        return [*signed, *extremes, self.largest_shear.number]


@formula(CONTACT)
def pressure_at_face(q_1: Pressure, q_2: Pressure, L: Length, B: Length, B_c: Length) -> Pressure:
    if B_c >= B:
        q_s = q_2 + (B - L) / B * (q_1 - q_2)
    elif q_1 > q_2:
        q_s = q_1 * max(1 - L / B_c, 0)
    else:
        q_s = q_2 * max(1 - (B - L) / B_c, 0)
    return q_s


@formula(CONTACT)
def bearing_length(q_1: Pressure, q_2: Pressure, L: Length, B: Length, B_c: Length) -> Length:
    if q_1 > q_2:
        l_c = min(L, B_c)
    else:
        l_c = max(L - (B - B_c), 0 * metre)
    return l_c


@formula(STATICS)
def lifted_length(q_1: Pressure, L: Length, l_c: Length) -> Length:
    if q_1 > 0:
        l_0 = 0 * metre
    else:
        l_0 = L - l_c
    return l_0


@formula(STATICS)
def reaction_moment(q_1: Pressure, q_s: Pressure, l_c: Length, L: Length) -> LineMoment:
    if q_1 > 0 and l_c < L:
        M_q = q_1 * l_c / 2 * (L - l_c / 3)
    else:
        M_q = l_c**2 * (2 * q_1 + q_s) / 6
    return M_q


@formula(STATICS)
def load_moment(w_1: Pressure, w_s: Pressure, L: Length) -> LineMoment:
    M_w = L**2 * (2 * w_1 + w_s) / 6
    return M_w


@formula(STATICS)
def sloping_surcharge(q: Pressure, alpha: Angle) -> Pressure:
    w_q = q / cos(alpha)
    return w_q


@formula(STATICS)
def shaken_pressure(k_v: Ratio, w: Pressure) -> Pressure:
    w_e = -k_v * w
    return w_e


@formula(STATICS)
def beyond_face(W: LineForce, x: Length, x_3: Length) -> LineForce:
    if x > x_3:
        P = W
    else:
        P = 0 * kPa * metre
    return P


@formula(STATICS)
def outer_net_load(
    s: Ratio, w_1: Pressure, w_s: Pressure, l_0: Length, L: Length, q_1: Pressure
) -> Pressure:
    if L > 0:
        n_1 = s * (w_1 + (w_s - w_1) * l_0 / L - q_1)
    else:
        n_1 = 0 * kPa
    return n_1


@formula(STATICS)
def inner_net_load(
    s: Ratio, w_1: Pressure, w_s: Pressure, l_0: Length, l_c: Length, L: Length, q_s: Pressure
) -> Pressure:
    if L > 0:
        n_2 = s * (w_1 + (w_s - w_1) * (l_0 + l_c) / L - q_s)
    else:
        n_2 = 0 * kPa
    return n_2


@formula(STATICS)
def shear_at_contact(
    s: Ratio, P: LineForce, w_1: Pressure, n_1: Pressure, l_0: Length
) -> LineForce:
    V_0 = s * P + (s * w_1 + n_1) / 2 * l_0
    return V_0


@formula(STATICS)
def inner_shear(V_0: LineForce, n_1: Pressure, n_2: Pressure, l_c: Length) -> LineForce:
    if n_1 * n_2 < 0:
        V_i = V_0 + n_1**2 * l_c / (2 * (n_1 - n_2))
    else:
        V_i = V_0
    return V_i


@formula(STATICS)
def zero_shear(V: LineForce, V_i: LineForce, n_1: Pressure, n_2: Pressure, l_c: Length) -> Length:
    if V * V_i < 0 and l_c > 0:
        t = min(2 * abs(V) / (abs(n_2) + sqrt(abs(n_2**2 - 2 * V * (n_2 - n_1) / l_c))), l_c)
    else:
        t = 0 * metre
    return t


@formula(STATICS)
def inner_moment(
    M: LineMoment, V: LineForce, t: Length, n_1: Pressure, n_2: Pressure, l_c: Length
) -> LineMoment:
    if t > 0:
        M_i = M - V * t + n_2 * t**2 / 2 - (n_2 - n_1) * t**3 / (6 * l_c)
    else:
        M_i = M
    return M_i


@formula(STATICS)
def largest_shear(V: LineForce, V_i: LineForce, V_0: LineForce) -> LineForce:
    V_max = max(abs(V), abs(V_i), abs(V_0))
    return V_max


def contact_in(run: Run, wall: Wall, case: LoadCase) -> Contact:
    """The ground's reaction to the factored loads, from their own equilibrium."""
    if case.combination is None:
        return run.once(equilibrium, wall, case.hypothesis).contact
    loading = run.once(loading_of, wall, case.hypothesis)
    down, uplift = loading.weights + loading.friction, loading.uplift
    lifting: Parts = [("earth", uplift.force)] if uplift else []
    tipping: Parts = [(push.group, push.moment) for push in loading.pushes]
    if uplift:
        tipping.append(("earth", uplift.moment))
    vertical = case.combine(
        "ΣF_V", "value.vertical_force", [(w.group, w.force) for w in down], lifting
    )
    moment = case.combine("ΣM", "value.net_moment", [(w.group, w.moment) for w in down], tipping)
    return contact_of(vertical, moment, wall.shape.base)


def _slab_weight(run: Run, shape: Shape) -> Value:
    return weights.column(
        run["materials.concrete_unit_weight"],
        shape.base_thickness,
        symbol="w_c",
        label="value.slab_weight",
    )


def _fill_on_heel(run: Run, shape: Shape) -> tuple[Value, Value, Value]:
    """The fill's pressure on the slab: up to the crest's level, and above it at each end."""
    pairs = [
        (run.once(total_unit_weight, band), band.height)
        for band in run.once(weights.fill_bands, shape)
    ]
    below = weighted_total("w_r", "value.fill_pressure", pairs, KILOPASCAL)
    at_tip = run.once(weights.rise_over_heel, shape)
    at_face = areas.ground_rise(shape.back_batter, run["backfill.slope"])
    if run.case.backfill.profile:
        rises = [
            run[f"backfill.profile.{i}.rise"]
            for i, point in enumerate(run.case.backfill.profile)
            if point.distance < shape.setback.number
        ]
        at_tip = at_face = largest("h_α,max", "formula.ground_rise", [at_tip, *rises])
    unit_weight = run.once(weights.mound_unit_weight)
    tip, face = (
        weights.column(unit_weight, rise, symbol=symbol, label="value.slope_pressure")
        for rise, symbol in ((at_tip, "w_α,1"), (at_face, "w_α,s"))
    )
    return below, tip, face


def _spread_loads(
    run: Run, wall: Wall, side: Side, loading: Loading
) -> list[tuple[Group, Value, Value]]:
    """Downward, at the tip and at the face."""
    shape, slab = wall.shape, run.once(_slab_weight, wall.shape)
    loads: list[tuple[Group, Value, Value]] = [("dead", slab, slab)]
    if side == "toe":
        if wall.rules.soil_on_toe:
            cover = run.once(weights.toe_cover, shape)
            loads.append(("dead", cover, cover))
        return loads
    below, at_tip, at_face = run.once(_fill_on_heel, shape)
    loads += [("dead", below, below), ("dead", at_tip, at_face)]
    for key, load in loads_of(run, "uniform"):
        if _bears_on_heel(wall, key, loading.hypothesis.loads):
            pressure = run.once(_surcharge, key)
            loads.append((weights.group_of(load), pressure, pressure))
    return loads


def _surcharge(run: Run, key: str) -> Value:
    return sloping_surcharge(run[f"{key}.pressure"], run["backfill.slope"])


def _bears_on_heel(wall: Wall, key: str, loads: Arrangement) -> bool:
    """Where stability does not weigh what stands on the heel, the heel carries it all the same."""
    return loads.weighs(key) if wall.rules.thrust_plane == "heel_plane" else loads.acts(key)


def _point_loads(run: Run, wall: Wall, loading: Loading) -> list[Weight]:
    shape, hypothesis = wall.shape, loading.hypothesis
    resting = [run.once(weights.concrete_weights, shape)[-1]] if shape.key else []
    for key, _ in loads_of(run, "strip", "line", "point"):
        if _bears_on_heel(wall, key, hypothesis.loads):
            resting.append(run.once(weights.nearby_weight, shape, key))
    if hypothesis.shaking and wall.rules.wall_inertia:
        resting += [run.once(_lightened, each, hypothesis.shaking.kv) for each in resting]
    return (loading.friction if wall.rules.thrust_plane == "heel_plane" else []) + resting


def _lightened(run: Run, load: Weight, kv: Value) -> Weight:
    return replace(load, group="quake", force=vertical_inertia(kv, load.force))


def _on_heel(run: Run, shape: Shape, load: Weight) -> tuple[Value, Value]:
    assert load.arm is not None
    force = beyond_face(load.force, load.arm, shape.stem_back)
    arm = areas.excess(load.arm, shape.stem_back, symbol="a_P", label="value.arm_from_face")
    return force, product("M_P", "value.point_moment", force, arm, LINE_MOMENT)


def downward(run: Run, wall: Wall, side: Side, case: LoadCase) -> tuple[Value, Value]:
    """The factored load spread over the overhang, at its tip and at the face, less the uplift."""
    shape, loading = wall.shape, run.once(loading_of, wall, case.hypothesis)
    spread, shaking = _spread_loads(run, wall, side, loading), case.hypothesis.shaking
    ends = []
    for end, symbol in ((1, "w_1"), (2, "w_s")):
        parts: Parts = [(load[0], load[1] if end == 1 else load[2]) for load in spread]
        lifting: Parts = []
        if shaking and wall.rules.wall_inertia:
            resting = total(f"{symbol},0", "value.shaken_weight", [value for _, value in parts])
            parts.append(("quake", shaken_pressure(shaking.kv, resting)))
        if side == "toe" and (depth := run.once(weights.front_water_depth, shape)):
            parts.append(("front", weights.column(run["water.unit_weight"], depth, symbol="w_w")))
        if uplift := loading.uplift:
            edge, face = (
                (uplift.at_toe, shape.toe) if side == "toe" else (uplift.at_heel, shape.stem_back)
            )
            at_face = interpolated(uplift.at_toe, uplift.at_heel, face, shape.base, symbol="u_s")
            lifting.append(("earth", edge if end == 1 else at_face))
        ends.append(
            case.combine(
                symbol, "value.load_at_tip" if end == 1 else "value.load_at_face", parts, lifting
            )
        )
    return ends[0], ends[1]


def bending(
    run: Run, wall: Wall, side: Side, case: LoadCase, contact: Contact | None = None
) -> Bending:
    """A wall that does not stand free gives its own `contact`."""
    shape, contact = wall.shape, contact or run.once(contact_in, wall, case)
    length, sign = getattr(shape, side), _SIGN[side]
    tip, far = (
        (contact.at_toe, contact.at_heel) if side == "toe" else (contact.at_heel, contact.at_toe)
    )
    face = pressure_at_face(tip, far, length, shape.base, contact.length)
    bears = bearing_length(tip, far, length, shape.base, contact.length)
    up = (
        [trapezoid_force(tip, face, bears, symbol="R", label="value.reaction")],
        [reaction_moment(tip, face, bears, length)],
    )
    outer, inner = run.once(downward, wall, side, case)
    down = (
        [trapezoid_force(outer, inner, length, symbol="W", label="value.spread_load")],
        [load_moment(outer, inner, length)],
    )
    point = NO_FORCE
    if side == "heel" and (
        loads := _point_loads(run, wall, run.once(loading_of, wall, case.hypothesis))
    ):
        parts = [(load.group, run.once(_on_heel, shape, load)) for load in loads]
        point = case.combine("P", "value.point_loads", [(group, part[0]) for group, part in parts])
        down[0].append(point)
        down[1].append(
            case.combine("M_P", "value.point_moment", [(group, part[1]) for group, part in parts])
        )
    usual, against = (up, down) if side == "toe" else (down, up)
    shear = total("V_s", "value.shear_at_face", usual[0], against[0])
    moment = total("M_s", "value.moment_at_face", usual[1], against[1])

    lifted = lifted_length(tip, length, bears)
    net = (
        outer_net_load(sign, outer, inner, lifted, length, tip),
        inner_net_load(sign, outer, inner, lifted, bears, length, face),
    )
    start = shear_at_contact(sign, point, outer, net[0], lifted)
    turning = inner_shear(start, *net, bears)
    peak = inner_moment(moment, shear, zero_shear(shear, turning, *net, bears), *net, bears)
    found = Bending(shear, moment, turning, [peak], largest_shear(shear, turning, start))
    if side == "heel" and (bands := _bands_on_heel(run, wall, case)):
        return _along_loaded_heel(shape, case, contact, (outer, inner), bands, found)
    return found


def _bands_on_heel(run: Run, wall: Wall, case: LoadCase) -> list[tuple[Weight, Number]]:
    """The concentrated loads with their widths, if a strip, line or point load is among them."""
    shape, loading = wall.shape, run.once(loading_of, wall, case.hypothesis)
    widths = {}
    for key, load in loads_of(run, "strip", "line", "point"):
        distance = run[f"{key}.distance"]
        if _bears_on_heel(wall, key, case.hypothesis.loads) and run.exceeds(
            shape.setback, distance
        ):
            centre = run.once(weights.nearby_weight, shape, key).arm
            assert centre is not None
            start = shape.crest_back.number + np.minimum(distance.number, shape.setback.number)
            widths[centre] = 2 * (centre.number - start) if load.type == "strip" else 0.0
    loads = _point_loads(run, wall, loading) if widths else []
    return [(each, widths.get(each.arm, 0.0)) for each in loads if each.arm]


def _along_loaded_heel(
    shape: Shape,
    case: LoadCase,
    contact: Contact,
    spread: tuple[Value, Value],
    bands: list[tuple[Weight, Number]],
    at_face: Bending,
) -> Bending:
    """Under such a load the heel may sag, so it is cut all along, and on both sides of each."""
    base, heel = shape.base.number, shape.heel.number
    centres = [base - load.arm.number for load, _ in bands if load.arm]  # from the tip, as are cuts
    places = [heel * share for share in np.linspace(0, 1, _CUTS + 1)]
    places += [centre + hair for centre in centres for hair in (-_HAIR, _HAIR)]
    cuts = np.clip(np.array(np.broadcast_arrays(*map(np.atleast_1d, places))), 0, heel)
    ground = contact.at_heel.number, contact.at_toe.number, cuts, base, contact.length.number
    under, bears = pressure_at_face(*ground), bearing_length(*ground)
    outer = spread[0].number
    here = interpolated(outer, spread[1].number, cuts, heel)
    shear = trapezoid_force(outer, here, cuts) - trapezoid_force(ground[0], under, bears)
    moment = load_moment(outer, here, cuts) - reaction_moment(ground[0], under, bears, cuts)
    for (load, width), centre in zip(bands, centres, strict=True):
        factor = case.combination.factors[load.group].number if case.combination else 1.0
        reach = np.maximum(width, _HAIR)
        covered = np.clip(cuts - (centre - reach / 2), 0, reach)
        force = factor * load.force.number * covered / reach
        shear, moment = shear + force, moment + force * (cuts - centre + (reach - covered) / 2)

    def found(symbol: str, number: np.ndarray, like: Value, label: str) -> Value:
        given = at_face.shear, at_face.moment, *at_face.inner_moments
        own = number if np.ndim(like.number) else number[0]
        return searched(symbol, own, like.unit, label, _ALONG, *given)

    moments = [
        found("M_i,max", moment.max(axis=0), at_face.moment, "value.largest_moment"),
        found("M_i,min", moment.min(axis=0), at_face.moment, "value.least_moment"),
    ]
    most = found("V_i,max", np.abs(shear).max(axis=0), at_face.shear, "formula.largest_shear")
    return replace(at_face, inner_moments=moments, largest_shear=most)
