"""The words of a formula: one question's names, and every usual way to write their uncertainties."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations

from tutor.grading.symbolic.algebra import is_compound, product_of, ratio_of, rho_of, square_of, u_of
from tutor.propagation.formula.functions import ALIASES, FUNCTIONS
from tutor.propagation.formula.printing import GREEK
from tutor.propagation.formula.tree import Call, Node, Number, Variable, number

RECIPROCALS = {"sec": "cos", "csc": "sin", "cosec": "sin", "cot": "tan", "sech": "cosh"}
PREFIX = r"(?:(?i:delta|sigma|sig|del|err(?:or)?|unc(?:ert(?:ainty)?)?|sd|se|std)|u_?c(?= ?\()|[uUσδΔdDsS∂])"
_WITH_AN_INDEX = r"(?:[εαeE]|alpha|epsilon)(?=_)"  # too like other things to stand bare
_FRACTIONAL = r"(?:Q|u_?r(?:el)?(?= ?\())"
_SQUARED = r" ?\^ ?(?:2|\{ ?2 ?\}|\(2\)) ?"
_RHO, _COVARIANCE = r"(?:ρ|rho|r|corr)", r"(?:(?i:cov)|u|σ|sigma|s)"
_FEW_NAMES = 3  # with more, every pair is too many words to look for
_LETTERS = {**GREEK, "pi": "π"}
_WORDS = {letter: word for word, letter in _LETTERS.items()}
_FUNCTIONS = [
    *((name, name) for name in (*FUNCTIONS, *RECIPROCALS, "max", "hypot")),
    *ALIASES.items(),
    ("log", "log10"),
    ("lg|log ?_ ?10", "log10"),
    ("log ?_ ?e", "ln"),
    ("root", "sqrt"),
]
EULER = Number(math.e, "e")


@dataclass(frozen=True)
class Word:
    pattern: re.Pattern[str]
    meaning: Node | str  # text names a function


@dataclass(frozen=True)
class Vocabulary:
    """All of it can go in a hand-out."""

    names: tuple[str, ...]
    result: str = ""  # empty where the answer is not an uncertainty
    pairs: tuple[tuple[str, str], ...] = ()  # those that are correlated
    alias: str = ""  # what the student calls the result

    @property
    def symbols(self) -> tuple[str, ...]:
        result = [u_of(self.result).name] if self.result else []
        return (*self.names, *result, *(rho_of(*pair).name for pair in self.pairs))

    @staticmethod
    def from_symbols(symbols: tuple[str, ...]) -> Vocabulary:
        inside = [text[2:-1].partition(",") for text in symbols if is_compound(text)]
        return Vocabulary(
            tuple(text for text in symbols if not is_compound(text)),
            next((first for first, _, second in inside if not second), ""),
            tuple((first, second) for first, _, second in inside if second),
        )

    @cached_property
    def words(self) -> list[Word]:
        """Of two that match the same text, the first is likelier."""
        return [Word(re.compile(pattern), meaning) for pattern, meaning in self._words()]

    def _words(self) -> Iterator[tuple[str, Node | str]]:
        spelt = {name: self._spellings(name) for name in (*self.names, self.result) if name}
        yield from ((pattern, Variable(name)) for name, pattern in spelt.items())
        yield from ((f"(?i:{pattern})", function) for pattern, function in _FUNCTIONS)
        yield from (("π|(?i:pi)", Number(math.pi, "π")), ("e", EULER), ("%", Number(0.01, "1%")))
        yield "(?<= )x(?= )", "*"
        if self.result:
            for name, pattern in spelt.items():
                yield from _uncertainties(name, pattern)
            yield from self._by_number()
            yield from self._correlations(spelt)

    def _spellings(self, name: str) -> str:
        """R1 as R_1, theta as θ, and L as l where nothing else is called that."""
        taken = {*self.names, self.result} - {name}
        others = [name.swapcase() if len(name) == 1 and name.isascii() else "", name.lower()]
        others += [f"{name[:-1]}o"] if name.endswith("0") else []
        if change := re.fullmatch(r"(?:[Dd]elta_?|Δ|d(?=[A-Z]))(\w+)", name):
            others += [] if change[1] in taken else [f"Δ{change[1]}", f"d{change[1]}"]
        spellings = [name, *(other for other in others if other and other not in taken)]
        spellings += [self.alias] if self.alias and name == self.result else []
        return f"(?:{'|'.join(map(_spelling, dict.fromkeys(spellings)))})"

    def _by_number(self) -> Iterator[tuple[str, Node]]:
        """σ₁ for the uncertainty of R₁, where no other name has a 1."""
        numbered = [(match[0], name) for name in self.names if (match := re.search("[0-9]+$", name))]
        for digits, name in numbered:
            if [other for other, _ in numbered].count(digits) == 1:
                yield rf"[uσδΔ]_?{digits}(?![0-9.])", u_of(name)

    def _correlations(self, spelt: dict[str, str]) -> Iterator[tuple[str, Node]]:
        # Someone may keep a covariance in, though it is zero.
        few = permutations(self.names, 2) if len(self.names) <= _FEW_NAMES else ()
        for a, b in dict.fromkeys([*self.pairs, *(pair[::-1] for pair in self.pairs), *few]):
            both = _indexed(rf"{spelt[a]} ?,? ?{spelt[b]}", bare=False)
            yield _RHO + both, rho_of(a, b)
            yield _COVARIANCE + both, product_of(rho_of(a, b), u_of(a), u_of(b))
        if len(self.pairs) == 1:
            yield _RHO, rho_of(*self.pairs[0])


def _spelling(name: str) -> str:
    pieces = re.findall(r"[Dd]elta|Δ|[^\W\d_]+|[0-9]+", name)
    pattern = ""
    for before, piece in zip(["", *pieces], pieces, strict=False):
        letter = _LETTERS.get(piece, piece)
        joint = "[_ ]?" if before in ("Δ", "Delta", "delta") else "_?"
        pattern += joint if before else ""
        pattern += f"(?:{letter}|(?i:{_WORDS[letter]}))" if letter in _WORDS else _with_an_index(piece)
    indexed = [f"{_spelling(pieces[0])}_\\({re.escape(pieces[1])}\\)"] if len(pieces) == 2 else []
    return f"(?:{'|'.join([pattern or re.escape(name), *indexed])})"


def _with_an_index(letters: str) -> str:
    """Tc as T_c or T_C."""
    return f"{letters[0]}(?:{letters[1:]}|_(?i:{letters[1:]}))" if letters.isalpha() and letters[1:] else letters


def _indexed(name: str, *, bare: bool = True) -> str:
    """What follows the u of u(x), u_x and ux."""
    return rf"(?: ?_? ?[(\[{{] ?{name} ?[)\]}}]|{' ?_? ?' if bare else '_'}{name})"


def _uncertainties(name: str, spelt: str) -> Iterator[tuple[str, Node]]:
    u, index = u_of(name), _indexed(spelt)
    yield rf"(?:{PREFIX}|{_WITH_AN_INDEX}){index}|{spelt}_(?:err(?:or)?|unc)", u
    yield rf"{PREFIX}{_SQUARED}{index}|(?i:var){index}", square_of(u)
    fraction = ratio_of(u, Call("abs", Variable(name)))
    yield _FRACTIONAL + index, fraction
    yield _FRACTIONAL + _SQUARED + index, square_of(fraction)
    yield rf"%{PREFIX}?{index}", product_of(number(100), fraction)
