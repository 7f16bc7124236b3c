"""What a set's file holds, with the line of each piece, and the faults found there."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from tutor.errors import TutorError, printable


class YamlText(str):
    line = 0


class YamlList(list[Any]):
    line = 0


class YamlMap(dict[str, Any]):
    line = 0


def line_of(data: Any, key: str | None = None) -> int:
    """Where a value, or one of a mapping's keys, stands. 0 for data that came from no file."""
    if key is not None and isinstance(data, dict):
        data = next((written for written in data if written == key), data)
    return int(getattr(data, "line", 0))


@dataclass(frozen=True)
class Fault:
    file: str
    line: int
    message: str

    def __str__(self) -> str:
        return printable(f"{self.file}:{self.line}: {self.message}" if self.line else f"{self.file}: {self.message}")


class SetError(TutorError):
    """Everything that is wrong with a problem set."""

    def __init__(self, faults: list[Fault]) -> None:
        self.faults = sorted(dict.fromkeys(faults), key=lambda fault: (fault.file, fault.line))
        super().__init__("\n".join(map(str, self.faults)))


@dataclass
class Faults:
    """Collects one file's errors, so that they can all be reported together."""

    file: str
    recorded: list[Fault] = field(default_factory=list)

    def add(self, line: int, message: str) -> None:
        self.recorded.append(Fault(self.file, line, message))

    @contextlib.contextmanager
    def at(self, line: int, what: str = "") -> Iterator[None]:
        try:
            yield
        except TutorError as error:
            self.add(line, f"{what}: {error}" if what else str(error))
