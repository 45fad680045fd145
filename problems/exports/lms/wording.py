"""What a student reads, as HTML that is also well-formed XML and needs no style sheet."""

import re
from collections.abc import Callable

from engine.units import unit
from problems import html
from problems.exports.lms.markup import prose, tag
from problems.exports.lms.pools import Entry, Markable, Single
from problems.exports.lms.scaling import Scaled
from problems.variant import NumberPart, Part, SolutionItem, Variant
from problems.working import printing, text

# Makes the markup that shows a figure, from its SVG and its description.
Show = Callable[[str, str], str]

_SIZE = re.compile(r'<svg[^>]*? width="(\d+)" height="(\d+)"')
_FIGURE = re.compile(r"\[Figure: (.*)\]\Z", re.DOTALL)


def image(source: str, svg: str, description: str, **attributes: str) -> str:
    size = dict(zip(("width", "height"), found.groups(), strict=True)) if (found := _SIZE.match(svg)) else {}
    return tag("p", tag("img", src=source, alt=description, **size, **attributes))


def in_words(_svg: str, description: str) -> str:
    return tag("p", tag("em", "The figure, in words:"), " ", prose(description))


def stem(variant: Variant, show: Show) -> str:
    paragraphs = "".join(tag("p", prose(paragraph)) for paragraph in variant.statement.split("\n\n"))
    return paragraphs + (show(variant.figure, variant.figure_description) if variant.figure else "")


def label(entry: Entry, letter: str, part: Part) -> str:
    words = f"({letter}) {part.label}" if len(entry.variant.parts) > 1 else part.label
    if isinstance(part, NumberPart) and part.sign:
        words += f" ({part.sign})"
    if not isinstance(part, Markable):
        words += " (draw this on paper; it is not marked here)"
    return prose(words)


def all_parts(entry: Entry, ask: Callable[[str, Markable], str]) -> str:
    """Each part in turn. `ask` makes the box, or the options, of a lettered part."""
    pieces = []
    for letter, part in entry.lettered:
        heading = label(entry, letter, part)
        if isinstance(part, NumberPart):
            printed = prose(unit(part.unit).printed)
            pieces.append(tag("p", heading, tag("br"), f"{_symbol(part)} = {ask(letter, part)} {printed}".rstrip()))
        else:
            pieces.append(tag("p", heading) + (ask(letter, part) if isinstance(part, Markable) else ""))
    if any(isinstance(part, NumberPart) for part in entry.variant.parts):
        advice = "Type numbers only, in the units shown, to at least four significant figures."
        pieces.append(tag("p", tag("em", advice)))
    return "".join(pieces)


def one_part(single: Single, scaled: Scaled | None) -> str:
    """Asks for one part. The others are listed, since a label may refer to them: "Radius about that axis"."""
    entry = single.entry
    asked = tag("strong", label(entry, single.letter, single.part))
    words = tag("p", asked)
    if len(entry.variant.parts) > 1:
        lines = [asked if letter == single.letter else label(entry, letter, part) for letter, part in entry.lettered]
        only = tag("strong", f"Here, answer only part ({single.letter}).")
        words = tag("p", tag("br").join(lines))
        words += tag("p", only, " Use the numbers above: other questions may have different ones.")
    if scaled:
        in_unit = f", in {'degrees' if scaled.unit == '°' else scaled.unit}," if scaled.unit else ","
        advice = f"Type the number only{in_unit} to at least four significant figures. {scaled.hint}"
        words += tag("p", prose(advice.strip()))
    return words


def solution(variant: Variant, show: Show, *, mathml: bool) -> str:
    return tag("p", tag("strong", "Worked solution")) + "".join(
        (tag("p", prose(item.words)) if item.words else "") + _body(variant, item, show, mathml)
        for item in variant.solution
    )


def _symbol(part: NumberPart) -> str:
    return prose(text.symbol(part.id))


def _body(variant: Variant, item: SolutionItem, show: Show, mathml: bool) -> str:
    if item.step and mathml:
        equation = html.equation(variant, item.step).replace("</math>", "</mstyle></math>")
        opening = '<math xmlns="http://www.w3.org/1998/Math/MathML"><mstyle displaystyle="true">'
        # Where Bootstrap is, as in Moodle, a long fraction scrolls on a phone.
        return tag("p", equation.replace('<math displaystyle="true">', opening), **{"class": "overflow-auto"})
    if item.step:
        return tag("p", prose(printing.one_line(variant.working, item.step)).replace("\N{NO-BREAK SPACE}=", " ="))
    if item.table:
        header, *rows = item.table
        return tag("table", tag("thead", _row("th", header)), tag("tbody", "", *[_row("td", row) for row in rows]))
    if item.figure:
        described = _FIGURE.search(item.text)
        return show(item.figure, described[1] if described else item.text)
    return ""


def _row(kind: str, cells: tuple[str, ...]) -> str:
    return tag("tr", *[tag(kind, prose(cell), "\N{EM SPACE}") for cell in cells])
