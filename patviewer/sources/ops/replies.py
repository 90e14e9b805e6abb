"""OPS's XML as values. Every function takes a tree without namespaces."""

import re
from collections.abc import Iterator
from datetime import date

from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.model.documents import Document
from patviewer.model.numbers import PublicationNumber
from patviewer.model.office_languages import language_of
from patviewer.model.symbols import ClassSymbol
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import distinct, iso_date, symbols_in

DOCDB = "document-id[@document-id-type='docdb']"


def read_hits(root: Element) -> tuple[int, list[PublicationNumber | None]]:
    """The total, and an entry for each hit in this range."""
    search = root.find("biblio-search")
    if search is None:
        raise ValueError("no biblio-search")
    found = search.iterfind(f".//publication-reference/{DOCDB}")
    return int(search.get("total-result-count", 0)), list(map(read_number, found))


def read_documents(root: Element) -> list[Document]:
    found = (
        (docdb_number(each.get("country", ""), each.get("doc-number", ""), each.get("kind", "")), each)
        for each in root.iter("exchange-document")
        if each.get("status") != "not found"
    )
    return [Document(number, _bibliography(each, number)) for number, each in found if number]


def docdb_number(country: str, serial: str, kind: str) -> PublicationNumber | None:
    """What DOCDB publishes is a publication, even where our rules for its office would not say so."""
    plausible = re.fullmatch(r"[A-Z]{2} [A-Z\d]+ (?:[A-Z]\d?)?", written := f"{country} {serial} {kind}")
    return PublicationNumber.try_parse(written) or (PublicationNumber(country, serial, kind) if plausible else None)


def read_number(document_id: Element) -> PublicationNumber | None:
    return docdb_number(*(text_of(document_id.find(tag)) for tag in ("country", "doc-number", "kind")))


def _bibliography(document: Element, number: PublicationNumber) -> Bibliography:
    application = f".//application-reference/{DOCDB}"
    ipc = (text_of(each) for tag in ("ipcr", "ipc") for each in document.iterfind(f".//classification-{tag}/text"))
    abstracts = _wordings(document, "abstract")
    return Bibliography(
        titles=_wordings(document, ".//invention-title"),
        abstracts=tuple(Wording(each.text.replace("<IMAGE>", "").strip(), each.language) for each in abstracts),
        applicants=_names(document, "applicant"),
        inventors=_names(document, "inventor"),
        language=language_of(number),  # not the title's, since DOCDB adds English ones
        published=_date(document.find(".//publication-reference")),
        filed=_date(document.find(".//application-reference")),
        application_country=text_of(document.find(f"{application}/country")),
        application_number=text_of(document.find(f"{application}/doc-number")),
        application_kind=text_of(document.find(f"{application}/kind")),
        priorities=distinct(map(_priority, document.iter("priority-claim"))),
        ipc=distinct(symbol for line in ipc for symbol in symbols_in(line)),
        cpc=distinct(_cpc(document)),
        citations=distinct(map(_cited, document.iter("patcit"))),
        literature=distinct(text_of(each).lstrip("- ") for each in document.iterfind(".//nplcit/text")),
        family=document.get("family-id", "").lstrip("0"),
    )


def _wordings(document: Element, path: str) -> tuple[Wording, ...]:
    """English first, which is shown where the document's own language is missing. "ol" is that, whichever it is."""
    found = ((text_of(each), each.get("lang", "").lower()) for each in document.iterfind(path))
    ranked = sorted(found, key=lambda wording: wording[1] != "en")
    return distinct(Wording(text, "" if language == "ol" else language) for text, language in ranked if text)


def _names(document: Element, role: str) -> tuple[str, ...]:
    """As printed where that is in Latin letters, or else in the EPO's transcription."""
    printed, standard = (
        distinct(text_of(each).rstrip(", ") for each in document.iterfind(f".//{role}[@data-format='{form}']"))
        for form in ("original", "epodoc")
    )
    return printed if printed and (not standard or all(re.search("[A-Za-z]", name) for name in printed)) else standard


def _date(reference: Element | None) -> date | None:
    return None if reference is None else iso_date(reference.findtext(".//date"))


def _priority(claim: Element) -> Priority | None:
    epodoc, original = (
        text_of(claim.find(f"document-id[@document-id-type='{form}']/doc-number")) for form in ("epodoc", "original")
    )
    country = text_of(claim.find(".//country")) or epodoc[:2]
    number = original or epodoc[2:] or text_of(claim.find(".//doc-number"))
    return Priority(country, number, _date(claim)) if country else None


def _cpc(document: Element) -> Iterator[ClassSymbol | None]:
    for each in document.iter("patent-classification"):
        if each.xpath("starts-with(classification-scheme/@scheme, 'CPC')"):
            parts = (text_of(each.find(tag)) for tag in ("section", "class", "subclass", "main-group", "subgroup"))
            yield ClassSymbol.try_parse("{}{}{}{}/{}".format(*parts))


def _cited(citation: Element) -> PublicationNumber | None:
    docdb = citation.find(DOCDB)
    return PublicationNumber.try_parse(text_of(citation.find(".//doc-number"))) if docdb is None else read_number(docdb)
