"""`freebody export`."""

import typer

app = typer.Typer()
