"""The fill cut into bands, each of one soil and one unit weight, and the stress down them."""

from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from muros_lib.calc import Text, Value, constant, formula, largest, smallest, total
from muros_lib.calc.maths import metre
from muros_lib.calc.symbols import indexed
from muros_lib.calc.units import DEGREE, Angle, Length, Percentage, Pressure, Ratio, UnitWeight
from muros_lib.case import Run
from muros_lib.soil.thrust import GEOMETRY, STATICS, SURFACE, Plane

Term: TypeAlias = Literal["long", "short"]

UNDRAINED_ANGLE = constant("φ_u", 0.0, "value.undrained_angle", Text("source.undrained"), DEGREE)


@dataclass(frozen=True, eq=False)
class Soil:
    key: str  # its table in the case
    phi: Value
    delta: Value
    cohesion: Value | None


@dataclass(frozen=True, eq=False)
class Band:
    key: str
    index: str  # empty when it is the only one
    top: Value
    height: Value
    above_foot: Value | None  # of its bottom; None if that is the plane's foot
    unit_weight: Value  # effective
    overburden: Value | None  # effective, at its top; None at the surface
    dry_unit_weight: Value  # differs from the effective one where there is water
    submerged: bool = False

    def named(self, symbol: str) -> str:
        return indexed(symbol, self.index)


@formula(STATICS, symbol="γ′")
def buoyant_weight(gamma_sat: UnitWeight, gamma_w: UnitWeight) -> UnitWeight:
    gamma = gamma_sat - gamma_w
    return gamma


@formula(Text("source.cype", part="1"), symbol="γ′_X")
def partly_drained_weight(gamma: UnitWeight, gamma_b: UnitWeight, X: Percentage) -> UnitWeight:
    gamma_X = gamma_b + (gamma - gamma_b) * X
    return gamma_X


@formula(GEOMETRY)
def level_within(z: Length, z_1: Length, z_2: Length) -> Length:
    z_i = min(max(z, z_1), z_2)
    return z_i


@formula(STATICS, symbol="σ′_v")
def own_stress(gamma: UnitWeight, z: Length) -> Pressure:
    sigma = gamma * z
    return sigma


@formula(STATICS, symbol="σ′_v")
def deeper_stress(sigma_1: Pressure, gamma: UnitWeight, z: Length) -> Pressure:
    sigma = sigma_1 + gamma * z
    return sigma


@formula(GEOMETRY)
def depth_below_level(H: Length, z_w: Length) -> Length:
    h_w = max(H - z_w, 0 * metre)
    return h_w


@formula("CTE DB SE-C 6.2.3(7)")
def limited_friction(delta: Angle, k: Ratio, phi: Angle) -> Angle:
    delta_d = min(delta, k * phi)
    return delta_d


def stress_at(top: Value | None, unit_weight: Value, depth: Value, symbol: str = "") -> Value:
    if top is None:
        return own_stress(unit_weight, depth, symbol=symbol)
    return deeper_stress(top, unit_weight, depth, symbol=symbol)


def strata_keys(run: Run) -> list[str]:
    return ["backfill", *(f"backfill.layers.{i}" for i in range(len(run.case.backfill.layers)))]


def terms(run: Run) -> list[Term]:
    """Clay is checked drained and undrained."""
    keys = [*strata_keys(run), "foundation"]
    has_clay = any(run.case.get(f"{key}.undrained_strength") for key in keys)
    return ["long", "short"] if has_clay else ["long"]


def soil_of(run: Run, key: str, term: Term) -> Soil:
    is_undrained = term == "short" and run.optional(f"{key}.undrained_strength")
    return run.once(_undrained_soil if is_undrained else _drained_soil, key)


def soil_on(run: Run, plane: Plane, key: str, term: Term) -> Soil:
    """With the friction that it has on that plane."""
    soil = soil_of(run, key, term)
    if plane.friction is None or soil.phi is UNDRAINED_ANGLE:
        return soil
    return run.once(_with_friction, soil, plane.friction)


def _with_friction(run: Run, soil: Soil, friction: Value) -> Soil:
    return replace(soil, delta=smallest("δ_e", "field.plane_friction", [friction, soil.phi]))


