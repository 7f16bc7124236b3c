"""Telling the student what was right and what to look at, without giving the answer away."""

from __future__ import annotations

import contextlib
from dataclasses import replace

from tutor.errors import TutorError, listed
from tutor.grading.answer import answers
from tutor.grading.diagnosis.matching import diagnose
from tutor.grading.key import Key
from tutor.grading.marks import Marked
from tutor.grading.result import Diagnosis
from tutor.measurement.formatting import show_decimal
from tutor.measurement.interpretation import interpret
from tutor.problems.exercise import is_what_if
from tutor.propagation.methods import METHODS


def diagnoses_of(marked: Marked, key: Key) -> list[Diagnosis]:
    answer, found = marked.answer, []
    for slip in marked.value_slips[:2]:
        if len(marked.value_slips) == 1 and answer.value and answer.value.figures > 1:
            found.append(Diagnosis(slip.id, "likely", f"Your value is what comes of {slip.did}. {slip.nudge}".strip()))
        else:
            found.append(Diagnosis(slip.id, "possible", f"Could your value come from {slip.did}? {slip.nudge}".strip()))
    spread = answer.uncertainty
    if marked.carried:
        sure = bool(marked.value_slips) or (spread is not None and spread.figures > 1)
        text = "Your uncertainty fits your own value, so it keeps its mark."
        found.append(Diagnosis("wrong-value-carried-forward", "likely" if sure else "possible", text))
    elif spread is not None and marked.marks["uncertainty"] is False:
        if (
            key.exercise.ask == "percent"
            and not answer.relative
            and spread.covers(key.uncertainty, key.policy.tolerance)
        ):
            text = "That is the absolute uncertainty. What percentage of the value is it?"
            return [Diagnosis("relative-as-absolute", "likely", text)]
        wrong_value = marked.marks["value"] is False
        slips = diagnose(spread, key, relative=answer.relative, firm=not wrong_value)
        if not slips and wrong_value and answer.value and answer.value.number and key.model.value:
            scale = spread.scale * abs(key.model.value / answer.value.number)
            if 1e-300 < scale < 1e300:
                slips = diagnose(replace(spread, scale=scale), key, relative=answer.relative, firm=False)
        found += [each for each in slips if all(each.id != other.id for other in found)]
    return found


def feedback_for(marked: Marked, key: Key, diagnoses: list[Diagnosis]) -> str:
    marks, ask = marked.marks, key.exercise.ask
    if all(right is not False for right in marks.values()):
        return "Correct." + _by_which(marked, key)
    noun = {"mean": "mean", "sd": "standard deviation", "sem": "standard error", "percent": "percentage"}.get(ask)
    right = [
        noun or name for name in ("value", "uncertainty") if marks[name] and not (name != "value" and marked.carried)
    ]
    sentences = [f"Your {listed(right)} {'are' if len(right) > 1 else 'is'} right."] if right else []
    slipped = {slip.id for slip in marked.value_slips[:2]}
    if marks["value"] is False:
        named = [each.text for each in diagnoses if each.id in slipped]
        sentences += named or [_value_wrong(marked, key, noun or "value")]
    rest = [each for each in diagnoses if each.id not in slipped]
    if marked.carried:
        sentences += [each.text for each in rest]
    elif marks["uncertainty"] is False:
        sentences += _uncertainty_wrong(marked, key, rest, noun or "uncertainty")
    sentences += [_unit(marked, key), _presentation(marked, key), *_authors_words(marked, key, diagnoses)]
    return " ".join(filter(None, sentences))


def _by_which(marked: Marked, key: Key) -> str:
    earned = [METHODS[method].title for method in marked.matches if method in key.methods]
    if len(key.methods) > 1 and 0 < len(earned) < len(key.methods):
        return f" That is the result by {listed(earned, 'or')}."
    return ""


