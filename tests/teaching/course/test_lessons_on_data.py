"""The lessons on statistics, graphs, planning and judgement, against answers worked out with numpy and scipy."""

import math
from itertools import combinations
from string import ascii_lowercase
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import stats
from uncertainties import ufloat, umath

from tests.support import LESSONS_ON_DATA
from tutor import check, load_set
from tutor.teaching.skills import skills_of
from tutor.teaching.study.preference import Preference
from tutor.teaching.variants import variant

COURSE = load_set()
LESSONS = [section for section in COURSE.sections if section.file[:2] in LESSONS_ON_DATA]
QUESTIONS = [question for section in LESSONS for each in section.exercises for question in each.questions]


def raw_numbers(question):
    """What the question shows, and nothing that the engine derives from it."""
    shown = {}
    for name, given in question.inputs.items():
        if given.makeup and (results := given.makeup.evidence.results):
            shown[name] = [ufloat(each.value, each.uncertainty) for each in results.results]
        elif given.raw.readings:
            shown[name] = np.array(given.raw.readings.digits, float)
        elif typed := given.raw.typed:
            shown[name] = ufloat(typed.value, typed.uncertainty) if typed.uncertainty else typed.value
    for axis in (question.fitted.x, question.fitted.y) if question.fitted else ():
        for name, column in axis.columns.items():
            shown[name] = np.array(column.numbers, float)
    return SimpleNamespace(**shown)


def mean(readings, factor=1.0):
    return ufloat(readings.mean(), factor * stats.sem(readings))


def at_95(readings):
    return mean(readings, stats.t.ppf(0.975, len(readings) - 1))


def weighted(results, power=2):
    weights = [each.s**-power for each in results]
    return sum(weight * each for weight, each in zip(weights, results, strict=True)) / sum(weights)


def count(number):
    return ufloat(number, math.sqrt(number))


def apart(difference):
    return abs(difference.n) / difference.s


def times(result, factor):
    return ufloat(result.n, factor * result.s)


def summed(result):
    return ufloat(result.n, sum(result.error_components().values()))


def chauvenet(readings):
    suspect = max(readings, key=lambda reading: abs(reading - readings.mean()))
    expected = 2 * len(readings) * stats.norm.sf(abs(suspect - readings.mean()) / readings.std(ddof=1))
    return str(suspect) if expected < 0.5 else "none"


def furthest(readings):
    return str(max(readings, key=lambda reading: abs(reading - readings.mean())))


def by_q(readings):
    ordered = np.sort(readings)
    return furthest(readings) if max(np.diff(ordered)[[0, -1]]) / np.ptp(readings) > 0.710 else "none"


def fitted(x, y, bars=None):
    """The slope and the intercept."""
    weights = None if bars is None else np.ones(len(x)) / bars
    best, covariance = np.polyfit(x, y, 1, w=weights, cov=True if bars is None else "unscaled")
    return [ufloat(value, spread) for value, spread in zip(best, np.sqrt(covariance.diagonal()), strict=True)]


def worst(x, y, bars):
    """A worst line passes through the ends of two bars."""
    ends = [(a, b + side * bar) for a, b, bar in np.broadcast(x, y, bars) for side in (-1, 1)]
    lines = [np.polyfit(*zip(p, q, strict=True), 1) for p, q in combinations(ends, 2) if p[0] != q[0]]
    touching = [line for line in lines if np.all(abs(np.polyval(line, x) - y) <= bars + 1e-9)]
    return [ufloat(best.n, half) for best, half in zip(fitted(x, y, bars), np.ptp(touching, axis=0) / 2, strict=True)]


def share(measured):
    return measured.s / measured.n


def pendulum(q):
    return 4 * math.pi**2 * q.L / (mean(q.t) / 10) ** 2


def resistivity(q):
    return fitted(q.L, q.R, 0.03)[0] * math.pi * mean(q.d) ** 2 / 4


def kite(q, size):
    return q.L * umath.sin(ufloat(math.radians(q.theta.n), size))


