"""Why the worst case stands apart when one input has several sources of error."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from tutor.propagation.comparison import Comparison, differ
from tutor.propagation.divergence.claim import Cause
from tutor.propagation.divergence.input_shapes import BoundedInputs
from tutor.propagation.divergence.tangent import NOTICEABLE, outright
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model


@dataclass(frozen=True)
class ComponentsAdded(Cause):
    """The worst case adds an input's components outright."""

    inputs: tuple[Input, ...]

    cause = "worst-case-unlikely"
    needs = ("quadrature", "max-error")


def has_several_components(given: Input) -> bool:
    return sum(1 for part in given.components if part.whole) > 1


def with_components_added(causes: list[Cause], comparison: Comparison) -> list[Cause]:
    """The other causes take each input whole, so they would miss this, or put it down to a half-width."""
    model, methods = comparison.model, tuple(comparison.apart("max-error", "min-max"))
    several = tuple(
        given for given in model.uncertain_inputs if has_several_components(given) and model.slopes[given.name]
    )
    if not (several and methods and differ(comparison["max-error"].uncertainty, outright(comparison), NOTICEABLE)):
        return causes
    return [
        *(causes if _converts_a_half_width(model) else _without_half_widths(causes)),
        ComponentsAdded(methods, several),
    ]


def _converts_a_half_width(model: Model) -> bool:
    inputs = model.uncertain_inputs
    sizes = [(part.whole, part.covered) for given in inputs for part in given.components]
    sizes += [(given.whole, given.covered(model.coverage)) for given in inputs if not given.makeup]
    return not all(math.isclose(whole, covered) for whole, covered in sizes)


def _without_half_widths(causes: list[Cause]) -> Iterator[Cause]:
    for cause in causes:
        if not isinstance(cause, BoundedInputs):
            yield cause
        elif "monte-carlo" in cause.methods:
            yield replace(cause, methods=("monte-carlo",), whole_widths=None)
