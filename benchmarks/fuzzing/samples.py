"""Sound inputs to start from: the tests' own, the course, the docs' examples, and a few files written here."""

import json
import re
from functools import cache

import yaml

from tests.classroom.downloads import FILE_A, INPUTS, PAGE_B, workbook, zipped
from tests.support import DATA, ROOT, read
from tutor import load_set
from tutor.problems.loading.set_loader import set_from_data

_YAML = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # every value as text, as our own reader gives it

LATEX = [
    r"\frac{\Delta x}{\sqrt[3]{a_1^2 + b}} \approx \left( \bar{t} \pm \sigma_{\text{m}} \right)^{-2}",
    r"\SI{9.81 +- 0.02}{\metre\per\second\squared} \num{1.2e-3} \ang{30} \qty{3}{\kilo\gram} \si{kg.m^2}",
    r"\begin{aligned} a &= \sum_{i=1}^n x_i \\ b &= \mathrm{d}\vec{r}\,\sin\theta' \end{aligned}",
    r"\begin{pmatrix} 1 & {m} \\ \hat{x} & 90^\circ \end{pmatrix} \operatorname{erf} \mathbf{F} \big| x \big|",
]
PROSE = [
    *(f"Given ${each}$, find \\({each}\\) for \\$5." for each in LATEX),
    *(f"So\n$${each}$$\nand ![a ramp](ramp.svg)" for each in LATEX),
    "Readings:\n\n| $t$ (s) | x |\n|---|--:|\n| 1.0 | $2^3$ |\n| 2.0 | a \\| b |\n\n- one\n- two",
]
ARITHMETIC = [
    "8.68*sqrt((0.05/100)^2 + (0.08/11.52)^2) = 0.06 m/s",
    "100/11.52 ± 2×0.03 m/s",
    "√(3² + 4²) cm",
    "1 1/2 in",
]
TIMES = [
    "2026-03-10 15:15:09 UTC",
    "3/2/2026 9:40 PM",
    "2 March 2026  1:05 PM",
    "2026/03/02 1:05:09 PM GMT-5",
    "46083.5",
]
SHEET = (
    '<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" '
    'xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" '
    'xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><office:body>{}</office:body></office:document-content>'
)
ROW = (
    '<table:table-row table:number-rows-repeated="2"><table:table-cell table:number-columns-repeated="2" '
    'office:value-type="float" office:value="1.5"><text:p>1.5</text:p></table:table-cell></table:table-row>'
)
DATA_FILES = [
    b"t (s),x / cm,u(x)\n0.1,2.0,0.1\n0.2,4.1,0.1\n0.3,5.9,0.2\nmean,4.0,\n",
    b"# logger 2\n\nTime;Voltage\ns;mV\n0,0;1,25\n0,5;1,75\n1,0;NaN\n\nTime;Voltage\n0,0;7\n0,5;8\n",
    b'"Run 1: Time (s)"\t"Run 1: x (m)"\t"Run 2: x (m)"\n0:01.5\t1.2 \xc2\xb1 0.1\t7 cm\n0:02.5\t1.3 +- 0.1\t8 cm\n',
    b"length (mm) 12.1 12.3 12.2\nmass (g) 5.0 5.1 4.9\n",
    b"when,T (\xc2\xb0C),share\n2026-05-04 09:30:00,20.5,5%\n2026-05-04 09:30:01,21.5,6%\n",
    workbook(["t (s)", "x"], [1, 2.5], [2, "3.5 m"], [3, 4.5], ["mean", "=AVERAGE(B2:B4)"]),
    zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "content.xml": SHEET.format(
                f'<office:spreadsheet><table:table table:name="a">{ROW}{ROW}</table:table></office:spreadsheet>'
            ),
        }
    ),
]
WORD = (
    '<w:p><w:r><w:t>speed: 8.68 ± 0.06 m s</w:t></w:r><w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr>'
    '<w:t>-1</w:t><w:sym w:font="Symbol" w:char="F0B1"/></w:r></w:p><w:tbl><w:tr><w:tc><w:p><m:oMath><m:f><m:num>'
    "<m:r><m:t>1</m:t></m:r></m:num><m:den><m:r><m:t>2</m:t></m:r></m:den></m:f></m:oMath></w:p></w:tc></w:tr></w:tbl>"
)
PDF = (
    b"%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n"
    b"3 0 obj<</Type/Page/Parent 2 0 R/Contents 4 0 R/Resources<</Font<</F<</Subtype/Type1/BaseFont/Helvetica>>>>>>>>"
    b"endobj\n4 0 obj<</Length 52>>stream\nBT /F 12 Tf 9 99 Td (speed: 8.68 +- 0.06 m/s) Tj ET\nendstream\nendobj\n"
    b"trailer<</Root 1 0 R>>\nstartxref\n0\n%%EOF\n"
)
ANSWER_FILES = {
    "a.txt": f"# errbar answers, format 1\nstudent: 007\n{FILE_A}".encode(),
    "b.txt": b"Name: Bo\n1) v = 100/11.52\n = 8.68 +- 0.06 m/s\nQuestion 2: about 2.57(9) m^3\n",
    "c.html": PAGE_B.encode(),
    "d.rtf": rb"{\rtf1\ansi\ansicpg1252 speed: 8.68 \'b1 0.06 m s{\super -1}\par balloon: 2.57 \u177? 0.09{\pict 00}}",
    "e.docx": zipped({"word/document.xml": WORD}),
    "f.odt": zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.text",
            "content.xml": SHEET.format('<text:p>speed:<text:s text:c="2"/>8.68 ± 0.06 m/s</text:p>'),
        }
    ),
    "g.pdf": PDF,
}
DOWNLOADS = {name: data if isinstance(data, bytes) else data.encode() for name, data in INPUTS.items()}
STORED = {name: (DATA / "format-1" / name).read_bytes() for name in ("manifest.json", "homework.yaml", "sheet.yaml")}


