"""Which input contributes most, and what is said of one that does not."""

import pytest

from tests.kinds.shown import answers, working
from tests.support import exercise
from tutor import check
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import compared
from tutor.teaching.solutions.statement import statement

PERCENTAGE, NUMBER = "the largest percentage uncertainty", "the largest number after its ±"


def dominant(formula, inputs, **keys):
    return exercise(formula, inputs, ask="dominant", **keys)


@pytest.mark.parametrize(
    ("formula", "a", "b", "misleads"),
    [
        ("a*b^3", "10.0 ± 0.3 m", "20.0 ± 0.4 m", [PERCENTAGE]),  # 3% against 2%
        ("a*b^3", "-10.0 ± 0.3 m", "20.0 ± 0.4 m", [PERCENTAGE]),
        ("a*b^3", "± 3%", "± 2%", [PERCENTAGE]),
        ("a*b^3", "10 ± 1 m", "10 ± 1 m", []),
        ("a*b", "200 ± 2 m", "10.0 ± 0.5 m", [NUMBER]),
        ("a*b", "200 m ± 1%", "10 m ± 1.5%", []),  # 2 m and 0.15 m, but the student sees 1 and 1.5
        ("a*b", "200 ± 1 m", "1.000 m ± 9 mm", []),
        ("a*b", "1.000 m ± 2 mm", "100 ± 1 m", [NUMBER]),
        ("a*b", "[200, 204, 202] m", "1.00 ± 0.09 m", []),
        ("a*b", {"value": "200 m", "resolution": "2 m"}, "1.00 ± 0.09 m", []),
        ("a*b", "± 3%", "± 4%", []),
        ("a + b", "0 ± 1 m", "50 ± 4 m", []),  # nothing is a percentage of zero
        ("a + b", "5 ± 1 m", "0 ± 4 m", []),
        ("b/a", "20 ± 1 °C", "100 ± 2 kPa", []),  # 1 K in 293 K is 0.34%, not 5%
        ("b^3/a", "-173.15 ± 3 °C", "200 ± 4 kPa", [PERCENTAGE]),  # 3 K in 100 K
        ("b^3/a", "-279.67 ± 5.4 °F", "200 ± 5.6 kPa", [PERCENTAGE]),  # the same, against 2.8%
        ("b^3/a", "-279.67 ± 5.4 °F", "200 ± 6.4 kPa", []),  # and against 3.2%
    ],
)
def test_a_wrong_pick_is_told_only_what_is_true_of_it(formula, a, b, misleads):
    result = check(dominant(formula, {"a": a, "b": b}), "a")
    assert result.score == 0
    assert [words for words in (PERCENTAGE, NUMBER) if words in result.feedback] == misleads


def test_the_largest_is_the_largest_of_all():
    question = dominant("a*b*c", {"a": "100 ± 2", "b": "100 ± 1", "c": "100 ± 9"})
    assert "largest" not in check(question, "a").feedback


@pytest.mark.parametrize(
    ("method", "right", "wrong", "moves", "of_a"),
    [
        ("quadrature", "b", "a", "1.7 m", "1.732 m"),
        ("max-error", "a", "b", "2 m", "3 m"),
        ("min-max", "a", "b", "2 m", "3 m"),
    ],
)
def test_the_worst_case_takes_a_half_width_whole(method, right, wrong, moves, of_a):
    question = dominant(
        "a + b", {"a": {"value": "30 ± 3 m", "distribution": "uniform"}, "b": "50 ± 2 m"}, method=method
    )
    assert check(question, right).score == 1
    assert f"moves the result by about {moves}," in check(question, wrong).feedback
    assert f"{of_a} from a and 2 m from b" in working(question)
    assert answers(question)[-3:] == [of_a, "2 m", right]


@pytest.mark.parametrize(
    ("formula", "inputs", "moves"),
    [
        ("a*b", {"a": "30 ± 1 m", "b": "50 ± 4 m"}, "3.3%"),
        ("a*b", {"a": "± 3%", "b": "± 4%"}, "3%"),
        ("a/3 - b", {"a": "30 ± 1 m", "b": "50 ± 4 m"}, "0.33 m"),
    ],
)
def test_a_wrong_pick_is_told_its_effect_as_a_share_only_in_a_product(formula, inputs, moves):
    assert f"The ± of a moves the result by about {moves}, and" in check(dominant(formula, inputs), "a").feedback


@pytest.mark.parametrize(("b", "keys"), [("50 ± 9 m", {"hide": "a"}), ("0 ± 9 m", {})])
def test_no_effect_is_quoted_for_a_hidden_input_or_one_that_has_none(b, keys):
    feedback = check(dominant("a*b", {"a": "30 ± 1 m", "b": b}, **keys), "a").feedback
    assert feedback.endswith("not the sizes of the ± themselves.")


def test_the_terms_are_found_and_never_combined():
    question = dominant("a*b^3", {"a": "10.0 ± 0.3 m", "b": "20.0 ± 0.4 m"})
    assert answers(question)[2:] == ["3%", "2%", "6%", "b"]
    assert working(question).endswith("6% The largest comes from b. Answer: b")


def test_the_inputs_are_named_and_the_methods_compared():
    question = dominant("a*b", {"a": "30 ± 1 m", "b": "50 ± 4 m"}, prompt="A yard is {a} by {b}.")
    assert "a = 30 ± 1 m" in as_text(statement(question))
    assert compared(question)


@pytest.mark.parametrize(("method", "score"), [("weakest-link", 0.5), ("quadrature", 0)])
def test_the_weakest_link_goes_on_from_the_input_that_was_picked(method, score):
    parts = [{"prompt": "?", "ask": "dominant"}, {"prompt": "?", "ask": "percent"}]
    whole = exercise("a*b", {"a": "10.0 ± 0.3 m", "b": "20.0 ± 1.8 m"}, method=method, parts=parts)
    assert check(whole, "a; 3.0%").score == score


def test_a_result_of_zero_has_no_share_to_go_on_from():
    parts = [{"prompt": "?", "ask": "dominant"}, {"prompt": "?", "ask": "value"}]
    whole = exercise("a - b", {"a": "10 ± 1 m", "b": "10 ± 2 m"}, method="weakest-link", parts=parts)
    assert check(whole, "a; 0 m").score == 0.5
