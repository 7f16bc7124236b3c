import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from moodle_xml_parser.parser import parse_file

from tests.support import HOMEWORK, read, write
from tutor.classroom.roster import file_name, read_roster

ROSTER = 'student,name\n007,"Núñez, José"\n../x,Zoë O/B\nCON,Li Wei\n'


def one(formula, inputs, more=""):
    return f"exercises:\n  - id: x\n    prompt: p\n    formula: {formula}\n    inputs: {inputs}\n    {more}\n"


def test_new_works_as_it_is_and_replaces_nothing(errbar):
    assert errbar("new", "a.yaml")[0] == 0
    assert errbar("verify", "a.yaml")[:2] == (0, "2 exercises checked: 0 errors, 0 warnings.\n")
    assert errbar("new", write("a.yaml", "mine"))[0] == 2
    assert read("a.yaml") == "mine"


@pytest.mark.parametrize(
    ("text", "kind", "code", "line", "words"),
    [
        (one("4*pi*r^3/3", "{r: 0.141 ± 0.002 mm}", "answer: 0.0177 ± 0.0005 mm3"), "errors", "answer", 6, "0.0117"),
        (one("r^3", "{r: 2.00 ± 0.01}", "answer: 8.00 ± 0.04"), "errors", "answer", 6, "exponent-dropped"),
        (one("sqrt(a - 5)", "{a: {value: 9 ± 0.1, range: [4.99, 900]}}"), "errors", "domain", 5, "Narrow"),
        (one("1/a", "{a: {value: 9.001 ± 0.1, range: [-1, 90]}}"), "errors", "domain", 5, "without limit"),
        (one("a", "{a: 9 ± 1}", "feedback: {exponent-droped: Hm}"), "errors", "feedback", 6, "exponent-dropped"),
        (one("a", "{a: 9 ± 1}", "unti: m"), "errors", "load", 6, "'unit'"),
        (
            one("ln(a)", "{a: 900 ± 1}", "method: weakest-link"),
            "warnings",
            "method-does-not-apply",
            6,
            "does not apply",
        ),
        (one("exp(a)", "{a: 1 ± 0.8}"), "warnings", "far-from-monte-carlo", 2, "Monte Carlo"),
        (one("a + b", "{a: 100 ± 3, b: 150 ± 0.4}"), "warnings", "rival-earns-marks", 5, "With b = 150 ± 0.8"),
        (one("-log(a)", "{a: 0.002 ± 0.0001 M}"), "warnings", "logarithm", 4, "log10"),
        (one("-log10(a)", "{a: 2 ± 0.1 mM}"), "warnings", "logarithm", 4, "number of mM"),
        (one("a", "{a: 9 ± 1, b: 2}"), "warnings", "unused-input", 5, "b"),
    ],
)
def test_verify(errbar, text, kind, code, line, words):
    status, out, _ = errbar("verify", write("set.yaml", text), "--json")
    (found,) = [each for each in json.loads(out)[kind] if each["code"] == code]
    assert (status, found["file"], found["line"]) == (int(kind == "errors"), "set.yaml", line)
    assert words in found["message"]


def test_verify_goes_on_past_a_broken_exercise(errbar):
    _, out, _ = errbar(
        "verify", write("set.yaml", HOMEWORK.replace("unit:", "unti:") + "    answer: 9 ± 1 m3\n"), "--json"
    )
    assert [each["code"] for each in json.loads(out)["errors"]] == ["load", "answer"]


def files(folder):
    return {file.as_posix(): file.read_bytes() for file in Path(folder).rglob("*") if file.is_file()}


def test_assign(errbar):
    call = ("assign", write("set.yaml", HOMEWORK), "--roster", write("roster.csv", ROSTER), "--out", "out")
    assert errbar(*call)[0] == 0
    manifest, handed = json.loads(read("out/manifest.json")), files("out/students")
    assert len(handed) == 9
    assert len({student["numbers"]["balloon"]["r"] for student in manifest["students"]}) == 3
    assert manifest["students"][0]["numbers"]["speed"]["T"] in read("out/students/007/worksheet.html")
    assert not any(
        re.search(f"D ?/ ?T|r³|r\\^3|formula|seed|{manifest['seed']}", text.decode()) for text in handed.values()
    )

    write("out/students/007/answers.txt", "my work")
    write("roster.csv", ROSTER.replace("\n007", "\n001,Late\n007"))
    write("set.yaml", HOMEWORK.replace("0.85", "9.85"))
    assert "has changed" in errbar(*call)[1]
    assert json.loads(read("out/manifest.json"))["students"][:3] == manifest["students"]
    assert files("out/students").items() >= (handed | {"out/students/007/answers.txt": b"my work"}).items()
    assert "radius is 0." in read("out/students/001/worksheet.html")


