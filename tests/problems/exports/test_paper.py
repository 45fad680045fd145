import io
import re
from functools import partial

import openpyxl
import pypdfium2
import pytest
import typst

import problems
from problems.exports import Student, export, paper
from problems.exports.key_file import read_key_file
from problems.exports.paper.binding import bind
from problems.exports.question_set import Dealt
from problems.quiz import Quiz
from problems.variant import SolutionItem, Term
from tests.problems.samples import column, force

SEED = 7_654_321_987_654_321
MARGIN = 20 / 25.4 * 72
AWKWARD = '=A & <b> } #panic("x") ~ $x$ *y* _z_ \\ @r // 1 0 R'


def quiz_of(*templates, **fields):
    return Quiz(**{"title": "Midterm", **fields}, question=[{"template": name, "points": 4} for name in templates])


def texts(pdf):
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(pdf)]


def overhang(pdf):
    """How far any text passes the right margin, in points."""
    pages = [(page.get_width(), page.get_textpage()) for page in pypdfium2.PdfDocument(pdf)]
    return max(text.get_rect(n)[2] - width + MARGIN for width, text in pages for n in range(text.count_rects()))


def set_variants(*variants):
    quiz = quiz_of(*(each.template for each in variants))
    return paper.export(quiz, SEED, [[Dealt(each, 4) for each in variants]], [], "a4", False, lambda _: None)


@pytest.fixture
def no_fonts(monkeypatch):
    monkeypatch.setattr(typst, "Fonts", partial(typst.Fonts, include_system_fonts=False))


@pytest.fixture(scope="module")
def exam():
    students = [Student(student_id="007", name="Zoë Ångström"), Student(username="=cmd", name=AWKWARD)]
    quiz = quiz_of("beams.overhang", "columns.rectangular", "trusses.roof-sections", title=AWKWARD)
    return export(quiz, "pdf", variants=3, seed=SEED, students=students)


def test_each_form_starts_a_sheet_and_has_its_code_and_number_on_every_page(exam):
    forms, pages = read_key_file(exam.companions["-key.json"]).forms, texts(exam.content)
    footers = [re.search(r"Form (\S+) (?:(?!Form ).)*Page (\d) of (\d)", page).groups() for page in pages]
    assert footers == [(form.code, str(number), "4") for form in forms for number in (1, 2, 3, 4)]
    assert "Use this page for more working" in pages[3]


def test_titles_and_names_stay_text(exam):
    pages = texts(exam.content)
    assert "Zoë Ångström" in pages[0] and "007" in pages[0]
    assert AWKWARD.replace(" ", "") in pages[0].replace(" ", "")
    assert pypdfium2.PdfDocument(exam.content).get_metadata_value("Title") == AWKWARD
    rows = list(openpyxl.load_workbook(io.BytesIO(exam.companions["-answers.xlsx"])).active.iter_rows())
    assert [cell.value for cell in rows[0][:6]] == ["student_id", "username", "name", "form", "Q1a", "Q1b"]
    assert (len(rows), rows[1][0].value, rows[2][2].value, rows[2][2].data_type) == (4, "007", AWKWARD, "s")


def test_the_seed_is_with_the_key_and_nowhere_that_students_look(exam):
    key = read_key_file(exam.companions["-key.json"])
    assert key.seed == SEED and str(SEED) in texts(exam.companions["-key.pdf"])[0]
    for pdf in (exam.content, exam.companions["-solutions.pdf"]):
        shown = " ".join(texts(pdf)) + pdf.decode("latin-1")
        for seed in (SEED, *(each.variant.seed for form in key.forms for each in form.questions)):
            assert str(seed) not in shown


def test_answers_are_in_the_key_and_solutions_but_not_in_the_exam():
    made = set_variants(problems.generate(column, 0), problems.generate(force, 0))
    exam, key = " ".join(texts(made.content)), texts(made.companions["-key.pdf"])[0]
    assert "Least stress (compression positive)" in exam and "A. Yes B. No" in exam and "14 MPa" not in exam
    assert "Q1b Greatest stress 14 MPa ± 0.14" in key and "Q2g Does it slip? B: No" in key
    assert "450000mm³" in texts(made.companions["-solutions.pdf"])[0].replace(" ", "")


def test_joints_are_not_given_other_letters(exam):
    variant = read_key_file(exam.companions["-key.json"]).forms[0].questions[2].variant
    (joints,) = (part for part in variant.parts if part.type == "choice")
    assert f"only unknown? {' '.join(joints.options)} Choice" in texts(exam.content)[2]


