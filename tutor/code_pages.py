"""Which Windows code page some bytes are in, judged by how each page spells them.

Letter frequencies say nothing about a file with three accents in it. So each page has rules for where its
characters can stand, and the bytes that break them are counted. The rules are lenient: a tie is refused, and is safe.
"""

from __future__ import annotations

import contextlib
import re
import unicodedata
from collections.abc import Callable
from functools import partial
from itertools import islice, pairwise

_SAMPLE_LINES, _SAMPLE_WIDTH = 400, 2000  # different lines, and characters of each: evidence enough
_MOST_ODD = 0.25  # the share of bytes beyond ASCII that may break the winner's rules
_LEAD = 3  # a rival must break its rules more than this many times as often
# Korean bytes all spell everyday Chinese too. Half of Chinese spells Hangul, and a quarter spells plain syllables.
_SURELY_KOREAN, _SURELY_PLAIN_KOREAN = 11, 5  # different characters
_PLAIN_SYLLABLE = re.compile("[ᄀᄂᄃᄅᄆᄇᄉᄋᄌᄎ-ᄒ][ᅡᅢᅣᅥᅦᅧᅩᅪᅬᅭᅮᅯᅱᅲᅳᅴᅵ][ᆨᆫᆯᆷᆸᆼ]?")
_LAB_SIGNS = frozenset("±°µ²³×·¼½¾".encode("cp1252"))
_WORD = re.compile(r"[^\W\d_²³¹¼½¾µºª]+")

