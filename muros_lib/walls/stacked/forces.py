"""Every force on a pile of courses, under one hypothesis."""

from itertools import pairwise

import numpy as np

from muros_lib.calc import Label, Text, Value, formula, searched, total, weighted_total
from muros_lib.calc.maths import cos, sin
from muros_lib.calc.units import (
    KILOPASCAL,
    METRE,
    SQUARE_METRE,
    Angle,
    Area,
    Length,
    LineForce,
    LineMoment,
    Pressure,
    UnitWeight,
)
from muros_lib.case import Run
from muros_lib.codes.method import Group
from muros_lib.soil.nearby import load_label
from muros_lib.soil.resultant import level_of_vertical, resultant_of
from muros_lib.soil.strata import bands_of, total_unit_weight
from muros_lib.soil.thrust import GEOMETRY, STATICS, Diagram
from muros_lib.walls import areas
from muros_lib.walls.hypotheses import Hypothesis
from muros_lib.walls.loading import Loading, Push, completed, crest_pushes
from muros_lib.walls.stacked.pile import Block, Pile, block_of
from muros_lib.walls.thrusts import thrusts_on
from muros_lib.walls.wall import Weight
from muros_lib.walls.weights import group_of

_OVER_THE_STEPS = Text("source.over_the_steps")


@formula(STATICS)
def mean_fill_weight(p: Pressure, h: Length) -> UnitWeight:
    gamma_r = p / h
    return gamma_r


@formula(STATICS)
def weight_in_the_wedge(gamma: UnitWeight, A: Area) -> LineForce:
    W = -gamma * A
    return W


@formula(STATICS)
def moment_about_raised_toe(M_E: LineMoment, E_h: LineForce, d: Length) -> LineMoment:
    M = M_E - E_h * d
    return M


@formula(GEOMETRY)
def on_thrust_plane(B: Length, eta: Angle, y: Length, beta: Angle) -> Length:
    x = B * cos(eta) - y * cos(beta) / sin(beta)
    return x


def _weighed(pile: Pile, label: Label, force: Value, block: Block) -> Weight:
    arm, level = pile.arm(block.u, block.v), pile.level(block.u, block.v)
    return areas.acting(label, "dead", force, arm, block.area, lambda: level)


def _fill_unit_weight(run: Run, pile: Pile) -> Value:
    bands = run.once(bands_of, pile.plane)
    pairs = [(run.once(total_unit_weight, band), band.height) for band in bands]
    if len(pairs) == 1:
        return pairs[0][0]
    column = weighted_total("σ_v", "value.stacked.column", pairs, KILOPASCAL)
    return mean_fill_weight(column, total("h_r", "value.soil_ends", [h for _, h in pairs]))


def own_weights(run: Run, pile: Pile) -> list[Weight]:
    """The whole wall is listed course by course; what stands on a joint, as one."""
    blocks: list[tuple[Label, Block]] = [("weight.courses_above", pile.courses)]
    if not pile.index:
        blocks = [
            (Text("table.courses", number=number), run.once(block_of, course))
            for number, course in enumerate(pile.stack.courses, start=1)
        ]
    weights = [_weighed(pile, label, each.weight, each) for label, each in blocks if each.weight]
    if pile.fill and pile.overlap:
        unit_weight = _fill_unit_weight(run, pile)
        added = areas.weight(unit_weight, pile.fill.area)
        taken = weight_in_the_wedge(unit_weight, pile.overlap.area)
        weights.append(_weighed(pile, "weight.fill_on_steps", added, pile.fill))
        weights.append(_weighed(pile, "weight.in_the_wedge", taken, pile.overlap))
    return weights


@np.errstate(invalid="ignore")  # an array run has rows of other counts, which it then drops
def _water_on_front(run: Run, pile: Pile) -> list[Weight]:
    """What stands over the steps and the lean of the front."""
    level, corners = run.optional("water.front"), pile.face("front")
    if level is None or not pile.sits_back:
        return []
    head = pile.shape.height.number - level.number
    area = moment = 0.0
    for (x0, y0), (x1, y1) in pairwise(pile.point(*corner) for corner in corners):
        first, last = np.maximum(head - y0, 0.0), np.maximum(head - y1, 0.0)
        rise = np.abs(y1 - y0)
        wet = np.where(rise > 1e-9, np.abs(first - last) / np.maximum(rise, 1e-9), 1.0) * (x1 - x0)
        start = np.where(first >= last, x0, x1 - wet)
        area += wet * (first + last) / 2
        moment += wet * (start * (first + last) / 2 + wet * (first + 2 * last) / 6)
    lengths = dict.fromkeys(each for corner in corners for each in corner)
    given = level, pile.shape.height, pile.stack.lean, *lengths
    found = searched("A", area, SQUARE_METRE, "value.stacked.water_area", _OVER_THE_STEPS, *given)
    centre = moment / np.maximum(area, 1e-12)
    arm = searched("x", centre, METRE, "formula.leaning_arm", _OVER_THE_STEPS, found)
    force = areas.weight(run["water.unit_weight"], found)
    return [areas.acting("weight.water_on_steps", "front", force, arm, found)]


def _thrust(run: Run, pile: Pile, diagram: Diagram, group: Group) -> tuple[Push, Weight | None]:
    resultant, drop = run.once(resultant_of, diagram), pile.drop
    arm, moment = resultant.height, resultant.moment
    if drop:
        arm = total("y", "formula.leaning_level", [arm], [drop])
        moment = moment_about_raised_toe(moment, resultant.horizontal, drop)
    push = Push(f"push.{group}", group, resultant.horizontal, arm, moment)
    if resultant.vertical is None or pile.rules.vertical_thrust == "ignored":
        return push, None
    level = level_of_vertical(resultant)
    x = on_thrust_plane(pile.shape.base, pile.stack.lean, level, pile.plane.angle)
    return push, areas.acting(f"weight.thrust_{group}", group, resultant.vertical, x)


def _crest_load(run: Run, pile: Pile, key: str) -> tuple[list[Push], Weight]:
    load, centre = run.case.get(key), run.once(block_of, pile.stack.courses[-1]).u
    arm, level = pile.arm(centre, pile.stack.height), pile.level(centre, pile.stack.height)
    down = run[f"{key}.vertical"]
    weight = areas.acting(load_label(key, load), group_of(load), down, arm, level=lambda: level)
    return crest_pushes(run, level, key), weight


def loading_on(run: Run, pile: Pile, hypothesis: Hypothesis) -> Loading:
    thrusts = run.once(thrusts_on, pile.plane, hypothesis.setting(pile.rules), hypothesis.shaking)
    weights = [*run.once(own_weights, pile), *run.once(_water_on_front, pile)]
    groups: tuple[Group, ...] = ("earth", "quake")
    parts = [run.once(_thrust, pile, *each) for each in zip(thrusts.diagrams, groups, strict=False)]
    pushes, friction = [push for push, _ in parts], [down for _, down in parts if down]
    for key, _, weighs in hypothesis.crest_loads(run):
        across, down = run.once(_crest_load, pile, key)
        pushes += across
        weights += [down] if weighs else []
    return completed(run, pile, Loading(hypothesis, thrusts, weights, friction, pushes, None))
