"""The tables of clauses say what the calculations do."""

from fnmatch import fnmatch
from functools import cache

import pytest

from muros_lib.calc.text import catalogue
from muros_lib.codes import METHODS
from muros_lib.codes.clauses import CODES, clauses_of
from muros_lib.walls.analysis import WALL_TYPES
from tests import clause_page
from tests.faults.cases import WALLS, wall, worked
from tests.laws.walls import TYPES, calculated, random_tables

CONDITIONS = {"", "earthquake", "no_earthquake", "water", "no_water", "no_allowable", "on_rock"}
METHOD_OF = {"nsr10": "nsr10", "cte": "cte", "ehe08": "cte", "ce21": "ce21"}
CLAY = {"foundation.undrained_strength": 60}


@cache
def check_ids(method):
    cases = [wall(path.stem) for path in WALLS.glob("*.toml") if "group" not in path.stem]
    cases += [wall("nsr-microzonation", CLAY | {"seismic": {"kh": 0.1}})]
    tables = [case.to_dict() for case in cases]
    tables += [random_tables(seed, kind, loads=(1,))[0] for seed in range(4) for kind in TYPES]
    found = filter(None, (calculated(each | {"method": method}) for each in tables))
    return {check.id for each in found for check in each.checks}


def test_every_row_is_well_formed():
    for clause in clauses_of(*CODES):
        assert clause.status in clause_page.STATUSES, clause
        assert clause.by, clause
        assert set(clause.walls) <= set(WALL_TYPES), clause
        assert clause.when in CONDITIONS, clause


def test_every_notice_and_topic_has_its_words():
    homes = {"noticed": ("notice", "reading"), "not_checked": ("unchecked",)}
    for clause in clauses_of(*CODES):
        for id in clause.by if clause.status in homes else ():
            assert any(f"{home}.{id}" in catalogue() for home in homes[clause.status]), clause


@pytest.mark.parametrize("table", CODES)
def test_every_checked_clause_names_checks_that_are_made(table):
    made = check_ids(METHOD_OF[table])
    named = {each for c in clauses_of(table) if c.status == "checked" for each in c.by}
    assert {each for each in named if not any(fnmatch(id, each) for id in made)} == set()


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", ["silo", "key-at-heel", "counterfort-with-friction"])
def test_a_calculation_lists_what_its_tables_leave_unchecked(name, method):
    listed = {each.rpartition(".")[2] for each in worked(name, {"method": method}).unchecked}
    assert {"liquefaction", "durability", "settlement", "front_ground"} <= listed
    assert name == "silo" or "deflection" in listed


def test_the_page_is_up_to_date():
    assert clause_page.PAGE.read_text(encoding="utf-8") == clause_page.page(), (
        "run: python -m tests.clause_page"
    )
