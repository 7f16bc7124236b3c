"""Which numbers a question was set with, from its text in a download: by its tag, and by the numbers that it shows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from functools import lru_cache

from tutor.classroom.submissions.submission import QuizSetting
from tutor.classroom.variant_tags import TAG, Tag, tags_in
from tutor.errors import MAX_WORDING, TutorError
from tutor.problems.exercise import Exercise, in_a_sentence
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.blocks import Bullets, Document, Heading, Paragraph
from tutor.teaching.fresh_numbers import varying
from tutor.teaching.solutions.statement import whole_statement

_NUMERAL = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
_TOKEN = re.compile(rf"{_NUMERAL.pattern}|[^\W0-9_]+|[±%°−-]")
_ANY_NUMBER = "#"
_SAME_WORDING = 0.9  # the share of the prompt's words that a copy keeps; with fewer, numbers may have changed places
_LEAST_RUN = 3  # words that must match in a row before a number among them is taken to be the same one
_UNWRAPPED = 10_000  # columns

_NO_TEXT = (
    "The download does not say which numbers this student had, and the answer does not fit those in the set. "
    "Download it again with the question text, or mark it by hand."
)
_OTHER_NUMBERS = (
    "The question's text in the download has numbers that are not the set's, and the answer fits neither. "
    "Make the set agree with the quiz, or mark it by hand."
)
_UNFIT = "The numbers in the question's tag do not fit the set. Grade with the set that the quiz was exported from."


class _Text:
    """Words and numbers, however they were spaced, wrapped or capitalised."""

    def __init__(self, text: str) -> None:
        text = re.sub(r"\+ ?/? ?-|\\pm\b", "±", text[:MAX_WORDING]).replace("−", "-")
        self.tokens = [token.casefold().replace(",", ".") for token in _TOKEN.findall(text)]
        self.outline = [_ANY_NUMBER if _NUMERAL.match(token) else token for token in self.tokens]

    def runs_shared_with(self, other: _Text) -> Iterator[dict[int, int]]:
        """Places here, with the same places there."""
        for here, there, size in SequenceMatcher(None, self.outline, other.outline, False).get_matching_blocks():
            yield {here + step: there + step for step in range(size)}

    def places_of(self, piece: _Text) -> Iterator[range]:
        size = len(piece.tokens)
        for start in range(len(self.tokens)):
            if size and self.tokens[start : start + size] == piece.tokens:
                yield range(start, start + size)


@lru_cache(maxsize=1024)
def setting_of(whole: Exercise, text: str, *, in_boxes: bool) -> QuizSetting:
    """Answers `in_boxes` are to one of our exports, which may have had variants whatever its text says."""
    tag = next((tag for tag in tags_in(text) if tag.code and _is_about(tag, whole)), None)
    shown = _Text(TAG.sub(lambda match: " " if match[2] else match[0], text))
    if tag and (numbers := tag.numbers):
        return _tagged(whole, numbers, shown)
    return _untagged(whole, shown, may_vary=bool((in_boxes or tag) and varying(whole)))


@lru_cache(maxsize=1024)
def _with_numbers(whole: Exercise, numbers: tuple[tuple[str, str], ...]) -> Exercise:
    return whole.with_numbers(dict(numbers))


def set_with(whole: Exercise, numbers: Mapping[str, str]) -> Exercise:
    """The same object each time, so that a variant's key is worked out once for the class."""
    return _with_numbers(whole, tuple(numbers.items()))


def _is_about(tag: Tag, whole: Exercise) -> bool:
    return tag.name.casefold() in {exercise.id.casefold() for exercise in (whole, *whole.parts)}


def _tagged(whole: Exercise, numbers: dict[str, str], shown: _Text) -> QuizSetting:
    """The student saw the text, so a number that the teacher edited there outranks the tag."""
    try:
        exported = set_with(whole, numbers)
    except TutorError as error:
        return QuizSetting(fault=f"{_UNFIT} {error}")
    read = _numbers_shown(exported, shown)
    if _is_a_copy(exported, shown) and _accounts_for(whole, numbers | read, shown):
        return QuizSetting(numbers | read, is_sure=True)
    is_edited = (numbers | read) != numbers or _is_a_copy(exported, shown)
    return QuizSetting(numbers, is_sure=True, doubt=_OTHER_NUMBERS if is_edited else "")


