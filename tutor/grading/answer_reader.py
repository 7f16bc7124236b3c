"""Reading an answer. The grader and homework mode share this, so it knows nothing of the key."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product
from string import ascii_lowercase

from tutor.errors import TutorError, check_size, listed, quote
from tutor.grading.key import numeric_kind
from tutor.grading.labels import without_label
from tutor.measurement.answers.footing import EXPANDED
from tutor.measurement.answers.picks import picks_in
from tutor.measurement.answers.reading import AnswerReader
from tutor.measurement.answers.statement import Statement
from tutor.measurement.interpretation import Interpretations
from tutor.measurement.notation import NoResultError
from tutor.measurement.typed_text import normalised
from tutor.measurement.units import Unit
from tutor.problems.exercise import Question
from tutor.problems.kind import ChoiceKind, Shape, WrittenKind, kind_named
from tutor.problems.markup.rich_text import plain_forms
from tutor.propagation.formula.printing import symbol

_LETTER = re.compile(r"\(?([a-z])([).:].*)?")
_RIVAL_LETTER = re.compile(r"(?<= )\(?[a-z](?=\)(?!\w)|[.:] )|(?:(?<= or )|(?<= so ))[a-z]$")
_REASON_BEFORE_NEXT_PICK = re.compile(
    r" (?:because|since)\b.*?(?:[,;.] ?|\n| and )(?=\(?[a-z]\)?,? (?:because|since)\b)", re.IGNORECASE
)
_BETWEEN_PICKS = [re.compile(pattern, re.IGNORECASE) for pattern in (";", r"[,&+/]| and ", r"[,&+/ ]|\band\b", r"\B")]
_BOTH = re.compile(
    r"^(?:both|only|options?|choices) |[\[\]]| (?:only|are (?:both )?(?:right|correct|true))$", re.IGNORECASE
)
_HEDGED = re.compile(
    r"n't\b|\b(?:not|no|never|cannot|or|and|nor|neither|both|than|less|least|smaller|smallest|lowest|except|but"
    r"|hardly|barely|little effect|negligible|insignificant|unimportant|irrelevant|ignored?)\b"
)
_OF_THE_WHOLE = re.compile(r"(?<=%) of [^=;%]*$")  # "0.2 is 1.6% of 12.5" gives a percentage, not a product
_AN_AMOUNT = re.compile(r"[0-9][^=±]{0,20}(?:±|\+/?-)[^%]*$")  # a value with its absolute uncertainty
_BETWEEN_CLAUSES = re.compile(r"[\n;⇒→]|,? \b(?:so|hence|therefore|giving|gives)\b")
_WRAPPED = re.compile(r"^(?:[\"' !]|\.(?![0-9]))+")  # the point of .5 is no punctuation
_EXAMPLES = {Shape.NUMBER: "12.3", Shape.UNCERTAINTY: "0.4", Shape.SHARE: "3.5%"}
_FOLDS: tuple[Callable[[str], str], ...] = (str, str.casefold, lambda name: _as_printed(name).casefold())


@dataclass(frozen=True)
class AnswerForm:
    """What may be typed. All of it can go in a hand-out."""

    shape: Shape
    ask: str = ""
    decimal: str | None = None
    counts: frozenset[str] = frozenset()
    units: tuple[Unit, ...] = ()  # of the right kinds; empty if not known
    result: str = ""  # the name of what is asked for
    options: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()
    is_lettered: bool = False
    coverage: str = ""  # what a ± means; empty if not known
    takes_several: bool = False
    symbols: tuple[str, ...] = ()  # the names that a formula may use

    def respelt(self, text: str) -> str:
        kind = kind_named(self.ask)
        if self.shape is Shape.SHARE or any(unit.is_percent for unit in self.units):
            text = _OF_THE_WHOLE.sub("", text)
        return kind.respelt(text) if kind else text


@lru_cache(maxsize=256)
def form_for(question: Question) -> AnswerForm:
    kind, policy = question.kind, question.policy
    if isinstance(kind, ChoiceKind):
        return AnswerForm(
            kind.shape,
            kind.name,
            options=question.options,
            aliases=kind.aliases(question),
            is_lettered=kind.is_lettered,
            takes_several=kind.takes_several,
        )
    if isinstance(kind, WrittenKind):
        model = question.solved
        form = AnswerForm(kind.shape, kind.name, policy.decimal, policy.counts, symbols=kind.symbols(question))
        return (
            replace(form, units=(model.unit,), result=model.formula.result, coverage=_coverage(question))
            if model
            else form
        )
    units = tuple(unit for unit in (numeric_kind(question).unit(question), question.also_unit) if unit is not None)
    return AnswerForm(
        kind.shape,
        kind.name,
        policy.decimal,
        policy.counts,
        units,
        question.model.formula.result,
        coverage=_coverage(question),
    )


def _coverage(question: Question) -> str:
    return EXPANDED if question.kind.expands and question.policy.expand else question.policy.coverage


def echo(form: AnswerForm, text: str) -> str:
    """How the text is read. Raises TutorError if it cannot be."""
    if form.shape is Shape.CHOICE:
        return picked_text(form.options, read_choices(form, text))
    if isinstance(kind := kind_named(form.ask), WrittenKind):
        return kind.echo(form, text)
    typed = read_numeric(form, text).only()
    return "  ".join([str(typed), *typed.remarks])


def read_numeric(form: AnswerForm, text: str) -> Interpretations:
    check_size(text, "answer")
    try:
        return _meanings(form, text)
    except NoResultError as error:
        if form.shape is Shape.MEASUREMENT:
            raise
        unit = " cm" if any(unit.dimension for unit in form.units) and form.shape is not Shape.SHARE else ""
        raise TutorError(f"{error.reason} Give one number, like {_EXAMPLES[form.shape]}{unit}.") from None


def _meanings(form: AnswerForm, text: str) -> Interpretations:
    """A label is set aside only if the text fails with it, and has the right kind of unit without it."""
    shape = form.shape
    reader = AnswerReader(
        form.decimal,
        form.counts,
        shape.is_lone_uncertainty,
        shape is Shape.SHARE,
        form.result,
        form.coverage,
        form.units,
    )
    respelt = "\n".join(map(form.respelt, text.splitlines()))
    if respelt == text and (plain := reader.plain(text)) and _has_a_right_unit(form, plain):
        return plain
    statement = reader.statement(respelt)
    if shape is Shape.SHARE and _AN_AMOUNT.search(statement.result) and (share := _beside_the_amount(form, text)):
        return share
    if whole := _suitable(form, reader, statement):
        return whole
    rest, label = without_label(statement.result, form.result)
    if label and (unlabelled := _suitable(form, reader, replace(statement, result=rest))):
        return unlabelled.with_remark(f"{quote(label)} is taken as a label.")
    return reader.meanings(statement)


def _beside_the_amount(form: AnswerForm, text: str) -> Interpretations | None:
    """In 'R = 6.0 ± 0.16, so 0.027' the share is the answer, and the rest is working."""
    clauses = [clause for clause in _BETWEEN_CLAUSES.split(text) if clause.strip()]
    others = [clause for clause in clauses if not _AN_AMOUNT.search(clause)]
    with suppress(TutorError):
        if others and others != clauses:
            meanings = _meanings(form, "\n".join(others))
            return None if meanings.likely[0].units.dimension else meanings
    return None


def _suitable(form: AnswerForm, reader: AnswerReader, statement: Statement) -> Interpretations | None:
    try:
        meanings = reader.meanings(statement)
    except TutorError:
        return None
    return meanings if _has_a_right_unit(form, meanings) else None


def _has_a_right_unit(form: AnswerForm, meanings: Interpretations) -> bool:
    wanted = {unit.dimension for unit in form.units}
    return not wanted or any(typed.units.dimension in wanted for typed in meanings.likely)


def unquoted(text: str) -> str:
    return _WRAPPED.sub("", normalised(text)).rstrip("\"' .!")


def picked_text(options: Sequence[str], picks: Sequence[int]) -> str:
    return "; ".join(options[index] for index in picks)


def read_choices(form: AnswerForm, text: str) -> list[int]:
    """The positions of the options that the text means: one, unless the form takes several."""
    short = _without_own_words(form, text)
    if form.takes_several and (picks := _several(form, _REASON_BEFORE_NEXT_PICK.sub(", ", short))):
        return picks
    if len(_several(form, short)) > 1 and option_meant(replace(form, is_lettered=False), text) is None:
        raise TutorError("That names more than one choice. Give just one.")
    index = option_meant(form, text)
    if index is None:
        choices = ascii_lowercase[: len(form.options)] if form.is_lettered else form.options
        how = f"Give one or more of {listed(choices)}" if form.takes_several else f"Answer {listed(choices, 'or')}"
        raise TutorError(f"{quote(text)} is not one of the choices. {how}.")
    return [index]


def _without_own_words(form: AnswerForm, text: str) -> str:
    """'a) Red c) Blue' is 'a) c)', so that no comma or letter in an option's own words passes for another pick."""
    for letter, option in zip(ascii_lowercase, form.options if form.is_lettered else (), strict=False):
        text = re.sub(rf"(?i)(?<!\S)(\(?{letter}[).:]) +{re.escape(option.rstrip('.'))}(?!\w)", r"\1", text)
    return text


