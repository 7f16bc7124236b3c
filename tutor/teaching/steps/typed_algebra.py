"""Whether typed algebra is right, in any equivalent form. Formulas are compared at sample points."""

from __future__ import annotations

import contextlib
import math
import random
import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from tutor.errors import TutorError, check_size
from tutor.measurement.typed_text import normalised
from tutor.propagation.dimensions import Units
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.parsing import parse_formula
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Node, Variable, substitute
from tutor.propagation.model import Model

_POINTS = 12
_TOLERANCE = 2e-3  # for constants typed to three figures, such as 0.434


def parse_algebra(text: str, model: Model) -> Node:
    """The inputs, the result's name, and u(x) for an uncertainty, which may also be typed u_x, dx, δx, Δx or σx."""
    check_size(text, "formula")
    text = normalised(text).rpartition("=")[2]
    spellings: dict[str, Node] = {}
    for name in model.uncertainties:
        for stem in {name, normalised(symbol(name))}:
            if f"u_{stem}" not in model.inputs:
                text = re.sub(rf"(?<![^\W\d])[uδΔσ] ?\( ?{re.escape(stem)} ?\)", f" u_{name} ", text)
            spellings |= {
                f"{sign}{stem}": Variable(f"u({name})") for sign in ("u_", "u", "d", "δ", "Δ", "σ", "σ_", "δ_")
            }
    known: dict[str, Node] = {model.formula.result: model.formula.tree, **spellings}
    known = {name: tree for name, tree in known.items() if name not in model.inputs}
    tree = substitute(parse_formula(text, [*model.inputs, *known]).tree, known)
    inputs = {**model.inputs, **{f"u({name})": model.inputs[name] for name in model.uncertainties}}
    # A logarithm must take its number in the same unit as the exercise's does.
    with contextlib.suppress(TutorError):
        return Units(tree, inputs).tree
    return tree


def _nearby(model: Model) -> Iterator[Model]:
    """The model at other values, where each slope keeps its sign and no input's term is negligible."""
    chance = random.Random(0)
    for attempt in range(20 * _POINTS):
        reach = 0.3 * 0.98**attempt
        moved = [
            replace(each, value=each.value + (abs(each.value) or each.uncertainty) * chance.uniform(-reach, reach))
            for each in model.inputs.values()
        ]
        with contextlib.suppress(TutorError):
            other = model.with_inputs(*moved)
            slopes = other.slopes
            if all(math.isfinite(s) and s * model.slopes[name] >= 0 for name, s in slopes.items()):
                size = max(map(abs, other.contributions.values()), default=0.0)
                scales = {n: size / abs(c) * chance.uniform(0.3, 1) for n, c in other.contributions.items() if c}
                yield other.with_inputs(
                    *(replace(other.inputs[n], uncertainty=other.inputs[n].uncertainty * k) for n, k in scales.items())
                )


def equivalent(
    typed: Node, model: Model, right: Callable[[Model], float], *, sizes: bool = False, reaches: bool = False
) -> bool:
    """`right` gives the true value in SI. With `sizes` the sign is ignored; `reaches` takes each ± as typed."""
    agreed = 0
    for other in _nearby(model):
        steps = other.stated_uncertainties if reaches else other.uncertainties
        try:
            got, wanted = (value_at(typed, other.point | {f"u({n})": step for n, step in steps.items()}), right(other))
        except TutorError:
            continue
        if not math.isclose(*((abs(got), abs(wanted)) if sizes else (got, wanted)), rel_tol=_TOLERANCE):
            return False
        if (agreed := agreed + 1) == _POINTS:
            break
    return agreed > 2
