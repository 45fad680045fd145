"""Marks a table of responses: the long form, or the answer sheet of a paper exam. docs/grading.md is the guide."""

from problems.grading.answer_sheet import grade_sheet
from problems.grading.long_form import grade_long
from problems.grading.results import Graded, PartResult, QuestionResult, StudentResult

__all__ = ["Graded", "PartResult", "QuestionResult", "StudentResult", "grade_long", "grade_sheet"]
