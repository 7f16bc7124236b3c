"""Questions that are answered by picking."""

import pytest

from tests.support import exercise
from tutor import check

COLOURS = {"choices": ["Red", "Dark green", "Blue."], "correct": "b"}


def verdicts(question, *answers):
    return [check(question, answer).status for answer in answers]


def agreement(second, **keys):
    """The difference is uncertain by 5 in quadrature, and by 7 at worst."""
    return exercise(None, {"a": "100 ± 3", "b": f"{second} ± 4"}, ask="agree", **keys)


@pytest.mark.parametrize(
    ("keys", "inside", "outside"),
    [
        ({}, "110", "110.1"),
        ({}, "90", "89.9"),
        ({"within": "3"}, "115", "115.1"),
        ({"coverage": "95"}, "105", "105.1"),
        ({"method": "max-error"}, "107", "107.1"),
    ],
)
def test_the_limit_of_agreement(keys, inside, outside):
    assert verdicts(agreement(inside, **keys), "yes", "no") == ["correct", "incorrect"]
    assert verdicts(agreement(outside, **keys), "yes", "no") == ["incorrect", "correct"]


@pytest.mark.parametrize(
    ("yes", "no"),
    [("Y", "N"), ("Yes, just.", "No, never!"), ("true", "false"), ("they agree", "they don't"), ("agree", "disagree")],
)
def test_ways_to_say_yes_and_no(yes, no):
    assert verdicts(agreement("101"), yes, no) == ["correct", "incorrect"]


@pytest.mark.parametrize(
    ("formula", "inputs", "statuses"),
    [
        ("a - b", {"a": "50 ± 0.975", "b": "20 ± 1"}, ["correct", "correct"]),  # within 3%, too close to call
        ("a - b", {"a": "50 ± 0.965", "b": "20 ± 1"}, ["incorrect", "correct"]),
        ("a^3*b", {"a": "10.0 ± 0.1", "b": "100 ± 2"}, ["correct", "incorrect"]),  # 3 × 1% against 2%
    ],
)
def test_the_dominant_input(formula, inputs, statuses):
    assert verdicts(exercise(formula, inputs, ask="dominant"), "a", "b") == statuses


def test_case_matters_only_where_it_tells_inputs_apart():
    question = exercise("M + m + theta", {"M": "9 ± 3", "m": "9 ± 1", "theta": "9 ± 1"}, ask="dominant")
    assert verdicts(question, "M", "m", "THETA", "θ", "a") == ["correct", *["incorrect"] * 3, "unreadable"]


@pytest.mark.parametrize(
    ("b", "statuses"),
    [
        ("10.0 ± 0.4", ["correct", "incorrect", "incorrect"]),  # 7%, 5% and 4%
        ("10.000 ± 0.003", ["correct", "correct", "correct"]),  # 3.03%, 3% and 3%
    ],
)
def test_the_largest_method(b, statuses):
    question = exercise("a*b", {"a": "10.0 ± 0.3", "b": b}, ask="largest-method")
    assert verdicts(question, "the max error method", "Quadrature", "weakest-link") == statuses


@pytest.mark.parametrize(
    ("answer", "score", "read_as"),
    [
        ("b", 1, "Dark green"),
        ("(B)", 1, "Dark green"),
        ("b) because", 1, "Dark green"),
        ("'dark green'", 1, "Dark green"),
        ("a", 0, "Red"),
        ("c", 0, "Blue."),
        ("blue", 0, "Blue."),
    ],
)
def test_a_choice_by_letter_or_by_text(answer, score, read_as):
    result = check(exercise(None, None, **COLOURS), answer).to_dict()
    assert (result["score"], result["read_as"]) == (score, read_as)
    assert set(result["marks"].values()) == {None}


@pytest.mark.parametrize("answer", ["d", "yes"])
def test_something_else_is_not_a_wrong_choice(answer):
    result = check(exercise(None, None, **COLOURS), answer)
    assert (result.status, result.feedback) == (
        "unreadable",
        f"'{answer}' is not one of the choices. Answer a, b or c.",
    )


def test_a_wrong_choice_gets_the_authors_words_or_ours():
    question = exercise(None, None, **COLOURS, feedback={"RED": "Too warm."})
    assert check(question, "a").feedback == "That is not it. Too warm."
    assert check(question, "c").feedback == "That is not it. Read the choices again."
    assert check(exercise(None, None, **COLOURS, feedback={"c": "Cold."}), "blue").feedback == "That is not it. Cold."
    assert check(agreement("101"), "no").feedback == (
        "That is not it. Results need not be equal to agree. These differ by 1, which is too much only if the "
        "uncertainty of that difference is under 0.5. Work it out."
    )


@pytest.mark.parametrize(
    "answer",
    ["d, because it is squared", "It's d", "d (6.3%)", "$d$", "Δd", "the diameter d", "the error in d", "d dominates"],
)
def test_a_pick_among_words(answer):
    assert verdicts(exercise("R*d^2", {"R": "2.5 ± 0.1", "d": "0.32 ± 0.01"}, ask="dominant"), answer) == ["correct"]


@pytest.mark.parametrize("answer", ["not d", "R or d", "R and d", "it is not d", "d (R)", "R, d"])
def test_words_that_may_change_the_pick_are_not_passed_over(answer):
    assert verdicts(exercise("R*d^2", {"R": "2.5 ± 0.1", "d": "0.32 ± 0.01"}, ask="dominant"), answer) == ["unreadable"]


@pytest.mark.parametrize(
    ("answer", "status"),
    [
        ("not consistent", "correct"),
        ("The gap is 6σ, so no", "correct"),
        ("no the difference is too big", "correct"),
        ("They agree within uncertainty", "incorrect"),
        ("No significant difference", "unreadable"),
        ("no discrepancy", "unreadable"),
        ("yes or no", "unreadable"),
        ("no/yes", "unreadable"),
    ],
)
def test_a_verdict_among_words(answer, status):
    assert verdicts(agreement("130"), answer) == [status]


@pytest.mark.parametrize(("typed", "read_as"), [("a-b", "a − b"), ("theta", "θ"), ("a+b", "a + b")])
def test_an_option_as_a_keyboard_spells_it(typed, read_as):
    assert check(exercise(None, None, choices=["a + b", "a − b", "θ"], correct="b"), typed).read_as == read_as


@pytest.mark.parametrize(("correct", "score"), [(["a", "b"], 0), (["a", "b", "c"], 1)])
def test_picking_everything_earns_nothing_unless_everything_is_right(correct, score):
    assert check(exercise(None, None, **COLOURS | {"correct": correct}), "abc").score == score
