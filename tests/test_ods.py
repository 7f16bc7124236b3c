import pytest

from tests.classroom.downloads import zipped
from tests.support import HOMEWORK, SPEED, read, write
from tutor import TutorError
from tutor.tables import read_tables


def cell(text="", more=""):
    return f"<t:table-cell {more}>{f'<x:p>{text}</x:p>' if text else ''}</t:table-cell>"


def row(*cells, times=1):
    return f'<t:table-row t:number-rows-repeated="{times}">{"".join(cells)}</t:table-row>'


def spreadsheet(*rows, prologue=""):
    content = f'{prologue}<o:d xmlns:o="o" xmlns:t="t" xmlns:x="x"><t:table t:name="A">{"".join(rows)}</t:table></o:d>'
    return zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def test_cells_are_read_as_they_show():
    remark = "<t:table-cell><o:annotation><x:p>aside</x:p></o:annotation><x:p>a<x:s/>b</x:p><x:p>c</x:p></t:table-cell>"
    data = spreadsheet(
        row(cell("0.060", 'o:value="0.06" t:number-columns-repeated="2"'), cell(more='t:number-columns-repeated="99"')),
        row(cell(), times=1_000_000),
        row(cell(), remark, cell("03/02/26", 'o:date-value="2026-02-03T10:00:00"')),
    )
    (table,) = read_tables(data, "a.ods")
    assert [(each.line, each.cells) for each in table.rows] == [
        (1, ("0.060", "0.060")),
        (1_000_002, ("", "a b\nc", "2026-02-03 10:00:00")),
    ]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (spreadsheet(row(cell("x", 't:number-columns-repeated="999"'), times=10**9)), "limit"),
        (spreadsheet(row(cell("&a;")), prologue='<!DOCTYPE d [<!ENTITY a "b">]>'), "damaged"),
        (spreadsheet("<t:table-row>"), "damaged"),
    ],
    ids=["huge", "entities", "cut short"],
)
def test_refusals(data, words):
    with pytest.raises(TutorError, match=words):
        read_tables(data, "a.ods")


def test_it_is_graded(errbar):
    data = spreadsheet(row(cell("student"), cell("speed")), row(cell("007"), cell(SPEED)))
    errbar("grade", write("s.yaml", HOMEWORK), write("a.ods", data), "--out", "out")
    assert "1,0,1,graded" in read("out/grades.csv")
