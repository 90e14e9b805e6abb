"""The offline index of all schemes: a folder with a tree for each scheme and language, and what goes with them."""

import re
import shutil
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from patviewer.classification.annexes import Annex, AnnexKind
from patviewer.classification.entries import Edition, Entry, SchemeContents, SchemeRow, SourceRank, Subtree
from patviewer.classification.pictures import FigureStore
from patviewer.classification.storage import UnreadableIndexError, reading, sole_writer, token_of
from patviewer.classification.tree import Tree
from patviewer.model.errors import NotFoundError, PatviewerError
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.model.symbols import ClassSymbol, Scheme
from patviewer.system.atomic import replacing
from patviewer.system.failures import writing_to
from patviewer.system.home import resource

_ENGLISH = "en"
_NESTED = "nested-ipc"


class ClassIndex:
    """Holds no open file, so any thread may use it and it may be sent to another process."""

    def __init__(self, folder: Path, language: str = "") -> None:
        self.folder = folder
        self.language = language  # the one to show where there is a choice; none means the best edition
        self.pictures = FigureStore(folder / "pictures.sqlite")

    def tree_path(self, scheme: Scheme, language: str) -> Path:
        return self.folder / f"{scheme}-{language}.sqlite"

    def annex_path(self, kind: AnnexKind, scheme: Scheme, language: str) -> Path:
        """Each scheme has its own definitions. The IPC's catchwords serve the CPC too, which extends its symbols."""
        owner = f"{scheme}-" if kind is AnnexKind.DEFINITIONS and scheme is not Scheme.CPC else ""
        return self.folder / f"{owner}{kind}-{language}.sqlite"

    def languages(self, scheme: Scheme) -> list[str]:
        return sorted(path.stem[-2:] for path in self.folder.glob(self.tree_path(scheme, "??").name))

    @contextmanager
    def tree(self, scheme: Scheme) -> Iterator[Tree]:
        language = self._language_of(scheme)
        nested = self._nested_path(language) if scheme is Scheme.IPC else None
        with reading(nested if nested and nested.exists() else self.tree_path(scheme, language)) as db:
            yield Tree(db, scheme, language)

    @contextmanager
    def annex(self, kind: AnnexKind, tree: Tree) -> Iterator[Annex | None]:
        path = self.annex_path(kind, tree.scheme, tree.language)
        if tree.scheme is not Scheme.USPC and path.exists():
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
                tuple(tree.lacking()),
                self.edition(Scheme.CPC) if scheme is Scheme.IPC and self._is_nested(tree.language) else None,
            )

    def edition(self, scheme: Scheme) -> Edition | None:
        """The one that most entries come from."""
        return self._editions(scheme, self._language_of(scheme))[0] if self.languages(scheme) else None

    def children(self, scheme: Scheme, parent: ClassSymbol | None) -> list[Entry]:
        with self.tree(scheme) as tree:
            return tree.children(tree.entry(parent).id if parent else 0)

    def rows(self, scheme: Scheme, subclass: ClassSymbol | None) -> list[SchemeRow]:
        """The groups of a subclass (in the USPC, of a class), or with none all that stands above the groups."""
        with self.tree(scheme) as tree:
            rows = tree.rows_under(tree.entry(subclass)) if subclass else tree.upper_rows()
        figures = self.pictures.in_scheme(subclass) if subclass and scheme is Scheme.IPC else {}
        return [replace(row, figures=own) if (own := figures.get(row.entry.symbol.text)) else row for row in rows]

    def path(self, scheme: Scheme, symbol: ClassSymbol) -> list[Entry]:
        """From the section down to the entry itself."""
        with self.tree(scheme) as tree:
            return tree.path(tree.entry(symbol))

    def title(self, scheme: Scheme, symbol: ClassSymbol) -> str | None:
        with suppress(NotFoundError, UnreadableIndexError), self.tree(scheme) as tree:
            return (entry.title or None) if (entry := tree.get(symbol)) else None
        return None

    def below(self, scheme: Scheme, symbol: ClassSymbol) -> Subtree:
        from patviewer.classification.lookup import exact_entry

        with self.tree(scheme) as tree:
            return tree.subtree(exact_entry(tree, symbol))

    def complete(self, scheme: Scheme, prefix: str, limit: int = 20) -> list[Entry]:
        """The entries whose symbols begin so. Empty if the scheme is not there."""
        with suppress(NotFoundError, UnreadableIndexError), self.tree(scheme) as tree:
            return tree.by_ids(sorted(tree.starting_with(symbol_prefix(prefix))[:limit]))
        return []

    def is_prepared(self) -> bool:
        """Whether `provide_starter` has nothing to do."""
        languages = self.languages(Scheme.IPC)
        return bool(languages) and all(path.exists() for path in filter(None, map(self._nested_path, languages)))

    def provide_starter(self, progress: Progress | None = None) -> None:
        """Make sure that there is an IPC, if only the bundled title list, and that a flat one has the CPC's levels."""
        self.adopt_bundle()
        progress = progress or Progress()
        if not self.languages(Scheme.IPC):
            from patviewer.classification.readers import starter
            from patviewer.classification.tree_building import update_tree

            with sole_writer(self.folder, progress):
                if not self.languages(Scheme.IPC):
                    update_tree(self.tree_path(Scheme.IPC, _ENGLISH), [starter.read()], progress)
        if not self.is_prepared():
            with _without_nesting_if_it_fails(), sole_writer(self.folder, progress):
                self.renew_nesting()

    def renew_nesting(self) -> None:
        """For the sole writer, after a tree has changed."""
        from patviewer.classification.nesting import write_nested

        wanted = {path: language for language in self.languages(Scheme.IPC) if (path := self._nested_path(language))}
        for outdated in set(self.folder.glob(f"{_NESTED}-*.sqlite")) - wanted.keys():
            with suppress(OSError):  # Windows refuses while it is being read
                outdated.unlink()
        for target, language in wanted.items():
            flat = self.tree_path(Scheme.IPC, language)
            if not target.exists():
                with _without_nesting_if_it_fails(), reading(flat) as db, self._best().tree(Scheme.CPC) as cpc:
                    write_nested(Tree(db, Scheme.IPC, language), cpc, flat, target)

    def is_starter(self, path: Path) -> bool:
        """Whether that file is the IPC's title list that comes with the program, and nothing more."""
        is_its_place = path == self.tree_path(Scheme.IPC, _ENGLISH)
        return is_its_place and all(each.grade is SourceRank.BUNDLED for each in self._editions(Scheme.IPC, _ENGLISH))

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
            self.renew_nesting()

    def _best(self) -> "ClassIndex":
        return ClassIndex(self.folder)

    def _nested_path(self, language: str) -> Path | None:
        """Where a flat IPC lies with the CPC's levels; None if it needs or gets none. The name tells both builds."""
        with suppress(NotFoundError, UnreadableIndexError), reading(self.tree_path(Scheme.IPC, language)) as db:
            if any(edition.flat for edition, _ in Tree(db, Scheme.IPC, language).sources().values()):
                with self._best().tree(Scheme.CPC) as cpc:
                    if not all(edition.flat for edition, _ in cpc.sources().values()):
                        return self.folder / f"{_NESTED}-{token_of(db)}-{token_of(cpc.db)}.sqlite"
        return None

    def _is_nested(self, language: str) -> bool:
        path = self._nested_path(language)
        return path is not None and path.exists()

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


def _without_nesting_if_it_fails() -> AbstractContextManager[None]:
    """On a full or read-only disk the flat list still serves, and says that it is flat."""
    return suppress(PatviewerError)


def symbol_prefix(typed: str) -> str:
    """The start of a symbol, spelled as the index spells symbols."""
    packed = "".join(typed.upper().replace("-", "/").split()).rstrip("*")
    return re.sub(r"^([A-Z]\d\d[A-Z])0+", r"\1", packed)
