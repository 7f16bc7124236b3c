"""Every mistake, and what each gives on one question."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache, partial
from itertools import combinations

from tutor.grading.diagnosis.procedure import Mistake, Procedure, Slip, Slips, style_of
from tutor.grading.diagnosis.uncertainty_mistakes import UNCERTAINTY_MISTAKES
from tutor.grading.diagnosis.value_mistakes import VALUE_MISTAKES
from tutor.grading.key import Key, numeric_kind
from tutor.grading.typed_number import TypedNumber
from tutor.problems.kind import NumericKind, known_kinds
from tutor.propagation.formula.evaluation import UndefinedError
from tutor.propagation.methods import max_error, one_at_a_time, quadrature, weakest_link
from tutor.propagation.model import Model

MISTAKES = (*UNCERTAINTY_MISTAKES, *VALUE_MISTAKES)
OTHER_METHOD, CARRIED_FORWARD = "other-method", "wrong-value-carried-forward"  # these two have no procedure

SLACK = 0.01  # for rounded working
_COMMONEST = 8  # the mistakes that fresh numbers are chosen to expose
_SAME = 1e-6  # a slip that moves the result less than this changes nothing here
_TELLING = 0.02  # each slip of a pair must move the result by this share, or it is no evidence of itself
_PAIRED_METHODS = 2  # pairs are many, so only the first methods asked for are tried


@cache
def mistake_titles() -> dict[str, str]:
    titles = {OTHER_METHOD: "Used a method that was not asked for", CARRIED_FORWARD: "Carried a wrong value forward"}
    for kind in known_kinds().values():
        if isinstance(kind, NumericKind):
            titles |= {entry.id: entry.title for entry in kind.mistakes if entry.title}
    return titles


def title_of(name: str) -> str:
    return mistake_titles().get(name, name)


@dataclass(frozen=True)
class Candidate:
    """A slip, and the wrong value or uncertainty that it gives."""

    id: str
    number: float
    slip: Slip | None = None  # None for a right use of another method
    method: str = ""
    slack: float = SLACK


def _is_usable(number: float) -> bool:
    return 1e-300 < abs(number) < 1e300


class Catalogue:
    """Every wrong number that we can explain for one question, commonest first."""

    def __init__(self, key: Key) -> None:
        self.key, self.mistakes = key, numeric_kind(key.question).mistakes
        self.procedures = _procedures(key)
        self.right = self.procedures[0].right

    @cached_property
    def _slips(self) -> list[tuple[str, Slip, Procedure]]:
        return [
            (entry.id, slip, procedure)
            for entry in self.mistakes
            for procedure in self.procedures
            for slip in _slips_of(entry, procedure)
        ]

    def values(self, typed: TypedNumber) -> Iterator[Candidate]:
        """The wrong values, some of which depend on what was typed."""
        for name, slip, number in self._values:
            if slip.model_for:
                slip = replace(slip, model=slip.model_for(typed))
                number = _value_after(slip)
            if _is_usable(number):
                yield Candidate(name, number, slip)

    @cached_property
    def _values(self) -> list[tuple[str, Slip, float]]:
        slips = ((entry.id, slip) for entry in self.mistakes for slip in _slips_of(entry, self.procedures[0]))
        return [(name, slip, _value_after(slip)) for name, slip in slips if slip.changes_value]

    @cached_property
    def uncertainties(self) -> list[Candidate]:
        candidates = list(self._other_methods())
        for name, slip, procedure in self._slips:
            number = math.nan if slip.changes_value else procedure.run(slip)
            if _is_usable(number) and not math.isclose(number, self.right, rel_tol=_SAME):
                candidates.append(Candidate(name, number, slip))
        return candidates

    def _other_methods(self) -> Iterator[Candidate]:
        propagated = self.key.propagated
        for target in self.key.every_method:
            if (
                target.uncertainty
                and target.method not in propagated.methods
                and not propagated.is_blind(target.method)
            ):
                yield Candidate(OTHER_METHOD, target.uncertainty, None, target.method, float(target.tolerance))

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
            nudge = f"The question asks for {self.key.policy.methods_text}."
            combine = partial(procedure.combined, style=other)
            common.append((OTHER_METHOD, Slip(f"combining the terms by {other}", nudge, combine=combine)))
        return common


@lru_cache(maxsize=256)
def catalogue_for(key: Key) -> Catalogue:
    return Catalogue(key)


def _differs(number: float, other: float) -> bool:
    return abs(number - other) > _TELLING * number


def _procedures(key: Key) -> list[Procedure]:
    """One for each way of combining terms that was asked for. With a single term they are all the same."""
    if key.rule:
        return [Procedure(key.model, "quadrature", key.uncertainty)]
    methods: dict[str, str] = {}
    for method in key.propagated.methods or [key.propagated.method]:
        methods.setdefault(style_of(method), method)
    procedures = [Procedure(key.model, method, key.propagated.by(method)) for method in methods.values()]
    return procedures if len(key.model.uncertainties) > 1 else procedures[:1]


def _slips_of(entry: Mistake, procedure: Procedure) -> Slips:
    """A wrong procedure may well divide by zero or leave the formula's domain. Any other error is a bug in it."""
    with contextlib.suppress(UndefinedError, ArithmeticError):
        yield from entry.slips(procedure)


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
    for model in _misread_models(candidate.slip, key) if candidate.slip else ():
        for method in key.propagated.methods:
            if uncertainty := _BY_HAND.get(method, quadrature)(model).uncertainty:
                yield uncertainty


def _misread_models(slip: Slip, key: Key) -> Iterator[Model]:
    if slip.model:
        yield slip.model
    if slip.model and slip.values_only:
        inputs = slip.model.inputs
        yield slip.model.with_inputs(
            *(replace(inputs[name], uncertainty=given.uncertainty) for name, given in key.model.inputs.items())
        )
