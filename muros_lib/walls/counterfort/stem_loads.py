"""The largest pressure on any horizontal strip of the stem."""

from dataclasses import dataclass

import numpy as np

from muros_lib.calc import Section, Text, Value, constant, formula, largest, searched
from muros_lib.calc.maths import kPa, metre, mm
from muros_lib.calc.units import METRE, Length, Pressure, Ratio, UnitWeight
from muros_lib.case import Run
from muros_lib.codes.method import Group
from muros_lib.soil.thrust import GEOMETRY, STATICS, SURFACE, Law
from muros_lib.walls import body
from muros_lib.walls.load_cases import LoadCase
from muros_lib.walls.stem import StemDesign
from muros_lib.walls.thrusts import Thrusts, thrusts_on
from muros_lib.walls.wall import Wall
from muros_lib.walls.writing import worst_index, write_runs

_UNDER_CREST = constant("z_c", 0.001, "counterfort.under_crest", GEOMETRY, METRE)
_STATIONS = 400
_PAST_A_JUMP = 1e-5


@dataclass(frozen=True, eq=False)
class StripLoad:
    design: Value
    service: Value


@formula(GEOMETRY)
def depth_in_stretch(z: Length, z_1: Length, h: Length) -> Length:
    z_t = min(max(z - z_1, 0 * metre), h)
    return z_t


@formula(STATICS)
def pressure_in_stretch(p: Pressure, z: Length, z_1: Length, h: Length) -> Pressure:
    # At a boundary the stretch above counts, whichever way its end was rounded.
    if z - 0.001 * mm > z_1 and z - 0.001 * mm <= z_1 + h:
        p_t = p
    else:
        p_t = 0 * kPa
    return p_t


@formula(STATICS)
def stem_inertia_pressure(k_h: Ratio, gamma_c: UnitWeight, E_C: Length) -> Pressure:
    p_I = k_h * gamma_c * E_C
    return p_I


def _thrusts(run: Run, wall: Wall, case: LoadCase) -> Thrusts:
    plane = run.once(body.plane_above, wall, run.once(body.base_cut, wall.shape))
    return run.once(thrusts_on, plane, case.hypothesis.setting(wall.rules), case.hypothesis.shaking)


def _ordinate(run: Run, law: Law, depth: Value, height: Value) -> Value:
    if law.start is SURFACE and law.length is height:
        return law.at(depth)
    inside = law.at(depth_in_stretch(depth, law.start, law.length))
    return pressure_in_stretch(inside, depth, law.start, law.length)


def _pressure(run: Run, wall: Wall, case: LoadCase, depth: Value) -> Value:
    shape, shaking = wall.shape, case.hypothesis.shaking
    groups: tuple[Group, ...] = ("earth", "quake")
    parts = [
        (group, run.once(_ordinate, law, depth, shape.stem_height))
        for diagram, group in zip(_thrusts(run, wall, case).diagrams, groups, strict=False)
        for law in diagram.laws
    ]
    if shaking and wall.rules.wall_inertia:
        unit_weight = run["materials.concrete_unit_weight"]
        parts.append(("quake", stem_inertia_pressure(shaking.kh, unit_weight, shape.stem_top)))
    return case.combine("p", "counterfort.pressure", parts)


def _worst_depth(run: Run, wall: Wall, case: LoadCase) -> Value:
    """Among evenly spaced levels, and both sides of every level where a law begins or ends."""
    height, thrusts = wall.shape.stem_height, _thrusts(run, wall, case)
    levels = [height.number * share for share in np.linspace(0, 1, _STATIONS + 1)]
    for law in (law for diagram in thrusts.diagrams for law in diagram.laws):
        levels += [law.start.number + _PAST_A_JUMP, law.start.number + law.length.number]
    depths = np.array(np.broadcast_arrays(*map(np.atleast_1d, levels)))
    depths = np.clip(depths, _PAST_A_JUMP, height.number)
    found = _pressure(run.aside(), wall, case, height.with_number(depths)).number
    depths, found = np.broadcast_arrays(depths, found)
    worst = np.take_along_axis(depths, np.argmax(found, axis=0)[None], axis=0)[0]
    given = run.once(_pressure, wall, case, height), thrusts.resultant(run).moment
    method = Text("source.peak_pressure")
    depth = worst if run.arrays else worst[0]
    return searched("z", depth, METRE, "value.critical_depth", method, *given)


def _peak(run: Run, design: StemDesign, case: LoadCase) -> Value:
    """A plain diagram grows with depth, but an earthquake's increment is largest at the crest."""
    wall, shaking = design.wall, case.hypothesis.shaking
    depths = [wall.shape.stem_height]
    if design.searches or (shaking and (run.case.water or run.case.backfill.width)):
        depths.append(_worst_depth(run, wall, case))
    elif shaking:
        depths.append(_UNDER_CREST)
    pressures = [run.once(_pressure, wall, case, depth) for depth in depths]
    return largest("p_max", "counterfort.pressure", pressures)


def stem_load(run: Run, design: StemDesign, section: Section) -> StripLoad:
    ultimate, service = design.pushing.arranged(
        run, lambda aside, case: [_peak(aside, design, case).number]
    )
    cases = dict.fromkeys([*ultimate, *service])
    peaks = {case: _peak(run, design, case) for case in cases}
    runs = [(case.label(run), [peak]) for case, peak in peaks.items()]
    write_runs(section, runs, worst_index(list(peaks.values())))
    load = StripLoad(
        design.cases.design(
            "p_u", "counterfort.design_pressure", [peaks[case] for case in ultimate]
        ),
        largest("p_k", "counterfort.service_pressure", [peaks[case] for case in service]),
    )
    section.show(load.design, load.service)
    return load