def test_assign_replaces_no_file_of_the_users(errbar):
    write("out/students/007/answers.txt", "mine")
    assert errbar("assign", write("s.yaml", HOMEWORK), "--roster", write("r.csv", ROSTER), "--out", "out")[0] == 2
    assert files("out") == {"out/students/007/answers.txt": b"mine"}


def test_file_names_are_safe_and_distinct():
    names = [file_name(each) for each in ("José", "Jose", "a/b", "a,b", "a b", "..", "CON", "李伟", "王芳", "x" * 300)]
    assert len({name.lower() for name in names}) == len(names)
    assert all(re.fullmatch(r"\w[\w-]{0,60}", name, re.ASCII) and name != "CON" for name in names)


def test_a_canvas_gradebook_is_a_roster():
    text = (
        'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)\n  Points Possible,,,,,5\n"Wei, Li",1001,0042,lwei,A,\n'
    )
    roster = read_roster(write("r.csv", text))
    assert list(roster.people) == ["lwei"]
    assert roster.find({"canvas_id": "1001"}) == roster.find({"name": "Li Wei"}) == "lwei"
    assert roster.find({"name": "Li Wei", "canvas_id": "1002"}) is None


def test_a_roster_with_a_duplicate_is_refused(errbar):
    status, _, error = errbar(
        "assign", write("s.yaml", HOMEWORK), "--roster", write("r.csv", "student\na\nA\n"), "--out", "o"
    )
    assert (status, error[:28]) == (2, "r.csv:3: 'A' is also on line")


@pytest.mark.parametrize("name", ["out.html", "out.md"])
def test_pages(errbar, name):
    write("set.yaml", HOMEWORK.replace("A sprinter", "A <script>"))
    errbar("export", "worksheet", "set.yaml", "--out", name)
    assert "8.68" not in read(name)
    assert errbar("export", "solutions", "set.yaml", "--out", name)[0] == 2
    errbar("export", "solutions", "set.yaml", "--out", name, "--force")
    assert "8.68 ± 0.06" in read(name)
    assert not re.search(r"(?<!\\)<script|src=|href=|@import", read(name))
    assert all(sign in read(name) for sign in (("<mfrac>", "<svg") if name.endswith("html") else (r"\frac", "█")))


def moodle_questions(errbar, text):
    """As an independent parser reads them."""
    errbar("export", "moodle", write("set.yaml", text), "--out", "m.xml", "--variants", "3")
    assert ElementTree.parse("m.xml").getroot().tag == "quiz"
    return parse_file("m.xml")["cloze"]


def moodle_marks(gap, typed):
    """Moodle's rule: the first option within its tolerance wins, and * matches anything."""
    for option in gap.options:
        number, _, tolerance = option.answer.partition(":")
        if number == "*" or abs(typed - float(number)) <= float(tolerance) + 1e-14:
            return option.score > 0, option.feedback
    raise AssertionError("no catch-all")


def test_moodle(errbar):
    questions = moodle_questions(errbar, HOMEWORK + "    feedback: {exponent-dropped: 'Mind r^{3} ~ <b>#1'}\n")
    assert len(questions) == 6
    value, spread = questions[3].gaps
    assert [moodle_marks(value, x)[0] for x in (2.57, 2.6, 2.572, 2.5, 3)] == [True, True, True, False, False]
    assert [moodle_marks(spread, x)[0] for x in (0.09, 0.091, 0.0908, 0.1, 0.03)] == [True, True, True, False, False]
    assert moodle_marks(spread, 0.0303)[1] == "Mind r^(3) ≈ ‹b›＃1"
    assert "fractional" in moodle_marks(spread, 0.035)[1]


def test_moodle_rescales_tiny_numbers(errbar):
    value, spread = moodle_questions(errbar, one("q", "{q: 1.60e-19 ± 4e-21 C}"))[0].gaps
    assert (moodle_marks(value, 1.6)[0], moodle_marks(spread, 0.04)[0], moodle_marks(value, 0)[0]) == (
        True,
        True,
        False,
    )
    assert "× 10⁻¹⁹ C" in read("m.xml")
