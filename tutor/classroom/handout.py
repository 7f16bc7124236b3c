"""The hand-out that a student opens in the tutor. It holds wording only: no formula, key or seed."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tutor.errors import TutorError
from tutor.files import read_text, write_whole
from tutor.grading.answer_reader import AnswerForm
from tutor.measurement.unit_parsing import read_unit
from tutor.problems.faults import Faults, SetError
from tutor.problems.kind import Shape, known_kinds
from tutor.problems.loading.yaml_text import MAX_BYTES, read_yaml

FORMAT = 1
ANSWERS_OPENING = f"# errbar answers, format {FORMAT}"
OWN_NUMBERS = "# These questions have your own numbers."
HOMEWORK, ANSWERS = "homework.yaml", "answers.txt"
_SHAPES = {"choice": Shape.CHOICE, "spread": Shape.UNCERTAINTY}


@dataclass(frozen=True)
class HandoutQuestion:
    id: str
    title: str
    text: str
    form: AnswerForm

    def to_dict(self) -> dict[str, Any]:
        form = self.form
        data = {"id": self.id, "title": self.title, "text": self.text, "form": _form_name(form.shape)}
        more = {
            "decimal": form.decimal,
            "counts": sorted(form.counts),
            "ask": form.ask,
            "units": [unit.text for unit in form.units],
            "result": form.result,
            "options": form.options,
            "aliases": form.aliases,
            "lettered": "yes" if form.is_lettered else "",
            "coverage": form.coverage,
            "several": "yes" if form.takes_several else "",
            "symbols": form.symbols,
        }
        return data | {key: value for key, value in more.items() if value}

    @staticmethod
    def from_dict(data: Any) -> HandoutQuestion:
        """All after `form` is optional. Without it, fewer answers can be shown as read."""
        counts = frozenset(data.get("counts", ()))
        shape, kind = _SHAPES.get(data["form"], Shape.MEASUREMENT), known_kinds().get(str(data.get("ask", "")))
        form = AnswerForm(
            kind.shape if kind else shape,
            str(data.get("ask", "")),
            data.get("decimal") or None,
            counts,
            tuple(read_unit(str(text), counts) for text in data.get("units", ())),
            str(data.get("result", "")),
            tuple(map(str, data.get("options", ()))),
            tuple(map(str, data.get("aliases", ()))),
            "lettered" in data,
            str(data.get("coverage", "")),
            "several" in data,
            tuple(map(str, data.get("symbols", ()))),
        )
        return HandoutQuestion(str(data["id"]), str(data["title"]), str(data["text"]), form)


def _form_name(shape: Shape) -> str:
    if not shape.is_numeric:
        return "choice"  # which an older errbar saves as typed, and does not try to read
    return "spread" if shape.is_lone_uncertainty else "measurement"


@dataclass(frozen=True)
class Handout:
    title: str
    student: str
    questions: list[HandoutQuestion]
    answer_file: Path

    def blank_answers(self, *, own_numbers: bool = False) -> str:
        lines = [ANSWERS_OPENING, "# Type each answer after its colon, like: 12.3 +- 0.4 cm"]
        lines.append(f"student: {self.student}")
        if own_numbers:
            lines.append(OWN_NUMBERS)
        lines += [f"\n# {' '.join(question.title.split())}\n{question.id}: " for question in self.questions]
        return "\n".join(lines) + "\n"

    def _text(self) -> str:
        return read_text(self.answer_file, MAX_BYTES) if self.answer_file.exists() else self.blank_answers()

    @staticmethod
    def _line(name: str) -> re.Pattern[str]:
        return re.compile(rf"^[ \t]*{re.escape(name)}[ \t]*:(.*)$", re.MULTILINE | re.IGNORECASE)

    def answers(self) -> dict[str, str]:
        text = self._text()
        return {question.id: (self._line(question.id).findall(text) or [""])[-1].strip() for question in self.questions}

    def save(self, name: str, answer: str) -> None:
        """Change one line, and leave whatever else the student wrote in the file."""
        line = f"{name}: {' '.join(answer.split())}"
        text, count = self._line(name).subn(lambda _: line, self._text())
        write_whole(self.answer_file, text if count else f"{text.rstrip()}\n{line}\n", overwrite=True)


def open_handout(path: Path) -> Handout | None:
    """None if the path is an ordinary problem set."""
    file = path / HOMEWORK if os.path.isdir(path) else path
    if file != path and not file.is_file():
        return None
    faults = Faults(str(file))
    text = read_text(file, MAX_BYTES)
    if not re.search(r"^homework:", text, re.MULTILINE):
        return None
    data: Any = read_yaml(text, faults)
    if faults.recorded:
        raise SetError(faults.recorded)
    return _handout_from(data, file)


def _handout_from(data: Any, file: Path) -> Handout:
    try:
        if data["homework"] != str(FORMAT):
            raise TutorError(f"{file} was made by a newer errbar. Upgrade to open it.")
        questions = list(map(HandoutQuestion.from_dict, data["questions"]))
        return Handout(
            str(data["title"]), str(data["student"]), [questions[0], *questions[1:]], file.with_name(ANSWERS)
        )
    except (LookupError, TypeError, AttributeError):
        raise TutorError(f"{file} is a hand-out that has been changed or damaged. Ask for a new copy.") from None