@pytest.mark.usefixtures("no_fonts")
@pytest.mark.parametrize("half", [0, 1])
def test_every_template_prints_within_the_margins_on_a_machine_without_fonts(half):
    names = list(problems.templates())[half::2]
    made = export(quiz_of(*names, units=("si", "us")[half]), "pdf", variants=1, seed=SEED)
    assert made.warnings == ()
    assert len(re.findall(r"Question \d+", " ".join(texts(made.content)))) == len(names)
    assert max(map(overhang, [made.content, made.companions["-solutions.pdf"]])) < 4  # a slanted letter's lean


@pytest.mark.usefixtures("no_fonts")
def test_a_figure_keeps_its_labels_and_its_page_without_fonts():
    made = export(quiz_of("beams.overhang"), "pdf", variants=1, seed=SEED, paper_size="letter")
    variant = read_key_file(made.companions["-key.json"]).forms[0].questions[0].variant
    labels = re.findall(r">([^<]+)</text>", variant.figure)
    assert labels and all(label in texts(made.content)[0] for label in labels)
    assert pypdfium2.PdfDocument(made.content)[0].get_size() == (612, 792)


@pytest.mark.usefixtures("no_fonts")
def test_a_script_that_no_font_has_is_reported():
    students = [Student(name="Иван Παπαδάκης"), Student(name="王小明")]
    (warning,) = export(quiz_of("beams.overhang"), "pdf", seed=SEED, students=students).warnings
    assert "“王小明”" in warning and "Иван" not in warning


def test_long_equations_break_or_shrink_to_fit():
    variant = problems.generate(column, 0)
    long_sum = ("+", *[("*", "P", "e")] * 30)
    working = variant.working | {
        "M": Term(value=1, unit="kN*m", formula=long_sum),
        "F": Term(value=1, unit="kN", formula=("/", long_sum[:9], "b")),
    }
    solution = tuple(SolutionItem(text="", step=step) for step in "MF")
    made = set_variants(variant.model_copy(update={"working": working, "solution": solution}))
    assert texts(made.companions["-solutions.pdf"])[0].count("180") == 1 + 30 + 8  # the statement has one
    assert overhang(made.companions["-solutions.pdf"]) < 1


def test_a_drawn_part_is_blank_in_the_exam_and_drawn_in_the_key(monkeypatch):
    part = next(each for each in problems.generate("beams.draw-simple", 0).parts if each.type == "diagram")
    asked, svg = set(), type(part).svg

    def noted(self, *, key=False, tension_side):
        asked.add((key, tension_side))
        return svg(self, key=key, tension_side=tension_side).replace("</svg>", f"<text y='9'>key={key}</text></svg>")

    monkeypatch.setattr(type(part), "svg", noted)
    made = export(quiz_of("beams.draw-simple"), "pdf", variants=1, seed=SEED, tension_side=True)
    assert asked == {(False, True), (True, True)}
    assert re.findall(r"key=\w+", " ".join(texts(made.content))) == ["key=False"] * 2
    assert re.findall(r"key=\w+", " ".join(texts(made.companions["-key.pdf"]))) == ["key=True"] * 2
    assert any("from 0 to 1" in step for step in made.steps)


def test_batches_give_the_same_pages_as_one_run(monkeypatch):
    quiz, shares = quiz_of("beams.overhang", title=AWKWARD), []
    whole = export(quiz, "pdf", variants=5, seed=SEED)
    monkeypatch.setattr(paper, "BATCH", 2)
    bound = export(quiz, "pdf", variants=5, seed=SEED, advance=shares.append)
    assert shares == pytest.approx([0.4, 0.4, 0.2])
    assert texts(bound.content) == texts(whole.content)
    assert texts(bound.companions["-solutions.pdf"]) == texts(whole.companions["-solutions.pdf"])
    assert pypdfium2.PdfDocument(bound.content).get_metadata_value("Title") == AWKWARD


def test_a_bound_file_needs_no_repair():
    pdf = bind([typst.compile(source, pdf_tags=False) for source in (b"one", b"two #pagebreak() three")])
    assert texts(pdf) == ["one", "two", "three"]
    assert pypdfium2.raw.FPDF_DocumentHasValidCrossReferenceTable(pypdfium2.PdfDocument(pdf))


def test_forms_that_are_alike_are_reported():
    same = [[Dealt(problems.generate(column, 0), 4)]] * 2
    made = paper.export(quiz_of("test.sample"), SEED, same, [], "a4", False, lambda _: None)
    assert made.warnings[0].startswith("Only 1 of the 2 forms differ")
    assert len({form.code for form in read_key_file(made.companions["-key.json"]).forms}) == 2
