"""Answers in a posted form. Whatever goes wrong with a request, the next page carries them on."""

from flask import render_template, request
from werkzeug.exceptions import HTTPException

_PREFIX = "answer-"


def posted() -> dict[str, str]:
    """The text typed for each part's id."""
    try:
        fields = request.form.items()
    except HTTPException:  # too large, or cut short
        return {}
    return {name.removeprefix(_PREFIX): text for name, text in fields if name.startswith(_PREFIX)}


def changed() -> dict[str, str]:
    """Only what differs from the page as it was sent, so that an old tab does not undo a newer one."""
    return {part: text for part, text in posted().items() if text != request.form.get(f"shown-{part}")}


def offer_again(target: str, title: str, message: str) -> str:
    """A page that holds the posted answers, ready to send to `target`. It needs no database."""
    return render_template("kept.html", answers=posted(), target=target, title=title, message=message)
