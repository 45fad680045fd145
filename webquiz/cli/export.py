"""`freebody export`."""

import gc
import signal
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from problems.exports.formats import DEFAULT_VARIANTS, FORMATS, PAPER_SIZES, ExportError
from webquiz.cli.console import refuse
from webquiz.cli.roster import Encoding, SheetName

if TYPE_CHECKING:
    from problems.exports import Export, Student
    from problems.exports.saving import Saved

app = typer.Typer()


@app.command()
def export(
    quiz_file: Annotated[Path, typer.Argument(metavar="QUIZ.toml", help="The quiz file.")],
    format: Annotated[str, typer.Option("--format", "-f", metavar="F", help=f"One of {', '.join(FORMATS)}.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="The file to write.")],
    variants: Annotated[
        int | None,
        typer.Option(help="How many forms of the quiz.", show_default=f"{DEFAULT_VARIANTS}, or the roster's"),
    ] = None,
    seed: Annotated[int | None, typer.Option(help="The same seed gives the same forms.", show_default="random")] = None,
    roster: Annotated[Path | None, typer.Option(metavar="FILE", help="Make a form for each student listed.")] = None,
    encoding: Encoding = None,
    sheet: SheetName = None,
    paper: Annotated[str, typer.Option(metavar="|".join(PAPER_SIZES), help="The size of the paper.")] = "a4",
    tension_side: Annotated[
        bool, typer.Option("--tension-side", help="On paper, have bending moments drawn on the tension side.")
    ] = False,
) -> None:
    """Export a quiz to paper, to a learning system, or as data."""
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn

    from problems import exports
    from problems.exports.saving import check_destination, save
    from problems.quiz import QuizError, read_quiz

    gc.set_threshold(20_000)  # every variant is kept, so frequent collections find nothing and cost a second
    console = Console(stderr=True)
    columns = SpinnerColumn(), *Progress.get_default_columns()[:-1]
    try:
        quiz = read_quiz(quiz_file)
        students = _students(roster, encoding, sheet) if roster else []
        check_destination(output)
        if output.exists() and any(each and each.exists() and output.samefile(each) for each in (quiz_file, roster)):
            refuse(f"{output} is being read, so it cannot also be the output")
        with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
            task = bar.add_task("Exporting", total=1)
            made = exports.export(
                quiz,
                format.lower(),
                variants=variants,
                seed=seed,
                paper_size=paper.lower(),
                students=students,
                tension_side=tension_side,
                advance=lambda share: bar.advance(task, share),
            )
        # Being told to stop is then an exception, as Ctrl-C is, and `save` takes back what it has begun.
        usual = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
        try:
            saved = save(made, output)
        finally:
            signal.signal(signal.SIGTERM, usual)
    except (QuizError, ExportError) as error:
        refuse(str(error))
    _report(made, saved)


def _students(path: Path, encoding: str | None, sheet: str | None) -> "list[Student]":
    from problems.exports import Student
    from problems.textfile import UnreadableFile, name_of, read_bytes
    from webquiz.rosters import RosterError, read_roster
    from webquiz.rosters.reading import LIMIT_BYTES

    try:
        roster = read_roster(read_bytes(path, LIMIT_BYTES), name_of(path), encoding=encoding, sheet=sheet)
    except (UnreadableFile, RosterError) as error:
        refuse(str(error))
    if not roster.people:
        refuse(f"{path} lists no students")
    for note in (*roster.notes, *(f"Row {each.row} gets no form. {each.why}" for each in roster.skipped)):
        typer.echo(f"{path}: {note}", err=True)
    return [
        Student(
            student_id=person.student_id,
            username=person.username or person.email,
            name=f"{person.first_name} {person.last_name}".strip(),
        )
        for person in roster.people
    ]


def _report(made: "Export", saved: "Saved") -> None:
    for path in saved.paths:
        typer.echo(path)
    lines = [f"Seed: {made.seed}"]
    if saved.earlier:
        lines.append(f"The earlier exam of this name, with its key and answer sheet, is now in {saved.earlier}.")
    if saved.paths[0].suffix.lower() != made.suffix:
        lines.append(f"Warning: other programs expect the name of this file to end in {made.suffix}.")
    lines += [f"Warning: {warning}" for warning in made.warnings]
    lines += [f"Left out: {omission}" for omission in made.omissions]
    lines += ["", "Next:", *(f"  {number}. {step}" for number, step in enumerate(made.steps, start=1))]
    typer.echo("\n".join(lines), err=True)
