"""The uncertainties and correlations at the sample points, and where a method has a formula."""

import pytest

from tests.grading.symbolic.asking import asked
from tutor import check
from tutor.errors import TutorError
from tutor.grading.symbolic.rule import SymbolicRule
from tutor.propagation.formula.parsing import parse_formula


def rule_for(formula, uncertain, pairs=()):
    return SymbolicRule(parse_formula(formula, "abck").tree, "f", tuple(uncertain), pairs)


def points_of(rule):
    return [point for region in rule.regions for point in region]


def test_no_uncertainty_is_over_two_percent_and_an_exact_inputs_is_zero():
    points = points_of(rule_for("k*a + 1000*b", "ab"))
    shares = [point[f"u({name})"] / point[name] for point in points for name in "ab"]
    assert min(shares) > 0 and max(shares) == pytest.approx(0.02)
    assert {point["u(k)"] for point in points} == {0}


def test_each_term_is_the_largest_in_turn_and_none_is_negligible():
    (points, *_) = rule_for("a + 1000*b + c/1000", "abc").regions
    terms = [[point["u(a)"], 1000 * point["u(b)"], point["u(c)"] / 1000] for point in points]
    assert [each.index(max(each)) for each in terms] == [0, 1, 2] * 4
    smaller = [term / max(each) for each in terms for term in sorted(each)[:2]]
    assert 0.3 <= min(smaller) < 0.55 < max(smaller) <= 0.8


@pytest.mark.parametrize("pairs", [(("a", "b"),), (("a", "b"), ("a", "c"), ("b", "c"))])
def test_the_correlations_could_be_real_ones(pairs):
    # A matrix whose diagonal outweighs the rest of each row is positive definite.
    rhos = [[point[f"ρ({a},{b})"] for a, b in pairs] for point in points_of(rule_for("a + b + c", "abc", pairs))]
    assert max(sum(map(abs, each)) for each in rhos) < 1
    assert min(map(min, rhos)) < 0 < max(map(max, rhos))


@pytest.mark.parametrize(
    ("formula", "directions"),
    [("a/b", {"a": 1, "b": -1}), ("a/1000 - b", {"a": 1, "b": -1}), ("(a - k)^2 + b", {})],
)
def test_an_input_has_a_direction_only_if_all_keep_theirs_everywhere(formula, directions):
    assert rule_for(formula, "ab").directions == directions


def test_an_input_counts_if_it_has_a_slope_anywhere():
    assert rule_for("abs(a - b) + a + c - c", "abc").counted == ("a", "b")
    assert rule_for("abs(a - b) + a + c", "abc").counted == ("a", "b", "c")  # a has none while it is below b


@pytest.mark.parametrize(
    ("inputs", "has_a_formula"),
    [("a: 30 ± 20 °", True), ("a: 150 ± 20 °", True), ("a: 80 ± 9 °", True), ("a: 80 ± 11 °", False)],
)
def test_min_max_has_a_formula_unless_the_range_holds_a_turning_point(inputs, has_a_formula):
    question = asked(f"formula: y = sin(a), inputs: {{{inputs}}}, method: [min-max, max-error]")
    assert ("min-max" in question.instruction) == has_a_formula


@pytest.mark.parametrize(
    ("method", "typed", "status"),
    [
        ("weakest-link", "2db/b", "correct"),
        ("weakest-link", "da/a", "incorrect"),
        ("max-error", "2db/b", "incorrect"),
        ("min-max", "(a + da)(b + db)^2/y - 1", "correct"),
        ("min-max", "1 - (a - da)(b - db)^2/y", "incorrect"),
        ("max-error", "(a + da)(b + db)^2/y - 1", "incorrect"),
    ],
)
def test_a_short_cut_passes_only_under_its_own_method(method, typed, status):
    question = asked(f"formula: y = a*b^2, inputs: {{a: 10.0 ± 0.3, b: 10.0 ± 0.2}}, method: {method}")
    assert check(question, f"dy/y = {typed}").status == status


def test_a_formula_whose_slopes_are_too_long_is_refused():
    with pytest.raises(TutorError, match="Split it into parts"):
        asked(f"formula: y = {'*'.join(f'sin(a + {n})' for n in range(1, 60))}")
