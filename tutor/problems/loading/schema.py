"""Every key of a problem set. The loader checks files against these tables, and the JSON Schema is made from them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from tutor.errors import did_you_mean, listed, quote
from tutor.measurement.interpretation import DECIMAL_MARKS
from tutor.measurement.rounding import ROUNDING_RULES
from tutor.problems.loading.yaml_text import Faults, YamlMap, line_of
from tutor.propagation.inputs.distributions import COVERAGES, DISTRIBUTIONS, RESAMPLE
from tutor.propagation.inputs.readings import READING_RULES
from tutor.propagation.methods import METHODS

FORMAT = 1

ASKS = {
    "measurement": "value ± uncertainty",
    "value": "the value alone",
    "uncertainty": "the uncertainty alone",
    "percent": "the uncertainty as a percentage",
    "report": "a given result, rounded for a report",
    "mean": "the mean of readings",
    "sd": "the standard deviation s of readings",
    "sem": "the standard error s/√n of readings",
    "dominant": "which input contributes most",
    "agree": "whether two results agree",
    "largest-method": "which method gives the largest uncertainty",
    "choice": "one of the listed choices",
}


@dataclass(frozen=True)
class Field:
    about: str
    forms: str = "text"  # any of: text list mapping
    choices: tuple[str, ...] = ()
    inner: str = ""  # the table for a mapping's keys, or for each item of a list


WEIGHTS = {mark: Field(f"The weight of the {mark} mark.") for mark in ("value", "uncertainty", "unit", "presentation")}
POLICY = {
    "method": Field("The method to mark by: one, a list, or any.", "text list", (*METHODS, "any")),
    "coverage": Field("What ± means.", choices=tuple(COVERAGES)),
    "rounding": Field("The rule for reporting.", choices=(*ROUNDING_RULES, *(f"{rule}-up" for rule in ROUNDING_RULES))),
    "weights": Field("How the four marks share the credit.", "mapping", inner="weights"),
    "tolerance": Field("How far an uncertainty may be from the key before rounding, like 3%."),
    "decimal": Field("The decimal mark, which settles numbers like 12,500.", choices=DECIMAL_MARKS),
    "readings": Field("How repeated readings give an uncertainty.", choices=tuple(READING_RULES)),
    "feedback": Field("Your own words for a wrong answer, or for a mistake's id.", "mapping"),
    "skills": Field("What is practised, for the progress screen; it follows from the formula if absent.", "text list"),
    "counts": Field("Counted things to accept as units, like [widgets].", "text list"),
}
INPUT = {
    "value": Field("A value ± uncertainty with its unit."),
    "readings": Field("Repeated readings: a list, or a column like @data.csv:time.", "text list"),
    "unit": Field("The unit of the readings."),
    "rule": Field("How these readings give an uncertainty.", choices=tuple(READING_RULES)),
    "distribution": Field("The shape of the error.", choices=(*DISTRIBUTIONS, RESAMPLE)),
    "dof": Field("Degrees of freedom of the uncertainty."),
    "range": Field("The lowest and highest value for fresh numbers, like [10.5, 13].", "text list"),
    "uncertainty_range": Field("The lowest and highest uncertainty for fresh numbers.", "text list"),
    "vary": Field("Set to no to keep this input as written in every variant."),
}
FIT = {
    "x": Field("The x values, like '[1, 2, 3] s' or @data.csv:t.", "text list"),
    "y": Field("The y values.", "text list"),
    "y_uncertainty": Field("The ± of each y, or one for all; this makes the fit weighted.", "text list"),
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
    "ask": Field("What the student gives.", choices=tuple(ASKS)),
    "answer": Field("Your own result. verify checks it; it is never used to mark."),
    "points": Field("What the exercise is worth; 1 if absent."),
    "trials": Field("The number of Monte Carlo trials the student is to run."),
    "within": Field("For 'agree': how many uncertainties apart two results may be."),
    "choices": Field("For 'choice': the options.", "list"),
    "correct": Field("For 'choice': the right option's letter or text."),
    "why": Field("Your own remark, shown with the solution."),
    "hints": Field("Your own hints, given before the built-in ones.", "text list"),
    **POLICY,
}
EXERCISE = {
    **PART,
    "correlations": Field("Correlation coefficients, like 'a, b: 0.9'.", "mapping"),
    "together": Field("Inputs whose readings were taken in pairs.", "list"),
    "fit": Field("A straight-line fit, whose slope and intercept are inputs.", "mapping", inner="fit"),
    "parts": Field("Questions that share the inputs. Each may use an earlier part's result.", "list", inner="part"),
}
SET = {
    "format": Field(f"The version of this file format: {FORMAT}."),
    "title": Field("The name of the set or lesson."),
    "lesson": Field("Teaching to read before the exercises."),
    "example": Field("An exercise that is shown worked, after the lesson.", "mapping", inner="exercise"),
    "exercises": Field("The exercises.", "list", inner="exercise"),
    **POLICY,
}
TABLES = {"set": SET, "exercise": EXERCISE, "part": PART, "input": INPUT, "fit": FIT, "weights": WEIGHTS}
_FORMS = {"text": str, "list": list, "mapping": dict}
_SAID = {
    "text": "plain text (in quotes if it starts with { or [)",
    "list": "a list",
    "mapping": "lines like 'name: value'",
}


def known_fields(data: Any, table: str, faults: Faults) -> YamlMap:
    """The keys that are known, filled in and of the right form. The rest are reported."""
    keys, good = TABLES[table], YamlMap()
    good.line = line_of(data)
    if not isinstance(data, dict):
        faults.add(line_of(data), f"This {table} should be lines like '{next(iter(keys))}: …'. Check the indentation.")
        return good
    for name, value in data.items():
        if name not in keys:
            faults.add(line_of(name), f"Unknown key {quote(name)}.{_advice(name, table)}")
        elif value == "":
            continue
        elif not isinstance(value, tuple(_FORMS[form] for form in keys[name].forms.split())):
            faults.add(
                line_of(name), f"'{name}' should be {listed((_SAID[f] for f in keys[name].forms.split()), 'or')}."
            )
        elif isinstance(value, list) and not keys[name].inner and not all(isinstance(each, str) for each in value):
            faults.add(line_of(name), f"Each item of '{name}' should be plain text. Put one with a colon in quotes.")
        else:
            good[name] = value
    return good


def _advice(name: str, table: str) -> str:
    home = next((other for other in TABLES if name in TABLES[other]), None)
    if home and home != "weights":
        return f" It belongs in {'an' if home[0] in 'ei' else 'a'} {home}, not here: check its indentation."
    return did_you_mean(name, TABLES[table]) or " Remove it."


def json_schema() -> dict[str, Any]:
    """For editors. It offers the keys and their usual values; only the loader knows what is valid."""
    scalar = {"type": ["string", "number", "boolean", "null"]}

    def described(key: Field) -> dict[str, Any]:
        inner = {"$ref": f"#/definitions/{key.inner.lstrip('*')}"}
        text: dict[str, Any] = {"anyOf": [{"enum": list(key.choices)}, scalar]} if key.choices else scalar
        if key.inner.startswith("*"):
            mapping: dict[str, Any] = {
                "type": "object",
                "additionalProperties": {"anyOf": [scalar, {"type": "array"}, inner]},
            }
        else:
            mapping = inner if key.inner else {"type": "object", "additionalProperties": scalar}
        if key.choices and key is not INPUT["distribution"]:
            text = {"enum": [*key.choices, *(int(choice) for choice in key.choices if choice.isdigit())]}
        forms = {"text": text, "list": {"type": "array", "items": inner if key.inner else text}, "mapping": mapping}
        return {"description": key.about, "anyOf": [forms[form] for form in key.forms.split()]}

    required = {"set": ["exercises"], "exercise": ["id", "prompt"], "part": ["prompt"], "fit": ["x", "y"]}
    tables = {
        name: {
            "type": "object",
            "properties": {key: described(each) for key, each in table.items()},
            "required": required.get(name, []),
            "additionalProperties": False,
        }
        for name, table in TABLES.items()
    }
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": "errbar problem set"}
    return head | tables.pop("set") | {"definitions": tables}
