"""Signing in and out."""

from flask import Blueprint, current_app, g, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue
from flask_login import LoginManager, UserMixin, login_user

from webquiz import demo
from webquiz.services import accounts
from webquiz.storage.models import User
from webquiz.views import answers
from webquiz.views.context import db
from webquiz.views.security import local_path

blueprint = Blueprint("auth", __name__)


class _Login(UserMixin):  # type: ignore[misc]
    def __init__(self, user: User) -> None:
        self.id = user.session_token
        # Plain text for the page's header, which must render when the database is down.
        g.user, g.user_name = user, user.name


def _load(token: str) -> _Login | None:
    user = accounts.session_user(db(), token, demo=current_app.config["DEMO"])
    return _Login(user) if user else None


def _ask_to_sign_in() -> ResponseReturnValue:
    if answers.posted():
        return sign_in_page(request.path, "You were signed out. Sign in again to submit your answers."), 401
    wanted = request.path if request.method == "GET" and request.endpoint != "courses.home" else None
    return redirect(url_for("auth.sign_in", next=wanted), 303)


_manager = LoginManager()
_manager.session_protection = None  # a phone changes its address between rooms
_manager.user_loader(_load)
_manager.unauthorized_handler(_ask_to_sign_in)
blueprint.record_once(lambda state: _manager.init_app(state.app, add_context_processor=False))


def sign_in_page(target: str | None, problem: str = "") -> str:
    return render_template(
        "sign_in.html",
        target=local_path(target),
        problem=problem,
        username=request.form.get("username", ""),
        answers=answers.posted(),
        demo=demo if current_app.config["DEMO"] else None,
    )


@blueprint.route("/sign-in", methods=["GET", "POST"])
def sign_in() -> ResponseReturnValue:
    target = local_path(request.values.get("next"))
    if request.method != "POST":
        return sign_in_page(target)
    username, password = request.form.get("username", ""), request.form.get("password", "")
    user = accounts.authenticate(db(), username, password, demo=current_app.config["DEMO"])
    if not user:
        return sign_in_page(target, "That username and password do not match."), 401
    session.clear()
    login_user(_Login(user))
    if answers.posted():
        return answers.offer_again(target, "You are signed in again", "Your answers are not submitted yet.")
    return redirect(target, 303)


@blueprint.post("/sign-out")
def sign_out() -> ResponseReturnValue:
    session.clear()
    return redirect(url_for("auth.sign_in"), 303)
