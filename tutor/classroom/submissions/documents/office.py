"""Word and OpenDocument text, with tables as tab-separated rows and Word's equations on one line."""

from __future__ import annotations

import re
from collections.abc import Callable
from xml.etree.ElementTree import Element

PICTURE = "[a picture]"
# The Symbol font's own codes, as older documents hold them.
_SYMBOLS = {
    0xB1: "±",
    0xB4: "×",
    0xB0: "°",
    0x6D: "µ",
    0x57: "Ω",
    0x70: "π",
    0x2D: "-",
    0xD7: "·",
    0x44: "Δ",
    0x72: "ρ",
}
SYMBOL_FONT = {0xF000 + code: sign for code, sign in _SYMBOLS.items()}
_WORD_MARKS = {"br": "\n", "cr": "\n", "tab": "\t", "noBreakHyphen": "-"}
_WORD_PICTURES = ("drawing", "pict", "object")
_WORD_UNSEEN = ("del", "moveFrom", "instrText", "Fallback", "pPr", "rPr", "ctrlPr")
_EQUATIONS = {
    "f": ("({})/({})", "num", "den"),
    "sSup": ("{}^({})", "e", "sup"),
    "sSub": ("{}_{}", "e", "sub"),
    "sSubSup": ("{}_{}^({})", "e", "sub", "sup"),
    "func": ("{}({})", "fName", "e"),
}
_NEEDLESS_BRACKETS = re.compile(r"(?<=[/^])\(([-−]?[\w.]+)\)|(?<![\w)√])\(([\w.]+)\)(?=/)")


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _attribute(element: Element | None, name: str, default: str = "") -> str:
    named = {} if element is None else {key.rpartition("}")[2]: value for key, value in element.attrib.items()}
    return named.get(name, default)


def _row(element: Element, cell: str, read: Callable[[Element], str]) -> str:
    return "\t".join(read(child).strip() for child in element if _tag(child) == cell) + "\n"


def word_text(element: Element) -> str:
    tag = _tag(element)
    if tag in _WORD_UNSEEN or tag in _WORD_MARKS:
        return _WORD_MARKS.get(tag, "")
    if tag in _WORD_PICTURES:  # a text box is one of these too
        return "".join(map(word_text, element.iterfind(".//{*}txbxContent"))) or f"\n{PICTURE}\n"
    if tag in _EQUATIONS:
        form, *parts = _EQUATIONS[tag]
        return form.format(*(_word_part(element, part) for part in parts))
    return _WORD_READERS.get(tag, _word_children)(element)


def _word_children(element: Element) -> str:
    return "".join(map(word_text, element))


def _word_part(element: Element, name: str) -> str:
    return "".join(map(word_text, element.iterfind(f"{{*}}{name}")))


def _word_run(element: Element) -> str:
    struck = element.find("{*}rPr/{*}strike")
    if struck is not None and _attribute(struck, "val", "1") not in ("0", "false"):
        return ""
    is_raised = _attribute(element.find("{*}rPr/{*}vertAlign"), "val") == "superscript"
    return raised(_word_children(element)) if is_raised else _word_children(element)


def raised(text: str) -> str:
    """As superscript signs where there are any, since one power may come in several pieces."""
    if re.fullmatch(r"[-−–+\d ]*", text):
        return text.translate(str.maketrans("0123456789-−–+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺"))
    return "°" if text == "o" else f"^{text}"


def _word_brackets(element: Element) -> str:
    left, right = (
        _attribute(element.find(f"{{*}}dPr/{{*}}{end}"), "val", usual)
        for end, usual in (("begChr", "("), ("endChr", ")"))
    )
    return left + ", ".join(map(word_text, element.iterfind("{*}e"))) + right


def _word_root(element: Element) -> str:
    degree, inside = _word_part(element, "deg"), _word_part(element, "e")
    return f"({inside})^(1/{degree})" if degree else f"sqrt({inside})"


_WORD_READERS: dict[str, Callable[[Element], str]] = {
    "t": lambda element: (element.text or "").translate(SYMBOL_FONT),
    "sym": lambda element: SYMBOL_FONT.get(0xF000 | int(_attribute(element, "char", "0"), 16), "\ufffd"),
    "r": _word_run,
    "p": lambda element: _word_children(element) + "\n",
    "tr": lambda element: _row(element, "tc", word_text),
    "d": _word_brackets,
    "rad": _word_root,
    "oMath": lambda element: _NEEDLESS_BRACKETS.sub(lambda match: match[1] or match[2], _word_children(element)),
    "eqArr": lambda element: "\n".join(map(word_text, element.iterfind("{*}e"))),
}


def open_document_text(root: Element) -> str:
    """An equation is a file of its own inside the document, and is taken as a picture."""
    positions = {
        _attribute(style, "name"): _attribute(style.find("{*}text-properties"), "text-position")
        for style in root.iterfind(".//{*}style")
    }
    high = {name for name, position in positions.items() if re.match(r"super|[1-9]", position)}
    marks = {
        "line-break": "\n",
        "tab": "\t",
        "s": " ",
        "image": f"\n{PICTURE}\n",
        "annotation": "",
        "tracked-changes": "",
    }

    def read(element: Element) -> str:
        tag = _tag(element)
        if tag in marks:
            return marks[tag]
        if tag == "table-row":
            return _row(element, "table-cell", read)
        text = (element.text or "") + "".join(read(child) + (child.tail or "") for child in element)
        if tag in ("p", "h"):
            return text + "\n"
        return raised(text) if _attribute(element, "style-name") in high else text

    return "".join(map(read, root.iterfind("{*}body")))
