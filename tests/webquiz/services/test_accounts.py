import pytest

from webquiz.services import Refused
from webquiz.services.enrolment import accounts
from webquiz.storage.models import Password


def owner(db, username, password):
    user, stored = accounts.credentials(db, username, demo=False)
    return user if accounts.fits(db, stored, password) else None


def test_only_an_argon2_hash_is_stored(db, school):
    assert db.get(Password, school.ada.id).hash.startswith("$argon2id$")


def test_a_username_ignores_case_and_stray_spaces(db, school):
    assert owner(db, " ADA ", school.password) is school.ada
    with pytest.raises(Refused, match="taken"):
        accounts.add_user(db, "Ada", "Another Ada")


@pytest.mark.parametrize("username", ["nobody", "", "ada\0", "ada' OR '1'='1", "%"])
def test_unknown_names_do_not_sign_in(db, school, username):
    assert owner(db, username, school.password) is None


def test_a_password_is_the_same_however_its_accents_are_composed(db, school):
    accounts.set_password(db, school.ada, "caf\u00e9")
    assert owner(db, "ada", "cafe\u0301") is school.ada
    assert owner(db, "ada", "cafe") is None


def test_a_user_with_no_password_cannot_sign_in(db):
    accounts.add_user(db, "guest", "A Guest")
    assert owner(db, "guest", "") is None


def test_registering_never_hands_over_another_persons_account(db, school):
    assert accounts.find_or_register(db, "ada", None) == (school.ada, None)
    with pytest.raises(Refused, match="belongs to Ada Smith"):
        accounts.find_or_register(db, "ada", "Ada Jones")
