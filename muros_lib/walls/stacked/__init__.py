"""Stacked gravity walls: courses of gabions, rockfill, crib or tyres, stepped or leaning back."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from muros_lib.calc import Calculation, Check, Figure, Text, Value, formula, largest, total
from muros_lib.calc.maths import kPa, metre
from muros_lib.calc.units import Area, LineForce, UnitWeight
from muros_lib.case import Run
from muros_lib.codes.method import Method
from muros_lib.codes.rules import Rules, resolve
from muros_lib.soil.thrust import STATICS
from muros_lib.walls import stability as rigid
from muros_lib.walls.global_stability import Structure, check_global_stability, room_for_an_arc
from muros_lib.walls.pressure_sheet import write_pressures
from muros_lib.walls.solid import report_deep_layers
from muros_lib.walls.stability_sheet import pressures_to_write, write_stability
from muros_lib.walls.stacked.courses import stack_of
from muros_lib.walls.stacked.equilibrium import level_sliding, resting
from muros_lib.walls.stacked.forces import own_weights
from muros_lib.walls.stacked.joints import Joints, joints_of, stress_check, write_joints
from muros_lib.walls.stacked.kinds import STACK, kind_of
from muros_lib.walls.stacked.pile import Pile, piles_of
from muros_lib.walls.stacked.sheet import write_amounts, write_courses
from muros_lib.walls.thrusts import sampler
from muros_lib.walls.wall_type import THRUST_CONVENTIONS, WallType
from muros_lib.walls.writing import worst_index, write_runs

_CONVENTIONS = (
    *("thrust_plane", "passive", "passive_theory", "passive_factor", "vertical_thrust"),
    *("plane_friction", "slide_in_soil"),
)


@dataclass(frozen=True, eq=False)
class StackedWall:
    """An analysed wall, as its drawings need it."""

    run: Run
    piles: list[Pile]
    situations: list[rigid.Stability]
    joints: list[Joints]  # by situation; none under a single course
    level_checks: list[Check]  # by situation; none unless it leans

    @property
    def wall(self) -> Pile:
        return self.piles[0]

    @property
    def results(self) -> dict[str, Value]:
        found = {name: value for each in self.situations for name, value in each.results.items()}
        for each in self.situations:
            states = each.states
            normals = [{f"{each.situation}.normal_force": state.normal} for state in states]
            found |= rigid.from_governing(normals, [state.sliding for state in states], -1)
        for check in self.own_checks:
            is_factor = check.relation == "≥"
            found[check.id.replace(".", ".fs_") if is_factor else check.id] = check.value
        return found

    @property
    def own_checks(self) -> list[Check]:
        return [*self.level_checks, *(c for each in self.joints for c in each.checks.values())]


@formula(STATICS)
def mean_unit_weight(W: LineForce, A: Area) -> UnitWeight:
    gamma_G = max(W / A, 0 * kPa / metre)
    return gamma_G


def _level_factors(run: Run, stability: rigid.Stability) -> list[Value]:
    return [run.once(level_sliding, state) for state in stability.states]


def _solved(run: Run, method: Method, rules: Rules) -> StackedWall:
    run["foundation.unit_weight"]  # refused first if the table is missing
    whole, *above = piles = piles_of(run, method, rules, stack_of(run))
    situations = rigid.stability_of(run, whole, resting)
    for each in situations:
        peak = largest("q_max", "value.governing", [state.peak for state in each.states])
        each.checks["base_stress"] = stress_check(run, each.situation, "base_stress", peak)
    level_checks = [
        replace(
            rigid.factor_check(run, whole, each.situation, "sliding", _level_factors(run, each)),
            id=f"{each.situation}.level_sliding",
            label="check.level_sliding",
        )
        for each in situations
        if whole.drop
    ]
    joints = [joints_of(run, above, each.situation) for each in situations if above]
    return StackedWall(run, piles, situations, joints, level_checks)


def _structure(run: Run, whole: Pile) -> Structure:
    """All that is in front of the thrust plane, with its mean unit weight."""
    front, back = whole.face("front"), whole.face("back")
    top = [whole.point(*corner) for corner in (*front, back[-1], back[0])]
    added = [whole.courses.area, *([whole.fill.area] if whole.fill else [])]
    area = total(
        "A", "value.stacked.body_area", added, [whole.overlap.area] if whole.overlap else []
    )
    forces = [weight.force for weight in run.once(own_weights, whole)]
    unit_weight = mean_unit_weight(total("W", "value.stacked.own_weight", forces), area)
    given = dict.fromkeys(each for corner in (*front, *back) for each in corner)
    crest = top[-3][0], top[-2][0]
    return Structure(top, [top[0], top[-1]], crest, unit_weight, (whole.stack.lean, *given))


class StackedType(WallType):
    def rules(self, run: Run, method: Method) -> Rules:
        """No load on the fill is ever weighed: all of it is on Coulomb's wedge."""
        own = resolve(run, {**method.conventions, "thrust_plane": "back_face"})
        return replace(own, surcharge_on_heel="worst")

    def conventions(self, method: Method) -> Sequence[str]:
        return (*THRUST_CONVENTIONS, *_CONVENTIONS)

    def stability(
        self, run: Run, method: Method, rules: Rules
    ) -> tuple[dict[str, Value], list[Check]]:
        wall = _solved(run, method, rules)
        external = [check for each in wall.situations for check in each.checks.values()]
        return wall.results, external + wall.own_checks

    def analyse(
        self, run: Run, method: Method, rules: Rules, calculation: Calculation, slips: bool
    ) -> None:
        wall = _solved(run, method, rules)
        whole, situations = wall.piles[0], wall.situations
        write_courses(run, calculation, wall.piles)
        _write_external(run, calculation, wall)
        if not run.arrays:
            rock = run.optional("backfill.rock_depth")
            if not rock or run.exceeds(rock, room_for_an_arc(whole.plane.height, whole.shape.base)):
                structure = _structure(run, whole)
                check_global_stability(run, whole, structure, situations, calculation, slips)
        for joints in wall.joints:
            write_joints(run, calculation, joints)
        calculation.results.update(wall.results)
        write_amounts(run, calculation, whole)
        if run.arrays:
            return
        calculation.subject = wall
        calculation.sample_diagram = sampler([s.loading.thrusts for s in situations[0].states], run)
        calculation.chapters["sizing"][0].add(Figure("stacked_wall", "figure.wall", wall))
        _report_limits(run, calculation, whole)


