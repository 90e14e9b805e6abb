"""The client of a DEPATISconnect server."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from urllib.parse import urlencode

from patviewer.eql.ikofax import to_ikofax
from patviewer.eql.tree import Query
from patviewer.model.documents import Document, FullText
from patviewer.model.errors import InputError, NotFoundError, PatviewerError
from patviewer.model.hits import HitList, SearchLimits
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.pages.bacon import page_of, read_frames
from patviewer.sources.depatis import info_messages, options, search_messages, view_messages
from patviewer.sources.depatis.envelope import CONTENT_TYPE, serialise, write_id
from patviewer.sources.depatis.faults import RequestRejectedError, read_error
from patviewer.sources.depatis.options import RESOLUTIONS
from patviewer.sources.depatis.view_messages import Format, ViewRequest
from patviewer.sources.logins import secret_variable
from patviewer.sources.plain_text import read_full_text
from patviewer.sources.reply_checks import is_web_page, read_xml, root_of, unexpected, whole_image
from patviewer.sources.source import AccessDeniedError, Answers, ClientSetup, SourceError, not_found
from patviewer.system.markup import Element
from patviewer.system.web import MEGABYTE, Request, Web

_BATCH = 50
_REPLY_BYTES = 32 * MEGABYTE
_DOCUMENT_BYTES = 512 * MEGABYTE
_DOCUMENT_SECONDS = 120
_TEST_NUMBER = PublicationNumber("DE", "19961501", "A1")  # the specification's example


class DepatisClient:
    def __init__(self, setup: ClientSetup) -> None:
        endpoint, login = setup.endpoint, setup.login
        if endpoint.user and login is None:
            message = tr("{source} needs a password: enter it under Sources, or set {variable}.")
            raise SourceError(message.format(source=endpoint.name, variable=secret_variable(endpoint)))
        self.name = endpoint.name
        self._endpoint = endpoint
        self._login = login.header if login else {}
        self._web = Web(endpoint.name, endpoint.transport)
        self._spellings: dict[DocumentKey, str] = {}  # where the server's ids are not the ones that we would write

    def close(self) -> None:
        self._web.close()

    def check(self, progress: Progress) -> None:
        self._inquire([_TEST_NUMBER], progress)

    def search(self, query: Query, limits: SearchLimits, progress: Progress) -> HitList:
        endpoint = self._endpoint
        limits = SearchLimits(
            min(limits.hits, endpoint.option(options.MAX_HITS) or limits.hits),
            min(limits.seconds, endpoint.option(options.MAX_SECONDS) or limits.seconds),
        )
        content = self._post(search_messages.write_request(to_ikofax(query), limits), progress, limits.seconds)
        hits, spellings = read_xml(content, ("SearchRes",), search_messages.read_reply, self.name)
        self._spellings |= {key: text for key, text in spellings.items() if text != self._id(key)}
        return hits

    def info(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        answers: Answers = {}
        for start in range(0, len(keys), _BATCH):
            answers |= self._inquire(keys[start : start + _BATCH], progress)
        aliases: dict[DocumentKey, DocumentKey] = {
            alias: key
            for key, answer in answers.items()
            if type(answer) is NotFoundError and isinstance(key, PublicationNumber)
            for alias in key.aliases()
        }
        for start in range(0, len(aliases), _BATCH):
            found = self._inquire(list(aliases)[start : start + _BATCH], progress)
            answers |= {aliases[alias]: answer for alias, answer in found.items() if isinstance(answer, Document)}
        return answers

    brief = info

    def page(self, key: DocumentKey, number: int, dpi: int, progress: Progress) -> PageFile:
        offered = next((step for step in RESOLUTIONS if step >= dpi), RESOLUTIONS[-1])
        wanted = Format(self._endpoint.option(options.IMAGE_FORMAT))
        content = self.order(key, wanted, offered, progress, number)
        return PageFile(self._from_bacon(content, number) if wanted is Format.BACON else content, dpi=offered)

    def whole(self, key: DocumentKey, progress: Progress) -> bytes | None:
        try:
            return self.order(key, Format.PDF, RESOLUTIONS[-1], progress)
        except (NotFoundError, RequestRejectedError):
            return None

    def text(self, key: DocumentKey, progress: Progress) -> FullText:
        try:
            content = self.order(key, Format.TEXT, RESOLUTIONS[-1], progress)
        except (NotFoundError, RequestRejectedError):  # most documents have none
            return FullText()
        return read_xml(content, (root_of(content),), read_full_text, self.name)

    def order(self, key: DocumentKey, wanted: Format, dpi: int, progress: Progress, page: int | None = None) -> bytes:
        """A page or the whole document, exactly as the server sends it."""
        endpoint = self._endpoint
        order = ViewRequest(
            self._id(key),
            wanted,
            dpi,
            page,
            endpoint.option(options.BOOKMARK_LANGUAGE),
            endpoint.option(options.NO_ACCESS_CONTROL),
        )
        bounds = (0, _REPLY_BYTES) if page or wanted is Format.TEXT else (_DOCUMENT_SECONDS, _DOCUMENT_BYTES)
        content = self._post(view_messages.write_request(order), progress, *bounds)
        if wanted not in (Format.BACON, Format.TEXT):
            return whole_image(content, self.name)
        # BACON's layout is not confirmed, so whoever orders it gets anything that is not markup.
        if not content or is_web_page(content) or bool(root_of(content)) != (wanted is Format.TEXT):
            raise unexpected(content, self.name)
        return content

    def _from_bacon(self, content: bytes, number: int) -> bytes:
        try:
            frames = read_frames(content)
            if len({each.label.page for each in frames}) > 1:
                frames = [each for each in frames if each.label.page == number]
            if not frames:
                raise unexpected(content, self.name)
            return page_of(frames)
        except InputError as error:
            raise SourceError(f"{self.name}: {error}") from error

    def _id(self, key: DocumentKey) -> str:
        return self._spellings.get(key) or write_id(key, self._endpoint.option(options.ID_WIDTH))

    def _inquire(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        request = info_messages.write_request(map(self._id, keys), self._endpoint.option(options.NO_ACCESS_CONTROL))
        try:
            content = self._post(request, progress)
        except NotFoundError as error:
            # The specification lets a server fail a batch for "at least one" document.
            if len(keys) == 1:
                return {keys[0]: error}
            half = len(keys) // 2
            return self._inquire(keys[:half], progress) | self._inquire(keys[half:], progress)
        replies = read_xml(content, ("DocInfoRes",), partial(info_messages.read_reply, source=self.name), self.name)
        return {key: self._answer(key, replies) for key in keys}

    def _answer(self, key: DocumentKey, replies: Answers) -> Document | PatviewerError:
        answer = replies.get(key)
        if answer is None and isinstance(key, PublicationNumber):
            # A number asked for without its kind is answered with it.
            others = (
                k for k in replies if isinstance(k, PublicationNumber) and key in (k.without_kind(), *k.aliases())
            )
            answer = next((replies[other] for other in others), None)
        if isinstance(answer, Document):
            return replace(answer, origin=self.name)
        if answer is None or (isinstance(answer, NotFoundError) and not isinstance(answer, AccessDeniedError)):
            return not_found(key, self.name)
        return answer

    def _post(self, message: Element, progress: Progress, seconds: int = 0, limit: int = _REPLY_BYTES) -> bytes:
        body, content_type = serialise(message), CONTENT_TYPE
        if field := self._endpoint.option(options.FORM_FIELD):
            body, content_type = urlencode({field: body}).encode(), "application/x-www-form-urlencoded"
        request = Request(self._endpoint.url, body, {"Content-Type": content_type, **self._login}, limit, seconds)
        reply = self._web.fetch(request, progress)
        # An error may come with any status, so the content is judged first.
        if root_of(reply.content) == "ErrorRes":
            raise read_xml(reply.content, ("ErrorRes",), partial(read_error, source=self.name), self.name)
        self._web.require_success(reply)
        return reply.content
