"""One part of a variant as a Canvas question, in QTI 1.2. Canvas reads meaning into several of the idents."""

from problems.exports.lms.bands import Band, plain
from problems.exports.lms.markup import prose, tag, text
from problems.variant import ChoicePart

_RESPONSE = "response1"
_SOLUTION = "general_fb"  # an ident with "solution" in it would be stripped to plain text


def numerical(ident: str, title: str, points: float, asked: str, solution: str, right: list[Band]) -> str:
    """Canvas takes every condition on a number as a right answer, so known mistakes have no place here."""
    box = tag("render_fib", tag("response_label", ident="answer1"), fibtype="Decimal")
    conditions = [
        _score(
            tag(
                "or",
                _compare("varequal", plain(band.centre)),
                tag("and", _compare("vargte", plain(band.low)), _compare("varlte", plain(band.high))),
            )
        )
        for band in right
    ]
    presentation = _material(asked) + tag("response_str", box, ident=_RESPONSE, rcardinality="Single")
    return _item(ident, title, "numerical_question", points, presentation, conditions, {_SOLUTION: solution})


def multiple_choice(ident: str, title: str, points: float, asked: str, solution: str, part: ChoicePart) -> str:
    idents = {option: str(number) for number, option in enumerate(part.options, start=1001)}
    labels = [tag("response_label", _material(prose(option)), ident=idents[option]) for option in part.options]
    reasons = {idents[option]: prose(part.reasons[option]) for option in part.options if part.reasons.get(option)}
    conditions = [_show(_compare("varequal", each), f"{each}_fb") for each in reasons]
    conditions.append(_score(_compare("varequal", idents[part.answer])))
    feedback = {_SOLUTION: solution} | {f"{each}_fb": reason for each, reason in reasons.items()}
    options = tag("response_lid", tag("render_choice", *labels), ident=_RESPONSE, rcardinality="Single")
    return _item(ident, title, "multiple_choice_question", points, _material(asked) + options, conditions, feedback)


def _item(
    ident: str, title: str, kind: str, points: float, presentation: str, conditions: list[str], feedback: dict[str, str]
) -> str:
    about = {"question_type": kind, "points_possible": plain(points)}
    fields = [tag("qtimetadatafield", tag("fieldlabel", name), tag("fieldentry", about[name])) for name in about]
    outcomes = tag("outcomes", tag("decvar", maxvalue=100, minvalue=0, varname="SCORE", vartype="Decimal"))
    return tag(
        "item",
        tag("itemmetadata", tag("qtimetadata", *fields)),
        tag("presentation", presentation),
        tag("resprocessing", outcomes, _show(tag("other"), _SOLUTION), *conditions),
        *[tag("itemfeedback", tag("flow_mat", _material(words)), ident=name) for name, words in feedback.items()],
        ident=ident,
        title=title,
    )


def _material(markup: str) -> str:
    return tag("material", tag("mattext", text(markup), texttype="text/html"))


def _compare(test: str, value: str) -> str:
    return tag(test, value, respident=_RESPONSE)


def _score(test: str) -> str:
    full_marks = tag("setvar", "100", action="Set", varname="SCORE")
    return tag("respcondition", tag("conditionvar", test), full_marks, **{"continue": "No"})


def _show(test: str, feedback: str) -> str:
    shown = tag("displayfeedback", feedbacktype="Response", linkrefid=feedback)
    return tag("respcondition", tag("conditionvar", test), shown, **{"continue": "Yes"})
