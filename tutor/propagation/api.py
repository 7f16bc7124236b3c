"""`propagate`, the public way in."""

from __future__ import annotations

import numbers
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from tutor.errors import TutorError, choose, did_you_mean, listed, quote
from tutor.measurement.interpretation import DECIMAL_MARKS
from tutor.measurement.unit_parsing import read_unit
from tutor.propagation.accepted import read_accepted
from tutor.propagation.analysis import Analysis
from tutor.propagation.fitting.building import fit_from, parameter_names
from tutor.propagation.fitting.words import fit_notes
from tutor.propagation.formula.parsing import UnknownNamesError, input_name, parse_formula
from tutor.propagation.inputs.building import correlations_from, input_from, paired, with_keys
from tutor.propagation.inputs.components.instrument import instrument_named
from tutor.propagation.inputs.distributions import coverage_named
from tutor.propagation.inputs.input import Context, Input, as_percentages
from tutor.propagation.model import Model, build_model
from tutor.propagation.monte_carlo.simulation import OnProgress, Trials


def propagate(
    formula: str,
    inputs: Mapping[str, Any] | None = None,
    unit: str | None = None,
    *,
    coverage: str | int = "standard",
    distributions: Mapping[str, str] | None = None,
    correlations: Mapping[Any, float] | None = None,
    draws: int | None = None,
    seed: int | None = None,
    decimal: str | None = None,
    together: Iterable[str] = (),
    fit: Mapping[str, Any] | None = None,
    probability: float = 0.95,
    progress: OnProgress | None = None,
    instrument: str = "half",
    outliers: str | Mapping[str, str] | None = None,
    accepted: str | float | None = None,
) -> Analysis:
    """Propagate the inputs' uncertainties through a formula by every method. See docs/python.md."""
    context = Context(coverage_named(coverage), decimal and choose(str(decimal), DECIMAL_MARKS, "decimal mark"))
    context = replace(context, instrument=instrument_named(str(instrument)))
    trials = Trials(_whole(draws, "draws"), _whole(seed, "seed") or 0, progress=progress)
    if not isinstance(probability, float) or not 0.5 <= probability < 1:
        raise TutorError("The coverage probability must be at least 0.5 and under 1, like 0.95.")
    specs = with_key(_mapping(inputs, "inputs"), "distribution", _mapping(distributions, "distributions"))
    tests = for_all_readings(specs, outliers) if isinstance(outliers, str) else _mapping(outliers, "outliers")
    specs = with_key(specs, "outliers", tests)
    related = _mapping(correlations, "correlations").items()
    model = model_from(formula, specs, unit, context, related, together, fit)
    target = None if accepted is None else read_accepted(accepted, model, context.decimal)
    return Analysis(model, trials, probability, target)


def with_key(specs: Mapping[str, Any], key: str, by_input: Mapping[str, str]) -> dict[str, Any]:
    """The inputs, with this key set on those that are named."""
    for name in by_input:
        if name not in specs:
            raise TutorError(
                f"'{key}' is given for {quote(str(name))}, which is not an "
                f"input.{did_you_mean(str(name), map(str, specs))}"
            )
    return {**specs, **{name: with_keys(specs[name], **{key: text}) for name, text in by_input.items()}}


def for_all_readings(specs: Mapping[str, Any], test: str) -> dict[str, str]:
    tests = {name: test for name, spec in specs.items() if "readings" in with_keys(spec)}
    if not tests:
        raise TutorError("An outlier test needs an input with readings, like [4.9, 5.2, 5.0].")
    return tests


def model_from(
    formula: str,
    specs: Mapping[str, Any],
    unit: str | None,
    context: Context,
    correlations: Iterable[tuple[Any, Any]] = (),
    together: Iterable[str] = (),
    fit: Mapping[str, Any] | None = None,
    folder: Path = Path(),
) -> Model:
    related = correlations_from(correlations)
    fitted = None if fit is None else fit_from(fit, context, folder, specs)
    if fitted:
        related |= fitted.correlations
        formula = formula or fitted.inputs[0].name
        # A column that is plotted is no input, unless the formula names it too.
        specs = {name: spec for name, spec in specs.items() if name not in fitted.uses or _names(formula, name)}
    inputs = _read_inputs(specs, fitted.inputs if fitted else [], context, folder)
    wanted = read_unit(str(unit)) if unit is not None and str(unit).strip() else None
    try:
        parsed = parse_formula(formula, inputs)
    except UnknownNamesError as error:
        error.args = (f"{error}{fit_names_hint(fit)}",)
        raise
    model = build_model(parsed, paired(as_percentages(inputs), together), wanted, context.coverage, related)
    unused = [f"{name} is not in the formula." for name in specs if input_name(str(name)) not in model.inputs]
    return replace(model, notes=(*(fit_notes(fitted) if fitted else ()), *model.notes, *unused), fitted=fitted)


def fit_names_hint(fit: Mapping[str, Any] | None) -> str:
    """To follow a complaint about a name, which may have been meant as one of the fit's."""
    names = parameter_names(fit) if fit else []
    return f" The fit gives {listed(names)}." if names else ""


def _names(formula: str, name: str) -> bool:
    return bool(re.search(rf"(?<!\w){re.escape(name)}(?!\w)", str(formula).rpartition("=")[2]))


def _read_inputs(specs: Mapping[str, Any], from_fit: list[Input], context: Context, folder: Path) -> dict[str, Input]:
    inputs = {given.name: given for given in from_fit}
    for name, spec in specs.items():
        if input_name(str(name)) in inputs:
            raise TutorError(f"There are two inputs called {name}. Rename one.")
        try:
            given = input_from(str(name), spec, context, folder)
        except TutorError as error:
            raise TutorError(f"Input {name}: {error}") from None
        inputs[given.name] = given
    return inputs


def _mapping(given: Any, what: str) -> Mapping[Any, Any]:
    if given is not None and not isinstance(given, Mapping):
        raise TutorError(f"'{what}' must be a dictionary, not {type(given).__name__}.")
    return given or {}


def _whole(given: Any, what: str) -> int | None:
    if given is None:
        return None
    if isinstance(given, bool) or not isinstance(given, numbers.Real) or given % 1 != 0:
        raise TutorError(f"'{what}' must be a whole number, not {quote(str(given))}.")
    return int(given)  # type: ignore[call-overload,no-any-return]
