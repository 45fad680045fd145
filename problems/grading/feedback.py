"""A page for each student, to print or to send. It never holds a seed, and holds the keys only if asked to."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from importlib.resources import files

from problems.grading.results import PartResult, QuestionResult, StudentResult
from problems.html import prose

EVERYONE = "all-students.html"
LONGEST_NAME = 60  # bytes of a student's name in a file's
LONGEST_ANSWER = 200  # characters

_VERDICTS = {
    "correct": "✓&nbsp;Correct",
    "follow-through": "✓&nbsp;Follows through",
    "partial": "Partly right",
    "incorrect": "✗&nbsp;Incorrect",
    "blank": "No answer",
}


def feedback_files(students: Sequence[StudentResult], title: str, keys: bool) -> Iterator[tuple[str, Iterable[str]]]:
    """Each file's name and its text in pieces. The last has everyone, each on a fresh page."""
    style = files(__package__).joinpath("feedback.css").read_text(encoding="utf-8")

    def page(these: Sequence[StudentResult]) -> Iterator[str]:
        yield (
            '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n'
            '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
            f"<title>{escape(title)}</title>\n<style>\n{style}</style>\n<main>\n"
        )
        yield from (_sheet(student, title, keys) for student in these)
        yield "</main>\n</html>\n"

    taken: set[str] = set()
    for number, student in enumerate(students, start=1):
        stem = f"feedback-{_safe(student.student)}"
        if stem.casefold() in taken:
            stem += f"~{number}"
        taken.add(stem.casefold())
        yield f"{stem}.html", page([student])
    yield EVERYONE, page(students)


def _safe(name: str) -> str:
    name = re.sub(r"[^\w@-]+", "_", unicodedata.normalize("NFKC", name)).strip("_")
    return name.encode()[:LONGEST_NAME].decode(errors="ignore")


def _sheet(student: StudentResult, title: str, keys: bool) -> str:
    about = dict.fromkeys((student.name, student.student, student.form and f"Form {student.form}"))
    total = f"<b>{_points(student.score)}</b> out&nbsp;of&nbsp;{_points(student.max_score)}"
    if student.unsettled:
        total += "<small>so far: not everything is marked yet</small>"
    asked = (question for question in student.questions if question.title)
    return (
        f"<article>\n<header><div><h1>{escape(title)}</h1>"
        f"<p>{' · '.join(f'<bdi>{escape(each)}</bdi>' for each in about if each)}</p></div>"
        f'<p class="total">{total}</p></header>\n'
        f"{''.join(_question(number, question, keys) for number, question in enumerate(asked, start=1))}</article>\n"
    )


def _question(number: int, question: QuestionResult, keys: bool) -> str:
    worth = question.points / len(question.parts)
    return (
        f"<section>\n<h2><span>{number}. {prose(question.title)}</span> "
        f'<span class="points">{_points(question.score)} / {_points(question.points)}</span></h2>\n'
        '<table>\n<tr><th scope="col">Part</th><th scope="col">Your answer</th><th scope="col">Result</th>'
        '<th scope="col" class="points">Points</th></tr>\n'
        f"{''.join(_part(part, worth, keys) for part in question.parts)}</table>\n</section>\n"
    )


def _part(part: PartResult, worth: float, keys: bool) -> str:
    if part.credit is None:
        points, result, remarks = "–", "Not marked yet", []
    else:
        points, result, remarks = _points(part.credit * worth), _VERDICTS[part.verdict], part.message.splitlines()
        if keys and part.verdict != "correct":
            remarks.append(f"Answer: {part.key}")
    answer = part.reading or part.cell.text[:LONGEST_ANSWER]
    below = f'<tr><td colspan="4">{"".join(f"<p>{prose(each)}</p>" for each in remarks)}</td></tr>' if remarks else ""
    return (
        f'<tbody><tr><th scope="row">{prose(part.label or part.part)}</th><td>{escape(answer)}</td>'
        f'<td><b class="{part.verdict}">{result}</b></td><td class="points">{points}</td></tr>{below}</tbody>\n'
    )


def _points(value: float) -> str:
    return f"{round(value, 2):g}"
