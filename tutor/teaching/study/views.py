"""What a student sees of a sitting. Nothing here changes it, or shows an answer that is still locked."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from string import ascii_lowercase

from tutor.grading.answer_reader import form_for
from tutor.grading.result import Result
from tutor.problems.kind import ChoiceKind, Shape
from tutor.teaching.documents.authored import authored, led_by
from tutor.teaching.documents.blocks import Document, Heading, Paragraph
from tutor.teaching.solutions.solution import compared, worked
from tutor.teaching.solutions.statement import lettered, statement
from tutor.teaching.steps.step import StepResult
from tutor.teaching.study.replies import Explanation, Page
from tutor.teaching.study.result_view import marked, read_as_line
from tutor.teaching.study.sitting import Sitting

_EXAMPLES = {Shape.MEASUREMENT: "like 12.3 +- 0.4 cm", Shape.SHARE: "like 3.5%"}

_PLEA = re.compile(
    r"(?:\?+|(?:please )?(?:help(?: me)?|(?:a )?hint)(?: please)?|idk|dunno|no (?:idea|clue)|not sure"
    r"|(?:i ?['’]?a?m )?(?:stuck|lost)"
    r"|(?:i )?do ?n[o'’]?t (?:know|understand|get it))[.!?]*",
    re.IGNORECASE,
)
_WHY_SET = {
    "check": ["A fresh one, to see whether that slip has gone."],
    "review": ["One from earlier, to see whether it has stuck."],
    "placement": ["Placement: one try, with no help. If you have not met this, type idk."],
}

_Body = tuple[Document, Document, str]  # a page's earlier, now and status


def page_of(
    sitting: Sitting,
    latest: Result | StepResult | None,
    remarks: Document,
    *,
    entry: str | None,
    tally: str,
    visit: int,
) -> Page:
    """`latest` is what came of an answer that was given just now."""
    if sitting.stepping:
        earlier, now, status = _steps(sitting, _verdict_of(latest) if isinstance(latest, Result) else latest)
        box_title, example = "Your answer to this step", ""
    else:
        earlier, now, status = _marks_and_hints(sitting, latest if isinstance(latest, Result) else None)
        box_title, example = "Your answer", sitting.question.kind.example or _EXAMPLES.get(sitting.question.shape, "")
    kind = sitting.question.kind
    return Page(
        visit=visit,
        title=sitting.written.title,
        place=" · ".join([*_place(sitting), tally]),
        question=sitting.question,
        asked=[*(Paragraph(text, "math") for text in _WHY_SET.get(sitting.purpose, ())), *_asked(sitting)],
        earlier=earlier,
        now=[*now, *remarks],
        status=status,
        box_title=box_title,
        example=example,
        entry=entry,
        allowed=sitting.allowed,
        costs=sitting.costs,
        picks=_picks(sitting),
        takes_several=not sitting.is_mid_steps and isinstance(kind, ChoiceKind) and kind.takes_several,
        is_placement=sitting.purpose == "placement",
        past=tuple(sitting.effort.past),
        is_explained=sitting.is_explained,
        ends_in_help=not sitting.is_explained and (sitting.stepping or sitting.effort.hints > 0) and not remarks,
    )


def _picks(sitting: Sitting) -> tuple[str, ...]:
    question = sitting.question
    if sitting.is_mid_steps:
        return tuple(ascii_lowercase[: len(sitting.steps[sitting.effort.step].options)])
    if sitting.effort.unlocked or not isinstance(question.kind, ChoiceKind):
        return ()
    return tuple(ascii_lowercase[: len(question.options)]) if question.kind.is_lettered else question.options


def _place(sitting: Sitting) -> Iterator[str]:
    if len(sitting.efforts) > 1:
        yield f"part {sitting.part + 1} of {len(sitting.efforts)}"
    if sitting.practice:
        yield "practice"
    if sitting.numbers and not sitting.purpose:
        yield "new numbers"


def _asked(sitting: Sitting) -> Document:
    question = sitting.question
    if not sitting.exercise.parts:
        return statement(question)
    earlier = [
        Paragraph(f"Your answer to ({part.label}): {result.read_as}", "note")
        for part in question.uses.values()
        if (result := sitting.results.get(part.id)) and result.counts
    ]
    return [*statement(sitting.exercise), *led_by(f"({question.label})", statement(question)), *earlier]


def _marks_and_hints(sitting: Sitting, latest: Result | None) -> _Body:
    result = latest or sitting.result
    marks, status = (marked(result), result.status) if result else ([], "")
    if sitting.fault:
        apology = f"This question cannot be marked, through no fault of yours. {sitting.fault}"
        return [], [*(marks or [Paragraph(apology)]), Paragraph("Press Ctrl+N to go on.", "math")], status
    if sitting.offers_steps:
        marks.append(Paragraph("Stuck? Press F3 to take it one step at a time.", "math"))
    hints = _hints_taken(sitting)
    if hints and not (latest or sitting.effort.unlocked):
        return marks, hints, ""
    return hints, marks, status


def _hints_taken(sitting: Sitting) -> Document:
    if sitting.effort.right or not sitting.effort.hints:
        return []
    question, document = sitting.question, []
    for number, hint in enumerate(sitting.hints[: sitting.effort.hints], 1):
        blocks: Document = authored(hint, question.images) if hint in question.hints else [Paragraph(hint)]
        document += led_by(f"Hint {number}.", blocks)
    return document


def _numbered(hints: Sequence[str], tone: str = "") -> Document:
    return [Paragraph(f"Hint {number}. {hint}", tone) for number, hint in enumerate(hints, 1)]


def _verdict_of(result: Result) -> StepResult:
    return StepResult(result.status == "correct" if result.counts else None, result.feedback)


def _steps(sitting: Sitting, verdict: StepResult | None) -> _Body:
    steps, effort = sitting.steps, sitting.effort
    step = steps[effort.step]
    now: Document = [
        Heading(f"Step {effort.step + 1} of {len(steps)}"),
        Paragraph(f"{step.question}\n{lettered(step.options)}" if step.options else step.question),
        *_numbered(step.ladder[: effort.rung], "math"),
    ]
    if verdict and not verdict.right:
        now.append(Paragraph(_setback(verdict, hinted=effort.rung > 0), "partial"))
    done = "\n".join(f"✓ {step.done}" for step in steps[: effort.step])
    return [Paragraph(done, "note")] if done else [], now, ""


def _setback(verdict: StepResult, *, hinted: bool) -> str:
    if verdict.right is None:
        return f"? {verdict.text}"
    return f"✗ {verdict.text}" if hinted else f"✗ {verdict.text} F2 gives a hint."


def is_a_plea(sitting: Sitting, text: str) -> bool:
    """For help. It may be an answer all the same, where the question wants words or has such an option."""
    options = sitting.steps[sitting.effort.step].options if sitting.is_mid_steps else sitting.question.options
    is_an_option = text.strip().casefold() in map(str.casefold, options)
    return bool(_PLEA.fullmatch(text.strip())) and not is_an_option


def under_the_box(sitting: Sitting, text: str) -> str:
    if sitting.is_right_answer(text):
        return "Enter goes on. ↑ ↓ PgUp PgDn scroll the explanation."
    if is_a_plea(sitting, text):
        return "Enter goes on." if sitting.purpose == "placement" else "Enter gives a hint."
    if sitting.is_mid_steps:
        return "Enter checks this step. F2 gives a hint, F3 leaves the steps."
    if sitting.fault:
        return "Nothing that you type here will count against you."
    if text.strip():
        return read_as_line(form_for(sitting.question), text)
    invitation = "Type your answer and press Enter."
    return f"{invitation} ↑ ↓ PgUp PgDn scroll." if sitting.effort.unlocked else invitation


def typed_in(sitting: Sitting) -> tuple[float, float] | None:
    """The student's value and uncertainty."""
    question, result = sitting.question, sitting.result
    if not (question.solved and result and result.uncertainty is not None):
        return None
    return question.model.value if result.value is None else result.value, result.uncertainty


def explanation(sitting: Sitting) -> Explanation:
    question, typed = sitting.question, typed_in(sitting)
    if not sitting.is_explained:
        return Explanation([], [])
    return Explanation(worked(question), compared(question, typed))
