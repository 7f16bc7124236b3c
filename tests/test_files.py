import io
import zipfile

import openpyxl
import pytest

from tests.support import read, write
from tutor import TutorError
from tutor.files import FileTakenError, decode, write_whole
from tutor.tables import open_archive, read_tables


def cells(data):
    return [row.cells for row in read_tables(data, "t")[0].rows]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252", "gbk", "cp932"])
def test_encodings(encoding):
    assert decode("t: 5 ± 1 °C\r\n".encode(encoding), "f") == "t: 5 ± 1 °C\n"


def test_one_stray_byte_does_not_spoil_utf8():
    assert decode("José ± Zoë ".encode() + b"\xb5m", "f") == "José ± Zoë µm"


def test_binary_is_refused():
    with pytest.raises(TutorError, match="not a text file"):
        decode(bytes(range(256)), "f")


@pytest.mark.parametrize(
    "text", ['a,b\n007,"8,68"\n', "a;b\n\n007;8,68\n;\n", "a\tb\n007\t8,68", "sep=;\na;b\n007;8,68", 'a;b\n="007";8,68']
)
def test_delimiters(text):
    assert cells(text.encode()) == [("a", "b"), ("007", "8,68")]


def test_an_unclosed_quote_swallows_no_row():
    assert [row[0] for row in cells(b'a,b\n1,"x\n2,y\n3,z\n')] == ["a", "1", "2", "3"]


def test_a_workbook_is_read_as_it_shows():
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.append([7, 0.06, 0.007, "=8.68"])
    for cell, style in zip(book.active[1], ("000", "0.000", "0.0%"), strict=False):
        cell.number_format = style
    book.save(data)
    assert cells(data.getvalue()) == [("007", "0.060", "0.7%", "=8.68")]


def test_an_archive_past_the_limit_is_refused_unread():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("a", "x")
        archive.infolist()[0].file_size = 2_000_000_000
    with pytest.raises(TutorError, match="1 GB"):
        open_archive(data.getvalue(), "z")


def test_nothing_is_overwritten_unasked():
    path = write("mine", "mine")
    with pytest.raises(FileTakenError, match="already exists") as raised:
        write_whole(path, "ours")
    assert raised.value.path == path
    assert read("mine") == "mine"
