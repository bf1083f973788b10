"""A wall under a method: what every part of its analysis starts from."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from muros_lib.calc import Label, Value
from muros_lib.case import Run
from muros_lib.codes.method import Group, Method
from muros_lib.codes.rules import Rules
from muros_lib.soil.bearing import Footing
from muros_lib.walls.shape import Shape


@dataclass(frozen=True, eq=False)
class Weight:
    """A vertical force, downward, with its moment about the toe."""

    label: Label
    group: Group
    force: Value
    arm: Value | None
    moment: Value
    area: Value | None = None
    level: Callable[[], Value] | None = None  # of its centre, if an earthquake shakes it


@dataclass(frozen=True, eq=False)
class Wall:
    method: Method
    rules: Rules
    shape: Shape
    ribs: Sequence[Weight] = ()  # concrete that the cross-section does not show, per metre of wall

    @property
    def weighs_surcharge(self) -> bool:
        """Whether a uniform load on the fill over the heel may count as weight."""
        convention = self.rules.surcharge_on_heel
        on_back = self.rules.thrust_plane == "back_face"
        return convention == "counted" or (convention == "worst" and not on_back)

    @property
    def keeps_surcharge(self) -> bool:
        """Whether it is always there, as in a spreadsheet that has one load case."""
        return self.method.follows is not None and self.rules.surcharge_on_heel == "counted"

    def bearing_capacity(self, run: Run, footing: Footing) -> Value:
        return self.method.ultimate_pressure(footing)

    def for_members(self) -> "Wall":
        """A surcharge that stability ignores still loads the slab that it stands on."""
        if self.rules.surcharge_on_heel != "ignored":
            return self
        return replace(self, rules=replace(self.rules, surcharge_on_heel="worst"))
