"""The client of the EPO's Open Patent Services."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TypeVar
from urllib.parse import quote, urlencode

from patviewer.eql.cql import to_cql
from patviewer.eql.tree import Query
from patviewer.model.documents import Document, Facsimile, FullText
from patviewer.model.errors import InputError, NotFoundError, PatviewerError
from patviewer.model.families import Family, FamilyMember
from patviewer.model.hits import Cut, HitList, SearchLimits
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.model.page_files import PageFile
from patviewer.model.progress import Progress
from patviewer.sources.ops import families, replies
from patviewer.sources.ops.connection import Connection, TooMuchError
from patviewer.sources.ops.images import ImageListing, read_images
from patviewer.sources.ops.matching import best_match, nearest_kind
from patviewer.sources.ops.numbers import references, serials
from patviewer.sources.plain_text import read_full_text, without_namespaces
from patviewer.sources.reply_checks import read_xml, whole_image
from patviewer.sources.source import Answers, ClientSetup, PublishedElsewhereError, SourceError, not_found
from patviewer.system.markup import Element
from patviewer.system.transport import UnreachableError

T = TypeVar("T")

_BATCH = 100
_LAST_HIT = 2000
_CEILING = 10_000  # where OPS stops counting, though larger totals have been seen
_WITHOUT_FULL_TEXT = ("DE", "US")  # asking would only use up the allowance
_LANGUAGES_ASKED = 4  # for so many EP and WO members of a family, since each costs a request


class OpsClient:
    def __init__(self, setup: ClientSetup) -> None:
        self.name = setup.endpoint.name
        self._connection = Connection(setup.endpoint, setup.login)
        self._cache = setup.cache
        self._unknown: set[PublicationNumber] = set()  # searched for in vain; searches have the lowest allowance

    def close(self) -> None:
        self._connection.close()

    def check(self, progress: Progress) -> None:
        self._connection.token(progress)

    def search(self, query: Query, limits: SearchLimits, progress: Progress) -> HitList:
        hits = self._search(to_cql(query), limits.hits, progress)
        note = tr("{source} lists one publication for each family; other members may be earlier.", source=self.name)
        return replace(hits, warnings=(*hits.warnings, note)) if hits.keys else hits

    def brief(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        answers: Answers = {key: not_found(key, self.name) for key in keys}
        untried = {key: references(key) for key in keys if isinstance(key, PublicationNumber)}
        while asked := {key: reference for key, each in untried.items() if (reference := next(each, None))}:
            documents = list(self._bibliographies(list(asked.values()), progress))
            for key in asked:
                if document := best_match(key, documents):
                    answers[key] = replace(document, origin=self.name)
                    del untried[key]
        return answers

    def info(self, keys: Sequence[DocumentKey], progress: Progress) -> Answers:
        answers = self.brief(keys, progress)
        for key, answer in answers.items():
            if isinstance(key, PublicationNumber):
                answers[key] = self._completed(key, answer, progress)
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

    def family(self, number: PublicationNumber, progress: Progress) -> Family:
        """INPADOC's extended family, and the legal events of this publication's application."""
        about = partial(self._about, service="inpadoc", progress=progress)
        if not (family := about(number, path="family/{}", read=families.read_family)):
            found = self._by_number(number, progress).number
            if not found or not (family := about(found, path="family/{}", read=families.read_family)):
                raise not_found(number, self.name)
            number = found
        family = replace(family, members=self._with_languages(family.members, progress))
        try:
            events = about(number, path="legal/{}", read=families.read_events)
        except SourceError as error:
            return family.with_warning(tr("The legal events are missing. {cause}", cause=error), provisional=True)
        return replace(family, events=Family.of((), events or ()).events)

    def _search(self, cql: str, limit: int, progress: Progress) -> HitList:
        found: list[PublicationNumber | None] = []
        wanted, size, total, warnings = min(limit, _LAST_HIT), _BATCH, 0, []
        while len(found) < wanted:
            size = min(size, wanted - len(found))
            span = f"{len(found) + 1}-{len(found) + size}"
            path = "published-data/search?" + urlencode({"q": cql, "Range": span}, quote_via=quote)
            try:
                stated, hits = self._read("search", path, replies.read_hits, progress, None, size > 1) or (total, [])
            except TooMuchError:
                size //= 2
                continue
            except SourceError as error:
                if not found:
                    raise
                warnings.append(str(error))  # the hits so far have cost their allowance
                break
            total, found = stated, found + hits
            wanted = min(wanted, total) if hits else 0
            progress.report(len(found), wanted)
        keys = tuple(dict.fromkeys(filter(None, found[:limit])))
        if total == _CEILING:
            warnings.append(
                tr("{source} stops counting at {total} hits, so there may be more.", source=self.name, total=total)
            )
        cut = Cut.CEILING if total == _CEILING else Cut.HITS if total > len(found) else None
        return HitList(keys, max(total, len(keys)), cut, tuple(warnings))

    def _completed(
        self, number: PublicationNumber, answer: Document | PatviewerError, progress: Progress
    ) -> Document | PatviewerError:
        try:
            document = answer if isinstance(answer, Document) else self._by_number(number, progress)
            return self._with_pages(replace(document, origin=self.name), progress)
        except UnreachableError:
            raise
        except (NotFoundError, SourceError) as error:
            return error

    def _by_number(self, number: PublicationNumber, progress: Progress) -> Document:
        """For a number whose kind is missing or wrong. Only a search needs no kind, and it lists one of a family."""
        stem, hits = number.without_kind(), HitList()
        if stem in self._unknown:
            raise not_found(number, self.name)
        cql = " or ".join(f"pn={number.country}{serial}" for serial in serials(stem))
        with suppress(InputError):  # a number that OPS cannot read is one that it does not have
            hits = self._search(cql, _BATCH, progress)
        listed = [key for key in hits.keys if isinstance(key, PublicationNumber) and key.without_kind() == stem]
        documents = [each for each in self.brief(listed, progress).values() if isinstance(each, Document)]
        documents += self._bibliographies(list(references(stem)), progress) if number.kind else ()
        if not documents:
            self._unknown.add(stem)
        return nearest_kind(number, documents, self.name)

    def _bibliographies(self, wanted: list[tuple[str, str]], progress: Progress) -> Iterator[Document]:
        for form in ("docdb", "epodoc"):
            numbers, size = [number for each, number in wanted if each == form], _BATCH
            while numbers:
                try:
                    yield from self._batch(form, numbers[:size], progress)
                    numbers = numbers[size:]
                except TooMuchError:
                    size = min(size, len(numbers)) // 2

    def _batch(self, form: str, numbers: list[str], progress: Progress) -> list[Document]:
        base = f"published-data/publication/{form}"
        if len(numbers) == 1:
            return self._read("retrieval", f"{base}/{numbers[0]}/biblio", replies.read_documents, progress) or []
        found = self._read("retrieval", f"{base}/biblio", replies.read_documents, progress, ",".join(numbers), True)
        if found is not None:
            return found
        half = len(numbers) // 2  # one number that OPS cannot read fails them all
        return self._batch(form, numbers[:half], progress) + self._batch(form, numbers[half:], progress)

    def _with_pages(self, document: Document, progress: Progress) -> Document:
        images, number = self._images(document.key, progress), document.number
        if images is None or number is None:
            return replace(document, facsimile=Facsimile.NO)
        if not images.link:
            remark = tr("{source} has only a cover sheet or a certificate of {document}, not the document itself.")
            return replace(document, facsimile=Facsimile.NO).with_remark(
                remark.format(source=self.name, document=number)
            )
        document = replace(document, page_count=images.count, structure=images.structure)
        if other := images.pages_of:
            remark = tr("These are the pages of {other}, which {source} gives for {document}.")
            if other.country == "WO":
                remark = str(PublishedElsewhereError.of(number, other))
            document = replace(document, label=str(other))
            document = document.with_remark(remark.format(other=other, source=self.name, document=number))
        if images.has_certificate:
            document = document.with_remark(tr("{document} has a certificate, which is not shown.", document=number))
        return document

    def _with_languages(self, members: Sequence[FamilyMember], progress: Progress) -> tuple[FamilyMember, ...]:
        """An application and its grant are in one language. One that cannot be learnt stays unknown."""
        unknown = [each.number for each in members if each.number.country in ("EP", "WO") and each.has_description]
        first = {number.without_kind(): number for number in reversed(unknown)}
        languages = {}
        with suppress(SourceError):
            for number in [number for number in unknown if number in first.values()][:_LANGUAGES_ASKED]:
                found = self._about(number, "retrieval", "published-data/{}/fulltext", families.read_language, progress)
                languages[number.without_kind()] = found or ""
        return tuple(
            replace(each, language=languages.get(each.number.without_kind(), each.language)) for each in members
        )

    def _images(self, key: DocumentKey, progress: Progress) -> ImageListing | None:
        if not isinstance(key, PublicationNumber):
            return None
        images = self._about(key, "retrieval", "published-data/{}/images", partial(read_images, number=key), progress)
        if images and images.link:
            self._cache.put("link", {key: images.link.encode()})
        return images

    def _about(
        self, number: PublicationNumber, service: str, path: str, read: Callable[[Element], T], progress: Progress
    ) -> T | None:
        paths = (path.format(f"publication/{form}/{reference}") for form, reference in references(number))
        return next(filter(None, (self._read(service, each, read, progress) for each in paths)), None)

    def _read(
        self,
        service: str,
        path: str,
        read: Callable[[Element], T],
        progress: Progress,
        body: str | None = None,
        divisible: bool = False,
    ) -> T | None:
        content = self._connection.ask(service, path, progress, body, divisible=divisible)
        if content is None:
            return None
        return read_xml(content, ("world-patent-data",), lambda root: read(without_namespaces(root)), self.name)
