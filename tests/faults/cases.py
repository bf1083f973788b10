"""Walls that a careless calculation would pass. Expected figures are model-computed, apart from
the library: by the closed form that is given, or by a separate script."""

from pathlib import Path

import muros_lib
from tests.examples import NAMES, example

WALLS = Path(__file__).parent / "walls"


def wall(name, changes=None):
    case = example(name) if name in NAMES else muros_lib.load(WALLS / f"{name}.toml")
    return case.with_values(changes or {})


def worked(name, changes=None, slips=False):
    return muros_lib.analyse(wall(name, changes), global_stability=slips)


def failures(calculation):
    return {check.id for check in calculation.checks if check.verdict == "fail"}


def reserved(calculation):
    """Each figure, by reading and check."""
    return {(each.id, each.check.id): each.check.value.shown for each in calculation.reservations}


def notices(calculation):
    return {each["id"]: each["text"] for each in calculation.to_dict("en")["notices"]}
