"""Edits made both in a workbook and in its case, and where the two then disagree.

For a longer run than the suite's: python -m tests.report.excel.differential SEED EDITS_PER_CASE
"""

import math
import random
import shutil
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

import muros_lib
from muros_lib.calc import InputError
from muros_lib.case.fields import field_at
from muros_lib.case.structure import Reinforcement
from muros_lib.report.excel import workbook
from muros_lib.report.verdicts import MARKS
from tests.examples import example
from tests.report.excel.spreadsheet import edited, recalculated

STRATA = [
    {"depth": 1.5, "unit_weight": 19, "friction_angle": 28, "saturated_unit_weight": 20.5},
    {"depth": 3, "unit_weight": 20, "friction_angle": 33, "saturated_unit_weight": 21},
]
LOADS = [
    {"type": "uniform", "pressure": 8},
    {"type": "strip", "pressure": 20, "distance": 1, "width": 1.5},
    {"type": "point", "force": 10, "distance": 2.5},
    {"type": "crest", "vertical": 10, "horizontal": 2, "moment": 1},
]
PROFILE = [{"distance": 1, "rise": 0.3}, {"distance": 4, "rise": 0.8}]
CASES = {
    "cantilever": (
        "nsr10-cantilever",
        {"wall.heel": 3.2, "foundation.base_friction": 0.55},
        "es",
        "si",
    ),
    "gravity": ("murcont-gravity", {}, "es", "technical"),
    "seismic": ("murcont-cantilever-seismic", {}, "en", "technical"),
    "strata": (
        "nsr10-cantilever-water",
        {"method": "cte", "backfill.layers": STRATA, "materials.fc": 30, "wall.heel": 3},
        "en",
        "si",
    ),
    "loads": ("toe-wall-key", {"method": "ce21", "loads": LOADS}, "es", "technical"),
    "shaken gravity": (
        "murcont-gravity",
        {"method": "nsr10", "seismic.kh": 0.1, "conventions.wall_inertia": True},
        "en",
        "si",
    ),
    "wedge": (
        "murcont-gravity",
        {
            "conventions.theory": "wedge",
            "backfill.slope": 0,
            "backfill.profile": PROFILE,
            "loads": [],
        },
        "es",
        "si",
    ),
    "plane": ("upm-clay-long", {}, "en", "technical"),
}


@dataclass
class Export:
    calculation: object
    locale: object
    data: bytes

    def _named(self, member):
        """The front bars go by another name where they carry a moment."""
        reversed_ = (
            member == "stem_front" and "stem_front.bar_spacing" not in self.calculation.results
        )
        return "stem_reverse" if reversed_ else member

    @cached_property
    def bars(self):
        """The exported bars, as keys of the case."""
        results, fixed = self.calculation.results, {}
        for member in Reinforcement.model_fields:
            if spacing := results.get(f"{self._named(member)}.bar_spacing"):
                bar = results[f"{self._named(member)}.bar_diameter"].source.gaps["name"]
                fixed[f"reinforcement.{member}.bar"] = bar
                if spacing.origin == "chosen" and spacing.exists:
                    fixed[f"reinforcement.{member}.spacing"] = spacing.number
        return fixed

    def cell(self, key):
        """The defined name and the value of a key of the case."""
        if key in self.calculation.inputs:
            return f"in_{key}", self.calculation.inputs[key]
        result = f"{self._named(key.split('.')[1])}.bar_spacing"
        return f"out_{result}", self.calculation.results[result]

    def with_edits(self, edits):
        typed = {}
        for key, number in edits.items():
            name, value = self.cell(key)
            size = value.unit.size / self.locale.unit(value.unit).size
            typed[name] = number * size if type(number) in (int, float) else number
        return edited(self.data, typed)

    def random_edits(self, rng):
        keys = [*self.calculation.inputs, *(key for key in self.bars if key.endswith("spacing"))]
        edits = {}
        for key in rng.sample(keys, rng.choice([1, 2, 3, 4])):
            old, quantity = self.cell(key)[1].shown, field_at(self.calculation.case, key).quantity
            low, high = (quantity.slider or quantity.valid)[:2]
            if rng.random() < 0.15:
                edits[key] = rng.choice([low, high, round(rng.uniform(low, high), 2)])
            else:
                edits[key] = round(old * rng.uniform(0.65, 1.4), 3)
        return edits

    def analysed(self, edits, global_stability):
        """None if the library refuses the edited case."""
        try:
            case = self.calculation.case.with_values(self.bars | edits)
            return muros_lib.analyse(case, global_stability=global_stability)
        except InputError:
            return None


