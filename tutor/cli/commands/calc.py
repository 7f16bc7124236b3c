from dataclasses import asdict, replace
from pathlib import Path
from typing import Annotated, Any, Literal

from cyclopts import Parameter

from tutor.cli.common import (
    ForceFlag,
    JsonFlag,
    Many,
    Typed,
    decoded_argument,
    print_document,
    print_json,
)
from tutor.cli.waiting import progress_bar
from tutor.errors import TutorError, did_you_mean, quote
from tutor.files import write_whole
from tutor.lab.cautions import caution
from tutor.lab.exercise_sheets import as_exercise
from tutor.lab.figure import figure_file
from tutor.lab.per_input import entries_of, entries_text
from tutor.lab.sheet import InputRow, Sheet
from tutor.lab.sheet_file import open_sheet, sheet_text
from tutor.lab.sheet_report import reported_line, sheet_report
from tutor.propagation.analysis import Analysis, strict
from tutor.propagation.improvement import improvements
from tutor.propagation.methods import method_named
from tutor.teaching.calculation.rule_formulas import uncertainty_formula
from tutor.teaching.documents.blocks import Math

_LONG_RUN = 5_000_000  # trials; fewer are over before a log need be told of progress


def command(
    formula: Typed = "",
    /,
    *inputs: Annotated[
        str, Parameter(help="NAME=VALUE, like 'D=100 +- 0.05 m', 't=[1.2, 1.3, 1.1] s' or t=@data.csv:time.")
    ],
    unit: str | None = None,
    coverage: str | None = None,
    method: str | None = None,
    rounding: str | None = None,
    distribution: Many = None,
    dof: Many = None,
    resolution: Many = None,
    tolerance: Many = None,
    instrument: str | None = None,
    k: Many = None,
    results: Many = None,
    outliers: Many = None,
    accepted: str | None = None,
    correlation: Many = None,
    readings: str | None = None,
    together: str | None = None,
    fit_x: str | None = None,
    fit_y: str | None = None,
    fit_y_uncertainty: str | None = None,
    fit_x_uncertainty: str | None = None,
    fit_names: str | None = None,
    fit_model: str | None = None,
    fit_start: Many = None,
    fit_through: str | None = None,
    fit_lines: str | None = None,
    plot: Path | None = None,
    draws: str | None = None,
    seed: str | None = None,
    target: str | None = None,
    probability: str | None = None,
    decimal: str | None = None,
    working: bool = False,
    format: Literal["text", "markdown", "latex"] = "text",
    sheet: Path | None = None,
    save: Path | None = None,
    save_exercise: Path | None = None,
    force: ForceFlag = False,
    json: JsonFlag = False,
) -> None:
    """Propagate your own measurements through a formula, by every method.

    Parameters
    ----------
    formula
        Like 'v = D/T'.
    unit
        The result's unit.
    coverage
        What ± means: standard (the default), 95 or limits.
    method
        The method to report by; quadrature by default.
    rounding
        The rule for rounding; one-or-two by default.
    distribution
        Like T=uniform; also triangular, arcsine, t(4), normal, resample, or poisson for a count. May be repeated.
    dof
        An input's degrees of freedom, like T=9. May be repeated.
    resolution
        An instrument's step, like 'V=0.01 V'. May be repeated.
    tolerance
        Its maker's limit, like 'V=0.5% + 2 digits'. May be repeated.
    instrument
        What a step gives: half (the default), full or uniform.
    k
        The coverage factor of an input's ±, from its certificate, like m=2. May be repeated.
    results
        An input that is a weighted mean, like 'R=11 +- 1 ohm, 12 +- 1 ohm'. May be repeated.
    outliers
        Test readings by chauvenet, q or grubbs; t=q tests one input. Nothing is dropped.
    accepted
        A value to compare the result with, like '9.81 m/s^2' or '9.812 +- 0.003'.
    correlation
        Like a,b=0.9. May be repeated.
    readings
        What readings give: sem (the default), sd, half-range or mean-abs-dev.
    together
        Inputs whose readings were taken in pairs, like V,I.
    fit_x
        The x values of a fit, like '[1, 2, 3] s' or @data.csv:t.
    fit_y
        Its y values. Either may be a formula of columns, like '@data.csv:ln(V)'.
    fit_y_uncertainty
        The ± of each y, or one for all, for a weighted fit.
    fit_x_uncertainty
        The ± of each x, or one for all.
    fit_names
        The names of a line's slope and intercept in the formula; m,b by default.
    fit_model
        A formula in x to fit in place of a line, like 'A*exp(-x/tau)'.
    fit_start
        A starting value, like A=5. May be repeated; any left out are searched for.
    fit_through
        origin, for a line with no intercept.
    fit_lines
        worst, to take the ± from the steepest and shallowest lines.
    plot
        Write a figure: .png, .svg or .pdf.
    draws
        Simulate with this many random trials, up to 100 million.
    seed
        The seed of the simulation.
    target
        An uncertainty to aim for, like 0.02 or 0.5%.
    probability
        The coverage of the expanded uncertainty; 95% by default.
    decimal
        point or comma, to settle numbers like 12,500.
    working
        Show the working too.
    format
        Markdown and LaTeX include the working.
    sheet
        Start from a saved lab sheet.
    save
        Save a lab sheet.
    save_exercise
        Save a problem set with this as its exercise.
    """
    _check_formula(formula, is_needed=not (sheet or fit_x))
    given: dict[str, Any] = {
        "formula": formula or None, "unit": unit, "coverage": coverage, "method": method, "rounding": rounding,
        "readings": readings, "together": together, "draws": draws, "seed": seed, "target": target, "decimal": decimal,
        "fit_x": fit_x, "fit_y": fit_y, "fit_y_uncertainty": fit_y_uncertainty, "fit_names": fit_names,
        "fit_x_uncertainty": fit_x_uncertainty, "fit_model": fit_model, "fit_through": fit_through,
        "fit_lines": fit_lines, "fit_start": fit_start and "; ".join(fit_start),
        "instrument": instrument, "accepted": accepted, "probability": probability,
        "correlations": correlation and "; ".join(correlation),
    }  # fmt: skip
    start = open_sheet(sheet) if sheet else Sheet()
    rows = _rows(start, inputs, distribution, dof)
    by_input = {"resolution": resolution, "tolerance": tolerance, "k": k, "results": results, "outliers": outliers}
    typed = replace(start, rows=rows, **_options_given(given), **_per_input(start, inputs, by_input))
    with progress_bar("Calculating", from_total=_LONG_RUN) as advance:
        analysis = typed.analysis(advance)
        analysis["monte-carlo"]
        headline = reported_line(typed, analysis)  # a bad method or rule is refused before anything is saved
    if plot:
        with progress_bar("Drawing"):
            write_whole(plot, figure_file(typed, analysis, plot.suffix), overwrite=force)
    if save:
        write_whole(save, sheet_text(typed, save.parent), overwrite=force)
    if save_exercise:
        write_whole(save_exercise, as_exercise(typed, save_exercise.stem), overwrite=force)
    if json:
        print_json(_as_data(typed, analysis, headline))
    else:
        print_document(sheet_report(typed, analysis, worked=working or format != "text"), format)


