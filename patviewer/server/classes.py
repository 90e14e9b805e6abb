"""The schemes as JSON, on the routes and with the field names of the t3as classification services."""

import html

import flask
from flask.typing import ResponseReturnValue

from patviewer.classification.entries import Entry
from patviewer.classification.rendering import html_of, plain_text
from patviewer.classification.search.request import ClassRequest
from patviewer.classification.tree import Tree
from patviewer.model.errors import InputError, NotFoundError, PatviewerError
from patviewer.model.language import tr
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.application import Services
from patviewer.services.schemes import SchemeService

_UPPER_LEVELS = {1: 2, 3: 4, 4: 5}  # the CPC's numbers for a section, class and subclass, by the symbol's length
_MAIN_GROUP_LEVEL = 7
_LARGEST_ID = 2**31


def routes(services: Services) -> flask.Blueprint:
    blueprint = flask.Blueprint("classes", __name__, url_prefix="/v1.0")

    def locate(name: str) -> tuple[SchemeService, Scheme]:
        if name.upper() not in Scheme.__members__:
            raise NotFoundError(tr("The {scheme} has not been imported.", scheme=name))
        schemes, scheme = services.schemes.in_language(_option("lang").lower()), Scheme[name.upper()]
        (schemes.provide_starter if scheme is Scheme.IPC else schemes.adopt_bundle)()
        return schemes, scheme

    @blueprint.get("/<name>/<path:symbol>")
    def ancestors(name: str, symbol: str) -> ResponseReturnValue:
        schemes, scheme = locate(name)
        with schemes.tree(scheme) as tree:
            return [_describe(tree, entry) for entry in tree.path(tree.nearest(ClassSymbol.parse(symbol)))]

    @blueprint.get(f"/<name>/id/<int(max={_LARGEST_ID}):parent>/*")
    def children(name: str, parent: int) -> ResponseReturnValue:
        schemes, scheme = locate(name)
        with schemes.tree(scheme) as tree:
            if parent and not tree.by_ids([parent]):
                raise NotFoundError(tr("The {scheme} has no class {symbol}.", scheme=scheme.name, symbol=f"#{parent}"))
            return [_describe(tree, entry) for entry in tree.children(parent)]

    @blueprint.get("/<name>", strict_slashes=False)
    def search(name: str) -> ResponseReturnValue:
        schemes, scheme = locate(name)
        within = ClassSymbol.parse(_option("symbol")) if _option("symbol") else None
        hits = schemes.find(ClassRequest(scheme, _option("q"), _option("stem") != "false", True, within=within)).hits
        with schemes.tree(scheme) as tree:
            return [{**_describe(tree, h.entry), "score": round(h.score, 3), "snippet": h.snippet.text} for h in hits]

    blueprint.register_error_handler(PatviewerError, _refusal)
    return blueprint


def _option(name: str) -> str:
    return flask.request.args.get(name, "")


def _refusal(error: PatviewerError) -> ResponseReturnValue:
    status = 400 if isinstance(error, InputError) else 404 if isinstance(error, NotFoundError) else 500
    return {"error": str(error)}, status


def _describe(tree: Tree, entry: Entry) -> dict[str, object]:
    text = tree.text(entry)
    title, notes = entry.title, text.heading_notes + text.notes
    if _option("f").lower() == "xml":
        title = text.title or f"<class-title><title-part><text>{html.escape(title)}</text></title-part></class-title>"
    else:
        notes = plain_text(html_of(notes, tree.scheme))
    return {
        "id": entry.id,
        "symbol": entry.symbol.text,
        "level": _level(entry),
        "classTitle": title,
        "notesAndWarnings": notes,
        "heading": entry.heading,
    }


def _level(entry: Entry) -> int:
    is_group = "/" in entry.symbol.text
    if entry.scheme is Scheme.USPC:
        return entry.dots + is_group
    return _MAIN_GROUP_LEVEL + entry.dots if is_group else _UPPER_LEVELS.get(len(entry.symbol.text), _MAIN_GROUP_LEVEL)
