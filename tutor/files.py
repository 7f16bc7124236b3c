"""Reading text in whatever encoding it was saved, writing files whole, and where our own files live."""

import codecs
import contextlib
import os
import re
import uuid
from pathlib import Path

from tutor.errors import TutorError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY = re.compile("[\udc80-\udcff]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1a\x1c-\x1f]")
_SAMPLE = 20_000  # characters enough to tell text from binary
_HEAD = 400  # bytes enough to see the zeros of UTF-16
_MAX_STREAM = 8_000_000  # bytes from a pipe or a device, which states no size and may never end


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


def decode(data: bytes, name: str) -> str:
    """Text with LF line ends: by byte-order mark, else UTF-8, else Windows-1252.

    Statistical guessing among more code pages ruins ±, ° and µ in short files.
    """
    with contextlib.suppress(UnicodeError):
        text = _decoded(data).rstrip("\x1a")
        if not _is_binary(text[:_SAMPLE]):
            text = text.lstrip("\ufeff").replace("\0", " ").replace("\r\r\n", "\n")
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise TutorError(f"{name} is not a text file in an encoding we know. Save it as plain text, in UTF-8.")


def _is_binary(sample: str) -> bool:
    """A stray control character is damage to one cell; more than two, and than 1%, mean a binary file."""
    return len(_CONTROL.findall(sample)) > max(2, len(sample) // 100)


def _decoded(data: bytes) -> str:
    if wide := _wide_encoding(data):
        return data.decode(wide)
    text = data.decode(errors="surrogateescape")
    if data.startswith(codecs.BOM_UTF8) or _is_mostly_utf8(text):
        return _STRAY.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), text)
    # East Asian code pages give themselves away by how they spell ±.
    return data.decode(next((page for page in ("gbk", "cp949", "cp932") if "±".encode(page) in data), "cp1252"))


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:_HEAD]
    if head.count(0) > len(head) / 3:  # every other byte of Latin text in UTF-16
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return None


def _is_mostly_utf8(text: str) -> bool:
    """Whether at most half of what is beyond ASCII came from elsewhere."""
    strays = len(_STRAY.findall(text))
    return not strays or 2 * strays <= len(text) - len(text.encode("ascii", "ignore"))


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
    draft = path.parent / f".{uuid.uuid4().hex}.part"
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
