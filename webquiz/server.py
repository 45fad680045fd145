"""The production server: Waitress in one process or several, sharing one listening socket."""

import errno
import gc
import logging
import signal
import socket
import sys
import threading
import time
from collections.abc import Callable
from multiprocessing.process import BaseProcess

import waitress
from flask import Flask

from problems import processes
from webquiz.settings import SetupError
from webquiz.views.security import MAX_UPLOAD_BYTES

THREADS = 4
MAX_DEFAULT_WORKERS = 4
CONNECTIONS = 500 if sys.platform == "win32" else 4000  # for each process; Windows' `select` can watch 512
IDLE_SECONDS = 15  # a browser holds several connections, and each costs a little in every pass of the loop
WATCH_SECONDS = 5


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


def default_workers() -> int:
    return 1 if sys.platform == "win32" else min(processes.cores(), MAX_DEFAULT_WORKERS)


def run(app: Flask, listener: socket.socket) -> None:
    """Serves until Ctrl+C or SIGTERM."""
    # A short queue is normal when a class submits together.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    gc.freeze()  # or each full collection would stall every request while it walks the loaded libraries
    waitress.serve(
        app,
        sockets=[listener],
        threads=THREADS,
        connection_limit=_connection_limit(),
        asyncore_use_poll=True,
        channel_timeout=IDLE_SECONDS,
        cleanup_interval=5,
        # Above the application's limit, so that a form a little too large gets its error page.
        max_request_body_size=2 * MAX_UPLOAD_BYTES,
        # The application decides whether to believe them.
        clear_untrusted_proxy_headers=False,
        ident="Freebody",
    )


def add_workers(count: int, make_app: Callable[[], Flask], listener: socket.socket) -> None:
    """Keeps `count` more processes serving, for as long as this one lives."""

    def start() -> BaseProcess:
        worker = processes.SPAWN.Process(target=_work, args=(make_app, listener), daemon=True)
        worker.start()
        return worker

    def watch(worker: BaseProcess) -> None:
        while True:
            worker.join()
            time.sleep(WATCH_SECONDS)
            logging.getLogger(__name__).error("A worker stopped with code %s. Starting another.", worker.exitcode)
            worker = start()

    for _ in range(count):
        threading.Thread(target=watch, args=[start()], daemon=True).start()


def _work(make_app: Callable[[], Flask], listener: socket.socket) -> None:
    processes.follow_parent()  # or an orphan would keep the port; a request cut short was never acknowledged
    run(make_app(), listener)


def _connection_limit() -> int:
    if sys.platform == "win32":
        return CONNECTIONS
    import resource

    spare = 100  # for the database, templates and static files
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = CONNECTIONS + spare if hard == resource.RLIM_INFINITY else min(CONNECTIONS + spare, hard)
    if soft != resource.RLIM_INFINITY and soft < wanted:
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
    return wanted - spare
