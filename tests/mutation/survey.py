"""Which mutants a test could notice: those that change a number that it computes or reads."""

from collections import defaultdict
from contextlib import ExitStack, contextmanager
from unittest.mock import patch

import numpy as np

from muros_lib.calc import Value
from tests.mutation.mutants import FormulaMutant, standing_values


@contextmanager
def watching(mutants):
    """Yields a set that fills with the mutants reached, while the right numbers are computed."""
    reached, of_formula, of_constant = set(), defaultdict(list), {}
    for mutant in mutants:
        if isinstance(mutant, FormulaMutant):
            of_formula[mutant.original].append(mutant)
        else:
            of_constant[mutant.original] = mutant
    with ExitStack() as stack:
        for formula, own in of_formula.items():
            for way in ("_on_floats", "_on_arrays"):
                stack.enter_context(patch.object(formula, way, _spy(formula, way, own, reached)))
        if of_constant:
            stack.enter_context(patch.object(Value, "number", _read_spy(of_constant, reached)))
        yield reached


def _spy(formula, way, mutants, reached):
    right = getattr(formula, way)

    def spy(*arguments):
        result = right(*arguments)
        for mutant in mutants:
            if mutant not in reached and _differs(getattr(mutant.wrong, way), arguments, result):
                reached.add(mutant)
        return result

    return spy


def _differs(wrong, arguments, result):
    try:
        other = wrong(*arguments)
    except (ArithmeticError, ValueError):
        return True
    if isinstance(other, np.ndarray) or isinstance(result, np.ndarray):
        return not np.array_equal(other, result, equal_nan=True)
    return other != result and (other == other or result == result)


def _read_spy(of_constant, reached):
    def behind(value):
        own = {of_constant[value]} if value in of_constant else set()
        return own.union(*map(behind, value.arguments))

    slot, watched = Value.number, {value: behind(value) for _, value in standing_values()}

    def read(value):
        if value in watched:
            reached.update(watched[value])
        return slot.__get__(value)

    return property(read, slot.__set__)
