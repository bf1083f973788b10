"""Plain and cyclopean concrete: stresses along a gravity wall's body and in its footing."""

from functools import partial

from muros_lib.calc import Calculation, Check, Section, Text, Value, at_least, constant, formula
from muros_lib.calc.maths import MPa, sqrt
from muros_lib.calc.units import Length, LineForce, LineMoment, Ratio, Stress
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.codes.concrete import Concrete, PlainLimits
from muros_lib.soil.thrust import STATICS
from muros_lib.walls import body, footing
from muros_lib.walls.arrangements import either_way
from muros_lib.walls.load_cases import LoadCase, LoadCases, arranged
from muros_lib.walls.overhangs import Side
from muros_lib.walls.wall import Wall
from muros_lib.walls.writing import worst_index, write_runs

STRESSES = ("tension", "compression", "shear")
_WHOLE = constant("η_max", 1.0, "value.whole_section", STATICS)
_SYMBOLS = ("σ_t,u", "σ_c,u", "τ_u")


@formula(STATICS)
def edge_tension(M: LineMoment, N: LineForce, b: Length) -> Stress:
    sigma_t = max(6 * abs(M) / b**2 - N / b, 0 * MPa)
    return sigma_t


@formula(STATICS)
def edge_compression(M: LineMoment, N: LineForce, b: Length) -> Stress:
    sigma_c = 6 * abs(M) / b**2 + N / b
    return sigma_c


@formula(STATICS)
def mean_shear(V: LineForce, b: Length) -> Stress:
    tau = abs(V) / b
    return tau


@formula(STATICS)
def bending_stress(M_u: LineMoment, h: Length) -> Stress:
    sigma_t_u = 6 * M_u / h**2
    return sigma_t_u


@formula(STATICS)
def plain_thickness(M_u: LineMoment, f_t: Stress, h: Length, h_e: Length) -> Length:
    h_min = sqrt(6 * M_u / f_t) + h - h_e
    return h_min


@formula(Text("source.cyclopean"))
def between_stones(f: Stress, p: Ratio) -> Stress:
    f_p = (1 - p) * f
    return f_p


def limits_of(run: Run, code: Concrete) -> PlainLimits:
    limits, stones = run.once(code.plain_limits), run["materials.stone_fraction"]
    if not run.exceeds(stones):
        return limits
    tension = between_stones(limits.tension, stones, symbol="f′_t,adm")
    return PlainLimits(
        tension, limits.compression, between_stones(limits.shear, stones, symbol="τ′_adm")
    )


def _stresses(run: Run, wall: Wall, code: Concrete, cut: body.Cut, case: LoadCase) -> list[Value]:
    effects = body.effects(run, wall, cut, case, massive=True)
    assert effects.axial is not None
    bent = effects.moment, effects.axial, cut.width
    stresses = [edge_tension(*bent), edge_compression(*bent), mean_shear(effects.shear, cut.width)]
    return [*stresses, *filter(None, [code.plain_resultant(run, *bent)])]


def _severities(wall: Wall, run: Run, case: LoadCase) -> list[Number]:
    cut = run.once(body.stations, wall.shape)
    found = body.effects(run, wall, cut, case, massive=True)
    assert found.axial is not None
    width, axial = cut.width.number, found.axial.number
    bending = either_way(6 * found.moment.number / width)
    edges = [each + sign * axial for each in bending for sign in (1, -1)]
    return [*edges, *(each / axial for each in bending), *either_way(found.shear.number)]


def _adverse(run: Run, wall: Wall, cases: LoadCases) -> list[LoadCase]:
    return arranged(run, cases.ultimate, partial(_severities, wall))


def _check(
    id: str, name: str, stress: Value, code_limit: Value, limit: Value, remedy: Text | str = ""
) -> Check:
    return Check(
        f"{id}.{name}", f"check.plain_{name}", stress, "≤", limit, code_limit.source, remedy
    )


