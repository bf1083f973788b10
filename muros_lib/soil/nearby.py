"""Loads near the wall: which method each takes, and the traditional hand methods."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from muros_lib.calc import Label, Text, Value, formula, total
from muros_lib.calc.maths import cos, deg, kPa, metre, pi, sqrt, tan
from muros_lib.calc.units import Angle, Force, Length, LineForce, Pressure, Ratio, UnitWeight
from muros_lib.case import Run
from muros_lib.soil import elastic
from muros_lib.soil.theories import Coefficient
from muros_lib.soil.thrust import GEOMETRY, NO_PRESSURE, SURFACE, VERTICAL, Diagram, Plane, straight

TRADITIONAL = Text("source.traditional_strip")
TERZAGHI = Text("source.uclm", part="6.3.2")
INGOLD = "Ingold (1979)"


@dataclass(frozen=True, eq=False)
class Carrier:
    """The fill, as the hand methods see it."""

    phi: Value
    across: Value  # its horizontal coefficient
    least: Value | None  # a coefficient that may be above the active one
    at_rest: bool


@formula(GEOMETRY)
def share_of_height(h: Length, H: Length) -> Ratio:
    w = h / H
    return w


@formula(TRADITIONAL, symbol="q′")
def unrelieved_pressure(q: Pressure, K: Ratio, phi: Angle) -> Pressure:
    """The method presumes the active state, so under a larger coefficient it grows in step."""
    q_e = q * max(K / tan(45 * deg - phi / 2) ** 2, 1)
    return q_e


@formula(GEOMETRY)
def distance_to_plane(a: Length, L: Length) -> Length:
    x = max(a - L, 0 * metre)
    return x


@formula(GEOMETRY)
def horizontal_coefficient(K_a: Ratio, omega: Angle) -> Ratio:
    K_ah = K_a * cos(omega)
    return K_ah


@formula(TRADITIONAL)
def footing_thrust(q: Pressure, x_1: Length, x_2: Length, phi: Angle) -> LineForce:
    E = q * (x_2 - x_1) * tan(45 * deg - phi / 2)
    return E


@formula(TRADITIONAL)
def friction_depth(x: Length, phi: Angle) -> Length:
    z_1 = x * tan(phi)
    return z_1


@formula(TRADITIONAL)
def rupture_depth(x: Length, phi: Angle) -> Length:
    z_2 = x * tan(45 * deg + phi / 2)
    return z_2


@formula(TRADITIONAL)
def triangle_peak(E: LineForce, h: Length) -> Pressure:
    if h > 0:
        p_max = 2 * E / h
    else:
        p_max = 0 * kPa
    return p_max


@formula(TRADITIONAL)
def plateau_pressure(q: Pressure, phi: Angle, E: LineForce, h: Length) -> Pressure:
    if q * tan(45 * deg - phi / 2) ** 2 * h > 2 * E:
        p_max = 2 * E / h
    else:
        p_max = q * tan(45 * deg - phi / 2) ** 2
    return p_max


@formula(TRADITIONAL)
def plateau_length(E: LineForce, p_max: Pressure, h: Length) -> Length:
    if p_max > 0:
        h_2 = max(E / p_max - h / 2, 0 * metre)
    else:
        h_2 = 0 * metre
    return h_2


@formula(TERZAGHI)
def spread_load(Q: Force, b: Length, x: Length) -> LineForce:
    Q_L = Q / (b + x)
    return Q_L


@formula(TERZAGHI)
def terzaghi_depth(x: Length) -> Length:
    z_Q = x * tan(40 * deg)
    return z_Q


@formula(Text("source.thin_band"))
def thin_band(H: Length) -> Length:
    h_Q = H / 100
    return h_Q


@formula(Text("source.thin_band"))
def band_start(z_Q: Length, h_Q: Length) -> Length:
    z_1 = max(z_Q - h_Q / 2, 0 * metre)
    return z_1


@formula(TERZAGHI)
def terzaghi_pressure(K_ah: Ratio, Q_L: LineForce, h_Q: Length) -> Pressure:
    p_h = K_ah * Q_L / h_Q
    return p_h


@formula(INGOLD)
def compaction_pressure(Q: LineForce, gamma: UnitWeight) -> Pressure:
    p_c = sqrt(2 * Q * gamma / pi)
    return p_c


@formula(INGOLD)
def compaction_onset(K: Ratio, p_c: Pressure, gamma: UnitWeight) -> Length:
    z_1 = min(K, 1) * p_c / gamma
    return z_1


@formula(INGOLD)
def compaction_end(K: Ratio, p_c: Pressure, gamma: UnitWeight) -> Length:
    z_2 = p_c / (min(K, 1) * gamma)
    return z_2


@formula(INGOLD, symbol="Δp_c")
def compaction_excess(K: Ratio, p_c: Pressure) -> Pressure:
    p = p_c * (1 - min(K, 1) ** 2)
    return p


def load_label(key: str, load: Any) -> Label:
    number = int(key.rpartition(".")[2]) + 1
    return Text("thrust.load", type=Text(f"choice.type.{load.type}"), number=number)


def from_plane(plane: Plane, distance: Value, symbol: str = "x") -> Value:
    """A load between the wall and a virtual plane still pushes: as it would just behind it."""
    return distance_to_plane(distance, plane.setback, symbol=symbol) if plane.setback else distance


def strip_edges(run: Run, key: str, plane: Plane) -> tuple[Value, Value]:
    near = from_plane(plane, run[f"{key}.distance"], "x_1")
    return near, total("x_2", "value.far_edge", [near, run[f"{key}.width"]])


def spread_point(run: Run, key: str) -> Value:
    """A point load as a line load, over the width that Terzaghi gives it."""
    width, distance = run[f"{key}.width"], run[f"{key}.distance"]
    cause = Text("error.no_spread")
    run.refuse_unless_above(
        total("b′", "value.far_edge", [width, distance]), None, f"{key}.width", cause
    )
    return spread_load(run[f"{key}.force"], width, distance)


def nearby_load(run: Run, plane: Plane, key: str, fill: Carrier) -> Diagram:
    load = run.case.get(key)
    label = load_label(key, load)
    method = "elastic" if load.type == "line" else run.choice(f"{key}.method")
    cause = Text("error.level_at_rest" if fill.at_rest else "error.level_ground_only", load=label)
    run.refuse_above(run["backfill.slope"], None, "backfill.slope", lambda: cause)
    if plane.angle is not VERTICAL:
        run.notice("loads-on-vertical")
    if load.type == "strip":
        pressure, (near, far) = run[f"{key}.pressure"], strip_edges(run, key, plane)
        if method == "elastic":
            return elastic.strip(plane, label, pressure, near, far)
        if fill.least:
            pressure = unrelieved_pressure(pressure, fill.least, fill.phi)
        return _traditional_strip(plane, label, method, pressure, near, far, fill.phi)
    force, distance = run[f"{key}.force"], from_plane(plane, run[f"{key}.distance"])
    if load.type == "line":
        return elastic.line(plane, label, force, distance)
    if method == "elastic":
        offset = run[f"{key}.offset"]
        if run.case.foundation and np.any(offset.number):
            run.notice(f"load-offset:{key}", field=f"{key}.offset")
        return elastic.point(
            plane, label, force, distance, elastic.plan_angle(offset, run[f"{key}.distance"])
        )
    band = thin_band(plane.full_height)
    pressure = terzaghi_pressure(fill.across, spread_point(run, key), band)
    start = band_start(terzaghi_depth(distance), band)
    return straight(plane, "loads", label, start, band, (pressure, pressure))


def _traditional_strip(
    plane: Plane, label: Label, method: str, pressure: Value, near: Value, far: Value, phi: Value
) -> Diagram:
    force, start = footing_thrust(pressure, near, far, phi), friction_depth(near, phi)
    end = rupture_depth(far if method == "triangle" else near, phi)
    length = total("h_1", "value.stretch", [end], [start])
    if method == "triangle":
        peak = triangle_peak(force, length)
        return straight(plane, "loads", label, start, length, (peak, NO_PRESSURE))
    peak = plateau_pressure(pressure, phi, force, length)
    rising = straight(plane, "loads", label, start, length, (NO_PRESSURE, peak))
    level = plateau_length(force, peak, length)
    return rising.add(straight(plane, "loads", label, end, level, (peak, peak)))


def compaction(run: Run, plane: Plane, key: str, top: Coefficient) -> Diagram:
    """What the roller leaves in the fill above the pressure of its own weight."""
    cause = Text("error.compaction_of_clay")
    run.refuse_above(run["backfill.cohesion"], None, "backfill.cohesion", lambda: cause)
    label, weight = load_label(key, run.case.get(key)), run["backfill.unit_weight"]
    K = horizontal_coefficient(top.value, top.inclination)
    pressure = compaction_pressure(run[f"{key}.force"], weight)
    onset, end = compaction_onset(K, pressure, weight), compaction_end(K, pressure, weight)
    excess = compaction_excess(K, pressure)
    fading = total("h_2", "value.stretch", [end], [onset])
    rising = straight(plane, "loads", label, SURFACE, onset, (NO_PRESSURE, excess))
    return rising.add(straight(plane, "loads", label, onset, fading, (excess, NO_PRESSURE)))
