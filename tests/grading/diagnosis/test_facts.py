"""How far out a wrong number is said to be, and the words for each fact."""

from dataclasses import replace
from decimal import Decimal

import pytest

from tests.grading.questions import measured
from tests.support import exercise
from tutor import check
from tutor.grading.diagnosis.arithmetic_terms import TermsChecked
from tutor.grading.diagnosis.catalogue import Candidate
from tutor.grading.diagnosis.facts import Size, WrongUncertainty, WrongValue, size_of, unexplained_value
from tutor.grading.diagnosis.matching import NamedSlip
from tutor.grading.diagnosis.procedure import Slip
from tutor.grading.diagnosis.wording import sentence, uncertainty_slip_text, value_slip_text
from tutor.grading.key import key_for
from tutor.grading.typed_number import TypedNumber

LENGTH = measured("500 ± 6 m")
PAIR = {"a": "30 ± 3", "b": "20 ± 4"}
SLIP = Candidate("slip", 1.0, Slip("guessing", "Work it out."))
OTHER = Candidate("other", 1.0, Slip("copying", "Do not."))


def size(question, text):
    answer = check(question, text).answer
    return size_of(answer.uncertainty, answer, key_for(question))


@pytest.mark.parametrize(
    ("ratio", "words"),
    [
        (1 / 100, "a hundredth of"),
        (1 / 10, "a tenth of"),
        (1 / 4, "a quarter of"),
        (1 / 3, "a third of"),
        (1 / 2, "half of"),
        (2, "twice"),
        (3, "three times"),
        (4, "four times"),
        (10, "ten times"),
        (100, "a hundred times"),
    ],
)
def test_a_ratio_within_three_percent_of_a_simple_one_is_called_that(ratio, words):
    sizes = [size(LENGTH, f"500 ± {6 * ratio * off:.5f} m") for off in (0.969, 0.971, 1.029, 1.031)]
    assert [told.ratio for told in sizes] == [None, ratio, ratio, None]
    text = uncertainty_slip_text(NamedSlip(SLIP, likely=True), key_for(LENGTH), sizes[1])
    assert f"is {words} what it should be, which is" in text


@pytest.mark.parametrize(
    ("typed", "too"), [("4.9", "small"), ("5", None), ("6.1", None), ("7", None), ("7.1", "large")]
)
def test_too_large_or_small_holds_of_every_method_accepted(typed, too):
    question = exercise("a + b", PAIR, method=["quadrature", "max-error"])
    assert size(question, f"50 ± {typed}").too == too


@pytest.mark.parametrize(
    ("question", "answer", "expected"),
    [
        (measured("50 ± 2 m", ask="percent"), "7%", Size("large", None, False)),
        (measured("50 ± 2 m", ask="percent"), "7 m", Size(None, None, False)),
        (measured("50 ± 2 m"), "50 ± 7 kg", Size(None, None, False)),
        (measured("50 m"), "50 ± 7 m", Size("large", None, False)),
    ],
)
def test_no_size_is_claimed_of_a_number_in_doubt(question, answer, expected):
    assert size(question, answer) == expected


@pytest.mark.parametrize(
    ("key", "digits", "scale", "too_far", "close"),
    [
        ("8.68 ± 0.06", "9", 1, True, False),
        ("8.51 ± 0.06", "9", 1, True, False),
        ("8.49 ± 0.06", "9", 1, False, False),
        ("8.51 ± 0.06", "900", 0.01, True, False),
        ("8.49 ± 0.06", "900", 0.01, False, False),
        ("8.68 ± 0.06", "8.73", 1, False, True),
        ("8.5 ± 0.25", "8.75", 1, False, False),  # a whole uncertainty away
        ("0.4 ± 0.01", "0", 1, False, False),
    ],
)
def test_a_value_that_no_slip_explains(key, digits, scale, too_far, close):
    fact = unexplained_value(TypedNumber(Decimal(digits), scale), key_for(measured(key)))
    assert (fact.rounded_too_far, fact.close, fact.both) == (too_far, close, False)


