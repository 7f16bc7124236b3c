"""An exercise: a question, or a group of questions that are its parts."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from itertools import filterfalse
from typing import TYPE_CHECKING

from tutor.errors import TutorError, listed, quote
from tutor.frozen import cached_property, replace
from tutor.measurement.formatting import show_decimal
from tutor.measurement.typed_text import normalised
from tutor.measurement.units import Unit
from tutor.problems.kind import ChoiceKind, Kind, Shape
from tutor.problems.markup.finding import IMAGE, MATHS, is_maths, maths_in
from tutor.problems.markup.images import Image
from tutor.problems.markup.placeholders import filled_maths, in_its_place, names_in_maths, words_as_latex
from tutor.problems.markup.rich_text import plain_choices
from tutor.problems.policy import Policy
from tutor.problems.propagated import Propagated
from tutor.problems.what_if import is_what_if, with_uncertainty
from tutor.propagation.fitting.refitting import POINTS, points_as_text, refitted
from tutor.propagation.formula.parsing import NAME, Formula
from tutor.propagation.formula.printing import formula_latex, latex_symbol
from tutor.propagation.inputs.building import input_from, with_keys
from tutor.propagation.inputs.components.combining import under
from tutor.propagation.inputs.input import Input
from tutor.propagation.model import Model

if TYPE_CHECKING:
    from tutor.propagation.fitting.fitted import Fitted

# Braces after a LaTeX command, ^ or _ belong to the author's mathematics, and $…$ has rules of its own.
_BRACES = rf"\{{\{{|\}}\}}|\\[A-Za-z]+(?:\{{[^{{}}]*\}})+|(?<![\^_])\{{\s*({NAME})\s*\}}"
PLACEHOLDER = re.compile(rf"(?=[$\\{{}}])(?:{MATHS}|{_BRACES})")  # the look ahead is only for speed
_QUOTES_A_NUMBER = re.compile(r"\d[.,]?\d|\d ?%")
_IS_A_NUMBER = re.compile(r"\W*\d")

Range = tuple[Decimal, Decimal]


@dataclass(frozen=True)
class Variation:
    """What an author allows of an input in fresh numbers."""

    values: Range | None = None
    uncertainties: Range | None = None
    vary: bool = True


@dataclass(frozen=True)
class Origin:
    """Where an exercise stands in its set."""

    file: str = ""
    lines: Mapping[str, int] = field(default_factory=dict)  # by key

    def line(self, key: str) -> int:
        return self.lines.get(key, self.lines.get("id", 0))


@dataclass(frozen=True, eq=False, kw_only=True)
class Exercise(ABC):
    """The wording and the numbers, which a question and a group both have. Compared by identity."""

    id: str
    title: str
    prompt: str
    policy: Policy
    inputs: Mapping[str, Input] = field(default_factory=dict)
    formula: Formula | None = None  # as written; a part's model has earlier parts' formulas put in
    points: float = 1.0
    variations: Mapping[str, Variation] = field(default_factory=dict)
    words: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # the author's other names for inputs
    fitted: Fitted | None = None
    origin: Origin = field(default_factory=Origin)
    images: Mapping[str, Image] = field(default_factory=dict)  # by the name that the author's text gives
    parts: tuple[Question, ...] = ()  # only a group has any
    answer: str = ""  # the author's, for `verify` to check

    @property
    @abstractmethod
    def questions(self) -> tuple[Question, ...]: ...

    @abstractmethod
    def _with_inputs(self, changed: Mapping[str, Input]) -> Exercise: ...

    @abstractmethod
    def _with_fit(self, fitted: Fitted) -> Exercise: ...

    @property
    def hands_over_fit(self) -> bool:
        """Whether the student is given the fitted parameters, and not left to find them."""
        fit = self.fitted
        return bool(fit and ("parameters" in fit.shown or any(given.name in self.placed for given in fit.inputs)))

    @property
    def wording(self) -> str:
        """The prompt, filled in."""
        return PLACEHOLDER.sub(self._filling, self.prompt)

    def _filling(self, match: re.Match[str]) -> str:
        if match[1] is None and is_maths(match[0]):
            return filled_maths(match[0], self._as_latex)
        if match[1] is None:
            return match[0][0] if match[0] in ("{{", "}}") else match[0]
        given = self.inputs.get(normalised(match[1]))
        return in_its_place(in_a_sentence(given) if given else str(self.formula), match)

    def _as_latex(self, name: str) -> str | None:
        if name in self.inputs:
            return words_as_latex(in_a_sentence(self.inputs[name]))
        if name == "formula" and self.formula:
            return f"{latex_symbol(self.formula.result)} = {formula_latex(self.formula.tree)}"
        return None

    @cached_property
    def placed(self) -> frozenset[str]:
        """The names that the wording shows."""
        return _placeholders(self.prompt)

    @property
    def placed_here(self) -> frozenset[str]:
        """Those that its own prompt shows. A group's prompt has the group's numbers, and not a part's changes."""
        return _placeholders(self.prompt)

    @property
    def hidden(self) -> set[str]:
        """What any of its questions leaves the student to supply."""
        return {name for question in self.questions for name in question.policy.hide}

    @property
    def numbers(self) -> dict[str, str]:
        """The inputs that fresh numbers can change, as text for `with_numbers`."""
        texts = {name: given.text for name, given in self.inputs.items() if not given.group and not given.percent_only}
        return texts | points_as_text(self.fitted)

    def with_numbers(self, texts: Mapping[str, str]) -> Exercise:
        """The same exercise with some inputs changed. The author's `answer` no longer applies."""
        if self.fitted and POINTS in texts:
            is_same = texts[POINTS] == self.numbers.get(POINTS)
            whole = self if is_same else self._with_fit(refitted(self.fitted, texts[POINTS]))
            return whole.with_numbers({name: text for name, text in texts.items() if name != POINTS})
        changed = {}
        for name, text in texts.items():
            if name not in self.inputs:
                raise TutorError(f"{self.id} has no input {quote(name)}.")
            if text != self.inputs[name].text:
                changed[name] = _reread(self, name, text)
        return self._with_inputs(changed) if changed else self


