import pytest

from webquiz.services import Refused, accounts
from webquiz.storage.models import Password


def test_only_an_argon2_hash_is_stored(db, school):
    assert db.get(Password, school.ada.id).hash.startswith("$argon2id$")


def test_a_username_ignores_case_and_stray_spaces(db, school):
    assert accounts.authenticate(db, " ADA ", school.password, demo=False) is school.ada
    with pytest.raises(Refused, match="taken"):
        accounts.add_user(db, "Ada", "Another Ada")


@pytest.mark.parametrize("username", ["nobody", "", "ada\0", "ada' OR '1'='1", "%"])
def test_unknown_names_do_not_sign_in(db, school, username):
    assert accounts.authenticate(db, username, school.password, demo=False) is None


def test_a_password_is_the_same_however_its_accents_are_composed(db, school):
    accounts.set_password(db, school.ada, "caf\u00e9")
    assert accounts.authenticate(db, "ada", "cafe\u0301", demo=False) is school.ada
    assert accounts.authenticate(db, "ada", "cafe", demo=False) is None


def test_a_user_with_no_password_cannot_sign_in(db):
    accounts.add_user(db, "guest", "A Guest")
    assert accounts.authenticate(db, "guest", "", demo=False) is None


def test_registering_never_hands_over_another_persons_account(db, school):
    assert accounts.find_or_register(db, "ada", None) == (school.ada, None)
    with pytest.raises(Refused, match="belongs to Ada Smith"):
        accounts.find_or_register(db, "ada", "Ada Jones")