ASKED = "Type your arithmetic"
TERMS = TermsChecked(("a",), wrong=("b",))


@pytest.mark.parametrize(
    ("fact", "said", "unsaid"),
    [
        (WrongValue(), ["cannot tell why"], ["close", "too far"]),
        (WrongValue(NamedSlip(SLIP, True)), ["Your value is what comes of guessing. Work it out."], ["Both"]),
        (WrongValue(NamedSlip(SLIP, True), both=True), ["Both your numbers come from guessing."], []),
        (WrongValue(NamedSlip(SLIP)), ["Could your value come from guessing?"], ["Work it out"]),
        (WrongUncertainty(Size()), ["not right", "from this alone", ASKED], ["close"]),
        (WrongUncertainty(Size("large", close=True), nothing_fits=True), ["large, though close", "no slip"], []),
        (WrongUncertainty(Size(), has_arithmetic=True), [], [ASKED]),
        (WrongUncertainty(Size(), NamedSlip(SLIP)), ["Could it come from guessing?", ASKED], ["Work it out"]),
        (WrongUncertainty(Size(), NamedSlip(SLIP, True)), ["is what comes of guessing. Work it out."], ["which"]),
        (WrongUncertainty(Size("small"), NamedSlip(SLIP, True)), ["too small, which is what comes of"], [ASKED]),
        (WrongUncertainty(Size(), NamedSlip(SLIP, precedes=OTHER)), ["together: guessing, and copying?"], []),
        (WrongUncertainty(Size(), NamedSlip(SLIP, follows=OTHER)), ["the second slip be guessing?"], []),
        (WrongUncertainty(Size(), NamedSlip(SLIP, True), TERMS), ["term for a is right"], ["No term"]),
        (WrongUncertainty(Size(), NamedSlip(SLIP), TERMS), ["No term is right for b.", "guessing?"], ["Square"]),
        (WrongUncertainty(Size(), None, TermsChecked((), missing=("a", "b"))), ["no term for a or b"], ["Your term"]),
        (WrongUncertainty(Size(), None, TermsChecked(("a", "b"), joined_wrongly=True)), ["Square each, add"], []),
    ],
)
def test_a_sentence_claims_no_more_than_its_fact(fact, said, unsaid):
    text = sentence(fact, key_for(exercise("a + b", PAIR)))
    assert [words for words in said + unsaid if words in text] == said


def test_a_slip_in_the_value_is_not_said_to_give_both_numbers_unless_it_does():
    assert value_slip_text(NamedSlip(SLIP, True), key_for(LENGTH)).startswith("Your value is")


FOUR = {name: f"10 ± {size}" for name, size in zip("abcd", (1, 2, 3, 4), strict=True)}
LIMITED = PAIR | {"a": {"value": "30 ± 3", "distribution": "uniform"}}
ONE = {"a": "30 ± 3"}


@pytest.mark.parametrize(
    ("formula", "inputs", "keys", "used", "said", "asked"),
    [
        ("a + b", PAIR, {}, "max-error", "You added 3 + 4. Square each, add", "Did you add 3 + 4?"),
        ("0.411*a - b", PAIR, {}, "max-error", "added 1.2 + 4.", "add 1.2 + 4?"),
        ("a*b", PAIR, {}, "max-error", "added 10% + 20%.", "add 10% + 20%?"),
        ("a*b", {"a": "30 ± 3 m", "b": "20 ± 4 m"}, {"unit": "cm^2"}, "max-error", "10% + 20%.", "10% + 20%?"),
        ("a*ln(b)", PAIR, {}, "max-error", "added 9.0 + 6", "add 9.0 + 6"),
        ("a + b + c + d", FOUR, {}, "max-error", "added 1 + 2 + 3 + 4.", "1 + 2 + 3 + 4?"),
        ("a + b + c + d + g", FOUR | {"g": "9 ± 1"}, {}, "max-error", "added the terms as", "add the terms as"),
        ("a + b", LIMITED, {}, "max-error", "3 + 4. First divide each limit", "3 + 4?"),
        ("a + b", PAIR, {"correlations": {"a, b": "0.5"}}, "max-error", "These errors are linked", "3 + 4?"),
        ("a + b", PAIR, {"method": "max-error"}, "quadrature", "the squares. This question wants the worst", "take"),
        ("a*b", PAIR, {}, "weakest-link", "the result. Square each term, add", "carry only the largest"),
        ("a + b", PAIR, {}, "weakest-link", "That works only for products", "carry only the largest"),
        ("a*b", PAIR, {}, "one-at-a-time", "raised each input", "raise each input"),
        ("a^2", ONE, {}, "one-at-a-time", "raised a by its ±", "wants the slope of the formula"),
        ("a^2", ONE, {}, "weakest-link", "carried the percentage uncertainty of a", "carry the percentage"),
        ("a^2", ONE, {"method": "min-max"}, "quadrature", "You multiplied the ± by the slope.", "you multiply the ±"),
    ],
)
def test_another_method_is_told_by_what_one_does_in_this_problem(formula, inputs, keys, used, said, asked):
    key, candidate = key_for(exercise(formula, inputs, **keys)), Candidate("other-method", 1.0, method=used)
    assert said in uncertainty_slip_text(NamedSlip(candidate, likely=True), key)
    assert asked in uncertainty_slip_text(NamedSlip(candidate), key)


