"""`freebody roster`: a class list, as it would be imported."""

from typing import Annotated

import typer

from webquiz.cli.console import print_json, refuse

app = typer.Typer()

KEYS = ("student_id", "username", "first_name", "last_name", "email")
Encoding = Annotated[
    str | None, typer.Option(help="Of a text file that is not Unicode, as windows-1250.", show_default="detected")
]
SheetName = Annotated[str | None, typer.Option("--sheet", help="The sheet to read, of a workbook with several.")]


@app.command()
def roster(
    file: Annotated[str, typer.Argument(metavar="FILE", help="CSV, TSV, XLSX, XLS or ODS; - is standard input.")],
    encoding: Encoding = None,
    sheet: SheetName = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
) -> None:
    """Show a roster as it would be imported."""
    from problems.textfile import UnreadableFile, name_of, read_bytes
    from webquiz.rosters import RosterError, read_roster
    from webquiz.rosters.reading import LIMIT_BYTES

    try:
        found = read_roster(read_bytes(file, LIMIT_BYTES), name_of(file), encoding=encoding, sheet=sheet)
    except (UnreadableFile, RosterError) as error:
        refuse(str(error).replace("\n", "\nError: "))
    if as_json:
        print_json([{key: getattr(person, key) for key in KEYS} for person in found.people])
    else:
        headings = ["Student ID", "Username", "First name", "Last name", "Email", "Section"]
        print_columns([headings, *([getattr(person, key) for key in (*KEYS, "section")] for person in found.people)])
    for row, why in found.skipped:
        typer.echo(f"Skipped row {row}. {why}", err=True)
    for note in found.notes:
        typer.echo(f"Note: {note}", err=True)
    typer.echo(f"{len(found.people):,} student{'s' * (len(found.people) != 1)}.", err=True)


def print_columns(rows: list[list[str]]) -> None:
    """Lined up under the first row, without the columns that are empty below it."""
    from rich.cells import cell_len

    columns = [
        ["".join(each if each.isprintable() else " " for each in cell) for cell in column]
        for column in zip(*rows, strict=True)
        if any(column[1:])
    ]
    widths = [max(map(cell_len, column)) for column in columns]
    for row in zip(*columns, strict=True):
        padded = (cell + " " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True))
        typer.echo("  ".join(padded).rstrip())
