from pathlib import Path
from typing import Annotated, Literal

from cyclopts import Parameter

from tutor.classroom.results.call import GradeCall
from tutor.classroom.results.grade import grade
from tutor.classroom.results.spreadsheets import GRADEBOOKS
from tutor.cli.common import ForceFlag, Many, say
from tutor.cli.waiting import progress_bar
from tutor.errors import choose
from tutor.files import stated_encoding

_SLOW = 1000  # steps of work, from which a log is told of progress


def command(
    path: Annotated[Path | None, Parameter(name="set", help="A problem set, or an assignment's manifest.")] = None,
    /,
    *submissions: Annotated[Path, Parameter(help="Tables, quiz exports, zips or folders of answer files.")],
    out: Path,
    roster: Path | None = None,
    attempt: Literal["latest", "best", "first"] | None = None,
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
    fill: Path | None = None,
    fill_column: str | None = None,
    solutions: bool = False,
    forget: Many = None,
    force: ForceFlag = False,
) -> None:
    """Mark a class's submissions. The folder remembers the inputs and flags, so --out alone grades again.

    Parameters
    ----------
    out
        The folder to write in.
    roster
        A table of the class, to join identities and list who is missing.
    attempt
        Which of a student's attempts counts; the latest by default.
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
    fill
        Your Moodle grading worksheet or Canvas gradebook export, to be copied with the grades filled in.
    fill_column
        Which of the Canvas gradebook's assignments to fill in, by title or number.
    solutions
        Add the worked solutions, in each student's own numbers, to their feedback.
    forget
        Stop using a remembered flag, like late-penalty, or all of them. May be repeated.
    """
    given = GradeCall(
        set=path,
        submissions=submissions,
        roster=roster,
        attempt=attempt,
        due=due,
        late_penalty=late_penalty,
        timezone=timezone,
        dates=dates,
        column=tuple(column or ()),
        student_column=student_column,
        time_column=time_column,
        encoding=stated_encoding(),
        drop=tuple(drop or ()),
        student=tuple(student or ()),
        overrides=overrides,
        gradebook=tuple(choose(name, GRADEBOOKS, "gradebook") for name in gradebook or ()),
        fill=fill,
        fill_column=fill_column,
        solutions=solutions,
    )
    with progress_bar("Grading", from_total=_SLOW) as advance:
        summary = grade(given, out, advance, forget=forget or (), force=force)
    say("\n".join(summary))
