"""Every claim, recomputed independently over random problems. Set CLAIM_PROBLEMS for a longer run."""

import math
import os
import re

import numpy as np
import pytest
from pytest import approx

from tests.propagation.divergence.reference import FACTORS, problem_with_fit, problem_with_readings, random_problem
from tutor import TutorError, propagate
from tutor.propagation.divergence import bending, combining, weakest_link
from tutor.propagation.divergence.advice import advice_by
from tutor.propagation.divergence.agreement import Straightness, agreement
from tutor.propagation.divergence.input_shapes import BoundedInputs
from tutor.propagation.divergence.scatter import scatter
from tutor.propagation.divergence.verdict import Ground, Standing, verdict
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.methods import METHODS

PROBLEMS = int(os.environ.get("CLAIM_PROBLEMS", "40"))
ONE_SIGMA = 0.6827
TEMPLATE_MARKS = re.compile(r"\bnan\b|\binf\b|None|undefined%|  |\.\.|by 0(?![.\d])|only under|\de[-+]\d|\( | [,.;]")


def exactly(number):
    return approx(number, rel=1e-4, abs=1e-8)


def holds(problem, low, high, share):
    """The interval leaves equal tails of the reference's trials, and `share` between them."""
    tail, slack = (1 - share) / 2, 1e-9 * (abs(low) + abs(high))
    tails = [np.mean(problem.results < low - slack), np.mean(problem.results > high + slack)]
    return tails == approx([tail, tail], abs=5 * math.sqrt(tail / len(problem.results)))


def tilt(problem, low, high):
    return (high + low - 2 * problem.value) / (high - low)


def footing(problem):
    return ONE_SIGMA if problem.coverage == "standard" else 0.95


def is_tame(problem, analysis):
    """Whether the reference's few trials, or its grid, can pin a spread down."""
    deviations = problem.results - problem.results.mean()
    deviations /= abs(deviations).max()
    light_tails = np.mean(deviations**4) < 8 * np.mean(deviations**2) ** 2
    return light_tails and analysis["min-max"].applies and not analysis.simulation.pole


def check_not_power_law(claim, problem, analysis):
    assert claim.quadrature == exactly(problem.quadrature)
    if claim.misjudged:
        assert claim.misjudged.by_slope == exactly(abs(problem.terms[claim.misjudged.input] / problem.value))
    if claim.function:
        assert claim.function.replace("ln", "log") in problem.formula
    elif not claim.uncertain_exponent:
        assert re.search(r" [-+] ", problem.formula)


def check_no_dominant_term(claim, problem, analysis):
    largest, runner_up, *_ = sorted(map(abs, problem.terms.values()), reverse=True)
    assert abs(problem.terms[claim.first[0]]) == exactly(largest) == claim.by_rule
    assert [claim.first[1], claim.second[1]] == exactly([size / abs(problem.value) for size in (largest, runner_up)])
    assert claim.quadrature == exactly(problem.quadrature)
    assert largest < 3.001 * runner_up or largest < 0.981 * problem.independent


def check_worst_case(claim, problem, analysis):
    assert (claim.max_error, claim.quadrature) == exactly((problem.max_error, problem.quadrature))
    assert len(claim.too_high + claim.too_low) > 1
    assert all(problem.slope(name) > 0 for name in claim.too_high)
    assert all(problem.slope(name) < 0 for name in claim.too_low)
    if claim.likely:
        assert holds(problem, *claim.likely, 0.95)
    else:
        assert problem.coverage != "limits"
        assert claim.beyond == approx(np.mean(abs(problem.results - problem.value) > problem.max_error), abs=0.012)


def check_correlated(claim, problem, analysis):
    assert (claim.quadrature, claim.if_independent) == exactly((problem.quadrature, problem.independent))
    assert (set(claim.pair), claim.correlation) == ({"a", "b"}, approx(problem.rho))


def check_repeated(claim, problem, analysis):
    """Each appearance of an input is given a name of its own."""
    places = list(re.finditer(r"\b[abc]\b", problem.formula))
    formula = re.sub(r"\b[abc]\b", lambda place: f"x{place.start()}", problem.formula)
    by_worst_case = claim.methods == ("max-error",)
    sizes = {name: problem.stated[name] if by_worst_case else problem.covered(name) for name in problem.values}
    values, stated = ({f"x{place.start()}": of[place[0]] for place in places} for of in (problem.values, sizes))
    apart = type(problem)(formula, values, stated, shapes={})
    assert claim.counted_apart == exactly(apart.max_error if by_worst_case else apart.independent)
    assert claim.counted_once == exactly(problem.max_error if by_worst_case else problem.independent)


def check_zero_slope(claim, problem, analysis):
    for name in claim.inputs:
        assert problem.terms[name] == exactly(0)
        assert not np.allclose(problem.scaled({name: 0}).trials, problem.trials, rtol=1e-12, equal_nan=True)


