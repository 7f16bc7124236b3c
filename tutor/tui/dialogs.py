"""Asking the user one thing."""

from __future__ import annotations

from collections.abc import Mapping
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.command import CommandPalette
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.widgets import Input, OptionList, Static
from textual.widgets.option_list import Option

from tutor.tui.base import BaseScreen
from tutor.tui.widgets import Choices, can_take, literal


class Ask(ModalScreen[str | None], BaseScreen[str | None]):
    """Gives the chosen option's key, or the typed text if there are no options. Esc gives None."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "dismiss(None)", "Cancel")]

    def __init__(self, question: str, options: Mapping[str, str] | None = None, start: str = "") -> None:
        super().__init__()
        self.question, self.options, self.start = question, options, start

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as dialog:
            dialog.border_subtitle = "Enter to choose · Esc to cancel"
            yield Static(literal(self.question, "bold"))
            if self.options is None:
                yield Input(self.start)
            else:
                choices = Choices(*(Option(literal(text)) for text in self.options.values()))
                choices.highlighted = list(self.options).index(self.start) if self.start in self.options else 0
                yield choices

    def on_input_submitted(self, event: Input.Submitted) -> None:
        self.dismiss(event.value.strip() or None)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(list(self.options or ())[event.option_index])


class Palette(CommandPalette, BaseScreen[None]):
    """Textual's own, made to bear with quick keys."""

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "command_list" or can_take(self.query_one(OptionList), str(parameters[0]))
