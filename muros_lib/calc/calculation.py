"""A calculation: numbered chapters of steps, tables, figures, checks and notices."""

import json
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, Literal, TypeAlias

from muros_lib.calc.check import Check
from muros_lib.calc.locale import Locale
from muros_lib.calc.text import Label, Text
from muros_lib.calc.value import Value

RESULTS_FORMAT = 1
_FIGURES_SHOWN = 3  # of one reading

Cell: TypeAlias = Value | Label | None


@dataclass(frozen=True, eq=False)
class Table:
    """Cells are traced values. Those in `defines` are worked out here and nowhere else.

    A row of one cell is a heading within the table.
    """

    title: Label
    header: Sequence[Label]
    rows: Sequence[Sequence[Cell]]
    defines: frozenset[Value]
    kind: Literal["inputs", "worked", "repeated"]  # "repeated" reuses formulas shown before it
    totals: bool = False  # the last row sums the others


@dataclass(frozen=True, eq=False)
class Figure:
    """Names a drawing and holds what it is drawn from; the views do the drawing."""

    kind: str
    caption: Label
    subject: Any = None


@dataclass(frozen=True, eq=False)
class Notice:
    id: str
    text: Text


@dataclass(frozen=True, eq=False)
class Reservation:
    """A pass that a recognised stricter reading would turn into a failure."""

    id: str  # of the reading
    check: Check  # as it stands under that reading
    reading: Text
    changes: Mapping[str, Any]  # the keys of the case that adopt it

    @property
    def figure(self) -> Text:
        check = self.check
        if check.verdict == "not_made":
            return Text("reservation.not_made", check=check.full_name)
        return Text("reservation.figure", check=check.full_name, sides=check.shortfall)

    def stated(self, figures: Sequence[Text] = ()) -> Text:
        """With its own figure, or with those of several checks under the same reading."""
        gaps = {"reading": self.reading, "keys": as_typed(self.changes)}
        return Text("reservation.text", figures=[*(figures or [self.figure])], **gaps)


def as_typed(changes: Mapping[str, Any]) -> str:
    """As the lines of a case file."""
    return ", ".join(f"{key} = {json.dumps(value)}" for key, value in changes.items())


@dataclass(frozen=True, eq=False)
class Premise:
    """A comparison that decided which steps there are. Other inputs may decide otherwise."""

    left: Value
    right: Value | None  # None is zero
    greater: bool
    is_bound: bool = False  # of what is accepted, as against a choice between ways of working


Item: TypeAlias = Value | Table | Figure | Check | Notice | Text


class Section:
    """Whatever is put in a section is preceded by the steps it needs that are not yet shown."""

    def __init__(self, id: str, title: Label, calculation: "Calculation") -> None:
        self.id = id
        self.title = title
        self.items: list[Item] = []
        self._calculation = calculation
        self._placed = calculation._placed

    def show(self, *values: Value | None) -> "Section":
        for value in values:
            if value is not None:
                self.items.extend(self._claim(value))
        return self

    def _claim(self, value: Value) -> Iterator[Value]:
        """The value and what it needs, in the order of working, less what is placed already."""
        if value in self._placed or value.origin == "input":
            return
        self._placed.add(value)
        for argument in value.arguments:
            if argument not in self._placed:
                yield from self._claim(argument)
        yield value

    def table(
        self,
        title: Label,
        header: Sequence[Label],
        rows: Sequence[Sequence[Cell]],
        totals: bool = False,
    ) -> "Section":
        cells = dict.fromkeys(cell for row in rows for cell in row if isinstance(cell, Value))
        for cell in cells:
            self.show(*(argument for argument in cell.arguments if argument not in cells))
        self.show(*(cell for cell in cells if cell.origin not in ("step", "input")))
        defines = frozenset(c for c in cells if c not in self._placed and c.origin == "step")
        self._placed.update(defines)
        self.items.append(Table(title, header, rows, defines, "worked", totals))
        return self

    def repeat(self, title: Label, columns: Sequence[tuple[Label, Iterable[Value]]]) -> "Section":
        """A working that was shown once, done again: a column for each run, a row for each step."""
        rows: dict[tuple[str, str, int], list[Cell]] = {}
        order: list[tuple[str, str, int]] = []
        for position, (_, results) in enumerate(columns):
            seen: dict[tuple[str, str], int] = {}
            insert_at = 0
            for step in (step for result in results for step in self._claim(result)):
                name = step.symbol, step.label if isinstance(step.label, str) else step.label.key
                seen[name] = seen.get(name, 0) + 1
                key = (*name, seen[name])
                if key not in rows:
                    rows[key] = [step.label, *[None] * len(columns)]
                    order.insert(insert_at, key)
                rows[key][position + 1] = step
                insert_at = max(insert_at, order.index(key) + 1)
        if rows:
            defines = frozenset(c for row in rows.values() for c in row if isinstance(c, Value))
            header = ["column.step", *(heading for heading, _ in columns)]
            self.items.append(Table(title, header, [rows[k] for k in order], defines, "repeated"))
        return self

    def check(self, *checks: Check) -> "Section":
        for check in checks:
            self.show(check.value, check.limit)
            self.items.append(check)
            self._calculation.checks.append(check)
        return self

    def add(self, *items: Figure | Notice | Text | Table) -> "Section":
        self.items.extend(items)
        return self


