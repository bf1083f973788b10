"""What a memorandum says, and in which order."""

import math
from collections.abc import Iterable, Iterator

from muros_lib.calc import Calculation, Check, Label, Text
from muros_lib.calc.text import catalogue
from muros_lib.case.record import record_of
from muros_lib.report import drawing
from muros_lib.report.memorandum import blocks as b
from muros_lib.report.memorandum import references
from muros_lib.report.memorandum.options import Options
from muros_lib.report.memorandum.working import Working, figure_words
from muros_lib.report.outline import Outline
from muros_lib.report.verdicts import MARKS, grouped, headline, overall
from muros_lib.version import __version__

_STANDING = ("per_metre", "signs", "rounding", "reading")
_FAILURES_ON_PAGE_ONE = 4
_RESERVATIONS_ON_PAGE_ONE = 2


def memorandum(calculation: Calculation, options: Options) -> b.Document:
    writer = _Memorandum(Outline(calculation, options.locale(calculation)))
    project, say = calculation.case.project, writer.say
    revision = project.revision and say(Text("memorandum.revision_number", number=project.revision))
    return b.Document(
        writer.title,
        list(writer.short() if options.short else writer.full()),
        writer.locale,
        options.paper,
        author=project.author,
        header=" · ".join(filter(None, [project.name, revision])),
        footer=f"{say('memorandum.name')} · Muros {__version__}",
        record=record_of(calculation),
    )


