"""What an earthquake adds to the static diagram."""

from dataclasses import replace
from functools import partial

import numpy as np

from muros_lib.calc import Text, Value, product, searched, total
from muros_lib.calc.units import (
    KILOPASCAL,
    LINE_FORCE,
)
from muros_lib.case import Run
from muros_lib.soil import coefficients as k
from muros_lib.soil import undrained, wedge
from muros_lib.soil.cohesive import level_rankine
from muros_lib.soil.diagram import loaded_bands, nearby_diagram
from muros_lib.soil.granular import Loaded, open_band, top_stress
from muros_lib.soil.setting import Setting, uniform_load
from muros_lib.soil.shaking import (
    Shaking,
    angle_in,
    cohesive_increment,
    equivalent_seismic_coefficient,
    hydrodynamic_height,
    hydrodynamic_pressure,
    hydrodynamic_thrust,
    increment_height,
    increment_pressure,
    load_growth,
    seed_coefficient,
    seed_increment,
    seismic_thrust,
    undrained_excess,
)
from muros_lib.soil.strata import UNDRAINED_ANGLE, Soil, bands_of, depth_below_level, soil_of
from muros_lib.soil.theories import refuse_flat_back, thrust_inclination
from muros_lib.soil.thrust import (
    NO_PRESSURE,
    SURFACE,
    VERTICAL,
    Diagram,
    Law,
    Plane,
    Thrust,
    horizontal_part,
    vertical_part,
)
from muros_lib.soil.wedge_search import WedgeProblem


def seismic_diagram(run: Run, plane: Plane, setting: Setting, shaking: Shaking) -> Diagram:
    """The increment alone. Mononobe-Okabe covers neither cohesion nor a second wall, so it is that
    of the drained fill without them; or that of undrained clay, where that is more."""
    if setting.theory == "at_rest":
        run.refuse_always("conventions.theory", Text("error.at_rest_earthquake"))
    bands = run.once(bands_of, plane)
    if run.case.backfill.width or any(soil_of(run, b.key, setting.term).cohesion for b in bands):
        run.notice("increment-without-cohesion")
    drained = replace(setting, term="long")
    if run.choice("seismic.increment") == "seed":
        diagram = _seed(run, plane, drained, shaking)
    elif setting.theory == "wedge":
        diagram = _trial_wedge(run, plane, drained, shaking)
    else:
        diagram = _mononobe_okabe(run, plane, drained, shaking)
    if setting.term == "short":
        _add_undrained(run, diagram, setting, shaking)
    if setting.theory != "wedge":
        _add_nearby_loads(run, diagram, setting, shaking)
    if level := run.optional("water.behind"):
        level = plane.depth_of(level)
        diagram.add(hydrodynamic(run, plane, level, shaking, "thrust.hydrodynamic"))
    return diagram


def hydrodynamic(run: Run, plane: Plane, level: Value, shaking: Shaking, label: str) -> Diagram:
    height, water = depth_below_level(plane.height, level), run["water.unit_weight"]
    if not run.exceeds(height):
        return Diagram(plane)
    force = hydrodynamic_thrust(shaking.kh, water, height)
    thrust = Thrust("earthquake", label, force, hydrodynamic_height(height), of_soil=False)

    def ordinate(depth: Value) -> Value:
        return hydrodynamic_pressure(shaking.kh, water, height, depth)

    return Diagram(plane, [thrust], [Law("earthquake", label, level, height, ordinate, True)])


def _soil_extent(run: Run, plane: Plane) -> tuple[Value, Value]:
    """The height of the soil, which rock may end above the foot, and where the increment acts."""
    rock = run.once(bands_of, plane)[-1].above_foot
    if rock is None:
        return plane.height, increment_height(plane.height)
    height = total("H_s", "value.soil_ends", [plane.height], [rock])
    return height, total("y′_Δ", "formula.increment_height", [increment_height(height), rock])


