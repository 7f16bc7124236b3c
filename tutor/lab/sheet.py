"""A lab sheet: a student's own measurements and formula, as typed."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from tutor.errors import TutorError, choose, listed, quote
from tutor.lab.formula_names import missing_names
from tutor.lab.per_input import EVERY, PER_INPUT, entries_of
from tutor.measurement.interpretation import DECIMAL_MARKS, interpret, read_number
from tutor.measurement.typed_text import normalised
from tutor.measurement.units import Unit
from tutor.propagation.accepted import read_accepted
from tutor.propagation.analysis import Analysis
from tutor.propagation.api import fit_names_hint, for_all_readings, model_from, with_key
from tutor.propagation.divergence.verdict import WORST_CASE_METHODS
from tutor.propagation.fitting.building import parameter_names
from tutor.propagation.formula.parsing import UnknownNamesError
from tutor.propagation.inputs.building import with_keys
from tutor.propagation.inputs.components.instrument import instrument_named
from tutor.propagation.inputs.distributions import coverage_named
from tutor.propagation.inputs.input import Context
from tutor.propagation.inputs.readings import rule_named
from tutor.propagation.methods import method_named
from tutor.propagation.model import Model
from tutor.propagation.monte_carlo.simulation import OnProgress, Trials

_FIT_FIELDS = ("x", "y", "x_uncertainty", "y_uncertainty", "model", "start", "through", "lines")
_LEAST_COVERAGE = 0.5  # an interval that misses more often than not is a slip of the keys
_ROUND_NUMBERS = [Decimal(text) for text in ("1", "1.2", "1.5", "2", "2.5", "3", "4", "5", "6", "8")]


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
        return with_keys(self.value.strip(), **more) if self.value.strip() else more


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
    fit_x_uncertainty: str = ""
    fit_names: str = ""  # slope, intercept
    fit_model: str = ""
    fit_start: str = ""  # A = 5; tau = 2
    fit_through: str = ""
    fit_lines: str = ""
    draws: str = ""
    seed: str = ""
    target: str = ""
    probability: str = ""
    resolution: str = ""  # like the next four, V = 0.01; T = 0.1 s
    tolerance: str = ""
    k: str = ""
    results: str = ""
    outliers: str = ""
    instrument: str = ""
    accepted: str = ""
    folder: Path = field(default=Path(), compare=False)  # where its data files are looked for

    @property
    def context(self) -> Context:
        decimal = choose(self.decimal, DECIMAL_MARKS, "decimal mark") if self.decimal else None
        return Context(
            coverage_named(self.coverage),
            decimal,
            rule_named(self.readings),
            instrument=instrument_named(self.instrument or "half"),
            adds_outright=method_named(self.method) in WORST_CASE_METHODS,
        )

    def entries(self, field: str) -> dict[str, str]:
        return entries_of(field, getattr(self, field))

    def missing_rows(self) -> list[str] | None:
        """The formula's names that no row, fit or list of results supplies; None if it cannot be read."""
        supplied = [row.name.strip() for row in self.rows if row.name.strip()]
        if fit := self.fit_spec():
            supplied += parameter_names(fit)
        with suppress(TutorError):
            supplied += self.entries("results")
        return missing_names(self.formula, supplied)

    def input_specs(self) -> dict[str, Any]:
        specs = self._row_specs()
        for key in PER_INPUT:
            entries = self.entries(key)
            if EVERY in entries:
                entries = for_all_readings(specs, entries.pop(EVERY)) | entries
            self._require_values(name for name in entries if name not in specs)
            specs = with_key(specs, key, entries)
        return specs

    def _row_specs(self) -> dict[str, Any]:
        """A row with no value is yet to be filled in, unless the input is a list of results."""
        specs: dict[str, Any] = {}
        results = self.entries("results")
        for row in self.rows:
            name, has_value = row.name.strip(), bool(row.value.strip())
            if has_value and name in specs:
                raise TutorError(f"There are two inputs called {name}. Rename one.")
            if has_value and not name:
                raise TutorError(f"Give {quote(row.value)} a name.")
            if has_value or name in results:
                specs[name] = row.spec
        return specs | {name: {} for name in results if name not in specs}

    def _require_values(self, names: Iterable[str]) -> None:
        """Of those that have a row."""
        rows = {normalised(row.name) for row in self.rows}
        if blank := [name for name in names if name in rows]:
            raise TutorError(f"Give {listed(blank)} a value, like 5.0 ± 0.1.{fit_names_hint(self.fit_spec())}")

    def correlation_pairs(self) -> list[tuple[str, str]]:
        entries = [re.split("[=:]", entry) for entry in self.correlations.split(";") if entry.strip()]
        if any(len(entry) != 2 for entry in entries):
            raise TutorError("Write a correlation like a, b = 0.9, with a semicolon between two.")
        return [(pair.strip(), rho.strip()) for pair, rho in entries]

    def fit_spec(self) -> dict[str, str] | None:
        given = {key: text for key in _FIT_FIELDS if (text := getattr(self, f"fit_{key}").strip())}
        return given | dict(zip(("slope", "intercept"), names_in(self.fit_names), strict=False)) if given else None

    def model(self) -> Model:
        try:
            return self._model()
        except UnknownNamesError as error:
            self._require_values(error.names)
            raise

    def _model(self) -> Model:
        return model_from(
            self.formula,
            self.input_specs(),
            self.unit,
            self.context,
            self.correlation_pairs(),
            names_in(self.together),
            self.fit_spec(),
            self.folder,
        )

    def analysis(self, progress: OnProgress | None = None) -> Analysis:
        draws, seed = _whole(self.draws, "number of trials"), _whole(self.seed, "seed")
        probability = float(read_number(self.probability.strip("% ") or "95", "point"))
        if probability > 1:
            probability /= 100
        if not _LEAST_COVERAGE <= probability < 1:
            raise TutorError("The coverage probability must be at least 50% and under 100%.")
        model, trials = self.model(), Trials(draws, seed or 0, progress=progress)
        accepted = read_accepted(self.accepted, model, self.context.decimal) if self.accepted.strip() else None
        return Analysis(model, trials, probability, accepted, method_named(self.method))

    def target_for(self, model: Model) -> float | None:
        """The uncertainty aimed at, in the result's unit."""
        if not self.target.strip():
            return None
        typed = interpret(self.target, decimal=self.context.decimal, alone=True).only()
        target = typed.value * _size_in_result(typed.units, model)
        if not target > 0:
            raise TutorError("The target must be an uncertainty above zero, like 0.02 or 0.5%.")
        return target

    def nudged(self, index: int, direction: int) -> Sheet:
        """One row's uncertainty moved to the next round number up or down."""
        row = self.rows[index]
        typed = interpret(row.value, decimal=self.context.decimal).only() if "value" in row.spec else None
        if typed is None or not typed.uncertainty_digits:
            raise TutorError("Only a typed value ± uncertainty can be nudged.")
        new = _next_round_number(typed.uncertainty_digits, direction)
        changed = replace(row, value=str(replace(typed, uncertainty_digits=new)))
        return replace(self, rows=(*self.rows[:index], changed, *self.rows[index + 1 :]))


