import pytest
from typer.testing import CliRunner

from webquiz.cli import app as cli


def add(*arguments):
    return CliRunner().invoke(cli, ["add", *arguments])


@pytest.fixture(autouse=True)
def files(tmp_path):
    (tmp_path / "quiz.toml").write_text('title = "Week 1"\n[[question]]\ntopic = "friction"\ncount = 2\n')
    (tmp_path / "typo.toml").write_text('title = "Week 2"\n[[question]]\ntemplate = "friction.incline-rnage"\n')


def test_from_an_empty_folder_to_a_students_first_question(visit):
    assert add("course", "ME 101", "Statics", "--time-zone", "Asia/Kolkata").exit_code == 0
    password = add("user", "zoë", "--course", "me 101", "--name", "Zoë Ng").stdout.strip()
    assert add("quiz", "quiz.toml", "--course", "ME 101").exit_code == 0
    zoe = visit()
    course = zoe.sign_in("Zoë", password)
    assert "1 attempt" in course.text
    assert "Question 1 of 2" in zoe.send(course).text


def test_enrolling_a_known_user_keeps_their_password(school, visit):
    result = add("user", "ada", "--course", "DY1", "--instructor")
    assert (result.exit_code, result.stdout) == (0, "")
    assert visit("ada").get(f"/courses/{school.other.id}/quizzes").status_code == 200


def test_a_new_password_replaces_the_old(school, visit):
    password = add("password", "ada").stdout.strip()
    assert visit().sign_in("ada").status_code == 401
    assert visit().sign_in("ada", password).status_code == 200


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["course", "st1", "Again"], "already a course"),
        (["course", "X", " "], "A title must be"),
        (["course", "X", "Y", "--time-zone", "chicago"], "America/Chicago"),
        (["user", "a b", "--course", "ST1"], "no spaces"),
        (["user", "cy", "--course", "ST9"], "Courses: DY1, ST1"),
        (["user", "prof", "--course", "ST1", "--assistant"], "only instructor"),
        (["user", "cy", "--course", "ST1", "--assistant", "--instructor"], "not both"),
        (["password", "cy"], "no user 'cy'"),
        (["quiz", "quiz.toml", "--course", "ST1"], "already has a quiz"),
        (["quiz", "typo.toml", "--course", "ST1"], "did you mean 'friction.incline-range'?"),
        (["quiz", "absent.toml", "--course", "ST1"], "Cannot read absent.toml"),
    ],
)
def test_bad_input(school, arguments, words):
    result = add(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr
