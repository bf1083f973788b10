"""Earth pressure against trial wedges, Mohr's circle and its own integrals."""

import numpy as np

from tests.by_hand.tools import (
    NONE,
    F,
    cases,
    close,
    cross,
    direction,
    integral,
    line,
    resultant,
    root,
    worked,
)

H, GAMMA = 4.0, 18.0
SLIPS = np.linspace(0, 90, 20001)[1:-1]  # of `wedges`, behind a vertical back under level ground


def wedges(phi, delta, alpha=0, beta=90, kh=0, kv=0, q=0, c=0):
    """The wall's force on each plane wedge. Negative φ, δ and kh give the passive case."""
    crest = complex(-H / np.tan(np.radians(beta)), H)
    steepest = min(180 - beta, 180 + phi + delta - beta)
    slip, surface = direction(np.linspace(alpha, steepest, 20001)[1:-1]), direction(alpha)
    end = slip * cross(crest, surface) / cross(slip, surface)
    weight = GAMMA * cross(end, crest) / 2 + q * abs(end - crest)
    known = weight * complex(-kh, kv - 1) + c * end
    wall, ground = direction(delta + 90 - beta), slip * direction(90 - phi)
    return -cross(known, ground) / cross(wall, ground)


@cases(("phi", "delta", "alpha", "beta"), [(30, 20, 10, 80), (36, 12, 20, 100)])
def test_coulomb_and_mononobe_okabe_are_the_worst_wedge(phi, delta, alpha, beta):
    Ka = F.coulomb_active(phi, delta, beta, F.coulomb_root(phi, delta, alpha, beta))
    bare, loaded = (wedges(phi, delta, alpha, beta, q=q).max() for q in (0, 12))
    q = F.surcharge_on_plane(12, alpha, beta)
    assert F.active_thrust(Ka, GAMMA, H) == close(bare)
    assert F.equivalent_coefficient(bare, GAMMA, H) == close(Ka)
    assert F.surcharge_thrust(Ka, q, H) == close(loaded - bare)
    assert F.active_thrust(Ka, F.equivalent_unit_weight(GAMMA, q, H), H) == close(loaded)

    theta = F.seismic_angle(0.15, 0.1)
    Kae = F.seismic_active(phi, delta, beta, theta, F.seismic_root(phi, delta, alpha, beta, theta))
    shaken, both = (wedges(phi, delta, alpha, beta, 0.15, 0.1, q).max() for q in (0, 12))
    assert F.seismic_thrust(Kae, 0.1, GAMMA, H, q) == close(both)
    assert F.equivalent_seismic_coefficient(shaken, 0.1, GAMMA, H) == close(Kae)
    assert F.load_growth(0.1, Kae, Ka) == close((both - shaken) / (loaded - bare) - 1)


@cases(("phi", "delta", "beta"), [(30, 10, 80), (35, 15, 95)])
def test_passive_pressure_is_the_weakest_wedge(phi, delta, beta):
    Kp = F.coulomb_passive(phi, delta, beta, F.coulomb_passive_root(phi, delta, beta))
    assert F.passive_thrust(Kp, GAMMA, H) == close(wedges(-phi, -delta, 0, beta).min())
    theta = F.seismic_angle(0.2, 0)
    Kpe = F.seismic_passive(
        phi, delta, beta, theta, F.seismic_passive_root(phi, delta, beta, theta)
    )
    assert F.passive_thrust(Kpe, GAMMA, H) == close(wedges(-phi, -delta, 0, beta, -0.2).min())


def test_cohesion_adds_to_the_passive_wedge():
    whole = wedges(-30, 0, c=-10).min()
    assert F.passive_between(3, GAMMA, 0, H) + F.passive_cohesion(10, 3, H) == close(whole)
    assert integral(lambda z: F.passive_pressure(3, GAMMA, z, 10), 0, H) == close(whole)


@cases("delta", [0, 0.05, 20])
def test_cohesion_relieves_no_more_than_on_any_wedge(delta):
    relief = wedges(30, delta) - wedges(30, delta, c=10)
    assert F.cohesion_relief(10, 1 / 3, 30, delta) == close(relief[relief > 0].min() / H)


