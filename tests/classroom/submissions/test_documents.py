"""What students hand in, written here by the libraries and the browser that they would use."""

import csv
import io
import shutil
import zipfile
from pathlib import Path

import docx
import pytest
from docx.oxml import parse_xml
from odf import opendocument, style, text
from PIL import Image

from tests.support import BALLOON, HOMEWORK, SPEED, read, write
from tutor import check, load_set
from tutor.classroom.submissions.answer_file import read_answer_file

PARTS = """\
  - id: tile
    title: A square tile
    prompt: A side is {x}.
    inputs: {x: 20.0 ± 0.2 cm}
    parts: [{prompt: Area, formula: A = x^2}, {prompt: Why, ask: text}]
"""
MATH = 'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"'


def marks(data, name="a"):
    problems = load_set(write("set.yaml", HOMEWORK + PARTS))
    submission = read_answer_file(data.encode() if isinstance(data, str) else data, name, problems)
    statuses = {name: check(problems[name], answer).status for name, answer in submission.answers.items()}
    return submission.unusable or (statuses, submission.notes)


BOTH = ({"speed": "correct", "balloon": "correct"}, [])


@pytest.mark.parametrize(
    "typed",
    [
        f"speed:\nv = 100/11.52 = 8.68 m/s\nQ = 0.007\nso v = {SPEED}\n\nballoon:\nr = 0.85 ± 0.01 m\nV = {BALLOON}",
        f"speed: v = D/T = 8.68 m/s\nspeed = {SPEED}\nballoon: {BALLOON}\nI used the power rule, times 3.",
        f"speed: 8.68 m/s\nuncertainty: 0.06 m/s\nballoon:\n{BALLOON}\nPage 1 of 1",
        f"1. speed (1 point)\nIt covers 100.00 ± 0.05 m.\nAnswer (speed): {SPEED}\n2. balloon (1 point)\n"
        f"Is 0.85 ± 0.01 m.\nAnswer (balloon): ___{BALLOON}___",
        f"Q1: {SPEED}\nQuestion 2\n{BALLOON}",
        f"1) {SPEED}\n2. {BALLOON}",
        f"Speed\n{SPEED}\nBalloon\n{BALLOON}",
        r"{\rtf1\ansi\ansicpg1252 speed: 8.68 \'b1 0.06 m s{\super -1}\par "
        r"balloon: 2.57 \u177? 0.09 m{\super\fs16 3}\par}",
    ],
)
def test_working_labels_and_remarks(typed):
    assert marks(typed) == BOTH


def test_parts_and_words_over_several_lines():
    found, _ = marks("A square tile\n(a) 400 ± 8 cm^2\n(b) Because\nthe side is used 2 times.")
    assert found == {"tile.a": "correct", "tile.b": "pending"}


def test_a_second_result_is_pointed_out():
    found, (note,) = marks(f"speed: {SPEED}\nor maybe 8.7 ± 0.3 m/s\nballoon: {BALLOON}")
    assert (found["speed"], "8.7 ± 0.3" in note) == ("correct", True)


def test_a_misspelt_label_does_not_lend_its_answer_to_the_question_before():
    found, (note,) = marks(f"speed:\n{SPEED}\nbaloon:\n3.1 ± 0.2 m/s\ntlie: 4")
    assert (found, "belong to no exercise" in note) == ({"speed": "correct"}, True)


def photo(size=40):
    file = io.BytesIO()
    Image.effect_noise((size, size), 100).save(file, "png")
    return file


def saved(document):
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def test_word_with_a_table_an_equation_and_a_large_photo():
    document = docx.Document()
    row = document.add_table(1, 2).rows[0].cells
    row[0].text, row[1].text = "speed", "8.68 ± 0.06 m s"
    for piece in "-1":
        row[1].paragraphs[0].add_run(piece).font.superscript = True
    row[1].paragraphs[0].add_run(" 9.1 ± 0.2 m/s").font.strike = True

    def run(words):
        return f"<m:r><m:t>{words}</m:t></m:r>"

    def power(base, exponent):
        return f"<m:sSup><m:e>{run(base)}</m:e><m:sup>{run(exponent)}</m:sup></m:sSup>"

    equation = (
        f"{run('V=')}<m:d><m:e>{run('2.57±0.09')}</m:e></m:d>{run('×')}{power('10', '3')}{run(' ')}{power('dm', '3')}"
    )
    document.add_paragraph("balloon: ")._p.append(parse_xml(f"<m:oMath {MATH}>{equation}</m:oMath>"))
    document.add_picture(photo(1200))
    data = saved(document)
    assert len(data) > 1_000_000
    # The photo may hold the parts that are not typed.
    assert marks(data) == (BOTH[0] | {"tile.a": "unreadable", "tile.b": "pending"}, [])


def test_open_document():
    document, high = opendocument.OpenDocumentText(), style.Style(name="up", family="text")
    high.addElement(style.TextProperties(textposition="super 58%"))
    document.automaticstyles.addElement(high)
    last = text.P(text="balloon: 2.57 ± 0.09 m")
    last.addElement(text.Span(stylename=high, text="3"))
    for paragraph in (text.P(text=f"speed: {SPEED}"), last):
        document.text.addElement(paragraph)
    assert marks(saved(document)) == BOTH


