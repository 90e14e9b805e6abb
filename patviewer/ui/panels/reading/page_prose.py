"""The running text of pages, kept for those that were read lately."""

import threading
from collections import OrderedDict
from typing import TYPE_CHECKING

from patviewer.model.documents import Document
from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.ui.panels.reading.context import ReadingContext

if TYPE_CHECKING:
    from patviewer.text.prose import Prose

_PAGES_KEPT = 600  # at about 30 kB each


class PageProse:
    def __init__(self, context: ReadingContext) -> None:
        self._context = context
        self._lock = threading.Lock()
        self._pages: OrderedDict[tuple[DocumentKey, str, str, int], Prose] = OrderedDict()
        self._edition = 0

    def known(self, document: Document, page: int) -> "Prose | None":
        with self._lock:
            return self._pages.get((document.key, document.origin, document.file_id, page))

    def read(self, document: Document, page: int, progress: Progress) -> "Prose":
        """Blocks, and so belongs in a task."""
        from patviewer.text.prose import Prose

        edition = self._edition
        prose = self.known(document, page) or Prose(
            self._context.text.page_text(self._context.metadata.route, document, page, progress)
        )
        with self._lock:
            if edition == self._edition:
                place = document.key, document.origin, document.file_id, page
                self._pages[place] = prose
                self._pages.move_to_end(place)
                if len(self._pages) > _PAGES_KEPT:
                    self._pages.popitem(last=False)
        return prose

    def forget(self, key: DocumentKey | None = None) -> None:
        """One document's pages, or all."""
        with self._lock:
            self._edition += 1
            for place in [place for place in self._pages if key in (None, place[0])]:
                del self._pages[place]
