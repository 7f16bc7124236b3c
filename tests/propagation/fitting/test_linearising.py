"""Formulas of columns, against numpy on columns worked out here."""

import numpy as np
import pytest

from tests.support import read, write
from tutor import TutorError, load_set, propagate

L, T = np.array([0.4, 0.6, 0.8, 1.0, 1.2]), np.array([1.26, 1.55, 1.80, 2.01, 2.20])


@pytest.fixture(autouse=True)
def _file():
    write("d.csv", "Length (m),T (s)\n" + "".join(f"{x},{y}\n" for x, y in zip(L, T, strict=True)))


def slope(x, y, bars):
    (m, _), covariance = np.polyfit(x, y, 1, w=1 / bars, cov="unscaled")
    return m, covariance[0, 0] ** 0.5


@pytest.mark.parametrize(
    ("inputs", "fit"),
    [
        ({}, {"x": "@d.csv:Length", "y": "@d.csv:T^2", "y_uncertainty": "0.03 s"}),
        ({}, {"x": "L", "y": "T²", "columns": {"L": f"{L.tolist()} m", "T": f"{T.tolist()} ± 0.03 s"}}),
        ({"L": "@d.csv:Length", "T": f"{T.tolist()} s"}, {"x": "L", "y": "T*T", "y_uncertainty": "30 ms"}),
    ],
)
def test_a_pendulum(inputs, fit):
    m, u = slope(L, T**2, 2 * T * 0.03)
    found = propagate("4*pi^2/m", inputs, fit=fit).to_dict()
    assert (found["value"], found["methods"]["quadrature"]["uncertainty"]) == pytest.approx(
        (4 * np.pi**2 / m, 4 * np.pi**2 * u / m**2)
    )
    assert found["unit"] == "meter/second**2"
    assert not any("not in the formula" in note for note in found["notes"])


def test_an_uncertainty_in_the_plotted_unit_is_of_what_is_plotted():
    found = propagate("m", fit={"x": "@d.csv:Length", "y": "@d.csv:T^2", "y_uncertainty": "0.1 s^2"})
    assert found["quadrature"].uncertainty == pytest.approx(slope(L, T**2, np.full(5, 0.1))[1])


def test_celsius_becomes_kelvin_under_a_fraction_bar():
    celsius, rates = np.array([20, 30, 40, 50]), np.array([1.0, 2.1, 3.9, 7.4])
    inputs = {"T": f"{celsius.tolist()} °C", "k": f"{rates.tolist()} 1/s"}
    found = propagate("m", inputs, fit={"x": "1/T", "y": "ln(k)"}, unit="K")
    assert found.model.value == pytest.approx(np.polyfit(1 / (celsius + 273.15), np.log(rates), 1)[0])


def test_a_saved_exercise_needs_no_file(errbar):
    fit = ["--fit-x", "@d.csv:Length", "--fit-y", "@d.csv:(T - t0)^2", "--fit-y-uncertainty", "0.03 s"]
    assert errbar("calc", "m", "t0=0.1 s", *fit, "--save-exercise", "e.yaml")[0] == 0
    assert "@" not in read("e.yaml")
    model = load_set("e.yaml")["e"].model
    assert (model.value, model.combined) == pytest.approx(slope(L, (T - 0.1) ** 2, 2 * (T - 0.1) * 0.03))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"y": "@d.csv:T^2", "y_uncertainty": 0.03}, "Is that the ± of T or of T²"),
        ({"y": "@d.csv:Q^2"}, "no column 'Q'"),
        ({"y": "ln(N)", "columns": {"N": [0, 1, 2, 3, 4]}}, "not defined at reading 1"),
        ({"y": "N"}, "not among the inputs"),
    ],
)
def test_refusals(keys, message):
    with pytest.raises(TutorError, match=message):
        propagate("m", fit={"x": "@d.csv:Length"} | keys)


def test_a_gap_in_paired_columns_is_refused():
    write("e.csv", "x,y\n1,2\n2,\n,5\n4,8\n5,9\n")
    with pytest.raises(TutorError, match="line 3"):
        propagate("m", fit={"x": "@e.csv:x", "y": "@e.csv:y"})
