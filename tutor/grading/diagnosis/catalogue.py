"""Every mistake, and what each gives on one question."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from itertools import combinations, islice

from tutor.frozen import cached_property, replace
from tutor.grading.diagnosis.formula_edits import flips
from tutor.grading.diagnosis.mistakes.evidence_mistakes import EVIDENCE_MISTAKES
from tutor.grading.diagnosis.mistakes.fit_mistakes import FIT_MISTAKES
from tutor.grading.diagnosis.mistakes.rounding_mistakes import ROUNDING_MISTAKES
from tutor.grading.diagnosis.mistakes.statistical_mistakes import STATISTICAL_MISTAKES
from tutor.grading.diagnosis.mistakes.uncertainty_mistakes import UNCERTAINTY_MISTAKES
from tutor.grading.diagnosis.mistakes.value_mistakes import VALUE_MISTAKES, miscopied, wrong_formulas
from tutor.grading.diagnosis.procedure import (
    CLASSIC,
    OCCASIONAL,
    POINTED,
    RARE,
    SLACK,
    Mistake,
    Procedure,
    Slip,
    Slips,
    style_of,
)
from tutor.grading.key import Key, numeric_kind
from tutor.grading.typed_number import TypedNumber
from tutor.problems.kind import NumericKind, Shape, WrittenKind, known_kinds
from tutor.propagation.formula.evaluation import UndefinedError
from tutor.propagation.methods import max_error, one_at_a_time, quadrature, weakest_link
from tutor.propagation.model import Model

MISTAKES = (
    *UNCERTAINTY_MISTAKES,
    *STATISTICAL_MISTAKES,
    *EVIDENCE_MISTAKES,
    *VALUE_MISTAKES,
    *FIT_MISTAKES,
    *ROUNDING_MISTAKES,
)
# Where the question gives the result, nothing is worked out.
COPYING_MISTAKES = tuple(
    entry for entry in MISTAKES if entry.id in ("rounding-slip", "power-of-ten", "prefix-not-converted")
)
OTHER_METHOD, CARRIED_FORWARD, MISCOPIED = "other-method", "wrong-value-carried-forward", "formula-miscopied"
_TITLES = {
    OTHER_METHOD: "Used a method that was not asked for",
    CARRIED_FORWARD: "Carried a wrong value forward",
    MISCOPIED: "Worked on a wrong formula",
}
_COMMON_TITLES = _TITLES | {entry.id: entry.title for entry in MISTAKES if entry.title}
# Each method's weight as a slip, in the order in which we take it to have been used.
_METHODS_USED = {
    "max-error": POINTED,
    "quadrature": POINTED,
    "weakest-link": OCCASIONAL,
    "min-max": OCCASIONAL,
    "one-at-a-time": RARE,
    "monte-carlo": RARE,
}

_ALL_PAIRED_EDITS = 0.01  # the weight that the wrong formulas share when each needs a second slip
_COMMONEST = 8  # the mistakes that fresh numbers are chosen to expose
_SAME = 1e-6  # a slip that moves the result less than this changes nothing here
_TELLING = 0.02  # each slip of a pair must move the result by this share, or it is no evidence of itself
_PAIRED_METHODS = 2  # pairs are many, so only the first methods asked for are tried


@cache
def mistake_titles() -> dict[str, str]:
    titles = dict(_TITLES)
    for kind in known_kinds().values():
        if isinstance(kind, NumericKind):
            titles |= {entry.id: entry.title for entry in kind.mistakes if entry.title}
        elif isinstance(kind, WrittenKind):
            titles |= kind.mistake_titles
    return titles


def title_of(name: str) -> str:
    return _COMMON_TITLES.get(name) or mistake_titles().get(name, name)  # which loads every kind


@dataclass(slots=True)  # never changed, but a question has a hundred, and freezing them is slow
class Candidate:
    """A slip, and the wrong value or uncertainty that it gives."""

    id: str
    number: float
    slip: Slip | None = None  # None for a right use of another method
    method: str = ""
    slack: float = SLACK
    prior: float = 0.0
    procedure: Procedure | None = None  # in which a slip in the uncertainty was made
    also: Candidate | None = None  # a second slip that a wrong formula needs


def _candidate(name: str, number: float, slip: Slip, procedure: Procedure | None = None) -> Candidate:
    # Someone who simulates does none of the hand working.
    unworked = procedure and procedure.method == "monte-carlo" and (slip.changes_terms or slip.combine)
    return Candidate(name, number, slip, "", slip.slack, min(slip.prior, RARE) if unworked else slip.prior, procedure)


def _is_usable(number: float) -> bool:
    return 1e-300 < abs(number) < 1e300


class Catalogue:
    """Every wrong number that we can explain for one question, commonest first."""

    def __init__(self, key: Key) -> None:
        self.key, self.mistakes = key, numeric_kind(key.question).mistakes
        self.procedures = _procedures(key)
        self.right = self.procedures[0].right

    @cached_property
    def _by_mistake(self) -> list[list[Slip] | None]:
        """In the first procedure. None for a mistake that can wait until a value is wrong."""
        first = self.procedures[0]
        return [None if entry.in_value else _slips_of(entry, first) for entry in self.mistakes]

    @cached_property
    def _slips(self) -> list[tuple[str, Slip, Procedure]]:
        """Those that may be in the uncertainty."""
        first, *others = self.procedures
        found = []
        for entry, slips in zip(self.mistakes, self._by_mistake, strict=True):
            if slips:
                found += [(entry.id, slip, first) for slip in slips]
            for other in () if slips is None else others:
                found += [(entry.id, slip, other) for slip in _slips_of(entry, other)]
        return found

    def values(self, typed: TypedNumber) -> Iterator[Candidate]:
        """The wrong values, some of which depend on what was typed."""
        for name, slip, number in self._values:
            if slip.model_for:
                slip = replace(slip, model=slip.model_for(typed))
                number = _value_after(slip)
            if _is_usable(number):
                yield _candidate(name, number, slip)

    def fixed_values(self) -> list[Candidate]:
        """The wrong values that do not depend on what was typed."""
        return [_candidate(name, number, slip) for name, slip, number in self._values if _is_usable(number)]

    @cached_property
    def _values(self) -> list[tuple[str, Slip, float]]:
        return [
            (entry.id, slip, _value_after(slip))
            for entry, slips in zip(self.mistakes, self._by_mistake, strict=True)
            for slip in (_slips_of(entry, self.procedures[0]) if slips is None else slips)
            if slip.changes_value
        ]

    @cached_property
    def formulas(self) -> list[Candidate]:
        """The values of the formulas one edit away. They are many, so ask only when nothing else fits."""
        if self.procedures[0].is_lone_input or not self._has_value_slips:
            return []
        return _distinct(wrong_formulas(self.key), self.key.value)

    @property
    def _has_value_slips(self) -> bool:
        """Whether the number asked for is the formula's own result."""
        return VALUE_MISTAKES[0] in self.mistakes and not self.key.copied

    @cached_property
    def formulas_after_slips(self) -> list[Candidate]:
        """A sign or a ÷ miscopied, as well as a common slip in the value."""
        return [
            replace(edited, also=_candidate(name, number, slip))
            for name, slip, number in self._values
            if slip.common and slip.model and self.formulas
            for edited in _distinct(miscopied(slip.model, flips(slip.model.tree), _ALL_PAIRED_EDITS), number)
        ]

    @cached_property
    def from_wrong_values(self) -> list[Candidate]:
        """The uncertainties that a misread question leads to, for when no value is asked for to show it."""
        misread = [_candidate(name, number, slip) for name, slip, number in self._values if slip.model]
        share = self.key.shape is Shape.SHARE
        return [
            replace(wrong, number=uncertainty * (abs(self.key.value / wrong.number) if share else 1))
            for wrong in [*misread, *self.formulas]
            if _is_usable(wrong.number)
            for uncertainty in islice(uncertainties_after(wrong, self.key), 1)
        ]

    @cached_property
    def uncertainties(self) -> list[Candidate]:
        candidates = []
        for name, slip, procedure in self._slips:
            number = math.nan if slip.changes_value else procedure.run(slip)
            if _is_usable(number) and not math.isclose(number, self.right, rel_tol=_SAME):
                candidates.append(_candidate(name, number, slip, procedure))
        return sorted([*candidates, *self._other_methods()], key=lambda candidate: -candidate.prior)

    def _other_methods(self) -> Iterator[Candidate]:
        weights = dict(_METHODS_USED)
        if len(self.key.model.uncertainties) == 1:
            weights["weakest-link"] = CLASSIC  # the one percentage, carried straight over
        elif self.key.model.exponents is None:
            weights["weakest-link"] = RARE
        for method, weight in weights.items():
            for target in self.key.targets(method) if self._could_have_used(method) else ():
                if target.uncertainty:
                    yield Candidate(OTHER_METHOD, target.uncertainty, None, method, float(target.tolerance), weight)

    def _could_have_used(self, method: str) -> bool:
        propagated, model = self.key.propagated, self.key.model
        if self.procedures[0].is_lone_input or self.key.copied or method in propagated.methods:
            return False
        if len(model.uncertainties) > 1:
            return not propagated.is_blind(method)
        # With one term there is nothing to combine: methods differ only in how they take it through the formula.
        by_slope = method in ("max-error", "quadrature")
        return (
            propagated.method not in ("max-error", "quadrature")
            if by_slope
            else model.uncertainties == model.stated_uncertainties
        )

    def commonest(self) -> Iterator[Candidate]:
        """What the commonest slips in the uncertainty give, without working through the whole catalogue."""
        procedure = self.procedures[0]
        for entry in self.mistakes[:_COMMONEST]:
            for slip in _slips_of(entry, procedure):
                if slip.common and _is_usable(number := procedure.run(slip)):
                    yield Candidate(entry.id, number, slip)

    @cached_property
    def pairs(self) -> list[tuple[Candidate, Candidate]]:
        """Two common slips at different stages, each of which changes the uncertainty."""
        return [pair for procedure in self.procedures[:_PAIRED_METHODS] for pair in self._pairs_in(procedure)]

    def _pairs_in(self, procedure: Procedure) -> Iterator[tuple[Candidate, Candidate]]:
        common = self._common_in(procedure)
        alone = {slip: procedure.run(slip) for _, slip in common}
        for (a, first), (b, second) in combinations(common, 2):
            if a != b and not first.stages & second.stages:
                number = procedure.run(first, second)
                if _is_usable(number) and _differs(number, alone[first]) and _differs(number, alone[second]):
                    yield Candidate(a, number, first), Candidate(b, number, second)

    def _common_in(self, procedure: Procedure) -> list[tuple[str, Slip]]:
        common = [(name, slip) for name, slip, worked_by in self._slips if slip.common and worked_by is procedure]
        if len(procedure.uncertainties) > 1 and len(self.procedures) == 1:
            other = procedure.rival_style
            did = "adding the terms as they stand" if other == "max-error" else "taking the root of the sum of squares"
            nudge = self.key.policy.method_reminder
            combine = partial(procedure.combined, style=other)
            common.append((OTHER_METHOD, Slip(did, nudge, combine=combine)))
        return common


