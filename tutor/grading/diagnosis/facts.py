"""What feedback claims of an answer, as data. `wording` puts each into words."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto
from typing import Literal

from tutor.grading.answer import Answer
from tutor.grading.diagnosis.arithmetic_terms import TermsChecked
from tutor.grading.diagnosis.matching import NamedSlip
from tutor.grading.key import Key
from tutor.grading.typed_number import TypedNumber
from tutor.problems.kind import Shape

_SIMPLE_RATIOS = (1 / 100, 1 / 10, 1 / 4, 1 / 3, 1 / 2, 2, 3, 4, 10, 100)
_ABOUT = 0.03  # how near a simple ratio must be to be called one
_CLOSE = 0.12  # an uncertainty within this share of the key is close
_CLOSE_SLACKS = 3  # so is a number within this many times its slack
_NO_ALLOWANCE = 1e-3  # of the value: small enough that only its rounding passes


class Plain(Enum):
    """The claims that have no numbers."""

    CARRIED = auto()  # the uncertainty is right for the student's own value, and keeps its mark
    UNSUPPORTED = auto()  # it is the right share of a value that nothing explains
    MISSING = auto()
    ZERO = auto()
    VALUE_INSTEAD = auto()  # it is the value, where only the uncertainty is asked for
    UNDIVIDED = auto()  # it is the right amount, where a percentage is asked for


@dataclass(frozen=True)
class Right:
    nouns: tuple[str, ...]


@dataclass(frozen=True)
class WrongValue:
    slip: NamedSlip | None = None
    both: bool = False  # the slip gives the uncertainty too
    rounded_too_far: bool = False
    close: bool = False


@dataclass(frozen=True)
class Size:
    """The uncertainty typed, against every one that would be right."""

    too: Literal["large", "small"] | None = None
    ratio: float | None = None  # if it is a simple one
    close: bool = False


@dataclass(frozen=True)
class WrongUncertainty:
    size: Size
    slip: NamedSlip | None = None
    terms: TermsChecked | None = None
    nothing_fits: bool = False  # with no slip, and this false, some fit too weakly to offer
    has_arithmetic: bool = False


Fact = Plain | Right | WrongValue | WrongUncertainty


def unexplained_value(value: TypedNumber, key: Key) -> WrongValue:
    half = 10.0 ** value.places[-1] * value.scale / 2 if value.digits else 0.0
    if half and value.is_value(key.value, max(abs(key.value), key.uncertainty) * _NO_ALLOWANCE, half):
        return WrongValue(rounded_too_far=True)
    near = max(key.uncertainty, _CLOSE_SLACKS * key.slack * abs(key.value))
    return WrongValue(close=abs(value.number - key.value) < near)


def size_of(typed: TypedNumber, answer: Answer, key: Key) -> Size:
    """Nothing is said of an amount given for a percentage, or of a number whose unit had to be guessed."""
    rights = [target.uncertainty for target in key.accepted]
    if not rights or answer.unit in ("wrong", "fraction") or (key.shape is Shape.SHARE and not answer.relative):
        return Size()
    if min(rights) <= typed.number <= max(rights):
        return Size()
    too: Literal["large", "small"] = "large" if typed.number > max(rights) else "small"
    if not key.uncertainty:
        return Size(too)
    ratio = typed.number / key.uncertainty
    simple = next((simple for simple in _SIMPLE_RATIOS if abs(ratio / simple - 1) < _ABOUT), None)
    return Size(too, simple, abs(ratio - 1) < _CLOSE)
