from collections import Counter
from random import Random

import pytest

import problems
from webquiz.services.practising.practice_choice import Record, choose
from webquiz.services.practising.practice_mistakes import Repeated

DRAWS = 2000
NAMES = [
    "forces.moment",
    "friction.repose",
    "beams.reactions",
    "beams.reactions-mixed",
    "beams.overhang",
    "columns.circular",
]
BEAMS = NAMES[2:5]  # of levels 1, 2 and 3


def drawn(record, names=NAMES, asked=False):
    offered, stream = [problems.templates()[name] for name in names], Random(1)
    return [choose(offered, record, stream, asked=asked) for _ in range(DRAWS)]


def shares(choices, by="id"):
    counts = Counter(getattr(choice.template, by) for choice in choices)
    return pytest.approx({name: count / DRAWS for name, count in counts.items()}, abs=0.03)


def test_weak_topics_weigh_more_and_only_the_next_new_topic_is_offered():
    choices = drawn(Record({"forces": 100, "beams": 10, "columns": 70}, {}))
    # 110 less each mastery is 10, 100 and 40, and the first topic not started weighs 50.
    assert shares(choices, "topic") == {
        "forces": 10 / 200,
        "beams": 100 / 200,
        "columns": 40 / 200,
        "friction": 50 / 200,
    }
    assert {choice.reason for choice in choices} == {
        "You had mastered Forces, and this keeps it fresh.",
        "Beams was your weakest topic, at 10%.",
        "You had not mastered Columns yet: it stood at 70%.",
        "Friction is the next topic that you have not started.",
    }


def test_a_beginner_starts_at_the_first_topic():
    assert shares(drawn(Record({}, {})), "topic") == {"forces": 1}


@pytest.mark.parametrize(("percent", "weights"), [(39, (4, 1, 1)), (40, (1, 4, 1)), (80, (1, 1, 4))])
def test_harder_templates_come_with_mastery(percent, weights):
    expected = {name: weight / 6 for name, weight in zip(BEAMS, weights, strict=True)}
    assert shares(drawn(Record({"beams": percent}, {}), BEAMS, asked=True)) == expected


def test_a_repeated_mistake_takes_a_third_of_the_draws_even_straight_after_itself():
    repeated = {"beams.overhang": Repeated("Wrong sign.", 3), "forces.moment": Repeated("Another topic.", 2)}
    choices = drawn(Record({"beams": 0}, repeated, last="beams.overhang"), BEAMS, asked=True)
    # The other two thirds leave out the last template, and go 4 to 1.
    assert shares(choices) == dict(zip(BEAMS, (8 / 15, 2 / 15, 5 / 15), strict=True))
    assert {choice.reason for choice in choices} == {
        "You chose Beams.",
        "You have had this feedback on 3 problems, so here is another go: “Wrong sign.”",
    }
