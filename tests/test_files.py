import io
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import openpyxl
import pytest

from tests.support import HOMEWORK, SPEED, read, write
from tutor import TutorError
from tutor.files import FileTakenError, decode, reading_in, write_whole
from tutor.tables import open_archive, read_tables


def cells(data):
    return [row.cells for row in read_tables(data, "t")[0].rows]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252", "gbk", "cp932"])
def test_encodings(encoding):
    assert decode("t: 5 ± 1 °C\r\n".encode(encoding), "f") == "t: 5 ± 1 °C\n"


PAGES = {
    "cp1252": ["Hélène,Søren,Muñoz", "5 ± 1 µm at 20 °C", "±½", "it’s 3 × 10 m³", "à 2 m/s²"],
    "cp1250": ["Dvořák", "Michał ± 1", "čas (s)", "Petrović,Kovač", "długość (µm)"],
    "cp1251": ["Иванов Пётр", "t (с)", "Время ± 0,1", "I (А)"],
    "gbk": ["温度 (°C)", "张伟,王芳", "压强", "位移"],
    "cp932": ["時間 (s)", "田中さくら", "長さ"],
    "cp949": ["5 ± 1 시간", "김민준,이서연"],
}


@pytest.mark.parametrize(("page", "text"), [(page, text) for page, texts in PAGES.items() for text in texts])
def test_a_code_page_is_told_from_its_spelling(page, text):
    assert decode(f"id,{text}\n".encode(page), "f") == f"id,{text}\n"


@pytest.mark.parametrize(("page", "text"), [("gbk", "时间"), ("cp949", "시간"), ("cp1250", "Ondřej")])
def test_a_tie_is_refused_until_the_encoding_is_stated(page, text):
    with pytest.raises(TutorError, match=f"'{text}' with --encoding {page}"):
        decode(text.encode(page), "f")
    with reading_in(page), ThreadPoolExecutor(1) as thread:
        assert thread.submit(decode, text.encode(page), "f").result() == text
        assert decode("±".encode(), "f") == "±"


def test_the_encoding_option(errbar):
    Path("d.csv").write_bytes("시간\n1.5\n2.5\n".encode("cp949"))
    assert "--encoding cp949" in errbar("calc", "t", "t=@d.csv:시간")[2]
    assert "2.0 ± 0.5" in errbar("calc", "t", "--encoding", "cp949", "t=@d.csv:시간")[1]
    assert "not in ascii: line 1" in errbar("calc", "t", "t=@d.csv:t", "--encoding=ascii")[2]
    assert "not an encoding" in errbar("list", "--encoding", "zip")[2]
    assert "--encoding" in errbar("lab", "--help")[1]


def test_one_undecidable_answer_file_does_not_stop_a_class(errbar):
    write("set.yaml", HOMEWORK)
    write("in/ann.txt", f"speed: {SPEED}")
    Path("in/bo.txt").write_bytes("# 시간\nspeed: 8.68 +- 0.06 m/s".encode("cp949"))
    assert errbar("grade", "set.yaml", "in/ann.txt", "in/bo.txt", "--out", "out")[0] == 0
    written = "".join(read(path) for path in Path("out").glob("*.csv"))
    assert "ann" in written and "--encoding cp949" in written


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
