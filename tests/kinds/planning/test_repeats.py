"""Which counts of readings are right, and what a count rests on."""

import pytest

from tests.kinds.planning.questions import PAIR, TIMED, TIMES, G, repeats
from tests.kinds.shown import answers, cruxes, missing, step_asking, working
from tests.support import exercise
from tutor import TutorError, check


def right_counts(question, counts):
    return [count for count in counts if check(question, str(count)).score == 1]


@pytest.mark.parametrize(
    ("single", "target", "tried", "right"),
    [
        (TIMES, "0.05 s", range(25, 29), [26, 27]),  # 0.065/0.05² = 26, and (0.255/0.05)² = 26.01
        ("2.0 ± 0.201 s", "0.05025 s", range(15, 19), [16]),  # 0.0503 leaves more room, so asks for no more
        ("2.0 ± 0.4016 s", "0.1004 s", range(15, 19), [16, 17]),  # (0.4016/0.100)² = 16.1
        ("2.0 ± 0.4004 s", "0.1001 s", range(15, 19), [16, 17]),  # the same, though (0.400/0.100)² = 16
        ("2.0 ± 0.3996 s", "0.0666 s", range(35, 39), [36, 37]),  # (0.400/0.0666)² = 36.07
        ("2.0 ± 0.2 s", "0.01 s", range(399, 407), [400, 401, 402, 403, 404]),  # within 1%
    ],
)
def test_more_readings_are_right_only_if_rounded_working_gives_them(single, target, tried, right):
    assert right_counts(repeats("", {"t": single}, "", target), tried) == right


@pytest.mark.parametrize(
    ("single", "tolerance", "right"),
    [
        ("0.0192 s", "0.09950 s", [3, 4]),  # 0.0192²/(0.1004² − 0.0995²) = 2.05, and 3.70 with 0.100
        ("0.0185 s", "0.09970 s", [3, 4, 5, 6]),  # 2.44, and 5.71
        ("0.0198 s", "0.09970 s", [3]),  # 2.80, and 6.54
        ("0.0150 s", "0.10020 s", [6]),  # 5.61; with 0.100 nothing is left at all
    ],
)
def test_rounding_that_would_double_the_count_is_no_excuse(single, tolerance, right):
    question = repeats("", {"t": {"value": f"2.0000 s ± {single}", "tolerance": tolerance}}, "", "0.1004 s")
    assert right_counts(question, range(1, 8)) == right


def test_only_a_whole_number_is_right():
    assert right_counts(repeats(), ["12.9", "12.98", "13.0", "13.02", "13.4"]) == ["13.0"]


METER = {"t": {"readings": TIMES, "resolution": "0.06 s", "tolerance": "0.04 s"}}


@pytest.mark.parametrize(
    ("inputs", "keys", "steps"),
    [
        (METER, {}, ["0.05 s", "0.12 s", "0.26", "0.25495 s", "4.51", "5"]),  # √(0.04² + 0.03²); 0.065/0.12²
        (METER, {"method": "max-error"}, ["0.07 s", "0.06 s", "0.26", "0.255 s", "18.1", "19"]),
        ({"t": {"value": "2.0 ± 0.6 s", "tolerance": "0.05 s"}}, {}, ["0.05 s", "0.12 s", "25", "25"]),
        ({"t": {"value": "2.0 ± 0.52 s", "k": "2"}}, {}, ["0.26 s", "4", "4"]),
        ({"t": "2.6 s ± 15%"}, {}, ["0.39 s", "9", "9"]),
        ({"t": "2.00 ± 0.39 s"}, {}, ["9", "9"]),
    ],
)
def test_only_the_scatter_averages_away(inputs, keys, steps):
    assert answers(repeats("", inputs, "", "0.13 s", **keys)) == steps


