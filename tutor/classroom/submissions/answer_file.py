"""A student's own file: labels, each followed by an answer, perhaps with working before it and a remark after."""

from __future__ import annotations

import contextlib
import re
from dataclasses import dataclass, field
from itertools import dropwhile

from tutor.classroom.handout import OWN_NUMBERS
from tutor.classroom.submissions.afterthoughts import afterthought, corrects_a_question, passed_over, retracts
from tutor.classroom.submissions.documents.lines import is_copied_out, undecorated, with_plus_minus
from tutor.classroom.submissions.documents.office import PICTURE
from tutor.classroom.submissions.documents.text_of import text_of
from tutor.classroom.submissions.labels import Label, Labels, label_and_text
from tutor.classroom.submissions.submission import MAX_NAME, Submission
from tutor.errors import MAX_WORDING, TutorError, nearest, quote
from tutor.grading.answer_reader import echo, form_for, read_numeric
from tutor.grading.grader import split_parts
from tutor.problems.exercise import Exercise, Question
from tutor.problems.kind import Shape
from tutor.problems.problem_set import ProblemSet

_LONGEST_LINE = MAX_WORDING + 200  # with its label, and enough over to be refused
_MOST_LINES = 60  # of working, from its end
_ROLES = {"student": "student", "id": "student", "name": "name", "email": "email"}
_WORKING = ("value", "uncertainty", "error", "unit", "answer", "result", "working", "note")
_IS_A_RESULT = re.compile(r"±|\+/?-|=|\d[.,]\d")
_RESULT = re.compile(r"\(?(?<![\d.,])\d[\d.,]*\s*(?:±|\+/?-)")
_ITEM = re.compile(r"\(?\d{1,2}[a-z]?[.):]\s")
_MISSPELT = 0.75
_FURNITURE = re.compile(r"(?i)page \d+(?: of \d+)?|\d+ ?/ ?\d+|file:///.*|_+|-+")  # what printing adds to a page


@dataclass
class _Block:
    label: Label
    lines: list[str] = field(default_factory=list)


def read_answer_file(data: bytes, name: str, problems: ProblemSet) -> Submission:
    """Never raises: a file that cannot be used comes back with the reason. `who` is what the file itself claims."""
    try:
        lines = [line.strip(" \t\xa0\u200b\ufeff\r")[:_LONGEST_LINE] for line in text_of(data, name).split("\n")]
    except TutorError as error:
        return Submission(name, {}, unusable=str(error))
    for by_number in (False, True):
        reader = _LineReader(
            Submission(name, {}, own_numbers=OWN_NUMBERS in lines), Labels(problems, by_number=by_number)
        )
        for line in with_plus_minus(map(undecorated, lines)):
            if line and not line.startswith("#"):
                reader.take(line)
        if reader.blocks:
            break
    return reader.finish()


