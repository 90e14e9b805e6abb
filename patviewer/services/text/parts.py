"""A document's parts list, from whatever text and lettering is at hand. Nothing here starts OCR."""

from dataclasses import replace
from functools import partial

from patviewer.model.errors import CancelledError, PatviewerError
from patviewer.model.geometry import PageText
from patviewer.model.parts import PartsList
from patviewer.model.structure import Section
from patviewer.pages.words import read_words
from patviewer.services.text.page_text import full_text
from patviewer.services.text.scans import DocumentPages
from patviewer.system.pool import Runner
from patviewer.text.parts_list import parts_list


def parts_of(scan: DocumentPages, runner: Runner) -> PartsList:
    document = scan.document
    text = full_text(scan.stores, scan.route, document, scan.progress)
    sheets: dict[int, PageText] = {}
    unread = 0
    for page in document.structure.pages(Section.DRAWINGS):
        found = scan.recognised(page)
        if found and found.text.words:
            sheets[page] = found.text
        elif scan.is_local or not unread:  # one bare scan from a service says that the others need not be fetched
            sheets[page] = _layer(scan, page, runner)
        if not found and not (page in sheets and _has_lettering(sheets[page])):
            unread += 1
    return replace(runner(partial(parts_list, document, text, sheets), scan.progress), unread_sheets=unread)


def _layer(scan: DocumentPages, page: int, runner: Runner) -> PageText:
    try:
        return runner(partial(read_words, scan.file(page)), scan.progress)
    except CancelledError:
        raise
    except PatviewerError:  # the viewer says what is wrong with that page
        return PageText()


def _has_lettering(sheet: PageText) -> bool:
    """More than the header and the page number that an office prints around a scanned figure."""
    return any(0.12 < word.box.top < 0.9 for word in sheet.words)
