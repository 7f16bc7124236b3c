"""A student's own file of `id: answer` lines: plain text, a platform's typed HTML, or a Word document."""

from __future__ import annotations

import html
import re
from html.parser import HTMLParser

from tutor.classroom.handout import OWN_NUMBERS
from tutor.classroom.submissions.submission import Submission
from tutor.errors import TutorError, quote
from tutor.files import decode
from tutor.problems.problem_set import ProblemSet
from tutor.tables import open_archive

MAX_BYTES = 1_000_000
_NOT_TEXT = {b"%PDF": "a PDF", b"\x89PNG": "a picture", b"\xff\xd8\xff": "a picture", b"GIF8": "a picture",
             b"{\\rtf": "rich text (RTF)", b"\xd0\xcf\x11\xe0": "an old Word or Excel file"}  # fmt: skip
_LINE = re.compile(
    r"""(?:[-*•]\s+|\d+[.)]\s+)?[\["'*]*(\w[\w.-]*)(?: ?\((\w+)\))?["'*]*(?:\]\s*[:=]?|\s*[:=：,;\t])\s*(.*)"""
)


class _Visible(HTMLParser):
    """The text of a page, without its heading, which holds the student's name."""

    _HIDDEN = ("title", "h1", "script", "style")
    _BREAKS = ("p", "div", "br", "li", "tr", "pre")

    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self.hidden = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.hidden |= tag in self._HIDDEN
        self.pieces.append("\n" if tag in self._BREAKS else "^" if tag == "sup" else "")

    def handle_endtag(self, tag: str) -> None:
        self.hidden &= tag not in self._HIDDEN
        self.pieces.append("\n" if tag in self._BREAKS else "\t" if tag == "td" else "")

    def handle_data(self, data: str) -> None:
        self.pieces.append("" if self.hidden else data)


def _word_text(data: bytes) -> str:
    archive = open_archive(data, "This")
    try:
        if archive.getinfo("word/document.xml").file_size > 20 * MAX_BYTES:
            raise TutorError("This document is too large to be an answer file.")
        xml = archive.read("word/document.xml").decode(errors="replace")
    except TutorError:
        raise
    except Exception as error:  # a damaged member raises whatever its decompressor does
        raise TutorError("This is an archive or a workbook, not an answer file. Submit plain text.") from error
    marks = {"</w:p>": "\n", "<w:br/>": "\n", "<w:tab/>": " ", '"superscript"': "^"}
    found = re.finditer(r'<w:t(?: [^>]{0,99})?>([^<]*)|</w:p>|<w:br/>|<w:tab/>|"superscript"', xml)
    return html.unescape("".join(marks.get(match[0]) or match[1] for match in found))


def _text(data: bytes, name: str) -> str:
    if kind := next((kind for mark, kind in _NOT_TEXT.items() if data.startswith(mark)), None):
        raise TutorError(f"This is {kind}, which cannot be read automatically. Mark it by hand, or ask for plain text.")
    if len(data) > MAX_BYTES:
        raise TutorError("This is larger than the limit of 1 MB for an answer file.")
    text = _word_text(data) if data.startswith(b"PK") else decode(data, "This")
    if name.lower().endswith((".html", ".htm")) or re.match(r"\s*<(?:!doctype|html)", text, re.IGNORECASE):
        page = _Visible()
        try:
            page.feed(text)
            page.close()
        except AssertionError:  # how html.parser refuses a broken declaration
            raise TutorError("This is a damaged web page.") from None
        text = "".join(page.pieces)
    if not text.strip():
        raise TutorError("This file is empty.")
    return text


def read_answer_file(data: bytes, name: str, problems: ProblemSet) -> Submission:
    """Never raises: a file that cannot be used comes back with the reason. `who` is what the file itself claims."""
    found = Submission(name, {})
    try:
        lines = _text(data, name).split("\n")
    except TutorError as error:
        found.unusable = str(error)
        return found
    found.own_numbers = OWN_NUMBERS in lines
    ids = {key.casefold(): key for key in (*problems, *problems.questions)}
    waiting, strays = None, []
    for line in (line.strip(" \t\xa0\u200b\ufeff\r") for line in lines):
        if not line or line.startswith("#"):
            continue
        match = _LINE.fullmatch(line[: MAX_BYTES // 100])
        label = ".".join(filter(None, match.groups()[:2])).casefold() if match else ""
        if match and label in ids:
            key, text = ids[label], match[3].strip()
            if found.answers.get(key) and text and found.answers[key] != text:
                found.notes.append(f"{key} is answered twice; the last was marked, not {quote(found.answers[key])}.")
            found.answers[key] = text or found.answers.get(key, "")
            waiting = None if text else key
        elif match and label in ("student", "name", "email", "id"):
            found.who |= {"student" if label == "id" else label: match[3].strip(" \"'")[:200]} if match[3] else {}
        elif waiting and not (match and ":" in line):
            found.answers[waiting], waiting = line, None
        elif re.search(r"\d", line):
            strays.append(line)
    if not found.answers:
        found.unusable = f"No line starts with an exercise's id, like '{next(iter(problems.questions))}: …'."
    elif not any(found.answers.values()) and not strays:
        found.notes.append("Every answer in the file is blank. It may be the wrong copy.")
    elif strays and not all(found.answers.get(key) for key in problems.questions):
        found.notes.append(f"{len(strays)} line(s) belong to no exercise, such as {quote(strays[0])}.")
    return found
