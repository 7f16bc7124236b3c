"""Reading text in whatever encoding it was saved, writing files whole, and where our own files live."""

import codecs
import contextlib
import os
import re
from collections.abc import Iterator
from pathlib import Path

from tutor.errors import TutorError, listed, quote

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY = re.compile("[\udc80-\udcff]")
_STRAY_IN_WORD = re.compile("[\udc80-\udcff][^\0-\x7f]|[^\0-\x7f][\udc80-\udcff]")
_FEW_STRAYS = 10  # where one character in this many is broken, the rest were not valid by chance
# Phonetic and archaic letters, which is what Chinese and Korean bytes spell when they happen to be valid UTF-8.
_UNLIKELY = re.compile("[\u01a2-\u01ae\u01b1-\u0217\u0220-\u0258\u025a-\u02b8\u0460-\u048f\u0500-\u052f]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1a\x1c-\x1f]")
_SAMPLE = 20_000  # characters enough to tell text from binary
_HEAD = 400  # bytes enough to see the zeros of UTF-16
_MAX_STREAM = 8_000_000  # bytes from a pipe or a device, which states no size and may never end

_stated: str | None = None  # not a context variable, which the screens' thread would not see


class EncodingError(TutorError):
    """Text whose encoding cannot be told, or is not the one stated."""


class FileTakenError(TutorError):
    """The file to be written is already there. The message suits the command line; a screen words its own."""

    def __init__(self, path: Path) -> None:
        super().__init__(f"{path} already exists. Choose another name, or add --force to replace it.")
        self.path = path


def data_folder() -> Path:
    """Where progress is saved."""
    import platformdirs

    home = os.environ.get("ERRBAR_HOME")
    return Path(home).expanduser() if home else platformdirs.user_data_path("errbar", appauthor=False)


def cache_folder() -> Path:
    """Where files that can be rebuilt are kept."""
    import platformdirs

    if os.environ.get("ERRBAR_HOME"):
        return data_folder() / "cache"
    return platformdirs.user_cache_path("errbar", appauthor=False)


@contextlib.contextmanager
def reading_in(encoding: str | None) -> Iterator[None]:
    """While this lasts, on every thread, text that does not show its own encoding is read in this one."""
    global _stated
    before, _stated = _stated, None if encoding is None else _known_encoding(encoding)
    try:
        yield
    finally:
        _stated = before


def stated_encoding() -> str | None:
    return _stated


def _known_encoding(name: str) -> str:
    try:
        "a".encode(name)  # refuses codecs that are not for text, such as zip
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        raise TutorError(f"{quote(name)} is not an encoding we know. The usual ones are {_usual_pages()}.") from None


def _usual_pages() -> str:
    from tutor.code_pages import LANGUAGES

    return listed((f"{page} ({language})" for page, language in LANGUAGES.items()), "or")


def decode(data: bytes, name: str) -> str:
    """Text with LF line ends: by byte-order mark, else UTF-8, else as stated, else in the one code page that fits."""
    with contextlib.suppress(UnicodeError):
        text = _decoded(data, name).rstrip("\x1a")
        if not _is_binary(text[:_SAMPLE]):
            text = text.lstrip("\ufeff").replace("\0", " ").replace("\r\r\n", "\n")
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise TutorError(f"{name} is not a text file in an encoding we know. Save it as plain text, in UTF-8.")


def _is_binary(sample: str) -> bool:
    """A stray control character is damage to one cell; more than two, and than 1%, mean a binary file."""
    return len(_CONTROL.findall(sample)) > max(2, len(sample) // 100)


def _decoded(data: bytes, name: str) -> str:
    if wide := _wide_encoding(data):
        return data.decode(wide)
    text = data.decode(errors="surrogateescape")
    if data.startswith(codecs.BOM_UTF8) or _is_utf8(text, data) or _is_binary(text[:_SAMPLE]):
        return _STRAY.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode(_stated or "cp1252", "replace"), text)
    if _stated:
        return _as_stated(data, name, _stated)
    pages = _likely_pages(data)
    if len(pages) != 1:
        raise EncodingError(_undecided(data, name, pages))
    return data.decode(pages[0])


def _likely_pages(data: bytes) -> list[str]:
    from tutor.code_pages import likely_pages  # few files need it, and every command imports this module

    return likely_pages(data)


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:_HEAD]
    if _stated and _stated.startswith(("utf-16", "utf-32")) and 0 in data:
        return _stated
    if head.count(0) > len(head) / 3:  # every other byte of Latin text in UTF-16
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return None


def _is_utf8(text: str, data: bytes) -> bool:
    """Perhaps with a few bytes pasted in from elsewhere. Two bytes of a code page can be valid UTF-8 by chance."""
    if text.isascii():
        return True
    strays = len(_STRAY.findall(text))
    if not strays:
        return not (_UNLIKELY.search(text) and _likely_pages(data))
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    if _UNLIKELY.search(text) or _STRAY_IN_WORD.search(text):
        return _FEW_STRAYS * strays <= beyond_ascii
    return 2 * strays <= beyond_ascii and _likely_pages(data) in ([], ["cp1252"], ["cp1250"])


def _as_stated(data: bytes, name: str, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = len(data[: error.start + 1].splitlines())
        raise EncodingError(
            f"{name} is not in {encoding}: line {line} cannot be read so. Give another --encoding, or save it in UTF-8."
        ) from None


def _undecided(data: bytes, name: str, pages: list[str]) -> str:
    """Shows a place where the pages differ, so that the reader can tell which is theirs."""
    opening = f"{name} is not in UTF-8, and does not show which encoding it is in"
    for number, line in enumerate(data.splitlines(), 1):
        for word in re.split(rb"[\s,;]", line) if not line.isascii() else ():
            if not pages:
                return f"{opening} (see line {number}). Save it in UTF-8, or add --encoding with {_usual_pages()}."
            if len({word.decode(page, "replace") for page in pages}) > 1:
                ways = (f"{quote(word.decode(page, 'replace'))} with --encoding {page}" for page in pages)
                return f"{opening}. Line {number} has {listed(ways, 'or')}. Add the right one, or save it in UTF-8."
    return f"{opening}. Save it in UTF-8, or add --encoding with {_usual_pages()}."


def read_bytes(path: Path, limit: int) -> bytes:
    """A file's contents, refused past `limit` bytes."""
    try:
        if path.is_dir():
            raise TutorError(f"{path} is a folder. Name a file.")
        with path.open("rb") as file:
            data = file.read(min(limit, max(os.fstat(file.fileno()).st_size, _MAX_STREAM)) + 1)
    except FileNotFoundError:
        raise TutorError(f"There is no file {path}. Check the name and the folder.") from None
    except (OSError, ValueError) as error:
        raise TutorError(f"Cannot read {path}: {getattr(error, 'strerror', error)}.") from None
    if len(data) > limit or (len(data) > _MAX_STREAM and not path.is_file()):
        raise TutorError(f"{path} is larger than the limit of {limit / 1e6:,.0f} MB.")
    return data


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit), str(path))


def write_whole(path: Path, content: str | bytes, *, overwrite: bool = False) -> None:
    """Write a file so that a kill leaves the old one or the new one, never a part."""
    draft = path.parent / f".{os.urandom(16).hex()}.part"
    try:
        if not overwrite and path.exists():
            raise FileTakenError(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(content.encode(errors="replace") if isinstance(content, str) else content)
        draft.replace(path)
    except (OSError, ValueError) as error:
        with contextlib.suppress(OSError, ValueError):
            draft.unlink()
        raise TutorError(f"Cannot write {path}: {getattr(error, 'strerror', error)}.") from None
