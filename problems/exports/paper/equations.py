"""Breaks a step's equation into lines that fit the page.

Typst breaks only inline maths, and takes twice as long over that, so the breaks come from an estimate of width.
"""

import re
from functools import lru_cache

from problems.working import printing
from problems.working.notation import TYPST
from problems.working.replay import Working

# Widths are in ems, and err on the wide side.
_LINE = 45.0
_LETTER = 0.56
_SCRIPT = 0.75  # of full size
_WIDTHS = {"times": 1.25, "=": 1.4, "+": 1.25, "-": 1.25, "thin": 0.17, "sqrt": 1.0, "root": 1.2}
_TOKEN = re.compile(r'_?"[^"]*"|frac\(|[a-z]{2,}|\\,|\S')


def equation(working: Working, step: str) -> dict[str, object]:
    """Typst source, and whether it may be too `wide` even so."""
    stages = printing.equation(working, step, TYPST)
    symbol = TYPST.symbol(step)
    stages[0][0] = stages[0][0].removeprefix(symbol)
    room = _LINE - width(symbol)
    source, used, widest = f"{symbol} &", 0.0, 0.0
    for stage in stages:
        sizes = list(map(width, stage))
        if used and used + sum(sizes) > room:
            source, used = source + r" \ &", 0.0
        for term, size in zip(stage, sizes, strict=True):
            if used and used + size > room:  # the empty string keeps the term's sign from being set as a prefix
                source, used = source + r' \ & wide ""', 2.0
            source, used = source + term, used + size
            widest = max(widest, used)
    return {"source": source, "wide": widest > room}


@lru_cache(maxsize=4096)
def width(source: str) -> float:
    total = 0.0
    # For each open bracket: the width before it, and that of its numerator if it is a fraction's.
    opened: list[list[float]] = []
    for token in _TOKEN.findall(source):
        if token.endswith("("):
            opened.append([total])
            total = 0.0
        elif token == ",":
            opened[-1].append(total)
            total = 0.0
        elif token == ")":
            before, *numerator = opened.pop()
            total = before + max([total, *numerator]) + (0.3 if numerator else 0.8)
        elif token.endswith('"'):
            total += len(token.strip('_"')) * _LETTER * (_SCRIPT if token[0] == "_" else 1)
        elif token != "^":
            total += _WIDTHS.get(token, 0.8 if token.isalpha() else _LETTER)
    return total
