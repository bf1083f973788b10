"""Every drawing, as SVG for pages and documents and as DXF for CAD.

A drawing is a function from a figure's subject and a locale to a `Canvas` (see `canvas`). A new
kind of figure or of wall is a module and a line in one of the tables below.
"""

import textwrap
from collections.abc import Callable
from typing import Any, TypeAlias

from muros_lib.calc import Calculation, Figure, InputError, Locale, Text
from muros_lib.report.drawing import (
    basement,
    counterfort,
    forces,
    plane,
    pressure,
    reinforcement,
    slip,
    solid,
    stacked,
    stem,
    wedge,
)
from muros_lib.report.drawing.axes import Axes
from muros_lib.report.drawing.canvas import Canvas
from muros_lib.report.drawing.svg_writer import write_svg
from muros_lib.report.verdicts import overall
from muros_lib.walls.basement import BasementWall
from muros_lib.walls.counterfort import CounterfortWall
from muros_lib.walls.plane import PressedPlane
from muros_lib.walls.solid import SolidWall
from muros_lib.walls.stacked import StackedWall

__all__ = ["Axes", "Canvas", "canvas_of", "dxf", "figures_by_kind", "overview", "svg"]

Drawing: TypeAlias = Callable[[Any, Locale], Canvas]

# By the type of `Calculation.subject`.
OVERVIEWS: dict[type, Drawing] = {
    SolidWall: solid.overview,
    PressedPlane: plane.overview,
    CounterfortWall: counterfort.overview,
    BasementWall: basement.overview,
    StackedWall: stacked.overview,
}
# By `Figure.kind`.
FIGURES: dict[str, Drawing] = {
    "overview": lambda subject, locale: OVERVIEWS[type(subject)](subject, locale),
    "wall": solid.section,
    "pressure": pressure.pressure,
    "forces": forces.forces,
    "wedge": wedge.wedge,
    "slip_circle": slip.slip_circle,
    "stem_diagram": stem.stem_diagram,
    "reinforcement": reinforcement.reinforcement,
    "basement_wall": basement.section,
    "basement_diagrams": basement.diagrams,
    "basement_reinforcement": basement.reinforcement,
    "counterfort_wall": counterfort.section,
    "counterfort_plan": counterfort.plan,
    "counterfort_reinforcement": counterfort.reinforcement,
    "stacked_wall": stacked.section,
    "stacked_forces": stacked.forces,
}
_STAMP_WIDTH = 110  # characters
# A DXF file holds the first of these figures that the calculation has.
FOR_CAD = (
    "basement_reinforcement",
    "counterfort_reinforcement",
    "reinforcement",
    "wall",
    "stacked_wall",
)


def overview(calculation: Calculation) -> Figure:
    """The live drawing that sits beside the sliders."""
    return Figure("overview", "drawing.overview", calculation.subject)


def figures_by_kind(calculation: Calculation) -> dict[str, Figure]:
    """Of several of one kind, the last."""
    items = (item for section in calculation.sections() for item in section.items)
    return {item.kind: item for item in items if isinstance(item, Figure)}


def canvas_of(figure: Figure, locale: Locale) -> Canvas:
    if isinstance(figure.subject, Canvas):
        return figure.subject
    return FIGURES[figure.kind](figure.subject, locale)


def svg(figure: Figure, locale: Locale, *, themed: bool = False) -> str:
    """On white, for a document; or, if `themed`, in the colours of the page that it is put in."""
    return write_svg(canvas_of(figure, locale), locale.say(figure.caption), themed)


def _stamp(calculation: Calculation, locale: Locale) -> list[tuple[str, int]]:
    """Lines and their sizes, from the bottom up, for a wall that has no clean pass."""
    verdict = overall(calculation)
    if verdict == "pass":
        return []
    said = (locale.say(each) for each in calculation.reservation_texts().values())
    lines = [(line, 10) for each in said for line in textwrap.wrap(each, _STAMP_WIDTH)]
    return [*reversed(lines), (locale.say(f"verdict.{verdict}").upper(), 14)]


def dxf(calculation: Calculation, locale: Locale) -> bytes:
    """The wall's working drawing, in metres, under the case's title."""
    from muros_lib.report.drawing.dxf_writer import write_dxf

    figures, case = figures_by_kind(calculation), calculation.case
    figure = next((figures[kind] for kind in FOR_CAD if kind in figures), None)
    if figure is None:
        raise InputError.at("wall.type", case.wall.type, Text("drawing.nothing_to_draw"))
    canvas = canvas_of(figure, locale)
    for words, size in (
        *_stamp(calculation, locale),
        (locale.say(figure.caption), 13),
        (case.title, 16),
    ):
        if words:
            box = canvas.bounds()
            canvas.text(words, (box.left, box.top + 8 * canvas.px), "ne", size, literal=True)
    return write_dxf(canvas, locale)
