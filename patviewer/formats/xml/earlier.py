"""The earlier publications of the same application that an office's XML names."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from patviewer.model.bibliography import EarlierPublication
from patviewer.model.numbers import PublicationNumber
from patviewer.system.markup import Element, text_of
from patviewer.text.notation import cited_number, distinct, iso_date, number_of


def earlier_in_ep(
    head: Element, number: PublicationNumber | None, published: date | None
) -> tuple[EarlierPublication, ...]:
    """Of the application, the EPO gives only the date, and so not whether it was an A1 or an A2."""
    found = [
        EarlierPublication(cited_number(text_of(each.find("dnum/pnum"))), iso_date(each.findtext("date")))
        for each in head.iterfind("B800/B870/B871")
    ]
    for tag, kind in (("B430", "A"), ("B450", "B1")):
        day = iso_date(head.findtext(f"B400/{tag}/date"))
        found.append(EarlierPublication(replace(number, kind=kind) if number else None, day))
    return _before(found, published)


def earlier_in_st36(head: Element, published: date | None) -> tuple[EarlierPublication, ...]:
    paths = ("us-related-documents/related-publication/document-id", "pct-or-regional-publishing-data/document-id")
    found = (
        EarlierPublication(
            number_of(*(text_of(each.find(tag)) for tag in ("country", "doc-number", "kind"))),
            iso_date(each.findtext("date")),
        )
        for path in paths
        for each in head.iterfind(path)
    )
    return _before(found, published)


def _before(found: Iterable[EarlierPublication], published: date | None) -> tuple[EarlierPublication, ...]:
    dated = (each for each in found if each.published and published and each.published < published)
    return distinct(sorted(dated, key=lambda each: each.published or date.max))
