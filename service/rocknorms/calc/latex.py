"""Prints a formula's syntax tree as LaTeX, in symbols or in numbers."""

import ast
import re
from collections.abc import Mapping
from enum import IntEnum
from typing import Any

_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau "
    "varphi chi psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega"
)
_COMMANDS = dict(zip("αβγδεζηθκλμνξπρστφχψωΓΔΘΛΣΦΨΩ", _GREEK_NAMES.split(), strict=True))
_LETTERS = {name.removeprefix("var"): letter for letter, name in _COMMANDS.items()}
_OF_ANGLE = ("sin", "cos", "tan", "cot")
_OPERATORS = {
    **{name: rf"\{name}" for name in (*_OF_ANGLE, "ln", "lg", "exp")},
    "asin": r"\arcsin",
    "acos": r"\arccos",
    "atan": r"\arctan",
    "atan2": r"\operatorname{atan2}",
    "minimum": r"\min",
    "maximum": r"\max",
}
_FENCES = {
    "sqrt": (r"\sqrt{", "}"),
    "abs": (r"\left\lvert ", r"\right\rvert "),
    "ceil": (r"\left\lceil ", r"\right\rceil "),
    "floor": (r"\left\lfloor ", r"\right\rfloor "),
}


class _Binding(IntEnum):
    """How tightly a printed piece holds together, which decides where brackets go."""

    SUM = 0
    PRODUCT = 1
    POWER = 2
    ATOM = 3


_Piece = tuple[str, _Binding]


def latex_symbol(name: str) -> str:
    """`sigma_cx`, `σ_cx`, `lambda_` or `r*` as LaTeX."""
    base, _, index = name.partition("_")
    return _word(base) + (f"_{{{_word(index.replace('_', ','))}}}" if index else "")


def latex_number(value: float) -> str:
    mantissa, _, exponent = repr(float(value) + 0.0).partition("e")
    mantissa = mantissa.removesuffix(".0")
    return rf"{mantissa} \cdot 10^{{{int(exponent)}}}" if exponent else mantissa


def _word(word: str) -> str:
    def run(match: re.Match[str]) -> str:
        letters = _LETTERS.get(match[0], match[0])
        if letters in _COMMANDS:
            return f"{{\\{_COMMANDS[letters]}}}" if word != match[0] else f"\\{_COMMANDS[letters]}"
        if not letters.isascii():
            return rf"\text{{{letters}}}"
        return letters if len(letters) == 1 else rf"\mathrm{{{letters}}}"

    marked = re.sub(r"[A-Za-z]+|[А-Яа-яЁё]+|[Α-ω]", run, word)
    return marked.replace("*", "^{*}").replace("′", "'")


def _bracket(text: str) -> str:
    return rf"\left({text}\right)"


class Printer:
    """`arguments` maps each parameter to a symbol, a number, or a list of numbers."""

    def __init__(
        self, arguments: Mapping[str, Any], constants: Mapping[str, Any], angle: bool = False
    ) -> None:
        self._arguments = arguments
        self._constants = constants
        self._angle = angle

    def print(self, node: ast.expr, at_least: _Binding = _Binding.SUM) -> str:
        text, binding = self._piece(node)
        return text if binding >= at_least else _bracket(text)

    def _piece(self, node: ast.expr) -> _Piece:
        match node:
            case ast.Constant(int() | float() as value):
                return self._number(value)
            case ast.Name(name):
                return self._name(name)
            case ast.UnaryOp(ast.USub(), operand):
                return f"-{self.print(operand, _Binding.PRODUCT)}", _Binding.SUM
            case ast.BinOp():
                return self._operation(node)
            case ast.Call(ast.Name("square"), [operand], []):
                return self._operation(ast.BinOp(operand, ast.Pow(), ast.Constant(2)))
            case ast.Call(ast.Name("total" | "largest" as name), [term], []):
                return self._reduction(name, term)
            case ast.Call(ast.Name(name), [operand], []) if name in _FENCES:
                opening, closing = _FENCES[name]
                binding = _Binding.POWER if name == "sqrt" else _Binding.ATOM
                return opening + self.print(operand) + closing, binding
            case ast.Call(ast.Name(name), operands, []) if name in _OPERATORS:
                inner = self._reading(angle=name in _OF_ANGLE)
                listed = "; ".join(inner.print(operand) for operand in operands)
                return _OPERATORS[name] + _bracket(listed), _Binding.POWER
        raise TypeError(f"a formula cannot hold {ast.unparse(node)}")

    def _reading(self, angle: bool) -> "Printer":
        return Printer(self._arguments, self._constants, angle)

    def _name(self, name: str) -> _Piece:
        if name == "pi":
            return r"\pi", _Binding.ATOM
        value = self._arguments[name] if name in self._arguments else self._constants[name]
        if not isinstance(value, str):
            return self._number(value)
        symbol = latex_symbol(value)
        return symbol, _Binding.POWER if "^" in symbol or "'" in symbol else _Binding.ATOM

    def _number(self, value: float) -> _Piece:
        text = latex_number(value)
        binding = _Binding.SUM if value < 0 else _Binding.PRODUCT if "^" in text else _Binding.ATOM
        if self._angle and "^" not in text:
            return rf"{text}^{{\circ}}", min(binding, _Binding.POWER)
        return text, binding

    def _operation(self, node: ast.BinOp) -> _Piece:
        left, right = node.left, node.right
        # Inside an angle, a factor or a divisor is a plain number and takes no degree sign.
        plain = self._reading(angle=False)
        match node.op:
            case ast.Add() | ast.Sub():
                sign = "+" if isinstance(node.op, ast.Add) else "-"
                return (
                    f"{self.print(left)} {sign} {self.print(right, _Binding.PRODUCT)}",
                    _Binding.SUM,
                )
            case ast.Mult():
                factors = plain.print(left, _Binding.PRODUCT), self.print(right, _Binding.PRODUCT)
                return r" \cdot ".join(factors), _Binding.PRODUCT
            case ast.Div():
                return rf"\frac{{{self.print(left)}}}{{{plain.print(right)}}}", _Binding.POWER
            case ast.Pow():
                return (
                    f"{plain.print(left, _Binding.ATOM)}^{{{plain.print(right)}}}",
                    _Binding.POWER,
                )
        raise TypeError(f"a formula cannot hold {ast.unparse(node)}")

    def _reduction(self, name: str, term: ast.expr) -> _Piece:
        lists = {key: x for key, x in self._arguments.items() if isinstance(x, list)}
        if not lists:
            operator = r"\sum_{i}" if name == "total" else r"\max_{i}"
            return f"{operator} {self.print(term, _Binding.PRODUCT)}", _Binding.SUM
        terms = [
            Printer({**self._arguments, **dict(zip(lists, values, strict=True))}, self._constants)
            for values in zip(*lists.values(), strict=True)
        ]
        if name == "largest":
            return r"\max" + _bracket("; ".join(t.print(term) for t in terms)), _Binding.POWER
        return " + ".join(t.print(term, _Binding.PRODUCT) for t in terms) or "0", _Binding.SUM
