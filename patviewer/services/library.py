"""Looks into the library, and corrects, rearranges and removes what is in it."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date

from patviewer.library import saved_lists
from patviewer.library.merging import Publication
from patviewer.model.bibliography import ATTRIBUTES, Bibliography
from patviewer.model.documents import Document, FullText
from patviewer.model.errors import NotFoundError
from patviewer.model.field_origins import FrontField
from patviewer.model.language import tr
from patviewer.model.moves import Move
from patviewer.model.numbers import DocumentKey, LocalId, PublicationNumber
from patviewer.model.page_files import PageFile
from patviewer.model.structure import Structure
from patviewer.model.unread import UnreadPage
from patviewer.services.stores import Stores


class LibraryService:
    def __init__(self, stores: Stores) -> None:
        self._stores = stores
        self._library = stores.library

    def on_moves(self, listener: Callable[[Sequence[Move]], object]) -> None:
        """It hears of new numbers and of other files being shown, once cases and rotations have followed them."""
        self._stores.on_moves = listener

    def count(self) -> int:
        return self._library.count()

    def keys(self) -> tuple[DocumentKey, ...]:
        return self._library.keys()

    def documents(self, keys: Iterable[DocumentKey]) -> dict[DocumentKey, Document]:
        return self._library.documents(keys)

    def publication(self, key: DocumentKey) -> Publication:
        """With its files, but without their text."""
        if found := self._library.publication(key):
            return found
        raise NotFoundError(tr("{document} is not in the library.", document=key))

    def text(self, document: Document) -> FullText:
        return self._library.text(document.file_key)

    def unread_pages(self, key: DocumentKey) -> tuple[UnreadPage, ...]:
        return self._library.unread_pages(key)

    def page(self, document: Document, number: int) -> PageFile:
        return self._library.page(document.file_key, number)

    def correct(
        self, seen: Document, number: PublicationNumber | None, bibliography: Bibliography, structure: Structure
    ) -> DocumentKey:
        """`seen` is the document as the user found it."""
        with self._changing(seen.file_key):
            key = self._library.correct(seen.key, number, bibliography, structure, seen)
            self._stores.sources.opened.discard([key])
            return key

    def confirm(self, seen: Document, fields: Collection[FrontField]) -> None:
        """Those fields, as the user saw them, now count as their word, whatever the library has read meanwhile."""
        stored = self.publication(seen.file_key).document()
        values = {name: getattr(seen.bibliography, name) for each in fields for name in ATTRIBUTES[each]}
        number = seen.number if FrontField.NUMBER in fields else stored.number
        self.correct(stored, number, replace(stored.bibliography, **values).confirmed(fields), stored.structure)

    def correct_citation(
        self, key: DocumentKey, number: PublicationNumber | None, published: date | None, checked: FrontField
    ) -> None:
        """The number and the date by which it is cited."""
        seen = self.publication(key).document()
        bibliography = replace(seen.bibliography, published=published).confirmed([checked])
        self.correct(seen, number, bibliography, seen.structure)

    def show_file(self, file_id: str) -> None:
        with self._changing(LocalId(file_id)):
            self._library.choose(file_id)

    def split_off(self, file_id: str) -> DocumentKey:
        with self._changing(LocalId(file_id)):
            return self._library.split(file_id)

    def remove_file(self, file_id: str) -> None:
        with self._changing(LocalId(file_id)):
            self._library.remove_file(file_id)

    def remove(self, key: DocumentKey) -> None:
        with self._changing(key):
            self._library.remove(key)

    def saved_lists(self) -> list[saved_lists.SavedListSummary]:
        return saved_lists.contents(self._library)

    def discard_list(self, digest: str) -> None:
        saved_lists.discard(self._library, digest)

    @contextmanager
    def _changing(self, key: DocumentKey) -> Iterator[None]:
        """An open file of that publication would go on showing it as it was."""
        before = self.publication(key)
        yield
        self._stores.sources.opened.discard([key, before.key])
        self._stores.follow_moves()
