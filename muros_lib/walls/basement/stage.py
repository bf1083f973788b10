"""The wall before its slabs are cast: a free cantilever, with fill up to some height."""

from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from muros_lib.calc import Calculation, Check, Text, Value, at_most, constant, formula, searched
from muros_lib.calc.sums import largest, smallest, total
from muros_lib.calc.units import DEGREE, KILOPASCAL, METRE, NONE, Length
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.case.ground import Backfill
from muros_lib.codes.method import Situation
from muros_lib.soil.strata import strata_keys
from muros_lib.walls import areas
from muros_lib.walls.basement.geometry import ASSUMED
from muros_lib.walls.hypotheses import Hypothesis
from muros_lib.walls.load_cases import LoadCase, LoadCases, OpenCase, arranged, load_cases
from muros_lib.walls.overhangs import Side, bending
from muros_lib.walls.pressure_sheet import write_pressures
from muros_lib.walls.stability import Stability, stability_of
from muros_lib.walls.stability_sheet import pressures_to_write, write_stability
from muros_lib.walls.wall import Wall

FILL = "wall.basement.early_fill"
_TRIED = 60
_TRIED_BELOW = 10
_NEXT_TO_NOTHING = 1e-6  # of a height of fill: the bare wall
_FULL_USE = constant("η_max", 1.0, "value.basement.full_use", ASSUMED)
_PLAIN_FILL = {
    "backfill.cohesion": constant("c_1", 0.0, "field.cohesion", ASSUMED, KILOPASCAL),
    "backfill.wall_friction": constant("δ", 0.0, "field.wall_friction", ASSUMED, DEGREE),
}


@dataclass(frozen=True)
class Unpropped(Hypothesis):
    def describe(self, run: Run, with_live: bool = True, with_crest: bool = True) -> list[Text]:
        return [Text("hypothesis.unpropped"), *super().describe(run, with_live, False)]


@formula(ASSUMED)
def pumped_level(z_w: Length, H: Length, H_c: Length) -> Length:
    z_wc = max(z_w - (H - H_c), H_c)
    return z_wc


class Works(Run):
    """The case as it stands on site. The fill is one soil, as heavy and as weak as any stratum;
    water is pumped down to the base; and uniform loads, rollers and lasting neighbours may act."""

    def __init__(self, finished: Run, height: Value) -> None:
        case, fill, strata = finished.case, finished.case.backfill, strata_keys(finished)
        lasting = ("strip", "line", "point")
        kept = [
            n
            for n, load in enumerate(case.loads)
            if load.type in ("uniform", "compaction") or (load.permanent and load.type in lasting)
        ]
        loads = tuple(case.loads[n].model_copy(update={"permanent": False}) for n in kept)
        plain = Backfill.model_construct(
            unit_weight=fill.unit_weight, friction_angle=fill.friction_angle
        )
        on_site = case.model_copy(update={"backfill": plain, "loads": loads})
        super().__init__(on_site, arrays=finished.arrays)
        self.finished, self.kept = finished, kept
        self.inputs = dict(_PLAIN_FILL)
        for name, symbol, worst in (
            ("unit_weight", "γ", largest),
            ("friction_angle", "φ", smallest),
        ):
            values = [finished[f"{key}.{name}"] for key in strata]
            self.inputs[f"backfill.{name}"] = worst(f"{symbol}_1", "value.governing", values)
        self.inputs["backfill.slope"] = finished["backfill.slope"]
        if case.water:
            level = finished.optional("water.behind") or height
            self.inputs["water.behind"] = pumped_level(level, finished["wall.height"], height)
            self.inputs["water.unit_weight"] = finished["water.unit_weight"]

    def optional(self, key: str) -> Value | None:
        table, *rest = key.split(".")
        if key not in self.inputs and table not in ("backfill", "water", "front"):
            own = f"loads.{self.kept[int(rest[0])]}.{rest[1]}" if table == "loads" else key
            if value := self.finished.optional(own):
                self.inputs[key] = value
        return self.inputs.get(key)


@dataclass(frozen=True, eq=False)
class Stage:
    run: Works
    wall: Wall
    stability: Stability

    def load_cases(self) -> LoadCases:
        cases = load_cases(self.run, self.wall)
        marked = [
            replace(
                each, case=replace(each.case, hypothesis=Unpropped(**vars(each.case.hypothesis)))
            )
            for each in cases.ultimate
        ]
        return replace(cases, ultimate=tuple(marked))

    def settled_cases(self) -> tuple[OpenCase, ...]:
        """For the footing. They are arranged here, since the site numbers its loads its own way."""

        def severities(run: Run, case: LoadCase) -> list[Number]:
            sides: tuple[Side, ...] = ("toe", "heel")
            return [x for side in sides for x in bending(run, self.wall, side, case).severities()]

        found = arranged(self.run, self.load_cases().ultimate, severities)
        return tuple(OpenCase(case, None) for case in found)


