"""The mistakes in significant figures: in how many are kept, in the rounding, and in counting them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from tutor.grading.diagnosis.procedure import POINTED, Procedure, Slip, Slips, mistake
from tutor.grading.figures.rules import Kept, Rule, Rules, possible_places, written_number
from tutor.grading.key import Key
from tutor.measurement.rounding import cut_at_place, decimal_of, figures, last_place, round_to_figures, round_to_place
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.tree import Number, Variable, number

_THE_POINT = 0.3  # the weight of the one slip that counting figures is set to catch: enough even for an answer of 1
_SUM_RULE = "In a sum or difference, look at the decimal place where each number ends."
_PRODUCT_RULE = "In a product or quotient, count the significant figures in each number."
_LOG_RULE = "The digits before a logarithm's point only tell the power of ten. Its decimal places are what count."


def _giving(answer: Decimal, did: str, nudge: str, about: str = "") -> Slip:
    """A slip that gives these very digits."""
    return Slip(did, nudge, about, value=float(answer), digits=figures(answer), weight=POINTED)


def _last_stage(key: Key) -> Kept | None:
    """Past any change of unit or of sign."""
    kept = key.figures.worked if key.figures else None
    while kept and len(kept.parts) == 1 and kept.rule in (Rule.SHIFTED, Rule.CONVERTED, Rule.SUM):
        kept = kept.parts[0]
    return kept


def _inputs(kept: Kept) -> list[Kept]:
    return [piece for piece in kept.pieces if piece.rule is Rule.WRITTEN]


@mistake("figures-rule-mixed", "Used the wrong rule for significant figures")
def other_rule(procedure: Procedure) -> Slips:
    kept, value = _last_stage(procedure.key), decimal_of(procedure.key.value)
    if kept is None or not kept.parts:
        return
    fewest = round_to_figures(value, max(min(piece.count for piece in _inputs(kept)), 1))
    if kept.rule is Rule.SUM:
        yield _giving(fewest, "keeping the fewest significant figures in a sum or difference", _SUM_RULE)
    elif kept.rule in (Rule.LOGARITHM, Rule.ANTILOGARITHM):
        yield _giving(fewest, "giving a number and its logarithm the same significant figures", _LOG_RULE)
    elif any(piece.rule is Rule.SUM and len(piece.parts) > 1 for piece in kept.pieces):
        nudge = "Do the sum or difference first. How many significant figures does that leave?"
        yield _giving(fewest, "going by the inputs' figures, and not by those of their sum or difference", nudge)
    if kept.rule is Rule.PRODUCT:
        coarsest = round_to_place(value, max(part.place for part in kept.measured))
        yield _giving(coarsest, "keeping the fewest decimal places in a product or quotient", _PRODUCT_RULE)


@mistake("figures-of-the-best", "Went by the most precise input")
def most_precise(procedure: Procedure) -> Slips:
    key = procedure.key
    if key.figures and key.figures.worked:
        ends = {name: places[-1] for name, places in possible_places(key.model, key.figures.exact).items()}
        nudge = "A result is known only as well as the roughest measurement in it."
        yield _giving(Rules(key.model, ends, max).result().digits, "going by the most precise number", nudge)


@mistake("exact-number-counted", "Let an exact number limit the figures")
def exact_number_counted(procedure: Procedure) -> Slips:
    kept, value = _last_stage(procedure.key), decimal_of(procedure.key.value)
    for piece in kept.pieces if kept and kept.rule is Rule.PRODUCT else ():
        if piece.rule is Rule.EXACT and isinstance(piece.node, Number | Variable) and piece.number.is_integer():
            count = figures(decimal_of(piece.number).normalize())
            did = f"letting the {piece.number:g} limit the figures"
            yield _giving(round_to_figures(value, count), did, "Was that number measured, or is it exact?")


@mistake("places-for-figures", "Counted decimal places for significant figures")
def decimal_places_kept(procedure: Procedure) -> Slips:
    key, kept = procedure.key, _last_stage(procedure.key)
    if key.figures and (kept is None or kept.rule is Rule.FUNCTION):
        answer = round_to_place(decimal_of(key.value), -figures(key.figures.answers[0]))
        nudge = "Significant figures are counted from the first digit that is not zero."
        yield _giving(answer, "counting decimal places instead of significant figures", nudge)


@mistake("zeros-miscounted", "Miscounted zeros")
def zero_dropped(procedure: Procedure) -> Slips:
    if procedure.key.figures:
        nudge = "A calculator drops it, but a zero at the end shows how well the result is known."
        yield _giving(procedure.key.figures.answers[0].normalize(), "leaving off a final zero", nudge)


@mistake("rounding-slip")
def last_digit(procedure: Procedure) -> Slips:
    """These all move the last digit by one, so those that give the same number are offered together."""
    causes: dict[Decimal, dict[str, str]] = {}
    for answer, did, nudge in _misroundings(procedure.key):
        causes.setdefault(answer, {})[did] = nudge
    for answer, nudges in causes.items():
        yield _giving(answer, " or ".join(nudges), " ".join(nudges.values()))


def _misroundings(key: Key) -> Iterator[tuple[Decimal, str, str]]:
    if key.figures is None:
        return
    value, right, kept = decimal_of(key.value), key.figures.answers[0], _last_stage(key)
    place = last_place(right)
    if kept and kept.number and not key.model.zero:
        for early in _early_results(kept):
            answer = round_to_place(decimal_of(key.value * early / (kept.number * kept.unit.factor)), place)
            yield answer, "rounding along the way", "Keep more digits in your working, and round only at the end."
    # 9.96 is rounded to 10, but cut to 9.9.
    goes_by_place = kept is not None and kept.rule in (Rule.SUM, Rule.LOGARITHM)
    has_carried = right.adjusted() > value.adjusted() and not goes_by_place
    cut = cut_at_place(value, place - 1 if has_carried else place)
    yield cut, "cutting digits off", "If the first digit dropped is 5 or more, round up."
    twice = round_to_place(round_to_place(value, place - 1), place)
    yield twice, "rounding twice", "Only the first digit dropped decides which way to round."


def _early_results(kept: Kept) -> Iterator[float]:
    """In SI: with each stage rounded by its rule, and with the parts of the last rounded to match the answer."""
    yield _worked_from(kept, [_rounded_throughout(part) for part in kept.parts])
    if kept.rule is Rule.SUM:
        parts = [round_to_place(decimal_of(part.number), kept.place) for part in kept.parts]
    else:
        parts = [round_to_figures(decimal_of(part.number), max(kept.count, 1)) for part in kept.parts]
    yield _worked_from(kept, [float(digits) * part.unit.factor for digits, part in zip(parts, kept.parts, strict=True)])


def _worked_from(kept: Kept, parts: list[float]) -> float:
    if not parts or kept.rule in (Rule.SHIFTED, Rule.CONVERTED, Rule.EXACT):
        return kept.number * kept.unit.factor
    return value_at(kept.node.with_children([number(part) for part in parts]), {})


def _rounded_throughout(kept: Kept) -> float:
    result = _worked_from(kept, [_rounded_throughout(part) for part in kept.parts])
    if kept.rounded is None:
        return result
    return float(round_to_place(decimal_of(result / kept.unit.factor), kept.place)) * kept.unit.factor


@mistake("zeros-miscounted")
def zeros_counted_wrongly(procedure: Procedure) -> Slips:
    """Where the figures of one number are to be counted."""
    model = procedure.model
    if not procedure.is_lone_input:
        return
    digits = written_number(next(iter(model.inputs.values()))).digits
    bare = digits.normalize().as_tuple().digits

    def counting(count: int, did: str, nudge: str) -> Slip:
        return replace(_giving(Decimal(count), did, nudge), weight=_THE_POINT)

    nudge = "Nobody would write that zero, or that point, unless it had been measured."
    yield counting(len(bare), "not counting the zeros at the end", nudge)
    nudge = "A zero between other digits was measured just as they were."
    yield counting(figures(digits) - bare.count(0), "not counting the zeros in the middle", nudge)
    nudge = "Zeros at the front only place the point. They would vanish in a smaller unit."
    for count in (-last_place(digits), 1 - last_place(digits)) if digits.adjusted() < 0 else ():
        yield counting(count, "counting the zeros at the front", nudge)


# These give the right digits, but too many or too few of them.
KEEPING_MISTAKES = (other_rule, zero_dropped, exact_number_counted, most_precise, decimal_places_kept)
LAST_DIGIT_MISTAKES = (last_digit,)
COUNTING_MISTAKES = (zeros_counted_wrongly,)
