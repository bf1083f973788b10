"""A ground section, and the slices that slip circles cut from it.

Units are m, kN, kPa and degrees. x grows to the right and y upward; the mass slides toward −x,
so a circle enters the ground on the left and leaves it on the right.

The section is divided once into columns in which every boundary is straight. An arc is cut at
every column edge and wherever it crosses a boundary, so no slice straddles a stem, a change of
soil or the end of a load. Each slice is then smooth, and two Gauss points integrate it.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import isfinite, isnan

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]
Polyline = Sequence[tuple[float, float]]

_TOUCH = 1e-9  # m; an arc this close to a boundary touches it without crossing
_FAR = 1e5  # m; how far the level ends of a polyline are drawn
_EVEN_CUTS = np.linspace(0.0, 1.0, 13)
_GAUSS_POINTS = 0.5 + np.array([[-0.5], [0.5]]) / np.sqrt(3.0)


def _require(condition: bool | np.bool_, message: str) -> None:
    if not condition:
        raise ValueError(message)


def _check_rows(name: str, rows: Sequence[Sequence[float]], width: int) -> None:
    valid = all(len(row) == width and all(map(isfinite, row)) for row in rows)
    _require(valid, f"each item of {name} must be {width} finite numbers")


def _check_polyline(name: str, points: Polyline) -> None:
    _require(len(points) > 0, f"{name} needs at least one point")
    _check_rows(name, points, 2)
    steps = np.diff([x for x, _ in points])
    _require(np.all(steps >= -_TOUCH), f"x must not decrease along {name}")


@dataclass(frozen=True)
class Material:
    """A soil, or an impenetrable body that weighs but that no circle may cross.

    ``pore_ratio`` is r_u: that share of the overburden is added to any hydrostatic pressure.
    """

    unit_weight: float
    cohesion: float
    friction_angle: float
    saturated_unit_weight: float | None = None
    pore_ratio: float = 0.0
    impenetrable: bool = False

    def __post_init__(self) -> None:
        for name in ("unit_weight", "cohesion", "saturated_unit_weight"):
            value = getattr(self, name)
            _require(value is None or 0 <= value < np.inf, f"{name} must be finite, not negative")
        _require(0 <= self.friction_angle < 90, "friction_angle must be from 0 to under 90")
        _require(0 <= self.pore_ratio <= 1, "pore_ratio must be from 0 to 1")

    @property
    def weight_under_water(self) -> float:
        saturated = self.saturated_unit_weight
        return self.unit_weight if saturated is None else saturated


@dataclass(frozen=True)
class Layer:
    """The material under ``top``, which may step vertically and runs level beyond its ends."""

    top: Polyline
    material: Material

    def __post_init__(self) -> None:
        _check_polyline("a layer's top", self.top)


@dataclass(frozen=True)
class Section:
    """Layers from the top down, each trimmed to lie under those before it, and their loads.

    Attributes:
        water: Soil under this line is saturated, with hydrostatic pore pressure. Where the line
            is above the ground, the water presses on the ground.
        strips: (x from, x to, pressure per horizontal metre); the ends may be infinite.
        forces: (x, y, horizontal toward −x, vertical downward, moment tipping toward −x). A
            force acts on the circles that pass under its point.
        variable_strips, variable_forces: Each acts only on the circles that it makes worse.
        kh, kv: Act on the layers and the strips, not on forces or free water. kv is upward.
        beneath: Points that every admissible circle passes under.
        crack_depth: The arc ends in a vertical crack where it last lies this deep. An arc that
            is nowhere so deep has no crack.
        crack_water: The crack is full. Otherwise it holds water up to the water line.
    """

    layers: Sequence[Layer]
    water: Polyline | None = None
    water_unit_weight: float = 9.81
    strips: Sequence[tuple[float, float, float]] = ()
    forces: Sequence[tuple[float, float, float, float, float]] = ()
    kh: float = 0.0
    kv: float = 0.0
    beneath: Sequence[tuple[float, float]] = ()
    crack_depth: float = 0.0
    crack_water: bool = False
    variable_strips: Sequence[tuple[float, float, float]] = ()
    variable_forces: Sequence[tuple[float, float, float, float, float]] = ()

    @property
    def load_edges(self) -> list[float]:
        return [x for strip in (*self.strips, *self.variable_strips) for x in strip[:2]]

    def __post_init__(self) -> None:
        _require(len(self.layers) > 0, "a section needs at least one layer")
        if self.water is not None:
            _check_polyline("water", self.water)
        _check_rows("forces", [*self.forces, *self.variable_forces], 5)
        _check_rows("beneath", self.beneath, 2)
        for start, end, pressure in (*self.strips, *self.variable_strips):
            _require(not isnan(start) and start <= end, "a strip must run from left to right")
            _require(isfinite(pressure), "a strip's pressure must be finite")
        _require(0 < self.water_unit_weight < np.inf, "water_unit_weight must be positive")
        _require(isfinite(self.kh), "kh must be finite")
        _require(-1 < self.kv < 1, "kv must be between -1 and 1")
        _require(0 <= self.crack_depth < np.inf, "crack_depth must be finite, not negative")


@dataclass(frozen=True)
class Slides:
    """Sliding masses. A circle that dips under the ground twice has two."""

    circle: Indices
    centre_x: Floats
    centre_y: Floats
    radius: Floats
    entry_x: Floats
    exit_x: Floats
    entry_station: Floats
    exit_station: Floats
    cracked: Flags

    def pass_under(self, points: Floats) -> Flags:
        """Whether each slide (rows) carries each point (columns)."""
        x, y = points[:, 0], points[:, 1]
        between = (x >= self.entry_x[:, None] - _TOUCH) & (x <= self.exit_x[:, None] + _TOUCH)
        below_centre = np.maximum(self.centre_y[:, None] - y, 0.0)
        distance = np.hypot(x - self.centre_x[:, None], below_centre)
        return between & (distance <= self.radius[:, None] + _TOUCH)


@dataclass(frozen=True)
class Slices:
    """The terms of Bishop's equation. α is positive where the base rises to the right."""

    slide: Indices  # which slide each slice belongs to
    strength: Floats  # (c·b + W'·tanφ) / cosα, by Gauss point and slice
    tilt: Floats  # tanα·tanφ, likewise
    driving: Floats  # moment / radius of each slide; nan where it crosses an impenetrable body
    # What each variable load would add to `strength` and to `driving`: the strips, then the forces.
    added_strength: Floats
    added_driving: Floats

    def under(self, acting: Flags) -> "Slices":
        """With the variable loads (rows) that act on each slide (columns)."""
        strength = (self.added_strength * acting[:, None, self.slide]).sum(axis=0)
        driving = (self.added_driving * acting).sum(axis=0)
        return replace(self, strength=self.strength + strength, driving=self.driving + driving)


