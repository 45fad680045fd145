"""Each format, read and marked by the rules of its own system. Nothing here comes from the exporters."""

import base64
import html
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from io import BytesIO
from urllib.parse import unquote
from zipfile import ZipFile

from lxml import etree
from lxml import html as lxml_html


@dataclass
class Box:
    mark: Callable[[str], tuple[float, str]]  # what is typed or chosen -> its share of the question, and feedback
    options: list[str] = field(default_factory=list)
    bands: list[tuple[Decimal, Decimal]] = field(default_factory=list)  # that are right


@dataclass
class Question:
    name: str
    markup: str
    boxes: list[Box]
    solution: str = ""
    images: list[bytes] = field(default_factory=list)
    ident: str = ""

    @property
    def words(self):
        return shown(self.markup)


@dataclass
class Group:
    """A student gets one of `questions`."""

    name: str
    points: float | None
    questions: list[Question]


def page(markup):
    return lxml_html.fragment_fromstring(markup, create_parent="div")


def shown(markup):
    return " ".join(page(re.sub(r"</p>|<br/>", r" \g<0>", markup)).text_content().split())


def sources(markup):
    images = page(markup).findall(".//img")
    assert all(image.get("alt") for image in images)
    return [image.get("src") for image in images]


def parse(content):
    root = etree.fromstring(content)
    for element in root.iter():
        element.tag = etree.QName(element).localname
    return root


