"""The first seven lessons: their answers by numpy and uncertainties, the slips they must catch, and their shape."""

import itertools
from functools import cache

import numpy as np
import pytest
from uncertainties import ufloat

from tutor import check, load_set
from tutor.problems.lesson_pages import TRACKS, pages_for
from tutor.teaching.study.preference import Preference
from tutor.teaching.variants import variant

COURSE = load_set()
LESSONS = COURSE.sections[:7]
SEEDS = "abcdefgh"
each_lesson = pytest.mark.parametrize("lesson", LESSONS, ids=lambda lesson: lesson.title)


@cache
def versions(name):
    """As written, and then in fresh numbers."""
    return [COURSE[name], *(variant(COURSE[name], seed) for seed in SEEDS)]


def numbers(question):
    """Each input as a value with a standard deviation, or as an array of its readings."""
    return [
        np.array(given.readings.digits, float) if given.readings else Measured(given.value, given.uncertainty)
        for given in question.inputs.values()
    ]


class Measured:
    def __init__(self, value, uncertainty):
        self.n, self.s = value, uncertainty
        self.x = ufloat(value, uncertainty) if uncertainty else value


def reported(value, uncertainty, unit, figures=2):
    places = figures - 1 - int(f"{uncertainty:.{figures - 1}e}".partition("e")[2])
    return f"{value:.{max(places, 0)}f} ± {uncertainty:.{max(places, 0)}f} {unit}"


def propagated(result, unit):
    return reported(result.n, result.s, unit)


def apart(difference):
    return f"{abs(difference.n) / difference.s:.3f}"


def sem(readings):
    return readings.std(ddof=1) / np.sqrt(readings.size)


def rounded(given, places, unit):
    return f"{given.n:.{places}f} ± {given.s:.{places}f} {unit}"


# For each exercise: the right working, and the slip that its lesson is there to cure.
WORKINGS = {
    "pencil": (lambda x: f"{100 * x.s / x.n:.3g}%", lambda x: f"{100 * x.s:.3g}%"),
    "flour-range": (lambda m: f"{m.n - m.s} to {m.n + m.s} g", lambda m: f"{m.n - m.s / 2} to {m.n + m.s / 2} g"),
    "lap-fraction": (lambda t: f"{t.s / t.n:.3g}", lambda t: f"{t.n / t.s:.3g}"),
    "cycle-ride": (lambda d: f"{d.s:.3g} km", lambda d: f"{100 * d.s / d.n:.3g} km"),
    "shelf-units": (lambda x: f"{100 * x.s / x.n:.3g}%", lambda x: f"{100 * 1000 * x.s / x.n:.0f}%"),
    "balance-display": (lambda m: f"{m.n:.3f} ± 0.005 g", lambda m: f"{m.n:.2f} ± 0.01 g"),
    "ruler-reading": (lambda x: f"{x.n:.2f} ± 0.05 cm", lambda x: f"{x.n:.1f} ± 0.1 cm"),
    "cylinder-reading": (lambda v: f"{v.n:.0f} ± 1 mL", lambda v: f"{v.n:.0f} ± 2 mL"),
    "dial-reading": (lambda i: f"{i.n:.2f} ± 0.01 A", lambda i: f"{i.n:.2f} ± 0.02 A"),
    "small-pour": (lambda v: f"{100 * 2.5 / v.n:.3g}%", lambda v: f"{100 * 5 / v.n:.3g}%"),
    "clamp-meter": (lambda i: f"{0.025 * i.n:.3g} A", lambda i: "0.005 A"),
    "multimeter": (lambda v: f"{0.005 * v.n + 0.03:.3g} V", lambda v: f"{0.005 * v.n:.3g} V"),
    "round-current": (lambda i: rounded(i, 2, "A"), lambda i: rounded(i, 5, "A")),
    "round-final-zero": (lambda x: rounded(x, 2, "cm"), lambda x: f"{round(x.n, 2)} ± {x.s:.2f} cm"),
    "round-leading-one": (lambda v: rounded(v, 2, "mL"), lambda v: rounded(v, 1, "mL")),
    "round-large": (
        lambda p: f"{round(p.n, -2):.0f} ± {round(p.s, -2):.0f} Pa",
        lambda p: f"{p.n:.1f} ± {round(p.s, -2):.0f} Pa",
    ),
    "zero-error": (lambda shown, zero: f"{shown.n - zero.n:.1f} N", lambda shown, zero: f"{shown.n + zero.n:.1f} N"),
    "zero-below": (lambda shown, zero: f"{shown.n - zero.n:.2f} mm", lambda shown, zero: f"{shown.n + zero.n:.2f} mm"),
    "check-weight": (lambda shown, _: f"{(shown.n - 200) / 2:.2f}%", lambda shown, _: f"{shown.n - 200:.2f}%"),
    "stretched-tape": (lambda shown, k: f"{shown.n * k.n:.2f} m", lambda shown, k: f"{shown.n / k.n:.2f} m"),
    "four-bounces": (lambda h: f"{h.std(ddof=1):.3g} cm", lambda h: f"{h.std(ddof=0):.2f} cm"),
    "pendulum-period": (lambda t: reported(t.mean(), sem(t), "s"), lambda t: reported(t.mean(), t.std(ddof=1), "s")),
    "paper-helicopter": (lambda t: reported(t.mean(), sem(t), "s"), lambda t: reported(t.mean(), t.std(ddof=1), "s")),
    "two-planks": (lambda a, b: propagated(a.x + b.x, "mm"), lambda a, b: reported(a.n + b.n, a.s + b.s, "mm", 1)),
    "two-marks": (lambda a, b: propagated(a.x - b.x, "cm"), lambda a, b: reported(a.n - b.n, a.s + b.s, "cm", 1)),
    "burette": (lambda a, b: propagated(a.x - b.x, "mL"), lambda a, b: reported(a.n - b.n, a.s + b.s, "mL", 1)),
    "luggage": (
        lambda a, b, grams: propagated(a.x + b.x + grams.x / 1000, "kg"),
        lambda a, b, grams: reported(a.n + b.n + grams.n / 1000, a.s + b.s + grams.s / 1000, "kg", 1),
    ),
    "twenty-swings": (
        lambda stop, start: propagated((stop.x - start.x) / 20, "s"),
        lambda stop, start: reported((stop.n - start.n) / 20, np.hypot(stop.s, start.s), "s"),
    ),
    "fence": (
        lambda a, b: propagated(2 * a.x + 2 * b.x, "m"),
        lambda a, b: reported(2 * a.n + 2 * b.n, np.hypot(a.s, b.s), "m"),
    ),
    "g-accepted": (lambda g, _: apart(g.x - 9.81), lambda g, _: f"{100 * abs(g.n - 9.81) / 9.81:.3f}"),
    "two-thermometers": (lambda a, b: apart(a.x - b.x), lambda a, b: f"{abs(a.n - b.n) / (a.s + b.s):.3f}"),
    "two-trolleys": (lambda a, b: apart(a.x - b.x), lambda a, b: f"{abs(a.n - b.n) / (a.s + b.s):.3f}"),
    "short-measure": (
        lambda v, _: f"{abs(v.mean() - 500) / sem(v):.3f}",
        lambda v, _: f"{abs(v.mean() - 500) / v.std(ddof=1):.3f}",
    ),
}


