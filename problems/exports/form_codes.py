"""The code that names a printed form, such as `K7M-D37`. Its last character checks the others."""

import re
import unicodedata
from collections.abc import Container
from itertools import count

from problems.chance import stream_seed

# No vowels, so no words, and none of the pairs that handwriting confuses. That the count is prime lets
# the check catch any one wrong character, and any two that are swapped.
ALPHABET = "CDFHJKMNPRTVWX34679"
LENGTH = 6


def new_code(printed: str, taken: Container[str]) -> str:
    """Made from words that the form shows anyway, so it tells nothing of a seed, yet differs between exams."""
    base = len(ALPHABET)
    digests = (stream_seed("form", printed, attempt) for attempt in count())
    bodies = ([digest // base**place % base for place in range(LENGTH - 1)] for digest in digests)
    codes = (tidy_code("".join(ALPHABET[digit] for digit in (*body, _check(body)))) for body in bodies)
    return next(code for code in codes if code not in taken)


def tidy_code(typed: str) -> str:
    """The code as it is printed, whatever case, spaces and dashes it was typed with."""
    bare = re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", typed)).upper()
    return f"{bare[:3]}-{bare[3:]}" if len(bare) == LENGTH else bare


def is_code(typed: str) -> bool:
    """False for a code that was miscopied. One that passes and is not in a key file is of another exam."""
    digits = [ALPHABET.find(character) for character in tidy_code(typed).replace("-", "")]
    return len(digits) == LENGTH and -1 not in digits and digits[-1] == _check(digits[:-1])


def _check(body: list[int]) -> int:
    return sum(weight * digit for weight, digit in enumerate(body, start=1)) % len(ALPHABET)
