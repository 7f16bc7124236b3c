"""Replacing a folder's earlier output with new, so that a kill leaves no file half written."""

from __future__ import annotations

import contextlib
import json
import os
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from tutor.errors import TutorError
from tutor.files import read_text

RESULTS, FEEDBACK = "results.json", "feedback"
FORMAT, KIND = 1, "errbar results"
_DRAFT = ".errbar-draft"


def earlier_results(out: Path) -> dict[str, Any] | None:
    """What an earlier run wrote here, if one did."""
    with contextlib.suppress(TutorError, ValueError, RecursionError):
        data = json.loads(read_text(out / RESULTS, 4_000_000_000))
        if isinstance(data, dict) and data.get("kind") == KIND and data.get("format") == FORMAT:
            return data
    return None


def refuse_to_replace(out: Path, names: list[str], earlier: dict[str, Any] | None) -> None:
    """Only what an earlier run wrote may be replaced unasked."""
    ours = earlier.get("files", []) if earlier else []
    for name in names:
        if name not in ours and os.path.lexists(out / name):
            raise TutorError(
                f"{out / name} already exists, and errbar grade did not write it. Choose another folder, or add "
                "--force."
            )


@contextlib.contextmanager
def drafting(out: Path, stale: set[str]) -> Iterator[Path]:
    """A folder to write in. Only when all is written is it moved into `out`; `stale` files of ours are removed."""
    draft = out / _DRAFT
    try:
        shutil.rmtree(draft, ignore_errors=True)
        (draft / FEEDBACK).mkdir(parents=True)
        yield draft
        names = sorted(os.listdir(draft), key=lambda name: name != RESULTS)  # results.json marks the rest as ours
        if (out / FEEDBACK).is_dir():
            ours = {*os.listdir(draft / FEEDBACK), *(Path(name).name for name in stale)}
            # Whatever else the user keeps among the feedback comes along.
            shutil.copytree(
                out / FEEDBACK,
                draft / FEEDBACK,
                ignore=lambda folder, _: ours if Path(folder) == out / FEEDBACK else (),
                dirs_exist_ok=True,
            )
        for name in names:
            if name == FEEDBACK and (out / name).is_dir():
                (out / name).rename(draft / "earlier")
            (draft / name).replace(out / name)
        for name in stale:
            (out / name).unlink(missing_ok=True)
    except OSError as error:
        raise TutorError(
            f"Cannot write to {out}: {error.strerror}. Close any of its files that are open elsewhere."
        ) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)
