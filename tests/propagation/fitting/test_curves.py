"""Models in x, against NIST's certified values and scipy."""

import numpy as np
import pytest
from scipy.optimize import curve_fit

from tutor import TutorError, propagate

MISRA = {
    "x": "77.6 114.9 141.1 190.8 239.9 289 332.8 378.4 434.8 477.3 536.8 593.1 689.1 760",
    "y": "10.07 14.73 17.94 23.93 29.61 35.18 40.02 44.82 50.76 55.05 61.01 66.4 75.47 81.78",
}
LAMP = {"x": "1.309 1.471 1.49 1.565 1.611 1.68", "y": "2.138 3.421 3.597 4.34 4.882 5.66"}
DECAYS = {
    "x": [step / 20 for step in range(24)],
    "y": "2.5134 2.0443 1.6684 1.3664 1.1232 0.9269 0.7679 0.6389 0.5338 0.4479 0.3776 0.3197 0.272 0.2325 0.1997 "
    "0.1723 0.1493 0.1301 0.1138 0.1 0.0883 0.0783 0.0698 0.0624",
}
# Misra1a, Misra1b, DanWood and Lanczos3: the first start, and the certified values and standard deviations.
NIST = [
    (MISRA, "b1*(1-exp(-b2*x))", [500, 1e-4], [238.94212918, 5.5015643181e-4], [2.7070075241, 7.2668688436e-6]),
    (MISRA, "b1*(1-(1+b2*x/2)^(-2))", [500, 1e-4], [337.99746163, 3.9039091287e-4], [3.1643950207, 4.2547321834e-6]),
    (LAMP, "b1*x^b2", [1, 5], [0.76886226176, 3.8604055871], [0.01828197386, 0.051726610913]),
    (
        DECAYS,
        "b1*exp(-b2*x) + b3*exp(-b4*x) + b5*exp(-b6*x)",
        [1.2, 0.3, 5.6, 5.5, 6.5, 7.6],
        [0.086816414977, 0.95498101505, 0.84400777463, 2.9515951832, 1.5825685901, 4.9863565084],
        [0.017197908859, 0.097041624475, 0.041488663282, 0.10766312506, 0.058371576281, 0.034436403035],
    ),
]


def column(key, inputs=None, **fit):
    return [each[key] for each in propagate("", inputs, fit=fit).model.fitted.to_dict()["parameters"]]


@pytest.mark.parametrize("is_started", [True, False])
@pytest.mark.parametrize(("points", "model", "start", "values", "uncertainties"), NIST)
def test_certified_values(points, model, start, values, uncertainties, is_started):
    fit = {**points, "model": model, "start": {f"b{n}": b for n, b in enumerate(start, 1)} if is_started else None}
    assert column("value", **fit) == pytest.approx(values, rel=1e-7)
    assert column("uncertainty", **fit) == pytest.approx(uncertainties, rel=1e-6)


@pytest.mark.parametrize(
    ("model", "function", "true", "ends"),
    [
        ("A*exp(-x/tau) + c", lambda x, a, tau, c: a * np.exp(-x / tau) + c, [5e-6, 3e-3, 1e-6], (0, 0.01)),
        ("A*sin(w*x + p)", lambda x, a, w, p: a * np.sin(w * x + p), [2, 7, -2], (0, 10)),
        (
            "A*exp(-x/s)*cos(2*pi*x/T)",
            lambda x, a, s, t: a * np.exp(-x / s) * np.cos(2 * np.pi * x / t),
            [3, 9, 1.3],
            (0, 12),
        ),
        (
            "A*exp(-(x - c)^2/(2*s^2))",
            lambda x, a, c, s: a * np.exp(-((x - c) ** 2) / (2 * s**2)),
            [900, 662, 4],
            (600, 700),
        ),
        ("A/(1 + ((x - c)/w)^2)", lambda x, a, c, w: a / (1 + ((x - c) / w) ** 2), [4, 1e6 + 30, 8], (1e6, 1e6 + 99)),
        ("V*x/(K + x)", lambda x, v, k: v * x / (k + x), [12, 0.004], (0, 0.03)),
        ("A/(x - d)^2", lambda x, a, d: a / (x - d) ** 2, [50, -0.3], (1, 6)),
    ],
)
def test_starting_values_are_found(model, function, true, ends):
    x = np.linspace(*ends, 70)
    y = function(x, *true) + 0.02 * true[0] * np.random.default_rng(3).standard_normal(70) * (
        0.1 if true[0] == 50 else 1
    )
    values, covariance = curve_fit(
        function, x, y, true, xtol=1e-14, ftol=1e-14, x_scale=np.abs(true), method="trf", gtol=None
    )
    assert column("value", x=x, y=y, model=model) == pytest.approx(values, rel=1e-4)
    assert column("uncertainty", x=x, y=y, model=model) == pytest.approx(np.diag(covariance) ** 0.5, rel=1e-2)


