"""The mistakes in finding a ± from several results, from counts, or from a certificate or a tolerance."""

from __future__ import annotations

import math
import statistics
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from tutor.grading.diagnosis.mistakes.statistical_mistakes import scale_of, with_source
from tutor.grading.diagnosis.procedure import CLASSIC, OCCASIONAL, POINTED, Procedure, Slip, Slips, mistake, mistakes_in
from tutor.grading.diagnosis.sites import MOST, sites
from tutor.propagation.formula.tree import Node, Sum, Variable, is_linear
from tutor.propagation.inputs.components.evidence import Evidence
from tutor.propagation.inputs.components.weighted_mean import WeightedMean

_WEIGHTS = "A better result counts for more: weight each by 1/u²."
_BY_ONE_OVER_U = "weighting the results by 1/u"
_SQUARE_FIRST = "The weights are 1/u², so square each uncertainty first."


def _weighted_means(procedure: Procedure) -> Iterator[tuple[str, WeightedMean]]:
    for name, makeup in list(with_source(procedure, "results").items())[:MOST]:
        if makeup.evidence.results:
            yield name, makeup.evidence.results


def _other_uncertainties(results: WeightedMean) -> Iterator[tuple[str, float, float]]:
    """Each as a multiple of the right ±, with its weight as a slip."""
    sizes, right = [u for _, u in results.pairs], results.uncertainty
    yield "taking the uncertainty of a plain mean", math.hypot(*sizes) / len(sizes) / right, OCCASIONAL
    yield "averaging the uncertainties", statistics.fmean(sizes) / right, CLASSIC
    yield "keeping the uncertainty of the best result", min(sizes) / right, CLASSIC
    yield _BY_ONE_OVER_U, sum(1 / u for u in sizes) ** -0.5 / right, OCCASIONAL
    for times in (1, math.sqrt(len(sizes))):  # 1/Σw, or the right ± of a mean that is so weighted
        yield _BY_ONE_OVER_U, times / sum(1 / u for u in sizes) / right, OCCASIONAL


@mistake("weights-misused", "Did not weight results by 1/u²")
def wrong_weights(procedure: Procedure) -> Slips:
    """Σx/n, or Σ(x/u)/Σ(1/u), for Σ(x/u²)/Σ(1/u²)."""
    model = procedure.model
    for name, results in _weighted_means(procedure):
        values, sizes = zip(*results.pairs, strict=True)
        beside = tuple(procedure.run(slip) for slip in wrong_uncertainty_of_mean.slips(procedure) if slip.about == name)
        for did, nudge, weights in (
            ("taking the plain mean of the results", _WEIGHTS, [1.0 for _ in sizes]),
            (_BY_ONE_OVER_U, _SQUARE_FIRST, [1 / u for u in sizes]),
        ):
            mean = math.fsum(w * x for w, x in zip(weights, values, strict=True)) / math.fsum(weights)
            wrong = model.with_inputs(replace(model.inputs[name], value=mean))
            yield Slip(did, nudge, name, model=wrong, weight=POINTED, value_alone=True, beside=beside)


@mistake("weights-misused")
def wrong_uncertainty_of_mean(procedure: Procedure) -> Slips:
    """For 1/√Σ(1/u²)."""
    nudge = "Add the weights 1/u², and take one over the root of their sum."
    for name, results in _weighted_means(procedure):
        makeup = with_source(procedure, "results")[name]
        for did, factor, weight in _other_uncertainties(results):
            yield Slip(did, nudge, name, scales={name: scale_of(procedure, makeup, "results", factor)}, weight=weight)


def _counts_in(node: Node, procedure: Procedure) -> list[str]:
    """The counts that this adds and subtracts as they stand; none if it does anything else."""
    counts = with_source(procedure, "count")
    names = [child.name for child in node.children if isinstance(child, Variable) and child.name in counts]
    return names if isinstance(node, Sum) and len(names) == len(node.children) else []


@mistake("root-of-uncounted", "Took the root of a rate or a net count", needs_formula=True)
def root_of_difference(procedure: Procedure) -> Slips:
    """√(N − B) for √(N + B)."""
    model, nudge = procedure.model, "Nobody counted {node}. Each count has its own root, and both add uncertainty."
    for node in sites(procedure, lambda node: bool(_counts_in(node, procedure))):
        roots = [(name, math.sqrt(model.point[name])) for name in _counts_in(node, procedure)]
        scale = math.sqrt(abs(model.values[node])) / procedure.combined(roots)
        if not math.isclose(model.values[node], sum(model.point[name] for name, _ in roots)):
            scales = {name: scale for name, _ in roots}
            yield Slip("taking the root of {node}", nudge, node=node, scales=scales, weight=POINTED)


