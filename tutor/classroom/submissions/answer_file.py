"""A student's own file of `id: answer` lines: plain text, a platform's typed HTML, or a Word document."""

from __future__ import annotations

import html
import re
from html.parser import HTMLParser

from tutor.classroom.handout import OWN_NUMBERS
from tutor.classroom.submissions.submission import MAX_NAME, Submission
from tutor.errors import TutorError, quote
from tutor.files import decode
from tutor.problems.problem_set import ProblemSet
from tutor.tables import open_archive

MAX_BYTES = 1_000_000
_MAX_WORD_XML = 20 * MAX_BYTES  # Word wraps a few words in a great deal of markup
_LONGEST_LINE = 10_000  # characters; far past any answer that can be marked
_ROLES = {"student": "student", "id": "student", "name": "name", "email": "email"}
_NOT_TEXT = {b"%PDF": "a PDF", b"\x89PNG": "a picture", b"\xff\xd8\xff": "a picture", b"GIF8": "a picture",
             b"{\\rtf": "rich text (RTF)", b"\xd0\xcf\x11\xe0": "an old Word or Excel file"}  # fmt: skip
_BREAKS = dict.fromkeys(("p", "div", "br", "li", "tr", "pre"), "\n")
_AT_START, _AT_END = _BREAKS | {"sup": "^"}, _BREAKS | {"td": "\t"}  # the text that a tag stands for
_LINE = re.compile(
    r"""(?:[-*•]\s+|\d+[.)]\s+)?[\["'*]*(\w[\w.-]*)(?: ?\((\w+)\))?["'*]*(?:\]\s*[:=]?|\s*[:=：,;\t])\s*(.*)"""
)


class _Visible(HTMLParser):
    """The text of a page, without its heading, which holds the student's name."""

    _HIDDEN = ("title", "h1", "script", "style")

    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self.hidden = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.hidden |= tag in self._HIDDEN
        self.pieces.append(_AT_START.get(tag, ""))

    def handle_endtag(self, tag: str) -> None:
        self.hidden &= tag not in self._HIDDEN
        self.pieces.append(_AT_END.get(tag, ""))

    def handle_data(self, data: str) -> None:
        self.pieces.append("" if self.hidden else data)


def _word_text(data: bytes) -> str:
    archive = open_archive(data, "This")
    try:
        if archive.getinfo("word/document.xml").file_size > _MAX_WORD_XML:
            raise TutorError("This document is too large to be an answer file.")
        xml = archive.read("word/document.xml").decode(errors="replace")
    except TutorError:
        raise
    except Exception as error:  # a damaged member raises whatever its decompressor does
        raise TutorError("This is an archive or a workbook, not an answer file. Submit plain text.") from error
    marks = {"</w:p>": "\n", "<w:br/>": "\n", "<w:tab/>": " ", '"superscript"': "^"}
    pieces = re.finditer(r'<w:t(?: [^>]{0,99})?>([^<]*)|</w:p>|<w:br/>|<w:tab/>|"superscript"', xml)
    return html.unescape("".join(marks.get(match[0]) or match[1] for match in pieces))


def _page_text(markup: str) -> str:
    page = _Visible()
    try:
        page.feed(markup)
        page.close()
    except AssertionError:  # how html.parser refuses a broken declaration
        raise TutorError("This is a damaged web page.") from None
    return "".join(page.pieces)


def _text(data: bytes, name: str) -> str:
    for mark, kind in _NOT_TEXT.items():
        if data.startswith(mark):
            raise TutorError(
                f"This is {kind}, which cannot be read automatically. Mark it by hand, or ask for plain text."
            )
    if len(data) > MAX_BYTES:
        raise TutorError("This is larger than the limit of 1 MB for an answer file.")
    text = _word_text(data) if data.startswith(b"PK") else decode(data, "This")
    if name.lower().endswith((".html", ".htm")) or re.match(r"\s*<(?:!doctype|html)", text, re.IGNORECASE):
        text = _page_text(text)
    if not text.strip():
        raise TutorError("This file is empty.")
    return text


def read_answer_file(data: bytes, name: str, problems: ProblemSet) -> Submission:
    """Never raises: a file that cannot be used comes back with the reason. `who` is what the file itself claims."""
    try:
        lines = _text(data, name).split("\n")
    except TutorError as error:
        return Submission(name, {}, unusable=str(error))
    reader = _LineReader(Submission(name, {}, own_numbers=OWN_NUMBERS in lines), problems)
    for line in lines:
        reader.take(line.strip(" \t\xa0\u200b\ufeff\r"))
    return reader.finish()


def _label_and_text(line: str) -> tuple[str, str]:
    """'Area (b): 8' gives 'area.b' and '8'. Both are empty for a line with no label."""
    if not (match := _LINE.fullmatch(line[:_LONGEST_LINE])):
        return "", ""
    return ".".join(filter(None, match.groups()[:2])).casefold(), match[3]


class _LineReader:
    def __init__(self, submission: Submission, problems: ProblemSet) -> None:
        self.submission, self.problems = submission, problems
        self.ids = {key.casefold(): key for key in (*problems, *problems.questions)}
        self.waiting: str | None = None  # a question whose answer may be on the next line
        self.strays: list[str] = []

    def take(self, line: str) -> None:
        if not line or line.startswith("#"):
            return
        label, text = _label_and_text(line)
        if label in self.ids:
            self._answer(self.ids[label], text.strip())
        elif label not in _ROLES:
            self._other(line, labelled=bool(label) and ":" in line)
        elif text:
            self.submission.who[_ROLES[label]] = text.strip(" \"'")[:MAX_NAME]

    def _answer(self, name: str, text: str) -> None:
        earlier = self.submission.answers.get(name, "")
        if earlier and text and earlier != text:
            self.submission.notes.append(f"{name} is answered twice; the last was marked, not {quote(earlier)}.")
        self.submission.answers[name] = text or earlier
        self.waiting = None if text else name

    def _other(self, line: str, *, labelled: bool) -> None:
        if self.waiting and not labelled:
            self.submission.answers[self.waiting], self.waiting = line, None
        elif re.search(r"\d", line):
            self.strays.append(line)

    def finish(self) -> Submission:
        submission, questions = self.submission, self.problems.questions
        if not submission.answers:
            submission.unusable = f"No line starts with an exercise's id, like '{next(iter(questions))}: …'."
        elif not any(submission.answers.values()) and not self.strays:
            submission.notes.append("Every answer in the file is blank. It may be the wrong copy.")
        elif self.strays and not all(map(submission.answers.get, questions)):
            submission.notes.append(
                f"{len(self.strays)} line(s) belong to no exercise, such as {quote(self.strays[0])}."
            )
        return submission
