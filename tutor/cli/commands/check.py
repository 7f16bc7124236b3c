from typing import Annotated

from cyclopts import Parameter

from tutor.cli.common import JsonFlag, SetOption, decoded_argument, print_document, print_json
from tutor.errors import TutorError, quote
from tutor.grading.grader import check
from tutor.problems.loading.set_loader import load_set
from tutor.teaching.documents.blocks import Paragraph
from tutor.teaching.study.result_view import marked


def command(
    exercise: str,
    /,
    *answer: Annotated[str, Parameter(allow_leading_hyphen=True, required=True, help="Like '12.3 +- 0.4 cm'.")],
    path: SetOption = None,
    json: JsonFlag = False,
) -> int:
    """Mark one answer. The exit status is 0 only if it is fully right."""
    if stray := next((word for word in answer if word.startswith("--") and word[2:3].isalpha()), None):
        raise TutorError(f"Unknown option {quote(stray)}.\nSee: errbar check --help")
    result = check(load_set(path)[decoded_argument(exercise)], decoded_argument(" ".join(answer)))
    if json:
        print_json(result.to_dict())
    else:
        read_as = [Paragraph(f"Read as: {result.read_as}", "note")] if result.read_as else []
        print_document([*read_as, *marked(result)])
    return {"correct": 0, "unmarked": 2}.get(result.status, 1)
