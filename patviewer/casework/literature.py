"""Literature other than patents, as WIPO ST.14 cites it."""

import calendar
import re
from dataclasses import dataclass
from datetime import date

from patviewer.model.errors import InputError
from patviewer.model.language import tr

_YEAR_FIRST = re.compile(r"(?P<year>\d{4})(?:-(?P<month>\d\d?)(?:-(?P<day>\d\d?))?)?")
_YEAR_LAST = re.compile(r"(?:(?P<day>\d\d?)\. ?)?(?P<month>\d\d?)[./] ?(?P<year>\d{4})")


@dataclass(frozen=True)
class Literature:
    authors: str = ""
    title: str = ""
    journal: str = ""  # or the book, the conference, the publisher
    volume: str = ""
    published: str = ""  # a year, a month or a day, as `period_of` reads it
    pages: str = ""
    address: str = ""  # a DOI or a URL

    @property
    def period(self) -> tuple[date, date] | None:
        """The first and the last day on which it can have appeared."""
        try:
            return period_of(self.published)
        except InputError:
            return None

    @property
    def short(self) -> str:
        return " ".join(filter(None, (re.split("[,;]", self.authors)[0].strip().upper(), self.published))) or self.title

    def __str__(self) -> str:
        pages = tr("pages {pages}", pages=self.pages) if re.search(r"\d\D+\d", self.pages) else ""
        parts = (
            self.journal,
            self.volume and tr("vol. {volume}", volume=self.volume),
            self.published,
            pages or (self.pages and tr("page {page}", page=self.pages)),
            f"DOI {self.address}" if self.address.startswith("10.") else self.address,
        )
        named = ": ".join(filter(None, (self.authors.upper(), self.title.rstrip("."))))
        return ". ".join(filter(None, (named, ", ".join(filter(None, parts)))))


def period_of(text: str) -> tuple[date, date]:
    if match := _YEAR_FIRST.fullmatch(text) or _YEAR_LAST.fullmatch(text):
        year, month, day = (int(match[name] or 0) for name in ("year", "month", "day"))
        try:
            first = date(year, month or 1, day or 1)
        except ValueError:
            pass
        else:
            return first, date(year, month or 12, day or calendar.monthrange(year, month or 12)[1])
    raise InputError(tr("“{text}” is not a date such as 2021, 2021-03 or 2021-03-31.", text=text))
