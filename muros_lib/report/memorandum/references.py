"""The works that a calculation rests on, and the clauses of each that its steps cite."""

import re

from muros_lib.calc import Calculation, Label, Locale, Text
from muros_lib.calc.text import catalogue
from muros_lib.codes import METHODS

# A code's name, then its clauses: "NSR-10 C.10.5", "CE A19 6.2.2".
_CLAUSES = re.compile(r"(.+?) ((?:[A-Z]\.)?\d+(?:\.\d+)*(?:\(\w+\))?(?:, .*)?)")


def _sources(calculation: Calculation) -> list[Label]:
    steps = (value.source for value in calculation.steps())
    return [*steps, *(check.clause for check in calculation.checks)]


def works(calculation: Calculation, locale: Locale) -> list[str]:
    """The method's own, then any other that a step names."""
    cited = "\n".join({locale.cite(source) for source in _sources(calculation)})
    keys = list(METHODS[calculation.case.method].references)
    for key in catalogue():
        group, _, name = key.partition(".")
        if group == "reference" and any(each in cited for each in _cited_as(name, locale)):
            keys.append(key)
    return [locale.say(key) for key in dict.fromkeys(keys)]


def _cited_as(name: str, locale: Locale) -> list[str]:
    """A book has an entry `source.<name>`, and a code `cited_as.<name>`."""
    keys = (key for key in (f"source.{name}", f"cited_as.{name}") if key in catalogue())
    return [locale.say(Text(key, part="")) for key in keys]


def citations(calculation: Calculation, locale: Locale) -> list[str]:
    """A line for each code, with its clauses; and one for the authors cited by name."""
    written = {
        locale.cite(source)
        for source in _sources(calculation)
        if isinstance(source, str) and source
    }
    clauses: dict[str, set[str]] = {}
    for part in (part for source in written for part in source.split("; ")):
        found = _CLAUSES.fullmatch(part)
        work, numbers = (found[1], found[2].split(", ")) if found else (part, [])
        clauses.setdefault(work, set()).update(numbers)
    codes = [
        f"{work}: {', '.join(sorted(numbers, key=_in_order))}."
        for work, numbers in sorted(clauses.items())
        if numbers
    ]
    authors = "; ".join(sorted(work for work, numbers in clauses.items() if not numbers))
    return [*codes, f"{authors}."] if authors else codes


def _in_order(clause: str) -> list[str]:
    return [part.zfill(4) for part in clause.split(".")]
