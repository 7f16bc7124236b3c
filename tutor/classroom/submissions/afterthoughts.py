"""Lines that may overturn the answer that was marked. They change no mark: they only send it to a person."""

from __future__ import annotations

import re
from string import ascii_lowercase

from tutor.errors import TutorError
from tutor.grading.answer_reader import AnswerForm, read_choices, read_numeric
from tutor.problems.kind import Shape

_RETRACTS = re.compile(
    r"(?i)\b(?:sorry|oops|wait|actually|correction|edit|typo|mistake|wrong|ignore|redid|instead|i meant?|at first"
    r"|make that|should (?:be|read|say|have)"
    r"|changed my|second thoughts?|(?:scratch|scrap|forget) that|hm+|again)\b|\bno[,!]|^\*[^\s*][^*]*$"
)
_NAMES_A_QUESTION = re.compile(r"(?i)\b(?:q|question|exercise|problem|number)\.? ?\d")
_FIGURE = re.compile(r"\d*[.,]\d+|10\^\S+|(?<=± )\d+|\d+(?= ?%)")  # and not the 3 of 'times 3'
# The article is followed by a word, and the letter of an option by a verb or by nothing.
_LETTER = re.compile(r"(?i)(?<![\w'’./])(?![ai] (?!is\b|because\b)\w)([a-z])(?![\w'’/]|\.\w)")
_TURNS = re.compile(r"(?i)\b(?:but|(?:first|second|third|fourth|last|other) (?:one|option|choice))\b")
_CONCLUDES = re.compile(r"(?i)[=≈⇒→]|(?:so|therefore|hence|thus|final|answer|result|total|combined|overall|rounded)\b")
_CALCULATES = re.compile(r"(?:[\d(√]|sqrt).*=")
_STATES = re.compile(r"[^\d=]*=[^=%]*")  # 'dv = 0.09', with no arithmetic
_BARE = re.compile(r"[-+(±]* ?\d(?!.*(?:=|\b(?:from|for|is|in)\b))")
_SUPPOSES = re.compile(r"(?i)\b(?:if|would|could|was|without|unless)\b")


def retracts(line: str) -> bool:
    return bool(_RETRACTS.search(line))


def corrects_a_question(line: str) -> bool:
    """As a postscript does, far from the answer that it is about."""
    return bool(_NAMES_A_QUESTION.search(line)) and retracts(line)


def afterthought(form: AnswerForm, upto: list[str], after: list[str]) -> str:
    """The first line that may change the answer, which is the last line of `upto`. Empty if there is none."""
    changes = (
        line
        for line in after
        if retracts(line) or _has_a_new_figure(form, line, upto) or _leaves_the_choice(form, upto[-1], line)
    )
    return next(iter(after) if _lacks_its_unit(form, upto) else changes, "")


def passed_over(form: AnswerForm, marked: str, rivals: list[str]) -> str:
    """An earlier result, if the marked line may be only an aside. Arithmetic can follow its result or lead to it."""
    if _is_a_conclusion(form, marked):
        return ""
    conclusions = [line for line in rivals if _is_a_conclusion(form, line) and not _CALCULATES.search(line)]
    return next(reversed(conclusions if conclusions or _CALCULATES.match(marked) else rivals), "")


def _is_a_conclusion(form: AnswerForm, line: str) -> bool:
    """A result alone or under its own name, and not one that a remark or a side calculation mentions."""
    return not _SUPPOSES.search(line) and bool(_BARE.match(line) or _CONCLUDES.match(line) or _is_named(form, line))


def _is_named(form: AnswerForm, line: str) -> bool:
    """It starts with the result's name, or with that of its uncertainty."""
    return bool(form.result and re.match(rf"(?:[dδΔuσ][_(]?)?{re.escape(form.result)}\b", line))


def _has_a_new_figure(form: AnswerForm, line: str, earlier: list[str]) -> bool:
    """Working that is shown after its result has figures too, but in arithmetic and percentages."""
    if _is_named(form, line):
        line = line.rpartition("=")[2]
    known = set(_FIGURE.findall("\n".join(earlier)))
    return ("=" not in line or bool(_STATES.fullmatch(line))) and not known.issuperset(_FIGURE.findall(line))


def _lacks_its_unit(form: AnswerForm, lines: list[str]) -> bool:
    if form.shape is not Shape.MEASUREMENT or not any(unit.dimension for unit in form.units):
        return False
    try:
        return not read_numeric(form, lines[-1]).likely[0].units.dimension
    except TutorError:
        return False


def _leaves_the_choice(form: AnswerForm, answer: str, line: str) -> bool:
    return form.shape is Shape.CHOICE and (bool(_TURNS.search(line)) or _names_another_option(form, answer, line))


def _names_another_option(form: AnswerForm, answer: str, line: str) -> bool:
    letters = {letter.casefold() for letter in _LETTER.findall(line)} if form.is_lettered else set()
    picked = read_choices(form, answer)
    return any(
        letter in letters or re.search(rf"(?i)(?<!\w){re.escape(option)}(?!\w)", line)
        for index, (letter, option) in enumerate(zip(ascii_lowercase, form.options, strict=False))
        if index not in picked and option != "a"
    )
