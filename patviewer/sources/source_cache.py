"""One source's share of the cache."""

import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager

from patviewer.model.numbers import DocumentKey
from patviewer.model.progress import Progress
from patviewer.sources.cache import Cache, CacheEntry

_POLL_SECONDS = 0.04


class SourceCache:
    def __init__(self, cache: Cache, source: str) -> None:
        self._cache = cache
        self._source = source
        self._under_way: dict[tuple[DocumentKey, str], threading.Event] = {}

    def get(self, key: DocumentKey, name: str) -> CacheEntry | None:
        return self._cache.get(self._source, str(key), name)

    def put(self, name: str, contents: Mapping[DocumentKey, bytes]) -> None:
        self._cache.put(self._source, {(str(key), name): content for key, content in contents.items()})

    def drop(self, key: DocumentKey) -> None:
        self._cache.drop(self._source, str(key))

    def obtain(self, key: DocumentKey, name: str, fetch: Callable[[], bytes], progress: Progress) -> bytes:
        """Fetched once, however many threads want it. `fetch` must raise rather than return anything bad."""
        with self._alone((key, name), progress):
            if item := self.get(key, name):
                return item.content
            content = fetch()
            self.put(name, {key: content})
            return content

    @contextmanager
    def _alone(self, place: tuple[DocumentKey, str], progress: Progress) -> Iterator[None]:
        mine = threading.Event()
        while (first := self._under_way.setdefault(place, mine)) is not mine:
            first.wait(_POLL_SECONDS)
            progress.check()
        try:
            yield
        finally:
            del self._under_way[place]
            mine.set()
