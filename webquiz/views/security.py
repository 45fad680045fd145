"""Cookies, CSRF, proxies, size limits and the headers that every response carries."""

import re
from collections.abc import Callable
from typing import TypeVar

from flask import Flask, Response, current_app, request, url_for
from flask.sessions import SecureCookieSessionInterface
from flask_wtf import CSRFProtect
from werkzeug.middleware.proxy_fix import ProxyFix

from webquiz.settings import Settings

MAX_REQUEST_BYTES = 256 * 1024
MAX_UPLOAD_BYTES = 10 * 1024 * 1024

_View = TypeVar("_View", bound=Callable[..., object])

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}
_LOCAL_PATH = re.compile(r"(/[a-z0-9-]+){1,8}")


class _Sessions(SecureCookieSessionInterface):
    def get_cookie_secure(self, app: Flask) -> bool:
        return super().get_cookie_secure(app) or request.is_secure


def install(app: Flask, settings: Settings) -> None:
    app.config.update(
        SECRET_KEY=settings.signing_key(),
        # Browsers share cookies between ports, and a demo may run beside a real server.
        SESSION_COOKIE_NAME="freebody-demo" if app.config["DEMO"] else "freebody",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=settings.secure_cookies,
        MAX_CONTENT_LENGTH=MAX_REQUEST_BYTES,
        MAX_FORM_PARTS=200,
        # The token lasts as long as the session, since a question may stay open for hours.
        WTF_CSRF_TIME_LIMIT=None,
    )
    app.session_interface = _Sessions()
    if settings.proxies:
        # Each proxy adds to the list of addresses, but only the last one's scheme and host are there to read.
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=settings.proxies, x_proto=1, x_host=1)  # type: ignore[method-assign]
    app.before_request(_allow_upload)  # before the CSRF check reads the form
    CSRFProtect(app)
    app.after_request(_add_headers)


def takes_upload(view: _View) -> _View:
    """Raises the size limit for a view that is sent a file or a long form."""
    view.takes_upload = True  # type: ignore[attr-defined]
    return view


def _allow_upload() -> None:
    if getattr(current_app.view_functions.get(request.endpoint or ""), "takes_upload", False):
        request.max_content_length = request.max_form_memory_size = MAX_UPLOAD_BYTES
        request.max_form_parts = 2000


def local_path(target: str | None) -> str:
    """`target` if it is a plain path on this site, or else the home page."""
    return target if target and _LOCAL_PATH.fullmatch(target) else url_for("courses.home")


def _add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    if request.is_secure:
        response.headers["Strict-Transport-Security"] = "max-age=15552000"
    if request.endpoint != "static":
        # On a shared computer, Back must not show the last student's work.
        response.headers["Cache-Control"] = "no-store"
    return response
