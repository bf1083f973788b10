"""Quick tests that no passing wall can fail, which spare the design search most of its work."""

from functools import cache

import numpy as np

from muros_lib.calc import Calculation, Value, constant
from muros_lib.calc import units as u
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.codes.bars import bars
from muros_lib.codes.concrete import Concrete, Demand, Mesh, Slab
from muros_lib.studies.arrays import Outcome, all_hold, members_of, wall_of
from muros_lib.walls.footing import envelope, key_loads
from muros_lib.walls.ground_support import grip
from muros_lib.walls.hypotheses import Hypothesis
from muros_lib.walls.load_cases import load_cases
from muros_lib.walls.overhangs import Side
from muros_lib.walls.reinforced import NOT_ON_TOP, slab_of
from muros_lib.walls.stability import stability_of

_ROUND_OFF = 1 + 1e-9


def _given(number: float, unit: u.Unit) -> Value:
    return constant("", number, "", "", unit)


_NO_MOMENT, _NO_SHEAR = _given(0.0, u.LINE_MOMENT), _given(0.0, u.LINE_FORCE)


@cache
def _density() -> float:
    return min(bar.mass / (bar.area * u.SQUARE_MILLIMETRE.size) for bar in bars().values())


def _slabs(run: Run, code: Concrete, thickness: Value, moment: Value) -> list[Slab]:
    """With the thinnest bar and with the thickest, and more steel than shear can count on."""
    demand = Demand(
        "toe", False, thickness, run["materials.cover"], moment, _NO_SHEAR, moment, NOT_ON_TOP
    )
    sizes = [bar.diameter for bar in bars().values()]
    rest = _given(1, u.SQUARE_MILLIMETRE), _given(1, u.LINE_MASS), _given(1, u.METRE)
    ample = _given(1e6, u.STEEL_AREA)
    meshes = (
        Mesh("", _given(size, u.MILLIMETRE), *rest, ample) for size in (min(sizes), max(sizes))
    )
    return [slab_of(code, demand, mesh) for mesh in meshes]


def _least_mass(run: Run, code: Concrete, slabs: list[Slab]) -> Number:
    """Of main bars, in kg per metre of their length; NaN if the section is too thin for any."""
    thin, thick = (code.flexure(run, slab).required.number for slab in slabs)
    return np.maximum(np.fmin(thin, thick), 0.0) * _density()


def stem_alone(run: Run) -> dict[str, Number]:
    """Whether the stem holds, its kg of steel, and the least kg per metre of slab, each way."""
    calculation, sets = members_of(run)
    aside = run.aside()
    wall = wall_of(aside)
    code = wall.method.concrete(aside, wall.rules)
    unloaded = _slabs(aside, code, wall.shape.base_thickness, _NO_MOMENT)
    return {
        "ok": all_hold([check for check in calculation.checks if check.id.startswith("stem")]),
        "stem": sum(each.mass.number for each in sets if each.position != "footing_transverse"),
        "along": np.nan_to_num(_least_mass(aside, code, unloaded)),
        "across": calculation.results["footing_transverse.steel_required"].number * _density(),
    }


def footing_alone(run: Run) -> dict[str, Number]:
    """Whether some bars could do for the footing, and the kg that it needs beyond the minimum."""
    wall = wall_of(run).for_members()
    shape, code, cases = wall.shape, wall.method.concrete(run, wall.rules), load_cases(run, wall)
    unread = Calculation(run.case, {}).section("", "", "")
    least = _least_mass(run, code, _slabs(run, code, shape.base_thickness, _NO_MOMENT))

    def could_hold(thickness: Value, shear: Value, moment: Value) -> tuple[Number, Number]:
        slabs = _slabs(run, code, thickness, moment)
        capacity = np.fmax(*(code.shear_capacity(run, slab).number for slab in slabs))
        mass = _least_mass(run, code, slabs)
        return (shear.number <= capacity * _ROUND_OFF) & ~np.isnan(mass), mass

    ok: Number = True
    extra: Number = 0.0
    sides: tuple[Side, ...] = ("toe", "heel")
    for side in sides:
        length = getattr(shape, side).number
        loads = envelope(run, wall, side, cases, unread, with_service=False)
        holds, mass = could_hold(shape.base_thickness, loads.shear, loads.moment)
        ok = ok & (holds | (length == 0))
        inside = np.maximum(length - run["materials.cover"].number, 0.0)
        extra = extra + np.fmax(mass - least, 0.0) * inside
    if shape.key:
        pushed = run.once(key_loads, wall, cases)
        ok = ok & could_hold(shape.key.width, pushed.shear, pushed.moment)[0]
    return {"ok": ok, "extra": extra}


def _name(hypothesis: Hypothesis) -> str:
    """The same in every run, though runs may differ in the hypotheses that they have."""
    loads, shaking = hypothesis.loads, hypothesis.shaking
    kv = shaking and shaking.kv.symbol
    return repr((hypothesis.term, kv, sorted(loads.absent), sorted(loads.weightless)))


def leverage(run: Run) -> dict[str, Number]:
    """For each hypothesis, the two sides of the overturning check, and whether sliding may hold."""
    run = run.aside()  # a refusal at one toe says nothing of the others
    run.verdicts_only = True
    wall, found = wall_of(run), {}
    for stability in stability_of(run, wall):
        tipping, sliding = (
            stability.checks[name].limit.number for name in ("overturning", "sliding")
        )
        for state in stability.states:
            name, factor = _name(state.loading.hypothesis), state.sliding.number
            if np.any(run.once(grip, wall, state.loading.hypothesis.term)[1].number):
                with np.errstate(all="ignore"):  # as if the whole base adhered
                    factor = np.abs(factor) * wall.shape.base.number / state.contact.length.number
            found[f"has.{name}"] = state.resisting_moment.number * _ROUND_OFF
            found[f"needs.{name}"] = state.overturning_moment.number * tipping
            found[f"grips.{name}"] = np.where(factor * _ROUND_OFF < sliding, 0.0, 1.0)
    return found


def least_share(shortest: Outcome, longest: Outcome) -> np.ndarray:
    """How far from the shortest toe to the longest a wall could first stand; above 1 if nowhere.

    The thrust does not depend on the toe. So the sliding factor is a ratio of two straight lines
    in it, and is largest at an end; the resisting moment is convex, and stays under its chord; and
    the overturning moment only rises or only falls.
    """
    share = np.zeros(longest.count)
    for name, has in longest.under("has.").items():
        had, needs = shortest[f"has.{name}"], f"needs.{name}"
        lacking = np.minimum(shortest[needs], longest[needs]) - had
        with np.errstate(all="ignore"):
            share = np.fmax(share, lacking / np.maximum(has - had, 0.0))
        share[(shortest[f"grips.{name}"] == 0) & (longest[f"grips.{name}"] == 0)] = np.inf
    return share
