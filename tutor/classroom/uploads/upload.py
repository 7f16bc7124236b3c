"""One file to upload, and an account of who is not in it."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass, field

from tutor.errors import listed, printable


@dataclass
class Remarks:
    """Students, gathered under what there is to say about them."""

    students: dict[str, list[str]] = field(default_factory=dict)

    def add(self, remark: str, student: str) -> None:
        self.students.setdefault(remark, []).append(student)

    def lines(self) -> Iterator[str]:
        for remark, students in self.students.items():
            yield printable(f"  {remark}: {listed(students)}.")


@dataclass(frozen=True)
class Upload:
    name: str
    content: bytes
    about: str
    remarks: Remarks

    @property
    def notes(self) -> list[str]:
        return [self.about, *self.remarks.lines()]


def zip_of(files: Mapping[str, str | bytes], executable: Container[str] = ()) -> bytes:
    """With fixed dates, so that the same input gives the same bytes."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in files.items():
            member = zipfile.ZipInfo(name)
            member.create_system, member.external_attr = 3, (0o100755 if name in executable else 0o100644) << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
    return data.getvalue()
