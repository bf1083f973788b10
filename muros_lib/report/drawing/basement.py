"""A basement wall: its section between the slabs, its reactions, its diagrams and its bars."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from muros_lib.calc import Locale, Text, Value
from muros_lib.calc.units import LINE_FORCE, LINE_MOMENT
from muros_lib.report.drawing import reinforcement as sheet
from muros_lib.report.drawing import solid, support
from muros_lib.report.drawing.axes import Axes
from muros_lib.report.drawing.bars import Cage
from muros_lib.report.drawing.canvas import Canvas, Side
from muros_lib.report.drawing.geometry import Box, Point, simplified
from muros_lib.report.drawing.lettering import SMALL, figure, metres, stated
from muros_lib.report.drawing.loads import draw_loads
from muros_lib.report.drawing.pressure import Stack, draw_ordinates, draw_stack, measured
from muros_lib.report.drawing.site import Site, draw_site
from muros_lib.walls.basement import BasementWall
from muros_lib.walls.basement.beam import moment_in_stretch
from muros_lib.walls.basement.stem import Envelope, Solved
from muros_lib.walls.schedule import BarSet

_SLAB = 0.2  # m: the case gives no thickness, and none enters the calculation
_EXTREMES: tuple[tuple[Callable[..., Any], Side], ...] = (np.argmin, "w"), (np.argmax, "e")
_POINTS = 17  # on each stretch of a diagram


def _draw_slabs(canvas: Canvas, wall: BasementWall, left: float) -> list[float]:
    """From the stem's face to x = `left`. Gives their levels."""
    shape = wall.wall.shape
    H, face = shape.height.number, shape.toe.number
    levels = [min(H - depth.number, H - _SLAB / 2) for depth in wall.slabs]
    for y in levels:
        canvas.shape(Box(left, y - _SLAB / 2, face, y + _SLAB / 2).corners(), "formwork")
    if wall.run.case.wall.basement.ground_slab:
        top, footing = shape.embedment.number, shape.base_thickness.number
        bottom = max(top - _SLAB, 0)
        corners = [(left, top), (left, bottom), (face, bottom), (face, top)]
        if bottom < footing:
            corners[2:3] = [(0, bottom), (0, footing), (face, footing)]
        canvas.shape(corners, "formwork")
    return levels


def _draw_section(
    wall: BasementWall, size: Point, margin: float, locale: Locale, full: bool
) -> tuple[Canvas, Box, list[float]]:
    """In its ground, with `margin` pixels of that in front of the toe."""
    shape = wall.wall.shape
    site = Site(wall.run.aside(), *solid.faces(shape), shape.embedment.number)
    scale, right = site.fit(size, 182)
    canvas, px = Canvas(scale, (0, 0) if full else solid.OVERVIEW), 1 / scale
    view = Box(-margin * px, -(58 if full else support.DEPTH + 8) * px, right, 0)
    draw_site(canvas, site, view, locale, full)
    canvas.shape(shape.outline(), "concrete")
    levels = _draw_slabs(canvas, wall, view.left + 30 * px)
    solid.draw_dimensions(canvas, wall, (view.left - 8 * px, view.bottom - 15 * px), locale, full)
    draw_loads(canvas, site, right, locale)
    return canvas, view, levels


def section(wall: BasementWall, locale: Locale) -> Canvas:
    canvas, view, _ = _draw_section(wall, (450, 330), 130, locale, full=True)
    shape, x = wall.wall.shape, view.left + 50 * canvas.px
    H, D, step = shape.height.number, shape.embedment, 20 * canvas.px
    canvas.dimension((x, 0), (x, D.number), stated(locale, D), x=x)
    for index, depth in enumerate(wall.slabs[1:]):
        at = x + index * step
        canvas.dimension((at, H - depth.number), (at, H), stated(locale, depth), x=at)
    canvas.legend([("", locale.say("drawing.in_metres"))])
    return canvas


def _draw_reaction(canvas: Canvas, at: Point, reaction: Value, locale: Locale) -> None:
    far, pulls = (at[0] - 44 * canvas.px, at[1]), reaction.number < 0
    canvas.arrow(*((at, far) if pulls else (far, at)), "resultant")
    words = stated(locale, reaction)
    if pulls and at[1] > 0:
        words += f" ({locale.say('drawing.basement.tension')})"
    canvas.label(words, (at[0] - 26 * canvas.px, at[1] - 6 * canvas.px), "sw", SMALL)


def overview(wall: BasementWall, locale: Locale) -> Canvas:
    """Under the hypothesis that comes nearest to sliding."""
    canvas, _, levels = _draw_section(wall, (340, 232), 112, locale, full=False)
    shape, state, px = wall.wall.shape, wall.support.worked, canvas.px
    B, stack = shape.base.number, Stack.of([state.thrusts.static])
    foot, per_kpa = (B + 5 * px, 0.0), 80 * px / stack.peak
    draw_stack(canvas, stack, foot, per_kpa)
    draw_ordinates(canvas, stack, foot, per_kpa, locale, every=False)
    for y, reaction in zip(levels, state.beam.slabs, strict=True):
        _draw_reaction(canvas, (shape.toe.number, y), reaction, locale)
    _draw_reaction(canvas, (0, 0), state.beam.base, locale)
    legend = [*stack.legend(locale), ("resultant", locale.say("drawing.basement.reactions"))]
    if state.pressure.exists:
        canvas.shape(Box(0, -support.DEPTH * px, B, -3 * px).corners(), "bearing")
        pressures = dict.fromkeys([state.pressure, wall.support.results["static.q_toe"]])
        legend.append(("bearing", "; ".join(stated(locale, each) for each in pressures)))
    else:
        legend.append(("", f"(!) {locale.say('drawing.floats')}"))
    canvas.legend(legend, solid.OVERVIEW[0] - 10)
    return canvas


