"""The parts of a pressure diagram: the plane, its laws of pressure and their resultants."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, Self, TypeAlias

import numpy as np

from muros_lib.calc import Figure, Label, Text, Value, constant, formula, total
from muros_lib.calc.maths import cos, kPa, metre, sin
from muros_lib.calc.units import DEGREE, KILOPASCAL, METRE, Angle, Length, LineForce, Pressure

Cause: TypeAlias = Literal["soil", "surcharge", "water", "loads", "earthquake"]

GEOMETRY = Text("source.geometry")
STATICS = Text("source.statics")
VERTICAL = constant("θ_v", 90.0, "value.vertical_plane", GEOMETRY, DEGREE)
SURFACE = constant("z_0", 0.0, "value.surface", GEOMETRY, METRE)
NO_PRESSURE = constant("p_0", 0.0, "value.no_pressure", GEOMETRY, KILOPASCAL)

_CURVE_INTERVALS = 200


@dataclass(frozen=True, eq=False)
class Plane:
    """What the ground presses on. Depths on it run down from where it meets the surface."""

    height: Value
    angle: Value = VERTICAL
    rise: Value | None = None  # of its top above the crest
    setback: Value | None = None  # of its top behind the back of the crest
    whole: "Plane | None" = None  # the taller plane of which this is the upper part
    meets_rock: bool = True  # not so a stem that has fill over its heel
    fill_depth: Value | None = None  # below the crest, down to which fill stands before any rock
    friction: Value | None = None  # the thrust's angle to its normal, in place of the wall's δ

    @property
    def full_height(self) -> Value:
        return self.whole.height if self.whole else self.height

    def depth_of(self, below_crest: Value) -> Value:
        rise = [self.rise] if self.rise else []
        return total(f"{below_crest.symbol}′", "value.depth_on_plane", [below_crest, *rise])


@dataclass(frozen=True, eq=False)
class Law:
    """Horizontal pressure over a stretch of the plane; `at` takes the depth within the stretch."""

    cause: Cause
    label: Label
    start: Value
    length: Value
    at: Callable[[Value], Value]
    curved: bool = False


@dataclass(frozen=True, eq=False)
class Thrust:
    cause: Cause
    label: Label
    horizontal: Value
    height: Value  # above the plane's foot
    vertical: Value | None = None  # downward on the wall
    magnitude: Value | None = None
    of_soil: bool = True  # as against water and nearby loads
    arm: Value | None = None  # from the toe, where the vertical part does not act on the plane


@dataclass(eq=False)
class Diagram:
    plane: Plane
    thrusts: list[Thrust] = field(default_factory=list)
    laws: list[Law] = field(default_factory=list)
    coefficient: Value | None = None  # of the top stratum
    crack_depth: Value | None = None
    pore_pressure: Value | None = None  # at the foot
    asides: list[Value] = field(default_factory=list)  # worth showing, though nothing uses them
    figures: list[Figure] = field(default_factory=list)

    def add(self, other: "Diagram") -> Self:
        self.thrusts += other.thrusts
        self.laws += other.laws
        self.asides += other.asides
        self.figures += other.figures
        return self

    def sample(self) -> tuple[np.ndarray, dict[Cause, np.ndarray]]:
        """Depths and the pressure of each cause there. A depth comes twice at a jump."""
        height = self.plane.height.number
        spans = [(law.start.number, law.start.number + law.length.number) for law in self.laws]
        edges = np.unique(np.round(np.clip([0, height, *np.ravel(spans)], 0, height), 9))
        count = _CURVE_INTERVALS if any(law.curved for law in self.laws) else 20
        grid = np.round(np.linspace(0, height, count + 1), 9)
        pieces = [
            np.concatenate([[top], grid[(grid > top) & (grid < bottom)], [bottom]])
            for top, bottom in pairwise(edges)
        ]
        depths = np.concatenate(pieces)
        middles = np.concatenate([np.full(len(piece), piece.mean()) for piece in pieces])
        pressures: dict[Cause, np.ndarray] = {}
        for law, (top, bottom) in zip(self.laws, spans, strict=True):
            inside = (middles > top) & (middles < bottom)
            pressure = pressures.setdefault(law.cause, np.zeros(len(depths)))
            if inside.any():
                local = np.clip(depths[inside] - top, 0, bottom - top)
                pressure[inside] += law.at(law.length.with_number(local)).number
        table = np.array([depths, *pressures.values()])
        fresh = np.concatenate([[True], (np.abs(np.diff(table)) > 1e-7).any(axis=0)])
        return depths[fresh], {cause: pressure[fresh] for cause, pressure in pressures.items()}


@formula(STATICS)
def horizontal_part(P: LineForce, omega: Angle) -> LineForce:
    P_h = P * cos(omega)
    return P_h


@formula(STATICS)
def vertical_part(P: LineForce, omega: Angle) -> LineForce:
    P_v = P * sin(omega)
    return P_v


@formula(STATICS)
def horizontal_pressure(p: Pressure, omega: Angle) -> Pressure:
    p_h = p * cos(omega)
    return p_h


@formula(STATICS)
def trapezoid_force(p_1: Pressure, p_2: Pressure, h: Length) -> LineForce:
    P = (p_1 + p_2) / 2 * h
    return P


@formula(STATICS)
def trapezoid_height(p_1: Pressure, p_2: Pressure, h: Length) -> Length:
    if p_1 + p_2 > 0:
        y = h / 3 * ((2 * p_1 + p_2) / (p_1 + p_2))
    else:
        y = 0 * metre
    return y


@formula(STATICS)
def triangle_height(H: Length) -> Length:
    h = H / 3
    return h


@formula(GEOMETRY)
def interpolated(p_1: Pressure, p_2: Pressure, z: Length, h: Length) -> Pressure:
    if h > 0:
        p = p_1 + (p_2 - p_1) * z / h
    else:
        p = 0 * kPa
    return p


@formula(GEOMETRY)
def length_on_plane(z_1: Length, h: Length, H: Length) -> Length:
    h_e = max(min(h, H - z_1), 0 * metre)
    return h_e


@formula(GEOMETRY)
def height_above_foot(H: Length, z_1: Length, h: Length, y: Length) -> Length:
    y_P = H - z_1 - h + y
    return y_P


def straight(
    plane: Plane, cause: Cause, label: Label, start: Value, length: Value, ends: tuple[Value, Value]
) -> Diagram:
    """Horizontal pressure that varies in a straight line, cut off at the plane's foot."""
    top, bottom = ends
    kept = length_on_plane(start, length, plane.height)
    last = interpolated(top, bottom, kept, length, symbol="p_e")
    height = height_above_foot(plane.height, start, kept, trapezoid_height(top, last, kept))
    thrust = Thrust(cause, label, trapezoid_force(top, last, kept), height, of_soil=False)
    law = Law(cause, label, start, kept, lambda z: interpolated(top, bottom, z, length))
    return Diagram(plane, [thrust], [law])
