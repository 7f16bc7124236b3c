"""Takes what a marker decides, writes it to overrides.csv at once, and marks those students again."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal

from tutor.classroom.results.by_hand.extensions import read_extension
from tutor.classroom.results.by_hand.overrides import read_score
from tutor.classroom.results.by_hand.settling import UNSCORED, as_noted, token_for
from tutor.classroom.results.call import REMEMBERED, GradeCall
from tutor.classroom.results.grade import ClassRun, Progress
from tutor.classroom.results.records import NO_OVERRIDE, TOTAL, Override
from tutor.classroom.results.results_file import RESULTS
from tutor.classroom.review.case_view import case_document, paper_of
from tutor.classroom.review.cases import ReviewCase, cases_of, decided_cases, flags_on, open_cases
from tutor.classroom.review.editing import Edits, rebased, with_edits
from tutor.classroom.roster import Roster
from tutor.errors import TutorError, did_you_mean, plural, quote
from tutor.files import write_whole
from tutor.grading.answer_reader import echo, form_for
from tutor.problems.exercise import Question
from tutor.teaching.documents.blocks import Document, Paragraph

Listing = Literal["to settle", "decided", "student"]
_EMPTY_LIST = {
    "to settle": "Nothing is left to settle. Tab shows what has been decided, and / opens any student's work.",
    "decided": "Nothing has been decided yet.",
}


@dataclass(frozen=True)
class _Decision:
    said: str
    before: Edits
    case: ReviewCase


class ReviewDesk:
    """Each decision returns what it did, in words, or raises a TutorError and changes nothing."""

    def __init__(self, out: Path, progress: Progress = lambda *_: None) -> None:
        if not os.path.isdir(out):
            raise TutorError(f"{out} is not a folder. Name the one that errbar grade wrote.")
        self.run = ClassRun(GradeCall(), out)
        self.run.mark(progress)
        self.listing: Listing = "to settle"
        self.student, self.together, self.at = "", True, 0
        self.is_written = False  # whether the rest of the folder has caught up with overrides.csv
        self._history: list[_Decision] = []
        self._stamp = _stamp(out)
        self._list()

    # What is shown.

    def _list(self) -> None:
        run = self.run
        self.open = open_cases(run.records.values(), run.assignment, together=self.together)
        if self.listing == "student" and self.student not in run.records:
            self.listing = "to settle"
        if self.listing == "student":
            self.cases = cases_of(run.records[self.student], run.marker.counted)
        else:
            self.cases = decided_cases(run.records.values(), run.overrides) if self.listing == "decided" else self.open
        self.at = max(min(self.at, len(self.cases) - 1), 0)

    @property
    def case(self) -> ReviewCase:
        if not self.cases:
            raise TutorError("There is nothing here to decide.")
        return self.cases[self.at]

    @property
    def most(self) -> float:
        """What the present case is worth."""
        return self.run.most if self.case.name == TOTAL else self.run.assignment.problems[self.case.name].points

    def document(self) -> Document:
        return case_document(self.case, self.run) if self.cases else [Paragraph(_EMPTY_LIST[self.listing])]

    def move(self, by: int) -> None:
        self.at = (self.at + by) % max(len(self.cases), 1)

    def show(self, listing: Listing) -> None:
        self.listing, self.at = listing, 0
        self._list()

    def find(self, name: str) -> None:
        self.student = self.identify(name)
        self.show("student")

    def identify(self, name: str) -> str:
        """By any id, or by a part of a name that only one student has."""
        people = {key: record.identity for key, record in self.run.records.items()}
        partly = [key for key, who in people.items() if name.casefold() in f"{key} {who.get('name', '')}".casefold()]
        if key := name if name in people else Roster(people).find({"student": name}):
            return key
        if len(partly) != 1:
            raise TutorError(f"{quote(name)} is not one student.{did_you_mean(name, partly or people)}")
        return partly[0]

    def regroup(self) -> str:
        case, self.together = self.case, not self.together
        self._list()
        self._go_to(case)
        return "Identical answers are settled together." if self.together else "Each answer is settled on its own."

    def _go_to(self, case: ReviewCase) -> None:
        alike = (at for at, one in enumerate(self.cases) if one.name == case.name and case.students[0] in one.students)
        self.at = next(alike, self.at)

    def stated(self, student: str, name: str) -> Override:
        return self.run.overrides.get(student, {}).get(name, NO_OVERRIDE)

    def to_correct(self) -> dict[str, str]:
        """The answers of the present case as they stand, by question."""
        student = self._one_with_a_record()
        typed = self.run.records[student].typed
        names = self.run.marker.counted if self.case.name == TOTAL else [self.case.name]
        return {name: " ".join((self.stated(student, name).answer or typed.get(name, "")).split()) for name in names}

    def reading(self, name: str, text: str) -> str:
        """How a corrected answer would be read."""
        return echo(form_for(self._question(name)), text)

    def _question(self, name: str) -> Question:
        for question in paper_of(self.run, self.case.students[0]).questions:
            if question.id == name:
                return question
        raise TutorError("They were given no numbers. First say whose work this is.")

    def _one_with_a_record(self) -> str:
        if (student := self.case.students[0]) not in self.run.records:
            raise TutorError("This work now belongs to someone else. Reopen it first.")
        return student

    # Decisions.

    def accept(self) -> str:
        """Let the mark stand as it is."""
        case = self.case
        if not case.flags:
            raise TutorError("Nothing here is in doubt.")
        if not set(UNSCORED).isdisjoint(case.reasons):
            raise TutorError("This has no mark to accept. Give it a score, or correct the answer.")
        edits = {(student, case.name): self._accepted(student, case.name, case.reasons) for student in case.students}
        return self._decide("accepted as it stands", edits)

    def _accepted(self, student: str, name: str, reasons: list[str]) -> Override:
        record, old = self.run.records[student], self.stated(student, name)
        flags = [flag for flag in flags_on(record, name) if flag.reason in reasons and flag.reason != "changed since"]
        tokens = [old.checked, *(token_for(flag, record) for flag in flags)]
        return replace(old, checked="; ".join(filter(None, tokens)), was=old.was and self._was(student, name))

    def score(self, text: str) -> str:
        """Before any late penalty, so that students with one answer can share a score and keep their own lateness."""
        self._one_with_a_record()
        name, points = self.case.name, read_score(text, self.most)
        edits = {
            (student, name): replace(
                self.stated(student, name), score=points, penalty=True, was=self._was(student, name)
            )
            for student in self.case.students
        }
        return self._decide(f"scored {points:g} of {self.most:g}", edits)

    def correct(self, answers: Mapping[str, str]) -> str:
        """For an unusable file, the answers are taken to be all that it holds."""
        case, before = self.case, self.to_correct()
        changed = {name: text for name, text in answers.items() if text != before[name]}
        for name in filter(changed.get, changed):
            self.reading(name, changed[name])
        edits = {
            (student, name): self._corrected(student, name, text)
            for student in case.students
            for name, text in changed.items()
        }
        if "unusable" in case.reasons and any(answers.values()):
            edits[case.students[0], TOTAL] = self._accepted(case.students[0], TOTAL, ["unusable"])
        return self._decide("corrected", edits)

    def _corrected(self, student: str, name: str, text: str) -> Override:
        """A score would hide the correction, so it goes."""
        was = self._was(student, name) if text else ""
        return replace(self.stated(student, name), answer=text, score=None, penalty=False, was=was)

    def _was(self, student: str, name: str) -> str:
        return "" if name == TOTAL else as_noted(self.run.records[student].typed.get(name, ""))

    def comment(self, text: str) -> str:
        return self._set("comment saved" if text else "comment removed", self.case.name, comment=text)

    def extend(self, text: str) -> str:
        self._alone("An extension")
        if text:
            read_extension(text)
        return self._set(f"extension: {text or 'none'}", TOTAL, extension=text)

    def give_to(self, name: str) -> str:
        self._alone("This")
        if (owner := self.identify(name)) == self.case.students[0]:
            raise TutorError("Name the student whose work it really is.")
        return self._set(f"given to {owner}", TOTAL, belongs_to=owner)

    def _alone(self, what: str) -> None:
        if len(self.case.students) > 1:
            raise TutorError(f"{what} is for one student. Take the answers one by one first.")

    def reopen(self) -> str:
        return self._decide("reopened", {(student, self.case.name): NO_OVERRIDE for student in self.case.students})

    def undo(self) -> str:
        if not self._history:
            raise TutorError("There is nothing to undo. An earlier decision can be reopened from the decided list.")
        self._apply(self._history[-1].before)
        last = self._history.pop()
        self._go_to(last.case)
        return f"Undone. {last.said}"

    def _set(self, did: str, name: str, **fields: Any) -> str:
        edits = {(student, name): replace(self.stated(student, name), **fields) for student in self.case.students}
        return self._decide(did, edits)

    def _decide(self, did: str, edits: Edits) -> str:
        case, before = self.case, {key: self.stated(*key) for key in edits}
        if before == edits:
            raise TutorError("Nothing was changed.")
        self._apply(edits)
        self._go_to(case)
        who = case.students[0] if len(case.students) == 1 else plural(len(case.students), "student")
        self._history.append(_Decision(f"{who}{self._outcome(case, did)}", before, case))
        return self._history[-1].said

    def _outcome(self, case: ReviewCase, did: str) -> str:
        record = self.run.records.get(case.students[0])
        points = record and (record.total if case.name == TOTAL else record.points.get(case.name))
        is_told = points is not None and len(case.students) == 1
        return f"{'' if case.name == TOTAL else f', {case.name}'}: {did}." + (
            f" It counts {points:g}." if is_told else ""
        )

    def _apply(self, edits: Edits) -> None:
        """The file is read afresh, so whatever was typed in it meanwhile is kept and takes effect."""
        self._check_alone()
        table, before = self.run.overrides_table(), self.run.overrides
        on_file = table.overrides()
        edits = {
            (student, name): rebased(self.stated(student, name), new, on_file.get(student, {}).get(name, NO_OVERRIDE))
            for (student, name), new in edits.items()
        }
        data = with_edits(table, edits)
        try:
            self.run.mark_again(self.run.overrides_table(data).overrides())
            write_whole(table.path.resolve(), data, overwrite=True)
        except TutorError:
            self.run.mark_again(before)
            raise
        self.is_written = False
        self._list()

    # The rest of the folder.

    def write(self) -> None:
        """Bring the grades, feedback and gradebooks up to date."""
        if not self.is_written:
            self._check_alone()
            self.run.write(self.run.results(), lambda *_: None)
            self.is_written, self._stamp = True, _stamp(self.run.out)

    def close(self) -> None:
        """Write the folder, with anything typed in the file since the last decision."""
        if (on_file := self.run.overrides_table().overrides()) != self.run.overrides:
            self.run.mark_again(on_file)
            self.is_written = False
            self._list()
        self.write()

    def _check_alone(self) -> None:
        if _stamp(self.run.out) != self._stamp:
            raise TutorError(f"{self.run.out} has been graded again since review opened it. Open it again.")


def _stamp(out: Path) -> list[tuple[int, int]]:
    """Changes whenever grading changes the folder."""
    with contextlib.suppress(OSError):
        return [(state.st_mtime_ns, state.st_size) for state in (os.stat(out / name) for name in (RESULTS, REMEMBERED))]
    return []
