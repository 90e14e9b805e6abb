"""A service as a source: behind the cache, and behind the user's consent."""

import json
import math
import threading
import time
import zlib
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date
from typing import TypeVar, cast

from patviewer.eql.tree import Query
from patviewer.model.codecs import Codec
from patviewer.model.documents import Document, FullText
from patviewer.model.errors import PatviewerError
from patviewer.model.families import Family
from patviewer.model.hits import HitList, SearchLimits
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.model.records import DOCUMENT, FAMILY, FULL_TEXT
from patviewer.sources.configuration import Endpoint
from patviewer.sources.source import Answers, Client, ConsentNeededError, FamilyClient, SourceError, not_found
from patviewer.sources.source_cache import SourceCache
from patviewer.system.transport import UnreachableError, is_loopback

T = TypeVar("T")


_FRESH_SECONDS = 7 * 24 * 3600
_FAMILY_FRESH_SECONDS = 24 * 3600
_EDITION = 2  # of the clients' answers; what an earlier one cached is used only while the source cannot be asked
_OFFLINE_SECONDS = 20  # after a failure, what the cache has is not held up by another attempt


class RemoteSource:
    def __init__(self, endpoint: Endpoint, cache: SourceCache, connect: Callable[[], Client], *, allowed: bool) -> None:
        self.name = endpoint.name
        self.endpoint = endpoint
        self.allowed = allowed
        self._cache = cache
        self._connect = connect
        self._client: Client | None = None
        self._lock = threading.Lock()
        self._unreachable_at = -math.inf
        self._kind = endpoint.kind
        # A publication never changes, but a library that is served on this machine does.
        self._fresh_seconds = 0 if self._kind.serves_libraries and is_loopback(endpoint.host) else _FRESH_SECONDS

    @property
    def sends_whole_files(self) -> bool:
        return self._kind.sends_whole_files

    @property
    def costly(self) -> bool:
        """Whether `info` takes a request for each document, where `brief` does not."""
        return self.allowed and self._kind.costly

    @property
    def on_demand(self) -> bool:
        return self.allowed and self._kind.on_demand

    def covers(self, key: DocumentKey) -> bool:
        if not isinstance(key, PublicationNumber):
            return self._kind.serves_libraries  # only a library has documents without a number
        return not self._kind.countries or key.country in self._kind.countries

    def client(self) -> Client:
        """The only way to the network."""
        if not self.allowed:
            error = ConsentNeededError(tr("{source} is not contacted until you allow it.", source=self.name))
            error.source = self.name
            raise error
        with self._lock:
            client = self._client = self._client or self._connect()
            return client

    def family(self, number: PublicationNumber, progress: Progress) -> Family:
        """Only where its kind `has_families`. Legal events change, so an answer from the cache tells its age."""
        item = self._cache.get(number, "family")
        known = _unpacked(FAMILY, item.content) if item else None
        if item and known and item.age < _FAMILY_FRESH_SECONDS:
            return known
        try:
            family = replace(cast(FamilyClient, self.client()).family(number, progress), origin=self.name)
        except (SourceError, ConsentNeededError) as error:
            if not (item and known):
                raise
            day = date.fromtimestamp(time.time() - item.age)
            return known.with_warning(tr("This is the state of {day}. {cause}", day=day, cause=error))
        if not family.provisional:
            self._cache.put("family", {number: _packed(FAMILY, family)})
        return family

    def close(self) -> None:
        """It connects anew when it is next asked."""
        client, self._client = self._client, None
        if client:
            client.close()

    def search(self, query: Query, limits: SearchLimits, progress: Progress) -> HitList:
        return self.client().search(query, limits, progress)

    def info(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        return self._answers(keys, progress, brief=False)

    def brief(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        return self._answers(keys, progress, brief=self._kind.costly)

    def page(self, key: DocumentKey, number: int, dpi: int, progress: Progress) -> PageFile:
        steps = self._kind.resolutions
        sharp = [step for step in steps if step >= min(dpi, steps[-1])]
        if page := self._cached_page(key, number, [*sharp, *steps[::-1]] if self._offline else sharp):
            return page

        def fetch() -> bytes:
            content = self.client().page(key, number, sharp[0], progress).content
            return content if isinstance(content, bytes) else content.read_bytes()

        try:
            return PageFile(self._cache.obtain(key, self._page_name(number, sharp[0]), fetch, progress), dpi=sharp[0])
        except UnreachableError:
            self._unreachable_at = time.monotonic()
            if page := self._cached_page(key, number, steps[::-1]):
                return page
            raise

    def text(self, key: DocumentKey, progress: Progress) -> FullText:
        item = self._cache.get(key, "text")
        known = _unpacked(FULL_TEXT, item.content) if item else None
        if item and known is not None and (self._offline or item.age < self._fresh_seconds):
            return known
        try:
            text = self.client().text(key, progress)
        except (SourceError, ConsentNeededError):
            if known is None:
                raise
            return known
        self._cache.put("text", {key: _packed(FULL_TEXT, text)})
        return text

    @property
    def _offline(self) -> bool:
        return time.monotonic() - self._unreachable_at < _OFFLINE_SECONDS

    def _page_name(self, number: int, dpi: int) -> str:
        chosen = self._kind.page_format
        return f"page {number} {dpi} {self.endpoint.option(chosen) if chosen else 'pdf'}"

    def _cached_page(self, key: DocumentKey, number: int, steps: Sequence[int]) -> PageFile | None:
        found = ((self._cache.get(key, self._page_name(number, dpi)), dpi) for dpi in steps)
        return next((PageFile(item.content, dpi=dpi) for item, dpi in found if item), None)

    def _answers(self, keys: Sequence[DocumentKey], progress: Progress, *, brief: bool) -> Answers:
        answers: Answers = {key: not_found(key, self.name) for key in keys if not self.covers(key)}
        known: dict[DocumentKey, Document] = {}
        for key in (key for key in keys if key not in answers):
            item = self._cache.get(key, "info") or (self._cache.get(key, "brief") if brief else None)
            if item and (document := _unpacked(DOCUMENT, item.content)):
                known[key] = document
                # Missing pages may come with a changed contract, so that answer is never taken as fresh.
                settled = brief or (document.page_count and not document.provisional)
                if self._offline or (item.age < self._fresh_seconds and settled and _is_current(item.content)):
                    answers[key] = document
        if wanted := [key for key in dict.fromkeys(keys) if key not in answers]:
            replies = self._ask(wanted, progress, brief)
            self._keep("brief" if brief else "info", replies, known)
            for key, reply in replies.items():
                answers[key] = known.get(key, reply) if isinstance(reply, SourceError | ConsentNeededError) else reply
        return {key: self._handed_out(key, a) if isinstance(a, Document) else a for key, a in answers.items()}

    def _handed_out(self, asked: DocumentKey, document: Document) -> Document:
        if (number := document.number) and isinstance(asked, PublicationNumber) and _is_other_kind(asked, number):
            remark = tr("{source} has no {asked}; this is {document}.", source=self.name, asked=asked, document=number)
            document = document.with_remark(remark)
        return replace(document, origin=self.name)

    def _ask(self, keys: Sequence[DocumentKey], progress: Progress, brief: bool) -> Answers:
        try:
            return (self.client().brief if brief else self.client().info)(keys, progress)
        except PatviewerError as error:
            progress.check()
            if isinstance(error, UnreachableError):
                self._unreachable_at = time.monotonic()
            return dict.fromkeys(keys, error)

    def _keep(self, name: str, replies: Answers, known: dict[DocumentKey, Document]) -> None:
        documents = {key: reply for key, reply in replies.items() if isinstance(reply, Document)}
        for key, document in documents.items():
            if name == "info" and key in known and known[key].page_count not in (0, document.page_count):
                self._cache.drop(document.key)  # it has other pages now
        # A remark may be about the number as it was asked for.
        documents |= {document.key: document for document in documents.values() if not document.remarks}
        self._cache.put(name, {key: _packed(DOCUMENT, document) for key, document in documents.items()})


def _packed(codec: Codec[T], value: T) -> bytes:
    return zlib.compress(json.dumps(codec.write(value) | {"edition": _EDITION}).encode(), 1)


def _is_current(content: bytes) -> bool:
    return bool(json.loads(zlib.decompress(content)).get("edition") == _EDITION)


def _is_other_kind(asked: PublicationNumber, found: PublicationNumber) -> bool:
    return bool(found.kind) and not asked.covers(found) and found not in asked.aliases()


def _unpacked(codec: Codec[T], content: bytes) -> T | None:
    try:
        return codec.read(json.loads(zlib.decompress(content)))
    except (TypeError, ValueError):  # another release wrote it
        return None