def _body_checks(
    run: Run,
    wall: Wall,
    code: Concrete,
    cases: LoadCases,
    cut: body.Cut,
    id: str,
    section: Section | None,
) -> list[Check]:
    ultimate = run.once(_adverse, wall, cases)
    stresses = [_stresses(run, wall, code, cut, case) for case in ultimate]
    if section:
        runs = [(case.label(run), each) for case, each in zip(ultimate, stresses, strict=True)]
        write_runs(section, runs, worst_index([each[0] for each in stresses]))
    limits, cited = run.once(limits_of, code), run.once(code.plain_limits)
    checks = [
        _check(
            id,
            name,
            cases.design(symbol, f"check.plain_{name}", [each[index] for each in stresses]),
            getattr(cited, name),
            getattr(limits, name),
        )
        for index, (name, symbol) in enumerate(zip(STRESSES, _SYMBOLS, strict=True))
    ]
    if uses := [use for each in stresses for use in each[len(STRESSES) :]]:
        use = cases.design("η_u", "check.plain_resultant", uses)
        checks.append(_check(id, "resultant", use, uses[0], _WHOLE, "remedy.resultant"))
    return checks


def check_plain_concrete(
    run: Run, wall: Wall, code: Concrete, cases: LoadCases, calculation: Calculation
) -> None:
    shape, limits, cited = wall.shape, run.once(limits_of, code), run.once(code.plain_limits)

    def section(id: str) -> Section:
        return calculation.section("design", id, f"section.{id}")

    def record(where: Section, checks: list[Check]) -> None:
        where.check(*checks)
        calculation.results.update(
            {f"{check.id}_stress": check.value for check in checks if check.limit is not _WHOLE}
        )

    section("plain_limits").show(limits.tension, limits.compression, limits.shear)
    at_foot = section("body")
    checks = _body_checks(run, wall, code, cases, run.once(body.base_cut, shape), "body", at_foot)
    record(at_foot, checks)
    if not run.arrays and checks[0].value.number > 0:
        run.notice("plain-tension", stress=checks[0].value)
    if thinnest := code.thinnest_plain.get("body"):
        at_foot.check(at_least("body.thickness", "check.least_thickness", shape.stem_top, thinnest))
    everywhere = run.once(body.stations, shape)
    along = _body_checks(run.aside(), wall, code, cases, everywhere, "body", None)
    depth = body.critical_depth(
        everywhere, along, *(v for check in checks for v in (check.value, check.limit))
    )
    above = section("body_upper").show(depth)
    record(
        above, _body_checks(run, wall, code, cases, body.cut_at(shape, depth), "body_upper", above)
    )

    def cantilever(id: str, where: Section, shear: Value, moment: Value, thickness: Value) -> None:
        counted = code.plain_footing_thickness(thickness)
        needed = plain_thickness(moment, limits.tension, thickness, counted)
        remedy = (
            Text("remedy.thickness", thickness=needed) if not run.arrays and needed.exists else ""
        )
        bent = bending_stress(moment, counted)
        record(
            where.show(shear, moment),
            [
                _check(id, "tension", bent, cited.tension, limits.tension, remedy),
                _check(id, "compression", bent, cited.compression, limits.compression),
                _check(
                    id, "shear", mean_shear(shear, counted, symbol="τ_u"), cited.shear, limits.shear
                ),
            ],
        )
        if thinnest := code.thinnest_plain.get("footing"):
            where.check(at_least(f"{id}.thickness", "check.least_thickness", thickness, thinnest))
        calculation.results.update({f"{id}.design_shear": shear, f"{id}.design_moment": moment})

    sides: tuple[Side, ...] = ("toe", "heel")
    for side in sides:
        if run.exceeds(getattr(shape, side)):
            loads = footing.envelope(
                run, wall, side, cases, section(f"{side}_loads"), with_service=False
            )
            cantilever(
                side, section(f"plain_{side}"), loads.shear, loads.moment, shape.base_thickness
            )
    if shape.key:
        pushed = run.once(footing.key_loads, wall, cases)
        cantilever("key", section("plain_key"), pushed.shear, pushed.moment, shape.key.width)
