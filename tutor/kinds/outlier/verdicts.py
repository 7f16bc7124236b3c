"""A student's verdict on a reading, in their own words: "reject 19 s", "keep it", "Q < 0.71 so no outlier"."""

from __future__ import annotations

import contextlib
import re

from tutor.errors import TutorError
from tutor.measurement.interpretation import interpret
from tutor.measurement.units import Unit

NONE = "none"
_REJECT = r"\b(?:reject|discard|remov|drop|exclud|omit|eliminat|delet|ignor|throw|toss|outlier|outlying|anomal)\w*"
_REJECT += r"|\bfails\b(?! to)|\bleave (?:\S+ )?out\b|\bodd one\b"
_KEEP = (
    r"\b(?:keep|kept|retain|accept|stay|includ|pass)\w*|\b(?:fine|ok|okay|valid|good|within|consistent)\b"
    r"|\bleave (?:\S+ )?in\b"
)
_NOT = r"(?:\b(?:no|not|none|nothing|never|cannot|neither|dont|cant|isnt|fails? to|unable to)\b|n't)"
_NUMBER = r"(?<![\w.])[-−]?(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)(?:e-?[0-9]+| ?[x×*] ?10\^?\(?-?[0-9]+\)?)?"
_STATISTIC = r"\b(?:[qg](?:_?[a-z]+)?|n ?[·*×x.]? ?p|[pzts]|mean|sd|critical(?: value)?)"
_OTHERS = r"(?:all (?:of )?)?(?:the )?(?:rest|remain(?:der|ing)|others?|everything else)\b"
# Reasons and working, whose numbers are not readings and whose "not" is no verdict.
_ASIDES = re.compile(
    rf"\(?\b(?:because|since|as (?:it|its|the))\b.*?(?:[,;] |\)|$)"
    rf"|(?:{_STATISTIC} ?=? ?)?(?:{_NUMBER} ?)?(?:[<>≤≥]=?|(?:is )?(?:not )?"
    r"(?:(?:less|more|greater) than|over|under)\b)"
    rf" ?(?:{_STATISTIC} ?=? ?)?(?:{_NUMBER})?"
    rf"|{_STATISTIC} ?= ?{_NUMBER}|(?:at|with) 9[059] ?%(?: confidence)?|\(reading [0-9]+\)"
    rf"|^{_NUMBER}(?: ?\S+)? and {_OTHERS}"  # which then share one verdict
    rf"|(?:and |but )?\b(?:keep|retain|accept) {_OTHERS}|\b{_OTHERS}(?: [a-z]+){{0,2}}? (?:are|is) \w+",
    re.IGNORECASE,
)
_CLAUSES = re.compile(r"[,.:] |;| - |→|=>|\b(?:so|but|therefore|hence|and(?= [a-z])|(?=it is|it's|which ))\b|[()]")
_LABEL = re.compile(r"^(?:outliers?|reject(?:ed)?) ?[:=?] ?", re.IGNORECASE)
_NAMED = re.compile(r"[A-Za-z ]*= ?[^=<>]*")
_FILLER = re.compile(
    rf" ?\b(?:is|are|was|should|must|can|has|does|lies|fails|looks|needs|"
    rf"out|as|reading|value|one|by|from|{_REJECT})\b.*",
    re.IGNORECASE,
)
_REMARK = r"[0-9].*\b(?:is|was|should|must|can|has|does|lies|looks|needs)\b"
_NOTHING = re.compile(
    r"no|n/a|none(?: of them| is| are)?|nothing|neither|nil|there (?:is|are)(?: none|n't (?:one|any))"
)
_EXCEPT = re.compile(
    r"\b(?:except|apart from|other than|besides)\b"
    rf"|\b(?:all|every\w*|none|nothing)(?: \w+){{0,2}},? but (?=the |{_NUMBER})",
    re.IGNORECASE,
)
_BY_PLACE = re.compile(r"\b(?:lowest|smallest|highest|largest|biggest|first|last)\b")


def spelling_of(value: float, unit: Unit) -> str:
    """The same for a reading in any unit of its kind, however many zeros it ends in."""
    return f"{value * unit.factor + unit.offset:.12g} {unit.dimension}" if unit else f"{value:.12g}"


def verdict_in(typed: str) -> str:
    """`NONE`, or the reading's spelling. The text itself where it is unclear, or says both."""
    text = _LABEL.sub("", typed.replace("’", "'"))
    # The t of "t = 19 s" may be the input's name, and no statistic.
    return _verdict(_ASIDES.sub("; ", text)) or (_verdict(text) if _NAMED.fullmatch(text) else "") or typed


def _verdict(text: str) -> str:
    clauses = [clause.strip() for clause in _CLAUSES.split(text) if clause.strip()]
    said = {_rejects(clause.lower()) for clause in clauses} - {None}
    if len(said) > 1 or re.search(r"\bor\b", text):
        return ""
    if _EXCEPT.search(text):
        # "Keep all but 19" rejects 19. "Reject all but 19" and "all are fine, but 19 is low" do not.
        return _the_reading(text, clauses) if True not in said and not re.search(_REMARK, text) else ""
    if said == {False}:
        # A list of those to keep may leave one out.
        return "" if re.search(r"[0-9][^ ]*(?:,| and) [0-9]", text) else NONE
    # With no verdict in words that we know, only a reading on its own is taken as rejected.
    if re.search(rf"{_NOT} {_NUMBER}" if said else rf"{_NOT}|{_REMARK}", text.lower()):
        return ""
    return _the_reading(text, clauses)


def _the_reading(text: str, clauses: list[str]) -> str:
    """Empty unless just one is named."""
    named = {spelling for clause in clauses for spelling in _readings_in(clause)}
    named = named or set(_BY_PLACE.findall(text.lower()))
    return named.pop() if len(named) == 1 else ""


def _rejects(clause: str) -> bool | None:
    if _NOTHING.fullmatch(clause):
        return False
    rejects, keeps = (re.search(words, clause) for words in (_REJECT, _KEEP))
    verb = keeps if re.search(r"\b(?:keep|retain) the outlier", clause) else rejects or keeps
    if verb is None:
        return None
    before, after = clause[: verb.start()], clause[verb.end() :]
    is_negated = bool(re.search(_NOT, before) or re.search(r"\b(?:no|none|nothing|neither)\b", after))
    return is_negated if verb is keeps else not is_negated


def _readings_in(clause: str) -> list[str]:
    """A number that cannot be read is listed as typed, so that it matches no reading."""
    numbers = list(re.finditer(_NUMBER, clause))
    ends = [match.start() for match in numbers[1:]] + [len(clause)]
    return [_reading(match[0], clause[match.end() : end]) for match, end in zip(numbers, ends, strict=False)]


def _reading(number: str, after: str) -> str:
    with contextlib.suppress(TutorError):
        typed = interpret(number.replace(",", ".") + _FILLER.sub("", after), decimal="point").only()
        if typed.uncertainty_digits is None:
            return spelling_of(typed.value, typed.units)
    return number + after
