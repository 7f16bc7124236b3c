from tutor.cli.common import SetOption, print_document
from tutor.problems.bundled.lazy_course import set_holding
from tutor.teaching.documents.blocks import Heading
from tutor.teaching.solutions.statement import stem_of, whole_statement


def command(exercise: str, /, *, path: SetOption = None) -> None:
    """Print an exercise's question."""
    problems = set_holding(exercise, path)
    chosen = problems[exercise]
    print_document([Heading(chosen.title), *stem_of(chosen, problems), *whole_statement(chosen)])
