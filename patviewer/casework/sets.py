"""The record of one search."""

import re
from collections.abc import Set
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from patviewer.casework.keys import unpack
from patviewer.eql.syntax import Syntax
from patviewer.model.hits import Cut, HitList, total_text
from patviewer.model.language import day_text, tr
from patviewer.model.numbers import DocumentKey
from patviewer.model.unsearched import Unsearched, warnings_of
from patviewer.sources.source import LIBRARY

_QUOTED = 80  # characters


@dataclass(frozen=True)
class SimilarQuery:
    """Asks the library for the documents nearest to a text. It is never read as a query, and so never sent."""

    text: str
    label: str = ""  # what the text is, such as a claim; it stands for the text in lists and reports
    before: date | None = None
    limit: int = 100
    without: tuple[DocumentKey, ...] = ()  # the documents that the text comes from

    def __str__(self) -> str:
        words = " ".join(self.text.split())
        what = self.label or f"“{words[:_QUOTED]}{'…' * (len(words) > _QUOTED)}”"
        if self.before:
            return tr("Similar to {what}, before {date}", what=what, date=self.before)
        return tr("Similar to {what}", what=what)


@dataclass(frozen=True)
class SearchSet:
    number: int  # from 1 within its case
    query: str  # as it was typed
    source: str  # the one that was chosen, which a rerun uses again
    searched: str  # ISO 8601, in the local time of the search, with its offset
    total: int
    packed: tuple[str, ...] = ()  # the hits; a case opens without unpacking them
    cut: Cut | None = None
    warnings: tuple[str, ...] = ()
    sources: tuple[str, ...] = ()  # where the hits came from: several, if sets were combined
    resolved: str = ""  # the EQL that ran, where that is more than what was typed
    since: int = 0  # for a rerun, the set whose hits were left out
    classes_only: bool = False  # whole classes, narrowed by nothing
    syntax: Syntax | None = None  # in which the user said that the query is written
    unsearched: tuple[Unsearched, ...] = ()
    similar: SimilarQuery | None = None  # then `query` only describes it

    @property
    def typed(self) -> str:
        """What may go back into the search bar."""
        return "" if self.similar else self.query

    @cached_property
    def keys(self) -> tuple[DocumentKey, ...]:
        return tuple(map(unpack, self.packed))

    @property
    def hits(self) -> HitList:
        return HitList(self.keys, self.total, self.cut, self.warnings, unsearched=self.unsearched)

    @property
    def total_text(self) -> str:
        return total_text(self.total, self.cut)

    @property
    def day(self) -> str:
        return self.searched[:10]

    @property
    def shown_day(self) -> str:
        return day_text(date.fromisoformat(self.day)) if re.fullmatch(r"\d{4}-\d\d-\d\d", self.day) else self.day

    def count_seen(self, seen: Set[DocumentKey]) -> int:
        return sum(key in seen for key in self.keys)

    def remarks(self) -> list[str]:
        """What someone who repeats the search has to know."""
        rerun = tr("Only what is new since set {number}.", number=self.since) if self.since else ""
        cut = describe_cut(self.cut, len(self.packed), self.total)
        return list(filter(None, (rerun, cut, *self.warnings, *warnings_of(self.unsearched))))


def describe_cut(cut: Cut | None, listed: int, total: int) -> str:
    if cut is Cut.TIME:
        return tr("The search ran out of time, so there may be more.")
    if cut is Cut.CEILING:
        message = tr("The source stopped counting at {total}, so the total is not known; the list holds {listed}.")
        return message.format(listed=listed, total=total)
    if cut and listed < total:
        return tr("The list was cut to the first {listed} of {total}.", listed=listed, total=total)
    return tr("The list is incomplete, so there may be more.") if cut else ""


def source_label(source: str) -> str:
    return tr("Library") if source == LIBRARY else without_password(source)


def without_password(source: str) -> str:
    """A source can be a URL, and a URL can hold a name and a password."""
    return re.sub(r"^(https?://)[^/]*@", r"\1", source)
