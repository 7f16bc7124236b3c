"""The text of a PDF, of rich text, and of a web page."""

from __future__ import annotations

import io
import logging
import math
import re
from html.parser import HTMLParser
from typing import Any

from tutor.classroom.submissions.documents.office import PICTURE, SYMBOL_FONT, raised
from tutor.errors import TutorError

_MOST_PAGES, _MOST_DRAWING_BYTES = 60, 5_000_000
_SMALLER, _LIFT = 0.9, (0.15, 0.7)  # a power's size, and how far it is raised, as shares of the size of its line
_BREAKS = dict.fromkeys(("p", "div", "br", "li", "tr", "pre"), "\n")
_AT_START = _BREAKS | {"sup": "^", "img": f"\n{PICTURE}\n"}  # the text that a tag stands for
_AT_END = _BREAKS | {"td": "\t"}
_RTF_POWER = re.compile(r"\\super(?![a-z]) ?((?:\s*\\[a-z]+-?\d* ?)*)\s*(?=[-\d\\])")
_RTF_PICTURE = re.compile(r"\{\\(?:pict|object|NeXTGraphic)\b")


class _PdfPage:
    """Pieces of text as they are drawn. A power is told by being smaller and higher than what it follows."""

    def __init__(self) -> None:
        self.text, self._size, self._height = "", 0.0, 0.0
        self._is_after_a_power = False

    def add(self, text: str, page: list[float], own: list[float], _: Any, font_size: float) -> None:
        if not text.strip():
            self.text += "" if self._is_after_a_power else text
            return
        size = font_size * math.hypot(own[2], own[3]) * math.hypot(page[2], page[3])
        height = own[4] * page[1] + own[5] * page[3] + page[5]
        lift = (height - self._height) / (self._size or 1)
        if size < _SMALLER * self._size and _LIFT[0] < lift < _LIFT[1]:
            self.text, self._is_after_a_power = self.text.rstrip() + raised(text.strip()), True
            return
        if self._is_after_a_power:
            text = (" " if abs(lift) < _LIFT[0] else "\n") + text.lstrip()
        self.text, self._size, self._height, self._is_after_a_power = self.text + text, size, height, False


def pdf_text(data: bytes) -> str:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        pages = PdfReader(io.BytesIO(data)).pages
        if len(pages) > _MOST_PAGES:
            raise TutorError(f"This PDF has {len(pages)} pages; the limit is {_MOST_PAGES}.")
        return "\n".join(map(_pdf_page_text, pages)).translate(SYMBOL_FONT)
    except TutorError:
        raise
    except Exception as error:  # pypdf lets through whatever a broken file causes
        raise TutorError("This PDF is damaged or has a password. Another copy is needed.") from error


def _pdf_page_text(page: Any) -> str:
    contents = page.get_contents()
    if contents is not None and len(contents.get_data()) > _MOST_DRAWING_BYTES:
        return PICTURE  # handwriting, drawn stroke by stroke
    reader = _PdfPage()
    page.extract_text(visitor_text=reader.add)
    has_more = "/Annots" in page and any(note.get_object().get("/Subtype") != "/Link" for note in page["/Annots"])
    return reader.text + (f"\n{PICTURE}" if has_more or page.images.keys() or not reader.text.strip() else "")


def rtf_text(data: bytes) -> str:
    from striprtf.striprtf import rtf_to_text

    source = data.decode("latin-1")
    source = _RTF_PICTURE.sub(lambda match: f"\\par {PICTURE}\\par {match[0]}", _RTF_POWER.sub(r"\1 ^", source))
    page = re.search(r"\\ansicpg(\d+)", source[:500])
    try:
        text: str = rtf_to_text(
            re.sub(r"\\cell\b ?", r"\\tab ", source), f"cp{page[1]}" if page else "cp1252", "replace"
        )
    except Exception as error:  # striprtf too lets through whatever a broken file causes
        raise TutorError("This rich text is damaged. Another copy is needed.") from error
    return text.replace(" ^", "^").translate(SYMBOL_FONT)


class _Visible(HTMLParser):
    """The text of a page, without its heading, which holds the student's name."""

    _HIDDEN = ("title", "h1", "script", "style")

    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self.hidden = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.hidden |= tag in self._HIDDEN
        # Canvas keeps a typed equation as a picture, with its LaTeX beside it.
        self.pieces.append(dict(attrs).get("data-equation-content") or _AT_START.get(tag, ""))

    def handle_endtag(self, tag: str) -> None:
        self.hidden &= tag not in self._HIDDEN
        self.pieces.append(_AT_END.get(tag, ""))

    def handle_data(self, data: str) -> None:
        self.pieces.append("" if self.hidden else data)


def web_page_text(markup: str) -> str:
    page = _Visible()
    try:
        page.feed(markup)
        page.close()
    except AssertionError:  # how html.parser refuses a broken declaration
        raise TutorError("This is a damaged web page.") from None
    return "".join(page.pieces)
