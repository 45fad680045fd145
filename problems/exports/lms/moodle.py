"""Moodle XML: a category for each question, holding its variants as cloze questions."""

import re
from base64 import b64encode
from functools import partial

from problems.exports.lms import wording
from problems.exports.lms.bands import Band, plain, right_bands, slips
from problems.exports.lms.markup import as_entities, document, printable, prose, tag
from problems.exports.lms.pools import Entry, Markable, Pool, gather, lost_rules, worth
from problems.exports.question_set import Export, QuestionSet
from problems.variant import NumberPart, Variant

MAX_NAME = 255
# What opens a blank, TeX or a link to a file.
_ACTIVE = re.compile(r"[{}$\\@]")
# Moodle decodes the inside of a blank once, on import.
_IN_BLANK = str.maketrans({"&": "&amp;", "~": "&#126;", "#": "&#35;"})
# A box is as wide as its longest alternative, which would give away a key of 0. No key is longer than this one.
_SPACER = "%0%-1.23456789012e+99:0"
_BLANK = "<blank/>"  # holds a place until the words around it are made inert
_MARKUP_IN_NAME = re.compile(r"[<>]|&(?=#?\w+;)")


def export(questions: QuestionSet) -> Export:
    pools, omissions = gather(questions, "Moodle")
    parent = f"Freebody: {questions.quiz.title}"
    digits = len(str(pools[-1].number))
    names = [f"Q{pool.number:0{digits}} ({worth(pool.points)}) {pool.title}" for pool in pools]
    written = []
    for pool, name in zip(pools, names, strict=True):
        written.append(_category(parent, name))
        written += [_question(pool, entry) for entry in pool.entries]
    steps = (
        "In your Moodle course, open the question bank and choose Import.",
        "Choose “Moodle XML format”. Under General, tick “Get category from file” and untick “Get context from file”.",
        "Upload this file, once: a second import makes copies.",
        f"Add a quiz. On its Questions page choose Add, then “a random question”, once for each category under "
        f"“{printable(parent)}”.",
        "Set each question's maximum mark to the points in its category's name.",
        "The worked solution is the “General feedback”. In the quiz's review options, choose when it is shown.",
    )
    content = document(tag("quiz", "\n", *[f"{each}\n" for each in written]))
    return Export(content, ".xml", steps, (*omissions, *lost_rules(questions.quiz, "Moodle")))


def _category(*names: str) -> str:
    # A slash in a name is doubled, and Moodle trims the space that keeps it from the slash after the name.
    levels = [_name(name).replace("/", "//") + " " * _name(name).endswith("/") for name in names]
    return tag("question", tag("category", tag("text", _cdata("/".join(["$course$/top", *levels])))), type="category")


def _name(words: str) -> str:
    """Moodle strips tags from a name, and shows what is left as HTML."""
    words = " ".join(printable(words).split())
    while len(name := as_entities(words, _MARKUP_IN_NAME)) > MAX_NAME:
        words = words[:-1]
    return name


def _cdata(markup: str) -> str:
    """`markup` holds no `]]>`, since each `>` in it ends a tag."""
    return f"<![CDATA[{markup}]]>"


def _question(pool: Pool, entry: Entry) -> str:
    variant = entry.variant
    # Weights are whole numbers. Parts weigh the same, and the quiz scales them to its own mark.
    share = pool.points / len(entry.markable)
    weight = int(share) if share.is_integer() else 1
    blanks = [f"{{{weight}:{_alternatives(variant, part)}}}" for _, part in entry.markable]
    figures: list[str] = []
    asked = wording.stem(variant, partial(_show, figures)) + wording.all_parts(entry, lambda *_: _BLANK)
    first, *others = _inert(asked).split(_BLANK)
    cloze = first + "".join(blank + after for blank, after in zip(blanks, others, strict=True))
    worked: list[str] = []
    solution = _inert(wording.solution(variant, partial(_show, worked), mathml=True))
    return tag(
        "question",
        tag("name", tag("text", _cdata(_name(f"Q{pool.number} variant {entry.number}: {variant.title}")))),
        _field("questiontext", cloze, figures),
        _field("generalfeedback", solution, worked),
        type="cloze",
    )


def _inert(markup: str) -> str:
    return as_entities(markup, _ACTIVE)


def _show(figures: list[str], svg: str, description: str) -> str:
    figures.append(svg)
    return wording.image(f"figure-{len(figures)}.svg", svg, description, **{"class": "img-fluid"})


def _field(name: str, markup: str, figures: list[str]) -> str:
    """Each text of a question has files of its own."""
    files = [
        tag("file", b64encode(printable(svg).encode()).decode(), name=f"figure-{n}.svg", path="/", encoding="base64")
        for n, svg in enumerate(figures, start=1)
    ]
    linked = markup.replace('<img src="', '<img src="@@PLUGINFILE@@/')
    return tag(name, tag("text", _cdata(linked)), *files, format="html")


def _alternatives(variant: Variant, part: Markable) -> str:
    """The type of a blank and what it may hold. The first that matches decides."""
    if isinstance(part, NumberPart):
        right = [f"={_band(band)}" for band in right_bands(part)]
        wrong = [f"%0%{_band(band)}#{_in_blank(message)}" for band, message in slips(variant, part)]
        return "NUMERICAL:" + "~".join([*right, *wrong, _SPACER])
    options = [
        ("=" if option == part.answer else "%0%")
        + _in_blank(option)
        + (f"#{_in_blank(reason)}" if (reason := part.reasons.get(option)) else "")
        for option in part.options
    ]
    return "MCV:" + "~".join(options)


def _band(band: Band) -> str:
    return f"{plain(band.centre)}:{plain(band.width)}"


def _in_blank(words: str) -> str:
    return _inert(prose(words)).translate(_IN_BLANK)
