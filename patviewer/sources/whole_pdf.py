"""What the clients share whose service sends a document only whole, as one PDF."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import partial

from patviewer.eql.tree import Query
from patviewer.formats.pdf_bookmarks import bookmarked_structure
from patviewer.model.documents import Document, FullText
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.hits import HitList, SearchLimits
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.model.structure import Structure
from patviewer.pages.decoding import decoding, open_pdf
from patviewer.pages.encoding import cut_out
from patviewer.sources.reply_checks import damaged, whole_pdf
from patviewer.sources.source import Answers, ClientSetup, NotFetchedError, SourceError, not_found
from patviewer.system.transport import UnreachableError
from patviewer.system.web import MEGABYTE, Web

PDF_LIMIT = 256 * MEGABYTE


class WholePdfClient(ABC):
    """The PDF is fetched once, and its pages are cut out of the cache's copy."""

    def __init__(self, setup: ClientSetup) -> None:
        self.name = setup.endpoint.name
        self._address = setup.endpoint.address
        self._web = Web(self.name, setup.endpoint.transport, before_attempt=self._before_request)
        self._cache = setup.cache
        self._decode = setup.decode
        self._pace = setup.pace
        self._latest: dict[DocumentKey, bytes] = {}  # or without a cache each page would cost the whole file

    def close(self) -> None:
        self._web.close()

    def search(self, query: Query, limits: SearchLimits, progress: Progress) -> HitList:
        raise InputError(tr("{source} cannot be searched; it opens documents by number.", source=self.name))

    def brief(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        """Nothing is cheap here, and the offices ban those who fetch in bulk."""
        return dict.fromkeys(keys, NotFetchedError(tr("Fetched from {source} when you open it.", source=self.name)))

    def info(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        answers: Answers = {}
        for key in keys:
            try:
                answers[key] = self._document(self._number(key), progress)
            except UnreachableError:
                raise
            except (NotFoundError, SourceError) as error:
                answers[key] = error
        return answers

    def page(self, key: DocumentKey, number: int, dpi: int, progress: Progress) -> PageFile:
        return PageFile(self._decode(partial(cut_out, PageFile(self.whole(key, progress), number - 1))))

    def whole(self, key: DocumentKey, progress: Progress) -> bytes:
        def fetch() -> bytes:
            if content := self._latest.get(key):
                return content
            content = whole_pdf(self._download(self._number(key), progress), self.name)
            self._layout(content, self._number(key))
            self._latest = {**dict(list(self._latest.items())[-3:]), key: content}
            return content

        return self._cache.obtain(key, "pdf", fetch, progress)

    def text(self, key: DocumentKey, progress: Progress) -> FullText:
        return FullText()

    @abstractmethod
    def _download(self, number: PublicationNumber, progress: Progress) -> bytes:
        """What the service sends for the PDF. Raises `NotFoundError` if it says that there is none."""

    def _document(self, number: PublicationNumber, progress: Progress) -> Document:
        count, structure = self._layout(self.whole(number, progress), number)
        return Document(number, page_count=count, structure=structure, origin=self.name)

    def _before_request(self, progress: Progress) -> None:
        progress.check()

    def _number(self, key: DocumentKey) -> PublicationNumber:
        if not isinstance(key, PublicationNumber):
            raise not_found(key, self.name)
        return key

    def _layout(self, content: bytes, number: PublicationNumber) -> tuple[int, Structure]:
        try:
            return self._decode(partial(layout_of, content, number))
        except InputError as error:
            raise damaged(self.name) from error


def layout_of(content: bytes, number: PublicationNumber | None = None) -> tuple[int, Structure]:
    """A PDF's page count and sections. It decodes, so it runs in a worker."""
    with decoding(), open_pdf(content) as pdf:
        return pdf.page_count, bookmarked_structure(pdf, number)