class _LineReader:
    def __init__(self, submission: Submission, labels: Labels) -> None:
        self.submission, self.labels, self.problems = submission, labels, labels.problems
        self.blocks: list[_Block] = []
        self.strays: list[str] = []
        self._is_astray = False

    def take(self, line: str) -> None:
        current = self.blocks[-1].label.name if self.blocks else ""
        label, (word, sign, text) = self.labels.on(line, current), label_and_text(line)
        if label and not (label.is_equation and label.name == current) and not self._is_listed(label, line, current):
            self.blocks += map(_Block, self.labels.along(label))
            self._is_astray = False
        elif word in _ROLES:
            self._identify(_ROLES[word], text)
        else:
            self._unlabelled(line, word if sign == ":" and word not in _WORKING else "")

    def _is_listed(self, label: Label, line: str, current: str) -> bool:
        """Whether it is an item of a numbered list in an answer in words, and no return to an earlier question."""
        question, named = self.problems.questions.get(current), self.problems[label.name]
        if not (self.labels.by_number and question and question.shape is Shape.TEXT and _ITEM.match(line)):
            return False
        is_earlier = any(block.label.name.partition(".")[0] == label.name for block in self.blocks)
        is_answer = any(_is_a_whole_answer(one, label.text) for one in named.questions if one.shape is not Shape.TEXT)
        return is_earlier and not (is_answer or _RESULT.search(line))

    def _unlabelled(self, line: str, word: str) -> None:
        """`word` may be a label that we do not know."""
        if corrects_a_question(line):
            self.submission.notes.append(f"{quote(line)} may correct an answer, and was not taken to.")
        if line == PICTURE or (re.search(r"\d", line) and (word or (not self.blocks and _IS_A_RESULT.search(line)))):
            self.strays.append(line)
        if word and nearest(word, self.labels.ids, _MISSPELT):
            self._is_astray = True  # what follows is not the last question's working
        if self.blocks and not self._is_astray:
            self.blocks[-1].lines.append(line)

    def _identify(self, role: str, text: str) -> None:
        if text.strip(" _"):
            self.submission.who[role] = text.strip(" \"'_")[:MAX_NAME]

    def finish(self) -> Submission:
        for block in filter(self._holds_an_answer, self.blocks):
            self._answer(block)
        submission, questions = self.submission, self.problems.questions
        lacking = [name for exercise in self.problems.values() for name in _unanswered(exercise, submission.answers)]
        self.strays += self._mislaid([questions[name] for name in lacking if name not in submission.answers])
        if not submission.answers:
            submission.unusable = f"No line starts with an exercise's id, like '{next(iter(questions))}: …'."
        elif PICTURE in self.strays:
            # The answer may be in it, so it must not count as a blank.
            submission.answers |= dict.fromkeys(lacking, PICTURE)
        elif lacking and self.strays:
            submission.notes.append(
                f"{len(self.strays)} line(s) belong to no exercise, such as {quote(self.strays[0])}."
            )
        elif not any(submission.answers.values()):
            submission.notes.append("Every answer in the file is blank. It may be the wrong copy.")
        return submission

    def _mislaid(self, unlabelled: list[Question]) -> list[str]:
        """Lines under another label that may answer a question whose own label was not found."""
        trailing = [line for block in self.blocks for line in self._trailing(block)] if unlabelled else []
        suiting = [
            line
            for block in self.blocks
            for line in block.lines[:_MOST_LINES]
            if any(_may_answer(question, line, self.problems[block.label.name]) for question in unlabelled)
        ]
        return list(dict.fromkeys(suiting + [line for line in trailing if _ends_in_an_answer(line, unlabelled)]))

    def _trailing(self, block: _Block) -> list[str]:
        """What follows the first whole answer under a label."""
        question, lines = self.problems.questions.get(block.label.name), [block.label.text, *block.lines[:_MOST_LINES]]
        if not question:
            return lines[1:]
        return list(dropwhile(lambda line: not _is_a_whole_answer(question, line), lines))[1:]

    def _holds_an_answer(self, block: _Block) -> bool:
        """What follows a heading is the question, if there is a label for its answer further on."""
        name = block.label.name
        later = (other.label.name for other in self.blocks if other is not block and not other.label.is_heading)
        has_parts_below = any(other.label.name.startswith(f"{name}.") for other in self.blocks)
        return not (block.label.is_heading and name in later) and not (has_parts_below and not block.label.text)

    def _answer(self, block: _Block) -> None:
        name, answers = block.label.name, self.submission.answers
        lines = [line for line in block.lines if line != PICTURE and not _FURNITURE.fullmatch(line)]
        exercise = self.problems[name]
        beside, *below = (_own(exercise, line) for line in (block.label.text, *lines[-_MOST_LINES:]))
        text, note = _answer_among(exercise, beside, list(filter(None, below)))
        if not text and PICTURE in block.lines:
            text = PICTURE
        if note:
            self.submission.notes.append(f"{name}: {note}")
        earlier = answers.get(name, "")
        if earlier and text and earlier != text:
            self.submission.notes.append(f"{name} is answered twice; the last was marked, not {quote(earlier)}.")
        answers[name] = text or earlier


def _unanswered(exercise: Exercise, answers: dict[str, str]) -> list[str]:
    """One text may answer all of an exercise's parts, or only the first."""
    shares = [answers.get(exercise.id, "")] * len(exercise.questions)
    if exercise.parts:
        with contextlib.suppress(TutorError):
            shares = split_parts(exercise, shares[0])
    return [one.id for one, share in zip(exercise.questions, shares, strict=True) if not (share or answers.get(one.id))]


