"""Replacing a folder's output as one.

New files are written in a hidden folder, and one rename of that folder commits them. They are then moved into place.
A kill before the rename leaves the old output; after it, `mend` finishes the moves. A user's file is never moved.
"""

from __future__ import annotations

import contextlib
import errno
import json
import os
import shutil
import uuid
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path, PurePath

from tutor.errors import TutorError
from tutor.files import write_whole

_WRITING, _READY = ".errbar-writing-", ".errbar-ready"
_ADDED, _REPLACED, _REMOVED = "added", "replaced", "removed.json"  # in either of those


class Draft:
    """The next output. Names are relative to the folder, with / between their parts."""

    def __init__(self, out: Path, ours: Collection[str], *, force: bool) -> None:
        self.out, self.ours, self.force = out, ours, force
        self.folder = out / f"{_WRITING}{uuid.uuid4().hex[:8]}"
        self.names: set[str] = set()
        self._made: set[tuple[str, str]] = set()

    def write(self, name: str, content: str | bytes) -> None:
        data = content.encode(errors="replace") if isinstance(content, str) else content
        self.names.add(name)
        if not os.path.lexists(os.path.join(self.out, name)):
            self._stage(_ADDED, name, data)
        elif not _holds(self.out / name, data):
            self.refuse_to_replace([name])
            self._stage(_REPLACED, name, data)

    def write_all(self, files: Mapping[str, str]) -> None:
        for name, content in files.items():
            self.write(name, content)

    def keep(self, name: str) -> bool:
        """Leave a file of ours as it is. False if there is none."""
        if is_there := name in self.ours and os.path.isfile(self.out / name):
            self.names.add(name)
        return is_there

    def read(self, name: str) -> bytes:
        """As the file will be once the draft is in place."""
        staged = (self.folder / how / name for how in (_ADDED, _REPLACED))
        return next(filter(os.path.isfile, staged), self.out / name).read_bytes()

    def refuse_to_replace(self, names: Iterable[str]) -> None:
        """Only what an earlier run wrote may be replaced unasked, and never a folder."""
        for name in names:
            path = self.out / name
            if os.path.isdir(path):
                raise TutorError(f"{path} is a folder, where errbar must write a file. Move it away.")
            if os.path.lexists(path) and not (self.force or self._is_ours(name)):
                raise TutorError(
                    f"{path} already exists, and errbar did not write it. Choose another folder, or add --force."
                )

    def _is_ours(self, name: str) -> bool:
        if name in self.ours:
            return True
        # Some file systems ignore case.
        alike = [self.out / ours for ours in self.ours if ours.casefold() == name.casefold()]
        return any(path.exists() and path.samefile(self.out / name) for path in alike)

    def _stage(self, how: str, name: str, data: bytes) -> None:
        path, folder = self.folder.joinpath(how, name), (how, name.rpartition("/")[0])
        if folder not in self._made:
            for above in PurePath(name).parents:
                if os.path.lexists(self.out / above) and not os.path.isdir(self.out / above):
                    raise TutorError(f"{self.out / above} is a file, where errbar must make a folder. Move it away.")
            path.parent.mkdir(parents=True, exist_ok=True)
            self._made.add(folder)
        path.write_bytes(data)


@contextlib.contextmanager
def drafting(out: Path, ours: Collection[str] = (), *, force: bool = False) -> Iterator[Draft]:
    """`ours` are the files of the last output. Those that are neither written nor kept are removed."""
    draft = Draft(out, ours, force=force)
    try:
        with _writing_in(out):
            draft.folder.mkdir(parents=True)
            (draft.folder / _REMOVED).touch()
            yield draft
            # Opened so as to fail if another run in this folder has cleared the draft away.
            with (draft.folder / _REMOVED).open("r+", encoding="ascii") as file:
                json.dump(sorted(set(ours) - draft.names), file)
            draft.folder.rename(out / _READY)
    finally:
        shutil.rmtree(draft.folder, ignore_errors=True)
    with _writing_in(out):
        _finish(out)


def mend(out: Path) -> None:
    """Finish or clear away whatever a killed run left. Call it before reading the folder."""
    with _writing_in(out):
        for folder in list(out.glob(f"{_WRITING}*")):
            (folder / _REMOVED).unlink(missing_ok=True)
            shutil.rmtree(folder)
        if (out / _READY).is_dir():
            _finish(out)


@contextlib.contextmanager
def _writing_in(out: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise TutorError(
            f"Cannot write to {error.filename2 or out}: {error.strerror}. Close any file of {out} that is open "
            "elsewhere, and run this again."
        ) from None


def _finish(out: Path) -> None:
    """Each step takes away its own instruction, so this can be stopped and begun again anywhere."""
    ready = out / _READY
    if (ready / _REMOVED).exists():
        for name in _removals(ready / _REMOVED):
            if os.path.isfile(out / name):
                (out / name).unlink()
        (ready / _REMOVED).unlink()
    for how in (_REPLACED, _ADDED):
        if (ready / how).is_dir():
            _move(ready / how, out, replacing=how == _REPLACED)
    shutil.rmtree(ready)


def _removals(path: Path) -> list[str]:
    """Never a name that leads out of the folder, whatever has been done to the files that list them."""
    try:
        names = [PurePath(name) for name in json.loads(path.read_bytes())]
    except (ValueError, TypeError):
        return []
    return [str(name) for name in names if not name.anchor and ".." not in name.parts]


def _move(source: Path, target: Path, *, replacing: bool) -> None:
    if source.is_dir():
        if _is_moved_whole(source, target):
            return
        target.mkdir(exist_ok=True)
        for name in sorted(os.listdir(source)):
            _move(source / name, target / name, replacing=replacing)
    elif replacing or not os.path.lexists(target) or _holds(target, source.read_bytes()):
        _put(source, target)
    else:
        raise TutorError(f"{target} has appeared since errbar was stopped part way. Move it away, and run this again.")


def _is_moved_whole(source: Path, target: Path) -> bool:
    """A folder that is new takes one rename, however many files it has."""
    with contextlib.suppress(OSError):
        if not os.path.lexists(target):
            source.rename(target)
            return True
    return False


def _put(source: Path, target: Path) -> None:
    try:
        source.replace(target)
    except OSError as error:
        if error.errno != errno.EXDEV:  # a folder may be a link to another disk
            raise
        write_whole(target, source.read_bytes(), overwrite=True)
        source.unlink()


def _holds(path: Path, data: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data
