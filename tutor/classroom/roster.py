"""Who is in the class, and which of them a submission is from."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from tutor.errors import TutorError, listed, printable, quote
from tutor.files import read_bytes
from tutor.tables import DataRow, read_tables

# What a source says of a person: any of student, email, sis_id, login, canvas_id, participant, name, moodle_name.
Identity = dict[str, str]

_HEADINGS = {
    "student": r"(your )?(student( ?(id|number|no|code))?|id ?number|sid|user ?name|netid"
    r"|matriculation number|roll (no|number))",
    "email": r"(your |student |school |university )?(e ?mail( address| adresse)?|adresse e ?mail|correo electronico)",
    "sis_id": r"sis( user)? id",
    "login": r"sis login id|login( id)?",
    "canvas_id": r"canvas( user)? id",
    "participant": r"(moodle )?participant( id| number)?|identifier",
    "moodle_name": r"moodle name",
    "name": r"(your |full |student )?(full )?name",
    "first": r"(first|given) ?name|forename|vorname|prenom",
    "last": r"(last|family) ?name|surname|nachname",
    "id": r"(user )?id",
    "section": r"section",
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _HEADINGS.items()}
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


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
    slug = "-".join(re.findall("[a-z0-9]+", folded(student)))[:40].strip("-") or "student"
    return f"{slug}-{hashlib.sha256(student.encode(errors='replace')).hexdigest()[:8]}"


def identity_columns(header: DataRow) -> dict[str, int]:
    found: dict[str, int] = {}
    for index, cell in enumerate(header.cells):
        heading = folded(cell[:60])
        role = next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(heading)), None)
        # With both Student and Student ID, the first is a name.
        if role == "student" and "student" in found and folded(header[found["student"]]) == "student":
            found.setdefault("name", found.pop("student"))
        if role:
            found.setdefault(role if role not in found else f"{role} again", index)
    if "id" in found and "section" in found and {"sis_id", "login"} & found.keys():  # Canvas's own layout
        found["canvas_id"] = found.pop("id")
        if "student" in found:
            found["name"] = found.pop("student")
    return found


def identity_of(row: DataRow, columns: Mapping[str, int]) -> Identity:
    who: Identity = {}
    for role, index in columns.items():
        text = unicodedata.normalize("NFC", printable(" ".join(row[index].split()))).removeprefix("'")
        if text and text.lower() not in ("anonymous", "-"):
            who.setdefault(role.removesuffix(" again"), text)
    if "@" in who.get("student", ""):
        who.setdefault("email", who["student"])
    if names := [who.pop(part) for part in ("first", "last") if part in who]:
        who.setdefault("name", " ".join(names))
    if "id" in who:
        who.setdefault("student", who.pop("id"))
    if "participant" in who:
        who["participant"] = who["participant"].split()[-1]
    return dict(sorted(who.items()))


def own_key(who: Identity) -> str:
    """What to call someone when there is no roster to say."""
    return next((who[role] for role in ("student", "email", "login", "sis_id", "canvas_id", "name") if role in who), "")


def _name_forms(name: str) -> set[str]:
    """'Ada Byron', 'Byron, Ada' and Canvas's 'byronada' are one name."""
    words = folded(name).split()
    return {"".join(words[turn:] + words[:turn]) for turn in range(min(len(words), 6))}


@dataclass
class Roster:
    people: dict[str, Identity]  # by the key that outputs use

    def __post_init__(self) -> None:
        self._index: dict[tuple[str, str], set[str]] = {}
        for key, who in self.people.items():
            entries = [(role, text.casefold()) for role, text in who.items() if role in ("canvas_id", "participant")]
            for text in {key, *(who.get(role, "") for role in ("student", "email", "sis_id", "login"))} - {""}:
                entries += [("id", text.casefold()), ("loose", text.casefold().partition("@")[0].lstrip("0"))]
            for role in ("name", "moodle_name", "student"):
                entries += [("name", form) for form in _name_forms(who.get(role, ""))]
            for entry in (("key", key.casefold()), *entries):
                self._index.setdefault(entry, set()).add(key)

    def find(self, who: Identity) -> str | None:
        """The one person this can be. Ids are tried before names, and a name never overrules an id."""
        ids = [who[role].casefold() for role in ("student", "email", "sis_id", "login") if role in who]
        tries: list[tuple[str, str]] = [
            (role, who[role].casefold()) for role in ("canvas_id", "participant") if role in who
        ]
        tries += [(space, text) for space in ("key", "id") for text in ids]
        tries += [("canvas_id", who["student"])] if "student" in who else []
        tries += [("key", who["canvas_id"])] if "canvas_id" in who else []
        sure = len(tries)
        tries += [("loose", text.partition("@")[0].lstrip("0")) for text in ids]
        tries += [("name", "".join(folded(who[role]).split())) for role in ("name", "student") if role in who]
        for index, entry in enumerate(tries):
            if len(keys := self._index.get(entry, set())) == 1:
                (key,) = keys
                if index < sure or not self._conflicts(who, self.people[key]):
                    return key
        return None

    @staticmethod
    def _conflicts(who: Identity, person: Identity) -> bool:
        roles = [role for role in ("email", "canvas_id", "sis_id") if role in who and role in person]
        return any(who[role].casefold().lstrip("0") != person[role].casefold().lstrip("0") for role in roles)


def read_roster(path: Path) -> Roster:
    for table in read_tables(read_bytes(path, 100_000_000), str(path)):
        headers = [(start, identity_columns(row)) for start, row in enumerate(table.rows[:30])]
        start, columns = max(headers, key=lambda each: len(each[1].keys() - {"section"}), default=(0, {}))
        if columns.keys() - {"section"}:
            return _people(table.name, table.rows[start], table.rows[start + 1 :], columns)
    raise TutorError(
        f"{path} has no heading that we know. Its first row should name a column student, id, email or name."
    )


def _people(file: str, header: DataRow, rows: list[DataRow], columns: Mapping[str, int]) -> Roster:
    people: dict[str, Identity] = {}
    lines: dict[str, int] = {}
    faults = []
    for row in rows:
        if len(header.cells) == 1:
            row = DataRow(row.line, (", ".join(row.cells),))  # a lone column of names like Byron, Ada
        who = identity_of(row, columns)
        key = own_key(who)
        gradebook_extra = "canvas_id" in columns and "canvas_id" not in who and "student" not in columns
        if row.cells == header.cells or gradebook_extra or row[0].startswith("#"):
            continue
        if not key:
            faults.append(f"{file}:{row.line}: this row names nobody. Fill in its student, or remove it.")
        elif len(row.cells) > len(header.cells):
            faults.append(
                f"{file}:{row.line}: this row has more cells than there are headings. Put quotes round a name with a "
                "comma."
            )
        elif key.casefold() in lines:
            faults.append(
                f"{file}:{row.line}: {quote(key)} is also on line {lines[key.casefold()]}. Give each student their own "
                "id."
            )
        else:
            people[key], lines[key.casefold()] = who, row.line
    if faults or not people:
        raise TutorError("\n".join(faults[:20]) or f"{file} lists nobody under {listed(header.cells)}.")
    return Roster(people)
