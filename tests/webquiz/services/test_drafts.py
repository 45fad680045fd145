from itertools import permutations

import pytest

from webquiz.services.sitting import attempts, drafts, scoring, submissions
from webquiz.storage.database import new_session


@pytest.fixture
def edit(clock, question):
    def made(text, seconds_ago=0, part=0):
        edited = drafts.milliseconds(clock.time) - 1000 * seconds_ago
        return drafts.Edit(position=1, part=list(question.attempt.drafts["1"])[part], text=text, edited=edited)

    return made


def texts(question):
    return list(drafts.answers(question.attempt, 1).values())[:2]


@pytest.mark.parametrize("order", list(permutations(range(3))))
def test_the_latest_edit_of_each_part_wins_in_any_order(db, question, edit, order):
    edits = [edit("1", 9), edit("12", 8), edit("other tab", 20, part=1)]
    for index in (*order, *order):
        submissions.save(db, question.attempt, [edits[index]])
    assert texts(question) == ["12", "other tab"]
    assert question.submissions == []


def test_a_clock_that_runs_ahead_does_not_shut_out_later_edits(db, question, edit, clock):
    submissions.save(db, question.attempt, [edit("ahead", -3600)])
    clock.advance(seconds=1)
    submissions.save(db, question.attempt, [edit("later")])
    assert texts(question)[0] == "later"


def test_a_server_whose_clock_steps_back_still_takes_a_later_edit(db, question, edit, clock):
    submissions.save(db, question.attempt, [edit("12")])
    later = edit("12.5", -1)
    clock.advance(seconds=-2)
    submissions.save(db, question.attempt, [later])
    assert texts(question)[0] == "12.5"


def test_an_edit_of_no_known_part_is_ignored(db, question, edit):
    strays = [edit("x").model_copy(update=change) for change in ({"part": "no"}, {"position": 9})]
    submissions.save(db, question.attempt, [*strays, edit("5")])
    assert texts(question) == ["5", ""]


def test_two_saves_at_once_are_both_kept(db, school, question, edit):
    with new_session(db.get_bind()) as other:
        submissions.save(other, attempts.own(other, school.ada, question.attempt_id), [edit("1")])
    submissions.save(db, question.attempt, [edit("2", part=1)])
    db.expire_all()
    assert texts(question) == ["1", "2"]


def test_a_save_during_the_hand_in_is_marked(db, school, question, edit, monkeypatch):
    mark = scoring.mark

    def overtaken(*arguments):
        monkeypatch.setattr(scoring, "mark", mark)
        with new_session(db.get_bind()) as other:
            submissions.save(other, attempts.own(other, school.ada, question.attempt_id), [edit("2", part=1)])
        return mark(*arguments)

    monkeypatch.setattr(scoring, "mark", overtaken)
    submissions.hand_in(db, question.attempt, [edit("1")])
    submissions.hand_in(db, question.attempt)
    db.expire_all()
    assert [list(each.answers.values())[:2] for each in question.submissions] == [["1", "2"]]
