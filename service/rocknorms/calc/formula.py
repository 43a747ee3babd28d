"""A formula: one expression that is both computed and printed."""

import ast
import inspect
import math
import textwrap
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from rocknorms.calc.citation import Erratum, Quantity
from rocknorms.calc.column import Terms
from rocknorms.calc.latex import Printer
from rocknorms.calc.text import Text

_DIGITS_TO_TRY = (5, 6, 8, 10, 13)
_ALL_DIGITS = 17
_SUBSTITUTION_TOLERANCE = 1e-4


class Formula:
    """Call it for the bare value; pass it to `Sheet.step` to have it recorded as well."""

    def __init__(
        self, function: Callable[..., Any], quantity: Quantity, symbols: Mapping[str, str]
    ) -> None:
        self.function = function
        self.quantity = quantity
        self._symbols = symbols

    def __call__(self, *arguments: Any, **named: Any) -> Any:
        return self.function(*arguments, **named)

    @cached_property
    def _expression(self) -> ast.expr:
        match ast.parse(textwrap.dedent(inspect.getsource(self.function))).body:
            case [ast.FunctionDef(body=[ast.Return(ast.expr() as expression)])]:
                return expression
            case [ast.FunctionDef(body=[ast.Expr(), ast.Return(ast.expr() as expression)])]:
                return expression
        raise TypeError(f"{self.function.__name__} must be a single return statement")

    @cached_property
    def latex(self) -> str:
        """The right-hand side in the norm's symbols."""
        names = inspect.signature(self.function).parameters
        return self._print({name: self._symbols.get(name, name) for name in names})

    def substituted(self, arguments: Mapping[str, Any], value: float) -> str:
        """The right-hand side in numbers, with as few digits as still lead to `value`."""
        for digits in _DIGITS_TO_TRY:
            rounded = {name: _round(argument, digits) for name, argument in arguments.items()}
            if math.isclose(self._evaluate(rounded), value, rel_tol=_SUBSTITUTION_TOLERANCE):
                return self._print(rounded)
        return self._print({name: _round(x, _ALL_DIGITS) for name, x in arguments.items()})

    def _print(self, arguments: Mapping[str, Any]) -> str:
        return Printer(arguments, self.function.__globals__).print(self._expression)

    def _evaluate(self, arguments: Mapping[str, Any]) -> float:
        columns = {
            name: Terms(np.array(x), np.zeros(len(x), dtype=np.intp), 1)
            if isinstance(x, list)
            else np.array([x])
            for name, x in arguments.items()
        }
        with np.errstate(all="ignore"):
            return float(np.ravel(self.function(**columns))[0])


def formula(
    symbol: str,
    title: Text,
    *,
    clause: str,
    number: str | None = None,
    unit: str = "",
    errata: tuple[Erratum, ...] = (),
    symbols: Mapping[str, str] | None = None,
) -> Callable[[Callable[..., Any]], Formula]:
    """Declare a formula. `symbols` prints a parameter under another name: {"K_f": "K_ф"}."""
    quantity = Quantity(symbol, title, clause=clause, unit=unit, number=number, errata=errata)
    return lambda function: Formula(function, quantity, symbols or {})


def _round(value: Any, digits: int) -> Any:
    if isinstance(value, list):
        return [_round(term, digits) for term in value]
    return float(f"{value:.{digits}g}")
