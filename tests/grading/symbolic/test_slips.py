"""What is said of a formula that is wrong as a whole."""

import pytest

from tests.grading.symbolic.asking import told

PRODUCT, SUM, DIFFERENCE = "formula: F = m*a", "formula: y = a + b", "formula: y = a - b"
MAX_ERROR = ", method: max-error"
NO_ROOT = "The squares are right, but the square root is missing."
UNSQUARED = "The terms under the root are not squared."
ONE_SIDE = "The left side is squared, and the right side is not."


@pytest.mark.parametrize(
    ("keys", "typed", "feedback"),
    [
        (PRODUCT, "dF = (a dm)^2 + (m da)^2", NO_ROOT),
        (PRODUCT, "dF/F = (dm/m)^2 + (da/a)^2", NO_ROOT),
        (PRODUCT, "dF = (dm/m)^2 + (da/a)^2", NO_ROOT),
        (SUM + ", method: one-at-a-time", "dy = da^2 + db^2", NO_ROOT),
        (PRODUCT, "dF = sqrt(a dm + m da)", UNSQUARED),
        (PRODUCT, "dF/F = sqrt(dm/m + da/a)", UNSQUARED),
        (PRODUCT, "dF^2 = sqrt((a dm)^2 + (m da)^2)", ONE_SIDE),
        (PRODUCT, "(dF/F)^2 = sqrt((dm/m)^2 + (da/a)^2)", ONE_SIDE),
        (PRODUCT + MAX_ERROR, "dF^2 = a dm + m da", ONE_SIDE),
        (PRODUCT + MAX_ERROR, "dF = (a dm + m da)^2", "The total is squared. This method does not square it."),
        (PRODUCT + MAX_ERROR, "dF = sqrt(a dm + m da)", "The total is under a root. This method takes no root."),
    ],
)
def test_squares_and_roots_are_asked_for_only_by_a_method_that_has_them(keys, typed, feedback):
    assert told(keys, typed) == ("square-or-root-missing", feedback)


CANCELLING = "The minus signs are left in, so the terms can cancel. An error may go either way: use each term's size."


@pytest.mark.parametrize("typed", ["da - db", "|da - db|"])
@pytest.mark.parametrize("method", ["quadrature", "max-error"])
def test_terms_of_opposite_sign_may_not_cancel(method, typed):
    assert told(f"{DIFFERENCE}, method: {method}", f"dy = {typed}") == ("signed-sum", CANCELLING)


@pytest.mark.parametrize(
    ("keys", "typed"),
    [
        (SUM, "dy = da + db"),
        ("formula: y = 1/(a*b)", "dy/y = da/a + db/b"),
        (PRODUCT + ", method: weakest-link", "dF/F = dm/m + da/a"),
        ("formula: y = a^2*b, method: min-max", "dy/y = 2da/a + db/b"),
    ],
)
def test_terms_of_one_sign_that_are_added_are_max_error_and_have_no_minus_signs(keys, typed):
    ids, feedback = told(keys, typed)
    assert (ids, feedback.partition(".")[0]) == (
        "other-method",
        "You have added the terms outright, which is max-error",
    )


@pytest.mark.parametrize(
    ("names", "feedback"),
    [
        ("[b, c]", "The term for the correlation of b and c is missing."),
        ("[a, b, c]", "The terms for the correlations are missing: each pair has one."),
    ],
)
def test_every_missing_correlation_is_missed(names, feedback):
    keys = f"formula: y = a + b + c, correlated: {names}"
    assert told(keys, "sqrt(da^2 + db^2 + dc^2)") == ("correlation-ignored", feedback)
