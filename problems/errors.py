class ProblemError(ValueError):
    """A variant cannot be made: the request is wrong, or the template is."""


class TemplateError(ProblemError):
    """The fault is the template's own, such as a wrong dimension or a key that the engine disputes."""


class Redraw(Exception):
    """These numbers do not make a good problem; the text says why."""
