import pytest

from tests.propagation.examples import GASOLINE, result


@pytest.mark.parametrize(
    ("cause", "formula", "inputs", "how"),
    [
        ("worst-case-unlikely", "a + b", {"a": "100 ± 3", "b": "150 ± 2"}, {}),
        ("no-dominant-term", "c*P*d/e", GASOLINE, {}),
        ("unstable-spread", "c*P*d/e", GASOLINE, {}),
        ("unstable-spread", "tan(x)", {"x": "88 ± 3 deg"}, {}),
        ("not-power-law", "ln(N)", {"N": "305000 ± 15000"}, {}),
        ("nonlinear", "exp(x)", {"x": "1 ± 0.8"}, {}),
        ("nonlinear", "abs(x)", {"x": "0 ± 1"}, {}),
        ("zero-slope", "x^2", {"x": "0 ± 1"}, {}),
        ("zero-slope", "sin(x)", {"x": "90 ± 5 deg"}, {}),
        ("outside-domain", "sqrt(x)", {"x": "0.1 ± 0.1"}, {}),
        ("correlated", "a - b", {"a": "10 ± 1", "b": "5 ± 1"}, {"correlations": {("a", "b"): 0.9}}),
        ("repeated-variable", "u*v/(u + v)", {"u": "50 ± 3", "v": "200 ± 5"}, {}),
        ("bounded-inputs", "a + b", {"a": "10 ± 1", "b": "5 ± 0.01"}, {"distributions": {"a": "uniform"}}),
        ("few-trials", "a", {"a": "10 ± 1"}, {"draws": 3, "seed": 1}),
    ],
)
def test_cause(cause, formula, inputs, how):
    assert cause in [each["cause"] for each in result(formula, inputs, **how)["divergences"]]


@pytest.mark.parametrize(
    "how",
    [
        {"coverage": "limits", "distributions": {"a": "normal", "b": "normal"}},
        {"distributions": {"a": "t(3)"}, "correlations": {("a", "b"): 1}},
        {"distributions": {"a": "uniform"}, "correlations": {("a", "b"): 1}},
        {"distributions": {"a": "arcsine"}, "correlations": {("a", "b"): 0.999}},
    ],
)
def test_a_difference_is_never_said_to_bend(how):
    causes = {each["cause"]: each for each in result("a - b", {"a": "10 ± 1", "b": "1 ± 1"}, **how)["divergences"]}
    assert "nonlinear" not in causes
    assert "monte-carlo" in causes["bounded-inputs"]["methods"]


def test_a_sum_of_sixteen_digit_numbers_is_not_called_nonlinear():
    found = result("a + b", {"a": "429228004229873.0 ± 0.2", "b": "1 ± 0.1"})
    causes = {each["cause"] for each in found["divergences"]}
    assert causes & {"nonlinear", "too-many-digits"} == {"too-many-digits"}
    assert found["methods"]["quadrature"]["uncertainty"] == pytest.approx(0.05**0.5)


def test_no_cause_is_claimed_where_none_holds():
    assert result("D/T", {"D": "100.00 ± 0.05 m", "T": "11.52 ± 0.08 s"})["divergences"] == []
    for formula in ("sin(x)/x", "1/(1 + x^2)", "1/exp(x)"):
        assert result(formula, {"x": "0.3 ± 0.5"})["methods"]["monte-carlo"]["sd_settles"]
