"""Sections of the hand calculation, with the sliders kept beside them as the page scrolls."""

from collections.abc import Callable, Sequence

from muros_lib.calc import Calculation, Check, Figure, Section, Table, Value
from muros_lib.report import markdown
from muros_lib.report.html import Html, text
from muros_lib.report.markdown import Markdown
from muros_lib.report.verdicts import MARKS
from muros_lib.ui.form import Form
from muros_lib.ui.live import Live, Saved
from muros_lib.ui.markup import div, fold, select, tag
from muros_lib.ui.panel import alerts, answer, open_panel, panel_titles
from muros_lib.ui.state import State
from muros_lib.ui.verdict_bars import worst

# MathJax sets about fifty formulas a second, and a notebook cannot be used until it has finished.
_MOST_SAVED_STEPS = 40


def beside_sliders(state: State, inner: str, keys: Sequence[str] = ()) -> str:
    """With no `keys`, the rail has every panel of the form."""
    form = Form(state)
    if keys:
        controls = div("form", form.controls(keys))
    else:
        name, controls = open_panel(form)
        controls = select(form.say("ui.sliders"), "panel", "", panel_titles(form), name) + controls
    rail = div("rail", controls, alerts(state), answer(state))
    return div("chapter", rail, div("results", inner))


class Sections(Live):
    def __init__(
        self,
        state: State,
        choose: Callable[[Calculation], Sequence[Section]],
        opened: Sequence[str] | None,
        keys: Sequence[str] = (),
    ) -> None:
        self.choose, self.front = choose, keys
        first = [section.id for section in choose(state.calculation)[:1]]
        super().__init__(state, set(first if opened is None else opened))

    def content(self) -> str:
        view, sections = Html(self.state.outline), self.choose(self.state.calculation)
        folds = "".join(
            fold(
                self._title(each),
                each.id,
                view.items(each.items) if each.id in self.opened else None,
            )
            for each in sections
        )
        if self.front or any(section.id in self.opened for section in sections):
            return beside_sliders(self.state, folds, self.front)
        return div("results", folds)

    def _title(self, section: Section) -> str:
        say = self.state.locale.say
        title = tag("span", text(say(section.title)))
        if checks := [item for item in section.items if isinstance(item, Check)]:
            verdict = worst(self.state.calculation, checks).standing
            words = f"{MARKS[verdict]} {say(f'verdict.{verdict}')}"
            title += tag("span", text(words), f"verdict {verdict}")
        return title

    def saved(self) -> Saved:
        """The open sections in full, then others while they fit; of the rest, what they found."""
        calculation, locale = self.state.current(), self.state.locale
        view, sections = Markdown(self.state.outline), self.choose(calculation)
        steps = {each: sum(isinstance(item, Value) for item in each.items) for each in sections}
        room = _MOST_SAVED_STEPS - sum(steps[each] for each in sections if each.id in self.opened)
        parts = []
        for section in sections:
            items = section.items
            if section.id not in self.opened and (room := room - steps[section]) < 0:
                items = [item for item in items if isinstance(item, Figure)]
            checks = [
                each for each in section.items if isinstance(each, Check) and each not in items
            ]
            if items or checks:
                title = f"#### {markdown.text(locale.say(section.title))}"
                parts += [title, view.items(items), markdown.checks_table(checks, locale)]
        figures = (
            " ".join(f"{value.symbol}={locale.figure(value)}" for value in _values(section))
            for section in sections
        )
        return Saved("\n\n".join(filter(None, parts)), "\n".join(figures))


def _values(section: Section) -> list[Value]:
    rows = (
        row
        for item in section.items
        for row in (item.rows if isinstance(item, Table) else [[item]])
    )
    return [cell for row in rows for cell in row if isinstance(cell, Value)]
