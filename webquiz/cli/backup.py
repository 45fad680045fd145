"""`freebody backup` and `freebody restore`."""

import typer

app = typer.Typer()
