"""When a typed term is taken for a right one, and when arithmetic rules a slip out."""

from decimal import Decimal

import pytest

from tests.grading.questions import confidences
from tests.support import exercise
from tutor import check
from tutor.grading.diagnosis.arithmetic_terms import arithmetic_of, checked_terms, unrounded
from tutor.grading.key import key_for
from tutor.grading.typed_number import TypedNumber

THREE = exercise("a + b + c", {"a": "500 ± 30", "b": "500 ± 40", "c": "500 ± 2"}, ask="uncertainty")
FENCE = exercise("2*l + 2*w", {"l": "18.4 ± 0.3", "w": "7.6 ± 0.2"}, ask="uncertainty")


def checked(question, text):
    answer = check(question, text).answer
    return checked_terms(arithmetic_of(answer), answer.uncertainty, key_for(question))


@pytest.mark.parametrize(
    ("terms", "wrong"),
    [
        ("30.9 + 40 + 2", ()),
        ("31.0 + 40 + 2", ("a",)),
        ("30 + 40 + 2.24", ()),  # out by under half a percent of the total of 50
        ("30 + 40 + 2.26", ("c",)),
    ],
)
def test_a_term_may_have_been_rounded(terms, wrong):
    assert checked(THREE, terms).wrong == wrong


@pytest.mark.parametrize(("small", "missing"), [("0.24", ()), ("0.26", ("c",))])
def test_a_negligible_term_may_be_left_out(small, missing):
    question = exercise("a + b + c", {"a": "500 ± 30", "b": "500 ± 40", "c": f"500 ± {small}"}, ask="uncertainty")
    assert checked(question, "30 + 40").missing == missing


@pytest.mark.parametrize("text", ["30^2 + 40^2 + 2^2", "30*2", "sqrt(30^2 + 40^2 + 2^2)"])
def test_there_is_nothing_to_say_of_terms_that_are_not_sizes_or_are_all_right(text):
    assert checked(THREE, text) is None


def test_every_figure_of_arithmetic_counts():
    arithmetic = arithmetic_of(check(THREE, "500000 + 500000").answer)
    assert unrounded(TypedNumber(Decimal(1)), arithmetic).figures > 3


@pytest.mark.parametrize(
    ("text", "slip", "is_named"),
    [
        # Without its root the sum is 0.52. A product shows no terms, and quadrature may hide a missing root.
        ("0.6^2 + 0.4^2", "square-or-root-missing", True),
        ("0.52*1", "square-or-root-missing", True),
        ("sqrt(0.312^2 + 0.416^2)", "square-or-root-missing", True),
        ("0.26 + 0.26", "square-or-root-missing", False),
        # The ± of l is 0.3, but these sums did not copy it.
        ("0.1 + 0.1 + 0.1", "uncertainty-copied", False),
        ("sqrt(0.1^2 + 0.2^2 + 0.2^2)", "uncertainty-copied", False),
    ],
)
def test_a_slip_is_ruled_out_only_by_terms_that_could_not_hold_it(text, slip, is_named):
    assert (slip in confidences(FENCE, text)) is is_named


def test_terms_do_not_rule_out_two_slips_together():
    question = exercise("a*b^2", {"a": "10 ± 0.43", "b": "20 ± 0.62"}, ask="uncertainty")
    # 4.3% and 2 × 3.1%, added outright and left as a fraction.
    assert list(confidences(question, "0.043 + 0.062")) == ["relative-as-absolute", "other-method"]
