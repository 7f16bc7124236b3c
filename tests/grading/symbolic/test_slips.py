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
        (PRODUCT + MAX_ERROR, "dF = sqrt(dm/m + da/a) F", "The total is under a root. This method takes no root."),
        (PRODUCT, "dF = F sqrt(hypot(dm/m, da/a))", UNSQUARED),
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
        ("formula: y = a/1000 + b/1000", "dy = (da + db)/1000"),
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


ONE_TOO_MANY = "It has one factor of F too many: is it u(F), or u(F)/F?"
ABSOLUTES = "These are absolute uncertainties. In a product or a quotient it is the fractional ones that combine."
FRACTIONS = "These are fractional uncertainties. In a sum or a difference it is the absolute ones that combine."
PUT_IN = "This is the formula itself with uncertainties put in. Ask how far each input moves the result."
SLOPES_ALONE = "These are the slopes alone. Multiply each by its input's uncertainty."
AFRESH = "You count a afresh in each place. An input has one slope, however often it appears."
MIN_MAX = "formula: y = a/b, method: min-max"
RANGE = "((a + da)/(b - db) - (a - da)/(b + db))"


@pytest.mark.parametrize(
    ("keys", "typed", "mistake", "feedback"),
    [
        (SUM, "-hypot(da, db)", "signed-sum", "The size is right, but it is negative. An uncertainty never is."),
        (
            PRODUCT,
            "dF = hypot(dm/m, da/a)",
            "relative-as-absolute",
            "The right side is u(F)/F. Multiply by F to get u(F).",
        ),
        (PRODUCT, "dF/F = hypot(a dm, m da)", "relative-as-absolute", ONE_TOO_MANY),
        (PRODUCT, "dF = 1/hypot(dm/m, da/a)", "fraction-inverted", "The fraction is upside down."),
        (PRODUCT, "dF = hypot(dm, da)", "absolutes-added-in-product", ABSOLUTES),
        (PRODUCT, "dF/F = hypot(dm, da)", "absolutes-added-in-product", ABSOLUTES),
        (SUM, "dy = hypot(da/a, db/b)", "relatives-added-in-sum", FRACTIONS),
        (SUM, "dy/y = hypot(da/a, db/b)", "relatives-added-in-sum", FRACTIONS),
        (PRODUCT, "dF = dm da", "formula-applied-to-uncertainties", PUT_IN),
        (PRODUCT, "dF = hypot(a, m)", "input-uncertainty-omitted", SLOPES_ALONE),
        ("formula: y = a*a*b", "dy/y = hypot(da/a, da/a, db/b)", "repeated-variable-independent", AFRESH),
        (PRODUCT, "dF = m a", "", "There is no uncertainty in it. Write that of an input like u(m)."),
        (SUM, "dy = hypot(da, db)/2", "constant-mishandled", "All of it is 2 times too small."),
        (SUM, "dy = 2 hypot(da, db)", "constant-mishandled", "All of it is 2 times too large."),
        (MIN_MAX, f"dy = {RANGE}", "full-range", "That is the whole range. The uncertainty is half of it."),
        (MIN_MAX, f"dy = {RANGE}/4", "constant-mishandled", "All of it is 2 times too small."),
        (
            "formula: y = a^2, method: one-at-a-time",
            "dy = 2((a + da)^2 - a^2)",
            "constant-mishandled",
            "All of it is 2 times too large.",
        ),
        (MIN_MAX, "dy = da/b", "", "That is not the formula, and we cannot tell why."),
    ],
)
def test_a_slip_in_the_whole_is_named(keys, typed, mistake, feedback):
    assert told(keys, typed) == (mistake, feedback)


@pytest.mark.parametrize(
    ("keys", "typed", "mistake"),
    [
        ("formula: y = 3*a", "dy = da", "constant-mishandled"),  # there is no product's rule with one input
        ("formula: y = a + 3", "dy = da/a", ""),  # nor a sum's
        ("formula: y = a*sin(b)", "dy/y = hypot(da/a, db/b)", ""),
        (SUM, "dy = -2 hypot(da, db)", "constant-mishandled"),
        (SUM + MAX_ERROR + ", correlated: [a, b]", "dy = hypot(da, db)", "other-method"),
    ],
)
def test_a_rule_is_not_blamed_where_it_does_not_apply(keys, typed, mistake):
    ids, feedback = told(keys, typed)
    assert ids == mistake and "All of it" not in feedback


@pytest.mark.parametrize(
    ("keys", "typed", "feedback"),
    [
        (PRODUCT, "dF = max(a dm, m da)", "You have kept only the largest term, which is the weakest-link rule."),
        (
            SUM + MAX_ERROR,
            "dy = hypot(da, db)",
            "You have squared the terms, added them and taken the root, which is quadrature.",
        ),
        ("formula: y = a/b", f"dy = {RANGE}/2", "That is min-max."),
    ],
)
def test_another_method_is_named_with_the_one_that_was_asked_for(keys, typed, feedback):
    asked_for = "max-error" if MAX_ERROR in keys else "quadrature"
    assert told(keys, typed) == ("other-method", f"{feedback} The question asks for {asked_for}.")


def test_small_slopes_of_opposite_sign_may_not_cancel_either():
    assert told("formula: y = (a - b)/1000", "dy = (da - db)/1000") == ("signed-sum", CANCELLING)


def test_a_slope_that_may_have_either_sign_may_cancel():
    keys = "formula: y = (a - k)^2 + b, exact: k"
    assert told(keys, "dy = 2(a - k) da + db") == ("signed-sum", CANCELLING)


def test_two_correlations_are_both_missed():
    keys = 'formula: a + b + c, inputs: {a: 1 ± 1, b: 1 ± 1, c: 1 ± 1}, correlations: {"a, b": "0.3", "b, c": "0.3"}'
    assert told(keys, "hypot(da, db, dc)")[1].startswith("The terms for the correlations are missing")
