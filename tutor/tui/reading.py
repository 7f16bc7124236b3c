"""The base of every screen that is one scrolling document."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.widgets import Footer

from tutor.tui.base import BaseScreen
from tutor.tui.widgets import DocumentView, TitleBar

if TYPE_CHECKING:
    from tutor.teaching.documents.blocks import Document


class ReadingScreen(BaseScreen[bool]):
    AUTO_FOCUS = "VerticalScroll"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape", "dismiss(False)", "Back"),
        Binding("space", "more", "Scroll"),
    ]

    def __init__(self, heading: str, document: Document) -> None:
        super().__init__()
        self.heading, self.view = heading, DocumentView(document)

    def compose(self) -> ComposeResult:
        yield TitleBar(self.heading)
        yield VerticalScroll(self.view, classes="pane")
        yield Footer(compact=True)

    def action_more(self) -> None:
        self.query_one(VerticalScroll).scroll_page_down(animate=False)
