"""errbar: a tutor and checker for propagation of uncertainty.

The names in `__all__` are the public Python interface; see docs/python.md.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from tutor.errors import TutorError

if TYPE_CHECKING:
    from tutor.grading.grader import check
    from tutor.measurement.answers.reading import read_measurement
    from tutor.problems.loading.set_loader import load_set
    from tutor.propagation.api import propagate

__all__ = ["TutorError", "check", "load_set", "propagate", "read_measurement"]
__version__ = "0.1.0"

_HOMES = {
    "check": "tutor.grading.grader",
    "load_set": "tutor.problems.loading.set_loader",
    "propagate": "tutor.propagation.api",
    "read_measurement": "tutor.measurement.answers.reading",
}


def __getattr__(name: str) -> Any:
    # Imported on first use, so that the first screen need not wait for numpy.
    if name not in _HOMES:
        raise AttributeError(f"module 'tutor' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
