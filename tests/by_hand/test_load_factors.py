"""The factors that multiply the loads, which a combination's name only describes."""

from muros_lib.codes import METHODS
from tests.by_hand.tools import cases

# Dead, live, earth and earthquake.
NSR10 = "1.2 1.6 1.6; 1.4 1.6 1.6; 0.9 1.6 1.6; 1.4 1.6 0.9; 1.2 1 1.6 1; 0.9 1 1.6 1"
EHE08 = "1.35 1.5 1.5; 1.35 1.5 1.5; 1 1.5 1.5; 1.35 1.5 1; 1 1 1 1; 1 1 1 1"
CTE = "1.35 1.5 1.5; 1.35 1.5 1.5; 0.8 1.5 1.5; 1.35 1.5 0.7; 1 1 1 1; 1 1 1 1"


def factors_of(combination):
    groups = "dead", "live", "earth", "quake"
    return [float(combination.factors[group]) for group in groups if group in combination.factors]


@cases("method", ["nsr10", "cte", "ce21"])
def test_factors(method):
    table = {"nsr10": NSR10, "cte": EHE08, "ce21": CTE}[method]
    found = [factors_of(each) for each in METHODS[method].combinations]
    assert found == [[*map(float, row.split())] for row in table.split(";")]


# NSR-10 C.9.2.7 gives 0.9 to a lasting pressure that helps. Spain's earthquake takes all at 1.
@cases(("method", "static", "seismic"), [("nsr10", 0.9, 0.9), ("cte", 1, 1), ("ce21", 0.7, 1)])
def test_the_water_in_front_takes_the_factor_of_a_pressure_that_helps(method, static, seismic):
    for each in METHODS[method].combinations:
        assert float(each.factors["front"]) == (seismic if "quake" in each.factors else static)
