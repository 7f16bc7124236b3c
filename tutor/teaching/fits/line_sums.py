"""The working of a fit, as stages that serve both the steps and the solution."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tutor.measurement.formatting import show, show_decimal
from tutor.measurement.rounding import decimal_of
from tutor.measurement.units import NO_UNIT, Unit
from tutor.propagation.fitting.fitted import Fitted
from tutor.propagation.fitting.worst_lines import Line
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.input import Input
from tutor.teaching.documents.blocks import with_true_minus

_FIGURES, _RESULT_FIGURES, _MOST_FIGURES = 5, 4, 12
_BY_EYE = 0.3  # of a worst line's distance from the best: how far a fair one may be drawn from ours


@dataclass(frozen=True)
class FitStage:
    name: str  # what is asked for
    rule: str  # with no numbers
    lines: tuple[str, ...]  # the working; the last gives the number
    number: float
    unit: Unit
    about: str = ""  # the parameter whose value or ± it finds
    leeway: float | None = None  # how far off it may be; if None, by the usual share
    is_value: bool = False  # of a parameter, as against a step towards a ±


def fit_stages(fit: Fitted) -> list[FitStage]:
    if fit.worst:
        return list(_WorstLinesWorking(fit).stages())
    if fit.is_line and fit.x.bars is None:
        return list(_LeastSquaresWorking(fit).stages())
    return list(_from_a_program(fit))


def _plain(number: float, figures: int = _FIGURES) -> str:
    digits = decimal_of(float(number), figures).normalize()
    return with_true_minus(show_decimal(digits + 0 if abs(digits.adjusted()) < _FIGURES else digits))


def _term(number: float, figures: int = _FIGURES) -> str:
    text = _plain(number, figures)
    return f"({text})" if number < 0 or "×" in text else text


def _result(number: float, given: Input) -> str:
    """A value keeps enough figures to be well inside its ±."""
    extra = math.ceil(math.log10(abs(number) / given.uncertainty)) + 2 if number and given.uncertainty else 0
    return given.unit.after(_plain(number, min(max(_RESULT_FIGURES, extra), _MOST_FIGURES)))


def _value_stage(name: str, rule: str, lines: tuple[str, ...], given: Input, room: float) -> FitStage:
    return FitStage(name, rule, lines, given.value, given.unit, given.name, room or None, is_value=True)


def _from_a_program(fit: Fitted) -> Iterator[FitStage]:
    rule = "There is no formula for this fit. Have a program, such as the lab, make the sum of squares least."
    for given in fit.inputs:
        x, room = symbol(given.name), given.uncertainty * (2 if fit.is_by_eye else 0.1)
        yield _value_stage(x, rule, (f"{x} = {_result(given.value, given)}",), given, room)
        size = f"u({x}) = {show(given.uncertainty, 3, given.unit)}"
        told = "The program gives each parameter's ± beside it."
        room_in_size = given.uncertainty if fit.is_by_eye else None
        yield FitStage(f"u({x})", told, (size,), given.uncertainty, given.unit, given.name, room_in_size)


class _LineWorking:
    """In the axes' own units, in which a slope may differ by a factor from the parameter."""

    def __init__(self, fit: Fitted) -> None:
        self.fit, self.slope, self.intercept = fit, fit.inputs[0], next(iter(fit.inputs[1:]), None)
        self.m, self.b = symbol(self.slope.name), symbol(self.intercept.name) if self.intercept else ""
        self.factor = fit.equation.y_scale / fit.equation.x_scale / self.slope.unit.factor
        self.best = Line(self.slope.value / self.factor, float(fit.at(np.zeros(1))[0]))

    def as_slope(self, number: float) -> str:
        result = _result(number * self.factor, self.slope)
        if math.isclose(self.factor, 1):
            return result
        return f"{_plain(number)} {self.fit.y.unit or 1} per {self.fit.x.unit or 1} = {result}"