def _curves(solved: Solved, levels: np.ndarray) -> np.ndarray:
    """Shear and moment at the depths in `levels`, a row for each stretch that is drawn."""
    factor, found = solved.beam.factor.number, np.zeros((2, *levels.shape))
    for bent in solved.bent:
        top, h = bent.stretch.top.number, bent.stretch.height.number
        p, q = bent.stretch.upper.number, bent.stretch.lower.number
        rows = levels.mean(axis=1) > top
        x, shear = levels[rows] - top, bent.shears[0].number
        found[0, rows] = shear - factor * x * (p + (q - p) * x / (2 * h))
        found[1, rows] = moment_in_stretch(bent.moments[0].number, shear, x, factor, p, q, h)
    return found


def diagrams(envelope: Envelope, locale: Locale) -> Canvas:
    stretches = [bent.stretch for each in envelope.solved for bent in each.bent]
    height = max(each.top.number + each.height.number for each in stretches)
    edges = np.unique(np.round([height, *(each.top.number for each in stretches)], 9))
    depths = np.linspace(edges[:-1], edges[1:], _POINTS, axis=1)
    factor = envelope.factor.number if envelope.factor else 1.0
    curves = factor * np.array([_curves(each, depths).reshape(2, -1) for each in envelope.solved])
    fixed = np.array([each.foot == "fixed" for each in envelope.solved])
    heights = height - depths.ravel()
    back, front = envelope.back.strength, envelope.front.strength
    shear = min(back.shear_capacity.number, front.shear_capacity.number)
    moments = -front.flexure.capacity.number, back.flexure.capacity.number
    graphs = ("shear", LINE_FORCE, (-shear, shear)), ("moment", LINE_MOMENT, moments)
    canvas = Canvas()
    for index, (name, own, capacities) in enumerate(graphs):
        unit = locale.unit(own)
        every, limits = curves[:, index] / unit.size, np.array(capacities) / unit.size
        known = np.nan_to_num([0, every.min(), every.max(), *limits])
        box = Box(310 * index, 0, 310 * index + 240, 280)
        axes = Axes(canvas, box, (known.min(), known.max()), (0, height))
        title = locale.say(Text(f"drawing.{name}", unit=unit.text))
        axes.draw(locale, title, locale.say("drawing.above_slab"))
        low, high = _band(axes, every[~fixed], heights)
        canvas.shape(low + high[::-1], "demand")
        for edge in _band(axes, every[fixed], heights):
            canvas.line(edge, "dashed")
        for x, style in ((0, "thin"), *((limit, "capacity") for limit in limits)):
            canvas.line(axes.points([x, x], [0, height]), style)
        for pick, side in _EXTREMES:
            case, at = np.unravel_index(pick(every), every.shape)
            words = figure(locale, measured(curves[case, index, at], own))
            canvas.label(words, axes.at(every[case, at], heights[at]), side, SMALL)
    keys = ("demand", "basement.uniform"), ("dashed", "basement.fixed"), ("capacity", "capacity")
    canvas.legend([(style, locale.say(f"drawing.{key}")) for style, key in keys])
    canvas.legend([("", locale.say("drawing.basement.signs"))])
    return canvas


def _band(axes: Axes, curves: np.ndarray, heights: np.ndarray) -> Sequence[list[Point]]:
    return [simplified(axes.points(xs, heights), 0.1) for xs in (curves.min(0), curves.max(0))]


def _storey_bar(wall: BasementWall, cage: Cage, bars: BarSet) -> list[Point]:
    """From the floor of its storey. Every other length is set in, to show the lap."""
    y = cage.start(bars)
    storey = sum(cage.shape.height.number - depth.number <= y + 1e-9 for depth in wall.slabs)
    inset = cage.axis(cage.stem_cover, bars) + storey % 2 * cage.clearance
    x, _ = cage.in_stem(bars.position.removeprefix("stem_"), y, inset)
    return [(x, y), (x, y + bars.legs["rise"].number)]


def _draw_floors(wall: BasementWall, locale: Locale, canvas: Canvas) -> None:
    shape = wall.wall.shape
    H, x = shape.height.number, shape.toe.number - 40 * canvas.px
    _draw_slabs(canvas, wall, min(x, 0) - 20 * canvas.px)
    for depth in wall.slabs[1:]:
        canvas.label(stated(locale, depth), (x, H - depth.number - _SLAB / 2), "sw", SMALL)


def reinforcement(wall: BasementWall, locale: Locale) -> Canvas:
    positions = dict.fromkeys(("stem_back", "stem_front"), partial(_storey_bar, wall))
    canvas = sheet.reinforcement(wall, locale, positions, partial(_draw_floors, wall, locale))
    early = wall.run.case.wall.basement.early_fill
    note = Text(f"drawing.basement.{'early' if early else 'late'}", height=metres(locale, early))
    canvas.legend([("", locale.say(note))])
    if wall.least_load:
        canvas.legend([("", locale.say(Text("drawing.basement.ballast", force=wall.least_load)))])
    return canvas
