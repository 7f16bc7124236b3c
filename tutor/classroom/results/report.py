"""The class report: how the scores fell, what was hard, and what the class misunderstands."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Mapping
from statistics import mean, median

from tutor.classroom.exports.printouts import html_page
from tutor.classroom.results.marker import Record
from tutor.grading.diagnosis.catalogue import title_of
from tutor.grading.key import key_for
from tutor.measurement.formatting import show
from tutor.problems.exercise import Question
from tutor.propagation.methods import METHODS
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.blocks import Bars, Document, Heading, Paragraph, Table
from tutor.teaching.documents.svg_plots import box, label, line, svg

_AGREE = 1.06  # answers within this factor are the same answer, rounding apart
_FEWEST = 3
_BINS = 61


def _answered(records: list[Record], name: str) -> list[Record]:
    return [r for r in records if r["answers"].get(name, {}).get("status") in ("correct", "partial", "incorrect")]


def consensus(records: list[Record], question: Question) -> str:
    """A warning if most of the class agrees on something other than the key."""
    name, answered = question.id, _answered(records, question.id)
    wrong = [r for r in answered if r["answers"][name]["status"] != "correct"]
    groups: list[tuple[str, list[Record]]] = []
    if question.options and wrong:
        (usual, _), *_ = Counter(r["answers"][name]["read_as"] for r in wrong).most_common(1)
        groups.append(("an answer", [r for r in wrong if r["answers"][name]["read_as"] == usual]))
    for index, (mark, what) in enumerate((("value", "a value"), ("uncertainty", "an uncertainty"))):
        pairs = [
            (r["ratios"][name][index], r)
            for r in wrong
            if r["answers"][name]["marks"][mark] is False and r["ratios"][name][index]
        ]
        pairs.sort(key=lambda pair: pair[0])
        ratios = [ratio for ratio, _ in pairs]
        spans = [
            (start, bisect_right(ratios, ratio + abs(ratio) * (_AGREE**2 - 1) / (6 if mark == "value" else 1)))
            for start, ratio in enumerate(ratios)
        ]
        start, end = max(spans, key=lambda span: span[1] - span[0], default=(0, 0))
        groups.append((what, [record for _, record in pairs[start:end]]))
    for what, group in groups:
        if len(group) >= _FEWEST and 2 * len(group) > len(answered):
            answer = group[len(group) // 2]["answers"][name]
            slip = (
                f" It fits this slip: {title_of(answer['diagnoses'][0]['id']).lower()}." if answer["diagnoses"] else ""
            )
            if answer["diagnoses"] and answer["diagnoses"][0]["id"] == "other-method" and answer["matches"]:
                slip = f" That is the result by {answer['matches'][0]}."
            return (
                f"{name}: {len(group)} of the {len(answered)} who answered agree on {what} that is not the key, such "
                "as "
                f"{answer['read_as']}.{slip} Check the key and the wording, and how it was taught."
            )
    return ""


def _columns(counts: list[int], labels: list[str]) -> str:
    step, top, shapes = 660 / len(counts), max(counts) or 1, []
    for index, count in enumerate(counts):
        x, height = 10 + index * step, count / top * 110
        shapes += [box(x + 3, 130 - height, step - 6, height), label(x + step / 2, 142, labels[index], "middle")]
        shapes += [label(x + step / 2, 120 - height, str(count), "middle")] * bool(count)
    return svg(155, "Score distribution", [*shapes, line(10, 130, 670, 130)])


def _against_methods(records: list[Record], question: Question) -> str:
    """The class's uncertainties over the key, on a logarithmic axis, with a line for each method."""
    name, key = question.id, key_for(question)
    marks = [(r["ratios"][name][1], r["answers"][name]["marks"]["uncertainty"]) for r in records]
    marks = [(ratio, right) for ratio, right in marks if ratio]
    if not marks or not key.uncertainty or not question.tests_method:
        return ""
    methods = {m: found / key.uncertainty for m in METHODS if (found := key.propagated.comparison[m].uncertainty)}
    reach = max(4.0, *(min(1.2 * max(r, 1 / r), 20.0) for r in (*methods.values(), *(ratio for ratio, _ in marks))))
    left, step, floor = 20, 640 / _BINS, 100

    def place(ratio: float) -> float:
        return min(max((math.log(ratio) / math.log(reach) + 1) / 2 * _BINS, 0.5), _BINS - 0.5)

    counts = Counter((int(place(ratio)), bool(right)) for ratio, right in marks)
    totals = Counter(int(place(ratio)) for ratio, _ in marks)
    top, shapes = max(totals.values()), [line(left, floor, left + 640, floor)]
    for column in sorted(totals):
        good, bad = (counts[column, right] / top * 80 for right in (True, False))
        x = left + column * step
        shapes += [box(x + 1, floor - good, step - 2, good), box(x + 1, floor - good - bad, step - 2, bad, "wrong")]
        shapes += [label(x + step / 2, floor - good - bad - 8, str(totals[column]), "middle")] * (
            totals[column] >= max(totals[column - 1] + 1, totals[column + 1], top / 10)
        )
    for tick in (0.1, 0.2, 0.5, 1, 2, 5, 10):
        if 1 / reach < tick < reach:
            x = left + place(tick) * step
            shapes += [
                line(x, floor, x, floor + 5),
                label(x, floor + 14, "key" if tick == 1 else f"× {tick:g}", "middle"),
            ]
    for row, (method, ratio) in enumerate(sorted(methods.items(), key=lambda each: -each[1])):
        x, y = left + place(ratio) * step, floor + 36 + 16 * row
        text = f"{method} {key.propagated.comparison.said(method)}" + " (asked for)" * (
            method in key.propagated.methods and not question.policy.any_method
        )
        shapes += [
            line(x, floor + 22, x, y, "axis dashed"),
            label(x + (5 if x < 450 else -5), y, text, "start" if x < 450 else "end"),
        ]
    return svg(floor + 36 + 16 * len(methods), f"The class's uncertainties for {name}, against each method", shapes)