def check_bends(claim, problem, analysis):
    if swing := claim.swing:
        step = problem.stated[swing.input]
        assert [swing.raised, swing.lowered] == exactly([problem.moved(swing.input, s) for s in (step, -step)])
    straight = {"one-at-a-time": problem.independent, "min-max": problem.max_error}
    for method, size, on_line in claim.curved:
        assert on_line == exactly(straight.get(method, on_line))
        if is_tame(problem, analysis):
            assert size == approx(problem.by(method, analysis.simulation.central_share), rel=0.04)
    low, high = problem.interval(footing(problem))
    assert not claim.is_one_sided or not low + 0.02 * (high - low) < problem.value < high - 0.02 * (high - low)
    if claim.longer_side:
        assert claim.longer_side * tilt(problem, *problem.interval(footing(problem))) > 0.08


def check_outside_domain(claim, problem, analysis):
    assert claim.impossible == approx(1 - len(problem.results) / len(problem.trials), abs=0.012)


def check_unstable_spread(claim, problem, analysis):
    """The denominator changes sign just outside a sphere of the claimed radius, and not inside."""
    if not (claim.pole and claim.pole.distance):
        return
    denominator = type(problem)(str_as_python(claim.pole.node), problem.values, problem.stated)
    directions = np.random.default_rng(0).standard_normal((3, 20_000))
    directions /= np.linalg.norm(directions, axis=0)

    def crosses(radius):
        shells = [denominator.f(problem.draws(directions * r)) for r in np.linspace(0.9 * radius, radius, 5)]
        return bool(np.any(np.array(shells) * denominator.value <= 0))

    assert crosses(1.02 * claim.pole.distance)
    assert not crosses(0.97 * claim.pole.distance)


def str_as_python(node):
    text = formula_text(node).translate({ord("·"): "*", ord("−"): "-", ord("²"): "**2", ord("^"): "**"})
    return re.sub(r"√(\w+)", r"sqrt(\1)", text).replace("√", "sqrt").replace("ln", "log")


def check_bounded_inputs(claim, problem, analysis):
    assert dict(claim.drawn) == {
        name: problem.shape(name) for name in problem.values if problem.shape(name) != "normal"
    }
    line = sum(problem.slope(name) * (drawn - problem.values[name]) for name, drawn in problem.draws().items())
    if claim.reshaped:
        assert claim.reshaped == approx((np.ptp(np.quantile(line, [0.025, 0.975])) / 2, 1.96 * line.std()), rel=0.03)
    if claim.of_limits:
        assert claim.of_limits[1] == exactly(problem.quadrature)
    if claim.unlinked:
        assert line.std() * FACTORS[problem.coverage] != approx(problem.quadrature, rel=0.01)
    if claim.whole_widths:
        assert claim.whole_widths == exactly((problem.max_error, sum(map(abs, problem.terms.values()))))
    assert any([claim.reshaped, claim.of_limits, claim.unlinked, claim.whole_widths])


CHECKS = {
    weakest_link.NotPowerLaw: check_not_power_law,
    weakest_link.NoDominantTerm: check_no_dominant_term,
    combining.WorstCaseUnlikely: check_worst_case,
    combining.Correlated: check_correlated,
    combining.RepeatedVariable: check_repeated,
    bending.ZeroSlope: check_zero_slope,
    bending.Bends: check_bends,
    bending.OutsideDomain: check_outside_domain,
    bending.UnstableSpread: check_unstable_spread,
    BoundedInputs: check_bounded_inputs,
}


def check_agreement(claim, problem, analysis):
    share = analysis.simulation.central_share
    for method in claim.methods:
        if method != "monte-carlo" or is_tame(problem, analysis):
            assert problem.by(method, share) == approx(problem.quadrature, rel=claim.gap + 0.025)
    assert claim.gap <= 0.1
    if claim.straightness is not Straightness.NOT:
        ends = [problem.value - problem.extremes[0], problem.extremes[1] - problem.value]
        assert ends == approx([problem.max_error] * 2, rel=1e-4 if claim.straightness is Straightness.EXACT else 0.23)
    if claim.dominant:
        largest, runner_up, *_ = sorted(map(abs, problem.terms.values()), reverse=True)
        assert abs(problem.terms[claim.dominant[0]]) == largest > 2.999 * runner_up


def check_advice(claim, problem, analysis):
    if claim.method in ("min-max", "monte-carlo") and not is_tame(problem, analysis):
        return

    def by(factors):
        return problem.scaled(factors).by(claim.method, analysis.simulation.central_share)

    slack, now = 0.03 if claim.method in ("min-max", "monte-carlo") else 1e-4, by({})
    alone = {name: by({other: 0 for other in problem.values if other != name}) for name in problem.values}
    assert {effect.input: effect.alone for effect in claim.effects} == approx(alone, rel=slack, abs=slack * now)
    largest, runner_up, *_ = sorted(alone.values(), reverse=True)
    assert alone[claim.leaders[0]] == approx(largest, rel=slack)
    assert claim.dominant == (largest > 3 * runner_up) or largest == approx(3 * runner_up, rel=slack)
    assert 1 - claim.gain_if_halved == approx(by({claim.best: 0.5}) / now, abs=slack, rel=slack)
    assert 1 - claim.gain_if_rest_exact == approx(largest / now, abs=slack, rel=slack)
    if claim.is_correlated:
        assert by({claim.best: 0.5}) == approx(min(by({name: 0.5}) for name in alone), rel=slack)


