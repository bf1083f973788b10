"""The static pressure diagram on a plane. Every wall type uses it, for stability and members."""

from dataclasses import replace

from muros_lib.calc import Text, Value, formula, largest, smallest, total, weighted_total
from muros_lib.calc.units import Length, LineForce, Pressure
from muros_lib.case import Run
from muros_lib.soil import cohesive, granular, nearby, wedge
from muros_lib.soil.granular import Loaded
from muros_lib.soil.setting import Setting, loads_of, uniform_load
from muros_lib.soil.silo import silo_diagram
from muros_lib.soil.strata import bands_of, soil_of
from muros_lib.soil.theories import coefficient_of
from muros_lib.soil.thrust import (
    SURFACE,
    Diagram,
    Law,
    Plane,
    Thrust,
    trapezoid_force,
    trapezoid_height,
)
from muros_lib.soil.water import crack_water, water_diagram


@formula(Text("source.uclm", part="7"))
def equivalent_rectangle(p_max: Pressure, P: LineForce, H: Length) -> Pressure:
    p_r = max(2 / 3 * p_max, P / H)
    return p_r


def static_diagram(run: Run, plane: Plane, setting: Setting) -> Diagram:
    _refuse_what_is_not_covered(run, plane, setting)
    ground = setting.for_ground(run)
    if setting.theory == "wedge":
        diagram = wedge.wedge_diagram(run, plane, setting)
        top = run.once(cohesive.level_rankine, run["backfill.friction_angle"])
    else:
        own = run.once(_ground, plane, ground)
        diagram = Diagram(plane, coefficient=own.coefficient, crack_depth=own.crack_depth).add(own)
        top = run.once(loaded_bands, plane, ground)[0].coefficient
        diagram.add(run.once(nearby_diagram, plane, setting))
    for key, _ in loads_of(run, "compaction", absent=setting.absent):
        diagram.add(run.once(nearby.compaction, plane, key, top))
    water = run.once(water_diagram, plane)
    diagram.add(water).pore_pressure = water.pore_pressure
    if diagram.crack_depth:
        if run.choice("backfill.water_in_crack"):
            diagram.add(crack_water(run, plane, _flooded_depth(run, diagram, ground)))
        elif not (run.arrays or plane.whole) and diagram.crack_depth.number > 0:
            run.notice("dry-crack", depth=diagram.crack_depth)
        if run.exceeds(diagram.crack_depth, plane.full_height) and not plane.whole:
            run.notice("crack-deeper-than-wall", depth=diagram.crack_depth)
    return diagram


def _ground(run: Run, plane: Plane, setting: Setting) -> Diagram:
    """What the fill and its uniform load push."""
    if setting.theory == "at_rest" and setting.at_rest_shape == "rectangle":
        return _rectangle(plane, _earth(run, plane.whole or plane, setting))
    return _earth(run, plane, setting)


def nearby_diagram(run: Run, plane: Plane, setting: Setting) -> Diagram:
    diagram = Diagram(plane)
    for key, _ in loads_of(run, "strip", "line", "point", absent=setting.absent):
        fill = run.once(_carrier, plane.whole or plane, replace(setting, absent=frozenset()))
        diagram.add(run.once(nearby.nearby_load, plane, key, fill))
    return diagram


def _carrier(run: Run, plane: Plane, setting: Setting) -> nearby.Carrier:
    """The top stratum, or the mean of them all where that pushes more."""
    bands, floor = run.once(loaded_bands, plane, setting), setting.minimum_pressure
    angles = [soil_of(run, each.band.key, setting.term).phi for each in bands]
    coefficients = [run.once(granular.floored, each, floor).coefficient for each in bands]
    across = [nearby.horizontal_coefficient(K.value, K.inclination) for K in coefficients]
    phi, K = angles[0], across[0]
    if run.case.backfill.layers and len(bands) > 1:
        heights = [each.band.height for each in bands]
        depth = total("H_s", "value.soil_ends", heights)
        shares = [nearby.share_of_height(height, depth) for height in heights]

        def mean(symbol: str, values: list[Value]) -> Value:
            return weighted_total(
                symbol, "value.mean_of_strata", list(zip(shares, values, strict=True))
            )

        phi = smallest("φ_Q", "value.governing", [phi, mean("φ_m", angles)])
        K = largest("K_Q", "value.governing", [K, mean("K_m", across)])
    least = K if setting.theory == "at_rest" else floor if run.exceeds(floor) else None
    return nearby.Carrier(phi, K, least, setting.theory == "at_rest")


