"""What a front page says."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, fields, replace
from datetime import date
from enum import StrEnum

from patviewer.model.field_origins import FieldOrigin, FrontField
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
class EarlierPublication:
    """Of the same application: INID 43 on a grant, 65 and 87. The EPO prints only its date."""

    number: PublicationNumber | None = None
    published: date | None = None


class IpcKind(StrEnum):
    """The reformed IPC of 2006 gives each symbol a level, and says whether it is for the invention itself."""

    ADVANCED_INVENTION = "ai"
    ADVANCED_ADDITIONAL = "an"
    CORE_INVENTION = "ci"
    CORE_ADDITIONAL = "cn"
    BEFORE_REFORM = "pre"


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
    earlier: tuple[EarlierPublication, ...] = ()  # the earliest first
    origins: tuple[FieldOrigin, ...] = ()  # of the fields that were read from a page
    ipc_kinds: tuple[tuple[ClassSymbol, IpcKind], ...] = ()  # as far as the source tells
    international_application: str = ""  # the number of the PCT application that this one came from

    @property
    def title(self) -> str:
        return _original(self.titles, self.language)

    @property
    def abstract(self) -> str:
        return _original(self.abstracts, self.language)

    @property
    def first_filed(self) -> date | None:
        """The earliest of its filing and priority dates."""
        return min(filter(None, (self.filed, *(each.filed for each in self.priorities))), default=None)

    @property
    def all_ipc(self) -> tuple[ClassSymbol, ...]:
        return tuple(dict.fromkeys((*self.ipc, *self.ipc_additional, *self.ipc_index, *self.ipc_search_file)))

    @property
    def uncertain(self) -> tuple[FrontField, ...]:
        return tuple(origin.field for origin in self.origins if origin.doubt)

    def origin(self, field: FrontField) -> FieldOrigin | None:
        return next((origin for origin in self.origins if origin.field is field), None)

    def confirmed(self, names: Collection[FrontField]) -> "Bibliography":
        """With no more doubt about those fields."""
        origins = (replace(origin, doubt=None) if origin.field in names else origin for origin in self.origins)
        return replace(self, origins=tuple(origins))


# What holds each field that can be read from a page. The number is the document's key.
ATTRIBUTES: dict[FrontField, tuple[str, ...]] = {field: (field.value,) for field in FrontField} | {
    FrontField.NUMBER: (),
    FrontField.TITLE: ("titles",),
    FrontField.ABSTRACT: ("abstracts",),
    FrontField.APPLICATION: ("application_number", "application_country", "application_kind"),
}


def _original(wordings: Sequence[Wording], language: str) -> str:
    return next((w.text for w in wordings if w.language == language), wordings[0].text if wordings else "")


def filled(bibliography: Bibliography, more: Bibliography) -> Bibliography:
    """With the empty fields taken from the second, and the doubtful ones where that is sure. Origins go with them."""
    taken = {f.name: getattr(more, f.name) for f in fields(bibliography) if not getattr(bibliography, f.name)}
    if not bibliography.origins and not more.origins:
        return replace(bibliography, **taken)
    origins = []
    for field, names in ATTRIBUTES.items():
        ours, theirs = bibliography.origin(field), more.origin(field)
        we_have, they_have = (getattr(bibliography, names[0]), getattr(more, names[0])) if names else (ours, theirs)
        # A reading of the same pages that has no doubt has only looked less closely.
        is_settled = ours and ours.doubt and not (theirs and (theirs.doubt or theirs.file_id == ours.file_id))
        if they_have and (not we_have or is_settled):
            taken |= {name: getattr(more, name) for name in names}
            origins.append(theirs)
        else:
            origins.append(ours if we_have else ours or theirs)
    taken["origins"] = tuple(filter(None, origins))
    return replace(bibliography, **taken)