def _untagged(whole: Exercise, shown: _Text, *, may_vary: bool) -> QuizSetting:
    read = _numbers_shown(whole, shown)
    numbers = whole.numbers | read
    is_unseen = may_vary and not read.keys() >= set(varying(whole))
    if not _accounts_for(whole, numbers, shown):
        return QuizSetting(doubt=_OTHER_NUMBERS)
    if _is_a_copy(whole, shown):
        return QuizSetting(numbers if read else None, doubt=_NO_TEXT if is_unseen else "")
    if _has_strange_numbers(whole, shown):
        return QuizSetting(numbers if read else None, doubt=_OTHER_NUMBERS)
    return QuizSetting(doubt=_NO_TEXT if is_unseen else "")


@lru_cache(maxsize=1024)
def _statement(exercise: Exercise) -> _Text:
    """Without drawings and tables, which each platform turns into text in its own way."""
    blocks = whole_statement(exercise, formula=False)
    worded: Document = [block for block in blocks if isinstance(block, Heading | Paragraph | Bullets)]
    return _Text(as_text(worded, _UNWRAPPED))


def _is_a_copy(exercise: Exercise, shown: _Text) -> bool:
    prompt = _Text(exercise.wording)
    return sum(map(len, prompt.runs_shared_with(shown))) >= _SAME_WORDING * len(prompt.tokens) > 0


def _numbers_shown(exercise: Exercise, shown: _Text) -> dict[str, str]:
    """Each input whose place in the statement can be found in the text, with the digits that are there."""
    statement, numbers = _statement(exercise), {}
    runs, taken = list(statement.runs_shared_with(shown)), set[int]()
    written_out = [name for name, given in exercise.inputs.items() if name in exercise.numbers and not given.drawn]
    for name in sorted(written_out, key=lambda name: _first_mention(exercise, name)):
        given = exercise.inputs[name]
        places = statement.places_of(_Text(in_a_sentence(given)))
        place = next(filter(taken.isdisjoint, places), range(0))
        taken.update(place)
        if text := _with_digits(given.text, _numeral_pairs(statement, shown, runs, place)):
            numbers[name] = text
    return numbers


def _first_mention(exercise: Exercise, name: str) -> int:
    """Two inputs with the same numbers can be told apart only by their order."""
    return f"{exercise.prompt}{{{name}}}".index(f"{{{name}}}")


def _numeral_pairs(statement: _Text, shown: _Text, runs: list[dict[int, int]], place: range) -> list[tuple[str, str]]:
    run = next((run for run in runs if run.keys() >= set(place)), {})
    numerals = [at for at in place if at in run and statement.outline[at] == _ANY_NUMBER]
    return [(statement.tokens[at], shown.tokens[run[at]]) for at in numerals]


def _with_digits(text: str, pairs: Sequence[tuple[str, str]]) -> str:
    """Empty unless the text's numerals begin with the old ones. Any after those are a unit's powers."""
    old = [numeral.replace(",", ".") for numeral in _NUMERAL.findall(text)]
    if not pairs or old[: len(pairs)] != [before for before, _ in pairs]:
        return ""
    new = iter(after for _, after in pairs)
    return _NUMERAL.sub(lambda match: _spelt_as(match[0], next(new)), text, len(pairs))


def _spelt_as(old: str, new: str) -> str:
    return new.replace(".", ",") if "," in old else new


def _accounts_for(whole: Exercise, numbers: Mapping[str, str], shown: _Text) -> bool:
    """Whether the statement with these numbers agrees with the text, wherever their words do."""
    try:
        statement = _statement(set_with(whole, numbers))
    except TutorError:
        return False
    runs = [run for run in statement.runs_shared_with(shown) if len(run) >= _LEAST_RUN]
    return all(statement.tokens[here] == shown.tokens[there] for run in runs for here, there in run.items())


def _has_strange_numbers(whole: Exercise, shown: _Text) -> bool:
    """A number that the set lacks, next to a ± or an input's unit."""
    known = set(_statement(whole).tokens)
    units = {token for given in whole.inputs.values() for token in _Text(given.unit.text).tokens[:1]}
    before, after = ["", *shown.tokens], [*shown.tokens[1:], ""]
    return any(
        _NUMERAL.match(token) and token not in known and (left == "±" or right in {"±", *units})
        for left, token, right in zip(before, shown.tokens, after, strict=False)
    )
