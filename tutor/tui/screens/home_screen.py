"""The first screen: where to go on from, the lessons with their progress, and a search."""

from __future__ import annotations

from collections.abc import Iterator
from typing import ClassVar, cast

from textual import events, work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Footer, OptionList, Static
from textual.widgets.option_list import Option

from tutor.teaching.study.contents import Contents, Target
from tutor.tui.base import BaseScreen
from tutor.tui.host import Host
from tutor.tui.widgets import Choices, DocumentView, Pane, TitleBar, literal

_STANDINGS = {
    "solved": ("✓", "right first time", "$text-success"),
    "helped": ("✓", "with help or a second try", "$text-success"),
    "tried": ("◐", "started", "$text-warning"),
}
_UNTRIED = ("○", "", "dim")
_TITLE_WIDTH, _BAR_WIDTH = 40, 8
_ALWAYS_OPEN = 2  # so few files are not worth folding
# What a row stands for: an action of the app, a lesson to fold or unfold, or something to open.
_Row = tuple[str, Target]
ACTIONS = {
    "placement": "Know some of this? Take the placement test",
    "practise": "Practise with fresh numbers",
    "progress": "Your progress, and your notebook of slips",
    "preference": "Your own course's method and rounding",
}


class _Entry(Option):
    """It carries its row, since a search may have redrawn the list before Enter is dealt with."""

    def __init__(self, row: _Row, text: Content) -> None:
        super().__init__(text)
        self.row = row


class HomeScreen(BaseScreen[None]):
    AUTO_FOCUS = "#list"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f5", "app.practise", "Practise"),
        Binding("f6", "app.lab", "Lab"),
        Binding("right", "unfold(True)", show=False),
        Binding("left", "unfold(False)", show=False),
        Binding("escape", "search('')", show=False),
        Binding("ctrl+q", "app.quit", "Quit"),
    ]
    KEYS = (
        ("↑ ↓, Enter", "open a row"),
        ("→ ←", "unfold or fold a lesson"),
        ("any letter", "search the lessons and exercises"),
        ("F5", "practise with fresh numbers, on one skill or a mix"),
        ("F6", "the lab: a calculator for your own measurements"),
    )

    def __init__(self, host: Host, title: str, contents: Contents, at: str) -> None:
        """`at` is the exercise that was last open."""
        super().__init__()
        self.host, self.set_title, self.contents, self._last = host, title, contents, at
        self.rows: list[_Row] = []
        self.search = ""
        self._unfolded = {contents.position_of(contents.onward(at))}

    def compose(self) -> ComposeResult:
        yield TitleBar()
        with Horizontal(classes="panes"):
            yield Choices(id="list")
            yield Pane(DocumentView(id="preview"), classes="pane side")
        yield Static(id="tip")
        yield Footer(compact=True)

    def on_mount(self) -> None:
        self.show(self.contents)

    def show(self, contents: Contents, at: str = "") -> None:
        """The highlight goes to `at`, or else stays where it is."""
        self.contents = contents
        if at:
            self._last, self.search = at, ""
            self._unfolded.add(contents.position_of(at))
        self._draw(("open", at) if at else self._highlighted)

    def _draw(self, keep: _Row | None) -> None:
        choices, entries = self.query_one(OptionList), list(self._found() if self.search else self._everything())
        self.rows = [row for row, _ in entries]
        choices.set_options([_Entry(row, text) for row, text in entries])
        choices.highlighted = self.rows.index(keep) if keep in self.rows else (0 if entries else None)
        self.call_after_refresh(choices.scroll_to_highlight)
        self.query_one(TitleBar).show(f"errbar · {self.set_title}", self.contents.tally)
        found = "Esc clears it." if entries else "Nothing matches. Esc clears it."
        tip = f"Search: {self.search}▏ {found}" if self.search else "↑ ↓ to move, Enter to open. Type to search."
        self.query_one("#tip", Static).update(literal(tip))

    def say(self, text: str) -> None:
        """Under the list, where it covers nothing and does not follow the student to the next screen."""
        self.query_one("#tip", Static).update(literal(text, "bold $text-accent"))

    @property
    def _highlighted(self) -> _Row | None:
        index = self.query_one(OptionList).highlighted
        return None if index is None else self.rows[index]

    def _everything(self) -> Iterator[tuple[_Row, Content]]:
        contents = self.contents
        if (onward := contents.onward(self._last)) is not None:
            verb = "Continue" if contents.standings or self._last else "Start"
            yield ("continue", onward), literal(f"▶ {verb}: {contents.title_of(onward)}", "bold $text-accent")
        for name, words in ACTIONS.items():
            if name != "placement" or contents.offers_placement:
                yield ("action", name), literal(f"  {words}")
        for position, section in enumerate(contents.sections):
            is_open = position in self._unfolded or len(contents.sections) <= _ALWAYS_OPEN
            yield ("fold", position), self._heading(position, is_open)
            if is_open and section.has_lesson:
                yield ("open", position), literal("    ≡ Read the lesson")
            yield from (self._exercise(name, title) for name, title in section.exercises if is_open)

    def _found(self) -> Iterator[tuple[_Row, Content]]:
        for listing in self.contents.matching(self.search):
            if isinstance(listing.target, int):
                yield ("open", listing.target), literal(listing.title, "bold")
            else:
                yield self._exercise(listing.target, listing.title)

    def _heading(self, position: int, is_open: bool) -> Content:
        done, total = self.contents.done_in(position)
        filled = _BAR_WIDTH * done // (total or 1)
        title = f"{'▾' if is_open else '▸'} {self.contents.title_of(position)}".ljust(_TITLE_WIDTH + 6)
        placed = "  placed past" if position < self.contents.placed and done < total else ""
        return Content.assemble(
            literal(title, "bold"),
            (" " + "█" * filled, "$text-success"),
            (f"{'·' * (_BAR_WIDTH - filled)} {done}/{total}{placed}", "dim"),
        )

    def _exercise(self, name: str, title: str) -> tuple[_Row, Content]:
        sign, note, style = _STANDINGS.get(self.contents.standings.get(name, ""), _UNTRIED)
        return ("open", name), Content.assemble(
            (f"    {sign} ", style), literal(title.ljust(_TITLE_WIDTH)), (f" {note}", style)
        )

    async def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        does, target = cast("_Entry", event.option).row
        if does == "action":
            await self.app.run_action(str(target))
        elif does == "fold":
            self.action_unfold(target not in self._unfolded)
        else:
            self.host.choose(lambda tutor: tutor.open(target))

    def action_unfold(self, opens: bool) -> None:
        if (row := self._highlighted) and row[0] in ("fold", "open") and not self.search:
            position = self.contents.position_of(row[1])
            self._unfolded = self._unfolded | {position} if opens else self._unfolded - {position}
            self._draw(row if opens else ("fold", position))

    def on_key(self, event: events.Key) -> None:
        if event.key == "backspace":
            self.action_search(self.search[:-1])
        elif event.is_printable and event.character:
            self.action_search((self.search + event.character).lstrip(" /"))

    def action_search(self, text: str) -> None:
        if text != self.search:
            self.search = text
            self._draw(None)

    def on_option_list_option_highlighted(self) -> None:
        self.preview()

    def on_resize(self) -> None:
        self.call_after_refresh(self.preview)

    @work(exclusive=True)
    async def preview(self) -> None:
        if self.has_class("-wide") and (row := self._highlighted):
            document = await self.host.consult(lambda tutor: [] if row[0] == "action" else tutor.preview(row[1]))
            for view in self.query("#preview").results(DocumentView):
                view.show(document)
