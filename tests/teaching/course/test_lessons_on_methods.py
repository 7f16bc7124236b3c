"""The lessons on the rules and methods of propagation: each catches its own slip, in any numbers."""

from math import cos, hypot, pi, radians, sin, tan

import numpy as np
import pytest

from tutor import check, load_set
from tutor.problems.lesson_pages import TRACKS, pages_for
from tutor.teaching.fresh_numbers import varying
from tutor.teaching.skills import skills_of
from tutor.teaching.variants import variant

COURSE = load_set()
RULES = ("Products and powers", "Functions", "The general formula")
METHODS = ("Max-error", "The weakest link", "Monte Carlo", "When methods disagree")
LESSONS = [
    section
    for section in COURSE.sections
    if section.title in (*RULES, *METHODS, "Correlated inputs", "Distributions and coverage")
]
SEEDS = ("1", "2", "3")


def versions(name):
    """The question as written, and in fresh numbers."""
    exercise = COURSE[name.partition(".")[0]]
    for version in (exercise, *(variant(exercise, seed) for seed in SEEDS)):
        yield next(question for question in version.questions if question.id == name)


def numbers(question):
    """Each input's value and uncertainty, in the units written."""
    typed = {name: given.raw.typed for name, given in question.inputs.items()}
    return {name: (each.value, each.uncertainty) for name, each in typed.items()}


def share(given):
    return given[1] / given[0]


# Each is the slip worked by hand, from the result f and the inputs.
SLIPS = {
    "one-over": lambda f, R: R[1],  # the ± is copied
    "balloon": lambda f, r: f * share(r),  # the power is left out
    "dropped-ball": lambda f, h, t: f * hypot(share(h), share(t)),
    "ramp-height": lambda f, L, theta: L[0] * cos(radians(theta[0])) * theta[1],  # degrees for radians
    "water-jet": lambda f, R0, theta: R0[0] * cos(radians(2 * theta[0])) * radians(theta[1]),  # k is left out
    "ln-n": lambda f, N: f * share(N),  # the percentage is passed on
    "snell": lambda f, i, r: f * hypot(i[1] / tan(radians(i[0])), r[1] / tan(radians(r[0]))),
    "two-masses-on-a-pulley": lambda f, g, M, m: f * hypot(M[1], m[1]) * hypot(1 / (M[0] - m[0]), 1 / (M[0] + m[0])),
    "rectangle": lambda f, l, b: f * hypot(share(l), share(b)),  # noqa: E741  quadrature for the worst case
    "journey": lambda f, D, v: f * hypot(share(D), share(v)),
    "narrow-tube.b": lambda f, r, p, eta, L: f * max(share(r), share(p)),  # the largest before powers
    "crossed-filters": lambda f, I0, theta: I0[0] * sin(radians(2 * theta[0])) * radians(theta[1]),  # by the slope
    "top-of-the-curve": lambda f, A, theta: 0,
    "shared-calibration": lambda f, T1, T2: hypot(T1[1], T2[1]),  # as if independent
    "one-tape-area": lambda f, l, w: f * hypot(share(l), share(w)),  # noqa: E741
    "probe-and-display.a": lambda f, T, dT: hypot(T[1] / 3**0.5, dT[1]),  # k is not divided out
    "flask": lambda f, V0, w, **rest: hypot(V0[1], w[1], rest["fill"][1]),  # limits as they stand
}


def marked_uncertainty(question, uncertainty):
    value = "" if question.ask == "uncertainty" else f"{question.model.value:.6g} ± "
    result = check(question, f"{value}{uncertainty:.2g} {question.model.unit.text}")
    return result.to_dict()["marks"]["uncertainty"]


@pytest.mark.parametrize("name", SLIPS)
def test_a_lessons_own_slip_loses_the_mark(name):
    for question in versions(name):
        inputs = {"fill" if key == "f" else key: given for key, given in numbers(question).items()}
        assert marked_uncertainty(question, question.propagated.uncertainty) is True
        assert marked_uncertainty(question, SLIPS[name](question.model.value, **inputs)) is False, question.wording


@pytest.mark.parametrize(
    ("name", "uncertainty"),
    [
        ("ramp-height", 1.2202 / 24),  # the angle's percentage
        ("snell", 1.5062 * hypot(1 / 45, 1 / 28)),
        ("simulate-range", 1.94),  # quadrature
    ],
)
def test_two_figures_part_a_near_miss(name, uncertainty):
    assert marked_uncertainty(COURSE[name], uncertainty) is False
    assert COURSE[name].policy.rounding == COURSE["rectangle"].policy.rounding


