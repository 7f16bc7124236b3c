"""A whole typed answer: what its left side says that it is, and the formula on its right."""

from __future__ import annotations

import contextlib
import math
import re
from dataclasses import dataclass, replace

from tutor.errors import TutorError, check_size, quote
from tutor.grading.symbolic.algebra import in_print, is_compound, product_of, ratio_of, square_of, u_of
from tutor.grading.symbolic.expressions import trees_of
from tutor.grading.symbolic.flattening import FRACTION, flattened
from tutor.grading.symbolic.tokens import WORK_IT_OUT
from tutor.grading.symbolic.vocabulary import PREFIX, Vocabulary
from tutor.propagation.formula.evaluation import value_at
from tutor.propagation.formula.tree import Node, Variable, number

_BREAK = re.compile(r";|,? \b(?i:and|so|hence|therefore|thus|or)\b,? (?=.*=)|, (?=[^=,]{1,20}=)")
_ASIDE = re.compile(r",? \(?\b(?i:where|with|assuming|since|because)\b.*|\.$")
_IN_WORDS = re.compile(r"^([^=]*?)(?: (?:is(?: given by| equal to)?|equals)\b:?|:(?!=))")
_FRACTIONAL = re.compile(r"(?i)\brel|\bfrac|percent|%|^Q$")
_OVER_ITSELF = re.compile(rf"\W*{PREFIX}[\W_]*(\w{{1,20}}?)(?:_\w{{1,20}})?\W*[/}}]\W*\1\W*2?\W*")
_SQUARED = re.compile(r"(?i)\bvar|squared|\^ ?[{(]?2[})]?$")
_LONE_PREFIX = re.compile(rf"(?<![\w])(?:{PREFIX})(?:_(?:c|tot|total|max))?(?=$| ?[/)}}]| ?\^ ?\W?2\W?(?:$| ?/))")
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
        return [Written(tree) for tree in trees_of(statements[-1][-1], vocabulary)]
    sides, left = _the_answer_among(statements, vocabulary), None
    if len(sides) > 1:
        vocabulary = _with_alias(sides[0], vocabulary)
        left = _left_side(sides[0], vocabulary) or _described(sides[0], vocabulary)
    rights = _last_formula(sides[1:][-_MOST_SIDES:] or sides, vocabulary)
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


def _the_answer_among(statements: list[list[str]], vocabulary: Vocabulary) -> list[str]:
    """Its sides, with u(f) first."""
    sides = next((sides for sides in reversed(statements) if _gives_it(sides, vocabulary)), statements[-1])
    is_reversed = len(sides) == 2 and _left_side(sides[1], vocabulary) and not _left_side(sides[0], vocabulary)
    return sides[::-1] if is_reversed else sides


def _gives_it(sides: list[str], vocabulary: Vocabulary) -> bool:
    """Whether this statement is a formula for the uncertainty, and not a definition or a number that follows."""
    return not all(map(_is_numbers, sides[1:])) and bool(_left_side(sides[0], vocabulary))


def _last_formula(sides: list[str], vocabulary: Vocabulary) -> list[Node]:
    """Numbers may have been put in after it."""
    for side in reversed(sides[1:]):
        if not _is_numbers(side):
            return _right_side(side, vocabulary)
    return _right_side(sides[0], vocabulary)


def _is_numbers(side: str) -> bool:
    """Arithmetic, or a number with a unit."""
    has_a_unit = re.fullmatch(r"[0-9]*[.,][0-9]+ [^()Δδσ_+]+", side)
    return bool(has_a_unit or not re.search(r"[^\W\d]", side.replace("sqrt", "")))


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
