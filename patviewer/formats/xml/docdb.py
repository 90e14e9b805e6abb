"""The EPO's DOCDB `exchange-document`, as its bulk files and its Open Patent Services write it."""

import re
from collections.abc import Iterator
from datetime import date

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.xml.ipc_kinds import ipc_kinds
from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.model.office_languages import language_of
from patviewer.model.symbols import ClassSymbol
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import distinct, iso_date, symbols_in

RECORD = "exchange-document"
WRAPPERS = ("exchange-documents", "world-patent-data")
_WITHDRAWN = ("D", "CV", "DV", "not found")  # a record's status: deleted, void, or asked for in vain


def read(root: Element) -> ParsedDocument:
    number = number_of_record(root)
    if not number:
        raise InputError(tr("The XML holds no publication."))
    if root.get("status") in _WITHDRAWN:
        raise InputError(tr("The record says that {number} is withdrawn or does not exist.", number=number))
    return ParsedDocument("", number, bibliography_of(root, number))


def number_of_record(record: Element) -> PublicationNumber | None:
    return docdb_number(record.get("country", ""), record.get("doc-number", ""), record.get("kind", ""))


def docdb_number(country: str, serial: str, kind: str) -> PublicationNumber | None:
    """What DOCDB publishes is a publication, even where our rules for its office would not say so."""
    plausible = re.fullmatch(r"[A-Z]{2} [A-Z\d]+ (?:[A-Z]\d?)?", written := f"{country} {serial} {kind}")
    number = PublicationNumber.try_parse(written, is_field=True)
    return number or (PublicationNumber(country, serial, kind) if plausible else None)


def read_number(document_id: Element) -> PublicationNumber | None:
    return docdb_number(*(text_of(document_id.find(tag)) for tag in ("country", "doc-number", "kind")))


def bibliography_of(record: Element, number: PublicationNumber) -> Bibliography:
    """The record's own; those of its family's members stand beside `bibliographic-data`."""
    head = next(record.iterchildren("bibliographic-data"), record)
    application = _values(head, "application-reference/", "docdb")
    lines = (text_of(each) for each in head.iterfind(".//classification-ipcr/text"))
    old_lines = (text_of(each) for each in head.iterfind("classification-ipc/*"))
    abstracts = _wordings(record, "abstract")
    return Bibliography(
        titles=_wordings(head, "invention-title"),
        abstracts=tuple(Wording(each.text.replace("<IMAGE>", "").strip(), each.language) for each in abstracts),
        applicants=_names(head, "applicant"),
        inventors=_names(head, "inventor"),
        # Not the title's, since DOCDB adds English ones.
        language=text_of(head.find("language-of-publication")).lower() or language_of(number),
        published=_date(head.find("publication-reference")) or iso_date(record.get("date-publ")),
        filed=_date(head.find("application-reference")),
        application_country=application.get("country", ""),
        application_number=application.get("doc-number", ""),
        application_kind=application.get("kind", ""),
        priorities=_priorities(head),
        ipc=symbols_in(";".join((*lines, *old_lines))),
        ipc_kinds=ipc_kinds(head),
        cpc=distinct(_cpc(head)),
        citations=distinct(map(_cited, head.iter("patcit"))),
        literature=distinct(text_of(each).lstrip("- ") for each in head.iterfind(".//nplcit/text")),
        family=record.get("family-id", "").lstrip("0"),
    )


def _values(parent: Element, path: str, form: str) -> dict[str, str]:
    """Of the `document-id` in that form. OPS marks the form on it, and the bulk files on its parent."""
    for each in parent.iterfind(path + "document-id"):
        if form in (each.get("document-id-type"), next(each.iterancestors()).get("data-format")):
            return {str(child.tag): text_of(child) for child in each}
    return {}


def _wordings(parent: Element, tag: str) -> tuple[Wording, ...]:
    """English first, which is shown where the document's own language is missing. "ol" is that, whichever it is."""
    # Of two in one language, the bulk files' "docdba" has lost its accents.
    elements = sorted(parent.iterchildren(tag), key=lambda each: each.get("data-format") != "original")
    texts: dict[str, str] = {}
    for each in filter(text_of, elements):
        texts.setdefault(each.get("lang", "").lower(), " ".join(map(text_of, each.findall("p") or [each])))
    ranked = sorted(texts, key=lambda language: language != "en")
    return distinct(Wording(texts[language], "" if language == "ol" else language) for language in ranked)


def _names(head: Element, role: str) -> tuple[str, ...]:
    """As printed where that is in Latin letters, or else in the EPO's transcription."""

    def names(form: str) -> tuple[str, ...]:
        parties = head.iterfind(f".//{role}[@data-format='{form}']")
        return distinct(text_of(next(party.iter("name"), party)).rstrip(", ") for party in parties)

    printed, standard = names("original"), names("epodoc") or names("docdba") or names("docdb")
    return printed if printed and (not standard or all(re.search("[A-Za-z]", name) for name in printed)) else standard


def _date(reference: Element | None) -> date | None:
    return None if reference is None else iso_date(reference.findtext(".//date"))


def _priorities(head: Element) -> tuple[Priority, ...]:
    """The bulk files give each claim once for each form, under one sequence number."""
    claims: dict[str, list[Element]] = {}
    for index, claim in enumerate(head.iter("priority-claim")):
        claims.setdefault(claim.get("sequence", "") if claim.get("data-format") else f"#{index}", []).append(claim)
    return distinct(map(_priority, claims.values()))


def _priority(forms: list[Element]) -> Priority | None:
    docdb, epodoc, original = (
        next(filter(None, (_values(claim, "", form) for claim in forms)), {})
        for form in ("docdb", "epodoc", "original")
    )
    country = docdb.get("country") or epodoc.get("doc-number", "")[:2]
    printed = original.get("doc-number") if len(forms) == 1 else ""  # the bulk files count their originals apart
    number = printed or epodoc.get("doc-number", "")[2:] or docdb.get("doc-number", "")
    return Priority(country, number, next(filter(None, map(_date, forms)), None)) if country else None


def _cpc(head: Element) -> Iterator[ClassSymbol | None]:
    for each in head.iter("patent-classification"):
        if each.xpath("starts-with(classification-scheme/@scheme, 'CPC')"):
            parts = (text_of(each.find(tag)) for tag in ("section", "class", "subclass", "main-group", "subgroup"))
            yield ClassSymbol.try_parse(text_of(each.find("classification-symbol")) or "{}{}{}{}/{}".format(*parts))


def _cited(citation: Element) -> PublicationNumber | None:
    parted = citation.find("document-id[country]")
    if parted is not None:
        return read_number(parted)
    return PublicationNumber.try_parse(text_of(citation.find(".//doc-number")) or citation.get("dnum", ""))