# For each question: its unit, the right answer, and what the slip that it is set to catch gives.
WORKED = {
    "light-bag": ("", lambda q: apart(q.usual - q.bag), lambda q: q.usual.n - q.bag),
    "nearly-every-egg": ("g", lambda q: q.mean + 3 * q.s, lambda q: q.mean + 2 * q.s),
    "three-titres": ("mL", lambda q: at_95(q.V), lambda q: mean(q.V, 1.96)),
    "five-falls": ("s", lambda q: at_95(q.T), lambda q: mean(q.T, 1.96)),
    "two-tablets": ("mg", lambda q: at_95(q.m).s, lambda q: mean(q.m, 1.96).s),
    "late-thumb": ("", lambda q: chauvenet(q.t), lambda q: "none"),
    "looks-odd": ("", lambda q: chauvenet(q.d), lambda q: furthest(q.d)),
    "overshot-titre": ("", lambda q: by_q(q.V), lambda q: "none"),
    "two-meters": ("Ω", lambda q: weighted(q.R), lambda q: weighted(q.R, 0)),
    "equal-weights": ("nm", lambda q: weighted(q.L), lambda q: summed(weighted(q.L))),
    "three-benches": ("m/s", lambda q: weighted(q.v), lambda q: weighted(q.v, 0)),
    "pooled-g.a": ("m/s^2", lambda q: weighted(q.g), lambda q: weighted(q.g, 1)),
    "pooled-g.b": ("", lambda q: apart(weighted(q.g) - 9.81), lambda q: abs(weighted(q.g).n - 9.81)),
    "one-count": ("", lambda q: count(q.N), lambda q: ufloat(q.N, 1)),
    "yeast-cells": ("%", lambda q: 100 * share(count(q.N)), lambda q: 100 / q.N),
    "count-rate": ("1/s", lambda q: count(q.N) / q.t, lambda q: count(q.N / q.t)),
    "less-background": ("", lambda q: count(q.N) - count(q.B), lambda q: count(q.N - q.B)),
    "is-it-radioactive": ("", lambda q: apart(count(q.N) - count(q.B)), lambda q: apart(count(q.N - q.B))),
    "through-the-lead": ("", lambda q: count(q.N) / count(q.N0), lambda q: count(q.N) / q.N0),
    "bar-of-a-square": ("s^2", lambda q: (q.T**2).s, lambda q: q.T.s**2),
    "bar-of-a-log": ("", lambda q: umath.log(q.V).s, lambda q: q.V.s),
    "toy-car": ("cm/s", lambda q: worst(q.t, q.x, 5)[0], lambda q: times(worst(q.t, q.x, 5)[0], 2)),
    "flat-battery": ("V", lambda q: worst(q.I, q.V, 0.04)[1], lambda q: ufloat(q.V[0], 0.04)),
    "g-from-a-graph": (
        "m/s^2",
        lambda q: 4 * math.pi**2 / worst(q.L, q.T**2, 2 * q.T * 0.04)[0],
        lambda q: 4 * math.pi**2 / ufloat(fitted(q.L, q.T)[0].n, 0.1),
    ),
    "one-residual": ("cm", lambda q: q.y - q.m * q.x - q.b, lambda q: q.m * q.x + q.b - q.y),
    "add-up-chi-squared": ("", lambda q: 0.2 / q.e**2, lambda q: 0.2 / q.e),
    "filling-a-tank": ("cm/min", lambda q: fitted(q.t, q.d, 0.3)[0], lambda q: ufloat(fitted(q.t, q.d)[0].n, 0.3)),
    "warming-oil": ("K/min", lambda q: fitted(q.t, q.R)[0], lambda q: times(fitted(q.t, q.R)[0], math.sqrt(3 / 5))),
    "stiffness-from-a-fit": (
        "N/m",
        lambda q: 100 / fitted(q.F, q.s)[0],
        lambda q: ufloat(100 / fitted(q.F, q.s)[0].n, fitted(q.F, q.s)[0].s),
    ),
    "time-constant": (
        "s",
        lambda q: -1 / fitted(q.t, np.log(q.V), 0.1 / q.V)[0],
        lambda q: 1 / fitted(q.t, np.log(q.V), 0.1 / q.V)[0],
    ),
    "what-to-improve": (
        "",
        lambda q: max([(share(q.m), "m"), (share(q.L), "L"), (2 * share(q.d), "d")])[1],
        lambda q: "m",
    ),
    "cube-to-order": ("mm", lambda q: q.s * 0.015 / 3, lambda q: q.s * 0.015),
    "what-is-left": ("g", lambda q: math.sqrt(0.1**2 - q.empty.s**2), lambda q: 0.1 - q.empty.s),
    "timer-for-a-drop": (
        "s",
        lambda q: q.t * math.sqrt(0.01**2 - share(q.h) ** 2) / 2,
        lambda q: q.t * math.sqrt(0.01**2 - share(q.h) ** 2),
    ),
    "enough-timings": ("", lambda q: math.ceil((q.t.s / 0.05) ** 2), lambda q: math.ceil(q.t.s / 0.05)),
    "enough-diameters": (
        "",
        lambda q: math.ceil((200 * share(q.d)) ** 2),
        lambda q: math.ceil((100 * share(q.d)) ** 2),
    ),
    "will-they-fit": ("mm", lambda q: summed(q.a + q.b + q.c), lambda q: q.a + q.b + q.c),
    "evaporated": ("g", lambda q: q.before - q.after, lambda q: summed(q.before - q.after)),
    "steel-ball": (
        "g/cm^3",
        lambda q: 6 * q.m / (math.pi * q.d**3),
        lambda q: 6 * q.m / (math.pi * q.d * q.d.n**2),
    ),
    "kite-height": ("m", lambda q: kite(q, math.radians(q.theta.s)), lambda q: kite(q, q.theta.s)),
    "pendulum-experiment.a": ("s", lambda q: mean(q.t) / 10, lambda q: times(mean(q.t) / 10, 10)),
    "pendulum-experiment.b": ("m/s^2", pendulum, lambda q: summed(pendulum(q))),
    "pendulum-experiment.c": ("", lambda q: apart(pendulum(q) - 9.81), lambda q: 9.81 - pendulum(q).n),
    "wire-experiment.a": ("Ω/m", lambda q: fitted(q.L, q.R, 0.03)[0], lambda q: ufloat(q.R[-1], 0.03)),
    "wire-experiment.b": ("mm^2", lambda q: math.pi * mean(q.d) ** 2 / 4, lambda q: math.pi * mean(q.d) ** 2),
    "wire-experiment.c": ("µΩ m", resistivity, lambda q: ufloat(resistivity(q).n, resistivity(q).n * share(mean(q.d)))),
    "wire-experiment.d": ("", lambda q: "yes" if apart(resistivity(q) - 0.49) <= 2 else "no", lambda q: "no"),
}


