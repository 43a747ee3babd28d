"""Reads a printed substitution back, as a person with a calculator would."""

import math
import re

_TOKEN = re.compile(
    r"\\operatorname\{atan2\}|\^\{\\circ\}|\\(?:left|right)(?:[()]|\\[a-z]+)|\\[a-z]+|[\d.]+|\S"
)
_FUNCTIONS = {
    r"\sin": lambda x: math.sin(math.radians(x)),
    r"\cos": lambda x: math.cos(math.radians(x)),
    r"\tan": lambda x: math.tan(math.radians(x)),
    r"\cot": lambda x: 1 / math.tan(math.radians(x)),
    r"\arcsin": lambda x: math.degrees(math.asin(x)),
    r"\arccos": lambda x: math.degrees(math.acos(x)),
    r"\arctan": lambda x: math.degrees(math.atan(x)),
    r"\operatorname{atan2}": lambda y, x: math.degrees(math.atan2(y, x)),
    r"\ln": math.log,
    r"\lg": math.log10,
    r"\exp": math.exp,
    r"\min": lambda *xs: min(xs),
    r"\max": lambda *xs: max(xs),
}
_FENCES = {
    "{": ("}", float),
    r"\left(": (r"\right)", float),
    r"\left\lvert": (r"\right\rvert", abs),
    r"\left\lceil": (r"\right\rceil", lambda x: math.ceil(round(x, 9))),
    r"\left\lfloor": (r"\right\rfloor", lambda x: math.floor(round(x, 9))),
}


def evaluate(latex):
    reader = _Reader(latex)
    value = reader.sum()
    assert not reader.tokens, f"left over in {latex}: {reader.tokens}"
    return value


class _Reader:
    def __init__(self, latex):
        self.tokens = _TOKEN.findall(latex)[::-1]

    def take(self, *expected):
        return self.tokens.pop() if self.tokens and self.tokens[-1] in expected else None

    def sum(self):
        value = -self.product() if self.take("-") else self.product()
        while sign := self.take("+", "-"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while self.take(r"\cdot"):
            value *= self.power()
        return value

    def power(self):
        value = self.atom()
        self.take(r"^{\circ}")
        return value ** self.atom() if self.take("^") else value

    def atom(self):
        token = self.tokens.pop()
        if token in _FENCES:
            closing, apply = _FENCES[token]
            value = self.sum()
            assert self.take(closing)
            return apply(value)
        if token in _FUNCTIONS:
            assert self.take(r"\left(")
            arguments = [self.sum()]
            while self.take(";"):
                arguments.append(self.sum())
            assert self.take(r"\right)")
            return _FUNCTIONS[token](*arguments)
        if token == r"\frac":
            return self.atom() / self.atom()
        if token == r"\sqrt":
            return math.sqrt(self.atom())
        return math.pi if token == r"\pi" else float(token)
