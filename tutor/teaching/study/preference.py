"""Setting exercises by the method and rounding rule of a student's own course."""

from __future__ import annotations

from dataclasses import dataclass, replace

from tutor.errors import TutorError
from tutor.measurement.rounding import ROUNDING_RULES, Rounding
from tutor.problems.exercise import Exercise, Group, Question
from tutor.propagation.methods import METHODS

_ABOUT_A_METHOD = {*METHODS, "comparing", "correlation", "distributions"}
_METHOD_WORDS = {*METHODS, *(method.title.lower() for method in METHODS.values())}  # as an author's prompt may name one

METHOD_CHOICES = {"": "as each exercise says"} | {name: name for name in METHODS}
ROUNDING_CHOICES = {
    "": "as each exercise says",
    **{name: rule.advice for name, rule in ROUNDING_RULES.items()},
    **{f"{name}-up": f"{ROUNDING_RULES[name].advice}, rounding up" for name in ("one", "two")},
}


@dataclass(frozen=True)
class Preference:
    """Each is empty for whatever the exercise says."""

    method: str = ""
    rounding: str = ""

    def suits(self, question: Question) -> bool:
        """Whether the question can be set under this method without losing its point."""
        return not self._differs_from(question) or self._can_replace_method(question)

    def applied(self, exercise: Exercise) -> Exercise:
        if not (self.method or self.rounding):
            return exercise
        return exercise.with_parts(self._applied) if isinstance(exercise, Group) else self._applied(*exercise.questions)

    def _differs_from(self, question: Question) -> bool:
        return bool(self.method) and question.kind.uses_method and question.policy.method != (self.method,)

    def _can_replace_method(self, question: Question) -> bool:
        # Where the method is hidden, choosing it is the task, and nothing would tell the student of a change.
        if "method" in question.policy.hide or (question.kind.expands and question.policy.expand):
            return False
        is_named = any(words in question.prompt.lower() for words in _METHOD_WORDS)
        if is_named or (_ABOUT_A_METHOD - {self.method}) & set(question.policy.skills):
            return False
        try:
            return question.kind.can_go_by(question, self.method)
        except TutorError:
            return False

    def _applied(self, question: Question) -> Question:
        policy = question.policy.taught_by(self.method) if self.suits(question) else question.policy
        if self.rounding and not question.kind.is_about_rounding:
            policy = replace(policy, rounding=Rounding.named(self.rounding))
        if self._differs_from(question) and self._can_replace_method(question):
            policy = replace(policy, method=(self.method,), feedback={})
            return replace(question, policy=policy, why="", hints=(), answer="")
        return replace(question, policy=policy)
