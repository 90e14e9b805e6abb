"""What helps to rank classes for plain words, beside the scheme's own texts."""

from dataclasses import dataclass, field

from patviewer.language.data import LanguageAids
from patviewer.model.symbols import ClassSymbol


@dataclass(frozen=True)
class ClassifiedDocument:
    """One of the library's that is similar to the text."""

    name: str
    symbols: tuple[ClassSymbol, ...]
    merit: float  # beside the others
    closeness: float  # from 0 to 1


@dataclass(frozen=True)
class ClassEvidence:
    aids: LanguageAids = field(default_factory=lambda: LanguageAids((), None))
    title_vectors: bytes | None = None  # one for each of the tree's heads
    documents: tuple[ClassifiedDocument, ...] = ()
