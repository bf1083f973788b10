"""A wall under each stricter reading: a pass that one of them would fail becomes a reservation.

A reading is a change of the case, so its figure is what the user gets on adopting it.
"""

import math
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
_STABILITY = ("static", "seismic", "construction")
_OF_MEMBERS = {
    "design_moment": "value.design_moment",
    "steel_required": "formula.required_steel",
    "tension_stress": "check.plain_tension",
}
_MOST_FIGURES = 6
# Bars are chosen with nothing to spare, so any reading overruns them. Up to this, it is a notice.
_SLIGHT = 1.10
_VISIBLE = 1e-3  # the least relative difference that is worth a word


@dataclass(frozen=True)
class Trial:
    changes: Mapping[str, Any]
    results: Mapping[str, Value]
    checks: Sequence[Check]
    refusal: Text | None = None


def assess(case: Case, global_stability: bool = True) -> Calculation:
    """The calculation, with what its verdict hangs on."""
    calculation = analysis.calculate(analysis.start(case), global_stability)
    report_departures(calculation)
    return calculation


def _trial(calculation: Calculation, reading: Reading) -> Trial:
    """A wall that the theories do not cover under that reading is not shown to pass under it."""
    run: Run = calculation.subject.run
    slips = reading.slips and not any(check.pending for check in calculation.checks)
    held = {**(run.chosen if reading.as_drawn else {}), **reading.in_trial}
    for changes in filter(None, (reading.changes, reading.fallback)):
        try:
            other = analysis.start(run.case.with_values({**held, **changes}))
            other.verdicts_only = True
            if not reading.members:
                return Trial(changes, *analysis.stability(other))
            found = analysis.solve(other, slips)
            return Trial(changes, found.results, found.checks)
        except InputError as error:
            refusal = error.problems[0]
    # An earthquake is the likeliest cause, so its checks are named first.
    checks = sorted(calculation.checks, key=lambda check: not check.id.startswith("seismic."))
    unmade = [replace(check, value=check.value.with_number(math.nan)) for check in checks]
    return Trial(reading.changes, {}, unmade, refusal)


def _turned(calculation: Calculation, reading: Reading, trial: Trial) -> list[Check]:
    """The trial's failures of checks that the wall passes, or is not put to."""
    here = {check.id: check.verdict for check in calculation.checks}
    there = [check for check in trial.checks if not check.ok and not check.pending]
    there = [c for c in there if not reading.only or any(part in c.id for part in reading.only)]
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


def _beyond_slight(calculation: Calculation, reading: Reading, turned: list[Check]) -> list[Check]:
    """Less the slight overruns that other bars, chosen on adopting the reading, would mend."""
    is_slight = [c.utilisation <= _SLIGHT and c.id.split(".")[0] not in _STABILITY for c in turned]
    if not reading.as_drawn or reading.in_trial or not any(is_slight):
        return turned
    rechosen = _trial(calculation, replace(reading, as_drawn=False, slips=False))
    mended = {check.id for check in rechosen.checks if check.ok}
    return [
        c for c, slight in zip(turned, is_slight, strict=True) if not (slight and c.id in mended)
    ]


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


def _together(tried: list[tuple[Reading, Trial]]) -> Reading | None:
    """Two readings may each leave a pass that they fail between them."""
    parts, trials = (
        [reading for reading, _ in tried],
        {reading.id: trial for reading, trial in tried},
    )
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
        as_drawn=any(each.as_drawn for each in parts),
        slips=any(each.slips for each in parts),
        only=parts[0].only,
        in_trial={key: value for each in parts for key, value in each.in_trial.items()},
    )


def _remarks(
    calculation: Calculation, reading: Reading, trial: Trial, turned: list[Check], is_reserved: bool
) -> Iterator[Notice]:
    if trial.refusal:
        yield Notice(
            reading.id, Text("reservation.untried", reading=reading.text, cause=trial.refusal)
        )
    elif reading.always_said or (turned and not is_reserved):
        yield from filter(None, [_notice(calculation, reading, trial, turned)])
    if reading.id == "whole-code" and (figures := list(_worse(calculation, trial, _OF_MEMBERS, 1))):
        yield Notice("member-design", Text("notice.member-design", figures=figures, **reading.gaps))


def _reserve(calculation: Calculation, reading: Reading, trial: Trial, turned: list[Check]) -> None:
    if reading.id in ("whole-code", "together"):  # these add only what no single reading found
        known = {each.check.id for each in calculation.reservations}
        turned = [check for check in turned if check.id not in known]
    calculation.reservations += [
        Reservation(reading.id, check, reading.text, trial.changes)
        for check in (turned[:1] if trial.refusal else turned)
    ]


def report_departures(calculation: Calculation) -> None:
    """Adds the reservations and their notices, and takes from a pass any clause that it fails."""
    if not calculation.checks:
        return
    run: Run = calculation.subject.run
    wall: Wall = calculation.subject.wall
    aside = run.aside()
    readings = readings_of(aside, wall)
    calculation.notices += (said for id, said in aside.notices.items() if id not in run.notices)
    uncited: dict[str, Text] = {}
    undecided: dict[tuple[str, ...], list[tuple[Reading, Trial]]] = {}  # by what they bear on
    for reading in readings:
        if any(each.id == reading.id and reading.alone for each in calculation.reservations):
            continue
        trial, is_decided = _trial(calculation, reading), reading.is_decided(run.case)
        turned = _turned(calculation, reading, trial)
        grave = [] if is_decided else _beyond_slight(calculation, reading, turned)
        calculation.notices += _remarks(calculation, reading, trial, turned, bool(grave))
        if not is_decided:
            _reserve(calculation, reading, trial, grave)
            if not (trial.refusal or reading.alone):
                undecided.setdefault(reading.only, []).append((reading, trial))
        if reading.of_code and (is_decided or wall.method.follows):
            source = Text("source.own_convention" if is_decided else "source.sheet")
            uncited |= {check.id: source for check in turned}
    for joint in filter(None, map(_together, undecided.values())):
        if not (trial := _trial(calculation, joint)).refusal:
            turned = _turned(calculation, joint, trial)
            _reserve(calculation, joint, trial, _beyond_slight(calculation, joint, turned))
    reserved = {each.check.id for each in calculation.reservations}
    calculation.amend(
        {
            check: replace(
                check, reserved=check.id in reserved, clause=uncited.get(check.id, check.clause)
            )
            for check in calculation.checks
            if check.id in reserved or check.id in uncited
        }
    )
