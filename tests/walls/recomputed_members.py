"""Member forces by numerical beam integration, and NSR-10's sections: the recomputation."""

from math import sqrt

import numpy as np

from tests.walls.recomputed_ground import Plane, cells, fill_weight
from tests.walls.recomputed_wall import totals

# Dead, live and earth factors of B.2.4.2, and whether the surcharge stands on the heel.
# Convention: its thrust, and the water behind and underneath, take the earth's factor.
STATIC = [(1.2, 1.6, 1.6, True), (1.4, 1.6, 1.6, False), (0.9, 1.6, 1.6, False)]
SEISMIC = [(1.2, 1.0, 1.6, True), (0.9, 1.0, 1.6, False)]


def combinations(wall):
    """(wall, gravity, loaded, factor by action, factor on the net forces)."""
    gravities = wall.gravities(True) if wall.kh else []
    if wall.sheet:
        return [
            (each, gravity, loaded, {}, 1.6)
            for gravity in (None, *gravities)
            for each, loaded in wall.loadings()
        ]
    rows = [(each, None, *row) for row in STATIC for each in wall.choices()]
    rows += [(each, g, *row) for row in SEISMIC for g in gravities for each in wall.choices()]
    rows.append((wall.without_live_loads(), None, 1.4, 0, 0.9, False))
    earthen = ("earth", "water", "nearby", "uplift")
    return [
        (
            each,
            gravity,
            loaded,
            {"dead": dead, "live": live, "front": 0.9, **dict.fromkeys(earthen, earth)},
            1.0,
        )
        for each, gravity, dead, live, earth, loaded in rows
    ]


def factored(forces, factors):
    return [
        f._replace(push=f.push * factors.get(f.action, 1), down=f.down * factors.get(f.action, 1))
        for f in forces
    ]


def on_stem(wall, gravity):
    forces = [wall.stem(wall.t), *wall.crest()]
    back = Plane(wall.case, wall.t, wall.H, wall.back)
    return forces + wall.inertia(forces, gravity) + wall.thrusts(back, wall.back_face, gravity)


def stem_forces(designed):
    """Convention: a reinforced stem is bent by the horizontal forces alone."""
    for wall, gravity, _, factors, net in combinations(designed):
        forces = factored(on_stem(wall, gravity), factors)
        yield net * totals(forces)[0], net * sum(np.sum(f.push * (f.y - wall.t)) for f in forces)


def body_stresses(designed):
    """Tension, compression and mean shear in MPa where a gravity wall's body meets its base."""
    width, centre = designed.root - designed.toe, (designed.root + designed.toe) / 2
    for wall, gravity, _, factors, net in combinations(designed):
        push, down, moment = totals(factored(on_stem(wall, gravity), factors))
        bending = abs(moment + push * wall.t - down * centre) * 6 / width
        yield np.array([max(bending - down, 0), bending + down, push]) * net / width / 1000


def overhang_forces(designed, member):
    """The largest shear and moment anywhere along the toe or the heel, integrated from its tip."""
    span = (0, designed.toe) if member == "toe" else (designed.B, designed.root)
    x, dx = cells(*span)
    for wall, gravity, loaded, factors, net in combinations(designed):
        factor = dict.fromkeys(("dead", "live", "uplift", "front"), 1) | factors
        forces = factored(
            wall.forces(gravity, loaded and (wall.sheet or not wall.massive)), factors
        )
        shaken = gravity - 1 if gravity and not wall.sheet else 0
        load = wall.contact(*totals(forces)[1:])(x) + factor["uplift"] * wall.uplift(x)
        weight, at_tip = wall.concrete * wall.t, 0.0
        if member == "toe":
            load -= factor["front"] * wall.water_on_toe()
        else:
            # Convention: a gravity wall's heel carries soil and load that its base is not given.
            y, dy = cells(wall.t, wall.H)
            weight += fill_weight(wall.case, y).sum() * dy
            weight += wall.case["backfill"]["unit_weight"] * (x - wall.crest_back) * wall.rise
            load -= (loaded or wall.massive) * (factor["live"] + shaken) * wall.surcharge
            at_tip = 0 if wall.massive else totals(factored(wall.on_plane(gravity), factors))[1]
        shear = np.cumsum(load - (factor["dead"] + shaken) * weight) * abs(dx) - at_tip
        yield net * abs(shear).max(), net * abs(np.cumsum(shear) * dx).max()


def key_forces(wall):
    """Convention: the whole static passive pressure, factored as earth."""
    y, force = wall.passive(None)
    yield 1.6 * force[y < 0].sum(), -1.6 * (force * y)[y < 0].sum()


def envelope(forces):
    return np.abs(list(forces)).max(axis=0)


def section(wall, member, thickness, moment, bar, top_bar=False):
    """Capacity, steel and bar lengths of a metre of section; `bar` is its diameter in mm."""
    materials = wall.case["materials"]
    fc, fy, h = materials["fc"], materials["fy"], 1000 * thickness
    d = h - 1000 * materials["cover"] - (0 if wall.sheet else bar / 2)
    steel = np.linspace(0, 0.02 * 1000 * d, 20001)
    need = np.interp(moment, 0.9 * steel * fy * (d - steel * fy / (1700 * fc)) / 1e6, steel)
    least = max(0.25 * sqrt(fc), 1.4) * 1000 * d / fy
    if not wall.sheet:  # A stem is also a wall, C.14.3.2; the rest are footings, C.7.12.2.1.
        as_wall = (1.2 if bar < 16 else 1.5) * h
        least = max(min(least, 4 / 3 * need), as_wall) if member == "stem" else 1.8 * h
    straight = fy * (1.3 if top_bar else 1) / ((2.1 if bar < 20 else 1.7) * sqrt(fc)) * bar
    return {
        "shear_capacity": 0.75 * 0.17 * sqrt(fc) * d,
        "steel_required": max(need, least),
        "development_length": max(straight, 300),
        "hook_length": max(0.7 * 0.24 * fy / sqrt(fc) * bar, 8 * bar, 150),
        "lap_length": max(1.3 * straight, 300),
    }