@lru_cache(maxsize=64)  # each is some 60 kB, on every core
def catalogue_for(key: Key) -> Catalogue:
    return Catalogue(key)


def _differs(number: float, other: float) -> bool:
    return abs(number - other) > _TELLING * number


def _procedures(key: Key) -> list[Procedure]:
    """One for each way of combining terms that was asked for. With a single term they are all the same."""
    if key.rule:
        return [Procedure(key, "quadrature", key.uncertainty)]
    methods: dict[str, str] = {}
    for method in key.propagated.methods or [key.propagated.method]:
        methods.setdefault(style_of(method), method)
    procedures = [Procedure(key, method, key.propagated.by(method)) for method in methods.values()]
    return procedures if len(key.model.uncertainties) > 1 else procedures[:1]


def _slips_of(entry: Mistake, procedure: Procedure) -> list[Slip]:
    """A wrong procedure may well divide by zero or leave the formula's domain. Any other error is a bug in it."""
    slips: list[Slip] = []
    try:  # noqa: SIM105 - `suppress` would take longer than most mistakes do
        slips.extend(() if entry.needs_formula and procedure.is_lone_input else entry.slips(procedure))
    except (UndefinedError, ArithmeticError):
        pass
    return slips


def _distinct(slips: Slips, right: float) -> list[Candidate]:
    """Two edits often make the same formula, and some leave it as it was."""
    by_value: dict[str, Candidate] = {}
    for slip in slips:
        if _is_usable(number := _value_after(slip)) and not math.isclose(number, right, rel_tol=_SAME):
            by_value.setdefault(f"{number:.9e}", _candidate(MISCOPIED, number, slip))
    return list(by_value.values())


