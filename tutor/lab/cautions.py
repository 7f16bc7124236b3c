"""The one line under a result that should not be copied down as it stands."""

from __future__ import annotations

from tutor.errors import listed
from tutor.propagation.analysis import Analysis
from tutor.propagation.divergence.verdict import Ground, Standing, Verdict, verdict
from tutor.propagation.formula.printing import symbol
from tutor.propagation.model import Model

_NO_PLUS_MINUS = {
    Ground.UNBOUNDED: "the formula blows up for likely inputs, so no ± describes it.",
    Ground.IMPOSSIBLE: "the formula fails for nearly all likely inputs.",
    Ground.NO_WORST_CASE: "the formula fails within the ± ranges, so there is no worst case.",
}
_RANGES = (Ground.LOPSIDED, Ground.PARTLY_IMPOSSIBLE, Ground.UNEVEN_WORST_CASE)


def caution(analysis: Analysis, method: str) -> str:
    """The gravest, or none. Doubts about the data come first, since every method shares them."""
    if not analysis.model.uncertainties:
        return ""
    decided = verdict(analysis.settled, method)
    text = _on_the_data(analysis.model, decided) or _overruled(analysis, decided) or _on_trials(analysis, method)
    return f"Careful: {text}" if text else ""


def _on_the_data(model: Model, decided: Verdict) -> str:
    if decided.fit.is_doubted:
        return "the fit is in doubt, and so is this result. See the fit's notes."
    results = {name: given.makeup.evidence.results for name, given in model.inputs.items() if given.makeup}
    apart = [symbol(name) for name, each in results.items() if each and not each.consistency(model.coverage).agree]
    return f"the results for {listed(apart)} disagree, so this ± is likely too small." if apart else ""


def _overruled(analysis: Analysis, decided: Verdict) -> str:
    scale = analysis.scale
    if decided.upholds:
        return ""
    if decided.ground in _NO_PLUS_MINUS:
        return _NO_PLUS_MINUS[decided.ground]
    if decided.ground in _RANGES and decided.interval:
        verb = "adds" if decided.is_fair_size and decided.ground is not Ground.UNEVEN_WORST_CASE else "gives"
        return f"the verdict {verb} a range, {scale.span(*decided.interval)}."
    if decided.standing in (Standing.APART, Standing.UNSOUND):
        return f"the verdict goes by {scale.title(decided.method)}, {scale.plus_minus(decided.uncertainty)}."
    return ""


def _on_trials(analysis: Analysis, method: str) -> str:
    if method != "monte-carlo" or analysis.settled is analysis:
        return ""
    settled = analysis.scale.plus_minus(analysis.settled[method].uncertainty)
    return f"{analysis.simulation.count:,} trials leave this ± partly to chance. A long run gives {settled}."
