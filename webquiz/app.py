"""The application factory."""

import mimetypes
from importlib import import_module
from pkgutil import iter_modules

from flask import Flask
from jinja2 import StrictUndefined

from webquiz import views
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

    app = Flask("webquiz")
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True, "undefined": StrictUndefined}
    app.config["DEMO"] = demo
    security.install(app, settings)
    context.install(app, open_database(settings))
    for module in iter_modules(views.__path__, "webquiz.views."):
        if blueprint := getattr(import_module(module.name), "blueprint", None):
            app.register_blueprint(blueprint)
    return app
