"""Reads a document again from the original that the library keeps of it."""

from patviewer.formats import google_patents, green_book
from patviewer.formats.parsed_document import ParsedDocument
from patviewer.formats.xml.layouts import read_xml
from patviewer.system.files import HEAD_BYTES


def read_original(content: bytes) -> ParsedDocument:
    head = content[:HEAD_BYTES]
    if green_book.is_green_book(head):
        return green_book.read(content)
    return google_patents.read(content) if google_patents.is_saved_page(head) else read_xml(content)
