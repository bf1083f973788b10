"""The stricter readings of a wall: where practice is divided, or its code asks for more."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from muros_lib.calc import Text, Value
from muros_lib.calc.maths import cos, sin, tan
from muros_lib.case import Case, Run
from muros_lib.codes.clauses import noticed_in
from muros_lib.soil.second_slip import most_wall_friction
from muros_lib.soil.setting import loads_of
from muros_lib.soil.strata import soil_of, soil_on, strata_keys, terms
from muros_lib.walls.hypotheses import horizontal_coefficient, shakings
from muros_lib.walls.loading import thrust_plane
from muros_lib.walls.shape import Shape, batter_angle
from muros_lib.walls.wall import Wall

_PLANE_FRICTION = "conventions.plane_friction"
_OF_STABILITY = {
    "passive": "passive-counted",
    "passive_theory": "passive-theory",
    "surcharge_on_heel": "surcharge-on-heel",
    "wall_inertia": "wall-inertia",
}
_OF_THE_CODE = ("passive_factor", "minimum_pressure", "load_factor")
_ROUNDING = 1.0  # degrees that a typed back may be flatter by, which raises the thrust
_LONG_HEEL = 0.25  # of the height
_ON_THE_GROUND = ("pressure", "bearing", "eccentricity")
_REACH, _SLIP_REACH = 1.5, 2.0  # widths of the base: of its pressure, and of slip circles
_FOOTPRINT = 0.05  # m, over which `line_over_heel` leaves the heel
_AT_THE_BASE = 0.5  # m: a stratum that starts this near it is likely to go on below
_CLAY, _COHESIVE_CLAY = 26.0, 30.0  # a fill with less friction is taken for clay or silt


@dataclass(frozen=True)
class Reading:
    id: str
    changes: Mapping[str, Any]  # the keys that adopt it; the first is the user's own say on it
    gaps: Mapping[str, Any] = field(default_factory=dict)
    of_code: bool = False  # a wall that fails under it fails the code that its checks cite
    always_said: bool = False
    members: bool = True  # whether it reaches them
    as_drawn: bool = False  # it presses on the wall itself, so the bars are held as chosen
    slips: bool = False
    in_trial: Mapping[str, Any] = field(default_factory=dict)  # keeps the wall the same wall
    fallback: Mapping[str, Any] | None = None  # where `changes` are refused
    only: tuple[str, ...] = ()  # parts of the ids of the checks that it bears on, if not on all
    alone: bool = False  # it is not tried together with the others
    unsettled: bool = False  # whatever is typed at its key is no decision on it

    @property
    def text(self) -> Text:
        return Text(f"reading.{self.id}", **self.gaps)

    def is_decided(self, case: Case) -> bool:
        """A convention that the user typed is her decision."""
        table, _, name = next(iter(self.changes)).rpartition(".")
        return not self.unsettled and bool(table) and name in case.get(table).model_fields_set


def readings_of(run: Run, wall: Wall) -> list[Reading]:
    cited = noticed_in(*wall.method.clause_tables)
    of_spain = (each for each in _of_db_se_c(run, wall) if each.id in cited)
    return [*_departures(run, wall), *_of_practice(run, wall), *_of_data(run, wall), *of_spain]


def for_a_new_case(case: Case) -> dict[str, Any]:
    """The readings that can be adopted before the ground is known."""
    kind = case.wall.type
    changes: dict[str, Any] = {}
    if kind in ("cantilever", "counterfort"):
        changes[_PLANE_FRICTION] = 0.0
    if kind in ("gravity", "cantilever", "counterfort"):
        changes["conventions.thrust_on_key"] = True
    if kind != "plane":
        changes |= {"conventions.slide_in_soil": True, "backfill.water_in_crack": True}
    return changes


def _plain(convention: Any) -> Any:
    return convention.number if isinstance(convention, Value) else convention


def _departures(run: Run, wall: Wall) -> Iterator[Reading]:
    """Where the method, or the case, leaves its code."""
    code, case = wall.method.follows or wall.method, run.case
    gaps, is_basement = {"code": Text(code.label)}, case.wall.type == "basement"

    def differing(*names: str) -> dict[str, Any]:
        return {
            f"conventions.{name}": _plain(code.conventions[name])
            for name in names
            if _plain(getattr(wall.rules, name)) != _plain(code.conventions[name])
        }

    for name, id in _OF_STABILITY.items():
        is_idle = is_basement or (name.startswith("passive") and wall.rules.passive == "none")
        is_idle |= name == "wall_inertia" and case.seismic is None
        if not is_idle and (changes := differing(name)):
            yield Reading(id, changes, gaps, of_code=True, always_said=True, members=False)
    typed = [name for name in _OF_THE_CODE if case.get(f"conventions.{name}") is not None]
    for key, value in differing(*typed).items():
        yield Reading("own-convention", {key: value}, gaps, of_code=True, as_drawn=True)
    if is_basement and wall.rules.theory != "at_rest":
        changes = {"conventions.theory": "at_rest"}
        fallback = _at_rest_by_floor(run, 1.0)
        yield Reading(
            "basement-not-at-rest", changes, {}, True, True, as_drawn=True, fallback=fallback
        )
    if code is not wall.method:
        if case.get("seismic.city"):
            here, kh = (horizontal_coefficient(run.aside(), each) for each in (wall.method, code))
            run.notice("seismic-coefficient", **gaps, here=here, kh=kh)
        least = code.least_embedment(run, wall.shape.height) if code.least_embedment else None
        if least and wall.shape.embedment.number < least.number:
            run.notice("embedment", clause=least.source, least=least, here=wall.shape.embedment)
        same_bars = {"conventions.cover_to": wall.rules.cover_to}
        yield Reading(
            "whole-code",
            {"method": code.name},
            gaps,
            True,
            as_drawn=True,
            slips=True,
            in_trial=same_bars,
        )


def _of_practice(run: Run, wall: Wall) -> Iterator[Reading]:
    case, rules, shape = run.case, wall.rules, wall.shape
    soils = [soil_of(run, key, term) for key in strata_keys(run) for term in terms(run)]
    if (
        rules.theory != "at_rest"
        and not case.backfill.water_in_crack
        and any(s.cohesion for s in soils)
    ):
        yield Reading("crack-water", {"backfill.water_in_crack": True}, as_drawn=True, slips=True)
    if case.wall.type not in ("basement", "stacked"):
        yield from _of_the_plane(run, wall)
    if shape.key and not rules.thrust_on_key:
        yield Reading("key-thrust", {"conventions.thrust_on_key": True}, members=False)
    if (
        not rules.soil_on_toe
        and shape.toe.number * (shape.embedment.number - shape.base_thickness.number) > 0
    ):
        yield Reading(
            "soil-on-toe", {"conventions.soil_on_toe": True}, members=False, only=_ON_THE_GROUND
        )
    ground = case.foundation
    assert ground is not None
    grips_more = (ground.base_friction or 0) > tan(ground.friction_angle)
    if not rules.slide_in_soil and (grips_more or (ground.adhesion or 0) > ground.cohesion):
        yield Reading("slide-in-soil", {"conventions.slide_in_soil": True}, members=False)


def _of_the_plane(run: Run, wall: Wall) -> Iterator[Reading]:
    """Soil that moves with the wall does not slide on it, so the wall's friction is not its own."""
    rules, shape, slope = wall.rules, wall.shape, run.case.backfill.slope
    if rules.theory == "at_rest" or rules.thrust_plane == "mur73":
        return
    plane = run.once(thrust_plane, shape, rules.thrust_plane, rules.plane_friction)
    soils = [soil_on(run, plane, key, "long") for key in strata_keys(run)]
    if rules.thrust_plane == "heel_plane":
        is_tilted = rules.theory != "rankine" or rules.plane_friction
        if is_tilted and shape.setback.number > 0 and max(s.delta.number for s in soils) > slope:
            yield Reading("plane-friction", {_PLANE_FRICTION: slope}, as_drawn=True)
        return
    changes = {"conventions.thrust_plane": "heel_plane", _PLANE_FRICTION: slope}
    shaking = next(iter(shakings(run, wall.method, rules)), None)
    limits = [most_wall_friction(run, soil, shape.back_angle, shaking) for soil in soils]
    riding = [(m, s.delta) for m, s in zip(limits, soils, strict=True) if s.delta.number > m.number]
    if shape.has_back_batter and riding:
        gaps = dict(zip(("most", "delta"), riding[0], strict=True))
        yield Reading("fill-rides", changes, gaps, always_said=True)
    elif shape.heel.number > _LONG_HEEL * shape.height.number:
        yield Reading("long-heel-unweighed", changes, always_said=True)
    elif shape.heel.number > 0 and run.case.backfill.width is None:  # a silo has no heel plane
        weighed = {"conventions.thrust_plane": "heel_plane"}
        yield Reading("heel-unweighed", weighed, members=False, only=_ON_THE_GROUND)


