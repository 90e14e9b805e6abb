"""The publications of one invention, and what has happened to an application in law."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date

from patviewer.model.numbers import PublicationNumber

# Kinds that have no description: notices of a filing or a grant, search reports, translated claims, corrections.
_WITHOUT_DESCRIPTION = {
    "AT": ("A", "E", "T", "T1"),
    "AU": ("A", "A0"),
    "DE": ("D1", "T1"),
    "EP": ("A0", "A3", "A4"),
    "ES": ("T1",),
    "WO": ("A3", "A4"),
}
_NOTICES = ("D0", "A8", "B8")


@dataclass(frozen=True)
class FamilyMember:
    number: PublicationNumber
    published: date | None = None
    language: str = ""  # of its description; empty where that is not known

    @property
    def has_description(self) -> bool:
        return self.number.kind not in (*_NOTICES, *_WITHOUT_DESCRIPTION.get(self.number.country, ()))


@dataclass(frozen=True)
class LegalEvent:
    number: PublicationNumber  # a publication of the application that it concerns
    day: date | None = None
    code: str = ""
    text: str = ""  # in the source's words
    country: str = ""  # where an event of a regional patent concerns one state
    details: tuple[str, ...] = ()


@dataclass(frozen=True)
class Family:
    members: tuple[FamilyMember, ...] = ()  # the earliest first, and the undated last
    events: tuple[LegalEvent, ...] = ()  # likewise
    origin: str = ""  # the source's name
    truncated: bool = False  # the source has more members than it sent
    warnings: tuple[str, ...] = ()
    provisional: bool = False  # a part of the source's answer failed

    @classmethod
    def of(cls, members: Iterable[FamilyMember], events: Iterable[LegalEvent] = ()) -> "Family":
        """In order. Where a member is named twice, the later naming fills the gaps of the first."""
        merged: dict[PublicationNumber, FamilyMember] = {}
        for each in members:
            number = next((alias for alias in each.number.aliases() if alias in merged), each.number)
            first = merged.get(number, each)
            merged[number] = FamilyMember(number, first.published or each.published, first.language or each.language)
        with_kind = {number.without_kind() for number in merged if number.kind}
        distinct = (each for each in merged.values() if each.number not in with_kind)
        return cls(
            tuple(sorted(distinct, key=lambda each: (each.published or date.max, each.number))),
            tuple(sorted(dict.fromkeys(events), key=lambda each: each.day or date.max)),
        )

    def with_warning(self, warning: str, *, provisional: bool = False) -> "Family":
        return replace(self, warnings=(*self.warnings, warning), provisional=self.provisional or provisional)

    @property
    def earliest(self) -> FamilyMember | None:
        """The first that disclosed the invention, among those whose date is known."""
        return next((each for each in self.members if each.published and each.has_description), None)

    def readable(self, languages: Sequence[str]) -> FamilyMember | None:
        """The earliest with a description in the first of these languages in which there is one."""
        candidates = [each for each in self.members if each.has_description]
        return next((each for language in languages for each in candidates if each.language == language), None)
