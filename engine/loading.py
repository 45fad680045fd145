"""From the plain data of a model file to a model, with refusals that name the field."""

from pkgutil import resolve_name
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from engine.errors import ModelError
from engine.kinds import KINDS
from engine.model import MAX_ITEMS, Model, Units, suggestion

MAX_DEPTH = 20
_TAGS = ("kind", "type", "shape")  # the keys that choose a class
_PLAIN_WORDS = {
    "missing": "is required",
    "tuple_type": "must be a list",
    "dict_type": "must be a table of names and values",
    "model_type": "must be a table of keys and values",
    "model_attributes_type": "must be a table of keys and values",
    "string_type": "must be text",
}


def load_model(data: object) -> Model:
    """The model that `data` describes. Raises `ModelError`."""
    if not isinstance(data, dict):
        raise ModelError("invalid", "model: must be a table of keys and values, with a 'kind'")
    fields = _with_lower_case_tags(data, MAX_DEPTH)
    kind = fields.get("kind")
    if kind is None:
        raise ModelError("invalid", f"kind: is required{_misspelt('kind', fields)}")
    if not isinstance(kind, str) or kind not in KINDS:
        raise ModelError("invalid", f"kind: unknown kind {str(kind)[:60]!r}; {suggestion(kind, list(KINDS))}")
    try:
        units = Units.model_validate(fields.get("units", {}))
    except ValidationError as error:
        raise _refusal(error.errors()[0], fields.get("units"), "units") from None
    model_class: type[Model] = resolve_name(KINDS[kind])
    try:
        return model_class.model_validate({**fields, "units": units}, context=units)
    except ValidationError as error:
        raise _refusal(error.errors()[0], fields, "") from None


def _with_lower_case_tags(value: Any, depth: int) -> Any:
    if not isinstance(value, dict | list):
        return value
    if depth == 0:
        raise ModelError("too-large", f"The model is nested more than {MAX_DEPTH} deep.")
    if len(value) > MAX_ITEMS:
        raise ModelError("too-large", f"A list has {len(value):,} entries; the limit is {MAX_ITEMS:,}.")
    if isinstance(value, list):
        return [_with_lower_case_tags(item, depth - 1) for item in value]
    return {
        key: item.strip().lower() if key in _TAGS and isinstance(item, str) else _with_lower_case_tags(item, depth - 1)
        for key, item in value.items()
    }


def _misspelt(wanted: str, given: object) -> str:
    keys = given if isinstance(given, dict) else {}
    near = [key for key in keys if key != wanted and suggestion(key, [wanted]).startswith("did")]
    return f"; is {near[0]!r} meant to be {wanted!r}?" if near else ""


def _refusal(error: ErrorDetails, data: Any, path: str) -> ModelError:
    context = error.get("ctx", {})
    for index, step in enumerate(error["loc"]):
        # Pydantic also lists the member of a union that it tried, which is no key of the file.
        if step in (data if isinstance(data, dict) else range(len(data) if isinstance(data, list) else 0)):
            data = data[step]
        elif error["type"] != "missing" or index < len(error["loc"]) - 1:
            continue
        path += f"[{step}]" if isinstance(step, int) else f".{step[:60]}"
    path = path.lstrip(".")
    tag = context.get("discriminator", "").strip("'")
    match error["type"]:
        case "value_error" if isinstance(cause := context["error"], ModelError):
            return ModelError(cause.code, f"{path}.{cause.message}" if path else cause.message)
        case "value_error":
            message = str(context["error"])
        case "union_tag_invalid":
            choices = context["expected_tags"].replace("'", "").split(", ")
            path += f".{tag}"
            message = f"unknown {tag} {context['tag'][:60]!r}; {suggestion(context['tag'], choices)}"
        case "union_tag_not_found":
            path += f".{tag}"
            message = f"is required{_misspelt(tag, data)}"
        case other:
            message = _PLAIN_WORDS.get(other, error["msg"].replace("Input should", "must"))
    return ModelError("invalid", f"{path}: {message}" if path else message)