def test_a_scan_and_broken_files_go_to_a_person():
    scan = io.BytesIO()
    Image.open(photo()).save(scan, "pdf")
    assert "scan" in marks(scan.getvalue())
    assert "damaged" in marks(b"%PDF-1.4 nothing")
    assert "25 MB" in marks(b"%PDF" + bytes(25_000_000))
    assert "too large" in marks(zipped({"word/document.xml": " " * 20_000_001}))
    assert "document type" in marks(zipped({"word/document.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}))


def zipped(files, times=()):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for index, (name, content) in enumerate(files.items()):
            archive.writestr(zipfile.ZipInfo(name, times[index]) if times else name, content)
    return file.getvalue()


def totals(errbar, *arguments, source="set.yaml"):
    write("set.yaml", HOMEWORK)
    status, _, error = errbar("grade", source, *arguments, "--out", "g")
    assert status == 0, error
    return {row["student"]: row["total"] for row in csv.DictReader(read("g/grades.csv").lstrip("\ufeff").splitlines())}


FULL, HALF = f"speed: {SPEED}\nballoon: {BALLOON}", f"speed: {SPEED}"
LATE = ("--due", "2026-12-17 18:20", "--late-penalty", "10%/day")


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (("s1/week1.txt", "s2/week1.txt"), {"s1": "2", "s2": "1"}),
        (("a_b101_question_7_91_a.txt", "c_d102_question_7_92_a.txt"), {"101": "2", "102": "1"}),
        (
            ("W_s1_attempt_2026-12-17-17-20-00_a.txt", "W_s2_attempt_2026-12-18-09-00-00_a.txt"),
            {"s1": "2", "s2": "0.9"},
        ),
        (
            ("1-7 - A B - Dec 17, 2026 520 PM - a.txt", "2-7 - C D - Dec 17, 2026 1105 PM - a.txt"),
            {"A B": "2", "C D": "0.9"},
        ),
        (("A B_28_assignsubmission_file/a.txt", "C D_27_assignsubmission_file/a.txt"), {"A B": "2", "C D": "0.9"}),
    ],
)
def test_each_bundle_keeps_its_students_apart_and_their_times(errbar, names, expected):
    data = zipped(dict(zip(names, (FULL, HALF), strict=True)), [(2026, 12, 17, 17, 20, 0), (2026, 12, 18, 16, 33, 0)])
    found = totals(errbar, write("a.zip", data), *LATE)
    assert list(found.values()) == list(expected.values())


def test_names_in_utf8_that_the_zip_does_not_flag(errbar):
    data = zipped({"ZoXX.txt": FULL}).replace(b"ZoXX", "Zoë".encode())
    assert totals(errbar, write("a.zip", data)) == {"Zoë": "2"}


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
def test_from_typing_in_the_worksheet_to_a_grade(errbar):
    from playwright.sync_api import sync_playwright

    errbar("assign", write("set.yaml", HOMEWORK), "--roster", write("r.csv", "student\ns1\n"), "--out", "out", "--same")
    sheet, asked = Path("out/students/s1/worksheet.html").resolve(), []
    assert "8.68" not in read(sheet)
    with sync_playwright() as driver:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
        page = driver.chromium.launch(executable_path=shutil.which("chromium"), args=quiet).new_page()
        page.on("request", lambda request: asked.append(request.url))
        page.goto(sheet.as_uri())
        page.get_by_label("Answer (speed):").fill(SPEED)
        page.reload()
        page.get_by_label("Answer (balloon):").fill(BALLOON)
        with page.expect_download() as download:
            page.get_by_role("button", name="Save my answers").click()
        download.value.save_as("answers.txt")
        assert "2 of 2 answered" in page.get_by_role("status").inner_text()
        printed = page.pdf()
        page.set_content("<p>speed: 8.68 ± 0.06 m s<sup>-1</sup><p>balloon: (2.57 ± 0.09) × 10<sup>3</sup> L")
        typed = page.pdf()
    assert set(asked) == {sheet.as_uri()}
    assert totals(errbar, "answers.txt", source="out/manifest.json") == {"s1": "2"}
    assert marks(printed) == marks(typed) == BOTH


@pytest.mark.parametrize(
    "typed", ["3a 400 ± 8 cm^2\n3b Twice.", "3a\t400 ± 8 cm^2\n3b\nTwice.", "3. a) 400 ± 8 cm^2 b) Twice."]
)
def test_parts_with_bare_labels_or_on_one_line(typed):
    assert marks(typed) == ({"tile.a": "correct", "tile.b": "pending"}, [])


def test_working_that_looks_like_a_label_is_not_one():
    assert marks(f"1.\n2m is too short\n3a = 5\nv = {SPEED}\n2. {BALLOON}") == BOTH


def test_a_result_for_a_question_with_no_label_is_pointed_out():
    _, (*_, note) = marks(f"speed: {SPEED}\nand the volume is {BALLOON}")
    assert "and the volume" in note


def test_of_two_files_the_later_upload_counts(errbar):
    files = {
        f"A B_28_assignsubmission_file/{name}": text for name, text in (("a.txt", "speed: 1 m/s"), ("b.txt", FULL))
    }
    data = zipped(files, [(2026, 12, 17, 9, 0, 0), (2026, 12, 17, 10, 0, 0)])
    assert list(totals(errbar, write("a.zip", data)).values()) == ["2"]