@lru_cache(maxsize=8192)  # in a class, each input takes the same values many times
def _reread(exercise: Exercise, name: str, text: str) -> Input:
    old, policy = exercise.inputs[name], exercise.policy
    # Our own spelling always has a decimal point; only the author's follows the course.
    readings, evidence = old.raw.readings, old.makeup and old.makeup.evidence
    is_a_list = readings or (evidence and evidence.results)
    decimal = policy.decimal if "," in text and not is_a_list else "point"
    context = replace(policy.context, decimal=decimal, rule=readings.rule if readings else "sem")
    new = input_from(old.name, with_keys(text, **evidence.settings) if evidence else text, context)
    if new.unit.dimension != old.unit.dimension:
        raise TutorError(f"{exercise.id}: {old.name} must be in {old.unit or 'no unit'}, not {new.unit}.")
    if evidence:
        return replace(new, group=old.group, drawn=old.drawn)
    return replace(new, distribution=old.distribution, dof=old.dof, group=old.group)


@dataclass(frozen=True)
class Part:
    """A question's place in its group."""

    label: str  # the b of cylinder.b
    stem: str  # the group's prompt
    own_inputs: Mapping[str, str]  # the inputs that it states itself, with their text
    shares_formula: bool = False
    withheld: frozenset[str] = frozenset()  # inputs that the group does not show, since some part hides them