def _value_after(slip: Slip) -> float:
    """NaN if the slip leads nowhere."""
    if slip.value is not None:
        return slip.value
    try:
        return slip.model.value if slip.model else math.nan
    except UndefinedError:
        return math.nan


_BY_HAND = {"max-error": max_error, "min-max": max_error, "weakest-link": weakest_link, "one-at-a-time": one_at_a_time}


def uncertainties_after(candidate: Candidate, key: Key) -> Iterator[float]:
    """What the methods asked for give, once a slip in the value is made."""
    slip, propagated = candidate.slip, key.propagated
    for model in _misread_models(slip, key) if slip else ():
        for method in propagated.methods:
            by_hand = _BY_HAND.get(method, quadrature)
            if uncertainty := by_hand(model).uncertainty:
                yield uncertainty * propagated.k
                # Min-max and Monte Carlo are costly, so they are taken to stray from the tangent as they do rightly.
                if method in ("min-max", "monte-carlo") and (right := by_hand(key.model).uncertainty):
                    yield uncertainty * propagated.by(method) / right
    if slip and (slip.value_alone or not slip.model):
        yield from map(propagated.by, propagated.methods)


def _misread_models(slip: Slip, key: Key) -> Iterator[Model]:
    if slip.model:
        yield slip.model
    if slip.model and slip.values_only:
        inputs = slip.model.inputs
        yield slip.model.with_inputs(
            *(replace(inputs[name], uncertainty=given.uncertainty) for name, given in key.model.inputs.items())
        )
