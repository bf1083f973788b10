"""One wall as an exercise: what is asked, and the checks that its verdict rests on."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from muros_lib.api import analyse
from muros_lib.calc import Check, Locale, Text, Value
from muros_lib.case import Case
from muros_lib.codes.rules import Rules
from muros_lib.walls.data_sheet import reachable

# Named results of the static situation, in the order of working.
ASKED = (
    *("Ka", "thrust", "thrust_horizontal", "thrust_height", "overturning_moment"),
    *("vertical_force", "resisting_moment", "fs_overturning", "fs_sliding"),
    *("eccentricity", "q_toe"),
)
VERDICT = "verdict"
_CHECKED = ("overturning", "sliding", "eccentricity", "pressure", "mean_pressure")


@dataclass(frozen=True, eq=False)
class Question:
    number: int
    name: str
    value: Value | None  # None for the verdict

    @property
    def label(self) -> Text:
        return Text(f"classroom.ask.{self.name}")

    @property
    def hint(self) -> Text:
        return Text(f"classroom.hint.{self.name}")

    @property
    def unit(self) -> str:
        return self.value.unit.text if self.value else ""

    def symbol(self, locale: Locale) -> str:
        return "".join(locale.symbol(self.value.symbol)) if self.value else ""

    def heading(self, locale: Locale) -> str:
        """Of its column in a table."""
        named = ", ".join(filter(None, [locale.say(self.label), self.symbol(locale)]))
        return f"{self.number}. {named}" + (f" [{self.unit}]" if self.unit else "")


def checks_asked(checks: Iterable[Check]) -> list[Check]:
    by_id = {check.id: check for check in checks}
    return [by_id[f"static.{name}"] for name in _CHECKED if f"static.{name}" in by_id]


def always_loaded(case: Case) -> Case:
    """An exercise has one hypothesis, even where the wall would be worse off with no surcharge."""
    return case.with_values({"loads.0.permanent": True})


class Exercise:
    def __init__(self, case: Case) -> None:
        self.case = case
        self.calculation = analyse(case, global_stability=False)
        if len(self.calculation.subject.situations[0].states) > 1:
            self.calculation = analyse(always_loaded(case), global_stability=False)
        self.rules: Rules = self.calculation.subject.wall.rules
        self.checks = checks_asked(self.calculation.checks)
        # A thrust that is horizontal already is not asked for twice.
        is_level = abs(self["thrust_horizontal"].number - self["thrust"].number) < 1e-9
        names = [name for name in ASKED if not (is_level and name == "thrust_horizontal")]
        self.steps = {name: self[name] for name in names}
        self.questions = [
            Question(number, name, self.steps.get(name))
            for number, name in enumerate([*names, VERDICT], start=1)
        ]

    def __getitem__(self, name: str) -> Value:
        return self.calculation.results[f"static.{name}"]

    @property
    def ok(self) -> bool:
        """Of the checks asked for, which are not all that a wall must pass."""
        return all(check.ok for check in self.checks)

    @property
    def verdict(self) -> Text:
        return Text("verdict.pass" if self.ok else "verdict.fail")

    @cached_property
    def goals(self) -> list[Value]:
        sides = [side for check in self.checks for side in (check.value, check.limit)]
        return [*self.steps.values(), *sides]

    @cached_property
    def trail(self) -> set[Value]:
        """Every value that the answers depend on."""
        return reachable(self.goals)

    def step_of(self, formula: str) -> Value:
        """The one step that the formula of that name gives."""
        (step,) = (v for v in self.trail if v.formula and v.formula.name == formula)
        return step
