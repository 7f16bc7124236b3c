"""The mistakes in propagating an uncertainty, commonest first.

Each is a small wrong procedure, run on the exercise's own formula and numbers. It yields one Slip for each
way it could happen here, and nothing if it cannot.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

from tutor.grading.diagnosis.procedure import (
    CLASSIC,
    FREQUENT,
    OCCASIONAL,
    POINTED,
    RARE,
    Procedure,
    Slip,
    Slips,
    Terms,
    mistake,
    mistakes_in,
)
from tutor.grading.diagnosis.sites import (
    ICE_POINT,
    MOST,
    constant_factor,
    each_and_all,
    follows_the_rules,
    joining,
    mixes_units,
    needs_converting,
    powers,
    radii,
    readings_by,
    rule_at,
    same_fraction,
    sites,
    uncertain_in,
)
from tutor.measurement.units import TEMPERATURE
from tutor.problems.kind import Shape
from tutor.propagation.formula.evaluation import SlopeRule, Values, value_at
from tutor.propagation.formula.functions import LN10
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, Sum
from tutor.propagation.power_law import exponents

_MATCHING_UNITS = "Are {x}, its uncertainty and the result all in matching units?"
_HOW_FAR = "How far does {f} move when {x} moves by {u}?"
_HUNDREDTHS = "A percentage is a number of hundredths. Check where you multiplied or divided by 100."
_DIVIDE_BY_WHAT = "To turn an amount into a percentage, what do you divide it by?"
_ANY_FIGURES = 17  # all that a float has
_MOST_TERMS = 4  # terms to try leaving unsquared
_HALF_A_UNIT = 0.5  # what a student takes a whole number to be good to


@mistake("exponent-dropped", "Left out a power's factor")
def exponent_dropped(procedure: Procedure) -> Slips:
    """Q for n·Q."""
    for index, nodes in enumerate(each_and_all(powers(procedure))):
        inner = uncertain_in(procedure, nodes[0])
        simple = len(nodes[0].children[0].nodes) == 1
        nudge = "the {Q} in {x}?" if simple else "a percentage uncertainty?"
        yield Slip(
            "leaving out the power in {node}",
            f"What does that power do to {nudge}",
            inner[0],
            nodes[0],
            slope=rule_at(nodes, same_fraction),
            common=not index,
        )


@mistake("relative-as-absolute", "Mixed up fractional and absolute uncertainty")
def relative_as_absolute(procedure: Procedure) -> Slips:
    """u/f or 100·u/f given for u, or the reverse."""
    if not procedure.size:
        return
    if procedure.key.is_fraction:
        yield from _slips_in_a_fraction(procedure)
    elif procedure.key.shape is Shape.SHARE:
        yield from _slips_in_a_percentage(procedure)
    elif not procedure.is_lone_input or any(g.typed and g.typed.relative for g in procedure.model.inputs.values()):
        yield from _slips_in_an_amount(procedure)


def _slips_in_a_fraction(procedure: Procedure) -> Slips:
    yield Slip("dividing by 100 once too often", _HUNDREDTHS, factor=0.01, weight=CLASSIC)
    if not procedure.model.percent_only:
        did, nudge = "stopping at the absolute uncertainty", "To turn an amount into a fraction, what do you divide by?"
        yield Slip(did, nudge, factor=procedure.size, percent=True, weight=CLASSIC)


def _slips_in_a_percentage(procedure: Procedure) -> Slips:
    yield Slip("writing a fraction as if it were a percentage", _HUNDREDTHS, factor=0.01, weight=CLASSIC)
    yield Slip("multiplying by 100 twice", _HUNDREDTHS, factor=100)
    if not procedure.model.percent_only:
        yield _percent_sign_added(procedure, CLASSIC)
        did = "not dividing the absolute uncertainty by the value"
        yield Slip(did, _DIVIDE_BY_WHAT, factor=procedure.size, percent=True, weight=CLASSIC)


def _slips_in_an_amount(procedure: Procedure) -> Slips:
    nudge = "That tells what share of {f} is uncertain. How do you turn a share of {f} into an amount?"
    yield Slip("stopping at the fractional uncertainty", nudge, factor=1 / procedure.size, common=True)
    yield Slip("stopping at the percentage uncertainty", nudge, factor=100 / procedure.size)
    yield _percent_sign_added(procedure, OCCASIONAL)
    if not isinstance(procedure.model.tree, Sum):
        yield Slip("using a percentage as if it were a fraction", _HUNDREDTHS, factor=100)
        yield Slip("dividing by 100 once too often", _HUNDREDTHS, factor=0.01, weight=RARE)
    if not procedure.is_lone_input:
        what = "Slope times uncertainty" if procedure.key.policy.knows("slope") else "An absolute uncertainty"
        nudge = what + " is already an amount of {f}. Did it need multiplying by {f} again?"
        yield Slip("treating an absolute uncertainty as a fraction", nudge, factor=procedure.size, weight=RARE)


def _percent_sign_added(procedure: Procedure, weight: float) -> Slip:
    did = "giving the absolute uncertainty as if it were a percentage"
    return Slip(did, _DIVIDE_BY_WHAT, factor=procedure.size / 100, percent=True, weight=weight)


@mistake("repeated-variable-independent", "Counted one input as two")
def repeated_variable_independent(procedure: Procedure) -> Slips:
    """Each appearance propagated on its own."""
    if procedure.model.repeated:
        nudge = "It is one measurement, so its error is the same everywhere. "
        has_partials = procedure.key.policy.knows("partial-derivative")
        nudge += "What is ∂{f}/∂{x} for the whole formula?" if has_partials else _HOW_FAR
        yield Slip(
            "treating each appearance of {x} as a separate measurement",
            nudge,
            procedure.model.repeated[0],
            weight=POINTED,
            apart=True,
            common=True,
        )


@mistake("absolutes-added-in-product", "Combined absolute uncertainties in a product")
def absolutes_added_in_product(procedure: Procedure) -> Slips:
    """u(ab) from u(a) and u(b), as if it were a sum."""
    model, products = procedure.model, joining(procedure, Product)
    if products and not model.percent_only:
        did = "combining absolute uncertainties in a product or quotient"
        rule = "In {node} it is the fractional uncertainties that combine. What fraction of {x} is its {u}?"
        about = _leading_in(procedure, products[-1])
        is_factor = exponents(products[-1], model.values, {about}) is not None
        nudge = rule if is_factor and follows_the_rules(model) else _HOW_FAR
        typed = [
            (name, uncertainty / model.inputs[name].unit.factor)
            for name, uncertainty in procedure.uncertainties.items()
        ]
        yield Slip(did, nudge, about, products[-1], terms=typed, common=True, gives_way_to=("uncertainty-copied",))
        if model.exponents is None:
            yield Slip(did, nudge, about, products[-1], slope=rule_at(products, lambda *_: 1.0), apart=True)


@mistake("relatives-added-in-sum", "Combined fractional uncertainties in a sum")
def relatives_added_in_sum(procedure: Procedure) -> Slips:
    """Q(a + b) from Q(a) and Q(b), as if it were a product."""
    sums = sites(procedure, lambda node: isinstance(node, Sum) and len(node.terms) > 1)
    did = "combining fractional uncertainties in a sum or difference"
    nudge = "In {node} an error of {u} in {x} is not a percentage of the total. Which uncertainties combine there?"
    nudge = nudge if follows_the_rules(procedure.model) else _HOW_FAR
    for index, nodes in enumerate(each_and_all(sums)):
        about = uncertain_in(procedure, nodes[-1])[0]
        yield Slip(did, nudge, about, nodes[-1], slope=rule_at(nodes, same_fraction), apart=True, common=not index)
    if sums and procedure.model.offsets and isinstance(procedure.model.tree, Sum):
        inputs = procedure.model.inputs
        typed = [
            (n, procedure.model.value * inputs[n].uncertainty / inputs[n].value)
            for n in procedure.uncertainties
            if inputs[n].value
        ]
        yield Slip(did, nudge, uncertain_in(procedure, sums[-1])[0], sums[-1], terms=typed)


@mistake("degrees-not-converted", "Left an angle's uncertainty in degrees", needs_formula=True)
def degrees_not_converted(procedure: Procedure) -> Slips:
    """Slopes of sin, cos and tan are per radian."""
    model = procedure.model
    angles = {n: 1 / model.inputs[n].unit.factor for n in procedure.uncertainties if model.inputs[n].unit.is_angle}
    if angles and set(angles.values()) != {1}:
        nudge = "The slopes of sin, cos and tan are per radian. What is {u} in radians?"
        did = "leaving the uncertainty of {x} in degrees"
        yield Slip(did, nudge, next(iter(angles)), scales=angles, weight=POINTED, common=True)
    if model.unit.is_angle and model.unit.factor != 1:
        nudge = "The slope of an inverse sine, cosine or tangent gives radians. What is that in degrees?"
        yield Slip("leaving the result's uncertainty in radians", nudge, factor=model.unit.factor, weight=CLASSIC)


@mistake("sd-for-sem", "Mixed up s and s/√n")
def sd_for_sem(procedure: Procedure) -> Slips:
    """s for s/√n, or the reverse, or s/n."""
    nudge = "s is the scatter of single readings, and s/√n the uncertainty of their mean. Which is wanted for {x}?"
    if means := readings_by(procedure, "sem"):
        scales = {name: math.sqrt(readings.count) for name, readings in means.items()}
        slip = partial(Slip, about=next(iter(means)))
        yield slip("using s, the spread of single readings", nudge, scales=scales, weight=POINTED, common=True)
        divisor = "Four times the readings halve the standard error. What does that make the divisor?"
        yield slip("dividing s by n", divisor, scales={name: 1 / scale for name, scale in scales.items()})
    if singles := readings_by(procedure, "sd"):
        scales = {name: readings.count**-0.5 for name, readings in singles.items()}
        did = "using s/√n, the uncertainty of the mean"
        yield Slip(did, nudge, next(iter(singles)), scales=scales, weight=POINTED, common=True)


@mistake("correlation-ignored", "Dropped the covariance term")
def correlation_ignored(procedure: Procedure) -> Slips:
    """√Σcᵢ², without 2Σρᵢⱼcᵢcⱼ."""
    if procedure.model.correlations and procedure.style == "quadrature":
        nudge = "The error in {x} is linked to another input's. What does the term 2·ρ·c₁·c₂ do to the total?"
        about = next(iter(procedure.model.correlations))[0]
        yield Slip(
            "treating correlated inputs as independent",
            nudge,
            about,
            combine=lambda terms: math.hypot(*(term for _, term in terms)),
            weight=POINTED,
            common=True,
        )


@mistake("full-range", "Gave the whole range, not half")
def full_range(procedure: Procedure) -> Slips:
    """max − min for (max − min)/2."""
    nudge = "A ± reaches both ways from the middle. How much of the range lies on each side?"
    slip = partial(Slip, "giving the whole gap from lowest to highest", nudge)
    if halved := readings_by(procedure, "half-range"):
        yield Slip("taking the whole range of the readings", nudge, scales=dict.fromkeys(halved, 2.0), weight=POINTED)
    elif procedure.is_lone_input:
        return
    elif procedure.style == "max-error" or len(procedure.uncertainties) == 1:
        yield slip(factor=2, weight=POINTED if procedure.method == "min-max" else RARE)
    else:
        yield slip(combine=lambda terms: 2 * procedure.combined(terms, "max-error"), weight=RARE)


@mistake("signed-sum", "Let contributions cancel")
def signed_sum(procedure: Procedure) -> Slips:
    """|Σcᵢ| for Σ|cᵢ|, or a square subtracted."""
    opposed = [name for name, term in procedure.terms if term * procedure.terms[0][1] < 0]
    # Linked errors really do cancel.
    if opposed and not procedure.model.correlations and procedure.style != "weakest-link":
        did = "letting one uncertainty cancel another"
        nudge = "You do not know which way the error in {x} goes. Can an uncertain {x} make the result more certain?"
        yield Slip(
            did,
            nudge,
            opposed[0],
            combine=lambda terms: sum(term for _, term in terms),
            weight=OCCASIONAL if isinstance(procedure.model.tree, Sum) else RARE,
            # In a plain difference, subtracting the ± too is a beginner's first thought whatever was asked.
            common=procedure.style == "max-error" or procedure.model.is_linear,
        )
        if procedure.style == "quadrature":
            yield Slip(
                did,
                nudge,
                opposed[0],
                combine=lambda terms: abs(sum(t * abs(t) for _, t in terms)) ** 0.5,
                weight=OCCASIONAL if isinstance(procedure.model.tree, Sum) else RARE,
                gives_way_to=("root-of-uncounted",),
            )


@mistake("square-or-root-missing", "Forgot a square or the root")
def square_or_root_missing(procedure: Procedure) -> Slips:
    """Σc² or √Σ|c| for √Σc², in absolute, fractional or percent figures."""
    if procedure.style != "quadrature" or len(procedure.uncertainties) < 2:
        return
    nudge = "Check that each term is squared, and that the root is taken last."

    def root_missing(size: float) -> Callable[[Terms], float]:
        return lambda terms: size * (procedure.combined(terms) / size) ** 2

    def squares_missing(size: float) -> Callable[[Terms], float]:
        return lambda terms: size * math.sqrt(procedure.combined(terms, "max-error") / size)

    def one_missing(name: str, size: float) -> Callable[[Terms], float]:
        return lambda terms: size * math.sqrt(sum(abs(t / size) ** (1 if n == name else 2) for n, t in terms))

    fractional = procedure.size and not isinstance(procedure.model.tree, Sum)
    sizes = [1.0, procedure.size, procedure.size / 100] if fractional else [1.0]
    usual = procedure.size if fractional else 1.0
    for size in sizes:
        weight = CLASSIC if size == usual else RARE
        yield Slip("forgetting the square root", nudge, combine=root_missing(size), weight=weight)
    for size in sizes[:2]:
        yield Slip("taking the root without squaring first", nudge, combine=squares_missing(size), weight=RARE)
    for name in list(procedure.uncertainties)[:_MOST_TERMS]:
        yield Slip("forgetting to square the term for {x}", nudge, name, combine=one_missing(name, usual), weight=RARE)


@mistake("formula-applied-to-uncertainties", "Put the uncertainties into the formula", needs_formula=True)
def formula_applied_to_uncertainties(procedure: Procedure) -> Slips:
    """f(u₁, u₂, …)"""
    model = procedure.model
    if procedure.uncertainties and not model.percent_only:
        nudge = f"The formula turns values into a value. {_HOW_FAR}"
        yield Slip(
            "putting the uncertainties into the formula",
            nudge,
            next(iter(procedure.uncertainties)),
            combine=lambda _: model.unit_scale * value_at(model.tree, {**model.point, **procedure.uncertainties}),
            gives_way_to=("other-method", "signed-sum") if isinstance(model.tree, Sum) else (),
        )


@mistake("function-not-propagated", "Passed an uncertainty through a function unchanged")
def function_not_propagated(procedure: Procedure) -> Slips:
    """u(g(x)) taken as u(x), or Q(g(x)) as Q(x)."""

    def is_function(node: Node) -> bool:
        return (isinstance(node, Call) and node.function != "abs") or (
            isinstance(node, Power) and bool(uncertain_in(procedure, node.exponent))
        )

    nudge = "A function stretches or squeezes an error by its slope. How steep is {node} at this {x}?"
    if not procedure.key.policy.knows("slope"):
        nudge = _HOW_FAR
    for index, nodes in enumerate(each_and_all(sites(procedure, is_function))):
        about = uncertain_in(procedure, nodes[0])[0]
        did = "carrying an uncertainty through {node} unchanged"
        yield Slip(did, nudge, about, nodes[0], slope=rule_at(nodes, lambda *_: 1.0), common=not index)
        if (factor := procedure.model.inputs[about].unit.factor) != 1 and len(nodes) == 1:
            yield Slip(did, nudge, about, nodes[0], slope=rule_at(nodes, lambda *_: 1.0), scales={about: 1 / factor})
        if not set(nodes) & set(powers(procedure)):
            yield Slip(
                "carrying a percentage through {node} unchanged",
                nudge,
                about,
                nodes[0],
                slope=rule_at(nodes, same_fraction),
            )


@mistake("wrong-log-base", "Mixed up ln and log₁₀")
def wrong_log_base(procedure: Procedure) -> Slips:
    """The factor 1/ln 10 = 0.434, lost or added."""

    def scaled(factor: float) -> SlopeRule:
        return lambda node, index, values, right: right * factor

    for node in sites(procedure, lambda node: isinstance(node, Call) and node.function in ("ln", "log10")):
        natural = isinstance(node, Call) and node.function == "ln"
        yield Slip(
            "using the rule for the other logarithm",
            "The slopes of ln and log₁₀ differ by ln 10. Which is {node}?",
            node=node,
            slope=rule_at([node], scaled(1 / LN10 if natural else LN10)),
            weight=RARE if natural else CLASSIC,
        )
    for node in sites(procedure, lambda node: isinstance(node, Power) and not node.base.names):
        if (base := procedure.model.values[node.children[0]]) > 1:
            yield Slip(
                "treating {node} as a power of e",
                "Only eˣ is its own slope. What factor does another base bring?",
                node=node,
                slope=rule_at([node], scaled(1 / math.log(base))),
            )


@mistake("wrong-angle-mode", "Took degrees for radians", needs_formula=True)
def wrong_angle_mode(procedure: Procedure) -> Slips:
    """The slope found at 30 radians for 30°."""
    typed = {
        n: given.value for n, given in procedure.model.inputs.items() if given.unit.is_angle and given.unit.factor != 1
    }
    if typed:
        nudge = "Check the calculator's angle mode when you work out the slope at {x}."
        yield Slip("taking the degrees in {x} for radians", nudge, next(iter(typed)), point=typed, common=True)


@mistake("prefix-not-converted", "Missed a unit conversion")
def prefix_not_converted(procedure: Procedure) -> Slips:
    """An uncertainty in mm used beside a value in m, or the like."""
    for name in procedure.uncertainties:
        given = procedure.model.inputs[name]
        slip = partial(Slip, nudge=_MATCHING_UNITS, about=name)
        if given.typed and (unit := given.typed.uncertainty_unit):
            scales = {name: given.unit.size_in(unit)}
            yield slip("not converting the uncertainty of {x}", scales=scales, weight=CLASSIC)
        if needs_converting(given.unit) and mixes_units(procedure.key):
            yield slip("converting {x} but not its uncertainty", scales={name: 1 / given.unit.factor})
            yield slip(
                "converting the uncertainty of {x} but not its value",
                scales={name: given.unit.factor},
                weight=RARE,
            )


@mistake("prefix-not-converted")
def result_not_converted(procedure: Procedure) -> Slips:
    """The uncertainty left in SI, or in the unit that the inputs give."""
    model = procedure.model
    if procedure.uncertainties and not model.unit.is_angle and mixes_units(procedure.key):
        did, about = "leaving the uncertainty in another unit than the value", next(iter(procedure.uncertainties))
        for factor in dict.fromkeys((model.unit.factor, model.unit.factor / model.node_units[model.tree].factor)):
            yield Slip(did, _MATCHING_UNITS, about, factor=factor)


@mistake("input-ignored", "Left out an input")
def input_ignored(procedure: Procedure) -> Slips:
    """One term missing, or the wrong link kept."""
    ranked = _largest_first(procedure.terms)
    if procedure.style == "weakest-link":
        for name in ranked[1:]:
            nudge = "{x} is uncertain by {Q}. Compare every input's percentage, each times its power."
            yield Slip(
                "keeping {x} as the weakest link",
                nudge,
                name,
                scales={n: float(n == name) for n in procedure.uncertainties},
                weight=CLASSIC if name == ranked[1] else RARE,
            )
    elif len(ranked) > 1:
        for name in ranked:
            yield Slip(
                "leaving out {x}",
                "{x} is uncertain by {u}. Where does that enter your working?",
                name,
                scales={name: 0.0},
                weight=OCCASIONAL if len(ranked) == 2 else RARE,
                gives_way_to=("uncertainty-copied",),
            )


@mistake("constant-mishandled", "Mishandled a constant factor")
def constant_mishandled(procedure: Procedure) -> Slips:
    """u(k·x) taken as u(x), or Q(k·x) as k·Q(x)."""
    nudge = "An exact factor scales the absolute uncertainty with the value, and leaves the percentage alone."
    if (k := constant_factor(procedure.model)) != 1:
        yield Slip("not scaling the uncertainty by the constant factor", nudge, factor=1 / k, weight=CLASSIC)
        yield Slip("multiplying the fractional uncertainty by the constant factor", nudge, factor=k, weight=CLASSIC)
    inner = sites(
        procedure, lambda node: isinstance(node, Product) and any(not uncertain_in(procedure, c) for c in node.children)
    )

    def unscaled(node: Node, index: int, values: Values, right: float) -> float:
        assert isinstance(node, Product)
        return right / math.prod(abs(values[f]) ** p for p, f in node.factors if not uncertain_in(procedure, f))

    for index, nodes in enumerate(each_and_all([node for node in inner if node is not procedure.model.tree])):
        did = "dropping the constant in {node}" if len(nodes) == 1 else "dropping the constants, as in {node}"
        yield Slip(did, nudge, node=nodes[0], slope=rule_at(nodes, unscaled), weight=RARE if index else CLASSIC)


@mistake("radius-diameter-mixed", "Mixed up radius and diameter", needs_formula=True)
def radius_diameter_mixed(procedure: Procedure) -> Slips:
    """One length's term halved or doubled."""
    nudge = "Halving a length halves its uncertainty too, so a radius and its diameter share one percentage."
    for name in filter(procedure.uncertainties.__contains__, radii(procedure)):
        for word, scale in (("doubling", 2.0), ("halving", 0.5)):
            did = f"{word} the term for {{x}}, as when radius and diameter are mixed"
            yield Slip(did, nudge, name, scales={name: scale}, weight=RARE)


