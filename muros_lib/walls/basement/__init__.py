"""Basement walls: held by the building's slabs, and by friction under their footing."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from muros_lib.calc import Calculation, Check, Figure, Value, smallest, total
from muros_lib.case import Run
from muros_lib.codes.method import Method
from muros_lib.codes.rules import Rules, resolve
from muros_lib.soil.thrust import SURFACE
from muros_lib.walls.basement.building import unfilled_bending, write_least_load
from muros_lib.walls.basement.cases import Unfilled, cases_of, has_rectangle
from muros_lib.walls.basement.geometry import refuse_what_is_not_covered, size, slab_depths
from muros_lib.walls.basement.stage import Stage, Unpropped, lower_fills, stage_of, write_stage
from muros_lib.walls.basement.stem import design_stem
from muros_lib.walls.basement.support import (
    Support,
    support_of,
    uniform_contact,
    write_spans,
    write_support,
)
from muros_lib.walls.footing import design_footing
from muros_lib.walls.load_cases import LoadCase
from muros_lib.walls.overhangs import Bending, Side, bending
from muros_lib.walls.quantities import measure, write_quantities, write_schedule
from muros_lib.walls.schedule import BarSet, bar_set, lap_shift, schedule_of
from muros_lib.walls.shape import shape_of
from muros_lib.walls.solid import SolidWall, report_deep_layers, write_sizing
from muros_lib.walls.stem import Stem
from muros_lib.walls.thrusts import sampler
from muros_lib.walls.wall import Wall
from muros_lib.walls.wall_type import THRUST_CONVENTIONS, WallType


@dataclass(frozen=True, eq=False)
class BasementWall(SolidWall):
    """It has no `situations`: it does not stand as a rigid body."""

    slabs: Sequence[Value]  # their depths
    support: Support
    least_load: Value | None = None  # on the crest, before the fill


def _by_storey(run: Run, wall: Wall, stem: Stem, bars: BarSet) -> list[BarSet]:
    """A face's bars, cast a storey at a time: each length laps with the next above a slab."""
    faces = dict(zip(("stem_back", "stem_front"), stem.anchorages, strict=True))
    depths = run.once(slab_depths, wall.shape)
    if bars.position not in faces or len(depths) == 1:
        return [bars]
    anchorage, cover, sets = faces[bars.position], stem.back.slab.demand.cover, []
    shift = [bars.start] if bars.start else []  # of this length's lower lap, if it is staggered
    for top, bottom in reversed(list(pairwise([*depths, wall.shape.stem_height]))):
        start = total("y_0", "value.bar_position", [wall.shape.stem_height, *shift], [bottom])
        if top is SURFACE:
            rise = total("L_v", "value.bar_leg", [bottom], [cover, *shift])
        else:
            # Under a storey that is lower than the lap, the bar simply runs on to the crest.
            above = total("l_0", "value.bar_leg", [top], [cover])
            lap = smallest("l_t", "value.lap_used", [above, anchorage.lap])
            upper = (
                [lap_shift(anchorage.stagger, above, lap)] if shift and anchorage.stagger else []
            )
            rise = total("L_v", "value.bar_leg", [bottom, lap, *upper], [top, *shift])
            shift = upper
        sets.append(replace(bar_set(bars.position, bars.mesh, bars.count, rise=rise), start=start))
    return sets


