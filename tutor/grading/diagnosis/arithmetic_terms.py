"""What typed arithmetic shows: its terms, set beside the right ones and beside each slip's."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.grading.answer import Answer
from tutor.grading.diagnosis.catalogue import Candidate, catalogue_for
from tutor.grading.diagnosis.matching import NamedSlip, fitting_slips, name_uncertainty_slips, one_for_each_mistake
from tutor.grading.diagnosis.procedure import Procedure, Terms
from tutor.grading.key import Key
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.arithmetic import Arithmetic
from tutor.measurement.rounding import USUAL_FIGURES, decimal_of, round_to_figures

_ROOT_MISSING = "square-or-root-missing"  # its terms are not sizes, so only the form of the arithmetic can show it
_SAME_TERM = 0.03  # a term may have been rounded to two figures …
_OF_TOTAL = 0.005  # … or to one, if it is no more wrong than this share of them all
_JOINING = {"quadrature": "quadrature", "one-at-a-time": "quadrature", "max-error": "sum"}  # for methods with terms


@dataclass(frozen=True)
class TermsChecked:
    """Inputs by name."""

    right: tuple[str, ...]
    wrong: tuple[str, ...] = ()  # there are terms enough, but none is right for these
    missing: tuple[str, ...] = ()
    joined_wrongly: bool = False


def arithmetic_of(answer: Answer) -> Arithmetic | None:
    """What was typed for the uncertainty, in place of the number or before it."""
    index = 0 if answer.typed.uncertainty_digits is None else 1
    return answer.typed.arithmetic[index] or answer.typed.working[index]


def unrounded(typed: TypedNumber, arithmetic: Arithmetic) -> TypedNumber:
    return replace(typed, digits=round_to_figures(decimal_of(abs(arithmetic.number)), USUAL_FIGURES), pointed=True)


def _unmatched(typed: Sequence[float], terms: Terms) -> tuple[list[float], list[str]]:
    """Pairs them off, and gives what is left of each."""
    left, names = list(typed), []
    allowance = _OF_TOTAL * math.hypot(*(term for _, term in terms))
    for name, term in sorted(terms, key=lambda pair: -abs(pair[1])):
        nearest = min(left, key=lambda size: abs(size - abs(term)), default=math.inf)
        if math.isclose(nearest, abs(term), rel_tol=_SAME_TERM, abs_tol=allowance):
            left.remove(nearest)
        elif abs(term) > allowance:
            names.append(name)
    return left, names


def _sizes(arithmetic: Arithmetic, typed: TypedNumber) -> list[float]:
    return [abs(term) * typed.scale for term in arithmetic.terms if term]


def _form_of(candidate: Candidate, arithmetic: Arithmetic, key: Key) -> tuple[Terms, bool]:
    """A slip's terms, and whether it joins them as the arithmetic does."""
    slip, procedure = candidate.slip, candidate.procedure
    if slip is None:
        terms = Procedure(key, candidate.method, candidate.number).terms
        return terms, arithmetic.joined_by == _JOINING.get(candidate.method)
    if procedure is None or slip.uncertainty is not None or candidate.id == _ROOT_MISSING:
        return [], False
    terms = [(name, term * slip.factor) for name, term in procedure.terms_after(slip)]
    return terms, bool(slip.combine) or arithmetic.joined_by == _JOINING.get(procedure.method)


def _bears_out(arithmetic: Arithmetic, typed: TypedNumber, candidate: Candidate, key: Key) -> bool:
    """Whether the arithmetic has the form and the terms of a slip that is known to give its number."""
    if candidate.id == _ROOT_MISSING:
        return arithmetic.joined_by == "squares"
    terms, joined_alike = _form_of(candidate, arithmetic, key)
    return joined_alike and _unmatched(_sizes(arithmetic, typed), terms) == ([], [])


def _could_be_hidden(named: NamedSlip, arithmetic: Arithmetic, key: Key) -> bool:
    """Whether arithmetic could hold this slip without bearing it out. If not, its number fits only by chance."""
    candidate = named.candidate
    if (
        len(arithmetic.terms) == 1
        or named.precedes
        or named.follows
        or (candidate.slip and candidate.slip.changes_value)
    ):
        return True
    if candidate.id == _ROOT_MISSING:
        return arithmetic.joined_by == "quadrature"
    # The special rules group the terms: a/(b + c) has two, and not three.
    terms, joined_alike = _form_of(candidate, arithmetic, key)
    return joined_alike and len(arithmetic.terms) != sum(bool(term) for _, term in terms)


def name_slips_in(arithmetic: Arithmetic, typed: TypedNumber, key: Key, *, relative: bool) -> list[NamedSlip]:
    """`typed` is its unrounded number. A slip whose very terms it has is likely, however common its number is."""
    fitting = fitting_slips(typed, key, relative=relative)
    if shown := one_for_each_mistake(c for c in fitting if _bears_out(arithmetic, typed, c, key)):
        return [NamedSlip(candidate, likely=len(shown) == 1) for candidate in shown]
    named = name_uncertainty_slips(typed, key, relative=relative)
    return [
        slip
        for slip in named
        if _could_be_hidden(slip, arithmetic, key) or _bears_out(arithmetic, typed, slip.candidate, key)
    ]


def checked_terms(arithmetic: Arithmetic, typed: TypedNumber, key: Key) -> TermsChecked | None:
    """None where the terms cannot be told apart, as when the student has grouped or split them another way."""
    procedure, *others = catalogue_for(key).procedures
    joining = _JOINING.get(procedure.method)
    if others or not joining or key.model.correlations or len(procedure.terms) < 2:
        return None
    # Right terms may be typed with k in them or without.
    if arithmetic.joined_by not in ("quadrature", "sum") or key.propagated.expansion:
        return None
    left, names = _unmatched(_sizes(arithmetic, typed), procedure.terms)
    right = tuple(name for name, _ in procedure.terms if name not in names)
    checked = TermsChecked(right, joined_wrongly=arithmetic.joined_by != joining)
    if not left:
        return replace(checked, missing=tuple(names)) if names or checked.joined_wrongly else None
    return replace(checked, wrong=tuple(names)) if len(left) == len(names) else None
