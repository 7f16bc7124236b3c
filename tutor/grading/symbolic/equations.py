"""A whole typed answer: what its left side says that it is, and the formula on its right."""

from __future__ import annotations

import contextlib
import math
import re
from dataclasses import dataclass, replace
from itertools import chain

from tutor.errors import TutorError, check_size, quote
from tutor.grading.symbolic.algebra import in_print, is_compound, product_of, ratio_of, square_of, u_of
from tutor.grading.symbolic.expressions import trees_of
from tutor.grading.symbolic.flattening import FRACTION, flattened
from tutor.grading.symbolic.tokens import WORK_IT_OUT
from tutor.grading.symbolic.vocabulary import PREFIX, Vocabulary
from tutor.measurement.unit_parsing import interpret_unit
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.tree import Node, Variable, number

_BREAK = re.compile(r";|,? \b(?i:and|so|hence|therefore|thus|or)\b,? (?=.*=)|, (?=[^=,]{1,20}=)")
_ASIDE = re.compile(r",? \(?\b(?i:where|with|assuming|since|because)\b.*|\.$")
_IN_WORDS = re.compile(r"^([^=]*?)(?: (?:is(?: given by| equal to)?|equals)\b:?|:(?!=))")
_FRACTIONAL = re.compile(r"(?i)\brel|\bfrac|percent|%|^Q$")
_OVER_ITSELF = re.compile(rf"\W*{PREFIX}[\W_]*(\w{{1,20}}?)(?:_\w{{1,20}})?\W*[/}}]\W*\1\W*2?\W*")
_SQUARED = re.compile(r"(?i)\bvar|squared|\^ ?[{(]?2[})]?$")
_LONE_PREFIX = re.compile(rf"(?<![\w])(?:{PREFIX})(?:_(?:c|tot|total|max))?(?=$| ?[/)}}]| ?\^ ?\W?2\W?(?:$| ?/))")
_ARITHMETIC = re.compile(r"^(?:[\W\d]|sqrt|(?<=[0-9])[eE](?=[-+]?[0-9])|x(?= ?[0-9]))*")
_IN_SYMBOLS = re.compile(r"[Δδσ_+]|\w\(")  # what no unit has
_NOT_A_NUMBER = "Give a formula in symbols, not a number."
_MOST_SIDES = 6  # of a chain of working, counted from its end


@dataclass(frozen=True)
class Written:
    """One meaning of an answer."""

    right: Node
    left: Node | None = None  # a multiple of u(f) or of its square
    power: int = 1  # of u(f) in the left side

    def __str__(self) -> str:
        return f"{in_print(self.left)} = {in_print(self.right)}" if self.left else in_print(self.right)


def read_formula(text: str, vocabulary: Vocabulary, *, may_be_a_number: bool = False) -> list[Written]:
    """Each meaning, the likeliest first. Of a chain of working, the last formula counts. Raises TutorError."""
    check_size(text, "answer")
    statements = _statements(text)
    if not vocabulary.result:
        return [Written(tree) for tree in _expression(statements[-1], vocabulary)]
    sides, left = _the_answer_among(statements, vocabulary), None
    if len(sides) > 1:
        vocabulary = _with_alias(sides[0], vocabulary)
        left = _left_side(sides[0], vocabulary) or _described(sides[0], vocabulary)
    rights = _uncertainty(sides[1:] or sides, vocabulary)
    if not (may_be_a_number or rights[0].names):
        raise TutorError(_NOT_A_NUMBER)
    return [replace(left, right=right) if left else Written(right) for right in rights]


def _statements(text: str) -> list[list[str]]:
    """The sides of each of the last few."""
    plain = re.sub(r"; ?=", "=", _ASIDE.sub("", flattened(text)))
    statements = list(filter(None, map(_sides, _BREAK.split(plain))))
    if not statements:
        raise TutorError("There is no formula here.")
    return statements[-_MOST_SIDES:]


def _sides(statement: str) -> list[str]:
    before = statement.partition("=")[0].strip()
    if "=" in statement and sum(map(before.count, "({")) > sum(map(before.count, ")}")):  # \boxed{u(f) = …}
        statement = re.sub(r"^ ?[({](.*)[)}] ?$", r"\1", statement)
    sides = [side.strip(" :,") for side in _IN_WORDS.sub(r"\1=", statement).split("=") if side.strip()]
    if sides and (value := sides[-1].rpartition("±"))[0].strip():  # f = x·y ± …
        return [value[2]]
    return [side.lstrip("± ") for side in sides]


def _expression(sides: list[str], vocabulary: Vocabulary) -> list[Node]:
    """Its name may come first or last. A number that follows a formula may be the answer itself."""
    is_named_last = sides[1:] and _is_a_name(sides[-1], vocabulary) and not sides[0].isalpha()
    formula, later = _last_formula(sides[:-1] if is_named_last else sides[1:] or sides)
    numbers = [tree for side in later for tree in _if_readable(side, vocabulary)]
    trees = _if_readable(formula, vocabulary) + numbers
    return trees or trees_of(formula, vocabulary)


def _is_a_name(side: str, vocabulary: Vocabulary) -> bool:
    """For the answer, and so not made of the question's symbols."""
    return side.isalpha() and not _if_readable(side, vocabulary)


