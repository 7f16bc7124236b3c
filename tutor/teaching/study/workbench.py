"""What a student may consult inside an exercise, at no cost."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from tutor.measurement.formatting import share_text, show
from tutor.problems.exercise import Question
from tutor.propagation.analysis import Analysis
from tutor.propagation.inputs.distributions import ONE_SIGMA
from tutor.propagation.monte_carlo.simulation import Trials
from tutor.teaching.concepts.cards import glossary, rule_card
from tutor.teaching.documents.blocks import Bullets, Document, Paragraph, Table
from tutor.teaching.solutions.plots import histogram
from tutor.teaching.study.progress import Attempt
from tutor.teaching.study.sitting import Sitting

_TRIALS = (20, 100, 1000, 10_000, 100_000)
_USUAL_TRIALS, _MOST_TRIALS = 10_000, 1_000_000
_ANSWERS_SHOWN = 30
_SIGNS = {"correct": "✓", "partial": "◐", "incorrect": "✗", "pending": "?"}


def needs_a_simulator(question: Question) -> bool:
    """Not where the student has something to supply or to read off a drawing, since it would do that for them."""
    policy = question.policy
    if question.solved is None or policy.method[0] != "monte-carlo" or policy.any_method:
        return False
    return not (policy.hide or any(given.drawn for given in question.model.inputs.values()))


@dataclass
class Simulator:
    """It runs the trials and reports on them. Which figure answers the question is left to the student."""

    question: Question
    trials: int = 0
    seed: int = 1

    def __post_init__(self) -> None:
        self.trials = self.trials or min(self.question.trials or _USUAL_TRIALS, _MOST_TRIALS)

    def rerun(self) -> None:
        self.seed += 1

    def change_trials(self) -> None:
        self.trials = next((count for count in _TRIALS if count > self.trials), _TRIALS[0])

    def document(self) -> Document:
        analysis = Analysis(self.question.model, Trials(self.trials, self.seed))
        outcomes, opening = analysis.simulation.outcomes, f"Run {self.seed}: {self.trials:,} trials."
        if outcomes is None:
            return [Paragraph(f"{opening} None of them has a result.", "result")]
        rows = [
            ("mean", analysis.level(outcomes.mean)),
            ("standard deviation", show(outcomes.sd, 3, analysis.model.unit)),
        ]
        for name, share in (("the middle 68%", ONE_SIGMA), ("the middle 95%", 0.95)):
            rows.append((name, " to ".join(map(analysis.level, outcomes.interval(share)))))
        if outcomes.invalid_fraction:
            rows.append(("trials with no result", share_text(outcomes.invalid_fraction)))
        told = f"{opening} Each draws every input at random, and works out the result."
        return [Paragraph(told), *histogram(analysis), Table(("of the results", ""), tuple(rows))]


def past_answers(sitting: Sitting) -> Document:
    """To this exercise, in every sitting."""
    attempts = [
        one for one in sitting.progress.attempts() if one.exercise == sitting.written.id and one.status in _SIGNS
    ]
    lines = [_line(attempt, sitting) for attempt in attempts[-_ANSWERS_SHOWN:]]
    return [Bullets(tuple(lines))] if lines else [Paragraph("You have not answered this one yet.")]


def _line(attempt: Attempt, sitting: Sitting) -> str:
    label = attempt.question.removeprefix(attempt.exercise)[1:]
    part, numbers = (
        f"({label}) " if label else "",
        "" if attempt.numbers == sitting.numbers else "  (with other numbers)",
    )
    return f"{_SIGNS[attempt.status]} {part}{attempt.answer}{numbers}"


REFERENCES: dict[str, Callable[[Sitting], Document]] = {
    "The rule card": lambda sitting: rule_card(sitting.question)[1:],
    "The glossary": lambda sitting: glossary(sitting.question)[1:],
    "Your answers to this exercise": past_answers,
}
