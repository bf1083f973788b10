"""What each control of the sheet does."""

import re
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from muros_lib.calc import Text
from muros_lib.calc.calculation import as_typed
from muros_lib.case import dumps
from muros_lib.case.structure import AUTO
from muros_lib.report.export import Options, export
from muros_lib.report.verdicts import headline
from muros_lib.studies.design import design
from muros_lib.studies.hints import hints
from muros_lib.ui import folder
from muros_lib.ui.draft import Draft, new_case
from muros_lib.ui.presets import presets
from muros_lib.ui.state import Message, Offer, State, as_problem

_BARE_NUMBER = re.compile(r"[-+−]?[\d.,]+")


@dataclass(frozen=True)
class Event:
    action: str
    key: str = ""
    value: str = ""
    content: bytes = b""  # of an uploaded file


@dataclass(frozen=True)
class Download:
    name: str
    content: bytes


def change(state: State, values: dict[str, Any]) -> None:
    try:
        gone = [other for key, value in values.items() for other in state.draft.set(key, value)]
    finally:
        state.recompute()
    if gone:
        names = list(map(Text, state.draft.labels(gone)))
        state.message = Message([Text("ui.taken_out", fields=names)])


def _slide(state: State, event: Event) -> None:
    quantity = state.draft.field(state.draft.resolved(event.key)).quantity
    assert quantity is not None
    change(state, {event.key: quantity.write(float(event.value))})


def _type(state: State, event: Event) -> None:
    """A bare number is in the unit that stands beside its box."""
    typed = event.value.strip()
    quantity = state.draft.field(state.draft.resolved(event.key)).quantity
    if quantity and _BARE_NUMBER.fullmatch(typed):
        unit = state.locale.unit(quantity.unit)
        typed = typed if unit is quantity.unit else f"{typed} {unit.text}"
    change(state, {event.key: typed or None})


def _auto(state: State, event: Event) -> None:
    """Switched off, the dimension stays where the rule had put it."""
    adopted = state.calculation.results.get(event.key)
    frozen = state.draft.get(event.key) in (None, AUTO) and adopted
    change(state, {event.key: round(float(frozen), 3) if frozen else AUTO})


def _switch(state: State, event: Event) -> None:
    state.draft.switch(event.key, event.value == "true")
    state.recompute()


def _add(state: State, event: Event) -> None:
    state.draft.add_row(event.key, event.value)
    state.recompute()


def _size_by_rule(state: State, _: Event) -> None:
    sized = deepcopy(state.draft)
    sized.size_by_rule()
    state.replace(sized, "ui.sized")


def _preset(state: State, event: Event) -> None:
    if not event.value:
        return
    filled = deepcopy(state.draft)
    for name, number in presets()[event.value].items():
        filled.set(f"{event.key}.{name}", number)
    kind = event.value.partition(".")[0]
    state.replace(filled, Text(f"preset.taken.{kind}", name=Text(f"preset.{event.value}")))


def _adopt(state: State, event: Event) -> None:
    calculation = state.current()
    if found := next((each for each in calculation.reservations if each.id == event.key), None):
        stricter = Draft(calculation.case.with_values(found.changes))
        was_complete = not any(check.pending for check in calculation.checks)
        said = Text("ui.adopted", keys=as_typed(found.changes))
        state.replace(stricter, said, global_stability=was_complete)


def _undo(state: State, _: Event) -> None:
    if state.replaced:
        state.replace(state.replaced, "ui.undone")


def _upload(state: State, event: Event) -> None:
    case = folder.case_in(event.value, event.content)
    state.replace(Draft(case), Text("ui.loaded", name=event.value))


def _open(state: State, event: Event) -> None:
    if event.value:
        state.replace(Draft(folder.read(event.value)), Text("ui.loaded", name=event.value))


def _save(state: State, event: Event) -> None:
    """The question's button carries the file's name, so that a yes is for that file alone."""
    name = folder.file_name(state.file_name, "toml")
    if folder.write(name, state.current().case, overwrite=event.key == name):
        state.message = Message([Text("ui.saved", name=name)])
    else:
        offers = [Offer("ui.overwrite", "save", name), Offer("ui.cancel", "dismiss")]
        state.message = Message([Text("ui.exists", name=name)], offers)


def _download_case(state: State, _: Event) -> Download:
    return Download(folder.file_name(state.file_name, "toml"), dumps(state.current().case).encode())


def _global_stability(state: State, _: Event) -> None:
    state.complete()


def _export(state: State, event: Event) -> Download:
    paper, short = state.document["paper"], state.document["short"] == "true"
    content = export(
        state.complete(), event.key, Options(**state.display, paper=paper, short=short)
    )
    return Download(folder.file_name(state.file_name, event.key), content)


def _hints(state: State, _: Event) -> None:
    calculation = state.current()
    advice = hints(calculation)
    by_wording: dict[str, list[Text]] = {}
    for check in (check for check in calculation.checks if not check.ok and not check.pending):
        hint = advice.get(check.id) or check.advice or "ui.no_hint"
        by_wording.setdefault(state.locale.say(hint), []).append(check.full_name)
    lines = [Text("hint.for", check=names, hint=hint) for hint, names in by_wording.items()]
    state.message = Message(["hint.title", *lines] if lines else [headline(calculation)])


def _optimise(state: State, _: Event) -> None:
    """If no wall passes, the user's stays."""
    found = design(state.current().case)
    if found.ok:
        state.replace(Draft(found.case), *found.messages, global_stability=True)
    else:
        state.message = Message(found.messages, failed=True)


_ACTIONS: dict[str, Callable[[State, Event], Download | None]] = {
    "slide": _slide,
    "type": _type,
    "choose": lambda state, event: change(state, {event.key: event.value or None}),
    "auto": _auto,
    "switch": _switch,
    "add": _add,
    "remove": lambda state, event: change(state, {event.key: None}),
    "size_by_rule": _size_by_rule,
    "example": lambda state, _: state.replace(Draft(state.example), "ui.example_restored"),
    "new": lambda state, _: state.replace(Draft(new_case(state.example)), "ui.new_started"),
    "preset": _preset,
    "adopt": _adopt,
    "undo": _undo,
    "upload": _upload,
    "open": _open,
    "save": _save,
    "download_case": _download_case,
    "global_stability": _global_stability,
    "export": _export,
    "hints": _hints,
    "optimise": _optimise,
    "dismiss": lambda state, _: None,
}
# These change how things are shown, and leave the last message where it is.
_SETTINGS: dict[str, Callable[[State, Event], None]] = {
    "panel": lambda state, event: setattr(state, "panel", event.value),
    "display": lambda state, event: state.display.update({event.key: event.value}),
    "document": lambda state, event: state.document.update({event.key: event.value}),
    "name": lambda state, event: setattr(state, "file_name", event.value),
    "settle": lambda state, _: None,
}


def perform(state: State, event: Event) -> Download | None:
    if event.action in _SETTINGS:
        _SETTINGS[event.action](state, event)
        return None
    state.message = None
    try:
        return _ACTIONS[event.action](state, event)
    except Exception as error:
        problem = as_problem(error)
        lines = ["ui.mend_first"] if problem is state.problem else problem.problems
        state.message = Message(lines, failed=True)
        return None
