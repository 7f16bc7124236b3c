"""Working that comes before any rule: the statistics of readings, half-widths, and changes of unit."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Set

from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Node, Variable
from tutor.propagation.inputs.readings import READING_RULES
from tutor.teaching.calculation.calculation import Calculation
from tutor.teaching.calculation.figures import Figure, behind
from tutor.teaching.calculation.input_sums import WORST_CASE, InputSums, ReadingSums
from tutor.teaching.calculation.rule_formulas import over, root, u
from tutor.teaching.documents.blocks import Block, Document, Heading, Math, Paragraph, equation
from tutor.teaching.instructions import unit_in_words


def sum_for(figure: Figure, *sides: Node | str | None) -> Math:
    """What it is, the numbers, and the result."""
    return equation(*sides, figure.numbers, figure.text)


def preparation(calculation: Calculation, results: Iterable[Figure] | None = None) -> Document:
    """Only what the rest of the working uses, or what these `results` of it do."""
    used, inputs = set(behind(results)) if results else calculation.used, calculation.numbers.inputs.values()
    document: Document = []
    for sums in inputs:
        document += [*_as_given(sums, used), *_half_width(sums, used)]
    for sums in inputs:
        document += _units(sums, used)
    return [Heading("The inputs", 3), *_without_repeats(document)] if document else []


def _without_repeats(document: Document) -> Document:
    return [block for index, block in enumerate(document) if block not in document[:index]]


def _as_given(sums: InputSums, used: Set[Figure]) -> Iterator[Block]:
    given, x = sums.given, symbol(sums.given.name)
    if sums.readings:
        yield from _readings(sums, sums.readings, used)
    elif given.typed is None:
        yield Paragraph(f"With more figures, {x} = {sums.stated_value.text} and u({x}) = {sums.stated.text}.")
    elif sums.stated in used and sums.stated.sum:
        lead = "Turn the percentage into an amount." if sums.percentage else "Put the ± in the value's unit."
        yield from (Paragraph(lead), sum_for(sums.stated, u(given.name)))


def _readings(sums: InputSums, readings: ReadingSums, used: Set[Figure]) -> Iterator[Block]:
    name, scatters = sums.given.name, readings.scatter in used
    text = f"{symbol(name)} has {readings.count} readings. Its value is their mean"
    yield Paragraph(f"{text}, and its uncertainty is {READING_RULES[readings.rule]}." if scatters else f"{text}.")
    yield mean_working(readings)
    if scatters:
        yield from scatter_working(readings, name)
    if sums.stated in used and sums.stated is not readings.scatter:
        yield Paragraph(f"For a 95% ± of {symbol(name)}, multiply by {sums.widening}.")
        yield sum_for(sums.stated, u(name))


def mean_working(readings: ReadingSums) -> Block:
    return sum_for(readings.mean, "mean")


def scatter_working(readings: ReadingSums, name: str) -> Iterator[Block]:
    """As far as the uncertainty that the readings' rule gives."""
    if readings.rule == "mean-abs-dev":
        yield Paragraph("Average the readings' distances from the mean.")
    if readings.rule not in ("sd", "sem"):
        yield sum_for(readings.scatter, u(name))
        return
    yield Paragraph("For s, square each reading's distance from the mean, add, divide by n − 1 and take the root.")
    yield sum_for(readings.squares, "sum of squares")
    yield sum_for(readings.sd, Variable("s"))
    if readings.rule == "sem":
        yield sum_for(readings.scatter, over(Variable("s"), root(Variable("n"))))


def _half_width(sums: InputSums, used: Set[Figure]) -> Iterator[Block]:
    if not sums.root or sums.stated not in used:
        return
    text = f"{symbol(sums.given.name)} is {sums.given.distribution}, so its ± {sums.stated.text} is a half-width."
    if sums.covered is not sums.stated and sums.covered in used:
        yield Paragraph(f"{text} Divide by √{sums.root} for a standard uncertainty. {sums.matching}".strip())
        yield sum_for(sums.covered, u(sums.given.name))
    elif sums.method in WORST_CASE:
        yield Paragraph(f"{text} The worst case takes all of it.")


def _units(sums: InputSums, used: Set[Figure]) -> Iterator[Block]:
    name = sums.given.name
    if sums.value is not sums.stated_value and (sums.value in used or sums.uncertainty in used):
        form = f"in {unit_in_words(sums.unit)}" if sums.unit else "as a plain number"
        yield from (Paragraph(f"Write {symbol(name)} {form}."), sum_for(sums.value, Variable(name)))
        if sums.uncertainty in used and sums.uncertainty.value:
            yield sum_for(sums.uncertainty, u(name))
    if sums.unit.is_angle and sums.in_radians in used and sums.in_radians is not sums.uncertainty:
        yield from (Paragraph("An angle's uncertainty must be in radians."), sum_for(sums.in_radians, u(name)))
