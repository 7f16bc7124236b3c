"""The functions a formula may use: each with its value, its slope and its domain."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

LN10 = math.log(10)
_ROUNDING = 1e-15  # of an angle
_NEARLY_ZERO = 1e-9  # at angles so large that rounding does more than this, nothing is snapped
_FLAT_TANH = 300  # beyond it the slope is nothing, and cosh would soon overflow


def _snapped(result: float, angle: float) -> float:
    """cos 90° is 0, not 6e-17: the difference decides whether a slope vanishes."""
    return 0.0 if abs(result) < _ROUNDING * abs(angle) < _NEARLY_ZERO and abs(angle) > 1 else result


def _sin(x: float) -> float:
    return _snapped(math.sin(x), x)


def _cos(x: float) -> float:
    return _snapped(math.cos(x), x)


def _cbrt(x: float) -> float:
    return math.copysign(math.pow(abs(x), 1 / 3), x)


def direction(y: float, x: float, near: float = 0.0) -> float:
    """atan2, give or take whole turns."""
    if not (y or x):
        raise ValueError
    angle = math.atan2(y + 0.0, x)  # adding zero turns −0 into 0, which is at +π
    return angle + math.tau * round((near - angle) / math.tau)


@dataclass(frozen=True)
class Function:
    value: Callable[[float], float]
    slope: Callable[[float], float]
    derivative: str  # a formula in x
    numpy: str
    low: float = -math.inf
    high: float = math.inf
    takes: str = "number"  # or angle, or any (a unit that passes through), or logged
    gives_angle: bool = False


FUNCTIONS = {
    "sqrt": Function(math.sqrt, lambda x: 0.5 / math.sqrt(x), "1/(2*sqrt(x))", "sqrt", 0, takes="any"),
    "cbrt": Function(_cbrt, lambda x: 1 / (3 * _cbrt(x) ** 2), "1/(3*cbrt(x)^2)", "cbrt", takes="any"),
    "abs": Function(abs, lambda x: x / abs(x), "x/abs(x)", "abs", takes="any"),
    "exp": Function(math.exp, math.exp, "exp(x)", "exp"),
    "ln": Function(math.log, lambda x: 1 / x, "1/x", "log", 0, takes="logged"),
    "log10": Function(math.log10, lambda x: 1 / (x * LN10), "1/(x*ln(10))", "log10", 0, takes="logged"),
    "sin": Function(_sin, _cos, "cos(x)", "sin", takes="angle"),
    "cos": Function(_cos, lambda x: -_sin(x), "-sin(x)", "cos", takes="angle"),
    "tan": Function(lambda x: _sin(x) / _cos(x), lambda x: _cos(x) ** -2, "1/cos(x)^2", "tan", takes="angle"),
    "asin": Function(
        math.asin, lambda x: 1 / math.sqrt(1 - x * x), "1/sqrt(1 - x^2)", "arcsin", -1, 1, gives_angle=True
    ),
    "acos": Function(
        math.acos, lambda x: -1 / math.sqrt(1 - x * x), "-1/sqrt(1 - x^2)", "arccos", -1, 1, gives_angle=True
    ),
    "atan": Function(math.atan, lambda x: 1 / (1 + x * x), "1/(1 + x^2)", "arctan", gives_angle=True),
    "sinh": Function(math.sinh, math.cosh, "cosh(x)", "sinh"),
    "cosh": Function(math.cosh, math.sinh, "sinh(x)", "cosh"),
    "tanh": Function(math.tanh, lambda x: math.cosh(min(abs(x), _FLAT_TANH)) ** -2, "1/cosh(x)^2", "tanh"),
    "asinh": Function(math.asinh, lambda x: 1 / math.hypot(x, 1), "1/sqrt(x^2 + 1)", "arcsinh"),
    "acosh": Function(math.acosh, lambda x: 1 / math.sqrt(x * x - 1), "1/sqrt(x^2 - 1)", "arccosh", 1),
    "atanh": Function(math.atanh, lambda x: 1 / (1 - x * x), "1/(1 - x^2)", "arctanh", -1, 1),
}
# For what it takes and gives. With two arguments, it is worked out as a Direction.
FUNCTIONS["atan2"] = replace(FUNCTIONS["atan"], takes="any")
ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}

ALIASES = {"log": "ln", **{f"arc{name[1:]}": name for name in FUNCTIONS if name[0] == "a" and name != "abs"}}
