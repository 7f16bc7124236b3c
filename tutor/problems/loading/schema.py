"""Every key of a problem set. The loader checks files against these tables, and the JSON Schema is made from them."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from tutor.errors import TutorError, did_you_mean, listed, quote
from tutor.measurement.interpretation import DECIMAL_MARKS
from tutor.measurement.rounding import ROUNDING_RULES
from tutor.problems.faults import Faults, YamlMap, line_of
from tutor.problems.kind import Setting, known_kinds
from tutor.problems.lesson_pages import TRACKS
from tutor.problems.policy import COMPARISONS
from tutor.propagation.inputs.components.drawn import FACES
from tutor.propagation.inputs.components.instrument import INSTRUMENT_RULES
from tutor.propagation.inputs.distributions import COVERAGES, DISTRIBUTIONS, POISSON, RESAMPLE
from tutor.propagation.inputs.readings import READING_RULES
from tutor.propagation.methods import METHODS

FORMAT = 1


@dataclass(frozen=True)
class Field:
    about: str
    forms: str = "text"  # any of: text list mapping
    choices: tuple[str, ...] = ()
    inner: str = ""  # the table for a mapping's keys, or for each item of a list


@dataclass(frozen=True)
class FigureKind:
    needs: tuple[str, ...]
    takes: tuple[str, ...] = ()
    shows: tuple[str, ...] = ()  # what its `show` may list

    @property
    def keys(self) -> tuple[str, ...]:
        return ("kind", *self.needs, *self.takes, *(["show"] if self.shows else []))


WEIGHTS = {mark: Field(f"The weight of the {mark} mark.") for mark in ("value", "uncertainty", "unit", "presentation")}
POLICY = {
    "method": Field("The method to mark by: one, a list, or any.", "text list", (*METHODS, "any")),
    "coverage": Field("What ± means.", choices=tuple(COVERAGES)),
    "rounding": Field("The rule for reporting.", choices=(*ROUNDING_RULES, *(f"{rule}-up" for rule in ROUNDING_RULES))),
    "weights": Field("How the four marks share the credit.", "mapping", inner="weights"),
    "tolerance": Field("How far an uncertainty may be from the key before rounding, like 3%."),
    "decimal": Field("The decimal mark, which settles numbers like 12,500.", choices=DECIMAL_MARKS),
    "readings": Field("How repeated readings give an uncertainty.", choices=tuple(READING_RULES)),
    "instrument": Field("What an instrument's step gives.", choices=tuple(INSTRUMENT_RULES)),
    "expand": Field("Ask for the expanded uncertainty: a factor k like 2, or 95% or 99% for Student's t."),
    "feedback": Field("Your own words for a wrong answer, or for a mistake's id.", "mapping"),
    "skills": Field("What is practised, for the progress screen; it follows from the formula if absent.", "text list"),
    "compare": Field("How much the solution says about the other methods.", choices=COMPARISONS),
    "hide": Field("What the student must supply: any of formula, method and inputs' names.", "text list"),
    "carry_forward": Field("Set to no to give no credit for the uncertainty of a wrong value."),
    "counts": Field("Counted things to accept as units, like [widgets].", "text list"),
}
INPUT = {
    "value": Field("A value ± uncertainty with its unit."),
    "readings": Field("Repeated readings: a list, or a column like @data.csv:time.", "text list"),
    "unit": Field("The unit of the readings."),
    "rule": Field("How these readings give an uncertainty.", choices=tuple(READING_RULES)),
    "results": Field("Results to combine by their weighted mean, like [11 ± 1 Ω, 12 ± 1 Ω].", "text list"),
    "resolution": Field("The instrument's step, like 0.01 V."),
    "scale": Field("The instrument to draw, in place of printing the value.", choices=tuple(FACES)),
    "tolerance": Field("The maker's limit, like 0.02 mL or 0.5% + 2 digits."),
    "k": Field("The coverage factor by which the ± is expanded, as on a certificate."),
    "distribution": Field("The shape of the error; poisson for a count.", choices=(*DISTRIBUTIONS, RESAMPLE, POISSON)),
    "dof": Field("Degrees of freedom of the uncertainty."),
    "range": Field("The lowest and highest value for fresh numbers, like [10.5, 13].", "text list"),
    "uncertainty_range": Field("The lowest and highest uncertainty for fresh numbers.", "text list"),
    "words": Field("Other names for this input, which answer 'dominant'.", "text list"),
    "vary": Field("Set to no to keep this input as written in every variant."),
}
FIT = {
    "x": Field("The x values, like '[1, 2, 3] s' or @data.csv:t.", "text list"),
    "y": Field("The y values.", "text list"),
    "y_uncertainty": Field("The ± of each y, or one for all; this makes the fit weighted.", "text list"),
    "x_uncertainty": Field("The ± of each x, or one for all.", "text list"),
    "columns": Field("Named lists and constants, for an x or y that is a formula like T^2.", "mapping"),
    "model": Field("A formula in x, like A*exp(-x/tau); a straight line if absent."),
    "start": Field("Starting values for the model's parameters; they are searched for if absent.", "text mapping"),
    "through": Field("Set to origin for a line with no intercept.", choices=("origin",)),
    "lines": Field("Set to worst to take the ± from the steepest and shallowest lines.", choices=("worst",)),
    "show": Field("What the question shows: table and graph if absent.", "text list", ("table", "graph", "parameters")),
    "vary": Field("Set to no to keep the points in every variant, or to scatter to keep their line."),
    "slope": Field("The slope's name in the formula; m if absent."),
    "intercept": Field("The intercept's name in the formula; b if absent."),
}
PART = {
    "id": Field("A short name: letters, digits, - and _."),
    "title": Field("A name for lists."),
    "prompt": Field("The question. {D} shows the input D, and {formula} the formula."),
    "formula": Field("Like v = D / T."),
    "inputs": Field("Each name in the formula, with its value ± uncertainty and unit.", "mapping", inner="*input"),
    "unit": Field("The result's unit; it follows from the inputs if absent."),
    "also_unit": Field("A unit of another kind to accept as equal to 'unit', like gal for gal/yr."),
    "ask": Field("What the student gives."),
    "answer": Field("Your own result. verify checks it; it is never used to mark."),
    "points": Field("What the exercise is worth; 1 if absent."),
    "trials": Field("The number of Monte Carlo trials the student is to run."),
    "why": Field("Your own remark, shown with the solution."),
    "hints": Field("Your own hints, given before the built-in ones.", "text list"),
    **POLICY,
}
EXERCISE = {
    **PART,
    "correlations": Field("Correlation coefficients, like 'a, b: 0.9'.", "mapping"),
    "together": Field("Inputs whose readings were taken in pairs.", "list"),
    "fit": Field("A line or curve through points, whose parameters are inputs.", "mapping", inner="fit"),
    "parts": Field("Questions that share the inputs. Each may use an earlier part's result.", "list", inner="part"),
}
_MODEL, _VARIED = ("formula", "inputs"), ("unit", "vary", "up_to")
FIGURE_KINDS = {
    "readings": FigureKind(
        ("value",), ("start", "offset", "stray", "seed"), ("mean", "sd", "sem", "normal", "shares", "counts")
    ),
    "cancelling": FigureKind(_MODEL, ("unit", "correlation", "start", "seed"), ("quadrature", "max-error")),
    "tangent": FigureKind(_MODEL, ("unit", "up_to", "move_to")),
    "weakest-link": FigureKind(_MODEL, _VARIED, ("percent", "shares", "max-error", "weakest-link")),
    "agreement": FigureKind(("inputs",), ("within",), ("discrepancy", "max-error")),
    "methods": FigureKind(_MODEL, (*_VARIED, "methods", "seed"), ("histogram",)),
    "line": FigureKind(("fit",), ("axes",), ("residuals", "chi-squared")),
    "instrument": FigureKind(("value", "resolution"), ("scale",)),
    "rounding": FigureKind(("value",), ("seed",)),
}
SCALES = ("rule", "digital")
FIGURE = {
    "kind": Field("Which figure.", choices=tuple(FIGURE_KINDS)),
    "show": Field("What the figure may draw and name, beyond its plainest form.", "text list"),
    "value": Field("The true value ± the scatter of one reading, with its unit."),
    **{key: EXERCISE[key] for key in ("formula", "inputs", "unit", "fit")},
    "vary": Field("The input whose ± the student changes; the first with one if absent."),
    "up_to": Field("The largest that this ± may be made, as a plain number in the input's unit."),
    "move_to": Field("The value to which playing a tangent moves its input, in place of widening the ±."),
    "methods": Field("The methods to compare.", "text list", tuple(METHODS)),
    "correlation": Field("The correlation to start from; the student can then change it."),
    "offset": Field("A hidden error that every reading shares."),
    "stray": Field("A stray reading, which the student can put in and take out."),
    "start": Field("How many readings or trials there are at first; 1 if absent."),
    "within": Field("How many uncertainties apart two results may be and agree."),
    "resolution": Field("The instrument's step, as a plain number in the value's unit."),
    "scale": Field("The kind of instrument.", choices=SCALES),
    "axes": Field("The names of x and y, like [time, distance].", "text list"),
    "seed": Field("Another whole number gives other random draws."),
}
PREDICTION = {
    "ask": Field("What the student predicts, before the figure is shown."),
    "choices": Field("What they pick from.", "list"),
    "correct": Field("The right choice's letter or text."),
    "why": Field("Said once they have picked and watched."),
}
PAGE = {
    "title": Field("A heading for the page."),
    "text": Field("A few sentences."),
    "predict": Field("A question to answer before the figure is shown.", "mapping", inner="prediction"),
    "figure": Field("A live figure.", "mapping", inner="figure"),
    "only": Field("Show the page only to a student whose course uses this method.", choices=TRACKS),
}
SET = {
    "format": Field(f"The version of this file format: {FORMAT}."),
    "title": Field("The name of the set or lesson."),
    "lesson": Field("Teaching to read before the exercises."),
    "pages": Field("The lesson in short pages, with predictions and live figures.", "list", inner="page"),
    "introduces": Field("The concepts that this lesson is the first to teach.", "text list"),
    "example": Field("An exercise that is shown worked, after the lesson.", "mapping", inner="exercise"),
    "exercises": Field("The exercises.", "list", inner="exercise"),
    **POLICY,
}
_TABLES = {"set": SET, "exercise": EXERCISE, "part": PART, "input": INPUT, "fit": FIT, "weights": WEIGHTS}
_TABLES |= {"page": PAGE, "prediction": PREDICTION, "figure": FIGURE}
_FORMS = {"text": str, "list": list, "mapping": dict}
_SAID = {
    "text": "plain text (in quotes if it starts with { or [)",
    "list": "a list",
    "mapping": "lines like 'name: value'",
}


@cache
def tables() -> dict[str, dict[str, Field]]:
    """With what the kinds add. That imports them all, so it waits until a key calls for it."""
    added = {key: Field(setting.about, setting.forms) for key, setting in _kind_settings().items()}
    added["ask"] = replace(PART["ask"], choices=tuple(known_kinds()))
    return _TABLES | {"exercise": EXERCISE | added, "part": PART | added}


@cache
def _kind_settings() -> dict[str, Setting]:
    settings: dict[str, Setting] = {}
    for kind in known_kinds().values():
        for key, setting in kind.settings.items():
            if key in EXERCISE or settings.setdefault(key, setting) != setting:
                owners = [other.name for other in known_kinds().values() if key in other.settings]
                fix = "Every exercise has that key, so" if key in EXERCISE else "Give them one Setting, or"
                raise TypeError(f"'{key}' is a setting of {listed(owners)}. {fix} choose another key.")
    return settings


def settings_among(keys: Set[str]) -> dict[str, Setting]:
    """Those of an exercise's keys that belong to some kind."""
    if keys <= EXERCISE.keys():
        return {}
    return {key: setting for key, setting in _kind_settings().items() if key in keys}