class Ground:
    """The ground surface as a path. A station is a distance along it, steps included."""

    def __init__(self, top: Polyline) -> None:
        points = np.array(top, dtype=float)
        points[:, 0] = np.maximum.accumulate(points[:, 0])
        points = np.vstack([points[0] - (_FAR, 0), points, points[-1] + (_FAR, 0)])
        points = points[np.r_[True, np.hypot(*np.diff(points, axis=0).T) > _TOUCH]]
        heading = np.arctan2(np.diff(points[:, 1]), np.diff(points[:, 0]))
        self.x, self.y = points[np.r_[True, np.abs(np.diff(heading)) > 1e-12, True]].T
        self.length = np.hypot(np.diff(self.x), np.diff(self.y))
        self.cos, self.sin = np.diff(self.x) / self.length, np.diff(self.y) / self.length
        self.station = np.r_[0.0, np.cumsum(self.length)] - self.length[0]

    def point(self, station: Floats) -> tuple[Floats, Floats]:
        return np.interp(station, self.station, self.x), np.interp(station, self.station, self.y)

    def station_at(self, x: Floats) -> Floats:
        return np.asarray(np.interp(x, self.x, self.station))

    def stations_of(self, x: Floats, y: Floats) -> Floats:
        """The stations of those points that lie on the ground."""
        dx, dy = x[:, None] - self.x[:-1], y[:, None] - self.y[:-1]
        along = dx * self.cos + dy * self.sin
        in_line = np.abs(dx * self.sin - dy * self.cos) < 1e-6
        return np.unique((self.station[:-1] + along)[in_line & (along > 0) & (along < self.length)])

    def crossings(self, centre_x: Floats, centre_y: Floats, radius: Floats) -> tuple[Floats, ...]:
        """Stations where each lower half-circle goes under and comes out; nan where it does not."""
        x, y = self.x - centre_x[:, None], self.y - centre_y[:, None]
        radius_squared = radius[:, None] ** 2
        # Judging each vertex once keeps a crossing on a vertex from counting twice or never.
        outside = x * x + y * y >= radius_squared
        starts_out, ends_out = outside[:, :-1], outside[:, 1:]
        # Measured from the end of each segment that is nearer the section, to keep precision.
        anchor = np.maximum(np.arange(self.length.size), 1)
        x, y = x[:, anchor], y[:, anchor]
        along = -(x * self.cos + y * self.sin)
        half_chord = np.sqrt(np.maximum(radius_squared - (x * self.sin - y * self.cos) ** 2, 0.0))
        nearest = self.station[anchor] + along
        cuts = (half_chord > 0) & (nearest > self.station[:-1]) & (nearest < self.station[1:])
        height, rise = y + along * self.sin, half_chord * self.sin
        goes_under = starts_out & (cuts | ~ends_out) & (height - rise <= _TOUCH)
        comes_out = ends_out & (cuts | ~starts_out) & (height + rise <= _TOUCH)
        return (
            np.where(goes_under, nearest - half_chord, np.nan),
            np.where(comes_out, nearest + half_chord, np.nan),
        )


