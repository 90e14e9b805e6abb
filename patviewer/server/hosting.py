"""The application on waitress."""

import logging
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import flask
from flask.typing import ResponseReturnValue
from waitress import wasyncore
from waitress.server import TcpWSGIServer
from werkzeug.exceptions import HTTPException, MethodNotAllowed, NotFound

from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.language import tr
from patviewer.server import classes, depatis, shared_index
from patviewer.server.access import refusal
from patviewer.server.origins import read_origins, with_permission
from patviewer.services.application import Services
from patviewer.sources.logins import Login
from patviewer.system.transport import is_loopback

LOOPBACK = "127.0.0.1"
MAX_REQUEST_BYTES = 4 << 20

_BUFFER_BYTES = 1 << 18  # a connection holds on to what it has sent, up to this
_THREADS = 12
_CONNECTIONS = 400  # each window keeps several alive


def create_app(
    services: Services, login: Login | None = None, origins: Iterable[str] = (), *, on_loopback: bool = True
) -> flask.Flask:
    app = flask.Flask(__name__, static_folder=None)
    allowed = read_origins(origins)
    app.before_request(partial(refusal, login, allowed, on_loopback=on_loopback))
    app.after_request(partial(with_permission, allowed))
    app.register_blueprint(depatis.routes(services))
    app.register_blueprint(shared_index.routes(services))
    class_routes = classes.routes(services)
    for number, prefix in enumerate(classes.PREFIXES):
        app.register_blueprint(class_routes, url_prefix=prefix, name=f"classes{number}")
    app.register_error_handler(HTTPException, _misdirected)
    return app


def _misdirected(error: HTTPException) -> ResponseReturnValue:
    """In the form of the other JSON errors. Whoever opens the address in a browser learns the routes."""
    reply = {"error": f"{error.name}."}
    if isinstance(error, NotFound | MethodNotAllowed):
        reply["error"] += " This server answers POST /depatis, and GET /v1.0/CPC/A01B and its like."
    headers = [header for header in error.get_headers() if header[0] != "Content-Type"]
    return reply, error.code or 500, headers


@contextmanager
def serving(
    services: Services, port: int = 0, host: str = LOOPBACK, login: Login | None = None, origins: Iterable[str] = ()
) -> Iterator[str]:
    """Serve in the background and yield the base address. Port 0 takes any free one.

    Web pages at the origins may read the classes.
    """
    if login is None and not is_loopback(host):
        raise InputError(tr("Serving on {host} needs a login, since others can reach it.", host=host))
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # prefetching clients always queue
    channels: dict[int, Any] = {}
    try:
        server: Any = TcpWSGIServer(
            create_app(services, login, origins, on_loopback=is_loopback(host)),
            channels,
            host=LOOPBACK if host == "localhost" else f"[{host}]" if ":" in host else host,
            port=port,
            threads=_THREADS,
            connection_limit=_CONNECTIONS,
            max_request_body_size=MAX_REQUEST_BYTES,
            outbuf_high_watermark=_BUFFER_BYTES,
            ident="patviewer",
        )
    except (OSError, ValueError) as error:
        wasyncore.close_all(channels)
        cause = getattr(error, "strerror", "") or str(error).rstrip(".")
        message = tr("Port {port} on {host} cannot be used: {cause}.", port=port, host=host, cause=cause)
        raise PatviewerError(message) from error
    thread = threading.Thread(target=server.run, name="server", daemon=True)
    thread.start()
    try:
        yield f"http://{f'[{host}]' if ':' in host else host}:{server.effective_port}"
    finally:
        server.task_dispatcher.shutdown()
        server.trigger.pull_trigger(lambda: wasyncore.close_all(channels))
        thread.join()
