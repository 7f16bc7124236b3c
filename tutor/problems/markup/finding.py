"""Where mathematics and images stand in an author's text."""

from __future__ import annotations

import re

_INSIDE = r"(?:[^$\\\n]|\\.|\n(?![ \t]*\n))"  # never across a blank line
_WORDS = r"[^$\\^_]{0,300}?\s(?:[^\W\d_]{2,}|[a-z]\.[a-z])[\s,.;]"  # a word, before any sign of LaTeX
# A dollar is as often money, so a pair is mathematics only if it could not be two prices. This has no groups.
MATHS = "|".join(
    (
        r"(?<!\\)\\\((?:(?!\\\()[\s\S]){1,2000}?\\\)",
        r"(?<!\\)\\\[(?:(?!(?<!\\)\\\[)[\s\S]){1,2000}?\\\]",
        rf"(?<![\\$])\$\$(?![$,.)])(?![\s\d]{_WORDS}|\s[^\W\d_]{{2,}}\s+\$)(?:{_INSIDE}|\\\n){{1,2000}}?\$\$(?![$\d])",
        # 5$\pm$1, m$^2$
        rf"(?<!\\)\$(?=[\\^_]){_INSIDE}{{1,2000}}\$",
        # $x + 1$, but not $5-$7, US$5, ($/kg), $5 or 7$, or ${a}/${b}
        rf"(?<![\\$A-Za-z0-9])\$(?![\s/),;:?]|\.\D|[-−(]?[\d.{{](?:{_WORDS}|[^$\\^_=]{{0,300}}\s[A-Z]{{2}}\$))"
        rf"{_INSIDE}{{1,2000}}(?<![\s(/])(?<![^^_][-+:,](?=\$[A-Za-z]))\$(?![\d{{]|\.\d)",
        # $ x = 1 $
        rf"(?<![\\$\w])(?<![\d}}] )\$ (?![=/])(?={_INSIDE}{{0,300}}[\\^_=])"
        rf"(?!{_INSIDE}{{0,300}}(?<=\s)[^\W\d_]{{2,}}\s(?:\d|[^\W\d_]{{2}}))"
        rf"(?![\d{{][^$\\^]*\$){_INSIDE}{{1,2000}}(?<![(/])\$(?! ?[\d{{])",
    )
)
_MATHS = re.compile(MATHS)
# The target must look like a file or an address, so that 5![m](roughly) is left as it is.
IMAGE = re.compile(
    r"""!\[(?P<alt>(?:[^\[\]]|\[[^\[\]]*\]){0,1000})\]\(\s*<?"""
    r"""(?P<target>(?=[^()\n]{0,300}(?:\([^()\n]*\))?[^()\n]{0,300}?(?:\.[A-Za-z]|/|\w:\S))"""
    r"""(?:[^()<>"\n]|\([^()\n]*\)){1,500}?)>?(?:\s+"[^"\n]*")?\s*\)"""
)
MARKUP = re.compile(rf"(?=[!$\\])(?:{IMAGE.pattern}|{MATHS})")  # the look ahead is only for speed


def maths_in(text: str) -> list[str]:
    """Each with its delimiters."""
    return _MATHS.findall(text)


def is_maths(text: str) -> bool:
    return bool(_MATHS.fullmatch(text))


def is_displayed(typed: str) -> bool:
    return typed.startswith(("$$", r"\["))


def undelimited(typed: str) -> str:
    width = 2 if typed.startswith(("$$", "\\")) else 1
    return typed[width:-width]
