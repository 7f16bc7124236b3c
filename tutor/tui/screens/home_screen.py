"""The list of lessons and exercises."""

from __future__ import annotations

from pathlib import Path
from typing import ClassVar

from textual import work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.screen import Screen
from textual.widgets import Footer, OptionList, Static
from textual.widgets.option_list import Option

from tutor.teaching.study.contents import Contents, Listing, Target
from tutor.tui.host import Host
from tutor.tui.widgets import DocumentView, Pane, TitleBar, literal

_STANDINGS = {
    "solved": ("✓", "done", "$text-success"),
    "helped": ("✓", "done with help", "$text-success"),
    "tried": ("◐", "started", "$text-warning"),
}
_UNTRIED = ("○", "", "dim")
_TITLE_WIDTH = 34


class HomeScreen(Screen[None]):
    AUTO_FOCUS = "#list"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f2", "app.practise", "Practise"),
        Binding("f3", "app.progress", "Progress"),
        Binding("f4", "app.preference", "My method"),
        Binding("f6", "app.lab", "Lab"),
        Binding("ctrl+q,q", "app.quit", "Quit"),
    ]
    KEYS = (
        ("↑ ↓, Enter", "open a lesson or an exercise"),
        ("F2", "practise: mixed problems with fresh numbers, aimed at your weak skills"),
        ("F3", "progress: mastery by skill, and the slips you repeat"),
        ("F4", "choose the method and rounding rule that your own course uses"),
        ("F6", "the lab: a calculator for your own measurements"),
    )

    def __init__(self, host: Host, path: Path | None, contents: Contents, at: str) -> None:
        super().__init__()
        self.host, self.path, self.contents, self._first_at = host, path, contents, at
        self.targets: list[Target] = []

    def compose(self) -> ComposeResult:
        yield TitleBar()
        with Horizontal(classes="panes"):
            yield OptionList(id="list")
            yield Pane(DocumentView(id="preview"), classes="pane side")
        yield Static(literal("↑ ↓ to move, Enter to open. New to this? Start with the first lesson."), id="tip")
        yield Footer(compact=True)

    def on_mount(self) -> None:
        self.show(self.contents)

    def show(self, contents: Contents, at: str = "") -> None:
        """The highlight goes to `at`, or else stays where it is."""
        choices, listings = self.query_one(OptionList), list(contents)
        keep = at or self._highlighted()
        self.contents, self.targets = contents, [listing.target for listing in listings]
        choices.set_options([self._option(listing) for listing in listings])
        first = next((index for index, listing in enumerate(listings) if listing.opens), None)
        choices.highlighted = self.targets.index(keep) if keep in self.targets else first
        self.call_after_refresh(choices.scroll_to_highlight)
        self.query_one(TitleBar).show(f"errbar · {self._set_title()}", contents.tally)
        self.query_one("#tip").display = contents.suggests_first_lesson

    def _highlighted(self) -> Target:
        index = self.query_one(OptionList).highlighted
        return self._first_at if index is None else self.targets[index]

    def _set_title(self) -> str:
        if self.path is None:
            return "Propagation of uncertainty"
        sections = self.contents.sections
        return sections[0].title if len(sections) == 1 else self.path.resolve().name

    def _option(self, listing: Listing) -> Option:
        if isinstance(listing.target, int):
            return Option(literal(listing.title, "bold"), disabled=not listing.opens)
        sign, note, style = _STANDINGS.get(self.contents.standings.get(listing.target, ""), _UNTRIED)
        title = literal(listing.title.ljust(_TITLE_WIDTH))
        return Option(Content.assemble((f"  {sign} ", style), title, literal(f" {note or listing.target}", style)))

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        target = self.targets[event.option_index]
        self.host.choose(lambda tutor: tutor.open(target))

    def on_option_list_option_highlighted(self) -> None:
        self.preview()

    def on_resize(self) -> None:
        self.call_after_refresh(self.preview)

    @work(exclusive=True)
    async def preview(self) -> None:
        if self.has_class("-wide"):
            target = self._highlighted()
            document = await self.host.consult(lambda tutor: tutor.preview(target))
            for view in self.query("#preview").results(DocumentView):
                view.show(document)