def _tally(counts: Counter[str], unsure: Counter[str] | None = None) -> Document:
    rows = sorted(counts.items(), key=lambda row: (-row[1], row[0]))[:8]
    if not rows:
        return [Paragraph("None was found.", "note")]
    notes = {name: f" ({count} only possible)" for name, count in (unsure or {}).items()}
    return [Bars(tuple((name, count / rows[0][1], f"{count}{notes.get(name, '')}") for name, count in rows))]


def _method_used(answer: Record, question: Question) -> str:
    if not answer["matches"]:
        return "no method gives it"
    if answer["marks"]["uncertainty"] and not question.policy.any_method:
        return f"{next((m for m in answer['matches'] if m in question.policy.method), answer['matches'][0])}, as asked"
    return str(answer["matches"][0]) + (", or one that agrees" if len(answer["matches"]) > 1 else "")


def _slips(answers: list[Record], confidence: str = "") -> Counter[str]:
    """The slip named first for each answer."""
    first = (answer["diagnoses"][0] for answer in answers if answer["diagnoses"])
    return Counter(title_of(each["id"]) for each in first if confidence in ("", each["confidence"]))


def class_report(
    title: str, records: list[Record], questions: Mapping[str, Question], warnings: list[str], *, same: bool
) -> str:
    totals = [record["total"] for record in records if record["total"] is not None]
    most = sum(question.points for question in questions.values())
    statuses = Counter(record["status"] for record in records)
    subtitle = f"{len(records)} students: " + ", ".join(
        f"{count} {status}" for status, count in sorted(statuses.items())
    )
    sections = [as_html([Paragraph(f"Warning. {warning}", "warning") for warning in warnings])]
    if totals and most:
        bins = Counter(min(int(total / most * 10 + 1e-9), 9) for total in totals)
        summary = (
            f"Out of {most:g}: mean {show(mean(totals))}, median {show(median(totals))}, from {min(totals):g} to "
            f"{max(totals):g}."
        )
        chart = _columns(
            [bins[index] for index in range(10)], [f"{10 * i}–{10 * i + 9 + (i == 9)}%" for i in range(10)]
        )
        sections.append(as_html([Heading("Score distribution"), Paragraph(summary)]) + chart)
    answered = {name: _answered(records, name) for name in questions}
    answers = {name: [record["answers"][name] for record in group] for name, group in answered.items()}
    rows = []
    for name, given in answers.items():
        kinds = Counter(r["answers"][name]["status"] for r in records if name in r["answers"])
        average = f"{mean(answer['score'] for answer in given):.0%}" if given else ""
        rows.append(
            (name, average, *(str(kinds[kind]) for kind in ("correct", "partial", "incorrect", "blank", "unreadable")))
        )
    rows.sort(key=lambda row: int(row[1][:-1] or 101))
    every = [answer for given in answers.values() for answer in given]
    used = Counter(
        _method_used(a, questions[name])
        for name, given in answers.items()
        for a in given
        if questions[name].tests_method
    )
    sections.append(
        as_html(
            [
                Heading("Difficulty of each exercise, hardest first"),
                Table(
                    ("exercise", "mean score", "correct", "partial", "incorrect", "blank", "unreadable"), tuple(rows)
                ),
                Heading("The commonest slips"),
                *_tally(_slips(every), _slips(every, "possible")),
                Heading("The methods used"),
                *_tally(used),
                Heading("Each exercise's answers against the methods"),
                Paragraph(
                    "Each bar counts students by their uncertainty over the key: blue earned the mark and orange did "
                    "not. "
                    "Answers beyond the axis are counted at its ends."
                    + " Each student is compared with their own key; the methods' lines are for the numbers as written."
                    * (not same),
                    "note",
                ),
            ]
        )
    )
    for name, question in questions.items():
        if answered[name]:
            plot = "" if question.options else _against_methods(answered[name], question)
            picks = (
                Counter(answer["read_as"] for answer in answers[name]) if question.options else _slips(answers[name])
            )
            common = "; ".join(
                f"{what}: {count}" for what, count in sorted(picks.items(), key=lambda row: (-row[1], row[0]))[:3]
            )
            heading = Heading(name if question.title == name else f"{question.title} ({name})", 3)
            sections.append(as_html([heading, *[Paragraph(common, "note")] * bool(common)]) + plot)
    return html_page(f"{title}: class report", sections, subtitle, "question")
