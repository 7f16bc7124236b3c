"""Working that comes before any rule: the statistics of readings, and converting half-widths."""

from __future__ import annotations

import math

from tutor.measurement.formatting import show, show_beside, show_decimal
from tutor.propagation.formula.printing import symbol
from tutor.propagation.formula.tree import Call, Variable, number
from tutor.propagation.inputs.distributions import COVERAGES, DISTRIBUTIONS
from tutor.propagation.inputs.input import Input
from tutor.propagation.inputs.readings import READING_RULES
from tutor.propagation.model import Model
from tutor.teaching.calculation.rule_formulas import over, u, written
from tutor.teaching.documents.blocks import Document, Heading, Paragraph, equation


def readings_working(each: Input) -> Document:
    assert each.readings
    taken, unit, name = each.readings, each.unit, symbol(each.name)
    mean = show_beside(taken.mean, taken.uncertainty("sem"), unit, 3)
    total = over(written(show_decimal(sum(taken.digits[1:], taken.digits[0]))), number(taken.count))
    squares = written(show(math.fsum(d * d for d in taken.deviations), 4))
    spread = show(taken.uncertainty(taken.rule), 3, unit)
    document: Document = [
        Paragraph(
            f"{name} has {taken.count} readings. Its value is their mean, and its uncertainty is "
            f"{READING_RULES[taken.rule]}."
        ),
        equation("mean", total, mean),
    ]
    if taken.rule == "half-range":
        return [*document, equation(u(each.name), f"({max(taken.digits)} − {min(taken.digits)})/2", spread)]
    if taken.rule == "mean-abs-dev":
        distances = written(show(math.fsum(map(abs, taken.deviations)), 4))
        return [*document, equation(u(each.name), over(distances, number(taken.count)), spread)]
    document += [
        Paragraph(
            "For s, square each reading's distance from the mean, add the squares, divide by n − 1 and take the root."
        ),
        equation(Variable("s"), Call("sqrt", over(squares, number(taken.count - 1))), show(taken.sd, 3, unit)),
    ]
    if taken.rule == "sem":
        ratio = over(written(show(taken.sd)), Call("sqrt", number(taken.count)))
        document.append(equation(over(Variable("s"), Call("sqrt", Variable("n"))), ratio, spread))
    return document


def preparation(model: Model, method: str) -> Document:
    """What must be done to the inputs before any rule is used."""
    document: Document = []
    for name, each in model.inputs.items():
        if each.readings:
            document += readings_working(each)
            if not math.isclose(each.uncertainty, each.readings.uncertainty(each.readings.rule)):
                document.append(
                    Paragraph(f"For a 95% ±, multiply by 1.96, which gives {show(each.uncertainty, 3, each.unit)}.")
                )
        elif (shape := DISTRIBUTIONS.get(each.distribution)) and shape.half_width and each.uncertainty:
            text = (
                f"{symbol(name)} is {each.distribution}, so its ± {show(each.uncertainty, 3, each.unit)} is a "
                "half-width."
            )
            if method not in ("max-error", "min-max"):
                root, factor = round(shape.half_width**2), COVERAGES[model.coverage].factor
                text += (
                    f" Divide by √{root} for a standard uncertainty"
                    + f", then multiply by {show(factor)} to match the other inputs" * (factor != 1)
                )
                text += f": {show(each.covered(model.coverage), 3, each.unit)}."
            document.append(Paragraph(text))
    return [Heading("The inputs", 3), *document] if document else []
