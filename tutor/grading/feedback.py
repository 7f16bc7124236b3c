"""Telling the student what was right and what to look at, without giving the answer away."""

from __future__ import annotations

from collections.abc import Iterator

from tutor.errors import listed
from tutor.frozen import cached_property, replace
from tutor.grading.answer import Answer
from tutor.grading.authors_words import Foreseen, foreseen_answer, words_for_slip
from tutor.grading.diagnosis.arithmetic_terms import arithmetic_of, checked_terms, name_slips_in, unrounded
from tutor.grading.diagnosis.catalogue import CARRIED_FORWARD
from tutor.grading.diagnosis.facts import Fact, Plain, Right, WrongUncertainty, WrongValue, size_of, unexplained_value
from tutor.grading.diagnosis.matching import NamedSlip, fitting_slips, name_uncertainty_slips
from tutor.grading.diagnosis.value_matching import name_value_slips
from tutor.grading.diagnosis.wording import sentence, uncertainty_slip_text, value_slip_text, verdict_alone
from tutor.grading.figures.figure_feedback import figures_feedback, keeping_slips
from tutor.grading.form_feedback import presentation_feedback, unit_feedback
from tutor.grading.key import Key
from tutor.grading.marks import Marked
from tutor.grading.result import Diagnosis
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.arithmetic import Arithmetic
from tutor.problems.kind import Shape
from tutor.propagation.methods import METHODS

_BESIDE_A_WRONG_VALUE = 6  # the odds that a slip in the uncertainty then needs, since the value's slip may be its cause


