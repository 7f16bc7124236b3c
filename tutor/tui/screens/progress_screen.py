"""The progress screen."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, ClassVar

from textual import work
from textual.binding import Binding, BindingType

from tutor.errors import TutorError
from tutor.files import write_whole
from tutor.problems.problem_set import ProblemSet
from tutor.teaching.study.mastery import progress_report
from tutor.tui.dialogs import Ask
from tutor.tui.screens.document_screens import ReadingScreen

if TYPE_CHECKING:
    from tutor.tui.app import TutorApp


class ProgressScreen(ReadingScreen):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("f2", "export", "Export"), Binding("f8", "reset", "Reset")]
    KEYS = (("F2", "export every attempt as JSON"), ("F8", "erase your progress in this set"))

    def __init__(self, tutor: TutorApp, problems: ProblemSet) -> None:
        super().__init__("Your progress", [])
        self.tutor, self.problems = tutor, problems

    @work
    async def on_mount(self) -> None:
        await self._fill()

    async def _fill(self) -> None:
        progress = self.tutor.progress
        self.view.show(
            await self.tutor.compute(lambda: progress_report(self.problems, progress.attempts(), progress.standings()))
        )

    @work
    async def action_export(self) -> None:
        if name := await self.app.push_screen_wait(
            Ask("Export your progress to which file?", start="errbar-progress.json")
        ):
            try:
                await self.tutor.compute(lambda: write_whole(Path(name).expanduser(), self.tutor.progress.exported()))
            except TutorError as error:
                self.tutor.tell(str(error).replace(", or add --force to replace it", ""), trouble=True)
            else:
                self.tutor.tell(f"Exported to {name}.")

    @work
    async def action_reset(self) -> None:
        options = {"keep": "No, keep it", "erase": "Yes, erase it for good"}
        if await self.app.push_screen_wait(Ask("Erase all your progress in this set?", options)) == "erase":
            await self.tutor.compute(self.tutor.progress.reset)
            self.tutor.standings = {}
            self.tutor.home.fill()
            await self._fill()