def _undrained_soil(run: Run, key: str) -> Soil:
    return Soil(key, UNDRAINED_ANGLE, UNDRAINED_ANGLE, run[f"{key}.undrained_strength"])


def _drained_soil(run: Run, key: str) -> Soil:
    phi, cohesion = run[f"{key}.friction_angle"], run[f"{key}.cohesion"]
    delta = run.optional(f"{key}.wall_friction")
    if delta is None:
        delta = smallest("δ′", "value.inherited_friction", [run["backfill.wall_friction"], phi])
    else:
        cause = Text("error.above_friction_angle", phi=phi)
        run.refuse_above(delta, phi, f"{key}.wall_friction", lambda: cause)
    if share := run.optional("conventions.wall_friction_limit"):
        delta = limited_friction(delta, share, phi)
    return Soil(key, phi, delta, cohesion if run.exceeds(cohesion) else None)


def saturated_weight(run: Run, key: str) -> Value:
    saturated = run.optional(f"{key}.saturated_unit_weight")
    if saturated is None:
        run.notice(f"saturated-assumed:{key}", table=key)
    return saturated or run[f"{key}.unit_weight"]


def submerged_weight(run: Run, key: str) -> Value:
    saturated, water = saturated_weight(run, key), run["water.unit_weight"]
    cause = Text("error.lighter_than_water")
    run.refuse_unless_above(saturated, water, str(saturated.source), cause)
    return buoyant_weight(saturated, water)


def bands_of(run: Run, plane: Plane) -> list[Band]:
    """Down to the foot, or to rock if that comes first."""
    rock = run.optional("backfill.rock_depth") if plane.meets_rock else None
    end = plane.height
    if rock:
        rock = largest("z′_rock", "value.soil_ends", [rock, *filter(None, [plane.fill_depth])])
        end = smallest("z_e", "value.soil_ends", [plane.depth_of(rock), plane.height])
    keys = strata_keys(run)
    edges = [SURFACE]
    for key in keys[1:]:
        depth = plane.depth_of(run[f"{key}.depth"])
        edges.append(smallest(f"z_{len(edges)}", "value.boundary", [depth, end]))
    edges.append(end)

    level, drainage = run.optional("water.behind"), run.optional("water.drainage")
    level = plane.depth_of(level) if level else None
    cuts: list[tuple[str, Value, Value, Value, bool]] = []
    for key, top, bottom in zip(keys, edges, edges[1:], strict=False):
        middle = level_within(level, top, bottom) if level else bottom
        for upper, lower, wet in [(top, middle, False), (middle, bottom, True)][
            : 2 if level else 1
        ]:
            less = [] if upper is SURFACE else [upper]
            height = total(f"h_{len(cuts) + 1}", "value.band_height", [lower], less)
            if height is plane.height or run.exceeds(height):
                cuts.append((key, upper, lower, height, wet))

    bands: list[Band] = []
    overburden = None
    for position, (key, top, bottom, height, wet) in enumerate(cuts, start=1):
        index = str(position) if len(cuts) > 1 else ""
        dry = weight = run[f"{key}.unit_weight"]
        if wet:
            weight = run.once(submerged_weight, key)
        elif drainage:
            weight = partly_drained_weight(dry, run.once(submerged_weight, key), drainage)
        above_foot = None
        if bottom is not plane.height:
            above_foot = total(indexed("y_b", index), "value.band_foot", [plane.height], [bottom])
        bands.append(Band(key, index, top, height, above_foot, weight, overburden, dry, wet))
        overburden = stress_at(overburden, weight, height, f"σ′_v,{position}")
    return bands


@formula(STATICS)
def partly_saturated_weight(gamma: UnitWeight, gamma_sat: UnitWeight, X: Percentage) -> UnitWeight:
    gamma_t = X * gamma + (1 - X) * gamma_sat
    return gamma_t


def total_unit_weight(run: Run, band: Band) -> Value:
    """With the water in its pores."""
    if band.unit_weight is band.dry_unit_weight:
        return band.unit_weight
    saturated = saturated_weight(run, band.key)
    if band.submerged:
        return saturated
    return partly_saturated_weight(band.dry_unit_weight, saturated, run["water.drainage"])
