"""What is said of a fit."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from tutor.errors import listed, plural
from tutor.measurement.formatting import share_text, show, show_beside, show_result
from tutor.measurement.rounding import Rounding
from tutor.propagation.fitting.doubts import RARE, doubts_of
from tutor.propagation.fitting.fitted import Fitted
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import Power, Variable, number
from tutor.propagation.inputs.input import Input

_ALL_BUT_ONE = 0.9995  # a correlation that three figures would show as 1
_ROUNDING = 1e-9  # a line that touches a bar's end passes through it


def fit_notes(fitted: Fitted) -> list[str]:
    """What was found, how far to trust it, and what was read."""
    notes = [fit_summary(fitted), *judgement(fitted), *fitted.remarks, *fitted.equation.notes, *_scales(fitted)]
    return list(dict.fromkeys(filter(None, [*notes, *fitted.x.notes, *fitted.y.notes])))


def parameter_text(given: Input) -> str:
    return f"{symbol(given.name)} = {show_result(given.value, given.uncertainty, given.unit, Rounding('two'))}"


def fit_summary(fitted: Fitted) -> str:
    roles = ["slope ", "intercept "] if fitted.is_line else [""] * len(fitted.inputs)
    found = listed(role + parameter_text(given) for role, given in zip(roles, fitted.inputs, strict=False))
    points = plural(len(fitted.residuals), "point")
    if (fitted.y.name, fitted.x.name) != ("y", "x"):
        points += f" of {fitted.y.name} against {fitted.x.name}"
    text = f"Fitting {fitted.equation} to {points} gives {found}{_correlation(fitted)}."
    if fitted.worst or not fitted.refitted:
        return text
    count, sizes = fitted.refitted
    scatters = listed(f"± {show(size, 2)}" for size in sizes)
    return (
        f"{text} Refitting {count:,} simulated data sets scatters {'them' if len(sizes) > 1 else 'it'} by {scatters}."
    )


def _correlation(fitted: Fitted) -> str:
    if len(fitted.correlations) != 1:
        return ", which are correlated" if fitted.correlations else ""
    (rho,) = fitted.correlations.values()
    return f", with correlation {'very nearly ' if abs(rho) >= _ALL_BUT_ONE else ''}{show(round(rho, 3))}"


def judgement(fitted: Fitted) -> Iterator[str]:
    if fitted.worst:
        yield _worst_lines(fitted)
    yield _chi_squared(fitted) if fitted.is_weighted else _scatter(fitted)
    doubts = doubts_of(fitted)
    if doubts.stray is not None:
        yield _stray(fitted, doubts.stray)
    if doubts.missing_power is not None:
        yield _missing_term(fitted, doubts.missing_power)
    elif doubts.has_pattern:
        yield (
            f"The residuals stay on one side of the {_what(fitted)} for longer than chance would have it. Look at "
            "their plot: the model may not suit the data, or neighbouring readings may share an error. In either "
            "case the fit's ± is not to be relied on."
        )
    if names := [*map(symbol, doubts.loose)]:
        yield (
            f"The points hold {listed(names)} so loosely that refits do not scatter as the ± says. Take it as "
            "rough: more points, or a wider range of x, would help."
        )


def _stray(fitted: Fitted, index: int) -> str:
    x = fitted.x
    place = show_beside(x.values[index], float(np.ptp(x.values)) / len(x.values), x.unit)
    return (
        f"Point {index + 1}, at {x.name} = {place}, lies much further from the {_what(fitted)} than the scatter of the "
        "others explains. It is still in the fit. Check it for a slip, and whether the model holds there."
    )


def _missing_term(fitted: Fitted, power: int) -> str:
    if fitted.is_line:
        seen = "seem to bend" if power else "seem not to head for the origin"
    else:
        seen = "seem to stray from the curve in a regular way"
    term = {0: "a constant term", 1: "a term in x"}.get(power, f"a term in {formula_text(_power_of_x(power))}")
    return (
        f"The points {seen}: adding {term} improves the fit by more than chance would. Look at the residuals. If "
        "the model does not suit the data, the fit's ± is not to be relied on."
    )


def _power_of_x(power: int) -> Power:
    return Power(Variable("x"), number(power))


def _what(fitted: Fitted) -> str:
    return "line" if fitted.is_line else "curve"


def _freedom(fitted: Fitted) -> str:
    points, parameters = plural(len(fitted.residuals), "point"), plural(len(fitted.inputs), "parameter")
    return f"{plural(fitted.dof, 'degree')} of freedom ({points} less {parameters})"


def _scatter(fitted: Fitted) -> str:
    if not fitted.scatter:
        return (
            f"The points lie exactly on the {_what(fitted)}, so their scatter gives it no uncertainty. That does not "
            "make it exact: give the ± of y."
        )
    text = (
        f"y has no stated ±, so the uncertainties come from the points' scatter about the {_what(fitted)}: "
        f"{show(fitted.scatter, 2, fitted.y.unit)}, with {_freedom(fitted)}. χ² can test the fit only if y has a ±."
    )
    if fitted.context.coverage != "95":
        return text
    widening = show(fitted.context.factor(fitted.dof))
    return f"{text} Each of the fit's ± is a 95% range: {widening} standard uncertainties, by Student's t."


def _chi_squared(fitted: Fitted) -> str:
    if not fitted.dof:
        return f"With as many parameters as points, the {_what(fitted)} goes through them all, so χ² tests nothing."
    misfit, chance = fitted.solution.misfit, fitted.chance
    text = f"χ² is {show(misfit)} for {_freedom(fitted)}, or {show(misfit / fitted.dof, 2)} for each."
    if fitted.worst:
        return f"{text} {_bars_missed(fitted)}"
    if chance is None:
        return f"{text} The ± here are limits, so χ² does not test the fit. {_bars_missed(fitted)}"
    rarely = share_text(max(min(chance, 1 - chance), _ROUNDING))
    if chance < RARE:
        return (
            f"{text} That is too large: so large a χ² comes by chance {rarely} of the time. The error bars are too "
            "small, or the model does not suit the data. If it is the bars, each least-squares ± should be "
            f"{show(math.sqrt(misfit / fitted.dof), 2)} times as large."
        )
    if chance > 1 - RARE:
        return (
            f"{text} That is unusually small: so small a χ² comes by chance {rarely} of the time. The error bars "
            "may be too large, or may be mostly an error that all the points share."
        )
    return (
        f"{text} A χ² at least this large comes by chance {share_text(chance)} of the time, so the points miss the "
        f"{_what(fitted)} by about what their error bars lead one to expect."
    )


def _bars_missed(fitted: Fitted) -> str:
    x, y, equation = fitted.x, fitted.y, fitted.equation
    slope = (
        equation.curve.slope(x.values * equation.x_scale, fitted.solution.values) * equation.x_scale / equation.y_scale
    )
    reach = (0.0 if y.bars is None else y.bars) + (0.0 if x.bars is None else np.abs(slope) * x.bars)
    missed = int((np.abs(fitted.residuals) > reach * (1 + _ROUNDING)).sum())
    which = f"misses {missed} of" if missed else "passes through all"
    return f"The fitted {_what(fitted)} {which} the error bars."


def _worst_lines(fitted: Fitted) -> str:
    assert fitted.worst
    worst, slope = fitted.worst, fitted.inputs[0]
    shallow, steep = sorted((worst.lowest.slope, worst.highest.slope), key=abs)
    slopes = [show_beside(each, slope.uncertainty, slope.unit) for each in (steep, shallow)]
    if worst.through_all:
        text = "The steepest and shallowest lines through all the error bars have"
    else:
        ends = "first and last bars" if len(fitted.inputs) > 1 else "furthest bar"
        text = f"No one line passes through all the error bars. The steepest and shallowest through the {ends} have"
    text += f" slopes {listed(slopes)}, and the slope's ± is half their difference."
    if len(fitted.inputs) > 1:
        intercept = fitted.inputs[1]
        low, high = (show_beside(end, intercept.uncertainty, intercept.unit) for end in worst.intercepts)
        text += f" The intercept can run from {low} to {high}, and its ± is half of that."
    return f"{text} Least squares would give the slope ± {show(fitted.least_squares_uncertainties[0], 2, slope.unit)}."


def _scales(fitted: Fitted) -> Iterator[str]:
    if fitted.x.unit.offset and not (fitted.is_line and len(fitted.inputs) > 1):
        yield f"x is used in {fitted.x.unit}, as it stands. If the model needs kelvin, give x in K."
