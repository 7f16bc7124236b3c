"""How a bound is asked for, what is refused, and what fresh numbers keep."""

import pytest

from tests.kinds.planning.questions import PAIR, SWING, G, needed, repeats
from tests.support import exercise
from tutor import TutorError, check
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.statement import statement

SHARES = {"r": "± 9%", "h": "± 3%"}
YIELD = {"a": "40 J", "b": "50 J"}


@pytest.mark.parametrize(
    ("problem", "keys", "words"),
    [
        (
            (G, SWING, "T", "0.5%"),
            {},
            "of T, in s, that allows the uncertainty of g to be at most 0.5% of its value, by quadrature. "
            "The other inputs stay as they are. Give",
        ),
        (
            ("a + b", PAIR, "b", "10 m"),
            {"expand": "2", "method": "quadrature"},
            "the uncertainty of the result, expanded with k = 2, to be at most 10 m, by quadrature.",
        ),
        (("y = a + b", PAIR, "b", "5 m"), {"method": ["min-max", "max-error"]}, "at most 5 m, by max-error."),
        (("e = a/b", YIELD, "a", "2%"), {"unit": "%"}, "at most 2 percentage points, by quadrature. Give"),
        (("x", {"x": "20"}, "", "3%"), {}, "of x that allows the uncertainty of x to be at most 3% of its value. Give"),
        (
            ("V = r^2*h", SHARES, "r", "5%"),
            {},
            "of r, in percent, that allows the uncertainty of V to be at most 5% of",
        ),
    ],
)
def test_the_question_states_the_target(problem, keys, words):
    assert words in needed(*problem, **keys).instruction


def test_the_inputs_are_listed_by_name_even_if_the_prompt_shows_them():
    assert "T = 2.0 s" in as_text(statement(needed(prompt="A pendulum of {L} swings in {T}.")))


@pytest.mark.parametrize(
    ("problem", "keys", "answer"),
    [
        (("e = a/b", YIELD, "a", "2%"), {"unit": "%"}, "1.0 J"),  # 2 points of 80 is 2.5%
        (("a + b", PAIR | {"b": "0 m"}, "b", "5 m"), {}, "4.0 m"),
        (("a - b", PAIR, "b", "25%"), {}, "4.0 m"),  # of −20 m
        (("a*b", PAIR | {"b": "-50 m"}, "b", "26%"), {}, "12 m"),  # √(26² − 10²) = 24%
        (("a + b", PAIR, "b", "1000 cm"), {"expand": "2"}, "4.0 m"),
        (("a + b", PAIR, "b", "3.01 m"), {}, "0.25 m"),  # √0.0601 = 0.245
        (("a*b + c", PAIR | {"b": "0", "c": "2 m"}, "c", "5 m"), {}, "5.0 m"),  # a is uncertain, but moves nothing
        (("r^2*h", SHARES, "h", "30%"), {}, "24%"),  # √(30² − 18²)
        (("r*h", SHARES, "r", "9.4%"), {}, "8.9%"),  # √79.36 = 8.908
        (("2*x", {"x": "7"}, "", "0.5"), {}, "0.25"),
        (
            ("x", {"x": {"value": "7.0 ± 0.1 m", "distribution": "uniform"}}, "", "0.5 m"),
            {"method": "max-error"},
            "0.50 m",
        ),
        (("x", {"x": "7.0 m ± 2 cm"}, "", "0.5 m"), {}, "0.50 m"),
        (("a + b + c", PAIR | {"c": "5 ± 3 m"}, "b", "5 m"), {"correlations": {"a, c": "-0.5"}}, "4.0 m"),  # 9 + 9 − 9
    ],
)
def test_the_bound_to_two_figures(problem, keys, answer):
    question = needed(*problem, **keys)
    assert question.model_answer == answer
    assert check(question, answer).score == 1


@pytest.mark.parametrize(
    ("problem", "typed"),
    [
        (("c*T", {"c": "2 Pa/K", "T": "26.85 °C"}, "T", "1%"), "1.00%"),  # of 300 K
        (("c*T", {"c": "2 Pa/K", "T": "80.33 °F"}, "T", "1%"), "1.00%"),
        (("r^2*h", SHARES, "r", "5%"), "2.00%"),
        (("r^2*h", SHARES, "r", "5%"), "2"),
        (("a + b", PAIR | {"b": "500 cm"}, "b", "5 m"), "400"),
        (("a + b", PAIR | {"b": "500 cm"}, "b", "5 m"), "500 ± 400"),
    ],
)
def test_a_bound_may_be_a_percentage_or_a_bare_number(problem, typed):
    assert check(needed(*problem), typed).score == 1


