"""Cutting an answer into clauses, each with at most one number that it states."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from itertools import accumulate

from tutor.errors import TutorError, quote
from tutor.frozen import replace
from tutor.measurement.answers.wording import unit_named
from tutor.measurement.arithmetic import FUNCTION_NAMES
from tutor.measurement.notation import NoResultError
from tutor.measurement.unit_words.names import misspelt


class Link(Enum):
    """How a clause follows the one before it."""

    NEW = auto()  # a new line or sentence
    AND = auto()
    OR = auto()
    SO = auto()
    WITH = auto()  # a remark, unless it gives the uncertainty
    ASIDE = auto()


class Naming(IntEnum):
    """How plainly a clause is said to give an uncertainty."""

    NONE = 0
    MAYBE = 1  # Δx may be a change, and u a speed
    SYMBOL = 2
    WORDS = 3


_UNCERTAINTY_WORDS = (
    r"uncertaint|uncertanit|uncertant|\berrors?\b|\berr\b|\bunc\b|tolerance|standard dev|\bstd|\bs\.?d\b|\bsem\b"
)
_NAMINGS = {
    Naming.WORDS: re.compile(_UNCERTAINTY_WORDS, re.IGNORECASE),
    Naming.SYMBOL: re.compile(r"[δσ]|\bsigma|\b[uU][_(]"),
    Naming.MAYBE: re.compile(r"Δ|\b[dD]elta|\b[uU]\b|\b[du][A-Za-z]\b(?<!up|us|do)"),
}
_CONCLUSION = (
    r"so|therefore|thus|hence|giving|which gives|(?:I|we) (?:get|got|f[io]u?nd|obtain(?:ed)?|calculated?)|"
    r"I meant?|(?:corrected|changed) (?:it |this )?to|"
    r"(?:which )?round(?:s|ed|ing)(?: off| up)? to(?= [(-]*[0-9.])(?! [0-9] ?(?:s\.? ?[fd]|d\.? ?p|sig|dec|fig))"
)
_REMARK = (
    r"because|since|using|assuming|when|which|if|but|from|compared|vs|via|after|rounded|correct to|"
    r"(?-i:as|at|for|on|I)(?= [^ /])|by(?= [a-z])|to(?= [a-z]| [0-9] ?(?:s\.? ?[fd]|d\.? ?p|sig|dec|fig))|"
    r"in(?= (?:the|total|all|this|my|quadrature|length|diameter|SI)\b)|approx|approximately|roughly|maybe|"
    r"probably|overall|altogether|total|thanks?|please|right|sorry|hope|this|that|(?-i:it|he|she|we)|"
    r"(?<=[^\W\d] )[1-9] ?(?:s\.?f|d\.?p|sig)"
)
_QUALIFIER = r"(?:(?:abs|rel|frac|perc)[a-z.]* )?"
# An uncertainty may follow its value with only a space between.
_NEXT_IS_UNCERTAINTY = (
    r"(?:[Δδσ]|u[_(]|u\b|delta ?)[^ =]{0,20} ?=|"
    rf"{_QUALIFIER}(?:{_UNCERTAINTY_WORDS})[a-z]*(?: ?[:=]| is| of)? ?[0-9.±]"
)
_LINKS = {
    Link.SO: rf" ?(?:=>|--?>|[⇒→∴⟹]) ?|,? (?:and )?(?:{_CONCLUSION})\b,?",
    Link.OR: r",? (?:or|i\.?e\.?,?|that is|which is(?= (?:about )?[0-9.(]))(?= )",
    Link.WITH: r",? (?:with|where|having)\b",
    Link.ASIDE: rf",? (?:{_REMARK})\b| (?:-|//|#) (?=[a-z]{{2}})| ?[?!]+",
    Link.NEW: r" ?; ?|\. (?=(?-i:[A-Z][a-z]+ |I )|[^ ]{1,20} ?=)",
    Link.AND: rf",? and\b|, |,(?=[^\W\d])| (?={_NEXT_IS_UNCERTAINTY}|units?(?: ?[:=]| is | are ))",
}
_LINK = re.compile("|".join(f"(?P<{link.name}>{pattern})" for link, pattern in _LINKS.items()), re.IGNORECASE)
_EQUALS = re.compile(
    r"[=≈≃≅]+|(?<![0-9]):|"
    r":(?![0-9]{2}\b(?![.,])|[0-5][0-9][.,][0-9])|"  # not the colon of a stopwatch's 1:31.2
    r"(?<=[^\W\d][0-9]):(?=[0-9]{2}[.,])|"  # though Q1:31.2 is a label and a number
    r" (?:is|are|was|equals?|gives|get|got|be|comes (?:out )?(?:to|as|at))\b"
)
_NUMBER_START = re.compile(
    rf"(?<![^ ~])(?:[-+±] ?)?[(|]* ?-?(?:[.,]?[0-9]|[√∛]|(?:π|pi) ?[*×·/(]|e\^|(?:{FUNCTION_NAMES})(?:\^-1)? ?[(0-9])"
)
_MID_FORMULA = re.compile(r"[-+±*/×·=]$|^[1-9]$|[-+*×=] ?[1-9]$")
_NUMBERED = re.compile(r"\b(?:part|question|problem|exercise|page|trial|step) $", re.IGNORECASE)
_PROSE = re.compile(r"(?:[\w'%.,~()\" ]|(?<=[a-z])-(?=[a-z]))*")
_MENTION = re.compile(r"\b(?:after|at|for|in|to|part|question|problem|trial|step|using|from) $", re.IGNORECASE)
_CHANGES_IT = re.compile(
    r"\b(?:not|never|than|between|under|over|below|above|least|most|up to|minus|negative|half(?![ -]life)|"
    r"twice|double|times|root|squared?|inverse|reciprocal|plus|log|ln|sin|cos|tan|exp|sqrt)\b|n't\b",
    re.IGNORECASE,
)
_FRACTIONAL = re.compile(r"\brel(?:ative|\b)|\bfrac|[Δδσu][^/ ]{0,20} ?/ ?\(?[^\W\d]", re.IGNORECASE)
_OF_SOMETHING_ELSE = re.compile(r"\b(?:accepted|expected|true|literature|(?:text)?book|used|note|NB)\b", re.IGNORECASE)
_CONCLUDES = re.compile(
    r"\b(?:so|therefore|thus|hence|answer|ans|final(?:ly)?|result|total|combined|round(?:ed|ing)|edit)\b|[⇒∴]",
    re.IGNORECASE,
)
_PREMISE = re.compile(r"(?:using|with|given|taking|from|since|compared (?:with|to))\b", re.IGNORECASE)
_BRACKET = re.compile(r"(?:(?<=[^-+*/×·^±x ]) |(?<=[0-9])(?=\([a-z]{3}))\(((?:[^()]|\([^()]*\))*)\)(?![-*/×·^])")


@dataclass(frozen=True)
class Clause:
    link: Link
    text: str
    working: tuple[str, ...] = ()  # what stands before each = or "is"
    lead: str = ""  # words just before the number
    number: str = ""  # with any ± and unit; empty if it states none
    tail: str = ""  # words after it

    @property
    def name(self) -> str:
        return self.working[0] if self.working else self.lead

    @property
    def is_whole(self) -> bool:
        """Whether it has both a value and an uncertainty."""
        return "±" in self.number[1:] or bool(re.match(r"-?[0-9.,]+ ?\([0-9.]+\)(?![*/^])", self.number))

    @property
    def is_percentage(self) -> bool:
        return bool(re.search(r"(?:%|per ?cent)$", self.number))

    @property
    def is_called_percentage(self) -> bool:
        return bool(re.search(r"%|\bper ?cent", self.words, re.IGNORECASE))

    @property
    def is_relative(self) -> bool:
        return self.is_percentage or self.is_called_percentage or bool(_FRACTIONAL.search(self.words))

    @property
    def words(self) -> str:
        return f"{self.name} {self.lead} {self.tail}"

    @property
    def naming(self) -> Naming:
        if self.is_whole:
            return Naming.NONE
        if self.number.startswith("±"):
            return Naming.WORDS
        named = next((naming for naming, pattern in _NAMINGS.items() if pattern.search(self.words)), Naming.NONE)
        return max(named, Naming.MAYBE) if self.is_percentage and self.link is Link.WITH else named

    @property
    def is_premise(self) -> bool:
        """As the first half of 'Using T = 2.0 ± 0.1 s, f = …' is."""
        return bool(_PREMISE.match(self.text))

    @property
    def concludes(self) -> bool:
        return self.link is Link.SO or bool(_CONCLUDES.search(self.words))


def clauses_of(text: str) -> list[Clause]:
    clauses: list[Clause] = []
    for link, piece in _pieces(text):
        main, brackets = _without_brackets(piece)
        clause = _clause(link, main)
        clauses.append(replace(clause, link=Link.ASIDE) if clauses and _is_aside(clauses[-1], clause) else clause)
        clauses += [_clause(Link.WITH, bracket) for bracket in brackets]
    return [clause for clause in clauses if clause.text]


def _is_aside(before: Clause, clause: Clause) -> bool:
    """As the second half of 'using D = 100 m and T = 11.52 s' does, or a new sentence about the book's value."""
    if before.number and _OF_SOMETHING_ELSE.search(clause.words):
        return True
    is_joined = before.link is Link.ASIDE and clause.link in (Link.AND, Link.OR, Link.WITH)
    return is_joined and not (clause.naming or clause.concludes)


