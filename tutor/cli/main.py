"""The `errbar` command. Each command's module is imported only when it is run."""

from __future__ import annotations

import contextlib
import gc
import io
import os
import sys

from tutor import __version__
from tutor.errors import TutorError, printable
from tutor.files import reading_in

# New objects between looks for garbage. At Python's usual 700, a tenth of start-up goes in searching what imports made.
_BETWEEN_COLLECTIONS = 250_000

COMMANDS = {
    "learn": "Open the tutor, on one exercise if it is named.",
    "list": "List the exercises.",
    "show": "Print an exercise's question.",
    "explain": "Print the worked solution, and why the methods agree or diverge.",
    "check": "Mark one answer.",
    "progress": "Show, export or reset your saved progress.",
    "calc": "Propagate your own measurements through a formula.",
    "lab": "Open the calculator as a screen.",
    "new": "Write a short problem set to start from.",
    "verify": "Report everything that is wrong or doubtful in a set.",
    "assign": "Give each student their own numbers and hand-outs.",
    "export": "Write a set in another form: to print, or for a platform such as Moodle.",
    "grade": "Mark a class's submissions.",
    "review": "Settle what grade could not.",
}


def run(arguments: list[str]) -> int:
    """The exit status: 0 done or fully right, 1 not fully right, 2 a wrong call or unusable input."""
    try:
        encoding, arguments = _without_encoding(arguments)
        with reading_in(encoding):
            if not arguments:
                from tutor.cli.screens import open_tutor

                return open_tutor(None, None)
            return _dispatch(arguments)
    except TutorError as error:
        print(printable(str(error)), file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


def _without_encoding(arguments: list[str]) -> tuple[str | None, list[str]]:
    """--encoding belongs to every command, so it is taken out before any of them sees it."""
    encoding, others, rest = None, [], iter(arguments)
    for argument in rest:
        option, equals, value = argument.partition("=")
        if argument == "--":
            others += [argument, *rest]
        elif option != "--encoding":
            others.append(argument)
        elif not (encoding := value if equals else next(rest, "")):
            raise TutorError("--encoding needs a name, like --encoding cp1251.")
    return encoding, others


def _shared_options(*, encoding: str | None = None) -> None:
    """Learn and mark propagation of uncertainty.

    Parameters
    ----------
    encoding
        The encoding of text files that are not in UTF-8, like cp1250, cp1251, gbk, cp932 or cp949.
    """


def _dispatch(arguments: list[str]) -> int:
    from cyclopts import App, CycloptsError, Parameter

    app = App(
        "errbar",
        help="Learn and mark propagation of uncertainty. With no command, opens the tutor.",
        version=__version__,
        help_format="plaintext",
        default_parameter=Parameter(negative=()),
        result_action="return_value",
        suppress_keyboard_interrupt=False,
    )
    app.meta.default(_shared_options)  # only so that each --help lists them
    for order, (name, about) in enumerate(COMMANDS.items()):
        app.command(f"tutor.cli.commands.{name}:command", name=name, help=about, sort_key=order)
    if arguments[0] == "help":
        arguments = [*arguments[1:2], "--help"]
    tokens = ["learn", *arguments] if arguments[0].startswith("--set") else arguments
    try:
        return int(app(tokens, exit_on_error=False, print_error=False) or 0)
    except CycloptsError as error:
        asked = f"errbar {arguments[0]}" if arguments[0] in COMMANDS else "errbar"
        raise TutorError(f"{error}\nSee: {asked} --help") from None


def _print_in_utf8() -> None:
    for stream in (sys.stdout, sys.stderr):
        # Files and pipes get UTF-8 whatever the locale, since ± must survive.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")


def main() -> None:
    gc.set_threshold(_BETWEEN_COLLECTIONS)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our matrices are small, and its idle threads spin
    _print_in_utf8()
    try:
        status = run(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 0
    except Exception as error:
        if sys.flags.dev_mode:
            raise
        fault = printable(f"{type(error).__name__}: {error}")
        print(f"errbar failed, and the fault is ours ({fault}). PYTHONDEVMODE=1 shows where.", file=sys.stderr)
        status = 2
    gc.freeze()  # or leaving would search it all once more
    sys.exit(status)
