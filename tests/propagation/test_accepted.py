"""Comparing a result with an accepted value. The numbers were worked by hand."""

import pytest

from tutor import TutorError, propagate
from tutor.cli.main import run


def compared(given, accepted, formula="x", **keys):
    return propagate(formula, {"x": given}, accepted=accepted, **keys).to_dict()["accepted"]


def test_the_figures():
    found = compared("9.70 ± 0.04 m/s^2", "980 ± 3 cm/s^2")
    assert [found[key] for key in ("difference", "percent", "combined", "ratio")] == pytest.approx(
        [-0.1, -100 / 98, 0.05, 2]
    )
    assert found["agrees"]


@pytest.mark.parametrize(
    ("coverage", "furthest"), [("standard", 110), ("95", 105), ("limits", 107)]
)  # 2 × 5, 5, and 4 + 3
def test_the_verdict_goes_by_what_the_plus_minus_means(coverage, furthest):
    assert compared("100 ± 4", f"{furthest} ± 3", coverage=coverage)["agrees"]
    assert not compared("100 ± 4", f"{furthest + 0.1} ± 3", coverage=coverage)["agrees"]


@pytest.mark.parametrize("coverage", ["standard", "95", "limits"])
def test_few_readings_are_judged_by_students_t(coverage):
    # 4.303/√3 = 2.484
    assert compared([9, 10, 11], 12.4, coverage=coverage)["agrees"]
    assert not compared([9, 10, 11], 12.6, coverage=coverage)["agrees"]


def test_a_lopsided_result_is_judged_on_the_right_side():
    # 95% of exp(1 ± 0.8) lies from 0.567 to 13.0, where twice the linear ± gives −1.6 to 7.1.
    assert [compared("1 ± 0.8", value, "exp(x)")["agrees"] for value in (0.3, 0.7, 12, 14)] == [
        False,
        True,
        True,
        False,
    ]


def test_limits_go_by_the_true_range():
    assert [compared("2 ± 1", value, "x^2", coverage="limits")["agrees"] for value in (0.5, 1, 9)] == [
        False,
        True,
        True,
    ]


def test_celsius_has_no_percentage():
    found = compared("99.0 ± 0.4 °C", "373.15 K")
    assert (found["difference"], found["percent"], found["agrees"]) == (pytest.approx(-1), None, False)


def test_exact_values_have_no_verdict():
    assert compared("5", "6")["agrees"] is None


def test_the_wrong_kind_of_unit_is_refused():
    with pytest.raises(TutorError, match="is in s, but the result is in m"):
        compared("5 ± 1 m", "5 s")


def test_calc_says_so(capsys):
    run(["calc", "x", "x=9.60 +- 0.04 m", "--accepted", "9.80 +- 0.03 m"])
    assert (
        "The result is 0.2 m (2.0%) below the accepted 9.80 ± 0.03 m. The two uncertainties combine to "
        "√(0.04² + 0.03²) = 0.05 m, by quadrature, and the difference is 4 times that. They do not agree"
    ) in " ".join(capsys.readouterr().out.split())
