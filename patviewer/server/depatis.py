"""The library, answering DEPATISconnect's messages."""

import io
import logging
import zipfile
from collections.abc import Callable
from contextlib import suppress
from urllib.parse import parse_qsl

import flask

from patviewer.eql.dialects.depatis import read_ikofax
from patviewer.eql.tree import UnknownFieldError
from patviewer.model.documents import Document
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.language import translating
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.model.structure import Section
from patviewer.pages.encoding import join_tiffs
from patviewer.pages.rasters import ImageFormat
from patviewer.services.application import Services
from patviewer.sources.depatis import info_messages, search_messages, view_messages
from patviewer.sources.depatis.envelope import CONTENT_TYPE, ENCODING, read_id, serialise
from patviewer.sources.depatis.faults import BadParameterError, missing_document, write_error
from patviewer.sources.depatis.view_messages import Format, ViewRequest
from patviewer.sources.reply_checks import root_of
from patviewer.system.locales import translator_for
from patviewer.system.markup import Element, parse_xml

MAX_HITS = 100_000
MAX_SECONDS = 600

_log = logging.getLogger(__name__)
_MIME_TYPES = {Format.PDF: "application/pdf", Format.TIFF: "image/tiff", Format.GIF: "image/gif"}
# The client chooses the language of bookmarks, whatever that of this machine.
_BOOKMARKS = {
    Section.BIBLIOGRAPHY: ("Bibliographie", "Bibliography"),
    Section.ABSTRACT: ("Zusammenfassung", "Abstract"),
    Section.DESCRIPTION: ("Beschreibung", "Description"),
    Section.CLAIMS: ("Ansprüche", "Claims"),
    Section.DRAWINGS: ("Zeichnungen", "Drawings"),
    Section.PROBLEM: ("Aufgabe", "Problem"),
    Section.PRIOR_ART: ("Stand der Technik", "Prior art"),
    Section.EXAMPLE: ("Beispiel", "Example"),
    Section.SEARCH_REPORT: ("Recherchenbericht", "Search report"),
    Section.AMENDMENT: ("Änderung", "Amendment"),
    Section.CORRECTIONS: ("Nachträge", "Corrections"),
    Section.CITED_REFERENCES: ("Entgegenhaltungen", "Cited references"),
}


def routes(services: Services) -> flask.Blueprint:
    blueprint = flask.Blueprint("depatis", __name__)

    @blueprint.post("/depatis")
    def answer() -> flask.Response:
        with translating(translator_for("de")):  # the specification's language, whatever that of this machine
            return _answer(services, flask.request.get_data())

    return blueprint


def _answer(services: Services, body: bytes) -> flask.Response:
    try:
        request = parse_xml(_message(body))
    except InputError as error:
        return _error("ParamError", "NotWellFormed", str(error))
    if request.tag not in _HANDLERS:
        return _error("ParamError", "UnknownRequest", "Unbekannter Request {}.", request.tag)
    try:
        return _HANDLERS[str(request.tag)](services, request)
    except BadParameterError as error:
        return _error("ParamError", "BadParameter", *error.args)
    except (PatviewerError, OSError) as error:
        _log.warning("%s failed: %s", request.tag, error)  # it may name files, which is not for the client
        return _error("ApplicationError", "Failed", "Die Bibliothek konnte die Anfrage nicht beantworten.")


def _message(body: bytes) -> bytes:
    """The body itself, or the form field of any name that holds XML. Many clients call either a form."""
    if root_of(body):
        return body
    values = (value.encode(ENCODING) for _, value in parse_qsl(body.decode(ENCODING), encoding=ENCODING))
    return next(filter(root_of, values), body)


