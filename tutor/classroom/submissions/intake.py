"""Recognising each input: a table, a folder or zip of answer files, or one answer file.

An archive is only ever read into memory, so no member can write anywhere.
"""

from __future__ import annotations

import contextlib
import os
import re
import unicodedata
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePath, PurePosixPath

from tutor.classroom.roster import Identity, Roster
from tutor.classroom.submissions.answer_file import read_answer_file
from tutor.classroom.submissions.documents.text_of import MAX_DOCUMENT_BYTES, is_document
from tutor.classroom.submissions.platforms import ARCHIVE_FORMATS
from tutor.classroom.submissions.submission import Batch, Submission
from tutor.classroom.submissions.tables.answer_table import Stated, read_answer_table
from tutor.classroom.submissions.tables.table_layout import NotAnswersError
from tutor.errors import TutorError, plural, printable, quote
from tutor.files import EncodingError, read_bytes
from tutor.problems.problem_set import ProblemSet
from tutor.tables import MAX_MEMBERS, MAX_UNPACKED, is_workbook, open_archive, read_tables

_TABLES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")
_CLUTTER = re.compile(r"(?:^|/)(?:__MACOSX/|\.[^./]|~\$|Thumbs\.db$|desktop\.ini$)")
_HAND_OUTS = ("worksheet.html", "homework.yaml", "manifest.json", "index.html")
_SAYS_UTF8, _UNDATED = 0x800, 1980  # a zip's flag, and the year that it gives for no date
_MANY = 3  # students, who would not all upload in one minute
_NO_NAME = re.compile(r"(?i)(?:my[ _-]?)?(?:answers?|homework|hw|submission|solutions?)[\d ()_-]*")


@dataclass(frozen=True)
class Member:
    name: str
    read: Callable[[int], bytes]  # at most so many bytes; raises TutorError
    time: str = ""  # as a zip gives it


@dataclass(frozen=True)
class _Download:
    """What a platform's name for a file says."""

    kind: str
    who: Identity
    late: bool
    time: str
    is_receipt: bool
    is_dated: bool


def read_inputs(
    paths: list[Path], problems: ProblemSet, stated: Stated, out: Path | None = None, roster: Roster | None = None
) -> Batch:
    """`out` is the output folder, which is never read as submissions."""
    intake = _Intake(problems, stated, roster)
    for path in dict.fromkeys(paths):
        if os.path.isdir(path):
            intake.add_members(path.resolve().name, list(folder_members(path, out)))
        else:
            intake.add_file(path, alone=len(paths) == 1)
    if not intake.batch.submissions:
        raise TutorError(f"There are no submissions in {', '.join(map(str, paths))}.")
    return intake.batch


class _Intake:
    def __init__(self, problems: ProblemSet, stated: Stated, roster: Roster | None) -> None:
        self.problems, self.stated, self.roster, self.batch = problems, stated, roster, Batch()

    def add_file(self, path: Path, *, alone: bool) -> None:
        data = read_bytes(path, MAX_UNPACKED)
        if is_document(data):
            self.add_members("", [Member(path.name, partial(_head, data))])
            return
        if (members := _zip_members(data, path)) is not None:
            self.add_members(path.name, members)
            return
        try:
            self._add_tables(data, path.name)
        except TutorError as error:
            # Among several inputs, one student's bad file is a bad submission and not a wrong call.
            is_bad_table = _is_table(path) and not isinstance(error, EncodingError)
            if is_bad_table or (alone and read_answer_file(data, path.name, self.problems).unusable):
                raise
            self.add_members("", [Member(path.name, partial(_head, data))])

    def _add_tables(self, data: bytes, name: str) -> None:
        """Every sheet that holds answers. It is an error if none does."""
        refusals = []
        tables = read_tables(data, name)
        for table in tables:
            try:
                read_answer_table(table, self.problems, self.stated, self.batch)
            except NotAnswersError as error:
                refusals.append((table.name, error))
        if len(refusals) == len(tables):
            raise refusals[0][1]
        self.batch.ignored += [f"{sheet}: a sheet with no answers" for sheet, _ in refusals]

    def add_members(self, container: str, members: list[Member]) -> None:
        """The files of a folder or a zip; or with no `container`, a lone answer file."""
        pile = _Pile(members, self.roster)
        for member in sorted(members, key=lambda member: member.name):
            source = printable(f"{container}/{member.name}" if container else member.name)
            self._add_member(member, source, pile)
        self.batch.submissions += [one_submission(files, self.problems) for files in pile.together.values()]
        if container:
            for kind, count in pile.kinds.items():
                self.batch.recognised.append(f"{printable(container)} holds {kind}: {plural(count, 'file')}.")
        else:
            self.batch.recognised.append(f"{printable(members[0].name)} is one student's answer file.")

    def _add_member(self, member: Member, source: str, pile: _Pile) -> None:
        path = PurePosixPath(member.name)
        download = _download(member.name) if pile.from_platform else None
        if _CLUTTER.search(member.name) or (path.name in _HAND_OUTS and not download):
            self.batch.ignored.append(f"{source}: not a submission")
            return
        submission = read_member(member, source, self.problems)
        if download and download.is_receipt and submission.unusable:
            self.batch.ignored.append(f"{source}: the platform's receipt")
        elif download:
            pile.add_download(submission, download, member.time)
        elif not (_is_table(path) and self._read_as_table(member, submission)):
            pile.add_named(submission, path)

    def _read_as_table(self, member: Member, as_file: Submission) -> bool:
        """If the member is no answer file either, the table's fault is the one to report."""
        try:
            self._add_tables(member.read(MAX_UNPACKED), as_file.source)
        except TutorError as error:
            if as_file.unusable:
                as_file.unusable = str(error)
            return False
        return True


