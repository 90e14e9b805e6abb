"""OPS's XML as values. Every function takes a tree without namespaces."""

from patviewer.formats.xml.docdb import RECORD, bibliography_of, number_of_record, read_number
from patviewer.model.documents import Document
from patviewer.model.numbers import PublicationNumber
from patviewer.system.markup import Element

DOCDB = "document-id[@document-id-type='docdb']"


def read_hits(root: Element) -> tuple[int, list[PublicationNumber | None]]:
    """The total, and an entry for each hit in this range."""
    search = root.find("biblio-search")
    if search is None:
        raise ValueError("no biblio-search")
    found = search.iterfind(f".//publication-reference/{DOCDB}")
    return int(search.get("total-result-count", 0)), list(map(read_number, found))


def read_documents(root: Element) -> list[Document]:
    found = ((number_of_record(each), each) for each in root.iter(RECORD) if each.get("status") != "not found")
    return [Document(number, bibliography_of(each, number)) for number, each in found if number]
