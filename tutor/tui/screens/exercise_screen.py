"""Answering one exercise: the question, the answer box, the marks, the steps and the explanation."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from textual import work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.screen import Screen
from textual.widgets import Footer, Input, Static

from tutor.errors import TutorError
from tutor.grading.answer_reader import echo, form_for
from tutor.grading.result import Result
from tutor.problems.exercise import Exercise
from tutor.problems.kind import Shape
from tutor.teaching.documents.blocks import Document, Paragraph
from tutor.teaching.skills import skills_of
from tutor.teaching.steps.step import Verdict
from tutor.teaching.study import views
from tutor.teaching.study.progress import Attempt
from tutor.teaching.study.result_view import marked
from tutor.teaching.study.sitting import Sitting
from tutor.tui.base import TALL
from tutor.tui.widgets import DocumentView, Pane, TitleBar, literal

if TYPE_CHECKING:
    from tutor.tui.app import TutorApp

_EXAMPLES = {Shape.MEASUREMENT: "like 12.3 +- 0.4 cm", Shape.SHARE: "like 3.5%"}


@dataclass(frozen=True)
class _Page:
    asked: Document
    earlier: Document
    now: Document
    status: str
    stepping: bool
    entry: str | None  # new text for the answer box


class ExerciseScreen(Screen[None]):
    """Every change to the sitting is made on the app's one computing thread, so none can overtake another."""

    AUTO_FOCUS = "#answer"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f2", "hint", "Hint"),
        Binding("f3", "steps", "Steps"),
        Binding("f4", "reveal", "Solution"),
        Binding("f5", "again", "New numbers"),
        Binding("f6", "lab", "Lab"),
        Binding("f7", "route", "Other route", show=False),
        Binding("ctrl+n", "next", "Next"),
        Binding("ctrl+p", "previous", "Previous part", show=False),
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

    def __init__(self, tutor: TutorApp, sitting: Sitting) -> None:
        super().__init__()
        self.tutor, self.sitting = tutor, sitting
        self.stepping = False
        self._offered: dict[str, bool] = {}
        self._unread: Result | None = None
        self._verdict: Verdict | None = None
        self._attempt: Attempt | None = None
        self._explanation = views.Explanation([], [])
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
        self.begin(self.sitting, entry=self.sitting.work.answer or None)

    def begin(self, sitting: Sitting, entry: str | None = "") -> None:
        def start() -> str | None:
            self.sitting, self.stepping = sitting, sitting.work.steps and not sitting.work.unlocked
            return None if entry is None else "" if self.stepping else sitting.work.answer

        self._do(start)

    def reload(self, written: Exercise) -> None:
        old = self.sitting
        part = min(old.part, len(written.questions) - 1)
        self.begin(Sitting(written, old.progress, old.preference, part=part), entry=None)

    @work
    async def _do(self, change: Callable[[], str | None]) -> None:
        """Make a change, save and show it, and only then do the slower explaining."""
        shown = await self.tutor.compute(lambda: self._changed(change))
        if self.is_attached:
            self._draw(shown)
        self.tutor.mention_trouble()
        if self.sitting.work.unlocked:
            self._explanation = await self.tutor.compute(lambda: views.explanation(self.sitting))
            if self.is_attached:
                self._explain()

    def _changed(self, change: Callable[[], str | None]) -> _Page:
        self._unread = self._verdict = self._attempt = None
        entry = change()
        sitting = self.sitting
        self.stepping &= not sitting.work.right
        sitting.save(self._attempt)
        self.tutor.standings = sitting.progress.standings()
        if self.stepping:
            return _Page(views.asked(sitting), *views.steps(sitting, self._verdict), "", True, entry)
        result = self._unread or sitting.result
        now = marked(result) if result else []
        if sitting.offers_steps:
            now.append(Paragraph("Stuck? Press F3 to take it one step at a time.", "math"))
        hints = [] if sitting.work.right else views.hints(sitting)
        # Whichever came last goes nearest the answer box.
        if self._attempt is None and self._unread is None and hints and not sitting.work.unlocked:
            return _Page(views.asked(sitting), now, hints, "", False, entry)
        return _Page(views.asked(sitting), hints, now, result.status if result else "", False, entry)

    def _draw(self, shown: _Page) -> None:
        sitting = self.sitting
        count = len(sitting.works)
        place = (
            [f"part {sitting.part + 1} of {count}"] * (count > 1)
            + ["practice"] * sitting.practice
            + ["new numbers"] * bool(sitting.numbers)
        )
        done = sum(self.tutor.standings.get(name) in ("solved", "helped") for name in self.tutor.problems or ())
        self.query_one(TitleBar).show(
            sitting.written.title, " · ".join([*place, f"{done} of {len(self.tutor.problems or ())} done"])
        )
        for name, document in (("question", shown.asked), ("earlier", shown.earlier), ("now", shown.now)):
            self.views[name].show(document, tight=self.app.size.height < TALL)
        self.query_one("#asked").set_class(not (shown.earlier or shown.now), "alone")
        self.views["now"].set_classes(f"card {shown.status} {'' if shown.now else 'empty'}")
        self.box.border_title = "Your answer to this step" if shown.stepping else "Your answer"
        self.box.placeholder = "" if shown.stepping else _EXAMPLES.get(sitting.question.shape, "")
        if shown.entry is not None:
            self.box.value, self.box.cursor_position = shown.entry, len(shown.entry)
        if not sitting.work.unlocked:
            self._explanation = views.Explanation([], [])
            self._explain()
        self._echo()
        if (allowed := self._allowed()) != self._offered:  # redrawing the footer costs a frame or two
            self._offered = allowed
            self.refresh_bindings()

    def _explain(self) -> None:
        found, wide, unlocked = (
            self._explanation,
            self.has_class("-wide"),
            self.sitting.work.unlocked and not self.stepping,
        )
        # Someone who got it right wants the comparison first; someone who gave up wants the working.
        both = found.comparison + found.working if self.sitting.work.right else found.working + found.comparison
        self.views["explanation"].show((found.working if wide else both) if unlocked else [])
        self.views["comparison"].show(found.comparison if wide and unlocked else [])
        self.query_one("#plots").display = bool(wide and unlocked and found.comparison)
        # On a small screen the explanation needs the question's room.
        self.query_one("#asked").display = wide or self.size.height > TALL + 4 or not self.views["explanation"].document
        if not self.query_one("#asked").display:
            self.views["explanation"].show(
                [*both, Paragraph("The question", "heading"), *self.views["question"].document]
            )
        self.call_after_refresh(self._show_newest, unlocked)

    def _show_newest(self, unlocked: bool) -> None:
        """Scroll to the end, unless that would hide the start of the latest feedback."""
        body, now = self.query_one("#body", Pane), self.views["now"]
        top = now.virtual_region.y if now.document else 0
        body.scroll_to(
            y=top if unlocked or not (self.stepping or self.sitting.work.hints) else body.max_scroll_y, animate=False
        )

    def on_resize(self) -> None:
        self.call_after_refresh(self._explain)

    def on_input_changed(self) -> None:
        self._echo()

    @work(exclusive=True, group="echo")
    async def _echo(self) -> None:
        text = self.box.value
        line = await self.tutor.compute(lambda: self._reading(text))
        for label in self.query("#echo").results(Static):
            label.update(literal(line))

    def _reading(self, text: str) -> str:
        sitting = self.sitting
        if sitting.work.right and text == sitting.work.answer:
            return "Enter goes on. ↑ ↓ PgUp PgDn scroll the explanation."
        if self.stepping and not sitting.steps[sitting.work.step].final:
            return "Enter checks this step. F2 gives a hint, F3 leaves the steps."
        if not text.strip():
            return "Type your answer and press Enter." + " ↑ ↓ PgUp PgDn scroll." * sitting.work.unlocked
        try:
            return f"Read as: {echo(form_for(sitting.question), text)}"
        except TutorError as error:
            return f"Not read yet. {error}"

    def on_input_submitted(self, event: Input.Submitted) -> None:
        text = event.value
        if self.sitting.work.right and text == self.sitting.work.answer:
            self.action_next()
        elif text.strip():
            self._do(lambda: self._answer(text))

    def _answer(self, text: str) -> str | None:
        sitting = self.sitting
        if self.stepping and not sitting.steps[sitting.work.step].final:
            self._verdict = sitting.answer_step(text)
            return "" if self._verdict.right else None
        result = sitting.mark(text)
        self._attempt = sitting.accept(text, result)
        self._unread = result
        self._verdict = Verdict(result.status == "correct" if result.counts else None, result.feedback)
        return None

    def action_hint(self) -> None:
        def hint() -> str | None:
            step = self.sitting.work.step
            if self.stepping:
                self._attempt = self.sitting.hint_step()
            elif not self.sitting.work.unlocked:
                self.sitting.hints(more=True)
            return "" if self.sitting.work.step != step else None

        self._do(hint)

    def action_steps(self) -> None:
        def toggle() -> str:
            self.stepping = not self.stepping and not self.sitting.work.right
            self.sitting.open_steps(self.sitting.work.slopes)
            return "" if self.stepping else self.sitting.work.answer

        self._do(toggle)

    def action_route(self) -> None:
        def switch() -> str:
            slopes = self.sitting.work.slopes
            self.sitting.open_steps(
                "general-formula" not in skills_of(self.sitting.question) if slopes is None else not slopes
            )
            self.stepping = True
            return ""

        self._do(switch)
        self.tutor.tell("Starting the steps again by the other route.")

    def action_reveal(self) -> None:
        def reveal() -> None:
            self._attempt, self.stepping = self.sitting.reveal(), False

        self._do(reveal)

    @work
    async def action_again(self) -> None:
        old = self.sitting
        fresh = await self.tutor.compute(
            lambda: Sitting.fresh(old.written, old.progress, old.preference, practice=old.practice)
        )
        if fresh.numbers:
            self.begin(fresh)
        else:
            self.tutor.tell("This exercise has only the one set of numbers.")

    def action_lab(self) -> None:
        from tutor.lab.sheet import sheet_of
        from tutor.tui.screens.lab_screen import LabScreen

        question = self.sitting.question
        self.app.push_screen(LabScreen(self.tutor, sheet_of(question, question.propagated.method)))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool | None:
        """None shows a key greyed out."""
        return self._allowed().get(action, True) or None

    def _allowed(self) -> dict[str, bool]:
        work, question = self.sitting.work, self.sitting.question
        return {
            "lab": work.unlocked and question.solved is not None,
            "steps": not work.right and question.kind.is_calculated,
            "route": not work.right and question.kind.is_calculated,
            "hint": self.stepping or not work.unlocked,
            "reveal": not work.right,
        }

    def _turn(self, step: int) -> None:
        def turn() -> str:
            self.sitting.part, self.stepping = (
                min(max(self.sitting.part + step, 0), len(self.sitting.works) - 1),
                False,
            )
            return self.sitting.work.answer

        self._do(turn)

    def action_next(self) -> None:
        if self.sitting.part + 1 < len(self.sitting.works):
            self._turn(1)
        else:
            self.tutor.run_worker(self.tutor.go_on(self.sitting))

    def action_previous(self) -> None:
        self._turn(-1)

    def action_back(self) -> None:
        self.tutor.run_worker(self.tutor.go_home(self.sitting.written.id))

    def action_move(self, lines: int) -> None:
        panes = [pane for pane in self.query(Pane) if pane.display and pane.max_scroll_y]
        for pane in panes:
            pane.move(lines)
