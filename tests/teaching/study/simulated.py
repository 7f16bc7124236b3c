"""Simulated students, who drive the real tutor and see only what it shows. benchmarks/students.py runs them in bulk."""

import math
import random
from itertools import count

from tutor.grading.key import key_for
from tutor.measurement.rounding import decimal_of, last_place, round_to_figures, round_to_place
from tutor.problems.kind import Shape
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.study.progress import Progress
from tutor.teaching.study.replies import Page
from tutor.teaching.study.student.clues import exposed_by, wrong_uncertainties, wrong_values
from tutor.teaching.study.student.mastery import skills_in
from tutor.teaching.study.student.remedies import in_plain_words
from tutor.teaching.study.tutor import Tutor

COMMONEST = [
    "other-method:max-error",
    "exponent-dropped",
    "relative-as-absolute",
    "absolutes-added-in-product",
    "relatives-added-in-sum",
    "signed-sum",
    "square-or-root-missing",
    "degrees-not-converted",
    "sd-for-sem",
    "repeated-variable-independent",
]


def new_tutor(course, seed):
    progress = Progress(clock=count(0, 120).__next__)
    progress._go_without("")  # in memory
    return Tutor(course, progress, random.Random(seed))


def words(document):
    return " ".join(as_text(document, 200).split())


def typed(question, uncertainty, figures):
    """The right value, where one is asked for, with this uncertainty."""
    key = key_for(question)
    if key.shape is Shape.SHARE:
        return f"{round_to_figures(decimal_of(100 * uncertainty / abs(key.value)), figures):f}%"
    digits = round_to_figures(decimal_of(uncertainty), figures)
    value = f"{round_to_place(decimal_of(key.value), last_place(digits)):f} ± " if key.shape.has_value else ""
    return f"{value}{digits:f} {key.unit}"


def with_slip(question, habit, figures):
    if question.shape is Shape.NUMBER and (number := wrong_values(question).get(habit)):
        key = key_for(question)
        is_a_count = question.model_answer.isdigit() and not key.unit
        return f"{math.ceil(number)}" if is_a_count else f"{number:.3g} {key.unit}"
    wrong = wrong_uncertainties(question).get(habit)
    return typed(question, wrong.number, figures) if wrong else question.model_answer


def mastered(tutor):
    return [skill for skill in tutor.student.skills if tutor.student.is_mastered(skill)]


def slipping(course, habit, seed, questions=10):
    """Practises a skill with one fixed slip. Gives when it was first named, the slips made, and whether mastered."""
    tutor, chance = new_tutor(course, seed), random.Random(seed)
    exercise, question = chance.choice(
        [(one, part) for one in course.values() for part in one.questions if habit in exposed_by(part)]
    )
    skill, figures = skills_in(question)[0], chance.choice([1, 2])
    page, slips, named_at = tutor.open(question.id if exercise.parts else exercise.id), 0, None
    for asked in count():
        if asked >= questions and (slips >= 3 or asked >= 4 * questions):
            return named_at, slips, False
        answer = with_slip(page.question, habit, figures)
        page = tutor.answer(answer)
        if (
            answer != page.question.model_answer
            and page.status in ("partial", "incorrect")
            and not tutor.sitting.effort.was_sound
        ):
            slips += 1
            if named_at is None and f"the same slip: {in_plain_words(habit)}" in words(page.now):
                named_at = slips
        if tutor.student.skills.get(skill) and tutor.student.is_mastered(skill):
            return named_at, slips, True
        page = tutor.next()
        if not isinstance(page, Page) or not (tutor.sitting.practice or tutor.sitting.purpose or tutor.sitting.part):
            page = tutor.practise(skill)


def _guess(question, chance):
    """A pick at random, or the right value with an uncertainty within a factor of ten."""
    if question.options:
        return chance.choice(question.options)
    if not question.shape.is_numeric:
        return "1"
    key, factor = key_for(question), 10 ** chance.uniform(-1, 1)
    return (
        typed(question, key.uncertainty * factor, 1)
        if question.shape.has_uncertainty and key.uncertainty
        else f"{key.value * factor:.2g}"
    )


def guessing(course, seed, questions=20):
    """Guesses up to four times at each question of one skill."""
    tutor, chance = new_tutor(course, seed), random.Random(seed)
    skill = chance.choice(skills_in(*course.values()))
    for _ in range(questions):
        page = tutor.practise(skill)
        for _ in range(4):
            if tutor.answer(_guess(page.question, chance)).status == "correct":
                break
        if mastered(tutor):
            return True
    return False


def repeating(course, seed, times=8):
    """Knows one exercise's answer, and gives it again and again, with new numbers or without."""
    tutor, chance = new_tutor(course, seed), random.Random(seed)
    name = chance.choice(list(course))
    for _ in range(times):
        page = tutor.open(name)
        if chance.random() < 0.7 and isinstance(fresh := tutor.new_numbers(), Page):
            page = fresh
        tutor.answer(page.question.model_answer)
        tutor.leave()
    return bool(mastered(tutor))


def copying(course, seed, rounds=3):
    """Opens each solution of a skill and types it in. With new numbers, works out the value and keeps the old ±."""
    tutor, chance = new_tutor(course, seed), random.Random(seed)
    skill = chance.choice(skills_in(*course.values()))
    for exercise in [one for one in course.values() if skill in skills_in(one)][:6]:
        seen = tutor.open(exercise.id).question
        tutor.reveal()
        tutor.answer(seen.model_answer)
        for _ in range(rounds):
            page = tutor.new_numbers()
            question = page.question if isinstance(page, Page) else tutor.open(exercise.id).question
            has_size = question.shape.has_uncertainty and key_for(seen).uncertainty
            tutor.answer(
                typed(question, key_for(seen).uncertainty, chance.choice([1, 2])) if has_size else seen.model_answer
            )
            if mastered(tutor):
                return True
    return False


def placed(course, seed, known):
    """Knows the first `known` lessons. Gives the lesson that they are placed at, and the questions that it took."""
    tutor = new_tutor(course, seed)
    knows = {
        question.id for section in course.sections[:known] for one in section.exercises for question in one.questions
    }
    reply, asked = tutor.place(), 0
    while isinstance(reply, Page):
        asked += 1
        reply = tutor.answer(reply.question.model_answer if reply.question.id in knows else "idk")
    return tutor.contents.placed, asked
