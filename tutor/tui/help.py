"""The help page: the keys of the screen that asked for it, and how to type a measurement."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.teaching.documents.blocks import Document, Heading, Paragraph, Table
from tutor.tui.reading import ReadingScreen

_EVERYWHERE = (
    ("PgUp, PgDn", "scroll (so does the mouse wheel)"),
    ("Esc", "go back"),
    ("Ctrl+P", "in the tutor: every command, by name"),
    ("Ctrl+T", "light or dark"),
    ("Ctrl+Q", "quit"),
)
_NOTATION = (
    ("12.3 +- 0.4 cm", "also ±, +/- or \\pm"),
    ("12.3(4) cm", "the same: the bracket holds the last digit's uncertainty"),
    ("12.3 cm +- 3%", "a percentage is as good as an amount"),
    ("(4.3 +- 0.2)e-5 kg", "one power of ten for both; also x 10^-5, or million"),
    ("12,3 +- 0,4 cm", "a decimal comma"),
    ("m/s^2   cm3   J/(kg K)", "units; any unit of the right kind is converted"),
    ("ohm   um   deg   degC", "for Ω, µm, ° and °C"),
    ("2*x*u(x)   sqrt(x)", "algebra in a step; u(x) is the uncertainty in x"),
)


class HelpScreen(ReadingScreen):
    pass


def help_for(keys: Sequence[tuple[str, str]]) -> Document:
    return [
        Heading("Typing a measurement"),
        Table(("type", "meaning"), _NOTATION),
        Heading("Keys"),
        Table(("key", "does"), (*keys, *_EVERYWHERE)),
        Heading("Marks"),
        Paragraph(
            "An answer has four marks: value, uncertainty, unit and presentation (the rounding). Text that cannot be "
            "read does not count as an attempt. Arithmetic such as sqrt(3^2 + 4^2) is worked out under the box. Hints, "
            "steps and solutions are always there, and a hint never counts for less than a wrong guess."
        ),
    ]
