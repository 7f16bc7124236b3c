"""Unit symbols as school books in Russian print them: В for V, and мА for mA."""

import re

_THEIRS = "м г с А К моль В Ом Вт Дж Н Па Гц Кл Ф Тл Гн л эВ мин ч"
_OURS = "m g s A K mol V Ω W J N Pa Hz C F T H L eV min h"
_SYMBOLS = dict(zip(_THEIRS.split(), _OURS.split(), strict=True))
_PREFIXES = {"": "", "н": "n", "мк": "μ", "м": "m", "с": "c", "д": "d", "к": "k", "М": "M", "Г": "G"}
_UNIT = re.compile(rf"(?<![^\W\d])({'|'.join(_PREFIXES)})({'|'.join(_SYMBOLS)})(?![^\W\d])")


def in_latin_letters(text: str) -> str:
    return _UNIT.sub(lambda unit: _PREFIXES[unit[1]] + _SYMBOLS[unit[2]], text)
