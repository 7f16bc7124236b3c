"""What a screen of the tutor may ask of the app that shows it."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Protocol, TypeVar

if TYPE_CHECKING:
    from tutor.problems.exercise import Question
    from tutor.teaching.documents.blocks import Document
    from tutor.teaching.study.replies import Reply
    from tutor.teaching.study.tutor import Tutor

T = TypeVar("T")


class Host(Protocol):
    def act(self, deed: Callable[[Tutor], Reply]) -> object:
        """Tell the tutor what the student did, and show whatever it replies."""

    def choose(self, deed: Callable[[Tutor], Reply]) -> object:
        """The same, from the list. While the set is loading, only the latest choice is kept."""

    async def consult(self, job: Callable[[Tutor], T]) -> T:
        """Run a job with the tutor, after all that came before it."""

    def experiment(self, question: Question) -> None:
        """Open a question in the lab."""

    def simulate(self, question: Question) -> None:
        """Open the simulator on a question."""

    def look_up(self, question: Question) -> object:
        """Offer what may be consulted."""

    def read(self, title: str, job: Callable[[Tutor], Document]) -> object:
        """Show a document over the present screen."""

    def tell(self, text: str, *, trouble: bool = False) -> None: ...