class _LeastSquaresWorking(_LineWorking):
    def __init__(self, fit: Fitted) -> None:
        super().__init__(fit)
        x, y, bars = fit.x.values, fit.y.values, fit.y.bars
        self.weights = np.ones(len(x)) if bars is None else bars**-2.0
        self.w, self.total = "n" if bars is None else "Σw", float(self.weights.sum())
        self.x0, self.y0 = (float(np.average(v, weights=self.weights)) if self.intercept else 0.0 for v in (x, y))
        self.sxx = float(self.weights @ (x - self.x0) ** 2)
        self.sxy = float(self.weights @ ((x - self.x0) * (y - self.y0)))
        self.widening = 1.0 if fit.is_weighted else fit.context.factor(fit.dof)
        # The intercept is a difference, which loses figures.
        lost = abs(self.y0) / max(abs(self.best.intercept), abs(self.y0) * 1e-6) if self.y0 else 1.0
        self.figures = _FIGURES + 1 + max(0, round(math.log10(lost)))

    def stages(self) -> Iterator[FitStage]:
        yield self._slope()
        if self.intercept:
            y0, m, x0 = (_term(number, self.figures) for number in (self.y0, self.best.slope, self.x0))
            line = f"{self.b} = {y0} − {m} × {x0} = {_result(self.intercept.value, self.intercept)}"
            rule = f"The line passes through the means, so {self.b} = mean y − {self.m} × mean x."
            yield self._value(f"the intercept {self.b}", rule, (line,), self.intercept)
        if not self.fit.is_weighted:
            yield self._scatter()
        yield from self._uncertainties()

    def _value(self, name: str, rule: str, lines: tuple[str, ...], given: Input) -> FitStage:
        room = given.uncertainty * (2 if self.fit.is_by_eye else 0.1)
        return _value_stage(name, rule, lines, given, room)

    def _slope(self) -> FitStage:
        fit = self.fit
        rule = "" if (fit.x.name, fit.y.name) == ("x", "y") else f"Take {fit.x.name} as x and {fit.y.name} as y. "
        w, lines = "w·" if fit.is_weighted else "", []
        if fit.is_weighted:
            rule += "Each point has the weight w = 1/u², where u is the ± of its y. "
            lines.append(f"Σw = {_plain(self.total)}")
        if self.intercept:
            rule += f"Measure dx and dy from the {'weighted ' if w else ''}means of x and y. "
            lines += [f"mean x = {_plain(self.x0, self.figures)}", f"mean y = {_plain(self.y0, self.figures)}"]
        x, y = ("dx", "dy") if self.intercept else ("x", "y")
        rule += f"The slope is Sxy/Sxx, where Sxy = Σ{w}{x}·{y} and Sxx = Σ{w}{x}²."
        sxy, sxx = _term(self.sxy, self.figures), _term(self.sxx, self.figures)
        lines += [f"Sxx = {_plain(self.sxx, self.figures)}", f"Sxy = {_plain(self.sxy, self.figures)}"]
        lines.append(f"{self.m} = {sxy}/{sxx} = {self.as_slope(self.best.slope)}")
        return self._value(f"the slope {self.m}", rule, tuple(lines), self.slope)

    def _scatter(self) -> FitStage:
        fit, s = self.fit, self.fit.scatter or 0.0
        rule = (
            "A residual is a point's y less the line's. For their scatter s, square them, add, divide by "
            f"n − {len(fit.inputs)} and take the root."
        )
        line = f"s = √({_term(s * s * fit.dof)}/{fit.dof}) = {fit.y.unit.after(_plain(s))}"
        return FitStage("s, the scatter about the line", rule, (line,), s, fit.y.unit, "", s if fit.is_by_eye else None)

    def _uncertainties(self) -> Iterator[FitStage]:
        fit, sxx, x0, total = self.fit, _term(self.sxx), _term(self.x0), _term(self.total)
        s, size = ("1", "1") if fit.is_weighted else ("s", _term(fit.scatter or 0.0))
        more = ""
        if self.widening != 1:
            size, more = (
                f"{_term(self.widening)} × {size}",
                f" For 95%, multiply by Student's t, {show(self.widening)}.",
            )
        line = f"u({self.m}) = {size}/√{sxx} = {self.as_slope(self.slope.uncertainty / self.factor)}"
        yield self._size(f"The slope's ± is {s}/√Sxx.{more}", line, self.slope)
        if not self.intercept:
            return
        s, size = ("", "") if fit.is_weighted else ("s·", f"{size} × ")
        result = _result(self.intercept.uncertainty, self.intercept)
        line = f"u({self.b}) = {size}√(1/{total} + {x0}²/{sxx}) = {result}"
        yield self._size(f"The intercept's ± is {s}√(1/{self.w} + (mean x)²/Sxx).{more}", line, self.intercept)
        rho = -self.x0 / math.sqrt(self.sxx / self.total + self.x0**2)
        rule = f"The two are correlated: ρ = −mean x/√(Sxx/{self.w} + (mean x)²)."
        line = f"ρ = −{x0}/√({sxx}/{total} + {x0}²) = {_plain(rho, _RESULT_FIGURES)}"
        yield FitStage(f"the correlation of {self.m} and {self.b}", rule, (line,), rho, NO_UNIT, "both")

    def _size(self, rule: str, line: str, given: Input) -> FitStage:
        room = given.uncertainty if self.fit.is_by_eye else None
        return FitStage(f"u({symbol(given.name)})", rule, (line,), given.uncertainty, given.unit, given.name, room)


