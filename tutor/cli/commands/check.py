from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from tutor.cli.common import JsonFlag, SetOption, decoded_argument, print_document, print_json
from tutor.errors import TutorError, quote
from tutor.grading.grader import check
from tutor.problems.bundled.lazy_course import set_holding
from tutor.problems.exercise import Exercise
from tutor.teaching.documents.blocks import Paragraph
from tutor.teaching.study.result_view import marked


def command(
    exercise: str,
    /,
    *answer: Annotated[str, Parameter(allow_leading_hyphen=True, required=True, help="Like '12.3 +- 0.4 cm'.")],
    path: SetOption = None,
    json: JsonFlag = False,
    mine: Annotated[bool, Parameter(help="Mark by the method and rounding that you chose in the tutor.")] = False,
) -> int:
    """Mark one answer. The exit status is 0 only if it is fully right."""
    if stray := next((word for word in answer if word.startswith("--") and word[2:3].isalpha()), None):
        raise TutorError(f"Unknown option {quote(stray)}.\nSee: errbar check --help")
    name = decoded_argument(exercise)
    asked = set_holding(name, path)[name]
    result = check(_as_chosen(asked, path) if mine else asked, decoded_argument(" ".join(answer)))
    if json:
        print_json(result.to_dict())
    else:
        read_as = [Paragraph(f"Read as: {result.read_as}", "note")] if result.read_as else []
        print_document([*read_as, *marked(result)])
    return {"correct": 0, "unmarked": 2}.get(result.status, 1)


def _as_chosen(exercise: Exercise, path: Path | None) -> Exercise:
    from tutor.teaching.study.preference import Preference
    from tutor.teaching.study.progress import Progress, course_of

    return Preference(**Progress(course_of(path)).settings().get("preference", {})).applied(exercise)
