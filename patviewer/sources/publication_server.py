"""The European Publication Server: each EP document as one PDF and one XML file, without a key."""

import html
import math
import re
from dataclasses import replace
from urllib.parse import unquote

from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.xml.layouts import read_xml
from patviewer.model.documents import Document, FullText
from patviewer.model.errors import InputError, NotFoundError
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.progress import Progress
from patviewer.sources.reply_checks import damaged, root_of, unexpected, whole_pdf
from patviewer.sources.source import PublishedElsewhereError, SourceError, not_found
from patviewer.sources.whole_pdf import PDF_LIMIT, WholePdfClient
from patviewer.system.web import Request

_KINDS = ("A1", "A2", "B1", "B2", "A3", "B3")  # the first publication is the one that counts as prior art
_TEST_NUMBER = PublicationNumber("EP", "1000000", "A1")
_BAN = re.compile(rb"high\s+level\s+of\s+data\s+flow", re.IGNORECASE)
_BAN_SECONDS = 3600  # the server does not say how long a ban lasts
_WO = re.compile(r"\bWO[\s/=-]{0,2}((?:\d\d){1,2}[\s/-]\d{5,6}|\d{7,10})(?!\d)", re.IGNORECASE)
_NOTICE_BYTES = 1 << 18


class PublicationServer(WholePdfClient):
    def check(self, progress: Progress) -> None:
        """The user's way to see whether a ban is over."""
        if self._pace.suspended_seconds():
            self._pace.suspend(0)
        reply = self._web.fetch(Request(self._url(_TEST_NUMBER, "NW", "pdf"), refusal=_BAN), progress)
        self._heed_ban(reply.content)
        self._web.require_success(reply)
        whole_pdf(reply.content, self.name)

    def text(self, key: DocumentKey, progress: Progress) -> FullText:
        reading = self._reading(self._number(key), progress)
        return reading.text if reading else FullText()

    def _document(self, number: PublicationNumber, progress: Progress) -> Document:
        asked = number.kind
        for kind in [asked] if len(asked) == 2 else [each for each in _KINDS if each.startswith(asked)]:
            try:
                document = super()._document(found := replace(number, kind=kind), progress)
            except PublishedElsewhereError:
                raise  # the grant, years later, must not stand in for it
            except NotFoundError:
                continue
            if not asked and kind.startswith("B"):
                remark = tr("{source} has no published application for {document}; this is the later grant.")
                document = document.with_remark(remark.format(source=self.name, document=number))
            return self._with_bibliography(document, found, progress)
        raise not_found(number, self.name)

    def _with_bibliography(self, document: Document, number: PublicationNumber, progress: Progress) -> Document:
        try:
            reading = self._reading(number, progress)
        except SourceError as error:
            remark = tr("The pages of {document} came without its data and text. {cause}", document=number, cause=error)
            return document.with_remark(remark, provisional=True)
        return replace(document, bibliography=reading.bibliography) if reading else document

    def _reading(self, number: PublicationNumber, progress: Progress) -> ParsedDocument | None:
        def fetch() -> bytes:
            content = self._get(number, "xml", progress)
            if root_of(content) != "ep-patent-document":
                raise unexpected(content, self.name)
            read_xml(content)
            return content

        try:
            return read_xml(self._cache.obtain(number, "xml", fetch, progress))
        except NotFoundError:  # old documents have pages only
            return None
        except InputError as error:
            raise damaged(self.name) from error

    def _download(self, number: PublicationNumber, progress: Progress) -> bytes:
        return self._get(number, "pdf", progress)

    def _url(self, number: PublicationNumber, correction: str, suffix: str) -> str:
        return f"{self._address}/patents/EP{number.serial}{correction}{number.kind}/document.{suffix}"

    def _get(self, number: PublicationNumber, suffix: str, progress: Progress) -> bytes:
        for correction in ("W1", "W2", "NW") if number.kind.endswith(("8", "9")) else ("NW",):
            request = Request(self._url(number, correction, suffix), limit=PDF_LIMIT, refusal=_BAN)
            reply = self._web.fetch(request, progress)
            self._heed_ban(reply.content)
            if reply.status == 200 and _is_notice(reply.content):
                _raise_pointer(number, reply.content)
            if reply.status not in (204, 400, 404, 410):
                self._web.require_success(reply)
                return reply.content
        raise not_found(number, self.name)

    def _heed_ban(self, content: bytes) -> None:
        if _is_notice(content) and _BAN.search(content):
            self._pace.suspend(_BAN_SECONDS)
            raise self._banned(_BAN_SECONDS)

    def _before_request(self, progress: Progress) -> None:
        if seconds := self._pace.suspended_seconds():
            raise self._banned(seconds)

    def _banned(self, seconds: float) -> SourceError:
        message = tr(
            "{source} has blocked your address for too much traffic, and is not asked again for {minutes} min."
        )
        return SourceError(message.format(source=self.name, minutes=math.ceil(seconds / 60)))


def _is_notice(content: bytes) -> bool:
    """A page for people, as opposed to a document, which may speak of anything."""
    return len(content) < _NOTICE_BYTES and not content.startswith(b"%PDF") and root_of(content) != "ep-patent-document"


def _raise_pointer(number: PublicationNumber, content: bytes) -> None:
    """For an application that WIPO has published, the server has only a page that links there."""
    text = unquote(html.unescape(content.decode(errors="replace")))
    named = (PublicationNumber.try_parse(f"WO{digits}") for digits in _WO.findall(text))
    international = next(filter(None, named), None)
    if international or "wipo" in text.lower():
        raise PublishedElsewhereError.of(number, international)
