"""A named slip, in words."""

from __future__ import annotations

from tutor.errors import listed
from tutor.grading.diagnosis.catalogue import Candidate, catalogue_for
from tutor.grading.diagnosis.matching import NamedSlip
from tutor.grading.diagnosis.procedure import Slip
from tutor.grading.key import Key
from tutor.measurement.formatting import percent, show
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.methods import METHODS

_RATIOS = {
    0.01: "a hundredth of",
    0.1: "a tenth of",
    0.25: "a quarter of",
    1 / 3: "a third of",
    0.5: "half of",
    2: "twice",
    3: "three times",
    4: "four times",
    10: "ten times",
    100: "a hundred times",
}
_ABOUT = 0.03  # how near a simple ratio must be to be called one
_MOST_METHODS = 3


def value_slip_text(named: NamedSlip, key: Key) -> str:
    did, nudge = _did(named.candidate, key), _nudge(named.candidate, key)
    text = f"Your value is what comes of {did}." if named.likely else f"Could your value come from {did}?"
    return f"{text} {nudge}".strip()


def uncertainty_slip_text(named: NamedSlip, key: Key, noun: str = "uncertainty") -> str:
    claim = _statement(named, key, noun) if named.likely else capitalised(question_about(named, key))
    if named.candidate.slip is None and not named.likely:
        claim += " That gives about your number."
    return f"{claim} {_nudge(named.candidate, key)}"


def question_about(named: NamedSlip, key: Key) -> str:
    """It starts in lower case, so that it can follow an "Or"."""
    candidate = named.candidate
    if candidate.slip is None:
        return f"did you use {_method_titles(named)}?"
    if named.precedes:
        return f"could it be two slips together: {_did(candidate, key)}, and {_did(named.precedes, key)}?"
    return f"could {'the second slip be' if named.follows else 'it come from'} {_did(candidate, key)}?"


def _statement(named: NamedSlip, key: Key, noun: str) -> str:
    if named.candidate.slip is None:
        return f"Your {noun} is what {_method_titles(named)} gives."
    size = _comparative(named.candidate.number / catalogue_for(key).right)
    return f"Your {noun} is {size}, which is what comes of {_did(named.candidate, key)}."


def _comparative(ratio: float) -> str:
    """How an uncertainty compares with the right one, without giving the right one away."""
    for size, words in _RATIOS.items():
        if abs(ratio / size - 1) < _ABOUT:
            return f"{words} what it should be"
    return "too large" if ratio > 1 else "too small"


def _method_titles(named: NamedSlip) -> str:
    return listed((METHODS[method].title for method in named.methods[:_MOST_METHODS]), "or")


def _method_advice(method: str, key: Key) -> str:
    propagated, asked_for = key.propagated, key.policy.methods_text
    if not propagated.comparison[method].applies:
        return (
            "That rule holds only for products, quotients and powers, and this formula is not one. "
            f"Use {asked_for}: how far does the result really move when an input moves?"
        )
    used, asked = METHODS[method], METHODS[propagated.method]
    size = "larger" if propagated.by(method) > key.uncertainty else "smaller"
    return (
        f"The question asks for {asked_for}. {capitalised(used.title)} {used.gist}, and here comes out {size}; "
        f"{asked.title} {asked.gist}."
    )


def _did(candidate: Candidate, key: Key) -> str:
    assert candidate.slip
    return _filled(candidate.slip.did, candidate.slip, key)


def _nudge(candidate: Candidate, key: Key) -> str:
    return (
        _filled(candidate.slip.nudge, candidate.slip, key) if candidate.slip else _method_advice(candidate.method, key)
    )


def _filled(template: str, slip: Slip, key: Key) -> str:
    model = key.model
    fields = {"f": symbol(model.formula.result), "node": formula_text(slip.node) if slip.node else ""}
    if given := model.inputs.get(slip.about):
        share = percent(given.uncertainty / abs(given.value)) if given.value else "uncertainty"
        size = share if given.percent_only else show(given.uncertainty, 3 if given.typed else 2, given.unit)
        fields |= {"x": symbol(given.name), "u": size, "Q": share}
    return template.format_map(fields)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
