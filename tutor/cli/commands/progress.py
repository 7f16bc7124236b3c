from pathlib import Path

from tutor.cli.common import ForceFlag, SetOption, print_document, say
from tutor.cli.screens import has_terminal
from tutor.errors import TutorError
from tutor.files import write_whole
from tutor.problems.loading.set_loader import load_set
from tutor.teaching.study.progress import Progress, course_of
from tutor.teaching.study.student.mastery import progress_report


def command(
    *,
    path: SetOption = None,
    export: Path | None = None,
    reset: bool = False,
    yes: bool = False,
    force: ForceFlag = False,
) -> None:
    """Show, export or reset your saved progress.

    Parameters
    ----------
    export
        Write every attempt to this JSON file.
    reset
        Erase your progress in this set, after confirming.
    yes
        Confirm the reset in advance.
    """
    progress = Progress(course_of(path))
    if export:
        write_whole(export, progress.exported(), overwrite=force)
        say(f"Exported to {export}.")
    if reset:
        if not (yes or _confirmed()):
            raise TutorError("Nothing was erased. Add --yes to confirm.")
        progress.reset()
        say("Your progress is erased.")
    if not (export or reset):
        print_document(progress_report(load_set(path), progress.attempts(), progress.standings()))
    if progress.notice:
        say(progress.notice)


def _confirmed() -> bool:
    try:
        return has_terminal() and input("Erase all your progress in this set? Type yes: ").strip().lower() == "yes"
    except EOFError:
        return False
