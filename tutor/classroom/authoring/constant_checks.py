"""Fresh numbers that would teach a wrong value of a known constant, and drawings that do not do their job."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import numpy as np

from tutor.classroom.authoring.findings import Complaint, warning_at
from tutor.measurement.formatting import show
from tutor.measurement.unit_parsing import read_unit
from tutor.problems.exercise import Exercise
from tutor.propagation.inputs.input import Input

_CONSTANTS = {
    "g": (9.81, "m/s^2"),
    "the speed of light": (2.998e8, "m/s"),
    "the elementary charge": (1.602e-19, "C"),
    "Planck's constant": (6.626e-34, "J*s"),
    "the gas constant": (8.314, "J/(mol*K)"),
    "the density of water": (998.0, "kg/m^3"),
    "the specific heat of water": (4184.0, "J/(kg*K)"),
    "the gravitational constant": (6.674e-11, "N*m^2/kg^2"),
    "Boltzmann's constant": (1.381e-23, "J/K"),
    "Avogadro's constant": (6.022e23, "1/mol"),
    "Faraday's constant": (96485.0, "C/mol"),
    "the electron's mass": (9.109e-31, "kg"),
    "the electron's e/m": (1.759e11, "C/kg"),
}
_NEAR, _FURTHEST = 0.025, 0.1  # a number this near a constant is taken for it, or this far if within twice its ±
_MOVED = 0.01  # less than this, and than twice its ±, is only another measurement of it
_SMALLEST_BAR = 0.02  # of the range of y: a dot or two in a terminal


def check_constants(exercise: Exercise, variants: Sequence[Exercise]) -> Iterator[Complaint]:
    """An author who gave ranges has chosen what may move."""
    if any(variation.values and variation.vary for variation in exercise.variations.values()):
        return
    fresh, named = [_quantities(each) for each in variants], set()
    for what, written in _quantities(exercise).items():
        constant, values = _constant_like(written), [each[what].value for each in fresh]
        allowed = max(2 * written.uncertainty, _MOVED * abs(written.value))
        if constant and constant not in named and any(abs(value - written.value) > allowed for value in values):
            named.add(constant)
            is_input = written.name in exercise.numbers
            fix = "Give it vary: no." if is_input else "Give the inputs narrow ranges, or vary: no."
            fix = "Give the fit vary: scatter." if exercise.fitted and not is_input else fix
            ends = f"{show(min(values), 3)} to {show(max(values), 3, written.unit)}"
            message = f"{what} looks like {constant}, but fresh numbers make it anything from {ends}. {fix}"
            yield warning_at(exercise, f"inputs.{written.name}" if is_input else "formula", "constant-varies", message)


def _quantities(exercise: Exercise) -> dict[str, Input]:
    found = {f"The input {name}": given for name, given in exercise.inputs.items() if name in exercise.numbers}
    for question in exercise.questions:
        if question.solved and not question.model.percent_only:
            model, what = question.model, f"The result of part {question.label}" if question.part else "The result"
            found[what] = Input("", model.value, model.combined, model.unit)
    return found


def _constant_like(given: Input) -> str:
    for name, (value, unit_text) in _CONSTANTS.items():
        unit = read_unit(unit_text)
        size = value * unit.factor
        near = min(max(_NEAR * size, 2 * given.uncertainty * given.unit.factor), _FURTHEST * size)
        if unit.dimension == given.unit.dimension and abs(abs(given.si_value) - size) <= near:
            return name
    return ""


def check_drawings(exercise: Exercise) -> Iterator[Complaint]:
    prompts = " ".join(each.prompt for each in (exercise, *exercise.parts))
    for name, given in exercise.inputs.items():
        if given.drawn and re.search(rf"(?<![\d.,]){re.escape(given.text)}(?!\w)", prompts):
            message = f"The prompt gives away the reading of {name}, which is drawn. Write {{{name}}} in its place."
            yield warning_at(exercise, "prompt", "reading-given", message)
    fit = exercise.fitted
    if (
        fit
        and fit.shown == ("graph",)
        and fit.y.bars is not None
        and fit.y.bars.max() < _SMALLEST_BAR * np.ptp(fit.y.values)
    ):
        message = "The error bars are too short to read from the graph alone. Show the table too, or enlarge them."
        yield warning_at(exercise, "fit", "bars-unreadable", message)
