"""Marking a later part on the student's own earlier answers, so that one slip costs once."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from tutor.errors import TutorError
from tutor.grading.key import key_for
from tutor.grading.result import Result
from tutor.measurement.unit_parsing import read_unit
from tutor.problems.exercise import Exercise
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import build_model


def on_own_answers(part: Exercise, earlier: Mapping[str, Result]) -> Exercise | None:
    """The part with the student's results as its inputs. None where that would earn what it should not."""
    if part.formula is None or not part.uses:
        return None
    inputs, sources, wrong = (
        dict(part.inputs),
        [n for n in part.formula.tree.names if n in part.model.uncertainties],
        False,
    )
    for name, source in part.uses.items():
        model, result = source.model, earlier.get(source.id)
        value, spread = model.value, key_for(source).uncertainty
        if result is not None and result.value is not None:
            # Zeros would make every later answer zero.
            if (not result.value and value) or (result.uncertainty == 0 and spread):
                return None
            value, spread = result.value, spread if result.uncertainty is None else result.uncertainty
            wrong |= False in (result.marks["value"], result.marks["uncertainty"])
        unit = read_unit(f"Δ{model.unit}") if model.difference and model.unit.offset else model.unit
        inputs[name] = Input(name, value, spread, unit)
        sources += model.uncertainties
    # Treating a right earlier result as independent of an input it was made from is itself a slip.
    linked = len(sources) != len(set(sources)) or part.model.correlations
    if (linked and not wrong) or not any(source.id in earlier for source in part.uses.values()):
        return None
    try:
        model = build_model(part.formula, inputs, part.model.unit, part.policy.coverage, part.model.correlations)
    except TutorError:
        return None
    return replace(part, solved=model, uses={})
