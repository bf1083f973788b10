import pytest

from muros_lib.calc import Locale
from muros_lib.studies.hints import hints
from tests.examples import analysed, check_of

KEYS = {"new_key": "wall.key.depth", "key_depth": "wall.key.depth", "cover": "materials.cover"}


def options(hint):
    if hint.key == "hint.either":
        return list(hint.gaps.values())
    return [hint.gaps["hint"] if hint.key == "hint.breaks" else hint]


def as_changes(option, less=0.0):
    name, gaps = option.key.removeprefix("hint."), option.gaps
    changes = {KEYS.get(name, f"wall.{name}"): round(gaps["size"] - less, 6)}
    if "width" in gaps:
        changes["wall.key.width"] = gaps["width"]
    if "height" in gaps:
        changes["wall.height"] = round(gaps["height"] - less, 6)
    return changes


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("nsr10-cantilever-seismic", {}),
        ("murcont-gravity", {"method": "nsr10", "wall.embedment": 0.8}),
        ("murcont-cantilever", {"wall.base_thickness": 0.2, "materials.cover": 0.06}),
        ("nsr10-cantilever", {"wall.heel": "auto", "wall.toe": "auto"}),
    ],
)
def test_every_failing_check_gets_a_hint_that_works(name, changes):
    calculation = analysed(name, changes)
    found = hints(calculation)
    failing = {check.id for check in calculation.checks if check.verdict == "fail"}
    assert failing and failing <= set(found)
    for id, hint in found.items():
        for option in options(hint):
            # Some checks of detail are listed only where they fail.
            mended = analysed(name, changes | as_changes(option))
            assert id not in [check.id for check in mended.checks if not check.ok]


def test_the_heel_for_sliding_is_that_of_a_hand_calculation():
    # Per metre of heel: 0.45 × 24 + 4.05 × 18 kN. The rest of the wall: 38.88 + 1.5 × 10.8 kN.
    # μ = tan 20°, and the thrust is 75.75 kN, so a factor of 1.6 takes a heel of 3.32 m.
    calculation = analysed("nsr10-cantilever", {"design.key": False, "design.toe": 1.05})
    assert "talón ≥ 3.35 m" in Locale().say(hints(calculation)["static.sliding"])


def test_a_key_is_offered_and_is_the_least_that_works():
    hint = hints(analysed("nsr10-cantilever"))["static.sliding"]
    (key,) = (option for option in options(hint) if option.key == "hint.new_key")
    assert not check_of(analysed("nsr10-cantilever", as_changes(key, 0.05)), "static.sliding").ok


def test_a_deeper_foundation_keeps_the_retained_height():
    hint = hints(analysed("nsr10-cantilever", {"wall.embedment": 0.7}))["static.embedment"]
    assert options(hint)[0].gaps == {"size": 1.0, "height": 4.8}


def test_fixed_bars_that_fall_short_get_others():
    changes = {"reinforcement.stem": {"bar": "No. 4", "spacing": 0.3}}
    option = options(hints(analysed("murcont-cantilever", changes))["stem.steel"])[0]
    bars = {"bar": option.gaps["bar"], "spacing": option.gaps["spacing"].number}
    assert check_of(analysed("murcont-cantilever", {"reinforcement.stem": bars}), "stem.steel").ok


def test_a_deep_slip_gets_a_hint():
    changes = {"backfill.slope": 15}
    calculation = analysed("upm-exam", changes, global_stability=True)
    option = options(hints(calculation)["static.global"])[0]
    for less, holds in ((0, True), (0.05, False)):
        after = analysed("upm-exam", changes | as_changes(option, less), True)
        assert check_of(after, "static.global").ok is holds


@pytest.mark.parametrize("name", ["murcont-cantilever", "upm-clay-long"])
def test_nothing_failing_means_no_hints(name):
    assert hints(analysed(name)) == {}
