"""How the footing's bars end: straight, hooked, or turned up the stem; and whether that fits."""

from dataclasses import replace

from muros_lib.calc import Check, Text, Value, formula, largest, smallest, total
from muros_lib.calc.maths import metre, mm
from muros_lib.calc.units import Length, Ratio, SmallLength
from muros_lib.case import Run
from muros_lib.codes.concrete import Concrete
from muros_lib.soil.thrust import GEOMETRY
from muros_lib.walls import reinforced as r
from muros_lib.walls.overhangs import Side
from muros_lib.walls.shape import Shape

DETAILING = Text("source.detailing")


@formula(DETAILING)
def hook_if_short(l_d: SmallLength, l_disp: SmallLength, l_g: SmallLength) -> SmallLength:
    if l_d > l_disp:
        l_p = l_g
    else:
        l_p = 0 * metre
    return l_p


@formula(DETAILING)
def lap_round_corner(
    l_dh: SmallLength, l_T: SmallLength, n_sup: Ratio, l_s: SmallLength
) -> SmallLength:
    """With no heel to anchor in, the toe's bars carry the stem's tension round the corner."""
    if l_dh > l_T and n_sup <= 0:
        l_c = l_s
    else:
        l_c = 0 * mm
    return l_c


@formula(DETAILING)
def unless_turned(l_c: SmallLength, l_1: SmallLength) -> SmallLength:
    if l_c > 0:
        l_r = 0 * mm
    else:
        l_r = l_1
    return l_r


@formula(DETAILING)
def leg_at_root(l_c: SmallLength, l_p: SmallLength, E_B: Length, r: Length) -> SmallLength:
    if l_c > 0:
        l_t = E_B - r + l_c
    else:
        l_t = l_p
    return l_t


@formula(DETAILING)
def reach_into_support(l_c: SmallLength, l_a: SmallLength, E_V: Length, r_v: Length) -> SmallLength:
    if l_c > 0:
        l_a_c = E_V - r_v
    else:
        l_a_c = l_a
    return l_a_c


@formula(GEOMETRY)
def room_between_covers(h: Length, r: Length) -> SmallLength:
    l_disp = max(h - 2 * r, 0 * metre)
    return l_disp


@formula(GEOMETRY)
def room_to_either_side(x: Length, B: Length, r: Length) -> SmallLength:
    l_disp = max(x - r, B - x - r, 0 * metre)
    return l_disp


def hook_check(id: str, hook: Value, room: Value) -> Check:
    return Check(
        f"{id}.hook_fits", "check.hook_fits", hook, "≤", room, GEOMETRY, "remedy.hook_fits"
    )


def _needed(run: Run, code: Concrete, member: r.Member, length: Value) -> Value:
    """A stub that plain concrete would carry needs no anchorage."""
    demand = member.slab.demand
    plain = run.once(r.unreinforced_moment, code, demand.thickness, True)
    return r.anchorage_in_overhang(demand.moment, plain, length)


def in_overhang(
    code: Concrete, shape: Shape, side: Side, stem_lap: Value, run: Run, member: r.Member
) -> r.Member:
    anchorage, demand, cover = member.anchorage, member.slab.demand, run["materials.cover"]
    id, length = demand.id, getattr(shape, side)
    beyond = r.room_inside(total("L_a", "value.bar_leg", [shape.base], [length]), cover)
    straight = _needed(run, code, member, anchorage.straight_needed)
    tip = hook_if_short(straight, r.room_inside(length, cover), anchorage.tail, symbol="l_p,1")
    root = hook = hook_if_short(straight, beyond, anchorage.tail, symbol="l_p,2")
    reach, checks = smallest("l_a", "value.bar_leg", [beyond, anchorage.straight]), []
    if side == "toe":
        stem_cover = run.optional("materials.stem_cover") or cover
        hooked = _needed(run, code, member, anchorage.hooked_needed)
        longer = largest("l_s,max", "value.lap_used", [anchorage.lap, stem_lap])
        lap = lap_round_corner(hooked, r.room_inside(shape.heel, cover), demand.on_top, longer)
        anchored = unless_turned(lap, hooked)
        checks.append(
            Check(f"{id}.anchorage", "check.anchorage", anchored, "≤", beyond, hooked.source)
        )
        up_the_stem = r.room_inside(shape.stem_height, stem_cover)
        if run.exceeds(lap):
            source = anchorage.lap.source
            checks.append(
                Check(f"{id}.corner_lap", "check.corner_lap", lap, "≤", up_the_stem, source)
            )
            checks += [c for c in code.lapping(run, id, member.slab.mesh) if c.id.endswith("size")]
            hook = unless_turned(lap, hook)
            root = leg_at_root(lap, hook, shape.base_thickness, cover)
            reach = reach_into_support(lap, reach, shape.stem_base, stem_cover)
    hooks = largest("l_p", "formula.hook_if_short", [tip, hook])
    checks.append(hook_check(id, hooks, room_between_covers(shape.base_thickness, cover)))
    legs = {
        "tip": tip,
        "run": total("L_h", "value.bar_leg", [length, reach], [cover]),
        "root": root,
    }
    return replace(member, checks=[*member.checks, *checks], legs=legs)


def in_key(code: Concrete, shape: Shape, run: Run, member: r.Member) -> r.Member:
    """The bars' foot turns across the key, and their head along the slab."""
    assert shape.key is not None
    cover, tail = run["materials.cover"], member.anchorage.tail
    straight = _needed(run, code, member, member.anchorage.straight_needed)
    foot = hook_if_short(straight, r.room_inside(shape.key.depth, cover), tail)
    checks = [hook_check("key", foot, room_between_covers(shape.key.width, cover))]
    x = total("x", "value.bar_position", [shape.key.offset, cover])
    head = hook_check("key.head", tail, room_to_either_side(x, shape.base, cover))
    checks += [head] if r.fails(run, head) else []
    rise = total("L_v", "value.bar_leg", [shape.base_thickness, shape.key.depth], [cover, cover])
    legs = {"foot": foot, "rise": rise, "head": tail}
    return replace(member, checks=[*member.checks, *checks], legs=legs)


def starter_checks(run: Run, shape: Shape, tails: tuple[Value, Value]) -> list[Check]:
    """The feet of the starters, behind and in front, lie along the footing."""
    cover = run["materials.cover"]
    inset, label = run.optional("materials.stem_cover") or cover, "value.bar_position"
    places = total("x", label, [shape.stem_back], [inset]), total("x", label, [shape.toe, inset])
    checks = (
        hook_check(f"starters.{face}", tail, room_to_either_side(x, shape.base, cover))
        for face, tail, x in zip(("back", "front"), tails, places, strict=True)
    )
    return [check for check in checks if r.fails(run, check)]
