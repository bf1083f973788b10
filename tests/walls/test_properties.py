"""What must hold for any wall, on seeded random ones."""

import numpy as np
import pytest

import muros_lib
from muros_lib.walls import analysis
from muros_lib.walls.load_cases import load_cases
from muros_lib.walls.overhangs import bending, contact_in
from tests.examples import example
from tests.random_walls import random_calculations

WALLS = ("gravity", "cantilever")


def base_pressure(contact, base, x):
    toe, heel, length = contact.at_toe.number, contact.at_heel.number, contact.length.number
    return np.interp(x, [0, length] if toe > heel else [base - length, base], [toe, heel])


def test_the_base_pressure_balances_the_loads():
    lifted = 0
    for seed, calculation in random_calculations(range(150), types=WALLS):
        base = calculation.values["wall.base"]
        x = np.linspace(0, base, 200_001)
        for state in (state for each in calculation.subject.situations for state in each.states):
            if state.contact.length.number > 0.01 * base:
                pressure = base_pressure(state.contact, base, x)
                moment = state.resisting_moment.number - state.overturning_moment.number
                assert np.trapezoid(pressure, x) == pytest.approx(
                    state.vertical.number, rel=1e-5
                ), seed
                assert np.trapezoid(pressure * x, x) == pytest.approx(moment, rel=1e-5), seed
                lifted += state.contact.length.number < base
    assert lifted > 20


@pytest.mark.parametrize("toe", [0, 0.2, 1.0, 3.0])
@pytest.mark.parametrize("heel", [0.8, 2.0, 5.0])
@pytest.mark.parametrize("crest", [0, 250])
def test_the_heel_is_designed_for_its_worst_section(toe, heel, crest):
    load = {"type": "crest", "vertical": crest, "permanent": True}
    changes = {
        "wall.toe": toe,
        "wall.heel": heel,
        "loads.0": load,
        "backfill.friction_angle": 38,
    }
    subject = muros_lib.analyse(
        example("murcont-cantilever", changes), global_stability=False
    ).subject
    run, wall = subject.run, subject.wall
    (case,), _ = load_cases(run, wall).arranged(run, lambda *_: [])
    found, base = bending(run, wall, "heel", case), toe + 0.45 + heel
    from_tip = np.linspace(0, heel, 40_001)
    net = 0.45 * 24 + 4.05 * 18 - base_pressure(contact_in(run, wall, case), base, base - from_tip)

    def integral(values):
        return np.append(0, np.cumsum((values[1:] + values[:-1]) / 2)) * from_tip[1]

    shear = integral(net)
    moments, ours = integral(shear), [0, found.moment.number, found.inner_moments[0].number]
    assert found.largest_shear.number == pytest.approx(np.abs(shear).max(), abs=1e-3, nan_ok=True)
    if found.moment.exists:
        assert (min(ours), max(ours)) == pytest.approx((moments.min(), moments.max()), abs=1e-3)


def test_no_earthquake_is_the_static_case():
    for seed, calculation in random_calculations(range(200, 260)):
        try:
            still = calculation.case.with_values({"seismic": {"kh": 0}})
            values = analysis.calculate(analysis.start(still), False).values
        except muros_lib.InputError as error:  # at rest and MUR-73 take no earthquake at all
            assert error.fields[0].startswith("conventions.")
            continue
        for name, value in values.items():
            # Where nothing pushes there is no height, and Kae is always that of drained soil.
            pushes = values["static.thrust_horizontal"] and name != "seismic.Ka"
            if name.startswith("seismic.") and pushes:
                static = values[name.replace("seismic", "static")]
                expected = None if static is None else pytest.approx(static, rel=1e-6, abs=1e-6)
                assert value == expected, (seed, name)


def test_the_schedule_adds_up_to_the_steel():
    for _, calculation in random_calculations(range(40), types=("cantilever",)):
        if steel := calculation.values["quantities.steel"]:
            masses = [
                bars.count.number
                * sum(leg.number for leg in bars.legs.values())
                * bars.mesh.mass.number
                for bars in calculation.subject.bars
            ]
            assert sum(masses) == pytest.approx(steel)


def test_the_concrete_is_the_area_of_the_outline():
    for _, calculation in random_calculations(range(40), types=WALLS):
        x, y = np.array(calculation.subject.wall.shape.outline()).T
        area = (x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2
        assert calculation.values["quantities.concrete"] == pytest.approx(area)
