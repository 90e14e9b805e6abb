"""Access control for the server: which hosts and logins it answers."""

import hmac
from urllib.parse import urlsplit

import flask

from patviewer.sources.logins import Login
from patviewer.system.transport import is_loopback


def refusal(login: Login | None, *, on_loopback: bool) -> flask.Response | None:
    """The reply to a request that is not let in."""
    request = flask.request
    # A web page can point its own name at 127.0.0.1, or post here, but cannot forge these headers.
    claimed = f"//{request.headers.get('Host', 'localhost')}", request.headers.get("Origin", "//localhost")
    if on_loopback and not all(map(_names_this_machine, claimed)):
        return flask.Response("This server answers only to localhost.\n", 403, mimetype="text/plain")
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
