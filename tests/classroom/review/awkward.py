"""A small class with one of everything that needs a person."""

from pathlib import Path

from tests.classroom.downloads import zipped
from tests.support import write
from tutor.classroom.results.call import GradeCall
from tutor.classroom.results.grade import grade
from tutor.classroom.review.desk import ReviewDesk

SET = """\
title: Week 3
exercises:
  - {id: sum, prompt: Add them., formula: a + b, inputs: {a: 10.0 ± 0.3 m, b: 20.0 ± 0.4 m}}
  - {id: why, prompt: Explain timing ten swings., ask: text, points: 2, why: One error is shared among ten.}
"""
RIGHT = "30.0 ± 0.5 m"
FILES = {
    "ann_1_1_a.txt": f"sum: {RIGHT}\nwhy: Less error.",
    "bo_LATE_2_2_a.txt": "sum: idk\nwhy: Less  error.",
    "cy_3_3_a.txt": "sum: idk\nwhy: @[bold]luck",
    "dee_4_4_a.txt": "thirty, give or take a half",
    "who_9_9_a.txt": "sum: 30.0 ± 0.7 m\nwhy:",
}
ROSTER = "student,name,canvas_id\nann,Ann Lee,1\nbo,Bo Li,2\ncy,Cy Day,3\ndee,Dee Fox,4\neve,Ève Roy,5\n"


def open_desk():
    call = GradeCall(
        set=Path(write("set.yaml", SET)),
        submissions=(Path(write("a.zip", zipped(FILES))),),
        roster=Path(write("roster.csv", ROSTER)),
        late_penalty="50%",
        gradebook=("canvas",),
    )
    grade(call, Path("out"), lambda *_: None)
    return ReviewDesk(Path("out"))