def _pieces(text: str) -> Iterator[tuple[Link, str]]:
    """Only a new sentence ends a piece that has no number yet, so that 'the error for v is 2' stays whole."""
    depths = [0, *accumulate((character == "(") - (character == ")") for character in text)]
    link, start, words_start = Link.NEW, 0, 0
    for match in _LINK.finditer(text):
        following = Link[match.lastgroup or ""]
        if depths[match.start()] > 0 or not _may_end(text[start : match.start()], following, is_marked=match[0] != " "):
            continue
        yield link, text[words_start : match.start()].strip(", ")
        link, start = following, match.end()
        words_start = match.start() if link is Link.ASIDE else start
    yield link, text[words_start:].strip(", ")


def _may_end(piece: str, link: Link, *, is_marked: bool) -> bool:
    """`is_marked` if there is more than a space to end it."""
    if link in (Link.NEW, Link.SO):
        return not piece.endswith(":")
    if _MID_FORMULA.search(piece[-3:]) and link is Link.AND and not is_marked:
        return False
    last = _EQUALS.split(piece)[-1]
    start = _NUMBER_START.search(last)
    if start is None:
        return link is Link.AND and "=" in piece
    return "±" in last or not _MENTION.search(last[: start.start()][-12:])


def _without_brackets(piece: str) -> tuple[str, list[str]]:
    """Remarks in brackets after a number are taken out."""
    number = _NUMBER_START.search(piece.replace("=", " "))
    remarks: list[str] = []

    def taken_out(bracket: re.Match[str]) -> str:
        if not number or bracket.start() <= number.start() or not _is_remark(bracket[1], piece[: bracket.start()]):
            return bracket[0]
        remarks.append(bracket[1].strip())
        return ""

    return _BRACKET.sub(taken_out, piece), remarks


