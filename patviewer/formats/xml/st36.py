"""WIPO ST.36, as WIPO, the national offices and, since version 4, the USPTO write it."""

from collections.abc import Iterable, Iterator

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.xml.body import abstracts, full_text, joined
from patviewer.formats.xml.earlier import earlier_in_st36
from patviewer.formats.xml.ipc_kinds import ipc_kinds
from patviewer.formats.xml.us_parents import with_us_parents
from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.model.numbers import PublicationNumber
from patviewer.model.symbols import ClassSymbol
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import (
    cited_number,
    distinct,
    iso_date,
    number_of,
    old_ipc,
    symbols_in,
    us_classes,
)


def read(root: Element) -> ParsedDocument:
    head = next((child for child in root if "bibliographic-data" in str(child.tag)), root)
    language = (root.get("lang") or head.get("lang", "")).lower()
    publication = _values(head.find("publication-reference/document-id"))
    application = _values(head.find("application-reference/document-id"))
    published = iso_date(publication.get("date") or root.get("date-publ"))
    country, serial = publication.get("country", root.get("country", "")), publication.get("doc-number", "")
    if country == "WO" and len(serial) <= 6 and published:
        serial = f"{published.year}{serial:0>6}"
    number = number_of(country, serial or root.get("doc-number", ""), publication.get("kind", root.get("kind", "")))
    titles = (Wording(text_of(each), each.get("lang", language).lower()) for each in head.iterfind("invention-title"))
    old_classes = (each.text or "" for each in head.iterfind("classification-ipc/*"))  # the blanks count
    national = head.iterfind("classification-national/*") if country == "US" else ()
    bibliography = Bibliography(
        titles=tuple(title for title in titles if title.text),
        abstracts=abstracts(dict.fromkeys((*root.iterfind("abstract"), *head.iterfind("abstract"))), language),
        applicants=_applicants(head, country),
        inventors=_inventors(head),
        language=language,
        published=published,
        earlier=earlier_in_st36(head, published),
        filed=iso_date(application.get("date")),
        application_country=application.get("country", ""),
        application_number=application.get("doc-number", ""),
        priorities=with_us_parents((_priority(_values(each)) for each in head.iter("priority-claim")), head),
        ipc=_classes(head.iterfind("classifications-ipcr/*")) or old_ipc(old_classes),
        ipc_kinds=ipc_kinds(head),
        international_application=text_of(head.find("pct-or-regional-filing-data/document-id/doc-number")),
        cpc=_classes(each for part in head.iterfind("classifications-cpc") for each in part.iter("classification-cpc")),
        uspc=us_classes(each.text or "" for each in national),
        citations=distinct(map(_cited, head.iter("patcit"))),
        literature=distinct(map(text_of, head.iter("nplcit"))),
    )
    text = full_text(root.iterfind("description"), root.iterchildren("claims", "amended-claims"), language)
    return ParsedDocument("", number, bibliography, text)


def _values(element: Element | None) -> dict[str, str]:
    return {} if element is None else {str(child.tag): (child.text or "").strip() for child in element}


def _priority(values: dict[str, str]) -> Priority:
    return Priority(values.get("country", ""), values.get("doc-number", ""), iso_date(values.get("date")))


def _classes(elements: Iterable[Element]) -> tuple[ClassSymbol, ...]:
    def lines() -> Iterator[str]:
        for values in map(_values, elements):
            parts = (values.get(name, "") for name in ("section", "class", "subclass", "main-group", "subgroup"))
            yield values.get("text") or "{}{}{}{}/{}".format(*parts)

    return symbols_in(";".join(lines()))


def _cited(patcit: Element) -> PublicationNumber | None:
    values = _values(next(patcit.iterchildren("document-id"), None))
    if "doc-number" in values:
        return number_of(values.get("country", ""), values["doc-number"], values.get("kind", ""))
    return cited_number(patcit.get("dnum") or text_of(patcit))


def _name(party: Element) -> str:
    book = next(party.iterchildren("addressbook"), party)
    parts = {child.tag: child for child in book}
    if (whole := parts.get("orgname", parts.get("name"))) is not None:
        return text_of(whole)
    return joined(book, *(tag for tag in ("first-name", "middle-name", "last-name") if tag in parts))


def _is_inventor(applicant: Element) -> bool:
    return "inventor" in applicant.get("app-type", "")


def _inventors(head: Element) -> tuple[str, ...]:
    parties = head.iter("inventor", "applicant", "us-applicant")
    return distinct(_name(each) for each in parties if each.tag == "inventor" or _is_inventor(each))


def _applicants(head: Element, country: str) -> tuple[str, ...]:
    """In the US the inventors were the applicants in law; a searcher looks for the assignee."""
    applicants = list(head.iter("applicant", "us-applicant"))
    if country != "US":
        return distinct(map(_name, applicants))
    firms = [each for each in applicants if each.find("addressbook/orgname") is not None]
    owners = {name.casefold(): name for name in map(_name, [*firms, *head.iter("assignee")])}
    return distinct(owners.values()) or distinct(map(_name, applicants))
