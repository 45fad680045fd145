"""Which template comes next, and why. docs/practice.md states the weights."""

from collections.abc import Mapping, Sequence
from random import Random
from typing import NamedTuple

from problems.template import Template
from webquiz.services.building import catalogue
from webquiz.services.practising import mastery
from webquiz.services.practising.practice_mistakes import Repeated

MISTAKE_CHANCE = 1 / 3
STARTED_WEIGHT = 110  # less the topic's mastery
NEW_WEIGHT = 50
SUITED_WEIGHT = 4  # of a template at the student's level, against 1 for any other

_LEVELS = {mastery.NOT_STARTED: 1, "Learning": 1, "Improving": 2, "Mastered": 3}


class Record(NamedTuple):
    """What is known of a student."""

    percents: Mapping[str, int]  # for each topic started
    repeated: Mapping[str, Repeated]  # by template
    last: str = ""  # the template of their last problem


class Choice(NamedTuple):
    template: Template
    reason: str


def choose(offered: Sequence[Template], record: Record, stream: Random, *, asked: bool) -> Choice:
    """`asked` says that the student picked the topic, which all of `offered` are then in."""
    troubled = [each for each in offered if each.id in record.repeated]
    if troubled and stream.random() < MISTAKE_CHANCE:
        template = stream.choice(troubled)
        message, times = record.repeated[template.id]
        return Choice(template, f"You have had this feedback on {times} problems, so here is another go: “{message}”")

    topics, present = catalogue.topics(), {each.topic for each in offered}
    weights = {
        topic: STARTED_WEIGHT - record.percents[topic] for topic in topics if topic in present & {*record.percents}
    }
    if new := next((topic for topic in topics if topic in present and topic not in weights), None):
        weights[new] = NEW_WEIGHT
    [topic] = stream.choices(list(weights), list(weights.values()))

    percent = record.percents.get(topic)
    in_topic = [each for each in offered if each.topic == topic]
    others = [each for each in in_topic if each.id != record.last] or in_topic
    level = _LEVELS[mastery.stage(percent)]
    [template] = stream.choices(others, [SUITED_WEIGHT if each.level == level else 1 for each in others])
    return Choice(template, _reason(topics[topic].title, percent, record, asked=asked))


def _reason(title: str, percent: int | None, record: Record, *, asked: bool) -> str:
    if asked:
        return f"You chose {title}."
    if percent is None:
        return f"{title} is the next topic that you have not started."
    if mastery.stage(percent) == "Mastered":
        return f"You had mastered {title}, and this keeps it fresh."
    if len(record.percents) > 1 and percent == min(record.percents.values()):
        return f"{title} was your weakest topic, at {percent}%."
    return f"You had not mastered {title} yet: it stood at {percent}%."