@dataclass(frozen=True, eq=False, kw_only=True)
class Question(Exercise):
    """One thing to answer."""

    kind: Kind
    solved: Model | None = None  # None only for a kind that is not calculated
    also_unit: Unit | None = None
    trials: int | None = None
    why: str = ""  # the author's, like `hints`
    hints: tuple[str, ...] = ()
    part: Part | None = None
    uses: Mapping[str, Question] = field(default_factory=dict)  # earlier parts, by their result's name

    @property
    def questions(self) -> tuple[Question, ...]:
        return (self,)

    @property
    def ask(self) -> str:
        return self.kind.name

    @property
    def shape(self) -> Shape:
        return self.kind.shape

    @property
    def tests_method(self) -> bool:
        """Whether the student's uncertainty shows which method they used."""
        return self.kind.uses_method and self.shape.has_uncertainty

    @property
    def model(self) -> Model:
        if self.solved is None:
            raise TutorError(f"{self.id} has no formula of its own.")
        return self.solved

    @cached_property
    def propagated(self) -> Propagated:
        return Propagated(self.model, self.policy, expands=self.kind.expands)

    @property
    def label(self) -> str:
        return self.part.label if self.part else ""

    @property
    def instruction(self) -> str:
        return self.kind.instruction(self)

    @property
    def model_answer(self) -> str:
        return self.kind.model_answer(self)

    @cached_property
    def options(self) -> tuple[str, ...]:
        """What a student picks from, if anything, as plain text."""
        written = self.kind.options(self) if isinstance(self.kind, ChoiceKind) else ()
        return written if self.policy.first_edition else plain_choices(written, self.images)

    @cached_property
    def placed(self) -> frozenset[str]:
        return _placeholders(f"{self.part.stem} {self.prompt}" if self.part else self.prompt)

    @property
    def fit_to_work(self) -> Fitted | None:
        """The fit, if the student must make it to answer this."""
        if not (self.fitted and self.solved) or self.hands_over_fit:
            return None
        return self.fitted if any(given.name in self.solved.inputs for given in self.fitted.inputs) else None

    def _with_fit(self, fitted: Fitted) -> Question:
        fresh, model = {frozenset(pair): rho for pair, rho in fitted.correlations.items()}, self.solved
        if model:
            related = {pair: fresh.get(frozenset(pair), rho) for pair, rho in model.correlations.items()}
            model = replace(model, correlations=related)
        return replace(self, fitted=fitted, solved=model)._with_inputs({given.name: given for given in fitted.inputs})

    def _with_inputs(self, changed: Mapping[str, Input]) -> Question:
        inputs = self._share_of(changed)
        # Words written around one set of numbers do not fit another.
        feedback = {wrong: text for wrong, text in self.policy.feedback.items() if not _IS_A_NUMBER.match(wrong)}
        return replace(
            self,
            inputs={**self.inputs, **inputs},
            solved=self.solved and _with_fresh(self.solved, inputs),
            policy=replace(self.policy, feedback=feedback) if self.policy.feedback else self.policy,
            answer="",
            why="" if _quotes_a_number(self.why) else self.why,
            hints=tuple(filterfalse(_quotes_a_number, self.hints)),
        )

    def _share_of(self, changed: Mapping[str, Input]) -> dict[str, Input]:
        """An input that a part states in full stays as it is, and a part's own ± goes with the new value."""
        restated = self.part.own_inputs if self.part else {}
        inputs = {}
        for name, given in changed.items():
            if name not in restated:
                inputs[name] = under(given, self.policy.context)
            elif is_what_if(restated[name]):
                inputs[name] = with_uncertainty(given, restated[name], self.policy)
        return inputs


@dataclass(frozen=True, eq=False, kw_only=True)
class Group(Exercise):
    """Questions that share a prompt and inputs."""

    @property
    def questions(self) -> tuple[Question, ...]:
        return self.parts

    def with_parts(self, change: Callable[[Question], Question]) -> Group:
        """Each part changed, with later parts using the changed earlier ones."""
        parts: dict[str, Question] = {}
        for part in self.parts:
            new = change(part)
            parts[part.id] = replace(new, uses={name: parts[used.id] for name, used in new.uses.items()})
        return replace(self, parts=tuple(parts.values()))

    def _with_fit(self, fitted: Fitted) -> Group:
        inputs = {**self.inputs, **{given.name: given for given in fitted.inputs}}
        return replace(self.with_parts(lambda part: part._with_fit(fitted)), fitted=fitted, inputs=inputs)

    def _with_inputs(self, changed: Mapping[str, Input]) -> Group:
        return replace(
            self.with_parts(lambda part: part._with_inputs(changed)), inputs={**self.inputs, **changed}, answer=""
        )


def _with_fresh(model: Model, inputs: Mapping[str, Input]) -> Model:
    """What was said of the old inputs gives way to what is to be said of the new."""
    used = {name: given for name, given in inputs.items() if name in model.inputs}
    stale = {note for name in used for note in model.inputs[name].notes}
    notes = (*filterfalse(stale.__contains__, model.notes), *(note for given in used.values() for note in given.notes))
    return replace(model, inputs={**model.inputs, **used}, notes=notes).usable()


def _quotes_a_number(text: str) -> bool:
    """An image's file name quotes none."""
    return bool(text and _QUOTES_A_NUMBER.search(IMAGE.sub(r"\g<alt>", text)))


@lru_cache(maxsize=1024)
def _placeholders(prompt: str) -> frozenset[str]:
    in_words = frozenset(normalised(name) for name in PLACEHOLDER.findall(prompt) if name)
    return in_words.union(*map(names_in_maths, maths_in(prompt)))


def in_a_sentence(given: Input) -> str:
    if given.drawn:
        changed = "" if given.makeup else f", ± {str(given.typed).partition('± ')[2].replace(')', '')}"
        return f"as shown on the {given.drawn.face}{changed}"
    if given.makeup:
        results = given.makeup.evidence.results
        return listed(map(str, results.results)) if results else in_a_sentence(given.raw)
    if given.readings:
        return given.unit.after(", ".join(map(show_decimal, given.readings.digits)))
    return given.text if given.written or not given.percent_only else str(given.typed)
