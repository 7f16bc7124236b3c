"""Setting, marking and explaining a working with one slip in it."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from string import ascii_lowercase
from typing import Any, ClassVar
from zlib import crc32

from tutor.errors import TutorError, choose, listed
from tutor.kinds.find_slip.missteps import CUT_OFF, SHOWN_MISTAKES
from tutor.kinds.find_slip.working import Place, StudentsWorking
from tutor.problems.exercise import Question
from tutor.problems.kind import ChoiceKind, Kind, Setting
from tutor.teaching.calculation.calculation import FIRST_ORDER
from tutor.teaching.documents.blocks import Document, Paragraph
from tutor.teaching.instructions import conventions
from tutor.teaching.solutions.pieces import earlier_parts, the_answer
from tutor.teaching.steps.routes import final_step, propagation_steps
from tutor.teaching.steps.step import Step

_TELLING = 0.15  # a step that moves the uncertainty by less than this share could be a fair short cut
_FEWEST_LINES = 3  # with fewer there is nothing to search
_LARGEST = 1e100  # uncertainty; a slip may leave it squared, and that must still fit a float
_LINE = re.compile(r"^line\s+", re.IGNORECASE)


def _mistakes(given: Any) -> tuple[str, ...]:
    names = [given] if isinstance(given, str) else given
    return tuple(choose(str(name), SHOWN_MISTAKES, "slip that a working can show") for name in names)


@dataclass(frozen=True)
class AskFindSlip(ChoiceKind):
    slip: tuple[str, ...] = ()  # the author's, to draw from; empty for any

    name = "find-slip"
    nudge = "Work each line out yourself."
    skill = "checking"
    settings: ClassVar = {
        "slip": Setting("For 'find-slip': the mistake to make, or a list to draw from.", _mistakes, "text list")
    }
    is_lettered = names_inputs = True

    def configured(self, settings: Mapping[str, Any]) -> Kind:
        return AskFindSlip(**settings)

    def check(self, question: Question) -> None:
        super().check(question)
        if len(question.policy.method) > 1 or question.propagated.method not in FIRST_ORDER:
            raise TutorError("A working with a slip follows one method. Write method: quadrature, or max-error.")
        if question.model.correlations or question.fitted:
            raise TutorError("A working with a slip needs independent inputs. Take out the correlations or the fit.")
        _place(question, self.slip)

    def _working(self, question: Question) -> StudentsWorking:
        return StudentsWorking(question, _place(question, self.slip))

    def instruction(self, question: Question) -> str:
        method = question.policy.methods_text
        by = f" The terms should be combined by {method}." if len(question.model.uncertainties) > 1 else ""
        return f"One line of this working has a slip, and the rest follow. Give its letter.{by}{conventions(question)}"

    def options(self, question: Question) -> tuple[str, ...]:
        return self._working(question).texts()

    def right_options(self, question: Question) -> list[int]:
        return [_place(question, self.slip)[0]]

    def model_answer(self, question: Question) -> str:
        return ascii_lowercase[self.right_options(question)[0]]

    def respelt(self, typed: str) -> str:
        return _LINE.sub("", typed)

    def nudge_for(self, question: Question, index: int) -> str:
        working = self._working(question)
        reason = f"Line {ascii_lowercase[index]} is a sound step. {working.lines[index].reason}"
        if working.carries_the_slip(index):
            return f"{reason} Its result is off only because of a number that it takes from further up."
        return reason

    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        working = self._working(question)
        hints = (
            "Cover the working, and ask what you would do at each line. Then compare, from the top.",
            f"The result should be {StudentsWorking(question).report}. Which step would account for the difference?",
            f"One line fails to do this. {working.lines[self.right_options(question)[0]].reason}",
        )
        last = final_step(question, hints, "Now compare your own working. Which line has the slip?", is_crux=True)
        return [*propagation_steps(question, slopes=slopes), last]

    def solution(self, question: Question) -> Document:
        misstep, (first,) = self._working(question).misstep, self.right_options(question)
        assert misstep
        mended = list(zip(ascii_lowercase, StudentsWorking(question).texts(), strict=False))[first:]
        return [
            *earlier_parts(question),
            Paragraph(f"The slip is in line {ascii_lowercase[first]}. {misstep.said}"),
            Paragraph("From there on, the working should read:"),
            Paragraph("\n".join(f"{letter}) {text}" for letter, text in mended)),
            *the_answer(question),
        ]

    def keeps_point(self, written: Question, fresh: Question) -> bool:
        """The slip may move to another line, so long as there is one that shows."""
        return any(not self.slip or mistake in self.slip for mistake in _telling(fresh))


@lru_cache(maxsize=256)
def _telling(question: Question) -> dict[str, list[Place]]:
    """By mistake, the places where it would change what is reported."""
    if not 0 < question.propagated.uncertainty < _LARGEST:
        return {}
    sound = StudentsWorking(question)
    is_faithful = math.isclose(sound.uncertainty.value, question.propagated.uncertainty, rel_tol=1e-6)
    if not (is_faithful and _FEWEST_LINES <= len(sound.lines) <= len(ascii_lowercase)):
        return {}
    places: dict[str, list[Place]] = {}
    for place in sound.places():
        slipped = StudentsWorking(question, place)
        assert slipped.misstep
        moved = abs(slipped.uncertainty.value / sound.uncertainty.value - 1)
        shows = slipped.misstep.mistake == CUT_OFF or (slipped.uncertainty.value > 0 and moved >= _TELLING)
        if shows and slipped.report != sound.report:
            places.setdefault(slipped.misstep.mistake, []).append(place)
    return places


def _place(question: Question, wanted: tuple[str, ...]) -> Place:
    """It follows from the numbers, so that a question is the same wherever it is marked."""
    telling = _telling(question)
    if not telling:
        raise TutorError("No slip would show in this working. Give it a formula with two uncertain inputs, or a power.")
    mistakes = [mistake for mistake in telling if not wanted or mistake in wanted]
    if not mistakes:
        raise TutorError(
            f"slip: {listed(wanted, 'or')} would not change this result enough to show. "
            f"Change the numbers, or choose {listed(telling, 'or')}."
        )
    drawn = crc32(" ".join(given.text for given in question.model.inputs.values()).encode())
    rest, which = divmod(drawn, len(mistakes))
    places = telling[mistakes[which]]
    return places[rest % len(places)]
