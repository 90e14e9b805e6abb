"""The sources that need no network: the library, and files opened without importing them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from patviewer.eql.tree import Query
from patviewer.library.opening import OpenedFile
from patviewer.library.store import Library
from patviewer.model.documents import FullText
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.hits import HitList, SearchLimits
from patviewer.model.language import tr
from patviewer.model.moves import Move
from patviewer.model.numbers import DocumentKey
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.sources.source import LIBRARY, Answers, not_found


class LibrarySource:
    name = LIBRARY

    def __init__(self, library: Library) -> None:
        self._library = library

    def search(self, query: Query, limits: SearchLimits, progress: Progress) -> HitList:
        from patviewer.library.search import search

        return search(self._library, query, limits, progress)

    def info(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        found = self._library.documents(keys)
        missing = tr("the library")
        return {key: replace(found[key], origin=self.name) if key in found else not_found(key, missing) for key in keys}

    def page(self, key: DocumentKey, number: int, dpi: int, progress: Progress) -> PageFile:
        return self._library.page(key, number)

    def text(self, key: DocumentKey, progress: Progress) -> FullText:
        return self._library.text(key)


class OpenedFiles:
    name = "file"

    def __init__(self) -> None:
        self._files: dict[DocumentKey, OpenedFile] = {}

    def add(self, file: OpenedFile) -> DocumentKey:
        self._files[file.document.key] = file
        return file.document.key

    def paths(self) -> dict[DocumentKey, tuple[Path, ...]]:
        return {key: file.paths for key, file in self._files.copy().items()}

    def discard(self, keys: Iterable[DocumentKey]) -> None:
        for key in keys:
            self._files.pop(key, None)

    def follow(self, moves: Iterable[Move]) -> None:
        """An open file that the library has given another number is the library's to show."""
        for move in moves:
            file = self._files.get(move.old)
            if (
                file
                and move.old != move.new
                and move.shown
                and file.document.file_id == (move.only_file or move.shown.id)
            ):
                self.discard([move.old])

    def search(self, query: Query, limits: SearchLimits, progress: Progress) -> HitList:
        raise InputError(tr("Import the files to search them."))

    def info(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        missing = tr("the open files")
        return {
            key: replace(self._files[key].document, origin=self.name) if key in self._files else not_found(key, missing)
            for key in keys
        }

    def page(self, key: DocumentKey, number: int, dpi: int, progress: Progress) -> PageFile:
        pages = self._files[key].pages if key in self._files else ()
        if not 1 <= number <= len(pages):
            raise NotFoundError(tr("{document} has no page {page}.", document=key, page=number))
        return pages[number - 1]

    def text(self, key: DocumentKey, progress: Progress) -> FullText:
        return self._files[key].text() if key in self._files else FullText()
