"""WIPO's packages: a TIFF a page, `Pag.lst` with each page's sections, and the bibliography in XML."""

import re
from dataclasses import replace
from functools import partial

from patviewer.formats import images
from patviewer.formats.file_names import number_of_folder
from patviewer.formats.import_items import ItemsRead, ReadOptions, attempt
from patviewer.formats.parsed_document import PageImages, ParsedDocument
from patviewer.formats.xml import st36
from patviewer.formats.xml.parsing import documents_in, parse
from patviewer.model.errors import InputError
from patviewer.model.language import tr
from patviewer.model.numbers import PublicationNumber
from patviewer.model.structure import Section, Structure
from patviewer.system.encodings import decoded
from patviewer.system.files import File, Folder
from patviewer.system.markup import root_name

PAGE_LIST = "pag.lst"
_FLAGS = {
    "BD": Section.BIBLIOGRAPHY,
    "AB": Section.ABSTRACT,
    "DE": Section.DESCRIPTION,
    "CL": Section.CLAIMS,
    "DR": Section.DRAWINGS,
    "SR": Section.SEARCH_REPORT,
    "AM": Section.AMENDMENT,
}


def find(folder: Folder, options: ReadOptions) -> ItemsRead:
    if package := package_files(folder):
        yield attempt(package, partial(read, package))
    return package


def package_files(folder: Folder) -> Folder:
    """Those that make the package, if this folder is one. A PDF saved beside them is not among them."""
    if not any(file.path.name.lower() == PAGE_LIST for file in folder):
        return ()
    return tuple(
        file
        for file in folder
        if file.path.name.lower() == PAGE_LIST
        or file.path.suffix.lower() in (".tif", ".tiff", ".g4", ".jpg")
        or root_name(file.head).startswith(("wo-", "package-data"))
    )


def read(package: Folder) -> ParsedDocument:
    files = {file.path.name.lower(): file for file in package}
    listing = decoded(files[PAGE_LIST].read())[0]
    pages = [dict(re.findall(r'(\w+)="?([^\s>"]+)', line)) for line in re.findall(r"<DP\b[^>]*>", listing)]
    if not pages:
        raise InputError(tr("The package's page list names no pages."))
    if missing := [name for page in pages if (name := page.get("IMA", "")).lower() not in files]:
        raise InputError(tr("The package lacks the page {file}.", file=missing[0]))
    scans = tuple(_page(files[page["IMA"].lower()]) for page in pages)
    flagged = {part: [n for n, page in enumerate(pages, 1) if page.get(flag) == "1"] for flag, part in _FLAGS.items()}
    named = re.search(r'DOCID="([^"]*)"', listing)
    folder = package[0].path.parent
    xml = next((file for file in package if root_name(file.head) == "wo-published-application"), None)
    content = b"".join(documents_in(xml)) if xml else b""
    bibliography = st36.read(parse(content)) if content else ParsedDocument("", None)
    return replace(
        bibliography,
        digest=images.digest_of(scans, content),
        number=bibliography.number or (PublicationNumber.try_parse(named[1]) if named else number_of_folder(folder)),
        images=scans,
        structure=Structure.of(flagged),
        label=folder.name,
        original=content,
    )


def _page(file: File) -> PageImages:
    try:
        return replace(images.pages_of(file), count=1)
    except InputError as error:
        raise InputError(f"{file.path.name}: {error}") from error
