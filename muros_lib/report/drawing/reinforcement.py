"""A cantilever's bars in its section, to scale, and the schedule with each bar's shape."""

import math
from collections.abc import Callable, Mapping
from itertools import pairwise

from muros_lib.calc import Locale, Text, Value
from muros_lib.calc.units import LINE_MASS
from muros_lib.report.drawing import geometry as g
from muros_lib.report.drawing.bars import Placed, Position, place_bars
from muros_lib.report.drawing.canvas import Canvas, Side
from muros_lib.report.drawing.geometry import Box, Point
from muros_lib.report.drawing.lettering import SMALL, amount, figure, metres, stated
from muros_lib.report.drawing.pressure import measured
from muros_lib.report.drawing.solid import draw_dimensions, draw_key_position, key_depth
from muros_lib.walls.solid import SolidWall

_ROW, _WIDTH = 50, 285  # of the schedule, in pixels
# For each position: how far along the bars the leader points, and where the mark goes.
_CALLOUTS: dict[str, tuple[float, Side]] = {
    "back_starter": (0.6, "e"),
    "front_starter": (0.6, "w"),
    "stem_back": (0.62, "e"),
    "stem_front": (0.62, "w"),
    "stem_horizontal": (0.4, "e"),
    "footing_transverse": (0.12, "n"),
    "key": (0.3, "w"),
    "stem_support": (0.3, "e"),
    "stem_span": (0.45, "w"),
    "heel_support": (0.95, "ne"),
    "heel_span": (0.5, "s"),
    "counterfort": (0.3, "ne"),
    "horizontal_ties": (0.95, "ne"),
    "vertical_ties": (0.9, "ne"),
    "key_transverse": (0.5, "e"),
}


def reinforcement(
    solid: SolidWall,
    locale: Locale,
    positions: Mapping[str, Position] | None = None,
    draw_more: Callable[[Canvas], None] | None = None,
) -> Canvas:
    """A type with other bars gives their `positions`, and draws what the section does not cut."""
    shape = solid.wall.shape
    depth = key_depth(shape)
    canvas = Canvas(min(470 / (shape.height.number + depth), 310 / shape.base.number))
    px, t = canvas.px, shape.base_thickness.number
    canvas.shape(shape.outline(), "formwork")
    canvas.line([(shape.toe.number, t), (shape.stem_back.number, t)], "dashed")
    placed = place_bars(solid, min(2.4 * px, 0.025), positions)
    for each in placed:
        _draw_bars(canvas, each)
        if each.bars.position.endswith("_starter"):
            _draw_lap(canvas, solid, each, locale)
    draw_dimensions(canvas, solid, (-44 * px, -depth - (54 if depth else 40) * px), locale)
    draw_key_position(canvas, shape, locale)
    if draw_more:
        draw_more(canvas)
    box = canvas.bounds()
    # A mass that does not exist leaves the total without a figure, as in the schedule's table.
    steel = measured(sum(bars.mass.number for bars in solid.bars), LINE_MASS)
    _draw_schedule(canvas, (box.right + 16 * px, box.top), placed, steel, locale)
    canvas.legend([("", note) for note in _notes(solid, placed, locale)])
    return canvas


def _draw_lap(canvas: Canvas, solid: SolidWall, starter: Placed, locale: Locale) -> None:
    """What is left of a starter's rise above the joint."""
    shape, cover = solid.wall.shape, solid.run.case.materials.cover
    t = shape.base_thickness.number
    low = t + (starter.bars.start.number if starter.bars.start else 0.0)
    lap = starter.bars.legs["rise"].number - (low - cover)
    behind = starter.bars.position.startswith("back")
    face, out = (shape.stem_back.number, 46) if behind else (shape.toe.number, -46)
    words = locale.say(Text("drawing.lap", length=metres(locale, lap)))
    top = starter.points[-1][0], low + lap
    canvas.dimension((face, low), top, words, x=face + out * canvas.px)


def _style(placed: Placed) -> str:
    return "starter" if placed.bars.position.endswith(("_starter", "key", "_ties")) else "bar"


