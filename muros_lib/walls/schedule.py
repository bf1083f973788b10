"""The bars of a cantilever as they are cut and bent, per metre of wall."""

from dataclasses import dataclass, replace

from muros_lib.calc import Value, constant, formula, smallest, total
from muros_lib.calc.maths import ceil, metre, sqrt
from muros_lib.calc.units import METRE, Length, LineMass, LineMoment, PerMetre
from muros_lib.case import Run
from muros_lib.codes.concrete import Anchorage, Mesh
from muros_lib.soil.thrust import GEOMETRY
from muros_lib.walls.bar_ends import DETAILING
from muros_lib.walls.footing import Footing, Overhang
from muros_lib.walls.reinforced import Member
from muros_lib.walls.shape import Shape
from muros_lib.walls.stem import Stem

ONE_METRE = constant("L_1", 1.0, "value.one_metre", GEOMETRY, METRE)


@dataclass(frozen=True, eq=False)
class BarSet:
    """Like bars. `position` says where they go, and `legs` are their straight parts in order."""

    position: str
    mesh: Mesh
    count: Value  # per metre of wall
    legs: dict[str, Value]
    length: Value
    mass: Value
    on_top: Value | None = None  # for the bars of toe and heel
    start: Value | None = None  # over the footing: where a stem's bar begins, or a starter's lap


@formula(GEOMETRY)
def bars_per_metre(s: Length) -> PerMetre:
    n = 1 / s
    return n


@formula(DETAILING)
def bars_if_needed(s: Length, M_u: LineMoment, M_0: LineMoment) -> PerMetre:
    if M_u > M_0:
        n = 1 / s
    else:
        n = 0 / metre
    return n


@formula(DETAILING)
def bars_where_there_is(s: Length, L: Length) -> PerMetre:
    if L > 0:
        n = 1 / s
    else:
        n = 0 / metre
    return n


@formula(GEOMETRY)
def bars_across(L: Length, r: Length, s: Length) -> PerMetre:
    n = (ceil(max(L - 2 * r, 0 * metre) / s) + 1) / metre
    return n


@formula(GEOMETRY)
def bars_on_two_faces(h: Length, r: Length, s: Length) -> PerMetre:
    n = 2 * (ceil(max(h - 2 * r, 0 * metre) / s) + 1) / metre
    return n


@formula(GEOMETRY)
def bar_mass(n: PerMetre, L: Length, m_b: LineMass) -> LineMass:
    m = n * L * m_b
    return m


@formula(GEOMETRY)
def along_face(h_v: Length, b: Length, r: Length) -> Length:
    L = max(sqrt(h_v**2 + b**2) - r, 0 * metre)
    return L


def bar_set(
    position: str, mesh: Mesh, count: Value, on_top: Value | None = None, **legs: Value
) -> BarSet:
    in_metres = sorted(legs.values(), key=lambda leg: leg.unit is not METRE)
    length = total("L", "value.bar_length", in_metres)
    return BarSet(position, mesh, count, legs, length, bar_mass(count, length, mesh.mass), on_top)


def _leg(symbol: str, parts: list[Value], less: list[Value]) -> Value:
    return total(symbol, "value.bar_leg", parts, less)


def _face(
    run: Run, shape: Shape, name: str, mesh: Mesh, anchorage: Anchorage, stem_cover: Value
) -> list[BarSet]:
    """A starter hooked into the footing, and the bar that laps with it above the joint."""
    batter = shape.back_batter if name == "back" else shape.front_batter
    full = along_face(shape.stem_height, batter, stem_cover)
    lap = smallest("l_t", "value.lap_used", [full, anchorage.lap])
    rise = _leg("L_v", [shape.base_thickness, lap], [run["materials.cover"]])

    def pair(mesh: Mesh, lower: Value, upper: Value, start: Value | None = None) -> list[BarSet]:
        count = bars_per_metre(mesh.spacing)
        starter = bar_set(f"{name}_starter", mesh, count, foot=anchorage.tail, rise=lower)
        above = bar_set(f"stem_{name}", mesh, count, rise=upper)
        return [replace(starter, start=start), replace(above, start=start)]

    if anchorage.stagger is None or not run.exceeds(anchorage.stagger):
        return pair(mesh, rise, full)
    run.notice("laps-staggered", clause=anchorage.stagger.source)
    shift = lap_shift(anchorage.stagger, full, lap)
    half = replace(mesh, spacing=total("s′", "field.spacing", [mesh.spacing, mesh.spacing]))
    longer, shorter = _leg("L′_v", [rise, shift], []), _leg("L′", [full], [shift])
    return [*pair(half, rise, full), *pair(half, longer, shorter, shift)]


def lap_shift(stagger: Value, to_crest: Value, lap: Value) -> Value:
    """How much higher every other bar laps, where not all may at one section."""
    return smallest("l_e", "formula.lap_stagger", [stagger, _leg("l_r", [to_crest], [lap])])


def _overhang(shape: Shape, overhang: Overhang, member: Member) -> BarSet:
    slab = member.slab
    count = bars_where_there_is(slab.mesh.spacing, getattr(shape, overhang.side))
    if member is overhang.other:
        count = bars_if_needed(slab.mesh.spacing, slab.demand.moment, overhang.plain_moment)
    return bar_set(slab.demand.id, slab.mesh, count, slab.demand.on_top, **member.legs)


def schedule_of(run: Run, shape: Shape, stem: Stem, footing: Footing) -> list[BarSet]:
    cover, stem_cover = run["materials.cover"], stem.back.slab.demand.cover
    across, horizontal = footing.transverse, stem.horizontal
    sets = [
        *_face(run, shape, "back", stem.back.slab.mesh, stem.back.anchorage, stem_cover),
        *_face(run, shape, "front", stem.front, stem.front_anchorage, stem_cover),
        bar_set(
            "stem_horizontal",
            horizontal,
            bars_on_two_faces(shape.stem_height, stem_cover, horizontal.spacing),
            along=ONE_METRE,
        ),
    ]
    for overhang in footing.overhangs:
        sets += [
            _overhang(shape, overhang, member)
            for member in (overhang.main, overhang.other)
            if member
        ]
    sets.append(
        bar_set(
            "footing_transverse",
            across,
            bars_across(shape.base, cover, across.spacing),
            along=ONE_METRE,
        )
    )
    if footing.key and shape.key:
        mesh = footing.key.slab.mesh
        sets.append(bar_set("key", mesh, bars_per_metre(mesh.spacing), None, **footing.key.legs))
        sets.append(
            bar_set(
                "key_transverse",
                across,
                bars_across(shape.key.depth, cover, across.spacing),
                along=ONE_METRE,
            )
        )
    return sets
