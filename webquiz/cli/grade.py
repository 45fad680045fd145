"""`freebody grade`: marks a table of responses."""

import json
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from webquiz.cli.console import BAD_INPUT, CHECK_FAILED, refuse
from webquiz.cli.roster import Encoding, SheetName, print_columns

if TYPE_CHECKING:
    from problems.grading import Graded
    from problems.grading.decimals import Mark

app = typer.Typer()

LIMIT_BYTES = 250_000_000


class Decimal(StrEnum):
    POINT = "point"
    COMMA = "comma"


@app.command()
def grade(
    file: Annotated[str, typer.Argument(metavar="FILE", help="CSV, TSV, XLSX, XLS or ODS; - is standard input.")],
    key: Annotated[Path | None, typer.Option(metavar="KEYFILE", help="The -key.json of a paper exam.")] = None,
    totals: Annotated[Path | None, typer.Option(metavar="OUT", help="Write the totals, as .csv or .xlsx.")] = None,
    feedback: Annotated[Path | None, typer.Option(metavar="FOLDER", help="Write a page for each student.")] = None,
    show_answers: Annotated[bool, typer.Option("--show-answers", help="Put the right answers on those pages.")] = False,
    course: Annotated[str | None, typer.Option(metavar="CODE", help="Store the scores in its gradebook.")] = None,
    title: Annotated[str | None, typer.Option(help="On the pages and in the gradebook.")] = None,
    tolerance: Annotated[float | None, typer.Option(help="In percent, without --key.", show_default="1")] = None,
    decimal: Annotated[
        Decimal | None, typer.Option(case_sensitive=False, help="The decimal mark.", show_default="detected")
    ] = None,
    encoding: Encoding = None,
    sheet: SheetName = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
) -> None:
    """Mark a table with columns student, template, seed, part and answer, or a paper exam's answer sheet.

    Exits with 1 if an answer is left for a person to settle, and with 2 if a row is refused. The rest is still marked.
    """
    from concurrent.futures import BrokenExecutor

    from problems.exports.key_file import MAX_BYTES, KeyFileError, read_key_file
    from problems.grading import grade_long, grade_sheet
    from problems.tables import read_table
    from problems.textfile import UnreadableFile, name_of, read_bytes

    if tolerance is not None and (key or not 0.1 <= tolerance <= 25):
        refuse("--tolerance is from 0.1 to 25 percent, and is not for a paper exam, whose key file holds its own.")
    if course and not (title or key):
        refuse("--course needs a --title, for the gradebook's column.")
    if totals:
        _check_totals(totals, [Path(file), key])
    marks: dict[Decimal | None, Mark] = {Decimal.POINT: ".", Decimal.COMMA: ","}
    try:
        exam = read_key_file(read_bytes(key, MAX_BYTES), str(key)) if key else None
        table = read_table(read_bytes(file, LIMIT_BYTES), name_of(file), encoding=encoding, limit_bytes=LIMIT_BYTES)
        with _progress_bar() as progress:
            mark = marks.get(decimal)
            if exam:
                graded = grade_sheet(table, exam, sheet=sheet, decimal=mark, progress=progress)
            else:
                graded = grade_long(table, sheet=sheet, decimal=mark, tolerance=tolerance or 1, progress=progress)
    except (UnreadableFile, KeyFileError) as error:
        refuse(str(error))
    except BrokenExecutor:
        refuse("a marking process was stopped, perhaps for lack of memory. Try the table in smaller pieces.")
    (_print_json if as_json else _print_totals)(graded)
    code = _report(graded)
    title = title or (exam.title if exam else "Your results")
    if totals:
        _save_totals(graded, totals)
    if feedback:
        _save_feedback(graded, feedback, title, show_answers)
    if course and code:
        _say("Nothing was stored in the gradebook, since not everything is marked.")
    elif course:
        _store(graded, course, title)
    raise typer.Exit(code)


def _check_totals(totals: Path, inputs: list[Path | None]) -> None:
    if totals.suffix.lower() not in (".csv", ".xlsx"):
        refuse(f"the name of the totals must end in .csv or .xlsx, and {totals} does not.")
    if not totals.parent.is_dir():
        refuse(f"cannot write {totals}: there is no folder {totals.parent}.")
    if totals.exists() and any(each and each.exists() and each.samefile(totals) for each in inputs):
        refuse(f"the totals would replace {totals}, which is being marked. Give them another name.")


@contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None]]:
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("Marking", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def _print_json(graded: "Graded") -> None:
    """A student to a line, so that the text of a large run is never held whole."""
    for number, student in enumerate(graded.students):
        print("," if number else "[", json.dumps(student.to_json(), allow_nan=False))
    print("]" if graded.students else "[]")


def _print_totals(graded: "Graded") -> None:
    rows = [["Student", "Name", "Form", "Score", "Out of", "To settle"]]
    for each in graded.students:
        marked = any(part.credit is not None for question in each.questions for part in question.parts)
        scores = f"{round(each.score, 2):g}" if marked else "–", f"{round(each.max_score, 2):g}"
        name = each.name if each.name != each.student else ""
        rows.append([each.student, name, each.form, *scores, str(len(each.unsettled) or "")])
    print_columns(rows)


def _report(graded: "Graded") -> int:
    """Lists what was assumed and what is left to settle, and gives the exit code."""
    for note in graded.notes:
        _say(f"Note: {note}")
    unsettled = graded.unsettled
    for student, part in unsettled:
        about = ", ".join(filter(None, (student.student[:40], part.part[:40])))
        if part.verdict == "refused":
            _say(f"Error: {part.cell.place} ({about}): {part.message}")
        else:
            _say(f"{part.cell.place} ({about}), “{part.cell.text[:40]}”: {part.message}")
    if not unsettled:
        return 0
    cells = "1 cell is" if len(unsettled) == 1 else f"{len(unsettled):,} cells are"
    _say(f"{cells} not marked. Correct the table, and grade it again. An empty cell counts as no answer.")
    return BAD_INPUT if any(part.verdict == "refused" for _, part in unsettled) else CHECK_FAILED


def _say(line: str) -> None:
    typer.echo("".join(each if each.isprintable() else " " for each in line), err=True)


def _save_totals(graded: "Graded", path: Path) -> None:
    from problems.grading.totals import total_rows
    from problems.tables import write_csv, write_xlsx

    rows = total_rows(graded.students)
    _write(path, [write_csv(rows) if path.suffix.lower() == ".csv" else write_xlsx({"Totals": rows})])
    _say(f"The totals are in {path}.")


def _save_feedback(graded: "Graded", folder: Path, title: str, keys: bool) -> None:
    from problems.grading.feedback import EVERYONE, feedback_files

    for name, pieces in feedback_files([each for each in graded.students if each.student], title, keys):
        _write(folder / name, (piece.encode(errors="replace") for piece in pieces))
    _say(f"A page for each student is in {folder}. To print them all, open {folder / EVERYONE}.")


def _store(graded: "Graded", course: str, title: str) -> None:
    from problems.exports.key_file import part_letter
    from webquiz.cli.database import opened
    from webquiz.services.enrolment import courses
    from webquiz.services.grading import paper_scores

    results = []
    for student in graded.students:
        parts = []
        for number, question in enumerate(student.questions, start=1):
            for index, part in enumerate(question.parts):
                label = f"{number}{part_letter(index)}" if student.form else f"{number} {part.part}"
                parts.append(paper_scores.Part(label, part.cell.text, part.verdict, part.message))
        results.append(paper_scores.Result(student.student, student.score, student.max_score, parts))
    with opened() as db:
        stored = paper_scores.store(db, courses.course_by_code(db, course), title, results)
    _say(f"Stored “{title}” in {course}: {stored.added} new, {stored.changed} changed, {stored.unchanged} unchanged.")
    if stored.others:
        _say(f"Earlier scores not in this file are kept: {stored.others}. A wrong one can be removed in the gradebook.")


def _write(path: Path, pieces: Iterable[bytes]) -> None:
    """Whole or not at all, so that a failure spoils no older file."""
    from tempfile import TemporaryDirectory

    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(prefix=".grade-", dir=path.parent) as scratch:
            with Path(scratch, path.name).open("wb") as file:
                file.writelines(pieces)
            Path(scratch, path.name).replace(path)
    except OSError as error:
        refuse(f"cannot write {path}: {error.strerror}.")