@mistake("root-of-uncounted", needs_formula=True)
def root_of_rate(procedure: Procedure) -> Slips:
    """√(N/t) for √N/t."""
    model, counts = procedure.model, with_source(procedure, "count")
    if counts and is_linear(model.tree, counts.keys()) and not _counts_in(model.tree, procedure):
        nudge = "The root is only for what was counted. Take the root of {x} first, and then go through the formula."
        root = math.sqrt(abs(model.value)) * procedure.key.propagated.k
        yield Slip("taking the root of {f} itself", nudge, next(iter(counts)), uncertainty=root, weight=POINTED)


@mistake("count-taken-as-read", "Took a random count as good to ± 1")
def count_to_one(procedure: Procedure) -> Slips:
    """± 1 for ± √N."""
    if counts := with_source(procedure, "count"):
        nudge = "However well you count, chance would give another number next time. How much do counts scatter?"
        roots = {name: math.sqrt(procedure.model.inputs[name].value) for name in counts}
        scales = {name: scale_of(procedure, counts[name], "count", 1 / root) for name, root in roots.items()}
        yield Slip("taking a count as good to ± 1", nudge, scales=scales, weight=CLASSIC)


@mistake("factor-misapplied")
def certificate_as_it_stands(procedure: Procedure) -> Slips:
    """U for U/k: alone, or with every limit left undivided too."""
    model, nudge = procedure.model, "The ± of {x} is expanded. What turns it back into a standard uncertainty?"
    limits = {name: model.stated_uncertainties[name] / u for name, u in procedure.uncertainties.items()}
    for name, makeup in list(with_source(procedure, "stated").items())[:MOST]:
        part = next(part for part in makeup.components if part.kind == "stated")
        if part.k:
            scales = {name: scale_of(procedure, makeup, "stated", part.size / part.covered)}
            yield Slip("not dividing the ± of {x} by its k", nudge, name, scales=scales, weight=POINTED)
            if any(scale != 1 for other, scale in limits.items() if other != name):
                yield Slip("using every ± as it stands", nudge, name, scales=limits | scales, weight=CLASSIC)


def _tolerance_terms(evidence: Evidence) -> Iterator[tuple[str, bool, float]]:
    """Each term's words, whether it counts digits, and its share of the whole tolerance."""
    sizes = [term.size(evidence.raw.value, evidence.digit) for term in evidence.tolerance]
    for term, size in zip(evidence.tolerance, sizes, strict=True):
        yield term.text(evidence.raw.unit), term.kind == "digits", size / math.fsum(sizes)


@mistake("input-ignored")
def tolerance_term_ignored(procedure: Procedure) -> Slips:
    """0.5% for 0.5% + 3 digits, or the digits alone."""
    nudge = "The tolerance of {x} has more than one piece. Turn each into an amount, and add them."
    for name, makeup in list(with_source(procedure, "tolerance").items())[:MOST]:
        for words, is_digits, share in _tolerance_terms(makeup.evidence) if makeup.evidence.tolerance[1:] else ():
            scales = {name: scale_of(procedure, makeup, "tolerance", 1 - share)}
            weight = POINTED if is_digits else CLASSIC
            yield Slip(f"leaving out the {words}", nudge, name, scales=scales, weight=weight)


@mistake("power-of-ten")
def digits_misplaced(procedure: Procedure) -> Slips:
    """3 digits on 9.20 V taken as 0.3 V, or as 0.003 V."""
    nudge = "A digit is one step in the last place that the display of {x} shows."
    for name, makeup in list(with_source(procedure, "tolerance").items())[:MOST]:
        slip = partial(Slip, "counting the tolerance's digits in the wrong place", nudge, name)
        share = sum(share for _, is_digits, share in _tolerance_terms(makeup.evidence) if is_digits)
        for factor in (10, 0.1) if share else ():
            yield slip(scales={name: scale_of(procedure, makeup, "tolerance", 1 + (factor - 1) * share)})


EVIDENCE_MISTAKES = mistakes_in(globals())
