import json

import pytest
from typer.testing import CliRunner

import muros_lib
from muros_lib.cli import app
from tests.examples import EXAMPLES, example


def muros(*words):
    return CliRunner().invoke(app, list(map(str, words)), catch_exceptions=False)


def strict(text):
    return json.loads(text, parse_constant=lambda name: pytest.fail(f"{name} is not JSON"))


def test_a_wall_that_passes_exits_with_0_in_either_language():
    case = EXAMPLES / "murcont-gravity.toml"
    spanish, english = muros("check", case), muros("check", case, "--lang", "en")
    assert (spanish.exit_code, english.exit_code) == (0, 0)
    assert "✓ Excentricidad" in spanish.stdout
    assert "✓ Eccentricity" in english.stdout
    assert "3.113 ≥ 3" in english.stdout


def test_a_wall_that_fails_exits_with_1_and_the_json_has_its_shape():
    result = muros("check", EXAMPLES / "nsr10-cantilever.toml", "--json")
    data = strict(result.stdout)
    assert (result.exit_code, data["format"], data["ok"]) == (1, 1, False)
    (sliding,) = (check for check in data["checks"] if check["id"] == "static.sliding")
    assert (sliding["limit"], sliding["ok"], sliding["clause"]) == (1.6, False, "NSR-10 H.6.9")
    assert sliding["utilisation"] == pytest.approx(1.6 / 0.928, rel=0.002)
    assert data["diagram"][0] == pytest.approx(
        {"depth": 0, "earth": 10 / 3, "water": 0, "loads": 0}
    )
    assert data["diagram"][-1] == pytest.approx(
        {"depth": 4.5, "earth": 91 / 3, "water": 0, "loads": 0}
    )


def test_what_does_not_exist_is_null(tmp_path):
    muros_lib.save(
        example("murcont-cantilever", {"wall.heel": 0, "wall.toe": 0.1}), tmp_path / "m.toml"
    )
    assert (
        strict(muros("check", tmp_path / "m.toml", "--json").stdout)["values"]["static.q_toe"]
        is None
    )


def test_a_plane_prints_its_thrust():
    result = muros("check", EXAMPLES / "upm-clay-short.toml")
    assert result.exit_code == 0
    assert "90 kN/m" in result.stdout


def test_bad_input_exits_with_2_and_says_why_on_standard_error(tmp_path):
    muros_lib.save(example("murcont-cantilever", {"backfill.slope": 35}), tmp_path / "m.toml")
    refused = muros("check", tmp_path / "m.toml", "--json")
    assert (refused.exit_code, refused.stdout) == (2, "")
    assert refused.stderr.startswith("backfill.slope = 35: supera")
    for path, said in ((tmp_path / "none.toml", "does not exist"), (tmp_path, "folder")):
        result = muros("check", path, "--lang", "en")
        assert result.exit_code == 2
        assert said in result.stderr
