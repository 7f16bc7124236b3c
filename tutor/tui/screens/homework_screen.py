"""Homework mode: it shows how each answer is read and saves it. There are no marks, hints or solutions to show."""

from __future__ import annotations

from typing import ClassVar

from textual import work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.widgets import Footer, Input, Static

from tutor.classroom.handout import Handout, HandoutQuestion
from tutor.errors import TutorError, did_you_mean, quote
from tutor.problems.kind import Shape
from tutor.teaching.documents.blocks import Heading, Paragraph
from tutor.teaching.study.result_view import read_as_line
from tutor.tui.answer_box import AnswerBox
from tutor.tui.base import BaseApp, BaseScreen
from tutor.tui.widgets import DocumentView, Pane, TitleBar, literal


def _under_the_box(question: HandoutQuestion, text: str) -> str:
    if not text.strip() or (question.form.shape is Shape.CHOICE and not question.form.options):
        return "Your answer is saved as you type. Enter goes on."
    return read_as_line(question.form, text)


class HomeworkScreen(BaseScreen[None]):
    AUTO_FOCUS = "#answer"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+b,up", "turn(-1)", "Previous"),
        Binding("ctrl+n,down", "turn(1)", "Next"),
        Binding("escape", "app.quit", "Quit"),
        Binding("pageup", "move(-9)", show=False),
        Binding("pagedown", "move(9)", show=False),
    ]
    KEYS = (("Enter, ↓", "next question"), ("↑", "previous question"))

    def __init__(self, host: BaseApp, homework: Handout, at: int) -> None:
        super().__init__()
        self.host, self.homework, self.at = host, homework, at
        self.answers = homework.answers()
        self.box, self.view, self.echo = (
            AnswerBox(id="answer", select_on_focus=False),
            DocumentView(),
            Static(id="echo"),
        )

    def compose(self) -> ComposeResult:
        yield TitleBar()
        yield Pane(self.view, classes="pane")
        yield Vertical(self.box, self.echo, id="entry")
        yield Footer(compact=True)

    def on_mount(self) -> None:
        self.box.border_title = "Your answer"
        self.action_turn(0)

    def action_turn(self, by: int) -> None:
        if by:
            self._keep(self.box.value)
        self.at = min(max(self.at + by, 0), len(self.homework.questions) - 1)
        question = self.homework.questions[self.at]
        where = f"Answers are saved in {self.homework.answer_file}. Hand that file in."
        self.view.show([Heading(question.title), Paragraph(question.text), Paragraph(where, "note")])
        with self.box.prevent(Input.Changed):
            self.box.value = self.answers[question.id]
        self.box.cursor_position = len(self.box.value)
        self._keep(self.box.value)

    def action_move(self, lines: int) -> None:
        self.query_one(Pane).move(lines)

    def on_input_changed(self) -> None:
        self._keep(self.box.value)

    def on_input_submitted(self) -> None:
        if self.at + 1 == len(self.homework.questions):
            self.host.tell(f"Saved. Press Esc to quit, and hand in {self.homework.answer_file.name}.")
        self.action_turn(1)

    def _keep(self, text: str) -> None:
        question = self.homework.questions[self.at]
        if text != self.answers[question.id]:
            self.answers[question.id] = text
            try:
                self.homework.save(question.id, text)
            except TutorError as error:
                self.host.tell(f"Not saved! {error}", trouble=True)
        answered = sum(bool(answer.strip()) for answer in self.answers.values())
        place = f"question {self.at + 1} of {len(self.answers)} · {answered} answered"
        self.query_one(TitleBar).show(f"Homework · {self.homework.title} · {self.homework.student}", place)
        self._echo(question, text)

    @work(exclusive=True)
    async def _echo(self, question: HandoutQuestion, text: str) -> None:
        self.echo.update(literal(await self.host.compute(lambda: _under_the_box(question, text))))


class HomeworkApp(BaseApp):
    def __init__(self, homework: Handout, start: str | None = None) -> None:
        super().__init__()
        names = [question.id for question in homework.questions]
        at = next((index for index, name in enumerate(names) if start in (None, name, name.rpartition(".")[0])), None)
        if at is None:
            raise TutorError(
                f"There is no question {quote(start or '')} in this homework.{did_you_mean(start or '', names)}"
            )
        self.paper = HomeworkScreen(self, homework, at)

    def get_default_screen(self) -> HomeworkScreen:
        return self.paper