def _check_formula(formula: str, *, is_needed: bool) -> None:
    if formula.startswith("--") and formula[2:3].isalpha():
        raise TutorError(f"Unknown option {quote(formula)}.\nSee: errbar calc --help")
    if is_needed and not formula:
        raise TutorError("Give a formula and its inputs, like: errbar calc D/T 'D=100 +- 0.05 m' 'T=11.5 +- 0.1 s'")


def _as_data(sheet: Sheet, analysis: Analysis, headline: str) -> dict[str, Any]:
    model = analysis.model
    options = improvements(model, sheet.target_for(model), method_named(sheet.method))
    more = {
        "report": headline,
        "caution": caution(analysis, method_named(sheet.method)) or None,
        "uncertainty_formula": Math(uncertainty_formula(model)).text,
        "improvements": [asdict(option) for option in options],
    }
    data: dict[str, Any] = analysis.to_dict() | strict(more)
    return data


def _options_given(options: dict[str, str | None]) -> dict[str, Any]:
    return {name: _typed(text) for name, text in options.items() if text is not None}


def _per_input(start: Sheet, inputs: tuple[str, ...], flags: dict[str, list[str] | None]) -> dict[str, Any]:
    """Added to what the sheet says of its other inputs. An input that is given afresh keeps nothing of the old."""
    fresh, fields = {_pair(text, "")[0] for text in inputs}, {}
    for key, texts in flags.items():
        kept = {name: text for name, text in start.entries(key).items() if name not in fresh}
        # One with no name goes first, where it cannot be taken for the end of another.
        ordered = sorted(map(_typed, texts or ()), key=lambda text: "=" in text)
        fields[key] = entries_text(kept | entries_of(key, "; ".join(ordered)))
    return fields


def _typed(text: str) -> str:
    return text if text.lstrip().startswith("@") else decoded_argument(text)


def _pair(text: str, example: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals or not name.strip():
        raise TutorError(f"{quote(text)} should be like {example}. Put quotes round anything with spaces in it.")
    return decoded_argument(name.strip()), _typed(value)


def _rows(
    start: Sheet, inputs: tuple[str, ...], shapes: list[str] | None, dofs: list[str] | None
) -> tuple[InputRow, ...]:
    rows, seen = {row.name: row for row in start.rows}, set()
    for text in inputs:
        name, value = _pair(text, "'D=100 +- 0.05 m'")
        if name in seen:
            raise TutorError(f"There are two inputs called {name}. Rename one.")
        seen.add(name)
        if not value.strip():
            raise TutorError(f"Give {name} a value, like '{name}=5.0 +- 0.1'.")
        rows[name] = InputRow(name, value)
    for field, texts, example in (("distribution", shapes, "T=uniform"), ("dof", dofs, "T=9")):
        for name, value in (_pair(text, example) for text in texts or ()):
            if name not in rows:
                raise TutorError(f"--{field} names {quote(name)}, which is not an input.{did_you_mean(name, rows)}")
            rows[name] = replace(rows[name], **{field: value})
    return tuple(rows.values())
