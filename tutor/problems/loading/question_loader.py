"""One question from a file's data: its kind, its wording and its model."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from tutor.errors import TutorError, choose, did_you_mean, nearest, quote
from tutor.measurement.typed_text import normalised
from tutor.measurement.unit_parsing import read_unit
from tutor.measurement.units import Unit
from tutor.problems.exercise import PLACEHOLDER, Origin, Question, Variation
from tutor.problems.faults import Faults, YamlMap, line_of
from tutor.problems.heritage import NO_HERITAGE, Heritage, names_written_in
from tutor.problems.kind import Kind, kind_named, known_kinds
from tutor.problems.loading.input_loader import Inputs
from tutor.problems.loading.policy_loader import hidden_by
from tutor.problems.loading.schema import fields_for, settings_among
from tutor.problems.policy import amount
from tutor.propagation.formula.parsing import Formula, free_names, parse_formula
from tutor.propagation.formula.percentages import as_used_in
from tutor.propagation.formula.tree import substitute
from tutor.propagation.inputs.input import Input, as_percentages
from tutor.propagation.model import Model, UnitMismatchError, build_model
from tutor.propagation.monte_carlo.simulation import MAX_DRAWS

_NAMED_TRIALS = re.compile(r"\b([0-9][0-9,]{0,10}) (?:Monte Carlo |simulated |random )?(?:trials|draws|runs|samples)\b")
_MAX_NODES = 2000  # parts that each use the last twice would otherwise double the formula 26 times
_FEWEST_TRIALS = 2
_EXAMPLES = {"id": "speed", "prompt": "How fast …?", "formula": "v = D / T", "inputs": "and under it, D: 100 ± 1 m"}


def require(data: Mapping[str, Any], table: str, faults: Faults, *names: str) -> None:
    # A misspelt key has been reported already.
    fields = fields_for(data.keys(), table)
    meant = {nearest(key, fields) for key in data if key not in fields}
    for name in names:
        if data.get(name, "") in ("", {}) and name not in meant:
            faults.add(line_of(data, name), f"This {table} has no '{name}'. Add a line like {name}: {_EXAMPLES[name]}")


def _kind_named(text: str) -> Kind:
    name = text.lower().replace("percentage", "percent")
    return kind_named(name) or known_kinds()[choose(name, known_kinds(), "kind of question")]


class QuestionLoader:
    def __init__(
        self, name: str, data: Mapping[str, Any], keys: YamlMap, inputs: Inputs, heritage: Heritage = NO_HERITAGE
    ) -> None:
        """`data` is as the author wrote it, and `keys` is what was sound in it."""
        self.heritage = heritage
        self.name, self.data, self.keys, self.inputs, self.faults = name, data, keys, inputs, inputs.faults

    def load(self, earlier: Mapping[str, Question]) -> Question:
        """`earlier` holds the parts whose results the formula may use."""
        question = self.unsolved()
        question = self._with_settings_that_fit(question, earlier)
        question = replace(question, kind=self._configured(question))
        if kind := question.kind.on_names_alone(has_inputs=bool(self.inputs.names or earlier)):
            return self._in_symbols(replace(question, kind=kind))
        if not question.kind.is_calculated and "formula" not in self.keys:
            return question
        text = self._formula_text(question, earlier)
        if text:
            with self.faults.at(question.origin.line("formula"), "formula"):
                question = self._solved(question, text, earlier)
        if question.solved:
            with self.faults.at(question.origin.line("ask" if "ask" in self.keys else "method")):
                question.kind.check(question)
        return question

    def _in_symbols(self, question: Question) -> Question:
        with self.faults.at(question.origin.line("formula")):
            if text := self.keys.get("formula"):
                question = replace(question, formula=parse_formula(text, free_names(text)))
            question.kind.check(question)
        return question

    def _read(self, readers: Mapping[str, Callable[[Any], Any]]) -> dict[str, Any]:
        values = {}
        for key in filter(self.keys.__contains__, readers):
            with self.faults.at(line_of(self.keys, key), key):
                values[key] = readers[key](self.keys[key])
        return values

    def _unit(self, text: str) -> Unit:
        return read_unit(text, self.inputs.policy.counts)

    def unsolved(self) -> Question:
        """Everything but the formula."""
        keys, inputs = self.keys, self.inputs
        stated = self._read(
            {
                "answer": str,
                "why": str,
                "points": amount,
                "trials": lambda text: max(_FEWEST_TRIALS, int(amount(text, MAX_DRAWS))),
                "ask": _kind_named,
                "also_unit": self._unit,
                "hints": lambda value: tuple(map(str, [value] if isinstance(value, str) else value)),
            }
        )
        self.settings = self._read({key: setting.read for key, setting in settings_among(keys.keys()).items()})
        prompt = str(keys.get("prompt", ""))
        if "trials" not in keys and (named := _NAMED_TRIALS.search(prompt)):
            stated["trials"] = max(_FEWEST_TRIALS, int(named[1].replace(",", "")))
        self._check_placeholders(prompt)
        self._check_hidden(prompt)
        return Question(
            id=self.name,
            title=str(keys.get("title", self.name)),
            prompt=prompt,
            kind=stated.pop("ask", self._unstated_kind()),
            policy=inputs.policy,
            inputs=inputs.good,
            # A student cannot supply a number that has been moved.
            variations=inputs.variations | dict.fromkeys(self._hidden_inputs(), Variation(vary=False)),
            words=inputs.words,
            fitted=inputs.fitted,
            origin=self._origin(),
            **stated,
        )

    def _hidden_inputs(self) -> set[str]:
        parts = [part for part in self.keys.get("parts", ()) if isinstance(part, dict)]
        hidden = self.inputs.policy.hide.union(*(hidden_by(part) for part in parts))
        return set(hidden) & set(self.inputs.names)

    def _check_hidden(self, prompt: str) -> None:
        known = ["formula", "method", *self.inputs.names]
        with self.faults.at(line_of(self.keys, "hide"), "hide"):
            for name in sorted(hidden_by(self.keys) - set(known)):
                raise TutorError(f"{quote(name)} is not formula, method or an input.{did_you_mean(name, known)}")
            for name in sorted(
                (self._hidden_inputs() | self.inputs.policy.hide) & set(map(normalised, PLACEHOLDER.findall(prompt)))
            ):
                raise TutorError(f"{name} is hidden, but the prompt shows {{{name}}}. Take out one or the other.")

    def _unstated_kind(self) -> Kind:
        return _kind_named("choice" if self.keys.get("choices") and "ask" not in self.keys else "measurement")

    def _origin(self) -> Origin:
        lines = {"id": line_of(self.keys)} | {str(key): line_of(key) for key in self.keys}
        lines |= {f"inputs.{normalised(name)}": line_of(name) for name in self.keys.get("inputs", {})}
        for name, spec in self.keys.get("inputs", {}).items():
            lines |= {f"inputs.{normalised(name)}.{key}": line_of(key) for key in spec if isinstance(spec, dict)}
        return Origin(self.faults.file, lines)

    def _check_placeholders(self, prompt: str) -> None:
        names = self.inputs.names
        for shown in filter(None, PLACEHOLDER.findall(prompt)):
            is_formula = shown == "formula" and "formula" in self.keys
            if names and normalised(shown) not in names and not is_formula:
                self.faults.add(
                    line_of(self.keys, "prompt"),
                    f"The prompt shows {{{shown}}}, which is not an input.{did_you_mean(shown, names)} "
                    "For literal braces write {{ and }}.",
                )

    def _with_settings_that_fit(self, question: Question, earlier: Mapping[str, Question]) -> Question:
        """What a part leaves is struck from its origin too, so that `verify` can tell if no part took it."""
        in_formula = names_written_in(self.keys.get("formula", ""))
        used = [part.inputs for name, part in earlier.items() if name in in_formula]
        names, has_inputs = in_formula.union(self.inputs.names, *used), bool(self.inputs.names or earlier)
        before, self.settings = self.settings, self.heritage.fitting(question.kind, self.settings, names, has_inputs)
        left = before.keys() - self.settings.keys()
        lines = {key: line for key, line in question.origin.lines.items() if key not in left}
        return replace(question, origin=replace(question.origin, lines=lines))

    def _configured(self, question: Question) -> Kind:
        settings = {key: self.settings[key] for key in question.kind.settings if key in self.settings}
        with self.faults.at(question.origin.line(next(reversed(settings), "id"))):
            return question.kind.configured(settings)
        return question.kind

    def _formula_text(self, question: Question, earlier: Mapping[str, Question]) -> str:
        """Empty, with the fault recorded, if there is nothing to work out."""
        with self.faults.at(question.origin.line("ask")):
            text: str = self.keys.get("formula") or question.kind.implied_formula(self.inputs.names)
            text = text or self._lone_input(question.kind)
            if text and (self.inputs.names or earlier):
                return text
            data = YamlMap(self.data)
            data.line = line_of(self.keys)
            needed = {"formula": text, "inputs": self.inputs.names}
            require(data, "exercise", self.faults, *(key for key, given in needed.items() if not given))
        return ""

    def _lone_input(self, kind: Kind) -> str:
        """One input needs no formula, unless all there would be to do is copy it: then one was forgotten."""
        if len(self.inputs.names) != 1 or not kind.shape.is_numeric:
            return ""
        (name,) = self.inputs.names
        given = self.inputs.good.get(name)
        is_derived = given is None or given.readings or given.makeup or given.distribution
        return name if is_derived or kind.shape.is_lone_uncertainty else ""

    def _solved(self, question: Question, text: str, earlier: Mapping[str, Question]) -> Question:
        """Unchanged if something that the formula needs is at fault."""
        unit = self._read({"unit": self._unit}).get("unit")
        formula = parse_formula(text, [*self.inputs.names, *earlier])
        uses = {name: part for name, part in earlier.items() if name in formula.tree.names}
        usable = {*self.inputs.good, *(name for name, part in uses.items() if part.solved)}
        if not formula.tree.names <= usable:
            return question
        given = self._given(question.kind, uses)
        model = self._model(_with_parts_put_in(formula, uses), given, unit, question.origin)
        if model is None:
            return question
        return replace(
            question, formula=formula, solved=model, uses=uses, inputs=given, kind=self._kind(question, model)
        )

    def _given(self, kind: Kind, uses: Mapping[str, Question]) -> dict[str, Input]:
        given = {name: used for part in uses.values() for name, used in part.inputs.items()} | self.inputs.good
        return as_percentages(given) if kind.takes_percentages or "ask" not in self.keys else given

    def _kind(self, question: Question, model: Model) -> Kind:
        """With no `ask` and only percentages given, a percentage is wanted."""
        implied = model.percent_only and "ask" not in self.keys and question.kind.is_calculated
        return _kind_named("percent") if implied else question.kind

    def _model(self, formula: Formula, given: Mapping[str, Input], unit: Unit | None, origin: Origin) -> Model | None:
        inputs = self.inputs
        try:
            policy, correlations = inputs.policy, inputs.correlations if inputs.whole else {}
            return build_model(formula, given, unit, policy.coverage, correlations, first_edition=policy.first_edition)
        except TutorError as error:
            inputs.report_guesses()
            if not isinstance(error, UnitMismatchError):
                raise
            self.faults.add(origin.line("unit"), f"unit: {error}")
            return None


def _with_parts_put_in(formula: Formula, uses: Mapping[str, Question]) -> Formula:
    if not uses:
        return formula
    size = sum(formula.tree.counts[name] * len(part.model.tree.nodes) for name, part in uses.items())
    if size > _MAX_NODES:
        raise TutorError("With the earlier parts put in, this formula is longer than the limit.")
    trees = {name: as_used_in(formula.tree, part.model.written, part.model.unit) for name, part in uses.items()}
    return replace(formula, tree=substitute(formula.tree, trees))
