"""The USPTO's `PATDOC`: grants from 2001 to 2004, in the B tags of WIPO ST.32."""

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.xml.body import abstracts, full_text, joined, texts
from patviewer.formats.xml.ipc_kinds import ipc_kinds
from patviewer.formats.xml.us_parents import with_us_parents
from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.model.numbers import PublicationNumber
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import distinct, iso_date, number_of, old_ipc, us_classes


def read(root: Element) -> ParsedDocument:
    head = next(root.iterchildren("SDOBI"), root)

    def value(path: str) -> str:
        return text_of(head.find(path))

    def names(tag: str) -> tuple[str, ...]:
        return distinct(joined(name, "ONM", "FNM", "SNM") for name in head.iterfind(f".//{tag}//NAM"))

    priorities = zip(*(map(text_of, head.iter(tag)) for tag in ("B330", "B310", "B320")), strict=False)
    bibliography = Bibliography(
        titles=tuple(Wording(title, "en") for title in texts(head, ".//B540")),
        abstracts=abstracts(root.iter("SDOAB"), "en"),
        applicants=names("B731") or names("B721"),
        inventors=names("B721"),
        language="en",
        published=iso_date(value("B100/B140")),
        filed=iso_date(value("B200/B220")),
        application_country="US",
        application_number=value("B200/B210"),
        priorities=with_us_parents(
            (Priority(office, serial, iso_date(day)) for office, serial, day in priorities), head
        ),
        ipc=old_ipc(each.findtext("PDAT", "") for each in head.iter("B511", "B512")),
        ipc_kinds=ipc_kinds(head),
        uspc=us_classes(each.findtext("PDAT", "") for each in head.iter("B521", "B522")),
        citations=distinct(map(_cited, head.iterfind(".//B561//DOC"))),
        literature=texts(head, ".//B562"),
    )
    number = number_of("US", value("B100/B110"), value("B100/B130"))
    return ParsedDocument("", number, bibliography, full_text(root.iter("SDODE"), root.iter("SDOCL"), "en"))


def _cited(doc: Element) -> PublicationNumber | None:
    country, serial, kind = (text_of(doc.find(tag)) for tag in ("CTRY", "DNUM", "KIND"))
    return number_of(country or "US", serial.replace(". ", ""), kind)