def _lines(polylines: Sequence[Polyline], edges: Floats) -> tuple[Floats, Floats, Floats]:
    """The middle x of each column, and each polyline's height and slope there."""
    middle = np.r_[edges[0] - 1, (edges[:-1] + edges[1:]) / 2, edges[-1] + 1]
    heights, slopes = [], []
    for polyline in polylines:
        x, y = np.array(polyline, dtype=float).T
        x = np.maximum.accumulate(x)
        gradient = np.r_[0.0, np.diff(y) / np.maximum(np.diff(x), _TOUCH), 0.0]
        heights.append(np.interp(middle, x, y))
        slopes.append(gradient[np.searchsorted(x, middle)])
    return middle, np.array(heights), np.array(slopes)


def _distinct(values: Floats) -> Floats:
    values = np.sort(values[np.isfinite(values)])
    return values[np.r_[True, np.diff(values) > _TOUCH]]


def _column_edges(polylines: Sequence[Polyline], load_edges: Sequence[float]) -> Floats:
    """Every x at which a line bends, two lines cross or a load changes."""
    edges = _distinct(np.array([*(x for line in polylines for x, _ in line), *load_edges], float))
    middle, height, slope = _lines(polylines, edges)
    with np.errstate(divide="ignore", invalid="ignore"):
        meet = middle - (height[:, None] - height) / (slope[:, None] - slope)
    inside = (meet > np.r_[-np.inf, edges]) & (meet < np.r_[edges, np.inf])
    return _distinct(np.r_[edges, meet[inside]])