def current_ends(V, R):
    """The true ends, and those from both inputs high and both low."""
    right = [1000 * (V[0] + way * V[1]) / (R[0] - way * R[1]) for way in (-1, 1)]
    return right, sorted(1000 * (V[0] + way * V[1]) / (R[0] + way * R[1]) for way in (-1, 1))


def raindrop_ends(d):
    """A cube keeps the order of the diameters, so their central 95% give the volumes'. Then by the slope."""
    right = [pi * (d[0] + z * d[1]) ** 3 / 6 for z in (-1.96, 1.96)]
    return right, [pi * d[0] ** 3 / 6 * (1 + 3 * z * share(d)) for z in (-1.96, 1.96)]


def mast_ends(d, theta):
    angle, reach = radians(theta[0]), radians(theta[1])
    right = [d[0] * tan(angle + way * reach) for way in (-1, 1)]
    return right, [d[0] * (tan(angle) + way * reach / cos(angle) ** 2) for way in (-1, 1)]


@pytest.mark.parametrize(
    ("name", "ends"), [("current-limits", current_ends), ("raindrop", raindrop_ends), ("tall-mast.b", mast_ends)]
)
def test_an_interval_needs_its_true_ends(name, ends):
    for question in versions(name):
        right, slipped = (check(question, "{:.3g} to {:.3g}".format(*pair)) for pair in ends(**numbers(question)))
        assert right.status == "correct", question.wording
        assert slipped.status != "correct", question.wording


@pytest.mark.parametrize(
    ("name", "right", "slipped"),
    [
        (
            "rule-for-a-string",
            "u(f) = f/2*sqrt((u(F)/F)^2 + (u(mu)/mu)^2 + (2*u(L)/L)^2)",
            "u(f) = f*sqrt((u(F)/F)^2 + (u(mu)/mu)^2 + (u(L)/L)^2)",
        ),
        ("rule-for-growth", "u(N) = A*k*exp(k*t)*u(t)", "u(N) = A*exp(k*t)*u(t)"),
        (
            "rule-for-a-trolley",
            "u(x)^2 = t^2*u(v)^2 + (v + a*t)^2*u(t)^2",
            "u(x)^2 = t^2*u(v)^2 + v^2*u(t)^2 + (a*t)^2*u(t)^2",
        ),
    ],
)
def test_a_rule_in_symbols(name, right, slipped):
    assert check(COURSE[name], right).status == "correct"
    assert check(COURSE[name], slipped).score == 0


@pytest.mark.parametrize(
    ("name", "low", "high"),
    [("incline", 955, 1005), ("dropped-ball", 9.4, 10.2), ("density", 7.2, 9.2), ("liquid-in-a-beaker", 1.25, 1.45)],
)
def test_fresh_numbers_are_realistic(name, low, high):
    assert all(low < question.model.value < high for question in versions(name))


@pytest.mark.parametrize("section", LESSONS, ids=lambda section: section.title)
def test_a_lesson_is_short_and_has_a_prediction_to_watch(section):
    for track in TRACKS:
        pages = pages_for(section.pages, track)
        assert 3 <= len(pages) <= 6
        assert any(page.predict and page.figure for page in pages)


@pytest.mark.parametrize("section", LESSONS[: len(RULES)], ids=lambda section: section.title)
def test_a_max_error_student_is_not_told_to_use_quadrature(section):
    assert any(page.only == "max-error" for page in section.pages)
    assert not any("quadrature" in page.text or "√(" in page.text for page in pages_for(section.pages, "max-error"))


@pytest.mark.parametrize("section", LESSONS, ids=lambda section: section.title)
def test_every_skill_can_be_mastered(section):
    answers = {skill: set() for exercise in section.exercises for one in exercise.questions for skill in skills_of(one)}
    for exercise in section.exercises:
        question = exercise.questions[-1 if exercise.questions[0].options else 0]
        if question.solved and not question.options and varying(exercise):
            answers[skills_of(question)[0]].add(question.model_answer)
    assert min(map(len, answers.values())) >= 4, answers


@pytest.mark.parametrize("section", LESSONS, ids=lambda section: section.title)
def test_each_wrong_choice_has_its_own_reason(section):
    for question in (one for exercise in section.exercises for one in exercise.questions if one.ask == "choice"):
        replies = [check(question, letter) for letter in "abcd"[: len(question.options)]]
        reasons = [reply.feedback for reply in replies if reply.status != "correct"]
        assert len(set(reasons)) == len(question.options) - 1


def test_the_trials_that_the_lesson_prints():
    areas = np.round(np.array([21.3, 17.6, 19.5, 22.9]) ** 2)
    text = next(section for section in LESSONS if section.title == "Monte Carlo").pages[0].text
    for number in (*areas, np.std(areas, ddof=1)):
        assert f" {number:.0f}" in text