def _several(form: AnswerForm, text: str) -> list[int]:
    """'a, c', 'a and c', 'ac', or the options' own words with semicolons between. Empty unless all are read."""
    for pick in picks_in(unquoted(text)):
        if (whole := _option_named(replace(form, is_lettered=False), unquoted(pick))) is not None:
            return [whole]
        for between in _BETWEEN_PICKS:
            pieces = [unquoted(piece) for piece in between.split(_BOTH.sub("", pick)) if unquoted(piece)]
            # With one more than there are options, some piece is already a repeat or no option.
            meant = [_option_named(form, piece) for piece in pieces[: len(form.options) + 1]]
            if len(meant) > 1 and None not in meant and len(set(meant)) == len(meant):
                return sorted(index for index in meant if index is not None)
    return []


def option_meant(form: AnswerForm, text: str) -> int | None:
    meant = (_option_named(form, form.respelt(unquoted(pick))) for pick in picks_in(unquoted(text)))
    index = next((index for index in meant if index is not None), None)
    return _spoken_of(form, text) if index is None else index


def _words_found(form: AnswerForm, phrase: str) -> Iterator[tuple[int, range]]:
    """Each option that the phrase has a word for, with where."""
    for index, spellings in enumerate(form.aliases):
        for word in spellings.split("|")[1:]:
            for match in re.finditer(rf"\b{re.escape(word.casefold())}\b", phrase):
                yield index, range(*match.span())


