"""Reads files where they lie, without importing them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from patviewer.formats.parsed_document import Authority, PageImages, ParsedDocument
from patviewer.formats.saved_list import SavedList
from patviewer.library.files import LibraryFile, is_misnamed
from patviewer.library.merging import Publication
from patviewer.model.documents import Document, FullText
from patviewer.model.number_matching import is_unique_without_kind
from patviewer.model.numbers import DocumentKey, LocalId
from patviewer.model.outcomes import Outcome, Result
from patviewer.model.page_files import PageFile

# Opened documents are held in memory; more than this is for an import.
MAX_OPENED = 200
MAX_OPENED_BYTES = 200_000_000


@dataclass(frozen=True)
class OpenedFile:
    document: Document
    pages: tuple[PageFile, ...]
    text: Callable[[], FullText]  # may block: a PDF's text is read when it is first asked for
    paths: tuple[Path, ...] = ()  # what to import to get it


@dataclass(frozen=True)
class ScannedDocument:
    """One document as a worker saw it."""

    document: Document
    text: FullText
    images: tuple[PageImages, ...]
    text_layer: bool  # its one image file is a PDF whose text has not been read
    paths: tuple[Path, ...]  # those of the named paths that it came from
    local_id: LocalId  # by which the library knows the file, if it has been imported

    @property
    def pages(self) -> tuple[PageFile, ...]:
        return tuple(PageFile(image.content, index) for image in self.images for index in range(image.count))


@dataclass(frozen=True)
class FileScan:
    documents: tuple[ScannedDocument, ...]
    lists: tuple[SavedList, ...]
    problems: tuple[Outcome, ...]
    complete: bool
    in_doubt: tuple[PurePath, ...] = ()  # tables whose columns or encoding the user should choose


def scan_files(paths: Sequence[Path]) -> FileScan:
    """Decodes, so the window calls it in a worker."""
    from patviewer.formats.detection import read_folder
    from patviewer.formats.import_items import ReadOptions
    from patviewer.system.files import walk

    problems: list[Outcome] = []

    def fail(path: PurePath, cause: str) -> None:
        problems.append(Outcome(str(path), Result.FAILED, cause))

    seen = _Merger()
    lists, in_doubt = [], []
    for find in (find for folder in walk(paths, fail) for find in read_folder(folder, ReadOptions(paths))):
        if isinstance(find.what, Outcome | SavedList) and find.what.in_doubt:
            in_doubt.append(find.path)
        if isinstance(find.what, Outcome):
            problems.append(find.what)
        elif isinstance(find.what, SavedList):
            lists.append(find.what)
        elif seen.is_full:
            return FileScan(seen.documents(), tuple(lists), tuple(problems), complete=False)
        elif isinstance(find.what, ParsedDocument):
            seen.add(find.what, [path for path in paths if find.path.is_relative_to(path) or path.parent == find.path])
    return FileScan(seen.documents(), tuple(lists), tuple(problems), complete=True, in_doubt=tuple(in_doubt))


class _Merger:
    """Merges XML and pages as an import would. A second facsimile under one number is opened without it."""

    def __init__(self) -> None:
        self._found: dict[DocumentKey, tuple[Publication, ScannedDocument]] = {}
        self._bytes = 0

    @property
    def is_full(self) -> bool:
        return len(self._found) >= MAX_OPENED or self._bytes > MAX_OPENED_BYTES

    def add(self, reading: ParsedDocument, paths: Sequence[Path]) -> None:
        number, file = reading.number, LibraryFile.of(reading, reading.local_id.digest)
        slot = number.without_kind() if number and is_unique_without_kind(number) else reading.key
        unseen = ScannedDocument(file.document, FullText(), (), False, (), reading.local_id)
        publication, seen = self._found.get(slot, (Publication(reading.key), unseen))
        has_other = any(each.is_facsimile and each.id != file.id for each in publication.files)
        publication = publication.with_file(file)
        if number and ((has_other and file.is_facsimile) or is_misnamed(file, publication.files)):
            self.add(replace(reading, number=None), paths)
            return
        if publication.shown is file:
            is_pdf = reading.authority is Authority.FRONT_PAGE
            seen = replace(seen, images=reading.images, text_layer=is_pdf, local_id=reading.local_id)
            self._bytes += sum(len(image.content) for image in reading.images if isinstance(image.content, bytes))
        publication = replace(publication, key=number) if number and number.kind else publication
        document, text = replace(publication.document(), file_count=1), publication.text()
        seen = replace(seen, document=document, text=text, text_layer=seen.text_layer and not text)
        self._found[slot] = publication, replace(seen, paths=(*seen.paths, *paths))

    def documents(self) -> tuple[ScannedDocument, ...]:
        return tuple(sighting for _, sighting in self._found.values())
