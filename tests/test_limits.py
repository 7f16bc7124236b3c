"""Each size limit in docs/python.md: what is just past it is refused, in words that name the limit."""

import io
import struct

import pytest
from pypdf import PdfWriter

from tests.classroom.downloads import zipped
from tests.support import HOMEWORK, exercise, write
from tutor import TutorError, check, load_set, propagate, read_measurement
from tutor.classroom.submissions.documents.text_of import text_of
from tutor.tables import open_archive

A = {"a": "1.0 ± 0.1"}


def nested(levels, inside):
    return "(" * levels + inside + ")" * levels


def inputs(count):
    given = {f"x{number}": "1.0 ± 0.1" for number in range(count)}
    return "+".join(given), given


def column_of(count):
    write("d.csv", "t\n" + "1\n" * count)
    return "@d.csv:t"


def aliases(levels):
    """Ten to that power entries, in a few hundred bytes."""
    lists = (f"a{level + 1}: &a{level + 1} [{', '.join([f'*a{level}'] * 10)}]" for level in range(levels))
    return "a0: &a0 word\n" + "\n".join(lists)


def claiming_a_gigabyte(member):
    """Only its directory is large, so to refuse it is to refuse before unpacking."""
    data = bytearray(zipped({member: "x"}))
    struct.pack_into("<I", data, data.rindex(b"PK\1\2") + 24, 1_000_000_001)
    return bytes(data)


def pdf(pages):
    writer, data = PdfWriter(), io.BytesIO()
    for _ in range(pages):
        writer.add_blank_page(10, 10)
    writer.write(data)
    return data.getvalue()


PAST = {
    "long measurement": (lambda: read_measurement("1" * 2001), "2,000"),
    "deep measurement": (lambda: read_measurement(nested(51, "1")), "50 levels"),
    "large measurement": (lambda: read_measurement("1e301 ± 1"), "300"),
    "small measurement": (lambda: read_measurement("1 ± 1e-301"), "300"),
    "long formula": (lambda: propagate("a+" * 1000 + "a", A), "2,000"),
    "deep formula": (lambda: propagate(nested(51, "a"), A), "50 levels"),
    "deep powers": (lambda: propagate("a^" * 900 + "a", A), "50 levels"),
    "large constant": (lambda: propagate("1e301*a", A), "300"),
    "small constant": (lambda: propagate("1e-301*a", A), "300"),
    "large input": (lambda: propagate("a", {"a": 1e301}), "300"),
    "inputs": (lambda: propagate(*inputs(51)), "limit is 50"),
    "readings, before any is read": (lambda: propagate("a", {"a": ["?"] * 100_001}), "100,000"),
    "column": (lambda: propagate("a", {"a": column_of(100_001)}), "100,000"),
    "set": (lambda: load_set(write("s.yaml", HOMEWORK + "#" * 5_000_000)), "5 MB"),
    "aliases": (lambda: load_set(write("s.yaml", aliases(12))), "5 MB"),
    "draws": (lambda: propagate("a", A, draws=100_000_001), "100,000,000|100 million"),
    "answer file": (lambda: text_of(b"a" * 1_000_001, "a.txt"), "1 MB"),
    "words in a document": (
        lambda: text_of(zipped({"word/document.xml": f"<w:t>{'a' * 1_000_001}</w:t>"}), "a"),
        "1 MB",
    ),
    "document": (lambda: text_of(b"%PDF" + bytes(25_000_000), "a.pdf"), "25 MB"),
    "pages": (lambda: text_of(pdf(61), "a.pdf"), "limit is 60"),
}


@pytest.mark.parametrize(("call", "words"), PAST.values(), ids=PAST)
def test_past_a_limit(call, words):
    with pytest.raises(TutorError, match=words):
        call()


def test_at_the_limits():
    assert read_measurement("1e300 ± 1e-300".ljust(2000)).value == 1e300
    assert propagate(nested(50, "a"), A).to_dict()["value"] == 1
    assert propagate(*inputs(50)).to_dict()["value"] == 50


@pytest.mark.parametrize(
    ("typed", "words"), [("1" * 2001, "2,000"), (nested(51, "1"), "50 levels")], ids=["long", "deep"]
)
def test_an_answer_of_any_shape_past_a_limit(course, typed, words):
    for question in {each.shape: each for each in course.questions.values() if each.shape.name != "TEXT"}.values():
        result = check(question, typed)
        assert (result.status, words in result.feedback) == ("unreadable", True), question.id


def test_an_answer_in_words():
    question = exercise(None, None, ask="text", answer="Because.")
    assert check(question, "a" * 20_000).status == "pending"
    assert "20,000" in check(question, "a" * 20_001).feedback


def test_words_keep_their_limit_as_one_part_of_several():
    parts = [{"prompt": "Find it."}, {"prompt": "Why?", "ask": "text", "answer": "Because."}]
    group = exercise("2*a", A, parts=parts)
    assert check(group, f"a) 2.0 ± 0.2; b) {'word ' * 3000}").status == "pending"
    assert check(group, f"a) 2.0 ± 0.2; b) {'word ' * 5000}").status == "unreadable"


@pytest.mark.parametrize(("name", "member"), [("a.zip", "007.txt"), ("a.xlsx", "xl/workbook.xml")])
def test_an_archive_that_would_unpack_to_too_much(errbar, name, member):
    write(name, claiming_a_gigabyte(member))
    for call in (("grade", write("s.yaml", HOMEWORK), name, "--out", "out"), ("calc", "t", f"t=@{name}:t")):
        status, _, said = errbar(*call)
        assert (status, "1 GB" in said) == (2, True), said


def test_an_archive_of_too_many_members(errbar):
    """Its closing records say so, and it has no directory to list."""
    end = struct.pack("<4sQ2H2I4Q", b"PK\6\6", 44, 45, 45, 0, 0, 200_001, 200_001, 0, 4)
    end += struct.pack("<4sIQI", b"PK\6\7", 0, 4, 1) + struct.pack("<4s4H2IH", b"PK\5\6", 0, 0, 65535, 65535, 0, 4, 0)
    status, _, said = errbar("grade", write("s.yaml", HOMEWORK), write("a.zip", b"PK\3\4" + end), "--out", "out")
    assert (status, "200,000" in said) == (2, True), said


def test_members_are_counted_whatever_the_archive_says(monkeypatch):
    monkeypatch.setattr("tutor.tables.MAX_MEMBERS", 2)
    with pytest.raises(TutorError, match="has 3 members"):
        open_archive(zipped(dict.fromkeys("abc", "")), "a.zip")
