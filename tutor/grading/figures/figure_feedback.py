"""What to say of a number that has the right digits, but too many or too few."""

from __future__ import annotations

from contextlib import suppress

from tutor.errors import TutorError
from tutor.grading.diagnosis.catalogue import catalogue_for
from tutor.grading.figures.slips import KEEPING_MISTAKES
from tutor.grading.marks import Marked
from tutor.grading.result import Diagnosis
from tutor.measurement.formatting import show_figures
from tutor.measurement.rounding import decimal_of, round_to_figures


def keeping_slips(marked: Marked) -> list[Diagnosis]:
    """Each is only asked about, since there are few numbers of figures to choose from."""
    key, typed = marked.key, marked.answer.value
    if not (key.figures and typed and marked.marks["value"]) or marked.marks["presentation"] or _other_fault(marked):
        return []
    slips: dict[str, Diagnosis] = {}
    for entry in KEEPING_MISTAKES:
        with suppress(TutorError):
            for slip in entry.slips(catalogue_for(key).procedures[0]):
                answer = round_to_figures(decimal_of(slip.value or 0.0), slip.digits)
                if answer and key.figures.met_by(typed, (answer,)) is not None:
                    text = f"Could that come from {slip.did}? {slip.nudge}"
                    slips.setdefault(entry.id, Diagnosis(entry.id, "possible", text))
    return list(slips.values())


def _other_fault(marked: Marked) -> str:
    """One that loses the mark whatever the figures are."""
    typed = marked.answer.typed
    if typed.arithmetic[0] is not None:
        return "Work the arithmetic out, and round the result."
    if typed.uncertainty_digits is not None:
        return "Leave out the ±: here the number of figures shows how well the value is known."
    return ""


def figures_feedback(marked: Marked) -> str:
    key, typed = marked.key.figures, marked.answer.value
    if key is None or typed is None or not marked.marks["value"]:
        return ""
    if marked.marks["presentation"]:
        return _about_zeros(marked)
    if other := _other_fault(marked):
        return other
    too_many = key.has_too_many(typed)
    fault = {True: "But it has too many figures.", False: "But it has too few figures.", None: "Check its last figure."}
    advice = "Which measurement limits it?" if key.worked else "Count from the first digit that is not zero."
    slips = keeping_slips(marked)
    return f"{fault[too_many]} {slips[0].text if slips else advice}"


def _about_zeros(marked: Marked) -> str:
    """A right answer may still rest on zeros that could be read another way."""
    key, typed = marked.key.figures, marked.answer.value
    assert key and typed
    answer = key.met_by(typed)
    if answer is None:
        return ""
    if answer is not key.answers[0]:
        return "You counted the zeros at the end of a whole number. They may be meant so, but usually they are not."
    if key.place_for(answer, typed) < typed.places[-1] and typed.digits:
        return f"Written as {marked.key.unit.after(show_figures(answer))}, it would show which zeros count."
    return ""
