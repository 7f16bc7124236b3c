"""Submissions from a table: a row for each attempt, or a row for each answer."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from tutor.classroom.roster import identifies
from tutor.classroom.submissions.submission import Batch, QuizSetting, Submission
from tutor.classroom.submissions.tables.answers import Answers
from tutor.classroom.submissions.tables.cells import has_decimal_comma, without_thousands_points
from tutor.classroom.submissions.tables.headings import Matcher
from tutor.classroom.submissions.tables.long_table import LongTable
from tutor.classroom.submissions.tables.table_layout import TableLayout
from tutor.classroom.submissions.tables.wide_table import WideTable
from tutor.problems.problem_set import ProblemSet
from tutor.tables import DataTable


@dataclass(frozen=True)
class Stated:
    """What the grader has said about the columns."""

    columns: list[str] = field(default_factory=list)
    student: str | None = None
    time: str | None = None


def read_answer_table(table: DataTable, problems: ProblemSet, stated: Stated, batch: Batch) -> None:
    """A table that is refused leaves nothing behind in the batch."""
    layout = TableLayout(table, Matcher(problems), stated.student, stated.time)
    answers = Answers(problems, joins_blanks=layout.format.joins_blanks)
    long = LongTable(layout, answers)
    reader = long if long.fits else WideTable(layout, answers, stated.columns)
    submissions = reader.submissions()
    _allow_thousands_points(submissions, problems)
    each = "answer" if long.fits else "attempt"
    batch.recognised.append(f"{table.name} is {layout.format.name}, with a row for each {each}.")
    batch.recognised += [f"  {line}" for line in layout.described() + reader.described()]
    batch.ignored += layout.passed_over() + long.passed_over
    for submission in submissions:
        if identifies(submission.who) or any(submission.answers.values()):
            batch.submissions.append(submission)
        else:
            batch.ignored.append(f"{submission.source}: no student and no answers")


def _allow_thousands_points(submissions: list[Submission], problems: ProblemSet) -> None:
    """Where the class writes decimal commas, 2.630 may be 2630."""
    if not any(has_decimal_comma(text) for submission in submissions for text in submission.answers.values()):
        return
    for submission in submissions:
        for name, text in submission.answers.items():
            if without_thousands_points(text) != text:
                _note_thousands(submission, [question.id for question in problems[name].questions])


def _note_thousands(submission: Submission, names: list[str]) -> None:
    for name in names:
        submission.settings[name] = replace(submission.settings.get(name, QuizSetting()), points_may_group=True)
