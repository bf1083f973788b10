"""A reinforced strip under any code: its bars, its checks and how they are written down."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from muros_lib.calc import (
    Calculation,
    Check,
    Section,
    Text,
    Value,
    at_least,
    at_most,
    constant,
    formula,
    largest,
    total,
)
from muros_lib.calc.maths import metre, mm
from muros_lib.calc.units import METRE, Length, LineMoment, SmallLength, Stress
from muros_lib.case import Run
from muros_lib.codes.concrete import Anchorage, Concrete, Demand, Flexure, Mesh, Secondary, Slab
from muros_lib.soil.thrust import GEOMETRY, STATICS
from muros_lib.walls.meshes import choose_mesh, clear_spacing

NOT_ON_TOP = constant("n_sup", 0.0, "value.not_on_top", GEOMETRY)
_ROOM_FOR_A_BAR = constant("d_0", 0.03, "value.room_for_a_bar", Text("source.validity"), METRE)


@dataclass(frozen=True, eq=False)
class Strength:
    slab: Slab
    flexure: Flexure
    shear_capacity: Value
    checks: list[Check]


@dataclass(frozen=True, eq=False)
class Member:
    strength: Strength
    anchorage: Anchorage
    checks: list[Check]  # all of them
    legs: Mapping[str, Value] = field(default_factory=dict)  # of its bars, in the footing

    @property
    def slab(self) -> Slab:
        return self.strength.slab

    def results(self) -> dict[str, Value]:
        slab, name = self.slab, self.slab.demand.id
        return {
            f"{name}.design_shear": slab.demand.shear,
            f"{name}.shear_capacity": self.strength.shear_capacity,
            f"{name}.design_moment": slab.demand.moment,
            f"{name}.moment_capacity": self.strength.flexure.capacity,
            f"{name}.steel_required": self.strength.flexure.required,
            f"{name}.development_length": self.anchorage.straight,
            f"{name}.hook_length": self.anchorage.hooked,
            f"{name}.lap_length": self.anchorage.lap,
            **mesh_results(name, slab.mesh),
        }


def mesh_results(name: str, mesh: Mesh) -> dict[str, Value]:
    return {
        f"{name}.steel_provided": mesh.steel,
        f"{name}.bar_diameter": mesh.diameter,
        f"{name}.bar_spacing": mesh.spacing,
    }


@formula(GEOMETRY)
def depth_to_centre(h: Length, r: Length) -> Length:
    d = h - r
    return d


@formula(GEOMETRY)
def depth_under_cover(h: Length, r: Length, d_b: SmallLength) -> Length:
    d = h - r - d_b / 2
    return d


@formula(GEOMETRY)
def cover_outside_bar(r: Length, d_b: SmallLength) -> SmallLength:
    c_c = r - d_b / 2
    return c_c


@formula(GEOMETRY)
def thickness_needed(h: Length, d: Length, d_min: Length) -> Length:
    h_min = h - d + d_min
    return h_min


@formula(STATICS)
def plain_moment(f_t: Stress, h: Length) -> LineMoment:
    M_0 = f_t * h**2 / 6
    return M_0


@formula(Text("source.stub"))
def anchorage_in_overhang(M_u: LineMoment, M_0: LineMoment, l_d: SmallLength) -> SmallLength:
    if M_u > M_0:
        l_req = l_d
    else:
        l_req = 0 * mm
    return l_req


@formula(GEOMETRY)
def room_inside(L: Length, r: Length) -> SmallLength:
    l_disp = max(L - r, 0 * metre)
    return l_disp


def refuse_thin(run: Run, thickness: Value, cover: Value, field: str) -> None:
    least = total("h_0", "value.room_for_a_bar", [cover, _ROOM_FOR_A_BAR])
    run.refuse_above(
        least, thickness, field, lambda: Text("error.thinner_than_cover", cover=cover, least=least)
    )


def slab_of(code: Concrete, demand: Demand, mesh: Mesh) -> Slab:
    if code.rules.cover_to == "centre":
        depth = depth_to_centre(demand.thickness, demand.cover)
        return Slab(demand, mesh, depth, cover_outside_bar(demand.cover, mesh.diameter))
    return Slab(
        demand, mesh, depth_under_cover(demand.thickness, demand.cover, mesh.diameter), demand.cover
    )


def strength_of(run: Run, code: Concrete, demand: Demand, mesh: Mesh) -> Strength:
    slab, id = slab_of(code, demand, mesh), demand.id
    flexure, shear = code.flexure(run, slab), code.shear_capacity(run, slab)
    least = thickness_needed(demand.thickness, slab.depth, flexure.least_depth)
    remedy = Text("remedy.thickness", thickness=least)
    checks = [
        at_most(f"{id}.shear", "check.shear", demand.shear, shear),
        Check(
            f"{id}.thickness",
            "check.thickness",
            demand.thickness,
            "≥",
            least,
            flexure.least_depth.source,
            remedy,
        ),
        at_least(f"{id}.steel", "check.steel", mesh.steel, flexure.required),
        at_most(f"{id}.flexure", "check.flexure", demand.moment, flexure.capacity),
    ]
    if checks[1].ok is False and least.exists:
        run.notice(f"section-too-thin:{id}", member=Text(f"group.{id}"), thickness=least)
    return Strength(slab, flexure, shear, checks)


def unreinforced_moment(run: Run, code: Concrete, thickness: Value, on_soil: bool) -> Value:
    """What the section carries as plain concrete."""
    counted = code.plain_footing_thickness(thickness) if on_soil else thickness
    return plain_moment(run.once(code.plain_limits).tension, counted)


def member_of(
    run: Run, code: Concrete, demand: Demand, mesh: Mesh, length: Value, support: Value | None
) -> Member:
    """`length` is the cantilever's; `support` is the concrete beyond its root, for anchorage."""
    strength, id = strength_of(run, code, demand, mesh), demand.id
    slab, flexure = strength.slab, strength.flexure
    anchorage = code.anchorage(run, slab, flexure.needed)
    plain = run.once(unreinforced_moment, code, demand.thickness, not demand.is_stem)
    inside = anchorage.straight_needed if demand.is_stem else anchorage.hooked_needed
    inside_needed = anchorage_in_overhang(demand.moment, plain, inside)
    checks = [
        *strength.checks,
        at_most(f"{id}.most_steel", "check.most_steel", mesh.steel, flexure.most_steel),
        gap_check(code, id, mesh),
        *code.detailing(run, slab),
        Check(
            f"{id}.development",
            "check.development",
            inside_needed,
            "≤",
            room_inside(length, demand.cover),
            inside.source,
        ),
    ]
    if support:
        room = room_inside(support, run["materials.cover"])
        hook = code.joint_anchorage(anchorage) if demand.is_stem else anchorage.hooked_needed
        checks.append(Check(f"{id}.anchorage", "check.anchorage", hook, "≤", room, hook.source))
        if demand.is_stem:
            crossing = replace(mesh, steel=code.anchored_steel(mesh.steel, anchorage, room))
            joint = code.joint_capacity(run, replace(slab, mesh=crossing))
            checks.append(at_most(f"{id}.joint", "check.joint", demand.shear, joint))
            checks += code.lapping(run, id, mesh)
    return Member(strength, anchorage, checks)


