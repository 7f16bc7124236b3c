"""Reading a formula with a real grammar. Text never reaches eval, or anything that calls it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import pairwise
from typing import Any

import lark

from tutor.errors import MAX_NESTING, TutorError, check_size, did_you_mean, listed, nearest, quote
from tutor.files import cache_folder
from tutor.measurement.typed_text import normalised
from tutor.propagation.formula.evaluation import LARGEST, SMALLEST
from tutor.propagation.formula.functions import ALIASES, FUNCTIONS
from tutor.propagation.formula.printing import formula_text, symbol
from tutor.propagation.formula.tree import (
    Call,
    Direction,
    Node,
    Number,
    Power,
    Product,
    Sum,
    Variable,
    negated_part,
    rewrite,
)

MAX_INPUTS = 50
_LONGEST_NAME = 60
_SHORTEST_WORD = 3  # k(x) and R1(x) are products with a missing input, not functions
_MAX_DEPTH = 3 * MAX_NESTING + 5  # a bracket can hold a sum of products of calls

NAME = r"[^\W\d]\w*"
_FUNCTION = "|".join(
    sorted([name for name in (*FUNCTIONS, *ALIASES) if not name.endswith("tan2")], key=len, reverse=True)
)
_DIGITS = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_GRAMMAR = rf"""
sum: product (ADD product)*
product: signed (MULTIPLY signed)*
?signed: ADD signed -> negation | run
run: power+
?power: atom | atom "^" exponent
?exponent: ADD exponent -> negation | power
?atom: NUMBER -> number
     | NAME -> variable
     | FUNCTION "(" sum ")" -> call
     | DIRECTION "(" sum "," sum ")" -> direction
     | FUNCTION "^" ADD? NUMBER "(" sum ")" -> raised_call
     | ROOT atom -> root
     | "(" sum ")" -> brackets
