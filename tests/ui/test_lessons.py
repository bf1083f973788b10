"""The lessons' figures, their marking, and what their text claims."""

import json
import re

import pytest
from pytest import approx

from muros_lib.calc.resources import NOTEBOOKS
from muros_lib.ui.actions import Event
from muros_lib.ui.lessons import Lesson, kN, m
from tests.examples import analysed

LESSONS = sorted((NOTEBOOKS / "lecciones").glob("[1-9]*.ipynb"))
MARKED = re.compile(r"^\w+\.mark\(", re.M)
SOLUTION = re.compile(r"```python\n(.*?)```", re.S)


def words(view):
    return " ".join(re.sub("<[^>]*>", "", view.picture).split())


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_an_exercise_starts_unanswered_and_its_solution_agrees(path):
    cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
    names, marking = {}, None
    for cell in cells:
        source = "".join(cell["source"])
        if solution := SOLUTION.search(source):
            blank = eval(marking, names).data
            exec(solution[1], names)
            solved = eval(marking, names).data
            break
        if cell["cell_type"] == "code":
            exec(re.sub("^%%render.*", "", source), names)
            marking = source if MARKED.search(source) else marking
    assert (blank.count("Sin responder"), blank.count("✓")) == (2, 0)
    assert solved.count("✓ Coincide") == 2


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        (48 * kN / m, "✓"),
        (48.1 * kN, "✓"),  # on a strip of one metre
        (49 * kN / m, "mayor"),
        (-48 * kN / m, "menor"),
        (48 * kN / m**2, "unidades"),
        (48, "unidades"),
        ("48", "unidades"),
    ],
)
def test_an_answer_is_judged_with_its_units(answer, said):
    lesson = Lesson("sand")
    lesson.set({"wall.height": 9})  # the sliders play no part
    assert said in lesson.compare({}, {"static.thrust": answer}).data


def test_an_exercise_keeps_the_answer_back():
    assert "48" not in Lesson("sand").mark({}, {"static.thrust": 50 * kN / m}).data


@pytest.mark.parametrize(
    ("ratio", "state"),
    [(0.2, "Imposible"), (0.33, "Estado activo"), (1, "En equilibrio"), (3, "Estado pasivo")],
)
def test_mohrs_circle_names_the_state(ratio, state):
    view = Lesson("sand").experiment("mohr")
    view.act(Event("slide", "knob", str(ratio)))
    assert state in words(view)


def test_the_trial_wedge_follows_its_slider():
    view = Lesson("sand", {"conventions.theory": "wedge"}).experiment("wedge")
    assert "P = 38.58 kN/m" in words(view)  # 144 · tan 15°
    view.act(Event("slide", "knob", "60"))
    assert "P = 48 kN/m" in words(view)


def test_the_failures_follow_the_wall():
    lesson = Lesson("murcont-cantilever-bars")
    view = lesson.experiment("failures", "wall.height")
    assert view.picture.count("✓") == 5
    lesson.set({"wall.height": 5})
    assert view.picture.count("✗") == 3


BARS, CODE, QUAKE = "murcont-cantilever-bars", "nsr10-cantilever", "nsr10-cantilever-seismic"
WEDGE = {"conventions.theory": "wedge"}
WET_CRACK = {"backfill.cohesion": 10, "backfill.water_in_crack": True}


@pytest.mark.parametrize(
    ("lesson", "name", "changes", "result", "quoted"),
    [
        (1, BARS, {"wall.height": 5}, "static.fs_overturning", "2.78"),
        (1, BARS, {"wall.heel": 1.05}, "static.fs_sliding", "1.49"),
        (1, BARS, {"wall.toe": 0.45}, "static.fs_sliding", "1.73"),
        (1, BARS, {"foundation.friction_angle": 22}, "static.fs_bearing", "1.68"),
        (3, "sand", {"backfill.wall_friction": 20, **WEDGE}, "static.thrust", "42.8"),
        (3, "sand", {"backfill.slope": 20, **WEDGE}, "static.thrust", "63.5"),
        (4, "sand", {"water.behind": 0}, "static.thrust_horizontal", "105.7"),
        (4, "sand", WET_CRACK, "static.thrust_horizontal", "31.1"),
        (5, CODE, {"wall.toe": 0}, "static.q_toe", "356"),
        (5, CODE, {"wall.heel": 2.65}, "static.fs_sliding", "1.33"),
        (5, CODE, {"wall.heel": 3.35}, "static.fs_sliding", "1.6"),
        (5, CODE, {"wall.toe": 2.05}, "static.q_heel", "73"),
        (6, QUAKE, {"wall.heel": 4.5}, "seismic.fs_sliding", "0.96"),
        (7, BARS, {"wall.height": 5}, "stem.design_moment", "206"),
        (7, BARS, {"wall.front_batter": 0.25}, "stem.moment_capacity", "270"),
        (7, BARS, {"materials.fc": 28}, "stem.moment_capacity", "192"),
    ],
)
def test_a_hidden_answer_is_what_the_slider_gives(lesson, name, changes, result, quoted):
    half_a_digit = 0.5 * 10 ** -len(quoted.partition(".")[2])
    assert quoted in LESSONS[lesson - 1].read_text(encoding="utf-8")
    assert analysed(name, changes).values[result] == approx(float(quoted), abs=half_a_digit)