T, V = [0, 1, 2, 3, 4, 5], [5.1, 3.0, 1.9, 1.1, 0.72, 0.39]


def test_parameters_enter_the_formula_correlated():
    (a, tau), covariance = curve_fit(lambda x, a, tau: a * np.exp(-x / tau), T, V, [5, 2])
    found = propagate("A*tau", fit={"x": f"{T} ms", "y": f"{V} mA", "model": "A*exp(-x/tau)"}, unit="µC")
    slopes = np.array([tau, a])
    expected = (a * tau, (slopes @ covariance @ slopes) ** 0.5)
    assert (found.model.value, found["quadrature"].uncertainty) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("model", "x", "y", "units"),
    [
        ("A*exp(-x/tau)", "ms", "V", ["volt", "millisecond"]),
        ("a*x^2 + b*x + c", "s", "m", ["meter/second**2", "meter/second", "meter"]),
        ("1/(a + b*x)", "s", "m", ["1/meter", "1/(meter*second)"]),
        ("A*(x + 1)^n", "s", "m", ["meter", ""]),
        ("A*cos(x - p)^2", "°", "W", ["watt", "degree"]),
        ("T0 + A*exp(-k*x)", "min", "°C", ["degC", "delta_degC", "1/minute"]),
    ],
)
def test_parameters_have_units(model, x, y, units):
    angles = [0, 15, 30, 45, 60, 75]
    assert column("unit", x=f"{angles if x == '°' else T} {x}", y=f"{V} {y}", model=model) == units


def test_an_exact_input_is_held_fixed():
    fit = {"x": [1.7e9 + t for t in T], "y": V, "model": "A*exp(-(x - t0)/tau)"}
    expected = curve_fit(lambda x, a, tau: a * np.exp(-x / tau), T, V, [5, 2])[0]
    assert column("value", {"t0": 1.7e9}, **fit) == pytest.approx(expected, rel=1e-5)


def test_uncertain_x_minimises_the_distances():
    """Against a fit in which each point's true x is one more unknown."""
    from scipy.optimize import least_squares

    def misses(p):
        return np.concatenate([(p[2:] - T) / 0.1, (p[0] * np.exp(-p[2:] / p[1]) - V) / 0.05])

    theirs = least_squares(misses, [5, 2, *T], xtol=1e-14, ftol=1e-14)
    fit = {"x": T, "y": V, "model": "A*exp(-x/tau)", "x_uncertainty": 0.1, "y_uncertainty": 0.05}
    assert column("value", **fit) == pytest.approx(theirs.x[:2], rel=1e-5)
    assert column("uncertainty", **fit) == pytest.approx(
        np.diag(np.linalg.inv(theirs.jac.T @ theirs.jac))[:2] ** 0.5, rel=1e-3
    )


