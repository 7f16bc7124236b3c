"""Marking questions that are answered by picking."""

from __future__ import annotations

import contextlib
import re
from string import ascii_lowercase

from tutor.errors import TutorError, listed, quote
from tutor.grading.key import right_options
from tutor.grading.result import MARKS, Result
from tutor.measurement.typed_text import normalised
from tutor.problems.exercise import Exercise
from tutor.propagation.methods import method_named

_YES = re.compile(r"y|yes(?:\W.*)?|true|(?:they )?(?:do )?agree|they do|consistent")
_NO = re.compile(r"n|no(?:\W.*)?|false|(?:they )?(?:disagree|(?:do not|don't)(?: agree)?)|inconsistent")
_NUDGES = {
    "dominant": "Compare how far each input's uncertainty moves the result, not the sizes of the ± themselves.",
    "agree": "Find the difference and the uncertainty of that difference, then compare them.",
    "largest-method": "Think what each method does with the same contributions: add, add in squares, or keep one.",
    "choice": "Read the choices again.",
}


def picked(exercise: Exercise, text: str) -> int:
    """Which option the text means."""
    options, typed = exercise.options, normalised(text).strip("\"' .!")
    folded = typed.casefold()
    if exercise.ask == "agree" and (_YES.fullmatch(folded) or _NO.fullmatch(folded)):
        return 0 if _YES.fullmatch(folded) else 1
    if exercise.ask == "largest-method":
        with contextlib.suppress(TutorError):
            typed = folded = method_named(re.sub(r"^the | (?:rule|method)$", "", folded))
    spellings = [[normalised(option).strip("\"' .!") for option in options]]
    if exercise.ask == "dominant":
        spellings.append(list(exercise.model.uncertainties))
    for names in spellings:
        if typed in names:
            return names.index(typed)
    for names in spellings:
        if len(found := [i for i, name in enumerate(names) if name.casefold() == folded]) == 1:
            return found[0]
    letter = re.fullmatch(r"\(?([a-z])(?:[).:].*)?", folded)
    if exercise.ask == "choice" and letter and letter[1] in ascii_lowercase[: len(options)]:
        return ascii_lowercase.index(letter[1])
    choices = ascii_lowercase[: len(options)] if exercise.ask == "choice" else options
    raise TutorError(f"{quote(text)} is not one of the choices. Answer {listed(choices, 'or')}.")


def mark_choice(exercise: Exercise, text: str) -> Result:
    index = picked(exercise, text)
    option, marks = exercise.options[index], dict.fromkeys(MARKS)
    if index in right_options(exercise):
        return Result("correct", 1.0, "Correct.", option, marks)
    own = {key.casefold(): words for key, words in exercise.policy.feedback.items()}
    nudge = own.get(option.casefold()) or (exercise.ask == "choice" and own.get(ascii_lowercase[index]))
    return Result("incorrect", 0.0, f"That is not it. {nudge or _NUDGES[exercise.ask]}", option, marks)
