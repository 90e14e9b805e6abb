"""The schemes as JSON, on the routes and with the field names of the t3as classification services."""

import html
import logging

import flask
from flask.typing import ResponseReturnValue

from patviewer.classification.entries import Entry, EntryFlag, EntryText
from patviewer.classification.lookup import locate
from patviewer.classification.rendering import html_of, plain_text
from patviewer.classification.search.request import ClassRequest
from patviewer.model.errors import InputError, NotFoundError, PatviewerError
from patviewer.model.language import tr
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.application import Services
from patviewer.services.schemes import SchemeService

# Ours, then those of the specification's two services.
PREFIXES = ("/v1.0", "/pat-clas-lookup-web/v1.0", "/pat-clas-search-web/v1.0")
TOTAL_HEADER = "X-Total-Count"

_LARGEST_ID = 2**31
_log = logging.getLogger(__name__)


def routes(services: Services) -> flask.Blueprint:
    blueprint = flask.Blueprint("classes", __name__)

    def scheme_named(name: str) -> tuple[SchemeService, Scheme]:
        if name.upper() not in Scheme.__members__:
            raise NotFoundError(tr("The {scheme} has not been imported.", scheme=name))
        schemes, scheme = services.schemes.local().in_language(_option("lang").lower()), Scheme[name.upper()]
        (schemes.provide_starter if scheme is Scheme.IPC else schemes.adopt_bundle)()
        return schemes, scheme

    @blueprint.get("/<name>/<path:symbol>")
    def ancestors(name: str, symbol: str) -> ResponseReturnValue:
        schemes, scheme = scheme_named(name)
        with schemes.tree(scheme) as tree:
            located = locate(tree, ClassSymbol.parse(symbol))
            successors = {"successors": list(map(str, located.successors))} if located.successors else {}
            if not located.is_exact:  # a client of the specification would take any list for the answer
                return {"error": located.notice, "nearest": str(located.entry.symbol), **successors}, 404
            *above, own = (_describe(entry, tree.text(entry)) for entry in tree.path(located.entry))
            return [*above, own | _notice(located.notice) | successors]

    @blueprint.get(f"/<name>/id/<int(max={_LARGEST_ID}):parent>/*")
    def children(name: str, parent: int) -> ResponseReturnValue:
        schemes, scheme = scheme_named(name)
        with schemes.tree(scheme) as tree:
            if parent and not (found := tree.by_ids([parent])):
                raise NotFoundError(tr("The {scheme} has no class {symbol}.", scheme=scheme.name, symbol=f"#{parent}"))
            if parent and not found[0].has_children and (lacking := tree.not_imported(found[0].symbol)):
                raise NotFoundError(lacking)
            return [_describe(entry, tree.text(entry)) for entry in tree.children(parent)]

    @blueprint.get("/<name>", strict_slashes=False)
    def search(name: str) -> ResponseReturnValue:
        schemes, scheme = scheme_named(name)
        within = ClassSymbol.parse(_option("symbol")) if _option("symbol") else None
        stemming = _option("stem").lower() != "false"
        found = schemes.find(ClassRequest(scheme, _option("q"), stemming, True, within=within))
        if found.notice and not found.hits:  # an empty list has no place for it
            raise (NotFoundError if ClassSymbol.try_parse(_option("q")) else InputError)(found.notice)
        with schemes.tree(scheme) as tree:
            hits = [
                _describe(hit.entry, tree.text(hit.entry))
                | {"score": round(hit.score, 3), "snippet": hit.snippet.text}
                | _notice(found.notice)
                for hit in found.hits
            ]
        return hits, {TOTAL_HEADER: str(found.total)}

    blueprint.register_error_handler(PatviewerError, refusal_of)
    return blueprint


def refusal_of(error: PatviewerError) -> tuple[dict[str, str], int]:
    if isinstance(error, InputError | NotFoundError):
        return {"error": str(error)}, 400 if isinstance(error, InputError) else 404
    _log.warning("The schemes failed: %s", error)  # it may name files, which is not for the client
    return {"error": tr("The server cannot read its schemes.")}, 500


def _option(name: str) -> str:
    return flask.request.args.get(name, "")


def _notice(text: str) -> dict[str, str]:
    return {"notice": text} if text else {}


def _describe(entry: Entry, text: EntryText) -> dict[str, object]:
    title, notes = entry.title, text.heading_notes + text.notes
    if _option("f").lower() == "xml":
        title = text.title or f"<class-title><title-part><text>{html.escape(title)}</text></title-part></class-title>"
    else:
        notes = plain_text(html_of(notes, entry.scheme))
    described = {
        "id": entry.id,
        "symbol": entry.symbol.text,
        "level": entry.level,
        "classTitle": title,
        "notesAndWarnings": notes,
        "heading": entry.heading,
    }
    return described | ({"nestedByCpc": True} if EntryFlag.NESTED_BY_CPC in entry.traits else {})
