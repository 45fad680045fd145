"""`freebody demo` and `freebody serve`."""

from typing import Annotated

import typer

from webquiz.cli.database import clear_refusals

Port = Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any free port.")]


def demo(
    port: Port = 8000,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open a web browser.")] = False,
) -> None:
    """Serve a sample course on this computer only, from ./freebody-demo."""
    import threading
    import webbrowser

    from rich.console import Console

    from webquiz import demo as sample
    from webquiz import invigilator, server
    from webquiz.app import create_app

    with clear_refusals():
        listener = server.listen("127.0.0.1", port)
        settings = sample.settings()
        app = create_app(settings, demo=True)
        with Console(stderr=True).status("Setting up the sample course"):
            sample.populate(app.extensions["engine"])
    typer.echo(f"The Freebody demo is at {server.address(listener)}\n")
    typer.echo("  Try a problem there with no account, or:")
    for username in sample.ACCOUNTS:
        typer.echo(f"  Sign in as  {username:<10}  with the password  {sample.PASSWORD}")
    typer.echo(f"\nWork is kept in {settings.folder()}; delete that to start afresh. Ctrl+C stops the demo.")
    if not no_browser:
        # A text-mode browser would block until it is closed.
        threading.Thread(target=webbrowser.open, args=[server.address(listener)], daemon=True).start()
    invigilator.start(app.extensions["engine"])
    server.run(app, listener)


def serve(
    host: Annotated[str, typer.Option(metavar="H", help="0.0.0.0 lets other computers in.")] = "127.0.0.1",
    port: Port = 8000,
    workers: Annotated[
        int | None, typer.Option(min=1, max=64, metavar="N", help="Processes. By default one for each core, up to 4.")
    ] = None,
) -> None:
    """Serve your own courses, from ./freebody-data or FREEBODY_DATABASE_URL."""
    from functools import partial

    from webquiz import invigilator, server
    from webquiz.app import create_app
    from webquiz.services.enrolment import setup
    from webquiz.settings import Settings
    from webquiz.storage.database import new_session

    with clear_refusals():
        listener = server.listen(host, port)
        make_app = partial(create_app, Settings.from_environment())
        app = make_app()
        with new_session(app.extensions["engine"]) as db:
            first_run = setup.first_run_path(db)
    typer.echo(f"Freebody is at {server.address(listener)}")
    if first_run:
        typer.echo(f"Set up your course at {server.address(listener)}{first_run.lstrip('/')} (this link works once)")
    typer.echo("Ctrl+C stops the server.", err=True)
    server.add_workers((workers or server.default_workers()) - 1, make_app, listener)
    invigilator.start(app.extensions["engine"])
    server.run(app, listener)