def typed(answer, unit, question):
    if isinstance(answer, str | int):
        return str(answer)
    if isinstance(answer, float):
        return f"{answer:.{2 if question.shape.is_lone_uncertainty else 3}g} {unit}".strip()
    return f"{answer:.2uf} {unit}".replace("+/-", " ± ").strip()


def versions(name):
    """As written, and in fresh numbers."""
    whole = COURSE[name.partition(".")[0]]
    for each in (whole, *(variant(whole, str(seed)) for seed in range(4))):
        yield next(question for question in each.questions if question.id == name)


@pytest.mark.parametrize("name", WORKED)
def test_the_right_answer_passes_and_the_target_slip_fails(name):
    unit, right, slipped = WORKED[name]
    for question in versions(name):
        numbers = raw_numbers(question)
        answer, slip = (typed(work(numbers), unit, question) for work in (right, slipped))
        assert check(question, answer).status == "correct", answer
        assert check(question, slip).status in ("partial", "incorrect"), slip


def test_every_calculation_is_worked_above():
    assert {each.id for each in QUESTIONS if each.ask not in ("choice", "formula", "find-slip")} == set(WORKED)


@pytest.mark.parametrize("section", LESSONS, ids=lambda section: section.title)
def test_a_lesson_can_be_watched_and_mastered(section):
    assert 3 <= len([page for page in section.pages if page.only != "max-error"]) <= 6
    assert any(page.predict and page.figure for page in section.pages)
    skill = skills_of(section.example)
    calculated = [
        each for each in section.exercises if any(q.shape.is_numeric and skills_of(q) == skill for q in each.questions)
    ]
    varied = [each for each in calculated if variant(each, "0") is not each]
    assert len({each.questions[0].model_answer for each in varied}) >= 4


def test_each_wrong_choice_has_its_own_reason():
    choices = [question for question in QUESTIONS if question.ask == "choice"]
    for question in choices:
        assert {*question.policy.feedback, question.answer} == set(ascii_lowercase[: len(question.options)])
    assert {question.answer for question in choices} == set("abcd")


def test_the_experiments_conclusions_follow_from_their_data():
    for question in versions("pendulum-experiment.c"):
        numbers = raw_numbers(question)
        to_the_centre = pendulum(numbers) * (1 + 0.015 / numbers.L.n)
        assert apart(pendulum(numbers) - 9.81) > 2.5
        assert apart(to_the_centre - 9.81) < 2
    for numbers in map(raw_numbers, versions("wire-experiment.c")):
        assert [apart(resistivity(numbers) - table) < 1 for table in (0.49, 0.48, 1.10)] == [True, True, False]
        assert 2 * share(mean(numbers.d)) > 2 * share(fitted(numbers.L, numbers.R, 0.03)[0])


def test_an_experiment_can_be_carried_through_on_rounded_results():
    assert check(COURSE["pendulum-experiment"], "1.7960 ± 0.0028 s; 9.61 ± 0.04 m/s^2; 5.0; b").score == 1


@pytest.mark.parametrize("method", ["quadrature", "max-error"])
def test_a_students_own_method_never_replaces_one_that_they_must_choose(method):
    for question in (each for each in QUESTIONS if "method" in each.policy.hide):
        assert check(Preference(method).applied(question), question.answer).score == 1
