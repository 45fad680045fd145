"""What each file holds, shows and owns up to."""

import re
import struct
from io import BytesIO
from zipfile import ZipFile

import pytest
import typst

import problems
from problems.drawn_parts.base import DrawnPart
from problems.exports.formats import ExportError
from problems.exports.lms.raster import as_png
from problems.exports.question_set import deal
from problems.quiz import Quiz
from problems.variant import ChoicePart, Mistake, SolutionItem
from tests.problems import samples
from tests.problems.exports.lms import cases, readers
from tests.problems.exports.lms.cases import CHOICE, FORMATS, SPLIT, WHOLE, export, number, questions, read, variant

AWKWARD = '=1 & <b>a</b> x<y } # ~ $$z$$ \\(w\\) \\} / // "q" \'s ]]> {1:NUMERICAL:=5} &amp; 梁 مرحبا @@PLUGINFILE@@/'


class Drawing(DrawnPart):
    """An export never opens a drawing."""

    editor = read = mark = right_drawing = svg = lambda *_: pytest.fail("a drawing was opened")


DRAWING = Drawing(id="shear", label="Shear force diagram", answer="Two steps.")


def unpacked(exported):
    if exported.suffix != ".zip":
        return exported.content
    with ZipFile(BytesIO(exported.content)) as archive:
        return b"".join(name.encode() + archive.read(name) for name in archive.namelist())


def labelled(text):
    figure = samples.sketch()
    figure.label((50, 0), text)
    return figure.svg()


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("ending", ["", " \\", " &", "\x00\x0b\t\r\n\ud800\uffff"])
def test_words_stay_words(format, ending):
    words = AWKWARD + ending
    seen = AWKWARD + ending * ending.isprintable()
    options = (words, "a &", "%100%b", "-c")
    parts = (
        number(5, 0.05).model_copy(
            update={"label": words, "mistakes": (Mistake.model_construct(value=9, message=words),)}
        ),
        ChoicePart.model_construct(id="pick", label=words, options=options, answer="a &", reasons={words: words}),
    )
    solution = (SolutionItem.model_construct(text=words, words=words),)
    figure = {"figure": labelled("A").replace("A line.", "\x0b"), "figure_description": words}
    awkward = variant(*parts, title=words, statement=words, solution=solution, **figure)
    title = words.replace("\ud800", "")
    groups = read(format, export(format, questions([awkward], title=title)))
    asked = [each for group in groups for each in group.questions]
    size, pick = [box for each in asked for box in each.boxes]
    assert all(each.words.count(seen) >= 3 for each in asked)
    assert pick.options == [seen, "a &", "%100%b", "-c"]
    assert [bool(pick.mark(option)[0]) for option in pick.options] == [False, True, False, False]
    assert size.mark("5")[0] and not size.mark("9")[0]
    if format != "blackboard":
        assert seen in asked[0].name and seen in readers.shown(asked[0].solution) and pick.mark(seen)[1] == seen
        assert readers.page(asked[0].markup).find(".//img").get("alt").strip() == seen
    if format in WHOLE:
        assert size.mark("9")[1] == seen
    if format == "moodle":
        assert groups[0].name == f"Freebody: {seen} > Q1 (1 point) {seen}"


@pytest.mark.parametrize("title", ["top", "$system$", "/", "<" * 200])
def test_any_title_is_one_moodle_category(title):
    (group,) = read("moodle", export("moodle", questions([variant()], title=title)))
    assert group.name.startswith(f"Freebody: {title[:40]}") and group.name.endswith(" > Q1 (1 point) Sample")


@pytest.mark.parametrize("format", FORMATS)
def test_the_same_questions_give_the_same_bytes_and_no_seed(format):
    quiz = Quiz(title="Beams", question=[{"template": "beams.overhang"}, {"topic": "concepts"}])
    dealt = deal(quiz, 2, cases.SEED)
    exported = export(format, dealt)
    assert exported == export(format, deal(quiz, 2, cases.SEED)) and exported.steps
    if exported.suffix == ".zip":
        assert {each.date_time for each in ZipFile(BytesIO(exported.content)).infolist()} == {(1980, 1, 1, 0, 0, 0)}
    for seed in (cases.SEED, *[each.variant.seed for form in dealt.forms for each in form]):
        assert not re.search(f"{seed}|{seed:x}".encode(), unpacked(exported))


