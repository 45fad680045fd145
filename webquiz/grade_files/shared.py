"""What every shape of file needs."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from webquiz.services.enrolment.class_list import Student
from webquiz.services.grading.gradebook import Book, Row


class GradeFile(NamedTuple):
    content: bytes
    suffix: str
    left_out: tuple[Student, ...] = ()  # have scores, but the other system would not know them


def decimals(points: float | None) -> str:
    return "" if points is None else f"{points:.2f}"


def distinct(titles: Iterable[str], taken: Iterable[str] = ()) -> list[str]:
    """Importers find a column by its title, so no two may share one."""
    used, found = {title.casefold() for title in taken}, []
    for title in titles:
        name, count = title, 1
        while name.casefold() in used:
            count += 1
            name = f"{title} {count}"
        used.add(name.casefold())
        found.append(name)
    return found


def known(book: Book, identity: Callable[[Student], object]) -> tuple[list[Row], tuple[Student, ...]]:
    """The rows of students who have `identity`, and the others who have a score."""
    rows = list(book.rows())
    left_out = tuple(row.student for row in rows if row.total.columns and not identity(row.student))
    return [row for row in rows if identity(row.student)], left_out
