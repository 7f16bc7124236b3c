"""What each figure says is worked out again here, by hand or with another library."""

import random
import re
import statistics

import numpy as np
import pytest

from tests.support import ROOT, read, write
from tutor.problems.lesson_pages import pages_for
from tutor.problems.loading.schema import FIGURE_KINDS
from tutor.problems.loading.set_loader import load_set
from tutor.teaching.concepts.too_early import early_terms
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.figures.catalogue import LIVE_FIGURES, live_figure

DOCUMENTED = re.findall(r"- figure: (\{.*\})", read(ROOT / "docs" / "lessons.md"))
SPRING = "kind: line, fit: {x: [1, 2, 3, 4], y: [2.3, 3.9, 6.2, 7.5]%s}, show: %s"
AWKWARD = [
    "{kind: readings, value: 6.63e-34 ± 0.04e-34 J s, show: [sem, normal], offset: -1e-35, stray: 9e-34}",
    "{kind: readings, value: 0.2, show: [counts, shares, normal]}",
    "{kind: readings, value: 0 ± 300 m, show: mean}",
    "{kind: cancelling, formula: a - b, inputs: {a: 9 ± 1 kg, b: 40 ± 1000 g}, correlation: 1, show: quadrature}",
    "{kind: tangent, formula: y = 1/x, inputs: {x: 1.0 ± 0.1}, up_to: 3}",
    "{kind: tangent, formula: y = sqrt(x), inputs: {x: 1.0 ± 0.1}, up_to: 2, move_to: 0}",
    "{kind: tangent, formula: y = x - x, inputs: {x: 0 ± 1}}",
    "{kind: tangent, formula: y = exp(x), inputs: {x: 600 ± 1}}",
    "{kind: weakest-link, formula: y = a*b, inputs: {a: 0 ± 1, b: 0 ± 1}, show: [percent, shares]}",
    "{kind: weakest-link, formula: y = 2*a, inputs: {a: 20 ± 1 degC}}",
    "{kind: agreement, inputs: {a: 5 m, b: 5.0 ± 0.1 m}}",
    "{kind: agreement, inputs: {a: 1e6 ± 1 m, b: 0 ± 1 m}, show: discrepancy}",
    "{kind: methods, formula: ln(x), inputs: {x: 1 ± 0.1}, up_to: 2, methods: min-max, show: histogram}",
    "{kind: methods, formula: y = x - x, inputs: {x: 1.0 ± 0.1}, show: histogram}",
    "{kind: line, fit: {x: [1, 2, 3], y: [2, 2, 2]}, show: residuals}",
    "{kind: line, fit: {x: [1, 2, 3], y: [2, 4, 6], y_uncertainty: 0.1, through: origin}, show: chi-squared}",
    "{kind: instrument, value: 0 V, resolution: 20, scale: digital}",
    "{kind: rounding, value: 6.02214e23 ± 3e21}",
    "{kind: rounding, value: 0.01 ± 0.3 m}",
]  # fmt: skip


def figure(keys):
    text = f"pages:\n  - figure: {{{keys}}}\nexercises: [{{id: x, prompt: Say., choices: [p, q], correct: a}}]"
    return live_figure(load_set(write("set.yaml", text)).sections[0].pages[0].figure)


def played(keys):
    made = figure(keys)
    made.finish()
    return made


def after(made, words):
    return float(re.search(rf"{words} ([-+]?\d+\.?\d*)", made.caption())[1])


def test_every_kind_is_drawn():
    assert set(LIVE_FIGURES) == set(FIGURE_KINDS)


@pytest.mark.parametrize("keys", DOCUMENTED + AWKWARD)
def test_any_keys_give_a_picture_that_fits_and_the_same_keys_give_the_same(keys):
    made, twin, chance = figure(keys[1:-1]), figure(keys[1:-1]), random.Random(0)
    for key in [key for key in made.controls for _ in range(chance.randrange(4, 12))] + ["finish"]:
        for it in (made, twin):
            it.finish() if key == "finish" else it.press(key)
        text = as_text(made.document(), 77)
        assert max(map(len, text.splitlines())) <= 77
        assert not re.search(r"\bnan\b|\binf\b|undefined|None", text + as_html(made.document()))
    assert as_text(made.document()) == as_text(twin.document())