@cache
def typed_measurements():
    return [row["text"] for name in ("typed-answers", "typed-real") for row in json.loads(read(DATA / f"{name}.json"))]


@cache
def typed_formulas():
    return re.findall(r"(?m)^[a-z-]+  +(.+)", read(DATA / "typed-formulas.txt"))


def _documented_sets():
    texts = (
        text for page in sorted(ROOT.glob("docs/*.md")) for text in re.findall(r"(?s)```yaml.*?\n(.*?)```", read(page))
    )
    return [
        data
        for data in (yaml.load(text, _YAML) for text in texts if "@" not in text and "![" not in text)
        if "exercises" in data
    ]


@cache
def small_sets():
    """Each exercise and each page of a lesson, as a set of its own."""
    files = [*sorted(ROOT.glob("exercises/*.yaml")), DATA / "course-problems.yaml"]
    sets = [*(yaml.load(read(file), _YAML) for file in files), *_documented_sets()]
    plain = {"id": "x", "prompt": "Find it.", "formula": "2*a", "inputs": {"a": "1.0 ± 0.1"}}
    lessons = [data["lesson"] for data in sets if isinstance(data.get("lesson"), list)]
    return [
        *({"exercises": [exercise]} for data in sets for exercise in data["exercises"]),
        *({"lesson": [page], "exercises": [plain]} for lesson in lessons for page in lesson),
    ]


@cache
def calculated_exercises():
    return [data["exercises"][0] for data in small_sets() if "inputs" in data["exercises"][0] and "lesson" not in data]


@cache
def exercises():
    """By id, from the course and from the docs, which have every kind."""
    sets = [load_set(), *(set_from_data({"set": data}, "set") for data in _documented_sets())]
    return {name: each for problems in sets for name, each in {**problems, **problems.questions}.items()}


@cache
def ids_by_kind():
    kinds = {}
    for name, exercise in exercises().items():
        kinds.setdefault("parts" if exercise.parts else exercise.kind.name, []).append(name)
    return list(kinds.values())


@cache
def answers_to(name):
    """The right answer, and the likely slips."""
    right = "; ".join(part.kind.model_answer(part) for part in exercises()[name].questions)
    return [right, right, *_transcripts().get(name, {}).get("answers", [])]


@cache
def _transcripts():
    return yaml.load(read(DATA / "typed-in-transcripts.yaml"), _YAML)
