"""The EPO's `ep-patent-document`, whose bibliography is in the B tags of WIPO ST.32."""

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.xml.body import abstracts, full_text, texts
from patviewer.formats.xml.earlier import earlier_in_ep
from patviewer.formats.xml.ipc_kinds import ipc_kinds
from patviewer.model.bibliography import Bibliography, Priority, Wording
from patviewer.model.symbols import ClassSymbol
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import cited_number, distinct, iso_date, number_of, symbols_in


def read(root: Element) -> ParsedDocument:
    head = next(root.iterchildren("SDOBI"), root)
    language = root.get("lang", "").lower()

    def classes(*tags: str) -> tuple[ClassSymbol, ...]:
        return symbols_in(";".join(map(text_of, head.iter(tags))))

    priorities = zip(*(head.findall(f"B300/{tag}") for tag in ("B330", "B310", "B320")), strict=False)
    titles = zip(head.iter("B541"), head.iter("B542"), strict=False)
    cited = [*texts(head, "B500/B560/B561/text")]
    cited += (each.get("dnum", "") for each in root.iterfind("search-report-data//patcit"))
    serial = root.get("doc-number") or text_of(head.find("B100/B110"))
    number = number_of("EP", serial, root.get("kind") or text_of(head.find("B100/B130")))
    published = iso_date(root.get("date-publ") or head.findtext("B100/B140/date"))
    bibliography = Bibliography(
        titles=tuple(Wording(text_of(title), text_of(code)) for code, title in titles if text_of(title)),
        abstracts=abstracts(root.iterfind("abstract"), language),
        applicants=texts(head, "B700/B710/B711/snm") or texts(head, "B700/B730/B731/snm"),
        inventors=texts(head, "B700/B720/B721/snm"),
        language=language,
        published=published,
        earlier=earlier_in_ep(head, number, published),
        filed=iso_date(head.findtext("B200/B220/date")),
        application_country="EP",
        application_number=text_of(head.find("B200/B210")),
        priorities=tuple(Priority(text_of(c), text_of(n), iso_date(text_of(d))) for c, n, d in priorities),
        ipc=classes("classification-ipcr", "B511", "B512"),
        ipc_additional=classes("B513"),
        ipc_index=classes("B514", "B515"),
        ipc_kinds=ipc_kinds(head),
        international_application=text_of(head.find("B800/B860/B861/dnum/anum")),
        ipc_version=text_of(head.find("B500/B510/B516")),
        cpc=classes("classification-cpc"),
        citations=distinct(map(cited_number, cited)),
        literature=texts(head, "B500/B560/B562/text"),
    )
    text = full_text(root.iterfind("description"), root.iterfind("claims"), language)
    return ParsedDocument("", number, bibliography, text)
