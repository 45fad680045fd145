"""The `freebody` command. Each command imports what it needs when it runs, so that `--help` is instant."""

import io
import sys

import typer

from webquiz.cli import add, backup, bank, export, grade, mark, roster, serving, solve, tokens

app = typer.Typer(
    help="Randomised, auto-graded problems in statics and strength of materials.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
app.command()(serving.demo)
app.command()(serving.serve)
app.add_typer(add.app, name="add")
app.add_typer(tokens.app, name="token")
app.command(context_settings=mark.SETTINGS)(mark.mark)
app.command()(solve.solve)
app.command("list")(bank.list_templates)
app.command()(bank.generate)
app.command()(bank.check)
app.command()(bank.gallery)
for _area in (export, grade, roster, backup):
    app.add_typer(_area.app)


@app.callback()
def _group() -> None:
    pass


def main() -> None:
    # Windows gives a redirected stream a code page that has no σ or ⁴.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    app()
