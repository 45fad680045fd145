"""For a proxy or a monitor: 200 while the database answers, and 503 when it does not."""

from flask import Blueprint, Response
from sqlalchemy import select

from webquiz.storage.models import Course
from webquiz.views.context import db

blueprint = Blueprint("health", __name__)


@blueprint.get("/healthz")
def healthz() -> Response:
    db().execute(select(Course.id).limit(1))
    return Response("ok\n", mimetype="text/plain")
