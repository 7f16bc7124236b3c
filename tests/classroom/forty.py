"""A made-up class of forty: what each hands in, and the marks they deserve, worked out here by hand."""

import io
import math
import zipfile
from html import escape

from PIL import Image

SET = """\
format: 1
title: Lab 3
exercises:
  - id: speed
    prompt: A cart rolls {d} in {t}. How fast is it?
    formula: v = d / t
    inputs: {d: 2.40 ± 0.03 m, t: 1.60 ± 0.04 s}
    unit: m/s
  - id: plate
    prompt: A plate is {L} by {W}, and its mass is {m}.
    inputs: {L: 12.0 ± 0.2 cm, W: 5.0 ± 0.1 cm, m: 150 ± 4 g}
    parts:
      - {prompt: Find its area., formula: A = L * W, unit: cm^2}
      - {prompt: Find its mass for each unit of area., formula: s = m / A, unit: g/cm^2}
  - id: repeat
    prompt: Does timing the cart again reduce the error of a slow clock?
    choices: [It does, It does not]
    correct: b
  - id: improve
    prompt: How would you improve the timing?
    ask: text
    why: Light gates remove reaction time.
"""
QUESTIONS = ["speed", "plate.a", "plate.b", "repeat", "improve"]
WORDS = "Use light gates."


def fields(numbers):
    """What fills a script: the inputs as printed, and the right answers by quadrature."""
    given = numbers["speed"] | numbers["plate"]
    x = {name: float(text.split()[0]) for name, text in given.items()}
    relative = {name: float(text.split()[2]) / x[name] for name, text in given.items()}
    area = x["L"] * x["W"]
    results = {"v": (x["d"] / x["t"], "dt", "m/s"), "A": (area, "LW", "cm^2"), "s": (x["m"] / area, "LWm", "g/cm^2")}
    filled = given | {f"{name}0": value for name, value in x.items()} | {"words": WORDS}
    for name, (value, inputs, unit) in results.items():
        u = value * math.hypot(*(relative[each] for each in inputs))
        places = 1 - math.floor(math.log10(float(f"{u:.2g}")))
        shown, error = f"{value:.{places}f}", f"{u:.{places}f}"
        filled |= {name: f"{shown} ± {error} {unit}", f"{name}0": shown, f"u{name}": error}
    return filled | {"wrong": "7.70 ± 0.90 m/s"}


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def photo(kind="PNG"):
    data = io.BytesIO()
    Image.new("RGB", (600, 400), "grey").save(data, kind)
    return data.getvalue()


def _paragraph(line):
    """A Word paragraph. Between dollars is an equation, and PHOTO is a picture."""
    if line == "PHOTO":
        return '<w:p><w:r><w:drawing><a:blip r:embed="rId1"/></w:drawing></w:r></w:p>'
    runs = []
    for index, piece in enumerate(escape(line).split("$")):
        if index % 2:
            base, _, power = piece.partition("^")
            run = "<m:r><m:t>{}</m:t></m:r>".format
            raised = f"<m:sSup><m:e>{run(base[-2:])}</m:e><m:sup>{run(power)}</m:sup></m:sSup>"
            runs.append(f"<m:oMath>{run(base[:-2]) + raised if power else run(base)}</m:oMath>")
        else:
            runs.append(f'<w:r><w:t xml:space="preserve">{piece}</w:t></w:r>')
    return f"<w:p>{''.join(runs)}</w:p>"


def docx(text):
    """Lines with bars are the rows of a table."""
    body = ""
    for line in text.splitlines():
        cells = "".join(f"<w:tc>{_paragraph(cell)}</w:tc>" for cell in line.split("|"))
        body += f"<w:tbl><w:tr>{cells}</w:tr></w:tbl>" if "|" in line else _paragraph(line)
    spaces = {"w": "wordprocessingml/2006/main", "m": "officeDocument/2006/math", "a": "drawingml/2006/main"}
    spaces["r"] = "officeDocument/2006/relationships"
    names = " ".join(f'xmlns:{key}="http://schemas.openxmlformats.org/{value}"' for key, value in spaces.items())
    page = f"<w:document {names}><w:body>{body.replace('</w:tbl><w:tbl>', '')}</w:body></w:document>"
    return zipped({"word/document.xml": page} | ({"word/media/image1.png": photo()} if "PHOTO" in text else {}))


