"""Every branch of every formula, run on forallpeople quantities.

forallpeople lets `3 m + 2` pass, so sums, comparisons and functions are checked here. None is
exempt as empirical: those formulas carry their units (1.4 MPa) in their own text.
"""

import ast
import operator

import pytest

from muros_lib.calc import formula, maths
from muros_lib.calc.physical import from_number, is_physical
from muros_lib.calc.units import Length, LineForce, UnitWeight
from tests.formulas import all_formulas

ANY = object()  # zero, undefined and unbounded fit every dimension
PRODUCTS = {ast.Mult: operator.mul, ast.Div: operator.truediv}


def dimension(quantity):
    return (
        tuple(round(power, 9) for power in quantity.dimensions)
        if is_physical(quantity)
        else (0,) * 7
    )


def common(quantities):
    known = [quantity for quantity in quantities if quantity is not ANY]
    assert len({dimension(quantity) for quantity in known}) <= 1, known
    return known[0] if known else ANY


def quantity_of(node, names):
    def of(child):
        return quantity_of(child, names)

    match node:
        case ast.Constant(value=0) | ast.Name(id="undefined" | "unbounded"):
            return ANY
        case ast.Constant() | ast.Name(id="pi"):
            return 1.0
        case ast.Name(id=name):
            return from_number(1.0, names[name])
        case ast.UnaryOp(operand=operand):
            return of(operand)
        case ast.BinOp(left=left, op=ast.Add() | ast.Sub(), right=right):
            return common([of(left), of(right)])
        case ast.BinOp(left=left, op=ast.Pow(), right=ast.Call() as right):
            return common([1.0, of(left), of(right)])
        case ast.BinOp(left=left, op=ast.Pow(), right=right):
            return of(left) ** eval(ast.unparse(right), {})
        case ast.BinOp(left=left, op=op, right=right):
            return ANY if of(left) is ANY else PRODUCTS[type(op)](of(left), of(right))
        case ast.Compare(left=left, comparators=others):
            return common([of(left), *map(of, others)])
        case ast.BoolOp(values=parts):
            return [of(part) for part in parts]
        case ast.Call(func=ast.Name(id="sqrt"), args=[inside]):
            return of(inside) ** 0.5
        case ast.Call(func=ast.Name(id="min" | "max" | "abs"), args=arguments):
            return common(list(map(of, arguments)))
        case ast.Call(args=[inside]):
            return common([1.0, of(inside)])
    raise AssertionError(ast.dump(node))


def assert_consistent(checked):
    names = {**maths.UNIT_NAMES, **checked.parameters}
    for branch in checked.branches:
        if branch.condition:
            quantity_of(branch.condition, names)
        common([from_number(1.0, checked.unit), quantity_of(branch.expression, names)])


@pytest.mark.parametrize("checked", all_formulas(), ids=lambda each: each.name)
def test_dimensions_agree(checked):
    assert_consistent(checked)


def test_a_wrong_power_and_a_wrong_sum_are_caught():
    @formula()
    def wrong_power(gamma: UnitWeight, H: Length) -> LineForce:
        P = gamma * H**3
        return P

    @formula()
    def wrong_sum(H: Length) -> Length:
        h = H + 2
        return h

    for wrong in (wrong_power, wrong_sum):
        with pytest.raises(AssertionError):
            assert_consistent(wrong)