def _design(run: Run, wall: Wall, stage: Stage | None, calculation: Calculation) -> list[BarSet]:
    code, cases = wall.method.concrete(run, wall.rules), run.once(cases_of, wall)
    stem = design_stem(run, wall, code, cases, stage, calculation)

    def bend(run: Run, wall: Wall, side: Side, case: LoadCase) -> Bending:
        if stage and isinstance(case.hypothesis, Unpropped):
            return bending(stage.run, stage.wall, side, case)
        if isinstance(case.hypothesis, Unfilled):
            return unfilled_bending(run, wall, side, case)
        contact = run.once(uniform_contact, wall, case)
        if not run.arrays and not contact.at_toe.exists:
            run.notice("basement-lifts", case=case.label(run))
        return bending(run, wall, side, case, contact)

    if stage:
        cases = replace(cases, ultimate=cases.ultimate + stage.settled_cases())
    footing = design_footing(run, wall, code, cases, calculation, stem.anchorages, bend=bend)
    whole = schedule_of(run, wall.shape, stem, footing)
    bars = [part for each in whole for part in _by_storey(run, wall, stem, each)]
    steel = write_schedule(calculation, bars)
    write_quantities(run, calculation, {**measure(run, wall.shape), "steel": steel})
    return bars


def _wall(run: Run, method: Method, rules: Rules) -> tuple[Wall, dict[str, Value]]:
    run["foundation.unit_weight"]  # refused first if the table is missing
    suggested = size(run, method)
    wall = Wall(method, rules, shape_of(run, suggested))
    refuse_what_is_not_covered(run, wall)
    return wall, suggested


def _report_limits(run: Run, wall: Wall, calculation: Calculation) -> None:
    case, rules = run.case, wall.rules
    if has_rectangle(rules):
        run.notice("basement-rectangle")
    if case.wall.basement.ground_slab:
        run.notice("ground-slab", force=calculation.results["design.base_compression"])
    if wall.method.follows:
        run.notice("basement-by-spreadsheet")
    report_deep_layers(run, wall.shape.height)
    calculation.unchecked += ["unchecked.basement.water"] if case.water else []


class BasementType(WallType):
    def rules(self, run: Run, method: Method) -> Rules:
        defaults = {**method.conventions, "thrust_plane": "heel_plane", "theory": "at_rest"}
        rules = resolve(run, defaults)
        vertical = "ignored" if rules.theory == "at_rest" else "resists"  # at rest there is none
        rules = replace(rules, passive="none", surcharge_on_heel="worst", plane_friction=None)
        return replace(rules, vertical_thrust=vertical)

    def conventions(self, method: Method) -> Sequence[str]:
        own = "soil_on_toe", "load_factor", "cover_to", "slide_in_soil"
        return (*THRUST_CONVENTIONS, *own, *method.own_conventions)

    def stability(
        self, run: Run, method: Method, rules: Rules
    ) -> tuple[dict[str, Value], list[Check]]:
        wall = _wall(run, method, rules)[0]
        support, stage = support_of(run, wall), stage_of(run, wall)
        if stage is None:
            return support.results, support.checks
        early = stage.stability
        checks = [*support.checks, *early.checks.values(), lower_fills(run, wall)]
        return support.results | early.results, checks

    def analyse(
        self, run: Run, method: Method, rules: Rules, calculation: Calculation, slips: bool
    ) -> None:
        wall, suggested = _wall(run, method, rules)
        write_sizing(calculation, wall.shape, suggested)
        support, stage = support_of(run, wall), stage_of(run, wall)
        bars: list[BarSet] = []
        subject = BasementWall(run, wall, [], bars, run.once(slab_depths, wall.shape), support)
        write_spans(run, wall, calculation, support)
        write_support(
            run, wall, calculation, support, Figure("overview", "figure.basement", subject)
        )
        calculation.results.update(support.results)
        subject = replace(subject, least_load=write_least_load(run, wall, calculation))
        write_stage(run, wall, stage, calculation)
        bars += _design(run, wall, stage, calculation)
        if run.arrays:
            return
        calculation.subject = subject
        calculation.sample_diagram = sampler([state.thrusts for state in support.states], run)
        calculation.chapters["sizing"][0].add(Figure("basement_wall", "figure.wall", subject))
        calculation.chapters["quantities"][0].items.insert(
            0, Figure("basement_reinforcement", "figure.reinforcement", subject)
        )
        _report_limits(run, wall, calculation)


BASEMENT = BasementType()