def test_the_course_s_figures_use_only_what_it_has_taught(course):
    early = []
    for section in course.sections:
        met = section.exercises[0].policy.met
        for page in (*pages_for(section.pages, ""), *pages_for(section.pages, "max-error")):
            if page.figure:
                made = live_figure(page.figure)
                said = [as_text(made.document(), 400), *made.controls.values()]
                made.finish()
                said.append(as_text(made.document(), 400))
                early += early_terms(((section.file, text) for text in said), met | {page.only})
    assert early == []


def test_quadrature_is_not_named_before_the_page_that_defines_it(course):
    made = live_figure(course.sections[5].pages[0].figure)
    made.finish()
    assert "quadrature" not in made.caption().casefold()
    assert after(made, "typical error in total is") == pytest.approx(5, rel=0.1)


def test_readings_statistics():
    made = played("kind: readings, value: 2.50 ± 0.04 s, show: [sem, shares]")
    readings = made.readings.tolist()
    mean, sd = statistics.fmean(readings), statistics.stdev(readings)
    assert (len(readings), sd) == (1000, pytest.approx(0.04, rel=0.1))
    assert after(made, "mean is") == pytest.approx(mean, abs=5e-5)
    assert after(made, "deviation s is") == float(f"{sd:.2g}")
    assert after(made, "√n is") == float(f"{sd / 1000**0.5:.2g}")
    assert after(made, "of the mean:") == sum(abs(x - mean) <= sd for x in readings)
    assert sum(height for _, _, height in made.picture(10)[0].columns) == 1000


def test_an_offset_is_hidden_until_asked_for_and_does_not_average_away():
    made = figure("kind: readings, value: 50.0 ± 0.2 g, offset: 0.7")
    assert "true" not in as_text(made.document())
    made.finish()
    assert (after(made, "average is"), after(made, "true value is")) == (pytest.approx(50.7, abs=0.05), 50)


def test_a_stray_pulls_the_mean():
    made = played("kind: readings, value: 2.50 ± 0.04 s, stray: 2.9, start: 4, show: mean")
    assert after(made, "mean is") == pytest.approx((4 * after(made, "s, and") + 2.9) / 5, abs=0.001)


def test_counts_scatter_by_their_root():
    made = played("kind: readings, value: 100, show: [counts, sd]")
    assert (after(made, "s is"), after(made, "root of the mean is")) == pytest.approx((10, 10), abs=0.6)


@pytest.mark.parametrize(("rho", "expected"), [(0, 5), (1, 1), (-1, 7), (0.5, 13**0.5)])
def test_errors_cancel_as_their_correlation_says(rho, expected):
    made = played(
        f"kind: cancelling, formula: a - b, inputs: {{a: 9 ± 3, b: 4 ± 4}}, correlation: {rho}, show: quadrature"
    )
    assert after(made, "in f is") == pytest.approx(expected, rel=0.08)
    assert after(made, "Quadrature gives") == pytest.approx(expected, rel=0.01)
    first, second, total = map(float, re.findall(r"[-+]\d+\.\d+", made.caption().partition("Trial")[2]))
    assert (first + second, "cancel" in made.caption()) == (pytest.approx(total), first * second < 0)


def test_under_the_worst_case_no_error_passes_its_limit():
    made = played("kind: cancelling, formula: a + b, inputs: {a: 9 ± 3, b: 4 ± 4}, show: max-error")
    assert 6 < after(made, "so far is") <= after(made, "adding gives") == 7


def test_a_tangent_holds_and_then_fails():
    made = figure("kind: tangent, formula: y = 1/x, inputs: {x: 2.0 ± 0.1}, up_to: 1")
    assert "by 0.025 each way. Along the curve it moves by +0.0263 and -0.0238. The line is within" in made.caption()
    made.finish()
    assert "by 0.25 each way. Along the curve it moves by +0.5 and -0.167. The curve bends" in made.caption()
    assert "no value" in played("kind: tangent, formula: y = 1/x, inputs: {x: 2.0 ± 0.1}, up_to: 3").caption()


