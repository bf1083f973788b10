"""A bare plane, for problems of earth pressure alone."""

from collections.abc import Sequence
from dataclasses import dataclass

from muros_lib.calc import Calculation, Check, Text, Value, formula
from muros_lib.calc.units import Force, Length, LineForce
from muros_lib.case import Run
from muros_lib.codes.method import Method
from muros_lib.codes.rules import Rules, resolve
from muros_lib.soil.thrust import VERTICAL, Plane
from muros_lib.walls.hypotheses import (
    Hypothesis,
    ground_states,
    pushing_options,
)
from muros_lib.walls.load_cases import LoadCase, OpenCase, arranged
from muros_lib.walls.pressure_sheet import write_pressures
from muros_lib.walls.shape import vertical_or
from muros_lib.walls.stability import from_governing
from muros_lib.walls.thrusts import Thrusts, sampler, thrusts_on
from muros_lib.walls.wall_type import THRUST_CONVENTIONS, WallType


@dataclass(frozen=True, eq=False)
class PressedPlane:
    """An analysed plane, as its drawings need it."""

    run: Run
    thrusts: list[tuple[Hypothesis, Thrusts]]


@formula(Text("source.upm", part="9.7"))
def narrow_element(E_h: LineForce, b_e: Length) -> Force:
    F_e = 3 * b_e * E_h
    return F_e


def _thrusts(run: Run, method: Method, rules: Rules) -> list[tuple[Hypothesis, Thrusts]]:
    angle = run.optional("wall.back_angle")
    angle = vertical_or(run, angle) if angle else VERTICAL
    plane = Plane(run["wall.height"], angle, friction=rules.plane_friction)

    def thrusts(run: Run, case: LoadCase) -> Thrusts:
        return run.once(thrusts_on, plane, case.hypothesis.setting(rules), case.hypothesis.shaking)

    options = pushing_options(run, rules)
    cases = arranged(
        run,
        [OpenCase(LoadCase(each), options) for each in ground_states(run, method, rules)],
        lambda aside, case: [thrusts(aside, case).resultant(aside).horizontal.number],
    )
    return [(case.hypothesis, thrusts(run, case)) for case in cases]


def _results(run: Run, found: list[tuple[Hypothesis, Thrusts]]) -> dict[str, Value]:
    results, width = {}, run.optional("wall.element_width")
    for situation in dict.fromkeys(hypothesis.situation for hypothesis, _ in found):
        named = [
            thrusts.results(run)
            for hypothesis, thrusts in found
            if hypothesis.situation == situation
        ]
        worst = dict(from_governing(named, [each["thrust_horizontal"] for each in named]))
        if width:
            worst["element_force"] = narrow_element(worst["thrust_horizontal"], width)
        results.update({f"{situation}.{name}": value for name, value in worst.items()})
    return results


class PlaneType(WallType):
    def rules(self, run: Run, method: Method) -> Rules:
        return resolve(run, {**method.conventions, "thrust_plane": "back_face"})

    def conventions(self, method: Method) -> Sequence[str]:
        return (*THRUST_CONVENTIONS, "plane_friction")

    def stability(
        self, run: Run, method: Method, rules: Rules
    ) -> tuple[dict[str, Value], list[Check]]:
        return _results(run, _thrusts(run, method, rules)), []

    def analyse(
        self, run: Run, method: Method, rules: Rules, calculation: Calculation, slips: bool
    ) -> None:
        found = _thrusts(run, method, rules)
        write_pressures(run, calculation, found)
        calculation.results.update(_results(run, found))
        if forces := [
            v for name, v in calculation.results.items() if name.endswith(".element_force")
        ]:
            calculation.section("pressures", "element", "section.element").show(*forces)
        calculation.subject = PressedPlane(run, found)
        calculation.sample_diagram = sampler([t for h, t in found if h.shaking is None], run)
        calculation.unchecked.append("unchecked.plane")


PLANE = PlaneType()
