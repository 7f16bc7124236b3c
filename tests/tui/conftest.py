import pytest

from tutor.tui import base


@pytest.fixture(autouse=True)
def _every_enter_is_meant(monkeypatch):
    """A script reads a screen faster than a person does."""
    monkeypatch.setattr(base, "_DOUBLE_TAP", 0)
