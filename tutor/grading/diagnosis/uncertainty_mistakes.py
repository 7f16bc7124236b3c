"""The mistakes in an uncertainty, commonest first.

Each is a small wrong procedure, run on the exercise's own formula and numbers. It yields one Slip for each
way it could happen here, and nothing if it cannot.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

from tutor.grading.diagnosis.procedure import Procedure, Slip, Slips, Terms, mistake, mistakes_in
from tutor.grading.diagnosis.sites import (
    MOST,
    constant_factor,
    could_be_radius,
    each_and_all,
    has_pi,
    joining,
    needs_converting,
    powers,
    rule_at,
    same_fraction,
    sites,
    uncertain_in,
)
from tutor.measurement.units import LENGTH
from tutor.propagation.formula.evaluation import SlopeRule, Values, value_at
from tutor.propagation.formula.functions import LN10
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, Sum

_MATCHING_UNITS = "Are {x}, its uncertainty and the result all in matching units?"
_MOST_TERMS = 4  # terms to try leaving unsquared
_HALF_A_UNIT = 0.5  # what a student takes a whole number to be good to


@mistake("exponent-dropped", "Left out a power's factor")
def exponent_dropped(procedure: Procedure) -> Slips:
    """Q for n·Q."""
    for index, nodes in enumerate(each_and_all(powers(procedure))):
        inner = uncertain_in(procedure, nodes[0])
        simple = len(nodes[0].children[0].nodes) == 1
        nudge = "what does that do to the {Q} in {x}?" if simple else "what does that do to a percentage uncertainty?"
        yield Slip(
            "leaving out the power",
            "The formula has {node}: " + nudge,
            inner[0],
            nodes[0],
            slope=rule_at(nodes, same_fraction),
            common=not index,
        )


@mistake("relative-as-absolute", "Mixed up fractional and absolute uncertainty", in_statistics=False)
def relative_as_absolute(procedure: Procedure) -> Slips:
    """u/f or 100·u/f given for u, or the reverse."""
    if procedure.model.percent_only:
        yield Slip("writing a fraction as if it were a percentage", "What is that fraction times 100?", factor=0.01)
    elif procedure.size:
        nudge = "That tells what share of {f} is uncertain. How do you turn a share of {f} into an amount?"
        yield Slip("stopping at the fractional uncertainty", nudge, factor=1 / procedure.size, common=True)
        yield Slip("stopping at the percentage uncertainty", nudge, factor=100 / procedure.size)
        nudge = "A percentage is a number of hundredths. Check where you multiplied or divided by 100."
        yield Slip("using a percentage as if it were a fraction", nudge, factor=100)
        yield Slip("writing a fraction as if it were a percentage", nudge, factor=0.01)
        nudge = "Your working already gave an amount of {f}. Did it need multiplying by {f} again?"
        yield Slip("treating an absolute uncertainty as a fraction", nudge, factor=procedure.size)
        nudge = "To turn an amount into a percentage, what do you divide it by?"
        yield Slip("putting a % sign on the absolute uncertainty", nudge, factor=procedure.size / 100, percent=True)


@mistake("repeated-variable-independent", "Counted one input as two")
def repeated_variable_independent(procedure: Procedure) -> Slips:
    """Each appearance propagated on its own."""
    if procedure.model.repeated:
        nudge = "It is one measurement, so its error is the same everywhere. What is ∂{f}/∂{x} for the whole formula?"
        yield Slip(
            "treating each appearance of {x} as a separate measurement",
            nudge,
            procedure.model.repeated[0],
            apart=True,
            common=True,
        )


@mistake("absolutes-added-in-product", "Combined absolute uncertainties in a product")
def absolutes_added_in_product(procedure: Procedure) -> Slips:
    """u(ab) from u(a) and u(b), as if it were a sum."""
    model, products = procedure.model, joining(procedure, Product)
    if products and not model.percent_only:
        did = "combining absolute uncertainties in a product or quotient"
        nudge = "In {node} it is the fractional uncertainties that combine. What fraction of {x} is its {u}?"
        about = uncertain_in(procedure, products[-1])[0]
        typed = [
            (name, uncertainty / model.inputs[name].unit.factor)
            for name, uncertainty in procedure.uncertainties.items()
        ]
        yield Slip(did, nudge, about, products[-1], terms=typed, common=True)
        if model.exponents is None:
            yield Slip(did, nudge, about, products[-1], slope=rule_at(products, lambda *_: 1.0), apart=True)


@mistake("relatives-added-in-sum", "Combined fractional uncertainties in a sum")
def relatives_added_in_sum(procedure: Procedure) -> Slips:
    """Q(a + b) from Q(a) and Q(b), as if it were a product."""
    sums = sites(procedure, lambda node: isinstance(node, Sum) and len(node.terms) > 1)
    did = "combining fractional uncertainties in a sum or difference"
    nudge = "In {node} an error of {u} in {x} is not a percentage of the total. Which uncertainties combine there?"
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


@mistake("degrees-not-converted", "Left an angle's uncertainty in degrees", in_statistics=False)
def degrees_not_converted(procedure: Procedure) -> Slips:
    """Slopes of sin, cos and tan are per radian."""
    model = procedure.model
    angles = {n: 1 / model.inputs[n].unit.factor for n in procedure.uncertainties if model.inputs[n].unit.is_angle}
    if angles and set(angles.values()) != {1}:
        nudge = "The slopes of sin, cos and tan are per radian. What is {u} in radians?"
        yield Slip("leaving the uncertainty of {x} in degrees", nudge, next(iter(angles)), scales=angles, common=True)
    if model.unit.is_angle and model.unit.factor != 1:
        nudge = "The slope of an inverse sine, cosine or tangent gives radians. What is that in degrees?"
        yield Slip("leaving the result's uncertainty in radians", nudge, factor=model.unit.factor)


@mistake("sd-for-sem", "Mixed up s and s/√n")
def sd_for_sem(procedure: Procedure) -> Slips:
    """s for s/√n, or the reverse, or another rule for readings."""
    taken = {name: readings for name in procedure.uncertainties if (readings := procedure.model.inputs[name].readings)}
    nudge = "s is the scatter of single readings, and s/√n the uncertainty of their mean. Which is wanted for {x}?"
    for rule, did in (
        ("sd", "using s, the spread of single readings"),
        ("sem", "using s/√n, the uncertainty of the mean"),
    ):
        scales = {
            name: readings.uncertainty(rule) / readings.uncertainty(readings.rule)
            for name, readings in taken.items()
            if readings.rule != rule
        }
        if scales:
            yield Slip(did, nudge, next(iter(scales)), scales=scales, common=True)
    if scales := {name: readings.count**-0.5 for name, readings in taken.items() if readings.rule == "sem"}:
        nudge = "Four times the readings halve the standard error. What does that make the divisor?"
        yield Slip("dividing s by n", nudge, next(iter(scales)), scales=scales)


@mistake("correlation-ignored", "Dropped the covariance term")
def correlation_ignored(procedure: Procedure) -> Slips:
    """√Σcᵢ², without 2Σρᵢⱼcᵢcⱼ."""
    if procedure.model.correlations and procedure.style == "quadrature":
        nudge = "The error in {x} is linked to another input's. What does the term 2·ρ·c₁·c₂ add?"
        about = next(iter(procedure.model.correlations))[0]
        yield Slip(
            "treating correlated inputs as independent",
            nudge,
            about,
            combine=lambda terms: math.hypot(*(term for _, term in terms)),
            common=True,
        )


@mistake("full-range", "Gave the whole range, not half", in_statistics=False)
def full_range(procedure: Procedure) -> Slips:
    """max − min for (max − min)/2."""
    halved = [
        n
        for n in procedure.uncertainties
        if (readings := procedure.model.inputs[n].readings) and readings.rule == "half-range"
    ]
    nudge = "A ± reaches both ways from the middle. How much of the range lies on each side?"
    if halved:
        yield Slip("taking the whole range of the readings", nudge, scales=dict.fromkeys(halved, 2.0))
    elif procedure.style == "max-error" or len(procedure.uncertainties) == 1:
        yield Slip("giving the whole gap from lowest to highest", nudge, factor=2)
    else:
        yield Slip(
            "giving the whole gap from lowest to highest",
            nudge,
            combine=lambda t: 2 * procedure.combined(t, "max-error"),
        )


@mistake("signed-sum", "Let contributions cancel")
def signed_sum(procedure: Procedure) -> Slips:
    """|Σcᵢ| for Σ|cᵢ|, or a square subtracted."""
    opposed = [name for name, term in procedure.terms if term * procedure.terms[0][1] < 0]
    if opposed:
        did = "letting one uncertainty cancel another"
        nudge = "You do not know which way the error in {x} goes. Can an uncertain {x} make the result more certain?"
        yield Slip(
            did,
            nudge,
            opposed[0],
            combine=lambda terms: sum(term for _, term in terms),
            common=procedure.style == "max-error",
        )
        if procedure.style == "quadrature":
            yield Slip(did, nudge, opposed[0], combine=lambda terms: abs(sum(t * abs(t) for _, t in terms)) ** 0.5)


@mistake("square-or-root-missing", "Forgot a square or the root")
def square_or_root_missing(procedure: Procedure) -> Slips:
    """Σc² or √Σ|c| for √Σc², in absolute, fractional or percent figures."""
    if procedure.style != "quadrature":
        return
    nudge = "Quadrature has three moves: square each term, add, then take the root. Check each."

    def root_missing(size: float) -> Callable[[Terms], float]:
        return lambda terms: size * (procedure.combined(terms) / size) ** 2

    def squares_missing(size: float) -> Callable[[Terms], float]:
        return lambda terms: size * math.sqrt(procedure.combined(terms, "max-error") / size)

    def one_missing(name: str, size: float) -> Callable[[Terms], float]:
        return lambda terms: size * math.sqrt(sum(abs(t / size) ** (1 if n == name else 2) for n, t in terms))

    fractional = procedure.size and not isinstance(procedure.model.tree, Sum)
    sizes = [1.0, procedure.size, procedure.size / 100] if fractional else [1.0]
    for size in sizes:
        yield Slip("forgetting the square root", nudge, combine=root_missing(size))
    if len(procedure.uncertainties) > 1:
        for size in sizes[:2]:
            yield Slip("taking the root without squaring first", nudge, combine=squares_missing(size))
        for name in list(procedure.uncertainties)[:_MOST_TERMS]:
            yield Slip(
                "forgetting to square the term for {x}",
                nudge,
                name,
                combine=one_missing(name, procedure.size if fractional else 1.0),
            )


@mistake("formula-applied-to-uncertainties", "Put the uncertainties into the formula", in_statistics=False)
def formula_applied_to_uncertainties(procedure: Procedure) -> Slips:
    """f(u₁, u₂, …)"""
    model = procedure.model
    if procedure.uncertainties and not model.percent_only:
        nudge = "The formula turns values into a value. How far does {f} move when {x} moves by {u}?"
        yield Slip(
            "putting the uncertainties into the formula",
            nudge,
            next(iter(procedure.uncertainties)),
            combine=lambda _: model.unit_scale * value_at(model.tree, {**model.point, **procedure.uncertainties}),
        )


@mistake("function-not-propagated", "Passed an uncertainty through a function unchanged")
def function_not_propagated(procedure: Procedure) -> Slips:
    """u(g(x)) taken as u(x), or Q(g(x)) as Q(x)."""

    def is_function(node: Node) -> bool:
        return (isinstance(node, Call) and node.function != "abs") or (
            isinstance(node, Power) and bool(uncertain_in(procedure, node.exponent))
        )

    nudge = "A function stretches or squeezes an error by its slope. How steep is {node} at this {x}?"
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
        )
    for node in sites(procedure, lambda node: isinstance(node, Power) and not node.base.names):
        if (base := procedure.model.values[node.children[0]]) > 1:
            yield Slip(
                "treating {node} as a power of e",
                "Only eˣ is its own slope. What factor does another base bring?",
                node=node,
                slope=rule_at([node], scaled(1 / math.log(base))),
            )


@mistake("wrong-angle-mode", "Took degrees for radians", in_statistics=False)
def wrong_angle_mode(procedure: Procedure) -> Slips:
    """The slope found at 30 radians for 30°."""
    typed = {
        n: given.value for n, given in procedure.model.inputs.items() if given.unit.is_angle and given.unit.factor != 1
    }
    if typed:
        nudge = "Check the calculator's angle mode when you work out the slope at {x}."
        yield Slip("taking the degrees in {x} for radians", nudge, next(iter(typed)), point=typed, common=True)


@mistake("prefix-not-converted", "Missed a unit conversion", in_statistics=False)
def prefix_not_converted(procedure: Procedure) -> Slips:
    """An uncertainty in mm used beside a value in m, or the like."""
    for name in procedure.uncertainties:
        given = procedure.model.inputs[name]
        slip = partial(Slip, nudge=_MATCHING_UNITS, about=name)
        if given.typed and (unit := given.typed.uncertainty_unit):
            yield slip("not converting the uncertainty of {x}", scales={name: given.unit.size_in(unit)})
        if needs_converting(given.unit) and not procedure.model.percent_only:
            yield slip("converting {x} but not its uncertainty", scales={name: 1 / given.unit.factor})
            yield slip("converting the uncertainty of {x} but not its value", scales={name: given.unit.factor})


@mistake("prefix-not-converted", in_statistics=False)
def result_not_converted(procedure: Procedure) -> Slips:
    """The uncertainty left in SI, or in the unit that the inputs give."""
    model = procedure.model
    sizes = {given.unit.factor for given in model.inputs.values()} | {model.unit.factor}
    if len(sizes) > 1 and procedure.uncertainties and not model.unit.is_angle and not model.percent_only:
        did, about = "leaving the uncertainty in another unit than the value", next(iter(procedure.uncertainties))
        for factor in dict.fromkeys((model.unit.factor, model.unit.factor / model.node_units[model.tree].factor)):
            yield Slip(did, _MATCHING_UNITS, about, factor=factor)


@mistake("input-ignored", "Left out an input")
def input_ignored(procedure: Procedure) -> Slips:
    """One term missing, or the wrong link kept."""
    ranked = [name for name, _ in sorted(procedure.terms, key=lambda term: -abs(term[1]))][:MOST]
    if procedure.style == "weakest-link":
        for name in ranked[1:]:
            nudge = "{x} is uncertain by {Q}. Compare every input's percentage, each times its power."
            yield Slip(
                "keeping {x} as the weakest link",
                nudge,
                name,
                scales={n: float(n == name) for n in procedure.uncertainties},
            )
    elif len(ranked) > 1:
        for name in ranked:
            yield Slip(
                "leaving out {x}",
                "{x} is uncertain by {u}. Where does that enter your working?",
                name,
                scales={name: 0.0},
            )


@mistake("constant-mishandled", "Mishandled a constant factor")
def constant_mishandled(procedure: Procedure) -> Slips:
    """u(k·x) taken as u(x), or Q(k·x) as k·Q(x)."""
    nudge = "An exact factor scales the absolute uncertainty with the value, and leaves the percentage alone."
    if (k := constant_factor(procedure.model)) != 1:
        yield Slip("not scaling the uncertainty by the constant factor", nudge, factor=1 / k)
        yield Slip("multiplying the fractional uncertainty by the constant factor", nudge, factor=k)
    inner = sites(
        procedure, lambda node: isinstance(node, Product) and any(not uncertain_in(procedure, c) for c in node.children)
    )

    def unscaled(node: Node, index: int, values: Values, right: float) -> float:
        assert isinstance(node, Product)
        return right / math.prod(abs(values[f]) ** p for p, f in node.factors if not uncertain_in(procedure, f))

    for nodes in each_and_all([node for node in inner if node is not procedure.model.tree]):
        yield Slip("dropping the constant in {node}", nudge, node=nodes[0], slope=rule_at(nodes, unscaled))


@mistake("radius-diameter-mixed", "Mixed up radius and diameter", in_statistics=False)
def radius_diameter_mixed(procedure: Procedure) -> Slips:
    """One length's term halved or doubled."""
    inputs = procedure.model.inputs
    circular = has_pi(procedure.model)
    for name in list(procedure.uncertainties)[:MOST]:
        if could_be_radius(inputs[name], round_thing=True) or (circular and inputs[name].unit.dimension == LENGTH):
            nudge = "Halving a length halves its uncertainty too, so a radius and its diameter share one percentage."
            yield Slip(
                "doubling the term for {x}, as when radius and diameter are mixed", nudge, name, scales={name: 2.0}
            )
            yield Slip(
                "halving the term for {x}, as when radius and diameter are mixed", nudge, name, scales={name: 0.5}
            )


