"""What a Moodle quiz prints in and after its boxes, which grading must know too."""

from __future__ import annotations

from tutor.grading.key import key_for
from tutor.measurement.rounding import decimal_of
from tutor.problems.exercise import Question
from tutor.problems.kind import Shape

# These end or escape a cloze field, and Moodle decodes entities inside one, so look-alikes stand in.
IN_FIELD = str.maketrans("{}~#\\<>&\n", "()≈＃∖‹›＆ ")
_PLAIN_SIZES, _LEAST_PLAIN_UNCERTAINTY = (1e-3, 1e6), 1e-5  # what a box takes with no power of ten


def box_power(question: Question) -> int:
    """The power of ten printed after the boxes. Moodle's fixed slack would swamp very small numbers."""
    key = key_for(question)
    # Quizzes already exported are graded by this too, so for s it must go on using the result's own uncertainty.
    uncertainty = question.propagated.uncertainty if key.rule else key.uncertainty
    size = abs(key.value) or uncertainty
    awkward = 0 < uncertainty < _LEAST_PLAIN_UNCERTAINTY or not _PLAIN_SIZES[0] <= (size or 1) < _PLAIN_SIZES[1]
    return decimal_of(size).adjusted() if awkward and question.shape is not Shape.SHARE else 0