def _write_external(run: Run, calculation: Calculation, wall: StackedWall) -> None:
    states = [state for each in wall.situations for state in each.states]
    write_pressures(run, calculation, pressures_to_write(wall.situations))
    if passives := [state.passive for state in states if state.passive]:
        calculation.section("pressures", "passive", "section.passive").show(*passives)
    for index, each in enumerate(wall.situations):
        write_stability(run, wall.piles[0], calculation, each, "stacked_forces")
        if wall.level_checks:
            factors = _level_factors(run, each)
            named = {
                "section": Text("check.level_sliding"),
                "situation": Text(f"group.{each.situation}"),
            }
            section = calculation.section(
                "stability", f"{each.situation}_level_sliding", Text("section.in", **named)
            )
            runs = [
                (Text("verbatim", words=state.loading.hypothesis.describe(run)), [factor])
                for state, factor in zip(each.states, factors, strict=True)
            ]
            write_runs(section.add(Text("text.level_sliding")), runs, worst_index(factors, -1))
            section.check(wall.level_checks[index])


def _report_limits(run: Run, calculation: Calculation, whole: Pile) -> None:
    case, tallest = run.case, kind_of(run).tallest_advised
    if tallest and whole.stack.height.number > tallest:
        run.notice("tall-stacked", height=tallest)
    if case.water:
        run.notice("stacked-water")
    report_deep_layers(run, whole.plane.height)
    calculation.unchecked.append(f"unchecked.stacked.{case.get(f'{STACK}.unit')}")


STACKED = StackedType()
