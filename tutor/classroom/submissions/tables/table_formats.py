"""The tables we recognise. A new one is one entry here."""

from __future__ import annotations

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class TableFormat:
    """Patterns are matched against whole headings, in lower case and without punctuation."""

    name: str
    signs: tuple[str, ...]  # headings that must all be present
    not_answers: str = ""  # matched against the heading with its punctuation
    id_is: str = "student"  # what a column headed ID holds; empty if it only numbers the responses
    blank: str = ""  # what stands for no answer
    escaped: bool = False  # whether an apostrophe is put before - + = @


TABLE_FORMATS = (
    TableFormat("a Canvas quiz export", ("section id", "submitted", "n correct"), r"[\d.,]+", id_is="canvas_id"),
    TableFormat(
        "a Moodle quiz export",
        (r"(response|antwort|reponse|respuesta) \d+", r".* \d+ \d\d|state|status"),
        r"right answer \d+",
        blank="-",
        escaped=True,
    ),
    TableFormat(
        "a Microsoft Forms export", ("id", "start time", "completion time"), r"(points|feedback)(?: -| \[).*", id_is=""
    ),
    TableFormat(
        "a Google Forms export", ("timestamp|zeitstempel|horodateur|marca temporal",), r".*\[(score|feedback)\]"
    ),
    TableFormat("a plain table", (), r".*[\s_\[(-](score|points|mark|grade|feedback|comments?)[\])]?", escaped=True),
)

# Columns that say something about the attempt, best first.
TIME = (
    "completion time",
    "completed",
    "submitted( at| on)?",
    "submission (time|date)",
    "timestamp|zeitstempel|horodateur|marca temporal",
    "(date )?time|date",
)
ATTEMPT = ("attempt( number| no)?",)
STATE = ("state|status",)
EXERCISE = ("(exercise|question|problem|item)( id)?",)
UNFINISHED = re.compile(r"in progress|never submitted|overdue|not (yet )?started|abandoned|-", re.IGNORECASE)
SUMMARY_ROW = re.compile(r"(grand |overall |class )?(total|average|mean)|points possible", re.IGNORECASE)
OTHER_HEADINGS = re.compile(
    r"(total )?(score|points)|grade.*|quiz feedback|start time|started( on)?|last modified time|time taken|duration"
    r"|n (in)?correct|section.*|root account|institution|department"
)
