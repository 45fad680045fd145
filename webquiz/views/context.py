"""The database session and the user of the current request."""

from flask import Flask, current_app, g
from flask_login import login_required
from sqlalchemy import Engine
from sqlalchemy.orm import Session
from werkzeug.routing import IntegerConverter

from webquiz.storage.database import new_session
from webquiz.storage.models import User


class _Id(IntegerConverter):
    """Fits any database's INTEGER, so that a huge number in a URL is a 404."""

    regex = r"[1-9][0-9]{0,8}"


def install(app: Flask, engine: Engine) -> None:
    app.extensions["engine"] = engine
    app.url_map.converters["id"] = _Id
    app.teardown_appcontext(_close)


def db() -> Session:
    if "db" not in g:
        g.db = new_session(current_app.extensions["engine"])
    session: Session = g.db
    return session


def user() -> User:
    """For the views of a blueprint that runs `require_sign_in` before each request."""
    signed_in: User = g.user
    return signed_in


require_sign_in = login_required(lambda: None)


def _close(_error: BaseException | None) -> None:
    if session := g.pop("db", None):
        session.close()
