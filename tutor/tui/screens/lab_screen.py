"""The lab: a live calculator for a student's own measurements."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable
from pathlib import Path
from typing import ClassVar

from textual import work
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.screen import Screen
from textual.widgets import Footer, Static

from tutor.errors import TutorError
from tutor.files import data_folder, write_whole
from tutor.lab.improving import improvement
from tutor.lab.sheet import InputRow, Sheet, open_sheet
from tutor.lab.standards import standards
from tutor.measurement.formatting import show
from tutor.propagation.analysis import Analysis
from tutor.teaching.documents.as_markup import RENDERERS
from tutor.teaching.documents.blocks import Document, Heading, Paragraph
from tutor.teaching.solutions.plots import budget_bars, error_bars, histogram
from tutor.teaching.solutions.side_by_side import histogram_text, reasons
from tutor.tui.base import BaseApp
from tutor.tui.dialogs import Ask
from tutor.tui.lab_form import SheetForm
from tutor.tui.widgets import DocumentView, Pane, TitleBar, literal

_STARTER = Sheet("g = 4*pi^2*L/T^2", (InputRow("L", "0.950 ± 0.005", "m"), InputRow("T", "1.96 ± 0.01", "s")))
_TRIALS = ["", "20", "100", "1000", "10000", "1000000"]
_VIEWS = ("compare", "simulation", "improve", "working", "standards")
_FILE_MENU = {
    "save": "Save this sheet",
    "open": "Open a sheet",
    "new": "Start an empty sheet",
    "exercise": "Save as an exercise",
    "text": "Copy the result and working as text",
    "markdown": "Copy as Markdown",
    "latex": "Copy as LaTeX",
    "write": "Write the working to a file (.txt, .md or .tex)",
}


class _OutdatedError(Exception):
    """The sheet changed while it was being simulated."""


def _last_sheet() -> Path:
    return data_folder() / "last-sheet.yaml"


class LabScreen(Screen[None]):
    AUTO_FOCUS = "#formula"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f2", "more", "More"),
        Binding("f3,ctrl+down", "nudge(-1)", "±↓"),
        Binding("f4,ctrl+up", "nudge(1)", "±↑"),
        Binding("f5", "rerun", "Rerun"),
        Binding("f6", "trials", "Trials"),
        Binding("f7", "view", "View"),
        Binding("f8", "file", "File"),
        Binding("ctrl+s", "file('save')", show=False),
        Binding("ctrl+o", "file('open')", show=False),
        Binding("escape", "leave", "Back"),
        Binding("up", "step(-1)", show=False),
        Binding("down", "step(1)", show=False),
        Binding("pageup", "move(-9)", show=False, priority=True),
        Binding("pagedown", "move(9)", show=False, priority=True),
    ]
    KEYS = (
        ("Tab, ↑ ↓", "move between fields; clear a row to remove it"),
        ("a value", "5.0 +- 0.1, readings like [4.9, 5.2, 5.0], or a column like @data.csv:time"),
        ("distribution", "normal, uniform, triangular, arcsine, t(4) or resample"),
        ("F2", "more: a target, trials, method, coverage, correlations, a line fit"),
        ("F3, F4", "nudge the uncertainty of the row you are in, down or up"),
        ("F5, F6", "rerun with new random numbers; change the number of trials"),
        ("F7", "view: methods, simulation, what to improve, working, standards"),
        ("F8", "save (Ctrl+S), open (Ctrl+O), save as an exercise, copy"),
    )

    def __init__(self, host: BaseApp, sheet: Sheet | None = None, path: Path | None = None) -> None:
        """With no sheet, the lab reopens the last one and keeps it on leaving."""
        super().__init__()
        self.host, self.path, self._keeps = host, path, sheet is None
        if sheet is None:
            sheet = _STARTER
            with contextlib.suppress(TutorError):
                sheet = open_sheet(_last_sheet(), folder=Path())
        self.form = SheetForm(sheet)
        self.view, self.results, self.note = 0, DocumentView(), Static(id="note")
        self._wanted: tuple[Sheet, int] | None = None
        self._good: tuple[Sheet, Analysis] | None = None
        self._runs: list[float] = []

    def compose(self) -> ComposeResult:
        yield TitleBar("errbar lab")
        with Vertical(id="lab"):
            yield self.form
            yield Vertical(self.note, Pane(self.results, id="results", classes="pane"), id="outcome")
        yield Footer(compact=True)

    def on_mount(self) -> None:
        self._update()

    def on_unmount(self) -> None:
        if self._keeps and self._wanted:
            with contextlib.suppress(TutorError):
                write_whole(_last_sheet(), self._wanted[0].saved(), overwrite=True)
        self._wanted = None

    def on_input_changed(self) -> None:
        self._update()

    def on_input_submitted(self) -> None:
        self.focus_next()

    @work
    async def _update(self) -> None:
        wanted = (self.form.sheet, self.view)
        if wanted == self._wanted:
            return
        self._wanted = wanted
        views = "  ".join(f"[{name}]" if index == self.view else name for index, name in enumerate(_VIEWS))
        self.query_one(TitleBar).show("errbar lab", views)
        try:
            document = await self.host.compute(lambda: self._worked(wanted))
        except _OutdatedError:
            return
        except TutorError as error:
            self.note.update(literal(f"{'Showing the last result. ' * bool(self._good)}{error}"))
        else:
            self.note.update(literal(""))
            self.results.show(document)

    def _worked(self, wanted: tuple[Sheet, int]) -> Document:
        sheet, view = wanted

        def progress(done: int, total: int) -> None:
            if self._wanted is not wanted:
                raise _OutdatedError
            if total > 3_000_000 and done % (1 << 20) == 0:
                self.call_later(self.note.update, literal(f"Simulating: {done / total:.0%} of {total:,} trials"))

        progress(1, 1)
        last = self._good
        found = last[1] if last and last[0] == sheet else sheet.analysis(progress)
        spread = found["monte-carlo"].uncertainty
        if last and last[0] != sheet:
            self._runs = self._runs if last[0].reseeded(sheet.seed) == sheet else []
        if (not last or last[0] != sheet) and spread is not None:
            self._runs = [*self._runs[-7:], spread]
        document = [Paragraph(sheet.headline(found), "result"), *self._view(_VIEWS[view], sheet, found)]
        self._good = (sheet, found)
        return document

    def _view(self, name: str, sheet: Sheet, found: Analysis) -> Document:
        model = found.model
        runs = (
            f"{found.simulation.trials.count:,} trials. Monte Carlo in each run so far: "
            f"{', '.join(show(run) for run in self._runs)}"
        )
        scatter: Document = [Paragraph(runs, "note")] if sheet.draws else []
        if name == "compare":
            notes = [Paragraph(text, "note") for text in model.notes]
            plots = [
                *error_bars(found),
                *scatter,
                *budget_bars(found),
                *histogram(found),
            ]
            return [*plots, *notes, *reasons(found)]
        if name == "simulation":
            return [*histogram(found), *scatter, Paragraph(histogram_text(found))]
        if name == "improve":
            tip = [Paragraph("Press F2 to set a target, and see what each input would need to be.", "note")] * (
                not sheet.target
            )
            return [*improvement(found, sheet.target_for(model)), *budget_bars(found), *tip]
        return (
            [*sheet.working(found), *sheet.in_symbols(found)]
            if name == "working"
            else [Heading("By the standards"), *standards(found)]
        )

    def action_more(self) -> None:
        more = self.query_one("#more").toggle_class("open")
        self.form.boxes["target" if more.has_class("open") else "formula"].focus()

    def action_nudge(self, direction: int) -> None:
        index = next((i for i, fields in enumerate(self.form.rows) if self.focused in fields.boxes), 0)
        try:
            self.form.rows[index].boxes[1].value = self.form.sheet.nudged(index, direction).rows[index].value
        except TutorError as error:
            self.note.update(literal(str(error)))

    def action_rerun(self) -> None:
        seed = self.form.boxes["seed"]
        seed.value = str(int(seed.value[:18]) + 1 if seed.value.isdecimal() else 1)

    def action_trials(self) -> None:
        box = self.form.boxes["draws"]
        box.value = _TRIALS[(_TRIALS.index(box.value) + 1) % len(_TRIALS)] if box.value in _TRIALS else ""

    def action_view(self) -> None:
        self.view = (self.view + 1) % len(_VIEWS)
        self.query_one("#results").scroll_home(animate=False)
        self._update()

    def action_step(self, by: int) -> None:
        self.form.step_focus(by)

    def action_move(self, lines: int) -> None:
        self.query_one("#results", Pane).move(lines)

    def action_leave(self) -> None:
        if isinstance(self.host, LabApp):
            self.host.exit()
        else:
            self.dismiss()

    @work
    async def action_file(self, choice: str | None = None) -> None:
        choice = choice or await self.app.push_screen_wait(Ask("File", _FILE_MENU))
        sheet = self.form.sheet

        def working(kind: str) -> str:
            return RENDERERS[kind](sheet.report(sheet.analysis()))

        try:
            if choice == "save":
                self.path = (
                    await self._write(str(self.path or "sheet.yaml"), lambda path: sheet.saved(path.parent))
                    or self.path
                )
            elif choice == "exercise":
                await self._write("exercise.yaml", lambda path: sheet.as_exercise(path.stem))
            elif choice == "write":
                await self._write(
                    "working.md", lambda path: working({".md": "markdown", ".tex": "latex"}.get(path.suffix, "text"))
                )
            elif choice == "new":
                await self._replace(Sheet(), None)
            elif choice == "open" and (
                name := await self.app.push_screen_wait(Ask("Open which sheet?", start="sheet.yaml"))
            ):
                await self._replace(open_sheet(Path(name).expanduser()), Path(name).expanduser())
            elif choice in RENDERERS:
                self.app.copy_to_clipboard(await self.host.compute(lambda: working(choice)))
                self.host.tell("Copied. If your terminal blocks the clipboard, write it to a file from F8.")
        except TutorError as error:
            self.host.tell(str(error), trouble=True)

    async def _write(self, start: str, content: Callable[[Path], str]) -> Path | None:
        name = await self.app.push_screen_wait(Ask("Save to which file?", start=start))
        if not name:
            return None
        path = Path(name).expanduser()
        question = Ask(f"{name} already exists. Replace it?", {"no": "No", "yes": "Yes, replace it"})
        own = path == self.path and start == str(self.path)
        if os.path.exists(path) and not own and await self.app.push_screen_wait(question) != "yes":
            return None
        await self.host.compute(lambda: write_whole(path, content(path), overwrite=True))
        self.host.tell(f"Saved {name}.")
        return path

    async def _replace(self, sheet: Sheet, path: Path | None) -> None:
        old, self.form, self.path, self._good = self.form, SheetForm(sheet), path, None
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
