"""The CPC's XML: the scheme, with a file for each section and subclass, and the definitions."""

import re
from collections.abc import Iterator, Sequence

from patviewer.classification.drafts import (
    Annotation,
    Draft,
    EditionDraft,
    GuidanceHeading,
    branch_of,
    edition_in_path,
    edition_name,
    level_above,
)
from patviewer.classification.entries import Edition, EntryFlag
from patviewer.classification.readers.batches import each_file, head_text
from patviewer.classification.rendering import plain_title
from patviewer.classification.snippets import snippet
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.system.files import File
from patviewer.system.markup import Element, parse_xml, root_name

_HEADING_LEVELS = (3, 6)  # they borrow the symbol of the first class or main group under them
_MAIN_GROUP_LEVEL = 7
_INDEXING, _FROZEN = EntryFlag.INDEXING.value, EntryFlag.FROZEN.value  # enums are slow by the quarter million
_ONE_RUN = re.compile(
    r"<class-title[^>]*><title-part>(<CPC-specific-text>)?<text[^>]*>([^<&]+)</text>"
    r"(?:</CPC-specific-text>)?</title-part></class-title>"
)


def is_scheme(file: File) -> bool:
    return root_name(file.head) == "class-scheme"


def is_definitions(file: File) -> bool:
    return root_name(file.head) == "definitions" and "<definition-item" in head_text(file)


def published(file: File) -> str:
    match = re.search(r"""publication-date\s*=\s*["']([^"']*)""", head_text(file))
    return edition_name(match[1]) if match else edition_in_path(file.path)


def read_scheme(files: Sequence[File], progress: Progress) -> list[EditionDraft]:
    delivery = EditionDraft(Edition(Scheme.CPC, published(files[0])))

    def read(file: File) -> None:
        for item in parse_xml(file.read()).iterchildren("classification-item"):
            _read_item(item, "", None, delivery)

    each_file(files, read, progress)
    return [delivery]


def _read_item(item: Element, parent: str, heading: GuidanceHeading | None, delivery: EditionDraft) -> None:
    symbol = title = title_xml = notes = ""
    below = []
    for child in item:
        tag = child.tag
        if tag == "classification-item":
            below.append(child)
        elif tag == "classification-symbol":
            symbol = ClassSymbol.parse(child.text or "").text
        elif tag == "class-title":
            title_xml = snippet(child)
            title = _simple_title(title_xml) or plain_title(child, Scheme.CPC)
        elif tag == "notes-and-warnings":
            notes += snippet(child)
    level = int(written) if (written := item.get("level", "")).isdecimal() else 0
    if level in _HEADING_LEVELS and below:
        heading = GuidanceHeading(title, title_xml, notes) if title or notes else None
    else:
        above = parent if parent and parent != symbol else level_above(symbol)
        dots, concordance = max(0, level - _MAIN_GROUP_LEVEL), item.get("ipc-concordant", "")
        delivery.add(Draft(symbol, above, title, dots, title_xml, notes, heading, concordance, _traits(item)))
        parent, heading = symbol, None
    for child in below:
        _read_item(child, parent, heading, delivery)


def _simple_title(xml: str) -> str:
    """Most titles are one run of text. Taking those straight from the XML is far quicker."""
    match = _ONE_RUN.fullmatch(xml)
    if match is None:
        return ""
    text = " ".join(match[2].split())
    return f"{{{text}}}" if match[1] else text


def _traits(item: Element) -> int:
    indexing = _INDEXING if item.get("additional-only") == "true" else 0
    return indexing | _FROZEN if item.get("status") == "frozen" else indexing


def read_definitions(file: File) -> Iterator[Annotation]:
    edition = published(file)
    for item in parse_xml(file.read()).iterchildren("definition-item"):
        if symbol := ClassSymbol.try_parse(item.findtext("classification-symbol", "")):
            yield Annotation(symbol.text, branch_of(symbol.text), edition, snippet(item))
