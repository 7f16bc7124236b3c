"""Where an answer is typed or picked."""

from __future__ import annotations

from collections.abc import Sequence

from textual import events
from textual.content import Content
from textual.message import Message
from textual.widgets import Input, Static

from tutor.tui.widgets import literal

_EDITS = {"ctrl+u": "delete_left_all", "ctrl+w": "delete_left_word", "backspace": "delete_left", "enter": "submit"}
_GAP = " "


class AnswerBox(Input):
    async def on_key(self, event: events.Key) -> None:
        # As bindings these would wait their turn at the app, and letters typed after them would get there first.
        if action := _EDITS.get(event.key):
            event.stop()
            event.prevent_default()
            await self.run_action(action)


class Picks(Static):
    """The options in a row, to click."""

    class Picked(Message):
        def __init__(self, pick: str) -> None:
            super().__init__()
            self.pick = pick

    def __init__(self) -> None:
        super().__init__(id="picks")
        self.picks: Sequence[str] = ()

    def show(self, picks: Sequence[str], chosen: Sequence[str], hint: str) -> None:
        self.picks, self.display = picks, bool(picks)
        labels = [
            literal(self._label(pick, pick in chosen), "bold reverse" if pick in chosen else "") for pick in picks
        ]
        self.update(Content(_GAP).join([*labels, literal(hint, "dim")]))

    @staticmethod
    def _label(pick: str, is_chosen: bool) -> str:
        return f" {'●' if is_chosen else '○'} {pick} "

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        end = 0
        for pick in self.picks if offset else ():
            end += len(self._label(pick, False) + _GAP)
            if offset and offset.x < end:
                self.post_message(self.Picked(pick))
                return
