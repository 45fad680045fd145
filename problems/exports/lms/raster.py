"""Figures as PNG, for a system that may not show SVG."""

import json
from collections.abc import Iterator, Sequence

import typst

from problems.exports.lms.markup import printable
from problems.figures.lettering import FONT

PIXELS_PER_INCH = 192  # two to each of the figure's own, to stay sharp on a phone
_BATCH = 100
# Without a font that Typst brings along, a machine that has no others would draw no labels.
_FONTS = FONT.replace("sans-serif", "'Libertinus Serif'")
_PAGES = b"""#set page(width: auto, height: auto, margin: 0pt)
#for svg in json(bytes(sys.inputs.figures)) { page(image(bytes(svg))) }"""


def as_png(figures: Sequence[str]) -> Iterator[bytes]:
    fonts = typst.Fonts()
    for start in range(0, len(figures), _BATCH):
        inputs = {
            "figures": json.dumps([printable(svg).replace(FONT, _FONTS) for svg in figures[start : start + _BATCH]])
        }
        pages = typst.compile(_PAGES, format="png", ppi=PIXELS_PER_INCH, font_paths=fonts, sys_inputs=inputs)
        yield from [pages] if isinstance(pages, bytes) else pages
