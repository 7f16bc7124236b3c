import json
import os
import shlex
from pathlib import Path

from tutor.classroom.exports.printouts import template
from tutor.cli.common import ForceFlag, say
from tutor.files import write_whole
from tutor.problems.loading.json_schema import json_schema

SCHEMA = "errbar.schema.json"


def schema_text() -> str:
    return json.dumps(json_schema(), ensure_ascii=False, indent=1) + "\n"


def command(path: Path, /, *, force: ForceFlag = False) -> None:
    """Write a short problem set to start from, and beside it a JSON Schema for editors."""
    file = path if path.suffix and not os.path.isdir(path) else path / "exercises.yaml"
    write_whole(file, template("starter.yaml"), overwrite=force)
    if force or not file.with_name(SCHEMA).exists():
        write_whole(file.with_name(SCHEMA), schema_text(), overwrite=True)
    name = shlex.quote(str(file))
    say(f"Wrote {file}. Edit it, then:\n  errbar verify {name}\n  errbar learn --set {name}")
