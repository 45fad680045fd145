"""Comparing and ordering people's names, which each system writes in its own way."""

import re
import unicodedata

from webquiz.storage.models import Enrolment


def plain(text: str) -> str:
    """Without capitals or accents."""
    if text.isascii():
        return text.lower()
    return "".join(each for each in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(each))


def words(name: str) -> frozenset[str]:
    return frozenset(re.findall(r"\w+", re.sub("['’]", "", plain(name))))


def agree(first: str, second: str) -> bool:
    """Whether both may name one person: in any order, and with or without middle names. A blank agrees with any."""
    return words(first) <= words(second) or words(second) <= words(first)


def full(enrolment: Enrolment) -> str:
    """As this course's roster has it, or else as the account does."""
    return f"{enrolment.first_name} {enrolment.last_name}".strip() or enrolment.user.name


def order(enrolment: Enrolment) -> tuple[str, str, int]:
    return plain(enrolment.last_name or full(enrolment).split()[-1]), plain(full(enrolment)), enrolment.user_id
