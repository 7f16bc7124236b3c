"""Handing a set out: each student's own numbers, and the three files they receive."""

from __future__ import annotations

import json
import os
import textwrap
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product
from pathlib import Path

from tutor.classroom import handout
from tutor.classroom.assignment import MANIFEST, Assignment, files_of, read_manifest, seed_of
from tutor.classroom.cores import in_runs, on_all_cores
from tutor.classroom.exports.printouts import as_handed_out, worksheet
from tutor.classroom.output import Draft, drafting, mend
from tutor.classroom.roster import Roster, file_name
from tutor.classroom.uploads.zips import MOODLE_HANDOUTS, handout_zip
from tutor.errors import TutorError
from tutor.grading.answer_reader import form_for
from tutor.problems.exercise import Exercise, Question
from tutor.problems.loading.yaml_text import dump_yaml
from tutor.problems.markup.rich_text import Displayed, Picture
from tutor.problems.problem_set import ProblemSet
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.blocks import Block, Bullets, Paragraph, Table
from tutor.teaching.documents.drawing import Drawing
from tutor.teaching.variants import variants

WORKSHEET = "worksheet.html"
_RETRIES = 100  # for the whole class: past this, the ranges are used up
_WRITES_IN_A_DEAL = 4  # for the progress bar: finding a student's numbers is the slow part
_TABLE_WIDTH = 74  # what a screen of 80 columns shows unwrapped
_FILES = (WORKSHEET, handout.ANSWERS, handout.HOMEWORK)

_Drawn = tuple[dict[str, str], bool]  # numbers, and whether they are other than those written


@dataclass(frozen=True)
class Assigned:
    added: int
    kept: int
    notes: list[str]


class _Dealer:
    """One exercise's variants, no two alike for as long as the ranges allow."""

    def __init__(self, exercise: Exercise, assignment: Assignment) -> None:
        self.exercise, self.seed, self.same = exercise, assignment.seed, assignment.same
        self.dealt = {str(numbers.get(exercise.id)) for numbers in assignment.numbers.values()}
        self.retries, self.has_varied = _RETRIES, False

    def draw(self, labels: Sequence[str]) -> list[_Drawn]:
        seeds = [f"{self.seed} {label}" for label in labels]
        drawn = [self.exercise] * len(seeds) if self.same else variants(self.exercise, seeds)
        return [(fresh.numbers, fresh is not self.exercise) for fresh in drawn]

    def deal(self, student: str, first: _Drawn) -> dict[str, str]:
        numbers, is_fresh = first
        while str(numbers) in self.dealt and self.retries and not self.same:
            self.retries -= 1
            numbers, is_fresh = self.draw([f"{student} {self.retries}"])[0]
        self.dealt.add(str(numbers))
        self.has_varied |= is_fresh
        return numbers


