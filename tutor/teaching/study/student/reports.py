"""What a student is told of their own progress."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from tutor.errors import listed, plural, quote
from tutor.problems.exercise import Exercise
from tutor.teaching.documents.blocks import Bars, Bullets, Document, Heading, Paragraph
from tutor.teaching.skills import skill_title
from tutor.teaching.study.progress import DONE
from tutor.teaching.study.student.habits import Habit
from tutor.teaching.study.student.mastery import Learner, skills_in
from tutor.teaching.study.student.remedies import in_plain_words, remedies, smaller_problem

_OUTCOMES = {"solved": "right first time", "helped": "with help or a second try"}
_SHOWN, _QUOTED = 8, 3  # slips, and answers for each; a longer list goes unread


def progress_report(student: Learner, standings: Mapping[str, str]) -> Document:
    done = sum(standings.get(exercise.id) in DONE for exercise in student.exercises)
    answers = plural(sum(attempt.status not in ("revealed", "step") for attempt in student.attempts), "answer")
    told = (
        f"{done} of {len(student.exercises)} exercises done, in {answers}. A bar follows your recent answers. "
        "A skill is mastered once you have got different exercises on it right first time, with no help."
    )
    document: Document = [Heading("Mastery by skill"), Paragraph(told, "note")]
    skills = skills_in(*student.exercises)
    if started := [skill for skill in skills if skill in student.skills]:
        document.append(_skill_bars(student, started))
    if len(started) < len(skills):  # a bar for each would push the slips off the screen
        document.append(Paragraph(f"Not started: {plural(len(skills) - len(started), 'skill')}.", "note"))
    repeated = student.habits.repeated
    return [*document, Heading("Slips you repeat"), _habit_list(repeated) if repeated else Paragraph("None so far.")]


def skill_caption(student: Learner, skill: str) -> str:
    if skill not in student.skills:
        return "not started"
    if student.is_mastered(skill):
        return "mastered"
    return "a slip to mend" if student.lasting_in(skill) else f"needs {max(student.still_to_show(skill), 1)} more right"


def _named(habit: Habit) -> str:
    words = in_plain_words(habit.name).strip("‘’")
    return words[:1].upper() + words[1:]


def _standing(habit: Habit) -> str:
    times = plural(habit.count, "answer")
    if habit.is_cleared:
        return f"{times}, and now mended."
    return f"{times}, and not in the last check. It will come up once more." if habit.passed else f"{times} so far."


def notebook(student: Learner) -> Document:
    habits = [*student.habits.repeated, *student.habits.seen_once][:_SHOWN]
    if not habits:
        return [
            Paragraph(
                "Nothing yet. When an answer of yours fits a known slip, it is noted here, with the way to mend it."
            )
        ]
    return [block for habit in habits for block in _entry(habit, student)]


def _entry(habit: Habit, student: Learner) -> Iterator[Heading | Paragraph | Bullets]:
    yield Heading(_named(habit), 3)
    yield Paragraph(f"It fits {_standing(habit)}", "note")
    asked = {question.id: question for exercise in student.exercises for question in exercise.questions}
    fits = [fit for fit in habit.fits if fit.question in asked][-_QUOTED:]
    if fits:
        yield Bullets(tuple(f"{asked[fit.question].title}: you wrote {quote(fit.answer)}" for fit in fits))
    if fits and habit.name in remedies():
        small = smaller_problem(habit.name, asked[fits[-1].question])
        yield Paragraph(f"To remember it by: {small.wording} {small.why}")


def lesson_summary(student: Learner, exercises: Sequence[Exercise], standings: Mapping[str, str]) -> Document:
    skills = skills_in(*exercises)
    document: Document = [Paragraph(_tally(exercises, standings), "result"), _skill_bars(student, skills)]
    if habits := _repeated_in(exercises, student):
        document += [Heading("What to watch for", 3), _habit_list(habits)]
    return [*document, Paragraph(_advice(student, skills))]


def _tally(exercises: Sequence[Exercise], standings: Mapping[str, str]) -> str:
    counts = Counter(_OUTCOMES.get(standings.get(exercise.id, ""), "not done") for exercise in exercises)
    return f"Of {plural(len(exercises), 'exercise')}: {listed(f'{count} {how}' for how, count in counts.items())}."


def _repeated_in(exercises: Sequence[Exercise], student: Learner) -> list[Habit]:
    names = {exercise.id for exercise in exercises}
    return [habit for habit in student.habits.repeated if any(fit.exercise in names for fit in habit.fits)]


def _skill_bars(student: Learner, skills: list[str]) -> Bars:
    return Bars(tuple((skill_title(name), student.level(name), skill_caption(student, name)) for name in skills))


def _habit_list(habits: list[Habit]) -> Bullets:
    return Bullets(tuple(f"{_named(habit)}: {_standing(habit)}" for habit in habits[:_SHOWN]))


def _advice(student: Learner, skills: list[str]) -> str:
    if any(map(student.lasting_in, skills)):
        return "Later lessons build on this, and that slip would follow you into them. Practise before you go on."
    if all(map(student.is_mastered, skills)):
        return "You have shown that you can do this alone. Go on when you like."
    return "You can go on. A few more with fresh numbers, done alone, would make sure of it."


def placement_verdict(titles: Sequence[str], start: int) -> Document:
    if not start:
        return [Paragraph(f"Start at the beginning, with lesson 1: {titles[0]}.", "result")]
    where = (
        f"Start at lesson {start + 1}: {titles[start]}."
        if start < len(titles)
        else "You passed the last lesson's questions."
    )
    caution = (
        "A few questions cannot cover everything, and the lessons that it did not ask about are only assumed. They "
        "all stay open, so go back to any that looks new."
    )
    return [Paragraph(where, "result"), Paragraph(caution)]
