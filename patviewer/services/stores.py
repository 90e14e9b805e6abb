"""Every store of one home. Only the services hold this."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, Self

from patviewer.casework.store import CaseStore
from patviewer.classification.bookmarks import Bookmarks
from patviewer.classification.index import ClassIndex
from patviewer.classification.settings import LANGUAGE
from patviewer.library.store import Library
from patviewer.model.errors import PatviewerError
from patviewer.model.moves import Move
from patviewer.ocr.store import RecognitionStore
from patviewer.services.backup.layout import CASES, daily_copies
from patviewer.services.lanes import PAGES
from patviewer.services.rotations import RotationStore
from patviewer.services.settings import SettingsService
from patviewer.sources.cache import Cache
from patviewer.sources.configuration import CACHE_MEGABYTES, Endpoint
from patviewer.sources.directory import SourceDirectory
from patviewer.system.database import Database
from patviewer.system.home import Home
from patviewer.system.pool import ProcessPool

if TYPE_CHECKING:
    from patviewer.classification.remote import RemoteIndex
    from patviewer.language.data import LanguageData


class Stores:
    """Making it reads the settings and nothing else: each store opens its file when it is first used."""

    def __init__(self, home: Home, settings: SettingsService | None = None, pool: ProcessPool | None = None) -> None:
        """The window has its settings and its pool before it has stores, and hands them over."""
        self.home = home
        self.settings = settings or SettingsService(home)
        self.pool = pool or ProcessPool()
        self.library = Library(home.data / "library")
        self.classes = ClassIndex(home.data / "schemes", self.settings.get(LANGUAGE))
        self.remote_classes: dict[Endpoint, RemoteIndex] = {}
        self.bookmarks = Bookmarks(home.data)
        self.cases = CaseStore(home.data / CASES, lambda: bool(daily_copies(home, CASES)))
        self.rotations = RotationStore(home)
        self.recognised = RecognitionStore(home.data / "recognised.sqlite")
        cache = Cache(home.cache / "fetched.sqlite", lambda: max(self.settings.get(CACHE_MEGABYTES), 0) << 20)
        self.sources = SourceDirectory(
            self.library, cache, self.settings, partial(self.pool.run, PAGES), home.cache / "pauses"
        )
        self.on_moves: Callable[[Sequence[Move]], object] = lambda moves: None

    @property
    def language(self) -> "LanguageData":
        from patviewer.language.data import LanguageData

        return LanguageData(self.home.data / "language")

    def small_databases(self) -> list[Database]:
        """Those with the user's work, but for the library."""
        return [self.cases.database, self.rotations.database, self.bookmarks.database]

    def follow_moves(self) -> None:
        """Brings cases and rotations in step with the library. Whatever reads them calls this first.

        The library journals a move in the commit that makes it, and forgets it only once every store has it. So after
        a crash, or while a store cannot be written, it is still to come and never half there.
        """
        with suppress(PatviewerError, OSError):
            if not self.library.has_moves():
                return
            with self.library.taking_moves() as moves:
                self.cases.follow(moves)
                self.rotations.follow(moves)
            self.sources.opened.follow(moves)
            self.on_moves(moves)

    def close(self) -> None:
        self.pool.close()
        self.sources.close()
        for remote in self.remote_classes.values():
            remote.close()
        self.recognised.close()
        self.library.close()
        self.cases.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
