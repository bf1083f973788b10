"""A wall as a list of forces, and its stability: the independent recomputation's statics."""

from itertools import compress, product
from math import atan, atan2, cos, degrees, exp, hypot, pi, radians, sin, tan
from typing import NamedTuple

import numpy as np

from tests.walls.recomputed_ground import (
    WATER,
    Plane,
    cells,
    fill_weight,
    loads_of,
    tilt,
    water_level,
    wedge_coefficient,
)


class Force(NamedTuple):
    """`push` acts toward the toe and `down` downward, at (x, y); either may be an array."""

    action: str
    push: object
    down: object
    x: object
    y: object

    @property
    def moment(self):
        """About the toe's tip, positive when it holds the wall up."""
        return np.sum(self.down * self.x - self.push * self.y)


def totals(forces):
    return (
        sum(np.sum(f.push) for f in forces),
        sum(np.sum(f.down) for f in forces),
        sum(f.moment for f in forces),
    )


class Wall:
    def __init__(self, case, kh=0.0):
        self.case, self.kh, self.kv = case, kh, case.get("seismic", {}).get("kv", 2 / 3 * kh)
        wall = {"front_batter": 0.0, "back_batter": 0.0, **case["wall"]}
        self.sheet, self.massive = case["method"] == "murcont", wall["type"] == "gravity"
        self.H, self.t, self.D = wall["height"], wall["base_thickness"], wall["embedment"]
        widths = [wall[k] for k in ("toe", "front_batter", "stem_top", "back_batter", "heel")]
        self.toe, self.crest_front, self.crest_back, self.root, self.B = np.cumsum(widths)
        self.key = wall.get("key")
        self.back = degrees(atan2(self.H - self.t, wall["back_batter"]))
        slope = radians(case["backfill"].get("slope", 0.0))
        self.rise = tan(slope)
        self.surcharge = sum(load["pressure"] for load in loads_of(case, "uniform")) / cos(slope)
        self.concrete = case["materials"]["concrete_unit_weight"]
        self.top = self.H + (0 if self.massive else (self.B - self.crest_back) * self.rise)
        self.plane = Plane(case, 0, self.top, self.back if self.massive else 90.0)

    def front_face(self, y):
        return np.interp(y, [self.t, self.H], [self.toe, self.crest_front])

    def back_face(self, y):
        return self.root + (self.crest_back - self.root) * (y - self.t) / (self.H - self.t)

    def stem(self, foot):
        y, dy = cells(foot, self.H, 4000)
        front, back = self.front_face(y), self.back_face(y)
        return Force("dead", 0 * y, self.concrete * (back - front) * dy, (front + back) / 2, y)

    def weights(self):
        found = [
            self.stem(self.t),
            Force("dead", 0, self.concrete * self.B * self.t, self.B / 2, self.t / 2),
        ]
        if key := self.key:
            weight = self.concrete * key["depth"] * key["width"]
            found.append(
                Force("dead", 0, weight, key["offset"] + key["width"] / 2, -key["depth"] / 2)
            )
        if not self.massive:
            y, dy = cells(self.t, self.top)
            left = np.where(
                y < self.H, self.back_face(y), self.crest_back + (y - self.H) / (self.rise or 1)
            )
            weight = fill_weight(self.case, y) * (self.B - left) * dy
            found.append(Force("dead", 0, weight, (left + self.B) / 2, y))
        return found

    def crest(self):
        found = []
        for load in loads_of(self.case, "crest"):
            action = "dead" if load.get("permanent") else "live"
            x, couple = (self.crest_front + self.crest_back) / 2, load["moment"]
            found += [Force(action, load["horizontal"], load["vertical"], x, self.H)]
            found += [Force(action, couple, 0, 0, 1), Force(action, -couple, 0, 0, 0)]
        return found

    def thrusts(self, plane, x_at, gravity=None, setback=0.0):
        """What presses on a plane; `gravity` is 1 ∓ kv in an earthquake."""
        static = plane.earth()
        push, y = plane.resultant(static)
        down = plane.resultant(static * np.tan(plane.lean))[0]
        found = [Force("earth", push, down, x_at(y), y)]
        if gravity:
            more, y = plane.increment(self.kh, gravity), plane.foot + 0.6 * plane.height
            down = plane.resultant(more * np.tan(plane.lean))[0]
            found.append(Force("increment", plane.resultant(more)[0], down, x_at(y), y))
            surge = 7 / 8 * self.kh * WATER * np.sqrt(plane.head.max() * plane.head)
            push, y = plane.resultant(surge)
            found.append(Force("surge", push, 0, 0, y))
        push, y = plane.resultant(WATER * plane.head)
        found.append(Force("water", push, push / tan(radians(plane.back)), x_at(y), y))
        for load in loads_of(self.case, "strip") + loads_of(self.case, "line"):
            push, y = plane.resultant(plane.nearby(load, setback))
            found.append(Force("nearby", push, 0, 0, y))
            if gravity:  # Convention: it grows as the thrust of the top stratum does.
                growth = gravity * plane.coefficients(self.kh, gravity) / plane.coefficients()
                found.append(Force("shaken", push * (growth[0] - 1), 0, 0, y))
        return found

    def on_plane(self, gravity):
        x_at = self.back_face if self.massive else lambda y: self.B
        return self.thrusts(self.plane, x_at, gravity, self.B - self.crest_back)

    def heads(self):
        return [max(water_level(self.case, side), 0) for side in ("front", "behind")]

    def uplift(self, x):
        return WATER * np.interp(x, [0, self.B], self.heads())

    def forces(self, gravity, loaded):
        found = self.weights() + self.crest()
        if loaded:
            x, dx = cells(self.crest_back, self.B)
            y = self.H + (x - self.crest_back) * self.rise
            found.append(Force("live", 0, self.surcharge * dx + 0 * x, x, y))
        found += self.inertia(found, gravity)
        front = self.heads()[0]
        x, dx = cells(0, self.B)
        found.append(Force("uplift", 0, -self.uplift(x) * dx, x, 0))
        found.append(Force("front", -WATER * front**2 / 2, 0, 0, front / 3))
        found.append(Force("front", 0, self.water_on_toe() * self.toe, self.toe / 2, 0))
        if gravity:  # Convention: the water in front is drawn away, by Westergaard too.
            found.append(Force("surge", 7 / 12 * self.kh * WATER * front**2, 0, 0, 0.4 * front))
        return found + self.on_plane(gravity)

    def water_on_toe(self):
        return WATER * max(self.heads()[0] - self.t, 0)

    def inertia(self, forces, gravity):
        """Convention: the loads that are weighed are shaken like the wall and its soil."""
        if self.sheet or not gravity:
            return []
        return [
            Force("inertia", self.kh * f.down, (gravity - 1) * f.down, f.x, f.y) for f in forces
        ]

    def gravities(self, seismic):
        if not seismic:
            return [None]
        return [1 - self.kv] if self.sheet else [1 - self.kv, 1 + self.kv]

    def without_live_loads(self):
        lasting = [load for load in self.case["loads"] if load.get("permanent")]
        return Wall({**self.case, "loads": lasting}, self.kh)

    def choices(self):
        """The wall under every choice of its variable loads. The spreadsheet's surcharge stays."""
        loads = self.case["loads"]
        states = [
            [True]
            if load.get("permanent") or (self.sheet and load["type"] == "uniform")
            else [True, False]
            for load in loads
        ]
        return [
            Wall({**self.case, "loads": list(compress(loads, acting))}, self.kh)
            for acting in product(*states)
        ]

    def loadings(self):
        """Each wall to be tried, and whether its surcharge stands on the heel."""
        on_heel = [True] if self.sheet else [False] if self.massive else [True, False]
        return [(wall, loaded) for wall in self.choices() for loaded in on_heel]

    def states(self, seismic):
        return [
            wall.stability(gravity, loaded)
            for gravity in self.gravities(seismic)
            for wall, loaded in self.loadings()
        ]

    def passive(self, gravity):
        """Heights and forces of the cells of the passive pressure that counts."""
        soil, depth = self.case["foundation"], self.key["depth"] if self.key else 0.0
        y, dy = cells(-depth, self.D if self.sheet else 0.0)
        phi = soil["friction_angle"]
        if self.sheet:
            delta = self.case["backfill"]["wall_friction"]
            K = wedge_coefficient(phi, delta, 0.0, self.back, passive=True)
        else:
            K = wedge_coefficient(phi, 0.0, passive=True)
        if gravity and not self.sheet:  # Convention: kv goes into Kp, and never raises it.
            theta = tilt(self.kh, gravity)
            K = min(K, gravity * wedge_coefficient(phi, 0.0, theta=theta, passive=True))
        wet = np.clip(water_level(self.case, "front") - y, 0, self.D - y)
        stress = (
            soil["unit_weight"] * (self.D - y - wet)
            + (soil.get("saturated_unit_weight", 0) - WATER) * wet
        )
        return y, (K * stress + 2 * soil.get("cohesion", 0) * K**0.5) * dy

    def contact(self, vertical, moment):
        """The no-tension linear pressure that balances a force, by iterating on the contact."""
        x, dx = cells(0, self.B)
        touching = np.ones_like(x, dtype=bool)
        while True:
            s = x[touching]
            sums = np.array([[len(s), s.sum()], [s.sum(), (s**2).sum()]]) * dx
            at_toe, gradient = np.linalg.solve(sums, [vertical, moment])
            if (at_toe + gradient * s >= 0).all():
                return lambda x: np.maximum(at_toe + gradient * x, 0)
            touching &= at_toe + gradient * x > 0

    def ultimate_bearing(self, horizontal, vertical, eccentricity):
        soil = self.case["foundation"]
        phi, width = radians(soil["friction_angle"]), self.B - 2 * abs(eccentricity)
        N_q = exp(pi * tan(phi)) * tan(pi / 4 + phi / 2) ** 2
        N_c, N_gamma = (N_q - 1) / tan(phi), 2 * (N_q + 1) * tan(phi)
        depth = self.D / width if width >= self.D else atan(self.D / width)
        psi = atan(horizontal / vertical)
        level = water_level(self.case, "front")
        dry, buoyant = soil["unit_weight"], soil.get("saturated_unit_weight", 0) - WATER
        y, dy = cells(0, self.D)
        overburden = np.where(y < level, buoyant, dry).sum() * dy
        below = np.where(cells(-width, 0)[0] < level, buoyant, dry).mean()
        cohesive = soil.get("cohesion", 0) * N_c * (1 + 0.4 * depth)
        buried = overburden * N_q * (1 + 2 * tan(phi) * (1 - sin(phi)) ** 2 * depth)
        weighty = below * width * N_gamma / 2 * max(1 - psi / phi, 0) ** 2
        return (cohesive + buried) * (1 - 2 * psi / pi) ** 2 + weighty

    def stability(self, gravity, loaded):
        forces, soil = self.forces(gravity, loaded), self.case["foundation"]
        horizontal, vertical, moment = totals(forces)
        overturning = sum(np.sum(f.push * f.y) for f in forces)
        overturning -= sum(f.moment for f in forces if f.action == "uplift")
        eccentricity = self.B / 2 - moment / vertical
        pressure = self.contact(vertical, moment)
        width = (pressure(cells(0, self.B)[0]) > 0).mean() * self.B
        passive = self.passive(gravity)[1].sum()
        grip = (
            vertical * tan(radians(2 / 3 * soil["friction_angle"]))
            + 2 / 3 * soil.get("cohesion", 0) * width
        )
        ultimate = self.ultimate_bearing(horizontal, vertical, eccentricity)
        thrusts, plane = self.on_plane(gravity), self.plane
        push, down, _ = totals(thrusts)
        return {
            "Ka": plane.coefficients(self.kh if gravity else 0, gravity or 1)[0],
            "thrust": hypot(
                *totals([f for f in thrusts if f.action in ("earth", "increment")])[:2]
            ),
            "thrust_horizontal": push,
            "thrust_vertical": down,
            "thrust_height": sum(f.push * f.y for f in thrusts) / push,
            "water_thrust": sum(f.push for f in thrusts if f.action == "water"),
            "crack_depth": np.argmax(plane.earth() > 0) * plane.dz,
            "passive": passive,
            "vertical_force": vertical,
            "horizontal_force": horizontal,
            "resisting_moment": moment + overturning,
            "overturning_moment": overturning,
            "eccentricity": eccentricity,
            "q_toe": pressure(0),
            "q_heel": pressure(self.B),
            "q_ultimate": ultimate,
            "fs_overturning": (moment + overturning) / overturning,
            "fs_sliding": (grip + passive) / horizontal,
            "fs_bearing": ultimate / max(pressure(0), pressure(self.B)),
        }
