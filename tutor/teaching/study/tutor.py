"""The tutor, with no screen in it: it takes what the student did, saves it, and says what comes next."""

from __future__ import annotations

from dataclasses import replace

from tutor.teaching.study import views
from tutor.teaching.study.guide import Guide
from tutor.teaching.study.replies import Page, Reply, Stay


class Tutor(Guide):
    """Answers and help on the open question. An aid that the page does not allow gives `Stay`."""

    def answer(self, text: str) -> Reply:
        """Enter was pressed with this in the answer box. On an answer already found right, that goes on."""
        sitting = self._sitting
        if sitting.is_right_answer(text):
            return self.next()
        if not text.strip():
            return Stay()
        if views.is_a_plea(sitting, text):
            return self._plea()
        if sitting.is_mid_steps:
            verdict, attempt = sitting.answer_step(text)
            return self._saved(attempt, entry="" if verdict.right else None, latest=verdict)
        result = sitting.mark(text)
        attempt = sitting.accept(text, result)
        if attempt and sitting.purpose == "placement":
            sitting.save(attempt)
            return self._placed(is_right=attempt.clues.is_sound)
        return self._saved(attempt, latest=result)

    def _plea(self) -> Reply:
        """A hint, and once they run out, the steps."""
        sitting = self._sitting
        if sitting.purpose == "placement":
            return self._placed(is_right=False)
        has_hints = (
            sitting.stepping or sitting.effort.hints < len(sitting.hints) if "hint" in sitting.allowed else False
        )
        reply = self.hint() if has_hints or "steps" not in sitting.allowed else self.toggle_steps()
        return replace(reply, entry="") if isinstance(reply, Page) else reply

    def keep_draft(self, text: str) -> None:
        """What is in the answer box as the student leaves it."""
        if self._open:
            self._open.keep_draft(text)

    def hint(self) -> Reply:
        sitting = self._sitting
        if "hint" not in sitting.allowed:
            return Stay()
        if not sitting.stepping:
            sitting.take_hint()
            return self._saved()
        before = sitting.effort.step
        attempt = sitting.hint_step()
        return self._saved(attempt, entry=None if sitting.effort.step == before else "")

    def toggle_steps(self) -> Reply:
        sitting = self._sitting
        if "steps" not in sitting.allowed:
            return Stay()
        if sitting.stepping:
            sitting.leave_steps()
        else:
            sitting.start_steps()
        return self._saved(entry=sitting.entry)

    def other_route(self) -> Reply:
        if "route" not in self._sitting.allowed:
            return Stay()
        self._sitting.switch_route()
        return replace(self._saved(entry=""), message="Starting the steps again by the other route.")

    def reveal(self) -> Reply:
        if "reveal" not in self._sitting.allowed:
            return Stay()
        self._sitting.stepping = False
        return self._saved(self._sitting.reveal())
