"""Reasons not to rely on a fit's ±."""

from __future__ import annotations

from dataclasses import dataclass

from tutor.propagation.fitting.fitted import Fitted
from tutor.propagation.fitting.goodness import missing_power, stray_point

RARE = 0.025  # of χ², at either end, so that 19 sound fits in 20 pass
_ROUGH = 1.3  # refits that scatter this much more or less than the ± says


@dataclass(frozen=True)
class Doubts:
    misses_bars: bool  # χ² is too large
    has_pattern: bool
    stray: int | None  # the position of a point that is out of line with the rest
    missing_power: int | None  # of x, in a term that would fit far better
    loose: tuple[str, ...]  # parameters whose refits do not scatter as their ± says

    def __bool__(self) -> bool:
        return self != Doubts(False, False, None, None, ())


def doubts_of(fitted: Fitted) -> Doubts:
    """A stray point drags the others to one side, so it alone is blamed."""
    curve, solution = fitted.equation.curve, fitted.solution
    stray = stray_point(curve, solution, is_weighted=fitted.is_weighted)
    return Doubts(
        misses_bars=not fitted.worst and fitted.chance is not None and fitted.chance < RARE,
        has_pattern=stray is None and fitted.has_pattern,
        stray=stray,
        missing_power=missing_power(curve, solution, is_weighted=fitted.is_weighted) if stray is None else None,
        loose=_loosely_held(fitted),
    )


def _loosely_held(fitted: Fitted) -> tuple[str, ...]:
    if fitted.equation.curve.is_linear or not fitted.refitted:
        return ()
    pairs = zip(fitted.inputs, fitted.refitted[1], strict=True)
    return tuple(
        given.name for given, size in pairs if not given.uncertainty / _ROUGH < size < given.uncertainty * _ROUGH
    )
