"""What a wall type provides. A new type is a module with one of these, and a line in `analysis`."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from muros_lib.calc import Calculation, Check, Value
from muros_lib.case import Run
from muros_lib.codes.method import Method
from muros_lib.codes.rules import Rules

THRUST_CONVENTIONS = (
    "theory",
    "minimum_pressure",
    "at_rest_formula",
    "at_rest_shape",
    "wall_inertia",
    "wall_friction_limit",
)


class WallType(ABC):
    @abstractmethod
    def rules(self, run: Run, method: Method) -> Rules: ...

    @abstractmethod
    def conventions(self, method: Method) -> Sequence[str]:
        """The names of those that bear on this type."""

    @abstractmethod
    def stability(
        self, run: Run, method: Method, rules: Rules
    ) -> tuple[dict[str, Value], list[Check]]:
        """The stability values and checks alone, with nothing written down: for sweeps."""

    @abstractmethod
    def analyse(
        self, run: Run, method: Method, rules: Rules, calculation: Calculation, slips: bool
    ) -> None:
        """Fill in the calculation. Without `slips`, global stability is left pending."""