def export_of(case, language="es", units="si"):
    calculation = muros_lib.analyse(case, lang=language)
    locale = calculation.locale(units=units)
    return Export(calculation, locale, workbook(calculation, locale))


@cache
def export(name):
    base, changes, language, units = CASES[name]
    return export_of(example(base, changes), language, units)


def is_void(book):
    return book["verdict"].startswith(("⚠ DATO", "⚠ INVALID", "⚠ RECALCULE", "⚠ RECOMPUTE"))


def _same(shown, number):
    if math.isnan(number):
        return shown == "—"
    if math.isinf(number):
        return shown == 1e300
    return not isinstance(shown, str) and math.isclose(shown, number, rel_tol=1e-9, abs_tol=1e-9)


def _searched(value, seen):
    if value not in seen:
        seen[value] = value.origin == "searched" or any(_searched(a, seen) for a in value.arguments)
    return seen[value]


def disagreements(export, edits, book):
    """Between a recalculated workbook and the library, wherever the workbook claims to hold."""
    own = {check.id: check for check in export.calculation.checks}
    marks = {id: book[f"check_{id}"][0] for id in own}
    if is_void(book):
        return [f"{id} has a verdict" for id, mark in marks.items() if mark != "⚠"]
    circles = any(id.endswith(".global") and mark != "⚠" for id, mark in marks.items())
    library = export.analysed(edits, global_stability=circles)
    if library is None:
        flagged = book["verdict"][0] == "⚠" and not {"✓", "!"} & set(marks.values())
        return [] if flagged else ["the library refuses it"]

    found, seen = [], {}
    if book["verdict"][0] in "✓!" and not library.ok:
        found.append("a wrong overall pass")
    for check in library.checks:
        if check.id not in own:
            found += [] if check.ok else [f"{check.id} fails and is not in the workbook"]
        elif marks[check.id] != "⚠" and not check.pending:
            size, row = export.locale.unit(check.value.unit).size, book.row(f"check_{check.id}")
            figures = check.value.number / size, check.limit.number / size, check.utilisation
            # A reservation is that of the exported case, and does not follow an edit.
            if marks[check.id].replace("!", "✓") != MARKS[check.verdict] or not all(
                map(_same, (row[1], row[3], row[5]), figures)
            ):
                found.append(f"{check.id}: {row[1:7]} for {figures} {check.verdict}")
    for name, value in export.calculation.results.items():
        shown, right = book[f"out_{name}"], library.results.get(name)
        if (shown == "—" and _searched(value, seen)) or (name.endswith("global") and not circles):
            continue
        number = right.number / export.locale.unit(value.unit).size if right else math.nan
        if not _same(shown, number):
            found.append(f"{name}: {shown} for {number}")
    return found


def random_trials(seed, per_case):
    rng = random.Random(seed)
    return [(name, export(name).random_edits(rng)) for name in CASES for _ in range(per_case)]


if __name__ == "__main__":
    trials, tally = random_trials(int(sys.argv[1]), int(sys.argv[2])), Counter()
    with tempfile.TemporaryDirectory() as folder:
        files = [export(name).with_edits(edits) for name, edits in trials]
        books = recalculated(shutil.which("soffice"), Path(folder), files)
    for (name, edits), book in zip(trials, books, strict=True):
        found = disagreements(export(name), edits, book)
        tally["disagree" if found else "void" if is_void(book) else "agree"] += 1
        if found or is_void(book):
            print(name, edits, book["verdict"], *found[:5], sep="\n    ")
    print(dict(tally))
