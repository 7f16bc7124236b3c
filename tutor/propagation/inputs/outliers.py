"""Tests of whether one reading lies too far from the rest. They only report: nothing here drops a reading."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal

from tutor.errors import TutorError, choose, listed, quote
from tutor.measurement.formatting import show, show_decimal, show_result
from tutor.measurement.rounding import SURE_FIGURES, Rounding
from tutor.measurement.units import Unit
from tutor.propagation.inputs.distributions import students_t
from tutor.propagation.inputs.readings import Readings

_FEWEST = 3  # of two readings, neither is the odd one
_HALF_A_READING = 0.5  # Chauvenet's line
_FEWEST_FOR_CHAUVENET = 5  # of four readings none can be over 1.5 s from the mean, which is never enough
# Dixon's critical ratios for 3 to 10 readings, two-sided, by confidence.
_DIXON = {
    90: (0.941, 0.765, 0.642, 0.560, 0.507, 0.468, 0.437, 0.412),
    95: (0.970, 0.829, 0.710, 0.625, 0.568, 0.526, 0.493, 0.466),
    99: (0.994, 0.926, 0.821, 0.740, 0.680, 0.634, 0.598, 0.568),
}
_SPELLINGS = {"dixon": "q", "dixon's": "q", "chauvenet's": "chauvenet", "grubbs'": "grubbs", "grubbs's": "grubbs"}


@dataclass(frozen=True)
class OutlierTest:
    test: str
    confidence: int | None  # in percent; Chauvenet's criterion has none
    position: int  # of the suspect among the readings, from 0
    suspect: Decimal
    statistic: float  # Chauvenet's n·P, Dixon's Q or Grubbs's G
    threshold: float
    is_outlier: bool


def _furthest(readings: Readings) -> tuple[int, float]:
    """The reading furthest from the mean, and its distance in standard deviations."""
    position = max(range(readings.count), key=lambda index: abs(readings.deviations[index]))
    return position, abs(readings.deviations[position]) / readings.sd if readings.sd else 0.0


def chauvenet(readings: Readings, _: int = 95) -> OutlierTest:
    """An outlier if n·P < ½, where P is the chance of a normal reading so far from the mean."""
    position, distance = _furthest(readings)
    expected = readings.count * math.erfc(distance / math.sqrt(2))
    suspect = readings.digits[position]
    return OutlierTest("chauvenet", None, position, suspect, expected, _HALF_A_READING, expected < _HALF_A_READING)


def dixon(readings: Readings, confidence: int = 95) -> OutlierTest:
    """Q = gap/range, for the end reading with the larger gap to its neighbour."""
    ratios, ordered = _DIXON[confidence], sorted(readings.digits)
    if readings.count >= _FEWEST + len(ratios):
        most = _FEWEST + len(ratios) - 1
        raise TutorError(f"The Q test is for {_FEWEST} to {most} readings, and there are {readings.count}. Use grubbs.")
    gap, suspect = max((ordered[1] - ordered[0], ordered[0]), (ordered[-1] - ordered[-2], ordered[-1]))
    q, threshold = float(gap / (ordered[-1] - ordered[0])) if gap else 0.0, ratios[readings.count - _FEWEST]
    return OutlierTest("q", confidence, readings.digits.index(suspect), suspect, q, threshold, q > threshold)


def grubbs(readings: Readings, confidence: int = 95) -> OutlierTest:
    """G = |x − mean|/s, against (n − 1)/√n · √(t²/(n − 2 + t²)), with t at α/2n for n − 2 degrees of freedom."""
    n, (position, g) = readings.count, _furthest(readings)
    t = students_t(n - 2, 1 - (1 - confidence / 100) / n)
    threshold = (n - 1) / math.sqrt(n) * t / math.sqrt(n - 2 + t * t)
    return OutlierTest("grubbs", confidence, position, readings.digits[position], g, threshold, g > threshold)


OUTLIER_TESTS: dict[str, Callable[[Readings, int], OutlierTest]] = {
    "chauvenet": chauvenet,
    "q": dixon,
    "grubbs": grubbs,
}


def outlier_test(readings: Readings, text: str) -> OutlierTest:
    """`text` is like 'chauvenet', 'q' or 'grubbs 99%'."""
    match = re.fullmatch(r"(.*?)(?:[ -]test)?(?:[ (]*(?:at )?(\d{1,3}) ?%?\)?)?", text.strip().lower(), re.DOTALL)
    assert match
    name, confidence = choose(_SPELLINGS.get(match[1], match[1]), OUTLIER_TESTS, "outlier test"), int(match[2] or 95)
    if name == "chauvenet" and match[2]:
        raise TutorError("Chauvenet's criterion has no confidence level. Write just chauvenet.")
    if confidence not in _DIXON:
        raise TutorError(f"In {quote(text)} the confidence must be {listed((f'{level}%' for level in _DIXON), 'or')}.")
    if readings.count < _FEWEST:
        raise TutorError(f"An outlier test needs at least {_FEWEST} readings; there are {readings.count}.")
    return OUTLIER_TESTS[name](readings, confidence)


def outlier_note(found: OutlierTest, readings: Readings, x: str, unit: Unit) -> str:
    """`x` is the input's name."""
    title = {"chauvenet": "Chauvenet's criterion", "q": "Dixon's Q test", "grubbs": "Grubbs's test"}[found.test]
    lead = f"{title} on {x}" + (f", at {found.confidence}%" if found.confidence else "")
    if not readings.sd:
        return f"{lead}: the readings are all the same, so none is an outlier."
    line = f", line {readings.lines[found.position]}" if readings.lines else ""
    suspect = f"{unit.after(show_decimal(found.suspect))} (reading {found.position + 1}{line})"
    verdict = "an outlier" if found.is_outlier else "not an outlier"
    return f"{lead}: {suspect} has {_against_threshold(found)}, so it is {verdict}.{_caution(found, readings, unit)}"


def _against_threshold(found: OutlierTest) -> str:
    apart = (count for count in range(3, SURE_FIGURES) if show(found.statistic, count) != show(found.threshold, count))
    count = next(apart, 3)
    name, side = {"chauvenet": ("n·P", "under"), "q": ("Q", "over"), "grubbs": ("G", "over")}[found.test]
    side = side if found.is_outlier else f"not {side}"
    return f"{name} = {show(found.statistic, count)}, which is {side} {show(found.threshold, count)}"


def _caution(found: OutlierTest, readings: Readings, unit: Unit) -> str:
    if not found.is_outlier:
        is_powerless = found.test == "chauvenet" and readings.count < _FEWEST_FOR_CHAUVENET
        return f" With {readings.count} readings this criterion can never find one." if is_powerless else ""
    rest = replace(readings, digits=readings.digits[: found.position] + readings.digits[found.position + 1 :], lines=())
    if not rest.sd:
        return " It has been kept. The others are identical, so the test would say this however near it lay."
    without = show_result(rest.mean, rest.uncertainty("sem"), unit, Rounding("two"))
    return (
        f" It has been kept. Without it, the mean and its standard error would be {without}. "
        "If you remove it, say so in your report."
    )
