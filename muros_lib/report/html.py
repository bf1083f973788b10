"""A calculation as HTML with MathML, which browsers set far faster than MathJax sets LaTeX."""

import math
from collections.abc import Iterable
from functools import cache
from html import escape

from muros_lib.calc import Check, Figure, Locale, Notice, Table, Value
from muros_lib.calc.calculation import Item
from muros_lib.calc.resources import DATA
from muros_lib.report import drawing, equations
from muros_lib.report.notation import MATHML
from muros_lib.report.outline import Grid, GridCell, Outline
from muros_lib.report.verdicts import MARKS, grouped


@cache
def style() -> str:
    """The style sheet for everything inside an element of class `muros`."""
    return (DATA / "style" / "calculation.css").read_text(encoding="utf-8")


def text(words: str) -> str:
    """Escaped; and a dollar sign stands apart, so that MathJax never takes it for mathematics."""
    return escape(words).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")


def maths(markup: str, small: bool = False) -> str:
    return f"<math>{markup}</math>" if small else f'<math displaystyle="true">{markup}</math>'


def _run(pieces: Iterable[str], small: bool = False) -> str:
    return "".join(maths(piece, small) for piece in pieces)


def tag(name: str, *content: str, kind: str = "", **attributes: object) -> str:
    """An element around markup that is escaped already. `kind` is its class."""
    given = {"class": kind, **attributes}
    written = "".join(f' {key}="{escape(str(value))}"' for key, value in given.items() if value)
    return f"<{name}{written}>{''.join(content)}</{name}>"


def _verdict(check: Check, locale: Locale) -> str:
    return f"{MARKS[check.standing]} {locale.say(f'verdict.{check.standing}')}"


def _table(head: Iterable[str], rows: Iterable[str], caption: str = "") -> str:
    title = tag("caption", text(caption)) if caption else ""
    table = tag("table", title, tag("thead", tag("tr", *head)), tag("tbody", *rows))
    return tag("div", table, kind="grid")


def _heading_row(words: str, columns: int) -> str:
    return tag("tr", tag("th", text(words), colspan=columns), kind="heading")


