"""Bishop's simplified method, and the search for the critical slip circle.

With k = tanα·tanφ, so that m_α = cosα·(1 + k/F), the factor F of a slide solves

    Σ (c·b + W'·tanφ) / (cosα·(F + k)) = driving moment / radius.

**Small m_α.** Where the arc rises steeply toward its entry, m_α tends to zero and the method
credits a slice with unbounded strength. Such a circle is never discarded: 1 + k/F is held at 0.2
or more, which leaves φ = 0 exact and can only lower the factor from the one root that has every
m_α positive. (Plain iteration may settle on other roots, in which soil has negative strength.)

**Convergence.** The left side falls steadily as F grows, so there is one root, and Newton's
method is kept inside a bracket around it. A circle that has not converged takes the lower end of
its bracket, so it shows up as critical rather than dropping out.
"""

from dataclasses import dataclass
from itertools import pairwise
from math import inf, nan

import numpy as np
from numpy.typing import ArrayLike

from muros_lib.soil.slip_section import Flags, Floats, Layer, Material, Section, Slicer, Slices

__all__ = ["Layer", "Material", "Section", "SlipCircle", "critical_circle", "factor_of_safety"]

_LEAST_M_OVER_COS = 0.2
_MAX_ITERATIONS = 60
_BATCH = 400  # circles sliced at a time, which keeps the arrays small

_REACH_OF_WALL = 10.0  # in sizes
_REACH_OF_SLOPE = 20.0  # brings the endlessly deep circle of φ = 0 within 0.2 % of its limit
_FLATTEST = 0.01  # rad, half the angle that an arc subtends
_CLEARANCE = 1e-7  # rad, keeps a grazing arc on the right side of what it grazes
_OUTWARD = np.array([0.0, 0.12, 0.3, 0.55, 0.9, 1.4, 2.2, 3.6, 6.0])  # in sizes
_DEPTHS = np.array([0.0, 0.25, 0.55, 1.0])
_PINNED_ANGLES = np.geomspace(0.01, 1.3, 60)
# (circles followed, trials around each) in each round of refinement.
_ROUNDS = ((6, 24),) * 2 + ((4, 32),) * 2 + ((2, 48),) * 3 + ((1, 64),) * 3
_STILL_IN_THE_RACE = 1.25  # after two rounds, circles this much safer than the best are dropped


@dataclass(frozen=True)
class SlipCircle:
    """The critical circle. It enters the ground on the left, and exits or cracks on the right.

    ``factor`` is nan if no circle is admissible and inf if nothing drives any; the geometry is
    then nan. ``at_window_edge`` warns that a longer circle than those searched may be worse,
    and ``small_m_alpha`` that the limit on m_α acts on this one, where the method is doubtful.
    """

    factor: float
    centre_x: float
    centre_y: float
    radius: float
    entry_x: float
    exit_x: float
    circles_tried: int
    at_window_edge: bool = False
    small_m_alpha: bool = False
    acting: tuple[bool, ...] = ()  # of the variable strips, and then of the variable forces


def _bishop(slices: Slices) -> Floats:
    """The factor of each slide: inf if nothing drives it, nan if it is not admissible."""
    slide, count = slices.slide, slices.driving.size
    driven = slices.driving > 0
    driving = np.where(driven, slices.driving, 1.0)

    def total(terms: Floats) -> Floats:
        return np.asarray(np.bincount(slide, terms[0] + terms[1], count) / driving)

    factor = np.maximum(total(slices.strength), 1e-6)
    low, high = np.zeros(count), np.full(count, inf)
    for _ in range(_MAX_ITERATIONS):
        trial = factor[slide]
        free, floor = trial + slices.tilt, _LEAST_M_OVER_COS * trial
        inverse = 1 / np.maximum(free, floor)
        mobilised = slices.strength * inverse
        ratio = total(mobilised)
        # On the floor, d(ln divisor)/dF is 1/F.
        fall = total(mobilised * np.where(free > floor, inverse, 1 / trial))
        low, high = np.where(ratio >= 1, factor, low), np.where(ratio >= 1, high, factor)
        # Newton's step on 1/ratio, which is almost straight in F.
        improved = factor + (ratio - 1) * ratio / np.where(fall > 0, fall, 1.0)
        bracketed = (improved >= low) & (improved <= high) & (ratio > 0) & (fall > 0)
        fallback = np.minimum(low + (high - low) / 4, 2 * factor)
        improved = np.where(bracketed, improved, fallback)
        settled = (np.abs(improved - factor) < 1e-4 * factor + 1e-6) | ~driven
        factor = improved
        if settled.all():
            break
    undriven = np.where(np.isnan(slices.driving), nan, inf)
    return np.where(driven, np.where(settled, factor, low), undriven)