_V = "[aeiouyáéíóúýěůąęăâîöüőűôä]"
_C = "[b-df-hj-np-tv-zçñšžčřďťňłńśźżćľ]"
_L = r"[^\W\d_²³¹]"
_SHARED = (
    rf"[\xa0\xad±°·×§©®«»„“”‘’…–—€™‰]|•(?!{_L})|(?<![a-z]{{2}})µ|µ(?=[a-z])|(?<![a-z])´|´(?=[a-z])"
    rf"|(?<![(/])÷(?![),;.\n]|$)"
    rf"|(?<={_L})[áâäçéëíîóôöúüýßšž]|[áâäçéëíîóôöúüýšž](?={_L})|[áéíóö](?= [a-z])"
)
# Where the characters that differ between the two Latin pages are at home, in lower case.
_WESTERN = (
    rf"(?<![aeiouy])[àìòù](?!{_L})(?:(?<={_L}.)|(?= [\w(]))|(?<=[io])[àòù](?!{_L})|(?<={_C}|[iu])[àò](?={_C})"
    rf"|(?<={_C}|[iou])è(?=[bcdfglmnpqrstvz]{_L}|s)|(?<={_C}|o)è(?!{_L})|(?<!{_L})è(?= [a-z]|[rv]e|tre|me)"
    rf"|(?<![aeo])ê(?=[cflmnpqstvz]|(?<=[cdlrvu].)(?!{_L}))|(?<=[aeiouáéíóú])ñ(?=[aeiouáéíóú])|(?<!{_L})ñ(?=[aou])"
    rf"|(?<={_L})ã(?=[oes]|(?!{_L}))|(?<={_L})õ(?=e)|(?<=[aeou])ï(?={_L})|(?<={_C}|o)û(?=[tlrcnm]|(?!{_L}))"
    rf"|(?<![aeiou])[åøæ](?![aiouyáíéý])|(?<=[jbrlstk])ø(?=[yi])|(?<={_L})œ(?=[uid])|œ(?=u|il)|(?<=[ouÿ]|{_C})ÿ"
    rf"|(?<={_V}|[rgf])ð|(?<!{_L})þ(?={_L})|(?<!{_L})[¿¡](?=[a-zé].*[?!])|[£¥](?!{_L})|(?<!{_L})[¼½¾](?!{_L}{{3}})"
    rf"|(?<![a-z]{{2}})[ºª](?![a-z]{{2}})|º(?=[cf]\b)|²|(?<![a-z]{{3}})[³¹](?![a-z]{{3}}|[aeiouy])|¯(?=[¹²³])"
)
_CENTRAL = (
    rf"(?<={_V})č(?![rcmvgsdf])|č(?={_V})|(?<!{_L})č(?=[a-z.])|(?<={_C}[rl])č|(?<=š)č"
    rf"|(?<={_V})ř|ř(?={_V})|(?<=[bdfmnptv])ě|(?<={_C})ů|(?<={_C})[ĺŕ](?=[bžtnč])"
    rf"|(?<={_V})(?:[ťňľ]|ď(?![cdfnqrsv]))|[ďťňľ](?=[aouá])|(?<=[sš])ť"
    rf"|(?<={_L}{_V})ł|ł(?=[aeouyóąę])|(?<=[aeiouyó][dgksz])ł|(?<=\b[sj])ą"
    rf"|(?<={_L}{{2}})ą(?![aeiouy])|(?<={_C})ą(?={_C})|(?<={_C}|i)ę(?![aeiouymnqv]|tre|te|s\b|che)"
    rf"|(?<={_V})ń(?!{_V})|(?<={_V}|[śźr])ć|(?<!{_L})ć(?=[aeiouwm])|(?<={_V}|[nr])đ|đ(?={_V})"
    rf"|(?<={_L})(?:[źż]|ś(?!{_V}))|ś(?={_C})|[źż](?={_L})"
    rf"|(?<={_C})[őű](?!e)|(?<!{_L})[őű](?={_C})|(?<={_C}|[iu])ă(?!o|e)|(?<={_L}{{2}})[şţ]|[şţ](?={_V}|t|c{_L})"
)
_CYRILLIC = "а-яёіїєґўђјљњћџ"
_CYRILLIC_CAPITAL = "А-ЯЁІЇЄҐЂЈЉЊЋЏ"
_CYRILLIC_WORD = re.compile(
    rf"(?![ЬЪЫьъы])(?:(?:[мкнпМГ]|мк)?[{_CYRILLIC_CAPITAL}]?[{_CYRILLIC}]+"
    rf"|[{_CYRILLIC_CAPITAL}]{{2,}}|(?:[мкн]|мк|к?э)[АВНФ])"
)
_CYRILLIC_VOWEL = re.compile("[аеиоуыэюяёіїєр]", re.IGNORECASE)
_LONGEST_ABBREVIATION = 3  # letters; a longer word has a vowel
# A letter on its own is a unit, an initial, or a word among Cyrillic ones.
_CYRILLIC_LETTER = re.compile(rf"[смгчлАВНКСТФ](?! ?[0-9a-z])|[А-Яа-я](?:\.| [{_CYRILLIC}{_CYRILLIC_CAPITAL}])")
_CYRILLIC_SIGN = re.compile(r"[\xa0±°µ·§©«»„“”’…–—•€]|(?<!\w)№")
# Not ÷, ∑ or 【: they are what ± and ° become in the wrong one of GBK and cp949.
_EASTERN_SIGN = re.compile("[\u3000±×°℃・·、。々「」“”…〜−ー！-～Α-ωΩ√∂≈→¹²³½₁₂㎜㎝㎏㎖áàéèêíìóòúùü]")


def _odd_in_latin(at_home: str, text: str) -> float:
    pattern, lower = re.compile(f"{_SHARED}|{at_home}"), text.lower()
    odd = sum(not pattern.match(lower, letter.start()) for letter in re.finditer("[^\0-\x7f]", lower))
    return odd + sum(map(_odd_in_latin_word, _WORD.findall(text)))


def _odd_in_latin_word(word: str) -> int:
    """Another script, read as Latin, gives words that are all accents, or capitals in the middle of a word."""
    accents = len(word) - len(word.encode("ascii", "ignore"))
    if accents == len(word) > 1 or re.search("[^\0-\x7f]{5}", word):
        return accents
    pairs = pairwise(word)
    return sum(a.islower() and b.isupper() and not (a + b).isascii() and a != "ß" for a, b in pairs)


def _odd_in_cyrillic(text: str) -> float:
    odd = 0
    for match in re.finditer(r"[^\W\d_µ]+|[^\0-\x7f]", text):
        if not match[0].isascii() and not _is_cyrillic(match):
            odd += len(match[0]) - len(match[0].encode("ascii", "ignore"))
    return odd


