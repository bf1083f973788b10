import math
from itertools import pairwise

import pytest
from matplotlib.path import Path

from muros_lib.calc import Locale, Table
from muros_lib.report.drawing import canvas_of
from muros_lib.report.drawing.bars import place_bars
from tests.examples import analysed
from tests.report.drawing.walls import figure, random_wall

REVERSED = {"loads": [{"type": "crest", "horizontal": -20, "moment": -30}], "wall.heel": 2.5}
EXAMPLES = [("nsr10-cantilever", None), ("toe-wall-key", None), ("nsr10-cantilever", REVERSED)]


def cantilevers():
    walls = [analysed(*each) for each in EXAMPLES] + [random_wall(seed) for seed in range(32)]
    return [wall for wall in walls if wall.case.wall.type == "cantilever"]


def test_every_bar_is_drawn_as_scheduled():
    for calculation in cantilevers():
        canvas = canvas_of(figure(calculation, "reinforcement"), Locale())
        items = (item for section in calculation.sections() for item in section.items)
        table = next(i for i in items if isinstance(i, Table) and i.title == "table.schedule")
        rows = {
            str(mark.gaps["mark"]): (count.number, length.number)
            for mark, _, _, count, length, _ in table.rows[:-1]
            if count.number > 0 and length.number > 0
        }
        assert {words.text for words in canvas.words if words.ringed} == set(rows)
        sets = dict(enumerate(calculation.subject.bars, start=1))
        cut = {mark for mark in rows if "along" in sets[int(mark)].legs}
        dots = [mark for mark in canvas.marks if mark.style == "cut_bar"]
        assert len(dots) == round(sum(rows[mark][0] for mark in cut))
        # The section's bars are drawn before the sketches of their shapes.
        lengths = [length for mark, (_, length) in rows.items() if mark not in cut]
        bars = [mark for mark in canvas.marks if mark.style in ("bar", "starter")][: len(lengths)]
        drawn = [sum(math.dist(*leg) for leg in pairwise(bar.points)) for bar in bars]
        assert drawn == pytest.approx(lengths, abs=1e-9)


def test_every_bar_is_inside_the_concrete():
    for calculation in cantilevers():
        concrete = Path(calculation.subject.wall.shape.outline())
        for placed in place_bars(calculation.subject, 0.02):
            inside = concrete.contains_points(placed.points)
            assert inside.all(), (calculation.case.wall, placed.bars.position)


def test_the_lap_is_the_calculations():
    calculation = analysed("nsr10-cantilever")
    canvas = canvas_of(figure(calculation, "reinforcement"), Locale("en"))
    lap = next(each for each in canvas.dimensions if each.words.text.startswith("Lap"))
    assert math.dist(*lap.line) == pytest.approx(calculation.results["stem.lap_length"].number)


def test_bars_that_could_not_be_sized_are_named_and_leave_no_total():
    calculation = analysed("nsr10-cantilever", {"wall.height": 12, "wall.heel": 0.3})
    said = [w.text for w in canvas_of(figure(calculation, "reinforcement"), Locale("en")).words]
    assert "Steel: —" in said
    assert any("could not be sized" in words for words in said)


def test_a_hook_longer_than_the_slab_is_deep_is_pointed_out():
    def is_noted(changes):
        drawing = figure(analysed("nsr10-cantilever", changes), "reinforcement")
        return any("drawn turned" in w.text for w in canvas_of(drawing, Locale("en")).words)

    small = {
        "height": 3,
        "embedment": 0.4,
        "stem_top": 0.25,
        "base_thickness": 0.25,
        "toe": 0,
        "heel": 2.5,
    }
    assert is_noted({f"wall.{name}": size for name, size in small.items()})
    assert not is_noted(None)
