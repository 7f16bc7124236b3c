"""The class report: how the scores fell, what was hard, and what the class misunderstands."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from statistics import mean, median

from tutor.classroom.exports.printouts import html_page
from tutor.classroom.results.pages.charts import methods_chart, score_chart
from tutor.classroom.results.pages.class_list import contents_of, review_list, student_list
from tutor.classroom.results.pages.letters import titled
from tutor.classroom.results.records import ClassResults, MarkedAnswer, Record, who_answered
from tutor.grading.diagnosis.catalogue import title_of
from tutor.grading.result import Status, status_of
from tutor.measurement.formatting import show
from tutor.problems.exercise import Question
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.blocks import Bars, Document, Heading, Paragraph, Table

_MOST_BARS, _MOST_IN_A_NOTE = 8, 3  # the rest are too rare to teach to
_STATUSES: tuple[Status, ...] = ("correct", "partial", "incorrect", "blank", "unreadable")
_ABOUT_BARS = (
    "Each bar counts students by their uncertainty over the key: blue earned the mark and orange did not. "
    "Answers beyond the axis are counted at its ends."
)
_OWN_KEYS = " Each student is compared with their own key; the methods' lines are for the numbers as written."


def class_report(results: ClassResults, questions: Mapping[str, Question], *, same: bool) -> str:
    records = results.records
    answers = {name: _answers(records, name) for name in questions}
    overview: Document = [
        Heading("Difficulty of each exercise, hardest first"),
        _difficulty({name: _as_settled(records, question) for name, question in questions.items()}),
        Heading("The commonest slips"),
        *_commonest_slips([answer for given in answers.values() for answer in given]),
        Heading("The methods used"),
        *_bars(_methods_used(answers, questions), Counter()),
        Heading("Each exercise's answers against the methods"),
        Paragraph(_ABOUT_BARS if same else _ABOUT_BARS + _OWN_KEYS, "note"),
    ]
    sections = [as_html([Paragraph(f"Warning. {warning}", "warning") for warning in results.warnings])]
    sections += [contents_of(records), *_scores(results), as_html(overview)]
    sections += filter(None, (_about_question(records, question) for question in questions.values()))
    sections += filter(None, (review_list(records), student_list(records)))
    return html_page(f"{results.title}: class report", sections, _head_count(records), "question")


def _answers(records: list[Record], name: str) -> list[MarkedAnswer]:
    return [record.answers[name] for record in records if name in record.answers]


def _as_settled(records: list[Record], question: Question) -> list[MarkedAnswer]:
    """With a person's scores in place of ours."""
    answers = []
    for record in records:
        answer, points = record.answers.get(question.id), record.stated(question.id).score
        if answer and points is not None and question.points:
            answer = replace(answer, score=points / question.points, status=status_of(points / question.points))
        if answer:
            answers.append(answer)
    return answers


def _head_count(records: list[Record]) -> str:
    statuses = sorted(Counter(record.status for record in records).items())
    return f"{len(records)} students: " + ", ".join(f"{count} {status}" for status, count in statuses)


def _scores(results: ClassResults) -> list[str]:
    totals = [record.total for record in results.records if record.total is not None]
    if not (totals and results.most):
        return []
    averages = f"mean {show(mean(totals))}, median {show(median(totals))}"
    summary = f"Out of {results.most:g}: {averages}, from {min(totals):g} to {max(totals):g}."
    return [as_html([Heading("Score distribution"), Paragraph(summary)]) + score_chart(totals, results.most)]


def _difficulty(answers: Mapping[str, list[MarkedAnswer]]) -> Table:
    statuses = _STATUSES
    seen = {answer.status for given in answers.values() for answer in given}
    statuses += tuple(status for status in ("unmarked", "pending") if status in seen)
    percents = {name: _mean_percent(given) for name, given in answers.items()}
    hardest_first = sorted(answers, key=lambda name: (percents[name] is None, percents[name] or 0))
    rows = (_difficulty_row(name, percents[name], answers[name], statuses) for name in hardest_first)
    return Table(("exercise", "mean score", *statuses), tuple(rows))


def _difficulty_row(
    name: str, percent: int | None, answers: list[MarkedAnswer], statuses: tuple[Status, ...]
) -> tuple[str, ...]:
    counts = Counter(answer.status for answer in answers)
    return name, "" if percent is None else f"{percent}%", *(str(counts[status]) for status in statuses)


def _mean_percent(answers: list[MarkedAnswer]) -> int | None:
    scores = [answer.score for answer in answers if answer.counts]
    return round(100 * mean(scores)) if scores else None


def _commonest(counts: Counter[str], most: int) -> list[tuple[str, int]]:
    return sorted(counts.items(), key=lambda row: (-row[1], row[0]))[:most]


def _bars(counts: Counter[str], unsure: Counter[str]) -> Document:
    rows = _commonest(counts, _MOST_BARS)
    if not rows:
        return [Paragraph("None was found.", "note")]
    notes = {name: f" ({count} only possible)" for name, count in unsure.items()}
    return [Bars(tuple((name, count / rows[0][1], f"{count}{notes.get(name, '')}") for name, count in rows))]


def _slips(answers: list[MarkedAnswer]) -> Counter[str]:
    """The slip named first for each answer."""
    return Counter(title_of(answer.diagnoses[0].id) for answer in answers if answer.diagnoses)


def _commonest_slips(answers: list[MarkedAnswer]) -> Document:
    unsure = [answer for answer in answers if answer.diagnoses and answer.diagnoses[0].confidence == "possible"]
    return _bars(_slips(answers), _slips(unsure))


def _methods_used(answers: Mapping[str, list[MarkedAnswer]], questions: Mapping[str, Question]) -> Counter[str]:
    used = Counter[str]()
    for name, question in questions.items():
        if question.tests_method:
            used.update(_method_used(answer, question) for answer in answers[name] if answer.counts)
    return used


def _method_used(answer: MarkedAnswer, question: Question) -> str:
    if not answer.matches:
        return "no method gives it"
    first, *others = answer.matches
    if answer.marks.get("uncertainty") and not question.policy.any_method:
        return f"{next((method for method in answer.matches if method in question.policy.method), first)}, as asked"
    return f"{first}, or one that agrees" if others else first


def _about_question(records: list[Record], question: Question) -> str:
    answered = who_answered(records, question.id)
    if not answered:
        return ""
    answers = _answers(answered, question.id)
    counts = Counter(str(answer.read_as) for answer in answers) if question.options else _slips(answers)
    document: Document = [Heading(titled(question), 3)]
    if commonest := _commonest(counts, _MOST_IN_A_NOTE):
        document.append(Paragraph("; ".join(f"{what}: {count}" for what, count in commonest), "note"))
    return as_html(document) + methods_chart(answered, question)
