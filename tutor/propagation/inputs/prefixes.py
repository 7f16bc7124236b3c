"""A prefix with no unit after it, as on a circuit diagram: 4.7k reads as kelvin."""

from __future__ import annotations

import re
from dataclasses import replace

from tutor.measurement.unit_parsing import read_unit
from tutor.propagation.formula.printing import symbol
from tutor.propagation.inputs.input import Input

# The letter, the names under which it is likelier a prefix, what it is read as, and what it may have meant.
_LONE_PREFIXES = (
    ("k", ".*", "kelvin", "kilo", "kΩ"),
    ("K", "R.*", "kelvin", "kilo", "kΩ"),
    ("M", "R.*", "mol/L", "mega", "MΩ"),
    ("u", "[CL].*", "atomic mass units", "micro", "µF"),
)


def with_prefix_note(given: Input, written: str) -> Input:
    for letter, names, read_as, prefix, example in _LONE_PREFIXES:
        is_alone = letter in written and re.search(rf"(?<![^\W\d]){letter}(?![^\W\d])", written)
        if is_alone and re.fullmatch(names, given.name) and given.unit == read_unit(letter):
            note = (
                f"The {letter} in {symbol(given.name)} is read as {read_as}. "
                f"If it means {prefix}, write the unit too, like {example}."
            )
            return replace(given, notes=(*given.notes, note))
    return given
