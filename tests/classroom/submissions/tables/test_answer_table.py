import pytest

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
