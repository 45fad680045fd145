"""A static site of the bank, for choosing templates and for proofreading them."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby

from problems import html
from problems.drawn_parts.base import DrawnPart
from problems.generation import generate
from problems.template import Template
from problems.variant import NumberPart, Part, SolutionItem, UnitSystem, Variant

_STYLE = """\
body { font: 16px/1.5 system-ui, sans-serif; color: #1f2933; background: #f5f7fa; margin: 0 auto; padding: 1rem;
  max-width: 110rem; }
a { color: #0b559f; }
h2 { text-transform: capitalize; }
small, .sign { color: #52606d; }
svg { display: block; max-width: 100%; height: auto; margin: 0.5rem auto; }
.cards { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fill, minmax(min(100%, 17rem), 1fr)); }
.cards.wide { grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); align-items: start; }
.cards > * { background: #fff; border: 1px solid #d9e0e7; border-radius: 8px; padding: 0.75rem 1rem; }
.cards > a { text-decoration: none; }
.cards > a svg { max-height: 12rem; width: auto; }
.equation { display: flex; flex-wrap: wrap; align-items: baseline; row-gap: 0.4rem; overflow-x: auto; padding: 0.3rem; }
table { border-collapse: collapse; margin: 0.5rem 0; }
th, td { border-bottom: 1px solid #d9e0e7; padding: 0.1rem 0.6rem; text-align: right; }
"""


def pages(templates: Sequence[Template], seeds: int, units: UnitSystem) -> Iterator[tuple[str, str]]:
    """Each file's name and text."""
    cards = {}
    for template in templates:
        variants = [generate(template, seed, units) for seed in range(seeds)]
        about = f"<small>{template.id} · level {template.level}</small>"
        cards[template.id] = f'<a href="{template.id}.html">{escape(template.title)}<br>{about}{variants[0].figure}</a>'
        body = f'<p><a href="index.html">All templates</a> · {about}</p>'
        body += f'<div class="cards wide">{"".join(map(_variant, variants))}</div>'
        yield f"{template.id}.html", _page(template.title, body)
    topics = [
        f'<h2>{topic}</h2><div class="cards">{"".join(cards[each.id] for each in group)}</div>'
        for topic, group in groupby(sorted(templates, key=lambda each: each.id), lambda each: each.topic)
    ]
    yield "index.html", _page("The Freebody bank", "".join(topics))
    yield "gallery.css", _STYLE


def _page(title: str, body: str) -> str:
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<title>{escape(title)}</title><link rel="stylesheet" href="gallery.css">'
        f"<main><h1>{escape(title)}</h1>{body}</main></html>\n"
    )


def _variant(variant: Variant) -> str:
    statement = "".join(f"<p>{html.prose(paragraph)}</p>" for paragraph in variant.statement.split("\n\n"))
    parts = "".join(f"<li>{_part(part)}</li>" for part in variant.parts)
    solution = "".join(_solution_item(variant, item) for item in variant.solution)
    return (
        f"<article><small>Seed {variant.seed}</small>{statement}{variant.figure}"
        f'<ol type="a">{parts}</ol><h2>Solution</h2>{solution}</article>'
    )


def _part(part: Part) -> str:
    answer = f"<b>{html.prose(html.answer(part))}</b>"
    if isinstance(part, NumberPart):
        sign = f' <span class="sign">({html.prose(part.sign)})</span>' if part.sign else ""
        return f"{html.prose(part.label)}{sign}: {html.symbol(part.id)} = {answer}"
    if isinstance(part, DrawnPart):
        return f"{html.prose(part.label)}: {answer}{part.svg(key=True)}"
    options = [answer if option == part.answer else html.prose(option) for option in part.options]
    return f"{html.prose(part.label)}<ul>{''.join(f'<li>{option}</li>' for option in options)}</ul>"


def _solution_item(variant: Variant, item: SolutionItem) -> str:
    words = f"<p>{html.prose(item.words)}</p>" if item.words else ""
    if item.step:
        return f'{words}<div class="equation">{html.equation(variant, item.step)}</div>'
    if item.table:
        rows = [
            "".join(f"<{tag}>{html.prose(cell)}</{tag}>" for cell in row)
            for row, tag in zip(item.table, ["th"] + ["td"] * len(item.table), strict=False)
        ]
        return f"{words}<table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"
    return words + (item.figure or "")
