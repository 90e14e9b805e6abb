"""The model's vectors for the titles of a scheme's heads, in a file that grows until it is whole."""

import hashlib
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from patviewer.classification.search.heads import heads_of
from patviewer.classification.storage import token_of
from patviewer.classification.titles import FIGURE, split_references
from patviewer.classification.tree import Tree
from patviewer.language.embedding import DIMENSIONS, Embedder, packed
from patviewer.language.words import ENGLISH
from patviewer.model.language import tr
from patviewer.model.progress import Progress
from patviewer.system.atomic import write_atomically
from patviewer.system.failures import writing_to
from patviewer.system.locks import exclusively

_SAVED_EVERY = 500
_MOST_WORDS = 40
_CHECKSUM = 8  # bytes at the end of the file


@dataclass(frozen=True)
class TitleVectors:
    folder: Path

    def is_waiting(self, tree: Tree) -> bool:
        return tree.language == ENGLISH and self.of(tree) is None

    def of(self, tree: Tree) -> bytes | None:
        """None until they are all there."""
        vectors = self._read(tree)
        return vectors if len(vectors) == len(heads_of(tree).ids) * DIMENSIONS else None

    def build(self, tree: Tree, embedder: Embedder, progress: Progress) -> None:
        """Goes on where it was stopped."""
        if not self.is_waiting(tree):
            return
        path, ids = self._path(tree), heads_of(tree).ids.tolist()
        with exclusively(self.folder / "titles.lock", progress), writing_to(path):
            for outdated in set(self.folder.glob(f"titles-{tree.scheme}-*")) - {path}:
                outdated.unlink()
            vectors = self._read(tree) or bytes(DIMENSIONS)
            for start in range(len(vectors) // DIMENSIONS, len(ids), _SAVED_EVERY):
                more = []
                for done, entry in enumerate(tree.by_ids(ids[start : start + _SAVED_EVERY]), start):
                    progress.report(done, len(ids), tr("The model reads the {scheme}", scheme=tree.scheme.name))
                    more.append(embedder.embed(_wording(entry.title)))
                vectors += packed(more)
                write_atomically(path, vectors + _checksum(vectors))

    def _path(self, tree: Tree) -> Path:
        return self.folder / f"titles-{tree.scheme}-{token_of(tree.db)}"

    def _read(self, tree: Tree) -> bytes:
        with suppress(OSError):
            status = (path := self._path(tree)).stat()
            return _checked(path, status.st_size, status.st_mtime_ns)
        return b""


@lru_cache(maxsize=2)
def _checked(path: Path, *stamp: int) -> bytes:
    """Empty if the file is damaged."""
    content = path.read_bytes()
    return vectors if _checksum(vectors := content[:-_CHECKSUM]) == content[-_CHECKSUM:] else b""


def _checksum(content: bytes) -> bytes:
    return hashlib.blake2b(content, digest_size=_CHECKSUM).digest()


def _wording(title: str) -> str:
    words = FIGURE.sub("", split_references(title)[0]).replace("{", "").replace("}", "").split()
    return " ".join(words[:_MOST_WORDS])
