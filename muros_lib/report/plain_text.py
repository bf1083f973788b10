"""A calculation's verdicts as plain text, for the terminal."""

import textwrap
from collections.abc import Mapping

from muros_lib.calc import Calculation, Check, Locale, Text
from muros_lib.report.verdicts import MARKS, grouped, headline

_WIDTH = 100


def _row(check: Check, locale: Locale) -> list[str]:
    value, limit = check.sides(locale)
    verdict = locale.say(f"verdict.{check.standing}")
    if check.advice:
        verdict += f": {locale.say(check.advice)}"
    name = f"{MARKS[check.standing]} {locale.say(check.label)}"
    return [name, f"{value} {check.true_relation} {limit}", locale.cite(check.clause), verdict]


def _aligned(rows: list[list[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _bullets(title: str, texts: list[str]) -> list[str]:
    wrapped = (
        textwrap.fill(text, _WIDTH, initial_indent="  - ", subsequent_indent="    ")
        for text in texts
    )
    return ["", title, *wrapped] if texts else []


def _advice(calculation: Calculation, locale: Locale, hints: Mapping[str, Text]) -> list[str]:
    """Each hint once, after all the checks that it mends."""
    mended: dict[str, list[Text]] = {}
    for check in calculation.checks:
        if check.id in hints:
            mended.setdefault(locale.say(hints[check.id]), []).append(check.full_name)
    return [locale.say(Text("hint.for", check=names, hint=hint)) for hint, names in mended.items()]


def summary(
    calculation: Calculation, locale: Locale, hints: Mapping[str, Text] | None = None
) -> str:
    case, say = calculation.case, locale.say
    name = case.title or say(f"choice.type.{case.wall.type}")
    lines = [f"{name} · {say(f'choice.method.{case.method}')}"]
    groups = grouped(calculation.checks)
    aligned = iter(_aligned([_row(check, locale) for each in groups.values() for check in each]))
    for group, checks in groups.items():
        lines += ["", say(group), *(next(aligned) for _ in checks)]
    if not calculation.checks:
        rows = [[key, locale.quantity(value)] for key, value in calculation.results.items()]
        lines += ["", *_aligned(rows)]
    lines += _bullets(say("view.notices"), [say(notice.text) for notice in calculation.notices])
    lines += _bullets(say("view.unchecked"), [say(label) for label in calculation.unchecked])
    lines += _bullets(say("hint.title"), _advice(calculation, locale, hints or {}))
    lines += _bullets(
        say("view.reservations"), [*map(say, calculation.reservation_texts().values())]
    )
    return "\n".join([*lines, "", say(headline(calculation))])
