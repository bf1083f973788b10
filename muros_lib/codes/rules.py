"""The conventions in force: the method's own, except where the case overrides them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from muros_lib.calc import Text, Value, constant
from muros_lib.case import Run
from muros_lib.case.fields import fields_of
from muros_lib.case.model import Conventions
from muros_lib.soil.coefficients import at_rest_overconsolidated

COMMON: Mapping[str, Any] = {
    "theory": "coulomb",
    "passive": "key",
    "passive_theory": "rankine",
    "passive_factor": 1.0,
    "surcharge_on_heel": "worst",
    "soil_on_toe": False,
    "vertical_thrust": "resists",
    "wall_inertia": True,
    "load_factor": "combinations",
    "cover_to": "surface",
    "alpha_cc": 1.0,
    "minimum_pressure": 0.0,
    "at_rest_formula": "jaky",
    "at_rest_shape": "triangle",
    "reduced_minimum": False,
    "plane_friction": None,
    "wall_friction_limit": None,
    "thrust_on_key": False,
    "slide_in_soil": False,
    "overconsolidated": lambda K_0, ocr, phi: at_rest_overconsolidated(K_0, ocr),
}


@dataclass(frozen=True, eq=False)
class Rules:
    theory: str
    thrust_plane: str
    passive: str
    passive_theory: str
    passive_factor: Value
    surcharge_on_heel: str
    soil_on_toe: bool
    vertical_thrust: str
    wall_inertia: bool
    load_factor: Value | str
    cover_to: str
    alpha_cc: Value
    minimum_pressure: Value
    at_rest_formula: str
    at_rest_shape: str
    reduced_minimum: bool
    plane_friction: Value | None
    wall_friction_limit: Value | None
    thrust_on_key: bool
    slide_in_soil: bool
    overconsolidated: Callable[[Value, Value, Value], Value]  # no case overrides this one


def resolve(run: Run, defaults: Mapping[str, Any], overridable: bool = True) -> Rules:
    chosen: dict[str, Any] = {}
    for name, field in fields_of(Conventions).items():
        key, given = f"conventions.{name}", None
        if overridable:
            given = (run.optional(key) if field.quantity else None) or run.case.get(key)
        chosen[name] = defaults[name] if given is None else given
        if field.quantity and isinstance(chosen[name], float):
            source = Text("source.method")
            chosen[name] = constant(field.quantity.symbol, chosen[name], field.label, source)
    return Rules(**chosen, overconsolidated=defaults["overconsolidated"])
