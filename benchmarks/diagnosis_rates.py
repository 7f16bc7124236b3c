"""How often the right slip is named, and how often a random wrong answer is offered one or told `likely`.

    python benchmarks/diagnosis_rates.py [answers to each question]

A random number is spread evenly over the two decades around the key. An uncertainty that fits the student's own value
is truly carried forward, so that is not counted as a slip. The causes of the real answers are model-labelled.
"""

import json
import random
import sys
from pathlib import Path

from tutor import check, load_set
from tutor.grading.diagnosis.catalogue import CARRIED_FORWARD, catalogue_for
from tutor.grading.diagnosis.procedure import CLASSIC
from tutor.grading.key import key_for
from tutor.measurement.rounding import decimal_of, last_place, round_to_figures, round_to_place
from tutor.problems.kind import Shape
from tutor.problems.loading.set_loader import set_from_data

DATA = Path(__file__).parents[1] / "tests" / "data"
# Formulas that are in neither the course nor the published problems.
UNSEEN = [
    "a*b/c", "a^2/b", "a + b - c", "a*b + c", "a/(b + c)", "sqrt(a^2 + b^2)", "2*pi*sqrt(a/b)", "a*exp(-b/c)",
    "(a - b)/(a + b)", "a*ln(b/c)", "3*a - 2*b", "a*b^2/(2*c)", "1/a + 1/b", "a*(1 + b*c)", "a^3", "a*sin(b)",
]  # fmt: skip


def exercise_of(case):
    data = {key: case[key] for key in ("formula", "inputs", "unit", "method", "ask") if case.get(key)}
    return set_from_data({"case": {"exercises": [data | {"id": "x", "prompt": "?"}]}}, "case")["x"]


def unseen(chance):
    def given():
        value = chance.uniform(1, 30)
        return f"{value:.2f} ± {value * 10 ** chance.uniform(-2.2, -1):.1g}"

    for formula in UNSEEN:
        for method in ("quadrature", "max-error"):
            names = [name for name in "abc" if name in formula]
            yield exercise_of({"formula": formula, "inputs": {name: given() for name in names}, "method": method})


def rounded(number, figures):
    return round_to_figures(decimal_of(number), figures)


def with_uncertainty(key, uncertainty, figures, percent=False):
    """The right value, where one is asked for, and this uncertainty."""
    value = f"{key.value:.9e}" if key.shape.has_value else ""
    if percent or key.shape is Shape.SHARE:
        share = f"{rounded(100 * uncertainty / abs(key.value), figures):f}%"
        return f"{value} {key.unit} ± {share}" if value else share
    return f"{value}{' ± ' if value else ''}{rounded(uncertainty, figures):f} {key.unit}"


def with_value(key, value, uncertainty, figures, tidy):
    """If `tidy`, the value ends where the uncertainty does. If not, it has as many figures."""
    typed = rounded(uncertainty, figures)
    digits = round_to_place(decimal_of(value), last_place(typed)) if tidy else rounded(value, figures)
    return f"{digits:f} ± {typed:f} {key.unit}"


def random_answers(key, figures, chance):
    """By what is wrong in each, the mark that it must lose and its text."""
    times, other, tidy = 10 ** chance.uniform(-1, 1), 10 ** chance.uniform(-1, 1), chance.random() < 0.5
    yield "uncertainty", "uncertainty", with_uncertainty(key, key.uncertainty * times, figures)
    if key.shape is Shape.MEASUREMENT:
        for words, factor in (("right", 1), ("proportional", times), ("random", other)):
            text = with_value(key, key.value * times, key.uncertainty * factor, figures, tidy)
            yield f"value, {words} ±", "value", text


def false_alarms(questions, figures, count, chance):
    named = {}
    for question in questions * count:
        for what, mark, text in random_answers(key_for(question), figures, chance):
            result = check(question, text)
            if result.counts and result.marks[mark] is False:
                slips = [diagnosis for diagnosis in result.diagnoses if diagnosis.id != CARRIED_FORWARD]
                named.setdefault(what, []).append({diagnosis.confidence for diagnosis in slips})
    for what, answers in named.items():
        likely, offered = sum("likely" in kinds for kinds in answers), sum(map(bool, answers))
        yield f"{what}: {likely / len(answers):.1%} likely, {offered / len(answers):.0%} any slip, of {len(answers)}"


def recall(questions, figures):
    made = [
        (candidate.prior >= CLASSIC, candidate.id in [diagnosis.id for diagnosis in result.diagnoses[:3]])
        for question in questions
        for key in [key_for(question)]
        for candidate in catalogue_for(key).uncertainties
        for percent in [candidate.slip and candidate.slip.percent]
        if not (candidate.slip and candidate.slip.digits)
        for result in [check(question, with_uncertainty(key, candidate.number, figures, percent))]
        if result.counts and result.marks["uncertainty"] is False
    ]
    classic = [named for is_classic, named in made if is_classic]
    return (
        f"in the first three: {sum(classic) / len(classic):.0%} of {len(classic)} classic slips, "
        f"{sum(named for _, named in made) / len(made):.0%} of all {len(made)}"
    )


def cases(name):
    return json.loads((DATA / f"{name}.json").read_bytes())


def real_answers():
    for case in cases("wrong-answers") + cases("wrong-answers-2"):
        text = case["student"].replace("relative -0.0029", "0.56 ± 0.29%")
        named = check(exercise_of(case), text).diagnoses[:3]
        causes = case["causes"] if "causes" in case else case["mistake"].split(" + ")
        hit = causes and set(causes) <= {diagnosis.id for diagnosis in named}
        said = ", ".join(f"{diagnosis.id} ({diagnosis.confidence})" for diagnosis in named) or "nothing"
        print(f"{'named ' if hit else 'missed'} {case['id']}: labelled {' + '.join(causes) or 'other'}; we say {said}")


def main(count):
    chance = random.Random(0)
    numeric = [question for question in load_set().questions.values() if question.shape.has_uncertainty]
    groups = {
        "course": numeric,
        "published": [exercise_of({**case, "ask": ""}) for case in cases("published-problems")],
        "unseen": list(unseen(chance)),
    }
    for figures in (1, 2, 3):
        for name, questions in groups.items():
            print(f"{figures} s.f., {name}: {recall(questions, figures)}")
            for line in false_alarms(questions, figures, count, chance):
                print(f"    random {line}")
    real_answers()


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 100)
