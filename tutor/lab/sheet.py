"""A lab sheet: a student's own measurements and formula, as typed."""

from __future__ import annotations

import re
from dataclasses import asdict, dataclass, field, fields, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from tutor.errors import TutorError, choose, did_you_mean, quote
from tutor.files import read_text
from tutor.lab.improving import improvement
from tutor.lab.standards import standards
from tutor.measurement.formatting import show_decimal, show_pair
from tutor.measurement.interpretation import DECIMAL_MARKS, interpret, read_number
from tutor.measurement.rounding import Rounding, decimal_of
from tutor.measurement.units import NO_UNIT, Unit
from tutor.problems.exercise import Question
from tutor.problems.loading.set_loader import set_from_data
from tutor.problems.loading.yaml_text import MAX_BYTES, Faults, SetError, dump_yaml, read_yaml
from tutor.propagation.analysis import Analysis
from tutor.propagation.api import model_from
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.inputs.building import input_from, with_keys
from tutor.propagation.inputs.distributions import coverage_named
from tutor.propagation.inputs.input import Context
from tutor.propagation.inputs.readings import rule_named
from tutor.propagation.methods import method_named
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.simulation import OnProgress, Trials
from tutor.teaching.calculation.rule_formulas import uncertainty_formula
from tutor.teaching.documents.blocks import Document, Heading, Paragraph, equation
from tutor.teaching.solutions.side_by_side import comparison
from tutor.teaching.solutions.working import working

FORMAT = 1
_LADDER = [Decimal(step) for step in ("1", "1.2", "1.5", "2", "2.5", "3", "4", "5", "6", "8")]


@dataclass(frozen=True)
class InputRow:
    name: str = ""
    value: str = ""
    unit: str = ""
    distribution: str = ""
    dof: str = ""

    @property
    def spec(self) -> dict[str, Any]:
        more = {key: text.strip() for key in ("unit", "distribution", "dof") if (text := getattr(self, key)).strip()}
        return with_keys(self.value.strip(), **more)


