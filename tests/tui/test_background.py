import pytest

from tutor.tui.background import is_light


@pytest.mark.parametrize(
    ("reply", "setting", "expected"),
    [
        (b"\x1b]11;rgb:fdfd/f6f6/e3e3\x07", "15;0", True),
        (b"\x1b]11;rgb:1e1e/1e1e/2e2e\x1b\\", "0;15", False),
        (b"", "0;15", True),
        (b"", "15;default;0", False),
        (b"rgb:zz/zz/zz", "", False),
    ],
)
def test_the_terminals_own_word_comes_first(monkeypatch, reply, setting, expected):
    monkeypatch.setenv("COLORFGBG", setting)
    assert is_light(reply) is expected
