from pathlib import Path

from tutor.classroom.assignment import MANIFEST
from tutor.classroom.authoring.assign import assign
from tutor.classroom.uploads.grade_sheets import roster_with_participants
from tutor.cli.common import ForceFlag, SetArgument, say
from tutor.cli.waiting import progress_bar
from tutor.errors import plural
from tutor.problems.loading.set_loader import load_set

_SLOW = 200  # steps of work, from which a log is told of progress


def command(
    path: SetArgument,
    /,
    *,
    roster: Path,
    out: Path,
    same: bool = False,
    seed: str | None = None,
    force: ForceFlag = False,
) -> None:
    """Give each student their own numbers and hand-outs. Run it again to add late joiners.

    Parameters
    ----------
    roster
        A CSV or xlsx table with a student, id, email or name column. With Moodle's grading worksheet, the hand-outs
        are also zipped for one upload.
    out
        The folder to write in.
    same
        Give everyone the numbers as written.
    seed
        Any text. Another seed gives other numbers, as for another year.
    """
    with progress_bar("Assigning", from_total=_SLOW) as advance:
        problems, people = load_set(path), roster_with_participants(roster)
        done = assign(problems, people, out, same=same, seed=seed, force=force, progress=advance)
    kept = f" {done.kept} already had their numbers, which are unchanged." if done.kept else ""
    say(f"Assigned {plural(done.added, 'student')}.{kept}")
    say(f"Give each student their own folder in {out / 'students'}.")
    say(f"Keep {out / MANIFEST} to yourself: you grade with it.")
    for note in done.notes:
        say(note)
