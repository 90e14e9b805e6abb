"""The provisional and parent applications whose dates a US document claims, as priorities."""

from collections.abc import Iterable

from patviewer.model.bibliography import Priority
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import distinct, iso_date

# Where each generation of the USPTO's XML has them, with the tags of number and date.
_PLACES = (
    ("us-related-documents", ".//us-provisional-application/document-id", "doc-number", "date"),
    ("us-related-documents", ".//parent-doc/document-id", "doc-number", "date"),
    ("us-related-documents", ".//parent-pct-document/document-id", "doc-number", "date"),
    ("continuity-data", ".//non-provisional-of-provisional/document-id", "doc-number", "document-date"),
    ("continuity-data", ".//parent/document-id", "doc-number", "document-date"),
    ("B600", ".//B680US/DOC", "DNUM", "DATE"),
    ("B600", ".//PDOC/DOC", "DNUM", "DATE"),
)


def with_us_parents(foreign: Iterable[Priority], head: Element) -> tuple[Priority, ...]:
    stated = (
        (text_of(each.find(number)), iso_date(text_of(each.find(day))))
        for part, path, number, day in _PLACES
        for related in head.iterchildren(part)
        for each in related.iterfind(path)
    )
    parents = (Priority("WO" if number.startswith("PCT") else "US", number, day) for number, day in stated if day)
    return (*(known := tuple(foreign)), *(each for each in distinct(parents) if each not in known))
