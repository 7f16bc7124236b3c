"""A verdict's cautions about a fit, in words."""

from __future__ import annotations

from tutor.measurement.formatting import show_beside
from tutor.propagation.divergence.fit_cautions import Extrapolation
from tutor.propagation.divergence.verdict import WORST_CASE_METHODS, Verdict
from tutor.propagation.divergence.words.phrases import joined

_DOUBTED = (
    "The fit is in doubt, as its notes say, and no method can make up for that. What follows holds only if the fit "
    "does."
)
_UNTIED = (
    "That lets each of the fit's parameters go to its own extreme, though their errors are linked and largely cancel "
    "here, so the range is wider than the points call for."
)


def with_fit_cautions(text: str, claim: Verdict) -> str:
    fit = claim.fit
    return joined(
        _DOUBTED if fit.is_doubted else "",
        text,
        _UNTIED if fit.errors_cancel and claim.method in WORST_CASE_METHODS and claim.interval else "",
        _extrapolated(fit.extrapolation) if fit.extrapolation else "",
    )


def _extrapolated(where: Extrapolation) -> str:
    at, low, high = (show_beside(x, where.high - where.low, where.unit, 3) for x in (where.x, where.low, where.high))
    return (
        f"The result reads the line at {at}, but the points run only from {low} to {high}: its ± assumes that the "
        "line stays straight that far."
    )