def test_a_hopeless_start_is_set_aside():
    found = propagate("tau", fit={"x": T, "y": V, "model": "A*exp(-x/tau)", "start": "A = 1; tau = 0"})
    assert found.model.value == pytest.approx(1.99, abs=0.02)
    assert "starting values" in " ".join(found.model.notes)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"model": "a*b*x"}, "did not converge: these points do not fix a and b"),
        ({"model": "A*(1 - exp(-x/tau))", "y": [0, 1, 2, 3, 4, 5]}, "did not converge"),
        ({"model": "A*exp(-x/tau)", "x": [1.7e9 + t for t in T]}, "did not converge"),
        ({"model": "a*ln(x)"}, "no value at some of the points"),
        ({"model": "mx + b"}, "has no x in it"),
        ({"model": "2*x"}, "this has 0"),
        ({"model": "A*exp(-x/tau)", "start": {"tua": 2}}, "Did you mean 'tau'"),
        ({"model": "A*exp(-x/tau)", "start": "tau"}, "like A=5"),
        ({"model": "__import__('os')"}, "formula"),
    ],
)
def test_refusals(keys, message):
    with pytest.raises(TutorError, match=message):
        column("value", **{"x": T, "y": V} | keys)


def test_a_resonance_has_its_unit_and_a_positive_q():
    f = np.arange(1000, 2200, 100.0)
    current = 20 / np.sqrt(1 + 36 * (f / 1590 - 1590 / f) ** 2) + np.random.default_rng(1).normal(0, 0.2, len(f))
    fit = {"x": f"{f.tolist()} Hz", "y": f"{current.tolist()} mA", "model": "I0/sqrt(1 + Q^2*(x/f0 - f0/x)^2)"}
    expected = curve_fit(lambda x, i, q, c: i / np.sqrt(1 + q**2 * (x / c - c / x) ** 2), f, current, [20, 6, 1590])[0]
    assert column("value", **fit) == pytest.approx(expected, rel=1e-5)
    assert column("unit", **fit) == ["milliampere", "", "hertz"]


@pytest.mark.parametrize(
    ("model", "function", "true"),
    [
        ("A*exp(-B/x)", lambda t: 3e6 * np.exp(-6000 / (t + 273.15)), [3e6, 6000]),
        ("A*x^4", lambda t: 5e-8 * (t + 273.15) ** 4, [5e-8]),
        ("a*x^2 + b*x + c", lambda t: 2 * t**2 + 3 * t + 100, [2, 3, 100]),
    ],
)
def test_celsius_becomes_kelvin_only_where_the_model_needs_it(model, function, true):
    t = np.arange(0, 70, 10.0)
    assert column("value", x=f"{t.tolist()} °C", y=function(t).tolist(), model=model) == pytest.approx(true, rel=1e-6)


@pytest.mark.parametrize(
    "keys",
    [
        {"y": "@counts.csv:ln(N)", "y_uncertainty": "sqrt(N)"},
        {"y": "@counts.csv:ln(N)", "y_uncertainty": "@counts.csv:sqrt(N)"},
        {"y": "@counts.csv:ln(N)", "y_uncertainty": "1/sqrt(N)"},
    ],
)
def test_the_root_of_a_count_is_the_counts_own_uncertainty(keys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "counts.csv").write_text("t,N\n0,400\n1,250\n2,140\n3,90\n")
    counts = np.array([400, 250, 140, 90])
    covariance = np.polyfit(range(4), np.log(counts), 1, w=np.sqrt(counts), cov="unscaled")[1]
    assert column("uncertainty", x="@counts.csv:t", **keys) == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-4)


def test_the_uncertainty_of_a_list_may_be_a_formula_of_it():
    points = {"x": "0 1 2 3", "y": "100 64 36 25"}
    assert column("uncertainty", **points, y_uncertainty="sqrt(y)") == column(
        "uncertainty", **points, y_uncertainty="[10, 8, 6, 5]"
    )
    with pytest.raises(TutorError, match="Call the readings y"):
        column("value", **points, y_uncertainty="sqrt(N)")
    with pytest.raises(TutorError, match="that of point 4 is not"):
        column("value", x="0 1 2 3", y="9 4 1 0", y_uncertainty="sqrt(y)")
