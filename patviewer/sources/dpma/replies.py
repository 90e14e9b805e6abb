"""The hit lists and register records of DPMAconnectPlus as values. Every function takes a tree without namespaces."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

from patviewer.model.bibliography import Bibliography, EarlierPublication, Priority, Wording
from patviewer.model.documents import Document
from patviewer.model.families import Family, FamilyMember, LegalEvent
from patviewer.model.numbers import PublicationNumber
from patviewer.model.office_languages import language_of
from patviewer.model.symbols import ClassSymbol
from patviewer.sources.dpma.faults import message_of
from patviewer.sources.dpma.file_numbers import publication_of
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import distinct, iso_date, number_of, symbols_in

_ADDRESS = re.compile(r", [^,]+, [A-Z]{2}$")


@dataclass(frozen=True)
class RegisterHit:
    """A file of the register, which is not yet a publication."""

    file: str
    number: PublicationNumber | None  # where it follows from the file's number
    bibliography: Bibliography


@dataclass(frozen=True)
class RegisterHits:
    hits: tuple[RegisterHit, ...]
    total: int
    capped: bool
    message: str  # the cause, where the query was refused


@dataclass(frozen=True)
class RegisterRecord:
    files: tuple[str, ...]  # the digits of each number under which it was filed
    bibliography: Bibliography  # as the register has it today, without what belongs to one publication
    publications: tuple[FamilyMember, ...]  # the German ones, then those of the EPO and WIPO; each the earliest first
    events: tuple[tuple[date | None, str, str], ...]

    def is_of(self, file: str) -> bool:
        own = PublicationNumber.try_parse(file) if file.startswith("DD") else None
        return re.sub(r"\D", "", file) in self.files or bool(own and self.publication(own))

    def publication(self, number: PublicationNumber) -> FamilyMember | None:
        """The first that the number can mean. The register has no kinds for EP and WO."""
        for each in self.publications:
            if number.covers(each.number) or each.number in (number.without_kind(), *number.aliases()):
                return each
        return None

    def document(self, member: FamilyMember) -> Document:
        day = member.published or date.min
        earlier = (each for each in self.publications if each.published and each.published < day)
        bibliography = replace(
            self.bibliography,
            language=member.language,
            published=member.published,
            earlier=tuple(EarlierPublication(each.number, each.published) for each in Family.of(earlier).members),
        )
        return Document(member.number, bibliography)

    def family(self, number: PublicationNumber) -> Family:
        return Family.of(self.publications, (LegalEvent(number, *event) for event in self.events))


def read_hits(root: Element) -> RegisterHits:
    hits = tuple(map(_hit, root.iter("PatentHitListRecord")))
    counts = (root.get("HitCount", ""), *(text_of(each) for each in root.iterfind("Counter/*")))
    total = max(len(hits), *(int(count) if count.isdecimal() else 0 for count in counts))
    return RegisterHits(hits, total, root.get("maxHitsReached") == "true", message_of(root))


def read_record(root: Element) -> RegisterRecord:
    data = root.find("bibliographic-data")
    if data is None:
        raise ValueError("no bibliographic-data")
    filings = data.findall("application-reference/document-id")
    first = filings[0] if filings else data.makeelement("document-id")
    abstract = text_of(data.find(".//abstract"))
    bibliography = Bibliography(
        titles=tuple(Wording(text_of(each), each.get("lang", "").lower()) for each in data.iterfind("invention-title")),
        abstracts=(Wording(abstract),) if abstract else (),
        applicants=distinct(map(_party, data.iterfind("parties/applicants/applicant"))),
        inventors=distinct(map(_party, data.iterfind("parties/inventors/inventor"))),
        filed=iso_date(first.findtext("date")),
        application_country=text_of(first.find("country")),
        application_number=text_of(first.find("doc-number")),
        priorities=tuple(
            Priority(text_of(each.find("country")), text_of(each.find("doc-number")), iso_date(each.findtext("date")))
            for each in data.iter("priority-claim")
        ),
        ipc=distinct(_symbol(text_of(each)) for each in data.iterfind(".//classification-ipcr/text")),
        citations=distinct(map(_cited, data.iter("patcit"))),
    )
    files = tuple(re.sub(r"\D", "", text_of(each.find("doc-number"))) for each in filings)
    return RegisterRecord(files, bibliography, tuple(_publications(root)), tuple(map(_event, root.iter("event-data"))))


def _hit(record: Element) -> RegisterHit:
    def names(role: str) -> tuple[str, ...]:
        return distinct(_ADDRESS.sub("", text_of(each)) for each in record.iter(role))

    file, title = (text_of(record.find(tag)) for tag in ("leading-registered-number", "invention-title"))
    is_utility_model = text_of(record.find("type")).lower().startswith(("utility", "gebrauch"))
    number = publication_of(file, is_utility_model=is_utility_model)
    bibliography = Bibliography(
        titles=(Wording(title, "de"),) if title else (),
        applicants=names("applicant"),
        inventors=names("inventor"),
        published=iso_date(record.findtext("publicationDate")) if number else None,
        filed=iso_date(record.findtext("applicationDate")),
        ipc=symbols_in(";".join(map(text_of, record.iter("classification")))),
    )
    return RegisterHit(file, number, bibliography)


def _publications(root: Element) -> Iterator[FamilyMember]:
    """Only the events tell a publication's date."""
    dated = (
        (PublicationNumber.try_parse(text_of(document)), _published(event))
        for event in root.iter("event-data")
        for document in event.iterfind("published-documents/document")
    )
    listed = ((_number(each), None) for each in root.iterfind(".//publication-reference/document-id"))
    german = (FamilyMember(number, day, language_of(number)) for number, day in (*dated, *listed) if number)
    yield from Family.of(german).members
    for number in filter(None, map(_number, root.iterfind(".//pct-or-regional-publishing-data/document-id"))):
        yield FamilyMember(number)


def _published(event: Element) -> date | None:
    return iso_date(event.findtext("publication-info/publication-date") or event.findtext("date-of-procedural-status"))


def _event(event: Element) -> tuple[date | None, str, str]:
    """The register gives the procedure and a code, and no words for that."""
    procedure = text_of(event.find("type-of-procedure")).replace("-", " ").capitalize()
    documents = ", ".join(str(PublicationNumber.try_parse(text_of(each)) or "") for each in event.iter("document"))
    text = ": ".join(filter(None, (procedure, documents)))
    return iso_date(event.findtext("date-of-procedural-status")), text_of(event.find("procedural-status")), text


def _number(document_id: Element) -> PublicationNumber | None:
    return number_of(*(text_of(document_id.find(tag)) for tag in ("country", "doc-number", "kind")))


def _cited(citation: Element) -> PublicationNumber | None:
    document_id = citation.find("document-id")
    return PublicationNumber.try_parse(text_of(citation)) if document_id is None else _number(document_id)


def _party(party: Element) -> str:
    return text_of(party.find(".//name")) or _ADDRESS.sub("", text_of(party.find(".//text")))


def _symbol(text: str) -> ClassSymbol | None:
    """H02K0016020000 is H02K 16/02."""
    if len(text) == len("H02K0016020000") and text[4:].isdecimal():
        return ClassSymbol.try_parse(f"{text[:4]}{int(text[4:8])}/{text[8:].rstrip('0').ljust(2, '0')}")
    return next(iter(symbols_in(text)), None)
