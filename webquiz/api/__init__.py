"""The JSON API. It is an application of its own, so that it has no cookies, no CSRF check and no error pages."""

from collections.abc import Iterable
from functools import cache
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, Response
from pydantic_core import to_json
from sqlalchemy import Engine
from werkzeug.routing import BaseConverter

from webquiz.api import attempts, bank, course, errors, openapi
from webquiz.api.models.variants import VARIANT_ID
from webquiz.api.operations import PREFIX
from webquiz.views import context
from webquiz.views.security import MAX_REQUEST_BYTES

OPERATIONS = (*course.area.operations, *bank.area.operations, *attempts.area.operations)

_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
}


class _VariantId(BaseConverter):
    regex = VARIANT_ID


def mount(app: Flask, engine: Engine) -> None:
    """Takes every request under the prefix away from the pages."""
    api, pages = _create(engine, demo=app.config["DEMO"]), app.wsgi_app
    app.extensions["api"] = api

    def dispatch(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        ours = f"{environ.get('PATH_INFO', '')}/".startswith(f"{PREFIX}/")
        return (api if ours else pages)(environ, start_response)

    app.wsgi_app = dispatch  # type: ignore[method-assign]


def _create(engine: Engine, *, demo: bool) -> Flask:
    api = Flask(__name__, static_folder=None)
    api.config.update(DEMO=demo, MAX_CONTENT_LENGTH=MAX_REQUEST_BYTES)
    api.url_map.merge_slashes = False  # its redirect is a page
    api.url_map.converters["variant"] = _VariantId
    context.install(api, engine)
    errors.install(api)
    api.after_request(_add_headers)
    api.add_url_rule(f"{PREFIX}/openapi.json", "openapi", lambda: Response(_document(), mimetype="application/json"))
    for operation in OPERATIONS:
        api.add_url_rule(PREFIX + operation.rule, operation.name, operation.respond, methods=[operation.method])
    return api


@cache
def _document() -> bytes:
    return to_json(openapi.document(OPERATIONS), indent=2)


def _add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response
