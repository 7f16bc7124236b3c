from dataclasses import asdict

from tutor.classroom.authoring.verify import VARIANTS, verify
from tutor.cli.common import JsonFlag, SetArgument, print_json, say
from tutor.cli.waiting import progress_bar
from tutor.errors import TutorError, plural

_MOST_VARIANTS = 10_000  # more would take hours


def command(path: SetArgument, /, *, variants: int = VARIANTS, json: JsonFlag = False) -> int:
    """Report everything that is wrong or doubtful in a set. The exit status is 1 if there are errors.

    Parameters
    ----------
    variants
        How many variants of each exercise to try.
    """
    if not 0 <= variants <= _MOST_VARIANTS:
        raise TutorError(f"--variants must be from 0 to {_MOST_VARIANTS:,}.")
    with progress_bar("Verifying") as advance:
        verification = verify(path, variants, advance)
    errors, warnings = verification.of("error"), verification.of("warning")
    if json:
        print_json(
            {
                "ok": not errors,
                "exercises": verification.exercises,
                "errors": [*map(asdict, errors)],
                "warnings": [*map(asdict, warnings)],
            }
        )
    else:
        for finding in (*warnings, *errors):
            say(str(finding))
        counts = f"{plural(len(errors), 'error')}, {plural(len(warnings), 'warning')}"
        say(f"{plural(verification.exercises, 'exercise')} checked: {counts}.")
    return int(bool(errors))
