"""Who is in the class, and which of them a submission is from."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from pathlib import Path

from tutor.errors import TutorError, listed, printable, quote
from tutor.files import read_bytes
from tutor.tables import DataRow, read_tables

# What a source says of a person: any of student, email, sis_id, login, canvas_id, participant, name, moodle_name.
Identity = dict[str, str]
_Clue = tuple[str, str]  # a kind of text, and the text

_HEADINGS = {
    "student": r"(your )?(student( ?(id|number|no|code))?|id ?number|sid|user ?name|netid"
    r"|matriculation number|roll (no|number))|matrikel ?(nummer|nr)|id nummer|(anmelde|benutzer)name|matric[ou]la"
    r"|numero (de id|d identification|(d )?etudiant|de (estudiante|matricula))|nombre de usuario|nom d utilisateur"
    r"|nome (utente|de usuario)|codice identificativo|studentnummer|gebruikersnaam|numer (albumu|indeksu)|学号",
    "email": r"(your |student |school |university |adresse |indirizzo |endereco de )?e ?mail"
    r"( ?(address|adresse|adres))?|(direccion de )?correo( electronico)?|(adresse de )?courriel",
    "sis_id": r"sis( user)? ?id|org ?defined ?id",
    "login": r"sis login id|login( id)?",
    "canvas_id": r"canvas( user)? id",
    "participant": r"(moodle )?participant( id| number)?|identifier",
    "moodle_name": r"moodle name",
    "name": r"(your |full |student )?(full )?name|nome (e cognome|completo)|cognome e nome"
    r"|nombre (completo|y apellidos?)|apellidos? y nombres?|nom (complet|(et )?prenom)|prenom (et )?nom"
    r"|vollstandiger name|vor und nachname|(volledige )?naam|imie i nazwisko|фио|姓名|氏名",
    "first": r"(first|given) ?name|forename|vorname|prenom|nombres?( s)?|nome|voornaam|imie|fornamn|имя|名",
    "last": r"(last|family) ?name|surname|nachname|nom( de famille)?|apellidos?( s)?|cognome|sobrenome|apelido"
    r"|achternaam|nazwisko|efternamn|фамилия|姓",
    "id": r"(user )?id",
    "section": r"section",
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _HEADINGS.items()}
_ID_ROLES = ("student", "email", "sis_id", "login")
_PLATFORM_ROLES = ("canvas_id", "participant")  # numbers that mean something only under their own role
HEADER_ROWS = 30  # a title or a preamble may come above the headings
LONGEST_ROLE = 60  # characters of a heading that can say what its column is
_LONGEST_SLUG = 40  # keeps paths short
_MOST_TURNS = 6  # words of a name that may come first
_MOST_FAULTS = 20
_MAX_BYTES = 100_000_000
_NOBODY = {"anonymous", "anonym", "anonyme", "anónimo", "anônimo", "anonimo", "anoniem", "-", "n/a", "?"}
_SUMMARY = re.compile(
    r"(grand |overall |class |group )?(totals?|average|mean|median|sum|count)( students| enrolled)?( \d+( students)?)?"
    r"|points possible|\d+ students|summe|gesamt|(gesamt)?durchschnitt|moyenne|promedio|media|totale|totaal"
)
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


@lru_cache(maxsize=1 << 16)  # each id and name is looked at several times
def folded(text: str) -> str:
    """Lower case, without accents or punctuation."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", bare.casefold()))


def file_name(student: str) -> str:
    """Safe on any file system, and different for different students."""
    if (
        re.fullmatch(r"[A-Za-z0-9]([\w@.-]{0,60}[A-Za-z0-9])?", student, re.ASCII)
        and not _RESERVED.fullmatch(student)
        and ".." not in student
    ):
        return student
    slug = "-".join(re.findall("[a-z0-9]+", folded(student)))[:_LONGEST_SLUG].strip("-") or "student"
    return f"{slug}-{hashlib.sha256(student.encode(errors='replace')).hexdigest()[:8]}"


def identifies(roles: Mapping[str, object]) -> bool:
    """Whether these roles say who someone is. A section alone does not."""
    return bool(roles.keys() - {"section"})


def _role(heading: str) -> str | None:
    words = folded(heading[:LONGEST_ROLE])
    return next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(words)), None)


