"""How the outputs write dates, documents and places, in the language of the output."""

import re
from collections.abc import Iterable

from patviewer.casework.cases import CaseDetails
from patviewer.casework.claims import format_claims
from patviewer.casework.document_notes import DocumentNotes
from patviewer.casework.export.blocks import Cell, ReportLine, Style, Table
from patviewer.model.language import day_text, tr, tr_noop
from patviewer.model.numbers import PublicationNumber
from patviewer.model.printed_numbers import as_printed

# A place is stored as the window wrote it, or as the user typed it, in either language.
_PLACE_WORDS = {
    tr_noop("paragraph"): "absatz|abs\\.|para\\.",
    tr_noop("paragraphs"): "absätze",
    tr_noop("claim"): "anspruch",
    tr_noop("claims"): "ansprüche",
    tr_noop("figure"): "figur|fig\\.|abbildung",
    tr_noop("figures"): "figuren|figs\\.",
    tr_noop("left column"): "linke spalte",
    tr_noop("right column"): "rechte spalte",
    tr_noop("column"): "spalte|col\\.|sp\\.",
    tr_noop("columns"): "spalten",
    tr_noop("line"): "zeile",
    tr_noop("lines"): "zeilen",
    tr_noop("page"): "seite",
    tr_noop("pages"): "seiten",
    tr_noop("table"): "tabelle",
    tr_noop("example"): "beispiel",
    tr_noop("abstract"): "zusammenfassung",
    tr_noop("description"): "beschreibung",
    tr_noop("of the file"): "der datei",
    tr_noop("to"): "bis",
    tr_noop("and"): "und",
}
_PLACE_WORD = re.compile("|".join(rf"\b({word}|{others})(?![^\W\d])" for word, others in _PLACE_WORDS.items()), re.I)


def place_text(place: str) -> str:
    """Anything but the words of a citation is the user's own, and leaves all of it as it was typed."""
    if re.search(r"[^\W\d]{2}", _PLACE_WORD.sub(" ", place)):
        return place
    return _PLACE_WORD.sub(lambda match: tr(list(_PLACE_WORDS)[(match.lastindex or 1) - 1]), place)


def places_text(places: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(map(place_text, places)))


def name_of(notes: DocumentNotes) -> str:
    key = notes.cited_key
    return as_printed(key) if isinstance(key, PublicationNumber) and not notes.literature else notes.label


def labelled_name(notes: DocumentNotes) -> str:
    return f"{notes.d_label} {name_of(notes)}".strip()


def identify(notes: DocumentNotes) -> str:
    """After WIPO ST.14: office, number and kind, the applicant in capitals, and the date of publication."""
    if notes.literature:
        return str(notes.literature)
    party = f"({notes.reference.party.upper()})" if notes.reference.party else ""
    return " ".join(filter(None, (name_of(notes), party, day_text(notes.reference.published))))


def cell(text: object, style: Style = Style.PLAIN) -> Cell:
    return (ReportLine(str(text), style),)


def facts_table(details: CaseDetails, *more: tuple[str, str]) -> Table:
    """What every output begins with."""
    application = details.application
    published_as = as_printed(application.key) if isinstance(application.key, PublicationNumber) else ""
    facts = (
        (tr("Case"), details.label),
        (tr("Application"), application.number),
        (tr("Published as") if application.is_published else tr("Number"), published_as),
        (tr("Applicants"), "; ".join(details.applicants)),
        (tr("Subject"), details.subject),
        (tr("Filing date"), day_text(details.filed)),
        (tr("Priority date"), day_text(details.priority)),
        (tr("Classification"), ", ".join(details.classes)),
        (tr("Claims"), format_claims(details.wordings)),
        *more,
    )
    return Table((0.24, 0.76), (), tuple((cell(name, Style.STRONG), cell(value)) for name, value in facts if value))
