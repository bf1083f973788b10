"""The verdicts beside the drawing: every stability check, and the worst check of each member."""

from dataclasses import replace

from muros_lib.calc import Calculation, Check, Locale, Value
from muros_lib.calc.text import catalogue
from muros_lib.report.html import text, utilisation_bar
from muros_lib.report.verdicts import MARKS, headline, overall
from muros_lib.ui.markup import button, div, tag

SITUATIONS = ("static", "seismic")


def worst(calculation: Calculation, checks: list[Check]) -> Check:
    """One that is pending, or has a reservation, counts for more than any that passes."""
    governing = replace(calculation, checks=checks).governing
    if governing and not governing.ok:
        return governing
    return next(
        (check for check in checks if check.pending or check.reserved), governing or checks[0]
    )


def by_part(calculation: Calculation) -> dict[str, list[Check]]:
    """By the catalogue key of their situation or member; `stem_front` belongs to the stem."""
    parts: dict[str, list[Check]] = {}
    for check in calculation.checks:
        whole = check.group.partition("_")[0]
        parts.setdefault(whole if whole in catalogue() else check.group, []).append(check)
    return parts


def is_situation(part: str) -> bool:
    return part.removeprefix("group.") in SITUATIONS


def comparison(check: Check, locale: Locale) -> str:
    if check.verdict in ("pending", "not_made"):
        return locale.say(f"verdict.{check.verdict}")
    value, limit = check.sides(locale)
    number, _, unit = value.partition(" ")
    return f"{number if limit.endswith(unit) else value} {check.true_relation} {limit}"


def thrust_results(calculation: Calculation) -> dict[str, Value]:
    """What stands in for the verdicts where a case has no checks."""
    return {name: value for name, value in calculation.results.items() if value.number}


def overall_verdict(calculation: Calculation, locale: Locale) -> str:
    if not calculation.checks:
        return ""
    verdict = overall(calculation)
    return div(f"headline {verdict}", text(f"{MARKS[verdict]} {locale.say(headline(calculation))}"))


def reservations(calculation: Calculation, locale: Locale) -> str:
    """Each with the button that adopts its reading."""
    return "".join(
        div("reservation", text(locale.say(said)), " ", button(locale.say("ui.adopt"), "adopt", id))
        for id, said in calculation.reservation_texts().items()
    )


def bars(calculation: Calculation, locale: Locale) -> str:
    say = locale.say
    if not calculation.checks:
        return _results(calculation, locale)
    stability, members = [], []
    for part, checks in by_part(calculation).items():
        if is_situation(part):
            stability.append(tag("h5", text(say(part))))
            stability += [_bar(c, say(c.label), comparison(c, locale), locale) for c in checks]
        else:
            check = worst(calculation, checks)
            members.append(_bar(check, say(part), say(check.label), locale))
    heading = tag("h5", text(say("ui.members"))) if members else ""
    return "".join([*stability, heading, *members])


def _bar(check: Check, name: str, detail: str, locale: Locale) -> str:
    verdict = check.standing
    tip = f"{locale.say(check.full_name)}: {comparison(check, locale)}"
    mark = tag("b", MARKS[verdict], "verdict", aria_label=locale.say(f"verdict.{verdict}"))
    words = tag("span", f"{mark} {text(name)}") + tag("span", text(detail), "detail")
    inner = div("words", words) + div("track", utilisation_bar(check, locale))
    return tag("div", inner, f"gauge {verdict}", title=tip, data_check=check.id)


def _results(calculation: Calculation, locale: Locale) -> str:
    parts: dict[str, list[str]] = {}
    for name, value in thrust_results(calculation).items():
        words = tag("span", text(locale.say(value.label))) + tag("b", text(locale.quantity(value)))
        line = tag("div", words, "result-line", data_result=name)
        parts.setdefault(f"group.{name.partition('.')[0]}", []).append(line)
    return "".join(tag("h5", text(locale.say(key))) + "".join(rows) for key, rows in parts.items())
