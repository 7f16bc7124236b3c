"""One side of an equation as a student writes it, in each way that it can be meant.

An author's formula is refused where it is unclear, as a/bc is. A student's is given the benefit of the doubt.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable
from itertools import pairwise

from tutor.errors import MAX_NESTING, TutorError, quote
from tutor.grading.symbolic.algebra import is_compound, largest_of, product_of, square_of, sum_of
from tutor.grading.symbolic.flattening import FRACTION, NTH_ROOT, OVER
from tutor.grading.symbolic.tokens import Forks, Scanned, Token
from tutor.grading.symbolic.vocabulary import EULER, RECIPROCALS, Vocabulary
from tutor.propagation.formula.functions import FUNCTIONS
from tutor.propagation.formula.printing import formula_text
from tutor.propagation.formula.tree import Call, Direction, Node, Number, Power, Product, Sum, negated_part, number

_MOST_TRIES = 128  # every way through seven forks
_MOST_TOKENS = 20_000  # over all tries, which bounds the time spent on a long answer
_OPENING, _CLOSING = ("(", "[", "{"), (")", "]", "}")
_ROOTS = {"√": "sqrt", "∛": "cbrt"}
_FUNCTIONS = (*FUNCTIONS, *RECIPROCALS, "max", "hypot")
_ROOT_POWERS = (("1", "2"), ("3", "2"), ("5", "2"), ("1", "3"), ("2", "3"))  # x^1/2 is hardly half of x¹
_END = Token("", "", -1, -1)


def trees_of(text: str, vocabulary: Vocabulary) -> list[Node]:
    """The likeliest first. Raises TutorError if there is none."""
    scanned = Scanned(text.strip(), vocabulary)
    waiting: deque[frozenset[Hashable]] = deque([frozenset()])
    seen, errors = set(waiting), []
    trees: dict[str, Node] = {}
    for _ in range(min(_MOST_TRIES, _MOST_TOKENS // (len(text) + 1))):
        if not waiting:
            break
        forks = Forks(waiting.popleft())
        try:
            tree = _Parser(scanned.tokens(forks), forks).whole()
            trees.setdefault(formula_text(tree), tree)
        except TutorError as error:
            errors.append(error)
        for turned in (forks.turned | {fork} for fork in forks.met):
            if turned not in seen:
                seen.add(turned)
                waiting.append(turned)
    if not trees:
        raise errors[0]
    return list(trees.values())


def _divided(above: Node, below: Node) -> Node:
    return Product(((1, above), (-1, below))) if isinstance(above, Sum) else _joined([(1, above), (-1, below)])


def _joined(factors: list[tuple[int, Node]]) -> Node:
    opened = [
        part
        for side, node in factors
        for part in (node.factors if side > 0 and isinstance(node, Product) else ((side, node),))
    ]
    return Product(tuple(opened)) if len(factors) > 1 else factors[0][1]


class _Parser:
    def __init__(self, tokens: list[Token], forks: Forks) -> None:
        self.tokens, self.forks = tokens, forks
        self.at = self.depth = 0
        self.in_bars = False

    def whole(self) -> Node:
        tree = self._stack()
        if self._next is not _END:
            raise self._unexpected()
        return tree

    @property
    def _next(self) -> Token:
        return self.tokens[self.at] if self.at < len(self.tokens) else _END

    def _takes(self, *signs: str) -> str:
        sign = self._next.meaning
        if not isinstance(sign, str) or sign not in signs:
            return ""
        self.at += 1
        return sign

    def _unexpected(self) -> TutorError:
        signs = [token.text for token in self.tokens]
        if sum(map(signs.count, _OPENING)) != sum(map(signs.count, _CLOSING)) or signs.count("|") % 2:
            return TutorError("The brackets or bars do not pair up. Close each one that opens.")
        if self._next is _END:
            return TutorError("The formula stops short. Finish it, or remove the last sign.")
        place = f"after {quote(''.join(signs[: self.at])[-12:])}" if self.at else "at the start"
        return TutorError(f"The formula cannot have {quote(self._next.text)} {place}.")

    def _stack(self) -> Node:
        above = self._sum()
        return _divided(above, self._sum()) if self._takes(OVER) else above

    def _sum(self) -> Node:
        terms = [(-1 if self._takes("+", "-") == "-" else 1, self._product())]
        while sign := self._takes("+", "-"):
            terms.append((1 if sign == "+" else -1, self._product()))
        return Sum(tuple(terms)) if len(terms) > 1 or terms[0][0] < 0 else terms[0][1]

    def _product(self) -> Node:
        factors = [(1, self._signed())]
        while True:
            if sign := self._takes("*", "/"):
                factors.append((1 if sign == "*" else -1, self._signed()))
            elif self._runs_on():
                side, before = factors[-1]
                factors.append((-1 if side < 0 and self._stays_below(before) else 1, self._power()))
            else:
                return _joined(factors)

    def _runs_on(self) -> bool:
        """Whether a factor follows with no sign before it."""
        meaning, last = self._next.meaning, self.tokens[self.at - 1]
        if isinstance(meaning, str):
            return meaning in (*_OPENING, *_ROOTS, *_FUNCTIONS, FRACTION, NTH_ROOT) or (
                meaning == "|" and not self.in_bars
            )
        # x2 is a power that was lost in pasting, or a name that we do not know.
        if self._next.text[0].isdigit() and last.end == self._next.start and last.text[-1].isalnum():
            raise TutorError(f"There is no sign before {quote(self._next.text)}. For a power write ^, like x^2.")
        return True

    def _stays_below(self, before: Node) -> bool:
        """u(x)/2x is likely u(x)/(2x), but 1/2 x and a/b u(x) are not."""
        is_close = self.tokens[self.at - 1].end == self._next.start
        is_a_ratio = isinstance(before, Number) and self.tokens[max(self.at - 3, 0)].text[0].isdigit()
        is_likely = is_close and self._is_plain() and not is_a_ratio
        return is_likely != self.forks.turns(("below", self._next.start))

    def _is_plain(self) -> bool:
        """Whether the next word is a number or a name."""
        meaning = self._next.meaning
        return isinstance(meaning, Node) and not any(map(is_compound, meaning.names))

    def _signed(self) -> Node:
        return Sum(((-1, self._power()),)) if self._takes("+", "-") == "-" else self._power()

    def _power(self) -> Node:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise TutorError(f"This formula is nested too deeply; the limit is {MAX_NESTING} levels.")
        node = self._atom()
        if self._takes("^"):
            node = Call("exp", self._exponent()) if node is EULER else Power(node, self._exponent())
        self.depth -= 1
        return node

    def _exponent(self) -> Node:
        start, ahead = self._next, [token.text for token in self.tokens[self.at : self.at + 4]]
        digits = ahead[1:] if start.text == "-" else ahead[:3]
        is_root = tuple(digits[::2]) in _ROOT_POWERS and digits[1] == "/"
        node = self._signed()
        if is_root and (digits[0] == "1") != self.forks.turns(("root", start.start)):
            self._takes("/")
            return _divided(node, self._atom())
        # e^-kt and e^-t/τ
        while node.names and start.text not in _OPENING and (self._is_plain() or self._next.text == "/"):
            if not self.forks.turns(("exponent", self._next.start)):
                break
            node = _joined([(1, node), (-1 if self._takes("/") else 1, self._power())])
        return node

    def _atom(self) -> Node:
        meaning = self._next.meaning
        if isinstance(meaning, Node):
            self.at += 1
            return meaning
        if self._takes(*_OPENING):
            return self._enclosed(_CLOSING)[0]
        if self._takes("|"):
            return Call("abs", self._enclosed(("|",))[0])
        if self._takes(FRACTION):
            return _divided(self._half(), self._half())
        if self._takes(NTH_ROOT):
            index = self._half()
            return Power(self._half(), _divided(number(1), index))
        if meaning == "√" and self._has_lost_its_bar():
            self.at += 1
            return Call("sqrt", self._sum())
        if self._takes(*_ROOTS, *_FUNCTIONS):
            return self._call(_ROOTS.get(meaning, meaning))
        raise self._unexpected()

    def _has_lost_its_bar(self) -> bool:
        """√(a)² + (b)² is how a root over the whole sum comes out when it is pasted."""
        depth = 0
        for token, following in pairwise(self.tokens[self.at + 1 :]):
            depth += (token.text in _OPENING) - (token.text in _CLOSING)
            if depth <= 0:
                return following.text == "^" and not self.forks.turns(("bar", self._next.start))
        return False

    def _half(self) -> Node:
        """Of a \\frac."""
        if isinstance(self._next.meaning, str) and self._next.meaning not in _OPENING:
            raise self._unexpected()
        return self._atom()

    def _enclosed(self, closing: tuple[str, ...], most: int = 1) -> list[Node]:
        outside, self.in_bars = self.in_bars, "|" in closing
        inside = [self._stack()]
        while len(inside) < most and self._takes(","):
            inside.append(self._stack())
        if not self._takes(*closing):
            raise self._unexpected()
        self.in_bars = outside
        return inside

    def _call(self, name: str) -> Node:
        power = self._exponent_of_a_function() if self._takes("^") else None
        most = {"max": MAX_NESTING, "hypot": MAX_NESTING, "atan2": 2}.get(name, 1)
        first, *others = self._enclosed(_CLOSING, most) if self._takes(*_OPENING) else [self._unbracketed(name)]
        inverse = negated_part(power) if power else None
        if isinstance(inverse, Number) and inverse.value == 1 and f"a{name}" in FUNCTIONS:
            return Call(f"a{name}", first)
        called = _applied(name, first, others)
        return Power(called, power) if power else called

    def _exponent_of_a_function(self) -> Node:
        return Sum(((-1, self._half()),)) if self._takes("-") else self._half()

    def _unbracketed(self, name: str) -> Node:
        """sin 2θ takes the θ, but cos θ u(θ) stops short of the uncertainty."""
        factors = [self._power()]
        while self._is_plain() and self._runs_on():
            is_likely = not factors[-1].names and name not in _ROOTS.values()
            if is_likely == self.forks.turns(("argument", self._next.start)):
                break
            factors.append(self._power())
        return product_of(*factors)


def _applied(name: str, first: Node, others: list[Node]) -> Node:
    if name == "max":
        return largest_of([first, *others])
    if name == "hypot":
        return Call("sqrt", sum_of(map(square_of, [first, *others])))
    if name in RECIPROCALS:
        return _divided(number(1), Call(RECIPROCALS[name], first))
    if name != "atan2":
        return Call(name, first)
    if not others:
        raise TutorError("atan2 takes two things, y and then x, like atan2(y, x).")
    return Direction(name, first, across=others[0])
