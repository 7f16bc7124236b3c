"""Replacing a folder's earlier output with new, so that a kill leaves no file half written."""

from __future__ import annotations

import contextlib
import os
import shutil
from collections.abc import Iterator
from pathlib import Path

from tutor.classroom.results.results_file import RESULTS, EarlierResults
from tutor.errors import TutorError

FEEDBACK = "feedback"
_DRAFT = ".errbar-draft"


def refuse_to_replace(out: Path, names: list[str], earlier: EarlierResults | None) -> None:
    """Only what an earlier run wrote may be replaced unasked."""
    ours = earlier.files if earlier else []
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
        if (out / FEEDBACK).is_dir():
            _bring_along(out / FEEDBACK, draft / FEEDBACK, stale)
        for name in sorted(os.listdir(draft), key=lambda name: name != RESULTS):  # results.json marks the rest as ours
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


def _bring_along(old: Path, new: Path, stale: set[str]) -> None:
    """Whatever else the user keeps among the feedback."""
    ours = {*os.listdir(new), *(Path(name).name for name in stale)}
    shutil.copytree(old, new, ignore=lambda folder, _: ours if Path(folder) == old else (), dirs_exist_ok=True)