def _outermost(found: list[tuple[int, range]]) -> set[int]:
    """'inner radius' outweighs the 'radius' inside it."""
    return {index for index, place in found if not any(set(place) < set(other) for _, other in found)}


def _spoken_of(form: AnswerForm, text: str) -> int | None:
    """The one option that a phrase such as 'the angle of elevation' has a word for."""
    phrase = [*picks_in(unquoted(text))][-1].casefold()
    meant = _outermost(list(_words_found(form, phrase)))
    others = [name for index, name in enumerate(form.options) if index not in meant and name != "a"]
    if len(meant) != 1 or _HEDGED.search(phrase) or set(re.findall(r"\w+", text)) & set(others):
        return None
    return meant.pop()


def _option_named(form: AnswerForm, typed: str) -> int | None:
    aliases = [(index, alias) for index, spellings in enumerate(form.aliases) for alias in spellings.split("|")]
    for fold, text, names in product(_FOLDS, plain_forms(typed), (list(enumerate(form.options)), aliases)):
        meant = sorted({index for index, name in names if fold(unquoted(name)) == fold(text)})
        # Capitals may be all that tells two options apart.
        if meant and (fold is str or len(meant) == 1):
            return meant[0]
    return _lettered(form, typed) if form.is_lettered else None


def _as_printed(name: str) -> str:
    """So that theta names θ, and a-b names a − b."""
    return re.sub(r"[A-Za-z]+", lambda word: symbol(word[0]), name).replace(" ", "")


def _lettered(form: AnswerForm, typed: str) -> int | None:
    """Any words may follow 'a)', unless they bring in another letter, as 'a) or b)' does."""
    letters = ascii_lowercase[: len(form.options)]
    match = _LETTER.fullmatch(_without_own_words(form, typed).casefold())
    if not match or match[1] not in letters:
        return None
    others = {rival[-1] for rival in _RIVAL_LETTER.findall(match[2] or "")} - {match[1]}
    return letters.index(match[1]) if others.isdisjoint(letters) else None