@pytest.mark.parametrize(
    ("typed", "score"),
    [
        ("u(T) = at most 0.004 s", 1),
        ("0.002*2.0 = at most 0.004 s", 1),
        ("For 0.5% it must be under 4 ms", 1),
        ("at most 8 ms", 0),
    ],
)
def test_what_stands_before_a_bound_is_not_the_answer(typed, score):
    assert check(needed(), typed).score == score


@pytest.mark.parametrize(
    ("problem", "keys", "fix"),
    [
        (("a + b", PAIR, "b", "0 m"), {}, "should be a percentage like 0.5%, or an amount like 0.02 m"),
        (("a + b", PAIR, "b", "5 ± 1 m"), {}, "like 0.5%"),
        (("r^2*h", SHARES, "r", "5 m"), {}, r"like 0\.5%\.$"),
        (("a - b", PAIR | {"b": "30 m"}, "b", "5%"), {}, "means nothing. Give the target in m"),
        (("a - b", {"a": "3", "b": "3"}, "b", "5%"), {}, "Give the target in numbers"),
        (("T", {"T": "20 °C"}, "", "5%"), {}, "means nothing. Give the target in °C"),
        (("a + b", PAIR, "b", "3 m"), {}, "the other inputs give 3 m"),
        (("a + b", PAIR, "b", "3.000000001 m"), {}, "the other inputs give 3 m"),  # as near as binary noise may come
        (("a + b", PAIR, "b", "5 m"), {"expand": "2"}, "the other inputs give 6 m"),
        (("a + b", PAIR | {"b": "40 m"}, "b", "4%"), {}, "the other inputs give 4.29%"),  # 3/70
        (("x", {"x": {"results": ["11 ± 1 m", "12 ± 1 m"]}}, "", "5%"), {}, "whose results set its ±"),
        (("a + b", PAIR, "b", "5 m"), {"correlations": {"a, b": "0.5"}}, "b is correlated"),
        (("a*b", {"a": "0 m", "b": "2 m"}, "b", "5 m^2"), {}, "no slope"),
        (("sqrt(b)", {"b": "0"}, "b", "5"), {}, "no slope"),
        (("abs(a) + b + c", {"a": "0 ± 1", "b": "2", "c": "1 ± 1"}, "b", "5"), {}, "no slope"),
        (("a + b", PAIR, "b", "5 m"), {"method": "weakest-link"}, "does not apply"),
        (("x", {"x": {"value": "7.0 ± 0.1 m", "distribution": "uniform"}}, "", "0.5 m"), {}, "half-width"),
    ],
)
def test_a_bound_that_cannot_be_found_is_refused(problem, keys, fix):
    with pytest.raises(TutorError, match=fix):
        needed(*problem, **keys)


@pytest.mark.parametrize("make", [needed, repeats])
def test_a_missing_target_is_the_only_fault_reported(make):
    with pytest.raises(TutorError) as refusal:
        make(target="")
    (fault,) = str(refusal.value).splitlines()
    assert "needs a target" in fault


@pytest.mark.parametrize(
    ("a", "fair"),
    [("3.6", True), ("3.7", False), ("2.0", True), ("1.9", False)],  # these leave 3.47, 3.36, 4.58 and 4.62 m
)
def test_fresh_numbers_leave_the_input_within_15_percent_of_its_share(a, fair):
    written = needed("a + b", PAIR, "b", "5 m")
    assert written.kind.keeps_point(written, written.with_numbers({"a": f"30 ± {a} m"})) is fair


def test_it_is_the_share_of_a_percentage_target_that_is_kept_and_not_the_amount():
    written = needed("a*b", PAIR, "b", "26%")
    assert written.kind.keeps_point(written, written.with_numbers({"a": "60 ± 6 m"}))


def test_a_part_may_plan_for_an_input_of_an_earlier_result():
    parts = [
        {"prompt": "?", "formula": "s = a + b"},
        {"prompt": "?", "formula": "2*s", "ask": "needed", "of": "b", "target": "10 m"},
    ]
    assert exercise("", PAIR, parts=parts).questions[1].model_answer == "4.0 m"


@pytest.mark.parametrize(
    ("typed", "respelt"),
    [("T must be known to within 4 ms", "4 ms"), ("u(T) = 0.002*2.0 ≤ 4 ms", "u(T) = 0.002*2.0 = 4 ms")],
)
def test_working_before_a_bound_is_kept_for_diagnosis_and_words_are_not(typed, respelt):
    assert needed().kind.respelt(typed) == respelt
