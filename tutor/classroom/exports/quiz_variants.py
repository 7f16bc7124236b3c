"""The variants of an exercise from which a platform's quiz draws."""

from __future__ import annotations

from tutor.problems.exercise import Exercise
from tutor.teaching.variants import variant

_TRIES = 3  # for each variant wanted, since some come out alike


def distinct_variants(written: Exercise, count: int, seed: str) -> list[Exercise]:
    """The exercise as written comes first. There are fewer than `count` where the ranges hold no more."""
    distinct = {str(written.numbers): written}
    for index in range(_TRIES * count):
        if len(distinct) < count:
            fresh = variant(written, f"{seed} {index}")
            distinct.setdefault(str(fresh.numbers), fresh)
    return list(distinct.values())
