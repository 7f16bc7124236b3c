"""A set as a QTI 1.2 quiz for Canvas: a question group for each exercise, holding its variants.

Canvas could mark a typed answer only by its spelling, and would call right ones wrong. So those are essay questions,
which it leaves unmarked, and `errbar grade` marks the student analysis.
"""

from __future__ import annotations

import base64
import hashlib
import re
from string import ascii_lowercase
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from tutor.classroom.exports.quiz_variants import distinct_variants
from tutor.classroom.uploads.upload import zip_of
from tutor.classroom.variant_tags import variant_tag
from tutor.errors import listed, printable
from tutor.grading.choices import right_options
from tutor.problems.exercise import Exercise, Question
from tutor.problems.kind import ChoiceKind
from tutor.problems.problem_set import ProblemSet
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.blocks import Document, Paragraph
from tutor.teaching.solutions.statement import whole_statement

_NOTE = (
    "Import it into Canvas as a QTI .zip file. Canvas marks only exercises that are one choice among options. The rest "
    "are essay questions: download the quiz's student analysis, and give it to errbar grade. Canvas cannot carry our "
    "marks, diagnoses, steps or hints."
)
_TYPING = "Type plain text, with no formatting: +- will do for ±, and ^ makes a power."
_LONGEST_TEXT = 16_384  # characters of HTML that Canvas keeps for a question
_RESPONSE = "response1"
_EMBEDDED = re.compile(r'<img src="data:image/(\w+)[^;"]*;base64,([^"]*)"')
_DRAWING = re.compile(r'<svg [^>]*?aria-label="([^"]*)".*?</svg>', re.DOTALL)
_BLOCK_END = re.compile(r"(</(?:t[dhr]|li)>|<br>)")

_Images = dict[str, bytes]  # by their place in the zip


def qti_zip(problems: ProblemSet, variants: int) -> bytes:
    # Canvas replaces an earlier import that has the same identifier, so another set must have another.
    name, images = _identifier(problems.title, *problems), _Images()
    root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    quiz = SubElement(root, "assessment", ident=name, title=problems.title)
    _add_fields(quiz, cc_maxattempts="1")
    section = SubElement(quiz, "section", ident="root_section")
    for written in problems.values():
        group = _add_group(section, written, _identifier(name, written.id))
        for number, exercise in enumerate(distinct_variants(written, variants, "qti"), 1):
            item = SubElement(group, "item", ident=f"{group.get('ident')}_{number}", title=f"{written.id} {number:02}")
            _fill_item(item, exercise, images)
    documents = {
        "imsmanifest.xml": _manifest(name, images),
        f"{name}/{name}.xml": root,
        f"{name}/assessment_meta.xml": _settings(name, problems),
    }
    return zip_of({**{path: _xml(element) for path, element in documents.items()}, **images})


def qti_note(problems: ProblemSet) -> str:
    if long := [name for name, exercise in problems.items() if len(_wording(exercise, {})) > _LONGEST_TEXT]:
        return f"{_NOTE}\nWarning: Canvas may refuse the text of {listed(long)} as too long. Shorten it, or split it."
    return _NOTE


def _identifier(*names: str) -> str:
    return f"errbar_{hashlib.sha256(repr(names).encode()).hexdigest()[:24]}"


def _xml(root: Element) -> str:
    indent(root)
    text = printable(tostring(root, "unicode")).replace("\uffff", "").replace("\ufffe", "")
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'


def _add(parent: Element, path: str, text: str | None = None, **attributes: str) -> Element:
    """A new element for each step of the path. The last has the text and the attributes."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.text, parent.attrib = text, attributes
    return parent


def _add_fields(parent: Element, **fields: str) -> None:
    metadata = _add(parent, "qtimetadata")
    for label, entry in fields.items():
        field = _add(metadata, "qtimetadatafield")
        _add(field, "fieldlabel", label)
        _add(field, "fieldentry", entry)


def _points(*exercises: Exercise) -> str:
    return f"{sum(question.points for exercise in exercises for question in exercise.questions):g}"


def _add_group(section: Element, exercise: Exercise, name: str) -> Element:
    group = _add(section, "section", ident=name, title=exercise.id)
    selection = _add(group, "selection_ordering/selection")
    _add(selection, "selection_number", "1")
    _add(selection, "selection_extension/points_per_item", _points(exercise))
    return group


def _choice_kind(exercise: Exercise) -> ChoiceKind | None:
    return exercise.kind if isinstance(exercise, Question) and isinstance(exercise.kind, ChoiceKind) else None


def _how_to_answer(exercise: Exercise) -> Document:
    if exercise.parts:
        starts = listed(f"{part.label})" for part in exercise.parts)
        return [Paragraph(f"Answer each part on a line of its own, starting with its label: {starts}. {_TYPING}")]
    return [] if _choice_kind(exercise) else [Paragraph(_TYPING)]


def _wording(exercise: Exercise, images: _Images) -> str:
    """An exercise's parts share one question, since Canvas would draw each from a different variant."""
    tag = Paragraph(variant_tag(exercise), "note")
    html = as_html([tag, *whole_statement(exercise, formula=False), *_how_to_answer(exercise)])
    # Canvas strips a drawing out of a question's text, but shows it from a file.
    html = _DRAWING.sub(lambda svg: f'{_filed(svg[0].encode(), "svg", images)} alt="{svg[1]}">', html)
    html = _EMBEDDED.sub(lambda image: _filed(base64.b64decode(image[2]), image[1], images), html)
    return _BLOCK_END.sub(r"\1 ", html)  # or the download, which drops the tags, would run numbers together