@mistake("exponent-not-squared", "Left a power outside the square")
def exponent_not_squared(procedure: Procedure) -> Slips:
    """n·Q² for (n·Q)²."""

    def rooted(node: Node, index: int, values: Values, right: float) -> float:
        return right / math.sqrt(abs(values[node.exponent]) if isinstance(node, Power) else 0.5)

    if procedure.style == "quadrature" and len(procedure.uncertainties) > 1:
        for nodes in each_and_all(powers(procedure)):
            nudge = "For {node}, multiply the fraction by the power first, and then square the whole term."
            yield Slip(
                "leaving the power outside the square", nudge, node=nodes[0], slope=rule_at(nodes, rooted), weight=RARE
            )


@mistake("input-uncertainty-omitted", "Combined the derivatives without the uncertainties", needs_formula=True)
def input_uncertainty_omitted(procedure: Procedure) -> Slips:
    """∂f/∂x for (∂f/∂x)·u."""
    inputs = procedure.model.inputs
    if procedure.uncertainties and not procedure.model.percent_only:
        scales = {
            n: (1 if inputs[n].unit.is_angle else inputs[n].unit.factor) / u for n, u in procedure.uncertainties.items()
        }
        did, what = "combining the derivatives alone", "A derivative"
        if not procedure.key.policy.knows("slope"):
            did, what = "combining only the factors that multiply the inputs", "Such a factor"
        nudge = what + " says how fast {f} changes with {x}. Where does the {u} in {x} come in?"
        yield Slip(did, nudge, next(iter(scales)), scales=scales, weight=RARE)