def test_the_undrained_increment_is_that_of_the_worst_wedge():
    static, shaken = (wedges(0, 0, kh=kh, kv=kv, c=25).max() for kh, kv in ((0, 0), (0.2, 0.1)))
    assert F.undrained_increment(25 * H, 0.2 * 144, 0.1, 144) == close(shaken - static)


def stresses(p, sigma, alpha):
    """In an endless slope whose vertical planes carry p parallel to the surface."""
    along = p * direction(alpha)
    vertical = sigma + along.imag * np.tan(np.radians(alpha))
    return np.array([[along.real, along.imag], [along.imag, vertical]])


def beyond_failure(p, sigma, c, phi, alpha):
    least, most = np.linalg.eigvalsh(stresses(p, sigma, alpha))
    envelope = direction(phi)
    return (most - least) / 2 - (most + least) / 2 * envelope.imag - c * envelope.real


def at_failure(sigma, c, phi, alpha):
    """The active and the passive p."""
    ranges = (-sigma, 0.8 * sigma), (0.8 * sigma, 20 * sigma)
    return [root(lambda p: beyond_failure(p, sigma, c, phi, alpha), *each) for each in ranges]


def test_rankines_states_touch_the_envelope():
    assert [F.rankine_level_active(34), F.rankine_passive(34)] == close(at_failure(1, 0, 34, 0))
    R = F.rankine_root(34, 15)
    sloping = [F.rankine_active(15, R), F.rankine_sloping_passive(15, R)]
    assert sloping == close(at_failure(1, 0, 34, 15))
    clay = 70, 8, 25, 15
    R = F.cohesive_slope_root(*clay)
    cohesive = [F.cohesive_slope_active(*clay, R), F.cohesive_slope_passive(*clay, R)]
    assert cohesive == close(at_failure(*clay))


@cases(("phi", "alpha", "theta"), [(30, 0, 0), (34, 12, 0), (34, 12, 8)])
def test_the_second_slip_plane_is_where_the_stress_leans_by_phi(phi, alpha, theta):
    # An earthquake turns gravity, and with it the whole picture, by θ.
    state = stresses(at_failure(1, 0, phi, alpha + theta)[0], 1, alpha + theta)

    def obliquity(beta):
        normal = direction(90 - beta + theta)
        return np.angle(complex(*state @ [normal.real, normal.imag]) / normal, deg=True)

    slip = F.second_slip_plane(phi, alpha, theta)
    assert obliquity(slip) == close(phi)
    assert F.obliquity_on_back(phi, slip - 15, slip) == close(obliquity(slip - 15))
    assert F.obliquity_on_back(phi, slip + 1, slip) == phi
    if not theta:
        assert obliquity(F.leaning_angle(phi, alpha)) == close(phi)


@cases("size", [1, 1e-4])
def test_a_straight_diagram_is_its_integral(size):
    top, foot = 12 * size, (12 + GAMMA * H) * size
    force, depth = resultant(line(top, foot, H), 0, H)
    assert F.trapezoid_force(top, foot, H) == close(force)
    assert F.trapezoid_height(top, foot, H) == close(H - depth)
    assert F.surcharged_height(H, GAMMA * size, top) == close(H - depth)
    below = integral(line(top, foot, H), 1.5, H)
    assert F.stress_below_crack(top, GAMMA * size, H, 1.5) == close(below)


@cases("size", [1, 1e-3])
def test_a_silo_is_a_pile_of_slices_hanging_on_two_walls(size):
    width, Ka, delta, steps = 1.5, 0.3, 20, 2000
    gamma, sigma, dz = GAMMA * size, [10 * size], H / steps
    grip = 2 * Ka * direction(delta).imag / width
    for _ in range(steps):
        halfway = sigma[-1] + (gamma - grip * sigma[-1]) * dz / 2
        sigma.append(sigma[-1] + (gamma - grip * halfway) * dz)
    force, depth = resultant(lambda z: Ka * np.interp(z, np.linspace(0, H, steps + 1), sigma), 0, H)
    z_s = F.silo_depth(width, Ka, delta)
    assert F.silo_stress(sigma[0], gamma, z_s, H) == close(sigma[-1])
    assert F.silo_thrust(Ka, z_s, gamma, H, sigma[0], sigma[-1]) == close(force)
    assert F.silo_height(Ka, z_s, gamma, H, sigma[0], force) == close(H - depth)


