"""A student's wall: a variation on the base case, drawn from the seed and nothing but their key."""

import hashlib
import math
import random
from collections.abc import Iterator
from typing import Any

from muros_lib.api import analyse
from muros_lib.calc import InputError, Text
from muros_lib.case import Case
from muros_lib.case.base import folded
from muros_lib.case.fields import field_at, given_keys
from muros_lib.classroom.exercise import Exercise, always_loaded, checks_asked
from muros_lib.classroom.marking import Marker
from muros_lib.walls import analysis
from muros_lib.walls.shape import DIMENSIONS

_DEFAULT: dict[str, Any] = {
    "wall": {
        **{"type": "cantilever", "height": 5.0, "base_thickness": 0.5, "embedment": 1.2},
        **{"toe": 0.8, "front_batter": 0.2, "stem_top": 0.3, "heel": 1.8},
    },
    "backfill": {"unit_weight": 18, "friction_angle": 32},
    "foundation": {
        **{"unit_weight": 19, "friction_angle": 35},
        **{"base_friction": 0.55, "allowable_pressure": 200},
    },
    "materials": {"concrete_unit_weight": 24, "fc": 25, "fy": 420},
    "conventions": {"theory": "rankine", "passive": "none", "surcharge_on_heel": "ignored"},
}
_SURCHARGE = 12.0

# What a statement can put in full to someone with a calculator.
_WALL_KEYS = ("type", "height", "back_angle", "length", *DIMENSIONS)
_SOIL_KEYS = ("unit_weight", "saturated_unit_weight", "friction_angle", "wall_friction")
_BASE_KEYS = ("allowable_pressure", "base_friction", "adhesion", "friction_factor", "cohesion")
_BY_HAND = {
    *(f"wall.{key}" for key in (*_WALL_KEYS, "key.depth", "key.width", "key.offset")),
    *(f"backfill.{key}" for key in (*_SOIL_KEYS, "slope")),
    *(f"foundation.{key}" for key in (*_SOIL_KEYS, *_BASE_KEYS, "adhesion_factor")),
    *(f"loads.0.{key}" for key in ("type", "pressure", "permanent")),
}
_GROUND = ("wall.", "backfill.", "foundation.", "loads.", "water.", "seismic.")

# Each is moved by up to so many steps of that size.
_STEPS = {
    "backfill.unit_weight": (4, 0.5),
    "backfill.friction_angle": (4, 1.0),
    "foundation.unit_weight": (2, 0.5),
    "foundation.friction_angle": (3, 1.0),
    "foundation.base_friction": (1, 0.05),
}
_WIDTHS = ("toe", "heel", "front_batter", "back_batter")
_ATTEMPTS = 300
_CLEARANCE = 0.05  # of every check from its limit
_UTILISATION = (0.7, 1.4)  # of the governing check
_LEAST_ECCENTRICITY = 0.1
# The slips that every wall must show up clearly, by the step where each first shows.
_TELLING = {
    "Ka": ("radians", "passive"),
    "thrust": ("surcharge",),
    "thrust_height": ("half_height",),
}


def base_case(case: Case | None = None, method: str | None = None) -> Case:
    """With every dimension a number, one surcharge and one hypothesis. Raises InputError."""
    case = case or Case.from_dict(_DEFAULT)
    case = case.with_values({"method": method or case.method})
    for key in given_keys(case):
        is_unknown = key.startswith(_GROUND) and key not in _BY_HAND
        if is_unknown and case.get(key) != field_at(case, key).default:
            raise _beyond_hand(key, case.get(key))
    if case.foundation is None:
        raise _beyond_hand("wall.type", case.wall.type)
    if not (case.loads and case.get("loads.0.pressure")):
        case = case.with_values({"loads": [{"type": "uniform", "pressure": _SURCHARGE}]})
    wall = analyse(case, global_stability=False).subject.wall
    rules, shape = wall.rules, wall.shape
    if rules.thrust_plane not in ("back_face", "heel_plane"):
        raise _beyond_hand("conventions.thrust_plane", rules.thrust_plane)
    is_leaning = rules.thrust_plane == "back_face" and shape.back_batter.number > 0
    if rules.theory not in (("coulomb",) if is_leaning else ("coulomb", "rankine")):
        raise _beyond_hand("conventions.theory", rules.theory)
    changes: dict[str, Any] = {f"wall.{name}": getattr(shape, name).number for name in DIMENSIONS}
    if rules.surcharge_on_heel == "worst":
        changes["conventions.surcharge_on_heel"] = "ignored"
    personal = ("title", "project", "reinforcement", "wall.back_angle", "wall.key.offset")
    return case.with_values(changes | dict.fromkeys(personal))


