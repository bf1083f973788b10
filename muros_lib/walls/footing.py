"""The reinforced footing: toe, heel, key and transverse bars."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeAlias

from muros_lib.calc import (
    Calculation,
    Section,
    Text,
    Value,
    at_most,
    constant,
    formula,
    largest,
    product,
    smallest,
    total,
)
from muros_lib.calc.maths import kPa, metre, sqrt
from muros_lib.calc.units import (
    STEEL_AREA,
    Length,
    LineForce,
    LineMoment,
    Pressure,
    Ratio,
    UnitWeight,
)
from muros_lib.case import Run
from muros_lib.codes.concrete import Anchorage, Concrete, Demand, Mesh, Secondary
from muros_lib.soil.strata import soil_of, terms
from muros_lib.soil.thrust import GEOMETRY, NO_PRESSURE, STATICS, trapezoid_force
from muros_lib.walls import bar_ends, ground_support
from muros_lib.walls import reinforced as r
from muros_lib.walls.load_cases import LoadCase, LoadCases
from muros_lib.walls.overhangs import Bending, Side, bending
from muros_lib.walls.shape import Shape
from muros_lib.walls.wall import Wall
from muros_lib.walls.writing import worst_index, write_runs

Bend: TypeAlias = Callable[[Run, Wall, Side, LoadCase], Bending]

NO_STEEL = constant("A_s", 0.0, "value.main_steel", STATICS, STEEL_AREA)


@dataclass(frozen=True, eq=False)
class Envelope:
    shear: Value
    moment: Value  # on the face that is stretched more
    other_moment: Value
    on_top: Value
    service_moment: Value


@dataclass(frozen=True, eq=False)
class KeyLoads:
    shear: Value
    moment: Value
    service_shear: Value
    service_moment: Value


@dataclass(frozen=True, eq=False)
class Overhang:
    side: Side
    main: r.Member
    other: r.Member | None  # the opposite face, where plain concrete would not do
    plain_moment: Value


@dataclass(frozen=True, eq=False)
class Footing:
    overhangs: list[Overhang]
    key: r.Member | None
    transverse: Mesh


@formula(STATICS)
def governing_moment(M_max: LineMoment, M_min: LineMoment) -> LineMoment:
    M = max(M_max, -M_min)
    return M


@formula(STATICS)
def opposite_moment(M_max: LineMoment, M_min: LineMoment) -> LineMoment:
    M_inv = max(min(M_max, -M_min), 0 * kPa * metre**2)
    return M_inv


@formula(STATICS)
def toe_stretches_top(M_max: LineMoment, M_min: LineMoment) -> Ratio:
    if M_max >= -M_min:
        n_sup = 0
    else:
        n_sup = 1
    return n_sup


@formula(STATICS)
def heel_stretches_top(M_max: LineMoment, M_min: LineMoment) -> Ratio:
    if M_max >= -M_min:
        n_sup = 1
    else:
        n_sup = 0
    return n_sup


@formula(STATICS)
def other_face(n_sup: Ratio) -> Ratio:
    n_sup_inv = 1 - n_sup
    return n_sup_inv


@formula(Text("source.uclm", part="9.2.4"))
def passive_pressure(K_p: Ratio, gamma: UnitWeight, z: Length, c: Pressure) -> Pressure:
    p_p = K_p * gamma * z + 2 * c * sqrt(K_p)
    return p_p


@formula(STATICS)
def key_moment(p_1: Pressure, p_2: Pressure, h_k: Length) -> LineMoment:
    M = h_k**2 * (p_1 + 2 * p_2) / 6
    return M


@formula(GEOMETRY)
def share_clear_of_stem(x_1: Length, x_2: Length, b_k: Length) -> Ratio:
    w_k = min(max((x_1 - x_2) / b_k, 0), 1)
    return w_k


@formula(STATICS)
def hung_moment(M: LineMoment, V: LineForce, E_B: Length, w_k: Ratio) -> LineMoment:
    M_k = -w_k * (M + V * E_B / 2)
    return M_k


def _hung_from(shape: Shape, side: Side, shear: Value, moment: Value) -> Value:
    """As much of a key as is clear of the stem bends its overhang the other way."""
    assert shape.key is not None
    end = total("x_k,2", "value.key_end", [shape.key.offset, shape.key.width])
    clear = (shape.toe, shape.key.offset) if side == "toe" else (end, shape.stem_back)
    share = share_clear_of_stem(*clear, shape.key.width)
    return hung_moment(moment, shear, shape.base_thickness, share)


def _extremes(bendings: list[Bending], hung: list[Value], suffix: str) -> tuple[Value, Value]:
    moments = [moment for each in bendings for moment in (each.moment, *each.inner_moments)]
    most = largest(f"M_{suffix}max", "value.largest_moment", moments)
    return most, smallest(f"M_{suffix}min", "value.least_moment", moments + hung)


def envelope(
    run: Run,
    wall: Wall,
    side: Side,
    cases: LoadCases,
    section: Section,
    with_service: bool = True,
    bend: Bend = bending,
) -> Envelope:
    """The worst of every case along the overhang, written into `section`."""
    factored, service = (cases if with_service else replace(cases, service=())).arranged(
        run, lambda aside, case: aside.once(bend, wall, side, case).severities()
    )
    listed = dict.fromkeys([*factored, *service])
    found = {case: run.once(bend, wall, side, case) for case in listed}
    runs = [
        (case.label(run), [b.shear, b.moment, b.largest_shear, *b.inner_moments])
        for case, b in found.items()
    ]
    ultimate = [found[case] for case in factored]
    write_runs(section, runs, worst_index([each.moment for each in ultimate]))
    hung, hung_in_service = [], []
    if wall.shape.key:
        key = run.once(key_loads, wall, cases)
        hung = hung_in_service = [
            _hung_from(wall.shape, side, key.service_shear, key.service_moment)
        ]
        if cases.factor is None:
            hung = [_hung_from(wall.shape, side, key.shear, key.moment)]
    extremes = _extremes(ultimate, hung, "")
    moment = cases.design(
        "M_u",
        "value.design_moment",
        [governing_moment(*extremes, symbol="M" if cases.factor else "M_u")],
    )
    serving = moment
    if with_service:
        serving = governing_moment(
            *_extremes([found[case] for case in service], hung_in_service, "k,"),
            symbol="M_k",
            label="value.service_moment",
        )
    return Envelope(
        cases.design("V_u", "value.design_shear", [each.largest_shear for each in ultimate]),
        moment,
        cases.design("M_u,inv", "formula.opposite_moment", [opposite_moment(*extremes)]),
        (toe_stretches_top if side == "toe" else heel_stretches_top)(*extremes),
        serving,
    )


def key_loads(run: Run, wall: Wall, cases: LoadCases) -> KeyLoads:
    """Under the whole passive pressure."""
    shape, shears, moments = wall.shape, [], []
    assert shape.key is not None
    for term in terms(run):
        coefficient = run.once(
            ground_support.passive_coefficient, wall, term, None, run["foundation.unit_weight"]
        )
        cohesion = soil_of(run, "foundation", term).cohesion or NO_PRESSURE
        top, bottom = (
            passive_pressure(
                coefficient, run["foundation.unit_weight"], depth, cohesion, symbol=symbol
            )
            for depth, symbol in (
                (shape.embedment, "p_1"),
                (run.once(ground_support.lowest_point, shape, shape.embedment), "p_2"),
            )
        )
        shears.append(
            trapezoid_force(top, bottom, shape.key.depth, symbol="V", label="value.shear")
        )
        moments.append(key_moment(top, bottom, shape.key.depth))
    factor = cases.factor or wall.method.combinations[0].factors["earth"]
    shear, moment = (
        largest("V", "value.governing", shears),
        largest("M", "value.governing", moments),
    )
    return KeyLoads(
        product("V_u", "value.design_shear", factor, shear, shear.unit),
        product("M_u", "value.design_moment", factor, moment, moment.unit),
        shear,
        moment,
    )


def design_footing(
    run: Run,
    wall: Wall,
    code: Concrete,
    cases: LoadCases,
    calculation: Calculation,
    stem: tuple[Anchorage, Anchorage],
    sides: tuple[Side, ...] = ("toe", "heel"),
    bend: Bend = bending,
) -> Footing:
    """`sides` are the overhangs that work as cantilevers. `stem` is its back and its front."""
    shape, cover = wall.shape, run["materials.cover"]
    r.refuse_thin(run, shape.base_thickness, cover, "wall.base_thickness")

    def section(id: str) -> Section:
        return calculation.section("design", id, f"section.{id}")

    if shape.key:
        pushed = run.once(key_loads, wall, cases)
        section("key_loads").show(pushed.shear, pushed.moment)
    overhangs = []
    for side in sides:
        length = getattr(shape, side)
        if not run.exceeds(length):
            continue
        loads = envelope(run, wall, side, cases, section(f"{side}_loads"), bend=bend)
        demand = Demand(
            side,
            False,
            shape.base_thickness,
            cover,
            loads.moment,
            loads.shear,
            loads.service_moment,
            loads.on_top,
        )
        support = shape.stem_back if side == "heel" else None  # the toe's is in its ends
        placed = partial(bar_ends.in_overhang, code, shape, side, stem[0].lap)
        main = r.design_member(run, code, side, demand, length, support, placed)
        strength = section(side).show(loads.on_top)
        details = section(f"{side}_details")
        r.write_member(strength, details, main)
        calculation.results.update(main.results())
        if not run.arrays and loads.on_top.number == (1 if side == "toe" else 0):
            run.notice(f"reversed-{side}")
        plain, other = run.once(r.unreinforced_moment, code, shape.base_thickness, True), None
        if run.exceeds(loads.other_moment, plain):
            serving = smallest(
                "M_k", "value.service_moment", [loads.service_moment, loads.other_moment]
            )
            demand = Demand(
                f"{side}_reverse",
                False,
                shape.base_thickness,
                cover,
                loads.other_moment,
                loads.shear,
                serving,
                other_face(loads.on_top),
            )
            other = r.design_member(run, code, "", demand, length, support, placed)
            reverse = section(f"{side}_reverse")
            r.write_member(reverse, reverse, other)
            calculation.results.update(other.results())
        elif not run.arrays and loads.other_moment.number > 0:
            details.check(
                at_most(f"{side}.other_face", "check.other_face", loads.other_moment, plain)
            )
        overhangs.append(Overhang(side, main, other, plain))

    key = None
    if shape.key:
        r.refuse_thin(run, shape.key.width, cover, "wall.key.width")
        pushed = run.once(key_loads, wall, cases)
        demand = Demand(
            "key",
            False,
            shape.key.width,
            cover,
            pushed.moment,
            pushed.shear,
            pushed.service_moment,
            r.NOT_ON_TOP,
        )
        placed = partial(bar_ends.in_key, code, shape)
        key = r.design_member(
            run, code, "key", demand, shape.key.depth, shape.base_thickness, placed
        )
        r.write_member(section("key"), section("key_details"), key)
        calculation.results.update(key.results())

    required = [each.main.strength.flexure.required for each in overhangs] or [NO_STEEL]
    main_steel = largest("A_s", "value.main_steel", required)
    mains = [each.main.slab for each in overhangs]

    def ask(run: Run, mesh: Mesh) -> Secondary:
        asked = code.footing_transverse(run, shape.base_thickness, main_steel, mesh)
        layers = [*(slab.mesh for slab in mains), mesh]
        clear = mains[0].clear_cover if mains else cover
        fits = r.layers_check("footing_transverse", shape.base_thickness, clear, layers)
        return replace(asked, checks=(*asked.checks, *([fits] if r.fails(run, fits) else [])))

    across = section("footing_transverse")
    transverse = r.design_secondary(
        run, code, "footing_transverse", ask, across, calculation.results
    )
    across.check(*bar_ends.starter_checks(run, shape, (stem[0].tail, stem[1].tail)))
    r.write_materials(run, code, calculation, reinforced=True)
    return Footing(overhangs, key, transverse)
