"""Every joint is checked as the base of the courses above it."""

from dataclasses import dataclass, replace

from muros_lib.calc import (
    Calculation,
    Check,
    Figure,
    Label,
    Section,
    Text,
    Value,
    largest,
    smallest,
)
from muros_lib.calc.calculation import Cell
from muros_lib.case import Run
from muros_lib.codes.method import Situation
from muros_lib.walls.hypotheses import load_options
from muros_lib.walls.stability import factor_check, states_of
from muros_lib.walls.stability_sheet import write_forces
from muros_lib.walls.stacked.equilibrium import Resting, resting
from muros_lib.walls.stacked.kinds import property_of
from muros_lib.walls.stacked.pile import Pile
from muros_lib.walls.writing import worst_index

# Each check's value in a state, and whether more of it is worse.
_CHECKED = {"sliding": ("sliding", -1), "overturning": ("overturning", -1), "stress": ("peak", 1)}


@dataclass(frozen=True, eq=False)
class Joints:
    """Under one situation."""

    situation: Situation
    states: list[list[Resting]]  # by joint, and then by hypothesis
    worst: dict[str, list[Value]]  # by check, and then by joint
    checks: dict[str, Check]

    def governing(self, name: str) -> Resting:
        attribute, sign = _CHECKED[name]
        states = [state for joint in self.states for state in joint]
        return states[worst_index([getattr(state, attribute) for state in states], sign)]


def _states(run: Run, pile: Pile) -> dict[Situation, list[Resting]]:
    return states_of(run, pile, resting, load_options(run, pile))


def joints_of(run: Run, piles: list[Pile], situation: Situation) -> Joints:
    """`piles` are those above each joint."""
    states = [run.once(_states, pile)[situation] for pile in piles]
    worst = {}
    for name, (attribute, sign) in _CHECKED.items():
        values = ([getattr(state, attribute) for state in joint] for joint in states)
        extreme = largest if sign > 0 else smallest
        worst[name] = [extreme(each[0].symbol, "value.governing", each) for each in values]
    checks = {
        name: replace(
            factor_check(run, piles[0], situation, name, worst[name]),
            id=f"{situation}.joint_{name}",
            label=f"check.joint_{name}",
        )
        for name in ("sliding", "overturning")
    }
    peak = largest("q_max", "value.governing", worst["stress"])
    checks["stress"] = stress_check(run, situation, "joint_stress", peak)
    return Joints(situation, states, worst, checks)


def stress_check(run: Run, situation: Situation, name: str, peak: Value) -> Check:
    allowable = property_of(run, "allowable_stress")
    clause = Text("source.project") if allowable.origin == "input" else allowable.source
    return Check(f"{situation}.{name}", f"check.{name}", peak, "≤", allowable, clause)


def _name(pile: Pile) -> Text:
    return Text("text.joint", below=pile.index, above=pile.index + 1)


def _described(run: Run, state: Resting) -> Text:
    parts = state.loading.hypothesis.describe(run, with_live=False)
    return Text("verbatim", words=[_name(state.pile), *parts])


def write_joints(run: Run, calculation: Calculation, joints: Joints) -> None:
    situation, worked = joints.situation, []

    def section(name: str) -> Section:
        title = Text(
            "section.in", section=Text(f"section.{name}"), situation=Text(f"group.{situation}")
        )
        return calculation.section("design", f"{situation}_{name}", title)

    for name, (attribute, _) in _CHECKED.items():
        state, where = joints.governing(name), section(f"joint_{name}")
        where.add(Text("text.worked_joint", case=_described(run, state)))
        if state not in worked:
            worked.append(state)
            write_forces(where, state)
            caption = Text("figure.joint_forces", case=_described(run, state))
            where.add(Figure("stacked_forces", caption, (state.pile.shape, state)))
        where.show(getattr(state, attribute))

    others: list[tuple[Label, list[Value]]] = [
        (_described(run, state), [getattr(state, name) for name, _ in _CHECKED.values()])
        for joint in joints.states
        for state in joint
    ]
    left = [each for each in others if not calculation.steps().issuperset(each[1])]
    if left:
        section("joint_others").repeat("table.other_joints", left)
    rows: list[list[Cell]] = [
        [_name(joint[0].pile), *(values[index] for values in joints.worst.values())]
        for index, joint in enumerate(joints.states)
    ]
    header = ["column.joint", *(f"column.joint_{name}" for name in _CHECKED)]
    section("joints").table("table.joints", header, rows[::-1]).check(*joints.checks.values())