def _increment(
    run: Run, diagram: Diagram, force: Value, omega: Value | None, index: str = ""
) -> None:
    H, height = run.once(_soil_extent, diagram.plane)
    label = Text("thrust.increment_of", index=index) if index else Text("thrust.increment")
    across = horizontal_part(force, omega, symbol="ΔP_aeh") if omega else force
    down = vertical_part(force, omega, symbol="ΔP_aev") if omega else None
    diagram.thrusts.append(Thrust("earthquake", label, across, height, down, force))
    diagram.laws.append(
        Law("earthquake", label, SURFACE, H, lambda z: increment_pressure(across, H, z))
    )


def _difference(whole: Value, static: Value, soil: Soil, height: Value, symbol: str) -> Value:
    """What kv lifts off a fill is not taken from the part that cohesion has taken already."""
    if soil.cohesion:
        return cohesive_increment(whole, static, soil.cohesion, height, symbol=symbol)
    return total(symbol, "thrust.increment", [whole], [static])


def _kh_field(run: Run) -> str:
    return "seismic.city" if run.case.get("seismic.city") else "seismic.kh"


def _refuse_beyond_equilibrium(run: Run, soil: Soil, theta: Value) -> None:
    """Past φ − α = θ′ the fill itself slides, and no wall holds it."""
    margin = total("θ_max", "value.angle_margin", [soil.phi], [run["backfill.slope"]])
    run.refuse_above(
        theta, margin, _kh_field(run), lambda: Text("error.kh", theta=theta, margin=margin)
    )


def _add_undrained(run: Run, diagram: Diagram, setting: Setting, shaking: Shaking) -> None:
    plane, bands = diagram.plane, run.once(bands_of, diagram.plane)
    clays = [
        (band, soil)
        for band in bands
        if (soil := soil_of(run, band.key, "short")).phi is UNDRAINED_ANGLE
    ]
    if not clays:
        return
    level, surcharge = (
        run.once(level_rankine, UNDRAINED_ANGLE),
        run.once(uniform_load, setting.for_ground(run).absent),
    )
    loaded = [(Loaded(plane, band, level, surcharge), soil) for band, soil in clays]
    clay = undrained.increment_of(run, loaded, shaking, _kh_field(run))
    drained = [thrust.horizontal for thrust in diagram.thrusts]
    if setting.theory == "wedge":
        found = run.once(wedge.set_up, plane, setting)
        shaken = replace(found.problem, kh=shaking.kh.number, kv=shaking.kv.number)
        whole = _wedge_thrust(
            found, shaken, "P_ae", "formula.seismic_thrust", shaking.kh, shaking.kv
        )
        still = _wedge_thrust(found, found.problem, "P_a", "value.active_thrust")
        clay = total("ΔP_u", "formula.undrained_increment", [whole], [still])
    else:
        drained = [drained[bands.index(band)] for band, _ in clays]
    _increment(
        run, diagram, undrained_excess(clay, total("ΔP_d", "thrust.increment", drained)), None, "u"
    )


def _add_nearby_loads(run: Run, diagram: Diagram, setting: Setting, shaking: Shaking) -> None:
    """The loads ride on the fill, so their thrust grows as the fill's does."""
    static = run.once(nearby_diagram, diagram.plane, setting)
    if not static.thrusts or diagram.coefficient is None:
        return
    still = run.once(loaded_bands, diagram.plane, replace(setting, term="long"))[0].coefficient
    growth, label = (
        load_growth(shaking.kv, diagram.coefficient, still.value),
        "thrust.load_increment",
    )
    for thrust, law in zip(static.thrusts, static.laws, strict=True):
        force = product("ΔP_Q", label, growth, thrust.horizontal, LINE_FORCE)
        diagram.thrusts.append(Thrust("earthquake", label, force, thrust.height, of_soil=False))
        grown = partial(_grown, growth, law)
        diagram.laws.append(replace(law, cause="earthquake", label=label, at=grown))


def _grown(growth: Value, law: Law, depth: Value) -> Value:
    return product("Δp_Q", "thrust.load_increment", growth, law.at(depth), KILOPASCAL)