def _filed(data: bytes, ending: str, images: _Images) -> str:
    """The start of the tag that shows it."""
    path = f"images/{hashlib.sha256(data).hexdigest()[:16]}.{ending}"
    images[path] = data
    return f'<img src="%24IMS-CC-FILEBASE%24/{path}"'


def _fill_item(item: Element, exercise: Exercise, images: _Images) -> None:
    kind, question = _choice_kind(exercise), exercise.questions[0]
    choices = _choices(question, kind, item.attrib["ident"]) if kind else {}
    _add_fields(
        _add(item, "itemmetadata"),
        question_type=_question_type(kind),
        points_possible=_points(exercise),
        original_answer_ids=",".join(choices),
        assessment_question_identifierref=f"{item.get('ident')}_ref",
    )
    presentation, marking = _add(item, "presentation"), _add(item, "resprocessing")
    _add(presentation, "material/mattext", _wording(exercise, images), texttype="text/html")
    _add(marking, "outcomes/decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    if kind:
        _add_choices(presentation, choices, several=kind.takes_several)
        right = [list(choices)[index] for index in right_options(question)]
        _add_key(marking, list(choices), right, several=kind.takes_several)
    else:
        box = _add(presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
        _add(box, "render_fib/response_label", ident="answer1", rshuffle="No")
        _add(_add_condition(marking), "conditionvar/other")


def _question_type(kind: ChoiceKind | None) -> str:
    if kind is None:
        return "essay_question"
    return "multiple_answers_question" if kind.takes_several else "multiple_choice_question"


def _choices(question: Question, kind: ChoiceKind, item: str) -> dict[str, str]:
    """Lettered options are in the question's text, with their maths and images. A letter survives the download."""
    texts = ascii_lowercase[: len(question.options)] if kind.is_lettered else question.options
    return {f"{item}_{index}": text for index, text in enumerate(texts)}


def _add_choices(presentation: Element, choices: dict[str, str], *, several: bool) -> None:
    response = _add(presentation, "response_lid", ident=_RESPONSE, rcardinality="Multiple" if several else "Single")
    labels = _add(response, "render_choice")
    for name, text in choices.items():
        _add(_add(labels, "response_label", ident=name), "material/mattext", text, texttype="text/plain")


def _add_condition(marking: Element) -> Element:
    return _add(marking, "respcondition", **{"continue": "No"})


def _add_key(marking: Element, choices: list[str], right: list[str], *, several: bool) -> None:
    if several:
        every = _add_full_marks(marking, "conditionvar/and")
        for name in choices:
            _add(every, "varequal" if name in right else "not/varequal", name, respident=_RESPONSE)
    else:
        for name in right:
            _add(_add_full_marks(marking, "conditionvar"), "varequal", name, respident=_RESPONSE)


def _add_full_marks(marking: Element, path: str) -> Element:
    """Returns the place for the test that earns them."""
    condition = _add_condition(marking)
    test = _add(condition, path)
    _add(condition, "setvar", "100", action="Set", varname="SCORE")
    return test


def _settings(name: str, problems: ProblemSet) -> Element:
    """Results are hidden, so that the first to finish cannot pass the right choices on."""
    quiz = Element("quiz", identifier=name, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
    settings = {
        "title": problems.title,
        "description": "",
        "shuffle_answers": "false",
        "hide_results": "always",
        "quiz_type": "assignment",
        "points_possible": _points(*problems.values()),
        "show_correct_answers": "false",
        "allowed_attempts": "1",
        "available": "false",
    }
    for tag, text in settings.items():
        _add(quiz, tag, text)
    return quiz


def _manifest(name: str, images: _Images) -> Element:
    root = Element("manifest", identifier=f"{name}_manifest", xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1")
    metadata = _add(root, "metadata")
    _add(metadata, "schema", "IMS Content")
    _add(metadata, "schemaversion", "1.1.3")
    _add(root, "organizations")
    resources = _add(root, "resources")
    quiz = _add(resources, "resource", identifier=name, type="imsqti_xmlv1p2")
    _add(quiz, "file", href=f"{name}/{name}.xml")
    _add(quiz, "dependency", identifierref=f"{name}_meta")
    settings = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
    _add_resource(resources, f"{name}_meta", settings, f"{name}/assessment_meta.xml")
    for path in images:
        _add_resource(resources, _identifier(path), "webcontent", path)
    return root


def _add_resource(resources: Element, name: str, kind: str, path: str) -> None:
    _add(_add(resources, "resource", identifier=name, type=kind, href=path), "file", href=path)
