"""Mathematics, tables and images, from a set's file to each output."""

import base64
import io
import shutil
import zipfile
from pathlib import Path

import pytest
from PIL import Image, ImageDraw

from tests.support import read, write
from tutor.classroom.assignment import Assignment, read_manifest
from tutor.classroom.authoring.assign import assign
from tutor.classroom.authoring.verify import verify
from tutor.classroom.exports.gradescope import autograder_zip
from tutor.classroom.exports.moodle_xml import moodle_xml
from tutor.classroom.exports.printouts import solutions, worksheet
from tutor.classroom.handout import open_handout
from tutor.classroom.roster import Roster
from tutor.errors import TutorError
from tutor.grading.grader import check
from tutor.problems.loading.set_loader import load_set, set_from_data
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.as_markup import as_latex, as_markdown
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.authored import authored
from tutor.teaching.documents.blocks import Paragraph
from tutor.teaching.solutions.solution import lesson, worked
from tutor.teaching.solutions.statement import statement
from tutor.teaching.study.result_view import marked

SET = r"""lesson: |
  - The mean is $\bar{x}$.

  ![A ramp](ramp.png)
exercises:
  - id: ramp
    prompt: |
      Use $v = \frac{D}{T}$ and $\text{<b>}$.
      ![A "<i>" ramp](ramp.png)
      | What | $|x|$ |
      |---|--:|
      | <script> | {D} |
    formula: v = D / T
    inputs: {D: 6.0 ± 0.1 m, T: 2.0 ± 0.1 s}
    why: As $$\sqrt{2}$$ shows.
  - id: pick
    prompt: Which?
    choices: ['$\frac{a}{b}$', '$\sigma^2$', $5]
    correct: $\frac{a}{b}$
    feedback: {'$\sigma^2$': 'That is $\sigma$ squared.'}
"""
SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink">{}</svg>'


def drawing():
    picture, data = Image.new("RGB", (80, 32), "white"), io.BytesIO()
    ImageDraw.Draw(picture).line([(0, 0), (79, 0)], "black")
    picture.save(data, "PNG")
    return data.getvalue()


PNG = drawing()
URI = f"data:image/png;base64,{base64.b64encode(PNG).decode()}"


@pytest.fixture
def problems():
    write("set/ramp.png", PNG)
    return load_set(write("set/a.yaml", SET))


def showing(name):
    return write("set/a.yaml", SET.replace("ramp](ramp.png)\n      |", f"ramp]({name})\n      |"))


def test_the_terminal(problems):
    text = as_text(statement(problems["ramp"]))
    assert text.startswith(f'Use v = D/T and <b>.\n\n  {"⠉" * 40}\n[Image: A "<i>" ramp] {Path("set/ramp.png")}\n')
    assert "  What      |x|\n  ────────  ───────────\n  <script>  6.0 ± 0.1 m\n" in text
    assert "a) a/b\nb) σ²\nc) $5\n" in as_text(statement(problems["pick"]))
    assert "• The mean is x̄." in as_text(lesson(problems.sections[0]))


def test_paper(problems):
    page = solutions("Set", problems.values(), "html")
    assert all(piece in page for piece in ("<mfrac><mi>D</mi><mi>T</mi></mfrac>", "<msqrt>", URI, "img-src data:"))
    assert not any(tag in page for tag in ("<b>", "<i>", "<script>", r"\frac"))
    markdown = as_markdown(statement(problems["ramp"]))
    assert all(piece in markdown for piece in (r"$v = \frac{D}{T}$", f"({URI})", r"| \<script\> | 6.0 ± 0.1 m |"))
    assert "<b>" not in markdown
    latex = as_latex(statement(problems["ramp"]))
    assert all(piece in latex for piece in (r"\(v = \frac{D}{T}\)", "{ramp.png}", r"\begin{tabular}{ll}"))


def test_moodle(problems):
    xml = moodle_xml(problems, 1)
    assert all(piece in xml for piece in (URI, "&lt;mfrac&gt;", "&lt;table&gt;", "MULTICHOICE:=a/b~%0%σ²~%0%$5}"))


def test_a_choice_is_picked_as_it_is_shown(problems):
    assert [check(problems["pick"], typed).score for typed in ("a", "a/b", "σ²")] == [1, 1, 0]
    assert "That is σ squared." in check(problems["pick"], "b").feedback


def test_a_students_answer_is_never_markup(problems):
    assert "<math" not in as_html(marked(check(problems["ramp"], r"$\frac{x}{y}$ ![a](ramp.png)")))


def test_a_manifest_needs_no_folder(problems):
    assign(problems, Roster({"s": {}}), Path("out"), same=True, seed=None, force=False, progress=lambda *_: None)
    shutil.rmtree("set")
    stored = read_manifest(Path("out/manifest.json"))
    assert URI in worksheet("Set", stored.exercises_of("s"), "html")
    assert stored.to_json() == read("out/manifest.json")
    assert URI.partition(",")[2].encode() in zipfile.ZipFile(io.BytesIO(autograder_zip(stored, "", None))).read(
        "assignment.json"
    )
    text = open_handout(Path("out/students/s")).questions[0].text
    assert all(piece in text for piece in ("v = D/T", "See it in worksheet.html", "<script>  6.0 ± 0.1 m"))


