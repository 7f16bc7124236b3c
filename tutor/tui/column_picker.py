"""Taking a column from a file into the lab's form, by lists."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from textual.widgets import Input

from tutor.errors import TutorError
from tutor.lab.picking import data_files, name_for_column, unit_doubt
from tutor.propagation.inputs.columns import ColumnChoice, columns_in
from tutor.tui.base import BaseApp
from tutor.tui.dialogs import Ask
from tutor.tui.lab_form import SheetForm

_ELSEWHERE = "/"  # no file has this name
_FIT_FIELDS = {"fit_x": "x", "fit_y": "y", "fit_x_uncertainty": "the ± of x", "fit_y_uncertainty": "the ± of y"}


class ColumnPicker:
    def __init__(self, host: BaseApp, form: SheetForm) -> None:
        self.host, self.form = host, form

    async def pick(self) -> None:
        """Settle a doubtful unit if there is one. Otherwise fill the focused field, or ask what to fill."""
        boxes = {self.form.boxes[name]: role for name, role in _FIT_FIELDS.items()}
        boxes |= {fields.boxes[1]: fields.row.name or "this input" for fields in self.form.rows}
        focused = next((box for box in boxes if box.has_focus), None)
        for box in boxes:
            if await self._settle_unit(box):
                return
        if not (columns := await self._columns()):
            return
        if focused:
            await self._fill(focused, boxes[focused], columns)
        else:
            await self._ask_use(columns)

    async def _ask(self, question: str, options: Mapping[str, str] | None = None) -> str | None:
        return await self.host.push_screen_wait(Ask(question, options))

    async def _columns(self) -> list[ColumnChoice]:
        sheet = self.form.sheet
        files = {name: name for name in data_files(sheet)}
        file = await self._ask("Which file?", files | {_ELSEWHERE: "Another file…"}) if files else _ELSEWHERE
        if file == _ELSEWHERE:
            file = await self._ask("Type the name of the data file.")
        if not file:
            return []
        if not (columns := await self.host.compute(lambda: columns_in(file, sheet.folder))):
            raise TutorError(f"{file} has no column of numbers.")
        return columns

    async def _ask_use(self, columns: Sequence[ColumnChoice]) -> None:
        empty = {fields.row.name: fields for fields in self.form.rows if not fields.row.value}
        uses = {f"={name}": f"Repeated readings of {name or 'a new input'}" for name in empty}
        use = await self._ask("Use it for what?", uses | {"fit": "A fit of one column against another"})
        if use == "fit":
            if await self._fill(self.form.boxes["fit_x"], "x", columns):
                others = [column for column in columns if column.reference != self.form.boxes["fit_x"].value]
                await self._fill(self.form.boxes["fit_y"], "y", others or columns)
        elif use:
            await self._fill(empty[use[1:]].boxes[1], use[1:] or "the new input", columns)

    async def _fill(self, box: Input, role: str, columns: Sequence[ColumnChoice]) -> bool:
        reference = await self._ask(f"Which column is {role}?", {column.reference: column.label for column in columns})
        if not reference:
            return False
        box.value = reference
        heading = next(column.name for column in columns if column.reference == reference)
        for fields in self.form.rows:
            if box in fields.boxes and not fields.row.name:
                fields.boxes[0].value = name_for_column(heading, (other.row.name for other in self.form.rows))
        await self._settle_unit(box)
        return True

    async def _settle_unit(self, box: Input) -> bool:
        """Whether there was a doubt to ask about."""
        reference, sheet = box.value, self.form.sheet
        if not (doubt := await self.host.compute(lambda: unit_doubt(reference, sheet))):
            return False
        choices = {settled: label for label, settled in doubt.choices}
        box.value = await self._ask(f"Which unit is {reference.lstrip('@')} in?", choices) or reference
        return True
