"""The tutor on screen: loading the set, and showing the screen that each of the tutor's replies calls for.

Only the list is imported at the top, so that it is on screen while the mathematics loads.
"""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from operator import methodcaller
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from textual import work
from textual.app import SystemCommand
from textual.dom import DOMNode
from textual.screen import Screen
from textual.widgets import Input

from tutor.errors import TutorError
from tutor.problems.bundled.skimming import headings
from tutor.problems.loading.sources import SectionOutline, outline, set_files
from tutor.teaching.study.contents import Contents
from tutor.teaching.study.progress import last_exercise, progress_in
from tutor.tui.base import BaseApp
from tutor.tui.screens.home_screen import ACTIONS, HomeScreen

if TYPE_CHECKING:
    from tutor.problems.exercise import Question
    from tutor.problems.problem_set import ProblemSet
    from tutor.teaching.documents.blocks import Document
    from tutor.teaching.study.replies import Lesson, Page, Reply, Summary
    from tutor.teaching.study.tutor import Tutor

T = TypeVar("T")
_PREPARE_AFTER = 0.5  # seconds; the screen is drawn first
_NOT_OURS = {"command_palette", "screen.copy_text", "app.focus_next", "app.focus_previous"}  # Textual's own actions
_WATCH_EVERY = 0.5  # seconds; soon enough after saving to feel at once


