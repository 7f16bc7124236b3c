"""The reading that an outlier test rejects, or none."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, ClassVar

from tutor.errors import TutorError
from tutor.grading.answer_reader import form_for
from tutor.kinds.outlier.sums import Suspicion
from tutor.kinds.outlier.verdicts import NONE, spelling_of, verdict_in
from tutor.measurement.formatting import show, show_decimal
from tutor.problems.exercise import Question
from tutor.problems.kind import ChoiceKind, Kind, Setting
from tutor.propagation.inputs.outliers import outlier_test
from tutor.teaching.calculation.figures import Figure
from tutor.teaching.documents.blocks import Document, Paragraph
from tutor.teaching.solutions.pieces import the_answer
from tutor.teaching.solutions.preparation import mean_working, scatter_working, sum_for
from tutor.teaching.steps.input_steps import readings_steps
from tutor.teaching.steps.number_judge import NumberJudge
from tutor.teaching.steps.routes import final_step
from tutor.teaching.steps.step import Step, picking
from tutor.teaching.steps.step_maker import number_step

_MOST_READINGS = 60  # each is an option to pick
_BORDERLINE = 0.03  # within this share of the limit, rounded working could tip the verdict
_TITLES = {"chauvenet": "Chauvenet's criterion", "q": "Dixon's Q test", "grubbs": "Grubbs's test"}


@dataclass(frozen=True)
class AskOutlier(ChoiceKind):
    test: str = "chauvenet"

    name = "outlier"
    skill = "readings"
    nudge = "Work out the test's ratio for the most suspect reading, and compare it with the limit."
    settings: ClassVar = {"test": Setting("For 'outlier': chauvenet, q or grubbs, with any level, like q 90%.", str)}
    keeps_scatter = True

    def configured(self, settings: Mapping[str, Any]) -> Kind:
        return AskOutlier(**settings)

    def implied_formula(self, names: Sequence[str]) -> str:
        return names[0] if len(names) == 1 else ""

    def _suspicion(self, question: Question) -> Suspicion:
        model = question.model
        raw = None if model.tree.children else next((given.raw for given in model.inputs.values()), None)
        if raw is None or raw.readings is None:
            raise TutorError("'outlier' is asked of one input with readings. Make the formula just that input's name.")
        if not raw.readings.sd or raw.readings.count > _MOST_READINGS:
            raise TutorError(f"To ask for an outlier, give at most {_MOST_READINGS} readings, and not all the same.")
        return Suspicion(outlier_test(raw.readings, self.test), raw.readings, raw.unit)

    def check(self, question: Question) -> None:
        case = self._suspicion(question)
        if case.found.is_outlier and case.is_tied:
            raise TutorError("The highest and lowest readings are equally far out. Change one, so that one is suspect.")
        if case.found.is_outlier != (case.ratio > case.limit.value):
            raise TutorError("The suspect is so near the limit that a table cannot settle it. Move it a little.")

    def instruction(self, question: Question) -> str:
        case = self._suspicion(question)
        found, count, limit = case.found, case.readings.count, case.limit.text
        rule = f"For {count} readings at {found.confidence}% confidence, the critical {case.symbol} is {limit}."
        if found.confidence is None:
            rule = f"For {count} readings its limit, n·P = 0.5, lies {limit} standard deviations from the mean."
        return f"Apply {_TITLES[found.test]} once. {rule} Give the reading to reject, or none."

    def _readings(self, question: Question) -> list[Decimal]:
        return list(dict.fromkeys(self._suspicion(question).readings.digits))

    def options(self, question: Question) -> tuple[str, ...]:
        unit = self._suspicion(question).unit
        return (*(unit.after(show_decimal(reading)) for reading in self._readings(question)), NONE)

    def aliases(self, question: Question) -> tuple[str, ...]:
        case = self._suspicion(question)
        digits = case.readings.digits
        places = {"lowest|smallest": min(digits), "highest|largest|biggest": max(digits)}
        places |= {"first": digits[0], "last": digits[-1]}

        def spellings(reading: Decimal) -> str:
            numbers = (f"{float(reading):.12g}", spelling_of(float(reading), case.unit))
            return "|".join([*numbers, *(words for words, there in places.items() if there == reading)])

        return tuple(map(spellings, self._readings(question)))

    def respelt(self, typed: str) -> str:
        return verdict_in(typed)

    def right_options(self, question: Question) -> list[int]:
        found, readings = self._suspicion(question).found, self._readings(question)
        return [readings.index(found.suspect) if found.is_outlier else len(readings)]

    def nudge_for(self, question: Question, index: int) -> str:
        case, readings = self._suspicion(question), self._readings(question)
        if index == len(readings):
            return self.nudge
        if index not in self._suspects(question):
            return f"The test looks only at {_which(case)}."
        if case.by_gap:
            return "Looking odd is not enough. Divide its gap by the whole range, and compare that with the limit."
        if case.ratio / math.sqrt(1 - 1 / case.readings.count) > case.limit.value:
            return "Did you divide by n inside s? Use n − 1, and all the readings, the suspect included."
        return "Looking odd is not enough. Did you find the mean and s from all the readings, the suspect included?"

    def _suspects(self, question: Question) -> list[int]:
        case, readings = self._suspicion(question), self._readings(question)
        return list(map(readings.index, (min(readings), max(readings)) if case.is_tied else [case.found.suspect]))

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        case = self._suspicion(question)
        sums, ratio = case.worked()
        (name,) = question.model.inputs
        statistics = [] if case.by_gap else readings_steps(question, name, sums, rule="sd")
        which = f"The test looks at {_which(case)}."
        judge = picking(form_for(question), self._suspects(question), which)
        hints = ("Put the readings in order, and look at both ends.", which)
        suspect = Step("Which reading is most suspect?", hints, f"The suspect is {case.suspect}.", case.suspect, judge)
        hints = (f"A reading is rejected only if {case.symbol} is over the limit.", _against_the_limit(case, ratio))
        return [*statistics, suspect, _ratio_step(question, case, ratio), final_step(question, hints)]

    def solution(self, question: Question) -> Document:
        case = self._suspicion(question)
        sums, ratio = case.worked()
        document: Document = []
        if not case.by_gap:
            lead = Paragraph("Find the mean and s from all the readings, the suspect included.")
            document += [lead, mean_working(sums), *scatter_working(sums, "s")]
        document += [
            Paragraph(f"The suspect is {case.suspect}, {_which(case)}. {_how(case)}"),
            sum_for(ratio, case.symbol),
        ]
        return document + the_answer(question, _conclusion(case, ratio))

    def keeps_point(self, written: Question, fresh: Question) -> bool:
        """The same verdict, and a clear one."""
        self.check(fresh)
        old, new = self._suspicion(written), self._suspicion(fresh)
        is_clear = abs(new.ratio / new.limit.value - 1) >= min(_BORDERLINE, abs(old.ratio / old.limit.value - 1))
        return is_clear and old.found.is_outlier == new.found.is_outlier


def _which(case: Suspicion) -> str:
    if case.by_gap:
        return "the end reading with the larger gap to its neighbour"
    return "the reading furthest from the mean"


def _how(case: Suspicion) -> str:
    if case.by_gap:
        return "Divide its gap by the range of all the readings."
    return "Divide its distance from the mean by s."


def _ratio_step(question: Question, case: Suspicion, ratio: Figure) -> Step:
    asks = "What is Q for that reading?"
    traps = [(1 / ratio.value, "That is upside down.")] if ratio.value else []
    if not case.by_gap:
        asks = f"How many standard deviations is it from the mean? Call that {case.symbol}."
        traps.append((ratio.value * math.sqrt(case.readings.count), "That divides by s/√n. One reading scatters by s."))
    hints = ("How far out is it, compared with the spread of the readings?", _how(case))
    step = number_step(asks, hints, f"{case.symbol} =", ratio, NumberJudge(question, ratio.value, traps=traps))
    return replace(step, is_crux=True)


def _against_the_limit(case: Suspicion, ratio: Figure) -> str:
    return f"Here {case.symbol} is {ratio.text}, and the limit is {case.limit.text}."


def _conclusion(case: Suspicion, ratio: Figure) -> str:
    found = case.found
    text = f"{ratio.text} is {'over' if found.is_outlier else 'not over'} the limit of {case.limit.text}"
    if found.confidence is None:
        side = "under" if found.is_outlier else "not under"
        text += f" (the number of readings expected so far out, n·P = {show(found.statistic)}, is {side} 0.5)"
    if found.is_outlier:
        return f"{text}, so reject {case.suspect}. A report should say that it was rejected, and why."
    return f"{text}, so keep every reading."
