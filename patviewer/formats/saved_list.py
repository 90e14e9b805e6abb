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

    def __str__(self) -> str:
        if self.reason:
            return tr("Row {line}: {reason}", line=self.line, reason=self.reason)
        return tr("Row {line} was not understood: {text}", line=self.line, text=self.text)


@dataclass(frozen=True)
class SavedList:
    rows: tuple[Row, ...] = ()
    rejected: tuple[Rejected, ...] = ()
    warnings: tuple[str, ...] = ()
    name: str = ""
    digest: str = ""

    @property
    def hits(self) -> HitList:
        return HitList(tuple(row.number for row in self.rows), len(self.rows), warnings=self.warnings)
