"""What the exporters call their columns, and how they fill them."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from enum import Enum

from patviewer.model.bibliography import Bibliography, Wording
from patviewer.text.notation import calendar_date, date_in, distinct, symbols_in


class ListColumn(Enum):
    """The value matches a heading that is cut down to its plain letters."""

    NUMBER = (
        r"publication(number|no)s?|(ver(oe?)?ffentlichungs|publikations|dokument(en)?)(nummer|nr)|numerodepublication"
        r"|displaykey|(patent|document|pub)(number|no|id)|pn"
    )
    ID = r"id|number|nummer|patent|publication|document|dokument"
    TITLE = r"title|titel|titre|bezeichnung|inventiontitle"
    ABSTRACT = r"abstract|zusammenfassung|abrege"
    APPLICANTS = r"(applicant|assignee|demandeur)s?(owner)?|anmelder(inhaber)?"
    INVENTORS = r"(inventor|inventeur)s?(author)?|erfinder"
    PUBLISHED = r"publicationdate|ver(oe?)?ffentlichungs(datum|tag)|datedepublication"
    FILED = r"(application|filing(creation)?)date|dateofapplication|anmelde(datum|tag)|datededepot"
    IPC = r"ipcr?(classifications|main.*|hauptklasse|secondary.*|neben.*)?|cib|international(e)?[ck]lassifi[ck]ation"
    CPC = r"cpc(classifications)?|cooperativepatentclassification|gemeinsamepatentklassifikation"
    FAMILY = r"familynumber|familiennummer|numerodefamille"
    LINK = r"resultlink"


_SLASHED = re.compile(r"(\d\d?)[/-](\d\d?)[/-](\d{4}|\d\d)\b")
_EXCEL_DAY = re.compile(r"\d{4,5}")
_EXCEL_EPOCH = date(1899, 12, 30)
_LANGUAGE = re.compile(r"\[([A-Z]{2})\]")
_NAME_END = re.compile(r"\s*(?:\[[A-Z]{2}\]|;|\n)\s*")
_NAME_COMMA = re.compile(r", (?!(?i:inc|ltd|llc|l\.l\.c|l\.?p|s\.?[al]|n\.v|b\.v|co|corp|limited|jr|sr|ii+)\b)")


def columns_of(headings: Sequence[str]) -> dict[ListColumn, list[int]]:
    found: dict[ListColumn, list[int]] = {}
    for index, heading in enumerate(headings):
        letters = re.sub("[^a-z]", "", unicodedata.normalize("NFKD", heading[:80].lower()))
        if column := next((column for column in ListColumn if re.fullmatch(column.value, letters)), None):
            found.setdefault(column, []).append(index)
    return found


def is_day_first(cells: Iterable[str]) -> bool | None:
    """Excel rewrites dates in its user's order. None if no date of the list gives that away."""
    for match in filter(None, map(_SLASHED.match, cells)):
        if max(int(match[1]), int(match[2])) > 12:
            return int(match[1]) > 12
    return None


def is_ambiguous(cell: str) -> bool:
    return bool((match := _SLASHED.match(cell)) and int(match[1]) != int(match[2]))


@dataclass(frozen=True)
class Dialect:
    day_first: bool | None
    names_by_comma: bool  # Google's way

    def bibliography(self, cells: Mapping[ListColumn, str]) -> Bibliography:
        return Bibliography(
            titles=_wordings(cells.get(ListColumn.TITLE, "")),
            abstracts=_wordings(cells.get(ListColumn.ABSTRACT, "")),
            applicants=self._names(cells.get(ListColumn.APPLICANTS, "")),
            inventors=self._names(cells.get(ListColumn.INVENTORS, "")),
            published=self._date(cells.get(ListColumn.PUBLISHED, "")),
            filed=self._date(cells.get(ListColumn.FILED, "")),
            ipc=symbols_in(cells.get(ListColumn.IPC, "")),
            cpc=symbols_in(cells.get(ListColumn.CPC, "")),
            family=cells.get(ListColumn.FAMILY, "").lstrip("0"),
        )

    def _names(self, cell: str) -> tuple[str, ...]:
        names = (_NAME_COMMA if self.names_by_comma else _NAME_END).split(cell)
        return distinct(" ".join(name.split()) for name in names)

    def _date(self, cell: str) -> date | None:
        """Of several, the first, which goes with the first number."""
        if match := _SLASHED.match(cell):
            if self.day_first is None and is_ambiguous(cell):
                return None
            first, second, year = map(int, match.groups())
            return calendar_date(year, *((second, first) if self.day_first else (first, second)))
        if _EXCEL_DAY.fullmatch(cell) and int(cell) > date.today().year:
            return _EXCEL_EPOCH + timedelta(int(cell))
        return date_in(cell[:40]) if cell else None


def _wordings(cell: str) -> tuple[Wording, ...]:
    """DEPATISnet puts each language's text after a mark such as [DE]."""
    text = " ".join(cell.split())
    if not _LANGUAGE.match(text):
        return (Wording(text),) if text else ()
    parts = _LANGUAGE.split(text)
    return tuple(Wording(words.strip(), code.lower()) for code, words in zip(parts[1::2], parts[2::2], strict=True))
