"""The trial wedge as part of the pressure diagram: for broken ground, and any loads on it."""

from dataclasses import dataclass, replace

import numpy as np

from muros_lib.calc import Figure, Label, Text, Value, formula, searched
from muros_lib.calc.units import (
    DEGREE,
    KILOPASCAL,
    LINE_FORCE,
    METRE,
    Length,
    LineForce,
    Ratio,
    UnitWeight,
)
from muros_lib.case import Run
from muros_lib.soil.cohesive import crack_in, crack_through, level_rankine
from muros_lib.soil.granular import Loaded
from muros_lib.soil.nearby import from_plane, spread_point, strip_edges
from muros_lib.soil.setting import Setting, loads_of, uniform_load
from muros_lib.soil.strata import Band, Soil, bands_of, soil_on
from muros_lib.soil.theories import (
    refuse_overhang,
    refuse_steep_slope,
    thrust_inclination,
)
from muros_lib.soil.thrust import (
    SURFACE,
    VERTICAL,
    Cause,
    Diagram,
    Law,
    Plane,
    Thrust,
    horizontal_part,
    horizontal_pressure,
    vertical_part,
)
from muros_lib.soil.wedge_search import WedgeProblem

SEARCH = Text("source.wedge")
_INTERVALS = 200
_FAR = 1e8


@dataclass(frozen=True, eq=False)
class Wedge:
    """A problem, and the traced values that it was set up from."""

    problem: WedgeProblem
    soil: Soil
    depth: Value  # to which soil presses
    given: tuple[Value, ...]
    crack: Value | None


@dataclass(frozen=True)
class CriticalWedge:
    """What the figure of the search is drawn from."""

    problem: WedgeProblem
    depth: float
    reach: float


@formula(SEARCH)
def equivalent_coefficient(P_a: LineForce, gamma: UnitWeight, H: Length) -> Ratio:
    K_eq = 2 * P_a / (gamma * H**2)
    return K_eq


def profile_points(run: Run) -> tuple[np.ndarray, np.ndarray, list[Value]]:
    """The surface behind the crest, which runs level after its last point."""
    count = len(run.case.backfill.profile)
    if not count:
        slope = run["backfill.slope"]
        return np.array([0, _FAR]), np.array([0, _FAR * np.tan(np.radians(slope.number))]), [slope]
    xs, ys = (
        [run[f"backfill.profile.{i}.{name}"] for i in range(count)] for name in ("distance", "rise")
    )
    x, y = [0, *(v.number for v in xs), _FAR], [0, *(v.number for v in ys), ys[-1].number]
    return np.array(x), np.array(y), [*xs, *ys]


def set_up(run: Run, plane: Plane, setting: Setting) -> Wedge:
    bands = run.once(bands_of, plane)
    soils = [soil_on(run, plane, band.key, setting.term) for band in bands]
    soil = soils[0]
    strengths = [
        (s.phi.number, s.delta.number, s.cohesion.number if s.cohesion else 0) for s in soils
    ]
    for other, strength in zip(soils, strengths, strict=True):
        if strength != strengths[0]:
            run.refuse_always("conventions.theory", Text("error.wedge_strata", table=other.key))
    refuse_steep_slope(run, soil)
    refuse_overhang(run, soil, plane.angle)
    if soil.cohesion and plane.angle is not VERTICAL:
        cause = Text("error.wedge_cohesion")
        run.refuse_above(VERTICAL, plane.angle, "conventions.theory", lambda: cause)

    x, y, given = profile_points(run)
    given += [plane.angle, *(v for s in soils for v in (s.phi, s.delta, s.cohesion) if v)]
    given += [v for band in bands for v in (band.height, band.unit_weight)]
    if plane.setback:
        start = plane.setback.number
        x, y = (
            np.append(0, x[x > start] - start),
            np.append(0, y[x > start] - np.interp(start, x, y)),
        )
        given.append(plane.setback)
    surcharge = run.once(uniform_load, setting.for_ground(run).absent)
    strips, lines = [], []
    for key, _ in loads_of(run, "strip", absent=setting.absent):
        strips.append((*strip_edges(run, key, plane), run[f"{key}.pressure"]))
    for key, load in loads_of(run, "line", "point", absent=setting.absent):
        force = run[f"{key}.force"] if load.type == "line" else spread_point(run, key)
        lines.append((from_plane(plane, run[f"{key}.distance"]), force))

    crack = None
    if soil.cohesion:
        level = run.once(level_rankine, soil.phi)
        for band in reversed(bands):
            own = crack_in(run, Loaded(plane, band, level, surcharge), soil, False)
            crack = crack_through(own, band.height, crack) if crack else own
    given += [v for v in (surcharge, crack) if v] + [v for load in (*strips, *lines) for v in load]
    weights = [
        (float(np.max(b.top.number)), b.unit_weight.number, b.dry_unit_weight.number) for b in bands
    ]
    if bands[0].submerged:  # water at the crest does not reach the ground above it
        weights.insert(0, (0.0, weights[0][2], weights[0][2]))
    problem = WedgeProblem(
        x,
        y,
        plane.angle.number,
        *strengths[0][:2],
        tuple(weights),
        cohesion=strengths[0][2],
        crack_depth=float(np.max(crack.number)) if crack else 0.0,
        surcharge=surcharge.number if surcharge else 0.0,
        strips=tuple((a.number, b.number, q.number) for a, b, q in strips),
        lines=tuple((a.number, force.number) for a, force in lines),
    )
    depth = plane.height.with_number(bands[-1].top.number + bands[-1].height.number)
    return Wedge(problem, soil, depth, (plane.height, *dict.fromkeys(given)), crack)


