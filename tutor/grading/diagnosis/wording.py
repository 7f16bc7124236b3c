"""Each claim of feedback, in words."""

from __future__ import annotations

from tutor.errors import listed
from tutor.grading.diagnosis.arithmetic_terms import TermsChecked
from tutor.grading.diagnosis.catalogue import Candidate
from tutor.grading.diagnosis.facts import Fact, Plain, Right, Size, WrongUncertainty, WrongValue
from tutor.grading.diagnosis.matching import NamedSlip
from tutor.grading.diagnosis.procedure import Slip
from tutor.grading.diagnosis.sites import mixes_units
from tutor.grading.key import Key
from tutor.measurement.formatting import percent, show
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Sum, Variable, is_linear

_PLAIN = {
    Plain.CARRIED: "Your uncertainty fits your own value, so it keeps its mark.",
    Plain.UNSUPPORTED: "Your uncertainty is the right percentage of your own value, so mend the value first.",
    Plain.MISSING: "The uncertainty is missing: add it after a ± (you can type +-).",
    Plain.ZERO: "The inputs are uncertain, so the result's uncertainty is not zero.",
    Plain.VALUE_INSTEAD: "That is the value. The question asks for its uncertainty.",
    Plain.UNDIVIDED: "That is the absolute uncertainty. What {share} of the value is it?",
}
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
# A method by what one does, since the student may not have met its name: after "you", and after "did you".
_USED = {
    "max-error": ("added {terms}", "add {terms}"),
    "quadrature": ("took the root of the sum of the squares", "take the root of the sum of the squares"),
    "weakest-link": ("carried {link} straight over to the result", "carry {link} straight over to the result"),
    "min-max": ("worked from the highest and lowest results", "work from the highest and lowest results"),
    "one-at-a-time": ("raised {each} by its ± to see the change", "raise {each} by its ± to see the change"),
    "monte-carlo": ("took the spread of many random trials", "take the spread of many random trials"),
}
_HOW_TO = {
    "max-error": "This question wants the worst case, so add the terms as they stand.",
    "weakest-link": "This question wants only the largest fractional uncertainty, times its power.",
    "min-max": "This question wants half the gap between the highest and lowest possible results.",
    "one-at-a-time": "This question wants you to raise {each} by its ± and see how far the result moves.",
    "monte-carlo": "This question wants the spread of simulated trials.",
}
INVITATION = "Type your arithmetic in place of the number, and we can check it."  # for one who can answer again
_MOST_TERMS = 4  # more are not worth reading out


def sentence(fact: Fact, key: Key) -> str:
    if isinstance(fact, Plain):
        return _PLAIN[fact].format(share="fraction" if key.is_fraction else "percentage")
    if isinstance(fact, Right):
        return f"Your {listed(fact.nouns)} {'are' if len(fact.nouns) > 1 else 'is'} right."
    return _wrong_value(fact, key) if isinstance(fact, WrongValue) else _wrong_uncertainty(fact, key)


def verdict_alone(fact: Fact, key: Key) -> str:
    """That a number is wrong, where someone else will say why."""
    if isinstance(fact, WrongValue):
        return f"Your {key.noun or 'value'} is not right."
    return f"Your {key.noun or 'uncertainty'} is {_too(fact.size if isinstance(fact, WrongUncertainty) else Size())}."


def _joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def _wrong_value(fact: WrongValue, key: Key) -> str:
    noun = key.noun or "value"
    if fact.slip and fact.slip.likely:
        return value_slip_text(fact.slip, key, both=fact.both)
    if fact.slip:
        rule = _nudge(fact.slip.candidate, key) if key.copied else ""
        return _joined(_question(fact.slip, key, f"your {noun}"), rule)
    if key.advice:
        return f"Your {noun} is not right. {key.advice}"
    if fact.rounded_too_far:
        return f"Your {noun} is rounded too far. Give it to more figures."
    if key.copied:
        return f"Your {noun} is not the one given, rounded. Check its digits."
    has_no_formula = isinstance(key.model.tree, Variable) and not key.noun  # a reading, a mean or a slope
    check = "Look again at what is given" if has_no_formula else "Put the numbers in again"
    check += ", watching the units." if mixes_units(key) else "."
    return f"Your {noun} is {'close, but ' if fact.close else ''}not right, and we cannot tell why. {check}"


def value_slip_text(named: NamedSlip, key: Key, *, both: bool = False) -> str:
    noun = key.noun or "value"
    subject = "Both your numbers come from" if both else f"Your {noun} is what comes of"
    claim = f"{subject} {_did(named.candidate, key)}." if named.likely else _question(named, key, f"your {noun}")
    return _joined(claim, _nudge(named.candidate, key))


def _wrong_uncertainty(fact: WrongUncertainty, key: Key) -> str:
    if fact.slip and fact.slip.likely:
        # A slip that the terms bear out says all that is wrong with them.
        return _joined(_right_terms(fact.terms) if fact.terms else "", uncertainty_slip_text(fact.slip, key, fact.size))
    verdict = f"Your {key.noun or 'uncertainty'} is {_too(fact.size)}"
    invitation = "" if fact.has_arithmetic or key.copied else INVITATION
    if fact.slip or fact.terms:
        return _joined(f"{verdict}.", _leads(fact, key), invitation)
    why = "no slip that we know gives it" if fact.nothing_fits else "we cannot tell why from this alone"
    return _joined(f"{verdict}{', though close' if fact.size.close else ''}, and {why}.", invitation)


