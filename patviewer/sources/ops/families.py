"""Reads OPS's INPADOC families and legal events. Every function takes a tree without namespaces."""

from dataclasses import replace

from patviewer.formats.xml.docdb import read_number
from patviewer.model.families import Family, FamilyMember, LegalEvent
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.model.office_languages import language_of
from patviewer.sources.ops.replies import DOCDB
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import distinct, iso_date

_GAZETTE_DATE, _DETAILS, _STATE, _EFFECTIVE_DATE = "L007EP", "L500EP", "L501EP", "L525EP"
_NO_YEAR = 1  # INPADOC's way to say that there is no date


def read_family(root: Element) -> Family | None:
    listed = list(root.iter("family-member"))
    references = (each for member in listed for each in member.iterfind(f"publication-reference/{DOCDB}"))
    family = Family.of(
        FamilyMember(number, iso_date(each.findtext("date")), language_of(number))
        for each in references
        if (number := read_number(each))
    )
    if not family.members:
        return None
    total = max((int(each.get("total-result-count", 0)) for each in root.iter("patent-family")), default=0)
    if total > len(listed) or root.xpath("boolean(//@truncatedFamily[. = 'true'])"):
        warning = tr("The family was cut: it has more members than the {count} listed.", count=len(family.members))
        return replace(family, truncated=True).with_warning(warning)
    return family


def read_events(root: Element) -> list[LegalEvent]:
    """An application's events stand under each of its publications, and are taken from the first."""
    events: list[LegalEvent] = []
    first: dict[str, PublicationNumber] = {}
    for member in root.iter("family-member"):
        reference = member.find(f"publication-reference/{DOCDB}")
        if reference is not None and (number := read_number(reference)):
            application = text_of(member.find(f"application-reference/{DOCDB}")) or str(number.without_kind())
            events += (_event(legal, first.setdefault(application, number)) for legal in member.iterfind("legal"))
    return list(dict.fromkeys(events))


def read_language(root: Element) -> str:
    """Of the description, from the inquiry into which full texts there are."""
    found = root.find(".//fulltext-instance[@desc='description']")
    language = "" if found is None else found.get("lang", "").lower()
    return "" if language == "ol" else language


def _event(legal: Element, number: PublicationNumber) -> LegalEvent:
    days = (iso_date(legal.findtext(f".//{tag}")) for tag in (_GAZETTE_DATE, _EFFECTIVE_DATE))
    return LegalEvent(
        number,
        next((day for day in days if day and day.year != _NO_YEAR), None),
        legal.get("code", "").strip(),
        " ".join(legal.get("desc", "").split()),
        text_of(legal.find(f".//{_STATE}")),
        distinct(_detail(each) for each in legal.iterfind(f"{_DETAILS}/*") if each.tag != _STATE),
    )


def _detail(field: Element) -> str:
    label, value = field.get("desc", "").strip().capitalize(), text_of(field)
    if "date" in label.lower():
        value = str(iso_date(value) or value)
    return f"{label}: {value}" if value and label not in ("", "Free format text") else value