def _value_wrong(marked: Marked, key: Key, noun: str) -> str:
    value = marked.answer.value
    if (
        value
        and value.digits
        and value.is_value(
            key.model.value,
            max(abs(key.model.value), key.uncertainty) / 1e3,
            10.0 ** value.places[-1] * value.scale / 2,
        )
    ):
        return f"Your {noun} is rounded too far. Keep more of its digits."
    if value and abs(value.number - key.model.value) < key.uncertainty:
        return f"Your {noun} is close, but not right. Keep more digits in your working, and round only at the end."
    return f"Your {noun} is not right. Put the numbers in again, watching the units."


def _uncertainty_wrong(marked: Marked, key: Key, diagnoses: list[Diagnosis], noun: str) -> list[str]:
    spread = marked.answer.uncertainty
    if spread is None:
        return ["The uncertainty is missing: add it after a ± (you can type +-)."]
    if not spread.digits:
        return ["The inputs are uncertain, so the result's uncertainty is not zero."]
    if diagnoses and diagnoses[0].confidence == "likely":
        return [diagnoses[0].text.replace("Your uncertainty", f"Your {noun}", 1)]
    right = key.statistic if key.exercise.ask in ("sd", "sem") else key.uncertainty
    start = f"Your {noun} is too {'large' if spread.number > right else 'small'}"
    if not diagnoses and right and abs(spread.number / right - 1) < 0.12:
        return [f"{start}, though close. Keep more figures in your working, and round only at the end."]
    if not diagnoses:
        return [f"{start}, and no slip that we know gives it. Check each stage of your working."]
    texts = [diagnoses[0].text]
    if len(diagnoses) > 1 and "two slips" not in texts[0]:
        texts.append(f"Or {diagnoses[1].text[0].lower()}{diagnoses[1].text[1:].partition('?')[0]}?")
    wanted = "the unrounded number, or your steps" if spread.figures < 3 else "your steps"
    return [f"{start}.", *texts, f"To be sure, we would need {wanted}."]


def _unit(marked: Marked, key: Key) -> str:
    unit = "%" if key.exercise.ask == "percent" else key.model.unit.text
    if marked.answer.unit == "missing":
        return f"The unit is missing; the numbers were marked as if in {unit}."
    if marked.answer.unit == "wrong":
        wanted = f"the numbers were marked as if in {unit}" if unit else "this result is a plain number"
        return f"{marked.answer.typed.units} is the wrong kind of unit: {wanted}."
    return ""


def _presentation(marked: Marked, key: Key) -> str:
    spread = marked.answer.uncertainty
    # A student still looking for the uncertainty has been asked for it unrounded.
    if spread is None or not spread.digits or not marked.marks["uncertainty"]:
        return "The rounding also needs attention once the number is right." if marked.layout == "place" else ""
    if marked.layout == "figures":
        ending = ", and end the value at the same place" * (marked.marks["value"] is not None)
        return (
            f"Round the uncertainty, {show_decimal(spread.digits)}{'%' * marked.answer.relative}, to "
            f"{key.policy.rounding.advice}{ending}."
        )
    return "Make the value end at the same decimal place as the uncertainty." if marked.layout == "place" else ""


def _authors_words(marked: Marked, key: Key, diagnoses: list[Diagnosis]) -> list[str]:
    """What the author wrote for this wrong answer, or for the slip named first."""
    found, mine = [], marked.answer
    for wrong, text in key.policy.feedback.items():
        if diagnoses and wrong == diagnoses[0].id:
            found.append(str(text))
            continue
        with contextlib.suppress(TutorError):
            typed = interpret(wrong, decimal=key.policy.decimal, counts=key.policy.counts, alone=True).likely[0]
            theirs = answers(typed, key.exercise, unit_implied=True)[0]
            value, spread = (
                (None, theirs.value) if is_what_if(wrong) and theirs.value else (theirs.value, theirs.uncertainty)
            )
            same_value = value is None or (mine.value and value.is_value(mine.value.number, key.uncertainty))
            same_spread = spread is None or (
                mine.uncertainty and replace(spread, shift=0.0).covers(mine.uncertainty.number, key.policy.tolerance)
            )
            if same_value and same_spread:
                found.append(str(text))
    return found[:1]
