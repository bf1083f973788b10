"""What holds the finished wall: its slabs, and the friction and pressure under its footing."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from muros_lib.calc import Calculation, Check, Figure, Text, Value, constant, formula
from muros_lib.calc.calculation import Cell
from muros_lib.calc.maths import kPa, metre, undefined
from muros_lib.calc.sums import largest, smallest
from muros_lib.calc.units import METRE, Length, LineForce, Pressure
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.soil.resultant import NO_FORCE
from muros_lib.walls import areas, ground_rules
from muros_lib.walls import ground_support as ground
from muros_lib.walls import stability as rigid
from muros_lib.walls.arrangements import either_way
from muros_lib.walls.basement.beam import UNIFORM, Beam, beam_of, fixed_like, weights_in
from muros_lib.walls.basement.cases import Unbuilt, cases_of, unfilled_cases
from muros_lib.walls.basement.geometry import has_ground_slab
from muros_lib.walls.basement.spans import Span, hanging_span, pressure_on, spans_of, stretches_of
from muros_lib.walls.contact import Contact
from muros_lib.walls.load_cases import LoadCase, arranged
from muros_lib.walls.loading import loading_of
from muros_lib.walls.pressure_sheet import write_pressures
from muros_lib.walls.thrusts import Thrusts
from muros_lib.walls.wall import Wall
from muros_lib.walls.writing import worst_index

_CENTRED = constant("e", 0.0, "formula.eccentricity", UNIFORM, METRE)


@dataclass(frozen=True, eq=False)
class Held:
    """The wall under one hypothesis of service loads."""

    case: LoadCase
    thrusts: Thrusts
    beam: Beam
    vertical: Value
    pressure: Value
    friction: Value  # what the ground under the footing must give
    ultimate: Value
    sliding: Value
    bearing: Value
    bearer: ground_rules.Bearer
    fixed: Beam  # were the footing not to turn


@dataclass(frozen=True, eq=False)
class Support:
    states: list[Held]
    unfilled: list[Held]
    checks: list[Check]
    results: dict[str, Value]

    @property
    def worked(self) -> Held:
        return self.states[worst_index([state.sliding for state in self.states], -1)]


@formula(UNIFORM)
def uniform_pressure(F_V: LineForce, B: Length) -> Pressure:
    if F_V > 0:
        q_m = F_V / B
    else:
        q_m = undefined
    return q_m


@formula(UNIFORM)
def pressure_unless_lifted(F_V: LineForce, B: Length) -> Pressure:
    q_m = max(F_V / B, 0 * kPa)
    return q_m


@formula(UNIFORM)
def friction_needed(R_b: LineForce) -> LineForce:
    F_A = abs(R_b)
    return F_A


@formula(Text("source.basement_code"))
def friction_beside_slab(R_b: LineForce) -> LineForce:
    F_A = max(-R_b, 0 * kPa * metre)
    return F_A


def uniform_contact(run: Run, wall: Wall, case: LoadCase) -> Contact:
    """That the wall does not lift before it carries the building is a condition of the works."""
    base, unbuilt = wall.shape.base, isinstance(case.hypothesis, Unbuilt)
    pressure = (pressure_unless_lifted if unbuilt else uniform_pressure)(
        run.once(weights_in, wall, case)[0], base
    )
    return Contact(areas.half(base), _CENTRED, base, pressure, pressure)


def _held(run: Run, wall: Wall, case: LoadCase) -> Held:
    shape, term = wall.shape, case.hypothesis.term
    beam, vertical = run.once(beam_of, wall, case, "uniform"), run.once(weights_in, wall, case)[0]
    pressure = run.once(uniform_contact, wall, case).at_toe
    asked = friction_beside_slab if has_ground_slab(run) else friction_needed
    needed, fixed = asked(beam.base), run.once(beam_of, wall, fixed_like(run, wall, case), "fixed")
    most = largest("F_A", "value.governing", [needed, asked(fixed.base, symbol="F′_A")])
    friction, adhesion = ground.weaker_grip(run, wall, term, vertical, shape.base)
    grip = rigid.sliding_resistance(vertical, friction, shape.base, adhesion, NO_FORCE)
    footing = ground.footing_of(run, shape, term, _CENTRED, vertical, needed)
    ultimate = wall.method.ultimate_pressure(footing)
    bearing = rigid.bearing_factor(ultimate, pressure)
    return Held(
        case,
        pressure_on(run, shape, case.hypothesis.setting(wall.rules)),
        beam,
        vertical,
        pressure,
        most,
        ultimate,
        rigid.sliding_factor(grip, most),
        bearing,
        ground_rules.Bearer(case.hypothesis, footing, pressure, bearing),
        fixed,
    )


def _severities(wall: Wall, run: Run, case: LoadCase) -> list[Number]:
    held = run.once(_held, wall, case)
    vertical = held.vertical.number
    frictions = [beam.base.number for beam in (held.beam, held.fixed)]
    with np.errstate(all="ignore"):
        inclinations = [np.divide(each, vertical) for each in frictions]
    return [
        *either_way(vertical, *frictions, *inclinations, *(r.number for r in held.beam.slabs)),
        *(-held.sliding.number, -held.bearing.number),
        *ground_rules.severities(run, wall, held.bearer),
    ]


def reactions(prefix: str, beams: list[Beam]) -> dict[str, Value]:
    """The largest and the least of each support."""
    supports = {f"slab_{n}": [beam.slabs[n] for beam in beams] for n in range(len(beams[0].slabs))}
    supports["base"] = [beam.base for beam in beams]
    found = {}
    for name, values in supports.items():
        symbol = values[0].symbol
        found[f"{prefix}.{name}_reaction"] = largest(
            f"{symbol},max", "value.basement.most_push", values
        )
        found[f"{prefix}.{name}_least"] = smallest(
            f"{symbol},min", "value.basement.least_push", values
        )
    return found


def support_of(run: Run, wall: Wall) -> Support:
    states, unfilled = (
        [_held(run, wall, case) for case in arranged(run, cases, partial(_severities, wall))]
        for cases in (run.once(cases_of, wall).service, unfilled_cases(run))
    )
    every = states + unfilled
    slidings, bearings = [s.sliding for s in every], [s.bearing for s in every]
    checks = [
        rigid.factor_check(run, wall, "static", "sliding", slidings),
        rigid.factor_check(run, wall, "static", "bearing", bearings),
    ]
    peak = largest("q_max", "value.governing", [state.pressure for state in every])
    if allowable := run.optional("foundation.allowable_pressure"):
        checks += wall.method.allowable_checks("static", peak, peak, allowable)
    direct = ground_rules.direct_checks(run, wall, [state.bearer for state in every])
    checks += [*direct, *ground_rules.site_checks(run, wall)]

    thrusts = [each.results(run) for each in dict.fromkeys(state.thrusts for state in states)]
    forces = [{"vertical_force": s.vertical, "horizontal_force": s.friction} for s in every]
    named = {
        **rigid.from_governing(thrusts, [each["thrust_horizontal"] for each in thrusts]),
        **rigid.from_governing(forces, slidings, -1),
        **rigid.from_governing([{"q_ultimate": s.ultimate} for s in every], bearings, -1),
        **{"q_toe": peak, "q_heel": peak},
        **{"fs_sliding": checks[0].value, "fs_bearing": checks[1].value},
    }
    results = {f"static.{name}": value for name, value in named.items()}
    results |= {check.id.replace(".", ".fs_"): check.value for check in direct}
    results |= reactions("static", [s.beam for s in states])
    return Support(states, unfilled, checks, results)


def write_spans(run: Run, wall: Wall, calculation: Calculation, support: Support) -> None:
    """The pressures, and what they do to each span."""
    write_pressures(run, calculation, [(s.case.hypothesis, s.thrusts) for s in support.states])
    hypotheses = {s.thrusts: s.case.hypothesis for s in reversed(support.states)}
    for count, thrusts in enumerate(dict.fromkeys(s.thrusts for s in support.states), start=1):
        hypothesis, title = hypotheses[thrusts], Text("section.basement.spans")
        if parts := hypothesis.describe(run, with_live=False, with_crest=False):
            title = Text("section.under", section=title, hypothesis=parts)
        section, setting = (
            calculation.section("pressures", f"spans_{count}", title),
            hypothesis.setting(wall.rules),
        )
        columns = [
            (Text("text.basement.stretch", number=s.number), [s.top, s.force, s.skew])
            for part in run.once(stretches_of, wall.shape, setting)
            for s in part
        ]
        spans = run.once(spans_of, wall.shape, setting, "uniform")
        fixed = run.once(spans_of, wall.shape, setting, "fixed")[-1]
        names = [Text("text.basement.span", number=n) for n in range(1, len(spans) + 1)]
        named = [*zip(names, spans, strict=True), (Text("text.basement.fixed_span"), fixed)]
        if has_ground_slab(run):
            propped = run.once(spans_of, wall.shape, setting, "propped")[-1]
            named.append((Text("text.basement.propped_span"), propped))
            hanging = run.once(hanging_span, wall.shape, setting)
            named.append((Text("text.basement.hanging_span"), hanging))
        worked = [(name, _working(span)) for name, span in named]
        if count == 1:
            section.add(Text("text.basement.stretches")).show(*columns.pop(0)[1])
        section.repeat("table.basement.stretches", columns)
        if count == 1:
            section.add(Text("text.basement.spans")).show(*worked.pop(0)[1])
        section.repeat("table.basement.spans", worked)


def _working(span: Span) -> list[Value]:
    integrals = [value for each in span.integrals for value in each]
    return [span.length, *integrals, span.top_reaction, span.top_term, span.bottom_term]


def write_support(
    run: Run, wall: Wall, calculation: Calculation, support: Support, figure: Figure
) -> None:
    state, states = support.worked, support.states + support.unfilled
    loading = run.once(loading_of, wall, state.case.hypothesis)
    section = calculation.section("stability", "reactions", "section.basement.reactions")
    section.add(Text("text.basement.model"))
    section.add(Text("text.worked_case", case=state.case.label(run)))
    listed = loading.weights + loading.friction
    rows: list[list[Cell]] = [[w.label, w.area, w.force, w.arm, w.moment] for w in listed]
    header = [f"column.{name}" for name in ("part", "area", "weight", "arm", "moment")]
    section.table("table.weights", header, rows)
    section.show(state.vertical, *state.beam.moments[::-1], *state.beam.slabs, state.beam.base)
    section.add(figure)
    section = calculation.section("stability", "static_sliding", "section.sliding")
    section.add(Text("text.basement.sliding")).show(state.sliding)
    section = calculation.section("stability", "static_bearing", "section.bearing")
    section.show(state.pressure, state.bearing)
    others = [
        (s.case.label(run), [*s.beam.slabs, s.sliding, s.bearing]) for s in states if s is not state
    ]
    section = calculation.section("stability", "static_verdicts", "section.verdicts")
    section.repeat("table.other_cases", others).check(*support.checks)
    for each in states:
        if not run.arrays and each.vertical.number <= 0:
            run.notice("floats:static", situation=Text("group.static"), force=each.vertical)
