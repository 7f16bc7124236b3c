"""Marking an interval. Its place earns the value mark, and its reach the uncertainty mark."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.errors import TutorError
from tutor.grading.answer import Answer, answers
from tutor.grading.answer_reader import AnswerForm, form_for
from tutor.grading.authors_words import words_for_slip
from tutor.grading.diagnosis.catalogue import CARRIED_FORWARD
from tutor.grading.form_feedback import unit_feedback
from tutor.grading.grader import check_question
from tutor.grading.intervals.ends import Ends, TypedEnds, right_ends
from tutor.grading.intervals.slips import WrongEnds, evened, wrong_ends
from tutor.grading.key import Key, propagated_key
from tutor.grading.marks import Marked
from tutor.grading.result import PRAISE, Diagnosis, Marks, Result, status_of
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.answers.intervals import TypedInterval, read_intervals
from tutor.measurement.answers.reading import AnswerReader
from tutor.measurement.formatting import show_pair
from tutor.measurement.rounding import USUAL_FIGURES, decimal_of, round_to_place
from tutor.problems.exercise import Question
from tutor.problems.kind import known_kinds

_FINEST_STEP = 1e-9  # of the half-width: digits typed beyond it tell nothing, and can be too small for a float
_TOLD_APART = 0.01  # of the half-width: a slip that moves no end by this much has done no harm
_SLIPPED = 2  # a middle further than this factor from the value may be a guess, and so may its width
_TELLING_FIGURES = 10  # a slip is likely only if the half-width is this many of the last digit typed
_LIMIT = 1e290  # leaves room to multiply without overflow
_SIDES = ("lower", "upper")


def intervals_in(form: AnswerForm, text: str) -> list[TypedInterval]:
    reader = AnswerReader(form.decimal, form.counts, name=form.result, coverage=form.coverage, units=form.units)
    return read_intervals(text, reader)


def mark_interval(question: Question, text: str) -> Result:
    key, meanings = propagated_key(question), intervals_in(form_for(question), text)
    options = [option for interval in meanings for option in _options(interval, key)]
    if not options:
        raise TutorError("In this exercise's unit that number is too large or too small; the limit is 10^±290.")
    best = max(options, key=lambda option: (option.marked.score, option.is_right))
    result = best.result()
    if len(meanings) == 1 or (best.is_right and best.interval is meanings[0]):
        return result
    choice = f"This could be read in more than one way; it was taken as {best.interval}."
    return replace(result, detail=f"{result.detail} {choice}".strip(), ambiguous=True)


def _options(interval: TypedInterval, key: Key) -> Iterator[_Attempt]:
    """The question names the unit, so bare numbers are in it."""
    lows, highs = (answers(side, key, unit_implied=True) for side in (interval.low, interval.high))
    for low, high in zip(lows, highs, strict=False):
        numbers = [number for side in (low, high) for number in (side.value, side.uncertainty) if number]
        if all(abs(number.number) < _LIMIT and 1 / _LIMIT < number.scale < _LIMIT for number in numbers):
            typed = _typed_ends(low, high)
            yield from (_Attempt(key, interval, high, typed, right) for right in right_ends(key.question))


def _step(number: TypedNumber) -> float:
    return 10.0 ** min(number.places[-1], 300) * number.scale


def _typed_ends(low: Answer, high: Answer) -> TypedEnds:
    assert low.value and high.value
    if not (low.uncertainty and high.uncertainty):
        return TypedEnds((low.value.number, high.value.number), (_step(low.value), _step(high.value)))
    value, down, up = low.value, low.uncertainty, high.uncertainty
    steps = min(_step(value), _step(down)), min(_step(value), _step(up))
    return TypedEnds((value.number - down.number, value.number + up.number), steps, value, (down, up))


@dataclass(frozen=True)
class _Attempt:
    """One meaning of an answer, against the ends by one method."""

    key: Key
    interval: TypedInterval
    answer: Answer  # its upper side, for the unit
    typed: TypedEnds
    right: Ends

    @property
    def question(self) -> Question:
        return self.key.question

    @cached_property
    def is_right(self) -> bool:
        rivals = (slip.ends for slip in evened(self.question, self.right))
        return self.typed.are(self.right, self.question) and not any(map(self._is_plainly, rivals))

    def _is_plainly(self, rival: Ends) -> bool:
        """Whether it is these other ends, to a place at which they differ from the right ones."""
        typed, right = self.typed, self.right
        is_rival = all(abs(typed.both[side] - rival.both[side]) <= typed.rounding(right, side) for side in (0, 1))
        return is_rival and any(
            abs(rival.both[side] - right.both[side])
            > max(_TOLD_APART * right.half, typed.rounding(right, side)) + right.chance[side]
            and not typed.is_rounding_of(right, side)
            for side in (0, 1)
        )

    @cached_property
    def right_sides(self) -> list[str]:
        typed, right = self.typed, self.right
        return [
            name
            for side, name in enumerate(_SIDES)
            if typed.is_rounding_of(right, side) or abs(typed.both[side] - right.both[side]) <= right.chance[side]
        ]

    @cached_property
    def is_placed(self) -> bool:
        return self.is_right or bool(self.right_sides) or self.typed.has_middle(self.right)

    @cached_property
    def is_carried(self) -> bool:
        """The width is right, or is the right share of a middle that has slipped."""
        typed, right, tolerance = self.typed, self.right, self.key.tolerance
        ratio = typed.middle / right.middle if right.middle else math.nan
        if self.is_placed or self.answer.unit == "wrong" or not self.key.policy.carry_forward:
            return False
        is_same_share = 1 / _SLIPPED <= ratio <= _SLIPPED and not self.key.model.zero
        return typed.has_width(right, tolerance) or (is_same_share and typed.has_width(right, tolerance, ratio))

    @cached_property
    def marked(self) -> Marked:
        marks: Marks = {
            "value": self.is_placed,
            "uncertainty": self.is_right or self.is_carried,
            "unit": self.answer.unit == "right",
            "presentation": None,
        }
        return Marked(self.answer, self.key, marks)

    def result(self) -> Result:
        marked, right, typed = self.marked, self.right, self.typed
        diagnoses = () if self.is_right else self._own_slips() or self._slips_in_the_result()
        for_slip = "" if self._foreseen else words_for_slip(self.key, diagnoses)
        sentences = [*self._about_the_ends(diagnoses), unit_feedback(marked), for_slip]
        # Later parts work from a ± on the inputs' footing, which a simulation's 95% may not be.
        stretch = self.question.propagated.by(right.method) / right.half
        middle = typed.middle - (right.middle - right.value if right.method == "monte-carlo" else 0.0)
        return Result(
            status_of(marked.score),
            marked.score,
            " ".join(
                filter(None, [*sentences, *dict.fromkeys(self.interval.low.remarks + self.interval.high.remarks)])
            ),
            str(self.interval),
            marked.marks,
            (right.method,) if self.is_right else (),
            diagnoses,
            near_miss=not self.is_right and typed.is_near(right, 0) and typed.is_near(right, 1) and not diagnoses,
            implied=(middle, typed.half * stretch) if self.answer.unit == "right" else None,
            opening="" if False in marked.marks.values() else PRAISE,
        )

    def _about_the_ends(self, diagnoses: tuple[Diagnosis, ...]) -> Iterator[str]:
        if self.is_right:
            yield "Your two ends are right." if self.answer.unit != "right" else ""
            return
        yield self._what_is_right()
        yield self._foreseen or self._why(diagnoses)

    def _what_is_right(self) -> str:
        if len(self.right_sides) == 1:
            return f"Your {self.right_sides[0]} end is right."
        if self.is_placed and self.right.is_even:
            return "The middle of your interval is right."
        if self.is_placed:  # about its own middle or about the value, which differ
            return "Your interval is in about the right place."
        if not self.is_carried:
            return ""
        if self.typed.has_width(self.right, self.key.tolerance):
            return "Your interval is the right width, but it is not in the right place."
        return "Your interval is the right width for your own value, but that value is not right."

    def _why(self, diagnoses: tuple[Diagnosis, ...]) -> str:
        typed, right = self.typed, self.right
        if diagnoses:
            return diagnoses[0].text
        if typed.half and all(abs(typed.both[side] - right.both[side]) <= min(typed.steps) / 2 for side in (0, 1)):
            return "Your ends are rounded too far. Give them to more figures."
        return "" if self.is_carried else self._what_is_off()

    def _what_is_off(self) -> str:
        typed, right = self.typed, self.right
        faults = [
            f"{name} end is too {'high' if typed.both[side] > right.both[side] else 'low'}"
            for side, name in enumerate(_SIDES)
            if name not in self.right_sides
        ]
        return f"Your {', and your '.join(faults)}. We cannot tell why from this alone." if faults else ""

    def _own_slips(self) -> tuple[Diagnosis, ...]:
        fitting: dict[str, WrongEnds] = {}
        for slip in wrong_ends(self.question, self.right):
            if self._fits(slip.ends):
                fitting.setdefault(slip.id, slip)
        is_sure = len(fitting) == 1 and self.typed.half >= _TELLING_FIGURES * min(self.typed.steps)
        form = "Your ends are what comes of {}. {}" if is_sure else "Could your ends come from {}? {}"
        return tuple(
            Diagnosis(slip.id, "likely" if is_sure else "possible", form.format(slip.did, slip.nudge))
            for slip in fitting.values()
        )

    def _fits(self, wrong: Ends) -> bool:
        typed, right = self.typed, self.right
        moved = max(
            abs(one - other) - chance for one, other, chance in zip(wrong.both, right.both, right.chance, strict=True)
        )
        return moved > _TOLD_APART * right.half and all(
            abs(typed.both[side] - wrong.both[side])
            <= typed.rounding(wrong, side) + _TOLD_APART * wrong.half + right.chance[side]
            for side in (0, 1)
        )

    def _slips_in_the_result(self) -> tuple[Diagnosis, ...]:
        """The whole catalogue, tried on the value ± uncertainty that the interval amounts to."""
        typed, question = self.typed, self.question
        is_on_footing = math.isclose(question.propagated.by(self.right.method), self.right.half)
        if typed.half <= 0 or len(self.right_sides) == 1 or not is_on_footing or self.answer.unit == "wrong":
            return ()
        finest = max(min(*typed.steps, typed.half), typed.half * _FINEST_STEP)
        place = decimal_of(finest, USUAL_FIGURES).adjusted()  # 125.1 − 124.9 is just under 0.2 in binary
        middle, half = (round_to_place(decimal_of(number), place) for number in (typed.middle, typed.half))
        pair = show_pair(middle, half, self.key.unit)
        result = check_question(replace(question, kind=known_kinds()["measurement"]), pair)
        lead = "" if typed.limits else f"It amounts to {pair}. "
        return tuple(replace(slip, text=lead + slip.text) for slip in result.diagnoses if slip.id != CARRIED_FORWARD)

    @cached_property
    def _foreseen(self) -> str:
        """The author's words for these very ends."""
        for wrong, text in self.key.policy.feedback.items() if not self.is_right else ():
            with suppress(TutorError):
                for foreseen in _options(intervals_in(form_for(self.question), wrong)[0], self.key):
                    ends = Ends(*foreseen.typed.both, self.right.value)
                    if all(self.typed.is_rounding_of(ends, side) for side in (0, 1)):
                        return str(text)
        return ""