def design_member(
    run: Run,
    code: Concrete,
    key: str,
    demand: Demand,
    length: Value,
    support: Value | None,
    place: Callable[[Run, Member], Member],
) -> Member:
    """`place` gives the bars their legs, and checks that those fit."""

    def placed(run: Run, mesh: Mesh) -> Member:
        return place(run, member_of(run, code, demand, mesh, length, support))

    return placed(
        run, choose_mesh(run, code, key, code.main_bars, lambda *trial: placed(*trial).checks)
    )


def gap_check(code: Concrete, id: str, mesh: Mesh) -> Check:
    return at_least(
        f"{id}.gap", "check.gap", clear_spacing(mesh.spacing, mesh.diameter), code.least_gap(mesh)
    )


def secondary_checks(code: Concrete, id: str, mesh: Mesh, asked: Secondary) -> list[Check]:
    return [
        at_least(f"{id}.steel", "check.steel", mesh.steel, asked.required),
        gap_check(code, id, mesh),
        at_most(f"{id}.spacing", "check.spacing", mesh.spacing, asked.widest),
        *asked.checks,
    ]


def design_secondary(
    run: Run,
    code: Concrete,
    id: str,
    ask: Callable[[Run, Mesh], Secondary],
    section: Section,
    results: dict[str, Value],
) -> Mesh:
    def lapped(run: Run, mesh: Mesh) -> Secondary:
        return with_laps(run, code, id, mesh, ask(run, mesh))

    mesh = choose_mesh(
        run,
        code,
        id,
        code.secondary_bars,
        lambda aside, trial: secondary_checks(code, id, trial, lapped(aside, trial)),
    )
    asked = lapped(run, mesh)
    write_bars(section, mesh)
    section.show(asked.required, *asked.asides).check(*secondary_checks(code, id, mesh, asked))
    results.update({f"{id}.steel_required": asked.required, **mesh_results(id, mesh)})
    return mesh


