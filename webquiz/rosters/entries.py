"""One row of a roster: what it says, and whether that makes a person."""

import re
from contextlib import suppress
from dataclasses import dataclass, field

from problems.tables.table import damage
from webquiz.rosters.roster import Person

IDENTIFIERS = {"student_id": "student ID", "username": "username", "email": "email address"}
LABELS = {**IDENTIFIERS, "first_name": "first name", "last_name": "last name", "section": "section"}
LONGEST = 200  # characters
EMAIL = re.compile(r"[^\s@<>,;:()\"]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,8}")

_NOTHING = re.compile(r"[-–—?]*|n/a|none|null", re.IGNORECASE)


class BadRow(ValueError):
    """The end of a sentence that begins "Row 7: "."""


@dataclass
class Entry:
    row: int
    fields: dict[str, str] = field(default_factory=dict)  # by the names in `LABELS`, as written
    lms_ids: dict[str, str] = field(default_factory=dict)
    skip: str = ""  # why this is not a student
    fault: str = ""

    def person(self) -> Person:
        if self.fault:
            raise BadRow(self.fault)
        fields = {name: _checked(name, text) for name, text in self.fields.items()}
        if not any(fields.get(name) for name in IDENTIFIERS):
            who = f"{fields.get('first_name', '')} {fields.get('last_name', '')}".strip()
            raise BadRow(f"{f'“{who}” has' if who else 'there is'} no student ID, username or email address.")
        only, *others = filter(None, fields.values())
        if not others and re.search(r"[^\W\d]{3}:? ", only):
            raise BadRow(f"“{only}” is no student ID or username. Delete the row if it is a heading or a remark.")
        lms_ids = {name: bare for name, text in self.lms_ids.items() if (bare := _bare(text)) and not damage(text)}
        return Person(self.row, **fields, lms_ids=lms_ids)


def _checked(name: str, text: str) -> str:
    if len(text) > LONGEST:
        raise BadRow(f"the {LABELS[name]} is longer than {LONGEST} characters.")
    if name not in IDENTIFIERS:
        return _mended(" ".join(re.sub(r"[\0-\x1f\x7f]", " ", text).split()))
    if harm := damage(text):
        raise BadRow(f"the {LABELS[name]} “{text}” {harm}. Export the file again, or format the column as text.")
    text = _bare(text)
    if name == "email" and text:
        address = re.sub(r"(?i)^mailto:|^[^<>@]*<|>$|[;,]$", "", text)
        if not EMAIL.fullmatch(address):
            raise BadRow(f"“{text}” is not an email address.")
        return address
    if re.search(r"[\0-\x1f\x7f;,]", text):
        raise BadRow(f"{text!r} is not a {LABELS[name]}. Are the row's cells separated like the header's?")
    return text


def _bare(identifier: str) -> str:
    """Without the # of Brightspace, the apostrophe that keeps zeros, or the dress of a number: 2,048,113.0."""
    text = identifier.lstrip("#'")
    if re.fullmatch(r"(?:\d+|\d{1,3}(?:,\d{3})+)(?:\.00?)?", text):
        return text.partition(".")[0].replace(",", "")
    return "" if _NOTHING.fullmatch(text) else text


def _mended(text: str) -> str:
    """“JosÃ©” is UTF-8 that was once opened as Windows-1252. No real name happens to be valid as both."""
    with suppress(UnicodeError):
        if re.search("[ÃÄÅÐÑá]", text):
            return text.encode("cp1252").decode()
    return text
