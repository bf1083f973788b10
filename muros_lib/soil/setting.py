"""The choices under which a pressure diagram is drawn."""

from collections.abc import Callable, Container
from dataclasses import dataclass, replace
from typing import Any

from muros_lib.calc import Value, total
from muros_lib.case import Run
from muros_lib.soil.strata import Term


@dataclass(frozen=True)
class Setting:
    theory: str
    minimum_pressure: Value
    at_rest_formula: str
    at_rest_shape: str
    overconsolidated: Callable[[Value, Value, Value], Value]  # K0, given K0, OCR and φ
    term: Term = "long"
    absent: frozenset[str] = frozenset()  # the keys of the loads that stay away

    def for_ground(self, run: Run) -> "Setting":
        """With only what bears on the fill's own pressure, so that it is worked out once."""
        return replace(self, absent=self.absent & {key for key, _ in loads_of(run, "uniform")})


def loads_of(run: Run, *types: str, absent: Container[str] = ()) -> list[tuple[str, Any]]:
    """The acting loads of those types, each with its key in the case."""
    return [
        (key, load)
        for index, load in enumerate(run.case.loads)
        if load.type in types and (key := f"loads.{index}") not in absent
    ]


def uniform_load(run: Run, absent: frozenset[str]) -> Value | None:
    pressures = [run[f"{key}.pressure"] for key, _ in loads_of(run, "uniform", absent=absent)]
    return total("q", "value.uniform_load", pressures) if pressures else None
