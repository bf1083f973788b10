"""How verdicts are worded in every view. A verdict is a mark and a word, never only a colour."""

from collections.abc import Iterable

from muros_lib.calc import Calculation, Check, Text

MARKS = {"pass": "✓", "fail": "✗", "not_made": "?", "pending": "…", "reserved": "!"}


def grouped(checks: Iterable[Check]) -> dict[str, list[Check]]:
    groups: dict[str, list[Check]] = {}
    for check in checks:
        groups.setdefault(check.group, []).append(check)
    return groups


def overall(calculation: Calculation) -> str:
    """A key of MARKS. It is "pass" only if every check was made and holds, with no reservation."""
    verdicts = {check.verdict for check in calculation.checks}
    if verdicts & {"fail", "not_made"}:
        return "fail"
    if "pending" in verdicts or not verdicts:
        return "pending"
    return "reserved" if calculation.reservations else "pass"


def headline(calculation: Calculation) -> Text:
    governing, checks = calculation.governing, calculation.checks
    if governing is None:
        return Text("view.no_checks")
    verdict = overall(calculation)
    if verdict == "pending" and calculation.reservations:
        verdict = "pending_reserved"
    return Text(
        f"view.headline_{verdict}",
        count=sum(not check.pending for check in checks),
        failing=sum(not check.ok and not check.pending for check in checks),
        governing=governing.full_name,
        reserved=[each.figure for each in calculation.reservations[:1]],
    )
