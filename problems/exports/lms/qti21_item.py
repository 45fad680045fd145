"""One variant as a QTI 2.1 item, with an interaction for each part."""

from collections.abc import Iterator

from problems.exports.lms import wording
from problems.exports.lms.bands import Band, plain, right_bands, slips
from problems.exports.lms.markup import prose, tag
from problems.exports.lms.pools import Entry, Markable
from problems.variant import ChoicePart, NumberPart, Variant

NAMESPACE = "http://www.imsglobal.org/xsd/imsqti_v2p1"
_BOX_WIDTH = 15  # the same for every key


def item(name: str, entry: Entry, points: float, show: wording.Show) -> str:
    variant, parts = entry.variant, entry.markable
    rules = [_set("SCORE", _value(0)), _set("FEEDBACK", tag("multiple", _identifier("WORKING")))]
    feedback = {}
    for letter, part in parts:
        right = _set("SCORE", tag("sum", tag("variable", identifier="SCORE"), _value(points / len(parts))))
        rules.append(tag("responseCondition", tag("responseIf", _is_right(letter, part), right)))
        branches: list[str] = []
        for number, (test, message) in enumerate(_diagnoses(variant, letter, part), start=1):
            shown = f"FEEDBACK_{letter}_{number}"
            feedback[shown] = tag("p", prose(f"({letter}) {message}" if len(variant.parts) > 1 else message))
            add = _set("FEEDBACK", tag("multiple", tag("variable", identifier="FEEDBACK"), _identifier(shown)))
            branches.append(tag("responseElseIf" if branches else "responseIf", test, add))
        rules += [tag("responseCondition", *branches)] if branches else []
    body = wording.stem(variant, show) + wording.all_parts(entry, _interaction)
    feedback["WORKING"] = wording.solution(variant, show, mathml=True)
    return tag(
        "assessmentItem",
        *[_declaration(letter, part) for letter, part in parts],
        score_declaration("SCORE", 0, normalMaximum=plain(points)),
        score_declaration("MAXSCORE", points),
        tag("outcomeDeclaration", identifier="FEEDBACK", cardinality="multiple", baseType="identifier"),
        tag("itemBody", body),
        tag("responseProcessing", *rules),
        *[
            tag("modalFeedback", words, outcomeIdentifier="FEEDBACK", identifier=shown, showHide="show")
            for shown, words in feedback.items()
        ],
        xmlns=NAMESPACE,
        identifier=name,
        title=variant.title,
        adaptive="false",
        timeDependent="false",
    )


def score_declaration(name: str, default: float, **attributes: str) -> str:
    value = tag("defaultValue", tag("value", plain(default)))
    return tag("outcomeDeclaration", value, identifier=name, cardinality="single", baseType="float", **attributes)


def _response(letter: str) -> str:
    return f"RESPONSE_{letter}"


def _option(letter: str, part: ChoicePart, option: str) -> str:
    return f"OPTION_{letter}_{part.options.index(option) + 1}"


def _declaration(letter: str, part: Markable) -> str:
    if isinstance(part, NumberPart):
        kind, key = "float", plain(part.answer)
    else:
        kind, key = "identifier", _option(letter, part, part.answer)
    correct = tag("correctResponse", tag("value", key))
    return tag("responseDeclaration", correct, identifier=_response(letter), cardinality="single", baseType=kind)


def _interaction(letter: str, part: Markable) -> str:
    if isinstance(part, NumberPart):
        return tag("textEntryInteraction", responseIdentifier=_response(letter), expectedLength=_BOX_WIDTH)
    options = [tag("simpleChoice", prose(each), identifier=_option(letter, part, each)) for each in part.options]
    return tag("choiceInteraction", *options, responseIdentifier=_response(letter), shuffle="false", maxChoices=1)


def _is_right(letter: str, part: Markable) -> str:
    correct = tag("correct", identifier=_response(letter))
    if isinstance(part, ChoicePart):
        return tag("match", tag("variable", identifier=_response(letter)), correct)
    key, *turned = right_bands(part)
    tests = [_within(letter, key, correct), *[_within(letter, band) for band in turned]]
    return tag("or", *tests) if turned else tests[0]


def _diagnoses(variant: Variant, letter: str, part: Markable) -> Iterator[tuple[str, str]]:
    """A test for each wrong answer that has a message."""
    if isinstance(part, NumberPart):
        yield from ((_within(letter, band), message) for band, message in slips(variant, part))
        return
    chosen = tag("variable", identifier=_response(letter))
    for option in part.options:
        if reason := part.reasons.get(option):
            yield tag("match", chosen, _identifier(_option(letter, part, option))), reason


def _within(letter: str, band: Band, centre: str = "") -> str:
    """Never relative: about a negative key that band is inside out."""
    operands = (
        centre or tag("baseValue", plain(band.centre), baseType="float"),
        tag("variable", identifier=_response(letter)),
    )
    return tag("equal", *operands, toleranceMode="absolute", tolerance=f"{plain(band.width)} {plain(band.width)}")


def _set(outcome: str, expression: str) -> str:
    return tag("setOutcomeValue", expression, identifier=outcome)


def _value(points: float) -> str:
    # With every digit, so that three thirds make a whole.
    return tag("baseValue", repr(float(points)), baseType="float")


def _identifier(name: str) -> str:
    return tag("baseValue", name, baseType="identifier")
