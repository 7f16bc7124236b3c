"""Options and output shared by the commands."""

from __future__ import annotations

import json
import os
import shutil
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from cyclopts import Parameter

from tutor.errors import printable

if TYPE_CHECKING:
    from tutor.teaching.documents.blocks import Document

SetOption = Annotated[
    Path | None, Parameter(name="--set", help="A problem set, as a file or a folder. The bundled course if absent.")
]
SetArgument = Annotated[Path, Parameter(name="set", help="A problem set, as a file or a folder.")]
JsonFlag = Annotated[bool, Parameter(name="--json", help="Print JSON.")]
ForceFlag = Annotated[bool, Parameter(help="Replace files that already exist.")]
Many = Annotated[list[str] | None, Parameter(consume_multiple=False, json_list=False)]
Typed = Annotated[str, Parameter(allow_leading_hyphen=True)]

_STYLES = {
    "heading": "bold cyan",
    "note": "dim",
    "math": "yellow",
    "result": "bold",
    "plot": "cyan",
    "asked": "bold yellow",
    "unsound": "dim",
    "correct": "bold green",
    "partial": "bold yellow",
    "incorrect": "bold red",
}


def decoded_argument(argument: str) -> str:
    """Under an ASCII locale the ± from a UTF-8 terminal arrives as two undecoded bytes. Paths must stay so."""
    try:
        return argument.encode(errors="surrogateescape").decode()
    except UnicodeError:
        return argument


def say(text: str) -> None:
    print(printable(text))


def print_json(data: Any) -> None:
    text = json.dumps(data, ensure_ascii=False, allow_nan=False, indent=2)
    print(text if printable(text) == text else json.dumps(data, allow_nan=False, indent=2))


def print_document(document: Document, form: str = "text") -> None:
    from tutor.teaching.documents.as_text import as_lines, as_text

    width = shutil.get_terminal_size().columns
    if form != "text":
        from tutor.teaching.documents.as_markup import RENDERERS

        print(printable(RENDERERS[form](document)), end="")
    elif os.environ.get("NO_COLOR") or not sys.stdout.isatty():
        print(as_text(document, width), end="")
    else:
        from rich.console import Console
        from rich.text import Text

        console = Console(highlight=False)
        for line in as_lines(document, width):
            console.print(Text.assemble(*((text, _STYLES.get(role, "")) for text, role in line)), soft_wrap=True)
