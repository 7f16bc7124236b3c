from tutor.cli.common import SetOption, say
from tutor.problems.loading.set_loader import load_set


def command(*, path: SetOption = None) -> None:
    """List the exercises."""
    problems = load_set(path)
    width = max(map(len, problems))
    for index, section in enumerate(problems.sections):
        say(f"\n{section.title}" if index else section.title)
        for exercise in section.exercises:
            parts = f" (parts {', '.join(part.label for part in exercise.parts)})" if exercise.parts else ""
            say(f"  {exercise.id.ljust(width)}  {exercise.title}{parts}")
