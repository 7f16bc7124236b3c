"""Settling what grading left for a person. The desk decides; this draws it and passes on the keys."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import ClassVar

from textual import work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.timer import Timer
from textual.widgets import Footer, Input, Static

from tutor.classroom.results.records import TOTAL
from tutor.classroom.review.desk import ReviewDesk
from tutor.errors import TutorError
from tutor.tui.answer_box import AnswerBox
from tutor.tui.base import TALL, BaseApp, BaseScreen
from tutor.tui.widgets import DocumentView, Pane, TitleBar, literal

_IDLE = 2.0  # seconds with no decision, after which the whole folder is written
_ALWAYS = ("back", "move")  # the actions that go on working while something is typed
_HINT = "m comment · e extension · / find a student · Tab what is decided"
_HINTS = {
    "unknown student": "w say whose work it is · a leave it out of the gradebook",
    "unusable": "c type in their answers · s score the whole · a leave the file unmarked",
}


@dataclass
class _Prompt:
    """Boxes to fill in, one after another."""

    starts: dict[str, str]  # by title
    then: Callable[[list[str]], str | None]
    read: Callable[[int, str], str] | None = None  # how the text in a box would be read
    typed: list[str] = field(default_factory=list)


def _key(keys: str, action: str, label: str = "") -> Binding:
    # With priority a key is dealt with before the next is looked at, so typing ahead never acts on the wrong case.
    return Binding(keys, action, label, show=bool(label), priority=True)


class ReviewScreen(BaseScreen[None]):
    AUTO_FOCUS = ""
    BINDINGS: ClassVar[list[BindingType]] = [
        _key("a", "decide('accept')", "Accept"),
        _key("c", "correct", "Correct"),
        _key("s", "score", "Score"),
        _key("f", "mark('100%')", "Full"),
        _key("z", "mark('0')", "Zero"),
        _key("u", "decide('undo')", "Undo"),
        Binding("down,ctrl+n", "turn(1)", "Next", priority=True),
        Binding("up,ctrl+b", "turn(-1)", "Previous", priority=True, show=False),
        _key("escape", "back", "Back"),
        _key("m", "comment"),
        _key("e", "extend"),
        _key("w", "give"),
        _key("r", "decide('reopen')"),
        _key("o", "decide('regroup')"),
        _key("slash", "find"),
        _key("tab", "switch"),
        _key("pageup", "move(-9)"),
        _key("pagedown", "move(9)"),
    ]
    KEYS = (
        ("a", "accept errbar's mark, or a note about the submission, as it stands"),
        ("c", "correct the answer, or type in the answers from a file; they are marked like any other"),
        ("s, f, z", "give a score, full marks or zero; any late penalty is then taken"),
        ("m", "comment to the student (before scoring, since a settled case leaves the list)"),
        ("e", "give the student an extension"),
        ("w", "say whose work this is"),
        ("u", "undo the last decision, and then the one before"),
        ("r", "reopen: remove all that was decided here, whenever it was"),
        ("o", "take identical answers one by one, or together again"),
        ("↓, ↑", "next and previous"),
        ("Tab", "what is decided, or what is left"),
        ("/", "open any student's work"),
    )

    def __init__(self, host: BaseApp, desk: ReviewDesk) -> None:
        super().__init__()
        self.host, self.desk, self.view = host, desk, DocumentView()
        self.box, self.echo = AnswerBox(id="answer", select_on_focus=False), Static(id="echo")
        self.prompt: _Prompt | None = None
        self._idle: Timer | None = None

    def compose(self) -> ComposeResult:
        yield TitleBar()
        yield Pane(self.view, classes="pane")
        yield Vertical(self.box, self.echo, id="entry")
        yield Footer(compact=True)

    async def on_mount(self) -> None:
        self._close_prompt()
        await self._act(lambda: None)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self.prompt is None or action in _ALWAYS

    async def _act(self, deed: Callable[[], str | None]) -> bool:
        try:
            said = await self.host.compute(deed)
        except TutorError as error:
            self._say(str(error), "$text-error")
            return False
        self.view.show(await self.host.compute(self.desk.document), tight=self.host.size.height < TALL)
        self.query_one(Pane).scroll_home(animate=False)
        self.query_one(TitleBar).show(*_titles(self.desk))
        self._say(said or _hint(self.desk), "$text-success" if said else "")
        if self._idle:
            self._idle.stop()
        self._idle = self.set_timer(_IDLE, self._write)
        return True

    def _say(self, text: str, style: str = "") -> None:
        self.echo.update(literal(text, style))

    @work
    async def _write(self) -> None:
        try:
            await self.host.compute(self.desk.write)
        except TutorError as error:
            self.host.tell(f"Your decisions are saved, but the grades are not yet. {error}", trouble=True)

    async def action_decide(self, how: str) -> None:
        await self._act(getattr(self.desk, how))

    async def action_mark(self, score: str) -> None:
        await self._act(lambda: self.desk.score(score))

    async def action_turn(self, by: int) -> None:
        await self._act(lambda: self.desk.move(by))

    async def action_switch(self) -> None:
        await self._act(lambda: self.desk.show("to settle" if self.desk.listing == "decided" else "decided"))

    def action_move(self, lines: int) -> None:
        self.query_one(Pane).move(lines)

    async def action_back(self) -> None:
        if self.prompt:
            self._close_prompt()
            self._say(_hint(self.desk))
        elif self.desk.listing == "to settle":
            self.host.exit()
        else:
            await self._act(lambda: self.desk.show("to settle"))

    def action_find(self) -> None:
        self._ask(lambda: _one_box("Student: an id, or part of a name", "", self.desk.find))

    def action_score(self) -> None:
        self._ask(lambda: _one_box(f"Score out of {self.desk.most:g}, or like 50%", "", self.desk.score))

    def action_give(self) -> None:
        self._ask(lambda: _one_box(f"{self.desk.case.students[0]} is really", "", self.desk.give_to))

    def action_comment(self) -> None:
        desk = self.desk
        self._ask(lambda: _one_box("Comment", desk.stated(desk.case.students[0], desk.case.name).comment, desk.comment))

    def action_extend(self) -> None:
        desk, title = self.desk, "Extension, like 3 days, 2026-03-12 17:00 or any"
        self._ask(lambda: _one_box(title, desk.stated(desk.case.students[0], TOTAL).extension, desk.extend))

    def action_correct(self) -> None:
        self._ask(lambda: _correction(self.desk))

    def _ask(self, prompt: Callable[[], _Prompt]) -> None:
        try:
            self.prompt = prompt()
        except TutorError as error:
            self._say(str(error), "$text-error")
        else:
            self._next_box(self.prompt)

    def _next_box(self, prompt: _Prompt) -> None:
        title = list(prompt.starts)[len(prompt.typed)]
        self.box.border_title, self.box.value = literal(title), prompt.starts[title]
        self.box.display, self.box.cursor_position = True, len(self.box.value)
        self.set_focus(self.box)
        self.refresh_bindings()
        self.on_input_changed()

    def _close_prompt(self) -> None:
        self.prompt, self.box.display = None, False
        self.set_focus(None)
        self.refresh_bindings()

    def on_input_changed(self) -> None:
        if self.prompt:
            self._echo(self.prompt, len(self.prompt.typed), self.box.value.strip())

    @work(exclusive=True, group="echo")
    async def _echo(self, prompt: _Prompt, at: int, text: str) -> None:
        _, said = await self.host.compute(lambda: _reading(prompt, at, text))
        if self.prompt is prompt:
            self._say(said)

    async def on_input_submitted(self, event: Input.Submitted) -> None:
        if not (prompt := self.prompt):
            return
        self.workers.cancel_group(self, "echo")
        typed = [*prompt.typed, event.value.strip()]
        is_read, said = await self.host.compute(lambda: _reading(prompt, len(prompt.typed), typed[-1]))
        if not is_read:
            self._say(said, "$text-error")
        elif len(typed) < len(prompt.starts):
            prompt.typed = typed
            self._next_box(prompt)
        elif await self._act(lambda: prompt.then(typed)):
            self._close_prompt()


def _one_box(title: str, start: str, then: Callable[[str], str | None]) -> _Prompt:
    return _Prompt({title: start}, lambda typed: then(typed[0]))


def _correction(desk: ReviewDesk) -> _Prompt:
    answers = desk.to_correct()
    names = list(answers)

    def read(at: int, text: str) -> str:
        return desk.reading(names[at], text)

    titles = (f"Their answer to {name} ({number} of {len(names)})" for number, name in enumerate(names, 1))
    starts = dict(zip(titles, answers.values(), strict=True))
    return _Prompt(starts, lambda typed: desk.correct(dict(zip(names, typed, strict=True))), read)


def _reading(prompt: _Prompt, at: int, text: str) -> tuple[bool, str]:
    """Whether the text may be entered, and what to say under it. What the student typed may always be left."""
    if not (prompt.read and text):
        return True, "Enter to go on · Esc to cancel"
    try:
        return True, f"Read as: {prompt.read(at, text)}"
    except TutorError as error:
        return len(prompt.starts) > 1 and text == list(prompt.starts.values())[at], f"Not read yet. {error}"


def _titles(desk: ReviewDesk) -> tuple[str, str]:
    name = f"Review · {desk.run.assignment.problems.title}"
    if not desk.cases:
        return name, f"{len(desk.open)} to settle"
    listing = desk.student if desk.listing == "student" else desk.listing
    about = "whole submission" if desk.case.name == TOTAL else desk.case.name
    return f"{name} · {about}", f"{listing}: {desk.at + 1} of {len(desk.cases)}"


def _hint(desk: ReviewDesk) -> str:
    if not desk.cases:
        return ""
    if desk.listing != "to settle":
        return "r reopen · m comment · e extension · Esc what is left"
    if len(desk.case.students) > 1:
        return "A key settles all of these · o one by one · m comment · Tab what is decided"
    return _HINTS.get(desk.case.reasons[0], _HINT)


class ReviewApp(BaseApp):
    def __init__(self, desk: ReviewDesk) -> None:
        super().__init__()
        self.review = ReviewScreen(self, desk)

    def get_default_screen(self) -> ReviewScreen:
        return self.review
