"""A lesson, a page at a time. It is dismissed with True to start the exercises."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from string import ascii_lowercase
from typing import TYPE_CHECKING, ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.events import Click
from textual.widgets import Footer, Static

from tutor.problems.lesson_pages import MOST_CHOICES
from tutor.teaching.lessons.walk import LessonWalk
from tutor.tui.base import BaseScreen
from tutor.tui.widgets import DocumentView, Pane, TitleBar, literal

if TYPE_CHECKING:
    from tutor.teaching.study.replies import Lesson

_SIGNS = {"left": "←", "right": "→", "down": "↓", "up": "↑", "t": "T"}
_FRAME = 0.14  # seconds between steps of a figure that plays by itself: slow enough to follow
_SIDES, _TALL = 3, 32  # columns lost to margins and the scroll bar; the height from which there is a margin above


class _Choice(DocumentView):
    def __init__(self, chosen: Callable[[], None]) -> None:
        super().__init__(classes="choice")
        self._chosen = chosen

    def on_click(self, event: Click) -> None:
        event.stop()
        self._chosen()


class _Knob(Static):
    """Does what its key does."""

    def __init__(self, key: str, pressed: Callable[[str], None]) -> None:
        super().__init__(id=f"knob-{key}")
        self.key, self._pressed = key, pressed

    def on_click(self, event: Click) -> None:
        event.stop()
        self._pressed(self.key)


class LessonScreen(BaseScreen[bool]):
    ALLOW_SELECT = False  # quick clicks on a knob would select its label
    CSS = """
    LessonScreen #page DocumentView { margin: 0 1 0 0; }
    LessonScreen #page .choice { margin: 0 1 0 2; }
    LessonScreen #page .choice:hover, LessonScreen #knobs Static:hover { background: $primary 30%; }
    LessonScreen #knobs { height: 1; padding: 0 0 0 1; }
    LessonScreen #knobs Static { width: auto; margin-right: 1; color: $text-accent; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "onward('next')", "Next"),
        Binding("enter", "onward('watch')", "Watch"),
        Binding("enter", "onward('why')", "Was I right?"),
        Binding("enter", "onward('scroll')", "Read on"),
        Binding("enter", "onward('start')", "Start the exercises"),
        Binding("enter", "onward('leave')", "Back to the exercise"),
        Binding("enter", "onward('pick')", show=False),
        Binding("space", "play", "Play"),
        Binding("ctrl+b,backspace", "turn(-1)", "Previous"),
        Binding("ctrl+n", "turn(1)", "Next", show=False),
        Binding("f9", "skip", "Skip", tooltip="Skip to the exercises"),
        Binding("escape", "dismiss(False)", "Back"),
        Binding("pagedown", "move(2)", show=False),
        Binding("pageup", "move(-2)", show=False),
        *(Binding(key, f"press('{key}')", show=False) for key in _SIGNS),
        *(
            Binding(f"{key},{key.upper()}", f"pick({at})", show=False)
            for at, key in enumerate(ascii_lowercase[:MOST_CHOICES])
        ),
    ]
    KEYS = (
        ("Enter", "go on"),
        ("a, b, c…", "pick a prediction (or click it); it carries no credit"),
        ("arrows, T", "drive the figure (or click the words under it)"),
        ("Space", "let the figure play by itself, or stop it"),
        ("Ctrl+N, Ctrl+B", "next and previous page"),
        ("F9", "go straight to the exercises"),
    )

    def __init__(self, lesson: Lesson, *, in_exercise: bool = False) -> None:
        super().__init__()
        self.heading, self.walk, self._in_exercise = lesson.title, LessonWalk(lesson.leaves), in_exercise
        self.view, self.pane, self._bar = DocumentView(), Pane(id="page", classes="pane"), TitleBar(lesson.title)
        self._choices = [_Choice(partial(self.action_pick, index)) for index in range(MOST_CHOICES)]
        self._knobs = [_Knob(key, self.action_press) for key in _SIGNS]
        self._hint = Static()
        self.is_playing = False
        self._keys: object = None  # what the footer was last drawn for

    def compose(self) -> ComposeResult:
        yield self._bar
        with self.pane:
            yield self.view
            yield from self._choices
        yield Horizontal(self._hint, *self._knobs, id="knobs")
        yield Footer(compact=True)

    def on_mount(self) -> None:
        self._timer = self.set_interval(_FRAME, self._advance, pause=True)
        for name in ("scroll_y", "virtual_size"):
            self.watch(self.pane, name, self.refresh_bindings, init=False)
        self._draw()

    def on_resize(self) -> None:
        self._draw()

    def _draw(self) -> None:
        walk, stop, (width, height) = self.walk, self.walk.stop, self.app.size
        self._bar.show(self.heading, f"page {walk.at + 1} of {len(walk.stops)}" if len(walk.stops) > 1 else "")
        self.view.show(stop.document(width - _SIDES, height - (4 if height >= _TALL else 3)))
        choices = stop.leaf.choices if stop.is_asking else []
        for index, view in enumerate(self._choices):
            view.show(choices[index] if index < len(choices) else [])
        controls = stop.figure.controls if stop.figure else {}
        for knob in self._knobs:
            knob.display = knob.key in controls
            knob.update(literal(f"[{_SIGNS[knob.key]} {controls.get(knob.key, '')}]"))
        self._hint.display = stop.is_asking
        self._hint.update(literal("Press a letter, or click one. A guess is fine: nothing is marked."))
        if (keys := (self._onward, walk.at, stop.figure is None)) != self._keys:
            self._keys = keys
            self.refresh_bindings()

    @property
    def _onward(self) -> str:
        """What Enter does now."""
        stop = self.walk.stop
        if self.pane.scroll_y < self.pane.max_scroll_y and not stop.owes_why:
            return "scroll"
        if stop.is_asking:
            return "pick"
        if stop.figure and stop.figure.steps_left and not stop.has_watched:
            return "watch"
        if stop.owes_why:
            return "why"
        if not self.walk.is_on_last:
            return "next"
        return "leave" if self._in_exercise else "start"

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "onward":
            return parameters == (self._onward,)
        allowed = {
            "play": self._can_play,
            "turn": parameters == (1,) or self.walk.at > 0,
            "skip": not (self._in_exercise or self._onward == "start"),
        }
        return allowed.get(action, True)

    @property
    def _can_play(self) -> bool:
        figure = self.walk.stop.figure
        return figure is not None and figure.can_play

    def key_space(self) -> None:
        if not self._can_play:
            self.pane.move(2)

    def action_onward(self, step: str) -> None:
        steps: dict[str, Callable[[], object]] = {
            "scroll": partial(self.action_move, 2),
            "pick": partial(
                self._hint.update, literal("Pick one first, by its letter. Ctrl+N passes over it.", "bold")
            ),
            "watch": self.action_play,
            "why": self._explain,
            "next": partial(self.action_turn, 1),
            "start": self.action_skip,
            "leave": partial(self.dismiss, False),
        }
        steps[step]()

    def _explain(self) -> None:
        if self.is_playing and self.walk.stop.figure:
            self.walk.stop.figure.finish()
        self._set_playing(False)
        self.walk.stop.is_explained = True
        self._draw()
        self.pane.scroll_end(animate=False)

    def action_skip(self) -> None:
        self.dismiss(True)

    def action_turn(self, pages: int) -> None:
        self._set_playing(False)
        self.walk.turn(pages)
        self._draw()
        self.pane.scroll_home(animate=False, immediate=True)

    def action_move(self, lines: int) -> None:
        self.pane.move(lines)

    def action_pick(self, choice: int) -> None:
        self.walk.stop.pick(choice)
        self._draw()

    def action_press(self, key: str) -> None:
        """Arrows that the figure has no use for scroll the page."""
        stop = self.walk.stop
        if stop.figure and key in stop.figure.controls:
            self._set_playing(False)
            stop.press(key)
            self._draw()
        elif key in ("up", "down"):
            self.pane.move(1 if key == "down" else -1)

    def action_play(self) -> None:
        stop = self.walk.stop
        if stop.figure and not (self.is_playing or stop.figure.steps_left):
            stop.figure.reset()
        stop.has_watched = True
        self._set_playing(not self.is_playing)
        self._draw()

    def _set_playing(self, is_playing: bool) -> None:
        self.is_playing = is_playing
        (self._timer.resume if is_playing else self._timer.pause)()

    def _advance(self) -> None:
        if self.is_playing and (figure := self.walk.stop.figure):
            figure.advance()
            self._set_playing(figure.steps_left > 0)
            self._draw()
