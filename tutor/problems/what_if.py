"""A part's '± 1%': a shared input with its value kept and its uncertainty changed."""

from __future__ import annotations

import re
from dataclasses import replace

from tutor.errors import TutorError
from tutor.measurement.interpretation import interpret
from tutor.measurement.units import Unit
from tutor.problems.policy import Policy
from tutor.propagation.inputs.input import Input, from_measurement


def is_what_if(text: str) -> bool:
    return bool(re.match(r"\s*(?:±|\+/?-)", text))


def with_uncertainty(given: Input, text: str, policy: Policy) -> Input:
    drawn, given = given.drawn, given.raw  # the new ± is the whole of it
    if given.typed is None or given.percent_only:
        raise TutorError(f"Only an input with a typed value can be given a new ±. Write {given.name} out in full.")
    new = interpret(text, decimal=policy.decimal, counts=policy.counts, alone=True).only()
    relative = new.units.is_percent and not given.unit.is_percent
    unit = None if relative else _other_unit(given, new.units)
    typed = replace(given.typed, uncertainty_digits=abs(new.digits), relative=relative, uncertainty_unit=unit)
    return replace(from_measurement(given.name, typed), distribution=given.distribution, dof=given.dof, drawn=drawn)


def _other_unit(given: Input, unit: Unit) -> Unit | None:
    if not unit or unit == given.unit:
        return None
    if unit.dimension != given.unit.dimension:
        raise TutorError(f"{given.name} is in {given.unit or 'no unit'}, so its uncertainty cannot be in {unit}.")
    return unit
