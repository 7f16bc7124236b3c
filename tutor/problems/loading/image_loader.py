"""The images that one file of a set names: from beside it, or from the copies that a manifest holds."""

from __future__ import annotations

import base64
import contextlib
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from tutor.errors import TutorError, nearest, quote
from tutor.problems.loading.sources import Source
from tutor.problems.markup.finding import MARKUP
from tutor.problems.markup.images import MAX_IMAGE_BYTES, Image, checked_image

IMAGES = "images"  # the key under which a section's data holds them; an author cannot write it
_PROSE = ("lesson", "prompt", "why", "hints", "choices", "pages", "text", "ask")
_HOLDERS = ("exercises", "example", "parts", "pages", "predict")
_ADDRESS = re.compile(r"[A-Za-z][\w+.-]+:|//")


def authors_prose(data: Any) -> Iterator[str]:
    """Each text of a file that may hold markup."""
    if isinstance(data, list):
        for item in data:
            yield from authors_prose(item)
    elif isinstance(data, dict):
        for key, value in data.items():
            if key in _HOLDERS:
                yield from authors_prose(value)
            if key in _PROSE:
                yield from (text for text in (value if isinstance(value, list) else [value]) if isinstance(text, str))


def images_beside(source: Source) -> dict[str, Image]:
    images = {}
    for text in authors_prose(source.data):
        for name in (match["target"] for match in MARKUP.finditer(text)):
            if name and name not in images:
                try:
                    images[name] = _read(name, source)
                except TutorError as error:
                    source.faults.add(source.line_with(name, text), f"The image {quote(name, 80)} {error}")
    return images


def _read(name: str, source: Source) -> Image:
    if _ADDRESS.match(name):
        raise TutorError("is an address. Save the image beside the set, and give its file name.")
    path = source.folder / name.replace("\\", "/")
    try:
        if not os.path.lexists(path):
            path = source.folder / unquote(name).replace("\\", "/")
        if os.path.isabs(name) or not path.resolve().is_relative_to(source.root.resolve()):
            raise TutorError("must be in the set's folder, and named from there. Put a copy beside the set.")
        if not path.is_file():
            raise TutorError(f"is not there. {_advice(path)}")
        with path.open("rb") as file:
            return checked_image(file.read(MAX_IMAGE_BYTES + 1), str(path))
    except (OSError, ValueError, RuntimeError) as error:
        raise TutorError(f"cannot be read: {getattr(error, 'strerror', None) or 'check its name'}.") from None


def _advice(path: Path) -> str:
    close = nearest(path.name, os.listdir(path.parent), 0.75) if path.parent.is_dir() else None
    return f"Did you mean {quote(close)}?" if close else "Put it beside the set, or correct its name."


def stored_images(copies: Any) -> dict[str, Image]:
    """No file is opened. Text that names an image with no sound copy stays text."""
    images = {}
    for name, encoded in copies.items() if isinstance(copies, dict) else ():
        with contextlib.suppress(TutorError, ValueError, TypeError):
            images[name] = checked_image(base64.b64decode(encoded))
    return images
