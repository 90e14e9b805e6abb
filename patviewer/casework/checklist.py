"""The statements of an output that were read from pages, and that the examiner checks before signing it."""

from dataclasses import dataclass

from patviewer.casework.cases import Case
from patviewer.casework.chart import Chart
from patviewer.casework.document_notes import Passage
from patviewer.casework.export.wording import name_of
from patviewer.model.field_origins import FrontField
from patviewer.model.language import day_text, tr
from patviewer.model.numbers import DocumentKey, PublicationNumber


@dataclass(frozen=True)
class Statement:
    key: DocumentKey
    name: str  # of the document
    about: FrontField | Passage
    value: str
    is_doubtful: bool = False
    of_application: bool = False

    @property
    def topic(self) -> str:
        return self.about.label if isinstance(self.about, FrontField) else tr("Place")


def statements_of(case: Case) -> list[Statement]:
    """Of literature only the places, since the rest was typed."""
    details, found = case.details, []
    if key := details.application.key:
        values = {
            FrontField.APPLICATION: details.application.number,
            FrontField.FILED: day_text(details.filed),
            FrontField.PRIORITIES: day_text(details.priority),
        }
        found += [
            Statement(key, tr("Application"), field, value, field is FrontField.FILED and not details.earliest, True)
            for field, value in values.items()
        ]
    for notes in Chart(case).documents:
        reference, name = notes.reference, notes.short_label
        number = name_of(notes) if isinstance(notes.cited_key, PublicationNumber) else ""
        values = {FrontField.NUMBER: number, FrontField.PUBLISHED: day_text(reference.published)}
        for field, value in () if notes.literature else values.items():
            found.append(Statement(notes.key, name, field, value, field in reference.uncertain or not value))
        used = {each.id for citation in notes.citations for each in notes.cited_passages(citation)}
        used.update(each for cell in notes.cells for each in cell.passages)
        found += (
            Statement(notes.key, name, each, each.locator, not (each.place and each.is_in(reference.file)))
            for each in notes.passages
            if each.id in used
        )
    return found
