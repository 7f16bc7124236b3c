"""A typed or pasted formula, with its LaTeX brought down to plain signs. Braces stay, as brackets."""

from __future__ import annotations

import re
import unicodedata

from tutor.errors import MAX_NESTING
from tutor.measurement.markup import without_tags
from tutor.measurement.typed_text import normalised
from tutor.propagation.formula.printing import GREEK

FRACTION, OVER, NTH_ROOT = "\ue000", "\ue001", "\ue002"  # private characters for \frac, \over and \sqrt[n]

_COMMANDS = {
    **GREEK,
    **{f"var{name}": letter for name, letter in GREEK.items()},
    **dict.fromkeys(("frac", "dfrac", "tfrac", "cfrac"), FRACTION),
    **dict.fromkeys(("left", "right", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr"), ""),
    **dict.fromkeys(("biggl", "biggr", "Biggl", "Biggr", "displaystyle", "rm", "boxed", "bar"), ""),
    **dict.fromkeys(("quad", "qquad"), " "),
    **dict.fromkeys(("vert", "lvert", "rvert", "mid"), "|"),
    **dict.fromkeys(("approx", "simeq", "cong", "le", "leq"), "="),
    **dict.fromkeys(("therefore", "Rightarrow", "implies", "to", "rightarrow"), ";"),
    **dict.fromkeys(("times", "cdot", "ast"), "*"),
    **{"over": OVER, "sqrt": "√", "div": "/", "pm": "±", "pi": "π", "partial": "∂", "ell": "l", "triangle": "Δ"},
}
_BEFORE_COMMANDS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\\\\", ";"),
        # What comes next is about to go, and would leave \cdot\text{b} as \cdotb.
        (r"(\\[A-Za-z]+)(?=\\(?:!|text|math|operatorname|bar|overline))", r"\1 "),
        (r"\\[()\[\]!]|[$&`]|##|\b(?:np|numpy|[Mm]ath)\.(?=[a-zP])|\\(?:begin|end)\{[a-z*]+\}", ""),
        (r"\\[,;: ]", " "),
        (r"\\([{}%|])", r"\1"),
        (r"\^ ?\{ ?\\circ ?\}|\^ ?\\circ", "°"),
        (r"\\sqrt ?(?=\[)", NTH_ROOT),
        (r"(\\[dt]?frac) ?([0-9]) ?([0-9])", r"\1{\2}{\3}"),
        (r"\\(?:text|textrm|textit|math(?:rm|it|bf)|operatorname|bar|overline) ?\{([^{}]*)\}", r"\1"),
    )
]
_SIGNS = str.maketrans(
    {**dict.fromkeys("×·", "*"), **dict.fromkeys("≈≃≅≤", "="), **dict.fromkeys("⇒→∴", ";"), "∣": "|", "△": "Δ"}
    | {"〖": "(", "〗": ")", "\u2061": None, "\u2062": " "}  # from Word's equations
)
_RAISED_LETTER = re.compile("[ⁿᵐˣʸᵃᵇᶜᵏᵖᵗ]")
_SUBSCRIPT = re.compile(r"_ ?\{([^{}]*)\}")


def flattened(text: str) -> str:
    """Statements end in semicolons."""
    # [b] and [u] are tags only where something closes them.
    text = without_tags(text) if re.search(r"[\[<]/|&#?\w+;", text) else text
    text = _RAISED_LETTER.sub(lambda letter: f"^({unicodedata.normalize('NFKC', letter[0])})", text)
    text = normalised(re.sub(r"(?<![-+*/=(\s])\s*\n(?=[^\n]*=)", ";", text))
    for pattern, replacement in _BEFORE_COMMANDS:
        text = pattern.sub(replacement, text)
    text = re.sub(r"\\([A-Za-z]+)", lambda command: _COMMANDS.get(command[1], f" {command[1]}"), text)
    for _ in range(MAX_NESTING):
        text, count = _SUBSCRIPT.subn(lambda index: f"_{index[1].replace(' ', '')} ", text)
        if not count:
            break
    text = re.sub(r"=>|->", ";", text.translate(_SIGNS).replace("**", "^"))
    return " ".join(re.sub(r"\+/-|(?<![\w)}\]])\+-", "±", re.sub(r"<=|~=?|==", "=", text)).split())
