from pathlib import Path
from typing import Annotated, Literal

from cyclopts import Parameter

from tutor.classroom.assignment import open_assignment
from tutor.classroom.results.grade import Options, grade
from tutor.classroom.results.spreadsheets import GRADEBOOKS
from tutor.classroom.roster import read_roster
from tutor.classroom.submissions.tables.answer_table import Stated
from tutor.classroom.submissions.times import Deadline
from tutor.cli.common import ForceFlag, Many, progress_bar, say
from tutor.errors import choose

_SLOW = 1000  # steps of work, from which a progress bar is worth showing


def command(
    path: Annotated[Path, Parameter(name="set", help="A problem set, or an assignment's manifest.")],
    /,
    *submissions: Annotated[
        Path, Parameter(required=True, help="Tables, quiz exports, zips or folders of answer files.")
    ],
    out: Path,
    roster: Path | None = None,
    attempt: Literal["latest", "best", "first"] = "latest",
    due: str | None = None,
    late_penalty: str | None = None,
    timezone: str | None = None,
    dates: Literal["mdy", "dmy"] | None = None,
    column: Many = None,
    student_column: str | None = None,
    time_column: str | None = None,
    drop: Many = None,
    student: Many = None,
    overrides: Path | None = None,
    gradebook: Many = None,
    solutions: bool = False,
    force: ForceFlag = False,
) -> None:
    """Mark a class's submissions.

    Parameters
    ----------
    out
        The folder to write in.
    roster
        A table of the class, to join identities and list who is missing.
    attempt
        Which of a student's attempts counts.
    due
        Like 2026-03-09 or '2026-03-09 17:00 -05:00'.
    late_penalty
        Like 20% or 10%/day.
    timezone
        The zone of times that state none, like America/New_York.
    dates
        Whether 3/2/2026 is month first or day first.
    column
        Match a column by heading or number: 'Q1=speed', '4=speed:uncertainty', or '5=-' to ignore it. May be repeated.
    student_column
        The column that says who the student is.
    time_column
        The column that says when they submitted.
    drop
        Leave an exercise out. May be repeated.
    student
        Regrade only this student, keeping everyone else's earlier results. May be repeated.
    overrides
        A table of your own scores and comments; overrides.csv in the output folder by default.
    gradebook
        Also write an import file for canvas or moodle. May be repeated.
    solutions
        Add the worked solutions, in each student's own numbers, to their feedback.
    """
    options = Options(
        read_roster(roster) if roster else None,
        Stated(column or [], student_column, time_column),
        attempt,
        Deadline.stated(due, late_penalty, timezone),
        dates,
        tuple(drop or ()),
        tuple(student or ()),
        overrides,
        tuple(choose(name, GRADEBOOKS, "gradebook") for name in gradebook or ()),
        solutions,
        force,
    )
    with progress_bar("Grading", from_total=_SLOW) as advance:
        summary = grade(open_assignment(path), list(submissions), out, options, advance)
    say("\n".join(summary))
