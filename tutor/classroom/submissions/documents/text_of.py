"""Telling a file's format by its contents, and getting its text within the size limits."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Callable
from xml.etree import ElementTree

from tutor.classroom.submissions.documents.office import PICTURE, open_document_text, word_text
from tutor.classroom.submissions.documents.pages import pdf_text, rtf_text, web_page_text
from tutor.errors import TutorError
from tutor.files import decode
from tutor.tables import open_archive

MAX_TEXT_BYTES = 1_000_000
MAX_DOCUMENT_BYTES = 25_000_000  # with its photographs
_MAX_XML = 20 * MAX_TEXT_BYTES  # a few words come in a great deal of markup
_OPEN_DOCUMENT = b"application/vnd.oasis.opendocument.text"
_BY_HAND = {b"\x89PNG": "a picture", b"\xff\xd8\xff": "a picture", b"GIF8": "a picture",
            b"\xd0\xcf\x11\xe0": "an old Word or Excel file, or one with a password"}  # fmt: skip
_MEMBERS = {"word/document.xml": word_text, "content.xml": open_document_text}


def is_document(data: bytes) -> bool:
    """Whether it is from a word processor, and so one student's work and no table or bundle."""
    return _reader_for(data) is not None


def _reader_for(data: bytes) -> Callable[[bytes], str] | None:
    if data.lstrip().startswith(b"%PDF"):
        return pdf_text
    if data.startswith(b"{\\rtf"):
        return rtf_text
    return _zipped_text if data.startswith(b"PK") and _body_of(data) else None


def _body_of(data: bytes) -> str:
    """The member that holds a document's text."""
    try:
        names = open_archive(data, "This").namelist()
    except TutorError:
        return ""
    if "word/document.xml" in names:
        return "word/document.xml"
    return "content.xml" if "content.xml" in names and _OPEN_DOCUMENT in data[:200] else ""


def _zipped_text(data: bytes) -> str:
    archive, name = open_archive(data, "This"), _body_of(data)
    try:
        return _MEMBERS[name](_parsed(_xml(archive, name)))
    except TutorError:
        raise
    except Exception as error:  # each decompressor has errors of its own, and nesting can be too deep
        raise TutorError("This document is damaged. Another copy is needed.") from error


def _parsed(xml: str) -> ElementTree.Element:
    """Some converters leave Word's prefixes undeclared, which a strict parser refuses."""
    try:
        return ElementTree.fromstring(xml)
    except ElementTree.ParseError:
        return ElementTree.fromstring(f'<all xmlns:w="w" xmlns:m="m">{re.sub(r"^<[?]xml.*?>", "", xml)}</all>')


def _xml(archive: zipfile.ZipFile, name: str) -> str:
    if archive.getinfo(name).file_size > _MAX_XML:
        raise TutorError("This document is too large to be an answer file.")
    xml = archive.read(name).decode(errors="replace")
    if "<!DOCTYPE" in xml:  # its entities could swell without limit
        raise TutorError("This document declares a document type, which no word processor does.")
    return xml


def text_of(data: bytes, name: str) -> str:
    """A picture is a line of its own. Raises TutorError with what a person should do."""
    for mark, kind in _BY_HAND.items():
        if data.startswith(mark):
            raise TutorError(f"This is {kind}, which cannot be read automatically. A person must read it.")
    text = _document_text(data) or _plain_text(data, name)
    if len(text) > MAX_TEXT_BYTES:
        raise TutorError("This has more text than the limit of 1 MB for an answer file.")
    if not text.replace(PICTURE, "").strip():
        is_a_scan = PICTURE in text or _reader_for(data) is pdf_text
        raise TutorError(
            "This is a scan or a photo, with no typed text. A person must read it."
            if is_a_scan
            else "This file is empty."
        )
    return text


def _document_text(data: bytes) -> str:
    if len(data) > MAX_DOCUMENT_BYTES:
        raise TutorError("This is larger than the limit of 25 MB for a document.")
    read = _reader_for(data)
    return f"{read(data)}\n" if read else ""


def _plain_text(data: bytes, name: str) -> str:
    if data.startswith(b"PK"):
        raise TutorError("This is an archive or a workbook, not an answer file. Submit plain text.")
    if len(data) > MAX_TEXT_BYTES:
        raise TutorError("This is larger than the limit of 1 MB for an answer file.")
    text = decode(data, "This")
    is_a_page = name.lower().endswith((".html", ".htm")) or re.match(r"\s*<(?:!doctype|html)", text, re.IGNORECASE)
    return web_page_text(text) if is_a_page else text
