import re

from tests.support import HOMEWORK, write
from tutor.classroom.roster import file_name, read_roster


def test_file_names_are_safe_and_distinct():
    names = [file_name(each) for each in ("José", "Jose", "a/b", "a,b", "a b", "..", "CON", "李伟", "王芳", "x" * 300)]
    assert len({name.lower() for name in names}) == len(names)
    assert all(re.fullmatch(r"\w[\w-]{0,60}", name, re.ASCII) and name != "CON" for name in names)


def test_a_canvas_gradebook_is_a_roster():
    text = (
        'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)\n  Points Possible,,,,,5\n"Wei, Li",1001,0042,lwei,A,\n'
    )
    roster = read_roster(write("r.csv", text))
    assert list(roster.people) == ["lwei"]
    assert roster.find({"canvas_id": "1001"}) == roster.find({"name": "Li Wei"}) == "lwei"
    assert roster.find({"name": "Li Wei", "canvas_id": "1002"}) is None


def test_a_roster_with_a_duplicate_is_refused(errbar):
    status, _, error = errbar(
        "assign", write("s.yaml", HOMEWORK), "--roster", write("r.csv", "student\na\nA\n"), "--out", "o"
    )
    assert (status, error[:28]) == (2, "r.csv:3: 'A' is also on line")


def test_a_d2l_gradebook_is_a_roster():
    text = "OrgDefinedId,Last Name,First Name,End-of-Line Indicator\n#0042,Wei,Li,#\n"
    assert read_roster(write("r.csv", text)).people == {"0042": {"name": "Li Wei", "sis_id": "0042"}}


def test_totals_and_comments_are_nobody():
    text = "student,name\n1,Mean\n# left,\nTotal,1\nTotal: 1 students,\n,Summe\n"
    assert list(read_roster(write("r.csv", text)).people) == ["1"]
