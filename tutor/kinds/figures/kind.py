"""The two questions on significant figures: to round a value, and to count."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, ClassVar

from tutor.errors import TutorError, did_you_mean, listed, plural, quote
from tutor.grading.by_eye import refuse_reading_by_eye
from tutor.grading.diagnosis.mistakes.value_mistakes import VALUE_MISTAKES
from tutor.grading.figures.figure_key import FigureKey
from tutor.grading.figures.rules import Rule, by_the_rules, possible_places
from tutor.grading.figures.slips import COUNTING_MISTAKES, KEEPING_MISTAKES, LAST_DIGIT_MISTAKES
from tutor.grading.key import Key, propagated_key
from tutor.kinds.figures.working import FigureWorking
from tutor.measurement.formatting import show_figures
from tutor.measurement.rounding import decimal_of, figures, round_to_figures
from tutor.measurement.units import NO_UNIT, Unit
from tutor.problems.exercise import Question
from tutor.problems.kind import EXACT, Kind, NumericKind, Setting, Shape
from tutor.problems.policy import DEFAULT_WEIGHTS
from tutor.propagation.formula.tree import Variable
from tutor.propagation.inputs.input import Input
from tutor.teaching.documents.blocks import Document
from tutor.teaching.instructions import in_unit
from tutor.teaching.solutions.pieces import earlier_parts, the_answer
from tutor.teaching.steps.routes import final_step
from tutor.teaching.steps.step import Step

# A calculator gives the digits, so here how many are kept is what counts.
_WEIGHTS = {"value": 0.3, "uncertainty": 0.0, "unit": 0.1, "presentation": 0.6}
_MOST_FIGURES = 12  # that a computed number is sure to have free of binary noise
_FIGURES = r"(?:s\.? ?f\b\.?|sig(?:nificant|\.)? ?(?:fig(?:ure)?|digit)s?\b\.?|figures?\b|digits?\b)"
_HOW_ROUNDED = re.compile(
    rf"(?<=[^ =]),? ?[ (](?:(?:rounded |correct )?to |with )?[0-9]{{1,2}} ?"
    rf"(?:{_FIGURES}|d\.? ?p\b\.?|decimal places?)\)?",
    re.IGNORECASE,
)
_A_COUNT = re.compile(rf"(?:[^0-9]*|.* ha(?:s|ve) )\b([0-9]{{1,2}}) ?{_FIGURES}\W*", re.IGNORECASE)
_NUMBER_WORDS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
_SPELT = re.compile(rf"\b(?:{'|'.join(_NUMBER_WORDS)})\b(?=\W*$| {_FIGURES})", re.IGNORECASE)


def _read_figures(text: str) -> int | str:
    word = text.strip().lower()
    if word == "count":
        return word
    if not re.fullmatch("[0-9]{1,2}", word) or not 1 <= int(word) <= _MOST_FIGURES:
        raise TutorError(f"{quote(text)} must be a whole number from 1 to {_MOST_FIGURES}, or the word count.")
    return int(word)


@dataclass(frozen=True)
class AskFigures(NumericKind):
    fixed: int = 0  # the number of figures; 0 to go by the rules
    exact: frozenset[str] = frozenset()

    name = "figures"
    shape = Shape.NUMBER
    skill = "significant-figures"
    mistakes = (*LAST_DIGIT_MISTAKES, *VALUE_MISTAKES, *KEEPING_MISTAKES)
    is_about_rounding = True
    settings: ClassVar = {
        "figures": Setting("For 'figures': how many to round to, or count to ask how many there are.", _read_figures),
        "exact": EXACT,
    }

    def configured(self, settings: Mapping[str, Any]) -> Kind:
        wanted, exact = settings.get("figures", 0), frozenset(settings.get("exact", ()))
        return AskHowManyFigures(0, exact) if isinstance(wanted, str) else AskFigures(wanted, exact)

    def implied_formula(self, names: Sequence[str]) -> str:
        return names[0] if len(names) == 1 else ""

    def check(self, question: Question) -> None:
        self.require_values(question)
        refuse_reading_by_eye(question)
        for name in sorted(self.exact - question.inputs.keys()):
            raise TutorError(f"exact: {quote(name)} is not an input.{did_you_mean(name, question.inputs)}")
        _figure_key(question, self)

    def respelt(self, typed: str) -> str:
        """'Three s.f.' is 3, and '67 mL (2 s.f.)' is 67 mL."""
        typed = _SPELT.sub(lambda word: str(_NUMBER_WORDS.index(word[0].lower()) + 1), typed)
        count = _A_COUNT.fullmatch(typed)
        return count[1] if count else _HOW_ROUNDED.sub("", typed)

    def instruction(self, question: Question) -> str:
        how_many = plural(self.fixed, "significant figure") if self.fixed else "the right number of significant figures"
        return f"Give the value{in_unit(question)}, to {how_many}.{self._what_is_exact(question)}"

    def _what_is_exact(self, question: Question) -> str:
        shown = self.exact - question.policy.hide
        names = [given.text for name, given in question.model.inputs.items() if name in shown]
        return f" Take the {listed(names)} as exact." if names else ""

    def key(self, question: Question) -> Key:
        key, is_lone = propagated_key(question), isinstance(question.model.tree, Variable)
        weights = _WEIGHTS if key.weights == DEFAULT_WEIGHTS else key.weights
        figure_key = _figure_key(question, self)
        return replace(key, uncertainty=0.0, weights=weights, unit_named=True, copied=is_lone, figures=figure_key)

    def model_answer(self, question: Question) -> str:
        return question.model.unit.after(show_figures(_figure_key(question, self).answers[0]))

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        working = FigureWorking(question, _figure_key(question, self))
        return [*working.steps(), final_step(question, working.rounding_hints(), is_crux=bool(self.fixed))]

    def solution(self, question: Question) -> Document:
        working = FigureWorking(question, _figure_key(question, self))
        return [*earlier_parts(question), *working.written_out(), *the_answer(question, working.conclusion())]

    def is_measured(self, given: Input) -> bool:
        return given.name not in self.exact

    def keeps_point(self, written: Question, fresh: Question) -> bool:
        return _point(_figure_key(written, self)) == _point(_figure_key(fresh, self))


class AskHowManyFigures(AskFigures):
    mistakes = COUNTING_MISTAKES

    def unit(self, question: Question) -> Unit:
        return NO_UNIT

    def instruction(self, question: Question) -> str:
        verb = "it has" if isinstance(question.model.tree, Variable) else "the result should have"
        return f"Give the number of significant figures that {verb}.{self._what_is_exact(question)}"

    def check(self, question: Question) -> None:
        super().check(question)
        if not _figure_key(question, self).answers[0]:
            raise TutorError("The result is zero, so it has no figures to count. Choose other numbers.")

    def key(self, question: Question) -> Key:
        usual, *others = (float(figures(answer)) for answer in _figure_key(question, self).answers)
        advice = "Start at the first digit that is not zero, and stop at the last that is known."
        key = replace(propagated_key(question), value=usual, other_values=tuple(others), uncertainty=0.0, unit=NO_UNIT)
        return replace(key, noun="count", advice=advice)

    def model_answer(self, question: Question) -> str:
        return str(figures(_figure_key(question, self).answers[0]))

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        working = FigureWorking(question, _figure_key(question, self))
        return [*working.steps(to_the_end=False), final_step(question, working.counting_hints(), is_crux=True)]

    def solution(self, question: Question) -> Document:
        working = FigureWorking(question, _figure_key(question, self))
        return [*earlier_parts(question), *working.written_out(), *the_answer(question, working.counted())]


@lru_cache(maxsize=256)
def _figure_key(question: Question, kind: AskFigures) -> FigureKey:
    model = question.model
    if kind.fixed:
        if not model.value:
            raise TutorError("The result is zero, so it has no significant figures. Choose other numbers.")
        return FigureKey(model.value, (round_to_figures(decimal_of(model.value), kind.fixed),))
    if not possible_places(model, kind.exact):
        raise TutorError("Every input is exact, so nothing limits the figures. Say how many, like figures: 3.")
    readings = list(by_the_rules(model, kind.exact))
    if readings[0].count > _MOST_FIGURES:
        raise TutorError(f"The result would have {readings[0].count} figures; the limit is {_MOST_FIGURES}.")
    answers = {str(kept.digits): kept.digits for kept in readings}
    return FigureKey(model.value, tuple(answers.values()), readings[0], kind.exact)


def _point(key: FigureKey) -> object:
    """The figures of every stage, any doubt about zeros, and whether a final zero or the rounding is the catch."""
    answer = key.answers[0]
    counts = [piece.count for piece in key.worked.pieces if piece.rule is not Rule.EXACT] if key.worked else []
    return counts, len(key.answers), answer.as_tuple().digits[-1] == 0, answer == decimal_of(key.value)
