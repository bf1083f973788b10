"""The thrust and each stability check against one input."""

from dataclasses import dataclass

import numpy as np

from muros_lib.calc import Check, Locale, Text
from muros_lib.calc import units as u
from muros_lib.calc.check import ROUNDING
from muros_lib.report.drawing import Canvas
from muros_lib.report.drawing.axes import Axes
from muros_lib.report.drawing.geometry import Box
from muros_lib.report.drawing.lettering import symbol
from muros_lib.report.verdicts import MARKS
from muros_lib.studies.sensitivity import curve
from muros_lib.ui.studies.charts import SERIES, plot, rule, stretches
from muros_lib.ui.studies.inputs import (
    Input,
    Span,
    displayed,
    variable_inputs,
    with_columns,
    with_unit,
)
from muros_lib.ui.studies.study import Shown, Study
from muros_lib.ui.verdict_bars import SITUATIONS
from muros_lib.walls import analysis

_POINTS = 101
_LIMITS = ("capacity", "shaken")
_RELATIONS = {"≥": "study.at_least", "≤": "study.at_most"}
_ACROSS, _WIDTH, _HEIGHT = 3, 172, 125


@dataclass(frozen=True)
class Traced:
    xs: np.ndarray
    columns: dict[str, np.ndarray]
    checks: list[Check]  # of one of the walls, for their names and units


class Curves(Study[Traced]):
    def _span(self) -> Span:
        inputs = variable_inputs(self.state.calculation, self.state.locale)
        return Span(self, "x", inputs, ("wall.heel", "backfill.friction_angle"))

    def controls(self) -> str:
        return self._span().controls("study.varied")

    def compute(self) -> Traced:
        span = self._span()
        xs = span.values(_POINTS)
        case, columns = with_columns(self.case, [(span.input, xs)])
        ((key, values),) = columns.items()
        table = curve(case, key, values)
        # If every wall is refused, this one says why.
        sample = values[max(np.flatnonzero(table["refused"] == ""), default=0)]
        checks = analysis.stability(analysis.start(case.with_values({key: sample})))[1]
        return Traced(xs, {name: table[name].to_numpy() for name in table.columns}, checks)

    def show(self, result: Traced) -> Shown:
        locale, varied, xs = self.state.locale, self._span().input, result.xs
        rows, notes = [], []
        if result.checks:
            rows = [[locale.say("view.check"), locale.say("study.where")]]
            for check in result.checks:
                holds = result.columns[f"utilisation.{check.id}"] <= 1 + ROUNDING
                rows.append([locale.say(check.full_name), _where(varied, xs, holds)])
            rows.append([locale.say("study.all"), _where(varied, xs, result.columns["ok"])])
            notes = [Text("study.step", step=varied.amount(xs[1] - xs[0])), Text("study.rigid")]
        if (refused := result.columns["refused"] != "").any():
            notes.append(Text("study.refused", ranges=_ranges(varied, xs, refused)))
        caption = Text("study.curves", name=varied.name)
        return Shown(caption, _chart(result, varied, locale), rows, notes)


def _ranges(varied: Input, xs: np.ndarray, where: np.ndarray) -> list[Text]:
    return [
        Text("study.between", low=varied.amount(xs[part][0]), high=varied.amount(xs[part][-1]))
        for part in stretches(where)
    ]


def _where(varied: Input, xs: np.ndarray, holds: np.ndarray) -> str:
    say = varied.locale.say
    if not holds.any():
        return f"{MARKS['fail']} {say('study.nowhere')}"
    if holds.all():
        return f"{MARKS['pass']} {say('study.everywhere')}"
    return say(Text("study.only", ranges=_ranges(varied, xs, holds)))


def _chart(result: Traced, varied: Input, locale: Locale) -> Canvas:
    """A small graph for the thrust and for each kind of check, with its situations together."""
    canvas, columns, xs = Canvas(), result.columns, varied.shown(result.xs)
    kinds = {
        check.id.partition(".")[2]: check
        for check in result.checks
        if check.id.startswith(SITUATIONS) and check.label not in analysis.DETAILING
    }
    graphs = [(locale.say("ui.result.thrust"), "E", u.LINE_FORCE, "{}.thrust", "")]
    for kind, check in kinds.items():
        title = locale.say(Text(_RELATIONS[check.relation], name=locale.say(check.label)))
        name = symbol(locale, check.value.symbol)
        graphs.append((title, name, check.value.unit, f"value.{{}}.{kind}", f"limit.{{}}.{kind}"))
    legend = {}
    for place, (title, name, unit, *patterns) in enumerate(graphs):
        values, limits = (
            {
                situation: displayed(columns[pattern.format(situation)], unit, locale)
                for situation in SITUATIONS
                if pattern.format(situation) in columns
            }
            for pattern in patterns
        )
        left, top = place % _ACROSS * (_WIDTH + 62), -(place // _ACROSS) * (_HEIGHT + 72)
        box = Box(left, top - _HEIGHT, left + _WIDTH, top)
        axes = Axes(canvas, box, (xs[0], xs[-1]), (0, _highest(values, limits)))
        axes.draw(locale, varied.short_title, with_unit(name, unit, locale))
        canvas.text(title, (box.centre[0], top + 7), "n", bold=True)
        for curves, styles, words in ((limits, _LIMITS, "limit"), (values, SERIES, "value")):
            for situation, ys in curves.items():
                plot(axes, xs, ys, style := styles[SITUATIONS.index(situation)])
                legend[style] = Text(f"study.legend.{words}", group=Text(f"group.{situation}"))
                if curves is limits and np.isfinite(ys).any():
                    end = axes.points(xs, ys)[-1]
                    canvas.text(locale.say("study.limit_mark"), (end[0] + 2, end[1]), "e", 9)
        if varied.present is not None:
            rule(axes, varied.shown(varied.present), "dashed")
            legend["dashed"] = Text("study.legend.case", value=varied.amount(varied.present))
    order = [style for style in (*SERIES, *_LIMITS, "dashed") if style in legend]
    canvas.legend([(style, locale.say(legend[style])) for style in order])
    return canvas


def _highest(values: dict[str, np.ndarray], limits: dict[str, np.ndarray]) -> float:
    """A curve that runs off to infinity must not flatten the part near its limit."""
    found, bounds = (np.concatenate([[], *each.values()]) for each in (values, limits))
    found, bound = found[np.isfinite(found)], bounds[np.isfinite(bounds)].max(initial=0)
    most = found.max(initial=0)
    if bound and most:
        most = min(most, max(3 * bound, 2 * np.median(found)))
    return float(max(most, 1.1 * bound))
