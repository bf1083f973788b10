"""Where the scheduled bars lie in a cantilever's section. Every leg has its scheduled length."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import TypeAlias

from muros_lib.calc import Value
from muros_lib.report.drawing import geometry as g
from muros_lib.report.drawing.geometry import Point
from muros_lib.report.drawing.site import across
from muros_lib.report.drawing.solid import faces
from muros_lib.walls.schedule import BarSet
from muros_lib.walls.solid import SolidWall


@dataclass(frozen=True)
class Placed:
    """A set of bars: bent through `points`, or, if it has no `legs`, cut by the section at them."""

    mark: int
    bars: BarSet
    points: list[Point]
    legs: list[Value]

    @property
    def has_turned_hook(self) -> bool:
        """Whether a hook is well past square, for want of room."""
        headings = [g.heading(*leg) for leg in pairwise(self.points if self.legs else [])]
        return any(math.cos(math.radians(b - a)) < -0.25 for a, b in pairwise(headings))


Position: TypeAlias = Callable[["Cage", BarSet], list[Point]]


def place_bars(
    solid: SolidWall, clearance: float, own: Mapping[str, Position] | None = None
) -> list[Placed]:
    """Those that are needed and could be sized. Bars that touch are set `clearance` apart."""
    cage, placed = Cage(solid, clearance), []
    positions = {**_POSITIONS, **(own or {})}
    for mark, bars in enumerate(solid.bars, start=1):
        if bars.count.number > 0 and bars.length.number > 0:
            points = positions[bars.position.removesuffix("_reverse")](cage, bars)
            legs = [leg for name, leg in bars.legs.items() if name != "along" and leg.number > 0]
            placed.append(Placed(mark, bars, points, legs))
    return placed


def _hook(corner: Point, length: float, heading: float, room: float, lean: float) -> list[Point]:
    """A leg's end, if it has a length. Without the room it is bent further, to `lean`'s side."""
    if not length > 0:
        return []
    return [
        g.toward(corner, heading + lean * math.degrees(math.acos(min(room / length, 1))), length)
    ]


class Cage:
    def __init__(self, solid: SolidWall, clearance: float) -> None:
        self.shape, self.clearance = solid.wall.shape, clearance
        self.sets = {bars.position: bars for bars in solid.bars}
        materials = solid.run.case.materials
        self.cover, self.stem_cover = materials.cover, materials.stem_cover or materials.cover
        self.to_surface = solid.wall.rules.cover_to == "surface"
        self.t, self.B = self.shape.base_thickness.number, self.shape.base.number
        self.faces = dict(zip(("back", "front"), faces(self.shape), strict=False))

    def axis(self, cover: float, bars: BarSet) -> float:
        """From a face to the bars' centre."""
        return cover + (bars.mesh.diameter.number / 2 if self.to_surface else 0)

    def in_stem(self, side: str, y: float, inset: float) -> Point:
        return across(self.faces[side][:2], y) + (-inset if side == "back" else inset), y

    def up(self, side: str) -> float:
        return g.heading(self.faces[side][1], self.faces[side][0])

    def start(self, bars: BarSet) -> float:
        return float(self.t + (bars.start.number if bars.start else 0.0))

    def vertical(self, bars: BarSet) -> list[Point]:
        side = bars.position.removeprefix("stem_")
        foot = self.in_stem(side, self.start(bars), self.axis(self.stem_cover, bars))
        return [foot, g.toward(foot, self.up(side), bars.legs["rise"].number)]

    def starter(self, bars: BarSet) -> list[Point]:
        side, foot = bars.position.removesuffix("_starter"), bars.legs["foot"].number
        joint = self.in_stem(side, self.t, self.axis(self.stem_cover, bars) + self.clearance)
        up, drop = self.up(side), self.t - self.cover
        corner = g.toward(joint, up, -drop / math.sin(math.radians(up)))
        x = min(max(corner[0], self.stem_cover), self.B - self.stem_cover)
        corner = x, self.cover + self.clearance  # it rests on the bottom bars
        # The hook turns under the stem, if the slab has the room on that side.
        forward, backward = x - self.cover, self.B - self.cover - x
        to_toe = forward >= min(foot, backward) if side == "back" else backward < min(foot, forward)
        end = _hook(corner, foot, *((180, forward, -1) if to_toe else (0, backward, 1)))
        return [*end, corner, g.toward(corner, up, bars.legs["rise"].number)]

    def level(self, bars: BarSet) -> float:
        axis = self.axis(self.cover, bars)
        return self.t - axis if bars.on_top and bars.on_top.number else axis

    def overhang(self, bars: BarSet) -> list[Point]:
        tip, run, root = (bars.legs[name].number for name in ("tip", "run", "root"))
        y, inward = self.level(bars), 1 if bars.position.startswith("toe") else -1
        start = (self.cover if inward > 0 else self.B - self.cover), y
        end = start[0] + inward * run, y
        turn, room = (-1 if y > self.t / 2 else 1), self.t - 2 * self.cover
        last = _hook(end, root, 90 * turn, room, inward * turn)
        if inward > 0 and turn > 0 and root > self.t:  # it laps with the stem's bars
            last = [g.toward(end, self.up("back"), root)]
        return [*_hook(start, tip, 90 * turn, room, -inward * turn), start, end, *last]

    def key(self, bars: BarSet) -> list[Point]:
        key = self.shape.key
        assert key is not None
        foot, rise, head = (bars.legs[name].number for name in ("foot", "rise", "head"))
        low = key.offset.number + self.axis(self.cover, bars), self.cover - key.depth.number
        high = low[0], low[1] + rise
        behind, ahead = self.B - self.cover - low[0], low[0] - self.cover
        last = _hook(
            high, head, *((0, behind, -1) if behind >= min(head, ahead) else (180, ahead, 1))
        )
        return [
            *_hook(low, foot, 0, max(key.width.number - 2 * self.cover, 0), 1),
            low,
            high,
            *last,
        ]

    def horizontal(self, bars: BarSet) -> list[Point]:
        inset = self.stem_cover + 2.2 * self.clearance
        top = self.shape.height.number - self.stem_cover
        levels = spread(self.t + self.stem_cover, top, bars.count.number / 2)
        return [self.in_stem(side, y, inset) for side in self.faces for y in levels]

    def transverse(self, bars: BarSet) -> list[Point]:
        """One layer, against the main bars of whichever overhang it is in."""
        middle = (self.shape.toe.number + self.shape.stem_back.number) / 2
        mains = [self.sets[side] for side in ("toe", "heel") if side in self.sets]
        levels = [self.level(main) for main in mains if main.count.number > 0] or [self.cover]
        points = []
        for x in spread(
            self.cover + self.clearance, self.B - self.cover - self.clearance, bars.count.number
        ):
            y = levels[0] if x < middle else levels[-1]
            points.append((x, y + math.copysign(1.2 * self.clearance, self.t / 2 - y)))
        return points

    def key_transverse(self, bars: BarSet) -> list[Point]:
        key = self.shape.key
        assert key is not None
        x = key.offset.number + self.axis(self.cover, bars) + 1.2 * self.clearance
        lowest = self.cover + self.clearance - key.depth.number
        return [(x, y) for y in spread(lowest, -self.cover, bars.count.number)]


def spread(start: float, end: float, bars: float) -> list[float]:
    count = round(bars)
    return [start + (end - start) * index / max(count - 1, 1) for index in range(count)]


_POSITIONS: dict[str, Position] = {
    "back_starter": Cage.starter,
    "front_starter": Cage.starter,
    "stem_back": Cage.vertical,
    "stem_front": Cage.vertical,
    "stem_horizontal": Cage.horizontal,
    "toe": Cage.overhang,
    "heel": Cage.overhang,
    "footing_transverse": Cage.transverse,
    "key": Cage.key,
    "key_transverse": Cage.key_transverse,
}
