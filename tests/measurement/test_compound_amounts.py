"""An amount written in two pieces is refused for that reason, and never read as one of the pieces."""

import pytest

from tutor import TutorError, check, load_set, read_measurement


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1:31.2 ± 0.2 s", "colon"),
        ("t = 12:05.25 ± 0.05 s", "colon"),
        ("1:31,2 ± 0,2 s", "colon"),
        ("2 min 31 s", "two units"),
        ("2 min 31.5 s ± 0.5 s", "two units"),
        ("1 h 20 min ± 2 min", "two units"),
        ("5 ft 3 in ± 1 in", "two units"),
        ("20° 30' ± 5'", "two units"),
        ("(100.0 ± 0.4)π", "π outside"),
        ("(100.0 ± 0.4) pi rad/s", "π outside"),
    ],
)
def test_it_is_refused_for_its_real_cause(text, cause):
    with pytest.raises(TutorError, match=cause):
        read_measurement(text)
    assert check(load_set()["speed"], text).status == "unreadable"


@pytest.mark.parametrize("text", ["Q1:31.2 ± 0.2 s", "1: 31.2 ± 0.2 s", "t:31.2 ± 0.2 s"])
def test_a_label_before_a_colon_is_still_set_aside(text):
    assert read_measurement(text).value == 31.2