@pytest.mark.parametrize("format", FORMATS)
def test_nothing_that_a_student_sees_depends_on_the_key_or_the_seed(format):
    def seen(key, right, seed):
        parts = number(key, 0.5), CHOICE.model_copy(update={"answer": right})
        groups = read(
            format,
            export(format, questions([variant(*parts, seed=seed, figure=labelled("A"), figure_description="A")])),
        )
        return [(g.name, q.name, q.ident, q.markup, q.images) for g in groups for q in g.questions]

    assert seen(0, "Yes", 1) == seen(-123.456789012, "No", 2)


def test_a_moodle_box_is_as_wide_for_any_key():
    def width(key):
        content = export("moodle", questions([variant(number(key, 0.5))])).content.decode()
        return max(map(len, re.findall(r"[=%]([-+.e\d]+):", content)))

    assert width(0) == width(12) == width(-123.456789012)


@pytest.mark.parametrize("format", ["canvas", "qti21"])
def test_another_export_does_not_overwrite_this_one(format):
    def idents(seed):
        dealt = deal(Quiz(title="Bars", question=[{"template": "bars.extension", "count": 2}]), 2, seed)
        return [each.ident for group in read(format, export(format, dealt)) for each in group.questions]

    both = idents(1) + idents(2)
    assert len(set(both)) == len(both)


@pytest.mark.parametrize("format", ["moodle", "canvas", "qti21"])
@pytest.mark.parametrize("points", [0.25, 1.0, 1.5, 6.0])
def test_parts_share_the_points_equally(format, points):
    groups = read(format, export(format, questions([variant()], points=points)))
    boxes = [(group.points, box) for group in groups for box in group.questions[0].boxes]
    earned = [worth * box.mark(key)[0] for (worth, box), key in zip(boxes, ["10", "14", "6"], strict=True)]
    assert earned == pytest.approx([points / 3] * 3)


def test_a_moodle_question_has_its_points_as_its_mark_where_whole_weights_allow():
    assert export("moodle", questions([variant()], points=6.0)).content.count(b"{2:NUMERICAL:") == 3


@pytest.mark.parametrize("format", SPLIT)
def test_each_part_stands_alone_with_the_numbers_of_its_own_variant(format):
    pool = [
        variant(number(n, 0.1), number(2 * n, 0.1, id="Z", label="Twice that"), statement=f"Take {n}.") for n in (3, 5)
    ]
    first, second = read(format, export(format, questions(pool)))
    for group, times, letter in ((first, 1, "a"), (second, 2, "b")):
        for asked, given in zip(group.questions, (3, 5), strict=True):
            assert f"Take {given}. (a) Size (b) Twice that Here, answer only part ({letter})." in asked.words
            assert asked.boxes[0].mark(str(times * given))[0]


@pytest.mark.parametrize("format", FORMATS)
def test_a_topic_may_mix_templates_with_different_numbers_of_parts(format):
    def with_parts(count):
        parts = [number(10 * count + n, 0.1, id=f"F_{n}") for n in range(count)]
        return variant(*parts, template=f"beams.with-{count}")

    exported = export(format, questions([with_parts(2), with_parts(5), with_parts(3)], points=3.0))
    groups = read(format, exported)
    boxes = [box for group in groups for each in group.questions for box in each.boxes]
    keys = [key for key in range(60) for box in boxes if box.mark(str(key))[0]]
    assert keys == [20, 21, 30, 31, 32, 50, 51, 52, 53, 54]
    assert [group.points for group in groups] == {"canvas": [1.5, 1.5], "blackboard": [None, None]}.get(format, [3])
    assert any("2 to 5 parts" in line for line in exported.omissions) == (format in SPLIT)


