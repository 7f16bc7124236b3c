"""What has been met by an exercise's place, and the glossary and rule card that go by it."""

import pytest

from tests.support import write
from tutor import TutorError, load_set
from tutor.classroom.authoring.verify import verify
from tutor.problems.concepts import CONCEPTS
from tutor.teaching.concepts.cards import glossary, rule_card
from tutor.teaching.concepts.too_early import early_terms
from tutor.teaching.documents.as_text import as_text
from tutor.teaching.study.preference import Preference

GAP = "formula: d = b - a, inputs: {a: 23.1 ± 0.3 cm, b: 84.9 ± 0.4 cm}"


def lessons(folder, *introduced, prompt="How far?"):
    for number, names in enumerate(introduced):
        exercise = f"exercises:\n  - {{id: q{number}, prompt: {prompt!r}, {GAP}}}\n"
        write(folder / f"{number}.yaml", f"introduces: [{names}]\n{exercise}" if names else exercise)
    return load_set(folder)


def test_concepts_add_up_lesson_by_lesson(tmp_path):
    problems = lessons(tmp_path, "uncertainty", "", "max-error")
    assert [q.policy.met for q in problems.values()] == [{"uncertainty"}, {"uncertainty"}, {"uncertainty", "max-error"}]


def test_a_set_that_introduces_nothing_knows_everything(tmp_path):
    assert lessons(tmp_path, "")["q0"].policy.knows(*CONCEPTS)


def test_a_set_may_start_part_of_the_way_through(tmp_path):
    policy = lessons(tmp_path, "power-rule", "mean")["q0"].policy
    assert [policy.knows(name) for name in ("quadrature", "mean", "slope")] == [True, False, False]


def test_an_unknown_concept_is_named_with_its_line(tmp_path):
    with pytest.raises(TutorError, match=r"0\.yaml:1.*quadratur.*Did you mean 'quadrature'"):
        lessons(tmp_path, "quadratur")


def test_the_cards_stop_where_the_student_is(tmp_path):
    question = lessons(tmp_path, "quadrature", "max-error")["q0"]
    words, rules = as_text(glossary(question), 400), as_text(rule_card(question), 400)
    assert "σ, δx, Δx, U[x]" in words
    assert "Q[x]" in words
    assert "√(u(a)² + u(b)²)" in rules
    assert "max-error" not in (words + rules).lower()


def test_a_max_error_course_is_not_given_quadrature(tmp_path):
    question = Preference("max-error").applied(lessons(tmp_path, "quadrature")["q0"])
    cards = as_text(glossary(question) + rule_card(question), 400)
    assert "u(a) + u(b)" in cards
    assert "quadrature" not in cards.lower()


@pytest.mark.parametrize("name", CONCEPTS)
def test_an_entry_leans_on_nothing_later(name):
    order, concept = list(CONCEPTS), CONCEPTS[name]
    met = set(order[: order.index(name)]) - {"quadrature", "max-error"} | {name}
    assert early_terms([("entry", f"{concept.name} {concept.meaning} {concept.rule}")], met) == []


def test_verify_warns_of_a_term_used_too_early(tmp_path):
    lessons(tmp_path, "quadrature", "monte-carlo", prompt="No Monte Carlo is needed.")
    early = [finding for finding in verify(tmp_path, 1).findings if "introduced monte-carlo" in finding.message]
    assert [(finding.code, finding.exercise, finding.line) for finding in early] == [("term-too-early", "q0", 3)]
