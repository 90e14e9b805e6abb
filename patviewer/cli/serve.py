"""The `serve` command: offers the library and the schemes over HTTP."""

import os
import signal
import sys
import time
from argparse import ArgumentParser, Namespace
from contextlib import suppress

from patviewer.cli.conventions import emit, open_services
from patviewer.cli.main import DONE
from patviewer.model.errors import InputError
from patviewer.server.hosting import LOOPBACK, serving
from patviewer.sources.logins import Login
from patviewer.sources.registry import KINDS
from patviewer.system.transport import is_loopback

_PASSWORD_VARIABLE = "PATVIEWER_SERVE_PASSWORD"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--port", type=int, default=8642, help="0 takes any free port (default: %(default)s)")
    parser.add_argument("--host", default=LOOPBACK, help="the address to listen on; any but loopback needs --user")
    parser.add_argument("--user", help=f"require this login, with the password in {_PASSWORD_VARIABLE}")
    parser.add_argument(
        "--origin",
        action="append",
        default=[],
        metavar="URL",
        help="let web pages from there read the classes (CORS); may be repeated",
    )


def run(arguments: Namespace) -> int:
    if not 0 <= arguments.port <= 65535:
        raise InputError("The port must lie between 0 and 65535.")
    login = _login(arguments)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with (
        open_services(serving=True) as services,
        serving(services, arguments.port, arguments.host, login, arguments.origin) as address,
    ):
        url, count = f"{address}/depatis", services.library.count()
        lines = [f"Serving {count} documents at {url} (Ctrl+C stops)", "Classes are at /v1.0, such as /v1.0/CPC/A01B"]
        if count:
            print(_passing_on(), file=sys.stderr)
        emit(arguments, {"url": url, "documents": count}, lines)
        sys.stdout.flush()
        with suppress(KeyboardInterrupt):
            while True:
                time.sleep(3600)
    return DONE


def _passing_on() -> str:
    """The library does not know where a document was fetched, so this holds for any that is not empty."""
    sources = " or ".join(kind.title for kind in KINDS.values() if kind.restricted)
    return f"Documents kept offline from {sources} are served too, though their terms restrict passing them on."


def _login(arguments: Namespace) -> Login | None:
    if not arguments.user and is_loopback(arguments.host):
        return None
    if not arguments.user or not (password := os.environ.get(_PASSWORD_VARIABLE)):
        raise InputError(f"A login is needed: give --user, and set {_PASSWORD_VARIABLE} to the password.")
    return Login(arguments.user, password)