class Html:
    """With `anchors`, steps link to those that they use; leave it off where a page has several."""

    def __init__(self, outline: Outline, themed: bool = True, anchors: bool = False) -> None:
        self.outline, self.locale = outline, outline.locale
        self.themed, self.anchors = themed, anchors

    def items(self, items: Iterable[Item]) -> str:
        return "".join(map(self.item, items))

    def item(self, item: Item) -> str:
        if isinstance(item, Value):
            return self.step(item)
        if isinstance(item, Table):
            grids = map(self.grid, self.outline.grids(item))
            return tag("div", *grids, id=self._anchor(f"T{self.outline.numbers[item]}"))
        if isinstance(item, Figure):
            picture = drawing.svg(item, self.locale, themed=self.themed)
            return tag("figure", picture, tag("figcaption", text(self.outline.caption(item))))
        if isinstance(item, Check):
            return self.check(item)
        return tag("p", text(self.locale.say(item.text if isinstance(item, Notice) else item)))

    def _anchor(self, number: str) -> str:
        return f"step-{number}" if self.anchors else ""

    def _link(self, number: str) -> str:
        return tag("a", number, href=f"#step-{number}") if self.anchors else number

    def step(self, value: Value) -> str:
        locale, number = self.locale, self.outline.numbers[value]
        line, equals = equations.equation(value, locale, MATHML), MATHML.sign("=")
        *working, (result,) = line.sides()
        sides = [tag("span", _run([equals + side[0], *side[1:]]), kind="side") for side in working]
        sides.append(tag("span", maths(equals + result), kind="side result"))
        written = tag("div", maths(line.symbol), tag("span", *sides, kind="sides"), kind="line")
        notes = [text(locale.cite(value.source))] if value.source else []
        if uses := self.outline.uses(value):
            notes.append(f"{locale.say('view.uses')} {', '.join(map(self._link, uses))}")
        title = tag(
            "div",
            tag("b", number, kind="number"),
            tag("span", text(locale.say(value.label))),
            "" if working else written,  # a bare figure needs no line of its own
            tag("span", " · ".join(notes), kind="source"),
            kind="title",
        )
        parts = [title, written] if working else [title]
        if line.reason:
            since = f"{locale.say('view.since')} "
            parts.append(tag("div", since, _run(line.reason, small=True), kind="reason"))
        return tag("div", *parts, kind="step", id=self._anchor(number))

    def check(self, check: Check) -> str:
        locale = self.locale
        remedy = f": {text(locale.say(check.advice))}" if check.advice else ""
        return tag(
            "div",
            tag("b", text(locale.say(check.label))),
            tag("span", _run(equations.comparison(check, locale, MATHML))),
            tag("span", text(locale.cite(check.clause)), kind="source"),
            tag("b", _verdict(check, locale), remedy, kind="verdict"),
            kind=f"check {check.standing}",
        )

    def grid(self, grid: Grid) -> str:
        numeric = {index for row in grid.rows for index, cell in enumerate(row) if cell.figure}
        head = (
            tag("th", text(heading), kind="numeric" if index in numeric else "")
            for index, heading in enumerate(grid.header)
        )
        rows = []
        for row in grid.rows:
            if len(row) == 1:
                rows.append(_heading_row(row[0].text, len(grid.header)))
            else:
                kind = "total" if grid.totals and row is grid.rows[-1] else ""
                rows.append(tag("tr", *map(self._cell, row), kind=kind))
        note = tag("p", text(grid.note), kind="source") if grid.note else ""
        return _table(head, rows, grid.caption) + note

    def _cell(self, cell: GridCell) -> str:
        parts = [text(cell.text)] if cell.text else []
        if cell.symbol:
            equals = MATHML.sign("=") if cell.figure else ""
            parts.append(maths(equations.symbol(cell.symbol, self.locale, MATHML) + equals, True))
        if cell.worked:
            line = equations.equation(cell.worked, self.locale, MATHML)
            sides = filter(None, (line.symbolic, line.substituted))
            parts += [tag("div", _run(side), kind="working") for side in sides]
        if cell.figure:
            parts.append(tag("span", text(cell.figure).replace("-", "−"), kind="figure"))
        return tag("td", " ".join(parts), kind="numeric" if cell.figure else "")


def utilisation_bar(check: Check, locale: Locale) -> str:
    """The limit is at two thirds of the track, so that a failure has room to show."""
    used = check.utilisation
    width = 0.0 if math.isnan(used) else min(used / 1.5, 1.0)
    figure = f"{locale.number(used * 100, 0, 1)} %" if math.isfinite(used) else "—"
    bar = tag("span", tag("i", style=f"width:{width:.0%}"), kind=f"bar {check.standing}")
    return bar + tag("span", figure, kind="used")


def checks_table(checks: Iterable[Check], locale: Locale) -> str:
    columns = ("check", "value", "limit", "utilisation", "clause", "verdict")
    rows = []
    for group, members in grouped(checks).items():
        rows.append(_heading_row(locale.say(group), len(columns)))
        for check in members:
            value, limit = check.sides(locale)
            figures = value, f"{check.relation} {limit}", utilisation_bar(check, locale)
            cells = [
                tag("td", text(locale.say(check.label))),
                *(tag("td", figure, kind="numeric") for figure in figures),
                tag("td", text(locale.cite(check.clause)), kind="source"),
                tag("td", _verdict(check, locale), kind="verdict"),
            ]
            rows.append(tag("tr", *cells, kind=check.standing))
    head = (tag("th", locale.say(f"view.{name}")) for name in columns)
    return _table(head, rows) if rows else ""


def bullets(title: str, lines: Iterable[str]) -> str:
    items = [tag("li", text(line)) for line in lines]
    return tag("h4", text(title)) + tag("ul", *items) if items else ""
