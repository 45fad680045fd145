"""Model files: JSON or TOML text, as the plain data that `engine.load_model` takes."""

import json
import tomllib
from collections import Counter

from engine import ModelError
from problems.textfile import FileTooLarge, UnreadableFile, read_text

MAX_BYTES = 20_000_000
MAX_TOML_CHARACTERS = 1_000_000  # it holds one model, and is far slower to parse


def read_model_file(path_or_dash: str) -> object:
    """The data in a file: one model or, in JSON, a list of them. Raises `ModelError`."""
    try:
        text = read_text(path_or_dash, MAX_BYTES)
    except UnreadableFile as error:
        raise ModelError("too-large" if isinstance(error, FileTooLarge) else "invalid", str(error)) from None
    first, name = text.lstrip()[:1], path_or_dash.lower()
    if not first:
        raise ModelError("invalid", "The model file is empty.")
    is_json = first == "{" or name.endswith(".json") or (first == "[" and not name.endswith(".toml"))
    if not is_json and len(text) > MAX_TOML_CHARACTERS:
        raise ModelError("too-large", f"A TOML model is limited to {MAX_TOML_CHARACTERS:,} characters.")
    try:
        if is_json:
            return json.loads(text, object_pairs_hook=_without_repeats, parse_int=_integer)
        return tomllib.loads(text)
    except RecursionError:
        raise ModelError("too-large", "The model file is nested too deeply.") from None
    except ValueError as error:
        message = f"The model file is not valid {'JSON' if is_json else 'TOML'}: {error}{_advice(text)}"
        raise ModelError("invalid", message) from None


def _integer(digits: str) -> float:
    # Python refuses an integer of 5,000 digits; as a float, it is refused by the name of its field.
    return int(digits) if len(digits) < 20 else float(digits)


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    table = dict(pairs)
    if len(table) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise ValueError(f"the key {key[:60]!r} appears twice in one table")
    return table


def _advice(text: str) -> str:
    for characters, advice in (
        ("“”", 'It has curly quotes; use straight ones (").'),
        ("−–", "It has a typeset minus sign; use a hyphen (-)."),
        ("\u00a0", "It has non-breaking spaces; use plain ones."),
    ):
        if any(character in text for character in characters):
            return f". {advice}"
    return ""
