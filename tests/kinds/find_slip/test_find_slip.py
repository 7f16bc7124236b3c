"""A made-up working has one slip, and a calculator agrees with every other line."""

import math
import random
import re
from string import ascii_lowercase

import pytest

from tests.kinds.find_slip.questions import FENCE, GAP, HEATER, LOG, RAMP, THIRD, TIMES, posed
from tests.support import random_formula
from tests.teaching.calculator import is_what_is_printed, sums_in
from tutor import TutorError, check
from tutor.grading.diagnosis.catalogue import mistake_titles
from tutor.kinds.find_slip.missteps import SHOWN_MISTAKES
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.solutions.solution import solution
from tutor.teaching.steps.sequence import hints_for, steps_for
from tutor.teaching.variants import variant


def false_sums(question):
    return [
        letter
        for letter, line in zip(ascii_lowercase, question.options, strict=False)
        for piece in line.replace("slope ", "").split("; ")
        for number, result in sums_in(piece)
        if not is_what_is_printed(number, result)
    ]


def test_the_whole_working():
    assert posed(HEATER, slip="exponent-dropped").options == (
        "P = (2.50 A)² × (40.0 Ω) = 250 W",
        "From I: 0.05/2.50 = 2%",
        "From R: 1.2/40.0 = 3%",
        "Together: √(2² + 3²) = 3.6056%",
        "u(P) = 3.6056% × (250 W) = 9.01 W",
        "So P = 250 ± 9 W",
    )


CASES = [
    (HEATER, "exponent-dropped", "b", "250 ± 9 W"),  # √(2² + 3²) = 3.6%
    (HEATER, "other-method", "d", "250 ± 18 W"),  # 7%
    (HEATER, "square-or-root-missing", "d", "250 ± 60 W"),  # 25%
    (HEATER, "relative-as-absolute", "e", "250.00 ± 0.05 W"),
    (HEATER, "power-of-ten", "c", "250 ± 80 W"),  # √(4² + 30²) = 30.3%
    (GAP, "signed-sum", "d", "20.0 ± 0.4 m"),  # √(0.5² − 0.3²)
    (GAP, "input-ignored", "d", "20.0 ± 0.3 m"),  # without a, 0.5 for 0.58 is too near to be called a slip
    (FENCE, "constant-mishandled", "b", "42.0 ± 0.3 m"),  # √(0.1² + 0.3²)
    (RAMP, "degrees-not-converted", "b", "1.0 ± 0.9 m"),  # 2 cos 30° × 0.5
    (LOG, "function-not-propagated", "b", "4 ± 2"),
    (TIMES, "sd-for-sem", "c", "3.0 ± 1.6 s"),  # √2.5
    (THIRD, "rounding-slip", "f", "6.6 ± 0.3 m/s"),
]


@pytest.mark.parametrize(("problem", "slip", "line", "report"), CASES)
def test_each_slip_is_made_on_its_own_line_and_carried_on(problem, slip, line, report):
    question = posed(problem, slip=slip)
    letters = ascii_lowercase[: len(question.options)]
    assert [letter for letter in letters if check(question, letter).score] == [line]
    assert question.options[-1].endswith(f" = {report}")
    assert false_sums(question) == ([line] if slip == "power-of-ten" else [])
    assert len({check(question, letter).feedback for letter in letters}) == len(letters)


def test_the_slips_are_the_catalogues_and_all_are_tested():
    assert {case[1] for case in CASES} == set(SHOWN_MISTAKES) <= mistake_titles().keys()


def test_by_max_error_the_slip_is_to_square():
    question = posed(HEATER, slip="other-method", method="max-error")
    assert question.options[3] == "Together: √(4² + 3²) = 5%"
    assert "by max-error" in question.instruction


def test_a_line_that_only_carries_the_slip_on_is_told_from_a_true_one():
    question = posed(HEATER, slip="exponent-dropped")
    assert [letter for letter in "acdef" if "further up" in check(question, letter).feedback] == ["d", "e", "f"]
    assert check(question, "Line b").score == 1


def test_the_solution_mends_the_working():
    question = posed(HEATER, slip="exponent-dropped")
    text = as_text(solution(question))
    assert "b) From I: 0.05/2.50 = 2%; 2 × 2% = 4%" in text
    assert "f) So P = 250 ± 13 W" in text
    assert "The result should be 250 ± 13 W" in " ".join(hints_for(question))
    assert all(step.check(step.answer).right for step in steps_for(question))


def test_fresh_numbers_move_the_slip_unless_it_is_named():
    def lines(question):
        return {variant(question, str(seed)).model_answer for seed in range(15)}

    assert len(lines(posed(HEATER))) >= 3
    assert lines(posed(HEATER, slip="exponent-dropped")) == {"b"}
    assert lines(posed(HEATER, slip=["exponent-dropped", "relative-as-absolute"])) == {"b", "e"}


@pytest.mark.parametrize(
    ("problem", "keys", "fix"),
    [
        (HEATER, {"slip": "exponent-droped"}, "exponent-dropped"),
        (HEATER, {"slip": "degrees-not-converted"}, "Change the numbers, or choose exponent-dropped"),
        (HEATER, {"method": "monte-carlo"}, "method: quadrature"),
        (HEATER, {"method": ["quadrature", "max-error"]}, "follows one method"),
        (HEATER, {"method": "any"}, "method: quadrature"),
        (GAP, {"correlations": {"a, b": "0.5"}}, "independent inputs"),
        (("x", {"x": "3.0 ± 0.1"}, ""), {}, "No slip would show"),
        (("a*b", {"a": "± 3%", "b": "± 4%"}, ""), {}, "only percentages"),
    ],
)
def test_a_working_that_cannot_be_written_is_refused(problem, keys, fix):
    with pytest.raises(TutorError, match=fix):
        posed(problem, **keys)


def test_any_formula_gives_true_sums_or_is_refused():
    chance, set_count = random.Random(5), 0
    for _ in range(60):
        formula = random_formula(chance, depth=2)
        names = sorted(set(re.findall(r"\b[abc]\b", formula)))
        inputs = {name: f"{chance.uniform(0.3, 0.9):.3f} ± {chance.uniform(0.005, 0.03):.3f}" for name in names}
        try:
            question = posed((formula, inputs, ""), method=chance.choice(["quadrature", "max-error"]))
        except TutorError:
            continue
        set_count += 1
        assert false_sums(question) in ([], [question.model_answer]), question.options
        assert math.isclose(check(question, question.model_answer).score, 1)
        assert solution(question)
    assert set_count > 35
