"""Bringing typed and pasted text to one plain spelling before it is read."""

import re
import unicodedata

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_SUPERSCRIPT_RUN = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
# Applied before NFKC, which would turn º into o.
_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒﹣", "-"),
        **dict.fromkeys("⋅∙•", "·"),
        **dict.fromkeys("✕⨯", "×"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("’‘", "'"),
        **dict.fromkeys("“”„", '"'),
        **dict.fromkeys("∕⁄÷", "/"),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"),
        "∓": "±",
        "∗": "*",
        "∆": "Δ",
        "ˆ": "^",
    }
)
_FRACTIONS = {"½": "(1/2)", "¼": "(1/4)", "¾": "(3/4)", "⅓": "(1/3)", "⅔": "(2/3)"}


def normalised(text: str) -> str:
    """Superscripts as ^, look-alike signs as the usual ones, and single spaces."""
    if not text.replace("±", "").isascii():
        text = _SUPERSCRIPT_RUN.sub(lambda run: "^" + run[0].translate(_SUPERSCRIPTS), text)
        for sign, spelt in _FRACTIONS.items():
            if sign in text:
                text = re.sub(rf"(?<![0-9.])([0-9]+) ?{sign}", rf"(\1+{spelt[1:]}", text).replace(sign, spelt)
        text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES))
    return " ".join(text.split())