def with_laps(run: Run, code: Concrete, id: str, mesh: Mesh, asked: Secondary) -> Secondary:
    """For bars that are lapped. Their checks are listed only where they might fail."""
    doubtful = [check for check in code.lapping(run, id, mesh) if fails(run, check)]
    return replace(asked, checks=(*asked.checks, *doubtful))


def fails(run: Run, check: Check) -> bool:
    sides = check.value, check.limit
    return run.exceeds(*(sides if check.relation == "≤" else sides[::-1]))


def across_laps(code: Concrete, id: str, mesh: Mesh, lapped: Iterable[Member]) -> list[Check]:
    """The bars along the wall keep the concrete from splitting where the stem's bars lap."""
    needs = (code.across_laps(each.slab.mesh, each.anchorage.lap) for each in lapped)
    if not (asked := [need for need in needs if need]):
        return []
    most = largest("A_st", "value.governing", asked)
    return [Check(f"{id}.lap_steel", "check.lap_steel", mesh.steel, "≥", most, asked[0].source)]


def layers_check(id: str, thickness: Value, cover: Value, meshes: Sequence[Mesh]) -> Check:
    """All the layers of bars, one against the next, between the two covers."""
    needed = total("E_min", "value.room_for_layers", [cover, cover, *(m.diameter for m in meshes)])
    return Check(f"{id}.layers_fit", "check.layers_fit", thickness, "≥", needed, GEOMETRY)


def write_materials(run: Run, code: Concrete, calculation: Calculation, reinforced: bool) -> None:
    if checks := code.materials(run, reinforced):
        calculation.section("design", "materials", "group.materials").check(*checks)


def write_bars(section: Section, mesh: Mesh) -> None:
    if mesh.spacing.exists:
        section.add(Text("text.bars", bar=mesh.name, spacing=mesh.spacing))
    section.show(mesh.diameter, mesh.area, mesh.spacing, mesh.steel)


def write_member(strength: Section, details: Section, member: Member) -> None:
    demand, (shear, *bending) = member.slab.demand, member.strength.checks
    strength.show(demand.shear, demand.moment)
    write_bars(strength, member.slab.mesh)
    strength.show(member.slab.depth).check(shear, *bending)
    anchorage = member.anchorage
    details.show(anchorage.straight, anchorage.hooked, anchorage.lap)
    details.check(*(check for check in member.checks if check not in member.strength.checks))