@pytest.mark.parametrize("format", FORMATS)
def test_a_drawing_is_left_out_and_named(format):
    mixed, drawn = variant(DRAWING, number(5, 0.05)), variant(DRAWING)
    exported = export(format, questions([mixed, mixed], [drawn, drawn], [drawn, variant(CHOICE)]))
    first, third = read(format, exported)
    assert (len(first.questions), len(third.questions)) == (2, 1)
    assert "(a) Shear force diagram (draw this on paper; it is not marked here)" in first.questions[0].words
    assert first.questions[0].boxes[0].mark("5")[0] == 1
    named = [line for line in exported.omissions if "“Shear force diagram”" in line and "cannot mark a drawing" in line]
    assert [line.split(" (")[0] for line in named] == ["Question 1", "Question 2", "Question 3"]
    assert "Question 2, with its 1 point: it is all drawing." in exported.omissions


@pytest.mark.parametrize("format", FORMATS)
def test_a_quiz_of_nothing_but_drawings_is_refused(format):
    with pytest.raises(ExportError, match="every part of this quiz is a drawing"):
        export(format, questions([variant(DRAWING)]))


@pytest.mark.parametrize("format", FORMATS)
def test_rules_that_are_not_carried_are_named(format):
    assert not any("rules" in line for line in export(format, questions([variant()])).omissions)
    assert "tries and try_penalty" in export(format, questions([variant()], tries=2, try_penalty=10.0)).omissions[-1]


def test_solutions_that_are_withheld_stay_so():
    exam = questions([variant()], points=2.5, attempts=0, time_limit=45, release={"answers": "closed"})
    settings = readers.canvas_settings(export("canvas", exam).content)
    assert settings.items() >= {"allowed_attempts": "-1", "time_limit": "45", "points_possible": "2.5"}.items()
    assert settings["hide_results"] == "always"
    assert "hide_results" not in readers.canvas_settings(export("canvas", questions([variant()])).content)
    assert b'showFeedback="false"' in unpacked(export("qti21", exam))
    assert b'maxTime="2700"' in unpacked(export("qti21", exam))


def test_the_worked_solution_has_its_steps_tables_and_figures():
    section = problems.generate("sections.two-moduli", 1)
    for format in WHOLE:
        solution = readers.page(cases.question(format, section).solution)
        assert len(solution.findall(".//img")) == sum(bool(item.figure) for item in section.solution) > 0
        assert solution.findall(".//mfrac") and solution.findall(".//th")
    exported = export("canvas", questions([section]))
    assert len([name for name in readers.unzip(exported.content)[0] if name.endswith(".png")]) == 1
    assert any("solutions' figures" in line for line in exported.omissions)
    assert "= 450 000 mm³" in readers.shown(cases.question("canvas", variant()).solution)


def test_canvas_gets_a_png_at_twice_the_size_shown():
    asked = cases.question("canvas", problems.generate("beams.overhang", 1))
    (png,), image = asked.images, readers.page(asked.markup).find(".//img")
    assert png[1:4] == b"PNG"
    assert struct.unpack(">II", png[16:24]) == (2 * int(image.get("width")), 2 * int(image.get("height")))


def test_labels_are_drawn_on_a_machine_without_fonts(monkeypatch):
    own = typst.Fonts(include_system_fonts=False)
    monkeypatch.setattr(typst, "Fonts", lambda: own)
    one, other = as_png([labelled("12 kN"), labelled("34 kN")])
    assert one != other


def test_a_text_that_canvas_would_discard_is_refused():
    with pytest.raises(ExportError, match=r"question 1 \(test.sample\) is too long for Canvas"):
        export("canvas", questions([variant(statement="梁" * 6000)]))


def test_blackboard_gets_250_lines_to_a_file_with_figures_in_words():
    drawn = variant(figure=labelled("A"), figure_description="A level line.")
    exported = export("blackboard", questions([drawn] * 90, points=6.0))
    assert list(exported.companions) == ["-2.txt"]
    groups = read("blackboard", exported)
    assert [(group.name, len(group.questions)) for group in groups] == [("[Q1.1]", 90), ("[Q1.2]", 90), ("[Q1.3]", 90)]
    assert "A level line." in groups[0].questions[0].words
    assert any("[Q1.1] to [Q1.3]: 2 points" in step for step in exported.steps)
    assert any("Figures, in question 1" in line for line in exported.omissions)