def _of_lower_strata(case: Case, shape: Shape) -> Iterator[Reading]:
    """Each stratum of the fill that may lie under the base, taken for the foundation."""
    assert case.foundation is not None
    base = shape.height.number
    reach = min(base + _SLIP_REACH * shape.base.number, case.backfill.rock_depth or math.inf)
    for layer in case.backfill.layers:
        if reach > base and base - _AT_THE_BASE <= layer.depth < reach:
            weaker = {
                f"foundation.{name}": getattr(layer, name)
                for name in ("friction_angle", "cohesion", "undrained_strength")
                if getattr(layer, name) is not None
            }
            if (case.foundation.wall_friction or 0) > layer.friction_angle:
                weaker["foundation.wall_friction"] = layer.friction_angle
            loaded = _ON_THE_GROUND if layer.depth < base + _REACH * shape.base.number else ()
            only = () if layer.depth <= base else (*loaded, "global")
            yield Reading("weak-layer", weaker, slips=True, only=only, unsettled=True, alone=True)


def _of_data(run: Run, wall: Wall) -> Iterator[Reading]:
    """Inputs that are taken as typed, or not at all, though the rest of the case says otherwise."""
    case, shape = run.case, wall.shape
    yield from _of_lower_strata(case, shape)
    end = shape.setback.number
    inside = max(round(end - _FOOTPRINT, 3), 0.0)
    if changes := {
        f"{key}.distance": inside
        for key, load in loads_of(run, "line", "point")
        if inside < load.distance < end
    }:
        yield Reading("heel-end", changes, as_drawn=True, unsettled=True)
    if case.wall.back_angle and case.wall.type != "stacked":
        drawn = batter_angle(shape.back_batter, shape.stem_height).number
        if not drawn - _ROUNDING < case.wall.back_angle <= drawn + 0.01:
            changes = {"wall.back_angle": round(drawn, 2)}
            yield Reading("drawn-angle", changes, as_drawn=True, unsettled=True)
    front, behind = case.get("water.front"), case.get("water.behind")
    if front is not None and front < min(
        shape.height.number, math.inf if behind is None else behind
    ):
        yield Reading(
            "water-behind", {"water.behind": front}, as_drawn=True, slips=True, unsettled=True
        )


