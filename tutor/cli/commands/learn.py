from tutor.cli.common import SetOption
from tutor.cli.screens import open_tutor


def command(exercise: str | None = None, /, *, path: SetOption = None) -> int:
    """Open the tutor, on one exercise if it is named."""
    return open_tutor(path, exercise)