def _worst_loaded(slices: Slices) -> tuple[Floats, Flags]:
    """The least factor of each slide over every choice of its variable loads, and that choice.

    At a given factor, each load adds more to the driving side or to the resisting one, whatever the
    others do. Choosing by that and solving again can only lower the factor, and ends at the least.
    """
    acting = slices.added_driving > 0
    if not acting.size:
        return _bishop(slices), acting
    for _ in range(_MAX_ITERATIONS):
        factor = _bishop(slices.under(acting))
        trial = np.maximum(np.nan_to_num(factor, nan=1.0, posinf=1e9), 1e-9)[slices.slide]
        divisor = np.maximum(trial + slices.tilt, _LEAST_M_OVER_COS * trial)
        mobilised = (slices.added_strength / divisor).sum(axis=1)
        resisting = np.array([np.bincount(slices.slide, each, factor.size) for each in mobilised])
        gain = slices.added_driving - resisting
        # A load that makes next to no difference stays as it is, or the rounds would not end.
        matters = np.abs(gain) > 1e-4 * np.abs(resisting)
        better = np.where(matters, gain > 0, acting)
        if (better == acting).all():
            break
        acting = better
    return factor, acting


def _analyse(slicer: Slicer, circles: Floats) -> Floats:
    """Rows of factor, entry station and exit station for the worst slide of each circle."""
    result = np.full((3, circles.shape[1]), nan)
    valid = np.flatnonzero(np.isfinite(circles).all(axis=0) & (circles[2] > 0))
    for start in range(0, valid.size, _BATCH):
        batch = valid[start : start + _BATCH]
        slides = slicer.slides(*circles[:, batch])
        if slides.circle.size:
            factor = _worst_loaded(slicer.slices(slides))[0]
            order = np.lexsort((factor, slides.circle))
            circle = slides.circle[order]
            worst = order[np.concatenate([[True], circle[1:] != circle[:-1]])]
            found = np.array([factor, slides.entry_station, slides.exit_station])
            result[:, batch[slides.circle[worst]]] = found[:, worst]
    return result


def factor_of_safety(
    section: Section, centre_x: ArrayLike, centre_y: ArrayLike, radius: ArrayLike
) -> Floats:
    """Bishop's factor of each circle, in the shape to which the arguments broadcast.

    It is inf where nothing drives the mass toward −x, and where the circle is not admissible:
    its lower half does not go under the ground and come out again, crosses an impenetrable
    material or misses a point of ``beneath``. Of two separate masses, the worse one counts.
    """
    circles = np.array(np.broadcast_arrays(centre_x, centre_y, radius), dtype=float)
    factor = _analyse(Slicer(section), circles.reshape(3, -1))[0]
    return np.where(np.isnan(factor), inf, factor).reshape(circles.shape[1:])