class _Pile:
    """The answer files of one folder or zip, sorted by whose they are."""

    def __init__(self, members: list[Member], roster: Roster | None) -> None:
        self.roster = roster
        names = [member.name for member in members]
        wanted = [name for name in names if not _CLUTTER.search(name)]
        # One name like a platform's, among many that are not, is a coincidence.
        self.from_platform = 2 * sum(bool(_download(name)) for name in names) >= len(wanted)
        self.several_folders = len({PurePosixPath(name).parent for name in wanted}) > 1
        # Files that were all dated in the same minute were dated by the zipping, and not by their uploads.
        self.is_dated = len(members) < _MANY or len({member.time[:-3] for member in members}) > 1
        places = {(PurePosixPath(name).stem.casefold(), PurePosixPath(name).parent) for name in wanted}
        self.stems = Counter(stem for stem, _ in places)
        self.kinds: Counter[str] = Counter()
        self.together: dict[object, list[Submission]] = {}

    def add_download(self, submission: Submission, download: _Download, dated: str) -> None:
        claimed = submission.who.get("student")
        submission.who, submission.late = dict(download.who), download.late
        submission.time = download.time or (dated if download.is_dated and self.is_dated else "")
        if claimed:
            submission.who["claimed"] = claimed
        self._add(submission, download.kind, (frozenset(download.who.items()), download.time))

    def add_named(self, submission: Submission, path: PurePosixPath) -> None:
        """A file is named for its student, or else its folder is."""
        nameless = _NO_NAME.fullmatch(path.stem) or submission.unusable or self.stems[path.stem.casefold()] > 1
        group: object
        if (self.several_folders and path.parent.name and nameless) or self._is_in_a_students_folder(submission, path):
            name, group = printable(path.parent.name).strip(), path.parent
        else:
            name, group = printable(path.stem).strip(), object()  # on its own
        submission.who = {"file": name} | submission.who
        if "email" not in submission.who:
            submission.who.setdefault("student", name)
        self._add(submission, "answer files", group)

    def _is_in_a_students_folder(self, submission: Submission, path: PurePosixPath) -> bool:
        """The roster knows the folder's name, and not the file's. Nor does the file say that it is another's."""
        if not self.roster or self.roster.find({"student": path.stem}):
            return False
        owner = self.roster.find({"student": path.parent.name})
        return bool(owner) and self.roster.find(submission.who) in (None, owner)

    def _add(self, submission: Submission, kind: str, group: object) -> None:
        self.kinds[kind] += 1
        self.together.setdefault(group, []).append(submission)


def _is_table(path: PurePath) -> bool:
    return path.suffix.lower() in _TABLES


def _download(name: str) -> _Download | None:
    for archive in ARCHIVE_FORMATS:
        if match := archive.member.search(name):
            who = {role: text for role, text in match.groupdict().items() if text}
            late, time, receipt = (who.pop(role, "") for role in ("late", "time", "receipt"))
            if who.get("name") == "Participant":  # blind marking
                del who["name"]
            return _Download(archive.name, who, bool(late), _plain_time(time), bool(receipt), archive.is_dated)
    return None


def _plain_time(text: str) -> str:
    """A file's name cannot hold the colons."""
    text = re.sub(r"^(\d{4}-\d\d-\d\d)-(\d\d)-(\d\d)-", r"\1 \2:\3:", text)
    return re.sub(r" (\d{1,2})(\d\d)(?= [AP]M$)", r" \1:\2", text)


def _member(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> Member:
    """Some programs write a name in UTF-8 without saying so."""
    name = entry.filename
    if not entry.flag_bits & _SAYS_UTF8:
        with contextlib.suppress(UnicodeError):
            name = name.encode("cp437").decode()
    time = "{}-{:02}-{:02} {:02}:{:02}:{:02}".format(*entry.date_time) if entry.date_time[0] > _UNDATED else ""
    return Member(unicodedata.normalize("NFC", name).replace("\\", "/"), partial(_unzipped, archive, entry), time)


def _zip_members(data: bytes, path: Path) -> list[Member] | None:
    """None if this is no zip, or is only the zip that a document or a workbook comes in."""
    if not data.startswith(b"PK") or path.suffix.lower() == ".docx":
        return None
    archive = open_archive(data, str(path))
    if is_workbook(archive):
        return None
    return [_member(archive, entry) for entry in archive.infolist() if not entry.filename.endswith("/")]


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


def read_member(member: Member, source: str, problems: ProblemSet) -> Submission:
    try:
        submission = read_answer_file(member.read(MAX_DOCUMENT_BYTES + 1), member.name, problems)
    except TutorError as error:
        return Submission(source, {}, unusable=str(error))
    submission.source = source
    return submission


def one_submission(files: list[Submission], problems: ProblemSet) -> Submission:
    """The files that one student handed in together, as one attempt. Where they differ, the latest counts."""
    files = sorted(files, key=lambda file: file.time, reverse=True)
    first = next((file for file in files if not file.unusable), files[0])
    for other in files:
        if other is not first:
            _absorb(first, other)
    first.items, first.time = len(files), max(file.time for file in files)
    if not first.unusable:
        first.answers = dict.fromkeys(problems.questions, "") | first.answers
    return first


def _absorb(first: Submission, other: Submission) -> None:
    first.notes += [f"{other.source} was not read. {other.unusable}"] if other.unusable else other.notes
    for name, text in other.answers.items():
        if not first.answers.get(name):
            first.answers[name] = text
        elif text not in ("", first.answers[name]):
            first.notes.append(f"{name} is answered in two files; {quote(text)} in {other.source} was not marked.")
