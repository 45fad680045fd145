"""`freebody add`: courses, users and quizzes for `freebody serve`."""

from pathlib import Path
from typing import Annotated

import typer

from webquiz.cli.console import refuse
from webquiz.cli.database import opened

app = typer.Typer(help="Add a course, a user or a quiz to the server's database.", no_args_is_help=True)

CourseCode = Annotated[str, typer.Option("--course", metavar="CODE", help="The course's code.")]


@app.command()
def course(
    code: str,
    title: str,
    time_zone: Annotated[str, typer.Option(metavar="ZONE", help="Such as America/Chicago.")] = "UTC",
) -> None:
    """Add a course."""
    from webquiz.services.enrolment import courses

    with opened(create=True) as db:
        added = courses.add_course(db, code, title, time_zone)
    typer.echo(f"Added the course {added.code}.", err=True)


@app.command()
def user(
    username: str,
    code: CourseCode,
    name: Annotated[str | None, typer.Option(help="A new user's full name.")] = None,
    instructor: Annotated[bool, typer.Option("--instructor", help="Runs the course.")] = False,
    assistant: Annotated[bool, typer.Option("--assistant", help="Sees and marks all the course's work.")] = False,
) -> None:
    """Enrol a user in a course. A new user gets a password, which is printed once."""
    from webquiz.services.enrolment import accounts, courses, people
    from webquiz.storage.models import Role

    if instructor and assistant:
        refuse("Give --instructor or --assistant, not both.")
    role = Role.INSTRUCTOR if instructor else Role.ASSISTANT if assistant else Role.STUDENT
    with opened() as db:
        joined = courses.course_by_code(db, code)
        member, secret = accounts.find_or_register(db, username, name)
        people.place(db, joined.id, member, role)
        outcome = "Their password:" if secret else "Their password is unchanged."
        typer.echo(f"Enrolled {member.username} in {joined.code} as {role}. {outcome}", err=True)
    if secret:
        typer.echo(secret)


@app.command()
def password(username: str) -> None:
    """Give a user a new password, print it, and sign them out everywhere."""
    from webquiz.services import audit
    from webquiz.services.enrolment import accounts, courses

    with opened() as db:
        member = accounts.find_user(db, username) or refuse(f"There is no user {username!r}.")
        for place in courses.enrolments(db, member):
            summary = f"Gave {member.name} a new password."
            audit.record(db, None, place.course_id, "password", summary, student_id=member.id)
        typer.echo(accounts.issue_password(db, member))


@app.command()
def quiz(
    file: Annotated[Path, typer.Argument(help="A quiz file, in TOML.", readable=False)],
    code: CourseCode,
    attempts: Annotated[
        int | None, typer.Option(min=0, max=1000, metavar="N", help="In place of the file's; 0 for no limit.")
    ] = None,
) -> None:
    """Add a quiz to a course. It is published at once."""
    from problems.quiz import read_quiz
    from webquiz.services.building import quizzes
    from webquiz.services.enrolment import courses

    with opened() as db:
        definition = read_quiz(file)
        if attempts is not None:
            definition = definition.model_copy(update={"attempts": attempts})
        added = quizzes.add_quiz(db, courses.course_by_code(db, code), definition)
        typer.echo(f"Added the quiz {added.title!r} to {added.course.code}.", err=True)
