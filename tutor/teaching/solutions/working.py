"""The working for one method, as a teacher would write it: the inputs, the value, the uncertainty, the rounding."""

from __future__ import annotations

import math
from collections.abc import Callable

from tutor.measurement.formatting import show, show_decimal, show_result
from tutor.measurement.rounding import Rounding, figures
from tutor.propagation.comparison import Comparison
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Variable
from tutor.propagation.methods import METHODS
from tutor.teaching.calculation.calculation import Calculation, Route
from tutor.teaching.calculation.expansion_sums import WELCH
from tutor.teaching.calculation.rule_formulas import is_unnamed, result_name, u
from tutor.teaching.documents.blocks import Document, Heading, Paragraph, equation
from tutor.teaching.instructions import unit_in_words
from tutor.teaching.solutions import numerical_working, rule_working
from tutor.teaching.solutions.preparation import preparation, sum_for

_WORKINGS: dict[Route, Callable[[Calculation], Document]] = {
    Route.FRACTIONS: rule_working.by_fractions,
    Route.SLOPES: rule_working.by_slopes,
    Route.STAGES: rule_working.by_stages,
    Route.RAISING: numerical_working.by_raising,
    Route.EXTREMES: numerical_working.by_extremes,
    Route.TRIALS: numerical_working.by_simulating,
}
_COUNTS = {1: "one significant figure", 2: "two significant figures"}
_PLAIN_COUNTS = {1: "one digit", 2: "two digits"}
_COARSE = 0.1  # rounding that moves an uncertainty by this share of it is worth a second figure, where one is allowed


def working(comparison: Comparison, method: str, rounding: Rounding) -> Document:
    """From the inputs to the report."""
    calculation = Calculation(comparison, method, rounding)
    has_report = calculation.uncertainty is not None and calculation.model.uncertainties
    return written_out(calculation) + (report_working(calculation) if has_report else [])


def written_out(calculation: Calculation) -> Document:
    """As far as the unrounded uncertainty."""
    document, model = value_working(calculation), calculation.model
    if not model.uncertainties:
        return [*document, Paragraph("These inputs have no uncertainty to pass on.")]
    if model.percent_only and calculation.route in (Route.RAISING, Route.EXTREMES, Route.TRIALS):
        document.append(Paragraph("Only percentages are given, so take each input as 1, and the result as 100%."))
    if is_unnamed(model):
        document.append(Paragraph(f"Call the result {result_name(model)}."))
    return document + uncertainty_working(calculation)


def uncertainty_working(calculation: Calculation) -> Document:
    if calculation.route is Route.LONE:
        return _lone(calculation)
    by = f", by {METHODS[calculation.method].title}" if calculation.knows(calculation.method) else ""
    heading = Heading(f"The uncertainty{by}", 3)
    document = [heading, *_WORKINGS.get(calculation.route, _without_working)(calculation)]
    return document + rule_working.as_an_amount(calculation) if calculation.fractions else document


def _lone(calculation: Calculation) -> Document:
    (sums,) = calculation.numbers.inputs.values()
    if calculation.total is sums.uncertainty or calculation.model.percent_only:
        return []
    return [sum_for(calculation.total, u(result_name(calculation.model)))]


def _without_working(calculation: Calculation) -> Document:
    if calculation.uncertainty is None:
        return [Paragraph("This method gives no number here; the comparison of methods says why.")]
    result = equation(u(result_name(calculation.model)), calculation.total.text)
    return [Paragraph(f"It {METHODS[calculation.method].gist}."), result]


def value_working(calculation: Calculation) -> Document:
    """With whatever the inputs need first."""
    model, value = calculation.model, calculation.value
    notes: Document = [Paragraph(note, "note") for note in model.notes]
    is_as_given = isinstance(model.tree, Variable) and not (
        calculation.numbers.converts or calculation.numbers.units.shift
    )
    if model.percent_only or is_as_given:
        return [*preparation(calculation), *notes]
    name = None if is_unnamed(model) else Variable(result_name(model))
    line = sum_for(value, name, model.formula.tree)
    return [*preparation(calculation), Heading("The value", 3), *_change_of_unit(calculation), line, *notes]


