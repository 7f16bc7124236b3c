import html
import re
import zipfile
from xml.etree import ElementTree

import pytest

from tests.classroom.submissions.tables.quizzes import graded, outcomes, sheet
from tests.support import write

SET = """\
title: Week <1> & more
exercises:
  - {id: area, prompt: "A plot is {a} by {b}. Its area?", formula: a * b, points: 2,
     inputs: {a: 30.0 ± 0.3 m, b: 20.0 ± 0.2 m}}
  - id: plank
    prompt: "![A plank](plank.svg) Two planks are {a} and {b} long."
    inputs: {a: 2.00 ± 0.03 m, b: 1.00 ± 0.04 m}
    parts:
      - {prompt: End to end?, formula: a + b}
      - {prompt: Their difference?, formula: a - b}
  - {id: one, prompt: Which averages away?, ask: choice, choices: ["Random, $x^2$", Systematic], correct: a}
  - {id: some, prompt: Which are lengths?, ask: choice, choices: [Metre, Second, Mile], correct: [a, c]}
  - {id: words, prompt: Suggest a reason., ask: text, why: It was not zeroed.}
"""
PLANK = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="9" height="1"/></svg>'


@pytest.fixture
def package(errbar):
    write("plank.svg", PLANK)
    status, _, error = errbar("export", "qti", write("set.yaml", SET), "--out", "quiz.zip", "--variants", "3")
    assert status == 0, error
    with zipfile.ZipFile("quiz.zip") as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def groups(package):
    resource = ElementTree.fromstring(package["imsmanifest.xml"]).find(".//{*}resource[@type='imsqti_xmlv1p2']/{*}file")
    quiz = ElementTree.fromstring(package[resource.get("href")])
    return {group.get("title"): group for group in quiz.findall("{*}assessment/{*}section/{*}section")}


def wordings(group):
    return [text.text for text in group.findall("{*}item/{*}presentation/{*}material/{*}mattext")]


def test_a_group_for_each_exercise_draws_one_variant(package):
    shapes = {
        name: (
            len(set(wordings(group))),
            group.findtext("{*}selection_ordering/{*}selection/{*}selection_number"),
            group.findtext(".//{*}selection_extension/{*}points_per_item"),
            group.findtext(".//{*}fieldentry"),
        )
        for name, group in groups(package).items()
    }
    assert shapes == {
        "area": (3, "1", "2", "essay_question"),
        "plank": (3, "1", "2", "essay_question"),
        "one": (1, "1", "1", "multiple_choice_question"),
        "some": (1, "1", "1", "multiple_answers_question"),
        "words": (1, "1", "1", "essay_question"),
    }


def test_canvas_is_told_the_right_choices(package):
    def letters(name, path):
        group = groups(package)[name]
        texts = {label.get("ident"): label.findtext(".//{*}mattext") for label in group.findall(".//{*}response_label")}
        return [texts[test.text] for test in group.findall(f".//{{*}}conditionvar/{path}{{*}}varequal")]

    assert letters("one", "") == ["a"]
    assert (letters("some", "{*}and/"), letters("some", "{*}and/{*}not/")) == (["a", "c"], ["b"])


def test_an_image_is_a_file_that_the_manifest_lists(package):
    (path,) = set(re.findall(r'src="%24IMS-CC-FILEBASE%24/([^"]+)"', "".join(wordings(groups(package)["plank"]))))
    listed = {file.get("href") for file in ElementTree.fromstring(package["imsmanifest.xml"]).findall(".//{*}file")}
    assert (package[path].decode(), listed) == (PLANK, package.keys() - {"imsmanifest.xml"})


def test_a_drawn_instrument_is_a_file(errbar):
    drawn = "exercises: [{id: r, prompt: Read it., inputs: {L: {value: 4.3 cm, scale: ruler, resolution: 1 mm}}}]"
    assert errbar("export", "qti", write("set.yaml", drawn), "--out", "q.zip", "--variants", "1")[0] == 0
    with zipfile.ZipFile("q.zip") as archive:
        _, quiz, _, drawing = map(archive.read, archive.namelist())
    assert (b"&lt;svg" in quiz, ElementTree.fromstring(drawing).tag) == (False, "{http://www.w3.org/2000/svg}svg")


def test_a_text_too_long_for_canvas_is_named(errbar):
    long = f"exercises: [{{id: epic, prompt: '{'$x_1^2$ ' * 200}', ask: text, why: Because.}}]"
    assert "the text of epic as too long" in errbar("export", "qti", write("set.yaml", long), "--out", "q.zip")[1]


def worked_by_hand(name, text):
    if name not in ("area", "plank"):
        return {"one": "a", "some": "a,c", "words": ""}[name]
    (a, da), (b, db) = [map(float, pair) for pair in re.findall(r"([\d.]+) ± ([\d.]+) m", text)]
    if name == "area":
        return f"{a * b:.1f} +- {((a * db) ** 2 + (b * da) ** 2) ** 0.5:.1f} m^2"
    spread = (da**2 + db**2) ** 0.5
    return f"a) {a + b:.3f} +- {spread:.3f} m\nb) {a - b:.3f} +- {spread:.3f} m"


def test_the_student_analysis_is_graded_on_each_students_own_variant(errbar, package):
    header = ["name", "id", "section", "section_id", "submitted"]
    rows = [[name, 100 + at, "A", 1, "2026-03-14 15:05:00 UTC"] for at, name in enumerate(("Ada", "Ben", "Cleo"))]
    for name, group in groups(package).items():
        texts = [html.unescape(re.sub("<[^>]+>", "", text)) for text in wordings(group)]
        for index, text in enumerate(texts):
            header += [f"{7000 + len(header)}: {text}", "1.0"]
            for at, row in enumerate(rows):
                row += [worked_by_hand(name, text), 0] if at % len(texts) == index else ["", ""]
    download = sheet([*header, "n correct", "n incorrect", "score"], *([*row, 0, 0, 0] for row in rows))
    assert outcomes(graded(errbar, download, problems=SET)) == {"Ada": "6.0", "Ben": "6.0", "Cleo": "6.0"}
