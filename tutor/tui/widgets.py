"""Small widgets shared by the screens. Text reaches them as plain Content, never as markup."""

from __future__ import annotations

from typing import TYPE_CHECKING

from textual import events
from textual.app import ComposeResult
from textual.containers import Horizontal, VerticalScroll
from textual.content import Content
from textual.geometry import Size
from textual.message import Message
from textual.widget import Widget
from textual.widgets import OptionList, Static

from tutor.errors import printable

if TYPE_CHECKING:
    from tutor.teaching.documents.blocks import Document

_STYLES = {
    "heading": "bold $text-primary",
    "note": "$foreground 65%",
    "math": "$text-accent",
    "result": "bold",
    "plot": "$text-primary",
    "asked": "bold $text-accent",
    "own": "bold $foreground",
    "unsound": "$foreground 65%",
    "correct": "bold $text-success",
    "partial": "bold $text-warning",
    "incorrect": "bold $text-error",
}


def literal(text: str, style: str = "") -> Content:
    return Content.styled(printable(text), style) if style else Content(printable(text))


def _with_marks_coloured(line: Content) -> Content:
    for sign, style in (("✓", "$text-success"), ("✗", "$text-error")):
        if f"   {sign}" in line.plain:
            line = line.highlight_regex(f"(?<=   ){sign} \\w+", style=style)
    return line


class DocumentView(Widget):
    """A document, laid out afresh for each width."""

    class LineClicked(Message):
        def __init__(self, text: str) -> None:
            """For a wrapped line, `text` is the line that it hangs from."""
            super().__init__()
            self.text = text

    def __init__(self, document: Document | None = None, *, id: str | None = None, classes: str = "") -> None:
        super().__init__(id=id, classes=classes)
        self.document, self.tight = document or [], False
        self._laid_out: dict[int, list[Content]] = {}
        self.set_class(not self.document, "empty")

    def show(self, document: Document, *, tight: bool = False) -> None:
        """`tight` leaves out blank lines, for a short screen."""
        if (document, tight) != (self.document, self.tight):
            self.document, self.tight, self._laid_out = document, tight, {}
            self.set_class(not document, "empty")
            self.refresh(layout=True)

    def _lines(self, width: int) -> list[Content]:
        if self.document and width not in self._laid_out:
            from tutor.teaching.documents.as_text import as_lines

            lines = [line for line in as_lines(self.document, width) if line or not self.tight]
            self._laid_out[width] = [
                _with_marks_coloured(
                    Content.assemble(*((text, _STYLES.get(role, "")) for text, role in line))
                ).truncate(max(width, 1))
                for line in lines
            ]
        return self._laid_out.get(width, [])

    def on_click(self, event: events.Click) -> None:
        if offset := event.get_content_offset(self):
            above = (line.plain for line in reversed(self._lines(self.content_size.width)[: offset.y + 1]))
            self.post_message(self.LineClicked(next((text for text in above if not text.startswith(" ")), "")))

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self._lines(width))

    def render(self) -> Content:
        return Content("\n").join(self._lines(self.content_size.width))


class Pane(VerticalScroll, can_focus=False):
    """Scrolled by the screen's keys, so that the answer box keeps the focus."""

    def move(self, lines: int) -> None:
        pages = abs(lines) > 1
        self.scroll_relative(y=(self.size.height - 2) * (1 if lines > 0 else -1) if pages else lines, animate=False)


def can_take(choices: OptionList, action: str) -> bool:
    """Textual fails to turn the page of a list that it has not yet laid out."""
    return bool(choices.scrollable_content_region) or action not in ("page_up", "page_down")


class Choices(OptionList):
    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return can_take(self, action)


class TitleBar(Horizontal):
    def __init__(self, name: str = "") -> None:
        super().__init__()
        self._left, self._right = Static(literal(name), classes="name"), Static(classes="place")

    def compose(self) -> ComposeResult:
        yield self._left
        yield self._right

    def show(self, name: str, place: str = "") -> None:
        self._left.update(literal(name))
        self._right.update(literal(place))
