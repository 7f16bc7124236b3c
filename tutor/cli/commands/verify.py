from dataclasses import asdict

from tutor.classroom.authoring.verify import VARIANTS, verify
from tutor.cli.common import JsonFlag, SetArgument, print_json, say
from tutor.errors import TutorError


def command(path: SetArgument, /, *, variants: int = VARIANTS, json: JsonFlag = False) -> int:
    """Report everything that is wrong or doubtful in a set. The exit status is 1 if there are errors.

    Parameters
    ----------
    variants
        How many variants of each exercise to try.
    """
    if not 0 <= variants <= 10_000:
        raise TutorError("--variants must be from 0 to 10,000.")
    found = verify(path, variants)
    errors, warnings = found.of("error"), found.of("warning")
    if json:
        print_json(
            {
                "ok": not errors,
                "exercises": found.exercises,
                "errors": [*map(asdict, errors)],
                "warnings": [*map(asdict, warnings)],
            }
        )
    else:
        for finding in (*warnings, *errors):
            say(str(finding))
        counts = ((found.exercises, "exercise"), (len(errors), "error"), (len(warnings), "warning"))
        say("{} checked: {}, {}.".format(*(f"{count} {word}{'s' * (count != 1)}" for count, word in counts)))
    return int(bool(errors))
