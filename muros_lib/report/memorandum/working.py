"""A calculation's steps, tables, figures and checks, as blocks."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from muros_lib.calc import Check, Figure, Notice, Table, Value
from muros_lib.calc.calculation import Item
from muros_lib.report import drawing, equations
from muros_lib.report.memorandum import blocks as b
from muros_lib.report.notation import MATHML
from muros_lib.report.outline import Grid, GridCell, Outline
from muros_lib.report.verdicts import MARKS

_EQUALS = MATHML.sign("=")
_SPACE = b.Words("\u2003\u2003 ")
_MOST_COLUMNS_WITH_FORMULAS = 3  # in a wider table they go below their row


def figure_words(figure: str, style: str = "") -> b.Words:
    """With a true minus sign, and never parted from its unit."""
    return b.Words(figure.replace("-", "−").replace(" ", "\xa0"), style)


def grid_table(grid: Grid) -> b.Tabulation:
    """A grid of words and figures that belongs to no calculation."""
    rows = [
        b.Row(
            [b.Cell([[figure_words(c.figure)]], True) if c.figure else b.plain(c.text) for c in row]
        )
        for row in grid.rows
    ]
    note = [b.Words(grid.note)] if grid.note else []
    return b.Tabulation(_headed(grid, rows, _numeric(grid)), grid.caption, note=note)


def _numeric(grid: Grid) -> set[int]:
    return {index for row in grid.rows for index, cell in enumerate(row) if cell.figure}


def _headed(grid: Grid, rows: list[b.Row], numeric: set[int]) -> list[b.Row]:
    header = [b.plain(text, right=index in numeric) for index, text in enumerate(grid.header)]
    if grid.totals:
        rows[-1] = b.Row(rows[-1].cells, "total")
    return [b.Row(header, "header"), *rows]


class Working:
    """`prefix` keeps the anchors of several calculations apart in one document."""

    def __init__(self, outline: Outline, prefix: str = "") -> None:
        self.outline, self.locale, self.prefix = outline, outline.locale, prefix
        self._checks = {check: n for n, check in enumerate(outline.calculation.checks, start=1)}

    def anchor(self, target: str | Check) -> str:
        if isinstance(target, Check):
            return f"{self.prefix}check_{self._checks.get(target, 0)}"
        return f"{self.prefix}step_{target.replace('.', '_')}"

    def items(self, items: Iterable[Item]) -> Iterator[b.Block]:
        for item in items:
            if isinstance(item, Value):
                yield self._step(item)
            elif isinstance(item, Table):
                yield from self._table(item)
            elif isinstance(item, Figure):
                yield b.Picture(drawing.svg(item, self.locale), self.outline.caption(item))
            elif isinstance(item, Check):
                yield self._check(item)
            else:
                said = self.locale.say(item.text if isinstance(item, Notice) else item)
                yield b.Paragraph([b.Words(said)], "lead")

    def _notes(self, source: str, uses: Iterable[str]) -> list[b.Span]:
        notes: list[b.Span] = [b.Words(source)] if source else []
        for index, number in enumerate(dict.fromkeys(uses)):
            lead = ", " if index else f"{' · ' * bool(source)}{self.locale.say('view.uses')}\xa0"
            notes += [b.Words(lead), b.Words(number, link=self.anchor(number))]
        return notes

    def _worked(self, value: Value) -> tuple[b.Maths, b.Line]:
        line = equations.equation(value, self.locale, MATHML)
        if not (value.exists or all(argument.exists for argument in value.arguments)):
            line = replace(line, substituted=[])  # its dashes would read as minus signs
        sides = list(map(_equated, line.sides()))
        sides[0][0] = line.symbol + sides[0][0]
        if not line.reason:
            return b.Maths(sides), []
        colon = line.reason.index(MATHML.words(": "))
        in_symbols = [*line.reason[: colon - 1], line.reason[colon - 1] + MATHML.words(":   ")]
        reason = b.Maths([in_symbols, line.reason[colon + 1 :]], faint=True)
        return b.Maths(sides), [b.Words(f"{self.locale.say('view.since')}\xa0", "faint"), reason]

    def _step(self, value: Value) -> b.Step:
        number, locale = self.outline.numbers[value], self.locale
        notes = self._notes(locale.cite(value.source), self.outline.uses(value))
        return b.Step(
            number, self.anchor(number), locale.say(value.label), notes, *self._worked(value)
        )

    def _check(self, check: Check) -> b.Verdict:
        locale, numbers, verdict = self.locale, self.outline.numbers, check.standing
        uses = [numbers[value] for value in (check.value, check.limit) if value in numbers]
        return b.Verdict(
            verdict,
            self.anchor(check),
            locale.say(check.label),
            self._notes(locale.cite(check.clause), uses),
            b.Maths([equations.comparison(check, locale, MATHML)]),
            f"{MARKS[verdict]}\xa0{locale.say(f'verdict.{verdict}')}",
            locale.say(check.advice) if check.advice else "",
        )

    def _table(self, table: Table) -> Iterator[b.Block]:
        own = f"T{self.outline.numbers[table]}"
        for index, grid in enumerate(self.outline.grids(table)):
            numeric = set() if table.kind == "inputs" else _numeric(grid)
            rows = [row for cells in grid.rows for row in self._rows(table, grid, cells, numeric)]
            values = [cell.value for row in grid.rows for cell in row if cell.value]
            uses = {number for value in values for number in self._origins(table, value)} - {own}
            yield b.Tabulation(
                _headed(grid, rows, numeric),
                f"{grid.caption} {self.locale.say('memorandum.continued')}"
                if index
                else grid.caption,
                "" if index else self.anchor(own),
                note=self._notes(grid.note, sorted(uses, key=_in_order)),
            )

    def _origins(self, table: Table, cell: Value) -> list[str]:
        if cell in table.defines:
            return self.outline.uses(cell)
        number = self.outline.numbers.get(cell)
        return [number] if number and table.kind != "inputs" else []

    def _rows(
        self, table: Table, grid: Grid, cells: list[GridCell], numeric: set[int]
    ) -> Iterator[b.Row]:
        if len(cells) == 1:
            yield b.Row([b.plain(cells[0].text)], "heading")
            return
        is_roomy = table.kind != "repeated" and len(cells) <= _MOST_COLUMNS_WITH_FORMULAS
        yield b.Row([self._cell(cell, at in numeric, is_roomy) for at, cell in enumerate(cells)])
        if is_roomy:
            return
        lines: list[b.Line] = []
        for heading, cell in zip(grid.header, cells, strict=False):
            if cell.worked:
                working, reason = self._worked(cell.worked)
                line = [replace(working, faint=True), *([_SPACE, *reason] if reason else [])]
                if table.kind == "repeated" and len(cells) > 2:
                    lines.append([b.Words(f"{heading}: ", "faint"), *line])
                else:
                    lines = [[*lines[0], _SPACE, *line] if lines else line]
        if lines:
            yield b.Row([b.Cell(lines)], "working")

    def _cell(self, cell: GridCell, right: bool, with_working: bool) -> b.Cell:
        lines: list[b.Line] = []
        if cell.worked and with_working:
            line = equations.equation(cell.worked, self.locale, MATHML)
            if line.symbolic:
                numbers = _equated(line.substituted) if line.substituted else []
                lines.append([b.Maths(list(filter(None, [line.symbolic, numbers])), faint=True)])
        last: list[b.Span] = [b.Words(cell.text + " " * bool(cell.symbol))] if cell.text else []
        if cell.symbol:
            last.append(b.Maths([[equations.symbol(cell.symbol, self.locale, MATHML)]]))
        if cell.figure:
            last.append(figure_words(" = " * bool(cell.symbol) + cell.figure))
        return b.Cell([*lines, last], right)


def _equated(side: list[str]) -> list[str]:
    return [_EQUALS + side[0], *side[1:]]


def _in_order(number: str) -> tuple[bool, list[int]]:
    return number.startswith("T"), [int(part) for part in number.lstrip("T").split(".")]
