"""Which reader takes which XML, and the image files that a document names."""

import hashlib
import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.xml import docdb, ep, st36, st96, us_applications, us_grants
from patviewer.formats.xml.parsing import parse
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.structure import Section
from patviewer.system.markup import Element

SEQUENCE_LISTING = "sequence-cwu"
_READERS: dict[str, Callable[[Element], ParsedDocument]] = {
    "ep-patent-document": ep.read,
    docdb.RECORD: docdb.read,
    "PATDOC": us_grants.read,
    "patent-application-publication": us_applications.read,
}
_ST36_ROOTS = re.compile(
    r"(\w+-)?(patent-document|published-application|official-gazette)|us-patent-(grant|application)"
)
_PARTS = {
    "front-page": Section.BIBLIOGRAPHY,
    "abstract": Section.ABSTRACT,
    "description": Section.DESCRIPTION,
    "claims": Section.CLAIMS,
    "drawings": Section.DRAWINGS,
    "wo-search-report": Section.SEARCH_REPORT,
    "search-report-data": Section.SEARCH_REPORT,
}


@dataclass(frozen=True)
class NamedPage:
    file: str
    section: Section


def reader_of(root_name: str) -> Callable[[Element], ParsedDocument] | None:
    if st96.ROOTS.fullmatch(root_name):
        return st96.read
    return _READERS.get(root_name) or (st36.read if _ST36_ROOTS.fullmatch(root_name) else None)


def read_xml(content: bytes) -> ParsedDocument:
    """One document that is at hand, without its images."""
    return replace(read_tree(parse(content)), digest=hashlib.sha256(content).hexdigest())


def read_tree(root: Element) -> ParsedDocument:
    read = reader_of(str(root.tag))
    reading = read(root) if read else None
    if reading and (reading.number or reading.text or reading.bibliography.titles or reading.bibliography.abstracts):
        return reading
    raise InputError(tr("The XML holds no publication."))


def named_pages(root: Element) -> list[NamedPage]:
    """The whole facsimile where the XML lists it page by page, as WIPO's does; otherwise the drawings."""
    if root.find("description/doc-page") is not None:
        pages = ((page, next(page.iterancestors(*_PARTS), None)) for page in root.iter("doc-page"))
        return [NamedPage(_file(page), _PARTS[str(part.tag)]) for page, part in pages if part is not None]
    parts = root.iterchildren("drawings", "subdoc-drawings", "SDODR", "Drawings")
    return [NamedPage(name, Section.DRAWINGS) for part in parts for name in named_images(part)]


def named_images(part: Element) -> list[str]:
    return [name for image in part.iter("img", "image", "EMI", "doc-page", "Image") if (name := _file(image))]


def _file(image: Element) -> str:
    return re.split(r"[/\\:]", image.get("file") or image.get("FILE") or image.findtext("FileName", ""))[-1]
