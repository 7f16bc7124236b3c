"""The lab's fields: a formula, a row for each variable, and further settings."""

from __future__ import annotations

from dataclasses import replace
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.suggester import SuggestFromList
from textual.widgets import Input, Label

from tutor.lab.per_input import PER_INPUT
from tutor.lab.sheet import InputRow, Sheet
from tutor.measurement.rounding import ROUNDING_RULES
from tutor.propagation.formula.parsing import MAX_INPUTS
from tutor.propagation.inputs.components.instrument import INSTRUMENT_RULES
from tutor.propagation.inputs.distributions import COVERAGES, DISTRIBUTIONS, POISSON, RESAMPLE
from tutor.propagation.inputs.outliers import OUTLIER_TESTS
from tutor.propagation.inputs.readings import READING_RULES
from tutor.propagation.methods import METHODS
from tutor.tui.widgets import Pane, literal

# A field of the sheet: its label, what it shows when empty, and the words it completes.
_SETTINGS: dict[str, tuple[str, str, list[str]]] = {
    "target": ("target ±", "like 0.02 or 0.5%", []),
    "draws": ("trials", "many, evenly spread", []),
    "method": ("report by", "quadrature", list(METHODS)),
    "rounding": ("rounding", "one-or-two", list(ROUNDING_RULES)),
    "coverage": ("± means", "standard, 95 or limits", list(COVERAGES)),
    "accepted": ("accepted value", "9.81 m/s^2, or 9.812 +- 0.003", []),
    "resolution": ("resolution", "V = 0.01; L = 1 mm", []),
    "tolerance": ("tolerance", PER_INPUT["tolerance"], []),
    "instrument": ("a step gives", "half, full or uniform", list(INSTRUMENT_RULES)),
    "k": ("certificate's k", PER_INPUT["k"], []),
    "results": ("weighted mean of", PER_INPUT["results"], []),
    "outliers": ("outlier test", "chauvenet, q, grubbs, or t = q", list(OUTLIER_TESTS)),
    "correlations": ("correlations", "a, b = 0.9; a, c = 0.2", []),
    "readings": ("readings give", "sem, sd, half-range", list(READING_RULES)),
    "together": ("read together", "V, I", []),
    "fit_x": ("fit: x", "[1, 2, 3] s or @data.csv:t", []),
    "fit_y": ("fit: y", "[2.1, 3.9, 6.2] m or @data.csv:ln(V)", []),
    "fit_x_uncertainty": ("fit: ± in x", "one for all, or a list", []),
    "fit_y_uncertainty": ("fit: ± in y", "empty for an unweighted fit", []),
    "fit_model": ("fit: model", "a line, or like A*exp(-x/tau)", []),
    "fit_start": ("fit: start at", "searched for, or like tau = 2", []),
    "fit_through": ("fit: through", "origin, for no intercept", ["origin"]),
    "fit_lines": ("fit: lines", "worst: steepest and shallowest", ["worst"]),
    "fit_names": ("slope, intercept", "m, b", []),
    "probability": ("expand to", "95%", []),
    "decimal": ("decimal mark", "point or comma", ["point", "comma"]),
    "seed": ("seed", "0", []),
}


def _box(value: str, hint: str, classes: str = "", words: list[str] | None = None, name: str | None = None) -> Input:
    suggester = SuggestFromList(words) if words else None
    return Input(value, hint, compact=True, classes=classes, suggester=suggester, id=name, select_on_focus=False)


class RowFields(Horizontal):
    def __init__(self, row: InputRow, *, is_offered: bool = False) -> None:
        self.dof, self._offered = row.dof, row if is_offered else None
        self.boxes = [
            _box(row.name, "name", "first"),
            _box(row.value, "5.0 +- 0.1, or [4.9, 5.2, 5.0]"),
            _box(row.unit, "", "unit"),
            _box(row.distribution, "", "shape", [*DISTRIBUTIONS, RESAMPLE, POISSON]),
        ]
        super().__init__(*self.boxes, classes="line")

    @property
    def row(self) -> InputRow:
        name, value, unit, shape = (box.value for box in self.boxes)
        return InputRow(name, value, unit, shape, self.dof)

    @property
    def is_untouched(self) -> bool:
        """Whether the lab added it for a name in the formula, and nothing has been typed in it."""
        return self.row == self._offered


