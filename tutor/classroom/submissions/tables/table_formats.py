"""The tables we recognise, and their fixed headings in the common languages. A new one is one entry here.

Patterns are matched against whole headings, in lower case and without accents or punctuation.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

_START = r"start time|startzeit|heure de debut|hora de inicio|ora di inizio|begintijd"
_COMPLETION = (
    r"completion time|fertigstellungszeit|heure de fin|hora de (finalizacion|conclusao)|ora di completamento"
    r"|tijd van voltooien"
)
_TIMESTAMP = (
    r"timestamp|zeitstempel|horodateur|marca temporal|carimbo de data hora|informazioni cronologiche|tijdstempel"
    r"|sygnatura czasowa|tidsstampel|zaman damgas.|отметка времени|时间戳记"
)
_POINTS = r"score|points?|punkte|puntos|puntuaci[oó]n|pontos|pontua[cç][aã]o|punti|punteggio|punktzahl|punten"
_FEEDBACK = r"feedback|comentarios|coment[aá]rios|commentaires"
QUESTION_WORD = r"question|frage|pregunta|domanda|questao|pergunta|vraag|pytanie|вопрос"
RESPONSE_WORD = r"response|answer|antwort|reponse|respuesta|risposta|resposta|antwoord|odpowiedz|ответ"


@dataclass(frozen=True)
class TableFormat:
    name: str
    signs: tuple[str, ...]  # headings that must all be present
    not_answers: str = ""  # matched against the heading with its punctuation
    id_is: str = "student"  # what a column headed ID holds; empty if it only numbers the responses
    blank: str = ""  # a pattern for what stands for no answer
    escaped: bool = False  # whether an apostrophe is put before - + = @
    joins_blanks: bool = False  # whether a question's blanks share a cell, with commas between
    ends_attempts: bool = False  # whether an attempt with no time of ending is unfinished
    lists_every_question: bool = False  # with a row for each answer, so that some rows may not be the set's


# Its grade column is like Grade/3.00 in any language, and only it numbers its responses so.
MOODLE = TableFormat(
    "a Moodle quiz export",
    (rf"({RESPONSE_WORD}) \d+", r".* \d+ \d\d|state|status"),
    blank="-",
    escaped=True,
    ends_attempts=True,
)
MOODLE_GRADE = re.compile(r"[^/\d]+/ ?\d+(?:[.,]\d+)?")
MICROSOFT = TableFormat(
    "a Microsoft Forms export", ("id", _START, _COMPLETION), rf"({_POINTS}|{_FEEDBACK})(?: [-–]| \[|:).*", id_is=""
)
D2L = TableFormat(
    "a D2L Brightspace quiz export", ("q text", "answer match"), ends_attempts=True, lists_every_question=True
)
PLAIN = TableFormat("a plain table", (), r".*[\s_\[(-](score|points|mark|grade|feedback|comments?)[\])]?", escaped=True)
TABLE_FORMATS = (
    TableFormat(
        "a Canvas New Quizzes export",
        (r"item ?id", r"item ?type", r"earned ?points"),
        r"(item ?id|item ?type|earned ?points|status)(\.\d+)?|elapsed ?time|number ?of.*|no ?response|points ?possible"
        r"|overall ?score",
        id_is="canvas_id",
        joins_blanks=True,
    ),
    # Each question is headed by its number and its text, and followed by its points.
    TableFormat(
        "a Canvas quiz export",
        ("id", r"section id|\d+ \D.*", r"n correct|\d+ \d"),
        r"[\d.,]+",
        id_is="canvas_id",
        joins_blanks=True,
    ),
    TableFormat(
        "a Blackboard test export",
        (r"question id( \d+)?", r"possible points( \d+)?"),
        r"(question id|possible points|auto score|manual score)( \d+)?",
        blank=r"<(unanswered|no answer|sin responder|sans réponse|unbeantwortet|não respondida)>",
        lists_every_question=True,
    ),
    D2L,
    MOODLE,
    MICROSOFT,
    TableFormat("a Google Forms export", (_TIMESTAMP,), rf".*\[({_POINTS}|{_FEEDBACK})\]"),
    PLAIN,
)

# Columns that say something about the attempt, best first.
TIME = (
    _COMPLETION,
    "completed|finalizado|beendet|abgeschlossen|termine|completato|completo|concluido|voltooid|attempt end",
    "(date )?submitted( at| on)?",
    "submission (time|date)",
    _TIMESTAMP,
    "(date )?time|date|datum|fecha|data",
)
ATTEMPT = ("attempt( number| no)?|versuch|intento|tentative|tentativo|tentativa|poging",)
STATE = ("state|status|estado|etat|statut|stato",)
EXERCISE = "(exercise|question|problem|item)( id| text| title)?|q (text|title)"
UNFINISHED = re.compile(
    r"in ?progress|never submitted|overdue|not (yet )?(started|submitted)|abandoned|draft|unfinished|incomplete"
    r"|en (curso|cours|progreso|proceso)|in (bearbeitung|corso|svolgimento)|em (progresso|curso|andamento)|bezig"
    r"|(nunca|jamais|nie|mai|nooit) \w+"
)
OTHER_HEADINGS = re.compile(
    rf"(total )?(score|points)|grade.*|quiz feedback|{_START}|started( on)?|last modified time|time taken|duration"
    r"|n (in)?correct|section.*|root account|institution|department"
)
