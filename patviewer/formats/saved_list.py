"""Hit lists from other tools, as they were read."""

from dataclasses import dataclass

from patviewer.model.bibliography import Bibliography
from patviewer.model.hits import HitList
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber


@dataclass(frozen=True)
class Row:
    number: PublicationNumber
    bibliography: Bibliography


@dataclass(frozen=True)
class Rejected:
    """A row that was not understood. Lines count from 1."""

    line: int
    text: str
    reason: str = ""
    sheet: str = ""  # where the workbook has several

    def __str__(self) -> str:
        line = f"{self.line} ({self.sheet})" if self.sheet else self.line
        if self.reason:
            return tr("Row {line}: {reason}", line=line, reason=self.reason)
        return tr("Row {line} was not understood: {text}", line=line, text=self.text)


@dataclass(frozen=True)
class SavedList:
    rows: tuple[Row, ...] = ()
    rejected: tuple[Rejected, ...] = ()
    warnings: tuple[str, ...] = ()
    name: str = ""
    digest: str = ""
    in_doubt: bool = False  # its columns or its encoding were guessed
    is_chosen: bool = False  # the user has chosen them

    @property
    def hits(self) -> HitList:
        return HitList(tuple(row.number for row in self.rows), len(self.rows), warnings=self.warnings)
