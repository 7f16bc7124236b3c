"""Noticing that most of a class agrees on something other than the key."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator

from tutor.classroom.results.records import MarkedAnswer, Record, who_answered
from tutor.grading.diagnosis.catalogue import OTHER_METHOD, title_of
from tutor.problems.exercise import Question

_SAME_UNCERTAINTY = 1.06**2 - 1  # the width of a window 6% either way, which is the same answer but for rounding
_SAME_VALUE = _SAME_UNCERTAINTY / 6  # a value is given to more figures
_FEWEST = 3  # two can agree by chance


def consensus(records: list[Record], question: Question) -> str:
    """A warning, or nothing."""
    answered = who_answered(records, question.id)
    for what, group in _agreeing_groups(answered, question):
        if len(group) >= _FEWEST and 2 * len(group) > len(answered):
            typical = group[len(group) // 2]
            return (
                f"{question.id}: {len(group)} of the {len(answered)} who answered agree on {what} that is not the key, "
                f"such as {typical.read_as}.{_cause(typical)} Check the key and the wording, and how it was taught."
            )
    return ""


def _agreeing_groups(answered: list[Record], question: Question) -> Iterator[tuple[str, list[MarkedAnswer]]]:
    name = question.id
    wrong = [record for record in answered if record.answers[name].status != "correct"]
    if question.options and wrong:
        yield "an answer", _commonest_pick([record.answers[name] for record in wrong])
    yield "a value", _largest_cluster(wrong, name, "value", _SAME_VALUE)
    yield "an uncertainty", _largest_cluster(wrong, name, "uncertainty", _SAME_UNCERTAINTY)


def _commonest_pick(answers: list[MarkedAnswer]) -> list[MarkedAnswer]:
    [(commonest, _)] = Counter(answer.read_as for answer in answers).most_common(1)
    return [answer for answer in answers if answer.read_as == commonest]


def _largest_cluster(records: list[Record], name: str, mark: str, width: float) -> list[MarkedAnswer]:
    """Of the answers that lost this mark, the most whose ratios to the key lie within `width` of one another."""
    lost = [record for record in records if record.answers[name].marks.get(mark) is False]
    pairs = [(ratio, record.answers[name]) for record in lost if (ratio := record.ratio(name, mark))]
    pairs.sort(key=lambda pair: pair[0])
    return [answer for _, answer in pairs[_fullest_window([ratio for ratio, _ in pairs], width)]]


def _fullest_window(ratios: list[float], width: float) -> slice:
    windows = (slice(start, bisect_right(ratios, ratio + abs(ratio) * width)) for start, ratio in enumerate(ratios))
    return max(windows, key=lambda window: window.stop - window.start, default=slice(0))


def _cause(answer: MarkedAnswer) -> str:
    if not answer.diagnoses:
        return ""
    if answer.diagnoses[0].id == OTHER_METHOD and answer.matches:
        return f" That is the result by {answer.matches[0]}."
    return f" It fits this slip: {title_of(answer.diagnoses[0].id).lower()}."
