from typing import Literal

from tutor.cli.common import SetOption, print_document
from tutor.problems.bundled.lazy_course import set_holding
from tutor.teaching.solutions.solution import solution
from tutor.teaching.solutions.statement import stem_of


def command(
    exercise: str,
    /,
    *,
    path: SetOption = None,
    format: Literal["text", "markdown", "latex"] = "text",
    full: bool = False,
) -> None:
    """Print the worked solution, and why the methods agree or diverge.

    Parameters
    ----------
    full
        Compare all the methods, even where they agree.
    """
    problems = set_holding(exercise, path)
    chosen = problems[exercise]
    title, *rest = solution(chosen, detail="full" if full else None, unmet=True)
    print_document([title, *stem_of(chosen, problems), *rest], format)
