"""Working that comes before any rule: the statistics of readings, half-widths, and changes of unit."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Set

from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Node, Variable
from tutor.propagation.inputs.readings import READING_RULES
from tutor.teaching.calculation.calculation import Calculation
from tutor.teaching.calculation.component_sums import DerivedSums, WeightSums
from tutor.teaching.calculation.component_words import component_lines, how_to_combine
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
        own = [*_as_given(sums, used), *_half_width(sums, used)]
        # Two inputs from one instrument have like lines, and each needs its own.
        document += own if sums.given.makeup else _unsaid(own, document)
    for sums in inputs:
        document += _unsaid(_units(sums, used), document)
    return [Heading("The inputs", 3), *document] if document else []


def _unsaid(blocks: Iterable[Block], said: Document) -> Document:
    return [block for block in blocks if block not in said]


def _as_given(sums: InputSums, used: Set[Figure]) -> Iterator[Block]:
    given, x = sums.given, symbol(sums.given.name)
    if isinstance(sums, DerivedSums):
        yield from _derived(sums, used)
    elif sums.readings:
        yield from _readings(sums, sums.readings, used)
    elif given.typed is None:
        yield Paragraph(f"Before the final rounding, {x} = {sums.stated_value.text} and u({x}) = {sums.stated.text}.")
    elif sums.stated in used and sums.stated.sum:
        lead = "Turn the percentage into an amount." if sums.percentage else "Put the ± in the value's unit."
        yield from (Paragraph(lead), sum_for(sums.stated, u(given.name)))


def _derived(sums: DerivedSums, used: Set[Figure]) -> Iterator[Block]:
    name, raw, is_used = sums.given.name, sums.raw, sums.stated in used
    if raw.readings:
        yield from _readings(raw, raw.readings, used, is_whole=False)
    if raw.readings and not raw.readings.sd.value and is_used:
        yield Paragraph(f"The readings of {symbol(name)} are all the same, so their scatter adds nothing.")
    if sums.weights:
        yield from _weighted(sums, sums.weights, used)
    for line in component_lines(sums) if is_used else ():
        if not line.stages:
            yield Paragraph(line.fact)
        for index, (how, figure) in enumerate(line.stages):
            yield Paragraph(how if index else f"{line.fact} {how}".strip())
            yield sum_for(figure, u(name) if figure is sums.stated else _label(line.name, figure is line.used))
    if is_used and (how := how_to_combine(sums)):
        yield from (Paragraph(how), sum_for(sums.stated, u(name)))


def _label(source: str, is_final: bool) -> str | None:
    return f"from the {source}" if is_final else None


def _weighted(sums: DerivedSums, weights: WeightSums, used: Set[Figure]) -> Iterator[Block]:
    name = sums.given.name
    first = f" First put them all in {unit_in_words(sums.given.unit)}." if weights.is_converted else ""
    yield Paragraph(f"{symbol(name)} is the weighted mean of its results. Each has the weight w = 1/u².{first}")
    yield sum_for(weights.weight, "sum of the weights")
    yield sum_for(weights.moment, "sum of weight × result")
    yield sum_for(weights.mean, Variable(name))
    if weights.uncertainty in used:
        yield sum_for(weights.uncertainty, u(name) if weights.uncertainty is sums.stated else "from the weighted mean")


def _readings(sums: InputSums, readings: ReadingSums, used: Set[Figure], *, is_whole: bool = True) -> Iterator[Block]:
    """`is_whole` if their scatter is all of the input's ±."""
    name, scatters = sums.given.name, readings.scatter in used
    text = f"{symbol(name)} has {readings.count} readings. Its value is their mean"
    role, label = ("its uncertainty is", u(name)) if is_whole else ("their scatter gives", "from the scatter")
    yield Paragraph(f"{text}, and {role} {READING_RULES[readings.rule]}." if scatters else f"{text}.")
    yield mean_working(readings)
    if scatters:
        yield from scatter_working(readings, label)
    if sums.stated in used and sums.stated is not readings.scatter:
        yield Paragraph(f"For a 95% ± of {symbol(name)}, multiply by {sums.widening}.")
        yield sum_for(sums.stated, label)


def mean_working(readings: ReadingSums) -> Block:
    return sum_for(readings.mean, "mean")


def scatter_working(readings: ReadingSums, label: Node | str) -> Iterator[Block]:
    """As far as the uncertainty that the readings' rule gives."""
    if readings.rule == "mean-abs-dev":
        yield Paragraph("Average the readings' distances from the mean.")
    if readings.rule not in ("sd", "sem"):
        yield sum_for(readings.scatter, label)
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