@dataclass(frozen=True)
class Sheet:
    """Every field is text, so that a half-typed sheet can be saved too."""

    formula: str = ""
    rows: tuple[InputRow, ...] = ()
    unit: str = ""
    coverage: str = "standard"
    method: str = "quadrature"
    rounding: str = "one-or-two"
    readings: str = "sem"
    decimal: str = ""
    correlations: str = ""  # a, b = 0.9; a, c = 0.2
    together: str = ""
    fit_x: str = ""
    fit_y: str = ""
    fit_y_uncertainty: str = ""
    fit_names: str = ""  # slope, intercept
    draws: str = ""
    seed: str = ""
    target: str = ""
    probability: str = ""
    folder: Path = field(default=Path(), compare=False)  # where its data files are looked for

    @property
    def context(self) -> Context:
        decimal = choose(self.decimal, DECIMAL_MARKS, "decimal mark") if self.decimal else None
        return Context(coverage_named(self.coverage), decimal, rule_named(self.readings))

    def _inputs(self) -> dict[str, Any]:
        specs: dict[str, Any] = {}
        for row in self.rows:
            name = row.name.strip()
            if not name and not row.value.strip():
                continue
            if not name or name in specs:
                raise TutorError(
                    f"There are two inputs called {name}. Rename one." if name else f"Give {quote(row.value)} a name."
                )
            specs[name] = row.spec
        return specs

    def _correlations(self) -> list[tuple[str, str]]:
        entries = [re.split("[=:]", entry) for entry in self.correlations.split(";") if entry.strip()]
        if any(len(entry) != 2 for entry in entries):
            raise TutorError("Write a correlation like a, b = 0.9, with a semicolon between two.")
        return [(pair.strip(), rho.strip()) for pair, rho in entries]

    def _fit(self) -> dict[str, str] | None:
        if not (self.fit_x.strip() or self.fit_y.strip()):
            return None
        names = dict(zip(("slope", "intercept"), _names(self.fit_names), strict=False))
        given = {"x": self.fit_x, "y": self.fit_y, "y_uncertainty": self.fit_y_uncertainty}
        return {key: text for key, text in given.items() if text.strip()} | names

    def model(self) -> Model:
        return model_from(
            self.formula,
            self._inputs(),
            self.unit,
            self.context,
            self._correlations(),
            _names(self.together),
            self._fit(),
            self.folder,
        )

    def analysis(self, progress: OnProgress | None = None) -> Analysis:
        draws, seed = _whole(self.draws, "number of trials"), _whole(self.seed, "seed")
        probability = float(read_number(self.probability.strip("% ") or "95", "point"))
        probability /= 100 if probability > 1 else 1
        if not 0.5 <= probability < 1:
            raise TutorError("The coverage probability must be at least 50% and under 100%.")
        return Analysis(self.model(), Trials(draws, seed or 0, progress=progress), probability)

    def target_for(self, model: Model) -> float | None:
        """The uncertainty aimed at, in the result's unit."""
        if not self.target.strip():
            return None
        typed = interpret(self.target, decimal=self.context.decimal, alone=True).only()
        if typed.units.is_percent and not model.unit.is_percent:
            size = abs(model.value) / 100
        elif typed.units and typed.units.dimension != model.unit.dimension:
            raise TutorError(f"The target must be a percentage or in {model.unit or 'no unit'}, not {typed.units}.")
        else:
            size = typed.units.size_in(model.unit) if typed.units else 1.0
        if not typed.value * size > 0:
            raise TutorError("The target must be an uncertainty above zero, like 0.02 or 0.5%.")
        return typed.value * size

    def headline(self, found: Analysis) -> str:
        method, name = method_named(self.method), symbol(found.model.formula.result)
        return f"{name} = {found.reported(method, Rounding.named(self.rounding))}  ({method})"

    def working(self, found: Analysis) -> Document:
        return working(found, method_named(self.method), Rounding.named(self.rounding))

    def reseeded(self, seed: str) -> Sheet:
        return replace(self, seed=seed)

    def in_symbols(self, found: Analysis) -> Document:
        method = "max-error" if method_named(self.method) in ("max-error", "min-max") else "quadrature"
        return (
            [
                Heading(f"The uncertainty in symbols, by {method}", 3),
                equation(*uncertainty_formula(found.model, method)),
            ]
            if found.model.uncertainties
            else []
        )

    def report(self, found: Analysis, *, worked: bool = True) -> Document:
        """The result and everything behind it."""
        model, target = found.model, self.target_for(found.model)
        document: Document = [Paragraph(self.headline(found), "result")]
        if worked:
            document += self.working(found)
        else:
            document += [Paragraph(text, "note") for text in (str(model.formula), *model.notes)]
        document += [*self.in_symbols(found), *comparison(found)]
        if target or len(model.uncertainties) > 1:
            document += [Heading("What to improve", 3), *improvement(found, target)]
        return document + [Heading("By the standards", 3), *standards(found)] * bool(model.uncertainties)

    def nudged(self, index: int, direction: int) -> Sheet:
        """One row's uncertainty moved to the next round number up or down."""
        row = self.rows[index]
        typed = interpret(row.value, decimal=self.context.decimal).only() if "value" in row.spec else None
        if typed is None or not typed.uncertainty_digits:
            raise TutorError("Only a typed value ± uncertainty can be nudged.")
        now = typed.uncertainty_digits
        rungs = [step.scaleb(now.adjusted() + power) for power in (-1, 0, 1) for step in _LADDER]
        new = min(rung for rung in rungs if rung > now) if direction > 0 else max(rung for rung in rungs if rung < now)
        changed = replace(row, value=str(replace(typed, uncertainty_digits=new)))
        return replace(self, rows=(*self.rows[:index], changed, *self.rows[index + 1 :]))

    def saved(self, beside: Path | None = None) -> str:
        """`beside` is the folder it is saved in, from which its data files must still be found."""
        data = {key: value for key, value in asdict(self).items() if value and key != "folder"}
        if beside and "@" in str(data) and beside.resolve() != self.folder.resolve():
            data["folder"] = str(self.folder.resolve())
        data["rows"] = [
            {key: text for key, text in asdict(row).items() if text} for row in self.rows if row != InputRow()
        ]
        return dump_yaml({"sheet": FORMAT, **data})

    def as_exercise(self, name: str) -> str:
        """A problem set with this one exercise, which is known to load."""
        found, context = self.analysis(), self.context
        inputs: dict[str, Any] = {}
        for key, spec in self._inputs().items():
            each = input_from(key, spec, context, self.folder)
            more = {own: spec[own] for own in ("distribution", "dof") if own in spec}
            inputs[key] = with_keys(each.text, **more) if more else each.text
        model = found.model
        exercise = {
            "id": re.sub(r"[^\w-]+", "-", name).strip("-")[:60] or "lab",
            "prompt": f"Find {symbol(model.formula.result)} and its uncertainty, where {{formula}}.",
            "formula": self.formula,
            "inputs": inputs,
            "unit": self.unit,
            "method": self.method,
            "correlations": dict(self._correlations()),
            "together": _names(self.together),
            "fit": self._fit(),
        }
        policy = {
            "coverage": self.coverage,
            "rounding": self.rounding,
            "readings": self.readings,
            "decimal": self.decimal or "point",
        }
        data = {
            "format": "1",
            "title": name,
            **policy,
            "exercises": [{key: value for key, value in exercise.items() if value}],
        }
        # Loading writes any columns of data into `data`, so the set stands alone.
        set_from_data({name: data}, name, self.folder)
        return dump_yaml(data | {"format": 1})


