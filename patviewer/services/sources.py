"""Sets up the sources, finds the route to a document, and keeps documents offline."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from functools import partial
from typing import TYPE_CHECKING, cast

from patviewer.eql.targets import Target
from patviewer.model.documents import Document
from patviewer.model.numbers import DocumentKey, LocalId
from patviewer.model.progress import Progress
from patviewer.services.lanes import JOBS, PAGES
from patviewer.services.stores import Stores
from patviewer.sources.configuration import Endpoint
from patviewer.sources.logins import Login
from patviewer.sources.routing import Route
from patviewer.sources.source import LIBRARY, OrderClient

if TYPE_CHECKING:
    from patviewer.sources.depatis.view_messages import Format
    from patviewer.sources.offline import OfflineJob, OfflineResult


class SourceService:
    def __init__(self, stores: Stores) -> None:
        self._stores = stores
        self._directory = stores.sources
        self._offline_job = stores.home.data / "keep-offline.json"

    def names(self) -> list[str]:
        """Of those that can be searched."""
        return self._directory.names()

    def known(self, names: Sequence[str], *allowed: str) -> list[str]:
        return self._directory.known(names, *allowed)

    def resolve(self, name: str) -> str:
        """Its name as it is set up. Raises `InputError` if there is no such source."""
        return self._directory.source(name).name

    def ask_before_contact(self) -> None:
        """From now on, naming a source is not consent to contact it, as it is on the command line."""
        self._directory.naming_allows = False

    def endpoints(self) -> tuple[Endpoint, ...]:
        return self._directory.endpoints()

    def endpoint(self, name: str) -> Endpoint:
        return self._directory.endpoint(name)

    def target(self, name: str) -> Target | None:
        return self._directory.target(name)

    def route(self, *names: str) -> Route:
        return self._directory.route(*names)

    def decide(self, name: str, *, agreed: bool) -> None:
        self._directory.decide(name, agreed=agreed)

    def save(
        self, endpoints: Sequence[Endpoint], before: Sequence[Endpoint], logins: Mapping[Endpoint, Login]
    ) -> list[Endpoint]:
        """Returns those whose login no keyring took."""
        unsaved = [endpoint for endpoint, login in logins.items() if not self._directory.logins.keep(endpoint, login)]
        self._directory.save(endpoints, before)
        self._directory.logins.forget(before, kept=endpoints)
        return unsaved

    def test(self, endpoint: Endpoint, login: Login | None, progress: Progress) -> None:
        with closing(self._directory.connect(endpoint, login)) as client:
            client.check(progress)

    def order(self, endpoint: Endpoint, key: DocumentKey, wanted: "Format", dpi: int, progress: Progress) -> bytes:
        """The user has just picked this server for this document, which is consent enough for one request."""
        with closing(cast(OrderClient, self._directory.connect(endpoint))) as client:
            return client.order(key, wanted, dpi, progress)

    def on_cache_notice(self, listener: Callable[[str], object]) -> None:
        self._directory.cache.on_notice = listener

    def cache_size(self, shrunk_to: int | None = None) -> int:
        """In bytes."""
        cache = self._directory.cache
        if shrunk_to is not None and cache.size() > shrunk_to:
            cache.shrink(shrunk_to)
        return cache.size()

    def has_offline_job(self) -> bool:
        return self._offline_job.exists()

    def offline_job(self) -> "OfflineJob | None":
        """The one that was left unfinished."""
        from patviewer.sources.offline import pending

        return pending(self._offline_job)

    def keep_offline(self, route: Route, job: "OfflineJob", progress: Progress) -> "OfflineResult":
        from patviewer.sources.offline import keep_offline

        decode = partial(self._stores.pool.run, PAGES)
        try:
            return keep_offline(route, self._stores.library, decode, self._offline_job, job, progress, self._read_pages)
        finally:
            self._stores.follow_moves()

    def _read_pages(self, file_id: str) -> None:
        from patviewer.services.text.concluding import ConclusionRequest, conclude

        document = Document(LocalId(file_id), origin=LIBRARY, file_id=file_id)
        self._stores.pool.run(JOBS, partial(conclude, ConclusionRequest(self._stores.home, document, {})))
