"""How marks become a score and a status, for one question and for an exercise with parts."""

import pytest

from tests.grading.questions import marks, measured
from tests.support import exercise
from tutor import TutorError, check


@pytest.mark.parametrize(
    ("answer", "score", "status"),
    [
        ("50 ± 2 m", 1, "correct"),
        ("53 ± 2 m", 0.7, "partial"),
        ("50 ± 7 m", 0.5, "partial"),
        ("50 ± 2 kg", 0.9, "partial"),
        ("50.0 ± 2 m", 0.9, "partial"),
        ("50.0 ± 7 kg", 0.3, "partial"),
        ("53 ± 7 m", 0, "incorrect"),  # a unit and a tidy layout earn nothing alone
        ("", 0, "blank"),
        (" \t ", 0, "blank"),
        (None, 0, "blank"),
        ("no idea", 0, "unreadable"),
        ("50 ± 2 m".encode(), 1, "correct"),
        (" " * 6000 + "50 ± 2 m", 0, "unreadable"),
        ("1e295 ± 1e294 m", 0, "unreadable"),
        ("1e280 ± 1e279 m", 0, "incorrect"),
    ],
    ids=lambda given: repr(given)[-24:],
)
def test_the_default_weights(answer, score, status):
    result = check(measured("50 ± 2 m"), answer)
    assert (result.score, result.status) == (score, status)


@pytest.mark.parametrize(
    ("ask", "answer", "score", "not_asked"),
    [
        ("uncertainty", "2 m", 1, {"value"}),
        ("uncertainty", "2 kg", 6 / 7, {"value"}),  # (0.5 + 0.1)/0.7
        ("value", "50", 1, {"uncertainty", "presentation"}),
        ("value", "50 kg", 3 / 4, {"uncertainty", "presentation"}),  # 0.3/0.4
        ("mean", "50", 1, {"uncertainty", "presentation"}),
        ("sd", "4", 1, {"value", "presentation"}),
        ("sd", "4 kg", 5 / 6, {"value", "presentation"}),  # 0.5/0.6
        ("sem", "2", 1, {"value", "presentation"}),
    ],
)
def test_marks_not_asked_for_are_left_out(ask, answer, score, not_asked):
    question = measured("[48, 48, 48, 56] m", ask=ask)  # the mean is 50, s = √(48/3) = 4, and s/√4 = 2
    assert check(question, answer).score == pytest.approx(score)
    assert {name for name, earned in marks(question, answer).items() if earned is None} == not_asked


@pytest.mark.parametrize(
    ("answer", "score"), [("53 ± 2 m", 0.9), ("50 ± 7 m", 0.8), ("50 ± 2 kg", 0.7), ("50.0 ± 2 m", 0.6)]
)
def test_a_set_can_change_the_weights(answer, score):
    weights = {"value": "1", "uncertainty": "2", "unit": "3", "presentation": "4"}
    assert check(measured("50 ± 2 m", weights=weights), answer).score == score


def test_copying_a_rounding_question_earns_less_than_half():
    question = measured("2.34718 ± 0.06291 A", ask="report")
    assert check(question, "2.35 ± 0.06 A").score == 1
    assert 0 < check(question, "2.34718 ± 0.06291 A").score < 0.5


def two_parts(first=None, second=None, **keys):
    """The keys are 20.0 ± 0.6 m and 30.0 ± 0.9 m."""
    parts = [{"prompt": "Double it.", "formula": "y = 2*x"}, {"prompt": "Treble it.", "formula": "z = 3*x"}]
    for part, points in zip(parts, (first, second), strict=True):
        part.update({"points": points} if points else {})
    return exercise(None, {"x": "10.0 ± 0.3 m"}, parts=parts, **keys)


@pytest.mark.parametrize(
    ("points", "answer", "score"),
    [
        ((), "20.0 ± 0.6 m;", 0.5),
        (("1", "3"), "20.0 ± 0.6 m;", 0.25),
        (("1", "3"), "; 30.0 ± 0.9 m", 0.75),
        (("1", "3"), "20.0 ± 0.6 m; 30.0 ± 0.2 m", 0.625),  # (1 + 3 × 0.5)/4
        (("0", "0"), "20.0 ± 0.6 m;", 0.5),
    ],
)
def test_parts_count_by_their_points(points, answer, score):
    assert check(two_parts(*points), answer).score == score


@pytest.mark.parametrize(
    ("answer", "score", "status"),
    [
        ("20.0 ± 0.6 m; 30.0 ± 0.9 m", 1, "correct"),
        ("20.0 ± 0.6 m; 30.0 ± 0.9 m;", 1, "correct"),
        ("20.0 ± 0.6 m\n30.0 ± 0.9 m", 1, "correct"),
        ("b) 30.0 ± 0.9 m; (a) 20.0 ± 0.6 m", 1, "correct"),
        ("b: 30.0 ± 0.9 m", 0.5, "partial"),
        ("30.0 ± 0.2 m; 20.0 ± 0.2 m", 0, "incorrect"),
        ("20.0 ± 0.6 m; no idea", 0.5, "unreadable"),
        ("20.0 ± 0.6 m; 30.0 ± 0.9 m; 1 m", 0, "unreadable"),
        (";", 0, "blank"),
    ],
)
def test_one_text_answers_every_part(answer, score, status):
    result = check(two_parts(), answer)
    assert (result.score, result.status) == (score, status)


def test_the_whole_has_a_mark_only_if_every_part_does():
    result = check(two_parts(), "20.0 ± 0.6 m; 30.0 ± 0.9").to_dict()
    assert result["marks"] == {"value": True, "uncertainty": True, "unit": False, "presentation": True}
    assert result["read_as"] == "20.0 ± 0.6 m; 30.0 ± 0.9"


def test_a_blank_earns_no_mark():
    assert not any(marks(measured("50 ± 2 m"), "").values())


def test_check_wants_an_exercise():
    with pytest.raises(TutorError, match="check needs an exercise"):
        check("speed", "8.68 ± 0.06 m/s")


@pytest.mark.parametrize(
    ("first", "characters", "refusal"),
    [
        ("value", 4000, ""),
        ("value", 4001, "These answers have 4,001 characters; the limit is 4,000."),
        ("text", 22000, ""),
        ("text", 22001, "These answers have 22,001 characters; the limit is 22,000."),
    ],
)
def test_one_text_has_room_for_every_parts_answer(first, characters, refusal):
    parts = [{"prompt": "Why?", "ask": first}, {"prompt": "Find it."}]
    feedback = check(exercise("q", {"q": "50 ± 2 m"}, parts=parts), "5".ljust(characters)).feedback
    assert (feedback if feedback.startswith("These") else "") == refusal


@pytest.mark.parametrize(("ask", "status"), [("text", "pending"), ("interval", "unreadable")])
def test_only_an_answer_in_words_may_be_long(ask, status):
    assert check(exercise("q", {"q": "50 ± 2 m"}, ask=ask), "48 to 52 m" + " " * 2000).status == status