def test_a_tangent_moves_along_the_curve_in_the_input_s_own_unit():
    made = played("kind: tangent, formula: y = sin(a), inputs: {a: 30 ± 1 deg}, move_to: 60")
    assert after(made, "y moves by") == 0.00873  # cos 60° × π/180


def test_the_weakest_link_changes_hands():
    made = figure(
        "kind: weakest-link, formula: V = r^2*h, inputs: {r: 2 ± 0.02, h: 10 ± 0.3}, up_to: 0.04, show: percent"
    )
    assert "h matters most: alone it gives 3%, and all together give 3.61%" in made.caption()
    made.press("right"), made.press("right")
    assert "r and h matter equally" in made.caption()
    made.finish()
    assert "r matters most: alone it gives 4%, and all together give 5%" in made.caption()


@pytest.mark.parametrize(
    ("first", "show", "words"),
    [
        ("1.0", "discrepancy", "2 times the gap's own uncertainty of 0.5: no more than 2, so they agree"),
        ("0.998", "discrepancy", "2.004 times the gap's own uncertainty of 0.5: more than 2, so they disagree"),
        ("1.0", "[discrepancy, max-error]", "1.4 times the gap's own uncertainty of 0.7: more than 1, so they dis"),
        ("1.3", "max-error", "just touch"),
        ("1.2", "max-error", "do not meet"),
    ],
)
def test_agreement(first, show, words):
    keys = f"kind: agreement, inputs: {{a: {first} ± 0.3, b: 2.0 ± 0.4}}, show: {show}"
    assert words in figure(keys).caption()
    assert figure(keys).caption().split()[-1] != played(keys).caption().split()[-1]


def test_methods_part():
    made = played(
        "kind: methods, formula: y = x^2, inputs: {x: 1.0 ± 0.1}, up_to: 1, methods: [quadrature, monte-carlo]"
    )
    # The variance of x² is 4μ²σ² + 2σ⁴.
    assert (after(made, "y is"), after(made, "and")) == (2, pytest.approx(6**0.5, rel=0.02))


@pytest.mark.parametrize(
    ("more", "show", "words", "bars"),
    [
        ("", "residuals", "add up to", [1, 1, 1, 1]),
        (", y_uncertainty: [0.1, 0.2, 0.3, 0.4]", "residuals", "add up to", [1, 1, 1, 1]),
        (", y_uncertainty: [0.1, 0.2, 0.3, 0.4]", "chi-squared", "χ² is", [0.1, 0.2, 0.3, 0.4]),
    ],
)
def test_the_line_ends_at_the_least_squares(more, show, words, bars):
    assert "another line does better" in figure(SPRING % (more, show)).caption()
    made = played(SPRING % (more, show))
    line, (least,), *_ = np.polyfit([1, 2, 3, 4], [2.3, 3.9, 6.2, 7.5], 1, w=1 / np.array(bars), full=True)
    assert [after(made, "Slope"), after(made, "intercept")] == pytest.approx(line, abs=0.005)
    assert (after(made, words), "no line does better" in made.caption()) == (float(f"{least:.3g}"), True)


def test_an_instrument_gives_one_reading_for_many_sizes():
    made = figure("kind: instrument, value: 4.37 cm, resolution: 0.1")
    assert "nearest mark is 4.4 cm, as it is for anything between 4.35 cm and 4.45 cm" in made.caption()
    made.press("left")
    assert "half-way" in made.caption()
    assert "shows 36.5 g" in figure("kind: instrument, value: 36.3 g, resolution: 0.5, scale: digital").caption()


def test_a_smaller_uncertainty_holds_more_digits_still():
    made = played("kind: rounding, value: 9.55555 ± 0.01")
    assert "first 2 digits" in made.caption()
    assert {str(result)[:3] for result in made.results} == {"9.5"}
    made.press("down")
    assert "first 3 digits" in made.caption()