@mistake("exact-constant-given-uncertainty", "Gave an exact number an uncertainty")
def exact_constant_given_uncertainty(procedure: Procedure) -> Slips:
    """A whole number in a product taken as ± 0.5, with fractional uncertainties combined throughout."""
    model = procedure.model
    for product in sites(procedure, lambda node: isinstance(node, Product)):
        for whole in [
            node for node in product.children if isinstance(node, Number) and node.text.isdigit() and node.value
        ][:2]:
            rule = rule_at(sites(procedure, lambda node: isinstance(node, Sum)), same_fraction)
            terms = procedure.slipped((Slip("", "", slope=rule, apart=True),))
            nudge = "The {node} in the formula was not measured. How uncertain is it?"
            yield Slip(
                "giving the exact number {node} an uncertainty",
                nudge,
                node=whole,
                terms=[*terms, ("", procedure.size * _HALF_A_UNIT / model.values[whole])],
                weight=RARE,
            )


@mistake("uncertainty-copied", "Gave one input's ± as the result's", needs_formula=True)
def uncertainty_copied(procedure: Procedure) -> Slips:
    """The digits after an input's ±, whatever their unit."""
    model, ranked = procedure.model, _largest_first(procedure.terms)
    for name in ranked:
        given = model.inputs[name]
        slip = partial(
            Slip, "copying the ± of {x}", f"That is the uncertainty of {{x}}. {_HOW_FAR}", name, digits=_ANY_FIGURES
        )
        weight = POINTED if name == ranked[0] else OCCASIONAL
        if given.percent_only or (given.typed and given.typed.relative):
            yield slip(uncertainty=procedure.size * given.uncertainty / abs(given.value), weight=weight, percent=True)
        elif given.typed and procedure.key.shape is not Shape.SHARE:
            yield slip(uncertainty=float(given.typed.uncertainty_digits or 0), weight=weight)