@dataclass(eq=False)
class Calculation:
    """Notebook, documents, spreadsheet and JSON are all views of this."""

    case: Any
    chapters: dict[str, list[Section]]
    vocabulary: str = ""
    language: str = "es"
    checks: list[Check] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    unchecked: list[Label] = field(default_factory=list)
    results: dict[str, Value] = field(default_factory=dict)
    inputs: dict[str, Value] = field(default_factory=dict)
    premises: list[Premise] = field(default_factory=list)
    sample_diagram: Callable[[], list[dict[str, float]]] = list
    subject: Any = None  # the analysed wall, for the drawings
    display: Callable[["Calculation"], dict[str, str]] | None = None
    # Labels of checks that are often met exactly, and say nothing of how hard the wall works.
    detailing: frozenset[str] = frozenset()
    _placed: set[Value] = field(default_factory=set)
    reservations: list[Reservation] = field(default_factory=list)
    foreign_code: str = ""

    def section(self, chapter: str, id: str, title: Label) -> Section:
        section = Section(id, title, self)
        self.chapters.setdefault(chapter, []).append(section)
        return section

    @property
    def ok(self) -> bool:
        return all(check.ok for check in self.checks)

    @property
    def governing(self) -> Check | None:
        """The worst failure; else a check that could not be made; else the closest to failing."""

        def severity(check: Check) -> tuple[int, float]:
            rank = {"pass": 1, "not_made": 2, "fail": 3}[check.verdict]
            is_detail = rank == 1 and check.label in self.detailing
            return rank - is_detail, 0 if math.isnan(check.utilisation) else check.utilisation

        return max((c for c in self.checks if not c.pending), key=severity, default=None)

    @property
    def values(self) -> dict[str, float | None]:
        """The named results, each in its own unit; None for one that does not exist."""
        return {name: _finite(value.shown) for name, value in self.results.items()}

    @property
    def diagram(self) -> list[dict[str, float]]:
        return self.sample_diagram()

    def sections(self) -> Iterator[Section]:
        return (section for sections in self.chapters.values() for section in sections)

    def reservation_texts(self) -> dict[str, Text]:
        """A sentence for each reading, with the first few of the checks that it would fail."""
        sentences = {}
        for id, group in groupby(self.reservations, lambda each: each.id):
            found = list(group)
            figures = [each.figure for each in found[:_FIGURES_SHOWN]]
            if more := len(found[_FIGURES_SHOWN:]):
                figures.append(Text("reservation.more", count=more))
            sentences[id] = found[0].stated(figures)
        return sentences

    def amend(self, changed: Mapping[Check, Check]) -> None:
        """Put other checks in the place of these."""
        self.checks = [changed.get(check, check) for check in self.checks]
        for section in self.sections():
            section.items = [
                changed.get(i, i) if isinstance(i, Check) else i for i in section.items
            ]

    def steps(self) -> set[Value]:
        """Every value that is written down, other than the inputs."""
        return self._placed

    def locale(self, language: str | None = None, **options: Any) -> Locale:
        return Locale(
            language or self.language,
            vocabulary=self.vocabulary,
            foreign_code=self.foreign_code,
            **options,
        )

    def numbering(self) -> dict[Value | Table | Figure, str]:
        """Where each value is worked out: "4.12" for a step, "T3" for a cell of table 3."""
        places: dict[Value | Table | Figure, str] = {}
        tables = figures = 0
        for chapter, sections in enumerate(filter(None, self.chapters.values()), start=1):
            steps = 0
            for item in (item for section in sections for item in section.items):
                if isinstance(item, Value):
                    steps += 1
                    places[item] = f"{chapter}.{steps}"
                elif isinstance(item, Table):
                    tables += 1
                    places[item] = str(tables)
                    places.update(dict.fromkeys(item.defines, f"T{tables}"))
                elif isinstance(item, Figure):
                    figures += 1
                    places[item] = str(figures)
        return places

    def to_dict(self, language: str | None = None) -> dict[str, Any]:
        """The results as strict JSON data."""
        say = self.locale(language)
        return {
            "format": RESULTS_FORMAT,
            "ok": self.ok,
            "values": self.values,
            "checks": [
                {
                    "id": check.id,
                    "label": say.say(check.label),
                    "value": _finite(check.value.shown),
                    "limit": _finite(check.limit.number / check.value.unit.size),
                    "unit": check.value.unit.text,
                    "utilisation": _finite(check.utilisation),
                    "ok": check.ok,
                    "verdict": check.verdict,
                    "clause": say.cite(check.clause),
                    "remedy": say.say(check.advice) if check.advice else None,
                }
                for check in self.checks
            ],
            "reservations": [
                {
                    "id": each.id,
                    "check": each.check.id,
                    "value": _finite(each.check.value.shown),
                    "text": say.say(each.stated()),
                }
                for each in self.reservations
            ],
            "notices": [{"id": notice.id, "text": say.say(notice.text)} for notice in self.notices],
            "unchecked": [say.say(label) for label in self.unchecked],
            "diagram": self.diagram,
        }

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        return self.display(self) if self.display else {}

    def __repr__(self) -> str:
        return f"<Calculation: {sum(c.ok for c in self.checks)}/{len(self.checks)} ✓>"


def _finite(number: float) -> float | None:
    return float(number) if math.isfinite(number) else None