@cases(("phi", "delta"), [(30, 20), (38, 10)])
def test_the_active_wedge_is_the_one_that_pushes_most(phi, delta):
    worst = SLIPS[wedges(phi, delta).argmax()]
    assert F.wedge_gradient(phi, delta) == close(np.tan(np.radians(worst)), 2e-4)  # the grid's step


@cases("slip", [50, 63, 76.5])
def test_between_two_walls_only_the_wedges_that_fit_can_push(slip):
    forces, width = wedges(30, 20), H / np.tan(np.radians(slip))
    Ka = forces.max() / integral(lambda z: GAMMA * z, 0, H)
    rho = F.confined_gradient(F.wedge_gradient(30, 20), H, width)
    fitting = forces[slip - 1e-3 <= SLIPS].max()
    assert F.confined_share(rho, 30, 20, Ka) == close(fitting / forces.max(), 2e-4)


@cases(("wedge", "thrust"), [(42, 42), (31, 31), (20, 30), (60, 50)])
def test_a_silo_opens_as_far_as_it_takes_to_hold_the_wedge(wedge, thrust):
    in_the_open, janssen = 50, 30
    share = F.open_share(wedge / in_the_open, in_the_open, janssen)
    assert share * in_the_open + F.silo_share(share) * janssen == close(thrust)


def test_a_lifted_clay_loses_only_what_its_cohesion_has_not_taken():
    taken = wedges(0, 0).max() - wedges(0, 0, c=5).max()
    assert F.cohesive_increment(130, 100, 5, H) == close(30)
    assert F.cohesive_increment(100 - taken + 10, 100, 5, H) == 0
    assert F.cohesive_increment(100 - taken - 10, 100, 5, H) == close(-10)


def test_a_footing_pushes_as_its_load_does_on_rankines_wedge():
    bare, loaded = wedges(34, 0), wedges(34, 0, q=12)
    worst = bare.argmax()
    width = H / np.tan(np.radians(SLIPS[worst]))
    thrust = loaded[worst] - bare[worst]
    assert F.footing_thrust(12, 0.5, 0.5 + width, 34) == close(thrust, 2e-4)


def test_a_strips_plateau_is_the_active_pressure_unless_its_thrust_runs_out_first():
    active = at_failure(40, 0, 34, 0)[0]
    rising = integral(line(0, active, 3), 0, 3)
    for thrust in (0.2 * rising, 0.98 * rising, 1.02 * rising, 5 * rising):
        peak = F.plateau_pressure(40, 34, thrust, 3)
        assert integral(line(0, peak, 3), 0, 3) == close(min(thrust, rising))


def test_a_strip_grows_with_a_coefficient_above_the_active_one():
    Ka = at_failure(1, 0, 34, 0)[0]
    assert F.unrelieved_pressure(40, 1.5 * Ka, 34) == close(60)
    assert F.unrelieved_pressure(40, 0.8 * Ka, 34) == close(40)


@cases(("base", "foot"), [(1.5, 2.3), (0, 0.4)])
def test_the_water_before_a_key_is_its_integral(base, foot):
    assert F.water_before_key(10, base, foot) == close(integral(lambda z: 10 * z, base, foot))


def test_a_key_takes_the_pressure_below_the_base_and_is_never_pulled():
    upper, whole, key = (
        integral(lambda z: 6 * z, *ends) for ends in ((0, H), (0, H + 0.6), (H, H + 0.6))
    )
    assert F.thrust_below_base(whole, upper) == close(key)
    assert F.thrust_below_base(upper, whole) == 0


