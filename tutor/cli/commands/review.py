from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from tutor.classroom.results.summary import standings
from tutor.classroom.review.desk import ReviewDesk
from tutor.cli.common import say
from tutor.cli.screens import has_terminal, match_the_terminal, run_screen
from tutor.cli.waiting import progress_bar
from tutor.errors import TutorError

_SLOW = 1000  # steps of work, from which a log is told of progress


def command(out: Annotated[Path, Parameter(name="dir", help="The folder that errbar grade wrote.")], /) -> int:
    """Settle what grade could not. Each decision is saved at once, and the folder is graded again."""
    with progress_bar("Grading", from_total=_SLOW) as advance:
        desk = ReviewDesk(out, advance)
    if not has_terminal():
        raise TutorError(
            "This opens a screen, and needs a terminal. In a script, read review.csv, add to overrides.csv, and run "
            f"errbar grade --out {out}"
        )
    match_the_terminal()
    from tutor.tui.screens.review_screen import ReviewApp

    status = run_screen(ReviewApp(desk))
    desk.close()
    say(
        "\n".join(
            [*standings(list(desk.run.records.values())), f"{len(desk.open)} left to settle. {out} is up to date."]
        )
    )
    return status
