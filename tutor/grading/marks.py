"""The four marks. docs/marking.md gives the rules in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from tutor.frozen import cached_property, replace
from tutor.grading.answer import Answer
from tutor.grading.diagnosis.catalogue import Candidate, uncertainties_after
from tutor.grading.diagnosis.value_matching import value_slips
from tutor.grading.figures.figure_key import FigureKey
from tutor.grading.key import Key, UncertaintyTarget
from tutor.grading.presentation import Flaw, presentation_flaw
from tutor.grading.result import MARKS, Marks
from tutor.grading.typed_number import TypedNumber
from tutor.problems.kind import Shape
from tutor.propagation.methods import METHODS

_NEAR_TOLERANCE = Decimal("0.03")  # an uncertainty that this much more tolerance would pass is a near miss
_NEAR_VALUE = 1 / 3  # so is a value within this share of its uncertainty
_SLIPPED = 2  # a value further than this factor from the key may be a guess, and so may its uncertainty


@dataclass(frozen=True)
class Marked:
    answer: Answer
    key: Key
    marks: Marks
    matches: tuple[str, ...] = ()  # the methods that give this uncertainty
    carried: bool = False  # the uncertainty is right only for the student's own wrong value
    unsupported: bool = False  # it fits that value too, but nothing shows that the value was worked out
    value_slips: tuple[Candidate, ...] = ()
    flaw: Flaw | None = None

    @property
    def earns_anything(self) -> bool:
        return bool(self.marks["value"] or self.marks["uncertainty"])

    @cached_property
    def score(self) -> float:
        """The marks that are asked for share the credit."""
        if not self.earns_anything:
            return 0.0
        asked = {name: self.key.weights[name] for name, right in self.marks.items() if right is not None}
        earned = sum(weight for name, weight in asked.items() if self.marks[name])
        return round(earned / sum(asked.values()), 10) if any(asked.values()) else 1.0

    @property
    def is_near_miss(self) -> bool:
        return self._value_is_near() or self._uncertainty_is_near()

    def _value_is_near(self) -> bool:
        value, key = self.answer.value, self.key
        near = max(key.uncertainty * _NEAR_VALUE, 2 * key.slack * abs(key.value))
        return self.marks["value"] is False and value is not None and abs(value.number - key.value) <= near

    def _uncertainty_is_near(self) -> bool:
        typed = self.answer.uncertainty
        if self.marks["uncertainty"] is not False or typed is None or self.matches:
            return False
        return any(typed.covers(target.uncertainty, target.tolerance + _NEAR_TOLERANCE) for target in self.key.accepted)


def mark(answer: Answer, key: Key) -> Marked:
    marked = Marked(answer, key, {**dict.fromkeys(MARKS), "unit": answer.unit == "right"})
    if key.figures and answer.value:
        return _with_figures(marked, answer.value, key.figures)
    if key.shape.has_uncertainty:
        marked = _with_statistic(marked) if key.rule else _with_uncertainty(marked)
    if key.shape.has_value and answer.value:
        marked = _with_value(marked, answer.value)
    # A statistic or a fraction is passed on to further working, so it need not be rounded.
    is_reported = key.shape.has_uncertainty and not (key.rule or key.is_fraction)
    return _with_presentation(marked) if is_reported else marked


def _with_figures(marked: Marked, value: TypedNumber, figures: FigureKey) -> Marked:
    """A wrong digit earns nothing, so it never scores above a digit too many."""
    typed, has_digits = marked.answer.typed, figures.has_right_digits(value)
    is_rounded = figures.met_by(value) is not None and not typed.arithmetic[0] and typed.uncertainty_digits is None
    slips = () if has_digits else value_slips(marked.answer, marked.key)
    return replace(marked, marks=marked.marks | {"value": has_digits, "presentation": is_rounded}, value_slips=slips)


def _with_statistic(marked: Marked) -> Marked:
    typed, key = marked.answer.uncertainty, marked.key
    right = typed is not None and any(typed.covers(target.uncertainty, target.tolerance) for target in key.accepted)
    return replace(marked, marks=marked.marks | {"uncertainty": right})


def _with_uncertainty(marked: Marked) -> Marked:
    answer, key = marked.answer, marked.key
    matches = _matches(answer, key)
    right = bool(_asked_for(matches, key)) or (answer.uncertainty is None and not key.uncertainty)
    return replace(marked, marks=marked.marks | {"uncertainty": right}, matches=matches)


def _with_presentation(marked: Marked) -> Marked:
    flaw = presentation_flaw(_as_marked(marked), marked.key)
    # Where rounding is the whole task, a wrong digit is wrong rounding, however tidy it looks.
    misrounded = marked.key.copied and False in (marked.marks["value"], marked.marks["uncertainty"])
    return replace(marked, marks=marked.marks | {"presentation": flaw is None and not misrounded}, flaw=flaw)


def _as_marked(marked: Marked) -> Answer:
    """The answer with its trailing zeros read as they were for the other marks."""
    answer, key = marked.answer, marked.key
    used = _asked_for(marked.matches, key)

    def earns_its_mark(typed: TypedNumber) -> bool:
        tried = replace(answer, uncertainty=typed)
        return (
            _carries(replace(marked, answer=tried)) if marked.carried else bool(_asked_for(_matches(tried, key), key))
        )

    return replace(
        answer,
        value=answer.value and answer.value.as_needed_by(lambda typed: _is_right_value(typed, key, used)),
        uncertainty=answer.uncertainty and answer.uncertainty.as_needed_by(earns_its_mark),
    )


def _asked_for(methods: Sequence[str], key: Key) -> list[str]:
    return [method for method in methods if method in key.propagated.methods]


def _matches(answer: Answer, key: Key) -> tuple[str, ...]:
    if key.shape is Shape.SHARE and not answer.relative:
        return ()
    methods = (
        target.method
        for typed in _uncertainties(answer, key)
        for target in key.every_method
        if _hits(typed, target, key)
    )
    return tuple(filter(set(methods).__contains__, METHODS))


def _uncertainties(answer: Answer, key: Key) -> Iterator[TypedNumber]:
    if answer.uncertainty is None:
        return
    yield answer.uncertainty
    if answer.relative and answer.value and answer.value.digits and key.value:
        # The percentage may have been worked out from the unrounded value.
        yield replace(answer.uncertainty, scale=abs(key.value) / 100)


def _hits(typed: TypedNumber, target: UncertaintyTarget, key: Key, times: float = 1.0) -> bool:
    return typed.covers(target.uncertainty * times, target.tolerance, up=key.policy.rounding.up)


def _with_value(marked: Marked, value: TypedNumber) -> Marked:
    key = marked.key
    if _is_right_value(value, key, _asked_for(marked.matches, key)):
        return replace(marked, marks=marked.marks | {"value": True})
    marked = replace(marked, marks=marked.marks | {"value": False}, value_slips=value_slips(marked.answer, key))
    return _after_wrong_value(marked, value) if key.shape.has_uncertainty else marked


def _is_right_value(value: TypedNumber, key: Key, used: list[str]) -> bool:
    if key.copied:
        return value.is_rounding_of(key.value) and value.is_value(key.value, key.uncertainty)
    return any(value.is_value(*target) for target in key.values(used))


def _after_wrong_value(marked: Marked, value: TypedNumber) -> Marked:
    """One slip costs once, so an uncertainty that is right for the student's own value may keep its mark."""
    typed, key = marked.answer.uncertainty, marked.key
    if typed is None:
        return replace(marked, marks=marked.marks | {"uncertainty": not key.uncertainty and bool(value.digits)})
    # A percentage of a wrong value counts as the amount that it comes to.
    right = any(_hits(typed, target, key) for target in key.accepted)
    if right or key.copied or not key.policy.carry_forward or not (value.digits and typed.digits):
        return replace(marked, marks=marked.marks | {"uncertainty": right and bool(value.digits or typed.digits)})
    carried = _carries(marked)
    unsupported = not (carried or _is_a_reading(key)) and _is_same_share(typed, value, key)
    return replace(marked, marks=marked.marks | {"uncertainty": carried}, carried=carried, unsupported=unsupported)


def _is_a_reading(key: Key) -> bool:
    """Its uncertainty comes from the instrument, and is no share of what that shows."""
    return not key.model.tree.children and any(given.makeup for given in key.model.inputs.values())


def _carries(marked: Marked) -> bool:
    """Whether the working shows: a slip gives both numbers, or the value is near and the share is right."""
    typed, value, key = marked.answer.uncertainty, marked.answer.value, marked.key
    if typed is None or value is None or marked.answer.unit == "wrong":
        return False
    if _is_same_share(typed, value, key) and 1 / _SLIPPED <= value.number / key.value <= _SLIPPED:
        return True
    return any(
        typed.covers(uncertainty, key.policy.tolerance, up=key.policy.rounding.up)
        for candidate in marked.value_slips
        for uncertainty in uncertainties_after(candidate, key)
    )


def _is_same_share(typed: TypedNumber, value: TypedNumber, key: Key) -> bool:
    """A share of a temperature in degrees means nothing."""
    if not key.value or key.model.zero:
        return False
    return any(_hits(typed, target, key, abs(value.number / key.value)) for target in key.accepted)
