"""Each way of working back wrongly, with the number that it gives."""

import pytest

from tests.kinds.planning.questions import PAIR, needed
from tutor import check

TWICE = ("a - 2*b", PAIR | {"b": "500 cm"}, "b", "5 m")  # b may pass on 4 m, so u(b) = 2 m
RAMP = ("R*sin(A)", {"R": "4 m", "A": "60°"}, "A", "3 cm")  # the slope is 2 m/rad, so u(A) = 0.015 rad


@pytest.mark.parametrize(
    ("problem", "typed", "words"),
    [
        (TWICE, "4.00 m", "stopping at what b may pass on"),
        (TWICE, "800 cm", "multiplying by the slope"),
        (RAMP, "3.44°", "multiplying by the slope"),  # 0.06 rad
        (RAMP, "0.0300", "stopping at what A may pass on"),
        (RAMP, "0.0150°", "leaving the ± in radians"),
    ],
)
def test_a_slip_with_a_slope_is_known_whatever_unit_the_input_is_in(problem, typed, words):
    assert words in check(needed(*problem), typed).feedback