def check_verdict(claim, problem, analysis):
    is_worst_case = claim.ground in (Ground.WORST_CASE, Ground.UNEVEN_WORST_CASE)
    if claim.asked in ("max-error", "min-max"):
        assert is_worst_case or claim.ground is Ground.NO_WORST_CASE
    if is_worst_case:
        (low, high), slack = claim.interval, 1e-7 * abs(problem.value) + 1e-6 * claim.uncertainty
        assert low - slack <= problem.extremes[0] <= problem.extremes[1] <= high + slack
        assert claim.are_limits == all(problem.shape(name) != "normal" for name in problem.values)
        assert not claim.are_limits or low - slack <= problem.results.min() <= problem.results.max() <= high + slack
    elif claim.interval and claim.ground is not Ground.NO_WORST_CASE:
        check_likely_error(claim, problem, analysis)
    if claim.standing is Standing.CLOSE:
        assert claim.by_asked == approx(claim.uncertainty, rel=0.112)


def check_likely_error(claim, problem, analysis):
    assert holds(problem, *claim.interval, footing(problem))
    lean = abs(tilt(problem, *problem.interval(footing(problem))))
    if claim.ground is Ground.LOPSIDED:
        assert lean > 0.08
    elif claim.ground is Ground.PARTLY_IMPOSSIBLE:
        assert len(problem.results) < 0.993 * len(problem.trials)
    elif claim.ground is Ground.UNBOUNDED:
        assert np.ptp(problem.results) > 30 * problem.spread(ONE_SIGMA)
    else:
        assert lean < 0.23
    if claim.ground is Ground.BORNE_OUT and is_tame(problem, analysis):
        assert problem.spread(analysis.simulation.central_share) == approx(problem.quadrature, rel=0.125)


def analysis_of(problem):
    return propagate(
        problem.formula,
        {name: f"{x} ± {problem.stated[name]}" for name, x in problem.values.items()},
        coverage=problem.coverage,
        distributions=problem.shapes,
        correlations={("a", "b"): problem.rho} if problem.rho else {},
    )


@pytest.mark.parametrize("seed", range(PROBLEMS))
def test_every_claim_is_true(seed):
    problem = random_problem(seed)
    try:
        analysis = analysis_of(problem)
    except TutorError:
        pytest.skip("undefined on the way to a finite value")
    check_every_claim(problem, analysis)


@pytest.mark.parametrize("seed", range(PROBLEMS // 5))
@pytest.mark.parametrize("drawn", [problem_with_readings, problem_with_fit])
def test_every_claim_is_true_of_readings_units_and_fits(drawn, seed):
    problem, arguments = drawn(seed)
    check_every_claim(problem, propagate(problem.formula, coverage=problem.coverage, **arguments))


def check_every_claim(problem, analysis):
    shape, agreed = scatter(analysis, analysis), agreement(analysis)
    advice = [claim for method in METHODS if (claim := advice_by(method, analysis))]
    verdicts = [verdict(analysis, asked) for asked in ("", *METHODS)]

    assert set(analysis.diverging) <= {method for cause in analysis.causes for method in cause.methods}, problem
    for cause in analysis.causes:
        CHECKS[type(cause)](cause, problem, analysis)
    assert holds(problem, shape.low, shape.high, 0.95)
    assert not shape.inner or holds(problem, *shape.inner, ONE_SIGMA)
    if shape.negative:
        assert shape.negative == approx(np.mean(problem.results < 0), abs=0.01)
    if agreed:
        check_agreement(agreed, problem, analysis)
    for claim in advice:
        check_advice(claim, problem, analysis)
    for claim in verdicts:
        check_verdict(claim, problem, analysis)
    for claim in filter(None, [*analysis.causes, shape, agreed, *advice, *verdicts]):
        assert not TEMPLATE_MARKS.search(analysis.in_words(claim)), analysis.in_words(claim)


@pytest.mark.parametrize("distance", [3.5, 4.4, 5.3, 6])
def test_a_spread_is_called_unsettled_only_if_long_runs_disagree(distance):
    rng = np.random.default_rng(2)
    runs = np.array([(1 / (distance + rng.standard_normal(1_000_000))).std() for _ in range(10)])
    thrown_off = np.count_nonzero(runs > 1.1 * runs.min())
    assert (thrown_off >= 2) == bool(propagate("1/x", {"x": f"{distance} ± 1"}).simulation.pole)
