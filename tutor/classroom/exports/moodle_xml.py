"""A set as Moodle cloze questions, with variants, and our diagnoses as feedback on the wrong numbers."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from html import escape
from itertools import filterfalse, product
from xml.etree import ElementTree

from tutor.classroom.exports.moodle_boxes import IN_FIELD, box_power
from tutor.classroom.exports.quiz_variants import distinct_variants
from tutor.classroom.variant_tags import variant_tag
from tutor.errors import listed, printable
from tutor.grading.choices import right_options
from tutor.grading.diagnosis.catalogue import catalogue_for
from tutor.grading.diagnosis.matching import name_uncertainty_slips
from tutor.grading.diagnosis.wording import uncertainty_slip_text
from tutor.grading.figures.figure_key import FigureKey
from tutor.grading.key import Key, key_for
from tutor.grading.typed_number import TypedNumber
from tutor.measurement.rounding import decimal_of, last_place, round_to_figures, round_to_place
from tutor.measurement.units import superscript
from tutor.problems.exercise import Exercise, Question
from tutor.problems.kind import Blank, ChoiceKind, Shape, WrittenKind
from tutor.problems.problem_set import ProblemSet
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.blocks import Paragraph
from tutor.teaching.solutions.solution import worked
from tutor.teaching.solutions.statement import statement

CANNOT_CARRY = (
    "Moodle cannot carry the unit and presentation marks, percentages or other units in place of the number asked "
    "for, follow-through between boxes or parts, diagnoses of wrong values, steps, hints or plots."
)
_MOST_SLIPS = 25  # the commonest; more would swell the file for feedback that nobody sees
_LIKELY_RATIOS = (1e-3, 1e3)  # of a slip's result to the key; past these a student would notice
_TYPEABLE = (Decimal("1e-9"), Decimal("1e12"))
_THREE_FIGURES = Decimal(200)  # a slip typed to three figures may be off by one part in this
_EXACT_SLACK = 1e-3  # the share by which a value with no uncertainty may be off
_WEIGHT = 8  # for each point, since Moodle's weights are whole numbers


def _number(number: Decimal) -> str:
    return f"{number.normalize():f}"


def _field(weight: float, kind: str, options: list[str]) -> str:
    return f"{{{max(1, round(weight))}:{kind}:{'~'.join(dict.fromkeys(options))}}}"


def _near(number: Decimal, tolerance: Decimal, words: str, mark: str = "=") -> str:
    return f"{mark}{_number(number)}:{_number(round_to_figures(tolerance, 3))}#{words.translate(IN_FIELD)}"


def _shown(rounded: Decimal) -> str:
    """To come first in its box: Moodle shows that option as the correct answer."""
    return f"={rounded:f}:0#Right."


def _nearest(number: Decimal, place: int) -> list[Decimal]:
    """Both neighbours, at a tie."""
    rounded = round_to_place(number, place)
    is_tie = 2 * abs(rounded - number) == Decimal(1).scaleb(place)
    return [rounded, 2 * number - rounded] if is_tie else [rounded]


def _rounded_value(key: Key, scale: float) -> Decimal:
    value, uncertainty, _ = next(key.values())
    exact = decimal_of(value / scale, 12)
    if not uncertainty:
        rounded = round_to_place(exact, exact.adjusted() - 2)
        return exact.normalize() if rounded == exact else rounded
    place = last_place(key.policy.rounding.uncertainty(uncertainty / scale))
    return round_to_place(exact, min(place, decimal_of(uncertainty / scale).adjusted() + 1))


def _value_box(key: Key, scale: float, weight: float) -> str:
    options = [_shown(_rounded_value(key, scale))]
    for value, uncertainty, slack in key.values():
        exact = decimal_of(value / scale, 12)
        if uncertainty:
            window, place = uncertainty / 10, decimal_of(uncertainty / scale).adjusted()
        else:
            window, place = abs(value) * _EXACT_SLACK, exact.adjusted() - 2
        options.append(_near(exact, decimal_of(max(window, slack) / scale), "Right."))
        rounded = (typed for coarser in (0, 1) for typed in _nearest(exact, place + coarser))
        options += [_near(typed, Decimal(0), "Right.") for typed in rounded]
    return _field(weight, "NUMERICAL", [*options, "%0%*#Not right. Put the numbers in again, watching the units."])


def _figures_box(figures: FigureKey, power: int, weight: float) -> str:
    """A box for text, since one for a number cannot tell 2.50 from 2.5."""
    value, spellings = decimal_of(figures.value).scaleb(-power), []
    for answer in figures.answers:
        place = last_place(answer) - power
        for typed in _nearest(value, place):
            spellings += _spellings(round_to_place(typed, place))
    options = [f"={spelling}#Right." for spelling in spellings]
    return _field(weight, "SHORTANSWER", [*options, "%0%*#Not right. Check the digits, and how many you kept."])


def _spellings(number: Decimal) -> list[str]:
    plain, (digits, power) = f"{number:f}", f"{number:e}".replace("+", "").split("e")
    spellings = [plain, f"{digits}e{power}", f"{digits}x10^{power}", f"{digits} x 10^{power}"]
    if last_place(number) == 0:
        spellings.append(f"{plain}.")
    if abs(number) < 1 and number:
        spellings.append(plain.replace("0.", ".", 1))
    return [*spellings, plain.replace(".", ",")]


def _uncertainty_box(key: Key, scale: float, weight: float) -> str:
    rounded = key.policy.rounding.uncertainty(key.accepted[0].uncertainty / scale)
    options = [_shown(rounded), *_right_uncertainties(key, scale), *_slips(key, scale)]
    return _field(weight, "NUMERICAL", [*options, "%0%*#Not right. Work it through one input at a time."])


def _is_right(typed: Decimal, key: Key, scale: float) -> bool:
    number, up = TypedNumber(typed, scale), key.policy.rounding.up
    return any(number.covers(target.uncertainty, target.tolerance, up=up) for target in key.accepted)


def _right_uncertainties(key: Key, scale: float) -> Iterator[str]:
    ways = {False, key.policy.rounding.up}
    for target in key.accepted:
        exact, tolerance = decimal_of(target.uncertainty / scale, 6), target.tolerance
        yield _near(exact, exact * tolerance, "Right.")
        ends = (exact * (1 - tolerance), exact, exact * (1 + tolerance))
        rounded = {round_to_figures(end, figures, up=up) for end, figures, up in product(ends, (1, 2), ways)}
        for end, figures in product(ends, (1, 2)):
            place = end.adjusted() - figures + 1
            rounded |= {round_to_figures(typed, figures) for typed in _nearest(end, place)}
        yield from (_near(typed, Decimal(0), "Right.") for typed in sorted(rounded) if _is_right(typed, key, scale))


def _slips(key: Key, scale: float) -> Iterator[str]:
    told = set()
    for number, figures in product(_likely_wrong_numbers(key), (1, 2, 3)):
        typed = round_to_figures(decimal_of(number / scale), figures)
        if typed in told or _is_right(typed, key, scale) or not _TYPEABLE[0] < typed < _TYPEABLE[1]:
            continue
        named = name_uncertainty_slips(TypedNumber(typed, scale), key, relative=key.shape is Shape.SHARE, firm=False)
        if named:
            told.add(typed)
            words = key.policy.feedback.get(named[0].id, uncertainty_slip_text(named[0], key))
            yield _near(typed, typed / _THREE_FIGURES if figures == 3 else Decimal(0), words, "%0%")


def _likely_wrong_numbers(key: Key) -> list[float]:
    numbers, (low, high) = [candidate.number for candidate in catalogue_for(key).uncertainties], _LIKELY_RATIOS
    return [number for number in numbers if low < number / (key.accepted[0].uncertainty or 1) < high][:_MOST_SLIPS]


def _choice_box(question: Question, weight: float) -> str:
    right = right_options(question)
    is_several = isinstance(question.kind, ChoiceKind) and question.kind.takes_several
    wrong = f"%{-100 / max(len(question.options) - len(right), 1):.0f}%" if is_several else "%0%"
    options = [
        f"{'=' if index in right else wrong}{text.translate(IN_FIELD)}" for index, text in enumerate(question.options)
    ]
    return _field(weight, "MULTIRESPONSE" if is_several else "MULTICHOICE", options)


def _blank_box(blank: Blank, weight: float) -> str:
    options = [_near(decimal_of(number, 12), decimal_of(window), "Right.") for number, window in blank.right]
    number, window = blank.right[0]
    if window:
        options.insert(0, _shown(round_to_place(decimal_of(number, 12), decimal_of(window).adjusted())))
    return f"{escape(blank.before)} {_field(weight, 'NUMERICAL', [*options, '%0%*#Not right.'])} {escape(blank.after)}"


def is_beyond_boxes(question: Question) -> bool:
    """Whether a platform cannot mark it."""
    return isinstance(question.kind, WrittenKind) and not question.kind.blanks(question)


def _boxes(question: Question) -> str:
    weights, total = question.policy.weights, _WEIGHT * question.points
    if question.shape is Shape.CHOICE:
        return _choice_box(question, total)
    if isinstance(question.kind, WrittenKind):
        blanks = question.kind.blanks(question)
        return " ".join(_blank_box(blank, total / len(blanks)) for blank in blanks)
    key, power = key_for(question), box_power(question)
    scale, share = 10.0**power, weights["value"] / (weights["value"] + weights["uncertainty"])
    if question.shape is Shape.SHARE:
        return _uncertainty_box(key, abs(key.value) / key.out_of, total) + ("" if key.is_fraction else " %")
    if key.figures:
        boxes = _figures_box(key.figures, power, total)
    elif question.shape is Shape.NUMBER:
        boxes = _value_box(key, scale, total)
    elif question.shape is Shape.UNCERTAINTY:
        boxes = _uncertainty_box(key, scale, total)
    else:
        boxes = f"( {_value_box(key, scale, total * share)} ± {_uncertainty_box(key, scale, total * (1 - share))} )"
    if power:
        boxes += f" × 10{superscript(power)}"
    return f"{boxes} {escape(key.unit.text)}"


def _inert(html: str) -> str:
    """A brace in the wording must not open a cloze field."""
    return html.replace("{", "&#123;").replace("}", "&#125;")


def _child(parent: ElementTree.Element, tag: str, text: str, **attributes: str) -> None:
    ElementTree.SubElement(ElementTree.SubElement(parent, tag, attributes), "text").text = (
        printable(text).replace("\uffff", "").replace("\ufffe", "")
    )


def _add_cloze(quiz: ElementTree.Element, exercise: Exercise, number: int) -> None:
    stem = statement(exercise, formula=False) if exercise.parts else []
    pieces, answers = [_inert(as_html([Paragraph(variant_tag(exercise), "note"), *stem]))], []
    for question in filterfalse(is_beyond_boxes, exercise.questions):
        pieces += [_inert(as_html(statement(question, formula=False))), f"<p>{_boxes(question)}</p>"]
        answers.append(f"<p>{escape(question.model_answer)}</p><pre>{escape(as_text(worked(question), 76))}</pre>")
    element = ElementTree.SubElement(quiz, "question", type="cloze")
    _child(element, "name", f"{exercise.id} {number:02}")
    _child(element, "questiontext", "\n".join(pieces), format="html")
    _child(element, "generalfeedback", _inert("".join(answers)), format="html")


def _add_essay(quiz: ElementTree.Element, exercise: Exercise, question: Question, number: int) -> None:
    stem = statement(exercise, formula=False) if exercise.parts else []
    element = ElementTree.SubElement(quiz, "question", type="essay")
    _child(element, "name", f"{question.id} {number:02}")
    text = as_html([Paragraph(variant_tag(exercise, question.id), "note"), *stem, *statement(question)])
    _child(element, "questiontext", text, format="html")
    for tag in ("generalfeedback", "graderinfo"):
        _child(element, tag, f"<pre>{escape(as_text(worked(question), 76))}</pre>", format="html")
    for tag, setting in (("defaultgrade", f"{question.points:g}"), ("responseformat", "plain")):
        ElementTree.SubElement(element, tag).text = setting


def moodle_note(problems: ProblemSet) -> str:
    beyond = [name for name, question in problems.questions.items() if is_beyond_boxes(question)]
    essays = (
        f" It cannot mark {listed(beyond)}: each is an essay question, in a category of its own, for a person to mark."
    )
    return CANNOT_CARRY + (essays if beyond else "")


def moodle_xml(problems: ProblemSet, variants: int) -> str:
    """A category for each exercise, so that a quiz can draw one variant at random from each."""
    quiz = ElementTree.Element("quiz")

    def add_category(name: str) -> None:
        category = ElementTree.SubElement(quiz, "question", type="category")
        _child(category, "category", f"$course$/top/{escape(problems.title).replace('/', '//')}/{name}")

    for name, written in problems.items():
        if not all(map(is_beyond_boxes, written.questions)):
            add_category(name)
            for number, exercise in enumerate(distinct_variants(written, variants, "moodle"), 1):
                _add_cloze(quiz, exercise, number)
        for question in filter(is_beyond_boxes, written.questions):
            add_category(question.id)
            _add_essay(quiz, written, question, 1)
    ElementTree.indent(quiz)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(quiz, "unicode")}\n'
