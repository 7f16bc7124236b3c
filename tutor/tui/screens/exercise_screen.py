"""Answering one exercise: the question, the answer box, the marks, the steps and the explanation."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import ClassVar

from textual import work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.widgets import Footer, Input, Static

from tutor.teaching.documents.blocks import Paragraph
from tutor.teaching.study.replies import AIDS, Explanation, Page, Reply, Stay
from tutor.teaching.study.tutor import Tutor
from tutor.teaching.study.workbench import needs_a_simulator
from tutor.tui.answer_box import AnswerBox, Picks
from tutor.tui.base import TALL, BaseScreen
from tutor.tui.host import Host
from tutor.tui.widgets import DocumentView, Pane, TitleBar, literal

_ROOM_FOR_BOTH = TALL + 4  # lines; with no more, the explanation needs the question's room
_UNEXPLAINED = Explanation([], [])
_DEEDS: dict[str, Callable[[Tutor], Reply]] = {
    "hint": Tutor.hint, "steps": Tutor.toggle_steps, "route": Tutor.other_route, "reveal": Tutor.reveal,
    "again": Tutor.new_numbers, "next": Tutor.next, "previous": Tutor.previous, "skip": Tutor.skip,
}  # fmt: skip
_WARNINGS = {
    "hint": "Press F2 again for a hint. This one will then count as done with help.",
    "steps": "Press F3 again for the steps. This one will then count as done with help.",
    "reveal": "Press F4 again for the solution. This one will then count for nothing.",
}
_LAST_HINT = "Press F2 again to be told the answer. This one will then count for nothing."
_LETTERED = re.compile(r"([a-z])\) ")


class ExerciseScreen(BaseScreen[None]):
    AUTO_FOCUS = "#answer"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f2", "do('hint')", "Hint"),
        Binding("f3", "do('steps')", "Steps"),
        Binding("f4", "do('reveal')", "Solution"),
        Binding("f5", "do('again')", "New", tooltip="New numbers"),
        Binding("f6", "lab", "Lab"),
        Binding("f7", "view", "View", tooltip="The other route, or all the methods"),
        Binding("f8", "look_up", "Look up"),
        Binding("f9", "do('skip')", "Skip", show=False, tooltip="Skip to the end of the lesson"),
        Binding("ctrl+n", "do('next')", "Next"),
        Binding("ctrl+b", "do('previous')", "Previous", show=False),
        Binding("escape", "back", "Back", show=False),
        *(
            Binding(key, f"move({lines})", show=False)
            for key, lines in (("up", -1), ("down", 1), ("pageup", -9), ("pagedown", 9))
        ),
    ]
    KEYS = (
        ("Enter", "check your answer; once it is right, go on"),
        ("F2", "a hint; each press says more. Typing idk, help or ? does the same"),
        ("F3", "work the exercise step by step, or leave the steps"),
        ("F4", "show the solution"),
        ("F5", "the same exercise with new numbers"),
        ("F6", "the simulator, in a Monte Carlo question; the lab, once the solution is showing"),
        ("F7", "in the steps, the other route; with the solution, all the methods compared"),
        ("F8", "look up the rule card, the glossary, the lesson or your past answers"),
        ("F9", "skip to the end of the lesson"),
        ("Ctrl+N, Ctrl+B", "the next part or exercise; the one before"),
    )

    def __init__(self, host: Host, page: Page) -> None:
        super().__init__()
        self.host, self.page = host, page
        self._explanation = _UNEXPLAINED
        self._entered: str | None = None  # since the page was drawn
        self._is_composed = False
        self._armed = ""  # an aid that costs credit, whose key has been pressed once
        self._said = ""  # a message, shown under the box until the student types
        self.box, self.picks = AnswerBox(id="answer", select_on_focus=False), Picks()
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
                    yield self.picks
                    yield self.box
                    yield Static(id="echo")
            yield Pane(self.views["comparison"], id="plots", classes="pane side")
        yield Footer(compact=True, show_command_palette=False)

    def on_mount(self) -> None:
        self._is_composed = True
        self.show(self.page)

    def show(self, page: Page) -> None:
        old, self.page, self._entered, self._armed, self._said = self.page, page, None, "", ""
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
        if (page.allowed, page.visit) != (old.allowed, old.visit):  # redrawing the footer costs a frame or two
            self.refresh_bindings()

    def _draw_box(self, page: Page) -> None:
        self.box.border_title, self.box.placeholder = page.box_title, page.example
        if page.entry is not None:
            with self.box.prevent(Input.Changed):
                self.box.value, self.box.cursor_position = page.entry, len(page.entry)
        self._echo()

    @work(exclusive=True, group="explanation")
    async def _fetch_explanation(self) -> None:
        self._explanation = await self.host.consult(Tutor.explanation)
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
        self.call_after_refresh(self._mention_more)

    def _mention_more(self) -> None:
        body = self.query_one("#body", Pane)
        self.box.border_subtitle = "PgDn for more" if body.scroll_y < body.max_scroll_y - 1 else ""
        asked = self.query_one("#asked", Pane)
        asked.border_subtitle = "PgDn for the rest of the question" if asked.scroll_y < asked.max_scroll_y else ""

    def on_resize(self) -> None:
        self.call_after_refresh(self._explain)

    def on_input_changed(self) -> None:
        self._armed = self._said = ""
        self._echo()

    def say(self, text: str) -> None:
        """Under the box, where it covers nothing."""
        self._said = text
        self._echo()

    @work(exclusive=True, group="echo")
    async def _echo(self) -> None:
        text = self.box.value
        self.picks.show(
            self.page.picks, self._chosen, " click, or type" if self.page.takes_several else " ↑ ↓, click, or type"
        )
        line = self._said or await self.host.consult(lambda tutor: tutor.echo(text))
        for label in self.query("#echo").results(Static):
            label.update(literal(line, "bold $text-accent" if self._said else ""))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        """None shows a key greyed out."""
        page = self.page
        available = {
            "lab": "lab" in page.allowed or self._has_simulator,
            "view": not page.allowed.isdisjoint({"route", "compare"}),
            "look_up": not page.is_placement,
        }
        name = parameters[0] if action == "do" else action
        return available.get(action, name not in AIDS - page.allowed) or None

    @property
    def _has_simulator(self) -> bool:
        return needs_a_simulator(self.page.question) and not self.page.is_placement

    def _pass_on(self, deed: Callable[[Tutor], Reply]) -> None:
        """With the draft kept. A key that was meant for this exercise must not act on the next."""
        page, draft = self.page, self.box.value

        def on_this_page(tutor: Tutor) -> Reply:
            if not tutor.is_on(page):
                return Stay()
            tutor.keep_draft(draft)
            return deed(tutor)

        self.host.act(on_this_page)

    def on_screen_suspend(self) -> None:
        self._pass_on(lambda _: Stay())  # the palette may lead away from here

    def on_input_submitted(self, event: Input.Submitted) -> None:
        # A second Enter, pressed while waiting for the marks, would go on before they were seen.
        if event.value != self._entered:
            self._entered = event.value
            self._pass_on(lambda tutor: tutor.answer(event.value))

    def action_do(self, name: str) -> None:
        if name in self.page.costs and self._armed != name:
            self._armed = name
            self.say(_LAST_HINT if name == "hint" and "steps" not in self.page.costs else _WARNINGS[name])
        else:
            self.action_do_now(name)

    def action_do_now(self, name: str) -> None:
        self._pass_on(_DEEDS[name])

    def action_back(self) -> None:
        self._pass_on(Tutor.leave)

    def action_lab(self) -> None:
        if "lab" in self.page.allowed:
            self.host.experiment(self.page.question)
        else:
            self.host.simulate(self.page.question)

    def action_view(self) -> None:
        if "compare" in self.page.allowed:
            self.host.read("All the methods", Tutor.all_methods)
        else:
            self.action_do("route")

    def action_look_up(self) -> None:
        self.host.look_up(self.page.question)

    # Picking an option

    @property
    def _chosen(self) -> list[str]:
        typed = re.split(r"\s*,\s*", self.box.value.strip())
        return [pick for pick in self.page.picks if pick in typed]

    def _pick(self, pick: str) -> None:
        """It goes in the box, and Enter sends it."""
        chosen = set(self._chosen) ^ {pick} if self.page.takes_several else {pick}
        self.box.value = ", ".join(one for one in self.page.picks if one in chosen)
        self.box.cursor_position = len(self.box.value)

    def on_picks_picked(self, event: Picks.Picked) -> None:
        self._pick(event.pick)

    def on_document_view_line_clicked(self, event: DocumentView.LineClicked) -> None:
        if (letter := _LETTERED.match(event.text)) and letter[1] in self.page.picks:
            self._pick(letter[1])

    def action_move(self, lines: int) -> None:
        picks = self.page.picks
        if picks and abs(lines) == 1 and not self.page.takes_several:
            now = picks.index(self._chosen[0]) if self._chosen else min(-lines, 0)
            self._pick(picks[(now + lines) % len(picks)])
            return
        for pane in self.query(Pane):
            if pane.display and pane.max_scroll_y:
                pane.move(lines)
        self.call_after_refresh(self._mention_more)
