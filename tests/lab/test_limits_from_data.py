"""Under limits, a ± that comes from data is still a standard error, and no hard limit."""

import pytest

from tutor import propagate
from tutor.cli.main import run

FIT = ["--fit-x", "[1,2,3,4,5]", "--fit-y", "[3.27,6.45,6.09,7.8,9.4]"]


def printed(capsys, *arguments):
    run(["calc", *arguments, "--coverage", "limits", "--working"])
    return " ".join(capsys.readouterr().out.split())


@pytest.mark.parametrize(
    "arguments",
    [["x0=-b/m", *FIT], ["y=2*t", "t=[1.31,1.42,1.28]"], ["y=a*b", "a=5+-0.2", "b=3+-0.1", "--distribution", "a=t(4)"]],
)
def test_data_and_tails_have_no_hard_limit(capsys, arguments):
    text = printed(capsys, *arguments)
    assert "hard limit" not in text
    assert "treated as a limit" in text


def test_typed_limits_are_hard(capsys):
    assert "each ± is a hard limit" in printed(capsys, "y=a*b", "a=5+-0.2", "b=3+-0.1")


def test_a_standard_error_enters_the_expanded_uncertainty_whole():
    # s = 1, so the standard error is 1/√3, and t for 2 degrees of freedom is 4.303.
    wide = propagate("t", {"t": "[9, 10, 11]"}, coverage="limits").expanded
    assert wide.uncertainty == pytest.approx(4.303 / 3**0.5, rel=1e-3)


def test_so_does_a_fitted_slope(capsys):
    assert "standard uncertainty 0.266" in printed(capsys, "y=m", *FIT)  # √(Σr²/3/10)


def test_a_standard_error_is_drawn_as_one():
    result = propagate("t", {"t": "[9, 10, 11]"}, coverage="limits")
    assert result["monte-carlo"].uncertainty == pytest.approx(1.96 / 3**0.5, rel=1e-3)
    assert result.validation.passed
