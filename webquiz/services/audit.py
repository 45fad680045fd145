"""Writing the audit log."""

from typing import Any

from sqlalchemy.orm import Session

from webquiz.storage.models import AuditEntry, User


def record(
    db: Session,
    actor: User | None,
    course_id: int,
    action: str,
    summary: str,
    *,
    student_id: int | None = None,
    quiz_id: int | None = None,
    reason: str = "",
    detail: dict[str, Any] | None = None,
) -> None:
    """Does not commit, so that a change and its entry are stored together or not at all.

    `action` is a word or two to filter by, such as "override". `summary` is a whole sentence, with before and after.
    """
    entry = AuditEntry(course_id=course_id, action=action, summary=summary, reason=reason, detail=detail or {})
    entry.actor_id, entry.student_id, entry.quiz_id = actor.id if actor else None, student_id, quiz_id
    db.add(entry)
