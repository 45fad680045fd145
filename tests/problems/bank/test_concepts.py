"""The shape of the concept pools, and that no option gives itself away."""

import re
from collections import Counter
from importlib.resources import files

import pytest

from problems import generate, templates
from problems.bank.concepts.loader import read_pool
from problems.drawings.supported import FIGURES
from problems.marking import mark_answers

NAMES = sorted(file.name[:-5] for file in files("problems.bank.concepts").iterdir() if file.name.endswith(".toml"))
POOLS = {name: read_pool(name).questions for name in NAMES}
QUESTIONS = [question for pool in POOLS.values() for question in pool.values()]


def chance_by_length(questions, rank):
    """The score of a student who always takes the option of one rank by length, and guesses between ties."""
    score = 0
    for question in questions:
        lengths = sorted(map(len, [question.answer, *question.wrong]))
        score += (len(question.answer) == lengths[rank]) / lengths.count(lengths[rank])
    return score / len(questions)


def test_every_file_is_a_template():
    assert len(NAMES) == 10
    assert {name for name in templates() if name.startswith("concepts.")} == {f"concepts.{name}" for name in NAMES}


@pytest.mark.parametrize("name", NAMES)
def test_shape(name):
    assert len(POOLS[name]) >= 12
    for key, question in POOLS[name].items():
        options = [question.answer, *question.wrong]
        assert len({option.strip().casefold() for option in options}) == len(options) == 4, key
        assert question.ask.endswith("?"), key
        assert all(words.endswith(".") for words in (question.why, *question.wrong.values())), key
        assert not any(re.search(r"\b(above|these)$", option) for option in options), "options are shuffled"


@pytest.mark.parametrize("name", NAMES)
def test_no_reason_names_the_answer(name):
    for key, question in POOLS[name].items():
        answer = re.sub(r"^(an?|the) ", "", question.answer.casefold())
        for reason in question.wrong.values():
            assert not re.search(rf"(?<!\w){re.escape(answer)}(?!\w)", reason.casefold()), key


@pytest.mark.parametrize("name", NAMES)
def test_the_longest_option_is_a_poor_guess_in_each_pool(name):
    assert chance_by_length(POOLS[name].values(), -1) <= 0.4


@pytest.mark.parametrize("rank", range(4))
def test_length_says_little_over_the_bank(rank):
    assert 0.15 <= chance_by_length(QUESTIONS, rank) <= 0.33


def test_no_question_is_repeated():
    assert len({(question.ask, question.figure) for question in QUESTIONS}) == len(QUESTIONS)


def test_supports_have_legible_figures():
    assert {question.figure for question in POOLS["supports"].values()} == set(FIGURES)
    assert [fault for draw in FIGURES.values() for fault in draw().faults()] == []


@pytest.mark.parametrize("name", NAMES)
def test_every_question_is_posed_marked_and_explained(name):
    for key, question in POOLS[name].items():
        variant = generate(f"concepts.{name}", 0, pins={"question": key})
        assert (variant.statement, bool(variant.figure)) == (question.ask, bool(question.figure))
        assert question.why in variant.solution[0].text
        assert [mark.verdict for mark in mark_answers(variant, {"answer": question.answer})] == ["correct"]
        for option, reason in question.wrong.items():
            (mark,) = mark_answers(variant, {"answer": option})
            assert (mark.verdict, mark.message) == ("incorrect", reason)


def test_seeds_reach_every_question_and_every_place_for_the_answer():
    variants = [generate("concepts.mechanics", seed) for seed in range(200)]
    assert {variant.choices["question"] for variant in variants} == set(POOLS["mechanics"])
    places = Counter(part.options.index(part.answer) for variant in variants for part in variant.parts)
    assert min(places[place] for place in range(4)) >= 30
