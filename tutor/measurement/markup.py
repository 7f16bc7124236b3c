"""LaTeX, siunitx, forum tags and Markdown, brought to plain text."""

from __future__ import annotations

import html
import re
import unicodedata

from tutor.errors import MAX_NESTING

_TAGS = re.compile(r"\[/?(?:i?tex|latex|math|[biu])\]|</?(?:[biup]|em|strong|span|div|math)\b[^<>]{0,80}>", re.I)
_SUPERSCRIPT = re.compile(r"[\[<]sup[\]>]([^\[<]{1,9})[\[<]/sup[\]>]", re.IGNORECASE)
_SUBSCRIPT = re.compile(r"[\[<]sub[\]>]([^\[<]{1,20})[\[<]/sub[\]>]", re.IGNORECASE)
_EMPHASIS = re.compile(r"(?<![^ =:])(\*\*|__|\*)(?=[\w(+-])([^*]*[^* ])\1(?![\w(-])")
_ENTITY = re.compile(r"&#?\w{2,8};")

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega "
    "Gamma Delta Theta Lambda Sigma Phi Omega"
)
_SIGNS = {
    **{
        name: unicodedata.lookup(f"greek {'small' if name.islower() else 'capital'} letter {name.replace('mbd', 'md')}")
        for name in _GREEK.split()
    },
    **{name: name for name in ("sin", "cos", "tan", "arcsin", "arccos", "arctan", "ln", "log", "exp")},
    **dict.fromkeys(("left", "right", "big", "Big", "bigl", "bigr", "displaystyle", "rm", "bf", "it"), ""),
    **dict.fromkeys(("quad", "qquad", "space", "thinspace"), " "),
    **dict.fromkeys(("approx", "simeq", "sim", "cong"), "≈"),
    **dict.fromkeys(("therefore", "Rightarrow", "implies", "to", "rightarrow"), " ⇒ "),
    **dict.fromkeys(("pm", "mp", "textpm"), "±"),
    **dict.fromkeys(("degree", "textdegree", "circ"), "°"),
    **{"ohm": "Ω", "celsius": "°C", "percent": "%"},
    **dict.fromkeys(("le", "leq", "lt"), "<"),
    **dict.fromkeys(("ge", "geq", "gt"), ">"),
    **{"times": "×", "cdot": "·", "div": "/", "AA": "Å", "ell": "l", "partial": "∂", "textmu": "μ", "upmu": "μ"},
}
_SPACING = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\\\\", " ; "),
        (r"\\[()\[\]]|\$|##|&|\\(?:begin|end)\{[a-z*]+\}|\\!", ""),
        (r"\\[,;: ]|~|\\hspace\*?\{[^{}]*\}", " "),
        (r"\\%", "%"),
        (r"\{,\}", ","),
        (r"#pm", "±"),
        (r"\^ ?\{ ?\\circ ?\}|\^ ?\\circ", "°"),
        (r"\\sqrt ?\[3\]", "∛"),
        (r"\\sqrt ?", "√"),
    )
]
_COMMAND = re.compile(r"\\([A-Za-z]+)")
_FRACTION = re.compile(r" ?(?:\\[dt]?frac ?\{([^{}]*)\} ?\{([^{}]*)\}|\{([^{}\\]*)\\over\b([^{}]*)\})")
# A group with none inside it. Those of a fraction wait until both halves are plain.
_GROUP = re.compile(r"(\\[A-Za-z]+ ?|[\^_√∛] ?|(?<=\}) ?)?\{([^{}]*)\}")
_WORDS_IN = re.compile(r"\\(?:text|textrm|mathrm|mbox|operatorname|unit|si)\b")
_DRESSING = re.compile(r"\\(?:boxed|fbox|math(?:bf|it|sf)|text(?:bf|it)|underline|overline|bar|vec|hat|bm)\b")
_FACTOR = "\ue000"  # marks a fraction of numbers, which multiplies a number before it
_SUM = re.compile(r"[^ (^] ?[-+±]")  # and not the sign of a power
_NUMERIC = re.compile(rf"[-( {_FACTOR}]*[0-9.√π]")

_ARGUMENT = r" ?\{((?:[^{}]|\{[^{}]*\})*)\}"
_OPTIONS = r"(?:\[[^\[\]]*\])?"
_QUANTITY = re.compile(rf"\\(?:SI|qty){_OPTIONS}{_ARGUMENT}{_ARGUMENT}")
_RANGE = re.compile(rf"\\(?:SI|qty|num)range{_OPTIONS}{_ARGUMENT}{_ARGUMENT}")
_NUMBER = re.compile(rf"\\(num|ang){_OPTIONS}{_ARGUMENT}")
_SHARED_POWER = re.compile(r"([^eE]*(?:\+-|\\pm|±)[^eE]*)([eE] ?[+-]?[0-9]+) ?")
_PREFIXES = "femto|pico|nano|micro|milli|centi|deci|hecto|kilo|mega|giga|tera"
_UNIT_MACRO = re.compile(
    rf"(\\per ?)?(\\square ?|\\cubic ?)?(?:\\({_PREFIXES}) ?)?\\([A-Za-z]+)"
    r"(?: ?\\(squared|cubed)| ?(?:\\tothe|\^) ?\{(-?[0-9]{1,2})\})? ?"
)
_UNIT_ARGUMENT = re.compile(rf"\\(?:si|unit){_OPTIONS}{_ARGUMENT}")
_UNIT_MACROS = {"degreeCelsius": "°C", "electronvolt": "electron_volt"}
_POWERS = {"square": 2, "squared": 2, "cubic": 3, "cubed": 3}


