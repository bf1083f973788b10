"""The first sheet: the verdict, every check, the key results and what was left unchecked."""

from itertools import groupby

from muros_lib.calc import Check, Label, Text, Value
from muros_lib.calc.check import ROUNDING
from muros_lib.calc.text import catalogue
from muros_lib.case.fields import fields_of
from muros_lib.report.excel import expressions as x
from muros_lib.report.excel import styles as s
from muros_lib.report.excel.cells import Cells
from muros_lib.report.excel.page import Content, Live, Page, Place
from muros_lib.report.excel.validity import Validity
from muros_lib.report.verdicts import MARKS, overall

WIDTHS = (33, 9, 2.5, 9, 9, 9, 21, 23)
LABEL, VALUE, RELATION, LIMIT, UNIT, USE, VERDICT, CLAUSE = range(8)

_DASH = x.quoted(x.MISSING)


class Summary:
    def __init__(self, page: Page, cells: Cells, validity: Validity) -> None:
        self.page, self.cells, self.validity = page, cells, validity
        self.calculation, self.say = cells.calculation, cells.locale.say
        self._verdicts: dict[Check, Place] = {}
        self._words = {key: f"{mark} {self.say(f'verdict.{key}')}" for key, mark in MARKS.items()}
        self._words |= {k: f"{s.WARNING} {self.say(f'excel.{k}')}" for k in ("void", "outdated")}

    def verdict(self, check: Check, page: Page) -> Content:
        return lambda: Live(self._verdicts[check].seen_from(page), self._words[check.standing])

    def banner(self, page: Page) -> Content:
        return lambda: Live(self.cells.names["verdict"].seen_from(page), self._headline().cached)

    def lay_out(self, title: str) -> None:
        page, say, case = self.page, self.say, self.calculation.case
        page.line(title, s.TITLE)
        kind, method = say(f"choice.type.{case.wall.type}"), say(f"choice.method.{case.method}")
        page.line(f"{kind} · {method}", s.SUBTITLE)
        page.gap()
        for name, field in fields_of(type(case.project)).items():
            if words := getattr(case.project, name):
                page.put(
                    LABEL, say("field.project" if name == "name" else field.label), s.ROW | s.BOLD
                )
                page.line(words, s.ROW, VALUE)
        page.gap()
        page.at_least(44)
        headline = page.verdict(LABEL, self._headline, s.BANNER | {"font_size": 11}, page.last)
        self.cells.names["verdict"] = headline
        page.next()
        page.line(say(Text("excel.how_to", sheet=self.validity.page.name)), s.NOTE)
        self._list("excel.reservations", list(self.calculation.reservation_texts().values()))
        if self.calculation.checks:
            self._checks()
        self._results()
        self._list("excel.notices", [notice.text for notice in self.calculation.notices])
        self._list("view.unchecked", self.calculation.unchecked)
        page.at_least(18)
        page.line(self._stale_notices, s.NOTE)

    def _title(self, label: Label) -> None:
        self.page.gap()
        self.page.line(self.say(label), s.SECTION)

    def _void(self) -> str:
        validity, page = self.validity, self.page
        return f"{validity.bad_inputs.count(page)}+{validity.broken.count(page)}>0"

    def _checks(self) -> None:
        page, say = self.page, self.say
        self._title("excel.checks")
        for column, key, align in (
            *((LABEL, "check", {}), (VALUE, "value", s.RIGHT), (LIMIT, "limit", s.RIGHT)),
            *(
                (USE, "utilisation", s.RIGHT),
                (VERDICT, "verdict", s.CENTRE),
                (CLAUSE, "clause", s.INDENT),
            ),
        ):
            page.put(column, say(f"view.{key}"), s.HEADER | align | {"text_wrap": False})
        page.next(s.HEADER)
        groups: dict[str, list[Check]] = {}
        for check in self.calculation.checks:
            groups.setdefault(check.group, []).append(check)
        for group, checks in groups.items():
            page.line(say(group), s.GROUP)
            for check in checks:
                self._check(check)

    def _check(self, check: Check) -> None:
        page, cells, unit = self.page, self.cells, self.cells.unit(check.value)
        page.put(LABEL, self.say(check.label), s.ROW | s.INDENT)
        value = page.put(VALUE, cells.echo(check.value, page), s.ROW | cells.figures(check.value))
        page.put(RELATION, check.relation, s.ROW | s.CENTRE)
        style = s.ROW | s.figures(check.limit.number / unit.size, unit.decimals)
        limit = page.put(LIMIT, cells.echo(check.limit, page, unit), style)
        page.put(UNIT, unit.text, s.ROW | s.INDENT)
        v, m = value.seen_from(page), limit.seen_from(page)
        slack = f"{x.literal(ROUNDING)}*ABS({m})"
        holds = f"{v}>={m}-{slack}" if check.relation == "≥" else f"{v}<={m}+{slack}"
        demand, capacity = (m, v) if check.relation == "≥" else (v, m)
        without_capacity = f"IF({holds},0,{x.literal(x.UNBOUNDED)})"
        ratio = f"IF({capacity}>0,MAX({demand},0)/{capacity},{without_capacity})"
        use = f"IF(OR({self._void()},COUNT({v},{m})<2),{_DASH},{ratio})"
        percent = s.ROW | s.RIGHT | {"num_format": '[>=1E+200]"∞"_W;0%_W'}
        page.put(USE, Live(use, x.stored(check.utilisation)), percent)

        word = {key: x.quoted(words) for key, words in self._words.items()}
        passing = word["reserved" if check.reserved else "pass"]
        verdict = f"IF(COUNT({v},{m})<2,{word['not_made']},IF({holds},{passing},{word['fail']}))"
        if check.pending:
            verdict = word["pending"]
        elif stale := cells.staleness([check.value, check.limit], page):
            verdict = f"IF({stale}>0,{word['outdated']},{verdict})"
        live = Live(f"IF({self._void()},{word['void']},{verdict})", self._words[check.standing])
        self._verdicts[check] = page.verdict(VERDICT, live, s.ROW | s.BOLD | s.CENTRE)
        cells.names[f"check_{check.id}"] = self._verdicts[check]
        page.put(CLAUSE, cells.locale.cite(check.clause), s.SMALL | s.INDENT)
        page.next()

    def _count(self, verdict: str) -> str:
        places = list(self._verdicts.values())
        column = places[0].down_to(places[-1], self.page)
        return f"SUMPRODUCT(--({column}={x.quoted(self._words[verdict])}))"

    def _headline(self) -> Live:
        """A pass is what remains when every check reads as one."""
        page, validity, checks = self.page, self.validity, self.calculation.checks
        count = sum(not check.pending for check in checks)

        def says(mark: str, key: str, **live: str) -> str:
            return f'"{mark} "&{self.cells.sentence(key, live, count=count)}'

        def warns(key: str, **live: str) -> str:
            return says(s.WARNING, f"excel.headline.{key}", **live)

        cases = [
            (f"{flags.count(page)}>0", warns(key, cause=flags.first(page)))
            for flags, key in ((validity.bad_inputs, "bad_input"), (validity.broken, "recompute"))
        ]
        if checks:
            failing, outdated = f"({self._count('fail')}+{self._count('not_made')})", "outdated"
            passing = "reserved" if self.calculation.reservations else "pass"
            cases += [
                (f"{failing}>0", says(MARKS["fail"], "excel.headline.fail", failing=failing)),
                (f"{self._count(outdated)}>0", warns(outdated, outdated=self._count(outdated))),
                (
                    f"{self._count('pass')}+{self._count('reserved')}={len(checks)}",
                    says(MARKS[passing], f"excel.headline.{passing}"),
                ),
            ]
            formula = says(MARKS["pending"], "view.headline_pending")
            state = overall(self.calculation)
            key = "view.headline_pending" if state == "pending" else f"excel.headline.{state}"
            failed = sum(not check.ok and not check.pending for check in checks)
            cached = f"{MARKS[state]} {self.say(Text(key, count=count, failing=failed))}"
        else:
            cases.append((f"{validity.outdated.count(page)}>0", warns("outdated_values")))
            cached = self.say("view.no_checks")
            formula = x.quoted(cached)
        for condition, then in reversed(cases):
            formula = f"IF({condition},{then},{formula})"
        return Live(formula, cached)

    def _results(self) -> None:
        results = self.calculation.results
        self._title("excel.results")
        # The catalogue words those worth a line; the checks already give the factors of safety.
        labels = {key: f"excel.result.{key.rpartition('.')[2]}" for key in results}
        keys = [k for k in results if labels[k] in catalogue() and results[k].origin != "constant"]
        for group, names in groupby(keys, lambda key: key.partition(".")[0]):
            title = {"wall": "section.sizing", "quantities": "chapter.quantities"}
            self.page.line(self.say(title.get(group, f"group.{group}")), s.GROUP)
            for name in names:
                self._result(labels[name], results[name])

    def _result(self, label: Label, value: Value) -> None:
        page, cells = self.page, self.cells
        page.put(LABEL, self.say(label), s.ROW | s.INDENT)
        live = Live(f"IF({self._void()},{_DASH},{cells.address(value, page)})", cells.held(value))
        page.put(VALUE, live, s.ROW | s.BOLD | cells.figures(value))
        page.put(RELATION, cells.unit(value).text, s.ROW | s.INDENT, LIMIT)
        page.put(UNIT, x.symbol(value, cells.locale), s.ROW | s.INDENT)
        page.put(CLAUSE, cells.numbers.get(value, ""), s.SMALL | s.INDENT)
        page.next(s.ROW)

    def _list(self, title: Label, texts: list[Label]) -> None:
        if texts:
            self._title(title)
        for text in texts:
            self.page.line(f"• {self.say(text)}", {})

    def _stale_notices(self) -> Live:
        words, edits = x.quoted(self.say("excel.notices_stale")), self.validity.edits
        return Live(f'IF({edits.count(self.page)}>0,{words}," ")', " ")