class TutorApp(BaseApp):
    ENABLE_COMMAND_PALETTE = True
    _tutor: Tutor  # once `_loaded` is set

    def __init__(self, path: Path | None = None, start: str | None = None, problems: ProblemSet | None = None) -> None:
        """With `start`, the set is given already loaded."""
        super().__init__()
        self._path, self._start, self._problems = path, start, problems
        sections = tuple(outline(headings(path)))
        self._progress = progress_in(path, sections)
        settings = self._progress.settings()
        contents = Contents(sections, self._progress.standings(), settings.get("placed", 0))
        self.home = HomeScreen(self, _title_of(path, sections), contents, last_exercise(settings))
        self._loaded, self._stamps = asyncio.Event(), _stamps_of(path)
        self._notice = self._faults = ""
        self._has_chosen = False  # once the student has chosen for themselves, resuming would override them
        if settings.get("theme") in self.available_themes:
            self.theme = settings["theme"]

    def get_default_screen(self) -> HomeScreen:
        return self.home

    def on_mount(self) -> None:
        if self._start and self._problems:
            self._tutor = self._tutor_for(self._problems)
            self._loaded.set()
            self._show(self._tutor.open(self._start))
            self._prepare_soon()
        else:
            self.call_after_refresh(self._load)
        if self._path:
            self.set_interval(_WATCH_EVERY, self._watch)
        self.call_after_refresh(self._mention_trouble)

    async def action_quit(self) -> None:
        if self._loaded.is_set():
            for box in (box for screen in self.screen_stack for box in screen.query("#answer").results(Input)):
                await self.consult(methodcaller("keep_draft", box.value))
        self.exit()

    def get_system_commands(self, screen: Screen[object]) -> Iterable[SystemCommand]:
        """What this screen's keys do, and then the list's own rows. Our words only: the palette reads markup."""
        for key, (node, binding, is_enabled, _) in screen.active_bindings.items():
            if is_enabled and binding.description and node in (screen, self) and binding.action not in _NOT_OURS:
                yield SystemCommand(
                    binding.tooltip or binding.description, key.title(), partial(self._run_chosen, node, binding.action)
                )
        for name, words in ACTIONS.items():
            yield SystemCommand(words, "", partial(self.run_action, name))

    def action_command_palette(self) -> None:
        from tutor.tui.dialogs import Palette

        if not isinstance(self.screen, Palette):
            self.push_screen(Palette())

    async def _run_chosen(self, node: DOMNode, action: str) -> None:
        """Choosing from the palette is no stray key, so nothing is asked twice."""
        await self.run_action(action.replace("do(", "do_now("), node)

    def on_unmount(self) -> None:
        self._thread.submit(self._progress.flush)

    def action_switch_theme(self) -> None:
        super().action_switch_theme()
        self._thread.submit(self._progress.remember, "theme", self.theme)

    # Loading the set

    def _watch(self) -> None:
        if (stamps := _stamps_of(self._path)) != self._stamps:
            self._stamps = stamps
            self._load()

    def _tutor_for(self, problems: ProblemSet) -> Tutor:
        from tutor.teaching.study.tutor import Tutor

        return Tutor(problems, self._progress)

    def _read(self) -> Tutor:
        import tutor.tui.screens.exercise_screen  # noqa: F401 - imported here, off the screen's thread
        from tutor.problems.bundled.lazy_course import open_set

        return self._tutor_for(open_set(self._path))

    @work
    async def _load(self) -> None:
        from tutor.tui.screens.document_screens import FaultsScreen

        try:
            fresh = await self.compute(self._read)
        except TutorError as error:
            self._faults = str(error)
            self._show_faults()
            return
        if isinstance(self.screen, FaultsScreen):
            await self.pop_screen()
        if self._loaded.is_set():
            self._show(await self.consult(lambda tutor: tutor.reload(fresh.problems)))
        else:
            self._tutor = fresh
            self._loaded.set()
            if not (self._has_chosen or self._faults):
                self.act(lambda tutor: tutor.resume())
            self.home.show(self._tutor.contents)
        self.home.preview()
        self._prepare_soon()

    def _prepare_soon(self) -> None:
        self.set_timer(_PREPARE_AFTER, lambda: self._prepare(list(self._tutor.problems)))

    def _prepare(self, names: list[str]) -> None:
        """An exercise at a time, each at the back of the thread's queue, so that a key waits for one at most."""
        if names:
            with suppress(RuntimeError):  # the tutor has closed
                self._thread.submit(self._tutor.look_ahead, names[0]).add_done_callback(
                    lambda _: self._prepare(names[1:])
                )

    def _show_faults(self) -> None:
        from tutor.tui.screens.document_screens import FaultsScreen

        if isinstance(self.screen, FaultsScreen):
            self.screen.show(self._faults)
        else:
            self.push_screen(FaultsScreen(self._faults))

    async def _wait_for_set(self) -> None:
        self._has_chosen = True
        if self._faults and not self._loaded.is_set():
            self._show_faults()
        if not self._loaded.is_set():
            self.home.say("Loading the exercises…")
            await self._loaded.wait()

    # What the screens may ask; see Host

    async def consult(self, job: Callable[[Tutor], T]) -> T:
        await self._loaded.wait()
        reply = await self.compute(lambda: job(self._tutor))
        await self.settle()
        return reply

    @work
    async def act(self, deed: Callable[[Tutor], Reply]) -> None:
        self._show(await self.consult(deed))

    @work(exclusive=True, group="open")
    async def choose(self, deed: Callable[[Tutor], Reply]) -> None:
        await self._wait_for_set()
        self.act(deed)

    def experiment(self, question: Question) -> None:
        from tutor.lab.exercise_sheets import sheet_of
        from tutor.tui.screens.lab_screen import LabScreen

        self.push_screen(LabScreen(self, sheet_of(question, question.propagated.method)))

    def simulate(self, question: Question) -> None:
        from tutor.teaching.study.workbench import Simulator
        from tutor.tui.screens.simulator_screen import SimulatorScreen

        self.push_screen(SimulatorScreen(self, Simulator(question)))

    @work(exclusive=True, group="open")
    async def read(self, title: str, job: Callable[[Tutor], Document]) -> None:
        from tutor.teaching.documents.blocks import Paragraph
        from tutor.tui.reading import ReadingScreen

        await self.push_screen(
            ReadingScreen(title, await self.consult(job) or [Paragraph("There is nothing to show here.")])
        )

    @work(exclusive=True, group="look up")
    async def look_up(self, question: Question) -> None:
        from tutor.teaching.study.workbench import REFERENCES
        from tutor.tui.dialogs import Ask

        lesson = await self.consult(lambda tutor: tutor.lesson_here())
        if self.screen is self.home:  # Esc came first
            return
        options = {title: title for title in REFERENCES} | ({"lesson": lesson.title} if lesson else {})
        choice = await self.push_screen_wait(Ask("Look up what?", options))
        if choice in REFERENCES:
            self.read(choice, lambda tutor: tutor.reference(choice))
        elif choice and lesson:
            await self.push_screen(self._lesson_screen(lesson, in_exercise=True))

    def tell(self, text: str, *, trouble: bool = False) -> None:
        if say := None if trouble else getattr(self.screen, "say", None):
            say(text)
        else:
            super().tell(text, trouble=trouble)

    # Showing a reply

    def _show(self, reply: Reply) -> None:
        from tutor.teaching.study.replies import BackToList, Lesson, Page, Summary

        if isinstance(reply, Page):
            self._show_page(reply)
        elif isinstance(reply, Lesson):
            self._show_list()
            self._show_lesson(reply)
        elif isinstance(reply, Summary):
            self._show_list()
            self._show_summary(reply)
        elif isinstance(reply, BackToList):
            self._show_list(reply.at)
        elif self.home.contents != self._tutor.contents:
            self.home.show(self._tutor.contents)
        if reply.message:
            self.tell(reply.message)
        self._mention_trouble()

    def _show_page(self, page: Page) -> None:
        from tutor.tui.screens.exercise_screen import ExerciseScreen

        for screen in self.screen_stack:
            if isinstance(screen, ExerciseScreen):
                screen.show(page)
                return
        self.push_screen(ExerciseScreen(self, page))

    @work(exclusive=True, group="open")
    async def _show_lesson(self, lesson: Lesson) -> None:
        if await self.push_screen_wait(self._lesson_screen(lesson)):
            self.act(lambda tutor: tutor.start_exercises(lesson.position))

    def _lesson_screen(self, lesson: Lesson, *, in_exercise: bool = False) -> Screen[bool]:
        from tutor.tui.screens.lesson_screen import LessonScreen

        return LessonScreen(lesson, in_exercise=in_exercise)

    @work(exclusive=True, group="open")
    async def _show_summary(self, summary: Summary) -> None:
        from tutor.tui.screens.summary_screen import SummaryScreen

        await self.push_screen(SummaryScreen(self, summary))

    def _show_list(self, at: str = "") -> None:
        while len(self.screen_stack) > 1:
            self.pop_screen()
        self.home.show(self._tutor.contents, at)

    def _mention_trouble(self) -> None:
        if self._progress.notice != self._notice:
            self._notice = self._progress.notice
            self.tell(self._notice, trouble=True)

    # The list's keys

    @work(exclusive=True, group="open")
    async def action_practise(self) -> None:
        await self._wait_for_set()
        from tutor.tui.dialogs import Ask

        skills = {"": "A mix of what you have met, weakest first"} | await self.consult(lambda tutor: tutor.skills())
        if (skill := await self.push_screen_wait(Ask("Practise what?", skills))) is not None:
            self.act(lambda tutor: tutor.practise(skill))

    def action_placement(self) -> None:
        self.choose(lambda tutor: tutor.place())

    @work(exclusive=True, group="open")
    async def action_progress(self) -> None:
        await self._wait_for_set()
        from tutor.tui.screens.progress_screen import ProgressScreen

        await self.push_screen(ProgressScreen(self))

    @work(exclusive=True, group="open")
    async def action_lab(self) -> None:
        await self._wait_for_set()
        from tutor.tui.screens.lab_screen import LabScreen

        await self.push_screen(LabScreen(self))

    @work(exclusive=True, group="open")
    async def action_preference(self) -> None:
        await self._wait_for_set()
        from tutor.teaching.study.preference import METHOD_CHOICES, ROUNDING_CHOICES, Preference
        from tutor.tui.dialogs import Ask

        old = self._tutor.preference
        method = await self.push_screen_wait(Ask("Which method does your course use?", METHOD_CHOICES, old.method))
        if method is None:
            return
        rule = await self.push_screen_wait(Ask("How does it round an uncertainty?", ROUNDING_CHOICES, old.rounding))
        if rule is not None:
            self._show(await self.consult(lambda tutor: tutor.prefer(Preference(method, rule))))
            self.home.preview()


def _title_of(path: Path | None, sections: tuple[SectionOutline, ...]) -> str:
    if path is None:
        return "Propagation of uncertainty"
    return sections[0].title if len(sections) == 1 else path.resolve().name


def _stamps_of(path: Path | None) -> object:
    """Something that changes whenever the set is saved."""
    try:
        return path and [(file, file.stat().st_mtime_ns, file.stat().st_size) for file in set_files(path)]
    except (OSError, TutorError):
        return None
