"""The lab: a live calculator for a student's own measurements."""

from __future__ import annotations

import os
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import ClassVar

from textual import work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.widgets import Footer, Static

from tutor.errors import TutorError
from tutor.files import write_whole
from tutor.lab.bench import VIEWS, Bench, next_seed, next_trials, views_of
from tutor.lab.exercise_sheets import as_exercise
from tutor.lab.figure import figure_file
from tutor.lab.sheet import Sheet
from tutor.lab.sheet_file import keep_as_last, last_sheet, open_sheet, sheet_text
from tutor.lab.sheet_report import sheet_report
from tutor.teaching.documents.as_markup import RENDERERS
from tutor.teaching.documents.blocks import Document
from tutor.tui.base import BaseApp, BaseScreen
from tutor.tui.column_picker import ColumnPicker
from tutor.tui.dialogs import Ask
from tutor.tui.lab_form import SheetForm
from tutor.tui.widgets import DocumentView, Pane, TitleBar, literal

_LONG_RUN, _TELL_EVERY = 3_000_000, 1 << 20  # trials; a shorter run is over before a note could be read
_STYLES = {".md": "markdown", ".tex": "latex"}
_FILE_MENU = {
    "save": "Save this sheet",
    "open": "Open a sheet",
    "new": "Start an empty sheet",
    "exercise": "Save as an exercise",
    "text": "Copy the result and working as text",
    "markdown": "Copy as Markdown",
    "latex": "Copy as LaTeX",
    "write": "Write the working to a file (.txt, .md or .tex)",
    "figure": "Write a figure for a report (.png, .svg or .pdf)",
}


class _OutdatedError(Exception):
    """The sheet changed while it was being simulated."""


def _rendered(sheet: Sheet, style: str) -> str:
    return RENDERERS[style](sheet_report(sheet, sheet.analysis()))


