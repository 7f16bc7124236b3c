"""Working that comes before any rule: the statistics of readings, and converting half-widths."""

from __future__ import annotations

import math
from collections.abc import Iterator

from tutor.measurement.formatting import show
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Call, Variable, number
from tutor.propagation.inputs.input import Input
from tutor.propagation.inputs.readings import READING_RULES, Readings
from tutor.propagation.model import Model
from tutor.teaching.calculation.input_sums import WORST_CASE, HalfWidth, half_width, reading_sums
from tutor.teaching.calculation.rule_formulas import over, u, written
from tutor.teaching.documents.blocks import Block, Document, Heading, Paragraph, equation


def preparation(model: Model, method: str) -> Document:
    document: Document = []
    for given in model.inputs.values():
        if given.readings:
            document += _readings(given, given.readings)
        elif width := half_width(given, model.coverage):
            document.append(Paragraph(_half_width(given, width, method)))
    return [Heading("The inputs", 3), *document] if document else []


def _readings(given: Input, readings: Readings) -> Iterator[Block]:
    yield Paragraph(
        f"{symbol(given.name)} has {readings.count} readings. Its value is their mean, and its uncertainty is "
        f"{READING_RULES[readings.rule]}."
    )
    yield mean_working(given)
    yield from scatter_working(given)
    if not math.isclose(given.uncertainty, readings.uncertainty(readings.rule)):
        yield Paragraph(f"For a 95% ±, multiply by 1.96, which gives {show(given.uncertainty, 3, given.unit)}.")


def mean_working(given: Input) -> Block:
    assert given.readings
    sums = reading_sums(given.readings, given.unit)
    return equation("mean", over(written(sums.total), number(sums.count)), sums.mean)


def scatter_working(given: Input) -> Iterator[Block]:
    """As far as the uncertainty that the readings' rule gives."""
    assert given.readings
    readings, sums = given.readings, reading_sums(given.readings, given.unit)
    result = show(readings.uncertainty(readings.rule), 3, given.unit)
    if readings.rule == "half-range":
        yield equation(u(given.name), sums.half_range, result)
    elif readings.rule == "mean-abs-dev":
        yield equation(u(given.name), over(written(sums.distances), number(sums.count)), result)
    else:
        yield Paragraph(
            "For s, square each reading's distance from the mean, add the squares, divide by n − 1 and take the root."
        )
        variance = over(written(sums.squares), number(sums.count - 1))
        yield equation(Variable("s"), Call("sqrt", variance), show(readings.sd, 3, given.unit))
    if readings.rule == "sem":
        ratio = over(written(show(readings.sd)), Call("sqrt", number(sums.count)))
        yield equation(over(Variable("s"), Call("sqrt", Variable("n"))), ratio, result)


def _half_width(given: Input, width: HalfWidth, method: str) -> str:
    stated = show(given.uncertainty, 3, given.unit)
    text = f"{symbol(given.name)} is {given.distribution}, so its ± {stated} is a half-width."
    if method in WORST_CASE:
        return text
    then = "" if width.factor == 1 else f", then multiply by {show(width.factor)} to match the other inputs"
    return f"{text} Divide by √{width.root} for a standard uncertainty{then}: {show(width.converted, 3, given.unit)}."
