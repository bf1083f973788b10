"""How far an earthquake slides the wall, by Richards and Elms."""

from dataclasses import replace

from muros_lib.calc import Calculation, Check, Text, constant, searched
from muros_lib.calc.units import NONE
from muros_lib.case import Run
from muros_lib.soil.shaking import GRAVITY, RICHARDS_ELMS, Shaking, permanent_displacement
from muros_lib.walls.stability import Stability, equilibrium
from muros_lib.walls.wall import Wall

_NO_KV = constant("k_v", 0.0, "field.kv", RICHARDS_ELMS)
_HALVINGS = 24


def write_displacement(run: Run, wall: Wall, static: Stability, calculation: Calculation) -> None:
    """The wall slides at the kh, with its inertia and no kv, that brings its factor to 1."""
    inert = replace(wall, rules=replace(wall.rules, wall_inertia=True))

    def holds(kh: float) -> bool:
        shaking, aside = Shaking(_NO_KV.with_number(kh), _NO_KV), run.aside()
        hypotheses = (replace(state.loading.hypothesis, shaking=shaking) for state in static.tried)
        return all(equilibrium(aside, inert, each).sliding.number >= 1 for each in hypotheses)

    low, high = 0.0, 1.0
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    given = static.checks["sliding"].value, run["materials.concrete_unit_weight"]
    yielding = searched(
        "k_y", low, NONE, "value.yield_coefficient", Text("source.yield_search"), *given
    )
    motion = run["seismic.peak_acceleration"], run["seismic.peak_velocity"]
    moved = permanent_displacement(*motion, yielding, GRAVITY)
    section = calculation.section("stability", "displacement", "section.displacement").show(moved)
    calculation.results.update(
        {"seismic.yield_coefficient": yielding, "seismic.displacement": moved}
    )
    if allowed := run.optional("seismic.allowed_displacement"):
        section.check(
            Check("seismic.displacement", "check.displacement", moved, "≤", allowed, RICHARDS_ELMS)
        )
