"""The tag on an exported question, such as [density #6zwuji5q-…], which says what numbers it was set with.

The code holds the numbers themselves, so a quiz can be graded however fresh numbers are made by then. It is not plain
text, since a question may hide an input, and it ends in a check, since a platform or an editor may damage it.
Quizzes already exported rely on this coding: never change it.
"""

from __future__ import annotations

import base64
import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass

from tutor.problems.exercise import Exercise

TAG = re.compile(r"\[\s*([^\[\]#\s][^\[\]#]*)(?:#([^\[\]]*))?\]")
_BETWEEN = "\x1f"
# Each of these is one hex digit. Any other byte is f and then two.
_SHORT = dict(zip([*"0123456789.", " ± ", ", ", " ", _BETWEEN], "0123456789abcde", strict=True))
_LONG = {digit: text for text, digit in _SHORT.items()}
_CHECK_BYTES = 3
_GROUP = 8  # characters between hyphens, where a line can break


@dataclass(frozen=True)
class Tag:
    name: str  # of an exercise, or of one of its parts
    code: str = ""  # empty in a bare [density]

    @property
    def numbers(self) -> dict[str, str] | None:
        """For the whole exercise's `with_numbers`. None if there is no code, or it is damaged."""
        letters = re.sub(r"[\W_]", "", self.code).upper()
        try:
            data = base64.b32decode(letters + "=" * (-len(letters) % 8))
            body, check = data[:-_CHECK_BYTES], data[-_CHECK_BYTES:]
            texts = _unpacked(body).split(_BETWEEN)
        except ValueError:
            return None
        return dict(zip(texts[::2], texts[1::2], strict=False)) if check == _check(body) else None


def variant_tag(exercise: Exercise, name: str | None = None) -> str:
    """To put in the question's text. For a part that is asked alone, give the whole exercise and the part's id."""
    if not exercise.numbers:
        return f"[{name or exercise.id}]"
    body = _packed(_BETWEEN.join(text for pair in exercise.numbers.items() for text in pair))
    letters = base64.b32encode(body + _check(body)).decode().rstrip("=").lower()
    code = "-".join(letters[start : start + _GROUP] for start in range(0, len(letters), _GROUP))
    return f"[{name or exercise.id} #{code}]"


def tags_in(text: str) -> Iterator[Tag]:
    """All that has a tag's form. The caller knows which names are the set's."""
    for match in TAG.finditer(text):
        yield Tag(match[1].strip(), (match[2] or "").strip())


def _check(body: bytes) -> bytes:
    return zlib.crc32(b"errbar" + body).to_bytes(4, "big")[:_CHECK_BYTES]


def _packed(text: str) -> bytes:
    pieces = re.findall(r" ± |, |.", text, re.DOTALL)
    digits = "".join(_SHORT.get(piece) or "".join(f"f{byte:02x}" for byte in piece.encode()) for piece in pieces)
    return bytes.fromhex(digits + "f" * (len(digits) % 2))


def _unpacked(body: bytes) -> str:
    pieces = re.findall(r"f(..)|([^f])", body.hex())
    return b"".join(bytes.fromhex(byte) if byte else _LONG[digit].encode() for byte, digit in pieces).decode()
