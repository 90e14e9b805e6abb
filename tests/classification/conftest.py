import itertools

import pytest

from patviewer.classification.article import article_of, read_record
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.services.imports import import_paths
from tests.support.schemes import write


class Schemes:
    """An index, with short ways to fill it and to ask it."""

    def __init__(self, stores, folder):
        self.index = stores.classes
        self.home = stores.home
        self._folders = (folder / f"files{number}" for number in itertools.count())

    def bring(self, files, progress=None):
        return import_paths(self.home, [write(next(self._folders), files)], progress or Progress())

    def article(self, scheme, symbol):
        return article_of(read_record(self.index, Scheme(scheme), ClassSymbol.parse(symbol)))

    def title(self, scheme, symbol):
        return self.index.title(Scheme(scheme), ClassSymbol.parse(symbol))

    def path(self, scheme, symbol):
        return [str(level.entry.symbol) for level in self.article(scheme, symbol).levels]

    def children(self, scheme, symbol=None):
        return self.index.children(Scheme(scheme), symbol and ClassSymbol.parse(symbol))


@pytest.fixture
def schemes(stores, tmp_path):
    return Schemes(stores, tmp_path)