class Slicer:
    """A section prepared for slicing many circles at once.

    A band is a layer, or its part above or below the water. A cell is a band within a column.
    """

    def __init__(self, section: Section) -> None:
        self.section = section
        self.ground = Ground(section.layers[0].top)
        self.beneath = np.array(section.beneath, dtype=float).reshape(-1, 2)
        self.forces = np.array([*section.forces, *section.variable_forces], float).reshape(-1, 5)
        polylines = [layer.top for layer in section.layers]
        if section.water is not None:
            polylines.append(section.water)
        self.edges = _column_edges(polylines, section.load_edges)
        self.middle, height, slope = _lines(polylines, self.edges)
        lines = np.stack([height, slope])
        tops = [lines[:, 0]]
        for index in range(1, len(section.layers)):
            tops.append(np.where(lines[0, index] < tops[-1][0], lines[:, index], tops[-1]))
        self.water = lines[:, -1] if section.water is not None else None
        # Rows of (x from, x to, y at x from, slope): where the strength changes, and any band.
        self.interfaces = self._buried_segments(tops)
        bands = self._bands(tops)
        self._boundaries = self._buried_segments([top for top, _, _ in bands])
        self._top, self._top_slope = np.stack([top for top, _, _ in bands], axis=1)
        self._tabulate_cells(bands)
        self._flooded = self._flooded_stretches()

    def _bands(self, tops: list[Floats]) -> list[tuple[Floats, Material, float]]:
        """The top line, the material and the unit weight of each band."""
        bands = []
        for index, (top, layer) in enumerate(zip(tops, self.section.layers, strict=True)):
            bands.append((top, layer.material, layer.material.unit_weight))
            if self.water is not None:
                wet_top = np.where(self.water[0] < top[0], self.water, top)
                if index + 1 < len(tops):
                    wet_top = np.where(wet_top[0] > tops[index + 1][0], wet_top, tops[index + 1])
                bands.append((wet_top, layer.material, layer.material.weight_under_water))
        return bands

    def _buried_segments(self, tops: list[Floats]) -> Floats:
        """The distinct straight runs of these lines under the first, which is the ground."""
        bounds = np.r_[self.edges[0] - _FAR, self.edges, self.edges[-1] + _FAR].tolist()
        middles = self.middle.tolist()
        runs: dict[tuple[float, float], list[list[float]]] = {}
        columns = np.array(tops).transpose(2, 0, 1).tolist()
        for left, right, middle, lines in zip(bounds, bounds[1:], middles, columns, strict=False):
            for height, slope in lines[1:]:
                if height < lines[0][0] - _TOUCH:
                    in_line = runs.setdefault((slope, round(height - slope * middle, 8)), [])
                    if in_line and in_line[-1][1] >= left:
                        in_line[-1][1] = right
                    else:
                        in_line.append([left, right, height + slope * (left - middle), slope])
        return np.array([run for in_line in runs.values() for run in in_line]).reshape(-1, 4)

    def _tabulate_cells(self, bands: list[tuple[Floats, Material, float]]) -> None:
        """Tabulate what lies above a point of each cell, as polynomials in x − middle."""
        top, slope = self._top, self._top_slope
        unit_weight = np.array([[weight] for _, _, weight in bands], dtype=float)
        jump = np.diff(unit_weight, axis=0, prepend=0.0)
        cohesion, friction, pore_ratio, solid = np.array(
            [(m.cohesion, m.friction_angle, m.pore_ratio, m.impenetrable) for _, m, _ in bands],
            dtype=float,
        ).T[:, :, None]
        surcharge = np.zeros_like(self.middle)
        for start, end, pressure in self.section.strips:
            surcharge += pressure * ((self.middle > start) & (self.middle < end))

        def table(*rows: Floats) -> Floats:
            return np.array(np.broadcast_arrays(top, *rows)[1:]).reshape(len(rows), -1)

        self._solid = table(solid)[0] > 0
        self._strength = table(cohesion, np.tan(np.radians(friction)), pore_ratio)
        self._weight = table(
            np.cumsum(jump * top, axis=0), np.cumsum(jump * slope, axis=0), unit_weight, surcharge
        )
        self._weight_times_height = table(
            np.cumsum(jump * top**2 / 2, axis=0) + surcharge * top[0],
            np.cumsum(jump * top * slope, axis=0) + surcharge * slope[0],
            np.cumsum(jump * slope**2 / 2, axis=0),
        )

    def _flooded_stretches(self) -> Floats:
        """Rows of (station from, station to, depth at the first, its gradient) under water."""
        if self.water is None:
            return np.empty((0, 4))
        ground = self.ground
        stations = _distinct(np.r_[ground.station, ground.station_at(self.edges)])
        middle = (stations[:-1] + stations[1:]) / 2
        segment = np.searchsorted(ground.station, middle) - 1
        cos, sin = ground.cos[segment], ground.sin[segment]
        x, y = ground.point(middle)
        # A vertical face feels the water on its open side.
        column = np.searchsorted(self.edges, x - 2 * _TOUCH * sin)
        level, slope = self.water[:, column]
        depth = level + slope * (x - self.middle[column]) - y
        gradient = slope * cos - sin
        with np.errstate(divide="ignore", invalid="ignore"):
            shore = middle - depth / gradient
        start = np.where(gradient > 0, np.maximum(stations[:-1], shore), stations[:-1])
        end = np.where(gradient < 0, np.minimum(stations[1:], shore), stations[1:])
        wet = (end > start) & ((gradient != 0) | (depth > 0))
        stretches = np.column_stack([start, end, depth + gradient * (start - middle), gradient])
        return stretches.compress(wet, axis=0)

    def slides(self, centre_x: Floats, centre_y: Floats, radius: Floats) -> Slides:
        """The masses that these circles cut off and that carry every point of ``beneath``."""
        goes_under, comes_out = self.ground.crossings(centre_x, centre_y, radius)
        circle, segment = np.nonzero(~np.isnan(goes_under))
        entry = goes_under[circle, segment]
        later = comes_out[circle]
        exit_ = np.where(later > entry[:, None], later, np.inf).min(axis=1)
        cracked = np.zeros(circle.size, dtype=bool)
        if self.section.crack_depth > 0:
            raised = centre_y + self.section.crack_depth
            cracks = self.ground.crossings(centre_x, raised, radius)[1][circle]
            within = (cracks > entry[:, None]) & (cracks <= exit_[:, None])
            cracked = within.any(axis=1)
            exit_ = np.where(cracked, np.where(within, cracks, -np.inf).max(axis=1), exit_)
        entry_x, exit_x = self.ground.point(entry)[0], self.ground.point(exit_)[0]
        circles = (circle, centre_x[circle], centre_y[circle], radius[circle])
        found = Slides(*circles, entry_x, exit_x, entry, exit_, cracked)
        keep = np.isfinite(exit_) & (exit_x - entry_x > 1e-5 * found.radius)
        if self.beneath.size:
            keep &= found.pass_under(self.beneath).all(axis=1)
        return Slides(**{name: values[keep] for name, values in vars(found).items()})

    def _cuts(self, slides: Slides) -> Floats:
        """Sorted slice edges as tan(α/2), which gives sinα and cosα without trigonometry."""
        centre_x, radius = slides.centre_x[:, None], slides.radius[:, None]
        x_from, x_to, y_from, slope = self._boundaries.T
        offset = y_from + slope * (centre_x - x_from) - slides.centre_y[:, None]
        secant_squared = 1 + slope**2
        spread = np.sqrt(np.maximum(radius**2 * secant_squared - offset**2, 0.0))
        cuts = [slides.entry_x[:, None], slides.exit_x[:, None]]
        cuts.append(np.broadcast_to(self.edges, (radius.size, self.edges.size)))
        for root in (-spread, spread):
            x = centre_x + (root - offset * slope) / secant_squared
            cuts.append(np.where((spread > 0) & (x > x_from) & (x < x_to), x, -np.inf))
        x = np.minimum(np.maximum(np.concatenate(cuts, axis=1), cuts[0]), cuts[1])
        sin = (x - centre_x) / radius
        half_tan = sin / (1 + np.sqrt(np.maximum(1 - sin * sin, 0.0)))
        even = half_tan[:, :1] + (half_tan[:, 1:2] - half_tan[:, :1]) * _EVEN_CUTS[1:-1]
        return np.sort(np.concatenate([half_tan, even], axis=1), axis=1)

    def _locate(self, x: Floats, y: Floats) -> tuple[Indices, Indices]:
        """The column and the cell of each point under the ground."""
        column = np.searchsorted(self.edges, x)
        tops = self._top_slope.take(column, axis=1)
        tops *= x - self.middle[column]
        tops += self._top.take(column, axis=1)
        band = (tops[1:] > np.minimum(y + _TOUCH, tops[0] - _TOUCH)).sum(axis=0)
        return column, band * self.middle.size + column

    def slices(self, slides: Slides) -> Slices:
        """Cut each slide into slices and total the moment that drives it."""
        section, count = self.section, slides.circle.size
        cuts = self._cuts(slides)
        spans = cuts[:, 1:] - cuts[:, :-1]
        real = spans > 1e-8
        slide = np.repeat(np.arange(count), real.sum(axis=1))
        span = spans[real]
        half_tan = cuts[:, :-1][real] + span * _GAUSS_POINTS
        one_plus_cos = 2 / (1 + half_tan * half_tan)
        sin, cos = half_tan * one_plus_cos, one_plus_cos - 1
        radius, centre_y = slides.radius[slide], slides.centre_y[slide]
        base_length = one_plus_cos * (radius * span / 2)
        width = base_length * cos
        x, y = slides.centre_x[slide] + radius * sin, centre_y - radius * cos

        column, cell = self._locate(x[0], y[0])
        x -= self.middle[column]
        constant, gradient, unit_weight, surcharge = self._weight.take(cell, axis=1)
        cohesion, tan_friction, pore_ratio = self._strength.take(cell, axis=1)
        overburden = constant + gradient * x - unit_weight * y
        load = overburden + surcharge
        effective = (1 - section.kv) * load - pore_ratio * overburden
        if self.water is not None:
            level = self.water[0, column] + self.water[1, column] * x
            surface = self._top[0, column] + self._top_slope[0, column] * x
            # Water above the ground adds as much to the weight as to the pore pressure.
            effective -= section.water_unit_weight * np.maximum(np.minimum(level, surface) - y, 0)
        strength = (cohesion + np.maximum(effective, 0.0) * tan_friction) * base_length
        tilt = sin / cos * tan_friction

        push = (1 - section.kv) * load * sin
        if section.kh:
            constant, linear, square = self._weight_times_height.take(cell, axis=1)
            first_moment = constant + (linear + square * x) * x - unit_weight / 2 * y * y
            push += section.kh / radius * (load * centre_y - first_moment)
        push = (push * width).sum(axis=0)
        driving = np.bincount(slide, push, count) + self._water_moment(slides) / slides.radius
        gross = np.bincount(slide, np.abs(push), count)
        blocked = slide[self._solid[cell]]

        added_strength = np.zeros((len(section.variable_strips), *strength.shape))
        added_driving = np.zeros((len(section.variable_strips), count))
        for index, (start, end, pressure) in enumerate(section.variable_strips):
            on_it = pressure * ((self.middle > start) & (self.middle < end))[column]
            height = centre_y - self._top[0, column] - self._top_slope[0, column] * x
            added_strength[index] = (1 - section.kv) * on_it * tan_friction * base_length
            turning = on_it * ((1 - section.kv) * sin + section.kh * height / radius) * width
            added_driving[index] = np.bincount(slide, turning.sum(axis=0), count)
        found = Slices(slide, strength, tilt, driving, added_strength, added_driving)
        if self.forces.size:
            found = self._with_forces(found, slides)
        # On level ground the two halves cancel, and what is left is integration error.
        found.driving[np.abs(found.driving) < 1e-4 * gross] = 0.0
        found.driving[blocked] = np.nan
        return found

    def _with_forces(self, found: Slices, slides: Slides) -> Slices:
        """Each force is a slice of no width, which bears on the arc straight below it."""
        slide, force = np.nonzero(slides.pass_under(self.forces))
        x, y, horizontal, vertical, moment = self.forces[force].T
        radius, centre_y = slides.radius[slide], slides.centre_y[slide]
        sin = (x - slides.centre_x[slide]) / radius
        cos = np.sqrt(np.maximum(1 - sin * sin, 1e-12))
        tan_friction = self._strength[1, self._locate(x, centre_y - radius * cos)[1]]
        # The mass turns clockwise, base first, so a couple tipping its top toward −x opposes it.
        push = vertical * sin + (horizontal * (centre_y - y) - moment) / radius
        both_points = np.ones((2, 1))
        strength = both_points * vertical * tan_friction / cos / 2

        # A row for the forces that are always there, and one for each of the others.
        row = np.maximum(force - len(self.section.forces) + 1, 0)
        rows, strips = 1 + len(self.section.variable_forces), len(found.added_driving)
        strengths = strength * (row == np.arange(rows)[:, None, None])
        driving = np.zeros((rows, slides.circle.size))
        np.add.at(driving, (row, slide), push)
        added = np.zeros((strips + rows - 1, 2, found.slide.size + slide.size))
        added[:strips, :, : found.slide.size] = found.added_strength
        added[strips:, :, found.slide.size :] = strengths[1:]
        return Slices(
            np.concatenate([found.slide, slide]),
            np.concatenate([found.strength, strengths[0]], axis=1),
            np.concatenate([found.tilt, both_points * sin / cos * tan_friction], axis=1),
            found.driving + driving[0],
            added,
            np.concatenate([found.added_driving, driving[1:]]),
        )

    def _water_moment(self, slides: Slides) -> Floats:
        """Driving moment of the water that stands on the ground and in the crack."""
        section, ground = self.section, self.ground
        moment = np.zeros(slides.circle.size)
        if self._flooded.size:
            start, end, depth, gradient = self._flooded.T
            segment = np.searchsorted(ground.station, (start + end) / 2) - 1
            first = np.maximum(start, slides.entry_station[:, None])
            length = np.maximum(np.minimum(end, slides.exit_station[:, None]) - first, 0.0)
            station = first + length * _GAUSS_POINTS[:, :, None]
            x, y = ground.point(station)
            arm = (x - slides.centre_x[:, None]) * ground.cos[segment]
            arm += (y - slides.centre_y[:, None]) * ground.sin[segment]
            moment += ((depth + gradient * (station - start)) * arm * length / 2).sum(axis=(0, 2))
        if section.crack_depth > 0:
            x, mouth = ground.point(slides.exit_station)
            foot = mouth - section.crack_depth
            level = mouth if section.crack_water else foot
            if self.water is not None:
                column = np.searchsorted(self.edges, x)
                height, slope = self.water[:, column]
                level = np.maximum(level, height + slope * (x - self.middle[column]))
            wetted = (np.minimum(level, mouth) - foot) * slides.cracked
            y = foot + wetted * _GAUSS_POINTS
            moment += ((level - y) * (slides.centre_y - y) * wetted / 2).sum(axis=0)
        return section.water_unit_weight * moment
