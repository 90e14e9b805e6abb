"""The client of the EPO's Open Patent Services."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from typing import TypeVar
from urllib.parse import quote, urlencode

from patviewer.eql.cql import to_cql
from patviewer.eql.tree import Query
from patviewer.model.documents import Document, Facsimile, FullText
from patviewer.model.errors import NotFoundError, PatviewerError
from patviewer.model.hits import Cut, HitList, SearchLimits
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.sources.ops import replies
from patviewer.sources.ops.connection import Connection
from patviewer.sources.ops.numbers import references
from patviewer.sources.plain_text import read_full_text, without_namespaces
from patviewer.sources.reply_checks import read_xml, whole_image
from patviewer.sources.source import Answers, ClientSetup, SourceError, not_found
from patviewer.system.markup import Element
from patviewer.system.transport import UnreachableError

T = TypeVar("T")

_BATCH = 100
_LAST_HIT = 2000
_WITHOUT_FULL_TEXT = ("DE", "US")  # asking would only use up the allowance


class OpsClient:
    def __init__(self, setup: ClientSetup) -> None:
        self.name = setup.endpoint.name
        self._connection = Connection(setup.endpoint, setup.login)
        self._cache = setup.cache

    def close(self) -> None:
        self._connection.close()

    def check(self, progress: Progress) -> None:
        self._connection.token(progress)

    def search(self, query: Query, limits: SearchLimits, progress: Progress) -> HitList:
        cql, wanted = to_cql(query), min(limits.hits, _LAST_HIT)
        found: list[PublicationNumber | None] = []
        total, warnings = 0, []
        while len(found) < wanted:
            span = f"{len(found) + 1}-{min(len(found) + _BATCH, wanted)}"
            path = "published-data/search?" + urlencode({"q": cql, "Range": span}, quote_via=quote)
            try:
                stated, hits = self._read("search", path, replies.read_hits, progress) or (total, [])
            except SourceError as error:
                if not found:
                    raise
                warnings.append(str(error))  # the hits so far have cost their allowance
                break
            total, found = stated, found + hits
            wanted = min(wanted, total) if hits else 0
            progress.report(len(found), wanted)
        keys = tuple(dict.fromkeys(filter(None, found[: limits.hits])))
        return HitList(keys, max(total, len(keys)), Cut.HITS if total > len(found) else None, tuple(warnings))

    def brief(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        answers: Answers = {key: not_found(key, self.name) for key in keys}
        untried = {key: references(key) for key in keys if isinstance(key, PublicationNumber)}
        while asked := {key: reference for key, each in untried.items() if (reference := next(each, None))}:
            documents = list(self._bibliographies(list(asked.values()), progress))
            for key in asked:
                if document := _match(key, documents):
                    answers[key] = replace(document, origin=self.name)
                    del untried[key]
        return answers

    def info(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        answers = self.brief(keys, progress)
        for key, document in answers.items():
            if isinstance(document, Document):
                answers[key] = self._with_pages(document, progress)
        return answers

    def page(self, key: DocumentKey, number: int, dpi: int, progress: Progress) -> PageFile:
        item = self._cache.get(key, "link")
        link = item.content.decode() if item else images.link if (images := self._images(key, progress)) else None
        path = f"published-data/images/{link}.pdf?Range={number}"
        content = self._connection.ask("images", path, progress, accept="application/pdf") if link else None
        if content is None:
            raise NotFoundError(tr("{document} has no page {page}.", document=key, page=number))
        return PageFile(whole_image(content, self.name))

    def whole(self, key: DocumentKey, progress: Progress) -> bytes | None:
        return None

    def text(self, key: DocumentKey, progress: Progress) -> FullText:
        if not isinstance(key, PublicationNumber) or key.country in _WITHOUT_FULL_TEXT:
            return FullText()
        description, claims = (
            self._about(key, "retrieval", f"published-data/{{}}/{part}", read_full_text, progress) or FullText()
            for part in ("description", "claims")
        )
        return FullText(description.description, claims.claims)

    def family(self, number: PublicationNumber, progress: Progress) -> tuple[PublicationNumber, ...]:
        """INPADOC's extended family."""
        members = self._about(number, "inpadoc", "family/{}", replies.read_family, progress)
        if not members:
            raise not_found(number, self.name)
        return members

    def _bibliographies(self, wanted: list[tuple[str, str]], progress: Progress) -> Iterator[Document]:
        for form in ("docdb", "epodoc"):
            numbers = [number for each, number in wanted if each == form]
            for start in range(0, len(numbers), _BATCH):
                yield from self._batch(form, numbers[start : start + _BATCH], progress)

    def _batch(self, form: str, numbers: list[str], progress: Progress) -> list[Document]:
        base = f"published-data/publication/{form}"
        if len(numbers) == 1:
            return self._read("retrieval", f"{base}/{numbers[0]}/biblio", replies.read_documents, progress) or []
        found = self._read("retrieval", f"{base}/biblio", replies.read_documents, progress, ",".join(numbers))
        if found is not None:
            return found
        half = len(numbers) // 2  # one number that OPS cannot read fails them all
        return self._batch(form, numbers[:half], progress) + self._batch(form, numbers[half:], progress)

    def _with_pages(self, document: Document, progress: Progress) -> Document | PatviewerError:
        try:
            images = self._images(document.key, progress)
        except UnreachableError:
            raise
        except SourceError as error:
            return error
        if images is None:
            return replace(document, facsimile=Facsimile.NO)
        return replace(document, page_count=images.count, structure=images.structure)

    def _images(self, key: DocumentKey, progress: Progress) -> replies.ImageListing | None:
        if not isinstance(key, PublicationNumber):
            return None
        images = self._about(
            key, "retrieval", "published-data/{}/images", partial(replies.read_images, number=key), progress
        )
        if images:
            self._cache.put("link", {key: images.link.encode()})
        return images

    def _about(
        self, number: PublicationNumber, service: str, path: str, read: Callable[[Element], T], progress: Progress
    ) -> T | None:
        paths = (path.format(f"publication/{form}/{reference}") for form, reference in references(number))
        return next(filter(None, (self._read(service, each, read, progress) for each in paths)), None)

    def _read(
        self, service: str, path: str, read: Callable[[Element], T], progress: Progress, body: str | None = None
    ) -> T | None:
        content = self._connection.ask(service, path, progress, body)
        if content is None:
            return None
        return read_xml(content, ("world-patent-data",), lambda root: read(without_namespaces(root)), self.name)


def _match(key: PublicationNumber, documents: Sequence[Document]) -> Document | None:
    if key.kind:
        return next((each for number in (key, *key.aliases()) for each in documents if each.key == number), None)
    # The first publication is the one that counts as prior art.
    candidates = (each for each in documents if each.number and each.number.without_kind() == key)
    return min(candidates, key=lambda each: each.bibliography.published or date.max, default=None)