def test_the_traps_on_the_way_to_a_count():
    question = repeats("", METER, "", "0.13 s")
    assert "subtracts outright" in step_asking(question, "left for the scatter").check("0.08").text
    assert "Square it" in step_asking(question, "unrounded").check("2.12").text  # 0.255/0.12
    assert cruxes(question) == ["4.51"]


def test_the_count_is_the_same_by_slopes_as_by_shares():
    assert answers(repeats(), slopes=True)[-4:] == ["−9.870 m/s³", "0.004 s", "12.3", "13"]
    assert answers(repeats(), slopes=False)[-4:] == ["0.2%", "0.004 s", "12.3", "13"]


@pytest.mark.parametrize(
    ("single", "ending"),
    [
        ("0.35", "= 12.3 Round up to 13, since any fewer would miss the target. Answer: 13"),
        ("0.12", "= 1.44 Round up to 2, since any fewer would miss the target. Answer: 2"),
        ("0.4", "(0.4/0.1)² = 16 Answer: 16"),
        ("0.1", "(0.1/0.1)² = 1 Answer: 1"),
        ("0.09", "= 0.81 That is less than one, so a single reading is enough. Answer: 1"),
        ("0.4001", "= 16.01 Round up to 17, since any fewer would miss the target. Answer: 17"),
        ("0.3999", "= 15.99 Round up to 16, since any fewer would miss the target. Answer: 16"),
    ],
)
def test_the_solution_shows_enough_figures_to_say_why_it_rounds_up(single, ending):
    assert working(repeats("", {"t": f"2.0 ± {single} s"}, "", "0.1 s")).endswith(ending)


def test_the_solution_works_a_power_law_in_percentages():
    assert missing(["u(T)/T = 0.4%/2 = 0.2%", "n = (0.014/0.004)²"], working(repeats())) == []


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"t": "2.0 ± 0.2 s"}, ["that of one reading"]),
        ({"t": TIMES}, ["go on scattering"]),
        (METER, ["go on scattering", "same in every reading"]),
    ],
)
def test_the_question_says_what_one_reading_is(inputs, said):
    instruction = repeats("", inputs, "", "0.13 s").instruction
    known = ("that of one reading", "go on scattering", "same in every reading")
    assert [words for words in known if words in instruction] == said


@pytest.mark.parametrize(
    ("formula", "target", "method", "floor"),
    [
        ("a + 2*b", "4.9 m", "quadrature", "5 m"),  # √(3² + (2 × 2)²)
        ("a + 2*b", "6.9 m", "max-error", "7 m"),
        ("a*b", "11%", "weakest-link", ""),  # 10% from a, and 4% from the instrument
        ("a*b^3", "11%", "weakest-link", "12%"),
        ("a + 2*b", "5.1 m", "quadrature", ""),
        ("a + 2*b", "7.1 m", "max-error", ""),
    ],
)
def test_a_target_must_leave_room_for_what_does_not_average_away(formula, target, method, floor):
    inputs = PAIR | {"b": {"value": "50 ± 1 m", "tolerance": "2 m"}}
    if floor:
        with pytest.raises(TutorError, match=f"do not average away give {floor}\\."):
            repeats(formula, inputs, "b", target, method=method)
    else:
        assert repeats(formula, inputs, "b", target, method=method).model_answer


@pytest.mark.parametrize(
    ("inputs", "keys", "fix"),
    [
        ({"t": TIMES}, {"coverage": "95"}, "do not give a ± that falls"),
        ({"t": TIMES}, {"readings": "half-range"}, "do not give a ± that falls"),
        ({"t": "2 ± 31.7 s"}, {}, "over 100,000"),  # 317² = 100,489
        ({"t": "2 ± 1 s", "c": "3 s"}, {}, "no 'formula'"),
        ({"t": "2 ± 1 s"}, {"target": ""}, "needs a target"),
    ],
)
def test_a_count_that_cannot_be_found_is_refused(inputs, keys, fix):
    with pytest.raises(TutorError, match=fix):
        repeats("", inputs, "", **{"target": "0.1 s"} | keys)


