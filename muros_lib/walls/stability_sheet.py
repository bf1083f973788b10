"""The chapter on stability: the governing hypothesis step by step, and the others in a table."""

from collections.abc import Sequence

import numpy as np

from muros_lib.calc import Calculation, Figure, Section, Text, Value, formula
from muros_lib.calc.calculation import Cell
from muros_lib.calc.units import Length
from muros_lib.case import Run
from muros_lib.walls.contact import CONTACT
from muros_lib.walls.hypotheses import Hypothesis
from muros_lib.walls.stability import Equilibrium, Stability
from muros_lib.walls.thrusts import Thrusts
from muros_lib.walls.wall import Wall


@formula(CONTACT, symbol="X_min")
def third_begins(B: Length) -> Length:
    x = B / 3
    return x


@formula(CONTACT, symbol="X_max")
def third_ends(B: Length) -> Length:
    x = 2 * B / 3
    return x


def governing_state(stability: Stability) -> Equilibrium:
    """The hypothesis that comes nearest to failing any check."""
    checks = stability.checks

    def utilisation(state: Equilibrium) -> float:
        with np.errstate(all="ignore"):
            used = [
                np.divide(checks[name].limit.number, getattr(state, name).number)
                for name in ("overturning", "sliding", "bearing")
            ]
        used.append(state.offset.number / checks["eccentricity"].limit.number)
        return float(np.max(np.nan_to_num(np.broadcast_arrays(*used), nan=np.inf)))

    return max(stability.states, key=utilisation)


def pressures_to_write(situations: Sequence[Stability]) -> list[tuple[Hypothesis, Thrusts]]:
    """Those with every load, and those of the hypotheses that are worked step by step."""
    return [
        (state.loading.hypothesis, state.loading.thrusts)
        for each in situations
        for worked in [governing_state(each)]
        for state in each.states
        if state is worked or state.loading.hypothesis.is_fully_loaded
    ]


def _results(run: Run, state: Equilibrium) -> list[Value]:
    thrusts = state.loading.thrusts.results(run).values()
    return [
        *(value for value in thrusts if value.origin != "constant"),
        state.vertical,
        state.overturning,
        state.sliding,
        state.offset,
        state.peak,
        state.bearing,
    ]


def write_stability(
    run: Run, wall: Wall, calculation: Calculation, stability: Stability, figure: str = "forces"
) -> None:
    situation, state, checks = (
        stability.situation,
        governing_state(stability),
        dict(stability.checks),
    )
    alone = len(stability.states) == 1

    def section(name: str) -> Section:
        title = Text(
            "section.in", section=Text(f"section.{name}"), situation=Text(f"group.{situation}")
        )
        return calculation.section("stability", f"{situation}_{name}", title)

    def conclude(where: Section, *names: str) -> None:
        """With one hypothesis, each verdict follows its own steps."""
        if alone:
            where.check(*(checks.pop(name) for name in names if name in checks))

    forces = section("forces")
    if not alone:
        forces.add(Text("text.worked_case", case=state.loading.hypothesis.describe(run)))
    write_forces(forces, state)
    conclude(section("overturning").show(state.overturning), "overturning")
    contact = section("contact").show(state.contact.position)
    if situation == "static":
        contact.show(third_begins(wall.shape.base), third_ends(wall.shape.base))
    contact.show(state.offset, state.contact.length, state.peak)
    conclude(contact, "eccentricity", "pressure", "mean_pressure")
    contact.add(
        Figure(
            figure,
            Text("figure.forces", situation=Text(f"group.{situation}")),
            (wall.shape, state),
        )
    )
    conclude(section("sliding").show(state.sliding), "sliding")
    conclude(section("bearing").show(state.bearing), "bearing", "bearing_direct", "embedment")
    if not alone:
        others = [
            (Text("verbatim", words=s.loading.hypothesis.describe(run)), _results(run, s))
            for s in stability.states
            if s is not state
        ]
        section("verdicts").repeat("table.other_cases", others).check(*checks.values())
    elif checks:
        section("verdicts").check(*checks.values())
    if not run.arrays:
        _report_loss_of_support(run, stability)


def write_forces(section: Section, state: Equilibrium) -> None:
    loading = state.loading
    listed = [w for w in loading.weights + loading.friction if w.force in state.weight.arguments]
    rows: list[list[Cell]] = [[w.label, w.area, w.force, w.arm, w.moment] for w in listed]
    rows.append(["column.total", None, state.weight, None, state.resisting_moment])
    header = [f"column.{name}" for name in ("part", "area", "weight", "arm", "moment")]
    section.table("table.weights", header, rows, totals=True)
    if len(loading.pushes) > 1:
        rows = [[push.label, push.force, push.arm, push.moment] for push in loading.pushes]
        rows.append(["column.total", state.horizontal, None, state.push_moment])
        header = [f"column.{name}" for name in ("cause", "horizontal", "height", "moment")]
        section.table("table.pushes", header, rows, totals=True)
    section.show(state.vertical, state.horizontal, state.overturning_moment)


def _report_loss_of_support(run: Run, stability: Stability) -> None:
    situation = Text(f"group.{stability.situation}")
    for state in stability.states:
        if state.vertical.number <= 0:
            run.notice(f"floats:{stability.situation}", situation=situation, force=state.vertical)
        elif state.contact.length.number == 0:
            run.notice(
                f"overturns:{stability.situation}",
                situation=situation,
                eccentricity=state.contact.eccentricity,
            )
