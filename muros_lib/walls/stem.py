"""A cantilever's stem: its bars on both faces, its diagrams, and where half the bars may stop."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from muros_lib.calc import (
    Calculation,
    Check,
    Figure,
    Section,
    Text,
    Value,
    at_most,
    formula,
    largest,
    searched,
)
from muros_lib.calc.maths import kPa, metre
from muros_lib.calc.units import METRE, Length, LineForce, LineMoment, SmallLength, Stress
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.codes.concrete import Anchorage, Concrete, Demand, Mesh, Secondary, StemShape
from muros_lib.soil.setting import loads_of
from muros_lib.soil.thrust import STATICS
from muros_lib.walls import areas, body
from muros_lib.walls import reinforced as r
from muros_lib.walls.arrangements import either_way
from muros_lib.walls.body import ALONG
from muros_lib.walls.hypotheses import has_wet_crack, pushing_options
from muros_lib.walls.load_cases import LoadCase, LoadCases, OpenCase
from muros_lib.walls.meshes import choose_mesh, steel_provided
from muros_lib.walls.shape import Shape
from muros_lib.walls.slenderness import (
    MOST_MAGNIFIED,
    buckling_load,
    free_length,
    magnified_moment,
    moment_magnifier,
    unless_negligible,
)
from muros_lib.walls.wall import Wall
from muros_lib.walls.writing import worst_index, write_runs


@dataclass(frozen=True, eq=False)
class Stem:
    back: r.Member
    front: Mesh
    front_anchorage: Anchorage
    horizontal: Mesh

    @property
    def anchorages(self) -> tuple[Anchorage, Anchorage]:
        return self.back.anchorage, self.front_anchorage


@dataclass(frozen=True)
class StemDiagram:
    """What the figure is drawn from. Heights are above the slab, from the crest down."""

    heights: Value
    shear: Value
    shear_capacity: Value
    moment: Value
    moment_capacity: Value
    half_capacity: Value
    cutoff: Value


@formula(STATICS)
def shear_size(V: LineForce) -> LineForce:
    V_abs = abs(V)
    return V_abs


@formula(STATICS)
def stretching_back(M: LineMoment) -> LineMoment:
    M_t = max(M, 0 * kPa * metre**2)
    return M_t


@formula(STATICS)
def stretching_front(M: LineMoment) -> LineMoment:
    M_f = max(-M, 0 * kPa * metre**2)
    return M_f


@formula(ALONG)
def cutoff_height(y_0: Length, l_e: Length, l_s: SmallLength, h_v: Length) -> Length:
    y_c = min(max(y_0 + l_e, l_s), h_v)
    return y_c


@formula(Text("source.bending_only"))
def bending_axial_limit(f_c: Stress, E_C: Length) -> LineForce:
    N_max = 0.1 * f_c * E_C
    return N_max


def _pushing(run: Run, wall: Wall, cases: tuple[OpenCase, ...]) -> tuple[OpenCase, ...]:
    """With only the fill pushing, the first combination of each kind is the worst for a stem."""
    distinct: dict[object, OpenCase] = {}
    for each in cases:
        case = each.case
        options = pushing_options(
            run, wall.rules, case.combination.live if case.combination else None
        )
        kind = case if loads_of(run, "crest") else case.hypothesis
        distinct.setdefault(kind, OpenCase(case, options))
    return tuple(distinct.values())


def mean_thickness(run: Run, shape: Shape) -> Value:
    return areas.halfway(
        shape.stem_top, shape.stem_base, symbol="E_m", label="value.mean_thickness"
    )


class StemDesign:
    def __init__(self, run: Run, wall: Wall, code: Concrete, cases: LoadCases) -> None:
        self.wall, self.shape, self.code, self.cases = wall, wall.shape, code, cases
        self.crest_loaded = bool(loads_of(run, "crest"))
        self.pushing = replace(
            cases,
            ultimate=_pushing(run, wall, cases.ultimate),
            service=_pushing(run, wall, cases.service),
        )
        self.ultimate, self.service = self.pushing.arranged(run, self._severities)
        self.cover = run.optional("materials.stem_cover") or run["materials.cover"]
        fill = run.case.backfill
        # Where pressure only grows with depth, the foot of the stem is its worst section.
        irregular = fill.layers or fill.profile or fill.rock_depth or has_wet_crack(run)
        self.searches = bool(irregular) or any(load.type != "uniform" for load in run.case.loads)
        r.refuse_thin(run, self.shape.stem_top, self.cover, "wall.stem_top")
        self.axial, self.magnifier = self._slenderness(run)

    def _slenderness(self, run: Run) -> tuple[Value | None, Value | None]:
        """The largest load on the crest, taken to act with every moment, and what it magnifies."""
        shape, foot = self.shape, run.once(body.base_cut, self.shape)
        effects = self.effects(run, foot, self.ultimate) if self.crest_loaded else []
        if not (axials := [each.axial for each in effects if each.axial]):
            return None, None
        axial = self.cases.design("N_u", "value.axial", axials)
        critical = buckling_load(
            self.code.fc, run.once(mean_thickness, shape), free_length(shape.stem_height)
        )
        return axial, moment_magnifier(axial, critical)

    def _severities(self, run: Run, case: LoadCase) -> list[Number]:
        found = body.effects(run, self.wall, run.once(body.stations, self.shape), case, False)
        axial = found.axial.number if found.axial else 0.0
        return [*either_way(found.shear.number, found.moment.number), axial]

    def effects(self, run: Run, cut: body.Cut, cases: list[LoadCase]) -> list[body.Effects]:
        return [run.once(body.effects, self.wall, cut, case, False) for case in cases]

    def demand(self, run: Run, cut: body.Cut, id: str, front: bool = False) -> Demand:
        ultimate, service = (
            self.effects(run, cut, cases) for cases in (self.ultimate, self.service)
        )
        shears = [shear_size(each.shear) if self.crest_loaded else each.shear for each in ultimate]

        def moments(effects: list[body.Effects]) -> list[Value]:
            if not self.crest_loaded:
                return [each.moment for each in effects]
            return [
                (stretching_front if front else stretching_back)(each.moment) for each in effects
            ]

        moment = self.cases.design("M_u", "value.design_moment", moments(ultimate))
        if self.axial and self.magnifier:
            magnified = magnified_moment(
                self.magnifier, moment, self.axial, cut.width, symbol="M_δ"
            )
            moment = unless_negligible(moment, magnified)
        shear = self.cases.design("V_u", "value.design_shear", shears)
        serving = largest("M_k", "value.service_moment", moments(service))
        return Demand(id, True, cut.width, self.cover, moment, shear, serving, r.NOT_ON_TOP)

    def write_effects(self, run: Run, cut: body.Cut, section: Section) -> None:
        cases = list(dict.fromkeys([*self.ultimate, *self.service]))
        effects = self.effects(run, cut, cases)
        runs = [
            (case.label(run), [e.shear, e.moment]) for case, e in zip(cases, effects, strict=True)
        ]
        write_runs(section, runs, worst_index([each.moment for each in effects]))

    def along(self, run: Run, front: bool) -> tuple[body.Cut, Demand]:
        cut = run.once(body.stations, self.shape)
        return cut, self.demand(run.aside(), cut, "stem_upper", front)

    def judge(self, run: Run, demand: Demand, mesh: Mesh, front: bool) -> list[Check]:
        shape = self.shape
        checks = r.member_of(
            run, self.code, demand, mesh, shape.stem_height, shape.base_thickness
        ).checks
        if self.searches:
            everywhere = run.once(self.along, front)[1]
            apart = {
                name: value.with_number(value.number[:, None])
                for name in ("thickness", "moment", "shear", "service_moment")
                if np.ndim((value := getattr(everywhere, name)).number) == 2
            }
            checks = checks + self._section_checks(run, replace(everywhere, **apart), mesh)
        return checks

    def _section_checks(self, run: Run, demand: Demand, mesh: Mesh) -> list[Check]:
        strength = r.strength_of(run, self.code, demand, mesh)
        cracking = [
            c for c in self.code.detailing(run, strength.slab) if c.id.endswith(".cracking")
        ]
        # Bars sized for the foot may be more than a thin section can yield: `steel` covers it.
        return [check for check in strength.checks if not check.id.endswith(".flexure")] + cracking

    def sized_by(self, member: r.Member) -> list[Value]:
        """All that a search along the stem depends on."""
        sizing = [
            c for c in member.checks if c in member.strength.checks or c.id.endswith(".cracking")
        ]
        checked = (value for check in sizing for value in (check.value, check.limit))
        shape = self.shape
        return list(
            dict.fromkeys(
                [shape.stem_height, shape.stem_top, shape.front_batter, shape.back_batter, *checked]
            )
        )

    def write_upper_section(
        self, run: Run, calculation: Calculation, member: r.Member, front: bool
    ) -> None:
        id, mesh = f"{member.slab.demand.id}_upper", member.slab.mesh
        cut, everywhere = run.once(self.along, front)
        checks = self._section_checks(run.aside(), everywhere, mesh)
        depth = body.critical_depth(cut, checks, *self.sized_by(member))
        upper = body.cut_at(self.shape, depth)
        section = calculation.section(
            "design", id, Text("section.upper", member=Text(f"group.{member.slab.demand.id}"))
        )
        self.write_effects(run, upper, section.show(depth))
        section.check(*self._section_checks(run, self.demand(run, upper, id, front), mesh))


def design_stem(
    run: Run, wall: Wall, code: Concrete, cases: LoadCases, calculation: Calculation
) -> Stem:
    design, shape = StemDesign(run, wall, code, cases), wall.shape
    foot = run.once(body.base_cut, shape)

    def section(id: str) -> Section:
        return calculation.section("design", id, f"section.{id}")

    def face(
        key: str, demand: Demand, front: bool, also: Callable[[Run, Mesh], list[Check]]
    ) -> r.Member:
        if design.searches:
            run.once(design.along, front)
        mesh = choose_mesh(
            run,
            code,
            key,
            code.main_bars,
            lambda aside, trial: design.judge(aside, demand, trial, front) + also(aside, trial),
        )
        return r.member_of(run, code, demand, mesh, shape.stem_height, shape.base_thickness)

    design.write_effects(run, foot, section("stem_loads"))
    back = face("stem", design.demand(run, foot, "stem"), False, lambda aside, mesh: [])
    r.write_member(section("stem"), section("stem_details"), back)
    calculation.results.update(back.results())
    if design.searches:
        design.write_upper_section(run, calculation, back, front=False)

    size = StemShape(shape.stem_height, run.once(mean_thickness, shape))

    def ask_front(run: Run, mesh: Mesh) -> Secondary:
        asked = code.stem_front(run, size, back.slab, mesh)
        cover = code.cover_check(run, "stem_front", r.slab_of(code, back.slab.demand, mesh))
        return replace(asked, checks=(*asked.checks, *([cover] if r.fails(run, cover) else [])))

    faces, lapped = section("stem_front"), [back]
    if design.crest_loaded and _ever_reversed(run, design, foot):
        demand = design.demand(run, foot, "stem_reverse", front=True)
        reverse = face(
            "stem_front",
            demand,
            True,
            lambda aside, mesh: r.secondary_checks(
                code, "stem_front", mesh, ask_front(aside, mesh)
            ),
        )
        front, anchorage = reverse.slab.mesh, reverse.anchorage
        lapped.append(reverse)
        r.write_member(faces, faces, reverse)
        faces.check(*r.secondary_checks(code, "stem_front", front, ask_front(run, front)))
        calculation.results.update(reverse.results())
        design.write_upper_section(run, calculation, reverse, front=True)
    else:
        front = r.design_secondary(run, code, "stem_front", ask_front, faces, calculation.results)
        anchorage = code.anchorage(run, r.slab_of(code, back.slab.demand, front), front.steel)
    along = section("stem_horizontal")
    horizontal = design_horizontal(
        run, code, shape, size, lapped, front, along, calculation.results
    )
    if not run.arrays and shape.stem_base.number > shape.stem_top.number:
        along.items.insert(0, Text("text.mean_thickness", thickness=size.mean_thickness))
    if design.axial and design.magnifier:
        most = bending_axial_limit(code.fc, shape.stem_top)
        section("stem_axial").check(
            at_most("stem.axial", "check.axial", design.axial, most),
            at_most("stem.slenderness", "check.slenderness", design.magnifier, MOST_MAGNIFIED),
        )
    if not run.arrays and back.slab.mesh.steel.exists:
        _write_diagram(run, design, back, section("stem_diagram"), calculation)
    return Stem(back, front, anchorage, horizontal)


def design_horizontal(
    run: Run,
    code: Concrete,
    shape: Shape,
    size: StemShape,
    lapped: list[r.Member],
    front: Mesh,
    section: Section,
    results: dict[str, Value],
) -> Mesh:
    """On both faces, inside the vertical bars. `lapped` are the faces that bend, the back first."""
    back = lapped[0].slab

    def ask(run: Run, mesh: Mesh) -> Secondary:
        asked = code.stem_horizontal(run, size, back, mesh)
        fits = r.layers_check(
            "stem", shape.stem_top, back.clear_cover, [back.mesh, front, mesh, mesh]
        )
        laps = r.across_laps(code, "stem_horizontal", mesh, lapped)
        return replace(asked, checks=(*asked.checks, *laps, fits))

    return r.design_secondary(run, code, "stem_horizontal", ask, section, results)


def _ever_reversed(run: Run, design: StemDesign, foot: body.Cut) -> bool:
    everywhere = run.once(design.along, True)[1].moment
    given = design.demand(run, foot, "stem_reverse", front=True).moment
    most = everywhere.number.max(axis=0)
    number = most if run.arrays else most[0]
    found = searched(
        "M_f", number, everywhere.unit, "value.design_moment", ALONG, given, foot.width
    )
    return run.exceeds(found)


def _write_diagram(
    run: Run, design: StemDesign, member: r.Member, section: Section, calculation: Calculation
) -> None:
    aside, code, mesh, h = run.aside(), design.code, member.slab.mesh, design.shape.stem_height
    cut, demand = run.once(design.along, False)
    apart = mesh.spacing.with_number(2 * mesh.spacing.number)
    half = replace(mesh, spacing=apart, steel=steel_provided(mesh.area, apart))
    full, halved = (r.strength_of(aside, code, demand, each) for each in (mesh, half))
    checks = [
        *halved.checks,
        *(c for c in code.detailing(aside, halved.slab) if not c.id.endswith(".cover")),
    ]
    stopping = code.shear_where_bars_stop(halved.shear_capacity)
    checks.append(at_most("stem.cutoff_shear", "check.cutoff_shear", demand.shear, stopping))
    holds = np.array([np.broadcast_to(check.ok, cut.depth.number.shape)[:, 0] for check in checks])
    # Going down from the crest, to the last station before any check fails with half the bars.
    good = int(np.argmin(np.append(holds.all(axis=0), False)))
    lowest = h.number * (1 - good / body.STATIONS)
    given = design.sized_by(member)
    enough = searched("y_0", lowest, METRE, "value.half_bars_hold", ALONG, *given)
    cutoff = cutoff_height(enough, member.anchorage.extension, member.anchorage.lap, h)
    calculation.results["stem.cutoff_height"] = cutoff
    if good < body.STATIONS:
        limiting = checks[int(np.argmin(holds[:, good]))].label
        key = "text.no_cutoff" if cutoff.number >= h.number else "text.cutoff_limit"
        section.add(Text(key, check=Text(str(limiting))))
    section.show(cutoff)

    def capacity(strength: r.Strength) -> Value:
        steel = strength.slab.mesh.steel
        yielding = steel.with_number(np.minimum(steel.number, strength.flexure.most_steel.number))
        slab = replace(strength.slab, mesh=replace(strength.slab.mesh, steel=yielding))
        return code.flexure(aside, slab).capacity

    heights = h.with_number(h.number - cut.depth.number)
    diagram = StemDiagram(
        heights,
        demand.shear,
        full.shear_capacity,
        demand.moment,
        capacity(full),
        capacity(halved),
        cutoff,
    )
    section.add(Figure("stem_diagram", "figure.stem_diagram", diagram))
