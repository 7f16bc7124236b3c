from pathlib import Path

from tutor.cli.common import ForceFlag, SetOption, print_document, say
from tutor.cli.screens import has_terminal
from tutor.errors import TutorError
from tutor.files import write_whole
from tutor.problems.loading.set_loader import load_set
from tutor.problems.loading.sources import outline, read_sources
from tutor.teaching.documents.blocks import Heading
from tutor.teaching.study.progress import progress_in
from tutor.teaching.study.tutor import Tutor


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
    progress = progress_in(path, outline(read_sources(path)) if path and path.exists() else [])
    if export:
        write_whole(export, progress.exported(), overwrite=force)
        say(f"Exported to {export}.")
    if reset:
        if not (yes or _confirmed()):
            raise TutorError("Nothing was erased. Add --yes to confirm.")
        if not progress.reset():
            raise TutorError(f"Nothing was erased. {progress.notice}")
        say("Your progress is erased.")
    if not (export or reset):
        tutor = Tutor(load_set(path), progress)
        print_document([*tutor.report(), Heading("Your notebook"), *tutor.notebook()])
    if progress.notice:
        say(progress.notice)


def _confirmed() -> bool:
    try:
        return has_terminal() and input("Erase all your progress in this set? Type yes: ").strip().lower() == "yes"
    except EOFError:
        return False