@mistake("prefix-not-converted")
def kelvin_added_to_uncertainty(procedure: Procedure) -> Slips:
    """± 0.5 °C taken for ± 273.65 K."""
    model = procedure.model
    if model.unit.dimension == TEMPERATURE and (model.offsets or model.unit.offset):
        nudge = "An uncertainty is a difference, and a difference of 1 °C is one of 1 K."
        shifted = procedure.right + ICE_POINT / model.unit.factor
        yield Slip("adding 273 to the uncertainty", nudge, uncertainty=shifted, weight=CLASSIC)


@mistake("fraction-inverted", "Divided the wrong way up")
def fraction_inverted(procedure: Procedure) -> Slips:
    """x/u for u/x, in the result or in each input."""
    model, nudge = procedure.model, "You want the share of the value that is uncertain. Which goes on top?"
    slip = partial(Slip, "dividing the value by the uncertainty", nudge)
    if model.percent_only:
        return
    if procedure.key.shape is Shape.SHARE:
        inverse = procedure.size / procedure.right
        for typed in (inverse, 100 * inverse):
            yield slip(uncertainty=procedure.size * typed / 100, percent=True, weight=CLASSIC)
    elif model.exponents and not procedure.is_lone_input:
        yield slip(scales={name: (model.point[name] / u) ** 2 for name, u in procedure.uncertainties.items()})