def _is_remark(inside: str, before: str) -> bool:
    last = _EQUALS.split(before)[-1]
    if (
        not re.search("[0-9]", last)
        or re.search(rf"(?:{FUNCTION_NAMES})$", last[-6:])
        or inside.lstrip().startswith("±")
    ):
        return False
    if re.fullmatch(r"(?:or |± ?)?[0-9.]+ ?%", inside):
        return "±" not in last
    if unit_named(inside):
        return unit_named(inside) != inside
    is_worded = re.search(r"[^\W\d]{4}|=|[^\W\d][ .]|[0-9] ?[^\W\d]", inside)
    return bool(is_worded or _NAMINGS[Naming.WORDS].search(inside)) and not misspelt(inside)


def _clause(link: Link, text: str) -> Clause:
    """The number is that of the last side which has one: '5 m is my answer' ends in words."""
    sides = [side.strip() for side in _EQUALS.split(text)]
    for at in reversed(range(len(sides))):
        start = _NUMBER_START.search(sides[at])
        if start and _PROSE.fullmatch(lead := sides[at][: start.start()]):
            number = sides[at][start.start() :].rstrip(".,;!? ").strip("\"'`")
            return _with_tail(Clause(link, text, tuple(sides[:at]), lead, number, " ".join(sides[at + 1 :])))
        if re.search("[0-9±]", sides[at]):
            break
    return Clause(link, text)


def _with_tail(clause: Clause) -> Clause:
    """As in 'with a 2% error'."""
    if (_NUMBERED if clause.link is Link.NEW else _MENTION).search(clause.lead[-12:]) and "±" not in clause.number:
        return Clause(clause.link, clause.text)
    tail = re.search(rf" {_QUALIFIER}(?:{_UNCERTAINTY_WORDS})[a-z ]*$", clause.number, re.IGNORECASE)
    return replace(clause, number=clause.number[: tail.start()], tail=tail[0]) if tail else clause


def check_lead(clause: Clause) -> None:
    """Words that would change the number cannot be passed over."""
    if clause.lead.strip() and clause.number.startswith("- "):
        raise TutorError("That dash could be a minus sign. Leave it out, or put it next to the number.")
    if word := _CHANGES_IT.search(" ".join(clause.lead.split()[-3:])):
        raise NoResultError(f"With {quote(word[0])} before it, that is not the result itself.")
