"""Ways to make an input and to spoil one. Each takes the `Random` that decides."""

# ruff: noqa: SIM905, RUF005

import copy
import io
import re
import zipfile

CANARY = "fuzz_canary"  # no such name or module exists, so running it could do nothing but show itself
CODE = [f"{CANARY}()", f"__import__('{CANARY}')", f"{{{{{CANARY}()}}}}", f"!!python/object/apply:{CANARY}.f []"]
NUMBERS = (
    """
    0 -0 0.0 1 -1 2 3 0.5 10 -273.15 90 180 100 1e-9 1e15 1e150 1e-150 1e300 -1e300 1e-300 9.99e300
    1e308 1e999 1e-999 0e999999999 1e99999999999999999999 nan inf 1,5 1,000 1.000,5 .5 5. 1/0 1/3 ½ ٣ ² ① 5%
""".split()
    + ["9" * 25, "9" * 400, "0." + "0" * 40 + "1", "1." + "3" * 60]
)
UNITS = "m s kg cm g mL °C °F K ° rad deg % ppm Hz rpm dB m/s m^2 s^-1 m^24 Ym ym mol Ω µm eV ft h min".split()
SIGNS = (
    r"""
    ± +- +/- + - − * × · / ÷ ^ ** = ≈ < > ≤ ( ) [ ] { } | , ; : . ... ' " _ $ $$ \ & # @ ! ? ~ √ ∂ Δ σ π ∞ ⁻¹
    e E x10^ 10^ to and or not between sqrt( ln( exp( sin( u( d/d pi a) (b) <sup> </sup> &#0; &#xD800; <!--
    \pm \frac{ \sqrt[ \text{ \left( \right) \times \SI{ \begin{cases} \end{cases} \\ \( \) ^{ _{ ![a](b)
""".split()
    + list(" \n\t\r\0\x1b\x85\xa0\u200b\u202e\u2028\u0301\ufeff\ud800ßİﬁ中я😀")
)
PIECES = [*NUMBERS, *UNITS, *SIGNS, *SIGNS, *CODE]
VALUES = [*NUMBERS, *CODE, "", "true", "1 ± 0", "0 ± 1", "1 ± 1e300", None, [], {}, [[]], ["1"], ["1", "1"], {"a": "1"}]
FUNCTIONS = "sqrt exp ln log10 sin cos tan asin acos atan sinh tanh abs cbrt".split()
SHAPES = ["({} + {})", "({} - {})", "{}*{}", "{} {}", "{}/({})", "({})^{}", "({})^2", "({})^6", "({})^-1.5", "(-{})"]

_TOKEN = re.compile(r"\d+\.?\d*|\\?[^\W\d]+|.", re.DOTALL)


def expression(chance, leaves, depth):
    if depth == 0 or chance.random() < 0.15:
        return chance.choice(NUMBERS if chance.random() < 0.05 else leaves)
    shape = f"{chance.choice(FUNCTIONS)}({{}})" if chance.random() < 0.2 else chance.choice(SHAPES)
    return shape.format(*(expression(chance, leaves, depth - 1) for _ in range(shape.count("{}"))))


def mutated(chance, text, others=()):
    """A few edits, to whole numbers and words."""
    tokens = _TOKEN.findall(text)
    for _ in range(chance.choice([1, 1, 1, 2, 2, 3, 6])):
        start = chance.randint(0, len(tokens))
        end = start + chance.choice([0, 0, 1, 1, 2, 5])
        if chance.random() < 0.25:
            _renumber(chance, tokens)
        else:
            tokens[start:end] = _replacement(chance, tokens[start:end], others or [text])
    return "".join(tokens)


def _renumber(chance, tokens):
    if places := [place for place, token in enumerate(tokens) if token[:1].isdigit()]:
        tokens[chance.choice(places)] = chance.choice(NUMBERS)


def _replacement(chance, old, others):
    way = chance.random()
    if way < 0.55:
        return [chance.choice(PIECES)]
    if way < 0.7:
        return []
    if way < 0.72:  # long runs find the patterns that backtrack, and the functions that recurse
        return (old or [chance.choice(PIECES)]) * chance.choice([3, 12, 45, 300, 900])
    other = chance.choice(others)
    start = chance.choice([0, chance.randint(0, len(other))])
    return [other[start : start + chance.choice([3, 10, 60])]]


def from_among(chance, texts):
    return mutated(chance, chance.choice(texts), texts)


def mutated_tree(chance, tree, others):
    """Lists and mappings, with an entry changed, lost, or grafted on from one of the others."""
    tree = copy.deepcopy(tree)
    for _ in range(chance.choice([1, 1, 2, 3])):
        if places := list(_places(tree)):
            _change(chance, *chance.choice(places), chance.choice(others))
    return tree


def _places(tree):
    if isinstance(tree, dict | list):
        for key in list(tree) if isinstance(tree, dict) else range(len(tree)):
            yield tree, key
            yield from _places(tree[key])


def _change(chance, parent, key, other):
    way = chance.random()
    if way < 0.45 and isinstance(parent[key], str):
        parent[key] = mutated(chance, parent[key])
    elif way < 0.7:
        parent[key] = copy.deepcopy(chance.choice(VALUES))
    elif way < 0.8:
        del parent[key]
    else:
        donor, name = chance.choice(list(_places(other)))
        parent[name if isinstance(parent, dict) and isinstance(name, str) else key] = copy.deepcopy(donor[name])


def mutated_file(chance, data):
    """Mostly its text or one member of its zip, which gets further than damage to its bytes."""
    if chance.random() < 0.15:
        start = chance.randint(0, len(data))
        return data[:start] + chance.randbytes(chance.choice([0, 1, 4])) + data[start + chance.choice([1, 4, 9999]) :]
    if data.startswith(b"PK"):
        return _mutated_zip(chance, data)
    encoding = chance.choice(["utf-8"] * 12 + ["utf-16", "cp1252", "cp1251", "gbk"])
    return mutated(chance, data.decode(errors="replace")).encode(encoding, "replace")


def _mutated_zip(chance, data):
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(result, "w") as new:
        names = old.namelist()
        chosen = chance.choice([name for name in names if re.search(r"sheet1|document\.|content\.", name)] or names)
        for name in names:
            content = mutated_file(chance, old.read(name)) if name == chosen else old.read(name)
            is_renamed = name == chosen and chance.random() < 0.2
            written = mutated(chance, name).encode(errors="replace").decode()[:500] if is_renamed else name
            new.writestr(zipfile.ZipInfo(written or name), content)
    return result.getvalue()
