"""Writes docs/clauses.md from the tables in data/clauses: python -m tests.clause_page"""

from collections import Counter
from pathlib import Path

from muros_lib.calc import Locale
from muros_lib.codes.clauses import CODES, clauses_of

PAGE = Path(__file__).parent.parent / "docs" / "clauses.md"
MARK = "<!-- The rest of this page is written by `python -m tests.clause_page`. -->\n"
STATUSES = ("checked", "noticed", "not_checked")
say = Locale("en").say


def _row(clause):
    by = ", ".join(f"`{each}`" for each in clause.by)
    scope = [*clause.walls, *([clause.when.replace("_", " ")] if clause.when else [])]
    status = clause.status.replace("_", " ")
    return f"| {clause.number} | {clause.subject} | {status} | {by} | {', '.join(scope)} |"


def page():
    written, _, _ = PAGE.read_text(encoding="utf-8").partition(MARK)
    lines = ["", "| code | checked | noticed | not checked |", "|---|---|---|---|"]
    for table, name in CODES.items():
        counts = Counter(clause.status for clause in clauses_of(table))
        lines.append(f"| {name} | {' | '.join(str(counts[each]) for each in STATUSES)} |")
    topics = {c.by[0] for c in clauses_of(*CODES) if c.status == "not_checked"}
    lines += ["", "## Not checked", "", "| topic | as a calculation lists it |", "|---|---|"]
    lines += [f"| `{topic}` | {say(f'unchecked.{topic}')} |" for topic in sorted(topics)]
    for table, name in CODES.items():
        lines += ["", f"## {name}", "", "| clause | subject | status | by | only for |"]
        lines += ["|---|---|---|---|---|", *map(_row, clauses_of(table))]
    return written + MARK + "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
