"""`freebody backup` and `freebody restore`."""

from pathlib import Path
from typing import Annotated

import typer

from webquiz.cli.database import clear_refusals

app = typer.Typer()


@app.command()
def backup(
    out: Annotated[str, typer.Argument(help="A folder to hold a dated file, or a new file such as a.sqlite3.")] = ".",
) -> None:
    """Copy the server's whole database to one file. The server can keep running."""
    from webquiz.settings import Settings
    from webquiz.storage.backup import back_up
    from webquiz.storage.base import now

    target = Path(out)
    if target.is_dir() or out.endswith(("/", "\\")):
        target /= f"freebody-{now():%Y%m%d-%H%M%S}.sqlite3"
    with clear_refusals():
        back_up(Settings.from_environment(), target)
    typer.echo(target)


@app.command()
def restore(
    file: Annotated[Path, typer.Argument(help="A file from `freebody backup`.", readable=False)],
    replace: Annotated[bool, typer.Option("--replace", help="Set an existing SQLite database aside.")] = False,
) -> None:
    """Make a backup the server's database. Stop the server first."""
    from webquiz.settings import Settings
    from webquiz.storage import backup

    with clear_refusals():
        kept = backup.restore(Settings.from_environment(), file, replace=replace)
    typer.echo(f"Restored {file}." + (f" The database that it replaced is in {kept}." if kept else ""), err=True)
