"""Digests of each template's numbers. Run as a module, it records new templates and versions."""

import hashlib
import json
from pathlib import Path

from problems import templates
from problems.generation import draw

FILE = Path(__file__).parents[2] / "data/digests.json"


def name(template):
    return f"{template.id}@{template.version}"


def digest(template):
    numbers = []
    for seed, units in [(0, "si"), (1, "si"), (2, "si"), (2**63 - 1, "si"), (0, "us"), (1, "us")]:
        draft = draw(template, seed, units, {})
        numbers += [(key, term.value, term.unit) for key, term in draft.working.items() if term.formula is None]
        # Seven figures, since the last digits of a sine differ between machines.
        numbers += [(part.id, f"{part.answer:.6e}" if part.type == "number" else part.answer) for part in draft.parts]
    return hashlib.sha256(json.dumps(numbers).encode()).hexdigest()[:16]


def recorded():
    return json.loads(FILE.read_text("utf-8"))


if __name__ == "__main__":
    digests = {name(template): digest(template) for template in templates().values()} | recorded()
    FILE.write_text(json.dumps(digests, indent=1, sort_keys=True) + "\n", "utf-8")
