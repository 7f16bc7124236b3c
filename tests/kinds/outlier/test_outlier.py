import pytest

from tests.support import exercise
from tutor import TutorError, check
from tutor.classroom.exports.moodle_xml import _boxes
from tutor.classroom.handout import HandoutQuestion
from tutor.grading.answer_reader import echo, form_for
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution
from tutor.teaching.steps.sequence import hints_for, steps_for
from tutor.teaching.variants import variant

KEPT = "[25, 26, 30, 27, 19] s"  # z = 6.4/4.037 = 1.585, and n·P = 0.565
STRAY = "[21.35, 21.40, 21.38, 22.10, 21.33] mL"  # Q = 0.70/0.77, and G = 1.783
KEEPING = (
    "none|None.|no|keep it|Keep it!|keep all|keep 19|keep them all|no outlier|no outliers|there is no outlier|"
    "19 is not an outlier|19, keep it|don't reject 19|do not discard it|reject none|none of them|19 can't be rejected|"
    "N·P = 0.548 > 0.5, keep it|z = 1.59 < 1.645 so retain|all readings are fine|nothing should be discarded|"
    "19 is suspect but should be kept|none, because 19 is only 1.6 s away|outlier: none|it stays|retain 19 s|"
    "No reading is rejected|19 isn't an outlier|accept it|"
    "we fail to reject 19|19 is within the limit|19 passes|leave it in|19 is consistent"
)
REJECTING = (
    "22.10|22.1|22.10 mL|22,10 mL|22.1ml|0.0221 L|reject 22.10|discard 22.1 mL|22.10 is an outlier|the outlier is 22.1|"
    "22.1 mL should be rejected|reject 22.1, keep the rest|the highest one|V = 22.10 mL|Yes, 22.10|outlier: 22.1|"
    "Q = 0.909 > 0.642, so reject 22.10|reject 22.1 because it is not near the others|the 22.10 mL reading|"
    "22.10 does not fit and should be rejected|reject 22.10 it is not valid|don't keep 22.1|22.10 (reading 4)|"
    "throw out 22.1|leave 22.1 out|22.1 fails the test|22.1 is not consistent|Reject 22.10 mL at 90% confidence."
)
UNCLEAR = "22.1 is close|yes|reject it|22.1 or 21.33|not 22.1|22.1 kg|22.2|reject 22.1 and 21.33"
UNCLEAR += "|keep 21.35, 21.40, 21.38 and 21.33"


def outlier(readings, test="", **keys):
    return exercise("", {"t": readings}, ask="outlier", test=test, **keys)


@pytest.mark.parametrize(("readings", "typed", "read"), [(KEPT, KEEPING, "none"), (STRAY, REJECTING, "22.10 mL")])
def test_verdicts_as_students_word_them(readings, typed, read):
    question = outlier(readings)
    assert [text for text in typed.split("|") if check(question, text).score != 1] == []
    form = HandoutQuestion.from_dict(HandoutQuestion("x", "", "", form_for(question)).to_dict()).form
    assert {echo(form, text) for text in typed.split("|")} == {read}


def test_what_is_unclear_is_not_marked():
    assert [text for text in UNCLEAR.split("|") if check(outlier(STRAY), text).status != "unreadable"] == []


@pytest.mark.parametrize(
    ("readings", "test", "limit", "answer"),
    [
        (KEPT, "chauvenet", "1.645", "none"),
        (KEPT, "q", "0.710", "none"),
        (STRAY, "q 90%", "0.642", "22.10 mL"),
        (STRAY, "grubbs", "1.715", "22.10 mL"),
        ("[-5.0, -5.1, -5.0, -4.9, -9.0, -5.2] °C", "chauvenet", "1.732", "-9.0°C"),
        ("[0.50, 0.51, 0.52, 0.90]", "q", "0.829", ".9"),
        ("[1, 2, 3]", "q", "0.970", "none"),
        ("[1.50e-9, 1.52e-9, 1.51e-9, 1.49e-9, 2.40e-9] m", "q", "0.710", "2.4e-9"),
    ],
)
def test_each_test_is_whole(readings, test, limit, answer):
    question = outlier(readings, test)
    assert limit in question.instruction
    assert check(question, answer).score == check(question, question.model_answer).score == 1
    assert all(step.check(step.answer).right for step in steps_for(question))
    assert hints_for(question)
    assert "Answer:" in as_text(solution(question))
    assert _boxes(question).count("=") == 1


@pytest.mark.parametrize(("typed", "words"), [("t = 19 s", "divide by n inside s"), ("30", "furthest from the mean")])
def test_a_wrong_pick_gets_its_own_nudge(typed, words):
    assert words in check(outlier(KEPT), typed).feedback


@pytest.mark.parametrize(("readings", "is_kept"), [(KEPT, True), (STRAY, False)])
def test_fresh_readings_keep_the_verdict(readings, is_kept):
    fresh = [variant(outlier(readings), str(seed)) for seed in range(10)]
    assert len({str(question.numbers) for question in fresh}) > 7
    assert {question.model_answer == "none" for question in fresh} == {is_kept}


@pytest.mark.parametrize(
    ("readings", "test", "fix"),
    [
        ("3 ± 1 s", "", "with readings"),
        ("[1, 2] s", "", "at least 3"),
        ("[2, 2, 2] s", "", "not all the same"),
        (KEPT, "guess", "outlier test"),
        ("[0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 10]", "", "equally far"),
    ],
)
def test_what_has_no_answer_is_refused(readings, test, fix):
    with pytest.raises(TutorError, match=fix):
        outlier(readings, test)
