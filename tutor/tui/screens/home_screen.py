"""The list of lessons and exercises."""

from __future__ import annotations

from typing import TYPE_CHECKING, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.screen import Screen
from textual.widgets import Footer, OptionList, Static
from textual.widgets.option_list import Option

from tutor.tui.widgets import DocumentView, Pane, TitleBar, literal

if TYPE_CHECKING:
    from tutor.tui.app import TutorApp

_STATUS = {
    "solved": ("✓", "done", "$text-success"),
    "helped": ("✓", "done with help", "$text-success"),
    "tried": ("◐", "started", "$text-warning"),
    "": ("○", "", "dim"),
}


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

    def __init__(self, tutor: TutorApp) -> None:
        super().__init__()
        self.tutor = tutor
        self.targets: list[str | int] = []  # an exercise's id, or a lesson's position

    def compose(self) -> ComposeResult:
        yield TitleBar()
        with Horizontal(classes="panes"):
            yield OptionList(id="list")
            yield Pane(DocumentView(id="preview"), classes="pane side")
        yield Static(literal("↑ ↓ to move, Enter to open. New to this? Start with the first lesson."), id="tip")
        yield Footer(compact=True)

    def on_mount(self) -> None:
        self.fill()

    def fill(self, at: str | None = None) -> None:
        choices, standings = self.query_one(OptionList), self.tutor.standings
        keep = at or (
            self.targets[choices.highlighted] if choices.highlighted is not None else self.tutor.last_exercise
        )
        options, self.targets = [], []
        for index, heading in enumerate(self.tutor.headings):
            title = f"Lesson {index + 1}: {heading.title}" if heading.has_lesson else heading.title
            options.append(Option(literal(title, "bold"), disabled=not heading.has_lesson))
            self.targets.append(index)
            for name, own in heading.exercises:
                sign, word, style = _STATUS.get(standings.get(name, ""), _STATUS[""])
                note = (f" {word}", style) if word else (f" {name}", "dim")
                options.append(Option(Content.assemble((f"  {sign} ", style), literal(own.ljust(34)), literal(*note))))
                self.targets.append(name)
        choices.set_options(options)
        first = next((index for index, option in enumerate(options) if not option.disabled), None)
        choices.highlighted = self.targets.index(keep) if keep in self.targets else first
        self.call_after_refresh(choices.scroll_to_highlight)
        names = [target for target in self.targets if isinstance(target, str)]
        done = sum(standings.get(name) in ("solved", "helped") for name in names)
        self.query_one(TitleBar).show(f"errbar · {self.tutor.set_title}", f"{done} of {len(names)} done")
        self.query_one("#tip").display = not standings and any(each.has_lesson for each in self.tutor.headings)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.tutor.open(self.targets[event.option_index])

    def on_option_list_option_highlighted(self) -> None:
        self.preview()

    def on_resize(self) -> None:
        self.call_after_refresh(self.preview)

    def preview(self) -> None:
        index = self.query_one(OptionList).highlighted
        if index is not None and self.tutor.problems and self.has_class("-wide"):
            self.run_worker(self._preview(self.targets[index]))

    async def _preview(self, target: str | int) -> None:
        document = await self.tutor.compute(lambda: self.tutor.document_for(target))
        for view in self.query("#preview").results(DocumentView):
            view.show(document)
