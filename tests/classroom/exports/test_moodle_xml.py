from xml.etree import ElementTree

from moodle_xml_parser.parser import parse_file

from tests.classroom.sets import one
from tests.support import HOMEWORK, read, write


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


def test_the_boxes_take_either_neighbour_of_a_tie(errbar):
    exercise = "{id: tie, prompt: 'Report {x}.', inputs: {x: 7.15 ± 0.25 m}, ask: report}"
    errbar("export", "moodle", write("s.yaml", f"exercises: [{exercise}]"), "--out", "q.xml", "--variants", "1")
    for number in ("7.1", "7.2", "0.2", "0.3"):
        assert f"={number}:0#Right." in read("q.xml")


def test_the_answer_that_moodle_shows_is_rounded(errbar):
    assert [gap.options[0].answer for gap in moodle_questions(errbar, HOMEWORK)[3].gaps] == ["2.57:0", "0.09:0"]
