"""The marks and words for an interval that is not wholly right."""

from tests.support import exercise
from tutor import check


def asked(formula, inputs, **keys):
    return exercise(formula, inputs, ask="interval", **keys)


def lone(quantity, **keys):
    return asked("q", {"q": quantity}, **keys)


def cube(**keys):
    """117.649 to 132.651, about 125."""
    return asked("x^3", {"x": "5 ± 0.1 cm"}, method="min-max", **keys)


def growth():
    """exp(1 ± 1.96 × 0.5) is 1.020 to 7.243, about 2.718."""
    return asked("exp(x)", {"x": "1.0 ± 0.5"}, method="monte-carlo")


def test_a_misplaced_interval_is_not_blamed_on_a_value_that_may_be_right():
    swapped, coarse = check(growth(), "-1.81 to 4.42"), check(lone("20.0 ± 0.5 °C"), "293 to 294 K")
    for result, why in ((swapped, "swapping the limits"), (coarse, "rounded too far")):
        assert result.feedback.startswith("Your interval is the right width, but it is not in the right place.")
        assert why in result.feedback


def test_an_interval_is_restated_with_no_more_figures_than_were_typed():
    (slip,) = check(cube(), "124.9 to 125.1").diagnoses
    assert slip.id == "uncertainty-copied" and slip.text.startswith("It amounts to 125.0 ± 0.1 cm³.")
