"""CORS: the web pages that the user has allowed to read the classes. No page may read the library."""

from collections.abc import Collection, Iterable
from urllib.parse import urlsplit

import flask

from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.server.classes import PREFIXES, TOTAL_HEADER
from patviewer.system.transport import check_address

_USUAL_PORTS = {"http": 80, "https": 443}


def read_origins(written: Iterable[str]) -> frozenset[str]:
    """Spelt as browsers send them."""
    return frozenset(map(_origin, written))


def is_allowed(origins: Collection[str]) -> bool:
    """Whether this request comes from such a page, and is for the classes."""
    return flask.request.headers.get("Origin") in origins and _is_for_classes()


def with_permission(origins: Collection[str], reply: flask.Response) -> flask.Response:
    """Errors get it too, or the page could not read their text."""
    if origins and _is_for_classes():
        reply.vary.add("Origin")
    if is_allowed(origins):
        reply.access_control_allow_origin = flask.request.headers["Origin"]
        reply.access_control_allow_credentials = True
        reply.headers["Access-Control-Expose-Headers"] = TOTAL_HEADER
        if flask.request.method == "OPTIONS":
            reply.headers["Access-Control-Allow-Methods"] = "GET"
            reply.headers["Access-Control-Allow-Headers"] = "Authorization, Content-Type, X-Requested-With"
    return reply


def _is_for_classes() -> bool:
    return flask.request.path.startswith(tuple(f"{prefix}/" for prefix in PREFIXES))


def _origin(written: str) -> str:
    check_address(written)
    parts = urlsplit(written.lower())
    if parts.path.strip("/") or parts.query or parts.fragment or "*" in written:
        raise InputError(tr("“{address}” is not an origin such as https://host:8080.", address=written))
    return f"{parts.scheme}://{parts.netloc.removesuffix(f':{_USUAL_PORTS[parts.scheme]}')}"
