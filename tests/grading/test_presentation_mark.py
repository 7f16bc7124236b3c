"""The presentation mark: the figures in the uncertainty, and where the value ends."""

import pytest

from tests.grading.questions import marks, measured


@pytest.mark.parametrize(
    ("rounding", "key", "accepted", "refused"),
    [
        (None, "0.234", "5.4 ± 0.2", "5.432 ± 0.234"),
        (None, "0.234", "5.43 ± 0.23", "5.432 ± 0.234"),
        ("one", "0.134", "5.4 ± 0.1", "5.43 ± 0.13"),
        ("two", "0.634", "5.43 ± 0.63", "5.4 ± 0.6"),
        ("two", "0.634", "5.43 ± 0.63", "5.432 ± 0.634"),
        ("any", "0.6341", "5.4321 ± 0.6341", "5.43 ± 0.6341"),
        ("leading-one", "0.14", "5.43 ± 0.14", "5.4 ± 0.1"),
        ("leading-one", "0.19", "5.43 ± 0.19", "5.432 ± 0.190"),
        ("leading-one", "0.21", "5.4 ± 0.2", "5.43 ± 0.21"),
        ("leading-one-or-two", "0.24", "5.43 ± 0.24", "5.4 ± 0.2"),
        ("leading-one-or-two", "0.29", "5.43 ± 0.29", "5.432 ± 0.290"),
        ("leading-one-or-two", "0.31", "5.4 ± 0.3", "5.43 ± 0.31"),
        ("pdg", "0.354", "5.43 ± 0.35", "5.432 ± 0.354"),
        ("pdg", "0.355", "5.4 ± 0.4", "5.43 ± 0.36"),
        ("pdg", "0.949", "5.4 ± 0.9", "5.43 ± 0.94"),
        ("pdg", "0.950", "5.4 ± 1.0", "5 ± 1"),
        # The rule may be applied before rounding or after.
        ("leading-one", "0.096", "5.4 ± 0.1", "5.432 ± 0.096"),
        ("leading-one", "0.096", "5.43 ± 0.10", "5.432 ± 0.096"),
        ("leading-one-up", "0.091", "5.4 ± 0.1", "5.432 ± 0.091"),
    ],
)
def test_the_figures_that_each_rule_allows(rounding, key, accepted, refused):
    question = measured(f"5.4321 ± {key}", rounding=rounding)
    assert marks(question, accepted) == {"value": True, "uncertainty": True, "unit": True, "presentation": True}
    assert marks(question, refused)["presentation"] is False


@pytest.mark.parametrize(
    ("answer", "earned"),
    [
        ("5.43 ± 0.06 m", True),
        ("5.4 ± 0.06 m", False),
        ("5.432 ± 0.06 m", False),
        ("5.43 ± 0.060 m", False),
        ("5.43(6) m", True),
        ("5.43 ± 0.09 m", True),  # a wrong number can be well presented
        ("5.43 m", False),
        ("5.43 ± 0 m", False),
        ("5430 ± 60 mm", True),  # the zeros do not count
        ("5432 ± 60 mm", True),  # or they do
        ("5432.1 ± 60 mm", False),
        ("5.43 m ± 6 cm", True),
        ("5.432 m ± 6 cm", False),
        ("5.4 m ± 6 cm", False),
        # 1.1% and 2.4 in are both 0.06 m, so the value may end at the 6 or at the figure after it.
        ("5.43 m ± 1.1%", True),
        ("5.432 m ± 1.1%", True),
        ("5.432 m ± 1%", True),
        ("5.4 m ± 1.1%", False),
        ("5.4321 m ± 1.1%", False),
        ("5.43 m ± 1.10%", False),
        ("5.43 m ± 2.4 in", True),
        ("5.4321 m ± 2.4 in", False),
        ("543 cm ± 1.1%", True),
        ("543.21 cm ± 1.1%", False),
        ("5.4 m ± 1.8%", True),  # 0.097 m, which rounds to 0.1
        ("5.4 m ± 1.7%", False),  # 0.092 m, which does not
    ],
)
def test_the_value_ends_where_the_uncertainty_does(answer, earned):
    assert marks(measured("5.4321 ± 0.06 m"), answer)["presentation"] is earned


def test_beside_a_rounded_percentage_the_value_may_end_where_the_key_does():
    # 1.4% is typed as 1%. That is 0.08 m, but the student had 0.11 m.
    assert marks(measured("8.123 ± 0.114 m"), "810 cm ± 1%")["presentation"] is True
    assert marks(measured("8.123 ± 0.114 m"), "8.1 m ± 1%")["presentation"] is True
    assert marks(measured("8.123 ± 0.081 m"), "8.1 m ± 1%")["presentation"] is False


@pytest.mark.parametrize(
    ("ask", "rounding", "answer", "earned"),
    [
        ("percent", None, "4%", True),
        ("percent", None, "4.27%", True),
        ("percent", None, "4.268%", False),
        ("percent", "one", "4.3%", True),
        ("uncertainty", None, "2.1 m", True),
        ("uncertainty", None, "2.13 m", False),
        ("uncertainty", None, "4.27%", False),
        ("uncertainty", None, "50.000 ± 2.1 m", True),  # the value was not asked for
    ],
)
def test_only_a_percentage_asked_for_may_have_three_figures(ask, rounding, answer, earned):
    assert marks(measured("50 ± 2.134 m", ask=ask, rounding=rounding), answer)["presentation"] is earned


def test_beside_a_percentage_the_rule_binds_only_the_percentage():
    question = measured("5.4321 ± 0.06 m", rounding="one")
    assert marks(question, "5.432 m ± 1%")["presentation"] is True
    assert marks(question, "5.43 m ± 1.1%")["presentation"] is False


def test_a_rounding_question_by_the_pdg_states_and_holds_to_its_rule_for_950_and_over():
    question = measured("5.0123 ± 0.0972 m", ask="report", rounding="pdg")
    assert "from 950 round up" in question.kind.instruction(question)
    assert marks(question, "5.01 ± 0.10 m")["presentation"]
    assert not marks(question, "5.012 ± 0.097 m")["presentation"]
