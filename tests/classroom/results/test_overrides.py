import pytest

from tests.classroom.downloads import INPUTS, WRONG, zipped
from tests.classroom.results.outputs import table, totals
from tests.support import BALLOON, SPEED, read, write

CHAIN = """\
exercises:
  - id: box
    prompt: A box.
    parts:
      - {id: a, prompt: Add., formula: s = x + y, inputs: {x: 10.0 ± 0.3 m, y: 20.0 ± 0.4 m}}
      - {id: b, prompt: Double it., formula: d = 2 * s}
"""
LATE = f"student,submitted,speed,balloon\n007,2026-03-04 11:00,{SPEED},idk\n"  # three days after the 1st
PENALTY = ("--due", "2026-03-01", "--late-penalty", "10%/day")


def decide(*rows, columns="score,comment,answer,extension"):
    write("out/overrides.csv", "\n".join([f"student,exercise,{columns}", *rows]))


def test_a_corrected_answer_is_marked_like_any_other(grade):
    write("a.csv", f"student,speed,balloon\n007,idk,{BALLOON}\n012,{SPEED},{BALLOON}\n")
    as_typed = grade(write("b.csv", f"student,speed\n007,{WRONG}"))["007"]["answers"]["speed"]
    decide(f"007,speed,,,{WRONG}")
    record = grade("a.csv")["007"]
    assert (record["answers"]["speed"], record["typed"]["speed"]) == (as_typed, "idk")
    assert (record["total"], record["status"], table("out/review.csv")) == (1.5, "graded", [])
    for ending in ("txt", "html"):
        assert f"entered your answer as: {WRONG}" in read(f"out/feedback/007.{ending}")


@pytest.mark.parametrize("row", ["007,box.a,,,40.0 ± 0.5 m", "007,box,,,40.0 ± 0.5 m; 80.0 ± 1.0 m"])
def test_a_later_part_follows_from_a_corrected_answer(grade, row):
    write("a.csv", "student,box.a,box.b\n007,forty-ish,80.0 ± 1.0 m\n")
    assert grade("a.csv", problems=write("chain.yaml", CHAIN))["007"]["answers"]["box.b"]["score"] < 1
    decide(row)
    assert grade("a.csv", problems="chain.yaml")["007"]["answers"]["box.b"]["score"] == 1


@pytest.mark.parametrize(
    ("rows", "status", "total"),
    [
        ([f"scan,speed,,,{SPEED}"], "needs review", 1),
        ([f"scan,speed,,,{SPEED}", "scan,balloon,50%"], "graded", 1.5),
        ([f"scan,speed,,,{SPEED}", "scan,,,,,,yes"], "graded", 1),
        (["scan,,2"], "graded", 2),
        (["scan,,,,,,unusable"], "unusable", None),
    ],
)
def test_an_unusable_file_is_settled(grade, rows, status, total):
    decide(*rows, columns="score,comment,answer,extension,checked")
    record = grade(write("a.zip", zipped({"scan.jpg": bytes(range(256))})))["scan"]
    assert (record["status"], record["total"]) == (status, total)
    assert len(table("out/review.csv")) == (status == "needs review")


@pytest.mark.parametrize(
    ("extension", "days"), [("2 days", 1), ("5", 0), ("any", 0), ("2026-03-03 12:00", 1), ("2026-02-01", 3)]
)
def test_an_extension(grade, extension, days):
    decide(f"007,,,,,{extension}")
    record = grade(write("a.csv", LATE), *PENALTY)["007"]
    assert (record["days_late"], record["total"]) == (days, pytest.approx(1 - days / 10))


def test_an_extension_lifts_a_platforms_late_mark(grade):
    decide("libo,,,,,1 day")
    assert grade(write("a.zip", INPUTS["canvas.zip"]), "--late-penalty", "20%")["libo"]["status"] == "graded"


@pytest.mark.parametrize(("row", "points"), [("1", 1), ("1,,yes", 0.7), (f",{BALLOON}", 0.7)])
def test_lateness_is_taken_from_all_but_a_final_score(grade, row, points):
    decide(f"007,balloon,{row}", columns="score,answer,penalty")
    assert grade(write("a.csv", LATE), *PENALTY)["007"]["points"]["balloon"] == points


def test_an_answer_copied_from_a_late_scan_is_late(grade):
    decide(f"libo,speed,,,{SPEED}", "libo,balloon,0")
    record = grade(write("a.zip", zipped({"libo_LATE_12_5_a.jpg": bytes(range(256))})), "--late-penalty", "20%")["libo"]
    assert (record["status"], record["total"]) == ("late", 0.8)


def test_a_strangers_work_is_given_to_its_owner(grade):
    decide("cday,,099", columns="belongs_to")
    records = grade(write("a.csv", INPUTS["plain.csv"] + f"cday,{SPEED},\n"), "--roster", "roster.csv")
    assert (totals(records), table("out/review.csv")) == ({"007": 2, "012": 0.5, "099": 1}, [])


def test_a_score_does_not_pass_unseen_to_a_new_answer(grade):
    decide("007,speed,0,idk", columns="score,was")
    assert grade(write("a.csv", "student,speed\n007,idk"))["007"]["status"] == "graded"
    assert grade(write("a.csv", f"student,speed\n007,{SPEED}"))["007"]["status"] == "needs review"
    assert table("out/review.csv")[0]["reason"] == "changed since"


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (f"007,,,,{SPEED}", "which exercise"),
        ("007,speed,,,,2 days", "no exercise"),
        ("007,,,,,Friday", "like 3 days"),
        ("007,speed,9", "from 0 to 1"),
    ],
)
def test_a_bad_row_is_named(grade, errbar, row, words):
    grade(write("a.csv", INPUTS["plain.csv"]))
    decide(row)
    status, _, error = errbar("grade", "--out", "out")
    assert (status, "overrides.csv:2" in error, words in error) == (2, True, True)


def test_an_exercise_named_total_is_not_the_total(grade):
    decide("007,total,50%")
    write("named.yaml", read("set.yaml").replace("id: balloon", "id: total"))
    records = grade(write("a.csv", f"student,exercise,answer\n007,speed,{SPEED}\n007,total,idk"), problems="named.yaml")
    assert totals(records) == {"007": 1.5}
