"""How often a random wrong answer would fit a slip by chance."""

from __future__ import annotations

import math

from tutor.grading.diagnosis.catalogue import Candidate, Catalogue
from tutor.grading.key import Key
from tutor.grading.typed_number import TypedNumber
from tutor.problems.kind import Shape

_RANDOM_SPAN = math.log(100)  # a random answer is spread evenly over the two decades around the key
_IN_SPAN = 15  # a slip further than this factor from the middle is outside them, rounding allowed for
_MARKED_RIGHT = 0.03  # the usual tolerance
_MOST_FIGURES = 6  # more add nothing, beside the slack for rounded working
_THINNER = 0.25  # beyond the two decades, random answers are this much sparser
_NEAR_MISS = 3  # uncertainties either side of the key, into which many wrong values crowd …
_NEAR_MISSES = 0.3  # … this share of them

Span = tuple[float, float]  # of logarithms


def chance_of_typing(typed: TypedNumber, right: float, slack: float = 0.0) -> float:
    """How often a random uncertainty, with as many figures, would be typed as this one."""
    low, high = typed.window()
    width = math.log(high / low) + 2 * slack
    return width / _RANDOM_SPAN * (1 if _is_in_span(typed.number, right) else _THINNER)


def chance_of_value(value: float, width: float, key: Key) -> float:
    """How often a random wrong value would fall in a window of this width around `value`."""
    anywhere = width / abs(value) / _RANDOM_SPAN * (1 if _is_in_span(value, key.value) else _THINNER)
    near = _NEAR_MISS * key.uncertainty
    return max(anywhere, _NEAR_MISSES * width / (2 * near)) if abs(value - key.value) < near else anywhere


def chance_of_fitting(candidate: Candidate, catalogue: Catalogue, typed: TypedNumber) -> float:
    """How often an uncertainty, typed to as many figures, would fit this slip or a commoner one.

    For a slip that lands far from the key, the two decades are taken around the slip.
    """
    near = _is_in_span(candidate.number, catalogue.right)
    middle = catalogue.right if near else candidate.number
    rivals = [rival for rival in _as_common_as(candidate, catalogue) if _is_in_span(rival.number, middle)]
    try:
        spans = sorted(_typed_alike(rival.number, rival.slack, typed) for rival in rivals)
        right = _typed_alike(catalogue.right, _MARKED_RIGHT, typed) if near else (0.0, 0.0)
    except (ArithmeticError, ValueError):  # a slack of 100% or more, which anything fits
        return 1.0
    return _covered(spans, right) / (_RANDOM_SPAN - (right[1] - right[0]))


def _is_in_span(number: float, middle: float) -> bool:
    return bool(middle) and 1 / _IN_SPAN <= number / middle <= _IN_SPAN


def _as_common_as(candidate: Candidate, catalogue: Catalogue) -> list[Candidate]:
    """Less those that need a % sign, where the uncertainty is wanted as an amount."""
    ranked = catalogue.uncertainties
    commoner = ranked[: ranked.index(candidate)]
    is_share = catalogue.key.shape is Shape.SHARE
    return [*(rival for rival in commoner if is_share or not (rival.slip and rival.slip.percent)), candidate]


def _typed_alike(number: float, slack: float, typed: TypedNumber) -> Span:
    return _edge(number * (1 - slack), -1, typed), _edge(number * (1 + slack), 1, typed)


def _edge(number: float, side: int, typed: TypedNumber) -> float:
    """ln of the furthest number, up or down, that is typed like this one."""
    figures, size = min(typed.figures, _MOST_FIGURES), number / typed.scale
    last_digit = 10.0 ** (math.floor(math.log10(size)) - figures + 1)
    count = round(size / last_digit)
    if side > 0 and count == 10**figures:
        last_digit, count = last_digit * 10, count // 10
    # Just under a power of ten the figures are finer, as in TypedNumber.window.
    finer = side < 0 and count == 10 ** (figures - 1) and figures != 2
    return math.log((count + side * (0.05 if finer else 0.5)) * last_digit * typed.scale)


def _covered(spans: list[Span], right: Span) -> float:
    """The length of the spans together, less what would be marked right and so never diagnosed."""
    covered, reached = 0.0, -math.inf
    for start, end in spans:
        start = max(start, reached)
        if end > start:
            covered += end - start - max(0.0, min(end, right[1]) - max(start, right[0]))
            reached = end
    return covered
