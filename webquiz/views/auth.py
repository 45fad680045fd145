"""Signing in and out."""

from datetime import timedelta

from flask import (
    Blueprint,
    Response,
    after_this_request,
    current_app,
    g,
    redirect,
    render_template,
    request,
    session,
    url_for,
)
from flask.typing import ResponseReturnValue
from flask_login import LoginManager, UserMixin, login_user

from webquiz import demo
from webquiz.services import Refused
from webquiz.services.enrolment import accounts, setup
from webquiz.services.enrolment import sign_in as rules
from webquiz.services.limits import Caller, TooFast
from webquiz.storage.models import User
from webquiz.views import answers, forms
from webquiz.views.context import db
from webquiz.views.security import local_path

blueprint = Blueprint("auth", __name__)

MAX_MARKS = 20  # accounts that one browser is trusted with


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


def caller() -> Caller:
    marks = tuple(filter(None, request.cookies.get(_marks_cookie(), "").split(".")))
    return Caller(request.remote_addr or "", session.get("csrf_token", ""), current_app.config["SECRET_KEY"], marks)


def admit(user: User) -> None:
    """Starts a fresh session, and has the browser remember that it has been this user's."""
    mark = rules.mark(caller(), user)
    marks = [mark, *(each for each in caller().marks if each != mark)][:MAX_MARKS]
    session.clear()
    login_user(_Login(user))

    @after_this_request
    def remember(response: Response) -> Response:
        secure = current_app.session_interface.get_cookie_secure(current_app)
        life = timedelta(days=365)
        response.set_cookie(_marks_cookie(), ".".join(marks), life, secure=secure, httponly=True, samesite="Lax")
        return response


def sign_in_page(target: str | None, problem: str = "", *, first_run: bool = False) -> str:
    """It needs no database."""
    return render_template(
        "sign_in.html",
        target=local_path(target),
        problem=problem,
        username=request.form.get("username", ""),
        answers=answers.posted(),
        demo=demo if current_app.config["DEMO"] else None,
        first_run=first_run,
    )


@blueprint.route("/sign-in", methods=["GET", "POST"])
def sign_in() -> ResponseReturnValue:
    target = local_path(request.values.get("next"))
    if request.method != "POST":
        return sign_in_page(target, first_run=setup.is_needed(db()))
    if "again" in request.form:
        return _choose_password(target)
    try:
        admitted = rules.sign_in(db(), caller(), **forms.typed("username", "password"), demo=current_app.config["DEMO"])
    except TooFast as refusal:
        return forms.refused(sign_in_page(target, str(refusal)), refusal)
    if not admitted:
        advice = " Your username may not be your email address." * ("@" in request.form.get("username", ""))
        return sign_in_page(
            target, f"That username and password do not match.{advice}", first_run=setup.is_needed(db())
        ), 401
    if not admitted.must_choose:
        return _go_on(admitted.user, target)
    # Not signed in until the password is replaced, so that no later request has to check.
    session.clear()
    session["choosing"] = admitted.user.session_token
    return _choice_page(admitted.user, target)


@blueprint.post("/sign-out")
def sign_out() -> ResponseReturnValue:
    session.clear()
    return redirect(url_for("auth.sign_in"), 303)


def _choose_password(target: str) -> ResponseReturnValue:
    """Part of `sign_in`, whose error pages carry a student's answers on."""
    user = accounts.session_user(db(), session.get("choosing", ""), demo=current_app.config["DEMO"])
    if not user:
        return sign_in_page(target, "That one-time password is used up. If you chose a new one, sign in with it."), 401
    try:
        accounts.choose_password(db(), user, **forms.typed("password", "again"))
    except Refused as refusal:
        return forms.refused(_choice_page(user, target, str(refusal)), refusal)
    return _go_on(user, target)


def _choice_page(user: User, target: str, problem: str = "") -> str:
    return render_template(
        "people/choose_password.html", username=user.username, target=target, problem=problem, answers=answers.posted()
    )


def _go_on(user: User, target: str) -> ResponseReturnValue:
    admit(user)
    if answers.posted():
        return answers.offer_again(target, "You are signed in again", "Your answers are not submitted yet.")
    return redirect(target, 303)


def _marks_cookie() -> str:
    return f"{current_app.config['SESSION_COOKIE_NAME']}-known"
