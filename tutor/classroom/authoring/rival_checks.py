"""Whether a wrong method or a common slip would earn full marks, and what would prevent it."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import product

from tutor.classroom.authoring.findings import Complaint, changed_numbers, warning_at
from tutor.errors import TutorError, listed
from tutor.measurement.rounding import last_place
from tutor.problems.exercise import Exercise, Question
from tutor.propagation.inputs.input import Input
from tutor.propagation.methods import METHODS
from tutor.teaching.variants import clashes

_SCALINGS = [Decimal(factor) for factor in ("2", "0.5", "3", "1.5", "5", "0.2", "10", "20", "0.1", "50")]
_MOST_INPUTS = 6  # tried with each scaling, so that the search stays quick
_LARGEST_SHARE = 0.3  # of its value: a larger uncertainty is no fair suggestion


def check_rivals(exercise: Exercise, question: Question) -> Iterator[Complaint]:
    if question.solved and (rivals := clashes(question, near_too=True)):
        names = listed(rival if rival in METHODS else f"the slip {rival}" for rival in rivals)
        fix = _fix(exercise, exercise.questions.index(question), len(rivals))
        message = f"At this precision {names} would also earn full marks. {fix}"
        yield warning_at(question, "inputs", "rival-earns-marks", message)


def _fix(exercise: Exercise, part: int, rivals: int) -> str:
    options = ((len(clashes(changed.questions[part], near_too=True)), changed) for changed in _rescaled(exercise))
    fewest, best = min(options, key=lambda option: option[0], default=(rivals, exercise))
    if fewest >= rivals:
        return "No small change to one input separates them; accept that, or make two inputs matter about equally."
    return f"With {changed_numbers(best, exercise)}, {'fewer' if fewest else 'none'} would."


def _rescaled(exercise: Exercise) -> Iterator[Exercise]:
    """The exercise with one uncertainty made larger or smaller, the gentlest changes first."""
    for factor, name in product(
        _SCALINGS, [name for name in exercise.numbers if name in exercise.inputs][:_MOST_INPUTS]
    ):
        with contextlib.suppress(TutorError):
            if text := _scaled_text(exercise.inputs[name], factor):
                yield exercise.with_numbers({name: text})


def _scaled_text(given: Input, factor: Decimal) -> str:
    if not (given.typed and (digits := given.typed.uncertainty_digits)):
        return ""
    if factor > 1 and given.uncertainty * float(factor) >= _LARGEST_SHARE * abs(given.value):
        return ""
    scaled = digits * factor
    if scaled % Decimal(1).scaleb(last_place(digits)) == 0:
        scaled = scaled.quantize(digits)
    return str(replace(given.typed, uncertainty_digits=scaled))
