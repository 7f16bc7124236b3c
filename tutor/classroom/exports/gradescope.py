"""The autograder zip for Gradescope. It carries a wheel of this very errbar, since no index has one."""

from __future__ import annotations

import base64
import hashlib
import json
from importlib import metadata
from pathlib import Path

import tutor
from tutor.classroom.assignment import Assignment
from tutor.classroom.exports.printouts import template
from tutor.classroom.uploads.upload import zip_of
from tutor.errors import TutorError
from tutor.problems.loading.sources import bundled_course

_SCRIPTS = ("setup.sh", "run_autograder")


def _contents(folder: Path, prefix: str) -> dict[str, bytes]:
    files = (file for file in sorted(folder.rglob("*")) if file.is_file() and "__pycache__" not in file.parts)
    return {f"{prefix}/{file.relative_to(folder).as_posix()}": file.read_bytes() for file in files}


def _metadata() -> bytes:
    try:
        needs = [need for need in metadata.requires("errbar") or [] if "extra ==" not in need]
    except metadata.PackageNotFoundError:
        raise TutorError(
            "errbar must be installed to export for Gradescope. In its folder, run: pip install ."
        ) from None
    fields = ["Metadata-Version: 2.1", "Name: errbar", f"Version: {tutor.__version__}", "Requires-Python: >=3.10"]
    return "\n".join([*fields, *(f"Requires-Dist: {need}" for need in needs), ""]).encode()


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()


def own_wheel() -> tuple[str, bytes]:
    """Built from the installed files, so it needs no checkout, build tool or network."""
    info = f"errbar-{tutor.__version__}.dist-info"
    files = _contents(Path(tutor.__file__).parent, "tutor") | _contents(bundled_course(), "tutor/exercises")
    files[f"{info}/METADATA"] = _metadata()
    files[f"{info}/WHEEL"] = b"Wheel-Version: 1.0\nGenerator: errbar\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    files[f"{info}/entry_points.txt"] = b"[console_scripts]\nerrbar = tutor.cli.main:main\n"
    record = [f"{name},sha256={_digest(data)},{len(data)}" for name, data in files.items()]
    files[f"{info}/RECORD"] = "\n".join([*record, f"{info}/RECORD,,", ""]).encode()
    return f"errbar-{tutor.__version__}-py3-none-any.whl", zip_of(files)


def autograder_zip(assignment: Assignment, visibility: str, late_penalty: str | None) -> bytes:
    name, wheel = own_wheel()
    files = {script: template(script).encode() for script in _SCRIPTS}
    files["assignment.json"] = assignment.to_json().encode()
    files["options.json"] = json.dumps({"visibility": visibility, "late_penalty": late_penalty}).encode()
    return zip_of(files | {name: wheel}, _SCRIPTS)
