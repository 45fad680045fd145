"""`freebody mark`: one typed answer, or a file of them, against expected values."""

import json
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from webquiz.cli.console import BAD_INPUT, refuse

if TYPE_CHECKING:
    from engine.marking import Mark

BATCH_LIMIT = 100_000_000  # bytes
FIELDS = ("typed", "expected")
# Lets an answer such as -12.5 through as TYPED.
SETTINGS = {"ignore_unknown_options": True}


def mark(
    typed: Annotated[str | None, typer.Argument(help="The answer, as a student typed it.")] = None,
    expected: Annotated[str | None, typer.Option(help='The key and its unit, as "12.5 kN".')] = None,
    batch: Annotated[
        str | None,
        typer.Option(metavar="FILE", help='JSON Lines of {"typed", "expected"}; - is standard input.'),
    ] = None,
    percent: Annotated[float | None, typer.Option(help="Tolerance in percent; 1 by default.")] = None,
    absolute: Annotated[float | None, typer.Option(help="Tolerance in the key's unit.")] = None,
    figures: Annotated[int | None, typer.Option(help="Tolerance as significant figures.")] = None,
    scale: Annotated[float | None, typer.Option(help="Size of like quantities, for a key of zero.")] = None,
    direction: Annotated[bool, typer.Option("--direction", help="The angle wraps at a full turn.")] = False,
) -> None:
    """Mark typed answers. Prints a line of JSON for each: its verdict and a message."""
    from engine import marking

    if typed and typed.startswith("--") and typed[2:3].isalpha():
        refuse(f"No such option: {typed}")
    try:
        tolerance = marking.Tolerance(percent=percent, absolute=absolute, figures=figures)
        tolerance.width(0, scale)  # a bad scale is one fault, not one on every line
    except ValueError as error:
        refuse(f"{error}.")
    marker = partial(marking.mark, tolerance=tolerance, direction=direction, scale=scale)
    if batch is not None and typed is None and expected is None:
        _mark_file(batch, marker)
    elif batch is None and typed is not None and expected is not None:
        try:
            _print(marker(typed, expected))
        except marking.BadKey as error:
            refuse(str(error))
    else:
        refuse('Give either TYPED --expected "12.5 kN", or --batch FILE.')


def _mark_file(path: str, marker: Callable[[str, str], "Mark"]) -> None:
    from engine.marking import Mark
    from problems.textfile import UnreadableFile, read_text

    try:
        text = read_text(path, BATCH_LIMIT)
    except UnreadableFile as error:
        refuse(str(error))
    if not text.strip():
        typer.echo("There are no answers to mark: the input is empty.", err=True)
    failed = False
    # Not splitlines(), which also breaks at characters that a JSON string may hold.
    for number, line in enumerate(text.split("\n"), start=1):
        if not (record := line.replace("\ufeff", "").strip()):
            continue
        try:
            _print(marker(*_typed_and_expected(record)))
        except ValueError as error:
            failed = True
            _print(Mark("invalid", f"Line {number}: {error}"), bad_line=number)
            typer.echo(f"Error: line {number}: {error}", err=True)
    if failed:
        raise typer.Exit(BAD_INPUT)


def _typed_and_expected(line: str) -> list[str]:
    try:
        # Numbers stay as written, and an object stays a tuple of pairs, so that a repeated field shows.
        pairs = json.loads(line, parse_float=str, parse_int=str, object_pairs_hook=tuple)
    except json.JSONDecodeError as error:
        raise ValueError(f"This is not JSON. {error.msg}: column {error.colno}.") from None
    except RecursionError:
        raise ValueError("This is nested too deeply.") from None
    if not isinstance(pairs, tuple):
        raise ValueError('Each line must be one object, as {"typed": "12.5", "expected": "12.5 kN"}.')
    texts = []
    for field in FIELDS:
        values = [value for name, value in pairs if name.strip().lower() == field]
        if len(values) != 1:
            raise ValueError(f'"{field}" is {"given more than once" if values else "missing"}.')
        if not isinstance(values[0], str):
            raise ValueError(f'"{field}" must be text or a number.')
        texts += values
    return texts


def _print(result: "Mark", **extra: int) -> None:
    print(json.dumps({"verdict": result.verdict, "message": result.message, **extra}, ensure_ascii=False))
