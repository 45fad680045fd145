"""`freebody solve`: one model file in, its results out."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from engine import ModelError
from webquiz.cli.console import BAD_INPUT, print_json, refuse

if TYPE_CHECKING:
    from engine.model import Model, Result


class Solved(NamedTuple):
    model: "Model"
    result: "Result"


def solve(
    model_file: Annotated[
        str, typer.Argument(metavar="MODEL", help="A JSON or TOML model file, or - for standard input.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON instead of tables.")] = False,
    plot: Annotated[Path | None, typer.Option(metavar="OUT.svg", help="Also draw the model with its results.")] = None,
) -> None:
    """Solve a mechanics model, or a JSON list of them."""
    from problems.model_file import read_model_file

    if plot and plot.suffix.lower() != ".svg":
        refuse(f"--plot writes SVG, so its file must end in .svg, not {plot.name!r}")
    data: object = None
    try:
        data = read_model_file(model_file)
    except ModelError as error:
        outcomes: list[Solved | ModelError] = [error]
    else:
        outcomes = [_attempt(item) for item in (data if isinstance(data, list) else [data])]

    if as_json:
        written = [(outcome.result if isinstance(outcome, Solved) else outcome).to_json() for outcome in outcomes]
        print_json(written if isinstance(data, list) else written[0])
    else:
        _print_tables(outcomes, numbered=isinstance(data, list))
    if plot:
        _write_plots(outcomes, plot, numbered=isinstance(data, list))
    if any(isinstance(outcome, ModelError) for outcome in outcomes):
        raise typer.Exit(BAD_INPUT)


def _attempt(data: object) -> Solved | ModelError:
    import engine

    try:
        model = engine.load_model(data)
        return Solved(model, engine.solve(model))
    except ModelError as error:
        return error


def _print_tables(outcomes: list[Solved | ModelError], numbered: bool) -> None:
    from webquiz.cli.result_tables import print_result

    for number, outcome in enumerate(outcomes, 1):
        if isinstance(outcome, Solved):
            print_result(outcome.model, outcome.result, f"Model {number}: " if numbered else "")
        elif numbered:
            typer.echo(f"Error in model {number}: {outcome.message}", err=True)
        else:
            refuse(outcome.message)


def _write_plots(outcomes: list[Solved | ModelError], path: Path, numbered: bool) -> None:
    from problems.plotting import PLOTS

    undrawn = set()
    for number, outcome in enumerate(outcomes, 1):
        if isinstance(outcome, ModelError):
            continue
        if outcome.model.kind not in PLOTS:
            undrawn.add(outcome.model.kind)
            continue
        target = path.with_stem(f"{path.stem}-{number}") if numbered else path
        svg = PLOTS[outcome.model.kind](*outcome).svg()
        try:
            target.write_text(svg, encoding="utf-8")
        except OSError as error:
            refuse(f"cannot write {target}: {error.strerror}")
        typer.echo(f"Wrote {target}", err=True)
    if undrawn:
        refuse(f"--plot cannot draw {', '.join(sorted(undrawn))}; it draws {', '.join(PLOTS)}")