def _search(services: Services, request: Element) -> flask.Response:
    ikofax, limits = search_messages.read_request(request)
    if limits.hits > MAX_HITS:
        return _error("MaxHitsError", "TooMany", "MaxHits darf höchstens {} sein.", MAX_HITS)
    if limits.seconds > MAX_SECONDS:
        return _error("MaxSearchTimeError", "TooLong", "MaxSearchTime darf höchstens {} sein.", MAX_SECONDS)
    try:
        hits = services.search.in_library(read_ikofax(ikofax), limits, Progress())
    except UnknownFieldError as error:
        text = "Unbekannter Feldname {} nach Suchbegriff {}"
        return _error("SyntaxError", "IllegalField", text, error.field, error.term)
    except InputError as error:
        return _error("SyntaxError", "BadQuery", str(error))
    for key in services.cases.unpublished():
        hits = hits.replacing(key, None)
    return _xml(search_messages.write_reply(hits))


def _find(services: Services, ids: tuple[str, ...]) -> dict[str, Document]:
    """An id is only ever a key in the library's index, never part of a path."""
    keys: dict[str, DocumentKey] = {}
    for each in ids:
        with suppress(InputError):
            keys[each] = read_id(each)
    withheld = services.cases.unpublished()
    found = services.library.documents(keys.values()).items()
    documents = {key: document for key, document in found if withheld.isdisjoint((document.key, document.file_key))}
    return {each: documents[key] for each, key in keys.items() if key in documents}


def _info(services: Services, request: Element) -> flask.Response:
    inquiry = info_messages.read_request(request)
    return _xml(info_messages.write_reply(inquiry, _find(services, inquiry.ids)))


def _view(services: Services, request: Element) -> flask.Response:
    order = view_messages.read_request(request)
    document = _find(services, (order.doc_id,)).get(order.doc_id)
    if document is None:
        return _xml(missing_document(order.doc_id))
    if order.format is Format.TEXT and order.page is not None:
        return _error("ParamError", "UnsupportedFormat", "Das Format {} gibt es nur für ganze Dokumente.", order.format)
    if order.format is Format.TEXT:
        if text := services.library.text(document):
            return _xml(view_messages.write_text(order.doc_id, text))
        return _error("NotFoundError", "NoText", "Dokument {} hat keinen Volltext.", order.doc_id)
    page = 1 if order.page is None else order.page
    if not 1 <= page <= document.page_count:
        return _error("NotFoundError", "NoPage", "Dokument {} hat keine Seite {}.", order.doc_id, page)
    if order.format is Format.BACON:
        return _bacon(services, document, order)
    return flask.Response(_facsimile(services, document, order), mimetype=_MIME_TYPES[order.format])


def _facsimile(services: Services, document: Document, order: ViewRequest) -> bytes:
    numbers = range(1, document.page_count + 1) if order.page is None else [order.page]
    pages = [services.library.page(document, number) for number in numbers]
    if order.page is None and order.format is Format.PDF:
        language = view_messages.LANGUAGES.index(order.language)
        labels = {section: names[language] for section, names in _BOOKMARKS.items()}
        return services.pages.bind(document, pages, labels)
    # Page by page, so that other clients get their turn in between.
    encoded = (services.pages.encode(page, ImageFormat(order.format), order.dpi) for page in pages)
    return join_tiffs(encoded) if order.page is None else next(encoded)


def _bacon(services: Services, document: Document, order: ViewRequest) -> flask.Response:
    def records(number: int) -> bytes:
        return services.pages.encode_bacon(document, number, services.library.page(document, number), order.dpi)

    if order.page is not None:
        return flask.Response(records(order.page), mimetype="image/bacon")
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for number in range(1, document.page_count + 1):
            # Without a time of its own, the same order gives the same bytes.
            archive.writestr(zipfile.ZipInfo(f"{number:04}.bac"), records(number))
    return flask.Response(packed.getvalue(), mimetype="application/x-zip-compressed")


def _error(error_class: str, code: str, text: str, *parameters: object) -> flask.Response:
    return _xml(write_error(error_class, code, text, *parameters))


def _xml(reply: Element) -> flask.Response:
    return flask.Response(serialise(reply), content_type=CONTENT_TYPE)


_HANDLERS: dict[str, Callable[[Services, Element], flask.Response]] = {
    "SearchReq": _search,
    "DocInfoReq": _info,
    "PageViewReq": _view,
    "DocViewReq": _view,
}