def _mononobe_okabe(run: Run, plane: Plane, setting: Setting, shaking: Shaking) -> Diagram:
    diagram = Diagram(plane)
    for loaded in run.once(loaded_bands, plane, setting):
        band, delta = loaded.band, loaded.coefficient.wall_friction
        soil = soil_of(run, band.key, "long")
        theta = run.once(angle_in, shaking, band.dry_unit_weight, band.unit_weight)
        _refuse_beyond_equilibrium(run, soil, theta)
        K = run.once(_coefficient, soil, delta, plane.angle, theta)
        on_top = run.once(top_stress, band, loaded.surcharge) or NO_PRESSURE
        whole = seismic_thrust(
            K, shaking.kv, band.unit_weight, band.height, on_top, symbol=band.named("P_ae")
        )
        static = run.once(open_band, loaded).thrusts[0].magnitude
        assert static is not None
        force = _difference(whole, static, soil, band.height, band.named("ΔP_ae"))
        _increment(run, diagram, force, loaded.coefficient.inclination, band.index)
        diagram.coefficient = diagram.coefficient or K
    return diagram


def _coefficient(run: Run, soil: Soil, delta: Value, beta: Value, theta: Value) -> Value:
    refuse_flat_back(run, beta, delta, theta)
    root = k.seismic_root(soil.phi, delta, run["backfill.slope"], beta, theta)
    return k.seismic_active(soil.phi, delta, beta, theta, root)


def _seed(run: Run, plane: Plane, setting: Setting, shaking: Shaking) -> Diagram:
    bands, cause = run.once(bands_of, plane), Text("error.seed")
    wet = any(band.unit_weight is not band.dry_unit_weight for band in bands)
    if wet or plane.angle is not VERTICAL or setting.theory == "wedge":
        run.refuse_always("seismic.increment", cause)
    run.refuse_above(run["backfill.slope"], None, "seismic.increment", lambda: cause)
    diagram = Diagram(plane)
    for loaded in run.once(loaded_bands, plane, setting):
        band = loaded.band
        theta = run.once(angle_in, shaking, band.dry_unit_weight, band.unit_weight)
        _refuse_beyond_equilibrium(run, soil_of(run, band.key, "long"), theta)
        on_top = run.once(top_stress, band, loaded.surcharge) or NO_PRESSURE
        _increment(
            run,
            diagram,
            seed_increment(shaking.kh, band.unit_weight, band.height, on_top),
            None,
            band.index,
        )
        diagram.coefficient = diagram.coefficient or seed_coefficient(
            loaded.coefficient.value, shaking.kh
        )
    return diagram


def _wedge_thrust(
    found: wedge.Wedge, problem: WedgeProblem, symbol: str, label: str, *more: Value
) -> Value:
    depths = found.depth.number
    number = problem.critical(np.ravel(depths))[0].reshape(np.shape(depths))
    return searched(symbol, number, LINE_FORCE, label, wedge.SEARCH, *more, *found.given)


def _trial_wedge(run: Run, plane: Plane, setting: Setting, shaking: Shaking) -> Diagram:
    found, bands = run.once(wedge.set_up, plane, setting), run.once(bands_of, plane)
    for band in bands:
        theta = run.once(angle_in, shaking, band.dry_unit_weight, band.unit_weight)
        _refuse_beyond_equilibrium(run, found.soil, theta)
        refuse_flat_back(run, plane.angle, found.soil.delta, theta)
    still = replace(found.problem, cohesion=0.0, crack_depth=0.0)
    shaken = replace(still, kh=shaking.kh.number, kv=shaking.kv.number)
    bare = wedge.bare_fill(shaken, bands[0])
    whole = _wedge_thrust(found, shaken, "P_ae", "formula.seismic_thrust", shaking.kh, shaking.kv)
    static = _wedge_thrust(found, still, "P_a", "value.active_thrust")
    force = _difference(whole, static, found.soil, plane.height, "ΔP_ae")
    diagram = Diagram(plane)
    _increment(run, diagram, force, thrust_inclination(found.soil.delta, plane.angle))
    unloaded = _wedge_thrust(found, bare, "P_γe", "value.bare_thrust", shaking.kh, shaking.kv)
    diagram.coefficient = equivalent_seismic_coefficient(
        unloaded, shaking.kv, bands[0].unit_weight, plane.height
    )
    return diagram