def identity_columns(header: DataRow) -> dict[str, int]:
    columns: dict[str, int] = {}
    for index, role in enumerate(map(_role, header.cells)):
        # With both Student and Student ID, the first is a name.
        if role == "student" and "student" in columns and folded(header[columns["student"]]) == "student":
            columns.setdefault("name", columns.pop("student"))
        if role:
            columns.setdefault(f"{role} again" if role in columns else role, index)
    if columns.keys() >= {"name", "first"} and "last" not in columns and folded(header[columns["name"]]) == "name":
        columns["last"] = columns.pop("name")  # beside Vorname, Name is the surname
    _rename_if_canvas(columns)
    return columns


def _rename_if_canvas(columns: dict[str, int]) -> None:
    """In Canvas's own layout, ID is Canvas's number and Student is a name."""
    if columns.keys() >= {"id", "section"} and columns.keys() & {"sis_id", "login"}:
        columns["canvas_id"] = columns.pop("id")
        if "student" in columns:
            columns["name"] = columns.pop("student")


def identity_of(row: DataRow, columns: Mapping[str, int]) -> Identity:
    who: Identity = {}
    for role, index in columns.items():
        text = unicodedata.normalize("NFC", printable(" ".join(row[index].split()))).removeprefix("'")
        text = text.removeprefix("#")  # D2L puts one before each id
        if text and text.lower() not in _NOBODY and not _is_no_id(role, text):
            who.setdefault(role.removesuffix(" again"), text)
    _fill_in_implied(who)
    return dict(sorted(who.items()))


def _is_no_id(role: str, text: str) -> bool:
    """What several students may type when they do not know theirs."""
    return role == "student" and bool(re.fullmatch(r"none|unknown|idk|(i )?don t know|forgot|0{2,}|", folded(text)))


def is_summary(row: DataRow, columns: Mapping[str, int]) -> bool:
    """A row such as Total. Someone whose surname is Mean has a first name or an address too."""
    first = next(filter(None, row.cells), "")
    if not _SUMMARY.fullmatch(folded(first[:LONGEST_ROLE])):
        return False
    others = (row[index] for index in columns.values() if row[index] != first)
    return all(re.fullmatch(r"[\d\W]*(students)?", text) for text in others)


def _fill_in_implied(who: Identity) -> None:
    if "@" in who.get("student", ""):
        who.setdefault("email", who["student"])
    if names := [who.pop(part) for part in ("first", "last") if part in who]:
        who.setdefault("name", " ".join(names))
    if "id" in who:
        who.setdefault("student", who.pop("id"))
    if "participant" in who:
        who["participant"] = who["participant"].split()[-1]


def own_key(who: Identity) -> str:
    """What to call someone when there is no roster to say."""
    return next((who[role] for role in ("student", "email", "login", "sis_id", "canvas_id", "name") if role in who), "")


def _name_forms(name: str) -> set[str]:
    """'Ada Byron', 'Byron, Ada' and Canvas's 'byronada' are one name."""
    words = folded(name).split()
    return {"".join(words[turn:] + words[:turn]) for turn in range(min(len(words), _MOST_TURNS))}


def _loose(text: str) -> str:
    """An id without its domain, or the zeros that a spreadsheet drops."""
    return text.casefold().partition("@")[0].lstrip("0")


def _ids(who: Identity) -> list[str]:
    return [who[role].casefold() for role in _ID_ROLES if role in who]


def _platform_numbers(who: Identity) -> list[_Clue]:
    return [(role, who[role].casefold()) for role in _PLATFORM_ROLES if role in who]


def _clues_to(key: str, who: Identity) -> Iterator[_Clue]:
    """Everything that may lead to this person."""
    yield "key", key.casefold()
    yield from _platform_numbers(who)
    for text in filter(None, (key.casefold(), *_ids(who))):
        yield "id", text
        yield "loose", _loose(text)
    for role in ("name", "moodle_name", "student"):
        for form in _name_forms(who.get(role, "")):
            yield "name", form


def _sure_clues(who: Identity) -> list[_Clue]:
    clues = [*_platform_numbers(who), *product(("key", "id"), _ids(who))]
    # A Canvas number may stand as the student's id on either side.
    if "student" in who:
        clues.append(("canvas_id", who["student"]))
    if "canvas_id" in who:
        clues.append(("key", who["canvas_id"]))
    return clues