@pytest.mark.parametrize(
    ("single", "keys", "count"),
    [("2 ± 31.6 s", {}, "99856"), ("2.0 ± 0.4 s", {"coverage": "95"}, "16"), (TIMES, {"readings": "sd"}, "7")],
)
def test_what_is_only_near_to_being_refused(single, keys, count):
    assert repeats("", {"t": single}, "", "0.1 s", **keys).model_answer == count


@pytest.mark.parametrize(
    ("written", "fresh", "fair"),
    [
        ("0.35", "0.401", False),  # 16.08
        ("0.35", "0.402", True),  # 16.16
        ("0.35", "0.399", False),  # 15.92
        ("0.35", "0.398", True),  # 15.84
        ("0.35", "0.07", False),  # 0.49, where averaging was the point
        ("0.35", "0.12", True),  # 1.44
        ("0.07", "0.12", False),
        ("0.12", "0.35", True),
        ("0.07", "0.08", True),
        ("0.1", "0.08", True),  # one reading was just enough
    ],
)
def test_fresh_numbers_are_clear_of_a_whole_count_and_need_averaging_as_before(written, fresh, fair):
    question = repeats("", {"t": f"2.0 ± {written} s"}, "", "0.1 s")
    assert question.kind.keeps_point(question, question.with_numbers({"t": f"2.0 ± {fresh} s"})) is fair


def test_fresh_numbers_leave_the_input_much_the_same_share():
    question = repeats()
    assert not question.kind.keeps_point(question, question.with_numbers({"L": "1.000 ± 0.0045 m"}))  # 41.3 readings


def two_parts(formula=G, inputs=TIMED, of="T", target="0.5%", first=()):
    parts = [{"prompt": "?", "ask": ask, "of": of, "target": target} for ask in ("needed", "repeats")]
    return exercise(formula, inputs, parts=[parts[0] | dict(first), parts[1]])


@pytest.mark.parametrize(
    ("typed", "score"),
    [
        ("0.00042 s; 1112", 0.5),  # (14/0.42)² = 1111.1
        ("0.00038 s; 1358", 0),
        ("0.038 s; 1", 0.5),
        ("0.042 s; 1", 0),
        ("0.200 s; 1", 0.5),  # stopping at the percentage
        ("; 8", 0),
    ],
)
def test_a_bound_over_ten_times_out_is_taken_up_only_if_a_slip_explains_it(typed, score):
    assert check(two_parts(), typed).score == score


def test_a_bound_in_percent_is_taken_up():
    whole = two_parts("r^2*h", {"r": "± 9%", "h": "± 3%"}, "r", "5%")
    assert [check(whole, f"1.3%; {count}").score for count in (47, 48)] == [0, 0.5]  # (9/1.3)² = 47.9
    assert [check(whole, f"0.3%; {count}").score for count in (899, 900)] == [0, 0.5]


@pytest.mark.parametrize("first", [{"target": "6 m"}, {"of": "b"}])
def test_a_bound_for_another_target_or_input_is_not_taken_up(first):
    # Either input may have 4 m for a target of 5 m, and the student finds 1 m.
    twins = {"a": "30 ± 3 m", "b": "50 ± 3 m"}
    assert check(two_parts("a + b", twins, "a", "5 m", first), "1.0 m; 9").score == 0
    assert check(two_parts("a + b", twins, "a", "5 m"), "1.0 m; 9").score == 0.5


def test_an_earlier_result_does_not_stand_in_for_an_input_with_an_instrument():
    parts = [{"prompt": "?", "formula": "t"}, {"prompt": "?", "ask": "repeats", "target": "0.13 s"}]
    whole = exercise("", METER, parts=parts)
    assert [check(whole, f"10.10 ± 0.39 s; {count}").score > 0.5 for count in (5, 9)] == [True, False]