class _Chords:
    """Pairs of points, and the arcs that hang from each pair.

    An arc is named by half the angle it subtends: the larger the angle, the deeper the arc.
    Every array has one row for each chord.
    """

    def __init__(self, x_a: Floats, y_a: Floats, x_b: Floats, y_b: Floats) -> None:
        self.x_a, self.y_a, self.x_b, self.y_b = (v[:, None] for v in (x_a, y_a, x_b, y_b))
        run, rise = self.x_b - self.x_a, self.y_b - self.y_a
        self.half = np.hypot(run, rise) / 2
        self.x, self.y = self.x_a + run / 2, self.y_a + rise / 2
        self.normal_x, self.normal_y = -rise / (2 * self.half), run / (2 * self.half)
        # Any deeper and the arc would overhang at its upper end.
        self.deepest = np.arctan2(run, np.abs(rise)) - _CLEARANCE

    def through(self, x: Floats, y: Floats) -> Floats:
        """The arc through each point; nan for a point that is not under the chord."""
        dx, dy = x - self.x, y - self.y
        drop = -(dx * self.normal_x + dy * self.normal_y)
        angle = np.arctan2(2 * drop * self.half, self.half**2 - dx * dx - dy * dy)
        return np.where((drop > 0) & (x > self.x_a) & (x < self.x_b), angle, nan)

    def tangent_to(self, segments: Floats) -> Floats:
        """The arc that touches each segment from above; nan if there is none."""
        x_from, x_to, y_from, slope = segments.T
        cos = 1 / np.hypot(1, slope)
        height = (self.y - y_from - slope * (self.x - x_from)) * cos
        lean = (self.normal_y - slope * self.normal_x) * cos
        root = np.sqrt(height**2 - (1 - lean**2) * self.half**2)
        offset = (self.half**2 - height**2) / (height * lean + root)
        x = self.x + offset * self.normal_x + np.hypot(self.half, offset) * slope * cos
        touches = (height > 0) & (x >= x_from) & (x <= x_to)
        return np.where(touches, np.arctan2(self.half, offset), nan)

    def circles(self, angle: Floats) -> Floats:
        """Centre x, centre y and radius, stacked on a new first axis."""
        offset = self.half / np.tan(angle)
        centre = [self.x + offset * self.normal_x, self.y + offset * self.normal_y]
        return np.array([*centre, np.hypot(self.half, offset)])


def _scatter(count: int) -> Floats:
    """Evenly spread points of the cube from −1 to 1, the same on every run."""
    strides = 1.2207440846057596 ** -np.arange(1.0, 4.0)  # powers of the root of x⁴ = x + 1
    return np.asarray(2 * (np.outer(strides, np.arange(1, count + 1)) % 1) - 1)


