"""`freebody token`: tokens for the API."""

from typing import Annotated

import typer

from webquiz.cli.add import CourseCode
from webquiz.cli.console import print_json, refuse
from webquiz.cli.database import opened

app = typer.Typer(help="Create, list or revoke tokens for the API.", no_args_is_help=True)


@app.command()
def create(
    username: str,
    code: CourseCode,
    name: Annotated[str, typer.Option(help="What the token is for.")],
    scopes: Annotated[
        list[str],
        typer.Option(
            "--scope", help="variants, attempts or scores; for staff, also keys or gradebook. Repeat for more."
        ),
    ],
    days: Annotated[int | None, typer.Option(metavar="N", help="Until it expires. Without this, it does not.")] = None,
) -> None:
    """Create a token that acts as a user in a course. It is printed once."""
    from webquiz.services import NotFound, access
    from webquiz.services.enrolment import accounts, courses, tokens

    with opened() as db:
        course = courses.course_by_code(db, code)
        user = accounts.find_user(db, username) or refuse(f"There is no user {username!r}.")
        try:
            owner = access.membership(db, user, course.id)
        except NotFound:
            refuse(f"{user.username} is not in {course.code}.")
        token, secret = tokens.create(db, None, owner, name, " ".join(scopes).replace(",", " ").split(), days)
        typer.echo(f"Created token {token.id} for {user.username} in {course.code}. It is not shown again:", err=True)
    typer.echo(secret)


@app.command("list")
def list_tokens(code: CourseCode, as_json: Annotated[bool, typer.Option("--json", help="As JSON.")] = False) -> None:
    """List the tokens that are in force in a course. Times are in UTC."""
    from rich.console import Console
    from rich.table import Table

    from webquiz.services.enrolment import courses, tokens

    with opened() as db:
        found = tokens.in_force(db, courses.course_by_code(db, code).id)
    if as_json:
        print_json(
            [
                {"id": each.id, "username": each.user.username, "name": each.name, "scopes": each.scopes}
                | {
                    name: (at := getattr(each, name)) and at.isoformat()
                    for name in ("created_at", "expires_at", "used_at")
                }
                for each in found
            ]
        )
        return
    table = Table("Id", "User", "Name", "Scopes", "Expires", "Last used", box=None)
    for each in found:
        dates = (f"{time:%Y-%m-%d}" if time else "never" for time in (each.expires_at, each.used_at))
        table.add_row(str(each.id), each.user.username, each.name, ", ".join(each.scopes), *dates)
    Console(markup=False, emoji=False, highlight=False).print(table)


@app.command()
def revoke(
    token_id: Annotated[int, typer.Argument(metavar="ID", min=1, max=999_999_999, help="As `list` shows it.")],
    code: CourseCode,
) -> None:
    """Revoke a token. It stops working at once."""
    from webquiz.services import NotFound
    from webquiz.services.enrolment import courses, tokens

    with opened() as db:
        course = courses.course_by_code(db, code)
        try:
            token = tokens.revoke(db, None, course.id, token_id)
        except NotFound:
            refuse(f"{course.code} has no token {token_id}.")
        typer.echo(f"Revoked the token {token.name!r} of {token.user.username}.", err=True)
