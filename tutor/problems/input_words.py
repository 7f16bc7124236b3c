"""What an exercise calls its inputs in words, so that 'the radius' can name r."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator

from tutor.measurement.unit_parsing import read_unit
from tutor.problems.exercise import PLACEHOLDER, Question
from tutor.propagation.inputs.input import Input

_LEADS_UP_TO_IT = re.compile(
    r"(?:\W|\b(?:of|is|are|was|were|be|to|as|at|by|a|an|the|has|about|roughly|measured|found|given|reads|equal|\w)\b)*$",
    re.IGNORECASE,
)
_QUALIFIED = re.compile(r"(?:\b(\w+) )?(\w+)(?: of (?:the |an? |its )?\w+)?$")
_ADJECTIVES = {"long": "length", "wide": "width", "high": "height", "tall": "height", "deep": "depth",
               "thick": "thickness", "across": "diameter", "away": "distance"}  # fmt: skip
# By a unit of their kind. Lengths have too many names for any to be taken for granted.
_QUANTITIES = {
    "kg": "mass", "s": "time", "A": "current", "V": "voltage|potential difference", "Ω": "resistance",
    "K": "temperature", "m/s": "speed|velocity", "m/s^2": "acceleration", "N": "force", "Pa": "pressure",
    "m^2": "area", "m^3": "volume", "kg/m^3": "density", "mol/L": "concentration", "F": "capacitance",
    "C": "charge", "J": "energy", "W": "power", "Hz": "frequency", "°": "angle",
}  # fmt: skip
_NOUNS = {
    *(noun for nouns in _QUANTITIES.values() for noun in nouns.split("|")),
    *_ADJECTIVES.values(),
    *("radius", "side", "edge", "period", "wavelength", "circumference", "displacement", "extension", "separation"),
    *("spacing", "weight", "load", "tension", "slope", "gradient", "intercept", "rate", "count", "index", "amplitude"),
    *("resistivity", "inductance", "intensity", "absorbance", "titre", "titer", "population", "range", "emf", "field"),
}


def words_for_inputs(question: Question) -> dict[str, list[str]]:
    """The author's `words`, and those that the prompt or the unit make plain. A word that fits two names neither."""
    inputs = {name: question.model.inputs[name] for name in question.model.uncertainties}
    prompt = f"{question.part.stem} {question.prompt}" if question.part else question.prompt
    kinds = Counter(map(_quantity, inputs.values()))
    found = {
        name: {*_beside(name, prompt), *(_quantity(given).split("|") if kinds[_quantity(given)] == 1 else ())} - {""}
        for name, given in inputs.items()
    }
    listed = {word.casefold() for words in question.words.values() for word in words}
    uses = Counter(word for words in found.values() for word in words)
    return {
        name: [*question.words.get(name, ()), *sorted(word for word in words - listed if uses[word] == 1)]
        for name, words in found.items()
    }


def _quantity(given: Input) -> str:
    kind = (given.unit.dimension, given.unit.is_angle)
    units = {nouns: read_unit(text) for text, nouns in _QUANTITIES.items()}
    return next((nouns for nouns, unit in units.items() if (unit.dimension, unit.is_angle) == kind), "")


def _beside(name: str, prompt: str) -> Iterator[str]:
    """As in 'an inner radius of {r}', 'the height of the cone is {h}' and '{x} long'."""
    for match in PLACEHOLDER.finditer(prompt):
        if match[1] != name:
            continue
        before = _QUALIFIED.search(_LEADS_UP_TO_IT.sub("", prompt[: match.start()][-80:].rpartition("}")[2]).casefold())
        if before and before[2] in _NOUNS:
            yield before[2]
            yield f"{before[1]} {before[2]}" if before[1] and len(before[1]) > len("the") else ""
        after = re.match(r" (?:in )?(\w+)", prompt[match.end() :].casefold())
        if after and (after[1] in _ADJECTIVES or after[0].startswith(" in ")):
            yield _ADJECTIVES.get(after[1]) or (after[1] if after[1] in _NOUNS else "")
