"""The mistakes in significant figures, each worked by hand."""

import pytest

from tests.support import exercise
from tutor import check

AREA = ("l*w", {"l": "12.52 m", "w": "3.2 m"}, {})  # 40.064
DENSITY = ("m/(b - a)", {"m": "25.624 g", "a": "21.2 mL", "b": "24.5 mL"}, {})  # 25.624/3.3 = 7.7648


def marked(question, typed):
    formula, inputs, keys = question
    return check(exercise(formula, inputs, ask="figures", **keys), typed)


@pytest.mark.parametrize("typed", ["40 ± 1", "40.1 ± 0.6", "12.52*3.2"])
def test_no_slip_in_figures_is_named_where_the_fault_is_a_plus_or_minus_or_bare_arithmetic(typed):
    result = marked(AREA, typed)
    assert (result.score, result.diagnoses) == (0.4, ())


@pytest.mark.parametrize(
    ("question", "typed"),
    [
        (("", {"x": "2.78"}, {"figures": "2"}), "2.7"),
        (("", {"x": "9.96"}, {"figures": "2"}), "9.9"),
        (("a*b", {"a": "3.0", "b": "3.32"}, {}), "9.9"),  # 9.96, which is 10
        (("a + b", {"a": "9.5", "b": "0.46"}, {}), "9.9"),  # 9.96, which is 10.0
        (("log10(c)", {"c": "9.9"}, {}), "0.99"),  # 0.9956, which is 1.00
    ],
)
def test_digits_are_cut_off_where_the_rule_would_have_rounded_them(question, typed):
    (slip,) = marked(question, typed).diagnoses
    assert slip.id == "rounding-slip" and "cutting digits off" in slip.text


@pytest.mark.parametrize(
    ("question", "typed", "slip", "words"),
    [
        # 0.5 has one figure, so 12.84 is taken for 10.
        (("a + b", {"a": "12.34", "b": "0.5"}, {}), "1e1", "figures-rule-mixed", "fewest significant figures in a sum"),
        (("a + b", {"a": "12.34", "b": "0.0"}, {}), "1e1", "figures-rule-mixed", "fewest significant figures in a sum"),
        (("-(a - b)", {"a": "375", "b": "308"}, {}), "-67.0", "figures-rule-mixed", "in a sum"),
        (("a - b", {"a": "375 mL", "b": "308 mL"}, {"unit": "L"}), "0.0670", "figures-rule-mixed", "in a sum"),
        (("a - b", {"a": "375 cm", "b": "308 cm"}, {"unit": "in"}), "26.4", "figures-rule-mixed", "in a sum"),
        (("10^p", {"p": "3.60"}, {}), "3.98e3", "figures-rule-mixed", "a number and its logarithm"),
        (DENSITY, "7.76", "figures-rule-mixed", "not by those of their sum or difference"),
        (("a*b", {"a": "125.2", "b": "3.21"}, {}), "401.9", "figures-rule-mixed", "fewest decimal places"),
        (("a + b", {"a": "1.2", "b": "0.3527"}, {}), "1.5527", "figures-of-the-best", "the most precise number"),
        (("a*b", {"a": "1200", "b": "0.7"}, {}), "8.4e2", "figures-of-the-best", "the most precise number"),
        (("x/60", {"x": "142.5"}, {}), "2", "exact-number-counted", "letting the 60 limit"),
        (("n*w", {"n": "12", "w": "5.671"}, {"exact": "n"}), "68", "exact-number-counted", "letting the 12 limit"),
        (("x^2", {"x": "1.27"}, {}), "1.613", "places-for-figures", "decimal places instead"),
        (("", {"x": "12.3456"}, {"figures": "3"}), "12.346", "places-for-figures", "decimal places instead"),
        (("a*b", {"a": "2.5", "b": "2.0"}, {}), "5", "zeros-miscounted", "leaving off a final zero"),
    ],
)
def test_the_right_digits_with_the_wrong_figures_are_asked_about(question, typed, slip, words):
    first = marked(question, typed).diagnoses[0]
    assert (first.id, first.confidence) == (slip, "possible") and words in first.text


