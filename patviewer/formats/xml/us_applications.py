"""The USPTO's `patent-application-publication`: applications from 2001 to 2004."""

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.xml.body import abstracts, full_text, joined, texts
from patviewer.formats.xml.ipc_kinds import ipc_kinds
from patviewer.formats.xml.us_parents import with_us_parents
from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import distinct, iso_date, number_of, old_ipc, us_classes


def read(root: Element) -> ParsedDocument:
    head = next(root.iterchildren("subdoc-bibliographic-information"), root)

    def value(path: str) -> str:
        return text_of(head.find(path))

    inventors = distinct(map(_name, head.iterfind("inventors/*/name")))
    owners = (text_of(each.find("organization-name")) or _name(each) for each in head.iterfind("assignee"))
    classes = (f"{each.findtext('class', ''):>3}{each.findtext('subclass', '')}" for each in head.iter("uspc"))
    bibliography = Bibliography(
        titles=tuple(Wording(title, "en") for title in texts(head, ".//title-of-invention")),
        abstracts=abstracts(root.iterfind("subdoc-abstract"), "en"),
        applicants=distinct(owners) or inventors,
        inventors=inventors,
        language="en",
        published=iso_date(value("document-id/document-date")),
        filed=iso_date(value("domestic-filing-data/filing-date")),
        application_country="US",
        application_number=value("domestic-filing-data/application-number"),
        priorities=with_us_parents(map(_priority, head.iterfind("foreign-priority-data")), head),
        ipc=old_ipc(each.text or "" for each in head.iter("ipc")),
        ipc_kinds=ipc_kinds(head),
        uspc=us_classes(classes),
    )
    number = number_of("US", value("document-id/doc-number"), value("document-id/kind-code"))
    text = full_text(root.iterfind("subdoc-description"), root.iterfind("subdoc-claims"), "en")
    return ParsedDocument("", number, bibliography, text)


def _name(party: Element) -> str:
    return joined(party, ".//given-name", ".//middle-name", ".//family-name")


def _priority(data: Element) -> Priority:
    country, serial, day = (text_of(data.find(f".//{tag}")) for tag in ("country-code", "doc-number", "filing-date"))
    return Priority(country, serial, iso_date(day))
