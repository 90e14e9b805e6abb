"""Makes sections, text and front page from a document's layers and stored OCR, and keeps them.

It takes a home and the page files, since it runs in another process: indexing a text would stall the window.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from patviewer.formats import pdf
from patviewer.formats.file_names import number_of_file
from patviewer.formats.parsed_document import Authority, ParsedDocument
from patviewer.model.documents import Document, FullText
from patviewer.model.errors import PatviewerError
from patviewer.model.field_origins import FrontField
from patviewer.model.numbers import PublicationNumber
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.model.recognition import PagesReading, ReadingStamp, RecognisedPage
from patviewer.model.unread import UnreadPage, UnreadReason, holds_text
from patviewer.ocr.layer_text import unread_in
from patviewer.ocr.layers import Layer, Verdict, layers_of
from patviewer.ocr.versions import reading_version
from patviewer.pages.decoding import format_of
from patviewer.pages.rasters import ImageFormat
from patviewer.services.stores import Stores
from patviewer.services.text.inferring import inferred_structure
from patviewer.services.text.scans import DocumentPages
from patviewer.sources.source import LIBRARY
from patviewer.system.files import File
from patviewer.system.home import Home
from patviewer.system.pool import run_here
from patviewer.text.front.reader import read_front
from patviewer.text.full_text import full_text_of


@dataclass(frozen=True)
class ConclusionRequest:
    home: Home
    document: Document
    failures: Mapping[int, str]  # what OCR said of the pages that it gave up on
    files: Sequence[PageFile | None] = ()  # of a document that is not the library's; None for a page that is lost
    has_own_text: bool = False  # which beats that of its pages


def conclude(request: ConclusionRequest) -> None:
    with Stores(request.home) as stores:
        if request.document.origin == LIBRARY:
            read_for_library(stores, request.document.file_id, request.failures)
            return
        scan = DocumentPages(stores, stores.sources.route(), request.document, Progress(), request.files)
        reading, text = _read(scan, request.failures, _named(request.document))
        stores.recognised.put(scan.whole(), FullText(version=text.version) if request.has_own_text else text)
        stores.recognised.put(scan.whole(), reading)


def read_for_library(stores: Stores, file_id: str, failures: Mapping[int, str]) -> None:
    """As an import would read that file today, and with what OCR has found."""
    if not (file := stores.library.file(file_id)):
        return  # it was removed meanwhile
    key = file.document.file_key
    scan = DocumentPages(stores, stores.sources.route().local(), replace(file.document, origin=LIBRARY), Progress())
    scan = replace(scan, files=[scan.file_or_none(page) for page in scan.numbers])
    parsed = _parsed_again(scan) if file.is_outdated else None
    if parsed and parsed.structure and not file.provenance.structure_corrected:
        scan = scan.of(replace(scan.document, structure=parsed.structure))
    if parsed and not failures and not scan.with_ocr():
        number, text = None if parsed.number_from_name else parsed.number, parsed.text
        reading = PagesReading(ReadingStamp(reading_version()), number, parsed.bibliography, scan.document.structure)
    else:
        reading, text = _read(scan, failures, _named(file.document, file.provenance.number))
    stores.library.amend(
        key,
        number=reading.number,
        bibliography=reading.bibliography,
        structure=reading.structure,
        text=text,
        stamp=reading.stamp,
    )


def _named(document: Document, by: Authority = Authority.NOBODY) -> PublicationNumber | None:
    """The number to check the pages against. One that was read from them before is no witness."""
    by_label = number_of_file(Path(document.label))
    was_read = by is Authority.FRONT_PAGE or (by < Authority.OFFICE and document.bibliography.origin(FrontField.NUMBER))
    return by_label if was_read else document.number or by_label


def _parsed_again(scan: DocumentPages) -> ParsedDocument | None:
    """Of a file that is one PDF."""
    contents = {file and file.content for file in scan.files}
    with suppress(PatviewerError, OSError):
        if len(contents) == 1 and isinstance(path := contents.pop(), Path) and format_of(path) is ImageFormat.PDF:
            file = replace(File.on_disk(path), path=Path(scan.document.label), place=None)
            return pdf.read(file, path.read_bytes(), scan.document.file_id)
    return None


def _read(
    scan: DocumentPages, failures: Mapping[int, str], named: PublicationNumber | None
) -> tuple[PagesReading, FullText]:
    structure, current = scan.document.structure, scan.with_ocr(current=True)
    if structure.incomplete or structure.inferred:
        structure = structure.completed_by(inferred_structure(scan, run_here))
    found = {page: its for page in scan.with_ocr() if (its := scan.recognised(page))}
    # What an earlier OCR passed over is judged again.
    found = {page: its for page, its in found.items() if its.text.words or page in current}
    for page, its in found.items():
        if its.text.recognised and not its.text.words and holds_text(structure, page):  # it was taken for a drawing
            found[page] = replace(its, obstacle=UnreadReason.ILLEGIBLE)
    layers = [_with_ocr(layer, found.get(page)) for page, layer in enumerate(layers_of(scan.files), 1)]
    unread = []
    for each in unread_in(layers, scan.files, structure):
        obstacle = found[each.page].obstacle if each.page in found else None
        if each.page in failures:
            unread.append(UnreadPage(each.page, UnreadReason.FAILED, failures[each.page]))
        elif obstacle is not UnreadReason.BLANK:
            unread.append(UnreadPage(each.page, obstacle) if obstacle else each)
    pages = [layer.text for layer in layers]
    second = {page: its.second for page, its in found.items() if its.second.words}
    front = read_front(pages, named, scan.document.label, second)
    is_outdated = any(holds_text(structure, page) for page in found.keys() - current)
    stamp = ReadingStamp(reading_version(), len(current), is_outdated)
    text = replace(full_text_of(pages, structure), unread=tuple(unread))
    return PagesReading(stamp, front.number, front.bibliography, structure), text


def _with_ocr(layer: Layer, found: RecognisedPage | None) -> Layer:
    """Where OCR met no obstacle and gave no words, it found that the layer will do."""
    if not found or (found.obstacle and not found.text.words):
        return layer
    return Layer(
        Verdict.ABSENT if found.obstacle else Verdict.GOOD,
        found.text if found.text.words else layer.text,
        is_short=False,
    )