def _beyond_hand(key: str, value: object) -> InputError:
    return InputError.at(key, value, Text("classroom.base.beyond_hand"))


def exercise_for(key: str, seed: str, base: Case) -> Exercise:
    """Meant to pass for half the keys. Where the base allows only one verdict, it has that one."""
    digest = hashlib.sha256(f"{folded(seed)}\n{key}".encode()).digest()
    # Only `random()` is promised to give the same numbers in every version of Python.
    chance = random.Random(int.from_bytes(digest))
    should_pass, others = chance.random() < 0.5, []
    for case, passes in _sensible(base, chance):
        if passes != should_pass:
            others.append(case)
        elif exercise := _telling(case):
            return exercise
    if exercise := next(filter(None, map(_telling, others)), None):
        return exercise
    raise InputError(Text("classroom.base.no_wall"))


def _sensible(base: Case, chance: random.Random) -> Iterator[tuple[Case, bool]]:
    for attempt in range(_ATTEMPTS):
        try:
            case = base.with_values(_varied(base, chance, attempt))
            results, checks = analysis.stability(analysis.start(always_loaded(case)))
        except InputError:
            continue
        used = [check.utilisation for check in checks_asked(checks)]
        if (
            all(0 < each < math.inf and abs(each - 1) >= _CLEARANCE for each in used)
            and _UTILISATION[0] <= max(used) <= _UTILISATION[1]
            and results["static.eccentricity"].number >= _LEAST_ECCENTRICITY
        ):
            yield case, max(used) < 1


def _varied(base: Case, chance: random.Random, attempt: int) -> dict[str, float]:
    """The widths stray further with each attempt, in case the base is far from its limits."""

    def about(number: float, share: float, step: float) -> float:
        """A round number within that share of it. What the base leaves out stays out."""
        moved = number * (1 + share * (2 * chance.random() - 1))
        return round(max(round(moved / step), 1) * step, 2) if number else 0.0

    values = {"wall.height": about(base.wall.height, 0.25, 0.1)}
    scale = values["wall.height"] / base.wall.height
    for name in DIMENSIONS:
        share = 0.45 * (1 + attempt / _ATTEMPTS) if name in _WIDTHS else 0.1
        values[f"wall.{name}"] = about(scale * base.get(f"wall.{name}"), share, 0.05)
    for key, least in (("wall.embedment", 1.0), ("wall.stem_top", 0.25)):
        values[key] = max(values[key], min(least, about(base.get(key), 0, 0.05)))
    for key, (count, step) in _STEPS.items():
        if given := base.get(key):
            values[key] = round(given + step * (int(chance.random() * (2 * count + 1)) - count), 3)
    values["loads.0.pressure"] = about(base.get("loads.0.pressure"), 0.5, 1)
    for key, share, step in (
        ("foundation.allowable_pressure", 0.25, 10),
        ("backfill.slope", 0.3, 1),
    ):
        if given := base.get(key):
            values[key] = about(given, share, step)
    return values


def _telling(case: Case) -> Exercise | None:
    """The exercise, unless a usual slip could be taken for the right answer or for another slip."""
    try:
        marker = Marker(Exercise(case))
    except InputError:
        return None
    for name, usual in _TELLING.items():
        step = marker.exercise[name]
        traps = [(slip.name, band) for slip, band in marker.traps(step)]
        everything = [*traps, ("", marker.right(step))]
        for slip, band in traps:
            if slip in usual and any(band.overlaps(b) for other, b in everything if other != slip):
                return None
    return marker.exercise
