import json

import pytest

from tests.classroom.sets import one
from tests.support import HOMEWORK, read, write
from tutor.errors import TutorError
from tutor.grading import grader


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
        (one("T", "{T: 40.0 ± 0.4 °C}", "ask: percent"), "warnings", "doubt", 6, "where that scale starts"),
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


def test_a_question_with_no_key_is_not_called_unreadable(errbar, monkeypatch):
    def no_key(_):
        raise TutorError("There is no key.")

    monkeypatch.setattr(grader, "key_for", no_key)
    status, out, _ = errbar("verify", write("set.yaml", one("a", "{a: 9 ± 1}", "answer: 9 ± 1")), "--json")
    (error,) = json.loads(out)["errors"]
    assert (status, error["code"]) == (1, "key")
    assert error["message"] == "The question has no right answer. For the author of x: There is no key."
