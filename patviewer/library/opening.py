"""A look at files where they lie, without importing them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from patviewer.library import merging
from patviewer.library.reading import Authority, PageImages, Reading
from patviewer.library.saved_lists import SavedList
from patviewer.model.documents import Document, FullText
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
class Sighting:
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
class Look:
    documents: tuple[Sighting, ...]
    lists: tuple[SavedList, ...]
    problems: tuple[Outcome, ...]
    complete: bool


def look_at(paths: Sequence[Path]) -> Look:
    """Decodes, so the window calls it in a worker."""
    from patviewer.library.finding import Finder
    from patviewer.system.files import walk

    problems: list[Outcome] = []

    def fail(path: PurePath, cause: str) -> None:
        problems.append(Outcome(str(path), Result.FAILED, cause))

    finder = Finder(named=paths)
    seen = _Seen()
    lists = []
    for find in (find for folder in walk(paths, fail) for find in finder.find(folder)):
        if isinstance(find.what, Outcome):
            problems.append(find.what)
        elif not isinstance(find.what, Reading):
            lists.append(find.what)
        elif seen.is_full:
            return Look(seen.sightings(), tuple(lists), tuple(problems), complete=False)
        else:
            seen.add(find.what, [path for path in paths if find.path.is_relative_to(path) or path.parent == find.path])
    return Look(seen.sightings(), tuple(lists), tuple(problems), complete=True)


class _Seen:
    """Merges XML and facsimile as an import would."""

    def __init__(self) -> None:
        self._found: dict[DocumentKey, tuple[merging.Entry, Sighting]] = {}
        self._bytes = 0

    @property
    def is_full(self) -> bool:
        return len(self._found) >= MAX_OPENED or self._bytes > MAX_OPENED_BYTES

    def add(self, reading: Reading, paths: Sequence[Path]) -> None:
        number = reading.number
        slot = number.without_kind() if number and merging.is_unique_without_kind(number) else reading.key
        blank = merging.Entry.blank(reading.key)
        unseen = Sighting(blank.document, blank.text, (), False, (), reading.local_id)
        entry, seen = self._found.get(slot, (blank, unseen))
        if number and merging.is_another_facsimile(entry, reading):
            self.add(replace(reading, number=None), paths)
            return
        if merging.takes_pages(entry, reading):
            is_pdf = reading.authority is Authority.FRONT_PAGE
            seen = replace(seen, images=reading.images, text_layer=is_pdf, local_id=reading.local_id)
            self._bytes += sum(len(image.content) for image in reading.images if isinstance(image.content, bytes))
        entry = merging.merged(entry, reading)
        entry = merging.renamed(entry, number) if number and number.kind else entry
        unread = seen.text_layer and not entry.text
        paths = (*seen.paths, *paths)
        self._found[slot] = (
            entry,
            replace(seen, document=entry.document, text=entry.text, text_layer=unread, paths=paths),
        )

    def sightings(self) -> tuple[Sighting, ...]:
        return tuple(sighting for _, sighting in self._found.values())
