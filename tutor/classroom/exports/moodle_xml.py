"""A set as Moodle cloze questions, with variants, and our diagnoses as feedback on the wrong numbers."""

from __future__ import annotations

from decimal import Decimal
from html import escape
from xml.etree import ElementTree

from tutor.errors import printable
from tutor.grading.choices import right_options
from tutor.grading.diagnosis.catalogue import catalogue_for
from tutor.grading.diagnosis.matching import name_uncertainty_slips
from tutor.grading.diagnosis.wording import uncertainty_slip_text
from tutor.grading.key import Key, key_for
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.rounding import decimal_of, round_to_figures, round_to_place
from tutor.measurement.units import superscript
from tutor.problems.exercise import Question
from tutor.problems.kind import Shape
from tutor.problems.problem_set import ProblemSet
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.blocks import Paragraph
from tutor.teaching.solutions.solution import worked
from tutor.teaching.solutions.statement import statement
from tutor.teaching.variants import variant

CANNOT_CARRY = (
    "Moodle cannot carry the unit and presentation marks, percentages or other units in place of the number asked "
    "for, follow-through between boxes or parts, diagnoses of wrong values, steps, hints or plots."
)
# These end or escape a cloze field, and Moodle decodes entities inside one, so look-alikes stand in.
_IN_FIELD = str.maketrans("{}~#\\<>&\n", "()≈＃∖‹›＆ ")
_MOST_SLIPS = 25


def box_power(question: Question) -> int:
    """The power of ten printed after the boxes. Moodle's fixed slack would swamp very small numbers."""
    key = key_for(question)
    # Quizzes already exported are graded by this too, so for s it must go on using the result's own uncertainty.
    uncertainty = question.propagated.uncertainty if key.rule else key.uncertainty
    size = abs(key.value) or uncertainty
    awkward = 0 < uncertainty < 1e-5 or not 1e-3 <= (size or 1) < 1e6
    return decimal_of(size).adjusted() if awkward and question.shape is not Shape.SHARE else 0


def _number(number: Decimal) -> str:
    return f"{number.normalize():f}"


def _field(weight: float, kind: str, options: list[str]) -> str:
    return f"{{{max(1, round(weight))}:{kind}:{'~'.join(dict.fromkeys(options))}}}"


def _near(number: Decimal, tolerance: Decimal, words: str, mark: str = "=") -> str:
    return f"{mark}{_number(number)}:{_number(round_to_figures(tolerance, 3))}#{words.translate(_IN_FIELD)}"


def _value_box(key: Key, scale: float, weight: float) -> str:
    options = []
    for value, spread, slack in key.values():
        exact = decimal_of(value / scale, 12)
        options.append(
            _near(exact, decimal_of(max(spread / 10, slack, 0 if spread else abs(value) * 1e-3) / scale), "Right.")
        )
        first = decimal_of(spread / scale).adjusted() if spread else exact.adjusted() - 2
        options += [_near(round_to_place(exact, first + coarser), Decimal(0), "Right.") for coarser in (0, 1)]
    return _field(weight, "NUMERICAL", [*options, "%0%*#Not right. Put the numbers in again, watching the units."])


