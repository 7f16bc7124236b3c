"""A wrong value costs once: in its own uncertainty, and in later parts."""

import pytest

from tests.grading.questions import confidences, marks, measured
from tests.support import exercise
from tutor import check

FOLLOWED = "(b) Correct. This was marked on your own earlier answer."


@pytest.mark.parametrize(
    ("answer", "earned"),
    [
        # The key is 50 ± 2, or 4%.
        ("70.0 ± 2.8 m", True),
        ("70.00 ± 2.88 m", True),  # 2.8 × 1.03 = 2.884
        ("70.00 ± 2.89 m", False),
        ("70.0 ± 1.4 m", False),  # 2 × 50/70
        ("30.0 ± 1.2 m", True),
        ("30.0 ± 3.3 m", False),  # 2 × 50/30
        ("70.0 m ± 4%", True),
        ("70.0 m ± 5%", False),
        ("70.0 ± 2.8", True),
        ("70.0 ± 2.0 m", True),  # the key's own
        ("500 ± 20 m", True),  # far off, but one slip gives both
        ("-50 ± 2 m", True),
        ("0 ± 0 m", False),
        ("0 m ± 4%", False),
        ("70 ± 0 m", False),
    ],
)
def test_an_uncertainty_that_is_right_for_the_wrong_value(answer, earned):
    given = marks(measured("50 ± 2 m"), answer)
    assert (given["value"], given["uncertainty"]) == (False, earned)


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "kept", "lost"),
    [
        # log₁₀ for ln: 2.301, and 0.05/ln 10 = 0.0217. In proportion to the value it is the same.
        ("ln(x)", {"x": "200 ± 10"}, {}, "2.301 ± 0.022", "2.301 ± 0.024"),
        # The square left off: 5 ± 0.1, which is 2% where the key has 4%.
        ("x^2", {"x": "5.0 ± 0.1"}, {}, "5.00 ± 0.10", "5.00 ± 0.12"),
        # 5 × 3, with 2% and 3% added, or the larger kept.
        ("x^2*y", {"x": "5.0 ± 0.1", "y": "3.00 ± 0.09"}, {"method": "max-error"}, "15.00 ± 0.75", "15.00 ± 0.54"),
        ("x^2*y", {"x": "5.0 ± 0.1", "y": "3.00 ± 0.09"}, {"method": "weakest-link"}, "15.00 ± 0.45", "15.00 ± 0.54"),
        # sin 24 rad = −0.906 and cos 24 rad = 0.424, times 0.1 as typed or times 0.1° = 0.001745 rad.
        ("sin(t)", {"t": "24.0 ± 0.1 deg"}, {}, "-0.906 ± 0.042", "-0.906 ± 0.050"),
        ("sin(t)", {"t": "24.0 ± 0.1 deg"}, {}, "-0.90558 ± 0.00074", "-0.90558 ± 0.00090"),
    ],
)
def test_an_uncertainty_that_comes_of_the_same_slip(formula, inputs, keys, kept, lost):
    question = exercise(formula, inputs, **keys)
    assert check(question, kept).score == 0.7
    assert check(question, lost).score == 0


def test_a_celsius_value_is_no_scale_for_its_uncertainty():
    assert check(measured("20.0 ± 0.4 °C"), "30.0 ± 0.6 °C").score == 0


def test_a_rounding_question_carries_nothing():
    assert marks(measured("50 ± 2 m", ask="report"), "70.0 ± 2.8 m")["uncertainty"] is False


@pytest.mark.parametrize(
    ("answer", "confidence"),
    [("75.0 ± 3.0 m", "likely"), ("75 ± 3 m", "possible"), ("5000 ± 200 m", "likely"), ("70 ± 2 m", None)],
)
def test_one_figure_is_weak_evidence_of_carrying(answer, confidence):
    assert confidences(measured("50 ± 2 m"), answer).get("wrong-value-carried-forward") == confidence


def two_parts(second, first="y = 2*x", **keys):
    """y is 20.0 ± 0.6 m, or 3%; w is known to 4%."""
    parts = [{"prompt": "First.", "formula": first}, {"prompt": "Second.", "formula": second}]
    return exercise(None, {"x": "10.0 ± 0.3 m", "w": "5.0 ± 0.2 m"}, parts=parts, **keys)


def second_line(question, answer):
    return check(question, answer).feedback.splitlines()[1]


