"""The bank as staff browse it. Its previews carry keys, so no student's page may use this."""

import logging
import re
import secrets
import unicodedata
from collections import Counter
from functools import cache
from typing import NamedTuple

import problems
from problems.bank.concepts.loader import Pool
from problems.template import Template
from problems.variant import UnitSystem, Variant
from webquiz.services import NotFound, Refused

LEVELS = {1: "Basic", 2: "Standard", 3: "Hard"}
MAX_WORDS = 12  # of a search

log = logging.getLogger(__name__)


class Topic(NamedTuple):
    title: str
    covers: str
    size: int = 0


class Entry(NamedTuple):
    template: Template
    statement: str  # of a sample
    figure: str
    words: str  # all that a search looks through


_TOPICS = {
    "forces": Topic("Forces", "Components, resultants, moments and couples"),
    "equilibrium": Topic("Equilibrium", "Free bodies, ropes, jibs, cylinders, ladders and arches"),
    "friction": Topic("Friction", "Blocks, wedges, ladders, tipping and belts"),
    "trusses": Topic("Trusses", "Joints, sections, determinacy and space trusses"),
    "sections": Topic("Sections", "Centroids, second moments, moduli and principal axes"),
    "beams": Topic("Beams", "Reactions, shear and moment, hinges and deflection"),
    "bars": Topic("Bars", "Direct stress, elastic constants, composite and thermal bars"),
    "bending": Topic("Bending", "Bending and shear stress, and sizing"),
    "shafts": Topic("Shafts", "Torsion and power"),
    "columns": Topic("Columns", "Eccentric loads, the kern, dams and Euler's load"),
    "stress": Topic("Stress", "Oblique planes, principal stresses and strains"),
    "concepts": Topic("Concepts", "Pools of choice questions, with a reason for each wrong option"),
}


def topics() -> dict[str, Topic]:
    """In the order of a course, with an instructor's own last."""
    sizes = Counter(template.topic for template in problems.templates().values())
    own = {name: Topic(name.replace("-", " ").capitalize(), "Your own problems") for name in sizes}
    known = _TOPICS | {name: topic for name, topic in own.items() if name not in _TOPICS}
    return {name: topic._replace(size=sizes[name]) for name, topic in known.items() if sizes[name]}


def search(query: str = "", topic: str = "", level: int | None = None) -> list[Entry]:
    """Each word of `query` must begin a word of the entry. Matches in a title or id come first, then easier ones."""
    words = _folded(query).split()[:MAX_WORDS]
    # So that "beams" finds "beam", and "trusses" finds "truss".
    stems = [" " + (re.sub(r"(?<=ss)es$|(?<!s)s$", "", word) if len(word) > 3 else word) for word in words]
    order = list(topics())

    def rank(entry: Entry) -> tuple[int, int, int, str]:
        template = entry.template
        name = _folded(f"{template.id} {template.title}")
        return -sum(stem in name for stem in stems), order.index(template.topic), template.level, template.title

    shelf = (
        each for each in problems.templates().values() if topic in ("", each.topic) and level in (None, each.level)
    )
    return sorted((entry for entry in map(_entry, shelf) if all(stem in entry.words for stem in stems)), key=rank)


def sample(template_id: str, units: UnitSystem, seed: int | None = None) -> Variant:
    if template_id not in problems.templates():
        raise NotFound
    try:
        return problems.generate(template_id, secrets.randbelow(10**9) if seed is None else seed, units)
    except problems.ProblemError as error:
        raise Refused(f"This problem could not be drawn: {error}.") from error


@cache
def _entry(template: Template) -> Entry:
    words = [template.id, template.title]
    try:
        variant = problems.generate(template, 0)
    except Exception:  # an instructor's broken template must not hide the bank
        log.exception("Cannot draw %s", template.id)
        return Entry(template, "This problem could not be drawn.", "", _folded(" ".join(words)))
    words += [variant.statement, *(part.label for part in variant.parts)]
    # One sample of a pool shows only one of its questions.
    if isinstance(pool := getattr(template.write, "__self__", None), Pool):
        words += [f"{question.ask} {question.answer}" for question in pool.questions.values()]
    return Entry(template, variant.statement, variant.figure, _folded(" ".join(words)))


def _folded(text: str) -> str:
    """Bare words, each after a space, whatever their case, accents and punctuation."""
    plain = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return " " + " ".join(re.findall(r"[^\W_]+", re.sub("['’]", "", plain.casefold())))
