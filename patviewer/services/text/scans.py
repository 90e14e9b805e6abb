"""A document's pages, together with what has been found out about them."""

import functools
import hashlib
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from patviewer.model.codecs import FLAG
from patviewer.model.documents import Document
from patviewer.model.errors import InputError, PatviewerError
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.model.recognition import PageLayout, RecognisedPage
from patviewer.model.unread import UnreadReason
from patviewer.ocr.store import PageOutline
from patviewer.services.stores import Stores
from patviewer.sources.local import LibrarySource, OpenedFiles
from patviewer.sources.routing import Route
from patviewer.system.settings import Setting

AUTOMATIC = Setting("recognition.automatic", FLAG, True)
UPRIGHT = Setting("recognition.upright", FLAG, True)

_ANY_DPI = 100


def is_local(document: Document) -> bool:
    return document.origin in (LibrarySource.name, OpenedFiles.name)


@dataclass(frozen=True)
class DocumentPages:
    stores: Stores
    route: Route
    document: Document
    progress: Progress
    files: Sequence[PageFile | None] = ()  # of every page, where they were fetched before

    @property
    def numbers(self) -> range:
        return range(1, self.document.page_count + 1)

    @property
    def in_library(self) -> bool:
        return self.document.origin == LibrarySource.name

    @property
    def is_local(self) -> bool:
        return is_local(self.document)

    def of(self, document: Document) -> "DocumentPages":
        return replace(self, document=document)

    def file(self, page: int, dpi: int = _ANY_DPI) -> PageFile:
        if not self.files:
            return self.route.page(self.document, page, dpi, self.progress)
        if file := self.files[page - 1]:
            return file
        raise InputError(UnreadReason.FAILED.reason)

    def file_or_none(self, page: int, dpi: int = _ANY_DPI) -> PageFile | None:
        with suppress(PatviewerError):
            return self.file(page, dpi)
        self.progress.check()
        return None

    def subject(self, page: int) -> str:
        """What findings are stored under. A local page goes by its content, so they outlast an import or a new name."""
        if not self.is_local:
            return f"{self.document.origin} {self.document.key} {page}"
        file = self.file(page)
        if isinstance(file.content, bytes):
            return f"{_digest_of_bytes(file.content)} {file.index}"
        status = file.content.stat()
        return f"{_digest(file.content, status.st_mtime_ns, status.st_size)} {file.index}"

    def whole(self) -> str:
        """What findings on the whole document are stored under. Its first page may also be opened alone."""
        return f"{self.subject(1)} to {self.subject(self.document.page_count)}"

    def recognised(self, page: int) -> RecognisedPage | None:
        store = self.stores.recognised
        return store.get(RecognisedPage, self.subject(page)) if store.exists else None

    def is_recognised(self, page: int) -> bool:
        """By this version."""
        with suppress(InputError, OSError):
            return any(its.is_current for its in self.stores.recognised.outlines([self.subject(page)]).values())
        return False

    def with_ocr(self, *, current: bool = False) -> set[int]:
        """The pages that OCR has dealt with; with `current`, this version's."""
        return {page for page, its in self.outlines().items() if its.is_current or not current}

    def outlines(self) -> dict[int, PageOutline]:
        subjects = {}
        for page in self.numbers if self.stores.recognised.exists else ():
            with suppress(InputError, OSError):  # its copy is lost
                subjects[page] = self.subject(page)
        found = self.stores.recognised.outlines(subjects.values())
        return {page: found[subject] for page, subject in subjects.items() if subject in found}

    def layout(self, page: int) -> PageLayout | None:
        store = self.stores.recognised
        return store.get(PageLayout, self.subject(page)) if store.exists else None

    def keep(self, page: int, *findings: object) -> None:
        for finding in findings:
            self.stores.recognised.put(self.subject(page), finding)


@functools.lru_cache(maxsize=256)
def _digest(path: Path, modified: int, size: int) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@functools.lru_cache(maxsize=1)
def _digest_of_bytes(content: bytes) -> str:
    """The pages of a PDF from a ZIP share it."""
    return hashlib.sha256(content).hexdigest()
