"""Every deliberate error: one sign or one number of a formula, or one cited constant."""

import ast
import dataclasses
import re
import sys
from collections import Counter
from collections.abc import Mapping
from copy import deepcopy

from muros_lib.calc import Formula, Text, Value
from tests.formulas import all_formulas

PACKAGES = ("muros_lib.soil", "muros_lib.codes", "muros_lib.walls")
# Constants under these headings are origins, empty sums and tolerances: no book gives them.
UNCITED = {"source.statics", "source.geometry", "source.validity"}
COUNT = re.compile(r"n|n_[a-z_]+|ceil\(.*\)")
SIGNS = {ast.Add: (ast.Sub, "+ → -"), ast.Sub: (ast.Add, "- → +")}


@dataclasses.dataclass(frozen=True, eq=False)
class FormulaMutant:
    id: str
    original: Formula
    wrong: Formula

    def apply(self):
        self.original.__dict__ = self.wrong.__dict__


@dataclasses.dataclass(frozen=True, eq=False)
class ConstantMutant:
    id: str
    original: Value
    wrong: float

    def apply(self):
        self.original.number = self.wrong
        for _, value in standing_values():
            _work_again(value)


def all_mutants():
    mutants = [mutant for formula in all_formulas() for mutant in _of_formula(formula)]
    return mutants + list(_of_constants())


def _changed(number, whole=False):
    """A tenth more; a zero becomes a tenth of its unit; a count or an exponent gains one."""
    return number + 1 if whole else float(f"{number * 1.1:.6g}") or 0.1


def _is_whole(node, parent):
    match parent:
        case ast.BinOp(op=ast.Pow(), right=exponent) if exponent is node:
            return isinstance(node.value, int)
        case ast.BinOp(op=ast.Add() | ast.Sub()) | ast.Compare() | ast.Assign():
            beside = ast.iter_child_nodes(parent)
            return any(COUNT.fullmatch(ast.unparse(other)) for other in beside)
    return False


def _error(node, parent):
    """What replaces the node, and how that reads; None if it is no sign and no number."""
    match node:
        case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
            other, mark = SIGNS[type(sign)]
            marked = ast.unparse(ast.BinOp(left, ast.Add(), ast.Name("")))[:-2]
            return ast.BinOp(left, other(), right), f"{marked}[{mark}] {_as_term(right)}"
        case ast.UnaryOp(ast.USub(), operand):
            return operand, f"[- → +]{_as_term(operand)}"
        case ast.Constant(int() | float() as number):
            wrong = _changed(number, _is_whole(node, parent))
            marked = _replaced(parent, node, ast.Name(f"[{number} → {wrong}]"))
            return ast.Constant(wrong), ast.unparse(marked)
    return None


def _as_term(node):
    is_sum = isinstance(node, ast.BinOp) and type(node.op) in SIGNS
    return f"({ast.unparse(node)})" if is_sum else ast.unparse(node)


def _replaced(tree, node, replacement):
    return deepcopy(tree, {id(node): replacement})


def _in_reading_order(parent):
    for node in ast.iter_child_nodes(parent):
        yield node, parent
        yield from _in_reading_order(node)


def _of_formula(formula):
    definition, seen = formula._definition, Counter()
    for node, parent in _in_reading_order(definition.body[-2]):
        if error := _error(node, parent):
            replacement, reading = error
            seen[reading] += 1
            repeat = f" #{seen[reading]}" if seen[reading] > 1 else ""
            text = ast.unparse(_replaced(definition, node, replacement))
            wrong = Formula(
                lambda text=text: text,
                formula.parameters,
                formula.unit,
                formula.label,
                formula.source,
                formula.symbol,
            )
            yield FormulaMutant(f"{formula.name}: {reading}{repeat}", formula, wrong)


def _of_constants():
    for path, value in standing_values():
        uncited = isinstance(value.source, Text) and value.source.key in UNCITED
        if value.origin == "constant" and not uncited:
            wrong = _changed(value.shown)
            reading = f"{path}: {value.symbol} = [{value.shown:g} → {wrong:g}]"
            yield ConstantMutant(reading, value, wrong * value.unit.size)


def standing_values():
    """The values made on import, each under the shortest path that leads to it."""
    level = [
        (f"{name.removeprefix('muros_lib.')}.{key}", thing)
        for name, module in sorted(sys.modules.items())
        if name.startswith(PACKAGES)
        for key, thing in vars(module).items()
        if not key.startswith("__")
    ]
    seen = set()
    while level:
        deeper = []
        for path, thing in level:
            if id(thing) not in seen:
                seen.add(id(thing))
                if isinstance(thing, Value):
                    yield path, thing
                deeper += [(path + step, part) for step, part in _parts(thing)]
        level = deeper


def _parts(thing):
    if isinstance(thing, Value):
        return [(f"/{argument.symbol}", argument) for argument in thing.arguments]
    if isinstance(thing, Mapping):
        return [(f"[{key}]", part) for key, part in thing.items()]
    if isinstance(thing, list | tuple):
        return [(f"[{index}]", part) for index, part in enumerate(thing)]
    if isinstance(thing, type):
        ours = thing.__module__.startswith(PACKAGES)
        return [(f".{k}", part) for k, part in vars(thing).items() if ours and k[:2] != "__"]
    if dataclasses.is_dataclass(thing):
        return [(f".{f.name}", getattr(thing, f.name)) for f in dataclasses.fields(thing)]
    return []


def _work_again(value):
    if value.formula:
        value.number = value.formula(*map(_work_again, value.arguments))
    return value.number
