"""The sums of an outlier test, what a wrong pick is told, and how near the limit a question may go."""

import pytest

from tests.kinds.shown import answers, cruxes, missing, step_asking, working
from tests.support import exercise
from tutor import TutorError, check
from tutor.teaching.variants import variant

LOW = "[25, 26, 30, 27, 19] s"  # mean 25.4, and s = √(65.2/4) = 4.037
HIGH = "[10, 10, 10, 10, 15] s"  # mean 11, and s = √5
MILD = "[10, 11, 12, 13, 15] s"  # z = 2.8/1.924 = 1.456, which is 1.627 with n inside s


def outlier(readings, test=""):
    return exercise("", {"t": readings}, ask="outlier", test=test)


@pytest.mark.parametrize(
    ("test", "words"),
    [
        ("", "Chauvenet's criterion once. For 5 readings its limit, n·P = 0.5, lies 1.645 standard deviations"),
        ("q 99%", "Dixon's Q test once. For 5 readings at 99% confidence, the critical Q is 0.821."),
        ("grubbs", "Grubbs's test once. For 5 readings at 95% confidence, the critical G is 1.715."),
    ],
)
def test_the_question_gives_the_limit_as_a_table_would(test, words):
    assert words in outlier(LOW, test).instruction


@pytest.mark.parametrize(
    ("readings", "test", "lines"),
    [
        (
            LOW,
            "",
            [
                "mean = (25 + 26 + 30 + 27 + 19)/5 = 25.4 s",
                "The suspect is 19 s, the reading furthest from the mean. Divide its distance from the mean by s.",
                "z = (25.4 − 19)/4.037 = 1.585 1.585 is not over the limit of 1.645",
                "n·P = 0.565, is not under 0.5), so keep every reading.",
            ],
        ),
        (
            HIGH,
            "",
            ["z = (15 − 11)/2.24 = 1.79 1.79 is over the limit", "n·P = 0.368, is under 0.5), so reject 15 s."],
        ),
        (HIGH, "grubbs", ["is over the limit of 1.715, so reject 15 s. A report should say"]),
        ("[1.0, 1.0, 1.0, 1.0, 1.5]", "", ["z = (1.5 − 1.1)/"]),
        (
            LOW,
            "q",
            [
                "the end reading with the larger gap to its neighbour. Divide its gap by the range",
                "Q = (25 − 19)/(30 − 19) = 0.545 0.545 is not over the limit of 0.710, so keep",
            ],
        ),
        (MILD, "q", ["Q = (15 − 13)/(15 − 10) = 0.4"]),
        ("[0, 1000, 2000, 2897, 10000]", "q", ["= 0.7103 0.7103 is over the limit of 0.710"]),
        ("[0, 1000, 2000, 2903, 10000]", "q", ["= 0.7097 0.7097 is not over the limit of 0.710"]),
    ],
)
def test_the_solution_shows_the_ratio_to_enough_figures_to_settle_it(readings, test, lines):
    assert missing(lines, working(outlier(readings, test))) == []


def test_the_q_test_needs_no_mean():
    assert "mean" not in working(outlier(LOW, "q"))
    assert answers(outlier(LOW, "q")) == ["19 s", "0.545", "none"]
    assert answers(outlier(LOW)) == ["25.4 s", "4.6 s", "65.2", "4.037 s", "19 s", "1.585", "none"]
    assert cruxes(outlier(LOW)) == ["1.585"]


@pytest.mark.parametrize(
    ("test", "asks", "typed", "words"),
    [
        ("q", "What is Q", "1.83", "upside down"),  # 11/6
        ("q", "What is Q", "1.22", "not it yet"),  # times √5, but Q has no s to get wrong
        ("", "Call that z", "0.631", "upside down"),
        ("grubbs", "Call that G", "3.54", "divides by s/√n"),
    ],
)
def test_the_traps_in_the_ratio(test, asks, typed, words):
    assert words in step_asking(outlier(LOW, test), asks).check(typed).text


@pytest.mark.parametrize(
    ("readings", "test", "suspects"),
    [
        (LOW, "", ["19"]),
        (LOW, "q", ["19"]),
        ("[10, 11, 13, 14]", "", ["10", "14"]),
        ("[10, 12, 13, 17, 19]", "q", ["10", "19"]),  # each gap is 2
        ("[10, 12, 13, 17, 19]", "", ["19"]),
        ("[10, 10, 11, 12, 12]", "q", ["10", "12"]),  # Q is 0
        ("[10, 11, 14, 14, 16, 19]", "q", ["19"]),
    ],
)
def test_either_end_is_the_suspect_if_they_are_equally_far_out(readings, test, suspects):
    question = outlier(readings, test)
    step, numbers = step_asking(question, "most suspect"), [option.split()[0] for option in question.options]
    assert [number for number in numbers if step.check(number).right] == suspects


@pytest.mark.parametrize(
    ("readings", "test", "typed", "words"),
    [
        (HIGH, "", "none", "Work out the test's ratio"),
        (LOW, "q", "19", "Divide its gap by the whole range"),
        (LOW, "q", "30", "only at the end reading with the larger gap"),
        (LOW, "grubbs", "19", "divide by n inside s"),  # 1.585 × √(5/4) = 1.772
        (MILD, "", "15", "from all the readings, the suspect included?"),
        ("[10, 11, 12, 13, 15.2]", "", "15.2", "divide by n inside s"),  # 2.96/1.992 = 1.486, and so 1.661
    ],
)
def test_a_wrong_pick_is_asked_only_about_a_slip_that_would_lead_to_it(readings, test, typed, words):
    assert words in check(outlier(readings, test), typed).feedback


def test_sixty_readings_are_the_most():
    assert outlier(str(list(range(60)))).model_answer == "none"
    with pytest.raises(TutorError, match="at most 60"):
        outlier(str(list(range(61))))


@pytest.mark.parametrize(
    ("formula", "inputs", "fix"),
    [
        ("2*t", {"t": LOW}, "one input with readings"),
        ("", {"t": LOW, "c": "1 s"}, "no 'formula'"),
        # z = 1.64492, between the true limit of 1.64485 and the table's 1.645
        ("", {"t": "[-1, -1, 1, 1, 5.2319]"}, "cannot settle"),
    ],
)
def test_a_test_that_cannot_be_applied_is_refused(formula, inputs, fix):
    with pytest.raises(TutorError, match=fix):
        exercise(formula, inputs, ask="outlier")


def test_a_ratio_exactly_on_the_limit_is_kept():
    assert outlier("[0, 10, 20, 29, 100]", "q").model_answer == "none"


def with_q(hundredths):
    return f"[0, 5, 10, {100 - hundredths}, 100]"


@pytest.mark.parametrize(
    ("written", "fresh", "fair"),
    [
        (85, 74, True),
        (85, 73, False),
        (85, 60, False),
        (60, 68, True),
        (60, 69, False),
        (73, 73, True),
        (73, 72, False),
    ],
)
def test_fresh_readings_are_3_percent_clear_of_the_limit_or_as_clear_as_the_authors(written, fresh, fair):
    question = outlier(with_q(written), "q")  # the limit is 0.710
    assert question.kind.keeps_point(question, question.with_numbers({"t": with_q(fresh)})) is fair


def test_fresh_readings_keep_a_stray_one_far_out():
    written = outlier("[50, 51, 49, 50, 52, 48, 50, 51, 49, 90] s")  # z = 2.83, where 1.96 would do
    fresh = [variant(written, seed) for seed in "123"]
    assert all(question.numbers != written.numbers and float(*cruxes(question)) > 2.6 for question in fresh)
