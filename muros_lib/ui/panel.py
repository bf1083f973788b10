"""The main view: the form, the drawing and the verdicts, side by side."""

from collections.abc import Sequence

from muros_lib.calc import Calculation, Locale
from muros_lib.report import drawing, html, markdown
from muros_lib.report.html import text
from muros_lib.report.verdicts import MARKS, headline, overall
from muros_lib.ui import folder, verdict_bars
from muros_lib.ui.form import Form
from muros_lib.ui.live import Live, Saved
from muros_lib.ui.markup import button, div, fold, labelled, paragraphs, select, tag
from muros_lib.ui.state import FRONT, State

_DISPLAY = {
    "language": {"es": "Español", "en": "English"},
    "decimal_mark": {".": "1.5", ",": "1,5"},
    "units": {"si": "kN, kPa, MPa", "technical": "tonf, kgf/cm²"},
}


def alerts(state: State) -> str:
    """Bad input, and a button that failed. They lie over the results."""
    say, problem = state.locale.say, ""
    if state.problem:
        names = tag("b", text(", ".join(map(say, state.draft.labels(state.problem.fields)))))
        causes = paragraphs(map(say, state.problem.problems))
        lines = names + causes + tag("small", text(say("ui.stale")))
        problem = tag("div", lines, "problem", role="alert")
    return div("alerts", problem, answer(state, failed=True))


def answer(state: State, failed: bool = False) -> str:
    """What the last button had to say."""
    say, message = state.locale.say, state.message
    if message is None or message.failed != failed:
        return ""
    offers = [button(say(each.label), each.action, each.key) for each in message.offers]
    close = button("×", "dismiss", "", "close", aria_label=say("ui.close"))
    inner = close + paragraphs(map(say, message.lines)) + div("buttons", *offers)
    return tag("div", inner, "problem" if failed else "message", role="status")


def display_controls(state: State) -> str:
    names = {key: state.locale.say(f"ui.{key}") for key in _DISPLAY}
    return "".join(
        labelled(names[key], select(names[key], "display", key, options, state.display[key]))
        for key, options in _DISPLAY.items()
    )


def case_controls(state: State) -> str:
    say = state.locale.say
    name = tag("input", type="text", data_do="name", data_key="", value=state.file_name)
    chooser = tag("input", type="file", data_do="upload", data_key="", accept=".toml,.pdf,.html")
    parts = [
        div("buttons", button(say("ui.example"), "example"), button(say("ui.new"), "new")),
        labelled(say("ui.file_name"), name),
        div(
            "buttons",
            button(say("ui.download_case"), "download_case"),
            button(say("ui.save"), "save") * folder.is_available(),
        ),
        div("buttons", tag("label", text(say("ui.upload")) + chooser, "upload")),
    ]
    if files := folder.listed():
        options = {"": "—", **{file: file for file in files}}
        parts.append(labelled(say("ui.open"), select(say("ui.open"), "open", "", options, "")))
    return "".join(parts)


_OWN_PANELS = {"case": case_controls, "display": display_controls}


def panel_titles(form: Form) -> dict[str, str]:
    return {**form.panels(), **{name: form.say(f"ui.panel.{name}") for name in _OWN_PANELS}}


def open_panel(form: Form) -> tuple[str, str]:
    """Its name and its controls. A case that was loaded may lack the one that was open."""
    name = form.state.panel if form.state.panel in panel_titles(form) else FRONT
    inner = _OWN_PANELS[name](form.state) if name in _OWN_PANELS else form.panel(name)
    return name, tag("div", inner, "form", data_key=name)


def remarks(calculation: Calculation, locale: Locale) -> dict[str, list[str]]:
    return {
        "view.notices": [locale.say(notice.text) for notice in calculation.notices],
        "view.unchecked": [locale.say(label) for label in calculation.unchecked],
    }