def odt(text):
    names = " ".join(f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{key}:1.0"' for key in ("office", "text"))
    body = "".join(f"<text:p>{escape(line)}</text:p>" for line in text.splitlines())
    page = f"<office:document-content {names}><office:body><office:text>{body}</office:text></office:body>"
    kind = "application/vnd.oasis.opendocument.text"
    return zipped({"mimetype": kind, "content.xml": page + "</office:document-content>"})


def rtf(text):
    body = text.replace("±", r"\'b1").replace("^2", r"{\super 2}").replace("\n", "\\par\n")
    return (r"{\rtf1\ansi\ansicpg1252{\fonttbl{\f0 Arial;}}\f0 " + body + "}").encode()


def pdf(text):
    lines = [line.replace("(", r"\(").replace(")", r"\)").replace("^2", "²") for line in text.splitlines()]
    stream = "BT /F1 11 Tf 14 TL 60 780 Td " + " ".join(f"({line}) Tj T*" for line in lines) + " ET"
    objects = [
        "<</Type/Catalog/Pages 2 0 R>>",
        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F1 5 0 R>>>>>>",
        f"<</Length {len(stream)}>>\nstream\n{stream}\nendstream",
        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
    ]
    out, index = "%PDF-1.4\n", "xref\n0 6\n0000000000 65535 f \n"
    for number, each in enumerate(objects, 1):
        index += f"{len(out):010} 00000 n \n"
        out += f"{number} 0 obj\n{each}\nendobj\n"
    return f"{out}{index}trailer<</Size 6/Root 1 0 R>>\nstartxref\n{len(out)}\n%%EOF".encode("cp1252")


WRITERS = {"docx": docx, "odt": odt, "rtf": rtf, "pdf": pdf, "txt": str.encode, "html": str.encode}
REST = "plate.a: {A}\nplate.b: {s}\nrepeat: b\nimprove: {words}\n"
PLAIN = "speed: {v}\n" + REST
SAVED = "# errbar answers, format 1\n# These questions have your own numbers.\nstudent: {email}\n\n" + PLAIN
NUMBERED = "1. {v}\n2a. {A}\n2b. {s}\n3. b\n4. {words}"
COPIED = """\
1. speed (1 point)
A cart rolls {d} in {t}. How fast is it?
{v}
2. plate (2 points)
A plate is {L} by {W}, and its mass is {m}.
Part a
Find its area.
{A}
Part b
Find its mass for each unit of area.
{s}
3. repeat (1 point)
Does timing the cart again reduce the error of a slow clock?
b) It does not
4. improve (1 point)
How would you improve the timing?
{words}"""
WORKED = """\
Lab 3, {name}
Question 1
v = d/t = {d0}/{t0} = {v0} m/s
relative errors add in quadrature
so v = {v}
I was not sure about the rounding.
Question 2
a) A = L x W = {L0} x {W0}
A = {A}
b) s = m/A
= {s}
Question 3
b, because the clock is slow every time
Question 4
{words}
Thanks!"""
PRINTED = (
    "1. speed (1 point)\nA cart rolls {d} in {t}. How fast is it?\nAnswer (speed): {v}\n2. plate (2 points)\nPart a\n"
    "Find its area.\nAnswer (plate.a): {A}\nPart b\nAnswer (plate.b): {s}\n3. repeat (1 point)\na) It does\n"
    "b) It does not\nAnswer (repeat): b\n4. improve (1 point)\nAnswer (improve): {words}"
)
COLUMNS = "Q|Value|Uncertainty|Unit\n1|{v0}|{uv}|m/s\n2a|{A0}|{uA}|cm^2\n2b|{s0}|{us}|g/cm^2\n3. b\n4. {words}"
RIGHT = (1, 1, 1, 1, 1)
# Name, files, and the marks deserved before any penalty. A person gives 1 for any words in `improve`.
CLASS = [
    ("Zoë Müller", {"answers.txt": SAVED}, RIGHT),
    ("Wei Chen", {"answers.txt": SAVED}, RIGHT),
    ("Wei Chen", {"answers.txt": SAVED.replace("{v}", "{wrong}")}, (0, 1, 1, 1, 1)),
    ("José Núñez", {"answers (1).txt": SAVED.replace("repeat: b", "repeat: a")}, (1, 1, 1, 0, 1)),
    ("Late Once", {"answers.txt": SAVED}, RIGHT),
    ("Late Excused", {"answers.txt": SAVED}, RIGHT),
    ("Some Blanks", {"answers.txt": SAVED.replace("{s}", "").replace("{words}", "")}, (1, 1, 0, 1, 0)),
    ("Word Plain", {"lab.docx": PLAIN}, RIGHT),
    ("Word Table", {"lab.docx": "Question|Answer\n1|{v}\n2a|{A}\n2b|{s}\n3|b\n4|{words}"}, RIGHT),
    ("Word Columns", {"lab.docx": COLUMNS}, RIGHT),
    ("Word Equations", {"lab.docx": "1. $v={v}$\n2(a) $A={A}$\n2(b) $s={s}$\n3. It does not\n4. {words}"}, RIGHT),
    ("Word Photo", {"lab.docx": "speed:\nPHOTO\n" + REST}, RIGHT),
    ("Photo Last", {"lab.docx": "1. {v}\n3. b\n4. {words}\nThe plate is on paper:\nPHOTO"}, RIGHT),
    ("Typed Pdf", {"lab.pdf": NUMBERED}, RIGHT),
    ("Pdf Working", {"lab.pdf": WORKED}, RIGHT),
    ("Pdf Printed", {"worksheet.pdf": PRINTED}, RIGHT),
    ("Rich Text", {"lab.rtf": NUMBERED}, RIGHT),
    ("Søren Ødegård", {"lab.odt": COPIED}, RIGHT),
    ("A Scan", {"scan.pdf": photo("PDF")}, RIGHT),
    ("Many Lines", {"lab.txt": WORKED}, RIGHT),
    ("Copied Out", {"lab.docx": COPIED.replace("{v}", "{wrong}")}, (0, 1, 1, 1, 1)),
    ("Copied Only", {"lab.txt": COPIED.replace("{v}\n", "")}, (0, 1, 1, 1, 1)),
    ("Q Labels", {"lab.txt": "Q1) {v}\nQ2 (a) {A}\n   (b) {s}\nQ3) (b)\nQ4) {words}"}, RIGHT),
    ("One Line", {"lab.txt": "1. {v}\n2. a) {A} b) {s}\n3. B\n4. {words}"}, RIGHT),
    ("With Remarks", {"lab.txt": "speed: {v} (I used 2 s.f.)\n" + REST.replace("{A}", "{A}, I think")}, RIGHT),
    ("Remark Below", {"lab.txt": "speed: {v}\nMy partner got 1.9 ± 0.2 m/s.\n" + REST}, RIGHT),
    ("Second Thoughts", {"lab.txt": "speed: {wrong}\nno wait, that is wrong\nv = {v}\n" + REST}, RIGHT),
    ("Error Apart", {"lab.txt": "speed:\nv = {v0} m/s\nuncertainty = {uv} m/s\n" + REST}, RIGHT),
    ("Checks After", {"lab.txt": "speed:\nv = {v}\ncheck: d = v t = {d}\n" + REST}, RIGHT),
    ("Listed Words", {"lab.txt": NUMBERED.replace("{words}", "Two things:\n1. light gates\n2. a longer track")}, RIGHT),
    ("Friends File", {"answers.txt": "FRIEND"}, (0, 0, 0, 1, 1)),
    ("Two Halves", {"one.txt": "speed: {v}", "two.docx": REST}, RIGHT),
    ("Two Versions", {"answers.txt": SAVED.replace("{v}", "{wrong}"), "answers (1).txt": SAVED}, RIGHT),
    ("File Photo", {"answers.txt": SAVED.replace("{v}", ""), "q1.jpg": photo("JPEG")}, RIGHT),
    ("Empty File", {"answers.txt": ""}, (0, 0, 0, 0, 0)),
    ("Siobhán O'Neil", {"onlinetext.html": "<ol><li>{v}</li><li>{A}; {s}</li><li>b</li><li>{words}</li></ol>"}, RIGHT),
    ("Slipped Label", {"lab.txt": PLAIN.replace("plate.b:", "plat b -").replace("speed", "Velocity")}, RIGHT),
    ("Counts On", {"lab.txt": "1. {v}\n2. {A}\n3. {s}\n4. b\n5. {words}"}, RIGHT),
    ("李 明", {"答案.txt": PLAIN.replace(": ", "：")}, RIGHT),
    ("Never Came", {}, None),
]


def email(index):
    return f"s{index:02}@example.edu"


def handed_in(index, numbers):
    """A student's files. `numbers` has everyone's, by address; a friend's file is the first student's."""
    name, scripts, _ = CLASS[index]
    files = {}
    for file, script in scripts.items():
        if script == "FRIEND":
            files |= handed_in(0, numbers)
        elif isinstance(script, bytes):
            files[file] = script
        else:
            text = script.format(name=name, email=email(index), **fields(numbers[email(index)]))
            files[file] = WRITERS[file.rpartition(".")[2]](text)
    return files


def worksheet():
    """Moodle's offline grading worksheet. The fifth and sixth students upload a day late."""
    head = "Identifier,Full name,Email address,Status,Grade,Maximum Grade,Grade can be changed,"
    rows = [head + "Last modified (submission),Last modified (grade),Feedback comments"]
    for index, (name, files, _) in enumerate(CLASS):
        day = "Tuesday, 10" if name.startswith("Late") else "Monday, 9"
        status, when = ("Submitted for grading", f"{day} March 2026, 10:00 AM") if files else ("No submission", "-")
        rows.append(f'Participant {500 + index},{name},{email(index)},{status},,100.00,Yes,"{when}",-,')
    return "\n".join(rows) + "\n"


def moodle_zip(numbers):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for index, (name, _, _) in enumerate(CLASS):
            for file, content in handed_in(index, numbers).items():
                kind = "onlinetext" if file.endswith(".html") else "file"
                when = (2026, 3, 10 if name.startswith("Late") else 9, 10, 0, 0)
                archive.writestr(zipfile.ZipInfo(f"{name}_{500 + index}_assignsubmission_{kind}/{file}", when), content)
    return data.getvalue()


def gradebook():
    """Canvas's export."""
    rows = ["Student,ID,SIS User ID,SIS Login ID,Section,Lab 3 (77)", "    Points Possible,,,,,100.00"]
    for index, (name, _, _) in enumerate(CLASS):
        first, last = name.split()
        rows.append(f'"{last}, {first}",{7000 + index},,{email(index)},A,')
    return "\n".join(rows) + "\n"


def canvas_zip(numbers):
    members = {}
    for index, (name, _, _) in enumerate(CLASS):
        who = "".join(filter(str.isalpha, "".join(reversed(name.lower().split()))))
        late = "_LATE" if name.startswith("Late") else ""
        for count, (file, content) in enumerate(handed_in(index, numbers).items()):
            members[f"{who}{late}_{7000 + index}_{90000 + 10 * index + count}_{file}"] = content
    return zipped(members)
