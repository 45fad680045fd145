import pytest

from webquiz.api import OPERATIONS
from webquiz.services import access
from webquiz.services.enrolment import accounts, courses, people, slips, tokens
from webquiz.storage.models import Role

LADDER = {"template": "friction.ladder-force"}
# Each operation: the scope that it needs, whether it names something of the owner's, and its request.
REQUESTS = {
    "read_identity": (None, False, "GET", "/me", None),
    "list_quizzes": (None, False, "GET", "/quizzes", None),
    "list_templates": (None, False, "GET", "/templates", None),
    "list_scores": ("scores", False, "GET", "/scores", None),
    "read_gradebook": ("gradebook", False, "GET", "/gradebook", None),
    "draw_variant": ("variants", False, "POST", "/variants", LADDER),
    "list_variants": ("variants", False, "GET", "/variants", None),
    "read_variant": ("variants", True, "GET", "{variant}", None),
    "mark_answers": ("variants", True, "POST", "{variant}/submissions", {"answers": {}}),
    "list_submissions": ("variants", True, "GET", "{variant}/submissions", None),
    "start_attempt": ("attempts", False, "POST", "{quiz}/attempts", None),
    "read_attempt": ("attempts", True, "GET", "{attempt}", None),
    "read_question": ("attempts", True, "GET", "{attempt}/questions/1", None),
    "save_drafts": ("attempts", True, "PATCH", "{attempt}/questions/1/drafts", {"answers": {}}),
    "submit_answers": (
        "attempts",
        True,
        "POST",
        "{attempt}/questions/1/submissions",
        {"answers": {}, "allow_blank": True},
    ),
    "hand_in": ("attempts", True, "POST", "{attempt}/hand-in", None),
}


@pytest.fixture
def walk(school, program):
    """The status of every operation, aimed at a variant and an attempt of `owner`'s."""

    def statuses(client, owner):
        quiz = f"/quizzes/{school.quiz.id}"
        paths = {
            "quiz": quiz,
            "variant": f"/variants/{owner.post('/variants', LADDER).json['id']}",
            "attempt": f"/attempts/{owner.post(f'{quiz}/attempts').json['id']}",
        }
        sent = {
            name: client.send(verb, path.format(**paths), body) for name, (*_, verb, path, body) in REQUESTS.items()
        }
        return {name: "ok" if each.status_code < 300 else each.status_code for name, each in sent.items()}

    return statuses


def expected(scopes, *, owns):
    return {
        name: 403 if scope not in (None, *scopes) else 404 if owned and not owns else "ok"
        for name, (scope, owned, *_) in REQUESTS.items()
    }


STUDENT = ("variants", "attempts", "scores")
STAFF = (*STUDENT, "keys", "gradebook")


def test_every_operation_is_walked():
    assert set(REQUESTS) == {operation.name for operation in OPERATIONS}


@pytest.mark.parametrize("owner", ["ada", "prof"])
def test_every_operation_as_every_role(program, walk, owner):
    for username, scopes in (("ada", STUDENT), ("bob", STUDENT), ("tam", STAFF), ("prof", STAFF)):
        assert walk(program(username), program(owner)) == expected(scopes, owns=username == owner), username


def test_every_operation_with_one_scope(program, walk, prof):
    for scope in STAFF:
        assert walk(program("prof", scope), prof) == expected([scope], owns=True)


@pytest.mark.parametrize("username", ["rival", "ada"])
def test_a_token_of_another_course_reaches_nothing_of_this_one(db, school, program, walk, ada, username):
    courses.enrol(db, school.other, school.ada, Role.INSTRUCTOR)
    elsewhere = program(username, course=school.other)
    assert walk(elsewhere, ada) == expected(STAFF, owns=False) | {"start_attempt": 404}
    assert [elsewhere.get(path).json["items"] for path in ("/quizzes", "/scores", "/gradebook")] == [[], [], []]
    assert len(elsewhere.get("/variants").json["items"]) == 1


@pytest.mark.parametrize(
    ("end", "words"),
    [
        ("missing", "Send a token"),
        ("mistyped", "no such token"),
        ("revoked", "revoked"),
        ("expired", "expired"),
        ("dropped", "no longer in its course"),
        ("reset", "password"),
        ("changed", "password"),
        ("demo", "no such token"),
    ],
)
def test_every_operation_with_a_token_that_has_ended(db, school, program, walk, ada, clock, end, words):
    bob, place = program("bob", days=2), access.membership(db, school.bob, school.course.id)
    assert bob.get("/me").json["username"] == "bob"
    {
        "missing": lambda: setattr(bob, "secret", None),
        "mistyped": lambda: setattr(bob, "secret", bob.token.digest),
        "revoked": lambda: tokens.revoke(db, place, school.course.id, bob.token.id),
        "expired": lambda: clock.advance(days=2),
        "dropped": lambda: people.set_dropped(db, school.prof, place, True),
        "reset": lambda: slips.reset(db, access.membership(db, school.prof, school.course.id), place),
        "changed": lambda: accounts.choose_password(db, school.bob, "battery staple", "battery staple"),
        "demo": lambda: setattr(school.bob, "demo", True),
    }[end]()
    db.commit()
    assert set(walk(bob, ada).values()) == {401}
    assert words in (refusal := bob.get("/me")).json["detail"]
    assert refusal.headers["WWW-Authenticate"].startswith("Bearer ")


def test_a_demo_users_token_works_in_the_demo(db, school, program, make_app):
    school.bob.demo = True
    assert program("bob", at=make_app(demo=True)).get("/me").status_code == 200


def test_a_demoted_user_loses_keys_scores_and_what_they_drew(db, school, program, walk):
    tam = program("tam")
    variant = tam.post("/variants", LADDER, key="once").json
    preview = tam.post(f"/quizzes/{school.quiz.id}/attempts").json
    assert variant["key"]
    people.set_role(db, school.prof, access.membership(db, school.tam, school.course.id), Role.STUDENT)
    assert tam.get("/me").json["scopes"] == list(STUDENT)
    assert tam.get("/variants").json["items"] == []
    assert tam.get(f"/variants/{variant['id']}").status_code == 404
    assert tam.get(f"/attempts/{preview['id']}/questions/1").status_code == 404
    assert tam.post("/variants", LADDER, key="once").status_code == 422
    assert tam.post("/variants", LADDER).json["key"] is None
    assert walk(tam, tam) == expected(STUDENT, owns=True)


def test_a_cookie_is_no_token_and_a_token_is_no_cookie(app, visit, prof):
    assert visit("prof").get("/api/v1/me").status_code == 401
    page = app.test_client().get("/courses", headers={"Authorization": f"Bearer {prof.secret}"})
    assert page.location.startswith("/sign-in")
