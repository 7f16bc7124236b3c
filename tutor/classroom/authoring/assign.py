"""Handing a set out: each student's own numbers, and the three files they receive."""

from __future__ import annotations

import json
import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from tutor.classroom import handout
from tutor.classroom.assignment import MANIFEST, Assignment, files_of, read_manifest, seed_of
from tutor.classroom.exports.printouts import worksheet
from tutor.classroom.roster import Roster, file_name
from tutor.errors import TutorError
from tutor.files import write_whole
from tutor.grading.answer_reader import form_for
from tutor.problems.exercise import Exercise, Question
from tutor.problems.loading.yaml_text import dump_yaml
from tutor.problems.problem_set import ProblemSet
from tutor.teaching.documents.blocks import Bullets, Paragraph
from tutor.teaching.solutions.statement import statement
from tutor.teaching.variants import variant

WORKSHEET = "worksheet.html"
_RETRIES = 100  # for the whole class: past this, the ranges are used up
_FILES = (WORKSHEET, handout.ANSWERS, handout.HOMEWORK)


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
        self.retries = _RETRIES

    def deal(self, student: str) -> Exercise:
        if self.same:
            return self.exercise
        fresh = variant(self.exercise, f"{self.seed} {student}")
        while str(fresh.numbers) in self.dealt and self.retries:
            self.retries -= 1
            fresh = variant(self.exercise, f"{self.seed} {student} {self.retries}")
        self.dealt.add(str(fresh.numbers))
        return fresh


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
    notes = []
    if os.path.exists(out / MANIFEST):
        assignment = read_manifest(out / MANIFEST)
        if json.dumps(list(files_of(assignment.problems).values()), sort_keys=True) != json.dumps(
            list(files_of(problems).values()), sort_keys=True
        ):
            notes.append(
                "The set has changed since it was handed out. Late joiners get it as it was; for the new one, use a "
                "new folder."
            )
        if (same and not assignment.same) or seed not in (None, assignment.seed):
            notes.append("--same and --seed were settled when the set was first handed out, and stay as they were.")
    else:
        assignment = Assignment(problems, seed or seed_of(problems), same)
    known = {key.casefold(): key for key in assignment.people}
    new = [key for key in roster.people if key.casefold() not in known]
    for key in new if not force else ():
        if taken := next((path for name in _FILES if os.path.exists(path := _folder(out, key) / name)), None):
            raise TutorError(f"{taken} already exists. Choose another folder, or add --force to replace it.")
    assignment.people |= {known.get(key.casefold(), key): who for key, who in roster.people.items()}
    unvaried = set(assignment.problems)
    dealers = [_Dealer(exercise, assignment) for exercise in assignment.problems.values()]
    for done, key in enumerate(sorted(new), 1):
        fresh = [dealer.deal(key) for dealer in dealers]
        assignment.numbers[key] = {each.id: each.numbers for each in fresh}
        unvaried -= {each.id for each in fresh if each is not assignment.problems[each.id]}
        progress(done, len(new) + len(assignment.people) // 4)
    # The manifest goes first: after a kill, running again writes whichever hand-outs are missing.
    write_whole(out / MANIFEST, assignment.to_json(), overwrite=True)
    joined = set(new)
    for done, key in enumerate(assignment.people, 1):
        missing = [name for name in _FILES if key in joined or not (_folder(out, key) / name).exists()]
        contents = _handouts(assignment, key) if missing else {}
        for name in missing:
            write_whole(_folder(out, key) / name, contents[name], overwrite=True)
        progress(len(new) + done // 4, len(new) + len(assignment.people) // 4 or 1)
    if fixed := [name for name in assignment.problems if name in unvaried and new and not assignment.same]:
        notes.append(f"These have no numbers to vary, and are the same for everyone: {', '.join(fixed)}.")
    return Assigned(len(new), len(assignment.people) - len(new), notes)


def _folder(out: Path, student: str) -> Path:
    return out / "students" / file_name(student)


def _wording(whole: Exercise, question: Question) -> str:
    blocks = [block for each in dict.fromkeys((whole, question)) for block in statement(each, formula=False)]
    texts = [
        b.text if isinstance(b, Paragraph) else "\n".join(f"• {item}" for item in b.items)
        for b in blocks
        if isinstance(b, Paragraph | Bullets)
    ]
    return "\n\n".join(texts)


def _handouts(assignment: Assignment, student: str) -> dict[str, str]:
    exercises, title = assignment.exercises_of(student) or [], assignment.problems.title
    questions = [
        handout.HandoutQuestion(
            each.id,
            each.title,
            _wording(whole, each),
            form_for(each),
        )
        for whole in exercises
        for each in whole.questions
    ]
    listed = [question.to_dict() for question in questions]
    name = assignment.people[student].get("name", student)
    return {
        WORKSHEET: worksheet(title, exercises, "html", name if name == student else f"{name} ({student})"),
        handout.ANSWERS: handout.Handout(title, student, questions, Path()).blank_answers(
            own_numbers=not assignment.same
        ),
        handout.HOMEWORK: "# Open this with: errbar learn --set homework.yaml\n"
        + dump_yaml({"homework": handout.FORMAT, "title": title, "student": student, "questions": listed}),
    }