def _uncertainty(sides: list[str], vocabulary: Vocabulary) -> list[Node]:
    """0.5 dl/l may be decilitres per litre, but it may be the last formula."""
    formula, later = _last_formula(sides)
    trees = _formulas_among(later, vocabulary)
    try:
        return trees + _right_side(formula, vocabulary)
    except TutorError:
        if not trees:
            raise
        return trees


def _formulas_among(sides: list[str], vocabulary: Vocabulary) -> list[Node]:
    """Their meanings that have an input's uncertainty in them."""
    trees = (tree for side in sides for tree in _if_readable(side, vocabulary))
    return [tree for tree in trees if any(map(is_compound, tree.names - {u_of(vocabulary.result).name}))]


def _if_readable(text: str, vocabulary: Vocabulary) -> list[Node]:
    with contextlib.suppress(TutorError):
        return trees_of(text, vocabulary)
    return []


def _the_answer_among(statements: list[list[str]], vocabulary: Vocabulary) -> list[str]:
    """Its sides, with u(f) first. Other statements are definitions, or numbers that follow."""
    about_it = [sides for sides in reversed(statements) if _left_side(sides[0], vocabulary)]
    surely = (sides for sides in about_it if not all(map(_may_be_numbers, sides[1:])))
    perhaps = (sides for sides in about_it if _formulas_among(sides[1:], vocabulary))
    return _asked_for_first(next(chain(surely, perhaps), statements[-1]), vocabulary)


def _asked_for_first(sides: list[str], vocabulary: Vocabulary) -> list[str]:
    is_reversed = sides[1:] and not _left_side(sides[0], vocabulary) and _left_side(sides[1], vocabulary)
    return [sides[1], sides[0], *sides[2:]] if is_reversed else sides


def _last_formula(sides: list[str]) -> tuple[str, list[str]]:
    """With the sides after it, where numbers may have been put in."""
    sides = sides[-_MOST_SIDES:]
    place = max((place for place, side in enumerate(sides) if place and not _may_be_numbers(side)), default=0)
    return sides[place], sides[place + 1 :]


def _may_be_numbers(side: str) -> bool:
    """Arithmetic, with or without a unit."""
    unit = _ARITHMETIC.sub("", side)
    if not unit:
        return True
    if not re.search("[0-9]", side.removesuffix(unit)) or _IN_SYMBOLS.search(unit):
        return False
    with contextlib.suppress(TutorError):
        return bool(interpret_unit(unit))
    return False


def _right_side(text: str, vocabulary: Vocabulary) -> list[Node]:
    own = u_of(vocabulary.result).name
    trees = [tree for tree in trees_of(text, vocabulary) if own not in tree.names]
    if not trees:
        is_a_derivative = re.search(r"∂|\bd ?\w+\W{1,4}d", text)
        raise TutorError(
            WORK_IT_OUT if is_a_derivative else f"{own} is what is asked for, so it belongs left of the = sign."
        )
    return trees


def _with_alias(left: str, vocabulary: Vocabulary) -> Vocabulary:
    """Someone may call the result z, and write u(z)/z."""
    letter = re.search(rf"{PREFIX}\W*(?:\^\W?2\W*)?_?([^\W\d_])(?![^\W\d])", left)
    is_new = letter and letter[1] not in vocabulary.names and not re.search(r"[A-Za-z]{7}", left)
    return replace(vocabulary, alias=letter[1]) if letter and is_new else vocabulary


def _left_side(text: str, vocabulary: Vocabulary) -> Written | None:
    own = u_of(vocabulary.result).name
    for spelt in (text, _LONE_PREFIX.sub(lambda _: own, text, count=1)):
        with contextlib.suppress(TutorError):
            for tree in trees_of(spelt, vocabulary):
                if set(filter(is_compound, tree.names)) == {own} and (power := _power_of(own, tree)):
                    return Written(tree, tree, power)
    return None


def _power_of(own: str, left: Node) -> int:
    """1 or 2; 0 for a left side that is no multiple of u(f) or its square."""
    point = {name: 1 + 1 / (place + math.pi) for place, name in enumerate(sorted(left.names))}
    once, twice = (value_at(left, {**point, own: size}) for size in (1.0, 2.0))
    return next((power for power in (1, 2) if once and math.isclose(twice, once * 2**power)), 0)


def _described(label: str, vocabulary: Vocabulary) -> Written | None:
    """A left side in words. None if it does not say which form follows."""
    left: Node = u_of(vocabulary.result)
    if re.search("sqrt|√", label):  # it is a line of working
        return None
    if _FRACTIONAL.search(label) or _OVER_ITSELF.fullmatch(label):
        left = ratio_of(left, Variable(vocabulary.result))
        left = product_of(number(100), left) if re.search("(?i)percent|%", label) else left
    elif not _SQUARED.search(label) and "absolute" not in label.lower():
        return None
    elif re.search(r"[/+*]", label) or FRACTION in label:
        raise TutorError(f"The left side, {quote(label)}, is not clear. Write {in_print(left)} there.")
    return Written(left, square_of(left), 2) if _SQUARED.search(label) else Written(left, left)
