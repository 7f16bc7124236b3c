"""The names that a formula needs rows for, even while it is being typed."""

from __future__ import annotations

from collections.abc import Collection, Iterator

from tutor.errors import TutorError
from tutor.measurement.typed_text import normalised
from tutor.propagation.formula.parsing import MAX_INPUTS, UnknownNamesError, parse_formula


def missing_names(formula: str, known: Collection[str]) -> list[str] | None:
    """The formula's names that are not `known`, in order; None if it is not even the start of a formula."""
    names = list(map(normalised, known))
    for attempt in _completions(formula):
        try:
            parse_formula(attempt, names)
        except UnknownNamesError as error:
            return error.names[:MAX_INPUTS]
        except TutorError:
            continue
        return []
    return None


def _completions(text: str) -> Iterator[str]:
    """As it stands, then with a number for what is still to come."""
    closing = ")" * max(0, text.count("(") - text.count(")"))
    for ending in ("", closing, f" 1{closing}", f", 1{closing}", f" 1, 1{closing}"):
        yield text + ending
