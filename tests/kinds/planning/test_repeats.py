"""Which counts of readings are right, and what a count rests on."""

import pytest

from tests.kinds.planning.questions import TIMES, repeats
from tutor import check


def right_counts(question, counts):
    return [count for count in counts if check(question, str(count)).score == 1]


@pytest.mark.parametrize(
    ("single", "target", "tried", "right"),
    [
        (TIMES, "0.05 s", range(25, 29), [26, 27]),  # 0.065/0.05² = 26, and (0.255/0.05)² = 26.01
        ("2.0 ± 0.201 s", "0.05025 s", range(15, 19), [16]),  # 0.0503 leaves more room, so asks for no more
        ("2.0 ± 0.4016 s", "0.1004 s", range(15, 19), [16, 17]),  # (0.4016/0.100)² = 16.1
        ("2.0 ± 0.4004 s", "0.1001 s", range(15, 19), [16, 17]),  # the same, though (0.400/0.100)² = 16
        ("2.0 ± 0.2 s", "0.01 s", range(399, 407), [400, 401, 402, 403, 404]),  # within 1%
    ],
)
def test_more_readings_are_right_only_if_rounded_working_gives_them(single, target, tried, right):
    assert right_counts(repeats("", {"t": single}, "", target), tried) == right
