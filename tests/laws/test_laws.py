"""Laws that hold for every wall, on seeded walls of the five types."""

import copy
import math
import os

import pytest
from matplotlib.path import Path

from muros_lib.report.drawing.bars import place_bars
from muros_lib.walls import arrangements
from tests.laws.walls import TYPES, calculated, random_load, random_tables, severities, with_load

SEEDS = range(int(os.environ.get("MUROS_LAW_SEEDS", "8")))
EVERY_METHOD = ("nsr10", "cte", "ce21", "murcont")
SEARCHED = 3e-3  # how closely two searches find the same slip circle
_UNBOUNDED = 1e6  # a factor of safety against next to nothing


def improvements(before, after, tolerance=1e-6):
    """The figures that are better afterwards."""
    before, after = severities(before), severities(after)

    def is_better(name):
        was, now = before[name], after[name]
        if was == now or max(was, now) < -_UNBOUNDED:
            return False
        size = max(min(abs(was), abs(now)), 1)
        return was - now > size * (SEARCHED if "global" in name else tolerance)

    return {
        name: (before[name], after[name]) for name in before if name in after and is_better(name)
    }


def pairs(kind, change, **options):
    """Each seeded wall that can be computed, before and after a change of its tables."""
    count = 0
    for seed in SEEDS:
        tables, draw = random_tables(seed, kind, **options)
        slips = seed % 4 == 0
        changed = change(copy.deepcopy(tables), draw)
        if (
            changed
            and (before := calculated(tables, slips))
            and (after := calculated(changed, slips))
        ):
            count += 1
            yield seed, before, after
    assert count >= len(SEEDS) / 4


def a_load(tables, draw, variable):
    return random_load(draw, tables["wall"]["type"], tables["wall"].get("heel", 0), variable)


@pytest.mark.parametrize("kind", TYPES)
def test_a_variable_load_never_improves_a_check(kind):
    for seed, before, after in pairs(kind, lambda t, draw: with_load(t, a_load(t, draw, True))):
        assert not improvements(before, after), seed


def a_vanishing_load(tables, draw):
    load, size = a_load(tables, draw, False), draw.choice([0, 1e-12])
    sizes = {"pressure", "force", "vertical", "horizontal", "moment"} & set(load)
    return with_load(tables, load | dict.fromkeys(sizes, size))


def a_vanishing_cohesion(tables, _):
    for soil in (tables["backfill"], *tables["backfill"]["layers"], tables["foundation"]):
        soil["cohesion"] = soil["cohesion"] or "1e-7 kPa"
    return tables


def a_vanishing_earthquake(tables, _):
    return None if "seismic" in tables else tables | {"seismic": {"kh": 1e-9}}


@pytest.mark.parametrize(
    ("kind", "change"),
    [
        (kind, change)
        for kind in TYPES
        for change in (a_vanishing_load, a_vanishing_cohesion, a_vanishing_earthquake)
        if (kind, change) != ("basement", a_vanishing_earthquake)  # which is refused
    ],
)
def test_what_vanishes_changes_nothing(kind, change):
    for seed, before, after in pairs(kind, change, methods=EVERY_METHOD):
        assert not improvements(before, after, 1e-4), seed
        worse = improvements(after, before, 1e-4)
        if (
            change is a_vanishing_earthquake
            and before.subject.wall.rules.load_factor == "combinations"
        ):
            # The code's seismic combinations have factors of their own, which may govern a member.
            worse = [name for name in worse if name.startswith("static.")]
        assert not worse, seed


@pytest.mark.parametrize("kind", TYPES)
def test_the_search_finds_what_every_arrangement_would(kind, monkeypatch):
    walls = (random_tables(seed, kind, loads=(3,))[0] for seed in range(10 * len(SEEDS)))
    walls = (t for t in walls if not any(load["permanent"] for load in t["loads"]))
    count = 0
    for tables in walls:
        monkeypatch.setattr(arrangements, "_LISTED_WHOLE", 1)
        if not (searched := calculated(tables)):
            continue
        monkeypatch.setattr(arrangements, "_LISTED_WHOLE", 999)
        assert not improvements(calculated(tables), searched), tables
        if (count := count + 1) >= len(SEEDS) / 4:
            break
    assert count


