"""What the tutor, the lab and homework mode share: the look, the help key, and a thread to compute on."""

from __future__ import annotations

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import ClassVar, TypeVar

from textual.app import App
from textual.binding import Binding, BindingType

T = TypeVar("T")
WIDE, TALL = 132, 32


class BaseApp(App[None]):
    TITLE = "errbar"
    CSS_PATH = Path(__file__).with_name("tutor.tcss")
    ENABLE_COMMAND_PALETTE = False
    opens_light: ClassVar[bool] = False
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (WIDE, "-wide")]  # noqa: RUF012 - Textual declares it an instance variable
    VERTICAL_BREAKPOINTS = [(0, "-short"), (TALL, "-tall")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f1", "help", "Help"),
        Binding("ctrl+t", "switch_theme", "Light or dark", show=False),
    ]

    def __init__(self) -> None:
        super().__init__()
        if self.opens_light:
            self.theme = "textual-light"
        # One thread, so that jobs finish in the order the keys were pressed.
        self._thread = ThreadPoolExecutor(1, "errbar")

    async def compute(self, job: Callable[[], T]) -> T:
        """Run a job without holding up the screen."""
        return await asyncio.shield(asyncio.get_running_loop().run_in_executor(self._thread, job))

    def on_unmount(self) -> None:
        self._thread.shutdown()

    def tell(self, text: str, *, trouble: bool = False) -> None:
        self.notify(text, severity="warning" if trouble else "information", timeout=10 if trouble else 4, markup=False)

    def action_help(self) -> None:
        from tutor.tui.help import HelpScreen, help_for

        if not isinstance(self.screen, HelpScreen):
            self.push_screen(HelpScreen("Help", help_for(getattr(self.screen, "KEYS", ()))))

    def action_switch_theme(self) -> None:
        self.theme = "textual-light" if self.current_theme.dark else "textual-dark"
