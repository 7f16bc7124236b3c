"""Invented downloads in each platform's layout."""

# ruff: noqa: E501

import io
import zipfile
from datetime import datetime

import openpyxl

from tests.support import BALLOON, SPEED

WRONG = "8.68 ± 0.08 m/s"


ROSTER = "student,email,canvas_id,moodle_name\n007,a@example.edu,11,Ana Ruiz\n012,b@example.edu,12,Bo Li\n099,c@example.edu,13,Cy Day\n"


FILE_A, FILE_B = f"speed: {SPEED}\nballoon: {BALLOON}\n", f"Speed: {WRONG}\r\nballoon:\r\n"
PAGE_B = "<html><h1>speed: Bo</h1><div><p>speed:&nbsp;8.68 &plusmn; 0.08 m s<sup>-1</sup></p></div></html>"


WORD_B = f"<w:p><w:r><w:t>speed: </w:t></w:r><w:r><w:t>{WRONG}</w:t></w:r></w:p>"


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def workbook(*rows):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(data)
    return data.getvalue()


# In each, 007 has both right; 012's latest has speed half right and balloon blank; 099 has nothing that counts.
INPUTS = {
    "plain.csv": f"student,speed,balloon\n007,{SPEED},{BALLOON}\n012,{WRONG},\n",
    "titled.csv": "Week 1\n\nStudent;Speed;Balloon\n007;8,68 ± 0,06 m/s;2,57 ± 0,09 m³\n;;\n012;8,68 ± 0,08 m/s;\nTotal;;\n".encode("cp1252"),
    "split.tsv": "id\tspeed value\tspeed unc\tspeed unit\tballoon\tu(balloon)\n007\t8.68\t6E-2\tm/s\t2.57 m3\t0.09\n012\t8.68\t0.08\tm/s\n".encode("utf-16"),
    "long.csv": f"student,exercise,answer\n007,speed,{SPEED}\n012,speed,{WRONG}\n007,balloon,{BALLOON}\n",
    "google.csv": '"Timestamp","Username","Total score","[speed] How fast?","[speed] How fast? [Score]","[balloon] How big?"\n'
    f'"2026/03/02 1:05:09 PM GMT-5","b@example.edu","0 / 0","{WRONG}","-- / 0",""\n'
    f'"2026/03/02 9:40:09 AM GMT-5","b@example.edu","0 / 0","{SPEED}","-- / 0","{BALLOON}"\n'
    f'"2026/03/02 9:41:09 AM GMT-5","A@example.edu","0 / 0","{SPEED}","-- / 0","{BALLOON}"\n',
    "google.csv.zip": zipped({"form.csv": f"Timestamp,Email Address,speed,balloon\n3/2/2026 9:40:09,a@example.edu,{SPEED},{BALLOON}\n3/10/2026 9:40:09,b@example.edu,{WRONG},\n3/2/2026 9:40:09,b@example.edu,{SPEED},"}),
    "forms.xlsx": workbook(
        ["ID", "Start time", "Completion time", "Email", "Name", "Your email", "[speed] Q", "Points - [speed] Q", "[balloon] Q"],
        [1, None, datetime(2026, 3, 2), "anonymous", None, "a@example.edu", SPEED, 0, BALLOON],
        [2, None, datetime(2026, 3, 3), "anonymous", None, "b@example.edu", WRONG, 0],
    ),
    "canvas.csv": 'name,id,section,section_id,submitted,attempt,"5: [speed] How\nfast?",1.0,6: [balloon] Q,1.0,n correct,n incorrect,score\n'
    f"Bo Li,12,A,7,2026-03-10 15:15:09 UTC,2,{WRONG},0.0,,0.0,0,2,0.0\nAna Ruiz,11,A,7,2026-03-02 15:15:09 UTC,1,{SPEED},0.0,{BALLOON},0.0,0,2,0.0\n"
    f"Bo Li,12,A,7,2026-03-02 15:15:09 UTC,1,{SPEED},0.0,,0.0,0,2,0.0\n",
    "moodle.csv": "\ufeffLast name,First name,Email address,Status,Completed,Grade/2.00,Question 1,Response 1,Question 2,Response 2\n"
    f"Ruiz,Ana,a@example.edu,Finished,2 March 2026  1:05 PM,0,[speed] Q,{SPEED},[balloon] Q,{BALLOON}\n"
    f"Li,Bo,b@example.edu,Finished,2 March 2026  1:05 PM,0,[balloon] Q,-,[speed] Q,{WRONG}\n"
    f"Day,Cy,c@example.edu,In progress,-,-,[speed] Q,{SPEED},[balloon] Q,-\nOverall average,,,,,0,,,,\n",
    "cloze.csv": "Surname,First name,Email address,State,Grade/2.00,Response 1,Response 2\n"
    "Ruiz,Ana,a@example.edu,Finished,2,part 1: 8.68; part 2: 0.06,part 1: 2.57; part 2: 0.09\n"
    'Li,Bo,b@example.edu,Finished,1,"Teil 1: 8,68; Teil 2: 0,08",-\n',
    "files.zip": zipped({"w/007.txt": FILE_A, "w/012/answers.docx": zipped({"word/document.xml": WORD_B}), "__MACOSX/._007.txt": "x"}),
    "canvas.zip": zipped({"ruizana_11_901_my answers-1.txt": FILE_A, "libo_LATE_12_text.html": PAGE_B}),
    "moodle.zip": zipped({"Ana Ruiz_71_assignsubmission_file_/a.txt": FILE_A, "Bo Li_72_assignsubmission_file_b.txt": "student: 007\n" + FILE_B}),
}  # fmt: skip
