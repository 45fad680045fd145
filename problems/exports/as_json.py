"""The variants as one JSON list, form after form, each as `freebody generate --json` prints it."""

import json

from problems.exports.question_set import Export, QuestionSet


def export(questions: QuestionSet) -> Export:
    variants = [
        each.variant.model_dump(mode="json") | {"form": form, "question": question, "points": each.points}
        for form, dealt in enumerate(questions.forms, start=1)
        for question, each in enumerate(dealt, start=1)
    ]
    steps = (
        "Read the file as a list of variants. Each has its form, its question number and its points.",
        "It holds the answers and the seeds, so keep it from students.",
    )
    return Export(json.dumps(variants, indent=2, allow_nan=False).encode() + b"\n", ".json", steps)
