"""The progress screen."""

from __future__ import annotations

from pathlib import Path
from typing import ClassVar

from textual import work
from textual.binding import Binding, BindingType

from tutor.errors import TutorError
from tutor.files import FileTakenError, write_whole
from tutor.teaching.documents.blocks import Heading
from tutor.teaching.study.tutor import Tutor
from tutor.tui.dialogs import Ask
from tutor.tui.host import Host
from tutor.tui.reading import ReadingScreen


class ProgressScreen(ReadingScreen):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("ctrl+s", "export", "Save"), Binding("delete", "reset", "Erase")]
    KEYS = (("Ctrl+S", "export every attempt as JSON"), ("Delete", "erase your progress in this set"))

    def __init__(self, host: Host) -> None:
        super().__init__("Your progress", [])
        self.host = host

    def on_mount(self) -> None:
        self._fill()

    @work
    async def _fill(self) -> None:
        self.view.show(
            await self.host.consult(lambda tutor: [*tutor.report(), Heading("Your notebook"), *tutor.notebook()])
        )

    @work
    async def action_export(self) -> None:
        name = await self.app.push_screen_wait(Ask("Export your progress to which file?", start="errbar-progress.json"))
        if not name:
            return
        try:
            await self.host.consult(lambda tutor: write_whole(Path(name).expanduser(), tutor.progress.exported()))
        except FileTakenError as error:
            self.host.tell(f"{error.path} already exists. Choose another name.", trouble=True)
        except TutorError as error:
            self.host.tell(str(error), trouble=True)
        else:
            self.host.tell(f"Exported to {name}.")

    @work
    async def action_reset(self) -> None:
        options = {"keep": "No, keep it", "erase": "Yes, erase it for good"}
        if await self.app.push_screen_wait(Ask("Erase all your progress in this set?", options)) == "erase":
            self.host.act(Tutor.reset)
            self._fill()
