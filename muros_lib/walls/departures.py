"""A wall under each stricter reading: a pass that one of them would fail becomes a reservation.

A reading is a change of the case, so its figure is what the user gets on adopting it.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from muros_lib.calc import Calculation, Check, InputError, Notice, Text, Value
from muros_lib.calc.calculation import Reservation, as_typed
from muros_lib.case import Case, Run
from muros_lib.walls import analysis
from muros_lib.walls.readings import Reading, readings_of
from muros_lib.walls.wall import Wall

_FACTORS = ("overturning", "sliding", "bearing")
_OF_MEMBERS = {
    "design_moment": "value.design_moment",
    "steel_required": "formula.required_steel",
    "tension_stress": "check.plain_tension",
}
_MOST_FIGURES = 6
_VISIBLE = 1e-3  # the least relative difference that is worth a word


@dataclass(frozen=True)
class Trial:
    changes: Mapping[str, Any]
    results: Mapping[str, Value]
    checks: Sequence[Check]


def assess(case: Case, global_stability: bool = True) -> Calculation:
    """The calculation, with what its verdict hangs on."""
    calculation = analysis.calculate(analysis.start(case), global_stability)
    report_departures(calculation)
    return calculation


def _trial(run: Run, reading: Reading, slips: bool) -> Trial | None:
    """None if the theories do not cover the wall under that reading."""
    held = {**(run.chosen if reading.as_drawn else {}), **reading.in_trial}
    for changes in filter(None, (reading.changes, reading.fallback)):
        try:
            other = analysis.start(run.case.with_values({**held, **changes}))
            if not reading.members:
                return Trial(changes, *analysis.stability(other))
            found = analysis.solve(other, slips and reading.slips)
            return Trial(changes, found.results, found.checks)
        except InputError:
            continue
    return None


def _turned(calculation: Calculation, trial: Trial) -> list[Check]:
    """The trial's failures of checks that the wall passes, or is not put to."""
    here = {check.id: check.verdict for check in calculation.checks}
    there = [check for check in trial.checks if not check.ok and not check.pending]
    failing = {check.id for check in there}
    turned = [
        check
        for check in there
        if here.get(check.id, "pass") == "pass"
        and not (".unloaded_" in check.id and check.id.replace("unloaded_", "") in failing)
    ]
    # What cannot be checked follows from a failure, and is named only where there is no other.
    made = [check for check in turned if check.verdict == "fail"]
    return made or ([] if {"fail", "not_made"} & set(here.values()) else turned)


def _worse(
    calculation: Calculation, trial: Trial, labels: Mapping[str, str], sign: int
) -> Iterator[Text]:
    for name, value in trial.results.items():
        group, _, kind = name.partition(".")
        here = calculation.results.get(name)
        if kind not in labels or here is None or not here.exists or value.number == here.number:
            continue
        if not sign * (value.number - here.number) <= _VISIBLE * abs(
            min(value.number, here.number)
        ):
            names = {"group": Text(f"group.{group}"), "figure": Text(labels[kind])}
            yield Text("text.instead_of", **names, code=value, here=here)


def _notice(
    calculation: Calculation, reading: Reading, trial: Trial, turned: list[Check]
) -> Notice | None:
    factors = {f"fs_{name}": f"check.{name}" for name in _FACTORS}
    figures = list(_worse(calculation, trial, factors, -1))
    others = (check for check in turned if check.id.partition(".")[2] not in _FACTORS)
    figures += [Reservation(reading.id, check, reading.text, {}).figure for check in others]
    if not figures and reading.members:
        figures = list(_worse(calculation, trial, _OF_MEMBERS, 1))
    if not figures:
        return None
    gaps = {"reading": reading.text, "keys": as_typed(trial.changes)}
    return Notice(reading.id, Text("reservation.notice", figures=figures[:_MOST_FIGURES], **gaps))


def _together(readings: list[Reading], trials: Mapping[str, Trial]) -> Reading | None:
    """Two readings may each leave a pass that they fail between them."""
    parts = [each for each in readings if each.id in trials]
    if any(each.id == "whole-code" for each in parts):
        parts = [each for each in parts if each.id == "whole-code" or not each.of_code]
    if len(parts) < 2:
        return None
    # Of two least pressures, the larger holds.
    changes: dict[str, Any] = {}
    for key, value in (pair for each in parts for pair in trials[each.id].changes.items()):
        changes[key] = max(value, changes.get(key, 0)) if key.endswith("pressure") else value
    return Reading(
        "together",
        changes,
        members=any(each.members for each in parts),
        as_drawn=any(each.id == "whole-code" for each in parts),
        slips=any(each.slips for each in parts),
        in_trial={key: value for each in parts for key, value in each.in_trial.items()},
    )


def report_departures(calculation: Calculation) -> None:
    """Adds the reservations and their notices, and takes from a pass any clause that it fails."""
    if not calculation.checks:
        return
    run: Run = calculation.subject.run
    wall: Wall = calculation.subject.wall
    case, slips = run.case, not any(check.pending for check in calculation.checks)
    aside = run.aside()
    readings = readings_of(aside, wall)
    calculation.notices += (said for id, said in aside.notices.items() if id not in run.notices)
    reserved: set[str] = set()
    uncited: dict[str, Text] = {}
    open_trials: dict[str, Trial] = {}

    def reserve(reading: Reading, trial: Trial, turned: list[Check]) -> None:
        if reading.id in ("whole-code", "together"):
            turned = [check for check in turned if check.id not in reserved]
        calculation.reservations += [
            Reservation(reading.id, check, reading.text, trial.changes) for check in turned
        ]
        reserved.update(check.id for check in turned)

    for reading in readings:
        trial, is_decided = _trial(run, reading, slips), reading.is_decided(case)
        if trial is None:
            text = Text("reservation.untried", reading=reading.text)
            calculation.notices.append(Notice(reading.id, text))
            continue
        turned, is_sheet = _turned(calculation, trial), reading.of_code and wall.method.follows
        if not is_decided:
            open_trials[reading.id] = trial
            reserve(reading, trial, turned)
        if reading.of_code and (is_decided or is_sheet):
            source = Text("source.own_convention" if is_decided else "source.sheet")
            uncited |= {check.id: source for check in turned}
        if reading.always_said or (is_decided and turned):
            calculation.notices += filter(None, [_notice(calculation, reading, trial, turned)])
        if reading.id == "whole-code" and (
            figures := list(_worse(calculation, trial, _OF_MEMBERS, 1))
        ):
            text = Text("notice.member-design", figures=figures, **reading.gaps)
            calculation.notices.append(Notice("member-design", text))
    if (joint := _together(readings, open_trials)) and (trial := _trial(run, joint, slips)):
        reserve(joint, trial, _turned(calculation, trial))
    calculation.amend(
        {
            check: replace(
                check, reserved=check.id in reserved, clause=uncited.get(check.id, check.clause)
            )
            for check in calculation.checks
            if check.id in reserved or check.id in uncited
        }
    )