class SheetForm(Pane):
    # Otherwise, once the fields overflow, the arrows would scroll them and leave the cursor where it was.
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "screen.step(-1)", show=False),
        Binding("down", "screen.step(1)", show=False),
    ]

    def __init__(self, sheet: Sheet) -> None:
        super().__init__(id="sheet")
        self._start = sheet
        self.rows = [RowFields(row) for row in (*sheet.rows, InputRow())]
        self.more = Vertical(id="more")  # held, since keys may come while a new form is being mounted
        self.boxes = {
            "formula": _box(sheet.formula, "v = D/T", name="formula"),
            "unit": _box(sheet.unit, "its unit", "shape"),
            **{name: _box(getattr(sheet, name), hint, "", words, name) for name, (_, hint, words) in _SETTINGS.items()},
        }

    def compose(self) -> ComposeResult:
        yield Horizontal(Label("formula", classes="first"), self.boxes["formula"], self.boxes["unit"], classes="line")
        headings = {"name": "first", "value ± uncertainty": "grow", "unit": "unit", "distribution": "shape"}
        yield Horizontal(*(Label(text, classes=width) for text, width in headings.items()), classes="line")
        yield Vertical(*self.rows, id="rows")
        with self.more:
            for name, (label, _, _) in _SETTINGS.items():
                yield Horizontal(Label(literal(label), classes="setting"), self.boxes[name], classes="line")

    @property
    def sheet(self) -> Sheet:
        blank = Sheet()
        texts = {name: box.value.strip() or getattr(blank, name) for name, box in self.boxes.items()}
        return replace(self._start, rows=tuple(fields.row for fields in self.rows), **texts)  # type: ignore[arg-type]

    def on_mount(self) -> None:
        self._offer_rows()

    def _offer_rows(self) -> None:
        """A row for each name that the formula lacks. One for a half-typed name goes when the name does."""
        spare = {fields.row.name: fields for fields in self.rows if fields.is_untouched}
        typed = tuple(fields.row for fields in self.rows if not fields.is_untouched)
        wanted = replace(self.sheet, rows=typed).missing_rows()
        if wanted is None:
            return
        for name in spare.keys() - set(wanted):
            self.rows.remove(spare[name])
            spare[name].remove()
        for name in [name for name in wanted if name not in spare][: MAX_INPUTS + 1 - len(self.rows)]:
            fields = RowFields(InputRow(name), is_offered=True)
            self.query_one("#rows").mount(fields, before=self.rows[-1])
            self.rows.insert(-1, fields)

    def on_input_changed(self, event: Input.Changed) -> None:
        if event.input in self.boxes.values():
            self._offer_rows()
        if self.rows[-1].row != InputRow() and len(self.rows) <= MAX_INPUTS:
            self.rows.append(RowFields(InputRow()))
            self.query_one("#rows").mount(self.rows[-1])

    def _grid(self) -> list[list[Input]]:
        """A wide box stands in each column that it spans."""
        formula, unit = self.boxes["formula"], self.boxes["unit"]
        grid = [[formula, formula, unit, unit], *(fields.boxes for fields in self.rows)]
        if self.more.has_class("open"):
            grid += [[self.boxes[name]] * len(grid[0]) for name in _SETTINGS]
        return grid

    def step_focus(self, by: int) -> None:
        """Up or down a column."""
        grid = self._grid()
        for index, line in enumerate(grid):
            if self.screen.focused in line:
                column = 1 if line[0] is line[1] and grid[1][0].value else line.index(self.screen.focused)
                grid[min(max(index + by, 0), len(grid) - 1)][column].focus()
                return