def _is_cyrillic(match: re.Match[str]) -> bool:
    word = match[0]
    if len(word) == 1:
        return any(rule.match(match.string, match.start()) for rule in (_CYRILLIC_LETTER, _CYRILLIC_SIGN))
    spoken = len(word) <= _LONGEST_ABBREVIATION or _CYRILLIC_VOWEL.search(word)
    return bool(spoken and _CYRILLIC_WORD.fullmatch(word))


def _odd_in_eastern(page: str, common: tuple[int, int], rare: tuple[int, int], text: str) -> float:
    """Each page lists its everyday characters together, in the range `common`, and then its `rare` ones."""
    odd = 0.0
    for run in re.finditer("[^\0-\x7f]+", text):
        # An accent or a curly quote and the letter after it can pass for one ideograph.
        in_word = len(run[0]) == 1 and re.search("[A-Za-z]", text[max(run.start() - 1, 0) : run.end() + 1])
        for character in run[0]:
            code = int.from_bytes(character.encode(page, "replace"), "big")
            if _EASTERN_SIGN.match(character):
                continue
            if in_word or (page != "cp932" and code & 0xFF <= 0xA0):
                odd += 2
            elif not common[0] <= code <= common[1]:
                odd += 0.5 if rare[0] <= code <= rare[1] else 2
    return odd


def _odd_in_chinese(text: str) -> float:
    odd = _odd_in_eastern("gbk", (0xB0A1, 0xD7FE), (0xD8A1, 0xF7FE), text)
    korean = [each.encode("gbk").decode("cp949", "replace") for each in set(re.findall("[\u4e00-\u9fff]", text))]
    if not all("가" <= each <= "힣" for each in korean):
        return odd
    plain = all(_PLAIN_SYLLABLE.fullmatch(unicodedata.normalize("NFD", each)) for each in korean)
    return odd + len(korean) if len(korean) >= (_SURELY_PLAIN_KOREAN if plain else _SURELY_KOREAN) else odd


_ODD_BYTES: dict[str, Callable[[str], float]] = {
    "cp1252": partial(_odd_in_latin, _WESTERN),
    "cp1250": partial(_odd_in_latin, _CENTRAL),
    "cp1251": _odd_in_cyrillic,
    "gbk": _odd_in_chinese,
    "cp932": partial(_odd_in_eastern, "cp932", (0x829F, 0x9872), (0x989F, 0xEAA4)),
    "cp949": partial(_odd_in_eastern, "cp949", (0xB0A1, 0xC8FE), (0, 0)),
}
LANGUAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "gbk": "Chinese",
    "cp932": "Japanese",
    "cp949": "Korean",
}


def likely_pages(data: bytes) -> list[str]:
    """One page if the bytes settle it, several if they read well in each, and none if they read well in none."""
    sample = _sample(data)
    ranked = _ranked(data, sample)
    high = [byte for line in sample for byte in line[:_SAMPLE_WIDTH] if byte > 0x7F]
    if (0, "cp1252") in ranked and _LAB_SIGNS.issuperset(high):
        return ["cp1252"]
    if not ranked or ranked[0][0] > _MOST_ODD * len(high):
        return []
    rivals = [page for odd, page in ranked if odd <= _LEAD * ranked[0][0]]
    return rivals if len(rivals) == 1 or not ranked[0][0] else []


def _ranked(data: bytes, sample: list[bytes]) -> list[tuple[float, str]]:
    """Each page that can decode it, after its count of odd bytes. Pages that give the same text are no rivals."""
    readings: dict[str, tuple[float, str]] = {}
    for page, odd_bytes in _ODD_BYTES.items():
        with contextlib.suppress(UnicodeError):
            text = data.decode(page)
            odd = odd_bytes("\n".join(line.decode(page)[:_SAMPLE_WIDTH] for line in sample))
            if text not in readings or odd < readings[text][0]:
                readings[text] = odd, page
    return sorted(readings.values(), key=lambda reading: reading[0])


def _sample(data: bytes) -> list[bytes]:
    """Lines with something beyond ASCII. Those that differ only in their digits are one piece of evidence."""
    lines = (line for line in data.splitlines() if not line.isascii())
    zeros = bytes.maketrans(b"123456789", b"0" * 9)
    return list(islice(dict.fromkeys(line.translate(zeros) for line in lines), _SAMPLE_LINES))
