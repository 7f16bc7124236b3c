"""The glossary and the rule card, as far as the student has come."""

from __future__ import annotations

from tutor.problems.concepts import CONCEPTS, Concept
from tutor.problems.exercise import Exercise
from tutor.teaching.documents.blocks import Bullets, Document, Heading, Paragraph


def _met(exercise: Exercise) -> list[Concept]:
    return [concept for concept in CONCEPTS.values() if exercise.policy.knows(concept.id)]


def glossary(question: Exercise) -> Document:
    entries = tuple(map(_entry, sorted(_met(question), key=lambda concept: concept.name)))
    return [Heading("Glossary"), Bullets(entries) if entries else Paragraph("No terms have come up yet.")]


def _entry(concept: Concept) -> str:
    elsewhere = f" Elsewhere: {concept.notations}." if concept.notations else ""
    return f"{concept.name}. {concept.meaning}{elsewhere}"


def rule_card(question: Exercise) -> Document:
    rules = tuple(concept.rule for concept in _met(question) if concept.rule)
    return [Heading("Rule card"), Bullets(rules) if rules else Paragraph("No rules have come up yet.")]
