"""What a student says their ± stands for: (k=2), 95% confidence, 1σ."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from statistics import NormalDist

from tutor.errors import quote
from tutor.measurement.interpretation import Interpretations
from tutor.measurement.measurement import Measurement

_FACTOR = r"(?:coverage factor(?: of| is)?(?: k)? ?=?|k ?=) ?(?P<k>[1-4](?:[.,][0-9]{1,3})?)(?![0-9]|[.,][0-9])"
_LEVEL = r"(?P<level>68|9[059])(?:[.,][0-9]{1,2})? ?%"
_CONFIDENCE = (
    r" ?(?:C\.?[IL]\b\.?|conf(?:idence|\.)?(?: (?:level|interval|limits?))?|coverage|level(?: of confidence)?)"
)
_SIGMAS = r"(?P<k>[1-3])[ -]?(?:σ|sigma\b)"
_INTO = r"(?:,? ?\b(?:at|with|for|using) (?:an? |the )?|, ?)?"
_AFTER_THE_RESULT = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"{_INTO}(?<![\w/]){_FACTOR}(?= ?(?:[,;).]|$))",
        rf"{_INTO}(?<![^ (,]){_SIGMAS}(?= ?(?:[,;).]|$))",
        rf"(?:(?<=\()|\bat |, ?(?=\S+\))){_LEVEL}(?= ?(?:[,;).]|$))",
    )
]
_ANYWHERE = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"{_INTO}(?<![0-9.]){_LEVEL}{_CONFIDENCE}",
        rf"(?<=\(){_FACTOR}(?= ?[,)])",
        rf"(?<=\(){_SIGMAS}(?= ?[,)])",
        rf",? (?:at|with) {_FACTOR}$",
    )
]
_A_RESULT = re.compile(r"± ?[0-9.(√s]|[0-9]\([0-9]+\)")
_LEFT_EMPTY = re.compile(r" ?\([ ,;]*\)")

EXPANDED = "expanded"  # as a coverage: the question sets the factor
_ASKED = {"standard": (1.0, "one standard deviation"), "95": (NormalDist().inv_cdf(0.975), "a 95% range")}
_SAME = {"standard": (0.95, 1.05), "95": (1.9, 2.9)}  # Student's t takes a 95% factor up to 2.8 for five readings


@dataclass(frozen=True)
class Footing:
    typed: str
    factor: float  # how many standard deviations the ± is said to be


def without_footing(text: str) -> tuple[str, Footing | None]:
    """A factor outranks a percentage, as in (k=2, 95%)."""
    matches = []
    for pattern in (*_ANYWHERE, *_AFTER_THE_RESULT):
        result = _A_RESULT.search(text)
        start = 0 if pattern in _ANYWHERE else result.end() if result else len(text)
        if match := pattern.search(text, start):
            matches.append(match)
            text = text[: match.start()] + text[match.end() :]
    if not matches:
        return text, None
    stated = max(matches, key=lambda match: "k" in match.groupdict())
    return _LEFT_EMPTY.sub("", text).strip(":, "), Footing(stated[0].strip(", "), _factor(stated))


def _factor(stated: re.Match[str]) -> float:
    if "k" in stated.groupdict():
        return float(stated["k"].replace(",", "."))
    level = re.match(r"[0-9.,]+", stated.string[stated.start("level") :])
    assert level
    return NormalDist().inv_cdf((1 + float(level[0].replace(",", ".")) / 100) / 2)


def on_footing(meanings: Interpretations, footing: Footing, coverage: str) -> Interpretations:
    """Converted to the question's footing. It may also be right as it stands, and only misdescribed."""
    said = quote(footing.typed)
    fix = "Give it on the same footing as the inputs, with nothing after the unit."
    meanings = replace(meanings, caveat=f"With {said}, that ± has its own coverage. {fix}")
    if coverage == EXPANDED:
        return meanings  # a label does not make a ± expanded, so the number is marked as it stands
    if coverage not in _ASKED:
        limit = f"Here a ± is a limit, so {said} is set aside."
        return meanings.with_remark(limit if coverage else f"{said} will be allowed for in marking.")
    (asked, name), (low, high) = _ASKED[coverage], _SAME[coverage]
    if low <= footing.factor <= high:
        return meanings.with_remark(f"Here a ± is {name}, which agrees with {said}.")
    ratio = asked / footing.factor
    change = f"multiplied by {ratio:.3g}" if ratio > 1 else f"divided by {1 / ratio:.3g}"

    def converted(typed: Measurement) -> Measurement:
        return replace(typed, to_footing=ratio)

    changed = meanings.with_each(converted).with_remark(f"Here a ± is {name}, so for {said} yours is {change}.")
    kept = meanings.with_remark(f"Here a ± is {name}, which {said} is not. Yours is marked as it stands.")
    return replace(changed, likely=changed.likely + kept.likely, spare=changed.spare + kept.spare)