def _names(text: str) -> list[str]:
    return text.replace(",", " ").split()


def _whole(text: str, what: str) -> int | None:
    try:
        number = read_number(text, "point") if text.strip() else None
    except TutorError as error:
        raise TutorError(f"The {what}: {error}") from None
    if number is not None and number != number.to_integral_value():
        raise TutorError(f"The {what} must be a whole number, not {quote(text)}.")
    return None if number is None else int(number)


def open_sheet(path: Path, folder: Path | None = None) -> Sheet:
    """Data files are looked for in `folder`, or else where the sheet says."""
    faults = Faults(str(path))
    data = read_yaml(read_text(path, MAX_BYTES), faults)
    if faults.found:
        raise SetError(faults.found)
    if not isinstance(data, dict) or "sheet" not in data:
        raise TutorError(f"{path} is not a lab sheet. Save one from errbar lab.")
    if data.pop("sheet") != str(FORMAT):
        raise TutorError(f"{path} was saved by a newer errbar. Upgrade to open it.")
    rows, data_in = data.pop("rows", None) or [], str(data.pop("folder", ""))
    for entry, kind in ((data, Sheet), *((row, InputRow) for row in (rows if isinstance(rows, list) else [None]))):
        known = [each.name for each in fields(kind) if each.name not in ("rows", "folder")]
        if not isinstance(entry, dict):
            raise TutorError(f"{path}: 'rows' should list each input with its name and value.")
        for key, value in entry.items():
            if key not in known or not isinstance(value, str):
                raise TutorError(f"{path}:{key.line}: cannot use {quote(key)} here.{did_you_mean(key, known)}")
    texts = {str(key): str(value) for key, value in data.items()}
    return Sheet(
        rows=tuple(InputRow(**{str(k): str(v) for k, v in row.items()}) for row in rows),
        folder=folder or path.parent / data_in,
        **texts,
    )


def sheet_of(question: Question, method: str) -> Sheet:
    """An exercise laid out on a sheet, to experiment with."""
    model, policy = question.model, question.policy
    rows = []
    for name, each in model.inputs.items():
        # The lab knows no set's own counted things.
        unit = Unit.of((atom, power) for atom, power in each.unit.parts if atom.kind != "count")
        if each.readings:
            text = f"[{', '.join(map(show_decimal, each.readings.digits))}]"
        elif each.typed and not each.percent_only and not each.typed.uncertainty_unit:
            text = str(replace(each.typed, units=NO_UNIT))
        else:
            text = (
                each.text
                if each.percent_only
                else show_pair(decimal_of(each.value, 9), decimal_of(each.uncertainty, 5))
            )
        rows.append(
            InputRow(
                name, text, unit.text, each.distribution, f"{each.dof:g}" if each.dof and not each.readings else ""
            )
        )
    together = [name for name, each in model.inputs.items() if each.group and each.readings]
    stated = [f"{a}, {b} = {rho:.6g}" for (a, b), rho in model.correlations.items() if not {a, b} <= set(together)]
    return Sheet(
        f"{model.formula.result} = {formula_text(model.formula.tree)}",
        tuple(rows),
        "" if model.percent_only else Unit.of((a, p) for a, p in model.unit.parts if a.kind != "count").text,
        policy.coverage,
        method,
        policy.rounding.name,
        next((each.readings.rule for each in model.inputs.values() if each.readings), policy.readings),
        correlations="; ".join(stated),
        together=", ".join(together) if len(together) > 1 else "",
    )
