"""The OpenAPI 3.1 document, from the operations and their models."""

import inspect
import re
from collections.abc import Sequence
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaMode, models_json_schema

from webquiz.api import errors, reading
from webquiz.api.models.common import Problem
from webquiz.api.models.variants import VARIANT_ID
from webquiz.api.operations import PREFIX, REPLAYED_HEADER, Operation
from webquiz.services import replays
from webquiz.services.enrolment.tokens import MEANINGS

_Json = dict[str, Any]

_ARGUMENT = re.compile(r"<(\w+):(\w+)>")
_CONVERTERS: dict[str, _Json] = {
    "id": {"type": "integer", "minimum": 1, "maximum": 999_999_999},
    "variant": {"type": "string", "pattern": f"^{VARIANT_ID}$"},
}
_ERRORS = {
    400: "The body is not JSON",
    401: "The token is missing, unknown or ended",
    403: "The token may not do this",
    404: "There is no such thing, or it is not this token's to see",
    409: "A rule of the quiz forbids it",
    413: "The body is too large",
    415: "The body is not sent as application/json",
    422: "Something in the request cannot be used; `code` and `errors` say what",
    429: "Too many requests",
    500: "A fault in the server",
    503: "The database is busy or out of reach",
}
_ERROR_HEADERS = {401: "WWW-Authenticate", 429: "Retry-After", 503: "Retry-After"}
_KEY = {
    "name": reading.KEY_HEADER,
    "in": "header",
    "description": f"Sent again within {replays.KEPT_FOR.days} days, the same request gets its first response.",
    "schema": {"type": "string", "pattern": reading.KEY_PATTERN},
}


class _Schemas(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: object) -> bool:
        return False


def document(operations: Sequence[Operation]) -> _Json:
    used: list[tuple[type[BaseModel], JsonSchemaMode]] = [(Problem, "serialization")]
    used += [(each.result, "serialization") for each in operations]
    used += [(each.body, "validation") for each in operations if each.body]
    found, schemas = models_json_schema(used, ref_template="#/components/schemas/{model}", schema_generator=_Schemas)
    references: dict[type, _Json] = {model: reference for (model, _), reference in found.items()}
    paths: dict[str, _Json] = {}
    for each in operations:
        paths.setdefault(PREFIX + _ARGUMENT.sub(r"{\2}", each.rule), {})[each.method.lower()] = _entry(each, references)
    scopes = "".join(f"\n- `{scope}`: {meaning}." for scope, meaning in MEANINGS.items())
    token = {"type": "http", "scheme": "bearer", "description": f"A token acts as one user in one course.\n{scopes}"}
    return {
        "openapi": "3.1.0",
        "info": {"title": "Freebody", "version": "1", "description": "Draw problems, mark answers and read scores."},
        "paths": paths,
        "components": {
            "schemas": schemas["$defs"],
            "responses": {f"Error{status}": _error(status, references[Problem]) for status in _ERRORS},
            "securitySchemes": {"token": token},
        },
    }


def _entry(operation: Operation, references: dict[type, _Json]) -> _Json:
    summary, _, description = (inspect.getdoc(operation.work) or "").partition("\n\n")
    success: _Json = {"description": "Done", "content": {"application/json": {"schema": references[operation.result]}}}
    entry: _Json = {
        "operationId": operation.name,
        "tags": [operation.area],
        "summary": summary,
        "description": description,
        "security": [{"token": [operation.scope] if operation.scope else []}],
        "parameters": _parameters(operation),
        "responses": {str(operation.status): success},
    }
    if operation.body:
        entry["requestBody"] = {
            "required": True,
            "content": {"application/json": {"schema": references[operation.body]}},
        }
    if operation.method == "POST":
        entry["parameters"].append(_KEY)
        success["headers"] = {REPLAYED_HEADER: {"description": "On a replay", "schema": {"const": "true"}}}
    for status in _statuses(operation):
        entry["responses"][str(status)] = {"$ref": f"#/components/responses/Error{status}"}
    return entry


def _parameters(operation: Operation) -> list[_Json]:
    in_path = _ARGUMENT.findall(operation.rule)
    listed = [{"name": name, "in": "path", "required": True, "schema": _CONVERTERS[kind]} for kind, name in in_path]
    for name, schema in operation.query.model_json_schema(schema_generator=_Schemas)["properties"].items():
        if "anyOf" in schema:  # a query has no null: the parameter is left out
            schema = schema["anyOf"][0] | {"description": schema["description"]}
        listed.append({"name": name, "in": "query", "description": schema.pop("description"), "schema": schema})
    return listed


def _statuses(operation: Operation) -> list[int]:
    statuses = [401, 422, 500, 503, *operation.refusals]
    statuses += [403] if operation.scope else []
    statuses += [404] if _ARGUMENT.search(operation.rule) else []
    statuses += [400, 413, 415] if operation.body else []
    return sorted(statuses)


def _error(status: int, reference: _Json) -> _Json:
    error: _Json = {"description": _ERRORS[status], "content": {errors.MEDIA_TYPE: {"schema": reference}}}
    if header := _ERROR_HEADERS.get(status):
        error["headers"] = {header: {"required": True, "schema": {"type": "string"}}}
    return error