class _WorstLinesWorking(_LineWorking):
    def stages(self) -> Iterator[FitStage]:
        worst, slope = self.fit.worst, self.slope
        assert worst
        rule = (
            "Draw the line that follows the points best. Read two points far apart on that line, and divide the rise "
            "by the run."
        )
        lines = self._by_end_points(self.m, self.best)
        room = max(abs(line.slope * self.factor - slope.value) for line in (worst.highest, worst.lowest))
        yield _value_stage(f"the slope {self.m} of the best line", rule, lines, slope, room)
        bars = "every error bar" if worst.through_all else "the outermost error bars"
        for word, way, line in (("greatest", "up", worst.highest), ("least", "down", worst.lowest)):
            rule = f"Tilt the line's right end {way} as far as it will go while it still touches {bars}."
            lines, number = self._by_end_points(f"{word} slope", line), line.slope * self.factor
            yield FitStage(f"the {word} slope", rule, lines, number, slope.unit, "", self._room(line))
        high, low = worst.highest.slope * self.factor, worst.lowest.slope * self.factor
        yield self._half_range("slopes", high, low, slope)
        if self.intercept:
            given, rule = self.intercept, "Carry the best line on to where x is 0."
            at_zero = (f"{self.b} = {_result(given.value, given)}",)
            name, room = f"the intercept {self.b}", max(abs(end - given.value) for end in worst.intercepts)
            yield _value_stage(name, rule, at_zero, given, room)
            yield self._half_range("intercepts", worst.intercepts[1], worst.intercepts[0], given)

    def _room(self, line: Line) -> float:
        """As far as the line through the outermost bars alone, which many courses draw."""
        ends = self.fit.outer_lines
        assert ends and self.fit.worst
        outer = ends.highest if line is self.fit.worst.highest else ends.lowest
        return abs(outer.slope - line.slope) * self.factor + _BY_EYE * self.slope.uncertainty

    def _by_end_points(self, name: str, line: Line) -> tuple[str, str]:
        values = self.fit.x.values
        x1, x2 = (values.min(), values.max()) if self.intercept else (0.0, values[np.argmax(np.abs(values))])
        y1, y2 = (line.slope * x + line.intercept if x or self.intercept else 0.0 for x in (x1, x2))
        lost = max(abs(x1 / (x2 - x1)), abs(y1 / (y2 - y1)) if y2 != y1 else 0, 1)
        figures = min(_FIGURES + round(math.log10(lost)), _MOST_FIGURES)
        a, b, c, d = (_plain(number, figures) for number in (x1, y1, x2, y2))
        rise, run = f"{d} − {_term(y1, figures)}", f"{c} − {_term(x1, figures)}"
        return f"end points: ({a}, {b}) and ({c}, {d})", f"{name} = ({rise})/({run}) = {self.as_slope(line.slope)}"

    def _half_range(self, what: str, high: float, low: float, given: Input) -> FitStage:
        x, rule = symbol(given.name), f"Halve the difference between the greatest and least {what} that the bars allow."
        figures = _FIGURES + max(0, round(math.log10(abs(high) / (high - low)))) if high > low and high else _FIGURES
        line = f"u({x}) = ({_plain(high, figures)} − {_term(low, figures)})/2 = {_result(given.uncertainty, given)}"
        return FitStage(f"u({x})", rule, (line,), given.uncertainty, given.unit, given.name)