def without_tags(text: str) -> str:
    """HTML and forum tags only."""
    text = _ENTITY.sub(lambda entity: html.unescape(entity[0]).replace("−", "-"), text)
    return _SUBSCRIPT.sub(r"_\1", _SUPERSCRIPT.sub(r"^(\1)", _TAGS.sub(" ", text)))


def without_markup(text: str) -> str:
    """For text with single spaces."""
    text = _EMPHASIS.sub(r"\2", " ".join(without_tags(text).split()))
    if re.search(r"[\\{]|\$.*\$|##|#pm", text):
        text = _without_latex(_without_siunitx(text))
    return " ".join(text.split())


def _without_latex(text: str) -> str:
    for pattern, replacement in _SPACING:
        text = pattern.sub(replacement, text)
    text = " ".join(_COMMAND.sub(lambda command: _SIGNS.get(command[1], command[0]), text).split())
    for _ in range(2 * MAX_NESTING):
        before, text = text, _GROUP.sub(_ungrouped, _FRACTION.sub(_divided, text))
        if text == before:
            break
    text = re.sub(r"(?<=[μΔδ°])\s+(?=[A-Za-zα-ωΩ]\b|[A-Za-z]{1,3}\b(?<![a-z]{3})|mol)", "", text)
    return re.sub(rf"(?<=[0-9)]) +(?=\({_FACTOR})", "", text).replace(_FACTOR, "")


def _divided(fraction: re.Match[str]) -> str:
    above, below = (part.strip() for part in fraction.groups() if part is not None)
    if not (_NUMERIC.match(above) and _NUMERIC.match(below)):
        return _in_symbols(above, below, fraction)
    # 1½ and 1 × ½ look alike, so neither is guessed.
    is_mixed = (
        above.isdigit()
        and below.isdigit()
        and re.search(r"(?<![.0-9])[0-9]+$", fraction.string[: fraction.start()][-9:])
    )
    return f" {above}/{below}" if is_mixed else f" ({_FACTOR}{_bracketed(above)}/{_bracketed(below)})"


def _in_symbols(above: str, below: str, fraction: re.Match[str]) -> str:
    """With only the brackets that the meaning needs, since it may be a unit or a label such as Δx/x."""
    text = f"({above})/({below})" if _SUM.search(above) else f"{above}/({below})"
    before, after = fraction.string[: fraction.start()], fraction.string[fraction.end() :]
    return f" ({text})" if before.endswith(("/", "^", "√", "∛")) or after.lstrip().startswith("^") else f" {text}"


def _bracketed(text: str) -> str:
    return text if re.fullmatch("[0-9.]+", text) else f"({text})"


def _ungrouped(group: re.Match[str]) -> str:
    before, inside = (group[1] or "").strip(), group[2].strip()
    if before in ("^", "√", "∛"):
        return f"{before}({inside})"
    if before == "_":
        return f"_{inside}" if inside.isalpha() else f"_({inside})"
    if _WORDS_IN.match(before):
        return f" {group[2]}"
    if _DRESSING.match(before):
        return inside
    if before == "\\over":
        return f"{before} {inside}"
    return group[0] if before or "\\over" in inside or _follows_numerator(group) else f"{group[1] or ''}{group[2]}"


def _follows_numerator(group: re.Match[str]) -> bool:
    if group[1] is None:
        return False
    depth = 0
    for at in range(group.start() - 1, -1, -1):
        depth += (group.string[at] == "}") - (group.string[at] == "{")
        if not depth:
            return group.string[:at].rstrip().endswith("frac")
    return False


def _without_siunitx(text: str) -> str:
    text = _RANGE.sub(r"\1 to \2 ", text)
    text = _QUANTITY.sub(_quantity, text)
    text = _NUMBER.sub(lambda number: _number(number[2]) + ("°" if number[1] == "ang" else ""), text)
    return _UNIT_ARGUMENT.sub(lambda unit: " " + _unit(unit[1]), text)


def _quantity(quantity: re.Match[str]) -> str:
    """Its unit is for both numbers, even if that is %."""
    number, unit = _number(quantity[1]), _unit(quantity[2])
    return f"({number}) %" if unit.endswith("%") else f"{number} {unit}"


def _number(text: str) -> str:
    """To siunitx the power in 4.31 +- 0.07 e-3 belongs to both."""
    shared = _SHARED_POWER.fullmatch(text)
    return f"({shared[1]}){shared[2]}" if shared else text


def _unit(text: str) -> str:
    return _UNIT_MACRO.sub(_unit_macro, text).strip()


def _unit_macro(macro: re.Match[str]) -> str:
    per, before, prefix, name, after, power = macro.groups("")
    if _WORDS_IN.match(macro[0]) or name == "mu":
        return macro[0].replace("\\mu", "μ").rstrip()
    exponent = int(power or _POWERS.get(before.strip("\\ ") or after, 1)) * (-1 if per else 1)
    unit = prefix + (_UNIT_MACROS.get(name) or _SIGNS.get(name, name))
    return f"{unit} " if exponent == 1 else f"{unit}^{exponent} "