class Panel(Live):
    """With `keys`, only those controls and no buttons: for a lesson."""

    def __init__(self, state: State, keys: Sequence[str]) -> None:
        self.front = keys
        super().__init__(state)

    def content(self) -> str:
        state, form = self.state, Form(self.state)
        calculation, locale = state.calculation, state.locale
        name, controls = (
            ("", div("form", form.controls(self.front))) if self.front else open_panel(form)
        )
        verdict = verdict_bars.overall_verdict(calculation, locale)
        picture = tag("div", "", "results picture", data_picture=True)
        columns = div(
            "columns",
            controls,
            div("stage", picture, alerts(state), answer(state)),
            div("results verdicts", verdict, verdict_bars.bars(calculation, locale)),
        )
        reserved = div("results", verdict_bars.reservations(calculation, locale))
        if self.front:
            return div("panel", columns, reserved)
        top = self._toolbar(form), self._tabs(form, name)
        return div("panel", *top, columns, reserved, self._details())

    def drawing(self) -> str:
        return drawing.svg(drawing.overview(self.state.calculation), self.state.locale, themed=True)

    def _toolbar(self, form: Form) -> str:
        calculation, say = self.state.calculation, form.say
        pending = any(check.pending for check in calculation.checks)
        buttons = [
            button(say("ui.global_stability"), "global_stability", disabled=not pending),
            button(say("ui.hints"), "hints", disabled=overall(calculation) != "fail"),
        ]
        if "design" in form.panels():
            buttons.append(button(say("ui.optimise"), "optimise", title=say("ui.optimise_tip")))
        return div(
            "toolbar",
            tag("b", text(calculation.case.title), "case-title"),
            labelled(say("field.method"), form.choice("method")),
            *(buttons if calculation.checks else []),
        )

    def _tabs(self, form: Form, chosen: str) -> str:
        def css(name: str) -> str:
            faulty = any(field.partition(".")[0] == name for field in form.faulty)
            return "faulty" if faulty else ""

        tabs = (
            button(
                title, "panel", "", css(name), value=name, aria_pressed=str(name == chosen).lower()
            )
            for name, title in panel_titles(form).items()
        )
        return div("tabs", *tabs)

    def _details(self) -> str:
        calculation, locale = self.state.calculation, self.state.locale
        folds = []
        if checks := calculation.checks:
            table = html.checks_table(checks, locale) if "checks" in self.opened else None
            folds.append(fold(f"{locale.say('ui.all_checks')} ({len(checks)})", "checks", table))
        for key, lines in remarks(calculation, locale).items():
            items = tag("ul", "".join(tag("li", text(line)) for line in lines))
            title = f"{locale.say(key)} ({len(lines)})"
            folds.append(fold(title, key, items if key in self.opened else None) * bool(lines))
        return div("results", *folds)

    def saved(self) -> Saved:
        calculation, locale = self.state.current(), self.state.locale
        parts = [markdown.picture(drawing.overview(calculation), locale)]
        if calculation.checks:
            said = markdown.text(locale.say(headline(calculation)))
            shown = [
                check
                for part, checks in verdict_bars.by_part(calculation).items()
                for check in (
                    checks
                    if verdict_bars.is_situation(part)
                    else [verdict_bars.worst(calculation, checks)]
                )
            ]
            parts += [
                f"**{MARKS[overall(calculation)]} {said}**",
                *(
                    f"> {markdown.text(locale.say(each))}"
                    for each in calculation.reservation_texts().values()
                ),
                markdown.checks_table(shown, locale),
            ]
        else:
            rows = (
                [markdown.text(locale.say(value.label)), locale.quantity(value)]
                for value in verdict_bars.thrust_results(calculation).values()
            )
            parts.append(markdown.table(["", locale.say("view.value")], rows))
        for key, lines in remarks(calculation, locale).items():
            if lines and not self.front:
                parts += [
                    f"**{locale.say(key)}**",
                    "\n".join(f"- {markdown.text(x)}" for x in lines),
                ]
        return Saved("\n\n".join(parts), locale.say(headline(calculation)))