def _stage(run: Run, wall: Wall, fill: Value, reported: bool) -> Stage:
    """A cantilever as tall as the fill, that carries the rest of the stem."""
    shape = wall.shape
    height = total("H_c", "value.basement.stage_height", [shape.base_thickness, fill])
    works = Works(run, height)
    if reported:
        works.premises, works.notices, works.refused = run.premises, run.notices, run.refused
    else:
        works.arrays = {FILL: fill.number}
    bare = total("h_s", "value.basement.bare_stem", [shape.stem_height], [fill])
    area, arm = (
        areas.rectangle(shape.stem_top, bare),
        areas.middle(shape.crest_front, shape.stem_top),
    )
    weight = areas.weight(run["materials.concrete_unit_weight"], area)
    above = areas.acting("weight.bare_stem", "dead", weight, arm, level=lambda: height)
    buried = smallest("D_c", "field.embedment", [shape.embedment, shape.base_thickness])
    short = replace(shape, height=height, stem_height=fill, embedment=buried)
    # The finished wall has these checks, under greater loads.
    limits = {name: replace(each, direct=None) for name, each in wall.method.limits.items()}
    method = replace(wall.method, limits=limits, least_embedment=None, drained_clause="")
    rules = wall.rules if wall.rules.theory == "wedge" else replace(wall.rules, theory="rankine")
    free = Wall(method, rules, short, [above])
    (found,) = stability_of(works, free)
    checks = {
        name: replace(check, id=f"construction.{check.id.partition('.')[2]}")
        for name, check in found.checks.items()
    }
    results = {
        f"construction.fs_{n}": checks[n].value for n in ("overturning", "sliding", "bearing")
    }
    situation = cast(Situation, "construction")
    return Stage(works, free, Stability(situation, found.states, checks, results))


def stage_of(run: Run, wall: Wall) -> Stage | None:
    """None if the fill waits for the slabs."""
    fill = run[FILL]
    if not run.exceeds(fill):
        return None
    cause = Text("error.basement.overfilled", height=wall.shape.stem_height)
    run.refuse_above(fill, wall.shape.stem_height, FILL, lambda: cause)
    return _stage(run, wall, fill, reported=True)


def _given(run: Run, wall: Wall, trial: Stage) -> list[Value]:
    shape = wall.shape
    given = [value for value in trial.run.inputs.values() if not np.ndim(value.number)]
    given += [shape.stem_height, shape.base_thickness, shape.base, shape.toe, shape.embedment]
    return [*given, shape.stem_top, *filter(None, [run.optional("water.behind")])]


def _highest_fill(run: Run, wall: Wall) -> Value:
    """The fill must pass through every height under it, and a low one may be the worse."""
    top = wall.shape.stem_height
    heights = np.linspace(0, top.number, _TRIED + 1)
    trial = _stage(run, wall, top.with_number(heights.clip(_NEXT_TO_NOTHING)), reported=False)
    checks: list[Check] = list(trial.stability.checks.values())
    stands = np.logical_and.reduce(np.broadcast_arrays(*(check.ok for check in checks)))
    highest = heights[np.logical_and.accumulate(stands)].max(initial=0.0)
    method, given = Text("source.fill_search", count=_TRIED), _given(run, wall, trial)
    return searched("h_r,max", highest, METRE, "value.basement.highest_fill", method, *given)


def lower_fills(run: Run, wall: Wall) -> Check:
    """The stage's checks on the way up from the bare wall."""
    fill = run[FILL]
    shares = (np.arange(_TRIED_BELOW) / _TRIED_BELOW).clip(_NEXT_TO_NOTHING)
    worst = np.zeros(())
    # An array run has its axis taken by the walls.
    for share in shares if run.arrays else [shares]:
        trial = _stage(run, wall, fill.with_number(share * fill.number), reported=False)
        for check in trial.stability.checks.values():
            worst = np.maximum(worst, check.utilisation)
    method, given = Text("source.fill_search", count=_TRIED_BELOW), _given(run, wall, trial)
    number = worst if run.arrays else worst.max()
    use = searched("η", number, NONE, "value.basement.lower_fills", method, fill, *given)
    return at_most("construction.lower_fills", "check.lower_fills", use, _FULL_USE)


def write_stage(run: Run, wall: Wall, stage: Stage | None, calculation: Calculation) -> None:
    if run.arrays:
        if stage:
            calculation.checks += [*stage.stability.checks.values(), lower_fills(run, wall)]
        return
    highest = calculation.results["construction.highest_fill"] = _highest_fill(run, wall)
    section = calculation.section("stability", "construction", "section.basement.construction")
    section.add(Text("text.basement.works")).show(highest)
    if stage is None:
        stands = "stands" if highest.number > 0 else "falls"
        run.notice("fill-after-slabs", alone=Text(f"text.basement.{stands}", height=highest))
        section.add(run.notices["fill-after-slabs"].text)
        return
    run.notice("fill-before-slabs", height=stage.wall.shape.stem_height)
    section.check(lower_fills(run, wall))
    written = len(calculation.chapters["pressures"])
    write_pressures(
        stage.run,
        calculation,
        [(Unpropped(**vars(h)), thrusts) for h, thrusts in pressures_to_write([stage.stability])],
    )
    moved = calculation.chapters["pressures"][written:]
    del calculation.chapters["pressures"][written:]
    for number, each in enumerate(moved, start=1):
        each.id = f"construction_pressure_{number}"
    calculation.chapters["stability"] += moved
    write_stability(stage.run, stage.wall, calculation, stage.stability)
    calculation.results.update(stage.stability.results)