@mistake("other-method")
def percentages_compounded(procedure: Procedure) -> Slips:
    """(1 + Q₁)(1 + Q₂) − 1 for Q₁ + Q₂."""
    if procedure.style == "max-error" and procedure.model.exponents and len(procedure.terms) > 1:
        grown = math.prod(1 + abs(term) / procedure.size for _, term in procedure.terms)
        nudge = procedure.key.policy.method_reminder
        did = "compounding the percentages, as in 1.03 × 1.04"
        yield Slip(did, nudge, uncertainty=procedure.size * (grown - 1), weight=RARE)


@mistake("power-of-ten")
def point_slipped(procedure: Procedure) -> Slips:
    """The right digits with the point in the wrong place, in the uncertainty or in one term."""
    nudge = "Check the decimal point, and count the zeros."
    slip = partial(Slip, nudge=nudge, gives_way_to=("prefix-not-converted", "relative-as-absolute", "input-ignored"))
    for power in (1, -1, 2, -2, 3, -3):
        yield slip("a slip in the power of ten", factor=10.0**power, weight=FREQUENT if abs(power) == 1 else RARE)
    for name in _largest_first(procedure.terms)[:_MOST_TERMS] if len(procedure.terms) > 1 else ():
        for factor in (10, 0.1):
            yield slip("a slip in the power of ten of the term for {x}", about=name, scales={name: factor}, weight=RARE)


def _leading_in(procedure: Procedure, node: Node) -> str:
    """The input there that matters most."""
    sizes = dict(procedure.terms)
    return max(uncertain_in(procedure, node), key=lambda name: abs(sizes[name]))


def _largest_first(terms: Terms) -> list[str]:
    return [name for name, _ in sorted(terms, key=lambda term: -abs(term[1]))][:MOST]


UNCERTAINTY_MISTAKES = mistakes_in(globals())
