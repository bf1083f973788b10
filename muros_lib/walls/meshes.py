"""Choosing bars: all sizes and spacings are checked at once, and the lightest that holds wins."""

from collections.abc import Callable, Sequence

import numpy as np

from muros_lib.calc import Check, Text, Value, formula
from muros_lib.calc.units import (
    LINE_MASS,
    METRE,
    MILLIMETRE,
    SQUARE_MILLIMETRE,
    BarArea,
    Length,
    PerMetre,
    SmallLength,
    SteelArea,
    Unit,
)
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.case.problems import problem_at
from muros_lib.codes.bars import Bar, bars, find_bar
from muros_lib.codes.concrete import Concrete, Mesh
from muros_lib.soil.thrust import GEOMETRY

SPACINGS = np.array([0.3, 0.275, 0.25, 0.225, 0.2, 0.175, 0.15, 0.125, 0.1, 0.075])
# Close bars cost more to tie and to pour through than their mass says.
_CROWDING = np.array([1, 1, 1, 1, 1, 1, 1, 1.1, 1.2, 2])
_STRENGTH = (".steel", ".flexure")


@formula(GEOMETRY)
def steel_provided(A_b: BarArea, s: Length) -> SteelArea:
    A_s_real = A_b / s
    return A_s_real


@formula(GEOMETRY)
def spacing_of_count(n: PerMetre) -> Length:
    s = 1 / n
    return s


@formula(GEOMETRY)
def clear_spacing(s: Length, d_b: SmallLength) -> SmallLength:
    s_l = s - d_b
    return s_l


def mesh_of(options: Sequence[Bar], which: Number, spacing: Value) -> Mesh:
    name = options[which].name if not np.ndim(which) else ""
    source = Text("source.bar", name=name)

    def of(attribute: str, symbol: str, unit: Unit) -> Value:
        number = np.array([getattr(bar, attribute) for bar in options])[which] * unit.size
        plain = number if np.ndim(number) else float(number)
        return Value(plain, unit, symbol, f"value.bar_{attribute}", "chosen", source)

    area = of("area", "A_b", SQUARE_MILLIMETRE)
    diameter, mass = of("diameter", "d_b", MILLIMETRE), of("mass", "m_b", LINE_MASS)
    return Mesh(name, diameter, area, mass, spacing, steel_provided(area, spacing))


def _spacing(number: Number) -> Value:
    return Value(number, METRE, "s", "field.spacing", "chosen", Text("source.lightest"))


def choose_mesh(
    run: Run,
    code: Concrete,
    key: str,
    names: Sequence[str],
    judge: Callable[[Run, Mesh], list[Check]],
) -> Mesh:
    """The bars of `reinforcement.<key>`, with whatever the case leaves open chosen by `judge`."""
    options = [bars()[name] for name in names]
    spacing = None
    if key:
        if written := run.choice(f"reinforcement.{key}.bar"):
            options = [named_bar(f"reinforcement.{key}.bar", written, code.series)]
        count = run.optional(f"reinforcement.{key}.per_metre")
        spacing = spacing_of_count(count) if count else run.optional(f"reinforcement.{key}.spacing")
    if spacing and len(options) == 1:
        return mesh_of(options, 0, spacing)

    # Candidates run along the axis before the last, which is for the walls of an array run.
    per_bar = 1 if spacing else len(SPACINGS)
    which = np.repeat(np.arange(len(options)), per_bar)[:, None]
    spacings = np.tile(SPACINGS[:per_bar], len(options))[:, None]
    trial = mesh_of(options, which, spacing or _spacing(spacings))
    cost = trial.steel.number * np.tile(_CROWDING[:per_bar], len(options))[:, None]
    possible: Number = True
    for check in judge(run.aside(), trial):
        failing = np.logical_not(check.ok)
        failing = np.any(failing, axis=tuple(range(max(np.ndim(failing) - 2, 0))))
        cost = cost + failing * (10 if check.id.endswith(_STRENGTH) else 1)
        if check.id.endswith(".steel") and np.ndim(check.limit.number) <= 2:
            possible = possible & ~np.isnan(check.limit.number)
    best = np.argmin(cost, axis=0)
    possible = np.take_along_axis(np.broadcast_to(possible, cost.shape), best[None], axis=0)[0]
    chosen, apart = which[best, 0], np.where(possible, spacings[best, 0], np.nan)
    if run.arrays:
        return mesh_of(options, chosen, spacing or _spacing(apart))
    mesh = mesh_of(options, int(chosen[0]), spacing or _spacing(float(apart[0])))
    if key and mesh.spacing.exists:
        run.chosen[f"reinforcement.{key}.bar"] = mesh.name
        if spacing is None:
            run.chosen[f"reinforcement.{key}.spacing"] = mesh.spacing.number
    return mesh


def named_bar(field: str, written: str, series: str) -> Bar:
    bar = find_bar(written, series)
    if bar is None:
        raise problem_at(field, written, Text("error.choice", choices=", ".join(bars())))
    return bar
