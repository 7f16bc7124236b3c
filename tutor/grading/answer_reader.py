"""Words in an answer that say what was measured, and are no part of its unit: pH 3.4, or 2 mmol H2."""

from __future__ import annotations

import re
from dataclasses import replace

from tutor.errors import TutorError, nearest, quote
from tutor.grading.answer import SPREAD_ASKS
from tutor.measurement.interpretation import Interpretations, interpret
from tutor.measurement.numbers import WORDS
from tutor.measurement.typed_text import normalised
from tutor.measurement.unit_names import misspelt
from tutor.measurement.unit_parsing import UnknownUnitError, read_unit
from tutor.problems.exercise import Exercise
from tutor.propagation.formula.printing import symbol

_CHEMICAL = re.compile(r"\(?[A-Z](?:[A-Z0-9()+^-]|(?<=[A-Z])[a-z]){1,24}(?:\((?:aq|s|l|g)\))?")
_MEANT = (*WORDS, "squared", "cubed", "square", "per")
_AMOUNT = re.compile(r"(?:mol|M|g|L|l)\S{0,3}$")


def read_for(question: Exercise, text: str) -> Interpretations:
    """A label is set aside only if the text fails with it, and has the question's kind of unit without it."""

    def read(words: str) -> Interpretations:
        policy = question.policy
        return interpret(words, decimal=policy.decimal, counts=policy.counts, alone=question.ask in SPREAD_ASKS)

    def suits(found: Interpretations) -> bool:
        kinds = [unit.dimension for unit in (question.model.unit, question.also_unit) if unit is not None]
        return any(each.units.dimension in kinds for each in found.likely)

    try:
        if suits(found := read(text)):
            return found
    except TutorError:
        pass
    rest, label = _without_label(normalised(text[:2001]), question.model.formula.result)
    try:
        if label and suits(found := read(rest)):
            remark = f"{quote(label)} is taken as a label."
            return replace(found, likely=tuple(replace(m, remarks=(*m.remarks, remark)) for m in found.likely))
    except TutorError:
        pass
    return read(text)


def _without_label(text: str, result: str) -> tuple[str, str]:
    names = {result, normalised(symbol(result)), "pH", "pKa", "pOH"}
    words, labels = text.split(), []
    if len(words) > 1 and words[0] in names:
        labels.append(words.pop(0))
    for _ in range(3):
        if len(words) > 1 and _is_label(words[-1].rstrip("."), words[-2], names):
            labels.insert(0, words.pop())
    return " ".join(words), " ".join(labels)


def _is_label(word: str, before: str, names: set[str]) -> bool:
    if word in ("pH", "units") or (_CHEMICAL.fullmatch(word) and _AMOUNT.search(before)):
        return True
    try:
        read_unit(word)
    except UnknownUnitError:
        # A misspelt unit or number word is an error to report, not a label. So is a word in the unit's place.
        after_unit = not re.fullmatch(r"[\d.,()±+-]+", before)
        return word in names or (
            after_unit and word.isalpha() and len(word) > 2 and not (misspelt(word) or nearest(word, _MEANT, 0.75))
        )
    except TutorError:
        pass
    return False