@pytest.mark.parametrize("name", WORKINGS)
def test_the_right_working_passes_and_the_target_slip_fails(name):
    right, slip = WORKINGS[name]
    for question in versions(name):
        given = numbers(question)
        assert check(question, right(*given)).status == "correct", question.wording
        assert check(question, slip(*given)).status in ("partial", "incorrect"), question.wording


@pytest.mark.parametrize("name", ["is-it-copper", "two-groups"])
def test_fresh_numbers_bring_both_verdicts(name):
    verdicts = set()
    for question in versions(name):
        a, b = numbers(question)
        verdict = "yes" if float(apart(a.x - b.x)) <= 2 else "no"
        assert check(question, verdict).status == "correct"
        verdicts.add(verdict)
    assert verdicts == {"yes", "no"}


@pytest.mark.parametrize(
    ("name", "answer"), [("two-planks", "1457 ± 7 mm"), ("two-thermometers", "1.71"), ("g-accepted", "1.5")]
)
def test_a_max_error_course_is_marked_as_its_pages_teach(name, answer):
    assert check(Preference("max-error").applied(COURSE[name]), answer).status == "correct"


@each_lesson
def test_a_lesson_has_enough_to_calculate_for_mastery(lesson):
    calculated = [exercise for exercise in lesson.exercises if not exercise.questions[0].options]
    answers = [{each.questions[0].model_answer for each in versions(exercise.id)} for exercise in calculated]
    assert sum(len(fresh) >= 4 for fresh in answers) >= 4
    assert len({exercise.questions[0].model_answer for exercise in calculated}) == len(calculated)
    assert len(WORKINGS.keys() & {exercise.id for exercise in calculated}) >= 3


@each_lesson
@pytest.mark.parametrize("method", TRACKS)
def test_a_lesson_is_short_and_has_something_to_predict(lesson, method):
    pages = pages_for(lesson.pages, method)
    assert 3 <= len(pages) <= 6
    assert any(page.predict and page.figure for page in pages)


def test_each_wrong_choice_has_its_own_reason():
    letters = []
    for question in (each for lesson in LESSONS for each in lesson.exercises if each.questions[0].ask == "choice"):
        results = {letter: check(question, letter) for letter in "abcd"[: len(question.options)]}
        letters += [letter for letter, result in results.items() if result.status == "correct"]
        assert len({result.feedback for result in results.values()}) == len(results), question.id
        assert len(question.policy.feedback) == len(results) - 1, question.id
    assert set(letters) == set("abcd")
    assert max(map(letters.count, "abcd")) < 0.4 * len(letters)


@pytest.mark.parametrize(
    ("name", "low", "high"),
    [
        ("round-small", 1.5e-19, 1.7e-19),
        ("round-large", 97e3, 105e3),
        ("resistor-band", 680, 680),
        ("pipette", 9.8, 10.2),
    ],
)
def test_fresh_numbers_could_be_real(name, low, high):
    assert all(low <= given.value <= high for each in versions(name) for given in each.inputs.values())


def test_the_coin_toss_derivations():
    """Every way that errors of fixed size can fall, as the lessons on readings and sums count them."""

    def typical_total(sizes):
        totals = [np.dot(signs, sizes) for signs in itertools.product((1, -1), repeat=len(sizes))]
        return np.sqrt(np.mean(np.square(totals)))

    assert typical_total([3, 4]) == 5
    assert typical_total([0.3] * 9) / 9 == pytest.approx(0.3 / 9**0.5)
