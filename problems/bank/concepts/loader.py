"""Makes a template of a pool of choice questions, which is a TOML file in this package."""

import tomllib
from importlib.resources import files

from pydantic import BaseModel, ConfigDict

from problems.authoring import Problem, template
from problems.drawings.supported import FIGURES
from problems.template import Template


class _Data(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Question(_Data):
    ask: str
    answer: str
    why: str  # the solution
    wrong: dict[str, str]  # each wrong option, and what is said to a student who chooses it
    figure: str | None = None  # a name in FIGURES


class Pool(_Data):
    title: str
    version: int  # raise it when a question is added, removed or moved, or its options change
    questions: dict[str, Question]  # by the name that pins one

    def pose(self, p: Problem) -> None:
        question = p.choose("question", self.questions)
        p.say(question.ask)
        if question.figure:
            p.figure(FIGURES[question.figure]())
        options = p.shuffled([question.answer, *question.wrong])
        reasons = {option: question.wrong.get(option, "") for option in options}
        p.ask_choice("answer", "Choose one", reasons, question.answer)
        p.note(f"The answer is “{question.answer}”. {question.why}")


def read_pool(name: str) -> Pool:
    source = files("problems.bank.concepts") / f"{name}.toml"
    return Pool.model_validate(tomllib.loads(source.read_text("utf-8")))


def pool_template(name: str) -> Template:
    pool = read_pool(name)
    return template(f"concepts.{name}", title=pool.title, level=1, version=pool.version)(pool.pose)
