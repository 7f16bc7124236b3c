"""The catalogue of mistakes in an uncertainty, commonest first.

Each is a small wrong procedure, run on the exercise's own formula and numbers. It yields one Slip for each
way it could happen here, and nothing if it cannot.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from tutor.grading.diagnosis.procedure import Slip, Terms, Working
from tutor.grading.diagnosis.sites import (
    MOST,
    each_and_all,
    joining,
    places,
    powers,
    rule_at,
    same_fraction,
    uncertain_in,
)
from tutor.grading.diagnosis.value_mistakes import constant_factor, could_be_radius
from tutor.measurement.units import LENGTH
from tutor.propagation.formula.evaluation import SlopeRule, Values, value_at
from tutor.propagation.formula.functions import LN10
from tutor.propagation.formula.tree import Call, Node, Number, Power, Product, Sum

Slips = Iterator[Slip]


@dataclass(frozen=True)
class Mistake:
    title: str
    slips: Callable[[Working], Slips]


MISTAKES: dict[str, Mistake] = {}
# Named by the grader or by value_mistakes, with no procedure here.
OTHER_TITLES = {
    "other-method": "Used a method that was not asked for",
    "wrong-value-carried-forward": "Carried a wrong value forward",
    "power-of-ten": "Slipped a power of ten",
    "wrong-sign": "Slipped a sign",
}


def mistake(name: str, title: str) -> Callable[[Callable[[Working], Slips]], Mistake]:
    return lambda slips: MISTAKES.setdefault(name, Mistake(title, slips))


def title_of(name: str) -> str:
    return MISTAKES[name].title if name in MISTAKES else OTHER_TITLES.get(name, name)


@mistake("exponent-dropped", "Left out a power's factor")
def exponent_dropped(work: Working) -> Slips:
    """Q for n·Q."""
    for index, nodes in enumerate(each_and_all(powers(work))):
        inner = uncertain_in(work, nodes[0])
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


@mistake("relative-as-absolute", "Mixed up fractional and absolute uncertainty")
def relative_as_absolute(work: Working) -> Slips:
    """u/f or 100·u/f given for u, or the reverse."""
    if work.model.percent_only:
        yield Slip("writing a fraction as if it were a percentage", "What is that fraction times 100?", factor=0.01)
    elif work.size:
        nudge = "That tells what share of {f} is uncertain. How do you turn a share of {f} into an amount?"
        yield Slip("stopping at the fractional uncertainty", nudge, factor=1 / work.size, common=True)
        yield Slip("stopping at the percentage uncertainty", nudge, factor=100 / work.size)
        nudge = "A percentage is a number of hundredths. Check where you multiplied or divided by 100."
        yield Slip("using a percentage as if it were a fraction", nudge, factor=100)
        yield Slip("writing a fraction as if it were a percentage", nudge, factor=0.01)
        nudge = "Your working already gave an amount of {f}. Did it need multiplying by {f} again?"
        yield Slip("treating an absolute uncertainty as a fraction", nudge, factor=work.size)
        nudge = "To turn an amount into a percentage, what do you divide it by?"
        yield Slip("putting a % sign on the absolute uncertainty", nudge, factor=work.size / 100, percent=True)


@mistake("repeated-variable-independent", "Counted one input as two")
def repeated_variable_independent(work: Working) -> Slips:
    """Each appearance propagated on its own."""
    if work.model.repeated:
        nudge = "It is one measurement, so its error is the same everywhere. What is ∂{f}/∂{x} for the whole formula?"
        yield Slip(
            "treating each appearance of {x} as a separate measurement",
            nudge,
            work.model.repeated[0],
            apart=True,
            common=True,
        )


@mistake("absolutes-added-in-product", "Combined absolute uncertainties in a product")
def absolutes_added_in_product(work: Working) -> Slips:
    """u(ab) from u(a) and u(b), as if it were a sum."""
    model, products = work.model, joining(work, Product)
    if products and not model.percent_only:
        did = "combining absolute uncertainties in a product or quotient"
        nudge = "In {node} it is the fractional uncertainties that combine. What fraction of {x} is its {u}?"
        about = uncertain_in(work, products[-1])[0]
        typed = [(name, step / model.inputs[name].unit.factor) for name, step in work.steps.items()]
        yield Slip(did, nudge, about, products[-1], terms=typed, common=True)
        if model.exponents is None:
            yield Slip(did, nudge, about, products[-1], slope=rule_at(products, lambda *_: 1.0), apart=True)


@mistake("relatives-added-in-sum", "Combined fractional uncertainties in a sum")
def relatives_added_in_sum(work: Working) -> Slips:
    """Q(a + b) from Q(a) and Q(b), as if it were a product."""
    sums = places(work, lambda node: isinstance(node, Sum) and len(node.terms) > 1)
    did = "combining fractional uncertainties in a sum or difference"
    nudge = "In {node} an error of {u} in {x} is not a percentage of the total. Which uncertainties combine there?"
    for index, nodes in enumerate(each_and_all(sums)):
        about = uncertain_in(work, nodes[-1])[0]
        yield Slip(did, nudge, about, nodes[-1], slope=rule_at(nodes, same_fraction), apart=True, common=not index)
    if sums and work.model.offsets and isinstance(work.model.tree, Sum):
        inputs = work.model.inputs
        typed = [(n, work.model.value * inputs[n].uncertainty / inputs[n].value) for n in work.steps if inputs[n].value]
        yield Slip(did, nudge, uncertain_in(work, sums[-1])[0], sums[-1], terms=typed)


@mistake("degrees-not-converted", "Left an angle's uncertainty in degrees")
def degrees_not_converted(work: Working) -> Slips:
    """Slopes of sin, cos and tan are per radian."""
    model = work.model
    angles = {n: 1 / model.inputs[n].unit.factor for n in work.steps if model.inputs[n].unit.is_angle}
    if angles and set(angles.values()) != {1}:
        nudge = "The slopes of sin, cos and tan are per radian. What is {u} in radians?"
        yield Slip("leaving the uncertainty of {x} in degrees", nudge, next(iter(angles)), scales=angles, common=True)
    if model.unit.is_angle and model.unit.factor != 1:
        nudge = "The slope of an inverse sine, cosine or tangent gives radians. What is that in degrees?"
        yield Slip("leaving the result's uncertainty in radians", nudge, factor=model.unit.factor)


@mistake("sd-for-sem", "Mixed up s and s/√n")
def sd_for_sem(work: Working) -> Slips:
    """s for s/√n, or the reverse, or another rule for readings."""
    taken = {name: own for name in work.steps if (own := work.model.inputs[name].readings)}
    nudge = "s is the scatter of single readings, and s/√n the uncertainty of their mean. Which is wanted for {x}?"
    for rule, did in (
        ("sd", "using s, the spread of single readings"),
        ("sem", "using s/√n, the uncertainty of the mean"),
    ):
        scales = {name: own.spread(rule) / own.spread(own.rule) for name, own in taken.items() if own.rule != rule}
        if scales:
            yield Slip(did, nudge, next(iter(scales)), scales=scales, common=True)
    if scales := {name: own.count**-0.5 for name, own in taken.items() if own.rule == "sem"}:
        nudge = "Four times the readings halve the standard error. What does that make the divisor?"
        yield Slip("dividing s by n", nudge, next(iter(scales)), scales=scales)


@mistake("correlation-ignored", "Dropped the covariance term")
def correlation_ignored(work: Working) -> Slips:
    """√Σcᵢ², without 2Σρᵢⱼcᵢcⱼ."""
    if work.model.correlations and work.style == "quadrature":
        nudge = "The error in {x} is linked to another input's. What does the term 2·ρ·c₁·c₂ add?"
        about = next(iter(work.model.correlations))[0]
        yield Slip(
            "treating correlated inputs as independent",
            nudge,
            about,
            combine=lambda terms: math.hypot(*(term for _, term in terms)),
            common=True,
        )


@mistake("full-range", "Gave the whole range, not half")
def full_range(work: Working) -> Slips:
    """max − min for (max − min)/2."""
    halved = [n for n in work.steps if (own := work.model.inputs[n].readings) and own.rule == "half-range"]
    nudge = "A ± reaches both ways from the middle. How much of the range lies on each side?"
    if halved:
        yield Slip("taking the whole range of the readings", nudge, scales=dict.fromkeys(halved, 2.0))
    elif work.style == "max-error" or len(work.steps) == 1:
        yield Slip("giving the whole gap from lowest to highest", nudge, factor=2)
    else:
        yield Slip(
            "giving the whole gap from lowest to highest", nudge, combine=lambda t: 2 * work.combined(t, "max-error")
        )


@mistake("signed-sum", "Let contributions cancel")
def signed_sum(work: Working) -> Slips:
    """|Σcᵢ| for Σ|cᵢ|, or a square subtracted."""
    opposed = [name for name, term in work.terms if term * work.terms[0][1] < 0]
    if opposed:
        did = "letting one uncertainty cancel another"
        nudge = "You do not know which way the error in {x} goes. Can an uncertain {x} make the result more certain?"
        yield Slip(
            did,
            nudge,
            opposed[0],
            combine=lambda terms: sum(term for _, term in terms),
            common=work.style == "max-error",
        )
        if work.style == "quadrature":
            yield Slip(did, nudge, opposed[0], combine=lambda terms: abs(sum(t * abs(t) for _, t in terms)) ** 0.5)


@mistake("square-or-root-missing", "Forgot a square or the root")
def square_or_root_missing(work: Working) -> Slips:
    """Σc² or √Σ|c| for √Σc², in absolute, fractional or percent figures."""
    if work.style != "quadrature":
        return
    nudge = "Quadrature has three moves: square each term, add, then take the root. Check each."

    def root_missing(size: float) -> Callable[[Terms], float]:
        return lambda terms: size * (work.combined(terms) / size) ** 2

    def squares_missing(size: float) -> Callable[[Terms], float]:
        return lambda terms: size * math.sqrt(work.combined(terms, "max-error") / size)

    def one_missing(name: str, size: float) -> Callable[[Terms], float]:
        return lambda terms: size * math.sqrt(sum(abs(t / size) ** (1 if n == name else 2) for n, t in terms))

    fractional = work.size and not isinstance(work.model.tree, Sum)
    sizes = [1.0, work.size, work.size / 100] if fractional else [1.0]
    for size in sizes:
        yield Slip("forgetting the square root", nudge, combine=root_missing(size))
    if len(work.steps) > 1:
        for size in sizes[:2]:
            yield Slip("taking the root without squaring first", nudge, combine=squares_missing(size))
        for name in list(work.steps)[:4]:
            yield Slip(
                "forgetting to square the term for {x}", nudge, name, combine=one_missing(name, sizes[bool(fractional)])
            )


@mistake("formula-applied-to-uncertainties", "Put the uncertainties into the formula")
def formula_applied_to_uncertainties(work: Working) -> Slips:
    """f(u₁, u₂, …)"""
    model = work.model
    if work.steps and not model.percent_only:
        nudge = "The formula turns values into a value. How far does {f} move when {x} moves by {u}?"
        yield Slip(
            "putting the uncertainties into the formula",
            nudge,
            next(iter(work.steps)),
            combine=lambda _: model.gain * value_at(model.tree, {**model.point, **work.steps}),
        )


@mistake("function-not-propagated", "Passed an uncertainty through a function unchanged")
def function_not_propagated(work: Working) -> Slips:
    """u(g(x)) taken as u(x), or Q(g(x)) as Q(x)."""

    def is_function(node: Node) -> bool:
        return (isinstance(node, Call) and node.function != "abs") or (
            isinstance(node, Power) and bool(uncertain_in(work, node.exponent))
        )

    nudge = "A function stretches or squeezes an error by its slope. How steep is {node} at this {x}?"
    for index, nodes in enumerate(each_and_all(places(work, is_function))):
        about = uncertain_in(work, nodes[0])[0]
        did = "carrying an uncertainty through {node} unchanged"
        yield Slip(did, nudge, about, nodes[0], slope=rule_at(nodes, lambda *_: 1.0), common=not index)
        if (factor := work.model.inputs[about].unit.factor) != 1 and len(nodes) == 1:
            yield Slip(did, nudge, about, nodes[0], slope=rule_at(nodes, lambda *_: 1.0), scales={about: 1 / factor})
        if not set(nodes) & set(powers(work)):
            yield Slip(
                "carrying a percentage through {node} unchanged",
                nudge,
                about,
                nodes[0],
                slope=rule_at(nodes, same_fraction),
            )


@mistake("wrong-log-base", "Mixed up ln and log₁₀")
def wrong_log_base(work: Working) -> Slips:
    """The factor 1/ln 10 = 0.434, lost or added."""

    def scaled(factor: float) -> SlopeRule:
        return lambda node, index, values, right: right * factor

    for node in places(work, lambda node: isinstance(node, Call) and node.function in ("ln", "log10")):
        natural = isinstance(node, Call) and node.function == "ln"
        yield Slip(
            "using the rule for the other logarithm",
            "The slopes of ln and log₁₀ differ by ln 10. Which is {node}?",
            node=node,
            slope=rule_at([node], scaled(1 / LN10 if natural else LN10)),
        )
    for node in places(work, lambda node: isinstance(node, Power) and not node.base.names):
        if (base := work.model.values[node.children[0]]) > 1:
            yield Slip(
                "treating {node} as a power of e",
                "Only eˣ is its own slope. What factor does another base bring?",
                node=node,
                slope=rule_at([node], scaled(1 / math.log(base))),
            )


@mistake("wrong-angle-mode", "Took degrees for radians")
def wrong_angle_mode(work: Working) -> Slips:
    """The slope found at 30 radians for 30°."""
    typed = {n: each.value for n, each in work.model.inputs.items() if each.unit.is_angle and each.unit.factor != 1}
    if typed:
        nudge = "Check the calculator's angle mode when you work out the slope at {x}."
        yield Slip("taking the degrees in {x} for radians", nudge, next(iter(typed)), point=typed, common=True)


@mistake("prefix-not-converted", "Missed a unit conversion")
def prefix_not_converted(work: Working) -> Slips:
    """An uncertainty in mm used beside a value in m, or the like."""
    model, nudge = work.model, "Are {x}, its uncertainty and the result all in matching units?"
    units = {each.unit.factor for each in model.inputs.values()} | {model.unit.factor}
    for name in work.steps:
        each = model.inputs[name]
        if each.typed and each.typed.spread_units:
            yield Slip(
                "not converting the uncertainty of {x}",
                nudge,
                name,
                scales={name: each.unit.size_in(each.typed.spread_units)},
            )
        if each.unit.factor != 1 and not each.unit.is_angle and not model.percent_only:
            yield Slip("converting {x} but not its uncertainty", nudge, name, scales={name: 1 / each.unit.factor})
            yield Slip(
                "converting the uncertainty of {x} but not its value", nudge, name, scales={name: each.unit.factor}
            )
    if len(units) > 1 and work.steps and not model.unit.is_angle and not model.percent_only:
        natural = model.node_units[model.tree].factor
        for factor in dict.fromkeys((model.unit.factor, model.unit.factor / natural)):
            yield Slip(
                "leaving the uncertainty in another unit than the value", nudge, next(iter(work.steps)), factor=factor
            )


@mistake("input-ignored", "Left out an input")
def input_ignored(work: Working) -> Slips:
    """One term missing, or the wrong link kept."""
    ranked = [name for name, _ in sorted(work.terms, key=lambda term: -abs(term[1]))][:MOST]
    if work.style == "weakest-link":
        for name in ranked[1:]:
            nudge = "{x} is uncertain by {Q}. Compare every input's percentage, each times its power."
            yield Slip("keeping {x} as the weakest link", nudge, name, scales={n: float(n == name) for n in work.steps})
    elif len(ranked) > 1:
        for name in ranked:
            yield Slip(
                "leaving out {x}",
                "{x} is uncertain by {u}. Where does that enter your working?",
                name,
                scales={name: 0.0},
            )


@mistake("constant-mishandled", "Mishandled a constant factor")
def constant_mishandled(work: Working) -> Slips:
    """u(k·x) taken as u(x), or Q(k·x) as k·Q(x)."""
    nudge = "An exact factor scales the absolute uncertainty with the value, and leaves the percentage alone."
    if (k := constant_factor(work.model)) != 1:
        yield Slip("not scaling the uncertainty by the constant factor", nudge, factor=1 / k)
        yield Slip("multiplying the fractional uncertainty by the constant factor", nudge, factor=k)
    inner = places(
        work, lambda node: isinstance(node, Product) and any(not uncertain_in(work, c) for c in node.children)
    )

    def unscaled(node: Node, index: int, values: Values, right: float) -> float:
        assert isinstance(node, Product)
        return right / math.prod(abs(values[f]) ** p for p, f in node.factors if not uncertain_in(work, f))

    for nodes in each_and_all([node for node in inner if node is not work.model.tree]):
        yield Slip("dropping the constant in {node}", nudge, node=nodes[0], slope=rule_at(nodes, unscaled))


@mistake("radius-diameter-mixed", "Mixed up radius and diameter")
def radius_diameter_mixed(work: Working) -> Slips:
    """One length's term halved or doubled."""
    inputs = work.model.inputs
    circular = any(isinstance(node, Number) and node.text == "π" for node in work.model.tree.nodes)
    for name in list(work.steps)[:MOST]:
        if could_be_radius(inputs[name], round_thing=True) or (circular and inputs[name].unit.dimension == LENGTH):
            nudge = "Halving a length halves its uncertainty too, so a radius and its diameter share one percentage."
            yield Slip(
                "doubling the term for {x}, as when radius and diameter are mixed", nudge, name, scales={name: 2.0}
            )
            yield Slip(
                "halving the term for {x}, as when radius and diameter are mixed", nudge, name, scales={name: 0.5}
            )


