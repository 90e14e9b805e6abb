"""Reads OPS's answer to an image inquiry: which of the listed files is the document, and its sections."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from patviewer.formats.xml.docdb import docdb_number, read_number
from patviewer.model.numbers import PublicationNumber
from patviewer.model.structure import Section, Structure, runs_on
from patviewer.system.markup import Element

_SECTIONS = {section.name: section for section in Section}
_LINK = re.compile(r"(?:published-data/images/)?(([\w-]+)/([\w-]+)/([\w-]+)/[\w-]+)", re.ASCII)


@dataclass(frozen=True)
class ImageListing:
    link: str = ""  # under published-data/images/; empty where OPS lists only stubs
    count: int = 0
    structure: Structure = field(default_factory=Structure)
    pages_of: PublicationNumber | None = None  # the publication whose pages they are, if it is another one
    has_certificate: bool = False  # of correction, which is a file of its own


def read_images(root: Element, number: PublicationNumber) -> ImageListing | None:
    """It may list certificates, the stub of a Euro-PCT and the application's other publications, in any order."""
    listed = list(_listed(root, number))
    if not listed:
        return None
    whole = [each for kind, each in listed if not _is_certificate(kind, number) and kind != "A0"]
    # The document's own pages win, unless they are a single cover sheet.
    best = max(whole, key=lambda each: (each.count > 1, not each.pages_of, each.count), default=ImageListing())
    return replace(best, has_certificate=any(_is_certificate(kind, number) for kind, _ in listed))


def _is_certificate(kind: str, number: PublicationNumber) -> bool:
    return kind.startswith("X") and kind != number.kind


def _listed(root: Element, number: PublicationNumber) -> Iterator[tuple[str, ImageListing]]:
    """Each with the kind in its link."""
    own = (number, *number.aliases())
    for result in root.iter("inquiry-result"):
        named = list(filter(None, map(read_number, result.iterfind("publication-reference/document-id"))))
        is_own = not named or any(each in own or each == number.without_kind() for each in named)
        for instance in result.iterfind("document-instance[@desc='FullDocument']"):
            if not (link := _LINK.fullmatch(instance.get("link", ""))):
                continue
            path, country, serial, kind = link.groups()
            if is_own or (country == "WO" and number.country == "EP" and number.kind in ("A1", "A2")):
                count = int(instance.get("number-of-pages", 0))
                is_other = country != number.country or _is_other_stage(kind, number)
                other = docdb_number(country, serial, kind) if is_other else None
                yield kind, ImageListing(path, count, _structure(instance, count, country), other)


def _is_other_stage(kind: str, number: PublicationNumber) -> bool:
    return bool(number.kind) and all(each.kind[:1] != kind[:1] for each in (number, *number.aliases()))


def _structure(instance: Element, count: int, country: str) -> Structure:
    """OPS tells only on which page a section starts, and not whether in the middle of it."""
    sections = instance.iter("document-section")
    starts = ((int(each.get("start-page", 0)), _SECTIONS.get(each.get("name", ""))) for each in sections)
    return Structure.from_starts(starts, count, lambda page, section: runs_on(country))
