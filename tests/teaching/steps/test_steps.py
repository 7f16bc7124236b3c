import pytest

from tests.support import exercise
from tutor.teaching.steps.sequence import hints_for, steps_for


def step(question, words, **how):
    return next(each for each in steps_for(question, **how) if words in each.question)


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("R2^2/(R1+R2)^2", True),
        ("(1 + R1/R2)^-2", True),
        ("(R/R1)²", True),
        ("sqrt(R2^4/(R1+R2)^4)", True),
        ("0.36", True),
        ("R2/(R1+R2)", False),
        ("-R2^2/(R1+R2)^2", False),
        ("R2^2/(R1+", None),
        ("__import__('os')", None),
    ],
)
def test_a_derivative_in_any_form(course, typed, right):
    assert step(course["parallel"], "∂R/∂R₁").check(typed).right is right


@pytest.mark.parametrize(
    ("typed", "right"),
    [
        ("sqrt((u(M)/M)^2 + (u(V)/V)^2)", True),
        ("rho*sqrt(dM^2/M^2 + dV^2/V^2)", True),
        ("√((δM/V)² + (M·δV/V²)²)", True),
        ("0.67%", True),
        ("u(V)/V", False),  # 99% of the answer with these numbers, but the wrong formula
        ("u(M)/M + u(V)/V", False),
    ],
)
def test_an_uncertainty_formula_in_any_form(course, typed, right):
    assert step(course["density"], "Combine").check(typed).right is right


def test_equivalent_roots():
    question = exercise("x*a/b", {"x": "2 ± 0.1", "a": "3", "b": "5"})
    assert step(question, "∂f/∂x", slopes=True).check("sqrt(a^2/b^2)").right


def test_a_step_names_its_own_slip(course):
    assert "power" in step(course["balloon"], "pass on").check("1.18%").text
    assert "radians" in step(course["ramp-height"], "uncertainty of h").check("2.74").text
    assert step(course["ramp-height"], "value of h").check("3*sin(24)").right
    assert step(course["balloon"], "fractional uncertainty of r").check("0.01/0.85").right


def test_nested_formulas_go_from_the_inside_out(course):
    asked = [each.question for each in steps_for(course["nested"])]
    order = [
        next(i for i, text in enumerate(asked) if f"uncertainty of {piece}?" in text)
        for piece in ("exp(c)", "b² + β·exp(c)", "f")
    ]
    assert order == sorted(order)
    assert step(course["nested"], "uncertainty of exp(c)").check("0.166").right


def test_a_repeated_variable_is_warned_of(course):
    assert "more than once" in steps_for(course["parallel"], slopes=False)[0].done


def test_hints_climb_after_the_authors():
    hints = hints_for(exercise("a*b", {"a": "10 ± 1", "b": "20 ± 1"}, hints="Mine."))
    sums = [hint.partition("Work out ")[2] for hint in hints if "Work out " in hint]
    assert hints[0] == "Mine."
    assert sums == ["10 × 20.", "1/10.", "1/20.", "√((10%)² + (5%)²).", "11.2% × 200."]


@pytest.mark.parametrize(
    ("mass", "typed", "right"),
    [
        ("0.85 ± 0.03", "0.03", False),  # the fraction is 0.0353
        ("0.85 ± 0.03", "0.035", True),
        ("0.85 ± 0.03", "3.5", True),
        ("0.95 ± 0.03", "0.03", None),  # 0.0316 to one figure, or the slip
        ("100.00 ± 0.05", "0.05", None),  # 0.05%, or the slip
        ("100.00 ± 0.05", "0.05%", True),
        ("1.00 ± 0.03", "0.03", True),
    ],
)
def test_an_absolute_uncertainty_does_not_pass_for_the_fraction(mass, typed, right):
    verdict = step(exercise("m*v^2/2", {"m": mass, "v": "3.20 ± 0.08"}), "fractional uncertainty of m").check(typed)
    assert verdict.right is right
    assert ("absolute uncertainty" in verdict.text) is not bool(right)


def test_a_plain_sum_has_no_step_that_copies_an_uncertainty(course):
    assert [each.answer for each in steps_for(course["two-marks"])] == ["61.81 cm", "0.0707 cm", "61.81 ± 0.07 cm"]
