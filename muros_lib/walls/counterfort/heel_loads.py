"""The net load on the heel's strips, and the moment with which the slab pulls on a counterfort."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields

from muros_lib.calc import Section, Text, Value, constant, formula, largest, total, weighted_total
from muros_lib.calc.maths import kPa
from muros_lib.calc.units import LINE_MOMENT, Length, LineForce, LineMoment, Pressure
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.soil.setting import loads_of
from muros_lib.soil.thrust import STATICS
from muros_lib.walls import overhangs, weights
from muros_lib.walls.arrangements import either_way
from muros_lib.walls.footing import key_loads
from muros_lib.walls.load_cases import LoadCase, LoadCases
from muros_lib.walls.loading import loading_of, vertical_inertia_moment
from muros_lib.walls.overhangs import Parts
from muros_lib.walls.stem import stretching_back, stretching_front
from muros_lib.walls.wall import Wall
from muros_lib.walls.writing import worst_index, write_runs

_NO_TOE = constant("M_s", 0.0, "value.moment_at_face", STATICS, LINE_MOMENT)


@dataclass(frozen=True, eq=False)
class HeelLoad:
    """Magnitudes, per metre of wall."""

    down: Value
    up: Value
    toe_bottom: Value  # the toe's moment, by the face that it stretches
    toe_top: Value
    pull: Value  # a moment about the stem's back


@formula(STATICS)
def strip_load_on_heel(q: Pressure, a_1: Length, L_T: Length) -> Pressure:
    if a_1 < L_T:
        w_Q = q
    else:
        w_Q = 0 * kPa
    return w_Q


@formula(STATICS)
def triangular_load(M: LineMoment, L_T: Length) -> Pressure:
    w_M = 3 * M / L_T**2
    return w_M


@formula(STATICS)
def load_where_base_lifts(
    w_1: Pressure, q_1: Pressure, w_s: Pressure, L_T: Length, B_c: Length, B: Length
) -> Pressure:
    if q_1 <= 0 and B - B_c < L_T:
        w_0 = w_1 + (w_s - w_1) * (B - B_c) / L_T
    elif q_1 > 0 and B_c < L_T:
        w_0 = w_1 + (w_s - w_1) * B_c / L_T
    else:
        w_0 = 0 * kPa
    return w_0


@formula(STATICS)
def net_downward(
    w_1: Pressure, q_1: Pressure, w_s: Pressure, q_s: Pressure, w_0: Pressure
) -> Pressure:
    n = max(w_1 - q_1, w_s - q_s, w_0, 0 * kPa)
    return n


@formula(STATICS)
def net_upward(w_1: Pressure, q_1: Pressure, w_s: Pressure, q_s: Pressure) -> Pressure:
    n_inv = max(q_1 - w_1, q_s - w_s, 0 * kPa)
    return n_inv


def _strips(run: Run, wall: Wall, case: LoadCase) -> list[Value]:
    """A strip load that reaches the heel may stand on its governing strip."""
    parts: Parts = []
    shaking = case.hypothesis.shaking
    for key, load in loads_of(run, "strip"):
        if not case.hypothesis.loads.weighs(key):
            continue
        given = run[f"{key}.pressure"], run[f"{key}.distance"]
        pressure = strip_load_on_heel(*given, wall.shape.heel)
        parts.append((weights.group_of(load), pressure))
        if shaking and wall.rules.wall_inertia:
            parts.append(("quake", overhangs.shaken_pressure(shaking.kv, pressure)))
    return [case.combine("w_Q", "formula.strip_load_on_heel", parts)] if parts else []


def _own_moment(run: Run, wall: Wall) -> Value:
    face = wall.shape.stem_back
    pairs = [
        (rib.force, total("a", "value.arm_from_face", [rib.arm], [face]))
        for rib in wall.ribs
        if rib.arm
    ]
    return weighted_total("M_c", "counterfort.own_moment", pairs, LINE_MOMENT)


def _pull(run: Run, wall: Wall, case: LoadCase, toe: Value) -> Value:
    own, shaking = run.once(_own_moment, wall), case.hypothesis.shaking
    parts: Parts = [("dead", own)]
    if shaking and wall.rules.wall_inertia:
        parts.append(("quake", vertical_inertia_moment(shaking.kv, own)))
    heel = run.once(overhangs.bending, wall, "heel", case).moment
    weight = case.combine("M_W", "counterfort.own_moment", parts)
    return total("M_L", "counterfort.heel_moment", [heel, toe, weight])


@formula(STATICS)
def key_on_slab(M: LineMoment, V: LineForce, E_B: Length) -> LineMoment:
    M_d = M + V * E_B / 2
    return M_d


def _with_key(run: Run, wall: Wall, cases: LoadCases, case: LoadCase, toe: Value) -> Value:
    """The key turns the stem's foot against the toe, and the heel's top holds what is left."""
    if wall.shape.key is None:
        return toe
    key = run.once(key_loads, wall, cases)
    turning = key_on_slab(key.service_moment, key.service_shear, wall.shape.base_thickness)
    factored = case.combine("M_d", "formula.key_on_slab", [("earth", turning)])
    return total("M_n", "counterfort.toe_less_key", [toe], [factored])


def _in_case(run: Run, wall: Wall, cases: LoadCases, case: LoadCase, has_toe: bool) -> HeelLoad:
    shape, contact = wall.shape, run.once(overhangs.contact_in, wall, case)
    toe = run.once(overhangs.bending, wall, "toe", case).moment if has_toe else _NO_TOE
    carried = [toe]
    if friction := run.once(loading_of, wall, case.hypothesis).friction:
        force = case.combine("P", "value.vertical_thrust", [(w.group, w.force) for w in friction])
        carried.append(
            weighted_total("M_P", "value.point_moment", [(force, shape.heel)], LINE_MOMENT)
        )
    extra = triangular_load(total("M", "counterfort.carried_moment", carried), shape.heel)
    outer, inner = run.once(overhangs.downward, wall, "heel", case)
    outer = total("w_1,M", "counterfort.tip_load", [outer, extra])
    tip = contact.at_heel
    face = overhangs.pressure_at_face(tip, contact.at_toe, shape.heel, shape.base, contact.length)
    strips = _strips(run, wall, case)
    lifting = load_where_base_lifts(outer, tip, inner, shape.heel, contact.length, shape.base)
    down = net_downward(outer, tip, inner, face, lifting)
    return HeelLoad(
        total("n_Q", "formula.net_downward", [down, *strips]),
        net_upward(outer, tip, inner, face),
        stretching_back(toe, symbol="M_P,bottom", label="counterfort.toe_bottom"),
        stretching_front(
            _with_key(run, wall, cases, case, toe), symbol="M_P,top", label="counterfort.toe_top"
        ),
        _pull(run, wall, case, toe),
    )


def _values(load: HeelLoad) -> list[Value]:
    return [getattr(load, field.name) for field in fields(load)]


def heel_loads(
    run: Run, wall: Wall, cases: LoadCases, section: Section
) -> tuple[HeelLoad, HeelLoad]:
    """The worst of each effect: factored, and in service."""
    has_toe = run.exceeds(wall.shape.toe)

    def severities(aside: Run, case: LoadCase) -> list[Number]:
        load = _in_case(aside, wall, cases, case, has_toe)
        # The signed moments lead the search where a magnitude is nil.
        bent = (aside.once(overhangs.bending, wall, side, case) for side in ("toe", "heel"))
        signed = either_way(*(each.moment.number for each in bent))
        return [*(each.number for each in _values(load)), *signed]

    ultimate, service = cases.arranged(run, severities)
    listed = dict.fromkeys([*ultimate, *service])
    found = {case: _in_case(run, wall, cases, case, has_toe) for case in listed}
    section.add(Text("text.counterfort.heel"))
    runs = [(case.label(run), _values(load)) for case, load in found.items()]
    write_runs(section, runs, worst_index([load.down for load in found.values()]))

    def worst(among: Sequence[LoadCase], mark: str, pick: Callable[..., Value]) -> HeelLoad:
        symbols = (f"n_{mark}", f"n_{mark},inv", f"M_{mark},bottom", f"M_{mark},top", f"M_{mark},L")
        effects = zip(*(_values(found[case]) for case in among), strict=True)
        picked = [
            pick(symbol, each[0].label, list(each))
            for symbol, each in zip(symbols, effects, strict=True)
        ]
        section.show(*picked)
        return HeelLoad(*picked)

    return worst(ultimate, "u", cases.design), worst(service, "k", largest)
