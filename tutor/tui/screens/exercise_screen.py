"""Answering one exercise: the question, the answer box, the marks, the steps and the explanation."""

from __future__ import annotations

from collections.abc import Callable
from typing import ClassVar

from textual import work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.screen import Screen
from textual.widgets import Footer, Input, Static

from tutor.teaching.documents.blocks import Paragraph
from tutor.teaching.study.replies import AIDS, Explanation, Page, Reply, Stay
from tutor.teaching.study.tutor import Tutor
from tutor.tui.base import TALL
from tutor.tui.host import Host
from tutor.tui.widgets import DocumentView, Pane, TitleBar, literal

_ROOM_FOR_BOTH = TALL + 4  # lines; with no more, the explanation needs the question's room
_UNEXPLAINED = Explanation([], [])
_DEEDS: dict[str, Callable[[Tutor], Reply]] = {
    "hint": Tutor.hint, "steps": Tutor.toggle_steps, "route": Tutor.other_route, "reveal": Tutor.reveal,
    "again": Tutor.new_numbers, "next": Tutor.next, "previous": Tutor.previous,
}  # fmt: skip


class ExerciseScreen(Screen[None]):
    AUTO_FOCUS = "#answer"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f2", "do('hint')", "Hint"),
        Binding("f3", "do('steps')", "Steps"),
        Binding("f4", "do('reveal')", "Solution"),
        Binding("f5", "do('again')", "New numbers"),
        Binding("f6", "lab", "Lab"),
        Binding("f7", "do('route')", "Other route", show=False),
        Binding("ctrl+n", "do('next')", "Next"),
        Binding("ctrl+p", "do('previous')", "Previous part", show=False),
        Binding("escape", "back", "Back"),
        *(
            Binding(key, f"move({lines})", show=False)
            for key, lines in (("up", -1), ("down", 1), ("pageup", -9), ("pagedown", 9))
        ),
    ]
    KEYS = (
        ("Enter", "check your answer; once it is right, go on"),
        ("F2", "a hint; each press says more"),
        ("F3", "work the exercise step by step, or leave the steps"),
        ("F7", "in the steps: partial derivatives, or the special rules"),
        ("F4", "show the solution"),
        ("F5", "the same exercise with new numbers"),
        ("F6", "open it in the lab, once the solution is showing"),
        ("Ctrl+N, Ctrl+P", "next part or exercise; previous part"),
    )

    def __init__(self, host: Host, page: Page) -> None:
        super().__init__()
        self.host, self.page = host, page
        self._explanation = _UNEXPLAINED
        self._entered: str | None = None  # since the page was drawn
        self._is_composed = False
        self.box = Input(id="answer", select_on_focus=False)
        self.views = {
            name: DocumentView(id=name) for name in ("question", "earlier", "now", "explanation", "comparison")
        }

    def compose(self) -> ComposeResult:
        yield TitleBar()
        with Horizontal(classes="panes"):
            with Vertical():
                yield Pane(self.views["question"], id="asked")
                yield Pane(*(self.views[name] for name in ("earlier", "now", "explanation")), id="body", classes="pane")
                with Vertical(id="entry"):
                    yield self.box
                    yield Static(id="echo")
            yield Pane(self.views["comparison"], id="plots", classes="pane side")
        yield Footer(compact=True)

    def on_mount(self) -> None:
        self._is_composed = True
        self.show(self.page)

    def show(self, page: Page) -> None:
        old, self.page, self._entered = self.page, page, None
        if not self._is_composed:
            return
        self.query_one(TitleBar).show(page.title, page.place)
        for name, document in (("question", page.asked), ("earlier", page.earlier), ("now", page.now)):
            self.views[name].show(document, tight=self.app.size.height < TALL)
        self.query_one("#asked").set_class(not (page.earlier or page.now), "alone")
        self.views["now"].set_classes(f"card {page.status} {'' if page.now else 'empty'}")
        self._draw_box(page)
        if page.is_explained:
            self._fetch_explanation()
        else:
            self._explanation = _UNEXPLAINED
            self._explain()
        if page.allowed != old.allowed:  # redrawing the footer costs a frame or two
            self.refresh_bindings()

    def _draw_box(self, page: Page) -> None:
        self.box.border_title, self.box.placeholder = page.box_title, page.example
        if page.entry is not None:
            self.box.value, self.box.cursor_position = page.entry, len(page.entry)
        self._echo()

    @work(exclusive=True, group="explanation")
    async def _fetch_explanation(self) -> None:
        self._explanation = await self.host.consult(Tutor.explanation)
        if self.is_attached:
            self._explain()

    def _explain(self) -> None:
        explanation, wide = self._explanation, self.has_class("-wide")
        below, beside = (explanation.working, explanation.comparison) if wide else (explanation.whole, [])
        is_cramped = bool(below) and not wide and self.size.height <= _ROOM_FOR_BOTH
        if is_cramped:
            below = [*below, Paragraph("The question", "heading"), *self.page.asked]
        self.views["explanation"].show(below)
        self.views["comparison"].show(beside)
        self.query_one("#plots").display = bool(beside)
        self.query_one("#asked").display = not is_cramped
        self.call_after_refresh(self._show_newest)

    def _show_newest(self) -> None:
        body, now = self.query_one("#body", Pane), self.views["now"]
        top = now.virtual_region.y if now.document else 0
        body.scroll_to(y=body.max_scroll_y if self.page.ends_in_help else top, animate=False)

    def on_resize(self) -> None:
        self.call_after_refresh(self._explain)

    def on_input_changed(self) -> None:
        self._echo()

    @work(exclusive=True, group="echo")
    async def _echo(self) -> None:
        text = self.box.value
        line = await self.host.consult(lambda tutor: tutor.echo(text))
        for label in self.query("#echo").results(Static):
            label.update(literal(line))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        """None shows a key greyed out."""
        name = parameters[0] if action == "do" else action
        return None if name in AIDS - self.page.allowed else True

    def _pass_on(self, deed: Callable[[Tutor], Reply]) -> None:
        """A key that was meant for this exercise must not act on the next."""
        page = self.page
        self.host.act(lambda tutor: deed(tutor) if tutor.is_on(page) else Stay())

    def on_input_submitted(self, event: Input.Submitted) -> None:
        # A second Enter, pressed while waiting for the marks, would go on before they were seen.
        if event.value != self._entered:
            self._entered = event.value
            self._pass_on(lambda tutor: tutor.answer(event.value))

    def action_do(self, name: str) -> None:
        self._pass_on(_DEEDS[name])

    def action_back(self) -> None:
        self.host.act(Tutor.leave)

    def action_lab(self) -> None:
        self.host.experiment(self.page.question)

    def action_move(self, lines: int) -> None:
        for pane in self.query(Pane):
            if pane.display and pane.max_scroll_y:
                pane.move(lines)
