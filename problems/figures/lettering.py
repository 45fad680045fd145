"""How large a label is, and its SVG."""

from functools import lru_cache
from html import escape

from problems.working.text import SUBSCRIPT, grouped

FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif"
SIZE = 14
_SUBSCRIPT_SIZE = 10.5
_SUBSCRIPT_DROP = 3.5
_ABOVE, _BELOW = 10.5, 2.5  # the baseline

# Advances of the fonts above, which share their metrics, in hundredths of the size and rounded up.
_ADVANCES = {
    0: "\N{COMBINING MACRON}",
    23: "'′ijl\N{NARROW NO-BREAK SPACE}",
    28: " !,./:;I[]ft·|",
    40: '()-r"*τ°⁻⁰¹²³⁴⁵⁶⁷⁸⁹',
    50: "Jcksvxyzγεκλν",
    56: "0123456789?Labdeghnopquδηθ",
    62: "+<=>αβμµρ×−FTZσΣ",
    67: "&ABEKPSVXYΔφ",
    72: "CDHNRUwπψ",
    84: "GMOQmω",
}
_WIDTHS = {letter: advance / 100 for advance, letters in _ADVANCES.items() for letter in letters}


@lru_cache(maxsize=4096)
def _runs(text: str) -> list[str]:
    """Runs of text, on the line and subscript by turns."""
    return SUBSCRIPT.split(grouped(text))


@lru_cache(maxsize=4096)
def measure(text: str) -> complex:
    """The width and height of a label."""
    runs = _runs(text)
    width = sum(
        (_SUBSCRIPT_SIZE if index % 2 else SIZE) * sum(_WIDTHS.get(letter, 1) for letter in run)
        for index, run in enumerate(runs)
    )
    return complex(width, _ABOVE + _BELOW + 2 * (len(runs) > 1))


def text_element(text: str, centre: complex, colour: str) -> str:
    first, *others = map(escape, _runs(text))
    for subscript, after in zip(others[::2], others[1::2], strict=True):
        first += f'<tspan dy="{_SUBSCRIPT_DROP}" font-size="{_SUBSCRIPT_SIZE}">{subscript}</tspan>'
        first += f'<tspan dy="-{_SUBSCRIPT_DROP}">{after}</tspan>' if after else ""
    baseline = centre.imag + measure(text).imag / 2 - _ABOVE
    return f'<text x="{centre.real:.1f}" y="{-baseline:.1f}" fill="{colour}">{first}</text>'
