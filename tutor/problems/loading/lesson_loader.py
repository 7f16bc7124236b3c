"""The `pages` of a lesson, from a file's data."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from tutor.errors import TutorError, choose, quote
from tutor.problems.faults import Faults, line_of
from tutor.problems.lesson_pages import MOST_CHOICES, TRACKS, LessonPage, Prediction
from tutor.problems.loading.figure_loader import load_figure
from tutor.problems.loading.schema import known_fields
from tutor.problems.markup.images import Image
from tutor.problems.policy import Policy


def load_pages(
    items: list[Any], policy: Policy, faults: Faults, folder: Path, images: Mapping[str, Image]
) -> tuple[LessonPage, ...]:
    pages = []
    for item in items:
        keys = {"text": item} if isinstance(item, str) else known_fields(item, "page", faults)
        if isinstance(item, dict) and keys.keys() == item.keys() and not keys.keys() & {"text", "predict", "figure"}:
            faults.add(line_of(item), "This page is empty. Give it 'text', 'predict' or 'figure'.")
        only = ""
        with faults.at(line_of(keys, "only"), "only"):
            only = choose(keys["only"], TRACKS, "method for a page") if "only" in keys else ""
        predict = _prediction(keys["predict"], faults) if "predict" in keys else None
        figure = load_figure(keys["figure"], policy, faults, folder) if "figure" in keys else None
        pages.append(LessonPage(str(keys.get("text", "")), predict, figure, only, str(keys.get("title", "")), images))
    return tuple(pages)


def _prediction(data: Any, faults: Faults) -> Prediction | None:
    keys = known_fields(data, "prediction", faults)
    examples = {"ask": "Which is larger?", "choices": "[The first, The second]", "correct": "b"}
    if missing := [name for name in examples if name not in keys]:
        if keys.keys() == data.keys():  # or else a misspelt key has been reported already
            name = missing[0]
            faults.add(line_of(data), f"This prediction has no '{name}'. Add a line like {name}: {examples[name]}")
        return None
    choices = tuple(map(str, keys["choices"]))
    if not 2 <= len(choices) <= MOST_CHOICES:
        faults.add(line_of(keys, "choices"), f"A prediction takes 2 to {MOST_CHOICES} choices, not {len(choices)}.")
        return None
    with faults.at(line_of(keys, "correct"), "correct"):
        return Prediction(str(keys["ask"]), choices, _position(keys["correct"], choices), str(keys.get("why", "")))
    return None


def _position(correct: str, choices: tuple[str, ...]) -> int:
    letters = list(ascii_lowercase[: len(choices)])
    if (letter := correct.strip("() ").lower()) in letters:
        return letters.index(letter)
    if correct in choices:
        return choices.index(correct)
    raise TutorError(f"{quote(correct)} is not one of the choices. Give its letter, from a to {letters[-1]}.")
