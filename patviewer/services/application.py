"""The services of one home, from which the window, the command line and the server take what they use."""

from typing import Self

from patviewer.services.backup.service import BackupService
from patviewer.services.cases import CaseService
from patviewer.services.documents import DocumentService
from patviewer.services.examining import ExaminingService
from patviewer.services.exports import ExportService
from patviewer.services.families import FamilyService
from patviewer.services.finding.service import FindingService
from patviewer.services.imports import ImportService
from patviewer.services.library import LibraryService
from patviewer.services.pages import PageService
from patviewer.services.schemes import SchemeService
from patviewer.services.search.service import SearchService
from patviewer.services.settings import SettingsService
from patviewer.services.sources import SourceService
from patviewer.services.stores import Stores
from patviewer.services.text.service import TextService
from patviewer.system.home import Home
from patviewer.system.pool import ProcessPool


class Services:
    """Their methods may block, and may be called from any thread. Each loads what is slow only when it is called."""

    def __init__(self, stores: Stores) -> None:
        self._stores = stores
        self.settings = stores.settings
        self.backup = BackupService(stores)
        self.cases = CaseService(stores)
        self.documents = DocumentService(stores)
        self.exports = ExportService(stores)
        self.families = FamilyService(stores)
        self.imports = ImportService(stores)
        self.library = LibraryService(stores)
        self.pages = PageService(stores)
        self.schemes = SchemeService(stores)
        self.search = SearchService(stores)
        self.sources = SourceService(stores)
        self.text = TextService(stores)
        self.finding = FindingService(stores, self.text)
        self.examining = ExaminingService(stores, self.documents, self.text)

    @classmethod
    def open(cls, home: Home, settings: SettingsService | None = None, pool: ProcessPool | None = None) -> Self:
        return cls(Stores(home, settings, pool))

    def close(self) -> None:
        self._stores.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
