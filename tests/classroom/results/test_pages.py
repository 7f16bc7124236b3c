import re
from pathlib import Path
from urllib.parse import unquote

import pytest

from tests.classroom.downloads import WRONG, zipped
from tests.support import BALLOON, SPEED, read, write
from tutor.classroom.results.pages.letters import out_of

ASKED = """\
exercises:
  - {id: sum, prompt: Add., formula: a + b, inputs: {a: 10 ± 3 m, b: 20 ± 4 m}, method: quadrature, ask: %s}
"""


def captions(page):
    return re.findall(r"<text[^>]*>([^<]*)</text>", read(page))


@pytest.mark.parametrize(
    ("ask", "typed", "quadrature", "own"),
    [
        ("measurement", "3000 ± 700 cm", "± 5", "± 7"),
        ("uncertainty", "700 cm", "± 5 m", "± 7 m"),
        ("percent", "23%", "16.7%", "23%"),
        ("fraction", "0.23", "16.7%", "23%"),
    ],
)
def test_the_answer_is_drawn_beside_the_methods(grade, ask, typed, quadrature, own):
    grade(write("a.csv", f"student,sum\n007,{typed}"), problems=write("sum.yaml", ASKED % ask))
    shown = captions("out/feedback/007.html")
    assert [shown[shown.index(name) + 1] for name in ("quadrature *", "your answer")] == [quadrature, own]
    assert "max-error" in shown


def test_a_page_has_no_words_for_staff(grade, monkeypatch):
    from tutor.classroom.results import paper

    monkeypatch.setattr(paper, "check_question", lambda *_, **__: 1 / 0)
    grade(
        write("a.zip", zipped({"a.txt": f"speed: {SPEED}", "b.txt": "speed: Ž".encode("cp1250"), "c.jpg": bytes(256)}))
    )
    for page in Path("out/feedback").glob("*.html"):
        assert not re.search("--[a-z]|errbar|by hand|author|overrides|roster", read(page).partition("<body>")[2])
    assert "Your instructor will mark this." in read("out/feedback/a.html")


def test_the_report_links_to_each_student_and_to_what_needs_review(grade):
    grade(write("a.csv", f"student,speed,balloon\nZoë #1,{WRONG},idk\na@b.edu,{SPEED},{BALLOON}\n"))
    report = read("out/report.html")
    links = re.findall('href="([^"]*)"', report)
    assert all(
        f'id="{link[1:]}"' in report if link[0] == "#" else Path("out", unquote(link)).exists() for link in links
    )
    assert len({link for link in links if link.startswith("feedback/")}) == 2
    assert sum(link.startswith("#review") for link in links) == 2


def test_a_users_own_page_among_the_feedback_is_not_replaced(grade, errbar):
    grade(write("a.csv", f"student,speed\n007,{SPEED}"))
    write("out/feedback/012.html", "mine")
    assert errbar("grade", "set.yaml", write("b.csv", f"student,speed\n012,{SPEED}"), "--out", "out")[0] == 2
    assert (read("out/feedback/012.html"), Path("out/feedback/007.html").exists()) == ("mine", True)


def test_a_score_is_shown_to_three_decimals_at_most(course):
    assert [out_of(points, course["speed"]) for points in (4 / 9, 0.875, 1.0)] == ["0.444 of 1", "0.875 of 1", "1 of 1"]
