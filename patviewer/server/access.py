"""Access control for the server: which hosts and logins it answers."""

import hmac
from collections.abc import Collection
from urllib.parse import urlsplit

import flask

from patviewer.server.origins import is_allowed
from patviewer.sources.logins import Login
from patviewer.system.transport import is_loopback


def refusal(login: Login | None, origins: Collection[str], *, on_loopback: bool) -> flask.Response | None:
    """The reply to a request that does not reach a route."""
    request = flask.request
    # A web page can point its own name at 127.0.0.1, or post here, but cannot forge these headers.
    is_welcome = is_allowed(origins)
    origin = "//localhost" if is_welcome else request.headers.get("Origin", "//localhost")
    claimed = f"//{request.headers.get('Host', 'localhost')}", origin
    if on_loopback and not all(map(_names_this_machine, claimed)):
        return flask.Response("This server answers only to localhost.\n", 403, mimetype="text/plain")
    if is_welcome and request.method == "OPTIONS":  # a browser asks first, and without the login
        return flask.Response(status=204)
    if login and not _matches(login):
        challenge = {"WWW-Authenticate": 'Basic realm="patviewer", charset="UTF-8"'}
        return flask.Response("A login is needed.\n", 401, challenge, mimetype="text/plain")
    return None


def _names_this_machine(address: str) -> bool:
    try:
        return "@" not in address and is_loopback(urlsplit(address).hostname or "")
    except ValueError:
        return False


def _matches(login: Login) -> bool:
    given = flask.request.authorization
    if given is None or given.type != "basic":
        return False
    return hmac.compare_digest(f"{given.username}:{given.password}".encode(), f"{login.user}:{login.secret}".encode())
