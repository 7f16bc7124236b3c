"""The boxes of a worksheet page, and the part of it that saves them as an answer file. None of it knows a key."""

from __future__ import annotations

import hashlib
from html import escape

from tutor.classroom.handout import ANSWERS_OPENING, OWN_NUMBERS
from tutor.problems.exercise import Question
from tutor.problems.kind import Shape

HOW_TO_ANSWER = (
    "Type each answer in its box, like 12.3 +- 0.4 cm. This browser keeps your draft. When you have finished, press "
    "‘Save my answers’ at the end of the page, and hand in the file that it saves."
)


def answer_box(question: Question) -> str:
    name = escape(question.id)
    keys = f'id="answer-{name}" data-answers="{name}" autocomplete="off" autocapitalize="off"'
    box = (
        f'<textarea {keys} rows="4"></textarea>'
        if question.shape is Shape.TEXT
        else f'<input {keys} spellcheck="false">'
    )
    return f'<p class="answer"><label for="answer-{name}">Answer ({name}):</label> {box}</p>'


def hand_in(wording: str, student: str, *, own_numbers: bool) -> str:
    """A draft is filed under the page's `wording`, so that it never turns up beside other numbers."""
    draft = hashlib.sha256(wording.encode(errors="replace")).hexdigest()[:16]
    opening = f"{ANSWERS_OPENING}\n{OWN_NUMBERS}" if own_numbers else ANSWERS_OPENING
    fixed = f' value="{escape(student)}" readonly' if student else ""
    return f"""<div id="hand-in" data-draft="errbar {draft}" data-opening="{escape(opening)}">
<h2>Handing in</h2>
<p class="answer"><label for="student">Your student id:</label> <input id="student"{fixed}></p>
<p><button id="save" type="button">Save my answers</button> <span id="said" role="status"></span></p>
<p>Upload answers.txt where your course collects homework. Saving does not send it, and nothing here is marked.</p>
<details><summary>If the button does nothing, or you are to paste your answers, copy this</summary>
<textarea id="copy" rows="8" readonly aria-label="Your answer file"></textarea></details>
<noscript><p>This browser runs no scripts. Type your answers in a text file, each after its label.</p></noscript>
</div>"""