class LabScreen(BaseScreen[None]):
    AUTO_FOCUS = "#formula"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+f", "more", "Fields", priority=True),
        Binding("shift+down,ctrl+down", "nudge(-1)", "Nudge the ± down", show=False),
        Binding("shift+up,ctrl+up", "nudge(1)", "Nudge the ± up", show=False),
        Binding("f5", "rerun", "New", tooltip="New random numbers"),
        Binding("ctrl+r", "trials", "Trials"),
        Binding("f7", "view", "View"),
        Binding("ctrl+o", "file", "File"),
        Binding("ctrl+d", "data", "Data", priority=True),
        Binding("ctrl+s", "file('save')", "Save", show=False),
        Binding("escape", "leave", "Back"),
        Binding("up", "step(-1)", show=False),
        Binding("down", "step(1)", show=False),
        Binding("pageup", "move(-9)", show=False, priority=True),
        Binding("pagedown", "move(9)", show=False, priority=True),
    ]
    KEYS = (
        ("Tab, ↑ ↓", "move between fields; clear a row to remove it"),
        ("a value", "5.0 +- 0.1, readings like [4.9, 5.2, 5.0], or a column like @data.csv:time"),
        ("distribution", "normal, uniform, triangular, arcsine, t(4), resample, or poisson for a count"),
        (
            "Ctrl+F",
            "more: a target, trials, method, coverage, an accepted value, an instrument's resolution and tolerance, "
            "a certificate's k, results to weight, an outlier test, correlations, a fit",
        ),
        ("Shift+↓ ↑", "nudge the uncertainty of the row you are in, down or up"),
        ("F5, Ctrl+R", "rerun with new random numbers; change the number of trials"),
        ("F7", "view: the fit, methods, simulation, what to improve, working, standards"),
        ("Ctrl+O", "save (Ctrl+S), open, save as an exercise, copy, write a figure"),
        ("Ctrl+D", "pick a column from a data file, or settle its unit"),
    )

    def __init__(self, host: BaseApp, sheet: Sheet | None = None, path: Path | None = None) -> None:
        """With no sheet, the lab reopens the last one and keeps it on leaving."""
        super().__init__()
        self.host, self.path, self._keeps = host, path, sheet is None
        self.form, self.bench = SheetForm(sheet or last_sheet()), Bench()
        self.view, self.results, self.note = VIEWS[0], DocumentView(), Static(id="note")
        self._views = VIEWS
        self._wanted: tuple[Sheet, str] | None = None

    def compose(self) -> ComposeResult:
        yield TitleBar("errbar lab")
        with Vertical(id="lab"):
            yield self.form
            yield Vertical(self.note, Pane(self.results, id="results", classes="pane"), id="outcome")
        yield Footer(compact=True, show_command_palette=False)

    def on_mount(self) -> None:
        self._update()

    def on_unmount(self) -> None:
        if self._keeps and self._wanted:
            keep_as_last(self._wanted[0])
        self._wanted = None

    def on_input_changed(self) -> None:
        self._update()

    def on_input_submitted(self) -> None:
        self.focus_next()

    @work
    async def _update(self) -> None:
        sheet = self.form.sheet
        if views_of(sheet) != self._views:  # a fit has come or gone
            self._views = views_of(sheet)
            self.view = self._views[0]
        wanted = (sheet, self.view)
        if wanted == self._wanted:
            return
        self._wanted = wanted
        views = "  ".join(f"[{name}]" if name == self.view else name for name in self._views)
        self.query_one(TitleBar).show("errbar lab", views)
        try:
            document = await self.host.compute(lambda: self._worked(wanted))
        except _OutdatedError:
            return
        except TutorError as error:
            self.note.update(literal(f"Showing the last result. {error}" if self.bench.last else str(error)))
        else:
            self.note.update(literal(""))
            self.results.show(document)

    def _worked(self, wanted: tuple[Sheet, str]) -> Document:
        sheet, view = wanted

        def progress(done: int, total: int) -> None:
            if self._wanted is not wanted:
                raise _OutdatedError
            if total > _LONG_RUN and done % _TELL_EVERY == 0:
                self.call_later(self.note.update, literal(f"Simulating: {done / total:.0%} of {total:,} trials"))

        progress(1, 1)
        return self.bench.view(sheet, view, progress)

    def action_more(self) -> None:
        more = self.form.more.toggle_class("open")
        self.form.boxes["target" if more.has_class("open") else "formula"].focus()

    def action_nudge(self, direction: int) -> None:
        index = next((i for i, fields in enumerate(self.form.rows) if self.focused in fields.boxes), 0)
        try:
            self.form.rows[index].boxes[1].value = self.form.sheet.nudged(index, direction).rows[index].value
        except TutorError as error:
            self.note.update(literal(str(error)))

    def action_rerun(self) -> None:
        seed = self.form.boxes["seed"]
        seed.value = next_seed(seed.value)

    def action_trials(self) -> None:
        box = self.form.boxes["draws"]
        box.value = next_trials(box.value)

    def action_view(self) -> None:
        self.view = self._views[(self._views.index(self.view) + 1) % len(self._views)]
        self.query_one("#results").scroll_home(animate=False)
        self._update()

    def action_step(self, by: int) -> None:
        self.form.step_focus(by)

    def action_move(self, lines: int) -> None:
        self.query_one("#results", Pane).move(lines)

    def action_leave(self) -> None:
        if self.form.more.has_class("open"):
            self.action_more()
        elif isinstance(self.host, LabApp):
            self.host.exit()
        else:
            self.dismiss()

    @work
    async def action_data(self) -> None:
        try:
            await ColumnPicker(self.host, self.form).pick()
        except TutorError as error:
            self.host.tell(str(error), trouble=True)

    @work
    async def action_file(self, choice: str | None = None) -> None:
        choice = choice or await self.app.push_screen_wait(Ask("File", _FILE_MENU))
        actions: dict[str, Callable[[], Awaitable[None]]] = {
            "save": self._save,
            "open": self._open,
            "new": lambda: self._replace(Sheet(), None),
            "exercise": self._save_exercise,
            "write": self._save_working,
            "figure": self._save_figure,
        }
        try:
            if choice in RENDERERS:
                await self._copy(choice)
            elif choice:
                await actions[choice]()
        except TutorError as error:
            self.host.tell(str(error), trouble=True)

    async def _copy(self, style: str) -> None:
        sheet = self.form.sheet
        self.app.copy_to_clipboard(await self.host.compute(lambda: _rendered(sheet, style)))
        self.host.tell("Copied. If your terminal blocks the clipboard, write it to a file from Ctrl+O.")

    async def _save(self) -> None:
        start = str(self.path or "sheet.yaml")
        self.path = await self._write(start, lambda sheet, path: sheet_text(sheet, path.parent)) or self.path

    async def _save_exercise(self) -> None:
        await self._write("exercise.yaml", lambda sheet, path: as_exercise(sheet, path.stem))

    async def _save_working(self) -> None:
        await self._write("working.md", lambda sheet, path: _rendered(sheet, _STYLES.get(path.suffix, "text")))

    async def _save_figure(self) -> None:
        await self._write("figure.png", lambda sheet, path: figure_file(sheet, sheet.analysis(), path.suffix))

    async def _open(self) -> None:
        if name := await self.app.push_screen_wait(Ask("Open which sheet?", start="sheet.yaml")):
            path = Path(name).expanduser()
            await self._replace(open_sheet(path), path)

    async def _write(self, start: str, content: Callable[[Sheet, Path], str | bytes]) -> Path | None:
        name = await self.app.push_screen_wait(Ask("Save to which file?", start=start))
        if not name:
            return None
        sheet, path = self.form.sheet, Path(name).expanduser()
        question = Ask(f"{name} already exists. Replace it?", {"no": "No", "yes": "Yes, replace it"})
        is_open = path == self.path and start == str(self.path)
        if os.path.exists(path) and not is_open and await self.app.push_screen_wait(question) != "yes":
            return None
        await self.host.compute(lambda: write_whole(path, content(sheet, path), overwrite=True))
        self.host.tell(f"Saved {name}.")
        return path

    async def _replace(self, sheet: Sheet, path: Path | None) -> None:
        old, self.form, self.path, self.bench = self.form, SheetForm(sheet), path, Bench()
        await old.remove()
        await self.query_one("#lab").mount(self.form, before=0)
        self.results.show([])
        self.form.boxes["formula"].focus()
        self._update()


class LabApp(BaseApp):
    def __init__(self, sheet: Sheet | None = None, path: Path | None = None) -> None:
        super().__init__()
        self.sheet, self.path = sheet, path

    def on_mount(self) -> None:
        # Not sooner: a filled-in Input can be made only once the app has a screen.
        self.lab = LabScreen(self, self.sheet, self.path)
        self.push_screen(self.lab)
