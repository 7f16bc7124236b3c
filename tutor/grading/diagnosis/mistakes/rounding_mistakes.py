"""The mistakes in rounding: cutting digits off, counting places for figures, and rounding along the way."""

from __future__ import annotations

from decimal import ROUND_DOWN, ROUND_UP, Context, Decimal
from functools import partial

from tutor.frozen import replace
from tutor.grading.diagnosis.procedure import (
    FREQUENT,
    OCCASIONAL,
    POINTED,
    RARE,
    Procedure,
    Slip,
    Slips,
    mistake,
    mistakes_in,
    value_mistake,
)
from tutor.measurement.rounding import decimal_of, round_to_figures, round_to_place
from tutor.problems.kind import Shape
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.tree import Node, Variable, number
from tutor.propagation.model import Model

_CUT, _LOOK_AHEAD = "cutting digits off instead of rounding", "If the first digit dropped is 5 or more, round up."
_EARLY = "Keep more digits in your working, and round only at the end."
_FIGURES = {1: "one", 2: "two", 3: "three"}


def _cut(size: float, figures: int) -> Decimal:
    return Context(figures, ROUND_DOWN).create_decimal(decimal_of(size))


def _rounded(size: float, figures: int) -> float:
    return float(round_to_figures(decimal_of(size), figures))


def _scale(procedure: Procedure) -> float:
    """The size of 1 in the uncertainty as it is typed."""
    return procedure.size / procedure.key.out_of if procedure.key.shape is Shape.SHARE else 1.0


@mistake("rounding-slip", "Slipped in rounding")
def uncertainty_cut_off(procedure: Procedure) -> Slips:
    scale = _scale(procedure)
    for figures in _FIGURES:
        cut = float(_cut(procedure.right / scale, figures)) * scale
        weight = POINTED if procedure.key.copied else FREQUENT
        yield Slip(_CUT, _LOOK_AHEAD, uncertainty=cut, digits=figures, weight=weight)


@mistake("rounding-slip")
def uncertainty_rounded_up(procedure: Procedure) -> Slips:
    """As some courses teach, where this one takes the nearest."""
    nudge = "Here it goes to the nearest: round up only if the first digit dropped is 5 or more."
    for figures in (1, 2) if procedure.key.copied else ():
        raised = float(Context(figures, ROUND_UP).create_decimal(decimal_of(procedure.right)))
        yield Slip("always rounding up", nudge, uncertainty=raised, digits=figures, weight=POINTED)


@mistake("rounding-slip")
def places_for_figures(procedure: Procedure) -> Slips:
    """0.063 to one decimal place, for one significant figure."""
    scale = _scale(procedure)
    right = decimal_of(procedure.right / scale)
    counted = "significant figures" if procedure.key.policy.knows("significant-figures") else "digits"
    nudge = f"{counted.capitalize()} are counted from the first digit that is not zero."
    for places in (1, 2):
        rounded = round_to_place(right, -places)
        # Only a number that starts past the place can come out wrong; any other merely has too many figures.
        if right.adjusted() < -places:
            did, weight = (
                f"counting decimal places instead of {counted}",
                POINTED if procedure.key.copied else RARE,
            )
            size = float(rounded) * scale
            yield Slip(did, nudge, uncertainty=size, digits=1, weight=weight, gives_way_to=("full-range",))


@value_mistake("rounding-slip")
def value_cut_off(procedure: Procedure) -> Slips:
    key = procedure.key
    lead = decimal_of(key.value).adjusted() - decimal_of(key.uncertainty or key.value).adjusted()
    for figures in range(max(lead, 1), max(lead, 1) + len(_FIGURES)):
        weight = POINTED if key.copied else OCCASIONAL
        yield Slip(_CUT, _LOOK_AHEAD, value=float(_cut(key.value, figures)), digits=figures, weight=weight)


@mistake("rounding-slip", needs_formula=True)
def terms_rounded_early(procedure: Procedure) -> Slips:
    """Each term, or each percentage, taken to one figure before going on."""
    slip, size = partial(Slip, nudge=_EARLY, weight=RARE), procedure.size
    if len(procedure.terms) > 1:
        terms = [(name, _rounded(term, 1)) for name, term in procedure.terms]
        yield slip("rounding each term to one figure along the way", terms=terms)
    if procedure.model.exponents and size:
        shares = {name: u / abs(procedure.model.point[name]) for name, u in procedure.uncertainties.items()}
        scales = {name: _rounded(share, 1) / share for name, share in shares.items()}
        yield slip("rounding each fractional uncertainty to one figure along the way", scales=scales)
        whole = size * _rounded(procedure.right / size, 1)
        yield slip("rounding the result's fractional uncertainty to one figure along the way", uncertainty=whole)


@value_mistake("rounding-slip", needs_formula=True)
def value_rounded_early(procedure: Procedure) -> Slips:
    model, slip = procedure.model, partial(Slip, nudge=_EARLY, weight=RARE)
    for figures in (3, 2):
        inputs = [replace(given, value=_rounded(given.value, figures)) for given in model.inputs.values()]
        yield slip(f"rounding the inputs to {_FIGURES[figures]} figures", value=model.with_inputs(*inputs).value)
        stages = [number(_stage(child, model, figures)) for child in model.tree.children]
        value = model.result(value_at(model.tree.with_children([*stages]), {}))
        yield slip(f"rounding to {_FIGURES[figures]} figures along the way", value=value)


def _stage(node: Node, model: Model, figures: int) -> float:
    """A piece of the formula, with everything in it that is worked out rounded before it is used."""
    if isinstance(node, Variable):
        return model.values[node]
    inner: list[Node] = [number(_stage(child, model, figures)) for child in node.children]
    return _rounded(value_at(node.with_children(inner), {}), figures)


ROUNDING_MISTAKES = mistakes_in(globals())