def wedge_diagram(run: Run, plane: Plane, setting: Setting) -> Diagram:
    """The pressure at a depth is how fast the critical thrust grows there."""
    wedge = run.once(set_up, plane, setting)
    problem, deepest = wedge.problem, float(np.max(wedge.depth.number))
    depths = np.linspace(0, deepest, _INTERVALS + 1)
    omega = thrust_inclination(wedge.soil.delta, plane.angle)
    of_soil, reaches = replace(problem, strips=(), lines=()).critical(depths)
    with_loads = of_soil
    if problem.strips or problem.lines:
        with_loads, reaches = problem.critical(depths)
    of_loads = np.maximum(with_loads - of_soil, 0.0)
    given = wedge.given
    if run.exceeds(setting.minimum_pressure):
        of_soil = _floored(problem, depths, of_soil, setting.minimum_pressure.number)
        given = (*given, setting.minimum_pressure)
    slip = problem.trial(deepest, reaches[-1:]).angle[0]
    angle = searched("ρ", slip, DEGREE, "value.critical_angle", SEARCH, *given)
    stretch = searched("h_a", deepest, METRE, "value.pressing_height", SEARCH, *given)
    diagram = Diagram(plane, crack_depth=wedge.crack)

    def add(cause: Cause, label: Label, symbol: str, thrusts: np.ndarray) -> Value:
        moments = _running_integral(depths, thrusts)
        to_depth = np.interp(wedge.depth.number, depths, thrusts)
        arm = np.interp(wedge.depth.number, depths, moments) / np.maximum(to_depth, 1e-12)
        arm = arm + plane.height.number - wedge.depth.number
        force = searched(
            symbol, to_depth, LINE_FORCE, f"value.wedge_{cause}", SEARCH, angle, *given
        )
        height = searched("y", arm, METRE, "value.thrust_height", SEARCH, force)
        across, down = horizontal_part(force, omega), vertical_part(force, omega)
        diagram.thrusts.append(Thrust(cause, label, across, height, down, force, cause == "soil"))
        slopes = np.gradient(thrusts, depths, edge_order=2)
        slopes[0] = max(slopes[0], 0.0)  # extrapolated, so a load just below could make it pull

        def ordinate(depth: Value) -> Value:
            number = np.interp(depth.number, depths, slopes)
            along = searched("p", number, KILOPASCAL, "value.wedge_pressure", SEARCH, depth, force)
            return horizontal_pressure(along, omega)

        diagram.laws.append(Law(cause, label, SURFACE, stretch, ordinate, curved=True))
        return force

    force = add("soil", "thrust.soil", "P_a", of_soil)
    if problem.strips or problem.lines:
        add("loads", "thrust.wedge_loads", "P_Q", of_loads)
    bare = bare_fill(problem, run.once(bands_of, plane)[0])
    unloaded = searched(
        "P_γ", bare.critical(depths[-1:])[0][0], LINE_FORCE, "value.bare_thrust", SEARCH, force
    )
    top_weight = run.once(bands_of, plane)[0].unit_weight
    diagram.coefficient = equivalent_coefficient(unloaded, top_weight, stretch)
    diagram.figures.append(
        Figure("wedge", "figure.wedge", CriticalWedge(problem, deepest, reaches[-1]))
    )
    return diagram


def bare_fill(problem: WedgeProblem, top: Band) -> WedgeProblem:
    """The top stratum alone, with no loads: what a coefficient describes."""
    weights = ((0.0, top.unit_weight.number, top.dry_unit_weight.number),)
    return replace(problem, strips=(), lines=(), surcharge=0.0, weights=weights)


def _running_integral(depths: np.ndarray, thrusts: np.ndarray) -> np.ndarray:
    """Trapezoids with the end correction that makes them exact for a parabola."""
    step = depths[1] - depths[0]
    trapezoids = np.concatenate([[0], np.cumsum((thrusts[1:] + thrusts[:-1]) / 2 * step)])
    slopes = np.gradient(thrusts, depths, edge_order=2)
    corrected: np.ndarray = np.maximum(trapezoids - step**2 / 12 * (slopes - slopes[0]), 0.0)
    return corrected


def _floored(
    problem: WedgeProblem, depths: np.ndarray, thrusts: np.ndarray, ratio: float
) -> np.ndarray:
    middles = (depths[1:] + depths[:-1]) / 2
    stress, upper = np.full(len(middles), problem.surcharge), 0.0
    for level, weight, _ in problem.weights:
        stress, upper = stress + (weight - upper) * np.maximum(middles - level, 0), weight
    steps = np.maximum(np.diff(thrusts), ratio * stress * np.diff(depths))
    return np.concatenate([[0], np.cumsum(steps)])
