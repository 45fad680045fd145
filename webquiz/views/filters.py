"""How pages print words and numbers."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

from flask import Blueprint
from markupsafe import Markup

import problems.html
from webquiz.services.sitting import scores, timing

blueprint = Blueprint("filters", __name__)
blueprint.add_app_template_filter(scores.share)
blueprint.record_once(lambda state: state.app.jinja_env.globals.update(GRACE_SECONDS=timing.GRACE.seconds))


@blueprint.app_template_filter()
def prose(text: str) -> Markup:
    return Markup(problems.html.prose(text))


@blueprint.app_template_filter()
def symbol(name: str) -> Markup:
    return Markup(problems.html.symbol(name))


@blueprint.app_template_filter()
def points(value: float) -> str:
    return f"{value:.2f}".rstrip("0").rstrip(".")


@blueprint.app_template_filter()
def percent(share: float) -> str:
    return f"{share:.0%}"


@blueprint.app_template_filter()
def counted(number: float, noun: str) -> str:
    return f"{points(number)} {noun}{'' if number == 1 else 's'}"


@blueprint.app_template_filter()
def without_flags(message: str) -> str:
    """The readers of files also serve the command line, and name its option."""
    return message.replace(" (--encoding)", "")


@blueprint.app_template_filter()
def outcome(credit: float) -> str:
    return "full" if credit == 1 else "partial" if credit else "none"


@blueprint.app_template_filter()
def local_time(moment: datetime, zone: str) -> str:
    local = moment.astimezone(ZoneInfo(zone))
    name = local.tzname() or ""
    return f"{local.day} {local:%b %Y, %H:%M} {name if name.isalpha() else f'UTC{name}'}"


@blueprint.app_template_filter()
def minutes(length: timedelta) -> str:
    return counted(length / timedelta(minutes=1), "minute")