def _refuse_what_is_not_covered(run: Run, plane: Plane, setting: Setting) -> None:
    if run.case.backfill.profile and setting.theory != "wedge":
        theory = Text(f"choice.theory.{setting.theory}")
        key = "error.broken_at_rest" if setting.theory == "at_rest" else "error.broken_ground"
        run.refuse_always("backfill.profile", Text(key, theory=theory))
    if run.case.backfill.width and setting.theory != "coulomb":
        run.refuse_always("backfill.width", Text("error.silo"))


def _surcharge(run: Run, absent: frozenset[str], angle: Value) -> Value | None:
    load = run.once(uniform_load, absent)
    return granular.surcharge_on_plane(load, run["backfill.slope"], angle) if load else None


def loaded_bands(run: Run, plane: Plane, setting: Setting) -> list[Loaded]:
    """With each theory's own coefficient: the least pressure is not yet applied."""
    if (ground := setting.for_ground(run)) != setting:
        return run.once(loaded_bands, plane, ground)
    surcharge = run.once(_surcharge, setting.absent, plane.angle)
    return [
        Loaded(plane, band, coefficient_of(run, setting, band.key, plane), surcharge)
        for band in run.once(bands_of, plane)
    ]


def _earth(run: Run, plane: Plane, setting: Setting) -> Diagram:
    bands = run.once(loaded_bands, plane, setting)
    soils = [soil_of(run, loaded.band.key, setting.term) for loaded in bands]
    diagram = Diagram(plane, coefficient=bands[0].coefficient.value)
    if setting.theory == "at_rest" and any(soil.cohesion for soil in soils):
        run.notice("cohesion-at-rest")
        soils = [replace(soil, cohesion=None) for soil in soils]
    has_cohesion = any(soil.cohesion for soil in soils)
    floor = setting.minimum_pressure
    if confined := silo_diagram(run, bands, soils, floor):
        return diagram.add(confined)

    on_slope = has_cohesion and setting.theory == "rankine" and run.exceeds(run["backfill.slope"])
    cracks = []
    for loaded, soil in zip(bands, soils, strict=True):
        if has_cohesion:
            cracks.append(cohesive.crack_in(run, loaded, soil, on_slope))
        if soil.cohesion is None:
            diagram.add(run.once(granular.open_band, run.once(granular.floored, loaded, floor)))
        else:
            band = cohesive.sloping_band if on_slope else cohesive.level_band
            diagram.add(band(run, loaded, soil, cracks[-1], floor if run.exceeds(floor) else None))
    if cracks:
        diagram.crack_depth = _crack_from_surface(bands, cracks)
    return diagram


def _crack_from_surface(bands: list[Loaded], cracks: list[Value]) -> Value:
    depth = cracks[-1]
    for loaded, own in zip(bands[-2::-1], cracks[-2::-1], strict=True):
        depth = cohesive.crack_through(own, loaded.band.height, depth)
    return depth


def _flooded_depth(run: Run, diagram: Diagram, setting: Setting) -> Value:
    """Behind a rough or battered back the fill itself cracks deeper than it parts from the wall."""
    assert diagram.crack_depth is not None
    if setting.theory != "coulomb":
        return diagram.crack_depth
    bands = run.once(loaded_bands, diagram.plane, setting)
    cracks = [
        cohesive.crack_in(run, each, soil_of(run, each.band.key, setting.term), True)
        for each in bands
    ]
    return largest(
        "z_gw", "formula.crack_through", [diagram.crack_depth, _crack_from_surface(bands, cracks)]
    )


def _rectangle(plane: Plane, whole: Diagram) -> Diagram:
    """Two thirds of the pressure at the foot, but never less in all than the true diagram."""
    foot = [law.at(law.length) for law in whole.laws if law.length is whole.laws[-1].length]
    force = total("P_0", "value.active_thrust", [thrust.horizontal for thrust in whole.thrusts])
    pressure = equivalent_rectangle(
        total("p_max", "value.foot_pressure", foot), force, plane.full_height
    )
    kept = trapezoid_force(pressure, pressure, plane.height, symbol="P_r")
    height = trapezoid_height(pressure, pressure, plane.height)
    thrust = Thrust("soil", "thrust.rectangle", kept, height, magnitude=kept)
    law = Law("soil", "thrust.rectangle", SURFACE, plane.height, lambda _: pressure)
    return Diagram(plane, [thrust], [law], whole.coefficient)
