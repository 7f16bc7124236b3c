"""What is said against a fit, and of a result that leans on one."""

import numpy as np
import pytest
from scipy import stats

from tutor import propagate
from tutor.lab.bench import Bench
from tutor.lab.sheet import InputRow, Sheet
from tutor.propagation.divergence.verdict import verdict
from tutor.propagation.fitting.doubts import doubts_of
from tutor.teaching.solutions.fit_plots import residual_table

OHM = {"x": "[1, 2, 3, 4, 5, 6, 7, 8] mA", "y": "[0.47, 0.95, 1.41, 1.88, 3.25, 2.83, 3.29, 3.77] V"}
FALL = {"x": "0 1 2 3 4 5 6 7", "y": "0.02 0.09 0.27 0.56 0.92 1.40 1.97 2.63"}
OFFSET = {"x": "1 2 3 4 5", "y": "0.57 1.05 1.51 1.98 2.45", "through": "origin"}
STANDARDS = {"x": "[0.1, 0.2, 0.3, 0.4, 0.5] mmol/L", "y": "[0.128, 0.249, 0.381, 0.498, 0.629]"}


@pytest.mark.parametrize(
    ("fit", "said"),
    [
        (OHM, "Point 5, at x = 5 mA"),
        ({**OHM, "y_uncertainty": "0.02 V"}, "Point 5, at x = 5 mA"),
        (FALL, "seem to bend: adding a term in x²"),
        (OFFSET, "seem not to head for the origin"),
        ({**STANDARDS, "y_uncertainty": "0.0005"}, "That is too large"),
    ],
)
def test_a_poor_fit_is_named_and_the_verdict_doubts_it(fit, said):
    analysis = propagate("", fit=fit)
    assert said in " ".join(analysis.model.notes)
    assert verdict(analysis).fit.is_doubted


def test_a_bend_within_the_error_bars_is_no_doubt():
    assert not doubts_of(propagate("", fit={**FALL, "y_uncertainty": "0.5"}).model.fitted)


def test_the_tests_agree_with_refitting_by_numpy():
    def misfit(x, y, degree):
        return np.polyfit(x, y, degree, full=True)[1][0]

    rng, x, seen = np.random.default_rng(3), np.arange(8.0), set()
    for trial in range(60):
        y = x + rng.normal(0, 0.1, 8) + (0.03 * x**2 if trial % 2 else np.where(x == 2, 0.7, 0))
        doubts = doubts_of(propagate("", fit={"x": x.tolist(), "y": y.tolist()}).model.fitted)
        without = [misfit(np.delete(x, index), np.delete(y, index), 1) for index in range(8)]
        stray, bend = (stats.f.sf(5 * (misfit(x, y, 1) / left - 1), 1, 5) for left in (min(without), misfit(x, y, 2)))
        assert doubts.stray == (np.argmin(without) if stray < 0.01 / 8 else None)
        assert doubts.missing_power == (2 if bend < 0.01 and doubts.stray is None else None)
        seen.add((doubts.stray, doubts.missing_power))
    assert seen >= {(2, None), (None, 2), (None, None)}


def test_an_unknown_beyond_the_standards_is_an_extrapolation():
    def cautions(absorbance):
        return verdict(propagate("c = (A - b)/m", {"A": f"{absorbance} +- 0.003"}, fit=STANDARDS), "max-error").fit

    slope, intercept = np.polyfit([0.1, 0.2, 0.3, 0.4, 0.5], [0.128, 0.249, 0.381, 0.498, 0.629], 1)
    assert cautions(1.412).extrapolation.x == pytest.approx((1.412 - intercept) / slope)
    assert not cautions(0.412).extrapolation
    assert cautions(0.412).errors_cancel
    assert not cautions(0.412).is_doubted


def test_the_lab_says_when_its_result_is_not_from_the_fit():
    def said(formula):
        sheet = Sheet(formula, (InputRow("L", "2 ± 0.1", "m"),), fit_x=STANDARDS["x"], fit_y=STANDARDS["y"])
        return any("not from the fit" in getattr(block, "text", "") for block in Bench().view(sheet, "fit"))

    assert said("2*L")
    assert not said("b*L")


def test_the_table_shows_precise_points_finely():
    fit = {"x": "1 2 3 4", "y": "700 200 89.8 51.62", "y_uncertainty": "1%", "model": "A*x^n"}
    fitted = propagate("", fit=fit).model.fitted
    _, measured, on_curve, residual, _ = residual_table(fitted)[-1].rows[-1]
    assert float(measured) - float(on_curve) == pytest.approx(float(residual.replace("−", "-")), abs=0.011)
