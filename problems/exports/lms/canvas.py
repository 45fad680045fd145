"""A Canvas quiz, in QTI 1.2.

A Canvas question has one box, and groups draw apart from one another. So each part is a question that holds its own
statement and figure, and no answer rests on numbers in another question.
"""

from collections.abc import Iterator

from problems.exports.formats import ExportError
from problems.exports.lms import canvas_item, package, wording
from problems.exports.lms.bands import plain
from problems.exports.lms.markup import document, tag, text
from problems.exports.lms.pools import Pool, Single, gather, lost_rules, uneven_weights
from problems.exports.lms.raster import as_png
from problems.exports.lms.scaling import Scales
from problems.exports.question_set import Export, QuestionSet
from problems.quiz import Quiz
from problems.quiz_rules import Moment
from problems.variant import ChoicePart, NumberPart

MAX_TEXT = 15_000  # bytes: Canvas discards a question's text over 16 KB, after it has lengthened the links
MAX_TITLE = 255
_STEPS = (
    "In your Canvas course, open Settings and choose “Import Course Content”.",
    "Choose the content type “QTI .zip file”, select this file without unzipping it, and import it.",
    "Open the quiz under Quizzes, preview it, set its dates, and publish it.",
    "Each part is a question with its own numbers. For one set of numbers through all the parts, export 1 variant.",
)
_RELEASE = "Results are hidden. To release them with the solutions, tick “Let Students See Their Quiz Responses”."


def export(questions: QuestionSet) -> Export:
    quiz = questions.quiz
    pools, omissions = gather(questions, "Canvas")
    name = package.identifier(quiz, pools)
    scales = Scales(pools)
    groups = [group for pool in pools for group in _groups(name, pool, scales)]
    assessment = tag("assessment", tag("section", *groups, ident="root_section"), ident=name, title=quiz.title)
    figures = list(dict.fromkeys(each.variant.figure for pool in pools for each in pool.entries if each.variant.figure))
    images = dict(zip(map(_image_path, figures), as_png(figures), strict=True))
    main, settings = f"{name}/{name}.xml", f"{name}/assessment_meta.xml"
    resources = [
        package.resource(name, "imsqti_xmlv1p2", [main], [f"{name}_meta"]),
        package.resource(f"{name}_meta", "associatedcontent/imscc_xmlv1p1/learning-application-resource", [settings]),
        *[package.resource(f"{name}_image{number}", "webcontent", [path]) for number, path in enumerate(images)],
    ]
    namespace = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
    files = {
        "imsmanifest.xml": package.manifest(name, namespace, "IMS Content", "1.1.3", resources),
        main: document(tag("questestinterop", assessment, xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")),
        settings: _settings(name, quiz, sum(pool.points for pool in pools)),
    }
    omissions += [*uneven_weights(pools, "Canvas"), *_lost_feedback(pools)]
    omissions += lost_rules(quiz, "Canvas", kept=("attempts", "time_limit"))
    steps = (*_STEPS, _RELEASE) if _withheld(quiz) else _STEPS
    return Export(package.zipped(files | images), ".zip", steps, tuple(omissions))


def _groups(name: str, pool: Pool, scales: Scales) -> Iterator[str]:
    groups = pool.groups()
    points = pool.points / len(groups)
    each_worth = tag("selection_extension", tag("points_per_item", plain(points)))
    pick_one = tag("selection_ordering", tag("selection", tag("selection_number", "1"), each_worth))
    for number, group in enumerate(groups, start=1):
        items = [_item(name, pool, single, points, scales) + "\n" for single in group]
        title = f"Q{pool.number}.{number} {pool.title}"[:MAX_TITLE]
        yield tag("section", pick_one, *items, ident=f"{name}_q{pool.number}_group{number}", title=title)


def _item(name: str, pool: Pool, single: Single, points: float, scales: Scales) -> str:
    variant, part = single.entry.variant, single.part
    ident = f"{name}_q{pool.number}_v{single.entry.number}_{single.letter}"
    title = f"Q{pool.number}({single.letter}) {variant.title}"[:MAX_TITLE]
    # Images become course files, which students may be able to browse, and a solution's figure shows the key.
    solution = wording.solution(variant, wording.in_words, mathml=False)
    scaled = scales.of(variant, part) if isinstance(part, NumberPart) else None
    asked = wording.stem(variant, _show) + wording.one_part(single, scaled)
    if len(asked.encode()) > MAX_TEXT:
        raise ExportError(
            f"question {pool.number} ({variant.template}) is too long for Canvas, which takes {MAX_TEXT:,} bytes of "
            "text. Shorten its statement or its figure's description"
        )
    if isinstance(part, ChoicePart):
        return canvas_item.multiple_choice(ident, title, points, asked, solution, part)
    assert scaled
    return canvas_item.numerical(ident, title, points, asked, solution, scaled.bands)


def _image_path(svg: str) -> str:
    """Canvas matches paths by their ending, across imports, so a name is never used for two figures."""
    return f"images/freebody-{package.digest(svg)}.png"


def _show(svg: str, description: str) -> str:
    return wording.image(f"%24IMS-CC-FILEBASE%24/{_image_path(svg)}", svg, description)


def _withheld(quiz: Quiz) -> bool:
    """Whether results must stay hidden after a hand-in, since Canvas shows the worked solution with them."""
    return quiz.release.solutions in (Moment.CLOSED, Moment.NEVER)


def _settings(name: str, quiz: Quiz, points: float) -> bytes:
    withheld = _withheld(quiz)
    settings = {
        "title": quiz.title,
        "quiz_type": "assignment",
        "points_possible": plain(points),
        "allowed_attempts": quiz.attempts or -1,
        "scoring_policy": "keep_highest",
        "time_limit": quiz.time_limit,
        "shuffle_answers": "false",
        "show_correct_answers": "false" if withheld else "true",
        "hide_results": "always" if withheld else None,
        "available": "false",
    }
    fields = [tag(key, text(str(value))) for key, value in settings.items() if value is not None]
    return document(tag("quiz", *fields, xmlns="http://canvas.instructure.com/xsd/cccv1p0", identifier=name))


def _lost_feedback(pools: list[Pool]) -> Iterator[str]:
    variants = [entry.variant for pool in pools for entry in pool.entries]
    if any(isinstance(part, NumberPart) and part.mistakes for variant in variants for part in variant.parts):
        yield "Feedback on known mistakes in numbers: Canvas would mark each of them as right."
    if any(item.figure for variant in variants for item in variant.solution):
        yield "The worked solutions' figures: as course files, students might find them early. They are given in words."
