"""What becomes of each clause of a code: it is checked, noticed, or not checked."""

import csv
from collections.abc import Container
from dataclasses import dataclass
from functools import cache

from muros_lib.calc.resources import DATA

CODES = {"nsr10": "NSR-10", "cte": "CTE DB SE-C", "ehe08": "EHE-08", "ce21": "Código Estructural"}


@dataclass(frozen=True)
class Clause:
    code: str
    number: str  # empty where it could not be confirmed
    subject: str
    status: str
    by: tuple[str, ...]  # patterns of check ids; ids of notices or reservations; or one topic
    walls: tuple[str, ...]  # none means all
    when: str  # a condition of the case, or empty

    def bears_on(self, wall_type: str, conditions: Container[str]) -> bool:
        return wall_type in (self.walls or (wall_type,)) and (
            not self.when or self.when in conditions
        )


@cache
def clauses_of(*tables: str) -> tuple[Clause, ...]:
    found = []
    for table in tables:
        with (DATA / "clauses" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
            for number, subject, status, by, walls, when in list(csv.reader(file))[1:]:
                lists = tuple(by.split()), tuple(walls.split())
                found.append(Clause(CODES[table], number, subject, status, *lists, when))
    return tuple(found)


@cache
def noticed_in(*tables: str) -> frozenset[str]:
    return frozenset(id for c in clauses_of(*tables) if c.status == "noticed" for id in c.by)