def test_a_stored_set_that_only_names_an_image_opens_and_reads_no_file():
    write("ramp.png", PNG)
    data = {"exercises": [{"id": "x", "prompt": "See ![a](ramp.png).", "formula": "a", "inputs": {"a": "2 ± 1"}}]}
    stored = read_manifest(write("manifest.json", Assignment(set_from_data({"a": data}, "Set")).to_json()))
    assert statement(stored.problems["x"])[0] == Paragraph("See ![a](ramp.png).")


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("rampe.png", None, "Did you mean 'ramp.png'"),
        ("https://example.invalid/a.png", None, "is an address"),
        ("../outside.png", PNG, "in the set's folder"),
        ("a.png", b"words", "is not a PNG"),
        ("a.png", PNG[:60], "damaged"),
        ("a.png", PNG + bytes(2_000_000), "limit of 2 MB"),
        ("a.svg", "<html/>", "is not a PNG"),
        ("a.svg", SVG.format("<script/>"), "holds script"),
        ("a.png", SVG.format('<g onload="x"/>'), "holds script"),
        ("a.svg", SVG.format('<a x:href="&#106;avascript:x"/>'), "holds script"),
        ("a.svg", SVG.format('<image href="other.png"/>'), "holds script"),
        ("a.svg", SVG.format("<foreignObject/>"), "holds script"),
        ("a.svg", '<!DOCTYPE svg [<!ENTITY a "b">]>' + SVG, "holds script"),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_a_bad_image_is_an_error_at_its_line(problems, name, content, words):
    if content:
        write(f"set/{name}", content)
    with pytest.raises(TutorError, match=rf"a\.yaml:9: The image .*{words}"):
        load_set(showing(name))


def test_a_link_may_not_lead_out_of_the_folder(problems):
    Path("set/link.png").symlink_to(write("outside.png", PNG).resolve())
    with pytest.raises(TutorError, match="in the set's folder"):
        load_set(showing("link.png"))


def test_a_file_in_a_subfolder_may_use_the_sets_images():
    write("set/my ramp (2).svg", SVG.format('<use href="#a" fill="url(#b)"/>'))
    write("set/week/a.yaml", SET.replace("ramp.png", "../my ramp (2).svg"))
    assert '<img src="data:image/svg+xml;base64,' in as_html(statement(load_set("set")["ramp"]))


def test_a_wide_table_keeps_its_numbers_whole():
    numbers = [f"{1000 + step}.125" for step in range(14)]
    table = f"| n | {' | '.join('abcdefghijklmn')} |\n{'|---' * 15}|\n| t | {' | '.join(numbers)} |"
    text = as_text(authored(table, {}), 80)
    assert [word for word in text.split() if word[0].isdigit()] == numbers
    assert max(map(len, text.splitlines())) <= 80
    assert as_html(authored(table, {})).count("<table>") == 3  # 72 characters hold six columns


@pytest.mark.parametrize("text", ["a | b\n\n  c ", "|x| is\n---\n|y|", "**a** <b> $5"])
def test_text_with_no_markup_is_one_paragraph(text):
    assert authored(text, {}) == [Paragraph(text)]


@pytest.mark.parametrize(
    ("why", "code", "words"),
    [
        (r"$\alpah$", "bad-latex", r"did you mean \alpha"),
        (r'"$2 \times 3$"', "bad-latex", "double quotes"),
        (r"So $\alpha is", "bad-latex", "Close it"),
        ("See | a | b | |---|---| | 1 | 2 |", "bad-table", "keeps its line"),
    ],
)
def test_verify_warns_of_what_is_shown_as_typed(problems, why, code, words):
    findings = verify(write("set/a.yaml", SET.replace(r"As $$\sqrt{2}$$ shows.", why)), 0).findings
    [warning] = [finding for finding in findings if finding.code.startswith("bad-")]
    assert (warning.severity, warning.code, warning.line, words in warning.message) == ("warning", code, 15, True)


def test_verify_warns_of_a_mistyped_placeholder(problems):
    findings = verify(write("set/a.yaml", SET.replace("$v = ", "$v = {DD} = ")), 0).findings
    assert any("{DD} is not an input" in finding.message for finding in findings)


def test_a_remark_keeps_its_image_in_fresh_numbers(problems):
    write("set/fig12.png", PNG)
    written = load_set(write("set/a.yaml", SET.replace(r"$$\sqrt{2}$$", "![this](fig12.png)")))["ramp"]
    assert as_html(worked(written.with_numbers({"D": "7.0 ± 0.1 m"}))).count(URI) == 1
