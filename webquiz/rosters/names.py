"""A whole name in one cell."""

import re

_PARTICLES = re.compile(r"(?i:van|von|de[lnr]?|della|d[aiu]|d[ao]s|la|le|te[nr]|bin|binti|al|el|zu|op|'t|st\.)")
_SUFFIX = re.compile(r"(?:,\s*|\s+)(?:Jr\.?|Sr\.?|II|III|IV)$")


def split_name(whole: str, *, last_first: bool = False) -> tuple[str, str]:
    """The first and last names. A comma, or a surname in capitals, outranks the usual order."""
    suffix = found[0] if (found := _SUFFIX.search(whole)) else ""
    whole = whole.removesuffix(suffix)
    if "," in whole:
        last, _, first = whole.rpartition(",")
        return first.strip(), last.strip() + suffix
    words = whole.split()
    capitals = [word for word in words if word.isupper() and len(word) > 2 and "." not in word]
    if 0 < len(capitals) < len(words):
        return " ".join(word for word in words if word not in capitals), " ".join(capitals) + suffix
    if last_first:
        cut = next((at for at, word in enumerate(words) if not _PARTICLES.fullmatch(word)), 0) + 1
        return " ".join(words[cut:]), " ".join(words[:cut]) + suffix
    cut = next((at for at, word in enumerate(words) if at and _PARTICLES.fullmatch(word)), len(words) - 1)
    return " ".join(words[:cut]), " ".join(words[cut:]) + suffix
