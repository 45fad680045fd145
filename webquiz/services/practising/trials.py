"""Problems for a visitor to the demo. Nothing is stored: a signed ticket names the problem, and carries the work."""

import hmac
import secrets
from dataclasses import dataclass
from functools import cache

from itsdangerous import BadData, URLSafeSerializer

import problems
from problems.drawn_parts.base import DrawnPart
from problems.variant import UnitSystem, Variant
from webquiz.services import NotFound
from webquiz.services.practising.practice_work import Progress
from webquiz.services.sitting.attempts import SEED_BITS

KINDS = {
    "problem": (
        "beams.reactions",
        "columns.rectangular",
        "equilibrium.two-ropes",
        "friction.incline-range",
        "sections.tee-centroid",
        "trusses.bracket",
    ),
    "diagram": ("beams.draw-simple", "beams.draw-cantilever"),
    "free-body": ("equilibrium.free-body-beam", "equilibrium.free-body-ladder", "friction.free-body-block"),
}


@cache
def pictures() -> dict[str, str]:
    """One for each kind."""

    def answered(template: str) -> str:
        drawn = [part for part in problems.generate(template, 1).parts if isinstance(part, DrawnPart)]
        return drawn[-1].svg(key=True)

    return {
        "problem": problems.generate("friction.incline-range", 1).figure,
        "diagram": answered("beams.draw-simple"),
        "free-body": answered("equilibrium.free-body-beam"),
    }


def new_ticket(secret: str, kind: str, units: UnitSystem) -> str:
    if kind not in KINDS:
        raise NotFound
    return URLSafeSerializer(secret, "trial").dumps([secrets.choice(KINDS[kind]), units, secrets.token_hex(8)])


@dataclass(frozen=True)
class Trial:
    secret: str  # the server's
    ticket: str

    def variant(self) -> Variant:
        """Anyone can read a ticket, so the seed is derived from it and is not in it."""
        try:
            template, units, nonce = URLSafeSerializer(self.secret, "trial").loads(self.ticket)
        except BadData:
            raise NotFound from None
        digest = hmac.digest(self.secret.encode(), f"trial seed {nonce}".encode(), "sha256")
        return problems.generate(template, int.from_bytes(digest) % 2**SEED_BITS, units)

    def packed(self, progress: Progress) -> str:
        return URLSafeSerializer(self.secret, self.ticket).dumps(progress.model_dump(exclude={"typed"}))

    def unpacked(self, text: str) -> Progress:
        """Anything but this trial's own `packed` text starts it afresh."""
        try:
            return Progress.model_validate(URLSafeSerializer(self.secret, self.ticket).loads(text))
        except BadData:
            return Progress()