@mistake("exponent-not-squared", "Left a power outside the square")
def exponent_not_squared(work: Working) -> Slips:
    """n·Q² for (n·Q)²."""

    def rooted(node: Node, index: int, values: Values, right: float) -> float:
        return right / math.sqrt(abs(values[node.exponent]) if isinstance(node, Power) else 0.5)

    if work.style == "quadrature":
        for nodes in each_and_all(powers(work)):
            nudge = "For {node}, multiply the fraction by the power first, and then square the whole term."
            yield Slip("leaving the power outside the square", nudge, node=nodes[0], slope=rule_at(nodes, rooted))


@mistake("n-for-n-minus-1", "Divided by n, not n − 1")
def n_for_n_minus_1(work: Working) -> Slips:
    """√(Σd²/n) for √(Σd²/(n − 1))."""
    taken = {name: work.model.inputs[name].readings for name in work.steps}
    scales = {name: math.sqrt(1 - 1 / own.count) for name, own in taken.items() if own and own.rule in ("sd", "sem")}
    if scales:
        nudge = "The mean came from the same readings. What does the sample standard deviation divide by?"
        yield Slip("dividing by n inside s", nudge, scales=scales)


@mistake("input-uncertainty-omitted", "Combined the derivatives without the uncertainties")
def input_uncertainty_omitted(work: Working) -> Slips:
    """∂f/∂x for (∂f/∂x)·u."""
    inputs = work.model.inputs
    if work.steps and not work.model.percent_only:
        scales = {n: (1 if inputs[n].unit.is_angle else inputs[n].unit.factor) / step for n, step in work.steps.items()}
        nudge = "A derivative says how fast {f} changes with {x}. Where does the {u} in {x} come in?"
        yield Slip("combining the derivatives alone", nudge, next(iter(scales)), scales=scales)


@mistake("exact-constant-given-uncertainty", "Gave an exact number an uncertainty")
def exact_constant_given_uncertainty(work: Working) -> Slips:
    """A whole number in a product taken as ± 0.5, with fractional uncertainties combined throughout."""
    model = work.model
    for product in places(work, lambda node: isinstance(node, Product)):
        for whole in [
            node for node in product.children if isinstance(node, Number) and node.text.isdigit() and node.value
        ][:2]:
            rule = rule_at(places(work, lambda node: isinstance(node, Sum)), same_fraction)
            terms = work.slipped((Slip("", "", slope=rule, apart=True),))
            nudge = "The {node} in the formula was not measured. How uncertain is it?"
            yield Slip(
                "giving the exact number {node} an uncertainty",
                nudge,
                node=whole,
                terms=[*terms, ("", work.size * 0.5 / model.values[whole])],
            )
