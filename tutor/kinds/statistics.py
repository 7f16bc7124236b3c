"""The mean, the standard deviation s, and the standard error s/√n of one input's readings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import ClassVar

from tutor.errors import TutorError
from tutor.grading.diagnosis.catalogue import MISTAKES
from tutor.grading.key import Key, key_for, propagated_key
from tutor.measurement.formatting import show, show_beside
from tutor.problems.exercise import Question
from tutor.problems.kind import NumericKind, Shape
from tutor.propagation.formula.tree import Variable
from tutor.propagation.inputs.input import Input
from tutor.teaching.calculation.figures import Figure, settle
from tutor.teaching.calculation.input_sums import ReadingSums
from tutor.teaching.calculation.rule_formulas import u
from tutor.teaching.documents.blocks import Document
from tutor.teaching.instructions import give_the_number
from tutor.teaching.solutions.pieces import rounded_to, the_answer
from tutor.teaching.solutions.preparation import mean_working, scatter_working
from tutor.teaching.steps.input_steps import readings_steps
from tutor.teaching.steps.step import Step, by_grader

_STRICTER = 3  # one sum leaves little room for rounded working, and 3% would pass n for n − 1 from 17 readings


class _AskStatistic(NumericKind):
    skill = "readings"
    stages: ClassVar[int]  # how far it goes along mean, s, s/√n
    rule: ClassVar[str] = "sem"

    def implied_formula(self, names: Sequence[str]) -> str:
        return names[0] if len(names) == 1 else ""

    def check(self, question: Question) -> None:
        model = question.model
        if not (isinstance(model.tree, Variable) and model.inputs[model.tree.name].raw.readings):
            raise TutorError(
                f"'{self.name}' is asked of one input with readings. Make the formula just that input's name."
            )

    def instruction(self, question: Question) -> str:
        return give_the_number(question)

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        steps = readings_steps(question, _input(question).name, self._sums(question, self.rule))
        *leading, last = steps if self.stages > 1 else steps[:1]
        return [*leading, replace(last, how=question.instruction, judge=by_grader(question), final=True, is_crux=True)]

    def _sums(self, question: Question, rule: str = "sem") -> ReadingSums:
        given = _input(question, rule)
        assert given.readings
        sums = ReadingSums(given.readings, given.unit)
        sums.mean.roundings.append(partial(show_beside, uncertainty=question.propagated.uncertainty))
        sums.scatter.roundings.append(show)
        settle(*[sums.mean, sums.sd, sums.scatter][: self.stages])
        return sums

    def keeps_point(self, written: Question, fresh: Question) -> bool:
        return True


class AskMean(_AskStatistic):
    name = "mean"
    shape = Shape.NUMBER
    mistakes = MISTAKES
    stages = 1

    def key(self, question: Question) -> Key:
        return replace(propagated_key(question), noun="mean", unit_named=True)

    def model_answer(self, question: Question) -> str:
        return show_beside(question.model.value, question.propagated.uncertainty, question.model.unit)

    def solution(self, question: Question) -> Document:
        sums = self._sums(question)
        return [mean_working(sums), *_ending(question, sums.mean)]


class _AskScatter(_AskStatistic):
    """Its name is also the rule for readings that gives it."""

    shape = Shape.UNCERTAINTY
    mistakes = MISTAKES
    noun: ClassVar[str]

    def key(self, question: Question) -> Key:
        key, asked = propagated_key(question), _input(question, self.name)
        return replace(
            key,
            model=key.model.with_inputs(asked),
            uncertainty=asked.uncertainty * asked.unit.size_in(key.unit),
            tolerance=key.tolerance / _STRICTER,
            rule=self.name,
            noun=self.noun,
            unit_named=True,
        )

    def model_answer(self, question: Question) -> str:
        return show(key_for(question).uncertainty, 3, question.model.unit)

    def solution(self, question: Question) -> Document:
        sums = self._sums(question, self.name)
        working = [mean_working(sums), *scatter_working(sums, u(_input(question).name))]
        return [*working, *_ending(question, sums.scatter)]


class AskSd(_AskScatter):
    name = rule = "sd"
    noun = "standard deviation"
    stages = 2


class AskSem(_AskScatter):
    name = "sem"
    noun = "standard error"
    stages = 3


def _ending(question: Question, found: Figure) -> Document:
    """The working stays in the readings' unit, which may not be the one asked for."""
    answer, unit = question.model_answer, question.model.unit
    if found.unit != unit:
        return the_answer(question, f"In the unit asked for, {found.text} is {answer}.")
    return the_answer(question, rounded_to(found, answer))


def _input(question: Question, rule: str = "sem") -> Input:
    """The one input, with the uncertainty that this rule gives."""
    (given,) = question.model.inputs.values()
    if not given.raw.readings:  # an earlier answer stands in for an input that has an instrument too
        raise TutorError(f"{given.name} has no readings to take a statistic of.")
    readings = replace(given.raw.readings, rule=rule)
    return replace(given.raw, readings=readings, uncertainty=readings.uncertainty(rule), distribution="")


KINDS = [AskMean(), AskSd(), AskSem()]