def _size_in_result(unit: Unit, model: Model) -> float:
    if unit.is_percent and not model.unit.is_percent:
        if abs(model.value) <= model.noise:
            example = model.unit.after("0.02")
            raise TutorError(
                f"The result is zero, so a percentage of it is too. Give the target as a ±, like {example}."
            )
        return abs(model.value) / 100
    if not unit:
        return 1.0
    if unit.dimension != model.unit.dimension:
        raise TutorError(f"The target must be a percentage or in {model.unit or 'no unit'}, not {unit}.")
    return unit.size_in(model.unit)


def _next_round_number(now: Decimal, direction: int) -> Decimal:
    rungs = [number.scaleb(now.adjusted() + power) for power in (-1, 0, 1) for number in _ROUND_NUMBERS]
    return rungs[bisect_right(rungs, now)] if direction > 0 else rungs[bisect_left(rungs, now) - 1]


def names_in(text: str) -> list[str]:
    return text.replace(",", " ").split()


def _whole(text: str, what: str) -> int | None:
    if not text.strip():
        return None
    try:
        number = read_number(text, "point")
    except TutorError as error:
        raise TutorError(f"The {what}: {error}") from None
    if number != number.to_integral_value():
        raise TutorError(f"The {what} must be a whole number, not {quote(text)}.")
    return int(number)
