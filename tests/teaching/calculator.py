"""A student's calculator: it is given printed text, and knows nothing of the code that printed it."""

import math
import re
from decimal import Decimal

RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
POWER = r"[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+"
NUMBER = rf"\d+(?:\.\d+)?(?: × 10{POWER})?"
UNIT = r"[°%](?![CF/·])|[°%](?=/[\d(√])| (?:1/)?[A-Za-zµΩ°%Δ](?:[^\s()|,]|(?<=/)\([^\s()]*\))*"
QUANTITY = re.compile(rf"(?<![A-Za-z\d])({NUMBER})({UNIT})?")
RESULT = re.compile(rf"(−?)({NUMBER})({UNIT})?")
KEYS = {name: getattr(math, name) for name in dir(math) if callable(getattr(math, name))}
KEYS |= {"ln": math.log, "abs": abs, "pi": math.pi, "cbrt": lambda x: math.copysign(abs(x) ** (1 / 3), x)}


def digits(text):
    return Decimal(text.replace("−", "-").replace(" × 10", "e").translate(RAISED))


def size_of(unit):
    """Only degrees and percent mean anything to a calculator."""
    size = 1.0
    for way, side in zip((1, -1), (unit or "").split("/", 1), strict=False):
        for sign, power in re.findall(rf"(°(?![CF])|%)({POWER})?", side):
            size *= (0.01 if sign == "%" else math.pi / 180) ** (way * int(power.translate(RAISED) or 1))
    return size


def keyed_in(text):
    """None if the text is not arithmetic."""
    text = QUANTITY.sub(lambda match: f"[{float(digits(match[1])) * size_of(match[2])!r}]", text)
    text = re.sub(r"([√∛])(\[[^]]*\]|π)", r"\1(\2)", text).replace("]π", "]*π")
    text = text.replace("√", "sqrt").replace("∛", "cbrt")
    text = re.sub(POWER, lambda match: f"**({match[0].translate(RAISED)})", text)
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text).translate(str.maketrans("×·−[]", "**-()"))
    text = text.replace("^", "**").replace("π", "pi")
    if not text.strip() or not set(re.findall(r"(?<![\d.])[^\W\d]\w*|[∂:]", text)) <= KEYS.keys() - {"dist", "gamma"}:
        return None
    return eval(text, {"__builtins__": {}}, KEYS)


def sums_in(line):
    """Each piece of arithmetic in a line, with the result that is printed after it."""
    sides = line.split(" = ")
    result = RESULT.match(sides[-1])
    if len(sides) < 2 or not result or re.match(r" ?[±·×/+−]", sides[-1][result.end() :]):
        return
    arithmetic = re.split(r": |(?:, to|, which is|add up to) ", sides[-2])[-1]
    if (number := keyed_in(arithmetic)) is not None:
        yield number, result


def is_what_is_printed(number, result):
    printed = digits(result[1] + result[2])
    half = 0.5 * 10.0 ** printed.as_tuple().exponent * (1 + 1e-6)
    return any(abs(number / size - float(printed)) <= half for size in (1.0, size_of((result[3] or "").rstrip("."))))
