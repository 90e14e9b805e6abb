"""The European Publication Server: each EP document as one PDF and one XML file, without a key."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from patviewer.eql.tree import Query
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.pdf_bookmarks import structure_of
from patviewer.formats.xml.layouts import read_xml
from patviewer.model.documents import Document, FullText
from patviewer.model.errors import InputError, NotFoundError, PatviewerError
from patviewer.model.hits import HitList, SearchLimits
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.model.structure import Structure
from patviewer.pages.decoding import decoding, open_pdf
from patviewer.pages.encoding import cut_out
from patviewer.sources.reply_checks import is_web_page, root_of, unexpected, whole_image
from patviewer.sources.source import Answers, ClientSetup, NotFetchedError, SourceError, not_found
from patviewer.system.web import MEGABYTE, Request, Web

_KINDS = ("A1", "A2", "B1", "B2", "A3", "B3")  # the first publication is the one that counts as prior art
_LIMIT = 256 * MEGABYTE
_TEST_NUMBER = PublicationNumber("EP", "1000000", "A1")


class PublicationServer:
    def __init__(self, setup: ClientSetup) -> None:
        endpoint = setup.endpoint
        self.name = endpoint.name
        self._address = endpoint.address
        self._web = Web(endpoint.name, endpoint.transport)
        self._cache = setup.cache
        self._decode = setup.decode

    def close(self) -> None:
        self._web.close()

    def check(self, progress: Progress) -> None:
        reply = self._web.fetch(Request(self._url(_TEST_NUMBER, "NW", "pdf")), progress)
        self._web.require_success(reply)
        whole_image(reply.content, self.name)

    def search(self, query: Query, limits: SearchLimits, progress: Progress) -> HitList:
        raise InputError(tr("{source} cannot be searched; it opens EP documents by number.", source=self.name))

    def brief(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        """Nothing is cheap here, and the server bans those who fetch in bulk."""
        return dict.fromkeys(keys, NotFetchedError(tr("Fetched from {source} when you open it.", source=self.name)))

    def info(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        return {key: self._document(key, progress) for key in keys}

    def page(self, key: DocumentKey, number: int, dpi: int, progress: Progress) -> PageFile:
        return PageFile(self._decode(partial(cut_out, PageFile(self.whole(key, progress), number - 1))))

    def whole(self, key: DocumentKey, progress: Progress) -> bytes:
        def fetch() -> bytes:
            content = whole_image(self._get(key, "pdf", progress), self.name)
            self._layout(content)
            return content

        return self._cache.obtain(key, "pdf", fetch, progress)

    def text(self, key: DocumentKey, progress: Progress) -> FullText:
        reading = self._reading(key, progress)
        return reading.text if reading else FullText()

    def _document(self, key: DocumentKey, progress: Progress) -> Document | PatviewerError:
        if not isinstance(key, PublicationNumber) or key.country != "EP":
            return not_found(key, self.name)
        for kind in [key.kind] if len(key.kind) == 2 else [each for each in _KINDS if each.startswith(key.kind)]:
            number = replace(key, kind=kind)
            try:
                count, structure = self._layout(self.whole(number, progress))
            except NotFoundError:
                continue
            document = Document(number, page_count=count, structure=structure, origin=self.name)
            reading = self._reading(number, progress)
            return replace(document, bibliography=reading.bibliography) if reading else document
        return not_found(key, self.name)

    def _layout(self, content: bytes) -> tuple[int, Structure]:
        try:
            return self._decode(partial(layout_of, content))
        except InputError as error:
            raise self._damaged() from error

    def _reading(self, key: DocumentKey, progress: Progress) -> ParsedDocument | None:
        def fetch() -> bytes:
            content = self._get(key, "xml", progress)
            if root_of(content) != "ep-patent-document":
                raise unexpected(content, self.name)
            read_xml(content)
            return content

        try:
            return read_xml(self._cache.obtain(key, "xml", fetch, progress))
        except NotFoundError:  # old documents have pages only
            return None
        except InputError as error:
            raise self._damaged() from error

    def _damaged(self) -> SourceError:
        return SourceError(tr("The reply of {source} is damaged or incomplete.", source=self.name))

    def _url(self, number: PublicationNumber, correction: str, suffix: str) -> str:
        return f"{self._address}/patents/EP{number.serial}{correction}{number.kind}/document.{suffix}"

    def _get(self, key: DocumentKey, suffix: str, progress: Progress) -> bytes:
        if isinstance(key, PublicationNumber):
            for correction in ("W1", "W2", "NW") if key.kind.endswith(("8", "9")) else ("NW",):
                reply = self._web.fetch(Request(self._url(key, correction, suffix), limit=_LIMIT), progress)
                # For an application that WIPO has published, there is only a page that says so.
                elsewhere = reply.status == 200 and is_web_page(reply.content) and b"wipo" in reply.content.lower()
                if reply.status not in (204, 400, 404, 410) and not elsewhere:
                    self._web.require_success(reply)
                    return reply.content
        raise not_found(key, self.name)


def layout_of(content: bytes) -> tuple[int, Structure]:
    """A PDF's page count and sections. It decodes, so it runs in a worker."""
    with decoding(), open_pdf(content) as pdf:
        return pdf.page_count, structure_of(((title, page) for _, title, page in pdf.get_toc()), pdf.page_count)
