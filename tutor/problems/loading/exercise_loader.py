"""One exercise from a file's data. Every fault is recorded, and none hides another."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from tutor.errors import TutorError, choose, did_you_mean, nearest, quote
from tutor.measurement.typed_text import normalised
from tutor.measurement.unit_parsing import read_unit
from tutor.problems.exercise import PLACEHOLDER, STATISTIC_ASKS, Exercise
from tutor.problems.loading.input_loader import Inputs
from tutor.problems.loading.schema import ASKS, TABLES, known_fields
from tutor.problems.loading.yaml_text import Faults, YamlMap, line_of
from tutor.problems.policy import Policy, amount, overridden
from tutor.propagation.comparison import Comparison
from tutor.propagation.formula.parsing import parse_formula
from tutor.propagation.formula.tree import substitute
from tutor.propagation.inputs import correlation
from tutor.propagation.inputs.building import correlations_from, paired
from tutor.propagation.inputs.correlation import Correlations
from tutor.propagation.inputs.input import as_percentages
from tutor.propagation.methods import METHODS
from tutor.propagation.model import UnitMismatchError, build_model
from tutor.propagation.monte_carlo.simulation import MAX_DRAWS, QUICK, Trials

_ID = re.compile(r"\w[\w.-]{0,79}")
_NAMED_TRIALS = re.compile(r"\b([0-9][0-9,]{0,10}) (?:Monte Carlo |simulated |random )?(?:trials|draws|runs|samples)\b")
_MAX_NODES = 2000
_EXAMPLES = {"id": "speed", "prompt": "How fast …?", "formula": "v = D / T", "inputs": "and under it, D: 100 ± 1 m"}


@dataclass
class ExerciseLoader:
    faults: Faults
    folder: Path

    def load(self, data: Any, policy: Policy) -> Exercise | None:
        """None if there were faults."""
        before = len(self.faults.found)
        keys = known_fields(data, "exercise", self.faults)
        if not isinstance(data, dict):
            return None
        self._require(data, "exercise", "id", "prompt")
        inputs = Inputs(overridden(policy, keys, self.faults))
        if "fit" in keys:
            inputs.read_fit(keys["fit"], self.faults, self.folder)
        inputs.read(keys.get("inputs", {}), self.faults, self.folder)
        related = self._related(keys, inputs)
        name = self._id(keys)
        if "parts" in keys:
            exercise = self._with_parts(name, keys, inputs, related)
        else:
            exercise = self._question(name, data, keys, inputs, related, {})
        return exercise if len(self.faults.found) == before else None

    def _require(self, data: Mapping[str, Any], table: str, *names: str) -> None:
        # A misspelt key has been reported already.
        meant = {nearest(key, TABLES[table]) for key in data if key not in TABLES[table]}
        for name in names:
            if data.get(name, "") in ("", {}) and name not in meant:
                self.faults.add(
                    line_of(data, name), f"This {table} has no '{name}'. Add a line like {name}: {_EXAMPLES[name]}"
                )

    def _id(self, keys: YamlMap, default: str = "") -> str:
        name = str(keys.get("id", default))
        if name and not _ID.fullmatch(name):
            self.faults.add(
                line_of(keys, "id"), f"The id {quote(name)} may have only letters, digits, - and _, up to 80."
            )
        return name

    def _related(self, keys: YamlMap, inputs: Inputs) -> Correlations:
        related = dict(inputs.fitted.correlations) if inputs.fitted else {}
        if inputs.whole and "together" in keys:
            with self.faults.at(line_of(keys, "together")):
                inputs.good = paired(inputs.good, keys["together"])
        with self.faults.at(line_of(keys, "correlations" if "correlations" in keys else "together")):
            stated = related | correlations_from(keys.get("correlations", {}).items())
            if inputs.whole:
                correlation.valid_correlations(stated, inputs.good)
            return stated
        return related

    def _base(self, name: str, keys: YamlMap, inputs: Inputs) -> Exercise:
        """Everything but the formula."""
        fields: dict[str, Any] = {key: str(keys[key]) for key in ("answer", "why") if key in keys}
        readers = {
            "points": amount,
            "within": amount,
            "trials": lambda text: max(2, int(amount(text, MAX_DRAWS))),
            "ask": lambda text: choose(text.lower().replace("percentage", "percent"), ASKS, "kind of question"),
            "also_unit": lambda text: read_unit(text, inputs.policy.counts),
            "hints": lambda value: tuple(map(str, [value] if isinstance(value, str) else value)),
            "choices": lambda value: tuple(map(str, value)),
        }
        for key, reader in readers.items():
            if key in keys:
                with self.faults.at(line_of(keys, key), key):
                    fields[key] = reader(keys[key])  # type: ignore[operator]
        prompt = str(keys.get("prompt", ""))
        if "trials" not in keys and (named := _NAMED_TRIALS.search(prompt)):
            fields["trials"] = max(2, int(named[1].replace(",", "")))
        for shown in filter(None, PLACEHOLDER.findall(prompt)):
            if (
                normalised(shown) not in inputs.names
                and not (shown == "formula" and "formula" in keys)
                and inputs.names
            ):
                self.faults.add(
                    line_of(keys, "prompt"),
                    f"The prompt shows {{{shown}}}, which is not an input.{did_you_mean(shown, inputs.names)} "
                    "For literal braces write {{ and }}.",
                )
        lines = {str(key): line_of(key) for key in keys} | {
            f"inputs.{normalised(k)}": line_of(k) for k in keys.get("inputs", {})
        }
        return Exercise(
            name,
            str(keys.get("title", name)),
            prompt,
            inputs.policy,
            inputs.good,
            variations=inputs.variations,
            fitted=inputs.fitted,
            file=self.faults.file,
            lines={"id": line_of(keys)} | lines,
            **fields,
        )

    def _with_parts(self, name: str, keys: YamlMap, inputs: Inputs, related: Correlations) -> Exercise:
        whole = self._base(name, keys, inputs)
        if not 1 <= len(keys["parts"]) <= len(ascii_lowercase):
            self.faults.add(line_of(keys, "parts"), "An exercise may have from 1 to 26 parts.")
        parts: list[Exercise] = []
        results: dict[str, Exercise] = {}
        for letter, data in zip(ascii_lowercase, keys["parts"], strict=False):
            own = known_fields(data, "part", self.faults)
            if not isinstance(data, dict):
                continue
            self._require(data, "part", "prompt")
            label = self._id(own, letter)
            if any(part.label == label for part in parts):
                self.faults.add(line_of(own, "id"), f"The part id {quote(label)} is a duplicate. Rename one.")
            if "formula" not in own:
                own.update({k: v for k, v in keys.items() if k in ("formula", "unit", "also_unit") and k not in own})
            shared = inputs.for_part(overridden(inputs.policy, own, self.faults))
            shared.read(own.get("inputs", {}), self.faults, self.folder)
            given = {**data, "formula": own.get("formula", ""), "inputs": keys.get("inputs") or data.get("inputs", "")}
            part = self._question(f"{name}.{label}", given, own, shared, related, results)
            part = replace(
                part,
                title=str(own.get("title", f"{whole.title} ({label})")),
                stem=whole.prompt or " ",
                own_inputs={
                    normalised(key): spec if isinstance(spec, str) else ""
                    for key, spec in own.get("inputs", {}).items()
                },
                points=part.points if "points" in own or "points" not in keys else whole.points / len(keys["parts"]),
                hints=part.hints or whole.hints,
            )
            parts.append(part)
            named = re.match(r"\s*(\w+)\s*=", normalised(own.get("formula", "")))
            if named and named[1] not in shared.names and part.ask in ("measurement", "value"):
                results.setdefault(named[1], part)
        formula = next(
            (part.formula for part in parts if "formula" in keys and part.line("formula") == whole.line("formula")),
            None,
        )
        return replace(whole, parts=tuple(parts), points=sum(part.points for part in parts), formula=formula)

    def _question(
        self,
        name: str,
        data: Mapping[str, Any],
        keys: YamlMap,
        inputs: Inputs,
        related: Correlations,
        earlier: dict[str, Exercise],
    ) -> Exercise:
        exercise = self._base(name, keys, inputs)
        if exercise.choices and "ask" not in keys:
            exercise = replace(exercise, ask="choice")
        if exercise.ask == "choice":
            exercise = self._choice(exercise, keys)
            if "formula" not in keys:
                return exercise
        text = keys.get("formula") or _implied_formula(exercise.ask, inputs.names)
        if not text or not (inputs.names or earlier):
            where = YamlMap(data)
            where.line = line_of(keys)
            self._require(where, "exercise", *["formula"] * (not text), *["inputs"] * (not inputs.names))
            return exercise
        unit = None
        if "unit" in keys:
            with self.faults.at(exercise.line("unit"), "unit"):
                unit = read_unit(keys["unit"], inputs.policy.counts)
        with self.faults.at(exercise.line("formula"), "formula"):
            formula = parse_formula(text, [*inputs.names, *earlier])
            uses = {result: part for result, part in earlier.items() if result in formula.tree.names}
            if not formula.tree.names <= {*inputs.good, *(n for n, part in uses.items() if part.solved)}:
                return exercise
            whole = formula
            if uses:
                size = sum(formula.tree.counts[n] * len(part.model.tree.nodes) for n, part in uses.items())
                if size > _MAX_NODES:
                    raise TutorError("With the earlier parts put in, this formula is longer than the limit.")
                whole = replace(
                    formula, tree=substitute(formula.tree, {n: p.model.formula.tree for n, p in uses.items()})
                )
            given = {n: each for part in uses.values() for n, each in part.inputs.items()} | inputs.good
            if exercise.ask in ("percent", "dominant", "largest-method") or "ask" not in keys:
                given = as_percentages(given)
            try:
                model = build_model(whole, given, unit, inputs.policy.coverage, related if inputs.whole else {})
            except TutorError as error:
                for word, line in inputs.guessed.items():
                    self.faults.add(
                        line,
                        f"{quote(word)} is not a unit we know, so it was taken as a counted thing. Check its spelling.",
                    )
                if not isinstance(error, UnitMismatchError):
                    raise
                self.faults.add(exercise.line("unit"), f"unit: {error}")
                return exercise
            ask = "percent" if model.percent_only and "ask" not in keys and not exercise.choices else exercise.ask
            exercise = replace(exercise, formula=formula, solved=model, uses=uses, inputs=given, ask=ask)
            with self.faults.at(exercise.line("ask" if "ask" in keys else "method")):
                check_answerable(exercise)
        return exercise

    def _choice(self, exercise: Exercise, keys: YamlMap) -> Exercise:
        with self.faults.at(exercise.line("correct" if "correct" in keys else "choices")):
            if not 2 <= len(exercise.choices) <= 26 or "correct" not in keys:
                raise TutorError("A choice needs 'choices', a list of 2 to 26, and 'correct', the right one's letter.")
            for names in ([choice.casefold() for choice in exercise.choices], ascii_lowercase[: len(exercise.choices)]):
                if keys["correct"].casefold() in list(names):
                    return replace(exercise, correct=names.index(keys["correct"].casefold()))
            raise TutorError(f"correct: {quote(keys['correct'])} is none of the choices. Give its letter, like b.")
        return exercise


def _implied_formula(ask: str, names: list[str]) -> str:
    if ask == "agree" and len(names) == 2:
        return f"{'d' if 'd' not in names else 'gap'} = {names[0]} - {names[1]}"
    return names[0] if ask in ("report", *STATISTIC_ASKS) and len(names) == 1 else ""


def check_answerable(exercise: Exercise) -> None:
    """Refuse a question that has no right answer."""
    model, ask = exercise.model, exercise.ask
    if ask in STATISTIC_ASKS and not (
        len(model.tree.nodes) == 1 and all(each.readings for each in model.inputs.values())
    ):
        raise TutorError(f"'{ask}' is asked of one input with readings. Make the formula just that input's name.")
    if model.percent_only and ask not in ("percent", "dominant", "largest-method", "choice"):
        raise TutorError("With only percentages given, there is no value to ask for. Write ask: percent.")
    if ask == "percent" and not model.value:
        raise TutorError("The result is zero, so it has no percentage uncertainty. Write ask: uncertainty.")
    if ask == "dominant" and (
        len(model.uncertainties) < 2 or not all(term == term for term in model.contributions.values())
    ):
        raise TutorError(
            "To ask which input dominates, give at least two an uncertainty, where the formula has a slope."
        )
    if ask in ("value", "choice", *STATISTIC_ASKS):
        return
    found = Comparison(model, Trials(bits=QUICK))
    if all(found[method].uncertainty is None for method in exercise.policy.method):
        method = exercise.policy.method[0]
        why = found[method].trouble or (
            "An input is zero." if method == "weakest-link" else "The formula has no slope here."
        )
        raise TutorError(
            f"With these numbers {METHODS[method].title} gives no result. {why} Choose another method or other numbers."
        )