def _spread_box(key: Key, scale: float, weight: float) -> str:
    up, targets = key.policy.rounding.up, [(target.uncertainty, target.tolerance) for target in key.accepted]

    def is_right(typed: Decimal) -> bool:
        return any(TypedNumber(typed, scale).covers(number, tolerance, up=up) for number, tolerance in targets)

    options = []
    for number, tolerance in targets:
        exact = decimal_of(number / scale, 6)
        options.append(_near(exact, exact * tolerance, "Right."))
        ends = (exact * (1 - tolerance), exact, exact * (1 + tolerance))
        rounded = {round_to_figures(end, figures, up=way) for end in ends for figures in (1, 2) for way in {False, up}}
        options += [_near(each, Decimal(0), "Right.") for each in sorted(rounded) if is_right(each)]
    told = set()
    slips = [each for each in catalogue_for(key).uncertainties if 1e-3 < each.number / (targets[0][0] or 1) < 1e3]
    for candidate in slips[:_MOST_SLIPS]:
        for figures in (1, 2, 3):
            typed = round_to_figures(decimal_of(candidate.number / scale), figures)
            if typed in told or is_right(typed):
                continue
            found = name_uncertainty_slips(
                TypedNumber(typed, scale), key, relative=key.shape is Shape.SHARE, firm=False
            )
            if found and Decimal("1e-9") < typed < Decimal("1e12"):
                told.add(typed)
                words = key.policy.feedback.get(found[0].id, uncertainty_slip_text(found[0], key))
                options.append(_near(typed, typed / 200 * (figures == 3), words, "%0%"))
    return _field(weight, "NUMERICAL", [*options, "%0%*#Not right. Work it through one input at a time."])


def _boxes(question: Question) -> str:
    weights, total = question.policy.weights, 8 * question.points
    if question.options:
        right = right_options(question)
        options = [
            f"{'=' if index in right else '%0%'}{text.translate(_IN_FIELD)}"
            for index, text in enumerate(question.options)
        ]
        return _field(total, "MULTICHOICE", options)
    key, power = key_for(question), box_power(question)
    scale, share = 10.0**power, weights["value"] / (weights["value"] + weights["uncertainty"])
    if question.shape is Shape.SHARE:
        return f"{_spread_box(key, abs(key.value) / 100, total)} %"
    if question.shape is Shape.NUMBER:
        boxes = _value_box(key, scale, total)
    elif question.shape is Shape.UNCERTAINTY:
        boxes = _spread_box(key, scale, total)
    else:
        boxes = f"( {_value_box(key, scale, total * share)} ± {_spread_box(key, scale, total * (1 - share))} )"
    return f"{boxes}{f' × 10{superscript(power)}' if power else ''} {escape(key.unit.text)}"


def _inert(html: str) -> str:
    """A brace in the wording must not open a cloze field."""
    return html.replace("{", "&#123;").replace("}", "&#125;")


def _child(parent: ElementTree.Element, tag: str, text: str, **attributes: str) -> None:
    ElementTree.SubElement(ElementTree.SubElement(parent, tag, attributes), "text").text = (
        printable(text).replace("\uffff", "").replace("\ufffe", "")
    )


def moodle_xml(problems: ProblemSet, variants: int) -> str:
    """A category for each exercise, so that a quiz can draw one variant at random from each."""
    quiz = ElementTree.Element("quiz")
    for name, written in problems.items():
        category = ElementTree.SubElement(quiz, "question", type="category")
        _child(category, "category", f"$course$/top/{escape(problems.title).replace('/', '//')}/{name}")
        distinct = {str(written.numbers): written}
        for index in range(3 * variants):
            if len(distinct) < variants:
                distinct.setdefault(str((fresh := variant(written, f"moodle {index}")).numbers), fresh)
        for number, exercise in enumerate(distinct.values(), 1):
            pieces = [
                _inert(
                    as_html(
                        [Paragraph(f"[{name}]", "note"), *statement(exercise, formula=False) * bool(exercise.parts)]
                    )
                )
            ]
            answers = []
            for question in exercise.questions:
                pieces += [_inert(as_html(statement(question, formula=False))), f"<p>{_boxes(question)}</p>"]
                answers.append(
                    f"<p>{escape(question.model_answer)}</p><pre>{escape(as_text(worked(question), 76))}</pre>"
                )
            element = ElementTree.SubElement(quiz, "question", type="cloze")
            _child(element, "name", f"{name} {number:02}")
            _child(element, "questiontext", "\n".join(pieces), format="html")
            _child(element, "generalfeedback", _inert("".join(answers)), format="html")
    ElementTree.indent(quiz)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(quiz, "unicode")}\n'
