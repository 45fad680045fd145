"""`freebody roster`."""

import typer

app = typer.Typer()
