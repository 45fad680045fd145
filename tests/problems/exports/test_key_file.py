import json
from itertools import combinations

import pytest

import problems
from problems.exports.form_codes import ALPHABET, is_code, new_code
from problems.exports.key_file import KeyFile, KeyFileError, Student, answer_column, make_forms, read_key_file
from problems.exports.question_set import Dealt
from problems.quiz import Quiz
from tests.problems.samples import column, force, rod

QUIZ = Quiz(title="Midterm", question=[{"topic": "test", "count": 2}])


def key_of(*papers, seed=0):
    dealt = [[Dealt(problems.generate(template, seed), 2) for template in paper] for paper in papers]
    return KeyFile(title="Midterm", seed=seed, quiz=QUIZ, forms=list(make_forms("Midterm", dealt, [Student(name="A")])))


KEY = key_of((column, rod), (rod, force))
SAVED = KEY.model_dump_json()


@pytest.mark.parametrize("printed", "abc")
def test_any_one_slip_in_a_code_is_caught(printed):
    code = new_code(printed, ()).replace("-", "")
    slips = {code[:at] + other + code[at + 1 :] for at in range(6) for other in ALPHABET + "O0"}
    slips |= {code[:a] + code[b] + code[a + 1 : b] + code[a] + code[b + 1 :] for a, b in combinations(range(6), 2)}
    assert [each for each in slips | {code[:5], code + "C"} if is_code(each)] == [code]


def test_a_code_owes_nothing_to_the_seed():
    # The samples have fixed numbers, so these differ only in their seeds.
    assert key_of((column, rod), seed=99).forms[0].code == KEY.forms[0].code


def test_the_sheet_has_a_column_for_the_parts_of_every_form():
    assert KEY.answer_columns == ["Q1a", "Q1b", "Q1c", "Q2a", "Q2b", "Q2c", "Q2d", "Q2e", "Q2f", "Q2g"]
    question, part = KEY.forms[0].columns["Q2c"]
    assert (question, part.id) == (1, "delta")
    assert answer_column(9, 26) == "Q10aa"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_key_file_reads_back(encoding):
    key = read_key_file(SAVED.encode(encoding))
    assert key.model_dump_json() == SAVED
    assert [form.student for form in key.forms] == [Student(name="A"), None]


def test_a_form_is_found_however_its_code_is_typed():
    code = KEY.forms[1].code
    assert KEY.form(f" {code.lower().replace('-', ' – ')}") is KEY.forms[1]
    for typed, message in [("", "missing"), (code[:-1], "miscopied"), (new_code("other", ()), "another export")]:
        with pytest.raises(KeyFileError, match=message):
            KEY.form(typed)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"%PDF-1.7", "not JSON"),
        (SAVED[:500].encode(), "cut short"),
        (b"[]", "holds no forms"),
        (b"[" * 100_000, "holds no forms"),
        (b'{"format": 2, "forms": []}', "later release"),
        (SAVED.replace('"points":2.0', '"points":"x"').encode(), "damaged at forms.0.questions.0.points"),
        (json.dumps(json.loads(SAVED) | {"forms": json.loads(SAVED)["forms"] * 2}).encode(), "same code"),
    ],
    ids=range(7),
)
def test_a_wrong_file_is_explained(content, message):
    with pytest.raises(KeyFileError, match=message):
        read_key_file(content)