def _weak_clues(who: Identity) -> list[_Clue]:
    names = [("name", folded(who[role]).replace(" ", "")) for role in ("name", "student") if role in who]
    return [("loose", _loose(text)) for text in _ids(who)] + names


def _conflicts(who: Identity, person: Identity) -> bool:
    roles = who.keys() & person.keys() & {"email", "canvas_id", "sis_id"}
    return any(who[role].casefold().lstrip("0") != person[role].casefold().lstrip("0") for role in roles)


@dataclass
class Roster:
    people: dict[str, Identity]  # by the key that outputs use

    def __post_init__(self) -> None:
        self._index: dict[_Clue, set[str]] = {}
        for key, who in self.people.items():
            for clue in _clues_to(key, who):
                self._index.setdefault(clue, set()).add(key)

    def find(self, who: Identity) -> str | None:
        """The one person this can be. Ids are tried before names, and a name never overrules an id."""
        if sure := next(self._singled_out(_sure_clues(who)), None):
            return sure
        return next((key for key in self._singled_out(_weak_clues(who)) if not _conflicts(who, self.people[key])), None)

    def keyed_as(self, earlier: Container[str]) -> Roster:
        """Someone whom an earlier run called by their student id keeps that key."""
        return Roster(
            {who["student"] if who.get("student") in earlier else key: who for key, who in self.people.items()}
        )

    def rivals(self, who: Identity) -> list[str]:
        """Everyone that its ids point to. What the platform vouches for comes before what may have been typed."""
        vouched = {role: text for role, text in who.items() if role != "student"}
        return list(dict.fromkeys(self._singled_out(_sure_clues(vouched) + _sure_clues(who))))

    def _singled_out(self, clues: list[_Clue]) -> Iterator[str]:
        for clue in clues:
            if len(keys := self._index.get(clue, set())) == 1:
                yield from keys


def read_roster(path: Path) -> Roster:
    for table in read_tables(read_bytes(path, _MAX_BYTES), str(path)):
        headers = enumerate(map(identity_columns, table.rows[:HEADER_ROWS]))
        start, columns = max(headers, key=lambda header: len(header[1].keys() - {"section"}), default=(0, {}))
        if identifies(columns):
            return _people(table.name, table.rows[start], table.rows[start + 1 :], columns)
    raise TutorError(
        f"{path} has no heading that we know. Its first row should name a column student, id, email or name."
    )


def _people(file: str, header: DataRow, rows: list[DataRow], columns: Mapping[str, int]) -> Roster:
    people: dict[str, Identity] = {}
    lines: dict[str, int] = {}
    faults = []
    for row, who in _listed_people(header, rows, columns):
        key = own_key(who)
        if fault := _fault(key, row, header, lines):
            faults.append(f"{file}:{row.line}: {fault}")
        else:
            people[key], lines[key.casefold()] = who, row.line
    if faults:
        raise TutorError("\n".join(faults[:_MOST_FAULTS]))
    if not people:
        raise TutorError(f"{file} lists nobody under {listed(header.cells)}.")
    return Roster(people)


def _listed_people(
    header: DataRow, rows: list[DataRow], columns: Mapping[str, int]
) -> Iterator[tuple[DataRow, Identity]]:
    """Without repeated headings, comments, totals, and a gradebook's rows of points."""
    is_gradebook = "canvas_id" in columns and "student" not in columns
    for row in rows:
        if len(header.cells) == 1:
            row = DataRow(row.line, (", ".join(row.cells),))  # a lone column of names like Byron, Ada
        who = identity_of(row, columns)
        if not (_is_aside(row, header, columns) or (is_gradebook and "canvas_id" not in who)):
            yield row, who


def _is_aside(row: DataRow, header: DataRow, columns: Mapping[str, int]) -> bool:
    is_d2l = re.search("org ?defined ?id|end of line indicator", folded(" ".join(header.cells)))
    is_comment = row[0].startswith("#") and not is_d2l
    return row.cells == header.cells or is_comment or is_summary(row, columns)


def _fault(key: str, row: DataRow, header: DataRow, lines: Mapping[str, int]) -> str | None:
    if not key:
        return "this row names nobody. Fill in its student, or remove it."
    if len(row.cells) > len(header.cells):
        return "this row has more cells than there are headings. Put quotes round a name with a comma."
    if key.casefold() in lines:
        return f"{quote(key)} is also on line {lines[key.casefold()]}. Give each student their own id."
    return None
