"""Formulas by name, and the plain means by which their results are worked a second time.

`python -m tests.mutation` shows which signs and numbers these tests leave unguarded. Rows just
beside a limit, and tiny forces and lengths, are there to hold the limit in its place.
"""

from types import SimpleNamespace

import numpy as np
import pytest

from tests.formulas import all_formulas

F = SimpleNamespace(**{formula.name: formula for formula in all_formulas()})
mm, mm2, MPa = 1e-3, 1e-6, 1e3
NONE, ENDLESS = np.nan, np.inf
cases = pytest.mark.parametrize


def close(expected, rel=1e-6):
    return pytest.approx(expected, rel=rel, abs=1e-12, nan_ok=True)


def worked(**tables):
    """A test for each formula named: a row is its arguments, then its result to four figures."""

    @cases("name", tables)
    def test(name):
        for *arguments, result in tables[name]:
            assert getattr(F, name)(*arguments) == close(result, 5e-4), arguments

    return test


def integral(function, start, end):
    nodes, weights = _GAUSS
    half = (end - start) / 2
    return half * np.sum(weights * function(start + half * (nodes + 1)))


_GAUSS = np.polynomial.legendre.leggauss(60)


def resultant(pressure, start, end):
    """The force, and where it acts."""
    force = integral(pressure, start, end)
    return force, integral(lambda x: x * pressure(x), start, end) / force


def line(first, last, length):
    return lambda x: np.interp(x, [0, length], [first, last])


def polygon(*corners):
    """The area and the centroid's x and y, by the shoelace formula."""
    x, y = np.array(corners, dtype=float).T
    next_x, next_y = np.roll(x, -1), np.roll(y, -1)
    cross = x * next_y - next_x * y
    area = cross.sum() / 2
    return abs(area), (x + next_x) @ cross / (6 * area), (y + next_y) @ cross / (6 * area)


def direction(degrees):
    """Plane vectors are complex numbers: x toward the fill, y up."""
    return np.exp(1j * np.radians(degrees))


def cross(arm, force):
    """Anticlockwise."""
    return (np.conj(arm) * force).imag


def root(function, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) * function(low) > 0 else (low, middle)
    return low
