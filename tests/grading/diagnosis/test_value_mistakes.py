"""A mistake that is passed over for a right value can hide no slip in the uncertainty."""

from tutor import load_set
from tutor.grading.diagnosis.catalogue import _slips_of, catalogue_for
from tutor.grading.key import key_for


def calculated():
    return [question for question in load_set().questions.values() if question.solved and question.tests_method]


def test_a_mistake_in_the_value_has_no_other_slips():
    for question in calculated():
        catalogue = catalogue_for(key_for(question))
        for entry in catalogue.mistakes:
            slips = _slips_of(entry, catalogue.procedures[0]) if entry.in_value else []
            assert all(slip.changes_value for slip in slips), (question.id, entry.id)