def test_the_work_does_not_double_with_each_load(monkeypatch):
    searches, worst = [], arrangements._Search.worst
    monkeypatch.setattr(arrangements._Search, "worst", lambda s: searches.append(s) or worst(s))
    tables, _ = random_tables(0, "cantilever")
    strips = [{"type": "strip", "pressure": 9, "distance": n / 2, "width": 0.5} for n in range(14)]
    backfill = {"unit_weight": 18, "friction_angle": 32}
    assert calculated(tables | {"loads": strips, "backfill": backfill, "conventions": {}})
    assert searches
    assert max(len(each.tried) for each in searches) < 2 * 14**2


def dry_and_level(tables):
    """One sand, with the thrust horizontal on a vertical plane, and permanent loads on the heel."""
    heel = tables["wall"]["heel"]
    loads = [
        {"type": "uniform", "pressure": 12},
        {"type": "strip", "pressure": 20, "distance": heel / 4, "width": heel / 2 or 1},
        {"type": "line", "force": 15, "distance": heel / 2},
        {"type": "crest", "vertical": 25},
    ][: 2 if tables["wall"]["type"] == "counterfort" else None]
    return tables | {
        "backfill": {"unit_weight": 18, "friction_angle": 32},
        "loads": [load | {"permanent": True} for load in loads],
        "conventions": {"theory": "rankine", "thrust_plane": "heel_plane", "soil_on_toe": True},
        "water": None,
    }


@pytest.mark.parametrize("kind", ["gravity", "cantilever", "counterfort"])
def test_whatever_is_weighed_is_shaken(kind):
    for seed in SEEDS:
        tables = dry_and_level(random_tables(seed, kind)[0]) | {"seismic": {"kh": 0.1, "kv": 0}}
        shaken = calculated(tables).values
        tables["conventions"]["wall_inertia"] = False
        still = calculated(tables).values
        inertia = shaken["seismic.horizontal_force"] - still["seismic.horizontal_force"]
        assert inertia == pytest.approx(0.1 * shaken["static.vertical_force"]), seed


@pytest.mark.parametrize("rock_depth", [None, 0.5, 2])
@pytest.mark.parametrize("kind", ["cantilever", "counterfort"])
def test_what_presses_on_the_stem_pushes_the_wall(kind, rock_depth):
    for seed in SEEDS:
        tables = dry_and_level(random_tables(seed, kind)[0]) | {"loads": [], "seismic": None}
        tables["backfill"]["rock_depth"] = rock_depth
        wall = tables["wall"]
        if wall["heel"]:
            active = math.tan(math.radians(29)) ** 2
            on_the_stem = active * 18 * (wall["height"] - wall["base_thickness"]) ** 2 / 2
            pushed = calculated(tables).values["static.horizontal_force"]
            assert pushed >= on_the_stem * (1 - 1e-9), seed


def test_a_bar_that_leaves_the_concrete_fails_a_check():
    passing = 0
    for seed in range(5 * len(SEEDS)):
        tables, draw = random_tables(seed, "cantilever", loads=(0,), methods=EVERY_METHOD)
        tables["wall"] |= {"base_thickness": draw.between(0.25, 0.6), "toe": draw.between(0, 1)}
        found = calculated(tables | {"seismic": None})
        if found and all(c.ok for c in found.checks if not c.id.startswith("static.")):
            passing += 1
            concrete = Path(found.subject.wall.shape.outline())
            for placed in place_bars(found.subject, 0.02):
                assert concrete.contains_points(placed.points).all(), (seed, placed.bars.position)
    assert passing >= len(SEEDS) / 2