@pytest.mark.parametrize(
    ("second", "answer", "score"),
    [
        ("y*w", "30.0 ± 0.9 m; 150.0 ± 7.5 m^2", 0.85),  # 3% and 4% make 5%; (0.7 + 1)/2
        ("y*w", "3000 ± 90 cm; 150.0 ± 7.5 m^2", 0.85),
        ("y*w", "20.0 ± 1.5 m; 100.0 ± 8.5 m^2", 0.75),  # 7.5% and 4% make 8.5%; (0.5 + 1)/2
        ("y*w", "30.0 m; 150.0 ± 6.7 m^2", 0.5),  # with the key's 0.6 m: 2% and 4% make 4.47%
        ("y + x", "24.00 ± 0.72 m; 34.00 ± 0.78 m", 0.85),  # √(0.72² + 0.3²)
    ],
)
def test_a_later_part_is_marked_on_the_earlier_answer(second, answer, score):
    assert second_line(two_parts(second), answer) == FOLLOWED
    assert check(two_parts(second), answer).score == score


def test_the_true_answer_is_still_right_after_a_wrong_one():
    assert second_line(two_parts("y*w"), "30.0 ± 0.9 m; 100 ± 5 m^2") == "(b) Correct."


@pytest.mark.parametrize(
    ("second", "answer"),
    [
        ("y*w", "20.0 ± 0.6 m; 150.0 ± 7.5 m^2"),
        ("y*w", "; 150.0 ± 7.5 m^2"),
        ("y*w", "30.0 ± 0.9 m; 170 ± 30 m^2"),
        ("3*w", "30.0 ± 0.9 m; 22.5 ± 0.9 m"),
        # Zeros carry nothing.
        ("y + w", "0.0 ± 0.6 m; 5.00 ± 0.63 m"),
        ("y*w", "20.0 ± 0 m; 100 ± 4 m^2"),
        ("y*w", "0 ± 0 m; 0 ± 0 m^2"),
        # y + x is 3x, so ± 0.9. With y right, √(0.6² + 0.3²) is a slip of this part's own.
        ("y + x", "20.0 ± 0.6 m; 30.00 ± 0.67 m"),
        # Their own answer has no root.
        ("sqrt(y*w)", "-20.0 ± 0.6 m; 7.00 ± 0.90 m"),
    ],
)
def test_what_does_not_follow(second, answer):
    line = second_line(two_parts(second), answer)
    assert "Correct" not in line
    assert "earlier answer" not in line


def test_a_correlation_is_not_lost_by_following_a_right_answer():
    question = two_parts("y + w", correlations={"x, w": "1"})  # 0.6 + 0.2, not √(0.6² + 0.2²)
    assert second_line(question, "20.0 ± 0.6 m; 25.0 ± 0.8 m") == "(b) Correct."
    assert "Correct" not in second_line(question, "20.0 ± 0.6 m; 25.00 ± 0.63 m")


def test_a_change_of_temperature_is_carried_as_a_change():
    parts = [{"prompt": "Rise?", "formula": "d = b - a"}, {"prompt": "Heat?", "formula": "Q = C*d", "unit": "J"}]
    question = exercise(None, {"a": "20.0 ± 0.3 °C", "b": "50.0 ± 0.4 °C", "C": "2 J/K"}, parts=parts)
    assert second_line(question, "40.0 ± 0.5 °C; 80 ± 1 J") == FOLLOWED


def test_a_temperature_is_carried_from_another_scale():
    parts = [{"prompt": "Mean?", "formula": "m = (a + b)/2"}, {"prompt": "Rise?", "formula": "d = m - c"}]
    inputs = {"a": "20.0 ± 0.6 °C", "b": "40.0 ± 0.8 °C", "c": "10 °C"}  # m is 30.0 ± 0.5 °C
    assert second_line(exercise(None, inputs, parts=parts), "95.0 ± 0.9 °F; 25.0 ± 0.5 K") == FOLLOWED  # 35 °C


def test_any_method_allowed_can_be_carried():
    question = exercise("a*b", {"a": "20.0 ± 0.6", "b": "5.0 ± 0.2"}, method=["quadrature", "max-error"])
    # 5% and 7% of 170, and neither.
    assert [check(question, f"170.0 ± {typed}").score for typed in ("8.5", "11.9", "10.2")] == [0.7, 0.6, 0]


def test_one_zero_among_the_earlier_answers_stops_the_carrying():
    parts = [{"prompt": "Find it.", "formula": formula} for formula in ("y = 2*x", "z = 4*w", "y + z")]
    question = exercise(None, {"x": "10.0 ± 0.3 m", "w": "5.0 ± 0.2 m"}, parts=parts)
    assert "earlier answer" in check(question, "25.0 ± 0.6 m; 20.0 ± 0.8 m; 45.0 ± 1.0 m").feedback
    assert "earlier answer" not in check(question, "0.0 ± 0.6 m; 20.0 ± 0.8 m; 20.0 ± 1.0 m").feedback
