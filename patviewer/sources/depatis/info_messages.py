"""DocInfoReq and DocInfoRes: written strictly by the DTD, and read as tolerantly as its examples need."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime

from lxml import etree
from lxml.builder import E

from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.model.documents import Document, Facsimile
from patviewer.model.errors import InputError
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.structure import Section, Structure
from patviewer.model.symbols import ClassSymbol
from patviewer.sources.depatis.envelope import attribute, flag, leaf, read_id, write_id
from patviewer.sources.depatis.faults import BadParameterError, missing_document, read_error
from patviewer.sources.source import Answers
from patviewer.system.markup import Element, text_of

_PARTS = {
    "Cl": Section.CLAIMS,
    "Bi": Section.BIBLIOGRAPHY,
    "Ab": Section.ABSTRACT,
    "De": Section.DESCRIPTION,
    "Dr": Section.DRAWINGS,
    "Pts": Section.PROBLEM,
    "Pa": Section.PRIOR_ART,
    "We": Section.EXAMPLE,
    "Sr": Section.SEARCH_REPORT,
    "Eam": Section.AMENDMENT,
    "Cor": Section.CORRECTIONS,
}
_PRIORITY_FIELDS = ("Prd", "Prc", "Prn", "Part")
_BEFORE_AN_ID = re.compile(r"[\s,;]+(?=[A-Z]{2} ?[A-Z]{0,2}\d)")


@dataclass(frozen=True)
class InfoRequest:
    ids: tuple[str, ...]
    wanted: frozenset[str]  # the names of the request's other elements


def write_request(ids: Iterable[str], no_access_control: bool = False) -> Element:
    everything = E.BiblValues(E.AllFields()), E.NrFaxPages(), E.StructInfo(), E.Icp()
    documents = (leaf("DocId", each) for each in ids)
    return E.DocInfoReq(*documents, *everything, *flag("NoAccessControl", no_access_control))


def read_request(request: Element) -> InfoRequest:
    if not (ids := tuple(map(text_of, request.iterfind("DocId")))):
        raise BadParameterError("{} fehlt.", "DocId")
    return InfoRequest(ids, frozenset(str(element.tag) for element in request.iterdescendants()))


def write_reply(inquiry: InfoRequest, documents: Mapping[str, Document]) -> Element:
    """`documents` holds those found, by the ids that were asked for."""
    return E.DocInfoRes(*(_write_result(each, documents.get(each), inquiry.wanted) for each in inquiry.ids))


def _write_result(asked: str, document: Document | None, wanted: frozenset[str]) -> Element:
    if document is None:
        return E.Result(leaf("DocId", asked), missing_document(asked))
    bibliography = E.Bibl(*_write_bibliography(document.bibliography))
    if "AllFields" not in wanted:
        kept = wanted | {"Pd"} if wanted.intersection(_PRIORITY_FIELDS) else wanted
        etree.strip_elements(bibliography, *{str(each.tag) for each in bibliography.iterdescendants()} - kept)
    structure = document.structure
    parts = {name: " ".join(map(str, pages)) for name, part in _PARTS.items() if (pages := structure.pages(part))}
    extras = (
        leaf("NrFaxPages", document.page_count),
        E.StructInfo(parts),
        *_write_symbols("Icp", document.bibliography.ipc_search_file),
    )
    # The client finds its own spelling again, unless the answer adds to it.
    doc_id = asked if read_id(asked) == document.key else write_id(document.key)
    facsimile = E.FaxExists(Val=document.facsimile.value)
    return E.Result(leaf("DocId", doc_id), facsimile, bibliography, *(each for each in extras if each.tag in wanted))


def _write_bibliography(bibliography: Bibliography) -> Iterator[Element]:
    yield from _present(An=bibliography.application_number, Ad=bibliography.filed, Ac=bibliography.application_country)
    yield from _present(Al=bibliography.language.upper(), Pub=bibliography.published)
    for priority in bibliography.priorities:
        yield E.Pd(*_present(Prd=priority.filed, Prc=priority.country, Prn=priority.number, Part=priority.kind))
    classes = {
        "Icm": bibliography.ipc[:1],
        "Ics": bibliography.ipc[1:],
        "Ica": bibliography.ipc_additional,
        "Ici": bibliography.ipc_index,
    }
    for tag, symbols in classes.items():
        yield from _write_symbols(tag, symbols)
    yield from _present(Iv=bibliography.ipc_version)
    yield from (leaf("In", name) for name in bibliography.inventors)
    yield from (leaf("Pa", name) for name in bibliography.applicants)
    for tag, wordings in (("Ti", bibliography.titles), ("Ab", bibliography.abstracts)):
        yield from (leaf(tag, wording.text, lancode=wording.language) for wording in wordings)
    yield from _present(Aart=bibliography.application_kind, KorrInf=bibliography.correction)
    yield from _present(
        Ctd=" ".join(cited.depatis() for cited in bibliography.citations), Ctt="\n".join(bibliography.literature)
    )


def _present(**values: str | date | None) -> Iterator[Element]:
    return (leaf(tag, f"{v:%d.%m.%Y}" if isinstance(v, date) else v) for tag, v in values.items() if v)


def _write_symbols(tag: str, symbols: Iterable[ClassSymbol]) -> Iterator[Element]:
    return (leaf(tag, symbol.printed, Id=symbol.padded) for symbol in symbols)


def read_reply(reply: Element, source: str) -> Answers:
    answers: Answers = {}
    for result in reply.iterfind("Result"):
        with suppress(InputError):  # whoever asked for it finds it missing, and the others are not affected
            key = read_id(text_of(result.find("DocId")))
            error = result.find("ErrorRes")
            answers[key] = _read_document(key, result) if error is None else read_error(error, source)
    return answers


def _read_document(key: DocumentKey, result: Element) -> Document:
    value = attribute(result, "FaxExists", "Val").lower()
    facsimile = next((each for each in Facsimile if each.value == value), Facsimile.YES)
    if facsimile is not Facsimile.YES:
        return Document(key, _read_bibliography(result), facsimile=facsimile)
    parts = {part: _page_numbers(attribute(result, "StructInfo", name)) for name, part in _PARTS.items()}
    parts[Section.CLAIMS] += _page_numbers(attribute(result, "StructInfo", "Ci"))  # as the DTD misprints it
    stated = _page_numbers(text_of(result.find("NrFaxPages")))
    # Corrections are numbered on from the last page, whether or not the server has counted them.
    last = [*stated, *parts[Section.CORRECTIONS]] if stated else [page for pages in parts.values() for page in pages]
    count = max(last, default=0)
    structure = Structure.of({part: [page for page in pages if 0 < page <= count] for part, pages in parts.items()})
    return Document(key, _read_bibliography(result), count, structure)


def _page_numbers(text: str) -> list[int]:
    return [int(digits) for digits in re.findall(r"\b\d{1,5}\b", text)]


def _read_bibliography(result: Element) -> Bibliography:
    def one(tag: str) -> str:
        return text_of(result.find(f".//{tag}"))

    def each(tag: str) -> tuple[str, ...]:
        return tuple(filter(None, map(text_of, result.iter(tag))))

    def symbols(*tags: str) -> tuple[ClassSymbol, ...]:
        found = (
            ClassSymbol.try_parse(text_of(element)) or ClassSymbol.try_parse(element.get("Id", ""))
            for tag in tags
            for element in result.iter(tag)
        )
        return tuple(dict.fromkeys(filter(None, found)))

    def wordings(tag: str) -> tuple[Wording, ...]:
        return tuple(Wording(text_of(e), e.get("lancode", "").lower()) for e in result.iter(tag) if text_of(e))

    return Bibliography(
        titles=wordings("Ti"),
        abstracts=wordings("Ab"),
        applicants=each("Pa"),
        inventors=each("In"),
        language=(one("Al") or one("AI") or attribute(result, ".//Ti", "olan")).lower(),
        published=_date(one("Pub")),
        filed=_date(one("Ad")),
        application_country=one("Ac"),
        application_number=one("An"),
        application_kind=one("Aart"),
        priorities=tuple(_read_priority(element) for element in result.iter("Pd") if text_of(element)),
        ipc=symbols("Icm", "Ics"),
        ipc_additional=symbols("Ica"),
        ipc_index=symbols("Ici"),
        ipc_search_file=symbols("Icp", "lcp"),  # the second as the example misprints it
        ipc_version=one("Iv"),
        citations=tuple(filter(None, map(PublicationNumber.try_parse, _BEFORE_AN_ID.split(" ".join(each("Ctd")))))),
        literature=tuple(filter(None, map(str.strip, result.findtext(".//Ctt", "").splitlines()))),
        correction=one("KorrInf"),
    )


def _read_priority(element: Element) -> Priority:
    country, number, filed, kind = (text_of(element.find(tag)) for tag in ("Prc", "Prn", "Prd", "Part"))
    return Priority(country, number, _date(filed), kind)


def _date(text: str) -> date | None:
    try:
        return datetime.strptime(text, "%d.%m.%Y").date()
    except ValueError:
        return None