DIRECTION.3: /(?:atan2|arctan2)(?= ?\()/
ROOT: "√" | "∛"
FUNCTION.2: /(?:{_FUNCTION})(?= ?\(| ?\^ ?-?[0-9]+ ?\()/
NUMBER: /{_DIGITS}(?: ?°| ?deg\b)?/
NAME: /{NAME}/
ADD: "+" | "-"
MULTIPLY: "*" | "/"
%ignore " "
"""
_SIGNS = str.maketrans("×·[]{}", "**()()")


@dataclass(frozen=True)
class Formula:
    tree: Node
    name: str = ""  # what stands left of =
    notes: tuple[str, ...] = ()
    bare_log: bool = False  # log was written, which could have been meant as base ten

    @property
    def result(self) -> str:
        return self.name or next(name for name in ("f", "F", "y", "result") if name not in self.tree.names)

    def __str__(self) -> str:
        return f"{symbol(self.result)} = {formula_text(self.tree)}"


class UnknownNamesError(TutorError):
    def __init__(self, unknown: list[str], known: Iterable[str]) -> None:
        known = list(known)
        hint = did_you_mean(unknown[0], known) if nearest(unknown[0], known) else ""
        super().__init__(
            f"The formula uses {listed(map(quote, unknown))}, which {'is' if len(unknown) == 1 else 'are'} "
            f"not among the inputs.{hint or ' Add it as an input, or correct the name.'}"
        )
        self.names = unknown


def input_name(text: str) -> str:
    """A name as formulas spell it."""
    name = normalised(text)
    if not re.fullmatch(NAME, name) or len(name) > _LONGEST_NAME:
        raise TutorError(
            f"{quote(text)} cannot name an input. Start with a letter, and use letters, digits and _ only."
        )
    return name


def free_names(text: str) -> list[str]:
    """The names in a formula that has no inputs to go by: every word that is no function or constant."""
    body = normalised(text).replace("**", "^").replace("π", " ").rpartition("=")[2]
    words = re.findall(rf"{_DIGITS}(?: ?deg\b)?|e ?\^|({NAME})", body)
    return [word for word in dict.fromkeys(words) if word not in ("", "pi", *FUNCTIONS, *ALIASES)]


def parse_formula(text: str, names: Iterable[str]) -> Formula:
    """Read `text`, whose variables must be among `names`."""
    if not isinstance(text, str):
        raise TutorError(f"A formula must be text such as 'D/T', not {type(text).__name__}.")
    check_size(text, "formula")
    return _parse(text, tuple(names))


@lru_cache(maxsize=1024)
def _parse(text: str, names: tuple[str, ...]) -> Formula:
    result, body = _sides(normalised(text).replace("**", "^"))
    known = {normalised(symbol(name)): name for name in names} | {name: name for name in names}
    notes: list[str] = []
    body = _spaced(body.strip(), known, notes).translate(_SIGNS)
    if not body:
        raise TutorError("The formula is empty. Write one like D/T.")
    try:
        piece: Any = _parser().parse(body)
    except lark.UnexpectedInput as error:
        raise TutorError(_complaint(body, error)) from None
    tree = _resolved(piece.node, known)
    if len(tree.names) > MAX_INPUTS:
        raise TutorError(f"The formula has {len(tree.names)} inputs; the limit is {MAX_INPUTS}.")
    if bare_log := bool(re.search(r"\blog ?\(", body)):
        notes.append("log is the natural logarithm, shown as ln. For base ten write log10.")
    return Formula(tree, result, tuple(notes), bare_log)


def _sides(text: str) -> tuple[str, str]:
    """The result's name, which may be empty, and the formula."""
    result, equals, body = text.partition("=")
    if not equals:
        return "", text
    if not re.fullmatch(NAME, result.strip()) or "=" in body:
        raise TutorError("A formula may have one = with a single name on its left, like v = D/T.")
    return result.strip(), body


def _spaced(body: str, known: dict[str, str], notes: list[str]) -> str:
    """Rewrite the shorthands of print: |x|, ln N, and letters run together as in 4πr³."""
    body = re.sub(r"\|([^|]+)\|", r" abs(\1)", body)

    def bracket(match: re.Match[str]) -> str:
        return match[0] if match[1] in known else f"{match[1]}({match[2]})"

    def separate(match: re.Match[str]) -> str:
        word = match[1]
        if word is None or word in known or word in FUNCTIONS or word in ALIASES or word in ("pi", "deg"):
            return match[0]
        if "π" in word and word != "π":
            return " π ".join(re.sub(f"({NAME})", separate, p) for p in word.split("π"))
        # With * in use, an unknown name is a slip and not a product.
        letters = "*" not in body and re.findall("|".join(map(re.escape, sorted(known, key=len)[::-1])), word)
        if letters and "".join(letters) == word and len(set(letters)) == len(letters):
            notes.append(f"{word} is read as {'·'.join(letters)}.")
            return " ".join(letters)
        return word

    body = re.sub(rf"\b({_FUNCTION}) ({NAME}|{_DIGITS})\b(?! ?[\^(\w.])", bracket, body)
    return re.sub(rf"{_DIGITS}|({NAME})", separate, body)


def _complaint(body: str, error: lark.UnexpectedInput) -> str:
    if body.count("(") != body.count(")"):
        return f"The brackets in {quote(body)} do not pair up. Close each one that opens."
    if isinstance(error, lark.UnexpectedToken) and error.token.type == "$END":
        return f"The formula stops short after {quote(body[-12:])}. Finish it, or remove the last sign."
    at = error.pos_in_stream or 0
    if body[at] in ",)" and (trouble := _about_arguments(body, at)):
        return trouble
    place = f"after {quote(body[max(0, at - 15) : at])}" if at else "at the start"
    fix = "Use a point for decimals." if body[at] == "," else "Use numbers, names, + - * / ^ and brackets."
    return f"The formula cannot have {quote(body[at])} {place}. {fix}"


def _about_arguments(body: str, at: int) -> str:
    """What is wrong, if a comma or a closing bracket at this place gives a function too many or too few."""
    before, count = body[:at], 1
    while count:
        before, count = re.subn(r"\([^()]*\)", "", before)
    called = re.search(rf"({NAME}) ?\([^()]*$", before)
    name = ALIASES.get(called[1], called[1]) if called else ""
    if name == "atan2":
        return "atan2 takes two things, y and then x, like atan2(y, x)."
    is_decimal = re.fullmatch("[0-9],[0-9]", body[at - 1 : at + 2]) and (
        name in FUNCTIONS or len(name) < _SHORTEST_WORD
    )
    if not name or body[at] != "," or is_decimal:
        return ""
    if name in FUNCTIONS:
        return f"{name} takes one thing, so it cannot have a comma. Only atan2(y, x) takes two."
    return f"{quote(name)} is not a function we know. The only one that takes two things is atan2(y, x)."


def _resolved(tree: Node, known: dict[str, str]) -> Node:
    """Names as inputs, or failing that as constants."""

    def resolve(node: Node) -> Node:
        if isinstance(node, Variable) and node.name in known:
            return Variable(known[node.name])
        if isinstance(node, Variable) and node.name in ("pi", "π"):
            return Number(math.pi, "π")
        # A lone e is likelier a missing input than Euler's number.
        if isinstance(node, Power) and isinstance(node.base, Variable) and node.base.name == "e" not in known:
            return Call("exp", node.exponent)
        return node

    tree = rewrite(tree, resolve)
    unknown = [name for name in tree.counts if name not in known.values()]
    for name in unknown:
        _refuse_as_function(name, tree)
    if unknown:
        raise UnknownNamesError(unknown, dict.fromkeys(known.values()))
    return tree


def _refuse_as_function(name: str, tree: Node) -> None:
    if name in FUNCTIONS or name in ALIASES:
        raise TutorError(f"Put brackets round what {name} acts on, like {name}(x).")
    is_word = len(name) >= _SHORTEST_WORD
    if is_word and any(isinstance(node, _Called) and node.name == name for node in tree.nodes):
        raise TutorError(f"{quote(name)} is not a function we know.{did_you_mean(name, FUNCTIONS)}")


class _Called(Variable):
    """A name followed by a bracket: a product if it is an input, otherwise an unknown function."""


@dataclass(frozen=True)
class _Piece:
    node: Node
    depth: int = 1
    chain: int = 0  # nesting that needs no brackets: - - x, a^b^c, √√x
    form: str = ""  # "run" for 2x, "brackets" for (…)


def _over(node: Node, pieces: list[_Piece], *, chained: bool = False, form: str = "") -> _Piece:
    piece = _Piece(node, 1 + max(p.depth for p in pieces), chained + max(p.chain for p in pieces), form)
    if piece.depth > _MAX_DEPTH or piece.chain > MAX_NESTING:
        raise TutorError(f"This formula is nested too deeply; the limit is {MAX_NESTING} levels.")
    return piece


def _before(piece: _Piece, following: _Piece) -> Node:
    """The node of `piece`, where another follows it with no sign between."""
    first = following.node.base if isinstance(following.node, Power) else following.node
    if isinstance(first, Number) and not following.form and piece.form != "brackets":
        raise TutorError(f"There is no sign before {quote(first.text)} in the formula. Put * or + there.")
    return _Called(piece.node.name) if following.form == "brackets" and isinstance(piece.node, Variable) else piece.node


def _factors(sign: str, piece: _Piece) -> tuple[tuple[int, Node], ...]:
    if sign == "*":
        return piece.node.factors if piece.form == "run" and isinstance(piece.node, Product) else ((1, piece.node),)
    if piece.form == "run":
        raise TutorError(
            f"It is not clear how much of {formula_text(piece.node)} is below the fraction bar. "
            "Use brackets, like 1/(2*x) or (1/2)*x."
        )
    return ((-1, piece.node),)


class _Builder(lark.Transformer[lark.Token, _Piece]):
    def number(self, items: list[Any]) -> _Piece:
        digits = re.sub(r" ?(?:°|deg)", "", items[0])
        value = float(digits)
        if value > LARGEST or (value < SMALLEST and re.match(r"[0.]*[1-9]", digits)):
            raise TutorError(f"{quote(digits)} is too large or too small; the limit is 10^±300.")
        return _Piece(Number(value, digits) if digits == items[0] else Number(math.radians(value), digits + "°"))

    def variable(self, items: list[Any]) -> _Piece:
        return _Piece(Variable(str(items[0])))

    def brackets(self, items: list[Any]) -> _Piece:
        return _Piece(items[0].node, items[0].depth, items[0].chain, "brackets")

    def call(self, items: list[Any]) -> _Piece:
        return _over(Call(ALIASES.get(items[0], str(items[0])), items[1].node), items[1:])

    def raised_call(self, items: list[Any]) -> _Piece:
        name, *power, argument = items
        if power == ["-", "1"] and f"a{name}" in FUNCTIONS:
            return self.call([f"a{name}", argument])
        exponent = self.number(power[-1:])
        return self.power([self.call([name, argument]), self.negation([power[0], exponent])])

    def root(self, items: list[Any]) -> _Piece:
        return _over(Call("sqrt" if items[0] == "√" else "cbrt", items[1].node), items[1:], chained=True)

    def direction(self, items: list[Any]) -> _Piece:
        return _over(Direction("atan2", items[1].node, across=items[2].node), items[1:])

    def power(self, items: list[Any]) -> _Piece:
        return _over(Power(items[0].node, items[1].node), items, chained=items[1].depth > 1)

    def negation(self, items: list[Any]) -> _Piece:
        sign, piece = items
        return _over(Sum(((-1, piece.node),)), [piece], chained=True, form=piece.form) if sign == "-" else piece

    def run(self, items: list[_Piece]) -> _Piece:
        nodes = [_before(piece, following) for piece, following in pairwise(items)] + [items[-1].node]
        return _over(Product(tuple((1, node) for node in nodes)), items, form="run") if items[1:] else items[0]

    def product(self, items: list[Any]) -> _Piece:
        pieces: list[_Piece] = items[::2]
        factors: list[tuple[int, Node]] = []
        for sign, piece in zip(["*", *items[1::2]], pieces, strict=True):
            factors += _factors(sign, piece)
        return _over(Product(tuple(factors)), pieces) if pieces[1:] else pieces[0]

    def sum(self, items: list[Any]) -> _Piece:
        pieces: list[_Piece] = items[::2]
        negated = negated_part(pieces[0].node)
        terms = [(-1, negated) if negated else (1, pieces[0].node)]
        terms += [(1 if sign == "+" else -1, piece.node) for sign, piece in zip(items[1::2], pieces[1:], strict=True)]
        return _over(Sum(tuple(terms)), pieces) if pieces[1:] else pieces[0]


@cache
def _parser() -> lark.Lark:
    saved = cache_folder() / "formula-grammar"  # lark builds it afresh if this is stale, damaged or out of reach
    return lark.Lark(_GRAMMAR, start="sum", parser="lalr", transformer=_Builder(), cache=str(saved))
