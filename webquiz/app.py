"""The application factory."""

import hashlib
import mimetypes
from datetime import timedelta
from functools import cache
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from flask import Flask
from jinja2 import StrictUndefined

from webquiz import api, views
from webquiz.settings import Settings
from webquiz.storage.database import open_database
from webquiz.views import context, security


def create_app(settings: Settings, *, demo: bool = False) -> Flask:
    """Opens and migrates the database, or raises `SetupError`.

    `demo` lets the demo's accounts sign in. It is no setting, so that no variable can turn it on.
    """
    # Windows takes these from its registry, where they are often wrong.
    for kind, suffix in (("text/javascript", ".js"), ("text/css", ".css"), ("image/svg+xml", ".svg")):
        mimetypes.add_type(kind, suffix)

    app = Flask("webquiz", static_url_path=f"/static/{_static_digest()}")
    app.config["SEND_FILE_MAX_AGE_DEFAULT"] = timedelta(days=365)
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True, "undefined": StrictUndefined}
    app.config["DEMO"] = demo
    engine = open_database(settings)
    api.mount(app, engine)  # first, so that it too stands behind any proxy
    security.install(app, settings)
    context.install(app, engine)
    for module in iter_modules(views.__path__, "webquiz.views."):
        if blueprint := getattr(import_module(module.name), "blueprint", None):
            app.register_blueprint(blueprint)
    return app


@cache
def _static_digest() -> str:
    """Part of each static file's address, so that browsers can keep the files until they change."""
    paths = sorted(path for path in Path(__file__).with_name("static").rglob("*") if path.is_file())
    return hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:12]
