"""A result of any kind as tables for people, laid out from its fields and their units."""

from collections.abc import Iterator
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table

from engine.model import Model, Quantity, Result
from engine.units import unit

_SIGNS = {
    "forces": "Angles and moments are anticlockwise positive; the moment is about the origin.",
    "beam": "Up, anticlockwise and sagging are positive.",
    "truss": "Tension is positive.",
    "section": "Second moments are about the centroid.",
    "column": "Compression is positive. The kern is measured from the centroid.",
    "bar": "Tension is positive.",
    "bodies": "Each force is the one on the body that its connection acts on.",
    "elastic": "Tension is positive.",
    "rods": "Tension is positive.",
    "bending": "Sagging and tension are positive.",
    "moving-loads": "Sagging is positive.",
    "shaft": "Torque is positive by the right-hand rule about +x.",
    "plane-stress": "Tension and anticlockwise angles are positive.",
}
_LONGEST_OUTLINE = 12  # points; a longer one is a curve, and of use only to a program


def print_result(model: Model, result: Result, prefix: str = "") -> None:
    def with_unit(value: float, quantity: Quantity) -> str:
        printed = unit(model.units.name(quantity.si)).printed
        return f"{value + 0.0:.6g}{'' if printed in ('', '°') else ' '}{printed}"

    # A wide console, so that no figure is ever cut short to fit; joint names are text, never markup.
    console = Console(markup=False, emoji=False, highlight=False, width=400)
    console.print(f"{prefix}{model.kind.capitalize()}. {_SIGNS.get(model.kind, '')}".rstrip(), style="bold")
    for title, table in _tables("", result.to_json(with_unit)):
        console.print()
        if title:
            console.print(title.capitalize(), style="bold")
        console.print(table)
    if prefix:
        console.print()


def _tables(title: str, fields: dict[str, Any]) -> Iterator[tuple[str, Table]]:
    """The fields that fit on a line, then a table for each that does not."""
    lines = Table(box=None, show_header=False)
    longer = {}
    for key, value in fields.items():
        if _fits_a_line(value):
            if value not in (None, {}):
                lines.add_row(key if title else _words(key), _cell(value))
        else:
            longer[f"{title} {_words(key)}".strip()] = value
    if lines.rows:
        yield title, lines
    for name, value in longer.items():
        rows = value if isinstance(value, dict) else {str(number): row for number, row in enumerate(value, 1)}
        if all(isinstance(row, dict) and all(map(_fits_a_line, row.values())) for row in rows.values()):
            yield name, _grid(rows)
        elif isinstance(value, list) and isinstance(value[0], list) and len(value) > _LONGEST_OUTLINE:
            yield from _tables(name, {"points": f"{len(value)}, listed by --json"})
        else:
            yield from _tables(name, rows)


def _grid(rows: dict[str, dict[str, Any]]) -> Table:
    keys = [key for key in next(iter(rows.values())) if any(row.get(key) is not None for row in rows.values())]
    table = Table("", box=box.SIMPLE_HEAD, show_edge=False)
    for key in keys:
        table.add_column(_words(key), justify="right")
    for name, row in rows.items():
        table.add_row(name, *[_cell(row.get(key)) for key in keys])
    return table


def _fits_a_line(value: object) -> bool:
    if isinstance(value, dict):
        return not value or value.keys() == {"value", "at"}
    return not isinstance(value, list) or (len(value) <= 6 and not any(isinstance(item, dict | list) for item in value))


def _cell(value: object) -> str:
    match value:
        case {"value": size, "at": place}:
            return f"{size} at {_cell(place)}"
        case list():
            return ", ".join(map(_cell, value)) or "none"
        case bool():
            return "yes" if value else "no"
        case float():
            return f"{value:.6g}"
    return "" if value is None else str(value)


def _words(key: str) -> str:
    return key.replace("_", " ")
