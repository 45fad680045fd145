"""Schemathesis against the OpenAPI document."""

from collections import defaultdict

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, seed, settings
from schemathesis import GenerationMode
from schemathesis.specs.openapi.checks import ignored_auth, positive_data_acceptance

from webquiz.api import OPERATIONS
from webquiz.api.models.common import NoQuery

EXAMPLES = 12  # for each operation, of valid requests and of invalid ones
CONFIG = {
    "generation": {"with-security-parameters": False},  # every request has the real token
    "checks": {"negative_data_rejection": {"expected-statuses": [400, 404, 405, 413, 415, 422]}},
}
QUICK = settings(
    max_examples=EXAMPLES,
    database=None,
    deadline=None,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)


@pytest.fixture
def document(program):
    return program().get("/openapi.json").json


def test_the_document_is_valid_openapi(document):
    assert document["openapi"].startswith("3.1")
    schemathesis.openapi.from_dict(document).validate()


def test_the_server_keeps_to_the_document(app, prof, column, add_quiz):
    quiz = add_quiz(tries=100, attempts=0, question=[{"template": "columns.rectangular"}])
    attempt = prof.post(f"/quizzes/{quiz.id}/attempts").json
    real = {"variant_id": column["id"], "quiz_id": quiz.id, "attempt_id": attempt["id"], "position": 1}
    answers = {"answers": {"sigma_0": 6, "sigma_max": "9.6 MPa", "sigma_min": "1/3"}}
    schema = schemathesis.openapi.from_wsgi("/api/v1/openapi.json", app, config=schemathesis.Config.from_dict(CONFIG))
    statuses = defaultdict(set)

    def send(case):
        # The first takes every 422 for a fault, though an answer may fit the schema and be unreadable; the assertion
        # below takes its place. The second trebles the requests, and test_access.py covers it.
        excluded = [positive_data_acceptance, ignored_auth]
        response = case.call_and_validate(headers={"Authorization": f"Bearer {prof.secret}"}, excluded_checks=excluded)
        if response.status_code >= 400 and case.meta and case.meta.generation.mode is GenerationMode.POSITIVE:
            assert response.json()["code"] not in ("invalid-request", "malformed", "not-json"), response.text
        statuses[case.operation.definition.raw["operationId"]].add(response.status_code // 100)

    for declared in OPERATIONS:  # in this order, the attempt is handed in last
        operation = schema.find_operation_by_id(declared.name)
        ids = {name: value for name, value in real.items() if f"{{{name}}}" in operation.path}
        example = {"template": "columns.kern"} if declared.name == "draw_variant" else answers
        send(operation.Case(path_parameters=ids, **({"body": example} if declared.body else {})))
        fixed = {"path_parameters": ids} if ids else {}
        strategies = [operation.as_strategy(**fixed)]
        if declared.body or declared.query is not NoQuery:
            strategies.append(operation.as_strategy(generation_mode=GenerationMode.NEGATIVE, **fixed))
        elif ids:  # then only the ids can be wrong
            strategies.append(operation.as_strategy(generation_mode=GenerationMode.NEGATIVE))
        for strategy in strategies:
            seed(1)(QUICK(given(strategy)(lambda case: send(case))))()

    assert all(2 in statuses[operation.name] for operation in OPERATIONS), statuses
    assert all(4 in statuses[operation.name] for operation in OPERATIONS if operation.name != "read_identity"), statuses
