"""The offline index of all schemes: a folder with a tree for each scheme and language, and what goes with them."""

import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from patviewer.classification.annexes import Annex, AnnexKind
from patviewer.classification.entries import Edition, Entry, SchemeContents
from patviewer.classification.pictures import FigureStore
from patviewer.classification.storage import UnreadableIndexError, reading, sole_writer, token_of
from patviewer.classification.tree import Tree
from patviewer.model.errors import NotFoundError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.system.atomic import replacing
from patviewer.system.failures import writing_to
from patviewer.system.home import resource

_ENGLISH = "en"


class ClassIndex:
    """Holds no open file, so any thread may use it and it may be sent to another process."""

    def __init__(self, folder: Path, language: str = "") -> None:
        self.folder = folder
        self.language = language  # the one to show where there is a choice; none means the best edition
        self.pictures = FigureStore(folder / "pictures.sqlite")

    def tree_path(self, scheme: Scheme, language: str) -> Path:
        return self.folder / f"{scheme}-{language}.sqlite"

    def annex_path(self, kind: AnnexKind, language: str) -> Path:
        return self.folder / f"{kind}-{language}.sqlite"

    def languages(self, scheme: Scheme) -> list[str]:
        return sorted(path.stem[-2:] for path in self.folder.glob(self.tree_path(scheme, "??").name))

    @contextmanager
    def tree(self, scheme: Scheme) -> Iterator[Tree]:
        language = self._language_of(scheme)
        with reading(self.tree_path(scheme, language)) as db:
            yield Tree(db, scheme, language)

    @contextmanager
    def annex(self, kind: AnnexKind, tree: Tree) -> Iterator[Annex | None]:
        """The definitions are the CPC's. The IPC's catchwords serve the CPC too, which extends its symbols."""
        path = self.annex_path(kind, tree.language)
        served = (Scheme.CPC,) if kind is AnnexKind.DEFINITIONS else (Scheme.CPC, Scheme.IPC)
        if tree.scheme in served and path.exists():
            with reading(path) as db:
                yield Annex(db, kind, tree.language)
        else:
            yield None

    def contents(self, scheme: Scheme) -> SchemeContents | None:
        if not self.languages(scheme):
            return None
        with (
            self.tree(scheme) as tree,
            self.annex(AnnexKind.DEFINITIONS, tree) as definitions,
            self.annex(AnnexKind.CATCHWORDS, tree) as catchwords,
        ):
            return SchemeContents(
                token_of(tree.db),
                tuple(tree.sources().values()),
                tree.is_whole(),
                definitions.edition() if definitions else None,
                catchwords.edition() if catchwords else None,
            )

    def edition(self, scheme: Scheme) -> Edition | None:
        """The one that most entries come from."""
        return self._editions(scheme, self._language_of(scheme))[0] if self.languages(scheme) else None

    def children(self, scheme: Scheme, parent: ClassSymbol | None) -> list[Entry]:
        with self.tree(scheme) as tree:
            return tree.children(tree.entry(parent).id if parent else 0)

    def path(self, scheme: Scheme, symbol: ClassSymbol) -> list[Entry]:
        """From the section down to the entry itself."""
        with self.tree(scheme) as tree:
            return tree.path(tree.entry(symbol))

    def title(self, scheme: Scheme, symbol: ClassSymbol) -> str | None:
        with suppress(NotFoundError, UnreadableIndexError), self.tree(scheme) as tree:
            return tree.entry(symbol).title or None
        return None

    def below(self, scheme: Scheme, symbol: ClassSymbol) -> list[ClassSymbol]:
        """The symbol and everything under it."""
        with self.tree(scheme) as tree:
            return tree.below(tree.entry(symbol))

    def complete(self, scheme: Scheme, prefix: str, limit: int = 20) -> list[Entry]:
        """The entries whose symbols begin so. Empty if the scheme is not there."""
        with suppress(NotFoundError, UnreadableIndexError), self.tree(scheme) as tree:
            return tree.by_ids(sorted(tree.starting_with(symbol_prefix(prefix))[:limit]))
        return []

    def provide_starter(self, progress: Progress | None = None) -> None:
        """Make sure that there is something to browse: the desktop build's schemes, or else the IPC's title list."""
        self.adopt_bundle()
        if self.languages(Scheme.IPC):
            return
        from patviewer.classification.readers import starter
        from patviewer.classification.tree_building import update_tree

        progress = progress or Progress()
        with sole_writer(self.folder, progress):
            if not self.languages(Scheme.IPC):
                update_tree(self.tree_path(Scheme.IPC, _ENGLISH), [starter.read()], progress)

    def adopt_bundle(self) -> None:
        """Copy the ready index of a desktop build, once, and never over a file of the user's own."""
        bundle, mark = resource("schemes"), self.folder / "bundle-adopted"
        if mark.exists() or not bundle.is_dir():
            return
        with sole_writer(self.folder, Progress()), writing_to(self.folder):
            for ready in bundle.glob("*.sqlite"):
                if not (target := self.folder / ready.name).exists():
                    with replacing(target) as scratch:
                        shutil.copyfile(ready, scratch)
            mark.touch()

    def remove(self, scheme: Scheme) -> None:
        """Its trees, in every language."""
        with sole_writer(self.folder, Progress()):
            for language in self.languages(scheme):
                self.tree_path(scheme, language).unlink()

    def _language_of(self, scheme: Scheme) -> str:
        languages = self.languages(scheme)
        if not languages:
            raise NotFoundError(tr("The {scheme} has not been imported.", scheme=scheme.name))
        if self.language in languages:
            return self.language

        def merit(language: str) -> tuple[int, bool]:
            return max(each.grade for each in self._editions(scheme, language)), language == _ENGLISH

        return max(languages, key=merit) if len(languages) > 1 else languages[0]

    def _editions(self, scheme: Scheme, language: str) -> list[Edition]:
        with reading(self.tree_path(scheme, language)) as db:
            return [edition for edition, _ in Tree(db, scheme, language).sources().values()]


def symbol_prefix(typed: str) -> str:
    """The start of a symbol, spelled as the index spells symbols."""
    packed = "".join(typed.upper().replace("-", "/").split()).rstrip("*")
    return re.sub(r"^([A-Z]\d\d[A-Z])0+", r"\1", packed)
