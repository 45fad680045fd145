"""What each document holds. The students' exam is given no answer and no seed, so it can print none."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from problems import html
from problems.drawn_parts.base import DrawnPart
from problems.exports.key_file import Form, KeyQuestion, lettered_options, part_letter
from problems.exports.paper.content import figure, line, prose
from problems.exports.paper.equations import equation
from problems.quiz import Quiz
from problems.variant import ChoicePart, NumberPart, Part, SolutionItem, Variant
from problems.working import text
from problems.working.notation import TYPST

Data = dict[str, object]

_RUNNING_HEAD = 50  # characters
_DRAWING_HINTS = {
    "diagram": "(write the value beside each key point)",
    "free-body": "(draw and name each force and couple)",
}


@dataclass(frozen=True)
class Pages:
    quiz: Quiz
    tension_side: bool

    def exam(self, forms: Sequence[Form]) -> Data:
        quiz = self.quiz
        facts = [_counted(quiz.length, "question"), _counted(quiz.points, "point")]
        facts += [_counted(quiz.time_limit, "minute")] if quiz.time_limit else []
        return self._document(forms, lambda each: _problem(each) | _parts(each, self._blank)) | {"facts": facts}

    def key(self, forms: Sequence[Form], seed: int) -> Data:
        return self._document(forms, lambda each: _heading(each) | _parts(each, self._answer)) | {"seed": str(seed)}

    def solutions(self, forms: Sequence[Form]) -> Data:
        return self._document(forms, lambda each: _problem(each) | _parts(each, self._answer) | _working(each.variant))

    def _document(self, forms: Sequence[Form], show: Callable[[KeyQuestion], Data]) -> Data:
        return {
            "title": line(self.quiz.title),
            "short-title": line(self.quiz.title, _RUNNING_HEAD),
            "forms": [_owner(form) | {"questions": list(map(show, form.questions))} for form in forms],
        }

    def _blank(self, part: Part) -> Data:
        if isinstance(part, NumberPart):
            return {"symbol": TYPST.symbol(part.id), "unit": text.unit_suffix(part.unit).strip()}
        if isinstance(part, ChoicePart):
            letters = {option: letter for letter, option in lettered_options(part).items()}
            return {
                "options": [[letters.get(option), prose(option)] for option in part.options],
                "stacked": sum(len(option) + 8 for option in part.options) > 60,
            }
        return {
            "drawing": figure(part.svg(tension_side=self.tension_side), f"Space to draw: {part.label}"),
            "hint": _DRAWING_HINTS[part.type],
        }

    def _answer(self, part: Part) -> Data:
        if isinstance(part, DrawnPart):
            return {"drawing": figure(part.svg(key=True, tension_side=self.tension_side), part.answer)}
        if isinstance(part, ChoicePart):
            letters = {option: f"{letter}: " for letter, option in lettered_options(part).items()}
            return {"answer": prose(letters.get(part.answer, "") + part.answer)}
        return {"answer": prose(html.answer(part)), "tolerance": text.grouped(f"± {text.number(part.tolerance, 3)}")}


def who(form: Form) -> str:
    student = form.student
    return line(student.name or student.username or student.student_id, _RUNNING_HEAD) if student else ""


def _owner(form: Form) -> Data:
    student = form.student
    return {
        "code": form.code,
        "who": who(form),
        "name": line(student.name) if student else "",
        "id": line(student.student_id or student.username, _RUNNING_HEAD) if student else "",
    }


def _counted(count: float, noun: str) -> str:
    return f"{count:g} {noun}{'s' * (count != 1)}"


def _heading(question: KeyQuestion) -> Data:
    return {"title": prose(question.variant.title), "points": _counted(question.points, "point")}


def _problem(question: KeyQuestion) -> Data:
    variant = question.variant
    return _heading(question) | {
        "statement": [prose(paragraph) for paragraph in variant.statement.split("\n\n")],
        "figure": figure(variant.figure, variant.figure_description),
    }


def _parts(question: KeyQuestion, show: Callable[[Part], Data]) -> Data:
    return {"parts": [_prompt(index, part) | show(part) for index, part in enumerate(question.variant.parts)]}


def _prompt(index: int, part: Part) -> Data:
    sign = part.sign if isinstance(part, NumberPart) else ""
    return {"letter": part_letter(index), "label": prose(part.label), "sign": prose(sign) if sign else None}


def _working(variant: Variant) -> Data:
    return {"working": [_solution_item(variant, item) for item in variant.solution]}


def _solution_item(variant: Variant, item: SolutionItem) -> Data:
    return {
        "words": prose(item.words) if item.words else None,
        "equation": equation(variant.working, item.step) if item.step else None,
        "figure": figure(item.figure, item.text),
        "table": [list(map(prose, row)) for row in item.table] if item.table else None,
    }