def assign(
    problems: ProblemSet,
    roster: Roster,
    out: Path,
    *,
    same: bool,
    seed: str | None,
    force: bool,
    progress: Callable[[int, int], None],
) -> Assigned:
    """Anyone already in the folder's manifest keeps their numbers and their files."""
    mend(out)
    if os.path.exists(out / MANIFEST):
        assignment = read_manifest(out / MANIFEST)
        notes = list(_already_settled(assignment, problems, same, seed))
    else:
        assignment, notes = Assignment(problems, seed or seed_of(problems), same), []
    new = _enrol(assignment, roster.keyed_as(assignment.people))
    if not force:
        _refuse_to_replace(out, new)
    work = len(new) + len(assignment.people) // _WRITES_IN_A_DEAL
    if fixed := _deal(assignment, new, lambda done: progress(done, work)):
        notes.append(f"These have no numbers to vary, and are the same for everyone: {', '.join(fixed)}.")
    joined = set(new)
    with drafting(out, force=True) as draft:
        draft.write(MANIFEST, assignment.to_json())
        for done, files in enumerate(on_all_cores(partial(_due, assignment, out, joined), list(assignment.people)), 1):
            draft.write_all(files)
            progress(len(new) + done // _WRITES_IN_A_DEAL, work or 1)
        notes += _zip_for_moodle(assignment, draft, force=force)
    return Assigned(len(new), len(assignment.people) - len(new), notes)


def _already_settled(assignment: Assignment, problems: ProblemSet, same: bool, seed: str | None) -> Iterator[str]:
    if _content(assignment.problems) != _content(problems):
        yield (
            "The set has changed since it was handed out. Late joiners get it as it was; for the new one, use a "
            "new folder."
        )
    if (same and not assignment.same) or seed not in (None, assignment.seed):
        yield "--same and --seed were settled when the set was first handed out, and stay as they were."


def _content(problems: ProblemSet) -> str:
    return json.dumps(list(files_of(problems).values()), sort_keys=True)


def _enrol(assignment: Assignment, roster: Roster) -> list[str]:
    """Returns those who are new."""
    known = {key.casefold(): key for key in assignment.people}
    assignment.people |= {known.get(key.casefold(), key): who for key, who in roster.people.items()}
    return [key for key in roster.people if key.casefold() not in known]


def _refuse_to_replace(out: Path, students: list[str]) -> None:
    for student, name in product(students, _FILES):
        if os.path.exists(path := out / _folder(student) / name):
            raise TutorError(f"{path} already exists. Choose another folder, or add --force to replace it.")


def _deal(assignment: Assignment, students: list[str], progress: Callable[[int], None]) -> list[str]:
    """Returns the exercises that should have varied, and did not."""
    dealers = [_Dealer(exercise, assignment) for exercise in assignment.problems.values()]
    draws = in_runs(lambda run: zip(run, *(dealer.draw(run) for dealer in dealers), strict=True), sorted(students))
    for done, (student, *drawn) in enumerate(draws, 1):
        assignment.numbers[student] = {
            dealer.exercise.id: dealer.deal(student, first) for dealer, first in zip(dealers, drawn, strict=True)
        }
        progress(done)
    if assignment.same or not students:
        return []
    return [dealer.exercise.id for dealer in dealers if not dealer.has_varied]


def _due(assignment: Assignment, out: Path, joined: set[str], student: str) -> dict[str, str]:
    """The files that a student does not yet have."""
    folder = _folder(student)
    missing = [name for name in _FILES if student in joined or not (out / folder / name).exists()]
    contents = _handouts(assignment, student) if missing else {}
    return {f"{folder}/{name}": contents[name] for name in missing}


def _zip_for_moodle(assignment: Assignment, draft: Draft, *, force: bool) -> list[str]:
    def files_of_student(student: str) -> dict[str, bytes]:
        return {name: draft.read(f"{_folder(student)}/{name}") for name in _FILES}

    upload = handout_zip(assignment.people, files_of_student)
    if upload is None:
        return []
    if not os.path.exists(draft.out / MANIFEST):
        Draft(draft.out, (), force=force).refuse_to_replace([MOODLE_HANDOUTS])
    draft.write(upload.name, upload.content)
    return upload.notes


def _folder(student: str) -> str:
    return f"students/{file_name(student)}"


def _wording(whole: Exercise, question: Question) -> str:
    blocks = [block for exercise in dict.fromkeys((whole, question)) for block in as_handed_out(exercise)]
    return "\n\n".join(filter(None, map(_as_words, blocks)))


def _as_words(block: Block) -> str:
    """Plain text, which any errbar can show."""
    match block:
        case Paragraph() | Displayed():
            return str(block.text)
        case Bullets():
            return "\n".join(f"• {item}" for item in block.items)
        case Picture():
            return f"{block.text} See it in {WORKSHEET}."
        case Drawing():
            return "\n".join([*block.rows, f"It is drawn more finely in {WORKSHEET}."])
        case Table():
            return textwrap.dedent(as_text([block], _TABLE_WIDTH)).rstrip()
    return ""


def _handouts(assignment: Assignment, student: str) -> dict[str, str]:
    exercises, title = assignment.exercises_of(student) or [], assignment.problems.title
    questions = [
        handout.HandoutQuestion(question.id, question.title, _wording(whole, question), form_for(question))
        for whole in exercises
        for question in whole.questions
    ]
    listed = [question.to_dict() for question in questions]
    name = assignment.people[student].get("name", student)
    return {
        WORKSHEET: worksheet(title, exercises, "html", student, name=name, own_numbers=not assignment.same),
        handout.ANSWERS: handout.Handout(title, student, questions, Path()).blank_answers(
            own_numbers=not assignment.same
        ),
        handout.HOMEWORK: "# Open this with: errbar learn --set homework.yaml\n"
        + dump_yaml({"homework": handout.FORMAT, "title": title, "student": student, "questions": listed}),
    }
