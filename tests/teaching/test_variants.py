"""The short cuts by which fresh numbers are judged agree with the long way."""

from tutor import load_set
from tutor.propagation.divergence.causes import causes_of, names_of_causes


def calculated():
    return [question for question in load_set().questions.values() if question.solved and question.tests_method]


def test_the_names_of_the_causes_are_those_of_the_causes_in_full():
    seen = set()
    for question in calculated():
        names = names_of_causes(question.propagated.comparison)
        assert names == {cause.cause for cause in causes_of(question.propagated.comparison)}, question.id
        seen |= names
    assert seen >= {"not-power-law", "worst-case-unlikely", "nonlinear"}
