"""What every command shares: results on standard output, all else on standard error, and exit codes."""

import json
from typing import NoReturn

import typer

CHECK_FAILED = 1
BAD_INPUT = 2


def print_json(value: object) -> None:
    typer.echo(json.dumps(value, indent=2, allow_nan=False))


def refuse(message: str) -> NoReturn:
    typer.echo(f"Error: {message}", err=True)
    raise typer.Exit(BAD_INPUT)
