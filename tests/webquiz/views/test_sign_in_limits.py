import pytest
from argon2 import PasswordHasher
from sqlalchemy import event, func, select

from webquiz.services import access, limits
from webquiz.services.enrolment import accounts, people, sign_in, slips
from webquiz.services.limits import Caller, TooFast
from webquiz.storage.admission import Tally
from webquiz.storage.models import Password

ROOM, HOME = "192.0.2.1", "198.51.100.7"


@pytest.fixture
def attempt(db, school, clock):
    """One try from a browser with no cookies: "in", "wrong", or the seconds to wait."""
    tries = iter(range(10**6))

    def outcome(username, password=None, address=ROOM):
        caller = Caller(address, f"browser {(number := next(tries))}", "secret")
        try:
            return "in" if sign_in.sign_in(db, caller, username, password or f"guess {number}", demo=False) else "wrong"
        except TooFast as refusal:
            return refusal.seconds

    return outcome


@pytest.mark.parametrize("username", ["ada", "nobody"])
def test_hammering_one_account_gets_a_wait_whether_or_not_it_exists(attempt, username):
    assert [attempt(username) for _ in range(12)] == ["wrong"] * 10 + [120, 120]


def test_hammering_spares_classmates_and_the_victim_elsewhere(attempt, school, clock):
    for _ in range(120):
        clock.advance(seconds=30)
        attempt("ada"), attempt("ada")
    assert attempt("ada", school.password) == 30
    assert attempt("bob", school.password) == attempt("ada", school.password, HOME) == "in"
    clock.advance(seconds=30)
    assert attempt("ada", school.password) == "in"


def test_one_account_from_many_addresses(attempt):
    assert [attempt("ada", address=f"192.0.2.{n}") for n in range(31)] == ["wrong"] * 30 + [60]


def test_one_password_on_many_accounts(attempt, school):
    assert [attempt(f"user{n}", "Winter2027") for n in range(21)] == ["wrong"] * 20 + [120]
    assert attempt("bob", school.password) == "in"


def test_an_address_past_its_limit_slows_guesses_and_still_lets_the_class_in(db, attempt, school):
    limits.count(db, [limits.Limit(Caller(ROOM, "", "secret").key("network", ROOM), 600, 6, weight=598)])
    assert [attempt("user1"), attempt("user2")] == ["wrong", "wrong"]
    assert [attempt("ada") for _ in range(3)] == [6, 6, 360]
    assert [attempt("bob"), attempt("bob"), attempt("bob", school.password)] == [6, 6, "in"]
    assert attempt("tam", address=HOME) == "wrong"


def test_a_reset_lets_the_victim_in_while_the_attack_goes_on(db, attempt, school):
    for _ in range(11):
        attempt("ada")
    tam = access.membership(db, school.tam, school.course.id)
    slip = slips.reset(db, tam, people.member(db, school.course.id, school.ada.id))
    assert [attempt("ada") for _ in range(11)] == ["wrong"] * 10 + [120]
    assert attempt("ada", slip.password) == "in"


def test_a_browser_that_has_been_the_victims_is_let_in_and_a_classmates_is_not(visit, school, clock):
    ada, bob = visit("ada"), visit("bob")
    ada.post("/sign-out"), bob.post("/sign-out")
    assert [bob.sign_in("ada", f"guess {n}").status_code for n in range(11)] == [401] * 10 + [429]
    assert "Sign out" in ada.sign_in("ada").text


def test_the_wait_is_told_plainly_and_answers_are_carried_through_it(visit, school, clock):
    person, typed = visit(), {"P": "12.5 kN"}
    page = person.get("/sign-in")
    for _ in range(11):
        page = person.send(page, typed, username="ada", password="wrong", next="/attempts/1/questions/1")
    assert (page.status_code, page.headers["Retry-After"]) == (429, "120")
    assert "Wait 2 minutes" in page.text
    clock.advance(minutes=2)
    assert person.answers_on(person.sign_in("ada", page=page)) == typed


def test_one_browser_trying_many_accounts(visit, school, clock):
    person = visit()
    assert [person.sign_in(f"user{n}", f"guess {n}").status_code for n in range(21)] == [401] * 20 + [429]
    assert "Sign out" in visit().sign_in("bob").text


@pytest.mark.parametrize(
    ("address", "network"),
    [
        ("2001:db8:0:1:a:b:c:d", "2001:db8:0:1::/64"),
        ("::ffff:192.0.2.1", ROOM),
        ("fe80::1%eth0", "fe80::/64"),
        ("", ""),
    ],
)
def test_addresses_are_grouped(address, network):
    assert Caller(address, "", "").network == network


def test_cleared_tallies_are_pruned(db, attempt, clock):
    attempt("ada")
    clock.advance(hours=1)
    limits.count(db, [limits.Limit("other", burst=1, every=1)])
    assert db.scalar(select(func.count()).select_from(Tally)) == 1


def test_a_sign_in_writes_nothing_and_holds_no_connection_while_it_hashes(db, visit, school, monkeypatch):
    statements, held, matches = [], [], accounts._matches
    db.commit()
    event.listen(db.get_bind(), "before_cursor_execute", lambda *call: statements.append(call[2].split()[0]))
    monkeypatch.setattr(
        accounts, "_matches", lambda *pair: held.append(db.get_bind().pool.checkedout()) or matches(*pair)
    )
    visit("ada")
    assert (set(statements), held) == ({"SELECT"}, [0])


def test_a_hash_of_another_cost_is_replaced_at_sign_in(db, attempt, school):
    stored = db.get(Password, school.ada.id)
    stored.hash = PasswordHasher(time_cost=3, memory_cost=16, parallelism=1).hash(school.password)
    db.commit()
    assert attempt("ada", school.password) == attempt("ada", school.password) == "in"
    assert "t=3" not in db.scalar(select(Password.hash).filter_by(user_id=school.ada.id))