@mistake("exponent-not-squared", "Left a power outside the square")
def exponent_not_squared(procedure: Procedure) -> Slips:
    """n·Q² for (n·Q)²."""

    def rooted(node: Node, index: int, values: Values, right: float) -> float:
        return right / math.sqrt(abs(values[node.exponent]) if isinstance(node, Power) else 0.5)

    if procedure.style == "quadrature":
        for nodes in each_and_all(powers(procedure)):
            nudge = "For {node}, multiply the fraction by the power first, and then square the whole term."
            yield Slip("leaving the power outside the square", nudge, node=nodes[0], slope=rule_at(nodes, rooted))


@mistake("n-for-n-minus-1", "Divided by n, not n − 1")
def n_for_n_minus_1(procedure: Procedure) -> Slips:
    """√(Σd²/n) for √(Σd²/(n − 1))."""
    taken = {name: procedure.model.inputs[name].readings for name in procedure.uncertainties}
    scales = {
        name: math.sqrt(1 - 1 / readings.count)
        for name, readings in taken.items()
        if readings and readings.rule in ("sd", "sem")
    }
    if scales:
        nudge = "The mean came from the same readings. What does the sample standard deviation divide by?"
        yield Slip("dividing by n inside s", nudge, scales=scales)


@mistake("input-uncertainty-omitted", "Combined the derivatives without the uncertainties", in_statistics=False)
def input_uncertainty_omitted(procedure: Procedure) -> Slips:
    """∂f/∂x for (∂f/∂x)·u."""
    inputs = procedure.model.inputs
    if procedure.uncertainties and not procedure.model.percent_only:
        scales = {
            n: (1 if inputs[n].unit.is_angle else inputs[n].unit.factor) / u for n, u in procedure.uncertainties.items()
        }
        nudge = "A derivative says how fast {f} changes with {x}. Where does the {u} in {x} come in?"
        yield Slip("combining the derivatives alone", nudge, next(iter(scales)), scales=scales)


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
            )


UNCERTAINTY_MISTAKES = mistakes_in(globals())
