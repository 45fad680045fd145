"""A QTI 2.1 package: an item for each variant, and a test whose sections each pick one."""

from functools import partial

from problems.exports.lms import package, wording
from problems.exports.lms.markup import document, printable, tag
from problems.exports.lms.pools import gather, lost_rules
from problems.exports.lms.qti21_item import NAMESPACE, item, score_declaration
from problems.exports.question_set import Export, QuestionSet
from problems.quiz import Quiz
from problems.quiz_rules import Moment

_STEPS = (
    "Import this file, without unzipping it, as a QTI 2.1 test or content package. In TAO: Tests, then Import.",
    "Each section of the test picks one variant. If your system imports only items, pool those of each question.",
    "Preview the test, and check when it shows feedback, which holds the worked solution.",
    "For Canvas use the canvas format instead: Canvas does not read these boxes as numbers.",
)


def export(questions: QuestionSet) -> Export:
    quiz = questions.quiz
    pools, omissions = gather(questions, "QTI 2.1")
    name = package.identifier(quiz, pools)
    files: dict[str, bytes] = {}
    resources: dict[str, str] = {}
    sections = []
    for pool in pools:
        references = []
        for entry in pool.entries:
            ident = f"{name}_q{pool.number}_v{entry.number}"
            path = f"{ident}.xml"
            figures: dict[str, bytes] = {}
            files[path] = document(item(ident, entry, pool.points, partial(_show, figures)))
            files |= figures
            resources[ident] = package.resource(ident, "imsqti_item_xmlv2p1", [path, *figures])
            references.append(tag("assessmentItemRef", identifier=ident, href=path))
        about = {"identifier": f"question_{pool.number}", "title": f"Question {pool.number}", "visible": "true"}
        sections.append(tag("assessmentSection", tag("selection", select=1), *references, **about))
    files["test.xml"] = document(_test(name, quiz, sections))
    contents = [package.resource(name, "imsqti_test_xmlv2p1", ["test.xml"], resources), *resources.values()]
    manifest = package.manifest(name, "http://www.imsglobal.org/xsd/imscp_v1p1", "QTIv2.1 Package", "1.0.0", contents)
    omissions += lost_rules(quiz, "your system", kept=("time_limit",))
    return Export(package.zipped({"imsmanifest.xml": manifest} | files), ".zip", _STEPS, tuple(omissions))


def _show(figures: dict[str, bytes], svg: str, description: str) -> str:
    # Named by its content, so that a solution's figure cannot be guessed from the question's.
    path = f"images/{package.digest(svg)}.svg"
    figures[path] = printable(svg).encode()
    return wording.image(path, svg, description)


def _test(name: str, quiz: Quiz, sections: list[str]) -> str:
    # Feedback follows each answer at once, and the worked solution is in it. Without it, 0 lets answers be changed.
    at_once = quiz.release.solutions is Moment.SUBMITTED
    control = tag("itemSessionControl", maxAttempts=int(at_once), showFeedback=str(at_once).lower())
    total = tag("setOutcomeValue", tag("sum", tag("testVariables", variableIdentifier="SCORE")), identifier="SCORE")
    return tag(
        "assessmentTest",
        score_declaration("SCORE", 0),
        tag("timeLimits", maxTime=60 * quiz.time_limit) if quiz.time_limit else "",
        tag("testPart", control, *sections, identifier="part", navigationMode="nonlinear", submissionMode="individual"),
        tag("outcomeProcessing", total),
        xmlns=NAMESPACE,
        identifier=name,
        title=quiz.title,
    )
