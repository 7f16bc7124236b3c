"""What every kind of question must say about itself. Each kind is a file in tutor/kinds, found by `known_kinds`.

The layers above call a question's kind, so this file names their types. It imports them for the type check alone.
"""

from __future__ import annotations

import math
import pkgutil
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cache, lru_cache
from importlib import import_module
from string import ascii_lowercase
from typing import TYPE_CHECKING, Any, ClassVar

from tutor.errors import TutorError
from tutor.measurement.units import Unit
from tutor.propagation.formula.parsing import input_name
from tutor.propagation.inputs.input import Input

if TYPE_CHECKING:
    from tutor.grading.answer_reader import AnswerForm
    from tutor.grading.diagnosis.procedure import Mistake
    from tutor.grading.key import Key
    from tutor.grading.result import Result
    from tutor.problems.exercise import Question
    from tutor.teaching.documents.blocks import Document
    from tutor.teaching.steps.step import Step

_PACKAGE = "tutor.kinds"
_RESULT_MOVES = 3  # one fresh input may move a result by a third, which keeps it realistic


class Shape(Enum):
    """The form that an answer takes. Marking, screens and exports go by this, and never by a kind's name."""

    MEASUREMENT = "measurement"
    NUMBER = "number"
    UNCERTAINTY = "uncertainty"
    SHARE = "share"
    CHOICE = "choice"
    INTERVAL = "interval"
    FORMULA = "formula"
    TEXT = "text"

    @property
    def is_numeric(self) -> bool:
        return self.has_value or self.has_uncertainty

    @property
    def has_value(self) -> bool:
        return self in (Shape.MEASUREMENT, Shape.NUMBER)

    @property
    def has_uncertainty(self) -> bool:
        return self is Shape.MEASUREMENT or self.is_lone_uncertainty

    @property
    def is_lone_uncertainty(self) -> bool:
        return self in (Shape.UNCERTAINTY, Shape.SHARE)


@dataclass(frozen=True)
class Setting:
    """A key of a problem set that belongs to a kind. Kinds that have the same key must share one of these."""

    about: str
    read: Callable[[Any], Any]  # raises TutorError
    forms: str = "text"  # any of: text list mapping
    fewest_names: int = 0  # if it lists names: a part inherits those that it has, where it has this many


def read_names(given: str | list[str]) -> tuple[str, ...]:
    text = given if isinstance(given, str) else " ".join(given)
    return tuple(dict.fromkeys(map(input_name, re.findall(r"[^\s,]+", text))))


EXACT = Setting("For 'figures', or 'formula' with no inputs: the names that are exact.", read_names, "text list", 1)


class Kind(ABC):
    """Subclass `NumericKind`, `ChoiceKind` or `WrittenKind`. Only the abstract pieces are required."""

    settings: ClassVar[Mapping[str, Setting]] = {}
    example: ClassVar[str] = ""  # for an empty answer box; empty to go by the shape
    skill: ClassVar[str] = ""  # what it practises; empty to go by the formula, if it is calculated
    is_calculated: ClassVar[bool] = True  # if not, it needs no formula, has no steps, and varies only within ranges
    uses_method: ClassVar[bool] = False  # the key depends on the method, so a student's own can replace it
    expands: ClassVar[bool] = False  # the policy `expand` applies to the uncertainty that it asks for
    is_about_rounding: ClassVar[bool] = False  # so a student's own rounding rule cannot replace the author's
    takes_percentages: ClassVar[bool] = False  # inputs may be bare percentages, with no values
    keeps_scatter: ClassVar[bool] = False  # fresh readings lie about their mean as the written ones do
    names_inputs: ClassVar[bool] = False  # list every input by name, even those that the prompt shows
    compares_methods: ClassVar[bool] = False  # the solution goes on to set the methods side by side

    @property
    @abstractmethod
    def name(self) -> str:
        """What follows `ask:` in a set."""

    @property
    @abstractmethod
    def shape(self) -> Shape: ...

    @abstractmethod
    def instruction(self, question: Question) -> str:
        """What to give, and the conventions it is marked by. It gives nothing away."""

    @abstractmethod
    def model_answer(self, question: Question) -> str:
        """A right answer, as a student would type it."""

    @abstractmethod
    def steps(self, question: Question, *, slopes: bool) -> list[Step]:
        """Ending in a `final_step`. `slopes` chooses partial derivatives over the special rules."""

    @abstractmethod
    def solution(self, question: Question) -> Document:
        """The working and the answer."""

    def configured(self, settings: Mapping[str, Any]) -> Kind:
        """This kind with those of its `settings` that the author gave, already read. Raises TutorError."""
        return self

    def takes_up(self, key: str, settings: Mapping[str, Any], *, has_inputs: bool) -> bool:
        """Whether a part with these settings has a use for one of them that it only inherits."""
        return True

    def implied_formula(self, names: Sequence[str]) -> str:
        """The formula, where the author gives these inputs and none. Empty if one must be given."""
        return ""

    def on_names_alone(self, *, has_inputs: bool) -> Kind | None:
        """The kind to use, if the question is set with no numbers. It then has no model, and perhaps no formula."""
        return None

    def check(self, question: Question) -> None:
        """Raise TutorError, with the fix, if the question has no right answer."""
        if self.is_calculated:
            self.require_values(question)
            question.propagated.require_uncertainty()

    def require_values(self, question: Question) -> None:
        if question.model.percent_only and not self.takes_percentages:
            raise TutorError("With only percentages given, there is no value to ask for. Write ask: percent.")

    def can_go_by(self, question: Question, method: str) -> bool:
        """Whether this method, in place of the author's, gives a sound answer that passes over no correlation."""
        return not question.model.correlations and question.propagated.comparison[method].applies

    def respelt(self, typed: str) -> str:
        """An answer in this kind's own words, such as 'they agree', as the reader for its shape knows it."""
        return typed

    def implied_share(self, question: Question, result: Result) -> float | None:
        """The fractional uncertainty of the formula's result, if this answer implies one and gives no ± itself."""
        return None

    def going_on_from(self, question: Question, earlier: Result) -> Question | None:
        """The question as the student's earlier answer makes it, where that answer is no result of a formula."""
        return None

    def is_measured(self, given: Input) -> bool:
        """Whether fresh numbers may move this input, though it has no range."""
        return bool(given.uncertainty)

    def room(self, question: Question, given: Input) -> float:
        """How far fresh numbers may move an input that has no range, in its own unit."""
        model = question.model
        slope = abs(model.slopes.get(given.name, 0.0)) * given.unit.factor
        return abs(model.value) / slope / _RESULT_MOVES if slope > 0 and model.value else math.inf

    def keeps_point(self, written: Question, fresh: Question) -> bool:
        """Whether fresh numbers still make the point that the written ones do."""
        return written.solved is None or written.propagated.gist == fresh.propagated.gist


