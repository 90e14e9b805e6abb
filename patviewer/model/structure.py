"""Which pages hold which part of a document."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum

from patviewer.model.language import tr, tr_noop


class Section(StrEnum):
    BIBLIOGRAPHY = "bibliography"
    ABSTRACT = "abstract"
    DESCRIPTION = "description"
    CLAIMS = "claims"
    DRAWINGS = "drawings"
    PROBLEM = "problem"
    PRIOR_ART = "prior_art"
    EXAMPLE = "example"
    SEARCH_REPORT = "search_report"
    AMENDMENT = "amendment"
    CORRECTIONS = "corrections"
    CITED_REFERENCES = "cited_references"

    @property
    def label(self) -> str:
        return tr(_LABELS[self])


_LABELS = {
    Section.BIBLIOGRAPHY: tr_noop("Front page"),
    Section.ABSTRACT: tr_noop("Abstract"),
    Section.DESCRIPTION: tr_noop("Description"),
    Section.CLAIMS: tr_noop("Claims"),
    Section.DRAWINGS: tr_noop("Drawings"),
    Section.PROBLEM: tr_noop("Problem"),
    Section.PRIOR_ART: tr_noop("Prior art"),
    Section.EXAMPLE: tr_noop("Example"),
    Section.SEARCH_REPORT: tr_noop("Search report"),
    Section.AMENDMENT: tr_noop("Amendment"),
    Section.CORRECTIONS: tr_noop("Corrections"),
    Section.CITED_REFERENCES: tr_noop("Cited references"),
}
_RUNNING_TEXT = frozenset((Section.DESCRIPTION, Section.CLAIMS))
_CLAIMS_ON_A_NEW_SHEET = ("WO", "CN")


def runs_on(country: str) -> bool:
    """Whether claims and description may share a page in that office's publications."""
    return bool(country) and country not in _CLAIMS_ON_A_NEW_SHEET


@dataclass(frozen=True)
class Structure:
    """Pages count from 1. A page may be in several sections, and a section may skip pages."""

    parts: tuple[tuple[Section, tuple[int, ...]], ...] = ()
    inferred: bool = False  # worked out from the pages, not stated by the office or the user
    stated: tuple[Section, ...] = ()  # the parts of an inferred structure that were stated all the same

    @classmethod
    def of(cls, pages: Mapping[Section, Iterable[int]], *, inferred: bool = False) -> "Structure":
        parts = ((section, tuple(sorted(set(pages.get(section, ()))))) for section in Section)
        return cls(tuple(part for part in parts if part[1]), inferred)

    @classmethod
    def from_starts(
        cls, starts: Iterable[tuple[int, Section | None]], page_count: int, in_mid_page: Callable[[int, Section], bool]
    ) -> "Structure":
        """Each section runs to the next. Description and claims share the page on which one starts `in_mid_page`."""
        known = {(page, section) for page, section in starts if 0 < page <= page_count}
        pages: dict[Section, list[int]] = {}
        for start, section in known:
            if not section:
                continue
            end = min((page for page, _ in known if page > start), default=page_count + 1)
            following = _RUNNING_TEXT - {section} if section in _RUNNING_TEXT else ()
            shared = any((end, other) in known and in_mid_page(end, other) for other in following)
            pages.setdefault(section, []).extend(range(start, end + shared))
        return cls.of(pages)

    def __bool__(self) -> bool:
        return bool(self.parts)

    def pages(self, section: Section) -> tuple[int, ...]:
        return dict(self.parts).get(section, ())

    def sections_at(self, page: int) -> tuple[Section, ...]:
        return tuple(section for section, pages in self.parts if page in pages)

    @property
    def incomplete(self) -> bool:
        """True also for pages merged from OPS, which keep only the bookmarks of the first."""
        return all(section in (Section.BIBLIOGRAPHY, Section.ABSTRACT) for section, _ in self.parts)

    def completed_by(self, inferred: "Structure") -> "Structure":
        """What was stated stays as it is. What was inferred before gives way."""
        if not inferred or not (self.inferred or self.incomplete):
            return self
        kept = {section: pages for section, pages in self.parts if not self.inferred or section in self.stated}
        taken = {page for pages in kept.values() for page in pages}
        added = dict(inferred.parts) | {Section.DRAWINGS: tuple(set(inferred.pages(Section.DRAWINGS)) - taken)}
        merged = Structure.of(added | kept)
        return self if merged.parts == self.parts else Structure(merged.parts, True, tuple(kept))
