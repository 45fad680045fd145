from problems import templates
from problems.quiz import Question, Quiz
from webquiz.services.building import quizzes
from webquiz.services.sitting import attempts


def test_every_topic_can_be_served_answered_and_explained(db, school, visit, right):
    topics = sorted({template.topic for template in templates().values()})
    definition = Quiz(
        title="Everything", units="us", question=tuple(Question(topic=topic, count=2) for topic in topics)
    )
    attempt = attempts.start(db, school.ada, quizzes.add_quiz(db, school.course, definition).id)
    ada = visit("ada")
    for question in attempt.questions:
        page = ada.get(f"/attempts/{attempt.id}/questions/{question.position}")
        assert "Worked solution" not in page.text
        answers = right(question)
        marked = ada.send(page, answers).text
        assert marked.count('"verdict">Correct<') == len(answers), (question.template, question.seed)
        assert "Worked solution" in marked
