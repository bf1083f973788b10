"""One case under each value of a choice, side by side: the methods, or the theories."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from muros_lib.api import analyse
from muros_lib.calc import Calculation, InputError, Locale
from muros_lib.report import drawing, markdown
from muros_lib.report.html import text
from muros_lib.report.verdicts import MARKS, overall
from muros_lib.ui import verdict_bars
from muros_lib.ui.chapters import beside_sliders
from muros_lib.ui.live import Live, Saved
from muros_lib.ui.markup import div, fold, paragraphs, tag
from muros_lib.ui.state import State

# By the row's id: its name, what the cell says, and the verdict if it has one.
Column: TypeAlias = dict[str, tuple[str, str, str]]
_FOLD = "comparison"


def verdicts(calculation: Calculation, locale: Locale) -> Column:
    say, verdict = locale.say, overall(calculation)
    column = {"all": (say("view.verdict"), say(f"ui.overall.{verdict}"), verdict)}
    for part, checks in verdict_bars.by_part(calculation).items():
        if verdict_bars.is_situation(part):
            for check in (check for check in checks if not check.pending):
                compared = verdict_bars.comparison(check, locale)
                column[check.id] = say(check.full_name), compared, check.standing
        else:
            check = verdict_bars.worst(calculation, checks)
            column[part] = (
                say(part),
                say(f"verdict.{check.standing}" if check.ok else check.label),
                check.standing,
            )
    for name, value in calculation.results.items():
        member, _, figure = name.partition(".")
        if figure in ("design_moment", "steel_required") and "_" not in member:
            title = f"{say(f'group.{member}')}: {say(f'ui.result.{figure}')}"
            column[name] = title, locale.quantity(value), ""
        elif name in ("quantities.steel", "quantities.cost") and value.number:
            column[name] = say(value.label), locale.quantity(value), ""
    return column


def thrusts(calculation: Calculation, locale: Locale) -> Column:
    column = {}
    for name, value in calculation.results.items():
        situation, _, figure = name.partition(".")
        if figure in ("Ka", "thrust", "thrust_horizontal", "thrust_vertical", "thrust_height"):
            title = f"{locale.say(f'ui.result.{figure}')} ({locale.say(f'group.{situation}')})"
            column[name] = title, locale.quantity(value), ""
    return column


class Comparison(Live):
    def __init__(
        self,
        state: State,
        key: str,
        column: Callable[[Calculation, Locale], Column],
        drawn: bool = False,
    ) -> None:
        self.varied, self.column, self.drawn = key, column, drawn
        # Whole walls take too long to compare at every move unless somebody is looking.
        super().__init__(state, {_FOLD} if drawn else None)

    def _outcomes(self) -> tuple[dict[str, Calculation], list[str]]:
        """Each value's calculation, by its name; and the reasons of those that refuse."""
        field, say = self.state.draft.field(self.varied), self.state.locale.say
        computed, refusals = {}, []
        for word in field.choices:
            name = say(f"choice.{field.name}.{word}")
            try:
                case = self.state.calculation.case.with_values({self.varied: word})
                computed[name] = analyse(case, global_stability=False)
            except InputError as error:
                refusals.append(f"{name}: {' '.join(map(say, error.problems))}")
        return computed, refusals

    def _rows(self, computed: dict[str, Calculation]) -> list[tuple[str, list[tuple[str, str]]]]:
        columns = [self.column(each, self.state.locale) for each in computed.values()]
        order: list[str] = []
        for column in columns:  # a row that only some columns have stays beside its neighbour
            place = 0
            for id in column:
                if id not in order:
                    order.insert(place, id)
                place = order.index(id) + 1
        names = {id: cell[0] for column in reversed(columns) for id, cell in column.items()}
        return [(names[id], [_cell(each.get(id)) for each in columns]) for id in order]

    def content(self) -> str:
        locale = self.state.locale
        title = text(locale.say(f"ui.compare.{self.varied.rpartition('.')[2]}"))
        if _FOLD not in self.opened:
            return div("results", fold(title, _FOLD, None))
        computed, refusals = self._outcomes()
        head = "".join(tag("th", text(name), "numeric") for name in ("", *computed))
        body = "".join(
            tag(
                "tr",
                tag("td", text(name))
                + "".join(tag("td", text(w), f"numeric {v}") for w, v in cells),
            )
            for name, cells in self._rows(computed)
        )
        table = tag("table", tag("thead", tag("tr", head)) + tag("tbody", body))
        pictures = (
            tag(
                "figure",
                tag("h5", text(name)) + drawing.svg(drawing.overview(each), locale, themed=True),
            )
            for name, each in computed.items()
            if self.drawn
        )
        inner = (
            div("grid", table) + div("refusals", paragraphs(refusals)) + div("gallery", *pictures)
        )
        return beside_sliders(self.state, fold(title, _FOLD, inner))

    def saved(self) -> Saved:
        self.state.current()
        computed, refusals = self._outcomes()
        rows: Sequence[list[str]] = [
            [markdown.text(words) for words in (name, *(words for words, _ in cells))]
            for name, cells in self._rows(computed)
        ]
        table = markdown.table(["", *computed], rows)
        return Saved("\n\n".join([table, *map(markdown.text, refusals)]))


def _cell(found: tuple[str, str, str] | None) -> tuple[str, str]:
    _, words, verdict = found or ("", "—", "")
    return f"{MARKS.get(verdict, '')} {words}".strip(), verdict
