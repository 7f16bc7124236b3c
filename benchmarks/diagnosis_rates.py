"""How often the right slip is named, and how often a random wrong answer is told `likely`."""

import json
import random
from pathlib import Path

from tutor import check, load_set
from tutor.grading.diagnosis.catalogue import catalogue_for
from tutor.grading.key import key_for
from tutor.measurement.rounding import decimal_of, round_to_figures
from tutor.problems.loading.set_loader import set_from_data

DATA = Path(__file__).parents[1] / "tests" / "data"


def exercise_of(case):
    data = {key: case[key] or "" for key in ("formula", "inputs", "unit", "method")} | {"id": "x", "prompt": "?"}
    return set_from_data({"case": {"exercises": [data]}}, "case")["x"]


def marked(question, spread, figures, percent=False):
    if percent:
        typed = round_to_figures(decimal_of(100 * spread / abs(question.model.value)), figures)
        return check(question, f"{question.model.value:.9e} {question.model.unit} ± {typed:f}%")
    typed = round_to_figures(decimal_of(spread), figures)
    return check(question, f"{question.model.value:.9e} ± {typed:e} {question.model.unit}".replace("e+0 ", " "))


def main():
    published = [exercise_of(case) for case in json.loads((DATA / "published-problems.json").read_bytes())]
    course = [q for q in load_set().questions.values() if q.ask == "measurement"]
    chance = random.Random(0)
    for figures in (1, 2, 3):
        wrong = [
            result
            for question in course + published
            for _ in range(200)
            for result in [marked(question, key_for(question).uncertainty * 10 ** chance.uniform(-1, 1), figures)]
            if result.marks["uncertainty"] is False
        ]
        likely = sum(any(each.confidence == "likely" for each in result.diagnoses) for result in wrong)
        named = sum(bool(result.diagnoses) for result in wrong)
        made = [
            (slip.id, result)
            for question in course + published
            for slip in catalogue_for(key_for(question)).uncertainties
            for result in [marked(question, slip.number, figures, slip.slip and slip.slip.percent)]
            if result.marks["uncertainty"] is False
        ]
        found = sum(name in [each.id for each in result.diagnoses[:3]] for name, result in made)
        print(
            f"{figures} s.f.: of {len(wrong)} random wrong answers, {likely / len(wrong):.1%} likely and "
            f"{named / len(wrong):.0%} any slip; of {len(made)} catalogue slips, {found / len(made):.1%} in the first "
            "three"
        )
    for case in json.loads((DATA / "wrong-answers.json").read_bytes()):
        result = check(exercise_of(case), case["student"].replace("relative -0.0029", "0.56 ± 0.29%"))
        named = ", ".join(f"{each.id} ({each.confidence})" for each in result.diagnoses) or result.status
        print(
            f"{case['id']}: labelled {case['mistake']}{'' if case['reproduced'] else ', which does not give it'}; we "
            f"say {named}"
        )


if __name__ == "__main__":
    main()
