"""Bishop's simplified factor of one circle, from a grid of cells: the recomputation."""

import numpy as np

from tests.walls.recomputed_ground import WATER, cells, fill_property, loads_of


def bishop(wall, centre_x, centre_y, radius, crack, kh=0.0, gravity=1.0):
    """For level fill and no free water. The arc ends where it rises into the dry crack."""
    case, ground = wall.case, wall.case["foundation"]

    def half_chord(level):
        return np.sqrt(radius**2 - (centre_y - level) ** 2)

    x, dx = cells(centre_x - half_chord(wall.D), centre_x + half_chord(wall.H - crack), 2500)
    # A line load gets a slice of its own: the worst circle just reaches a weak stratum under it.
    lines = [(wall.crest_back + load["distance"], load["force"]) for load in loads_of(case, "line")]
    at, forces = np.reshape([line for line in lines if line[0] < x[-1] + dx], (-1, 2)).T
    dx, x = np.append(np.full_like(x, dx), 0 * at), np.append(x, at)
    foot = centre_y - np.sqrt(radius**2 - (x - centre_x) ** 2)
    surface = np.where(x < wall.crest_front, wall.D, wall.H)
    # Convention: the water level falls in a straight line across the stem.
    level = np.interp(x, [wall.toe, wall.crest_back], wall.heads())

    def soil(key, y):
        in_fill = (x > wall.crest_back) & (y > 0)
        return np.where(in_fill, fill_property(case, y, key), ground.get(key, 0.0))

    y = foot + (surface - foot) * cells(0, 1, 300)[0][:, None]
    in_slab = (x > 0) & (x < wall.B) & (y > 0) & (y < wall.t)
    in_stem = (y > wall.t) & (x > wall.front_face(y)) & (x < wall.back_face(y))
    density = np.where(y < level, soil("saturated_unit_weight", y), soil("unit_weight", y))
    mass = np.where(in_slab | in_stem, wall.concrete, density) * (surface - foot) / len(y) * dx

    behind = x - wall.crest_back
    spread = wall.surcharge * (behind > 0) * dx
    for load in loads_of(case, "strip"):
        under = (behind > load["distance"]) & (behind < load["distance"] + load["width"])
        spread += load["pressure"] * under * dx
    weight = gravity * (mass.sum(axis=0) + spread)
    driving = kh * ((mass * (centre_y - y)).sum() + spread.sum() * (centre_y - wall.H))
    weight[dx == 0] = gravity * forces
    driving += kh * forces.sum() * (centre_y - wall.H)
    for load in loads_of(case, "crest"):
        weight[np.argmin(abs(x - (wall.crest_front + wall.crest_back) / 2))] += (
            gravity * load["vertical"]
        )
        driving += (load["horizontal"] + kh * load["vertical"]) * (centre_y - wall.H) - load[
            "moment"
        ]
    driving += (weight * (x - centre_x)).sum()

    sine, friction = (x - centre_x) / radius, np.tan(np.radians(soil("friction_angle", foot)))
    pores = WATER * np.maximum(level - foot, 0) * dx
    strength = soil("cohesion", foot) * dx + (weight - pores) * friction
    factor = 2.0
    for _ in range(50):
        factor = (
            radius * (strength / (np.sqrt(1 - sine**2) + sine * friction / factor)).sum() / driving
        )
    return factor
