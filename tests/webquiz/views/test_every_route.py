"""Every route of the pages, by every method, as every role. tests/webquiz/api does the same for the API."""

import pytest

import problems.html
from tests.webquiz import databases, sample_course
from webquiz.services.building import quizzes
from webquiz.services.sitting import scoring

ROLES = ("nobody", "ada", "bob", "gone", "tam", "prof", "rival")
STAFF = {"tam", "prof"}
ALLOWED = (
    (set(ROLES), "static health.healthz reading.reading auth.sign_in auth.sign_out joining.join"),
    (set(ROLES) - {"nobody"}, "account.page courses.home courses.listing"),
    ({"prof", "rival"}, "courses.create"),
    (
        {"ada", "bob", *STAFF},
        """courses.course attempts.briefing attempts.start practice.home practice.own_map practice.start
        tokens.listing tokens.create""",
    ),
    (
        {"ada"},
        """attempts.summary attempts.question attempts.submit attempts.save attempts.hand_in practice.problem
        practice.play""",
    ),
    ({"ada", "prof"}, "tokens.revoke"),
    (
        STAFF,
        """quizzes.listing quizzes.overview quizzes.file quizzes.preview bank.browse bank.preview quiz_exports.formats
        quiz_exports.export people.listing people.issue person.page person.password person.extra_time
        extensions.listing extensions.one gradebook.scores gradebook.export gradebook.audit gradebook.paper
        gradebook.paper_score results.of_class results.questions results.attempt results.question results.override
        results.reopen""",
    ),
    (
        {"prof"},
        """quizzes.load quizzes.act builder.new builder.edit bank.add courses.settings people.add people.code
        person.details person.role person.drop roster.preview roster.confirm gradebook.remove_paper
        gradebook.remove_paper_score regrades.regrade
        regrades.undo practice.switch""",
    ),
    (set(), "setup.first_run trials.start trials.problem trials.play"),  # used up, or only in the demo
)
WHO = {endpoint: who for who, endpoints in ALLOWED for endpoint in endpoints.split()}
LAST = ("practice.start", "auth.sign_out")
# Enough to get past a check of the form, so that a check of the role cannot hide behind one.
FORM = {"action": "duplicate", "format": "json", "variants": "1", "topic": "shafts", "state": "on"}


@pytest.fixture
def busy(db, school):
    return sample_course.fill(db, school)


def walk(app, person, ids):
    """Pages come first, since a POST may change what the next request finds."""
    token = person.token()
    calls = [(rule, method) for rule in app.url_map.iter_rules() for method in rule.methods - {"HEAD", "OPTIONS"}]
    for rule, method in sorted(calls, key=lambda call: (call[1], call[0].endpoint in LAST, -len(call[0].rule))):
        form = FORM | {"csrf_token": token} if method == "POST" else None
        path = sample_course.address(app, rule, ids)
        yield rule, lambda path=path, method=method, form=form: person.client.open(path, method=method, data=form)


def test_every_route_has_a_rule(app):
    assert set(WHO) == set(app.view_functions)


@pytest.mark.parametrize("role", ROLES)
def test_each_role_reaches_only_its_own(app, db, visit, busy, role):
    variants = [scoring.dealt(question) for each in (busy.attempt, busy.running) for question in each.questions]
    secrets = [str(variant.seed) for variant in variants]
    secrets += [f"<dd>{problems.html.prose(problems.html.answer(part))}</dd>" for part in variants[0].parts]
    secrets += [problems.html.equation(variants[0], part.id) for part in variants[0].parts]
    seen = set()
    for rule, send in walk(app, visit(None if role == "nobody" else role), busy.ids):
        before = role in WHO[rule.endpoint] or databases.contents(db.get_bind())
        with send() as page:
            turned_away = page.status_code == 404 or (page.location or "").startswith("/sign-in")
            assert page.status_code < 500 and not (page.mimetype == "text/html" and "<b>{{" in page.text), rule
            seen |= {secret for secret in secrets if secret in page.text}
        if role in WHO[rule.endpoint]:
            assert not turned_away or rule.endpoint == "auth.sign_out", rule
        else:
            assert turned_away, rule
            assert rule.endpoint == "setup.first_run" or databases.contents(db.get_bind()) == before, rule
    assert bool(seen) == (role in STAFF)


def test_ids_from_another_course_do_not_work_under_ones_own(app, db, school, visit, busy):
    theirs = quizzes.add_quiz(db, school.other, school.quiz.rules)
    own = {"course_id": school.other.id, "quiz_id": theirs.id}
    mixed = 0
    for rule, send in walk(app, visit("rival"), busy.ids | own):
        if rule.arguments & set(own) and rule.arguments - {*own, "template_id"}:
            assert send().status_code == 404, rule
            mixed += 1
    assert mixed > 10