def _leads(fact: WrongUncertainty, key: Key) -> str:
    """At most one question. Only a nudge that is a plain rule, of rounding or of a method, may follow it."""
    terms = _terms_checked(fact.terms, key) if fact.terms else ""
    if fact.slip is None:
        return terms
    candidate = fact.slip.candidate
    rule = _nudge(candidate, key) if key.copied or not (candidate.slip or terms) else ""
    return _joined(terms, _question(fact.slip, key), rule)


def _too(size: Size) -> str:
    return f"too {size.too}" if size.too else "not right"


def uncertainty_slip_text(named: NamedSlip, key: Key, size: Size | None = None) -> str:
    """The slip and its nudge: stated if it is likely, and otherwise asked."""
    candidate, size = named.candidate, size or Size()
    if not named.likely:
        claim = _question(named, key)
    elif candidate.slip is None:
        claim = f"You {_used(candidate.method, key)[0]}."
    else:
        how = f"{_RATIOS[size.ratio]} what it should be" if size.ratio else _too(size)
        lead = f"{how}, which is " if size.too else ""
        claim = f"Your {key.noun or 'uncertainty'} is {lead}what comes of {_did(candidate, key)}."
    return _joined(claim, _nudge(candidate, key))


def _question(named: NamedSlip, key: Key, subject: str = "it") -> str:
    candidate = named.candidate
    if candidate.slip is None:
        return f"Did you {_used(candidate.method, key)[1]}?"
    if named.precedes:
        return f"Could {subject} come from two slips together: {_did(candidate, key)}, and {_did(named.precedes, key)}?"
    return f"Could {'the second slip be' if named.follows else f'{subject} come from'} {_did(candidate, key)}?"


def _names(names: tuple[str, ...], word: str = "and") -> str:
    return listed(map(symbol, names), word)


def _right_terms(checked: TermsChecked) -> str:
    if not (checked.wrong or checked.missing):
        return "Your terms are right."
    many = len(checked.right) > 1
    return (
        f"Your term{'s' if many else ''} for {_names(checked.right)} {'are' if many else 'is'} right."
        if checked.right
        else ""
    )


def _terms_checked(checked: TermsChecked, key: Key) -> str:
    return _joined(
        _right_terms(checked),
        f"No term is right for {_names(checked.wrong, 'or')}." if checked.wrong else "",
        f"There is no term for {_names(checked.missing, 'or')}." if checked.missing else "",
        _how_to(key) if checked.joined_wrongly else "",
    )


def _used(method: str, key: Key) -> tuple[str, str]:
    if method in ("max-error", "quadrature") and len(key.model.uncertainties) == 1:
        return "multiplied the ± by the slope", "multiply the ± by the slope"
    said, asked = _USED[method]
    return _method_words(said, key), _method_words(asked, key)


def _method_words(template: str, key: Key) -> str:
    names = [symbol(name) for name in key.model.uncertainties]
    if len(names) == 1:
        return template.format(link=f"the percentage uncertainty of {names[0]}", each=names[0])
    return template.format(terms=_terms_added(key), link="only the largest percentage uncertainty", each="each input")


def _terms_added(key: Key) -> str:
    """As the student would have them: percentages in a product, and otherwise amounts."""
    model = key.model
    terms = [abs(model.slopes[name]) * stated for name, stated in model.stated_uncertainties.items()]
    if len(terms) > _MOST_TERMS:
        return "the terms as they stand"
    size = abs(model.unit_scale * model.values[model.tree])
    in_shares = size and model.exponents is not None and not isinstance(model.tree, Sum)
    return " + ".join(percent(term / size) if in_shares else show(term, 2) for term in terms)


def _how_to(key: Key, *, terms_shown: bool = True) -> str:
    """How to do what was asked, as far as it holds for this problem."""
    method, model = key.propagated.method, key.model
    if method != "quadrature":
        return _method_words(_HOW_TO[method], key)
    if len(model.uncertainties) == 1:
        return _for_one_input(key)
    if model.correlations:
        return "These errors are linked: add the squares and the term 2·ρ·c₁·c₂, then take the root."
    if model.uncertainties != model.stated_uncertainties:
        return "First divide each limit by the factor for its shape. Then square each term, add, and take the root."
    return f"Square each{'' if terms_shown else ' term'}, add, and take the root."


def _for_one_input(key: Key) -> str:
    model = key.model
    if not key.policy.knows("slope") and is_linear(model.tree, model.uncertainties.keys()):
        return "An exact factor scales the ± along with the value, and adding an exact number leaves it alone."
    if not key.policy.knows("slope") and model.exponents is not None:
        return "This question wants the percentage uncertainty, times the size of the power."
    return "This question wants the slope of the formula, times the ±."


def _method_advice(method: str, key: Key) -> str:
    if not key.propagated.comparison[method].applies:
        return "That works only for products and quotients, and this formula is neither."
    return _how_to(key, terms_shown=method == "max-error")


def _did(candidate: Candidate, key: Key) -> str:
    assert candidate.slip
    return _filled(candidate.slip.did, candidate.slip, key)


def _nudge(candidate: Candidate, key: Key) -> str:
    return (
        _filled(candidate.slip.nudge, candidate.slip, key) if candidate.slip else _method_advice(candidate.method, key)
    )


def _filled(template: str, slip: Slip, key: Key) -> str:
    model = key.model
    unnamed = isinstance(model.tree, Variable) and not model.formula.name
    fields = {
        "f": formula_text(model.tree) if unnamed else symbol(model.formula.result),
        "node": formula_text(slip.node) if slip.node else "",
    }
    if given := model.inputs.get(slip.about):
        share = percent(given.uncertainty / abs(given.value)) if given.value else "uncertainty"
        size = share if given.percent_only else show(given.uncertainty, 3 if given.typed else 2, given.unit)
        fields |= {"x": symbol(given.name), "u": size, "Q": share}
    return template.format_map(fields)