def test_the_rule_of_a_method_is_given_once():
    key, added = key_for(exercise("a + b", PAIR)), NamedSlip(Candidate("other-method", 7.0, method="max-error"))
    terms = TermsChecked(("a", "b"), joined_wrongly=True)
    assert [sentence(WrongUncertainty(Size(), added, shown), key).count("Square each") for shown in (None, terms)] == [
        1,
        1,
    ]


@pytest.mark.parametrize(
    ("given", "filled"),
    [
        ("50 ± 1.234 m", "1.23 m, 2.5%"),
        ("[1, 2, 3, 4, 5] s", "0.71 s, 24%"),  # worked out, so two figures
        ("0 ± 2 m", "2 m, uncertainty"),
        ("± 3%", "3%, 3%"),
    ],
)
def test_a_nudge_quotes_an_inputs_uncertainty(given, filled):
    named = NamedSlip(Candidate("slip", 1.0, Slip("guessing", "{u}, {Q}", "q")))
    assert uncertainty_slip_text(named, key_for(measured(given))).endswith(f"? {filled}")


@pytest.mark.parametrize(("formula", "name"), [("q", "q"), ("span = q", "span"), ("2*q", "f")])
def test_a_nudge_calls_the_result_what_the_question_does(formula, name):
    named = NamedSlip(Candidate("slip", 1.0, Slip("guessing", "{f}")))
    assert uncertainty_slip_text(named, key_for(exercise(formula, {"q": "5 ± 1"}))).endswith(f"? {name}")


@pytest.mark.parametrize("likely", [True, False])
def test_a_slip_is_in_the_thing_that_was_asked_for(likely):
    fact = WrongUncertainty(Size(), NamedSlip(SLIP, likely))
    assert sentence(fact, key_for(measured("50 ± 2 m", ask="percent"))).startswith("Your percentage is")


@pytest.mark.parametrize(
    ("formula", "met", "advice"),
    [
        ("2*a + 1", set(), "An exact factor scales the ±"),
        ("a^2", set(), "times the size of the power"),
        ("ln(a)", set(), "the slope of the formula"),  # no simpler rule holds
        ("2*a + 1", {"slope"}, "the slope of the formula"),
        ("a^2", {"slope"}, "the slope of the formula"),
    ],
)
def test_before_the_lesson_on_slopes_one_input_is_told_by_a_simpler_rule(formula, met, advice):
    question = exercise(formula, ONE)
    key = key_for(replace(question, policy=replace(question.policy, met=frozenset(met))))
    assert advice in uncertainty_slip_text(NamedSlip(Candidate("other-method", 1.0, method="min-max")), key)


def test_a_kinds_own_advice_takes_the_place_of_a_shrug():
    assert sentence(WrongValue(), replace(key_for(LENGTH), advice="Count.")) == "Your value is not right. Count."
