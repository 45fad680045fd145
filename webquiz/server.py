"""The production server. docs/performance.md has the measurement behind the choice of Waitress."""

import errno
import logging
import signal
import socket

import waitress
from flask import Flask

from webquiz.settings import SetupError
from webquiz.views.security import MAX_UPLOAD_BYTES

THREADS = 4
CONNECTIONS = 500  # Windows' `select` can watch 512 sockets


def listen(host: str, port: int) -> socket.socket:
    """Waitress's own sockets would let two servers share a port on Windows; these do not."""
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise SetupError(f"port {port} is already in use. Choose another with --port.") from error
        raise SetupError(f"cannot listen on {host}, port {port}: {error.strerror}.") from error


def address(listener: socket.socket) -> str:
    """A URL at which this computer reaches the server."""
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def run(app: Flask, listener: socket.socket) -> None:
    """Serves until Ctrl+C or SIGTERM."""
    # A short queue is normal when a class submits together.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    waitress.serve(
        app,
        sockets=[listener],
        threads=THREADS,
        connection_limit=CONNECTIONS,
        # Above the application's limit, so that a form a little too large gets its error page.
        max_request_body_size=2 * MAX_UPLOAD_BYTES,
        ident="Freebody",
    )
