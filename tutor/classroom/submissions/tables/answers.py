"""Entering the cells that answer one exercise, with what the question's text says about them."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from tutor.classroom.submissions.submission import QuizSetting, Submission
from tutor.classroom.submissions.tables import cells
from tutor.classroom.submissions.tables.question_text import set_with, setting_of
from tutor.errors import TutorError, plural
from tutor.grading.answer_reader import form_for
from tutor.grading.grader import check_question
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import Unit
from tutor.problems.exercise import Exercise, Question
from tutor.problems.kind import Shape
from tutor.problems.problem_set import ProblemSet

_BLANK = re.compile(r"\[([\w.-]+)\]")  # as Canvas shows one in a question's text
_UNIT_IN_HEADING = re.compile(r"[(\[](?:in )?([^()\[\]]{1,30})[)\]]$")
_BARE_NUMBERS = re.compile(r"[-−]?\d[-+/±\d.,\s]*")
_HAS_IMAGE = "The answer has an image, which the download leaves out. Look at it on the platform."
_OTHER_KEY = (
    "The download's right answer is not the set's, so the quiz may have had other numbers. Download it again with "
    "the question text, or mark it by hand."
)
_MIXED = "The pieces of this answer were to questions with different numbers."


@dataclass(frozen=True)
class Cell:
    text: str
    wording: str = ""  # the question's, as the download has it
    blanks: tuple[str, ...] = ()  # if the download gives each blank apart
    key: str = ""  # the platform's own right answer


class Answers:
    def __init__(self, problems: ProblemSet, *, joins_blanks: bool) -> None:
        self.problems, self.joins_blanks = problems, joins_blanks
        self.wholes = {each.id: whole for whole in problems.values() for each in (whole, *whole.parts)}

    def enter(self, submission: Submission, name: str, pieces: Mapping[str, Cell]) -> None:
        """`pieces` has the whole answer, or its value, uncertainty and unit."""
        exercise, lone = self.problems[name], pieces.get("whole") if len(pieces) == 1 else None
        boxes = self._boxes(exercise, lone) if lone else []
        setting = self._setting(name, list(pieces.values()), in_boxes=bool(boxes))
        if lone and boxes:
            self._enter_boxes(submission, exercise, boxes, lone.wording, setting)
            return
        text = lone.text if lone else cells.one_answer({piece: cell.text for piece, cell in pieces.items()})
        if lone and isinstance(exercise, Question):
            text, setting = _as_meant(exercise, lone), _against_key(exercise, lone.key, setting)
        submission.answers[name] = text
        submission.settings |= {question.id: setting for question in exercise.questions}

    def _setting(self, name: str, pieces: list[Cell], *, in_boxes: bool) -> QuizSetting:
        filled = [cell for cell in pieces if cell.text] or pieces
        settings = [setting_of(self.wholes[name], cell.wording, in_boxes=in_boxes) for cell in filled]
        setting = _agreed(settings)
        return replace(setting, fault=_HAS_IMAGE) if any(cells.IMAGE in cell.text for cell in pieces) else setting

    def _boxes(self, exercise: Exercise, cell: Cell) -> list[str]:
        if cell.blanks:
            return list(cell.blanks)
        if cell.text and self.joins_blanks and self._has_blanks(exercise, cell):
            return cells.comma_boxes(cell.text)
        return cells.cloze_boxes(cell.text)

    def _has_blanks(self, exercise: Exercise, cell: Cell) -> bool:
        """A whole answer in the cell shows that the brackets were something else."""
        blanks = [name for name in _BLANK.findall(cell.wording) if name not in self.wholes]
        needed = sum(map(cells.box_count, exercise.questions))
        return len(blanks) >= needed > 0 and not re.search(r"±|\+/?-", cell.text)

    def _enter_boxes(
        self, submission: Submission, exercise: Exercise, boxes: list[str], wording: str, setting: QuizSetting
    ) -> None:
        questions = [question for question in self._as_set(exercise, setting) if cells.box_count(question)]
        counts = _shares(questions, len(boxes))
        if not counts:
            fault = f"The cell has {plural(len(boxes), 'blank')}, which cannot be matched with what is asked."
            questions, setting = list(exercise.questions), replace(setting, fault=fault)
            submission.answers |= {question.id: "; ".join(boxes) for question in questions}
        for question, count in zip(questions, counts, strict=False):
            own, boxes = boxes[:count], boxes[count:]
            own += _unit_after(wording, question) if len(counts) == 1 else []
            submission.answers[question.id] = cells.as_picks(question, cells.from_boxes(question, own))
            submission.boxes |= {question.id}
        submission.settings |= {question.id: setting for question in questions}

    def _as_set(self, exercise: Exercise, setting: QuizSetting) -> list[Question]:
        """The power of ten beside a box depends on the numbers."""
        asked = {question.id for question in exercise.questions}
        whole = set_with(self.wholes[exercise.id], setting.numbers or {})
        return [question for question in whole.questions if question.id in asked]


def _agreed(settings: list[QuizSetting]) -> QuizSetting:
    first, *others = [setting for setting in settings if setting.numbers] or settings
    return replace(first, fault=_MIXED) if any(other.numbers != first.numbers for other in others) else first


def _shares(questions: Sequence[Question], boxes: int) -> list[int]:
    """How many boxes each question has. Empty if they do not come out even; a lone measurement may have its unit."""
    counts = list(map(cells.box_count, questions))
    if [question.shape for question in questions] == [Shape.MEASUREMENT] and boxes == sum(counts) + 1:
        return [boxes]
    return counts if sum(counts) == boxes else []


def _against_key(question: Question, key: str, setting: QuizSetting) -> QuizSetting:
    return (
        replace(setting, doubt=_OTHER_KEY) if key and not setting.numbers and _is_other_key(question, key) else setting
    )


@lru_cache(maxsize=1024)
def _is_other_key(question: Question, key: str) -> bool:
    result = check_question(question, key, unit_implied=True)
    return result.counts and result.status != "correct" and not result.marks["value"]


def _as_meant(question: Question, cell: Cell) -> str:
    """Under a heading like speed (km/h), bare numbers are in that unit."""
    ending = _UNIT_IN_HEADING.search(cell.wording)
    unit = _fitting_unit(ending[1], question) if ending and _BARE_NUMBERS.fullmatch(cell.text) else None
    return unit.after(cell.text) if unit else cells.as_picks(question, cell.text)


def _unit_after(wording: str, question: Question) -> list[str]:
    """A teacher's own blanks may be in another unit than the set's."""
    *before, after = re.split(rf"{_BLANK.pattern}|_{{3,}}", wording)
    unit = _fitting_unit(after.strip(" )."), question) if before and question.shape is Shape.MEASUREMENT else None
    return [unit.text] if unit and unit != question.model.unit else []


def _fitting_unit(text: str, question: Question) -> Unit | None:
    with contextlib.suppress(TutorError):
        unit = read_unit(text, question.policy.counts)
        if unit.dimension and any(unit.dimension == asked.dimension for asked in form_for(question).units):
            return unit
    return None
