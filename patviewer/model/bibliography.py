"""What a front page says."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from datetime import date

from patviewer.model.numbers import PublicationNumber
from patviewer.model.symbols import ClassSymbol


@dataclass(frozen=True)
class Wording:
    """A title or an abstract in one language, which is a lower-case code or empty."""

    text: str
    language: str = ""


@dataclass(frozen=True)
class Priority:
    country: str = ""
    number: str = ""
    filed: date | None = None
    kind: str = ""


@dataclass(frozen=True)
class Bibliography:
    titles: tuple[Wording, ...] = ()
    abstracts: tuple[Wording, ...] = ()
    applicants: tuple[str, ...] = ()
    inventors: tuple[str, ...] = ()
    language: str = ""
    published: date | None = None
    filed: date | None = None
    application_country: str = ""
    application_number: str = ""
    application_kind: str = ""
    priorities: tuple[Priority, ...] = ()
    ipc: tuple[ClassSymbol, ...] = ()  # the main class first
    ipc_additional: tuple[ClassSymbol, ...] = ()
    ipc_index: tuple[ClassSymbol, ...] = ()
    ipc_search_file: tuple[ClassSymbol, ...] = ()  # where DPMA's examiners file the document
    ipc_version: str = ""
    cpc: tuple[ClassSymbol, ...] = ()
    uspc: tuple[ClassSymbol, ...] = ()
    citations: tuple[PublicationNumber, ...] = ()
    literature: tuple[str, ...] = ()  # what is cited and has no publication number
    correction: str = ""
    family: str = ""  # equal for the members of one family; empty where the source does not tell

    @property
    def title(self) -> str:
        return _original(self.titles, self.language)

    @property
    def abstract(self) -> str:
        return _original(self.abstracts, self.language)

    @property
    def all_ipc(self) -> tuple[ClassSymbol, ...]:
        return tuple(dict.fromkeys((*self.ipc, *self.ipc_additional, *self.ipc_index, *self.ipc_search_file)))


def _original(wordings: Sequence[Wording], language: str) -> str:
    return next((w.text for w in wordings if w.language == language), wordings[0].text if wordings else "")


def filled(bibliography: Bibliography, more: Bibliography) -> Bibliography:
    """With the empty fields taken from the second."""
    return replace(
        bibliography,
        **{f.name: getattr(more, f.name) for f in fields(bibliography) if not getattr(bibliography, f.name)},
    )
