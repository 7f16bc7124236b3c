"""Recognising each input: a table, a folder or zip of answer files, or one answer file.

An archive is only ever read into memory, so no member can write anywhere.
"""

from __future__ import annotations

import os
import re
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath

from tutor.classroom.roster import Identity
from tutor.classroom.submissions.answer_file import MAX_BYTES, read_answer_file
from tutor.classroom.submissions.answer_table import NotAnswersError, Stated, read_answer_table
from tutor.classroom.submissions.platforms import ARCHIVE_FORMATS
from tutor.classroom.submissions.submission import Batch, Submission
from tutor.errors import TutorError, printable, quote
from tutor.files import read_bytes
from tutor.problems.problem_set import ProblemSet
from tutor.tables import MAX_MEMBERS, MAX_UNPACKED, open_archive, read_tables

_TABLES = (".csv", ".tsv", ".xlsx")
_CLUTTER = re.compile(r"(?:^|/)(?:__MACOSX/|\.[^./]|~\$|Thumbs\.db$|desktop\.ini$)")
_HAND_OUTS = ("worksheet.html", "homework.yaml", "manifest.json")
_NO_NAME = re.compile(r"(?i)(?:my[ _-]?)?(?:answers?|homework|hw|submission|solutions?)[\d ()_-]*")


@dataclass(frozen=True)
class Member:
    name: str
    read: Callable[[int], bytes]  # at most so many bytes; raises TutorError


def read_inputs(paths: list[Path], problems: ProblemSet, stated: Stated, out: Path | None = None) -> Batch:
    """`out` is the output folder, which is never read as submissions."""
    batch = Batch()
    for path in dict.fromkeys(paths):
        if os.path.isdir(path):
            _members(path.resolve().name, list(folder_members(path, out)), problems, stated, batch)
            continue
        data = read_bytes(path, MAX_UNPACKED)
        archive = open_archive(data, str(path)) if data.startswith(b"PK") and path.suffix.lower() != ".docx" else None
        if archive and "xl/workbook.xml" not in archive.namelist():
            members = [
                Member(each.filename.replace("\\", "/"), partial(_unzipped, archive, each))
                for each in archive.infolist()
                if not each.is_dir()
            ]
            _members(path.name, members, problems, stated, batch)
            continue
        try:
            _tables(data, path.name, problems, stated, batch)
        except TutorError as error:
            lone = read_answer_file(data[: MAX_BYTES + 1], path.name, problems)
            # Among several inputs, one student's bad file is a bad submission and not a wrong call.
            doubtful = not isinstance(error, NotAnswersError) and not lone.unusable
            if path.suffix.lower() in _TABLES or (doubtful and not lone.answers) or (lone.unusable and len(paths) == 1):
                raise
            _members("", [Member(path.name, partial(_head, data))], problems, stated, batch)
    if not batch.submissions:
        raise TutorError(f"There are no submissions in {', '.join(map(str, paths))}.")
    return batch


def _head(data: bytes, most: int) -> bytes:
    return data[:most]


def _unzipped(archive: zipfile.ZipFile, member: zipfile.ZipInfo, most: int) -> bytes:
    try:
        with archive.open(member) as file:
            return file.read(most)
    except Exception as error:  # each decompressor, and encryption, has errors of its own
        raise TutorError("This member of the zip is damaged or has a password.") from error


def _from_disk(path: Path, most: int) -> bytes:
    if path.is_symlink() or not path.is_file():
        raise TutorError("This is a link or a special file, and was not followed.")
    try:
        with path.open("rb") as file:
            return file.read(min(most, path.stat().st_size))
    except OSError as error:
        raise TutorError(f"This cannot be opened: {error.strerror}.") from None


def folder_members(folder: Path, out: Path | None = None) -> Iterator[Member]:
    count, ours = 0, out.resolve() if out else None
    for top, folders, files in os.walk(folder):
        folders[:] = sorted(name for name in folders if Path(top, name).resolve() != ours)
        for name in sorted(files):
            if (count := count + 1) > MAX_MEMBERS:
                raise TutorError(f"{folder} has more than the limit of {MAX_MEMBERS:,} files.")
            yield Member(Path(top, name).relative_to(folder).as_posix(), partial(_from_disk, Path(top, name)))