def unzip(content):
    with ZipFile(BytesIO(content)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
        assert len(files) == len(archive.namelist())
    manifest = parse(files["imsmanifest.xml"])
    assert {each.get("href") for each in manifest.iter("file")} == set(files) - {"imsmanifest.xml"}
    idents = [each.get("identifier") for each in manifest.iter("resource")]
    assert len(set(idents)) == len(idents)
    assert {each.get("identifierref") for each in manifest.iter("dependency")} <= set(idents)
    return files, manifest


BLANK = re.compile(r"\{(\d*):(NUMERICAL|MCV):(.*?)(?<!\\)\}", re.DOTALL)
NUMBER = r"-?\d+\.?\d*(?:e[-+]?\d+)?"


def moodle(content):
    groups = []
    for question in parse(content):
        if question.get("type") == "category":
            levels = re.split(r"(?<!/)/(?!/)", question.findtext("category/text"))
            assert levels[:2] == ["$course$", "top"] and len(levels) == 4
            names = [level.replace("//", "/").strip() for level in levels[2:]]
            assert max(map(len, names)) <= 255
            groups.append(Group(" > ".join(map(shown, names)), float(re.search(r"\((\S+) point", names[1])[1]), []))
            continue
        assert question.get("type") == "cloze"
        asked, images = _moodle_field(question.find("questiontext"))
        blanks = BLANK.findall(asked)
        rest = BLANK.sub("", asked)
        assert blanks and not re.search(r"[{}]|\$\$|\\[(\[]", rest)
        total = sum(int(weight) for weight, _, _ in blanks)
        boxes = [_moodle_blank(int(weight) / total, kind, body) for weight, kind, body in blanks]
        solution, _ = _moodle_field(question.find("generalfeedback"))
        groups[-1].questions.append(Question(shown(question.findtext("name/text")), rest, boxes, solution, images))
    return groups


def _moodle_field(element):
    files = {f"@@PLUGINFILE@@/{each.get('name')}": base64.b64decode(each.text) for each in element.findall("file")}
    markup = element.findtext("text")
    assert sources(markup) == list(files) and markup.count("@@PLUGINFILE@@") == len(files)
    for svg in files.values():
        assert parse(svg).tag == "svg"
    return markup, list(files.values())


def _moodle_blank(share, kind, body):
    alternatives = []
    for each in re.split(r"(?<!\\)(?<!&amp;)~", body):
        credit, answer, feedback = re.fullmatch(r"(=|%0%)(.+?)(?:(?<![\\&])(?<!&amp;)#(.*))?", each).groups("")
        decoded = [html.unescape(text).replace("\\}", "}").replace("\\#", "#") for text in (answer, feedback)]
        alternatives.append((decoded[0], share * (credit == "="), shown(decoded[1])))
    assert any(credit for _, credit, _ in alternatives)
    if kind == "MCV":
        options = {shown(option): (credit, feedback) for option, credit, feedback in alternatives}
        return Box(options.__getitem__, list(options))
    bands = [[float(n) for n in re.fullmatch(f"({NUMBER}):({NUMBER})", each[0]).groups()] for each in alternatives]
    right = [band for band, (_, credit, _) in zip(bands, alternatives, strict=True) if credit]
    assert bands[: len(right)] == right
    assert all(abs(wrong - key) > a + b for wrong, a in bands[len(right) :] for key, b in right)

    def mark(typed):
        for (centre, width), (_, credit, feedback) in zip(bands, alternatives, strict=True):
            if centre - width <= float(typed) <= centre + width:
                return credit, feedback
        return 0, ""

    return Box(mark)


def canvas(content):
    files, manifest = unzip(content)
    (path,) = manifest.xpath("//resource[@type='imsqti_xmlv1p2']/file/@href")
    quiz = parse(files[path])
    idents = quiz.xpath("//item/@ident | //section/@ident")
    assert len(set(idents)) == len(idents)
    groups = []
    for section in quiz.xpath("assessment/section/section"):
        assert section.findtext("selection_ordering/selection/selection_number") == "1"
        points = float(section.findtext("selection_ordering/selection/selection_extension/points_per_item"))
        groups.append(Group(section.get("title"), points, [_canvas_item(each, files) for each in section.iter("item")]))
    return groups


def canvas_settings(content):
    files, _ = unzip(content)
    (path,) = [name for name in files if name.endswith("/assessment_meta.xml")]
    return {each.tag: each.text for each in parse(files[path])}


def _canvas_item(item, files):
    (asked,) = item.xpath("presentation/material/mattext[@texttype='text/html']/text()")
    assert len(asked.encode()) < 16 * 1024 and "<svg" not in asked and not item.xpath(".//vargt")
    images = [files[unquote(source).removeprefix("$IMS-CC-FILEBASE$/")] for source in sources(asked)]
    feedback = {each.get("ident"): each.findtext(".//mattext") for each in item.iter("itemfeedback")}
    assert set(item.xpath(".//@linkrefid")) == set(feedback)
    (kind,) = item.xpath(".//qtimetadatafield[fieldlabel='question_type']/fieldentry/text()")
    if kind == "numerical_question":
        assert item.xpath("count(presentation/response_str/render_fib[@fibtype='Decimal'])") == 1
        # Whatever a condition scores, Canvas makes it a right answer, with a margin of high minus key.
        keys = [(Decimal(e.findtext("varequal")), Decimal(e.findtext("and/varlte"))) for e in item.iter("or")]
        bands = [(2 * key - high, high) for key, high in keys]
        assert [low for low, _ in bands] == [Decimal(low) for low in item.xpath(".//vargte/text()")]
        box = Box(lambda typed: (any(low <= Decimal(typed) <= high for low, high in bands), ""), bands=bands)
    else:
        assert kind == "multiple_choice_question"
        (right,) = item.xpath(".//respcondition[setvar='100']//varequal/text()")
        options = {
            shown(each.findtext(".//mattext")): (ident == right, shown(feedback.get(f"{ident}_fb", "")))
            for each in item.iter("response_label")
            if (ident := each.get("ident"))
        }
        box = Box(options.__getitem__, list(options))
    return Question(item.get("title"), asked, [box], feedback["general_fb"], images, item.get("ident"))


def qti21(content):
    files, manifest = unzip(content)
    (path,) = manifest.xpath("//resource[@type='imsqti_test_xmlv2p1']/@href")
    groups = []
    for section in parse(files[path]).iter("assessmentSection"):
        assert section.find("selection").get("select") == "1"
        items = [parse(files[each.get("href")]) for each in section.iter("assessmentItemRef")]
        (points,) = {float(item.findtext("outcomeDeclaration[@identifier='MAXSCORE']//value")) for item in items}
        groups.append(Group(section.get("title"), points, [_qti_item(item, points, files) for item in items]))
    return groups


def _qti_item(item, points, files):
    assert not item.xpath(".//svg | .//figure | .//@style | itemBody/img | .//equal[@toleranceMode!='absolute']")
    assert item.findtext("outcomeDeclaration[@identifier='SCORE']/defaultValue/value") == "0"
    feedback = {each.get("identifier"): _markup(each) for each in item.iter("modalFeedback")}
    assert all(source in files for source in sources(feedback["WORKING"]))
    keys = {each.get("identifier"): each.findtext("correctResponse/value") for each in item.iter("responseDeclaration")}

    def box(interaction):
        options = {shown(_markup(each)): each.get("identifier") for each in interaction.iter("simpleChoice")}

        def mark(typed):
            state = {interaction.get("responseIdentifier"): options.get(typed, typed)}
            _run(item.find("responseProcessing"), state, keys)
            assert "WORKING" in state["FEEDBACK"]
            messages = [shown(feedback[name]) for name in state["FEEDBACK"] if name != "WORKING"]
            return float(state["SCORE"]) / points, re.sub(r"^\([a-z]+\) ", "", "".join(messages))

        return Box(mark, list(options))

    boxes = [box(each) for each in item.iter("textEntryInteraction", "choiceInteraction")]
    asked = _markup(item.find("itemBody"))
    images = [files[source] for source in sources(asked)]
    return Question(item.get("title"), asked, boxes, feedback["WORKING"], images, item.get("identifier"))


def _markup(element):
    return etree.tostring(element, encoding="unicode", with_tail=False)


def _run(rules, state, keys):
    for rule in rules:
        if rule.tag == "setOutcomeValue":
            state[rule.get("identifier")] = _evaluate(rule[0], state, keys)
        else:
            assert [each.tag for each in rule] == ["responseIf"] + ["responseElseIf"] * (len(rule) - 1)
            _run(next((each[1:] for each in rule if _evaluate(each[0], state, keys)), []), state, keys)


def _evaluate(node, state, keys):
    operands = [_evaluate(each, state, keys) for each in node]
    match node.tag, operands:
        case "baseValue", _:
            return node.text
        case "variable" | "correct", _:
            return (state if node.tag == "variable" else keys).get(node.get("identifier"))
        case "equal", [first, second]:
            below, above = map(float, node.get("tolerance").split())
            return second is not None and float(first) - below <= float(second) <= float(first) + above
        case "match", [first, second]:
            return first == second
        case "or", _:
            return any(operands)
        case "sum", _:
            return sum(map(float, operands))
        case "multiple", _:
            return [name for each in operands for name in (each if isinstance(each, list) else [each])]
    raise AssertionError(node.tag)


def blackboard(*contents):
    groups = {}
    for content in contents:
        *lines, last = content.decode("ascii").split("\r\n")
        assert not last and 0 < len(lines) <= 250
        for line in lines:
            kind, asked, *rest = line.split("\t")
            assert line.replace("\t", "").isprintable() and "<img" not in asked
            name = shown(asked).split()[0]
            question = Question(name, asked, [_blackboard_box(kind, rest)])
            groups.setdefault(name, Group(name, None, [])).questions.append(question)
    return list(groups.values())


def _blackboard_box(kind, fields):
    if kind == "NUM":
        key, width = map(Decimal, fields)
        return Box(
            lambda typed: (abs(float(typed) - float(key)) <= float(width), ""), bands=[(key - width, key + width)]
        )
    assert kind == "MC" and sorted(fields[1::2]) == ["correct"] + ["incorrect"] * (len(fields) // 2 - 1)
    assert not any(option[0] in '=+-@"' for option in fields[::2])
    options = {shown(each): (verdict == "correct", "") for each, verdict in zip(fields[::2], fields[1::2], strict=True)}
    return Box(options.__getitem__, list(options))