def fields_for(keys: Set[str], table: str) -> dict[str, Field]:
    """A table that has every one of these keys that is known."""
    return _TABLES[table] if keys <= _TABLES[table].keys() else tables()[table]


def known_fields(data: Any, table: str, faults: Faults) -> YamlMap:
    """The keys that are known, filled in and of the right form. The rest are reported."""
    good = YamlMap()
    good.line = line_of(data)
    if not isinstance(data, dict):
        faults.add(
            line_of(data),
            f"This {table} should be lines like '{next(iter(_TABLES[table]))}: …'. Check the indentation.",
        )
        return good
    fields = fields_for(data.keys(), table)
    for name, value in data.items():
        with faults.at(line_of(name)):
            if name not in fields:
                raise TutorError(f"Unknown key {quote(name)}.{_advice(name, table)}")
            if value != "":
                _check_form(name, value, fields[name])
                good[name] = value
    return good


def _check_form(name: str, value: Any, field: Field) -> None:
    forms = field.forms.split()
    if not isinstance(value, tuple(map(_FORMS.__getitem__, forms))):
        raise TutorError(f"'{name}' should be {listed(map(_SAID.__getitem__, forms), 'or')}.")
    if isinstance(value, list) and not field.inner and not all(isinstance(item, str) for item in value):
        raise TutorError(f"Each item of '{name}' should be plain text. Put one with a colon in quotes.")


def _advice(name: str, table: str) -> str:
    home = next((other for other, fields in tables().items() if name in fields), None)
    if home and home != "weights":
        return f" It belongs in {'an' if home[0] in 'ei' else 'a'} {home}, not here: check its indentation."
    return did_you_mean(name, tables()[table]) or " Remove it."