class Feedback:
    """What can be said of one marked answer: first as facts, and then in words."""

    def __init__(self, marked: Marked) -> None:
        self.marked, self.answer, self.key, self.marks = marked, marked.answer, marked.key, marked.marks
        self.is_all_right = False not in self.marks.values()
        self.value_slips = name_value_slips(self.answer, marked.value_slips, self.key)

    @cached_property
    def facts(self) -> list[Fact]:
        """What was right comes first."""
        outright = {"value": self.marks["value"], "uncertainty": self.marks["uncertainty"] and not self.marked.carried}
        right = tuple(self.key.noun or name for name, earned in outright.items() if earned)
        facts = (Right(right) if right else None, self._value_fact, self._uncertainty_fact)
        return [fact for fact in facts if fact]

    @cached_property
    def _value_fact(self) -> WrongValue | None:
        if self.marks["value"] is not False or self.answer.value is None:
            return None
        if self.value_slips:
            return WrongValue(self.value_slips[0], both=self.marked.carried)
        return unexplained_value(self.answer.value, self.key)

    @cached_property
    def _uncertainty_fact(self) -> Plain | WrongUncertainty | None:
        typed = self.answer.uncertainty
        if self._plain_fact or typed is None or self.marks["uncertainty"] is not False:
            return self._plain_fact
        arithmetic, slips = self._arithmetic, self.uncertainty_slips
        return WrongUncertainty(
            size_of(typed, self.answer, self.key),
            slips[0] if slips else None,
            checked_terms(arithmetic, typed, self.key) if arithmetic and self.marks["value"] is not False else None,
            not (
                slips or self.value_slips or fitting_slips(self._exact(typed), self.key, relative=self.answer.relative)
            ),
            arithmetic is not None,
        )

    @cached_property
    def _plain_fact(self) -> Plain | None:
        typed, key = self.answer.uncertainty, self.key
        if self.marked.carried or self.marked.unsupported:
            return Plain.CARRIED if self.marked.carried else Plain.UNSUPPORTED
        if self.marks["uncertainty"] is not False:
            return None
        if typed is None or not typed.digits:
            return Plain.MISSING if typed is None else Plain.ZERO
        if _is_the_value(typed, self.answer, key):
            return Plain.VALUE_INSTEAD
        is_amount = key.shape is Shape.SHARE and not self.answer.relative
        return Plain.UNDIVIDED if is_amount and typed.covers(key.uncertainty, key.tolerance) else None

    @cached_property
    def _arithmetic(self) -> Arithmetic | None:
        """What was typed for the uncertainty, if it does come to that."""
        typed, arithmetic = self.answer.uncertainty, arithmetic_of(self.answer)
        if typed and arithmetic and typed.covers(abs(arithmetic.number) * typed.scale, self.key.policy.tolerance):
            return arithmetic
        return None

    def _exact(self, typed: TypedNumber) -> TypedNumber:
        return unrounded(typed, self._arithmetic) if self._arithmetic else typed

    @cached_property
    def uncertainty_slips(self) -> list[NamedSlip]:
        """None beside a slip in the value, which already accounts for the uncertainty."""
        typed = self.answer.uncertainty
        if typed is None or self.marks["uncertainty"] is not False or self._plain_fact or self.value_slips:
            return []
        typed = self._exact(typed)
        if self.marks["value"] is False:
            return self._beside_a_wrong_value(typed) or self._slips_in_the_share(typed)
        if self._arithmetic:
            return name_slips_in(self._arithmetic, typed, self.key, relative=self.answer.relative)
        return name_uncertainty_slips(typed, self.key, relative=self.answer.relative)

    def _beside_a_wrong_value(self, typed: TypedNumber) -> list[NamedSlip]:
        odds = 1 if self.key.copied else _BESIDE_A_WRONG_VALUE
        return name_uncertainty_slips(typed, self.key, relative=self.answer.relative, firm=False, odds=odds)

    def _slips_in_the_share(self, typed: TypedNumber) -> list[NamedSlip]:
        """Beside a wrong value, the slip may show only in the fractional uncertainty."""
        value, key = self.answer.value, self.key
        scale = typed.scale * abs(key.value / value.number) if value and value.number else 0.0
        return (
            self._beside_a_wrong_value(replace(typed, scale=scale)) if 1e-300 < scale < 1e300 and not key.copied else []
        )

    @cached_property
    def diagnoses(self) -> tuple[Diagnosis, ...]:
        key, fact, typed = self.key, self._uncertainty_fact, self.answer.uncertainty
        both = self.marked.carried
        diagnoses = [_diagnosis(s.id, s.likely, value_slip_text(s, key, both=both)) for s in self.value_slips]
        if fact is Plain.CARRIED and typed:
            sure = bool(self.value_slips) or typed.figures > 1
            diagnoses.append(_diagnosis(CARRIED_FORWARD, sure, sentence(fact, key)))
        elif fact is Plain.UNDIVIDED:
            diagnoses.append(_diagnosis("relative-as-absolute", True, sentence(fact, key)))
        elif isinstance(fact, WrongUncertainty):
            slips = self.uncertainty_slips
            diagnoses += [_diagnosis(s.id, s.likely, uncertainty_slip_text(s, key, fact.size)) for s in slips]
        return (*diagnoses, *keeping_slips(self.marked))

    def sentences(self) -> Iterator[str]:
        if self.is_all_right:
            yield self._by_which_method() or figures_feedback(self.marked)
            return
        foreseen = foreseen_answer(self.marked)
        yield from self._on_the_numbers(foreseen)
        yield from (
            "" if self._is_no_fraction else unit_feedback(self.marked),
            presentation_feedback(self.marked),
            figures_feedback(self.marked),
            "" if foreseen else words_for_slip(self.key, self.diagnoses),
        )

    def _on_the_numbers(self, foreseen: Foreseen | None) -> Iterator[str]:
        """The author knows why a foreseen number is wrong, so their words stand in place of our guess."""
        explained = [fact for fact in self.facts if foreseen and _is_explained(fact, foreseen)]
        last = (explained or self.facts)[-1:]
        for fact in self.facts:
            # A slip in the value is named only if it gives the uncertainty too, so that is no mystery either.
            is_told = fact in explained or (isinstance(fact, WrongUncertainty) and self.value_slips)
            yield verdict_alone(fact, self.key) if is_told else sentence(fact, self.key)
            if foreseen and fact in last:
                yield foreseen.words

    @property
    def _is_no_fraction(self) -> bool:
        """A bare number that was taken for a fraction, and turns out to be the absolute uncertainty."""
        slips = self.uncertainty_slips
        return self.answer.unit == "fraction" and bool(slips) and slips[0].id == "relative-as-absolute"

    def _by_which_method(self) -> str:
        methods = self.key.propagated.methods if self.marked.matches else []
        earned = [method for method in self.marked.matches if method in methods]
        named = [METHODS[method].title for method in earned if self.key.policy.knows(method)]
        return f"That is the result by {listed(named, 'or')}." if named and len(earned) < len(methods) else ""


def _is_explained(fact: Fact, foreseen: Foreseen) -> bool:
    if isinstance(fact, WrongValue):
        return foreseen.value is not None
    is_wrong = isinstance(fact, WrongUncertainty) or fact in (Plain.VALUE_INSTEAD, Plain.UNDIVIDED)
    return is_wrong and foreseen.uncertainty is not None


def _is_the_value(typed: TypedNumber, answer: Answer, key: Key) -> bool:
    is_alone = key.shape is Shape.UNCERTAINTY and answer.value is None and not answer.relative
    return is_alone and typed.figures > 1 and typed.is_rounding_of(abs(key.value))


def _diagnosis(name: str, likely: bool, text: str) -> Diagnosis:
    return Diagnosis(name, "likely" if likely else "possible", text)
