"""What the ground pushes on a key's back, where the thrust is taken down to the key's foot."""

from dataclasses import replace

from muros_lib.calc import Text, Value, formula, total
from muros_lib.calc.maths import kPa, metre
from muros_lib.calc.units import Length, LineForce, UnitWeight
from muros_lib.case import Run
from muros_lib.soil.strata import depth_below_level
from muros_lib.soil.thrust import STATICS, VERTICAL, Plane
from muros_lib.walls.ground_support import front_level
from muros_lib.walls.hypotheses import Hypothesis
from muros_lib.walls.loading import thrust_plane
from muros_lib.walls.thrusts import thrusts_on
from muros_lib.walls.wall import Wall


@formula(STATICS)
def water_before_key(gamma_w: UnitWeight, h_1: Length, h_2: Length) -> LineForce:
    P_wk = gamma_w * (h_2**2 - h_1**2) / 2
    return P_wk


@formula(Text("source.key_thrust"))
def thrust_below_base(E_2: LineForce, E_1: LineForce) -> LineForce:
    E_k = max(E_2 - E_1, 0 * kPa * metre)
    return E_k


def _planes(run: Run, wall: Wall) -> tuple[Plane, Plane]:
    """Vertical: down to the base, and down to the key's foot."""
    shape, rules = wall.shape, wall.rules
    assert shape.key is not None
    plane = run.once(thrust_plane, shape, rules.thrust_plane, rules.plane_friction)
    if plane.angle is not VERTICAL:
        plane = replace(plane, angle=VERTICAL)
    deeper = total("H_k", "value.plane_to_key", [plane.height, shape.key.depth])
    return plane, replace(plane, height=deeper)


def key_thrust(run: Run, wall: Wall, hypothesis: Hypothesis) -> Value | None:
    shape, rock = wall.shape, run.optional("backfill.rock_depth")
    if not (shape.key and wall.rules.thrust_on_key) or (
        rock and not run.exceeds(rock, shape.height)
    ):
        return None
    setting, shaking = hypothesis.setting(wall.rules), hypothesis.shaking
    upper, whole = (
        run.once(thrusts_on, plane, setting, shaking).resultant(run).horizontal
        for plane in run.once(_planes, wall)
    )
    if level := run.once(front_level, shape):
        foot = total("z_k", "value.lowest_point", [shape.height, shape.key.depth])
        heads = (depth_below_level(depth, level) for depth in (shape.height, foot))
        water = water_before_key(run["water.unit_weight"], *heads)
        upper = total("E′_h", "value.horizontal_thrust", [upper, water])
    return thrust_below_base(whole, upper)
