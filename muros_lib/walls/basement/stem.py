"""A basement wall's stem: each face is reinforced, all the way up, for its worst section."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

import numpy as np

from muros_lib.calc import Calculation, Check, Figure, Label, Section, Text, Value, at_most, formula
from muros_lib.calc.calculation import Cell
from muros_lib.calc.maths import kPa, metre
from muros_lib.calc.sums import largest, product, renamed, smallest
from muros_lib.calc.units import LINE_FORCE, Length, LineForce, LineMoment
from muros_lib.calc.value import Number, constant
from muros_lib.case import Run
from muros_lib.codes.concrete import Concrete, Demand, Mesh, StemShape
from muros_lib.soil.setting import loads_of
from muros_lib.soil.thrust import STATICS
from muros_lib.walls import body
from muros_lib.walls import reinforced as r
from muros_lib.walls import stem as cantilever
from muros_lib.walls.arrangements import either_way
from muros_lib.walls.basement.beam import Beam, Bent, along, beam_of, crest_actions, fixed_like
from muros_lib.walls.basement.cases import Unfilled
from muros_lib.walls.basement.geometry import has_ground_slab
from muros_lib.walls.basement.spans import Foot, stretches_of
from muros_lib.walls.basement.stage import Stage
from muros_lib.walls.basement.support import reactions
from muros_lib.walls.load_cases import LoadCase, LoadCases
from muros_lib.walls.meshes import choose_mesh
from muros_lib.walls.overhangs import Parts
from muros_lib.walls.slenderness import (
    MOST_MAGNIFIED,
    buckling_load,
    magnified_moment,
    moment_magnifier,
)
from muros_lib.walls.wall import Wall
from muros_lib.walls.weights import group_of
from muros_lib.walls.writing import worst_index, write_runs

_ROUND_OFF = constant("T_0", 1e-6, "formula.slab_tension", STATICS, LINE_FORCE)


@dataclass(frozen=True, eq=False)
class Solved:
    """The stem under one case, with its foot taken one way."""

    label: Label
    foot: Foot
    beam: Beam
    bent: Sequence[Bent]
    most: Value
    least: Value
    shear: Value


@dataclass(frozen=True, eq=False)
class Envelope:
    """What the figure is drawn from."""

    solved: Sequence[Solved]
    factor: Value | None  # on all of them
    back: r.Member
    front: r.Member


@formula(STATICS)
def shear_either_way(V_max: LineForce, V_min: LineForce) -> LineForce:
    V = max(V_max, -V_min)
    return V


@formula(STATICS)
def slab_compression(R_max: LineForce) -> LineForce:
    C = max(R_max, 0 * kPa * metre)
    return C


@formula(STATICS)
def slab_tension(R_min: LineForce) -> LineForce:
    T = max(-R_min, 0 * kPa * metre)
    return T


@formula(STATICS)
def moment_about_steel(M_u: LineMoment, N_u: LineForce, d: Length, h: Length) -> LineMoment:
    M_s = M_u + N_u * max(d - h / 2, 0 * metre)
    return M_s


def _solved(run: Run, wall: Wall, case: LoadCase, foot: Foot) -> Solved:
    bent, beam = along(run, wall, case, foot), run.once(beam_of, wall, case, foot)
    shears = list(dict.fromkeys(shear for each in bent for shear in each.shears))
    held = beam.moments if foot == "propped" else beam.moments[:-1]
    extremes = (
        largest("V_max", "value.basement.most_shear", shears),
        smallest("V_min", "value.basement.least_shear", shears),
    )
    label = case.label(run)
    return Solved(
        label if foot == "uniform" else Text(f"text.basement.{foot}", case=label),
        foot,
        beam,
        bent,
        largest("M_max", "value.basement.stem_most", [*held, bent[-1].moments[1]]),
        smallest("M_min", "value.basement.stem_least", [each.least_moment for each in bent]),
        shear_either_way(*extremes),
    )


def _severities(wall: Wall, run: Run, case: LoadCase) -> list[Number]:
    found = []
    feet: tuple[Foot, ...] = ("uniform", "fixed", "propped")
    for foot in feet[: 3 if has_ground_slab(run) else 2]:
        solved = run.once(
            _solved, wall, fixed_like(run, wall, case) if foot == "fixed" else case, foot
        )
        beam, bottom = solved.beam, solved.bent[-1]
        linear = *beam.moments, *beam.shears, *beam.slabs, beam.base, bottom.moments[1]
        found += [*either_way(*(each.number for each in linear)), solved.shear.number]
        # The number of stretches changes with the loads, and that of the storeys does not.
        setting, bent = case.hypothesis.setting(wall.rules), iter(solved.bent)
        for storey in run.once(stretches_of, wall.shape, setting)[:-1]:
            own = list(islice(bent, len(storey)))
            least = np.min(np.broadcast_arrays(*(each.least_moment.number for each in own)), axis=0)
            found += [-least, *either_way(own[-1].shears[1].number)]
    return found


def _solutions(run: Run, wall: Wall, cases: Sequence[LoadCase]) -> list[Solved]:
    fixed = dict.fromkeys(
        fixed_like(run, wall, case)
        for case in cases
        if crest_actions(run, case, "moment") or not isinstance(case.hypothesis, Unfilled)
    )
    return [
        *(run.once(_solved, wall, case, "uniform") for case in cases),
        *(run.once(_solved, wall, case, "fixed") for case in fixed),
        *(run.once(_solved, wall, case, "propped") for case in cases if has_ground_slab(run)),
    ]


def _write_solutions(section: Section, solved: Sequence[Solved]) -> None:
    for foot in dict.fromkeys(each.foot for each in solved):
        group = [each for each in solved if each.foot == foot]
        runs = [
            (e.label, [*e.beam.moments[::-1], *e.beam.slabs, e.beam.base, e.most, e.least, e.shear])
            for e in group
        ]
        write_runs(section, runs, worst_index([each.most for each in group]))


def _write_slab_forces(
    run: Run, cases: LoadCases, solved: Sequence[Solved], calculation: Calculation
) -> None:
    found = reactions("design", [each.beam for each in solved])
    rows: list[list[Cell]] = []
    for name in (key.removesuffix("_least") for key in found if key.endswith("_least")):
        forces = [slab_compression(found[f"{name}_reaction"]), slab_tension(found[f"{name}_least"])]
        if factor := cases.factor:
            forces = [product(f"{v.symbol}_u", v.label, factor, v, v.unit) for v in forces]
        number = name.rpartition("_")[2]
        support = {"0": "top_slab", "design.base": "base"}.get(number, "slab")
        label = Text(f"text.basement.{support}", number=number)
        rows.append([label, *forces])
        calculation.results.update({f"{name}_compression": forces[0], f"{name}_tension": forces[1]})
        if support != "base" and run.exceeds(forces[1], _ROUND_OFF):
            run.notice(f"slab-in-tension:{number}", slab=label, force=forces[1])
    header = [f"column.basement.{name}" for name in ("support", "compression", "tension")]
    section = calculation.section("design", "slab_forces", "section.basement.slab_forces")
    section.table("table.basement.slab_forces", header, rows)


def _axial(run: Run, wall: Wall, cases: LoadCases) -> Value:
    """The largest at the foot of the stem, taken to act with every moment."""
    shape, unit_weight = wall.shape, run["materials.concrete_unit_weight"]
    weight = body.body_weight(unit_weight, shape.stem_top, shape.stem_base, shape.stem_height)
    parts: Parts = [("dead", weight)]
    parts += [(group_of(load), run[f"{key}.vertical"]) for key, load in loads_of(run, "crest")]
    distinct: dict[object, LoadCase] = {}
    for case in (each.case for each in cases.ultimate):
        factors = case.combination.factors if case.combination else {}
        distinct.setdefault(tuple(factors[g].number for g, _ in parts if g in factors), case)
    forces = [case.combine("N", "value.axial", parts) for case in distinct.values()]
    return renamed("N_u", "value.axial", cases.design("N_u", "value.axial", forces))


def _face(run: Run, wall: Wall, code: Concrete, key: str, demand: Demand, axial: Value) -> r.Member:
    shape = wall.shape

    def member(run: Run, mesh: Mesh) -> r.Member:
        found = r.member_of(run, code, demand, mesh, shape.stem_height, shape.base_thickness)
        # So long as the steel still yields, the axial load only relieves it.
        slab = found.slab
        moment = moment_about_steel(demand.moment, axial, slab.depth, demand.thickness)
        least = code.flexure(run, replace(slab, demand=replace(demand, moment=moment))).least_depth
        yields = Check(
            f"{demand.id}.yielding", "check.yielding", slab.depth, "≥", least, least.source
        )
        return replace(found, checks=[*found.checks, yields])

    return member(
        run, choose_mesh(run, code, key, code.main_bars, lambda *trial: member(*trial).checks)
    )


def design_stem(
    run: Run,
    wall: Wall,
    code: Concrete,
    cases: LoadCases,
    stage: Stage | None,
    calculation: Calculation,
) -> cantilever.Stem:
    shape, thickness = wall.shape, wall.shape.stem_top
    cover = run.optional("materials.stem_cover") or run["materials.cover"]
    r.refuse_thin(run, thickness, cover, "wall.stem_top")

    def section(id: str) -> Section:
        return calculation.section("design", id, f"section.basement.{id}")

    ultimate, service = (
        _solutions(run, wall, each) for each in cases.arranged(run, partial(_severities, wall))
    )
    loads = section("stem_loads").add(Text("text.basement.envelope"))
    _write_solutions(loads, list(dict.fromkeys([*ultimate, *service])))
    fixed = [each.beam for each in service if each.foot == "fixed"]
    calculation.results.update(reactions("fixed", fixed))
    _write_slab_forces(run, cases, ultimate, calculation)

    def extremes(solved: list[Solved]) -> tuple[Value, Value]:
        most = largest("M_max", "value.governing", [each.most for each in solved])
        least = smallest("M_min", "value.governing", [each.least for each in solved])
        return cantilever.stretching_back(most), cantilever.stretching_front(least)

    moments = [cases.design("M_u1", "value.design_moment", [m]) for m in extremes(ultimate)]
    shear = cases.design("V_u", "value.design_shear", [each.shear for each in ultimate])
    if stage:
        free = cantilever.StemDesign(
            stage.run, stage.wall, code, replace(stage.load_cases(), service=())
        )
        cut = body.base_cut(stage.run, stage.wall.shape)
        free.write_effects(stage.run, cut, section("stage_loads"))
        effects = free.effects(stage.run, cut, free.ultimate)
        early = cases.design("M_uc", "value.design_moment", [each.moment for each in effects])
        moments[0] = largest("M_u1", "value.design_moment", [moments[0], early])
        early = cases.design("V_uc", "value.design_shear", [each.shear for each in effects])
        shear = largest("V_u", "value.design_shear", [shear, early])

    axial = _axial(run, wall, cases)
    longest = largest("L", "value.basement.longest", [s.length for s in ultimate[0].beam.spans])
    magnifier = moment_magnifier(axial, buckling_load(code.fc, thickness, longest))
    section("stem_axial").add(Text("text.basement.axial")).check(
        at_most(
            "stem.axial", "check.axial", axial, cantilever.bending_axial_limit(code.fc, thickness)
        ),
        at_most("stem.slenderness", "check.slenderness", magnifier, MOST_MAGNIFIED),
    )
    calculation.results["stem.design_axial"] = axial

    faces = []
    for id, moment, serving in zip(("stem", "stem_front"), moments, extremes(service), strict=True):
        magnified = magnified_moment(magnifier, moment, axial, thickness)
        serving = renamed("M_k", "value.service_moment", serving)
        demand = Demand(id, True, thickness, cover, magnified, shear, serving, r.NOT_ON_TOP)
        faces.append(_face(run, wall, code, id, demand, axial))
        r.write_member(section(id), section(f"{id}_details"), faces[-1])
        calculation.results.update(faces[-1].results())
    back, front = faces

    size, across = StemShape(shape.stem_height, thickness), section("stem_horizontal")
    horizontal = cantilever.design_horizontal(
        run, code, shape, size, faces, front.slab.mesh, across, calculation.results
    )
    envelope = Envelope(ultimate, cases.factor, back, front)
    loads.items.insert(1, Figure("basement_diagrams", "figure.basement_diagrams", envelope))
    return cantilever.Stem(back, front.slab.mesh, front.anchorage, horizontal)
