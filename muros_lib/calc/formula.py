"""A formula is written once, as a short function; that text is both computed and displayed."""

import ast
import inspect
import linecache
import math
import textwrap
from collections.abc import Callable, Sequence
from copy import copy
from functools import cached_property
from typing import Any, get_args, overload

import numpy as np

from muros_lib.calc import physical, syntax
from muros_lib.calc.symbols import symbol_of
from muros_lib.calc.text import Label, verbatim
from muros_lib.calc.units import Unit
from muros_lib.calc.value import Number, Value


class Formula:
    """Gives a number for numbers, an array for arrays, a quantity for forallpeople quantities
    and a traced value for traced values."""

    def __init__(
        self,
        text: Callable[[], str],
        parameters: dict[str, Unit],
        unit: Unit,
        label: Label,
        source: Label = "",
        symbol: str = "",
    ) -> None:
        self._text = text  # read on first use, to keep importing the library quick
        self._symbol = symbol
        self.parameters = parameters
        self.unit = unit
        self.label = label
        self.source = source
        self._units = tuple(parameters.values())

    @cached_property
    def _definition(self) -> ast.FunctionDef:
        definition = ast.parse(textwrap.dedent(self._text())).body[0]
        assert isinstance(definition, ast.FunctionDef)
        return definition

    @cached_property
    def name(self) -> str:
        return self._definition.name

    @cached_property
    def branches(self) -> tuple[syntax.Branch, ...]:
        return syntax.read_branches(self._definition)[1]

    @cached_property
    def symbol(self) -> str:
        return self._symbol or symbol_of(syntax.read_branches(self._definition)[0])

    @cached_property
    def _on_floats(self) -> Callable[..., float]:
        return syntax.for_floats(list(self.parameters), self.branches)

    @cached_property
    def _on_arrays(self) -> Callable[..., Number]:
        return syntax.for_arrays(list(self.parameters), self.branches)

    @cached_property
    def _branch_index(self) -> Callable[..., int]:
        return syntax.branch_index(list(self.parameters), self.branches)

    def cited(self, source: Label) -> "Formula":
        """The same formula on another authority."""
        other = copy(self)
        other.source = source
        return other

    def branch_taken(self, arguments: Sequence[Value]) -> syntax.Branch:
        if len(self.branches) == 1 or not all(argument.exists for argument in arguments):
            return self.branches[0]
        return self.branches[self._branch_index(*(argument.number for argument in arguments))]

    @overload
    def __call__(self, *arguments: Value, symbol: str = "", label: Label = "") -> Value: ...
    @overload
    def __call__(self, *arguments: Number, **named: Number) -> Number: ...
    def __call__(self, *arguments: Any, symbol: str = "", label: Label = "", **named: Any) -> Any:
        if named or len(arguments) != len(self._units):
            arguments = self._bind(arguments, named)
        if Value in map(type, arguments):
            return self._trace(arguments, symbol, label)
        if any(physical.is_physical(argument) for argument in arguments):
            numbers = map(physical.to_number, arguments, self._units)
            return physical.from_number(self._on_floats(*numbers), self.unit)
        if any(np.ndim(argument) for argument in arguments):
            return self._elementwise(arguments)
        return self._on_floats(*arguments)

    def _bind(self, arguments: tuple[Any, ...], named: dict[str, Any]) -> tuple[Any, ...]:
        rest = list(self.parameters)[len(arguments) :]
        if len(arguments) > len(self.parameters) or set(rest) != set(named):
            raise TypeError(f"{self.name} takes {', '.join(self.parameters)}")
        return (*arguments, *(named[name] for name in rest))

    def _elementwise(self, numbers: Sequence[Number]) -> Number:
        arrays = [np.asarray(number, dtype=float) for number in numbers]
        with np.errstate(all="ignore"):  # branches not taken are computed too
            result = self._on_arrays(*arrays)
        shapes = {array.shape for array in arrays} - {()}
        shape = shapes.pop() if len(shapes) == 1 else np.broadcast_shapes(*shapes)
        return result if np.shape(result) == shape else np.broadcast_to(result, shape)

    def _trace(self, arguments: tuple[Any, ...], symbol: str, label: Label) -> Value:
        values, numbers = [], []
        all_floats, all_exist = True, True
        for (name, unit), argument in zip(self.parameters.items(), arguments, strict=True):
            if type(argument) is not Value:
                number = physical.to_number(argument, unit)
                argument = Value(number, unit, symbol_of(name), verbatim(name), "untraced")
            elif argument.unit is not unit and argument.unit.dimension != unit.dimension:
                raise TypeError(f"{self.name}: {name} is in {unit.text}, but got {argument!r}")
            number = argument.number
            if isinstance(number, np.ndarray):
                all_floats = False
            elif number != number:
                all_exist = False
            values.append(argument)
            numbers.append(number)
        if not all_floats:
            result = self._elementwise(numbers)
        else:
            try:
                result = float(self._on_floats(*numbers)) if all_exist else math.nan
            except (ArithmeticError, ValueError):
                result = math.nan  # so every check that depends on it is reported as not made
        return Value(
            result,
            self.unit,
            symbol or self.symbol,
            label or self.label,
            "step",
            self.source,
            tuple(values),
            self,
        )

    def __repr__(self) -> str:
        return f"<formula {self.name}({', '.join(self.parameters)})>"


def formula(source: Label = "", symbol: str = "") -> Callable[[Callable[..., float]], Formula]:
    """Turn a function of annotated quantities into a formula.

    Its title is `formula.<name>` in the catalogue or, for a formula written outside the library,
    its docstring. `symbol` is for results whose symbol is no Python name, such as `ΣF_V`.
    """

    def decorate(function: Callable[..., float]) -> Formula:
        declared = {
            name: _declared_unit(function, name, annotation)
            for name, annotation in inspect.get_annotations(function, eval_str=True).items()
        }
        unit = declared.pop("return")
        ours = function.__module__.startswith("muros_lib.")
        name = function.__name__
        label = f"formula.{name}" if ours else verbatim(inspect.getdoc(function) or name)
        return Formula(_text_of(function), declared, unit, label, source, symbol)

    return decorate


def _text_of(function: Callable[..., float]) -> Callable[[], str]:
    """Holds the file's lines as they are now: an upgrade under a running kernel moves them."""
    code = function.__code__
    linecache.checkcache(code.co_filename)
    lines = linecache.getlines(code.co_filename, function.__globals__)
    if not lines:
        raise OSError(f"{function.__name__}: a formula must be written in a file or a notebook")
    return lambda: "".join(inspect.getblock(lines[code.co_firstlineno - 1 :]))


def _declared_unit(function: Callable[..., float], name: str, annotation: object) -> Unit:
    for extra in get_args(annotation):
        if isinstance(extra, Unit):
            return extra
    raise TypeError(f"{function.__name__}: annotate {name} with a quantity such as Length")
