"""What a concrete code is asked about a one-metre strip, whatever the member."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar

from muros_lib.calc import Check, Value
from muros_lib.case import Run
from muros_lib.codes.rules import Rules


@dataclass(frozen=True, eq=False)
class Mesh:
    """One layer of parallel bars."""

    name: str
    diameter: Value
    area: Value
    mass: Value
    spacing: Value
    steel: Value  # per metre


@dataclass(frozen=True, eq=False)
class Demand:
    """A section and what it must carry. Moment and shear are factored magnitudes."""

    id: str  # the first part of its checks' ids
    is_stem: bool
    thickness: Value
    cover: Value  # as the case gives it
    moment: Value
    shear: Value
    service_moment: Value
    on_top: Value  # 1 for bars cast at the top of a slab, else 0


@dataclass(frozen=True, eq=False)
class Slab:
    demand: Demand
    mesh: Mesh
    depth: Value
    clear_cover: Value


@dataclass(frozen=True, eq=False)
class Flexure:
    needed: Value  # by the moment alone
    required: Value  # with the minimums
    least_depth: Value  # for the moment, without compression steel
    most_steel: Value
    capacity: Value


@dataclass(frozen=True, eq=False)
class Anchorage:
    straight: Value
    hooked: Value
    lap: Value
    straight_needed: Value  # these two for the steel's actual stress
    hooked_needed: Value
    tail: Value  # what a hook adds to the bar
    extension: Value  # beyond the section where a bar is no longer needed
    stagger: Value | None = None  # what every other lap is moved along by, where a code asks


@dataclass(frozen=True, eq=False)
class StemShape:
    height: Value
    mean_thickness: Value


@dataclass(frozen=True, eq=False)
class Secondary:
    """What is asked of bars that no moment sizes."""

    required: Value
    widest: Value
    checks: tuple[Check, ...] = ()
    asides: tuple[Value, ...] = ()


@dataclass(frozen=True, eq=False)
class PlainLimits:
    tension: Value
    compression: Value
    shear: Value  # on the mean stress


@dataclass(frozen=True, eq=False)
class Web:
    """What is asked of a beam's web, taken as a strip of its own width."""

    least_steel: Value  # in tension
    stirrups: Value  # the ratio that the shear needs
    most_shear: Value


class Concrete(ABC):
    series: ClassVar[str]
    main_bars: ClassVar[tuple[str, ...]]
    secondary_bars: ClassVar[tuple[str, ...]]
    thinnest_plain: ClassVar[Mapping[str, Value]]  # for "body" and "footing", if the code says

    def __init__(self, run: Run, rules: Rules) -> None:
        self.rules = rules
        self.fc = run["materials.fc"]

    @abstractmethod
    def flexure(self, run: Run, slab: Slab) -> Flexure: ...

    @abstractmethod
    def shear_capacity(self, run: Run, slab: Slab) -> Value: ...

    @abstractmethod
    def least_gap(self, mesh: Mesh) -> Value:
        """Clear, between parallel bars."""

    @abstractmethod
    def detailing(self, run: Run, slab: Slab) -> list[Check]:
        """Cover, widest spacing and control of cracks."""

    @abstractmethod
    def joint_capacity(self, run: Run, slab: Slab) -> Value: ...

    @abstractmethod
    def anchorage(self, run: Run, slab: Slab, needed: Value) -> Anchorage: ...

    @abstractmethod
    def stem_front(self, run: Run, stem: StemShape, main: Slab, mesh: Mesh) -> Secondary: ...

    @abstractmethod
    def stem_horizontal(
        self, run: Run, stem: StemShape, main: Slab | None, mesh: Mesh
    ) -> Secondary:
        """On each of the two faces. `main` is the vertical steel, if the wall bends."""

    @abstractmethod
    def footing_transverse(self, run: Run, thickness: Value, main: Value, mesh: Mesh) -> Secondary:
        """`main` is the most steel that the toe or the heel requires."""

    @abstractmethod
    def plain_limits(self, run: Run) -> PlainLimits: ...

    @abstractmethod
    def web(self, run: Run, slab: Slab, needed: Value) -> Web: ...

    @abstractmethod
    def compression_depth(self, run: Run, steel: Value) -> Value:
        """Of the stress block that balances that steel."""

    @abstractmethod
    def tie_strength(self, run: Run) -> Value:
        """The design stress of a bar in direct tension."""

    @abstractmethod
    def materials(self, run: Run, reinforced: bool) -> list[Check]:
        """The strengths that the code admits."""

    @abstractmethod
    def cover_check(self, run: Run, id: str, slab: Slab) -> Check: ...

    @abstractmethod
    def joint_anchorage(self, anchorage: Anchorage) -> Value:
        """The hook of bars that shear crosses a joint on."""

    def anchored_steel(self, steel: Value, anchorage: Anchorage, room: Value) -> Value:
        """Of those bars, what the joint may count on."""
        return steel

    def lapping(self, run: Run, id: str, mesh: Mesh) -> list[Check]:
        """What is asked of bars in order to be lapped."""
        return []

    def across_laps(self, mesh: Mesh, lap: Value) -> Value | None:
        """The transverse steel that a lap needs."""
        return None

    def plain_resultant(self, run: Run, moment: Value, axial: Value, width: Value) -> Value | None:
        """How near a plain section is to failing, for a code that gives its joints no tension."""
        return None

    def shear_where_bars_stop(self, capacity: Value) -> Value:
        return capacity

    def plain_footing_thickness(self, thickness: Value) -> Value:
        return thickness
