import json
from io import BytesIO
from zipfile import ZipFile

import pypdfium2
import pytest

from problems import exports
from problems.quiz import Question
from webquiz.services.building import quiz_exports
from webquiz.storage.models import Enrolment
from webquiz.views.attachments import file_stem

EXPORT = "/quizzes/1/export"


DIGITAL = [name for name in exports.FORMATS if name != "pdf"]


def test_the_report_tells_all_and_the_download_matches_it(prof, press, fields, words, add_quiz):
    quiz = add_quiz(question=[Question(template="trusses.free-body-joint")], time_limit=20)
    for format in DIGITAL:
        assert f'name="format" value="{format}"' in prof.get("/quizzes/2/export").text
        report = prof.post("/quizzes/2/export", format=format, variants="2")
        made = exports.export(quiz.rules, format, variants=2, seed=int(fields(report)["seed"]))
        assert made.omissions or format == "json"
        for line in (str(made.seed), *made.steps, *made.omissions, *made.warnings):
            assert " ".join(line.split()) in words(report)
        download = press(report, "")
        assert download.headers["Content-Disposition"] == f"attachment; filename=quiz-2-{format}{made.suffix}"
        assert download.data == made.content


def test_a_named_form_for_each_student_still_in_the_course(db, school, prof, press):
    db.get(Enrolment, (1, school.bob.id)).dropped = True
    db.commit()
    report = prof.post(EXPORT, format="pdf", variants="2", roster="on", paper_size="letter", seed="5")
    assert "can be guessed" in report.text
    with ZipFile(BytesIO(press(report, "").data)) as archive:
        key, paper = json.loads(archive.read("week-1-key.json")), pypdfium2.PdfDocument(archive.read("week-1.pdf"))
        assert archive.read("week-1-notes.txt").startswith(b"Seed: 5\nWarning:")
    assert [form["student"] and form["student"]["username"] for form in key["forms"]] == ["ada", None]
    assert paper[0].get_size() == (612, 792)


def test_a_quiz_changed_since_the_report_is_reported_again(prof, press):
    report = prof.post(EXPORT, format="json", variants="1")
    press(prof.get("/quizzes/1/edit"), "save", units="us")
    again = press(report, "")
    assert "nothing was downloaded" in again.text
    assert json.loads(press(again, "").data)[0]["units"] == "us"


def test_the_work_has_the_courses_convention_and_no_connection(db, school, prof, monkeypatch):
    school.course.tension_side = True
    db.commit()
    seen = []

    def export(quiz, format, **options):
        seen.append((db.get_bind().pool.checkedout(), options["tension_side"]))
        raise exports.ExportError("no ink")

    monkeypatch.setattr(exports, "export", export)
    for _ in range(3):  # a failure gives its turn back
        assert "no ink" in prof.post(EXPORT, format="pdf", roster="on").text
    assert seen == [(0, True)] * 3


def test_a_third_export_at_once_is_asked_to_wait(prof):
    with quiz_exports._RUNNING, quiz_exports._RUNNING:
        assert "busy with other exports" in prof.post(EXPORT, format="json").text


FAULTS = [
    ({"variants": "501"}, "up to 500 variants"),
    ({"variants": "0"}, "at least 1 variant"),
    ({"seed": "-4"}, "The seed must be a whole number"),
    ({"seed": "9" * 19}, "a seed is a whole number from 0"),
]


def test_a_refused_export_keeps_what_was_typed(prof, add_quiz):
    add_quiz(question=[Question(topic="beams", count=10)])
    for typed, message in FAULTS:
        page = prof.post("/quizzes/2/export", format="moodle", **typed)
        assert page.status_code == 422 and message in page.text and f'value="{next(iter(typed.values()))}"' in page.text


@pytest.mark.parametrize(
    ("title", "stem"),
    [
        ("Week 5: beams", "week-5-beams"),
        ('..\\a/"b"\r\n\u202e', "a-b"),
        ("CON", "quiz-con"),
        ("???", "quiz"),
        ("परीक्षा 1", "परीक्षा-1"),
        ("x" * 200, "x" * 50),
    ],
)
def test_a_safe_file_name(title, stem):
    assert file_stem(title) == stem
