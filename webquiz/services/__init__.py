"""The rules: who may do what, and what is stored. A service that writes also commits."""


class NotFound(Exception):
    """There is no such thing, or it is not this user's to see. The two are never told apart."""


class Refused(Exception):
    """A rule forbids the request. The message is for the user."""


def one_line(text: str, what: str) -> str:
    """A name or a title, with its spaces tidied."""
    text = " ".join(text.split())
    if not 0 < len(text) <= 200 or "\0" in text:
        raise Refused(f"{what} must be text of 1 to 200 characters.")
    return text