def _may_answer(question: Question, line: str, under: Exercise) -> bool:
    """It starts like a label, or ends in a result that suits this question. Working may hold one that suits its own."""
    results = [line[match.start() :] for match in _RESULT.finditer(line)][-1:] if question.shape.is_numeric else []
    suiting = [result for result in results if _is_a_whole_answer(question, result)]
    is_own = isinstance(under, Question) and all(_is_a_whole_answer(under, result) for result in suiting)
    return bool(_ITEM.match(line) or (suiting and not is_own))


def _ends_in_an_answer(line: str, questions: list[Question]) -> bool:
    """One with no ±, as in 'for the last one I pick b'."""
    endings = (line, " ".join(line.split()[-2:]), line.split()[-1]) if line.strip() else ()
    short = [one for one in questions if one.shape.is_numeric or one.shape is Shape.CHOICE]
    return any(_is_a_whole_answer(one, ending) for one in short for ending in endings)


def _own(exercise: Exercise, line: str) -> str:
    """Empty for the question copied out, unless that is also how an answer would look."""
    if not (isinstance(exercise, Question) and is_copied_out(line, exercise)):
        return line
    return line if exercise.shape is not Shape.TEXT and _is_a_whole_answer(exercise, line) else ""


def _answer_among(exercise: Exercise, beside: str, below: list[str]) -> tuple[str, str]:
    """The text to mark, from what is beside the label and below it, and anything that a person should check."""
    lines = [beside, *below] if beside else below
    if len(lines) < 2 or not isinstance(exercise, Question):
        return "; ".join(lines), ""
    if exercise.shape is Shape.TEXT:
        return "\n".join(lines), ""
    whole = [line for line in lines if _is_a_whole_answer(exercise, line)]
    text, note = _chosen(exercise, beside, lines, whole)
    return text, note or _second_thoughts(exercise, text, lines, whole)


def _chosen(exercise: Question, beside: str, lines: list[str], whole: list[str]) -> tuple[str, str]:
    if beside and whole[:1] == [beside] and exercise.shape in (Shape.MEASUREMENT, Shape.CHOICE):
        others = [line for line in whole if _reading(exercise, line) != _reading(exercise, beside)]
        return beside, f"the answer beside its label was marked, and not {quote(others[-1])}." if others else ""
    joined = "\n".join(lines)
    if exercise.shape.is_numeric and _is_a_whole_answer(exercise, joined):
        return joined, _doubt(exercise, joined, whole)
    return (whole[-1], _doubt(exercise, whole[-1], whole)) if whole else (joined, "")


def _second_thoughts(question: Question, marked: str, lines: list[str], whole: list[str]) -> str:
    """A line after the marked one that may change it, or a conclusion before it if it is only an aside."""
    form, reading = form_for(question), _reading(question, marked)
    same = [line for line in whole if reading and _reading(question, line) == reading]
    if same:
        end = len(lines) - lines[::-1].index(same[-1])
        rivals = [line for line in whole if line not in same]
        line = afterthought(form, lines[:end], lines[end:]) or passed_over(form, same[-1], rivals)
    else:
        line = next(filter(retracts, lines[1:]), "")
    return f"{quote(reading)} was marked, but see {quote(line)}." if reading and line else ""


def _reading(question: Question, text: str) -> str:
    """Without the remarks on how it was read."""
    try:
        return echo(form_for(question), text).partition("  ")[0]
    except TutorError:
        return ""


def _is_a_whole_answer(question: Question, text: str) -> bool:
    """In form alone: it reads, it has a ± if one is wanted, and any unit is of the right kind."""
    if not question.shape.is_numeric:
        return bool(_reading(question, text))
    form = form_for(question)
    try:
        meanings = read_numeric(form, text).likely
    except TutorError:
        return False
    kinds = {unit.dimension for unit in form.units} | {()}
    needs_both = question.shape is Shape.MEASUREMENT
    return any(typed.units.dimension in kinds and not (needs_both and typed.uncertainty is None) for typed in meanings)


def _doubt(question: Question, chosen: str, whole: list[str]) -> str:
    """Working leads to its result, so a result that is not the last line of its kind may be the wrong one."""
    is_last = not whole or _reading(question, chosen) == _reading(question, whole[-1])
    if is_last and (question.shape is not Shape.CHOICE or len(whole) == 1):
        return ""
    return f"several lines could be the answer. {quote(_reading(question, chosen))} was marked."