class _Search:
    """A search over trials: entry station, exit station, and depth from 0 to 1.

    Depth 0 is the flattest arc that passes under the wall and stays in the ground, and 1 the
    deepest. The factor has creases where an arc grazes a layer or ends at a corner, and its
    minimum usually lies in one, so trials are placed exactly on them.
    """

    def __init__(self, slicer: Slicer, reach: float | None) -> None:
        self.slicer, self.tried, self.walled = slicer, 0, bool(slicer.beneath.size)
        ground = slicer.ground
        self.passes_under = np.vstack([slicer.beneath, np.c_[ground.x, ground.y][1:-1]]).T
        x_from, x_to, y_from, slope = slicer.interfaces.T
        ends = np.array([np.r_[x_from, x_to], np.r_[y_from, y_from + slope * (x_to - x_from)]])
        self.corners = np.unique(ends.round(9), axis=1)
        self.outcrops = ground.stations_of(*self.corners)
        load_x = np.r_[slicer.section.load_edges, slicer.forces[:, 0]]
        self.loads = ground.station_at(load_x[np.isfinite(load_x)])
        self.features = self._features()
        first, last, self.size = self.features[0]
        if reach is None:
            sizes = _REACH_OF_WALL if self.walled else _REACH_OF_SLOPE
            reach = max(sizes * self.size, 3 * self._depth_of_layers(first, last))
        x_first, x_last = ground.point(np.array([first, last]))[0]
        self.window = ground.station_at(np.array([x_first - reach, x_last + reach]))
        landmarks = np.r_[ground.station[1:-1], self.loads, self.outcrops, first]
        # The factor can jump at a landmark, so both sides are tried.
        self.landmarks = np.unique(np.add.outer(landmarks, np.array([-1e-5, 1e-5]) * self.size))

    def _features(self) -> list[tuple[float, float, float]]:
        """First station, last station and size of all that may fail, then of its parts."""
        ground, beneath = self.slicer.ground, self.slicer.beneath
        if self.walled:
            first, last = ground.station_at(np.array([beneath[:, 0].min(), beneath[:, 0].max()]))
            top = ground.point(np.clip(ground.station, first, last))[1].max()
            return [(first, last, max(top - beneath[:, 1].min(), np.ptp(beneath[:, 0]), 0.1))]
        rise = np.diff(ground.y)
        marks = np.r_[ground.station[1:-1], self.loads]
        first, last = (marks.min(), marks.max()) if marks.size else (0.0, 0.0)
        size = float(np.ptp(ground.y)) or last - first or 1.0
        features = [(first, last, size)]
        for face in np.argsort(-rise * np.abs(ground.sin))[:8]:
            if rise[face] > 0:
                foot, crest = ground.station[face : face + 2]
                features.append((foot, crest, rise[face]))
                # A weak stratum can fail on its own where it crops out on the face.
                cuts = self.outcrops[(self.outcrops > foot) & (self.outcrops < crest)]
                features += [
                    (a, b, (b - a) * ground.sin[face]) for a, b in pairwise([*cuts, crest])
                ]
        features += [(station, station, size / 5) for station in self.loads]
        return list(dict.fromkeys(features))

    def _depth_of_layers(self, first: float, last: float) -> float:
        x, y = self.slicer.ground.point(np.array([[first], [last]]))
        x_from, x_to, y_from, slope = self.slicer.interfaces.T
        depth = y - y_from - slope * (x - x_from)
        return float(depth.max(where=(x >= x_from) & (x <= x_to), initial=0.0))

    def _grid(self) -> Floats:
        """Pairs of stations around each feature, closer together near it."""
        pairs = []
        for index, (first, last, size) in enumerate(self.features):
            entries, exits = first - size * _OUTWARD, last + size * _OUTWARD
            if not self.walled:
                entries[0] += 1e-5 * self.size  # just above the toe, so the slide ends there
                on_face = np.linspace(first, last, 7)[1:-1]
                entries, exits = np.r_[entries, on_face], np.r_[exits, on_face]
            if index == 0:
                marks = self.landmarks[1::2][:: 1 + self.landmarks.size // 32]
                last_entry, first_exit = (first, last) if self.walled else (last, first)
                entries = np.r_[entries, self.window[0], marks[marks < last_entry]]
                exits = np.r_[exits, self.window[1], marks[marks > first_exit]]
            ends = (np.unique(np.clip(stations, *self.window)) for stations in (entries, exits))
            pairs.append(np.reshape(np.meshgrid(*ends), (2, -1)))
        grid = np.concatenate(pairs, axis=1)
        return grid[:, grid[1] > grid[0]]

    def _arcs(self, entry: Floats, exit_: Floats, drop: float) -> tuple[_Chords, Floats, Floats]:
        """The chords, the flattest arc of each, and its arcs that graze a layer."""
        x_b, y_b = self.slicer.ground.point(exit_)
        chords = _Chords(*self.slicer.ground.point(entry), x_b, y_b - drop)
        flattest = np.fmax.reduce(chords.through(*self.passes_under), axis=1, initial=_FLATTEST)
        flattest[exit_ - entry < 0.01 * self.size] = nan
        at_corner = chords.through(*self.corners)
        grazing = [chords.tangent_to(self.slicer.interfaces), at_corner, at_corner + 2 * _CLEARANCE]
        return chords, flattest[:, None] + _CLEARANCE, np.concatenate(grazing, axis=1) - _CLEARANCE

    def _through_two_corners(self) -> Floats:
        """Circles that graze two points of ``beneath`` at once, a crease that trials only near."""
        points = np.unique(self.slicer.beneath, axis=0)
        left, right = np.nonzero(points[:, :1] < points[:, 0])
        circles = _Chords(*points[left].T, *points[right].T).circles(_PINNED_ANGLES).reshape(3, -1)
        circles[2] *= 1 + _CLEARANCE
        reaches = np.hypot(points[:, :1] - circles[0], points[:, 1:] - circles[1]) <= circles[2]
        return circles[:, reaches.all(axis=0)]

    def _try(self, circles: Floats) -> Floats:
        """Rows of factor, entry, exit, centre x, centre y and radius."""
        self.tried += int(np.isfinite(circles[2]).sum())
        return np.concatenate([_analyse(self.slicer, circles), circles])

    def run(self, drop: float) -> Floats:
        """The best circle whose arc ends ``drop`` under the ground, as a column of `_try`."""
        entry, exit_ = self._grid()
        chords, flattest, grazing = self._arcs(entry, exit_, drop)
        room = np.where(chords.deepest > flattest, chords.deepest - flattest, nan)
        depth = (grazing - flattest) / room
        depth[(depth < 1e-5) | (depth > 1)] = nan
        depth = np.concatenate([_DEPTHS + 0 * room, depth], axis=1)
        chord, arc = np.nonzero(np.isfinite(depth))
        pinned = self._through_two_corners()
        found = self._try(np.c_[chords.circles(flattest + depth * room)[:, chord, arc], pinned])
        found[0, (found[1] < self.window[0] - 1e-6) | (found[2] > self.window[1] + 1e-6)] = nan
        trials = np.c_[
            np.array([entry[chord], exit_[chord], depth[chord, arc]]),
            np.vstack([found[1:3, chord.size :], np.zeros(pinned.shape[1])]),
        ]
        if not np.isfinite(found[0]).any():
            return np.array([inf if np.isinf(found[0]).any() else nan, *[nan] * 5])
        starts = self._distinct_starts(trials, found[0])
        return self._refine(trials[:, starts], found[:, starts], drop)

    def _distinct_starts(self, trials: Floats, factor: Floats) -> list[int]:
        """The best trials that are not neighbours, so that several valleys are followed."""
        remaining = np.where(np.isnan(factor), inf, factor)
        starts: list[int] = []
        while len(starts) < _ROUNDS[0][0] and np.isfinite(remaining.min()):
            starts.append(int(remaining.argmin()))
            apart = np.abs(trials - trials[:, starts[-1:]])
            length = trials[1, starts[-1]] - trials[0, starts[-1]]
            remaining[(apart[0] + apart[1] < 0.25 * length) & (apart[2] < 0.3)] = inf
        return starts

    def _refine(self, trials: Floats, best: Floats, drop: float) -> Floats:
        """Scatter trials in a shrinking box around each of the best circles so far."""
        scale = np.ones(best.shape[1])
        scatter, used = _scatter(sum(count for _, count in _ROUNDS)), 0
        for followed, count in _ROUNDS:
            keep = np.argsort(best[0], kind="stable")[:followed]
            if used > _ROUNDS[0][1]:
                keep = keep[best[0, keep] <= _STILL_IN_THE_RACE * best[0].min()]
            trials, best, scale = trials[:, keep], best[:, keep], scale[keep]
            offsets, used = scatter[:, used : used + count], used + count
            length = trials[1] - trials[0]
            box = scale * np.array([0.15 * length, 0.15 * length, np.full(keep.size, 0.25)])
            near = trials[:, :, None] + box[:, :, None] * offsets[:, None]
            for end in (0, 1):
                gap = self.landmarks - near[end, :, end::5, None]
                nearest = self.landmarks[np.abs(gap).argmin(axis=2)]
                in_box = np.abs(nearest - trials[end, :, None]) < box[end, :, None]
                near[end, :, end::5] = np.where(in_box, nearest, near[end, :, end::5])
            near = near.reshape(3, -1)
            near[:2] = np.clip(near[:2], *self.window)
            found = self._try(self._place(near, np.repeat(box[2], count), drop))

            factor = np.where(np.isnan(found[0]), inf, found[0]).reshape(-1, count)
            winner = factor.argmin(axis=1)
            better = factor.min(axis=1) < best[0]
            # A winner near the side of the box means the valley goes on: keep the box large.
            travelling = better & (np.abs(offsets[:2, winner]).max(axis=0) > 0.7)
            scale *= np.where(travelling, 0.85, 0.5)
            winner += count * np.arange(keep.size)
            trials = np.where(better, near[:, winner], trials)
            best = np.where(better, found[:, winner], best)
        return np.asarray(best[:, best[0].argmin()])

    def _place(self, trials: Floats, leeway: Floats, drop: float) -> Floats:
        """The circles of these trials, every other one moved onto a crease; updates the depths."""
        chords, flattest, grazing = self._arcs(trials[0], trials[1], drop)
        room = np.where(chords.deepest > flattest, chords.deepest - flattest, nan)
        depth = np.clip(trials[2], 0, 1)
        if grazing.size:
            creases = (grazing - flattest) / room
            gap = np.abs(creases - depth[:, None])
            gap[~((creases > 0) & (creases < 1))] = inf
            moved = np.flatnonzero(gap.min(axis=1)[::2] < 4 * leeway[::2] + 0.1) * 2
            depth[moved] = creases[moved, gap[moved].argmin(axis=1)]
        trials[2] = depth
        return chords.circles(flattest + depth[:, None] * room)[:, :, 0]


def critical_circle(section: Section, reach: float | None = None) -> SlipCircle:
    """Find the circle with the lowest factor. The same section always gives the same circle.

    Circles enter and exit within ``reach`` metres of the wall (the points of ``beneath``) or,
    without one, of the outermost bends and loads of the ground. By default that is 10 times the
    wall's size (the greater of its height and width) or 20 times the slope's (its height), or 3
    times the depth of the deepest layer's top if that is more. Arcs span at least 1 % of the size.
    """
    if reach is not None and not 0 < reach < inf:
        raise ValueError("reach must be positive and finite")
    slicer = Slicer(section)
    search = _Search(slicer, reach)
    drops = [section.crack_depth]
    x, y = slicer.beneath.T
    cover = slicer.ground.point(slicer.ground.station_at(x))[1] - y
    if section.crack_depth > cover.max(initial=0.0):
        drops.append(0.0)  # arcs too shallow to reach the foot of the crack
    # An arc that does not exist is nan throughout the search.
    with np.errstate(divide="ignore", invalid="ignore"):
        results = np.array([search.run(drop) for drop in drops])
    factor, entry, exit_, centre_x, centre_y, radius = results[results[:, 0].argsort()[0]].tolist()
    entry_x, exit_x = slicer.ground.point(np.array([entry, exit_]))[0].tolist()
    margin = min(entry - search.window[0], search.window[1] - exit_)
    at_edge = bool(margin < 0.02 * (exit_ - entry))
    circle = (centre_x, centre_y, radius)
    limited, acting = False, ()
    if factor < inf:
        slices = slicer.slices(slicer.slides(*np.array(circle)[:, None]))
        limited = bool(factor + slices.tilt.min() < _LEAST_M_OVER_COS * factor)
        factors, flags = _worst_loaded(slices)
        acting = tuple(flags[:, np.nanargmin(factors)].tolist())
    return SlipCircle(factor, *circle, entry_x, exit_x, search.tried, at_edge, limited, acting)