@pytest.mark.parametrize(
    ("question", "typed"),
    [
        (("x/2.5", {"x": "14.27"}, {}), "5.7"),  # 2.5 is no whole number
        (("a*b", {"a": "3", "b": "5.671"}, {"exact": "b"}), "17.01"),  # and this 3 is measured
        (("x + 2", {"x": "5.671"}, {}), "8"),  # nor would anyone count figures in a sum
        (("a*b", {"a": "1.27", "b": "1.27"}, {}), "1.613"),  # three places, but a product has a rule of its own
        (("a + b", {"a": "1.27", "b": "1.273"}, {}), "2.5"),
        (("sqrt(a)", {"a": "1270.0"}, {}), "35.6"),  # one place, but no product
        (("-y*ln(x)", {"x": "25", "y": "1.1234"}, {}), "-3.6"),  # the figures of 25, but there is no sum
        (("a*b", {"a": "1.2345", "b": "3.1"}, {"figures": "2"}), "3.8270"),  # no input sets the figures here
        (("a*b", {"a": "0.0123", "b": "1.1"}, {}), "0.01"),
    ],
)
def test_a_slip_is_not_named_where_it_could_not_happen(question, typed):
    result = marked(question, typed)
    assert (result.score, result.diagnoses) == (0.4, ())


def test_a_right_answer_or_a_wrong_digit_is_put_down_to_no_slip_in_the_figures():
    assert [marked(AREA, typed).diagnoses for typed in ("40.", "47.1")] == [(), ()]


@pytest.mark.parametrize(
    ("question", "typed", "words"),
    [
        (("", {"x": "2.446"}, {"figures": "2"}), "2.5", "rounding twice."),
        # 3.34 is 3.3, and 25.624/3.3 = 7.76, where the whole gives 7.67.
        (("m/(b - a)", {"m": "25.624 g", "a": "21.2 mL", "b": "24.54 mL"}, {}), "7.8", "rounding along the way."),
        (("m/(b - a)", {"m": "25.624 g", "a": "21.2 mL", "b": "24.54 mL"}, {"unit": "g/L"}), "7.8e3", "along the way."),
        (("2*m/(b - a)", {"m": "12.312 g", "a": "21.2 mL", "b": "24.54 mL"}, {}), "7.5", "rounding along the way."),
        (DENSITY, "7.9", "rounding along the way."),  # 26/3.3
        # 1.2 + 0.5 + 0.5, where the whole gives 2.12.
        (("a + b + c", {"a": "1.2 cm", "b": "0.46 cm", "c": "0.46 cm"}, {}), "2.2", "rounding along the way."),
        (("a + b + c", {"a": "1.2 cm", "b": "4.6 mm", "c": "4.6 mm"}, {}), "2.2", "rounding along the way."),
        (("a*b", {"a": "2", "b": "2.6"}, {}), "6", "rounding along the way?"),  # 2 × 3
    ],
)
def test_a_last_digit_that_is_one_out_is_put_down_to_the_rounding(question, typed, words):
    first = marked(question, typed).diagnoses[0]
    assert first.id == "rounding-slip" and words in first.text


@pytest.mark.parametrize(
    ("number", "typed", "words"),
    [
        ("2.500", "2", "at the end"),
        ("100.", "1", "at the end"),
        ("20.05", "2", "in the middle"),
        ("20.050", "3", "in the middle"),
        ("0.0035", "4", "at the front"),
        ("0.0035", "5", "at the front"),
        ("0.35", "3", "at the front"),
        ("0.0035", "6", None),
        ("1.035", "5", None),
        ("3.5", "1", None),
    ],
)
def test_a_wrong_count_is_traced_to_the_zeros_that_would_give_it(number, typed, words):
    slips = marked(("", {"x": number}, {"figures": "count"}), typed).diagnoses
    assert [(slip.id, f"the zeros {words}" in slip.text) for slip in slips] == (
        [("zeros-miscounted", True)] if words else []
    )


def test_the_count_of_a_result_is_not_traced_to_one_inputs_zeros():
    assert marked(("a*b", {"a": "2.500", "b": "1.11"}, {"figures": "count"}), "2").diagnoses == ()
