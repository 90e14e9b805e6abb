"""Every file format that is read. A new one is its module and an entry here."""

import importlib
from dataclasses import dataclass
from typing import TYPE_CHECKING

from patviewer.model.language import tr_noop

if TYPE_CHECKING:
    from patviewer.formats.import_items import FormatReader


@dataclass(frozen=True)
class FileFormat:
    """Files are told by their content. The suffixes serve the file dialog, and messages about files that are broken."""

    reader: str  # "module:function", a `FormatReader`; loaded only when a folder has files left for it
    suffixes: tuple[str, ...]
    promised_by: tuple[str, ...] = ()  # a file with one of these suffixes that no reader takes has failed
    complaint: str = ""  # what is said of it; marked for translation

    def load(self) -> "FormatReader":
        module, _, name = self.reader.partition(":")
        reader: FormatReader = getattr(importlib.import_module(module), name)
        return reader


_SCANS = (".tif", ".tiff", ".gif", ".g4")

# In the order in which they get to take files. XML takes the images that it names before these count as documents.
FORMATS = (
    FileFormat("patviewer.formats.pdf:find", (".pdf",), (".pdf",), tr_noop("It is named as a PDF, but is none.")),
    FileFormat("patviewer.formats.wipo:find", (".lst",)),
    FileFormat("patviewer.formats.xml.packages:find", (".xml", ".sgm")),
    FileFormat(
        "patviewer.formats.images:find",
        (*_SCANS, ".png", ".jpg", ".jpeg"),
        _SCANS,
        tr_noop("It is named as an image, but is none."),
    ),
    FileFormat("patviewer.formats.google_patents:find", (".html", ".htm", ".mhtml")),
    FileFormat("patviewer.formats.green_book:find", (".aps",)),
    FileFormat("patviewer.formats.bacon:find", (".bac", ".bacon", ".st33")),
    FileFormat(
        "patviewer.formats.lists.detection:find",
        (".csv", ".tsv", ".xls", ".xlsx", ".ods", ".txt", ".ris", ".bib", ".enw"),
        (".xlsx",),
        tr_noop("The archive is truncated or damaged."),
    ),
)
_ARCHIVES = (".zip", ".tar")  # `system.files` walks them as folders

SUFFIXES = (*(suffix for each in FORMATS for suffix in each.suffixes), *_ARCHIVES)


def complaint_about(suffix: str) -> str:
    """Of a file so named that no reader has taken; empty if the name promises nothing."""
    if suffix.lower() in _ARCHIVES:
        return tr_noop("The archive is truncated or damaged.")
    return next((each.complaint for each in FORMATS if suffix.lower() in each.promised_by), "")
