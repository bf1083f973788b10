"""A calculation as Markdown with LaTeX: the form that a saved notebook shows with no kernel,
even when it is not trusted, and that nbval compares."""

import base64
import re
from collections.abc import Iterable

from muros_lib.calc import Check, Figure, Locale, Notice, Table, Value
from muros_lib.calc.calculation import Item
from muros_lib.report import drawing, equations
from muros_lib.report.notation import LATEX
from muros_lib.report.outline import Grid, GridCell, Outline
from muros_lib.report.verdicts import MARKS

_ONE_LINE = 340  # characters of LaTeX that still fit across a notebook


def text(words: str) -> str:
    """Nothing in the words is taken for Markdown, HTML or mathematics."""
    escaped = re.sub(r"[&<>\[\]*_`|~#!\\]", lambda sign: f"&#{ord(sign[0])};", words)
    return escaped.replace("$", "<span>&#36;</span>").replace("&#92;", "<span>&#92;</span>")


def picture(figure: Figure, locale: Locale) -> str:
    encoded = base64.b64encode(drawing.svg(figure, locale).encode()).decode()
    return f"![{text(locale.say(figure.caption))}](data:image/svg+xml;base64,{encoded})"


def table(header: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    """Of cells that are Markdown already. The first column is set left, the others right."""
    headings = list(header)
    lines = [headings, [":--", *["--:"] * (len(headings) - 1)], *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def checks_table(checks: Iterable[Check], locale: Locale) -> str:
    rows = []
    for check in checks:
        value, limit = check.sides(locale)
        verdict = f"{MARKS[check.standing]} {locale.say(f'verdict.{check.standing}')}"
        rows.append(
            [text(locale.say(check.full_name)), value, f"{check.relation} {limit}", verdict]
        )
    header = (locale.say(f"view.{name}") for name in ("check", "value", "limit", "verdict"))
    return table(header, rows) if rows else ""


class Markdown:
    def __init__(self, outline: Outline) -> None:
        self.outline, self.locale = outline, outline.locale

    def items(self, items: Iterable[Item]) -> str:
        return "\n\n".join(map(self.item, items))

    def item(self, item: Item) -> str:
        if isinstance(item, Value):
            return self.step(item)
        if isinstance(item, Table):
            return "\n\n".join(map(self.grid, self.outline.grids(item)))
        if isinstance(item, Figure):
            return f"{picture(item, self.locale)}\n\n*{text(self.outline.caption(item))}*"
        if isinstance(item, Check):
            return self.check(item)
        return text(self.locale.say(item.text if isinstance(item, Notice) else item))

    def step(self, value: Value) -> str:
        locale, line = self.locale, equations.equation(value, self.locale, LATEX)
        sides = ["".join(side) for side in line.sides()]
        latex = " = ".join([line.symbol, *sides])
        if len(latex) > _ONE_LINE:
            latex = (
                rf"\begin{{aligned}} {line.symbol} &= " + r" \\ &= ".join(sides) + r" \end{aligned}"
            )
        number = self.outline.numbers.get(value)
        title = f"**{number}** " * bool(number) + text(locale.say(value.label))
        source = f" · *{text(locale.cite(value.source))}*" if value.source else ""
        reason = (
            f", {locale.say('view.since')} ${''.join(line.reason).strip()}$" if line.reason else ""
        )
        return f"{title}{source}{reason}\n\n$${latex}$$"

    def check(self, check: Check) -> str:
        locale, verdict = self.locale, check.standing
        compared = "".join(equations.comparison(check, locale, LATEX))
        remedy = f": {text(locale.say(check.advice))}" if check.advice else ""
        said = f"**{MARKS[verdict]} {locale.say(f'verdict.{verdict}')}**{remedy}"
        name, clause = text(locale.say(check.label)), text(locale.cite(check.clause))
        return f"> {name}: ${compared}$ · {said} · *{clause}*"

    def grid(self, grid: Grid) -> str:
        rows = [
            [f"**{text(row[0].text)}**", *[""] * (len(grid.header) - 1)]
            if len(row) == 1
            else list(map(self._cell, row))
            for row in grid.rows
        ]
        parts = f"*{text(grid.caption)}*", table(map(text, grid.header), rows), text(grid.note)
        return "\n\n".join(filter(None, parts))

    def _cell(self, cell: GridCell) -> str:
        latex = equations.symbol(cell.symbol, self.locale, LATEX) if cell.symbol else ""
        if cell.worked:
            latex = "".join(equations.equation(cell.worked, self.locale, LATEX).symbolic)
        latex = latex.replace("|", r"\vert ").strip()
        maths = f"${latex}{' =' if cell.figure else ''}$" if latex else ""
        return " ".join(filter(None, [text(cell.text), maths, text(cell.figure)]))