def _behind_the_wall(run: Run, shape: Shape) -> list[str]:
    bottom = min(shape.height.number, run.case.backfill.rock_depth or math.inf)
    return [k for k in strata_keys(run) if k == "backfill" or run.case.get(k).depth < bottom]


def _at_rest_by_floor(run: Run, share: float) -> dict[str, Any]:
    """That share of the way from the active coefficient to the one at rest, on any back."""
    phi = min(run[f"{key}.friction_angle"].number for key in strata_keys(run))
    active, at_rest = tan(45 - phi / 2) ** 2, 1 - sin(phi)
    least = (active + share * (at_rest - active)) * (1 + sin(run.case.backfill.slope))
    return {"conventions.minimum_pressure": round(min(least, 1.0), 3), _PLANE_FRICTION: 0.0}


def _of_db_se_c(run: Run, wall: Wall) -> Iterator[Reading]:
    case, rules, shape = run.case, wall.rules, wall.shape
    if rules.passive == "full" or (rules.passive == "key" and shape.key):
        lowered = round(min(0.1 * shape.embedment.number, 0.5), 4)
        if (case.front.ignored_depth or 0) < lowered:
            yield Reading(
                "front-ground", {"front.ignored_depth": lowered}, of_code=True, slips=True
            )
        yield Reading("no-passive", {"conventions.passive": "none"}, members=False)

    strata = [case.get(key) for key in _behind_the_wall(run, shape)]
    if rules.minimum_pressure.number < 1 and any(
        each.undrained_strength
        or each.plasticity_index
        or each.friction_angle < (_COHESIVE_CLAY if each.cohesion else _CLAY)
        for each in strata
    ):
        changes: dict[str, Any] = {"conventions.minimum_pressure": 1.0, _PLANE_FRICTION: 0.0}
        yield Reading("clay-fill", changes, of_code=True, always_said=True, as_drawn=True)
    if rules.theory == "at_rest":
        return

    soils = [soil_of(run, key, "long") for key in strata_keys(run)]
    tilt = case.backfill.slope if rules.theory == "rankine" else max(s.delta.number for s in soils)
    if tilt and rules.minimum_pressure.number:
        least = round(rules.minimum_pressure.number / cos(tilt), 3)
        changes = {"conventions.minimum_pressure": min(least, 1.0)}
        yield Reading("horizontal-floor", changes, as_drawn=True)

    footings = [
        load.distance for _, load in loads_of(run, "strip", "line", "point") if load.permanent
    ]
    if footings and min(footings) <= shape.height.number:
        is_close = min(footings) < shape.height.number / 2
        by_floor = _at_rest_by_floor(run, 1.0 if is_close else 0.5)
        changes = {"conventions.theory": "at_rest"} if is_close else by_floor
        # To type another theory is to choose among the active ones, and not against K0.
        is_open = is_close and rules.theory != wall.method.conventions["theory"]
        yield Reading(
            "near-footing",
            changes,
            of_code=True,
            always_said=True,
            as_drawn=True,
            fallback=by_floor,
            unsettled=is_open,
        )

    share = 2 / 3 if case.wall.type == "stacked" else 1 / 3
    if rules.theory != "rankine" and any(
        s.delta.number > share * s.phi.number + 0.05 for s in soils
    ):
        changes = {"conventions.wall_friction_limit": round(share, 3)}
        yield Reading("wall-friction", changes, of_code=True, always_said=True, as_drawn=True)
