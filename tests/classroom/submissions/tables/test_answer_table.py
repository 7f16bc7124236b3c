import pytest

from tests.classroom.submissions.tables.quizzes import graded, sheet
from tests.support import HOMEWORK, SPEED, write
from tutor import TutorError, load_set
from tutor.classroom.submissions.intake import read_inputs
from tutor.classroom.submissions.tables.answer_table import Stated
from tutor.classroom.submissions.tables.cells import one_answer


@pytest.mark.parametrize(
    ("value", "answer"),
    [("8.7e2", "870 ± 0.06"), (".5e1", "5 ± 0.06"), (".e5", ".e5 ± 0.06"), ("1.2.3e4", "1.2.3e4 ± 0.06")],
)
def test_only_a_real_number_is_written_out(value, answer):
    assert one_answer({"value": value, "uncertainty": "6E-2"}) == answer


def test_two_columns_beside_one_wording_are_asked_about():
    problems = load_set(write("set.yaml", HOMEWORK))
    paths = [write("a.csv", f"student,Question 1,Response 1,Answer 1\n007,[speed] How fast?,{SPEED},8.7\n")]
    with pytest.raises(TutorError, match="could both answer speed"):
        read_inputs(paths, problems, Stated())
    assert read_inputs(paths, problems, Stated(["4=-"])).submissions[0].answers == {"speed": SPEED}


# By hand: 3 × (20 ± 2) = 60 ± 6, and 2 × (20 ± 2) = 40 ± 4; 20 ± 2 is 10%.
QUIZ = """
exercises:
  - {id: triple, prompt: "Triple {x}.", formula: y = 3*x, inputs: {x: 20 ± 2 m}}
  - {id: share, prompt: "Take {x}.", formula: y = 2*x, inputs: {x: 20 ± 2 m}, ask: percent}
  - id: both
    prompt: "Start from {x}."
    inputs: {x: 20 ± 2 m}
    parts: [{id: a, prompt: Double it., formula: y = 2*x}, {id: b, prompt: Triple it., formula: z = 3*x}]
"""
BOTH = "part 1: 40; part 2: 4; part 3: 60; part 4: 6"


def test_a_blank_for_an_exercise_with_parts_casts_no_doubt_on_what_was_asked(errbar):
    head = ["Email address", "Question 1", "Response 1"]
    rows = [[f"{name}@example.edu", "[both] Start from 20 ± 2 m.", typed] for name, typed in (("a", BOTH), ("b", ""))]
    records = graded(errbar, sheet(head, *rows), "--drop", "triple", "--drop", "share", problems=QUIZ)
    assert [record["review"] for record in records.values()] == [[], []]


def test_one_box_of_two_is_no_sign_that_the_columns_are_out_of_order(errbar):
    head = ["Email address", "Response 1", "Response 2", "Response 3"]
    row = ["a@example.edu", "part 1: 60; part 2: 10", "part 1: 10", BOTH]
    (record,) = graded(errbar, sheet(head, row), problems=QUIZ).values()
    assert [answer["status"] for answer in record["answers"].values()] == ["partial", *["correct"] * 3]


def test_boxes_that_answer_another_column_are_asked_about():
    download = sheet(["Email address", "Response 1", "Response 2", "Response 3"], ["a@b.edu", BOTH, "part 1: 10", "-"])
    with pytest.raises(TutorError, match="seems to answer both, out of the set's order"):
        read_inputs([write("a.csv", download)], load_set(write("set.yaml", QUIZ)), Stated())


# By hand: 3 and 4 are 5 in quadrature, and 7 added outright.
TWINS = """
exercises:
  - {id: root, prompt: "Add {a} and {b}.", formula: y = a + b, inputs: {a: 50 ± 3 m, b: 30 ± 4 m}, method: quadrature}
  - {id: sum, prompt: "Add {a} to {b}.", formula: y = a + b, inputs: {a: 50 ± 3 m, b: 30 ± 4 m}, method: max-error}
"""


def read_twins(*sizes):
    rows = [[f"s{n}@example.edu", *(f"80 ± {size}" for size in pair)] for n, pair in enumerate(sizes)]
    download = write("a.csv", sheet(["Email address", "Response 1", "Response 2"], *rows))
    return read_inputs([download], load_set(write("set.yaml", TWINS)), Stated())


def test_swapped_columns_are_seen_despite_a_slip_in_each_and_no_units():
    with pytest.raises(TutorError, match=r"column 2 .* seems to answer sum"):
        read_twins((7, 5), (7, 5), (5, 7))


def test_a_slip_that_the_whole_class_shares_is_no_swap():
    assert len(read_twins((5, 5), (5, 5), (5, 5)).submissions) == 3
