"""Opening the full-screen tutor. This needs no argument parser, so plain `errbar` starts sooner."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING

from tutor.errors import TutorError
from tutor.tui.background import asking_for_background, is_light

if TYPE_CHECKING:
    from tutor.problems.problem_set import ProblemSet
    from tutor.tui.base import BaseApp


def has_terminal() -> bool:
    return bool(sys.stdin and sys.stdin.isatty())


def match_the_terminal() -> None:
    """Open light on a light terminal. It answers while Textual is imported."""
    with asking_for_background() as reply:
        from tutor.tui.base import BaseApp

    BaseApp.opens_light = is_light(bytes(reply))


def run_screen(app: BaseApp) -> int:
    if not has_terminal():
        raise TutorError(
            "This opens a screen, and needs a terminal. In a script, use errbar list, show, check or calc."
        )
    app.run()
    return app.return_code or 0


def open_tutor(path: Path | None, exercise: str | None) -> int:
    match_the_terminal()
    from tutor.tui.app import TutorApp

    if path:
        from tutor.classroom.handout import open_handout

        if homework := open_handout(path):
            from tutor.tui.screens.homework_screen import HomeworkApp

            return run_screen(HomeworkApp(homework, exercise))
    problems = _loaded(path) if exercise or not has_terminal() else None
    if exercise and problems is not None:
        exercise = problems[exercise].id
    return run_screen(TutorApp(path, exercise, problems))


def _loaded(path: Path | None) -> ProblemSet | None:
    from tutor.problems.bundled.lazy_course import open_set
    from tutor.problems.faults import SetError

    try:
        return open_set(path)
    except SetError:
        # At a terminal the tutor shows the errors, and waits for the file to be mended.
        if has_terminal():
            return None
        raise
