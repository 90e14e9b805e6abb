"""Finds documents, passages and further terms from running text, and keeps the language data. Nothing is sent."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from patviewer.casework.document_notes import Passage, new_id
from patviewer.casework.sets import SimilarQuery
from patviewer.eql.syntax import Syntax
from patviewer.model.bibliography import Bibliography
from patviewer.model.documents import Document, FullText
from patviewer.model.language import tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.outcomes import Outcome
from patviewer.model.progress import Progress
from patviewer.model.unread import describe_unread
from patviewer.services.finding.patience import Patience
from patviewer.services.lanes import EMBEDDING, JOBS
from patviewer.services.search.running import SearchResult, keep_similar
from patviewer.services.stores import Stores
from patviewer.services.text.service import TextService
from patviewer.sources.routing import Route

if TYPE_CHECKING:
    from patviewer.eql.matching import Concept
    from patviewer.language.data import DataState
    from patviewer.services.finding.passages import PassageMatches, ProposedPassage
    from patviewer.services.finding.sorting import HitMerits
    from patviewer.services.finding.terms import TermOffers


@dataclass(frozen=True)
class LanguageStatus:
    folder: Path
    model: "DataState"
    dictionary: "DataState"
    dictionary_version: str
    installed_dictionary: Path | None
    hosts: tuple[str, ...]  # that a download would contact


class FindingService:
    def __init__(self, stores: Stores, text: TextService) -> None:
        self._stores = stores
        self._text = text

    def similar(self, query: SimilarQuery, progress: Progress, patience: Patience = Patience.WINDOW) -> SearchResult:
        """It becomes a set of the current case."""
        from patviewer.services.finding.similar import similar_hits

        hits = similar_hits(self._stores, query, patience, progress)
        progress.check()
        return keep_similar(self._stores, query, hits)

    def gist(self, document: Document, text: FullText) -> str:
        """What stands for a document when similar ones are looked for."""
        from patviewer.language.gists import gist_of

        return gist_of(document.bibliography, self._stores.language.aids().reader, lambda: text).text

    def passages(
        self,
        route: Route,
        document: Document,
        feature: str,
        count: int,
        progress: Progress,
        patience: Patience = Patience.WINDOW,
    ) -> "PassageMatches":
        from patviewer.services.finding.passages import matching_passages
        from patviewer.services.finding.preparing import aids_of

        places, aids = self._text.places(route, document, progress), aids_of(self._stores, patience, progress)
        return matching_passages(places, document, feature, count, aids, progress)

    def proposed_passages(
        self, route: Route, document: Document, feature: str, count: int, progress: Progress
    ) -> "tuple[list[ProposedPassage], tuple[str, ...]]":
        """The nearest sentences of each match, as a mark would hold them, and the warnings. Nothing is stored."""
        from patviewer.services.finding.passages import ProposedPassage

        matches, proposals = self.passages(route, document, feature, count, progress), []
        for match in matches.found:
            excerpt = match.excerpt
            page = excerpt.place.page if excerpt.lines else 0
            boxes = self._text.boxes_of(route, document, excerpt, progress).get(page, ()) if page else ()
            file = document.file if page else None
            passage = Passage(new_id(), page, boxes, excerpt.text, excerpt.place.citation, file)
            proposals.append(ProposedPassage(passage, match.span))
        unread = describe_unread(self._text.unread_pages(route, document, progress) or ())
        return proposals, (*matches.warnings, *([tr("Not read:"), *unread] if unread else []))

    def by_nearness(self, text: str, hits: Mapping[DocumentKey, Bibliography], progress: Progress) -> "HitMerits":
        from patviewer.services.finding.sorting import by_nearness

        return by_nearness(text, hits, self._stores.library, self._stores.language.aids(), progress)

    def by_concepts(
        self, concepts: "Sequence[Concept]", hits: Mapping[DocumentKey, Bibliography], progress: Progress
    ) -> "HitMerits":
        from patviewer.services.finding.sorting import by_concepts

        return by_concepts(concepts, hits, self._stores.library, progress)

    def offers(self, query: str, position: int, syntax: Syntax | None, progress: Progress) -> "TermOffers":
        from patviewer.services.finding.terms import offers_for

        return offers_for(self._stores, query, position, syntax, self._stores.language.aids(), progress)

    def status(self) -> LanguageStatus:
        from patviewer.language.data import installed_dictionary
        from patviewer.language.fetching import dictionary_state, hosts_for

        data = self._stores.language
        aids = data.aids()
        version = aids.reader.dictionary.version if aids.reader.dictionary else ""
        states = aids.model_state, dictionary_state(data)
        return LanguageStatus(data.folder, *states, version, installed_dictionary(), tuple(hosts_for(data)))

    def download(self, mirror: str, progress: Progress) -> list[Outcome]:
        """`mirror` is an address or a folder; with none, from the publishers."""
        from patviewer.language.fetching import fetch

        data, transport = self._stores.language, self._stores.sources.download_transport()
        data.release()
        return self._stores.pool.run_in_steps(JOBS, partial(fetch, data, mirror, transport), progress)

    def remove(self) -> None:
        self._stores.language.remove()

    def has_work(self) -> bool:
        from patviewer.services.finding.preparing import has_work

        return has_work(self._stores)

    def build(self, progress: Progress) -> None:
        """All that is still to be indexed, at idle priority. What is done is kept if it is stopped."""
        from patviewer.services.finding.preparing import build_when_idle

        self._stores.pool.run_in_steps(EMBEDDING, partial(build_when_idle, self._stores.home), progress)
