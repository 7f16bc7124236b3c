"""Checks that a question does what its keys say, and does not print its own answer."""

from __future__ import annotations

import re
from collections.abc import Iterator
from string import ascii_lowercase

from tutor.classroom.authoring.findings import Complaint, warning_at
from tutor.errors import listed, quote
from tutor.grading.grader import check
from tutor.problems.exercise import Exercise, Question
from tutor.problems.kind import Shape, known_kinds
from tutor.propagation.formula.tree import Variable
from tutor.teaching.solutions.statement import withholds_uncertainty

_FOR_NUMBERS = ("unit", "also_unit", "trials", "rounding", "weights", "tolerance", "carry_forward")
_INHERITED = ("ask", "formula", "unit", "also_unit")
_FOR_A_FORMULA = ("method", "coverage", "readings", "instrument", "compare", "correlations", "together")


def check_keys_used(exercise: Exercise) -> Iterator[Complaint]:
    for holder in dict.fromkeys([exercise, *exercise.parts]):
        for key, line in holder.origin.lines.items():
            # A part lists the keys that it inherits too, at the exercise's own lines.
            is_own = holder is exercise or line != exercise.origin.lines.get(key)
            takers = [question for question in holder.questions if question.origin.lines.get(key, line) == line]
            reasons = [_why_unused(key, question) for question in takers] or ["every part has its own"]
            if is_own and key != "id" and _can_be_unused(key, holder) and all(reasons):
                yield warning_at(
                    holder, key, "ignored-key", f"'{key.rpartition('.')[2]}' has no effect here: {reasons[0]}."
                )
    for question in exercise.questions:
        yield from _check_choice_feedback(exercise, question)


def _can_be_unused(key: str, holder: Exercise) -> bool:
    return not (holder.parts and key in ("title", "prompt", "inputs", "parts", "points", "answer", "why", "feedback"))


def _why_unused(key: str, question: Question) -> str:
    """Empty if the key is used."""
    if owners := [name for name, kind in known_kinds().items() if key in kind.settings]:
        return _why_no_setting(key, question, owners)
    if key == "expand":
        return _why_not_expanded(question)
    if key.count(".") == 2:
        _, name, own_key = key.split(".")
        return _why_unused_on_input(name, own_key, question)
    if key in _INHERITED and key not in question.origin.lines:
        return "no part takes it up"
    return _why_no_numbers(key, question) or _why_no_method(key, question)


def _why_no_setting(key: str, question: Question, owners: list[str]) -> str:
    if key not in question.kind.settings:
        return f"it is for ask: {listed(owners, 'or')}"
    return "" if key in question.origin.lines else "no part takes it up"


def _why_not_expanded(question: Question) -> str:
    """An `expand: no` is harmless."""
    if question.kind.expands or not question.policy.expand:
        return ""
    return f"it is for ask: {listed([name for name, kind in known_kinds().items() if kind.expands], 'or')}"


def _why_no_numbers(key: str, question: Question) -> str:
    if key not in _FOR_NUMBERS or (key == "unit" and question.solved):
        return ""
    return "the answer is not a number" if question.shape in (Shape.CHOICE, Shape.TEXT) else ""


def _why_no_method(key: str, question: Question) -> str:
    if key in _FOR_A_FORMULA and not (question.solved or question.formula):
        return "there is no formula"
    return "the method is not monte-carlo" if key == "trials" and "monte-carlo" not in question.policy.method else ""


def _why_unused_on_input(name: str, key: str, question: Question) -> str:
    given = question.inputs.get(name)
    if key == "rule" and given and not given.raw.readings:
        return f"{name} has no readings"
    if key == "words" and not question.kind.names_inputs:
        return "no input is to be named in the answer"
    return _why_not_varied(name, key, question) if key in ("range", "uncertainty_range") else ""


def _why_not_varied(name: str, key: str, question: Question) -> str:
    lines = question.origin.lines
    if name in question.policy.hide:
        return f"{name} is hidden, so it cannot vary"
    if question.part and f"inputs.{name}.{key}" in lines:
        return f"a part's own inputs do not vary. Move {name} up to the exercise's inputs"
    is_fixed = f"inputs.{name}.vary" in lines and name in question.variations and not question.variations[name].vary
    return f"{name} has vary: no" if is_fixed else ""


def _check_choice_feedback(exercise: Exercise, question: Question) -> Iterator[Complaint]:
    if question.shape is not Shape.CHOICE or "feedback" not in question.origin.lines:
        return
    known = {*map(str.casefold, question.options), *ascii_lowercase[: len(question.options)]}
    for wrong in question.policy.feedback:
        if wrong.casefold() not in known and getattr(wrong, "line", 0) >= question.origin.line("feedback"):
            yield warning_at(question, "feedback", "ignored-key", f"The feedback for {quote(wrong)} names no choice.")


def check_nothing_given_away(question: Question) -> Iterator[Complaint]:
    if not (question.solved and question.shape.has_uncertainty) or question.kind.is_about_rounding:
        return
    tree = question.model.tree
    given = question.model.inputs[tree.name] if isinstance(tree, Variable) else None
    if not (given and given.typed and given.uncertainty) or given.makeup or given.name in question.policy.hide:
        return
    if withholds_uncertainty(question, given.name):
        message = (
            f"The ± of {given.name} is the answer, so it is not printed. See that the prompt says enough to find it, "
            "or give the instrument's resolution or tolerance in its place."
        )
    elif not given.typed.relative and check(question, given.text).status == "correct":
        message = (
            f"The question prints its own answer, {given.text}. Give the instrument's resolution or tolerance in "
            f"place of the ±, or write hide: {given.name}."
        )
    else:
        return
    yield warning_at(question, f"inputs.{given.name}", "given-away", message)


def check_formula_on_paper(question: Question) -> Iterator[Complaint]:
    """Numbers with no units stand for nothing, so no student could know what to do with them."""
    model, prompts = question.solved, f"{question.part.stem if question.part else ''} {question.prompt}"
    if not model or len(model.inputs) < 2 or model.percent_only or question.shape is Shape.FORMULA:
        return
    is_settled = "formula" in question.placed | question.policy.hide or _states_an_equation(prompts)
    if not (is_settled or question.fitted or any(given.unit or given.makeup for given in model.inputs.values())):
        yield warning_at(
            question,
            "formula",
            "formula-not-shown",
            "Worksheets, hand-outs and quizzes leave out this formula. Put {formula} in the prompt, or write "
            "hide: formula if the student is to supply it.",
        )


def _states_an_equation(prompts: str) -> bool:
    """Other than one that gives an input's value."""
    return bool(re.search(r"= *(?![ {])", prompts))
