"""What the list says about each hit."""

from dataclasses import dataclass
from datetime import date
from typing import Any

from PySide6.QtCore import QAbstractListModel, Qt

from patviewer.casework.dating import Dating, dating_of, dating_on
from patviewer.casework.document_notes import DocumentNotes
from patviewer.model.bibliography import Bibliography
from patviewer.model.language import day_text, tr
from patviewer.model.numbers import DocumentKey, PublicationNumber
from patviewer.ui.framework.controls import plain_tip
from patviewer.ui.framework.tables import ROOT, Index
from patviewer.ui.framework.warning_banner import clipped
from patviewer.ui.panels.hits.arrangement import HitArranger
from patviewer.ui.panels.hits.context import HitsContext

_UNKNOWN = Bibliography()


@dataclass(frozen=True)
class HitRow:
    name: str  # the number, or else the file's name
    title: str
    problem: str  # why no source has the document
    published: date | None
    party: str
    seen: bool
    dating: Dating | None  # None while it is prior art, or cannot be judged yet
    notes: DocumentNotes
    members: tuple[DocumentKey, ...]


class HitModel(QAbstractListModel):
    """Asks the metadata cache only for the rows that are painted."""

    def __init__(self, context: HitsContext, arrangement: HitArranger) -> None:
        super().__init__(context.events)
        self._context = context
        self._arrangement = arrangement
        self.keys = context.results.keys

    def take_keys(self) -> bool:
        """Whether the rows are other ones now."""
        if self.keys == self._context.results.keys:
            return False
        self.beginResetModel()
        self.keys = self._context.results.keys
        self.endResetModel()
        return True

    def hit(self, row: int) -> HitRow:
        key, case = self.keys[row], self._context.case
        metadata = self._context.metadata
        metadata.want([key])
        document, problem = metadata.peek(key), metadata.problem(key)
        own_key = document.key if document else key
        bibliography, notes = metadata.bibliography(key) or _UNKNOWN, case.notes_on(own_key)
        name = str(own_key) if isinstance(own_key, PublicationNumber) else document.label if document else ""
        published = bibliography.published or notes.reference.published
        dating = dating_on(case.details, published, bibliography.first_filed or notes.reference.filed)
        if notes.literature or notes.reference.is_checked:
            dating, published = dating_of(case.details, notes), notes.reference.published
        has_arrived = published or document or problem or bibliography is not _UNKNOWN
        is_judged = case.details.earliest and has_arrived and own_key != case.details.application.key
        return HitRow(
            name=name or tr("No number"),
            title=" ".join(
                (self._title(bibliography) or notes.reference.title or ("" if document or problem else "…")).split()
            ),
            problem="" if document else str(problem or ""),
            published=published,
            party=" ".join(
                ("; ".join(bibliography.applicants or bibliography.inventors) or notes.reference.party).split()
            ),
            seen=key in case.seen or own_key in case.seen,
            dating=dating if is_judged and dating is not Dating.PRIOR else None,
            notes=notes,
            members=self._arrangement.row_layout.folded.get(key, ()),
        )

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.keys)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if not index.isValid():
            return None
        if role == Qt.ItemDataRole.DisplayRole:
            hit = self.hit(index.row())
            return f"{hit.name} {hit.title or hit.problem}".strip()
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tip("\n".join(self._describe(self.hit(index.row()))))
        if role == Qt.ItemDataRole.AccessibleTextRole:
            return ", ".join(self._describe(self.hit(index.row())))
        return None

    def _title(self, bibliography: Bibliography) -> str:
        """Of several languages, the one in which the query was found."""
        spans, titles = (
            self._context.highlights.spans,
            [bibliography.title, *(each.text for each in bibliography.titles)],
        )
        return next(filter(spans, titles), bibliography.title) if len(bibliography.titles) > 1 else bibliography.title

    def _describe(self, hit: HitRow) -> list[str]:
        """In words, all that the row shows as signs."""
        notes, tag_name = hit.notes, self._context.case.details.tag_name
        lines = (
            f"{hit.name} {day_text(hit.published)}".strip(),
            hit.title,
            hit.party,
            hit.problem,
            tr("Seen") if hit.seen else tr("Not yet seen"),
            hit.dating and hit.dating.meaning,
            hit.members and tr("Same family: {documents}", documents=", ".join(map(str, hit.members))),
            notes.citations and tr("Cited as {categories}", categories=notes.categories),
            notes.tags and tr("Tags: {tags}", tags=", ".join(map(tag_name, notes.tags))),
            notes.passages and tr("Marks: {count}", count=len(notes.passages)),
            clipped(notes.note, 300),
        )
        return [str(line) for line in lines if line]
