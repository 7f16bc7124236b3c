"""Checks of an exercise across the fresh numbers that students may be given."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from tutor.classroom.authoring.constant_checks import check_constants, check_drawings
from tutor.classroom.authoring.findings import Complaint, changed_numbers, error_at, warning_at
from tutor.classroom.authoring.question_checks import check_key
from tutor.errors import TutorError, listed
from tutor.measurement.formatting import show
from tutor.problems.exercise import Exercise
from tutor.propagation.extremes import Box, PoleError, extent
from tutor.propagation.formula.evaluation import UndefinedError
from tutor.propagation.model import Model
from tutor.teaching.fresh_numbers import drafts
from tutor.teaching.variants import variant


def check_variants(exercise: Exercise, count: int) -> Iterator[Complaint]:
    yield from check_drawings(exercise)
    ranged = _first_range(exercise)
    if ranged and (trouble := _undefined_in_range(exercise) or _unanswerable_draft(exercise)):
        message = f"A variant leaves the formula's domain. {trouble} Narrow the range."
        yield error_at(exercise, ranged, "domain", message)
        return
    tried = (variant(exercise, f"verify {index}") for index in range(count))
    variants = [fresh for fresh in tried if fresh is not exercise]
    if ranged and len(variants) < count / 2:
        message = (
            f"Only {show(len(variants))} of {count} tries found numbers in range that keep the exercise's point (the "
            "same leading input and causes of divergence), so students will often get it as written. Move the range "
            "nearer the written value."
        )
        yield warning_at(exercise, ranged, "few-variants", message)
    yield from check_constants(exercise, variants)
    yield from islice(_key_faults(exercise, variants), 1)


def _first_range(exercise: Exercise) -> str:
    """The key of the first input that has a range, if any has."""
    for name, variation in exercise.variations.items():
        if variation.vary and (variation.values or variation.uncertainties):
            return f"inputs.{name}"
    return ""


def _key_faults(written: Exercise, variants: list[Exercise]) -> Iterator[Complaint]:
    for fresh in variants:
        for question in fresh.questions:
            yield from check_key(question, f"With {changed_numbers(fresh, written)}: ")


def _undefined_in_range(exercise: Exercise) -> str:
    try:
        for question in exercise.questions:
            if question.solved:
                extent(question.model.tree, _ranges(exercise, question.model))
    except UndefinedError as error:
        why = "grows without limit" if isinstance(error, PoleError) else "is undefined for some values"
        return str(UndefinedError(error.node, f"{why} within the ranges"))
    return ""


def _ranges(exercise: Exercise, model: Model) -> Box:
    """In the model's units. An input with no range stays at its value."""
    box = {name: (value, value) for name, value in model.point.items()}
    for name, variation in exercise.variations.items():
        if variation.values and variation.vary and name in box:
            factor, offset = model.inputs[name].unit.factor, model.offsets.get(name, 0.0)
            low, high = variation.values
            box[name] = (float(low) * factor + offset, float(high) * factor + offset)
    return box


def _unanswerable_draft(exercise: Exercise) -> str:
    for numbers in drafts(exercise, "verify"):
        try:
            for question in exercise.with_numbers(numbers).questions:
                if question.solved:
                    question.kind.check(question)
        except TutorError as error:
            return f"With {listed(f'{name} = {text}' for name, text in numbers.items())}: {error}"
    return ""
