import pytest

from tutor.classroom.submissions.times import read_time


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2026/03/02 1:05:09 pm GMT+5:30", "2026-03-02T13:05:09+05:30"),
        ("2026-03-02T12:05:09.25-08:00", "2026-03-02T12:05:09-08:00"),
        ("Monday, 2 March 2026  12:05 AM", "2026-03-02T00:05:00"),
        ("2. März 2026 13:05", "2026-03-02T13:05:00"),
        ("02.03.2026 13:05", "2026-03-02T13:05:00"),
        ("46083.5", "2026-03-02T12:00:00"),
    ],
)
def test_times(text, expected):
    assert read_time(text, "mdy").isoformat() == expected