def _change_of_unit(calculation: Calculation) -> Document:
    conversion = calculation.numbers.conversion
    if not (calculation.value.sum and conversion.old and conversion.new):
        return []
    if not calculation.numbers.converts:
        return _prefixes_cancelling(calculation)
    one, other = (conversion.old, conversion.new) if conversion.multiplies else (conversion.new, conversion.old)
    equality = f"{one.after('1')} is {other.after(conversion.factor.number)}"
    return [Paragraph(f"The inputs' units give {unit_in_words(conversion.old)}, and {equality}.")]


def _prefixes_cancelling(calculation: Calculation) -> Document:
    """kPa·L is J, and a student who is not told so takes the missing factor for a slip."""
    given, wanted = calculation.numbers.units.pieces[calculation.model.tree], calculation.model.unit
    gone = [atom for atom, _ in given.parts if atom not in dict(wanted.parts)]
    if not math.isclose(given.factor, wanted.factor) or all(atom.factor == 1 or not atom.dimension for atom in gone):
        return []
    return [Paragraph(f"The inputs' units give {given.text}, which is the same as {wanted.text}.")]


def expansion_working(calculation: Calculation) -> Document:
    sums = calculation.expansion
    if sums is None:
        return []
    expansion, k = sums.expansion, sums.k.text
    document: Document = [Heading("The expanded uncertainty", 3)]
    factor = f"That is the standard uncertainty. Multiply it by k = {k}."
    if sums.dof and sums.has_one_source:
        factor = f"{sums.sources} Student's t for {expansion.level_text} is then {k}, which is the factor k."
    elif sums.dof:
        lead = f"For {expansion.level_text}, k is Student's t at the effective degrees of freedom, {WELCH}."
        document += [Paragraph(f"{lead} {sums.sources}"), sum_for(sums.dof, Variable("ν"))]
        factor = f"Round ν down to {expansion.row}, where t is {k}. Multiply the standard uncertainty by that."
    elif expansion.level:
        factor = f"No ± here rests on a few data, so k for {expansion.level_text} is the normal curve's {k}."
    return [*document, Paragraph(factor), sum_for(calculation.reported, "expanded uncertainty")]


def rounding_text(calculation: Calculation) -> str:
    """Empty if there is nothing to round."""
    uncertainty, rounding = calculation.reported, calculation.rounding
    counts = _COUNTS if calculation.knows("significant-figures") else _PLAIN_COUNTS
    size, unit = uncertainty.value, uncertainty.unit
    rounded = rounding.uncertainty(size)
    if show_decimal(rounded) == uncertainty.number or (uncertainty.is_exact and rounded == uncertainty.digits):
        return ""
    rule = f"{'up ' if rounding.up else ''}to {counts[figures(rounded)]}"
    text = f"Round the uncertainty {rule}: {uncertainty.text} becomes {unit.after(show_decimal(rounded))}"
    if 2 in rounding.allowed(rounded) and abs(float(rounded) - size) > _COARSE * size and not rounding.up:
        return f"{text} (two figures, {show(size, 2, unit)}, would also do)."
    return f"{text}."


def report_working(calculation: Calculation) -> Document:
    model, rounding = calculation.model, calculation.rounding
    uncertainty = calculation.reported.value if calculation.expansion else calculation.uncertainty or 0.0
    if model.percent_only:
        return []
    sentences = [rounding_text(calculation)]
    value, _ = rounding.pair(model.value, uncertainty)
    if uncertainty and value != calculation.value.digits:
        place = "the same place" if sentences[0] else "the uncertainty's last place"
        sentences.append(
            f"End the value at {place}: {calculation.value.text} becomes {model.unit.after(show_decimal(value))}."
        )
    lead = "Answer:" if is_unnamed(model) else f"{symbol(result_name(model))} ="
    result = Paragraph(f"{lead} {show_result(model.value, uncertainty, model.unit, rounding)}", "result")
    text = " ".join(filter(None, sentences))
    return [Heading("The report", 3), Paragraph(text), result] if text else [result]
