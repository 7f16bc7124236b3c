"""Each reader: how to make an input for it, and how to read one. A reading that gives False was refused."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import yaml
from fuzzing import samples
from fuzzing.mutating import NUMBERS, UNITS, expression, from_among, mutated, mutated_file, mutated_tree

from tests.support import HOMEWORK, write
from tutor import TutorError, check, load_set, propagate, read_measurement
from tutor.classroom.assignment import read_manifest
from tutor.classroom.handout import open_handout
from tutor.classroom.submissions.answer_file import read_answer_file
from tutor.classroom.submissions.intake import read_inputs
from tutor.classroom.submissions.tables.answer_table import Stated
from tutor.classroom.submissions.times import read_time
from tutor.lab.sheet_file import open_sheet
from tutor.measurement.arithmetic import leading_expression
from tutor.problems.markup.latex import read_latex
from tutor.propagation.formula.parsing import free_names, parse_formula
from tutor.propagation.formula.printing import formula_latex, formula_text
from tutor.propagation.formula.tidying import shown_derivative
from tutor.propagation.inputs.columns import columns_in, read_column
from tutor.propagation.methods import METHODS
from tutor.teaching.documents.as_html import as_html
from tutor.teaching.documents.as_markup import as_latex, as_markdown
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.documents.authored import authored
from tutor.teaching.solutions.solution import lesson, solution
from tutor.teaching.steps.sequence import steps_for

LETTERS = ["a", "b", "c", "a", "b", "c", "2", "0.5", "pi"]
DEGENERATE = ["0", "2", "0 ± 1", "1 ± 0", "-1 ± 5", "1 ± 1e-18", "1e300 ± 1e299", "1e-300 ± 1e-300", "± 5%", ["1", "1"]]


@dataclass(frozen=True)
class Reader:
    make: Callable  # from a Random, the arguments of `read`
    read: Callable
    weight: int  # its inputs in ten thousand: the cheaper, the more


def measurement(chance):
    if chance.random() < 0.1:
        return f"{chance.choice(NUMBERS)} {chance.choice(UNITS)} ± {chance.choice(NUMBERS)} {chance.choice(UNITS)}"
    return from_among(chance, samples.typed_measurements())


def arithmetic(chance):
    text = expression(chance, ["2", "0.05", "11.52", "3e8", "π", "30°", "5%", "2 m"], 2)
    return chance.choice([text, mutated(chance, text), from_among(chance, samples.ARITHMETIC)])


def formula(chance):
    text = expression(chance, LETTERS, chance.choice([1, 2, 3]))
    return chance.choice([text, mutated(chance, text), from_among(chance, samples.typed_formulas())])


def read_formula(text):
    tree = parse_formula(text, free_names(text)).tree
    return formula_text(tree), formula_latex(tree)


def read_algebra(text):
    tree = parse_formula(text, "abc").tree
    return [shown_derivative(tree, name) for name in sorted(tree.names)]


def calculation(chance):
    text = expression(chance, LETTERS, 2)
    inputs = {name: measurement(chance) if chance.random() < 0.3 else "2.0 ± 0.3" for name in "abc"}
    return text, {name: given for name, given in inputs.items() if name in text.replace("abs", "")}


def read_calculation(text, inputs):
    return json.dumps(propagate(text, inputs).to_dict(), allow_nan=False)


def answer(chance):
    name = chance.choice(chance.choice(samples.ids_by_kind()))
    if chance.random() < 0.25:
        return name, chance.choice([measurement, arithmetic, formula])(chance)
    return name, from_among(chance, samples.answers_to(name))


def read_answer(name, text):
    try:
        result = check(samples.exercises()[name], text)
    except TutorError as error:
        raise AssertionError("check should never raise on an answer") from error
    json.dumps(result.to_dict(), allow_nan=False, ensure_ascii=False).encode()
    return result.status != "unreadable"


@cache
def steps_of(name):
    return steps_for(samples.exercises()[name].questions[0])


def step(chance):
    name = chance.choice(chance.choice(samples.ids_by_kind())[:3])
    place = chance.randrange(len(steps_of(name)))
    return name, place, mutated(chance, steps_of(name)[place].answer, samples.ARITHMETIC)


def drawn(document):
    return [draw(document) for draw in (as_text, as_html, as_markdown, as_latex)]


def problem_set(chance):
    data = chance.choice(samples.small_sets())
    if chance.random() < 0.2:
        return (mutated_file(chance, yaml.safe_dump(data, allow_unicode=True).encode()),)
    return (yaml.safe_dump(mutated_tree(chance, data, samples.small_sets()), allow_unicode=True).encode(),)


def degenerate_set(chance):
    """Well formed, with a formula or numbers that leave little to work with."""
    exercise = chance.choice(samples.calculated_exercises())
    inputs = {name: chance.choice([given, *DEGENERATE]) for name, given in exercise["inputs"].items()}
    change = {"inputs": inputs} if chance.random() < 0.6 else {"formula": expression(chance, [*inputs, "2"], 2)}
    method = {"method": chance.choice(list(METHODS))} if chance.random() < 0.3 else {}
    kept = {key: value for key, value in exercise.items() if key not in ("unit", "answer")}
    return (yaml.safe_dump({"exercises": [kept | change | method]}).encode(),)


def read_set(data):
    return load_set(write("set.yaml", data))


def read_and_solve(data):
    problems = read_set(data)
    drawn(lesson(problems.sections[0]))
    for exercise in problems.values():
        drawn(solution(exercise))
    for question in problems.questions.values():
        check(question, question.kind.model_answer(question))
        steps_for(question)


def read_data_file(data):
    write("data.csv", data)
    return [read_column(choice.reference, Path(), None) for choice in columns_in("data.csv", Path())[:3]]


@cache
def homework():
    return load_set(write("week.yaml", HOMEWORK))


def one_of(files):
    def make(chance):
        name = chance.choice(list(files))
        return name, mutated_file(chance, files[name])

    return make


def stored(chance):
    name = chance.choice(list(samples.STORED))
    data = yaml.safe_load(samples.STORED[name])
    return name, json.dumps(mutated_tree(chance, data, [data]), ensure_ascii=False).encode(errors="replace")


def read_stored(name, data):
    return {"manifest.json": read_manifest, "homework.yaml": open_handout, "sheet.yaml": open_sheet}[name](
        write(name, data)
    )


def text_reader(make, read, weight):
    return Reader(lambda chance: (make(chance),), read, weight)


READERS = {
    "measurements": text_reader(measurement, lambda text: str(read_measurement(text)), 1300),
    "arithmetic": text_reader(arithmetic, lambda text: leading_expression(text) is not None, 2300),
    "answers": Reader(answer, read_answer, 450),
    "steps": Reader(step, lambda name, place, text: steps_of(name)[place].check(text).right is not None, 60),
    "formulas": text_reader(formula, read_formula, 2300),
    "algebra": text_reader(lambda chance: expression(chance, LETTERS, chance.choice([3, 4, 5])), read_algebra, 15),
    "calculations": Reader(calculation, read_calculation, 20),
    "latex": text_reader(lambda chance: from_among(chance, samples.LATEX), read_latex, 1700),
    "markup": text_reader(
        lambda chance: from_among(chance, samples.PROSE), lambda text: drawn(authored(text, {})), 600
    ),
    "sets": Reader(problem_set, read_set, 80),
    "solved-sets": Reader(problem_set, read_and_solve, 50),
    "degenerate": Reader(degenerate_set, read_and_solve, 30),
    "data-files": Reader(
        lambda chance: (mutated_file(chance, chance.choice(samples.DATA_FILES)),), read_data_file, 150
    ),
    "downloads": Reader(
        one_of(samples.DOWNLOADS), lambda name, data: read_inputs([write(name, data)], homework(), Stated()), 120
    ),
    "documents": Reader(
        one_of(samples.ANSWER_FILES), lambda name, data: not read_answer_file(data, name, homework()).unusable, 300
    ),
    "times": text_reader(
        lambda chance: from_among(chance, samples.TIMES), lambda text: bool(read_time(text, "mdy")), 525
    ),
    "stored-files": Reader(stored, read_stored, 30),
}
