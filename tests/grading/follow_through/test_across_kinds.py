"""Going on from, or to, an answer that is not a plain value ± uncertainty."""

import pytest

from tests.grading.test_following_through import FOLLOWED, area, group, last_line


@pytest.mark.parametrize(("ask", "expanded"), [("measurement", "100 ± 14 m^2"), ("percent", "14%")])
def test_an_expanded_uncertainty_is_divided_by_its_k_first(ask, expanded):
    question = area({"ask": ask, "expand": "2"}, "uncertainty")
    assert last_line(question, f"{expanded}; 7.0 m^2") == FOLLOWED
    assert "Correct" not in last_line(question, f"{expanded}; 14.0 m^2")


def test_an_interval_gives_its_middle_and_half_its_width():
    assert last_line(area("interval", "measurement"), "113 to 127 m^2; 120 ± 7 m^2") == FOLLOWED


@pytest.mark.parametrize(
    ("earlier", "ends", "feedback"),
    [("120 ± 7 m^2", "113 to 127 m^2", FOLLOWED), ("120 ± 5 m^2", "95 to 105 m^2", "Correct.")],
)
def test_an_interval_may_be_put_about_the_students_own_result(earlier, ends, feedback):
    assert last_line(area("measurement", "interval"), f"{earlier}; {ends}") == feedback


def test_an_interval_that_is_no_better_on_the_students_own_result_is_marked_on_ours():
    assert "your own" not in last_line(area("measurement", "interval"), "120 ± 7 m^2; 31 to 77 m^2")


def test_an_even_interval_about_a_right_result_does_not_pass_for_the_true_ends():
    # x² is 9 ± 6 by min-max, but runs from 4 to 16.
    question = group({"x": "3 ± 1"}, "measurement", "interval", formula="x^2", method="min-max")
    assert "Correct" not in last_line(question, "9 ± 6; 3.0 to 15.0")
    assert last_line(question, "20 ± 6; 14.0 to 26.0") == FOLLOWED


def test_the_figures_of_a_later_part_go_by_those_that_the_student_kept():
    parts = {"formula": "A = a*b"}, {"formula": "V = A*h"}
    question = group({"a": "2.0 m", "b": "3.17 m", "h": "5.000 m"}, *parts, ask="figures")
    assert last_line(question, "6.3 m^2; 32 m^3") == "Correct."
    assert last_line(question, "6.34 m^2; 31.7 m^3") == FOLLOWED