class NumericKind(Kind):
    """Answered with a number, or two."""

    @abstractmethod
    def key(self, question: Question) -> Key: ...

    @property
    @abstractmethod
    def mistakes(self) -> Sequence[Mistake]:
        """What a wrong answer is tried against, commonest first."""

    def unit(self, question: Question) -> Unit:
        """The answer's unit."""
        return question.model.unit


class ChoiceKind(Kind):
    """Answered by picking an option."""

    shape = Shape.CHOICE
    is_lettered: ClassVar[bool] = False  # the options are listed as a), b), and may be answered so

    @abstractmethod
    def options(self, question: Question) -> tuple[str, ...]: ...

    @abstractmethod
    def right_options(self, question: Question) -> list[int]:
        """By position. Options too close to call are all right."""

    @property
    @abstractmethod
    def nudge(self) -> str:
        """Said after a wrong pick."""

    def nudge_for(self, question: Question, index: int) -> str:
        """Said after picking this wrong option."""
        return self.nudge

    @property
    def takes_several(self) -> bool:
        """Whether every right option is to be picked, and not any one of them."""
        return False

    def aliases(self, question: Question) -> tuple[str, ...]:
        """Other spellings of each option, with | between them."""
        return ()

    def model_answer(self, question: Question) -> str:
        right = self.right_options(question)
        return (
            ", ".join(ascii_lowercase[index] for index in right) if self.takes_several else question.options[right[0]]
        )

    def keeps_point(self, written: Question, fresh: Question) -> bool:
        return super().keeps_point(written, fresh) and self.right_options(written) == self.right_options(fresh)


@dataclass(frozen=True)
class Blank:
    """A box for one number, on a platform that can mark nothing richer."""

    before: str
    right: tuple[tuple[float, float], ...]  # each a number, and how far from it still counts
    after: str = ""


class WrittenKind(Kind):
    """Answered in a notation that the kind reads and marks itself: an interval, a formula, or words."""

    mistake_titles: ClassVar[Mapping[str, str]] = {}  # by id, for those that it names and the catalogue lacks

    @abstractmethod
    def echo(self, form: AnswerForm, text: str) -> str:
        """How the text is read, from what a hand-out holds. Raises TutorError if it cannot be."""

    @abstractmethod
    def mark(self, question: Question, text: str) -> Result:
        """Raises TutorError for text that cannot be read."""

    def symbols(self, question: Question) -> tuple[str, ...]:
        """The names that an answer may use."""
        return ()

    def blanks(self, question: Question) -> list[Blank]:
        """With none, an export leaves the marking to a person, or to `grade`."""
        return []

    def from_blanks(self, question: Question, typed: Sequence[str]) -> str:
        """The answer that these numbers in its blanks amount to."""
        return " ".join(typed)


@lru_cache(maxsize=64)  # it is asked for each answer
def kind_named(name: str) -> Kind | None:
    """Importing every kind is slow, so the module of the same name is tried first."""
    namesake = name.replace("-", "_")
    likely = _kinds_in(namesake) if namesake in _kind_modules() else []
    return {kind.name: kind for kind in likely}.get(name) or known_kinds().get(name)


@cache
def known_kinds() -> dict[str, Kind]:
    """By name."""
    kinds: dict[str, Kind] = {}
    for module in _kind_modules():
        for kind in _kinds_in(module):
            if (other := kinds.setdefault(kind.name, kind)) is not kind:
                raise TypeError(f"{other.__module__} and {kind.__module__} both name a kind '{kind.name}'. Rename one.")
    return kinds


@cache
def _kind_modules() -> list[str]:
    return [info.name for info in pkgutil.iter_modules(import_module(_PACKAGE).__path__)]


@cache
def _kinds_in(module: str) -> list[Kind]:
    kinds: list[Kind] | None = getattr(import_module(f"{_PACKAGE}.{module}"), "KINDS", None)
    if kinds is None or not all(isinstance(kind, Kind) for kind in kinds):
        raise TypeError(f"{_PACKAGE}.{module} must list an instance of each kind that it defines, in KINDS.")
    for kind in kinds:
        if kind.settings and type(kind).configured is Kind.configured:
            raise TypeError(f"{type(kind).__name__} has settings, so it needs a method `configured` that takes them.")
    return kinds
