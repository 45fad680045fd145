"""`freebody list`, `generate`, `check` and `gallery`."""

from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, TypeVar

import typer

from problems.errors import ProblemError
from webquiz.cli.console import CHECK_FAILED, print_json, refuse

if TYPE_CHECKING:
    from problems import Template, Variant
    from problems.variant import UnitSystem

MAX_VARIANTS = 20_000
MAX_SEEDS = 100_000

_T = TypeVar("_T")
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]


class System(StrEnum):
    SI = "si"
    US = "us"

    @property
    def units(self) -> "UnitSystem":
        return "us" if self is System.US else "si"


def list_templates(as_json: AsJson = False) -> None:
    """List the templates in the bank."""
    from problems import templates

    bank = templates().values()
    if as_json:
        print_json([{key: getattr(each, key) for key in ("id", "title", "topic", "level", "version")} for each in bank])
        return
    width = max(len(each.id) for each in bank)
    typer.echo(f"{'Template':{width}}  Level  Title")
    for each in bank:
        typer.echo(f"{each.id:{width}}  {each.level:^5}  {each.title}")


def generate(
    ids: Annotated[list[str], typer.Argument(metavar="ID...", help="Templates, as `freebody list` names them.")],
    seed: Annotated[int | None, typer.Option(min=0, help="The first seed.", show_default="random")] = None,
    count: Annotated[int, typer.Option(min=1, help="Variants of each template, from consecutive seeds.")] = 1,
    settings: Annotated[list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Pin a given.")] = None,
    units: Annotated[System, typer.Option(case_sensitive=False, help="SI or US customary.")] = System.SI,
    as_json: AsJson = False,
) -> None:
    """Draw variants of templates, with their answers and worked solutions."""
    import secrets

    import problems

    chosen, pins = _find(ids), _pins(settings or [])
    if count * len(chosen) > MAX_VARIANTS:
        refuse(f"at most {MAX_VARIANTS} variants can be drawn at once")
    first = secrets.randbits(48) if seed is None else seed  # few enough bits to survive any JSON reader
    try:
        variants = [problems.generate(each, first + n, units.units, pins) for each in chosen for n in range(count)]
    except ProblemError as error:
        refuse(str(error))
    if as_json:
        print_json([variant.model_dump(mode="json") for variant in variants])
    else:
        typer.echo("\n\n\n".join(map(_as_text, variants)))


def check(
    ids: Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="Templates.", show_default="all")] = None,
    seeds: Annotated[int, typer.Option(min=1, max=MAX_SEEDS, help="How many seeds to try, from 0.")] = 100,
    units: Annotated[System | None, typer.Option(case_sensitive=False, help="One system.", show_default="both")] = None,
) -> None:
    """Check that templates are right, fair and legible for every seed."""
    from problems import templates
    from problems.check import check as check_template
    from problems.registry import loading_faults

    chosen = _find(ids) if ids else list(templates().values())
    unloaded = loading_faults()
    for fault in unloaded:
        typer.echo(f"FAIL {fault}")
    failed = 0
    for each in chosen:
        reports = [
            check_template(each, _with_progress(range(seeds), each.id, seeds), system.units)
            for system in ([units] if units else System)
        ]
        failures = [failure for report in reports for failure in report.failures]
        failed += bool(failures)
        variety = min(len(report.answer_sets) for report in reports)
        typer.echo(f"FAIL {each.id}" if failures else f"ok   {each.id}: {variety} sets of answers in {seeds} seeds")
        for failure in failures[:5]:
            typer.echo(f"       --seed {failure.seed} --units {failure.units}: {failure.fault}")
    typer.echo(f"{len(chosen) - failed} passed, {failed + len(unloaded)} failed")
    if failed or unloaded:
        raise typer.Exit(CHECK_FAILED)


def gallery(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write.")],
    ids: Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="Templates.", show_default="all")] = None,
    seeds: Annotated[int, typer.Option(min=1, max=50, help="Variants of each template.")] = 4,
    units: Annotated[System, typer.Option(case_sensitive=False, help="SI or US customary.")] = System.SI,
) -> None:
    """Write a static site of templates over several seeds, with their solutions."""
    from problems import templates
    from problems.gallery import pages

    chosen = _find(ids) if ids else list(templates().values())
    try:
        # Drawn in full first, so that a template which fails spoils no older gallery.
        site = dict(_with_progress(pages(chosen, seeds, units.units), "Drawing", len(chosen) + 2))
        output.mkdir(parents=True, exist_ok=True)
        for name, page in site.items():
            (output / name).write_text(page, encoding="utf-8")
    except ProblemError as error:
        refuse(str(error))
    except OSError as error:
        refuse(f"cannot write to {output}: {error.strerror}")
    typer.echo(output / "index.html")


def _with_progress(work: Iterable[_T], title: str, total: int) -> Iterable[_T]:
    from rich.console import Console
    from rich.progress import track

    console = Console(stderr=True)
    return track(work, title, total, console=console, transient=True, disable=not console.is_terminal)


def _find(ids: list[str]) -> "list[Template]":
    from problems.registry import find

    try:
        return [find(template_id) for template_id in ids]
    except ProblemError as error:
        refuse(str(error))


def _pins(settings: list[str]) -> dict[str, str]:
    pins: dict[str, str] = {}
    for setting in settings:
        name, _, value = (piece.strip() for piece in setting.partition("="))
        if not (name and value):
            refuse(f"--set takes NAME=VALUE, such as P=180 or 'P=180 kN', not {setting[:80]!r}")
        if pins.setdefault(name, value) != value:
            refuse(f"{name} is set twice")
    return pins


def _as_text(variant: "Variant") -> str:
    from problems.html import answer
    from problems.variant import ChoicePart, NumberPart
    from problems.working.text import symbol

    lines = [f"{variant.title} ({variant.template}, version {variant.version}, seed {variant.seed})", ""]
    lines += [variant.statement, "", f"Figure: {variant.figure_description}", "", "Answers"]
    for part in variant.parts:
        if isinstance(part, NumberPart):
            lines.append(f"  {part.label}{f' ({part.sign})' if part.sign else ''}: {symbol(part.id)} = {answer(part)}")
        elif isinstance(part, ChoicePart):
            lines.append(f"  {part.label} ({' / '.join(part.options)}): {answer(part)}")
        else:
            lines.append(f"  {part.label}: {answer(part)}")
    lines += ["", "Solution"]
    lines += [f"  {line}" for item in variant.solution for line in item.text.splitlines()]
    return "\n".join(lines)