test_coefficients = worked(
    jaky=[(30, 0.5)],
    brooker_ireland=[(30, 0.45)],
    at_rest_by_plasticity=[(10, 0.423), (100, 0.656)],
    at_rest_on_slope=[(0.5, 30, 0.75)],
    coulomb_passive=[(45, 45, 90, 1.05, NONE)],
    # Lancellotta (2002).
    fan_angle=[(30, 20, 63.16), (0.05, 0.05, 90.05), (0, 0, 0)],
    curved_passive=[(30, 20, 63.16, 4.633), (30, 0, 0, 3)],
    third_of=[(30, 10)],
    thrust_inclination=[(20, 90, 20), (20, 80, 30)],
    second_slip_plane=[(30, 25, 10, 100)],  # no active state is left: along the turned gravity
    narrow_element=[(40, 0.5, 60)],
)

test_diagrams = worked(
    # 18 kN/m³ under 9 kPa has 36 kPa at 1.5 m, a third of which is the 12 kPa of relief.
    tension_depth=[(12, 1 / 3, 9, 18, 1.5), (12, 1 / 3, 50, 18, 0)],
    cohesion_relief=[(10, 0.16, 30, 20, 8)],
    crack_through=[(1, 2, 0.5, 1), (3, 2, 0.5, 2.5)],
    cohesive_pressure=[(0.5, 60, 12, 18), (0.5, 20, 12, 0)],
    # Half of 48 kPa, less 12, is a quarter of it.
    floor_depth=[(12, 0.5, 0.25, 12, 18, 4, 2), (12, 0.5, 0.25, 60, 18, 4, 0)],
    equivalent_rectangle=[(36, 72, 4, 24), (36, 120, 4, 30)],
    surcharged_height=[(0, 18, 0, 0), (1, 18, 20, 0.4483)],  # (9 / 3 + 20 / 2) / 29
    silo_height=[(0.3, 5, 18, 0, 0, 0, 0)],
    trapezoid_height=[(0, 0, 2, 0), (5, 5, 2, 1)],
    triangle_height=[(4.5, 1.5)],
    interpolated=[(10, 30, 1, 4, 15), (10, 30, 0.01, 0.04, 15), (10, 30, 0, 0, 0)],
    length_on_plane=[(1, 2, 5, 2), (4, 2, 5, 1), (6, 2, 5, 0)],
    height_above_foot=[(6, 1, 2, 0.8, 3.8)],
    resultant_height=[(0.06, 0.05, 1.2), (0, 0, NONE)],
    vertical_level=[(0.06, 0.05, 1.2), (0, 0, 0)],
    magnitude=[(12, 5, 13)],
    passive_between=[(3, 20, 1.5, 2, 52.5)],  # from 90 to 120 kPa over 0.5 m
    deeper_stress=[(10, 18, 2, 46)],
)

test_water = worked(
    buoyant_weight=[(20, 9.81, 10.19)],
    partly_drained_weight=[(18, 10, 0.25, 12)],
    partly_saturated_weight=[(18, 20, 0.25, 19.5)],
    seepage_gradient=[(0.25, 10, 7.5)],
    depth_below_level=[(5, 2, 3), (5, 6, 0)],
    depth_under_water=[(5, 2, 3), (5, 6, 0)],
    water_thrust=[(10, 3, 45)],
    front_water=[(10, 3, -45)],
    # 1 m at 18 kN/m³ over 3 m at 10.
    mean_effective_weight=[(18, 10, 1, 4, 12), (18, 10, 5, 4, 18)],
    wet_overburden=[(18, 10, 4, 1, 48), (18, 10, 4, 5, 72)],
    submerged_cover=[(18, 10, 4, 3, 48), (18, 10, 4, 5, 40), (18, 10, 4, 0, 72)],
    # The front ground is 3.5 m under the crest.
    below_front_ground=[(4, 5, 1.5, 0.5), (3, 5, 1.5, 0)],
    # A fill of 2 m on a wall of 5 starts 3 m down; the pumps hold the water at the base.
    pumped_level=[(6, 5, 2, 3), (1, 5, 2, 2)],
)
