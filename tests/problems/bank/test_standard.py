"""What every template in the bank must meet, beyond the gates of `freebody check`."""

import re
from statistics import fmean

import pytest

from problems import templates
from problems.check import check
from problems.generation import draw
from problems.variant import NumberPart
from tests.problems.bank import digests

BANK = templates()
# tests/problems/drawn_parts holds the templates that ask for a drawing to a standard of their own.
NUMERIC = [name for name in BANK if not name.startswith("concepts.") and not re.search(r"\.(draw|free-body)-", name)]
# Their answers are counts or choices, so different problems are counted instead of different answers.
COUNTED = {"beams.determinacy", "trusses.determinacy", "trusses.zero-force"}
RANDOM_STRUCTURE = """
forces.concurrent-resultant forces.force-couple forces.parallel-resultant forces.general-resultant bars.stepped
sections.composite-centroid sections.cut-out-centroid sections.curved-centroid sections.standard-shapes
sections.built-up-inertia sections.holed-plate beams.reactions beams.reactions-mixed beams.reactions-inclined
beams.reactions-varying beams.cantilever beams.section-forces beams.greatest-moment beams.overhang beams.internal-hinge
beams.from-shear-diagram beams.determinacy bending.greatest-stress trusses.determinacy trusses.reactions
trusses.roof-joints trusses.girder-joints trusses.cantilever trusses.girder-sections trusses.roof-sections
trusses.zero-force trusses.allowable-load columns.kern shafts.stepped
"""


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("name", BANK)
def test_passes_check(name, units):
    assert check(BANK[name], range(6), units).failures == []


@pytest.mark.parametrize("name", NUMERIC)
def test_meets_the_standard(name):
    drafts = [draw(BANK[name], seed, "si", {}) for seed in range(100)]
    for draft in drafts:
        assert 2 <= len(draft.parts) <= 5
        assert draft.labels, "the question has a figure"
        assert len(draft.figures) >= 2, "so has the solution"
        assert draft.unconfirmed == [], "the engine confirms every number"
        assert any(part.mistakes if isinstance(part, NumberPart) else part.reasons for part in draft.parts)
    if name in COUNTED:
        assert len({draft.figures[0].description for draft in drafts}) >= 20
    else:
        assert len({tuple(part.answer for part in draft.parts) for draft in drafts}) >= 90
    if name in RANDOM_STRUCTURE.split() and name not in COUNTED:
        assert len({repr([term.formula for term in draft.working.values()]) for draft in drafts}) >= 5


def test_templates_diagnose_two_mistakes_on_average():
    drafts = [draw(BANK[name], 0, "si", {}) for name in NUMERIC]
    numbers = [[part for part in draft.parts if isinstance(part, NumberPart)] for draft in drafts]
    assert fmean(len({each.message for part in parts for each in part.mistakes}) for parts in numbers) >= 2


@pytest.mark.parametrize("name", BANK)
def test_numbers_change_only_with_the_version(name):
    recorded = digests.recorded().get(digests.name(BANK[name]))
    assert recorded, "record this new template or version: python -m tests.problems.bank.digests"
    assert digests.digest(BANK[name]) == recorded, "its numbers have changed, so raise its version"
