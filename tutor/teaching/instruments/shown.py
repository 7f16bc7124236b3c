"""A drawn input as a question shows it."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal

from tutor.errors import printable
from tutor.measurement.rounding import last_place
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.components.drawn import Drawn
from tutor.propagation.inputs.input import Input
from tutor.teaching.documents.blocks import Document, Paragraph
from tutor.teaching.documents.drawing import Drawing
from tutor.teaching.instruments.display import display_drawing
from tutor.teaching.instruments.graduated import Graduation, dial_drawing, ruler_drawing
from tutor.teaching.instruments.vernier import Vernier, vernier_drawing


def instruments(inputs: Iterable[Input]) -> Document:
    """Each under its name. A part that only gives one a new ± does not draw it again."""
    document: Document = []
    for given in inputs:
        if given.drawn and given.makeup:
            document += [Paragraph(_caption(given, given.drawn)), instrument_drawing(given, given.drawn)]
    return document


def _caption(given: Input, drawn: Drawn) -> str:
    assert given.makeup
    settings = given.makeup.evidence.settings
    # A display cannot show that its last digit goes in twos or fives.
    is_plain = drawn.scale != "digital" or drawn.step == Decimal(1).scaleb(_place(drawn))
    words = {"resolution": "resolution {}", "tolerance": "tolerance {}", "k": "expanded with k = {}"}
    words |= {"distribution": "{}", "dof": "{} degrees of freedom"}
    facts = [words[key].format(text) for key, text in settings.items() if key != "resolution" or not is_plain]
    return f"The {drawn.face} for {symbol(given.name)}" + (f" ({', '.join(facts)}):" if facts else ":")


def _place(drawn: Drawn) -> int:
    return min(last_place(drawn.step.normalize()), 0)


def displayed_digits(given: Input, drawn: Drawn) -> str:
    return f"{drawn.steps_in(given.value) * drawn.step:.{-_place(drawn)}f}"


def instrument_drawing(given: Input, drawn: Drawn) -> Drawing:
    title, unit = f"The {drawn.face} from which to read {symbol(given.name)}", printable(given.unit.text)
    at = drawn.steps_in(given.value)
    if drawn.scale == "digital":
        return display_drawing(displayed_digits(given, drawn), title, unit)
    if drawn.scale == "vernier":
        return vernier_drawing(Vernier(drawn.step, int(at)), title, unit)
    draw = ruler_drawing if drawn.scale == "ruler" else dial_drawing
    return draw(Graduation(drawn.step, at), title, unit)
