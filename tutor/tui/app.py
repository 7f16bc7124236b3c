"""The tutor: loading the set, and moving between its screens.

Only the list is imported at the top, so that it is on screen while the mathematics loads.
"""

from __future__ import annotations

import asyncio
import random
import time
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

from textual import work

from tutor.errors import TutorError
from tutor.problems.loading.sources import SectionOutline, bundled_course, outline, read_sources, set_files
from tutor.teaching.study.progress import Progress, course_of
from tutor.tui.base import BaseApp
from tutor.tui.screens.home_screen import HomeScreen

if TYPE_CHECKING:
    from tutor.problems.problem_set import ProblemSet
    from tutor.teaching.documents.blocks import Document
    from tutor.teaching.study.mastery import Preference
    from tutor.teaching.study.sitting import Sitting

_WATCH_EVERY = 0.5


class TutorApp(BaseApp):
    def __init__(self, path: Path | None = None, start: str | None = None, problems: ProblemSet | None = None) -> None:
        """With `start`, the set is given already loaded."""
        super().__init__()
        self.path, self.start, self.problems = path, start, problems
        self.headings: list[SectionOutline] = outline(read_sources(path or bundled_course()))
        self.progress = Progress(course_of(path))
        self.standings, self.settings = self.progress.standings(), self.progress.settings()
        self.home = HomeScreen(self)
        self._loaded, self._stamp, self._notice = asyncio.Event(), self._stamps(), ""
        self._faults = ""
        self._opening = False  # once the student has chosen for themselves, resuming would override them
        if self.settings.get("theme") in self.available_themes:
            self.theme = self.settings["theme"]

    @property
    def set_title(self) -> str:
        if self.path is None:
            return "Propagation of uncertainty"
        return self.headings[0].title if len(self.headings) == 1 else self.path.resolve().name

    @property
    def last_exercise(self) -> str:
        return str(self.settings.get("sitting", {}).get("exercise", ""))

    @property
    def preference(self) -> Preference:
        from tutor.teaching.study.mastery import Preference

        return Preference(**self.settings.get("preference", {}))

    def get_default_screen(self) -> HomeScreen:
        return self.home

    def on_mount(self) -> None:
        if self.start and self.problems:
            self._loaded.set()
            self._show(self._sitting(self.start))
        else:
            self.call_after_refresh(self._load, resume=bool(self.settings.get("open")))
        if self.path:
            self.set_interval(_WATCH_EVERY, self._watch)
        self.call_after_refresh(self.mention_trouble)

    def mention_trouble(self) -> None:
        if self.progress.notice != self._notice:
            self._notice = self.progress.notice
            self.tell(self._notice, trouble=True)

    def remember(self, name: str, value: object) -> None:
        self.settings[name] = value
        self._thread.submit(self.progress.remember, name, value)

    def on_unmount(self) -> None:
        self._thread.submit(self.progress.flush)

    def action_switch_theme(self) -> None:
        super().action_switch_theme()
        self.remember("theme", self.theme)

    def _stamps(self) -> object:
        try:
            return (
                [(file, file.stat().st_mtime_ns, file.stat().st_size) for file in set_files(self.path)]
                if self.path
                else None
            )
        except (OSError, TutorError):
            return None

    def _watch(self) -> None:
        if (stamp := self._stamps()) != self._stamp:
            self._stamp = stamp
            self._load()

    def _read(self) -> tuple[ProblemSet, list[SectionOutline]]:
        import tutor.tui.screens.exercise_screen  # noqa: F401 - imported here, off the screen's thread
        from tutor.problems.loading.set_loader import load_set

        problems = load_set(self.path)
        return problems, [
            SectionOutline(s.title, bool(s.lesson), [(e.id, e.title) for e in s.exercises]) for s in problems.sections
        ]

    @work
    async def _load(self, *, resume: bool = False) -> None:
        from tutor.tui.screens.document_screens import FaultsScreen

        try:
            self.problems, self.headings = await self.compute(self._read)
        except TutorError as error:
            self._faults = str(error)
            self._show_faults(self._faults)
            return
        from tutor.tui.screens.exercise_screen import ExerciseScreen

        reloaded = self._loaded.is_set()
        self._loaded.set()
        if isinstance(self.screen, FaultsScreen):
            await self.pop_screen()
        self.home.fill()
        self.home.preview()
        for screen in self.screen_stack:
            if isinstance(screen, ExerciseScreen) and screen.sitting.written.id in self.problems:
                screen.reload(self.problems[screen.sitting.written.id])
        if reloaded:
            self.tell("The set was saved, and has been reloaded.")
        elif resume and self.last_exercise in self.problems and not self._opening:
            self.open(self.last_exercise)

    def _show_faults(self, faults: str) -> None:
        from tutor.teaching.documents.blocks import Bullets, Paragraph
        from tutor.tui.screens.document_screens import FaultsScreen

        document: Document = [
            Paragraph("Mend these and save; the set reloads by itself.", "result"),
            Bullets(tuple(faults.splitlines())),
        ]
        if isinstance(self.screen, FaultsScreen):
            self.screen.view.show(document)
        else:
            self.push_screen(FaultsScreen("The set has errors", document))

    async def _loaded_set(self) -> ProblemSet:
        self._opening = True
        if self._faults and not self._loaded.is_set():
            self._show_faults(self._faults)
        await self._loaded.wait()
        assert self.problems is not None
        return self.problems

    def document_for(self, target: str | int) -> Document:
        from tutor.teaching.documents.blocks import Heading as Title
        from tutor.teaching.solutions.solution import lesson
        from tutor.teaching.solutions.statement import whole_statement

        assert self.problems is not None
        if isinstance(target, int):
            return lesson(self.problems.sections[target]) if target < len(self.problems.sections) else []
        exercise = self.problems.get(target)
        return [Title(exercise.title), *whole_statement(self.preference.applied(exercise))] if exercise else []

    def _sitting(self, name: str) -> Sitting:
        from tutor.teaching.study.sitting import Sitting

        assert self.problems is not None
        whole = self.problems.whole_of(self.problems[name])
        sitting = Sitting.resumed(whole, self.progress, self.preference, self.progress.settings().get("sitting"))
        sitting.part = next((index for index, part in enumerate(whole.parts) if part.id == name), sitting.part)
        return sitting

    def _show(self, sitting: Sitting) -> None:
        from tutor.tui.screens.exercise_screen import ExerciseScreen

        self.remember("open", True)
        if isinstance(self.screen, ExerciseScreen):
            self.screen.begin(sitting)
        else:
            self.push_screen(ExerciseScreen(self, sitting))

    @work(exclusive=True, group="open")
    async def open(self, target: str | int) -> None:
        """An exercise by its id, or a lesson by its position."""
        from tutor.tui.screens.document_screens import LessonScreen

        problems = await self._loaded_set()
        if isinstance(target, int):
            section = problems.sections[target]
            document = await self.compute(lambda: self.document_for(target))
            await self.go_home()
            if not await self.push_screen_wait(LessonScreen(f"Lesson {target + 1}: {section.title}", document[1:])):
                return
            undone = [each.id for each in section.exercises if self.standings.get(each.id) not in ("solved", "helped")]
            name = (undone or [section.exercises[0].id])[0]
        else:
            name = target
        if name in problems:
            self._show(await self.compute(lambda: self._sitting(name)))

    async def go_home(self, at: str | None = None) -> None:
        self.remember("open", False)
        while len(self.screen_stack) > 1:
            await self.pop_screen()
        self.home.fill(at)

    async def go_on(self, sitting: Sitting) -> None:
        """To whatever follows this exercise."""
        if sitting.practice:
            self.action_practise()
            return
        targets, name = self.home.targets, sitting.written.id
        later = targets[targets.index(name) + 1 :] if name in targets else []
        target = next((each for each in later if isinstance(each, str) or self.headings[each].has_lesson), None)
        if target is None:
            await self.go_home(name)
            self.tell("That was the last exercise. Press F2 to practise with fresh numbers.")
        else:
            self.open(target)

    @work(exclusive=True, group="open")
    async def action_practise(self) -> None:
        problems = await self._loaded_set()

        def pick() -> Sitting:
            from tutor.teaching.study.mastery import next_practice
            from tutor.teaching.study.sitting import Sitting

            chosen = next_practice(problems, self.progress.attempts(), self.preference, time.time(), random.Random())
            return Sitting.fresh(chosen, self.progress, self.preference, practice=True)

        self._show(await self.compute(pick))

    @work(exclusive=True, group="open")
    async def action_progress(self) -> None:
        problems = await self._loaded_set()
        from tutor.tui.screens.progress_screen import ProgressScreen

        await self.push_screen(ProgressScreen(self, problems))

    @work(exclusive=True, group="open")
    async def action_lab(self) -> None:
        await self._loaded_set()
        from tutor.tui.screens.lab_screen import LabScreen

        await self.push_screen(LabScreen(self))

    @work(exclusive=True, group="open")
    async def action_preference(self) -> None:
        await self._loaded_set()
        from tutor.measurement.rounding import ROUNDING_RULES
        from tutor.propagation.methods import METHODS
        from tutor.teaching.study.mastery import Preference
        from tutor.tui.dialogs import Ask

        default, now = {"": "as each exercise says"}, self.preference
        methods = default | {name: name for name in METHODS}
        method = await self.push_screen_wait(Ask("Which method does your course use?", methods, now.method))
        if method is None:
            return
        rules = default | {name: rule.advice for name, rule in ROUNDING_RULES.items()}
        rules |= {f"{name}-up": f"{ROUNDING_RULES[name].advice}, rounding up" for name in ("one", "two")}
        rounding = await self.push_screen_wait(Ask("How does it round an uncertainty?", rules, now.rounding))
        if rounding is not None:
            self.remember("preference", asdict(Preference(method, rounding)))
            self.tell("Saved. Exercises that are about one particular method keep theirs.")
            self.home.preview()