def _draw_bars(canvas: Canvas, placed: Placed) -> None:
    points, bars = placed.points, placed.bars
    usual: tuple[float, Side] = (0.25, "n") if bars.on_top and bars.on_top.number else (0.3, "s")
    share, side = _CALLOUTS.get(bars.position, usual)
    if placed.legs:
        canvas.line(points, _style(placed))
        at = g.between(*max(pairwise(points), key=lambda ends: math.dist(*ends)), share)
    else:
        for point in points:
            canvas.dot(point, max(bars.mesh.diameter.number / 2, 1.2 * canvas.px), "cut_bar")
        at = points[int(share * len(points))]
    canvas.callout(str(placed.mark), at, side)


def _draw_schedule(
    canvas: Canvas, corner: Point, placed: list[Placed], steel: Value, locale: Locale
) -> None:
    px, (left, y) = canvas.px, corner
    right = left + _WIDTH * px
    canvas.text(locale.say("drawing.schedule"), corner, "se", bold=True)
    y -= 19 * px
    for each in placed:
        bars = each.bars
        canvas.line([(left, y), (right, y)], "thin")
        canvas.text(str(each.mark), (left + 8 * px, y - 5 * px), "s", SMALL, bold=True)
        lines = [
            locale.say(f"bars.{bars.position}"),
            locale.say(Text("drawing.bars_at", bar=bars.mesh.name, spacing=bars.mesh.spacing)),
            f"{figure(locale, bars.count)} × {metres(locale, bars.length.number)} m: "
            f"{amount(locale, bars.mass)}",
        ]
        canvas.text("\n".join(lines), (left + 20 * px, y - 5 * px), "se", SMALL)
        sketch = Box(right - 92 * px, y - (_ROW - 17) * px, right - 34 * px, y - 8 * px)
        _draw_shape(canvas, sketch, each, locale)
        y -= _ROW * px
    canvas.line([(left, y), (right, y)], "thin")
    total = f"{locale.say('quantity.steel')}: {amount(locale, steel)}"
    canvas.text(total, (left + 20 * px, y - 4 * px), "se", SMALL, bold=True)


def _draw_shape(canvas: Canvas, box: Box, placed: Placed, locale: Locale) -> None:
    """Not to scale: the longest leg lies flat, and the others stand at its ends."""
    legs = placed.legs or [placed.bars.length]
    main = next(
        (legs.index(leg) for name, leg in placed.bars.legs.items() if name in ("run", "rise")), 0
    )
    ends = (box.left, box.bottom), (box.right, box.bottom)
    before, after = legs[:main], legs[main + 1 :]
    points = [*[(box.left, box.top)] * bool(before), *ends, *[(box.right, box.top)] * bool(after)]
    # A second leg at an end is a hook, drawn across the first's top.
    hooks = [
        [(x + out * canvas.px, box.top)] * (len(end) > 1)
        for end, x, out in ((before, box.left, 7), (after, box.right, -7))
    ]
    canvas.line([*hooks[0], *points, *hooks[1]], _style(placed) if placed.legs else "line")
    groups, main = [group for group in (before, [legs[main]], after[::-1]) if group], min(main, 1)
    for index, (group, (start, end)) in enumerate(zip(groups, pairwise(points), strict=True)):
        side: Side = "s" if index == main else "w" if index < main else "e"
        x, y = g.between(start, end)
        at = (
            x + 3 * canvas.px * ((index > main) - (index < main)),
            y - 2 * canvas.px * (index == main),
        )
        canvas.text("\n".join(metres(locale, leg.number) for leg in group), at, side, SMALL)


def _notes(solid: SolidWall, placed: list[Placed], locale: Locale) -> list[str]:
    run = solid.run.aside()
    covers = [run.optional(f"materials.{name}") for name in ("cover", "stem_cover", "fc", "fy")]
    notes = [
        locale.say("drawing.in_metres"),
        "; ".join(stated(locale, value) for value in covers if value),
        locale.say(f"drawing.cover_to.{solid.wall.rules.cover_to}"),
    ]
    if any(each.has_turned_hook for each in placed):
        notes.append(locale.say("drawing.turned_hook"))
    drawn = {each.mark for each in placed}
    for key, missing in (("not_needed", True), ("not_sized", False)):
        marks = [
            str(mark)
            for mark, bars in enumerate(solid.bars, start=1)
            if mark not in drawn and (bars.count.number == 0) == missing
        ]
        if marks:
            notes.append(locale.say(Text(f"drawing.{key}", marks=marks)))
    return notes
