"""The mistakes in getting a slope and its ± from points."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from tutor.grading.diagnosis.procedure import CLASSIC, POINTED, Procedure, Slip, Slips, mistake, mistakes_in


@mistake("slope-misread", "Took a slope wrongly from the points")
def slope_misread(procedure: Procedure) -> Slips:
    """Run over rise, one point's y/x, or the end points alone."""
    fit, model = procedure.key.question.fit_to_work, procedure.model
    if not (fit and fit.is_line and (slope := model.inputs.get(fit.inputs[0].name)) and slope.value):
        return
    turned = replace(slope, value=1 / slope.value, uncertainty=slope.uncertainty / slope.value**2)
    nudge = "A slope is the change in what is plotted upwards, over the change in what is plotted across."
    yield Slip("dividing the run by the rise", nudge, model=model.with_inputs(turned), weight=CLASSIC)
    x, y = fit.x.values, fit.y.values
    first, last = np.argmin(x), np.argmax(x)
    factor = fit.equation.y_scale / fit.equation.x_scale / slope.unit.factor
    if x[last] and len(fit.inputs) > 1:
        ratio = replace(slope, value=float(y[last] / x[last]) * factor)
        nudge = "That is the slope only of a line through the origin. Divide a change in y by the change in x."
        yield Slip("dividing the last point's y by its x", nudge, model=model.with_inputs(ratio))
    if x[last] > x[first] and not fit.is_by_eye:
        chord = replace(slope, value=float((y[last] - y[first]) / (x[last] - x[first])) * factor)
        yield Slip("joining the first and last points", "A fit uses every point.", model=model.with_inputs(chord))


@mistake("full-range")
def worst_lines_not_halved(procedure: Procedure) -> Slips:
    fit = procedure.key.question.fit_to_work
    if fit and fit.worst:
        nudge = "The best line lies between the two. How far is it from each?"
        scales = {given.name: 2.0 for given in fit.inputs}
        yield Slip("taking the whole difference between the worst lines", nudge, scales=scales, weight=POINTED)


@mistake("n-for-n-minus-1")
def scatter_over_n(procedure: Procedure) -> Slips:
    fit = procedure.key.question.fit_to_work
    if fit and not fit.is_weighted and not fit.is_by_eye:
        nudge = "Each fitted parameter uses up one point. How many are left to show the scatter?"
        scales = {given.name: math.sqrt(fit.dof / len(fit.x.values)) for given in fit.inputs}
        yield Slip("dividing the squared residuals by the number of points", nudge, scales=scales)


FIT_MISTAKES = mistakes_in(globals())
