"""What every app and screen shares: the look, the help key, a thread to compute on, and bearing with quick keys."""

from __future__ import annotations

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, ClassVar, TypeVar

from textual import events
from textual.app import App
from textual.await_complete import AwaitComplete
from textual.binding import Binding, BindingType
from textual.screen import Screen

T = TypeVar("T")
WIDE, TALL = 132, 32
_DOUBLE_TAP = 0.3  # seconds; too soon to have read the screen that the first Enter led to
_GLANCE = 0.002  # seconds; a screen takes some tens of milliseconds to make


class BaseScreen(Screen[T]):
    """Keys can outrun the drawing, so what a screen set going may come due after it has been left."""

    def call_after_refresh(self, callback: Callable[..., Any], *args: Any, **kwargs: Any) -> bool:
        """Textual hands the call to whichever screen is on top, and that one makes it even if this one has gone."""
        return super().call_after_refresh(lambda: callback(*args, **kwargs) if self.is_running else None)

    def dismiss(self, result: T | None = None) -> AwaitComplete:
        """Textual closes whichever screen is on top, so a second Enter would close the one beneath."""
        return super().dismiss(result) if self.is_active else AwaitComplete()

    async def _message_loop_exit(self) -> None:
        """Textual stops a screen's workers only after removing its widgets, and one may wake in between."""
        self.workers.cancel_node(self)
        await super()._message_loop_exit()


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
        self._turn = asyncio.Lock()  # those who wait for a screen go on in the order they came
        self._chose_at: float | None = None  # when Enter was pressed in a dialog, if that was the last key

    async def on_event(self, event: events.Event) -> None:
        if not (isinstance(event, events.Key) and not event.is_forwarded and self._is_double_tap(event)):
            await super().on_event(event)

    def _is_double_tap(self, event: events.Key) -> bool:
        """The second Enter would fall on the screen beneath the dialog, and might send a half-typed answer."""
        is_enter, last = event.key == "enter", self._chose_at
        is_again = is_enter and last is not None and event.time - last < _DOUBLE_TAP
        self._chose_at = event.time if is_again or (is_enter and self.screen.is_modal) else None
        return is_again

    async def compute(self, job: Callable[[], T]) -> T:
        """Run a job without holding up the screen."""
        running = asyncio.get_running_loop().run_in_executor(self._thread, job)
        # If its screen has gone, nobody is left to hear of a refusal, and asyncio would print it.
        running.add_done_callback(lambda done: done.cancelled() or done.exception())
        return await asyncio.shield(running)

    async def run_action(self, *args: Any, **kwargs: Any) -> bool:
        await self.settle()
        return await super().run_action(*args, **kwargs)

    async def settle(self) -> None:
        """Wait until the screen on top has its widgets."""
        async with self._turn:
            while self.is_running and not self.screen.is_mounted:
                await asyncio.sleep(_GLANCE)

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