class _Memorandum:
    def __init__(self, outline: Outline) -> None:
        self.outline, self.calculation = outline, outline.calculation
        self.locale, self.say = outline.locale, outline.locale.say
        self.working, self.case = Working(outline), outline.calculation.case
        self.title: str = self.case.title or self.say(f"choice.type.{self.case.wall.type}")

    def short(self) -> Iterator[b.Block]:
        yield from self._first_page("memorandum.short_name")
        yield b.PageBreak()
        yield from self._summary()
        yield from self._remarks()

    def full(self) -> Iterator[b.Block]:
        say = self.say
        yield from self._first_page("memorandum.name")
        yield b.PageBreak()
        yield b.Contents(say("memorandum.contents"))
        yield from self._summary()
        yield b.Heading(say("memorandum.scope"))
        standing = (f"memorandum.standing.{name}" for name in _STANDING)
        yield from self._list("memorandum.assumptions", map(say, standing))
        yield from self._remarks()
        for number, key, sections in self.outline.chapters():
            yield b.Heading(self.outline.chapter_title(key), 1, str(number))
            for section in sections:
                if section.items:
                    yield b.Heading(say(section.title), 2)
                    yield from self.working.items(section.items)
        yield b.Heading(say("memorandum.references"))
        for reference in references.works(self.calculation, self.locale):
            yield b.Paragraph([b.Words(reference)], "bullet")
        if cited := references.citations(self.calculation, self.locale):
            yield b.Paragraph([b.Words(say("memorandum.cited"))], "label")
            yield from (b.Paragraph([b.Words(line)], "bullet") for line in cited)

    def _first_page(self, name: Label) -> Iterator[b.Block]:
        say, case = self.say, self.case
        kind = f"{say(f'choice.type.{case.wall.type}')} · {say(f'choice.method.{case.method}')}"
        yield b.Paragraph([b.Words(say(name).upper())], "kicker")
        yield b.Paragraph([b.Words(self.title)], "title")
        yield b.Paragraph([b.Words(kind)], "subtitle")
        yield self._banner()
        yield self._title_block()
        overview = drawing.overview(self.calculation)
        yield b.Picture(drawing.svg(overview, self.locale), "", tallest=330)

    def _title_block(self) -> b.Tabulation:
        def field(name: str) -> b.Cell:
            label = b.Words(self.say(f"memorandum.project.{name}"), "faint")
            return b.Cell(
                [[label], [b.Words(getattr(self.case.project, name) or "\xa0", "strong")]]
            )

        signature = b.plain(self.say("memorandum.signature"), "faint")
        return b.Tabulation(
            [
                b.Row([field("name"), field("location")]),
                b.Row([field("date"), field("revision")]),
                b.Row([field("author"), field("reviewer")]),
                b.Row([signature, signature], "signature"),
            ],
            shares=(1, 1),
        )

    def _banner(self) -> b.Banner:
        say, checks, verdict = self.say, self.calculation.checks, overall(self.calculation)
        mark = f"{MARKS[verdict]} " * bool(checks)
        lines: list[b.Line] = [[b.Words(mark + say(headline(self.calculation)), verdict)]]
        governing = self.calculation.governing
        failing = [c for c in checks if not c.ok and not c.pending and c is not governing]
        listed = [governing, *failing][:_FAILURES_ON_PAGE_ONE] if governing else []
        lines += [self._stated(check) for check in listed]
        if (more := len(failing) + 1 - _FAILURES_ON_PAGE_ONE) > 0:
            lines.append([b.Words(say(Text("memorandum.more_failures", count=more)))])
        if pending := [check.full_name for check in checks if check.pending]:
            lines.append([b.Words(say(Text("memorandum.pending", checks=pending)), "pending")])
        reserved = list(self.calculation.reservation_texts().values())
        shown = reserved[: _RESERVATIONS_ON_PAGE_ONE if verdict != "fail" else 0]
        lines += [[b.Words(say(each))] for each in shown]
        if more := len(reserved) - len(shown):
            lines.append([b.Words(say(Text("memorandum.more_reservations", count=more)))])
        if notices := self.calculation.notices:
            lines.append([b.Words(say(Text("memorandum.notices", count=len(notices))))])
        return b.Banner(verdict, lines)

    def _stated(self, check: Check) -> b.Line:
        value, limit = (figure_words(side).text for side in check.sides(self.locale))
        key = "memorandum.not_made" if check.verdict == "not_made" else "memorandum.stated"
        stated = Text(key, check=check.full_name, value=value, limit=f"{check.relation}\xa0{limit}")
        return [b.Words(self.say(stated) + (f": {self.say(check.advice)}" if check.advice else ""))]

    def _summary(self) -> Iterator[b.Block]:
        say, calculation = self.say, self.calculation
        if not calculation.checks:
            yield b.Heading(say("memorandum.results"))
            yield self._results()
            return
        names = ("check", "value", "limit", "utilisation", "clause", "verdict")
        header = [b.plain(say(f"view.{name}"), right=0 < n < 4) for n, name in enumerate(names)]
        rows = [b.Row(header, "header")]
        for group, checks in grouped(calculation.checks).items():
            rows.append(b.Row([b.plain(say(group))], "heading"))
            rows += map(self._summary_row, checks)
        yield b.Heading(say("memorandum.summary"))
        note = [b.Words(say("memorandum.summary_note"))]
        yield b.Tabulation(rows, note=note)

    def _summary_row(self, check: Check) -> b.Row:
        locale, verdict, used = self.locale, check.standing, check.utilisation
        (value, limit), governs = check.sides(locale), check is self.calculation.governing
        style = "strong" * governs
        name = b.Words("► " * governs + self.say(check.label), style, self.working.anchor(check))
        # Rounded up, so that a failure never reads as 100 %.
        percent = f"{math.ceil(round(used * 100, 9))} %" if math.isfinite(used) else "—"
        return b.Row(
            [
                b.Cell([[name]]),
                b.Cell([[figure_words(value, style)]], True),
                b.Cell([[figure_words(f"{check.relation} {limit}", style)]], True),
                b.Cell([[figure_words(percent, style), b.Bar(used, verdict)]], True),
                b.plain(locale.cite(check.clause), "faint"),
                b.plain(f"{MARKS[verdict]}\xa0{self.say(f'verdict.{verdict}')}", verdict),
            ]
        )

    def _results(self) -> b.Tabulation:
        """For a calculation that has no checks."""
        groups: dict[str, list[b.Row]] = {}
        for key, value in self.calculation.results.items():
            if value.origin != "constant":  # a constant is the zero of what the case does not have
                group, _, name = key.partition(".")
                label = f"excel.result.{name}"
                anchor = self.working.anchor(self.outline.numbers.get(value, ""))
                words = b.Words(
                    self.say(label if label in catalogue() else value.label), "", anchor
                )
                figure = figure_words(self.locale.quantity(value))
                rows = groups.setdefault(
                    group, [b.Row([b.plain(self.say(f"group.{group}"))], "heading")]
                )
                rows.append(b.Row([b.Cell([[words]]), b.Cell([[figure]], True)]))
        return b.Tabulation([row for rows in groups.values() for row in rows])

    def _remarks(self) -> Iterator[b.Block]:
        reserved = self.calculation.reservation_texts().values()
        yield from self._list("view.reservations", map(self.say, reserved))
        yield from self._list("view.notices", (self.say(n.text) for n in self.calculation.notices))
        yield from self._list("view.unchecked", map(self.say, self.calculation.unchecked))

    def _list(self, title: Label, lines: Iterable[str]) -> Iterator[b.Block]:
        if bullets := [b.Paragraph([b.Words(line)], "bullet") for line in lines]:
            yield b.Heading(self.say(title), 2)
            yield from bullets
