"""Whether typed algebra is right, in any equivalent form. Formulas are compared at sample points."""

from __future__ import annotations

import contextlib
import math
import random
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice

from tutor.errors import TutorError, check_size
from tutor.measurement.typed_text import normalised
from tutor.propagation.dimensions import Units
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.parsing import parse_formula
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Node, Variable, substitute
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model

_POINTS, _FEWEST_POINTS = 12, 3  # a wrong formula may agree by chance at one or two
_TRIES = 20 * _POINTS  # many points fall outside a narrow domain
_WIDTH, _NARROWING = 0.3, 0.98  # values move by up to 30%, and less at each try
_LEAST_TERM = 0.3  # of the largest: no input may hide a wrong term by being negligible
_PREFIXES = ("u_", "u", "d", "δ", "Δ", "σ", "σ_", "δ_")
_TOLERANCE = 2e-3  # for constants typed to three figures, such as 0.434


def parse_algebra(text: str, model: Model) -> Node:
    """The inputs, the result's name, and u(x) for an uncertainty, which may also be typed u_x, dx, δx, Δx or σx."""
    check_size(text, "formula")
    text, known = normalised(text).rpartition("=")[2], _known_names(model)
    for name, stem in _stems(model):
        if f"u_{stem}" not in model.inputs:
            text = re.sub(rf"(?<![^\W\d])[uδΔσ] ?\( ?{re.escape(stem)} ?\)", f" u_{name} ", text)
    tree = substitute(parse_formula(text, [*model.inputs, *known]).tree, known)
    inputs = {**model.inputs, **{f"u({name})": model.inputs[name] for name in model.uncertainties}}
    # A logarithm must take its number in the same unit as the exercise's does.
    with contextlib.suppress(TutorError):
        return Units(tree, inputs).tree
    return tree


def _stems(model: Model) -> list[tuple[str, str]]:
    """Each uncertain input, as it is named and as it is printed."""
    return [(name, stem) for name in model.uncertainties for stem in (name, normalised(symbol(name)))]


def _known_names(model: Model) -> dict[str, Node]:
    known = {model.formula.result: model.formula.tree}
    known |= {prefix + stem: Variable(f"u({name})") for name, stem in _stems(model) for prefix in _PREFIXES}
    return {name: tree for name, tree in known.items() if name not in model.inputs}


def _nearby(model: Model) -> Iterator[Model]:
    """The model at other values, where each slope keeps its sign and no input's term is negligible."""
    chance = random.Random(0)
    for attempt in range(_TRIES):
        other = model.with_inputs(
            *(_moved(given, _WIDTH * _NARROWING**attempt, chance) for given in model.inputs.values())
        )
        with contextlib.suppress(TutorError):
            if all(math.isfinite(slope) and slope * model.slopes[name] >= 0 for name, slope in other.slopes.items()):
                yield _evened(other, chance)


def _moved(given: Input, width: float, chance: random.Random) -> Input:
    return replace(given, value=given.value + (abs(given.value) or given.uncertainty) * chance.uniform(-width, width))


def _evened(model: Model, chance: random.Random) -> Model:
    largest, evened = max(map(abs, model.contributions.values()), default=0.0), []
    for name, term in model.contributions.items():
        if term:
            scale = largest / abs(term) * chance.uniform(_LEAST_TERM, 1)
            evened.append(replace(model.inputs[name], uncertainty=model.inputs[name].uncertainty * scale))
    return model.with_inputs(*evened)


def equivalent(
    typed: Node, model: Model, right: Callable[[Model], float], *, sizes: bool = False, as_stated: bool = False
) -> bool:
    """`right` gives the true value in SI. With `sizes` the sign is ignored; `as_stated` takes each ± as typed."""
    agreed = 0
    for got, wanted in islice(_both_worked(typed, model, right, as_stated), _POINTS):
        if not math.isclose(*((abs(got), abs(wanted)) if sizes else (got, wanted)), rel_tol=_TOLERANCE):
            return False
        agreed += 1
    return agreed >= _FEWEST_POINTS


def _both_worked(
    typed: Node, model: Model, right: Callable[[Model], float], as_stated: bool
) -> Iterator[tuple[float, float]]:
    for other in _nearby(model):
        uncertainties = other.stated_uncertainties if as_stated else other.uncertainties
        with contextlib.suppress(TutorError):
            yield value_at(typed, other.point | {f"u({name})": u for name, u in uncertainties.items()}), right(other)