def _tables(data: bytes, name: str, problems: ProblemSet, stated: Stated, batch: Batch) -> None:
    """Every sheet that holds answers. It is an error if none does."""
    refusals = []
    tables = read_tables(data, name)
    for table in tables:
        try:
            read_answer_table(table, problems, stated, batch)
        except NotAnswersError as error:
            refusals.append((table.name, error))
    if len(refusals) == len(tables):
        raise refusals[0][1]
    batch.ignored += [f"{sheet}: a sheet with no answers" for sheet, _ in refusals]


def read_member(member: Member, source: str, problems: ProblemSet) -> Submission:
    try:
        found = read_answer_file(member.read(MAX_BYTES + 1), member.name, problems)
    except TutorError as error:
        found = Submission(source, {}, unusable=str(error))
    found.source = source
    return found


def _platform(name: str) -> tuple[str, Identity, bool] | None:
    for each in ARCHIVE_FORMATS:
        if match := each.member.search(name):
            who = {role: text for role, text in match.groupdict().items() if text and role != "late"}
            if who.get("name") == "Participant":  # blind marking
                del who["name"]
            return each.name, who, bool(match.groupdict().get("late"))
    return None


def _members(container: str, members: list[Member], problems: ProblemSet, stated: Stated, batch: Batch) -> None:
    kinds: dict[str, int] = {}
    together: dict[object, list[Submission]] = {}
    members = sorted(members, key=lambda each: each.name)
    # One name like a platform's, among many that are not, is a coincidence.
    by_platform = 2 * sum(bool(_platform(each.name)) for each in members) >= sum(
        not _CLUTTER.search(each.name) for each in members
    )
    folders = {PurePosixPath(each.name).parent for each in members if not _CLUTTER.search(each.name)}
    for member in members:
        path, source = (
            PurePosixPath(member.name),
            printable(f"{container}/{member.name}" if container else member.name),
        )
        platform = _platform(member.name) if by_platform else None
        if _CLUTTER.search(member.name) or (path.name in _HAND_OUTS and not platform):
            batch.ignored.append(f"{source}: not a submission")
            continue
        found = read_member(member, source, problems)
        if not platform and path.suffix.lower() in _TABLES:
            try:
                _tables(member.read(MAX_UNPACKED), source, problems, stated, batch)
                continue
            except TutorError as error:
                found.unusable = found.unusable and str(error)
        kind = "answer files"
        if platform:
            kind, claimed = platform[0], found.who.get("student")
            _, found.who, found.late = platform
            found.who |= {"claimed": claimed} if claimed else {}
            group: object = tuple(sorted((role, text) for role, text in found.who.items() if role != "claimed"))
        else:
            in_own_folder = len(folders) > 1 and path.parent.name and (_NO_NAME.fullmatch(path.stem) or found.unusable)
            named = printable(path.parent.name if in_own_folder else path.stem).strip()
            found.who = {"file": named} | (
                found.who if found.who.keys() & {"student", "email"} else found.who | {"student": named}
            )
            group = path.parent if in_own_folder else source + str(len(together))
        kinds[kind] = kinds.get(kind, 0) + 1
        together.setdefault(group, []).append(found)
    batch.submissions += [one_submission(files, problems) for files in together.values()]
    if container:
        batch.recognised += [
            f"{printable(container)} holds {kind}: {count} file{'s' * (count != 1)}." for kind, count in kinds.items()
        ]
    else:
        batch.recognised.append(f"{printable(members[0].name)} is one student's answer file.")


def one_submission(files: list[Submission], problems: ProblemSet) -> Submission:
    """The files that one student handed in together, as one attempt."""
    first = next((each for each in files if not each.unusable), files[0])
    for other in files:
        if other is first:
            continue
        first.notes += [f"{other.source} was not read. {other.unusable}"] if other.unusable else other.notes
        for name, text in other.answers.items():
            if text and first.answers.get(name, "") not in ("", text):
                first.notes.append(f"{name} is answered in two files; {quote(text)} in {other.source} was not marked.")
            first.answers[name] = first.answers.get(name) or text
    first.items = len(files)
    if not first.unusable:
        first.answers = dict.fromkeys(problems.questions, "") | first.answers
    return first
