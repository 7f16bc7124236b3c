"""Running the trials that a Monte Carlo question asks for."""

from __future__ import annotations

from collections.abc import Callable
from typing import ClassVar

from textual import work
from textual.binding import Binding, BindingType

from tutor.teaching.documents.blocks import Document
from tutor.teaching.study.workbench import Simulator
from tutor.tui.host import Host
from tutor.tui.reading import ReadingScreen


class SimulatorScreen(ReadingScreen):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f5", "rerun", "New"),
        Binding("ctrl+r", "trials", "Trials"),
    ]
    KEYS = (("F5", "run it again, with new random numbers"), ("Ctrl+R", "change the number of trials"))

    def __init__(self, host: Host, simulator: Simulator) -> None:
        super().__init__("The simulator", [])
        self.host, self.simulator = host, simulator

    def on_mount(self) -> None:
        self._run(lambda: None)

    @work
    async def _run(self, change: Callable[[], None]) -> None:
        def changed(_: object) -> Document:
            change()
            return self.simulator.document()

        self.view.show(await self.host.consult(changed))

    def action_rerun(self) -> None:
        self._run(self.simulator.rerun)

    def action_trials(self) -> None:
        self._run(self.simulator.change_trials)
